"""Read a problem file as people save and type it."""

import codecs
import re
import sys
import tomllib
from collections.abc import Mapping
from typing import Any, NamedTuple

from geonb.core import catalogue
from geonb.core.errors import InputError, plain_name, quoted, suggestion
from geonb.core.results import Result

MAX_BYTES = 1_000_000
FORMAT = 1

_KEYS = ("calculator", "inputs", "answers", "tolerance", "title", "note", "format")
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Windows-1252 would add to a problem file. Any other byte means some other code page.
_WESTERN = set("°²³·×µº“”‘’–—\u00a0")
_UNREAD = re.compile(r"#.*|^\s*(?:title|note)\s*=.*", re.IGNORECASE)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060\x1a]")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_TOKEN = re.compile(
    r'''(?P<kept>"""[\s\S]*?"""|"(?:[^"\\\n]|\\.){0,1000}+"|'[^'\n]*'|\#.*)
    |[“”„](?P<double>[^“”„"\n]*)[“”"]|[‘’](?P<single>[^‘’'\n]*)[‘’']
    |(?P<flag>\b(?i:true|false)\b)|(?P<minus>[−–])''',
    re.VERBOSE,
)


class Problem(NamedTuple):
    calculator: str
    inputs: Mapping[str, Any]
    answers: Any
    tolerance: Any

    def solve(self) -> Result:
        result: Result = catalogue.calculator(self.calculator).solve(self.inputs)
        return result


def read_problem(path: str) -> Problem:
    """`-` is standard input. Raises InputError for anything that is wrong with the file."""
    top: dict[str, Any] = {}
    for key, value in _parse(_decode(_contents(path))).items():
        if (name := plain_name(key)) in top:
            raise InputError(f"{name} is given twice")
        top[name] = value
    version = top.get("format", FORMAT)
    if version not in (FORMAT, str(FORMAT)):
        raise InputError(f"format is {quoted(version)}, and this geonb reads format {FORMAT}; update geonb")
    if "calculator" not in top:
        _refuse_unknown_keys(top, {})
        raise InputError('calculator is missing; begin with calculator = "...", which `geonb list` names')
    calculator = catalogue.calculator(top["calculator"])
    _refuse_unknown_keys(top, calculator.inputs.declared)
    if "inputs" not in top:
        raise InputError(f"[inputs] is missing; `geonb list {calculator.name} --example` prints a whole file")
    # In TOML a line after a heading belongs to that table, which few people expect.
    tables = [table for table in (top["inputs"], top.get("answers")) if isinstance(table, dict)]
    for table in tables:
        for key in [key for key in table if plain_name(key) == "tolerance"]:
            if "tolerance" in top:
                raise InputError("tolerance is given twice")
            top["tolerance"] = table.pop(key)
    return Problem(calculator.name, top["inputs"], top.get("answers"), top.get("tolerance"))


def _refuse_unknown_keys(top: Mapping[str, Any], inputs: Mapping[str, Any]) -> None:
    for name, value in top.items():
        if name in inputs and name not in _KEYS:
            rows = f"; for a row, write [[inputs.{name}]]" if isinstance(value, list) else ""
            raise InputError(f"{name} is an input, so it belongs under the line [inputs]{rows}")
        if name not in _KEYS:
            raise InputError(f"{quoted(name)} is not part of a problem file. {suggestion(name, _KEYS)}")


def _contents(path: str) -> bytes:
    try:
        if path == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            with open(path, "rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"the file cannot be read: {(error.strerror or str(error)).lower()}") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"the file is larger than {MAX_BYTES // 1_000_000} MB, which is the limit")
    return data


def _decode(data: bytes) -> str:
    if data.startswith((b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        raise InputError("the file is a document or an archive, not plain text; save it as text in UTF-8")
    encoding = next((name for mark, name in _MARKED_ENCODINGS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise InputError("the file is cut short or is not text; save it again in UTF-8") from None
        text = data.decode("cp1252", errors="replace")
        for n, line in enumerate(text.splitlines(), 1):
            if any(not each.isascii() and each not in _WESTERN for each in _UNREAD.sub("", line)):
                raise InputError(f"line {n} is in an unknown encoding; save the file in UTF-8") from None
        text = text.replace("\\", "/")  # half of a Japanese or Chinese letter, in a title
    text = _SPACES.sub(" ", _INVISIBLE.sub("", re.sub("\r+\n?|[\u2028\u2029\x85]", "\n", text)))
    if text.lstrip().startswith("```"):
        text = _FENCE.sub("", text)
    if not text.strip():
        raise InputError("the file is empty; `geonb list CALCULATOR --example` prints one to start from")
    return text


def _straightened(token: re.Match[str]) -> str:
    """Undo a word processor's quotes and dashes, and Python's True, outside strings and comments."""
    if token.lastgroup == "double":
        return f'"{token["double"]}"'
    if token.lastgroup == "single":
        return f"'{token['single']}'"
    return token["kept"] or (token["flag"] or "-").lower()


def _parse(text: str) -> dict[str, Any]:
    lines = text.split("\n")
    if max(map(len, lines)) > 100_000:
        raise InputError("a line is longer than 100000 characters, which is the limit")
    try:
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return tomllib.loads(_TOKEN.sub(_straightened, text))
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explained(str(error), lines)) from None
    except (RecursionError, ValueError):
        raise InputError("the file holds a number too long, or brackets too deep, to be read") from None


def _explained(error: str, lines: list[str]) -> str:
    place = re.search(r" \(at line ([0-9]+), column ([0-9]+)\)", error)
    if place is None:
        return "the file ends too soon: a closing quote or bracket, or the last value, is missing"
    line, column = lines[int(place[1]) - 1], int(place[2]) - 1
    start = line.rfind("=", 0, column + 1) + 1
    value = re.split(r"#|\}|,(?![0-9])", line[start:])[0].strip()
    reason = error[: place.start()]
    if re.search("overwrite|twice|Duplicate", reason):
        advice = "this name is given twice"
    elif line.count('"') % 2:
        advice = "a quotation mark is missing"
    elif start and not value:
        advice = "the value is missing; give one, or remove the line"
    elif start and value.startswith("[") and not re.search("[\"'{]", value):
        advice = 'in a list, each value with a unit needs its own quotes, as in ["2 m", "5 m"]'
    elif start and value[0] not in "\"'[{" and len(value) < 60:
        advice = f'put the value in quotes, as in "{value}"'
    elif "Expected '='" in reason or "Invalid statement" in reason:
        advice = "write name = value, with _ between the words of a name, or start a comment with #"
    elif "Unclosed" in reason:
        advice = "a comma or a closing bracket is missing here or on the line before"
    else:
        advice = f"it is not valid TOML ({reason[0].lower()}{reason[1:]})"
    return f"line {place[1]}, {quoted(line.strip())}: {advice}"
