"""A calculator's inputs as the text in a link. Every later release must open what this one writes."""

import base64
import json
import zlib
from typing import Any, NamedTuple

from geonb.core.errors import InputError
from geonb.core.inputs import MAX_ROWS, Choice, Flag, Input, Inputs, Number, NumberList, Rows
from geonb.core.kinds import System
from geonb.core.reading import MAX_TEXT
from geonb.widgets.draft import Draft, unit_typed

VERSION = 1
MAX_LINK = 8_000
_MAX_UNPACKED = 400_000
_EXTREME = 1e100


class Linked(NamedTuple):
    draft: Draft
    system: System
    checking: bool = False


def encode(state: Linked) -> str:
    content = {"inputs": state.draft, "units": state.system, "checking": state.checking}
    unpacked = json.dumps(content, separators=(",", ":")).encode()
    text = f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(unpacked, 9)).decode().rstrip('=')}"
    if len(text) > MAX_LINK or len(unpacked) > _MAX_UNPACKED:
        raise InputError("This problem is too large for a link. Share its problem file instead.")
    return text


def decode(text: str, declared: type[Inputs]) -> Linked:
    version, dot, packed = text.partition(".")
    if dot and version.isascii() and version.isdigit() and len(version) < 4 and int(version) > VERSION:
        raise InputError("It was made by a later edition of the book.")
    try:
        _require(version == str(VERSION) and len(text) <= MAX_LINK)
        unpacker = zlib.decompressobj()
        unpacked = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), _MAX_UNPACKED)
        _require(unpacker.eof and not nested_deeply(unpacked.decode()))
        content = json.loads(unpacked)
        _require(content["units"] in ("si", "us"))
        return Linked(_draft(declared, content["inputs"]), content["units"], content.get("checking") is True)
    except (ValueError, TypeError, KeyError, zlib.error):
        raise InputError("It is damaged, or was cut short when it was copied.") from None


def nested_deeply(text: str) -> bool:
    """Deep JSON overflows the browser's stack, which ends Python there for the whole page."""
    depth, in_string, escaped = 0, False, False
    for character in text:
        if in_string:
            in_string, escaped = escaped or character != '"', not escaped and character == "\\"
        else:
            in_string = character == '"'
            depth += (character in "[{") - (character in "]}")
            if depth > 8:
                return True
    return False


def _require(condition: bool) -> None:
    if not condition:
        raise ValueError


def _draft(declared: type[Inputs], given: Any) -> Draft:
    _require(isinstance(given, dict))
    return {name: _value(declared.declared[name], value) for name, value in given.items()}


def _value(item: Input, value: Any) -> Any:
    if isinstance(item, Rows | NumberList):
        _require(isinstance(value, list) and 0 < len(value) <= MAX_ROWS + 1)
        if isinstance(item, Rows):
            return [_draft(item.row, each) for each in value]
        return [each if item.each and each == "" else _number(each) for each in value]  # a row left blank
    if isinstance(item, Number):
        return _number(value)
    if isinstance(item, Choice):
        _require(value in item.choices)
    else:
        _require(isinstance(value, bool) if isinstance(item, Flag) else _is_text(value))
    return value


def _number(value: Any) -> Any:
    if isinstance(value, str):
        # A bare number as text would be shown in one unit and solved in another.
        _require(_is_text(value) and unit_typed(value) != "")
    else:
        _require(type(value) in (int, float) and (value == 0 or 1 / _EXTREME < abs(value) < _EXTREME))
    return value


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and len(value) <= MAX_TEXT + 1 and bool(value.encode())
