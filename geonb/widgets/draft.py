"""A draft is what a form holds: the values given, by name, whether or not they are used or valid.

A number is a float in its kind's own unit, or the text as typed if that cannot be read. A list of
numbers is a list of those, and rows are a list of drafts.
"""

import re
from collections.abc import Mapping
from typing import Any

from geonb.core.errors import InputError
from geonb.core.inputs import REQUIRED, Input, Inputs, Number, Remarks, Rows
from geonb.core.kinds import System
from geonb.core.reading import MAX_TEXT, convert, read

Draft = dict[str, Any]

_BOX_DIGITS = 6


def from_example(declared: type[Inputs], given: Mapping[str, Any]) -> tuple[Draft, System]:
    remarks = Remarks()
    return declared.parse(given, remarks).plain(), "us" if remarks.customary_lead > 0 else "si"


def default_of(item: Input) -> Any:
    return None if item.default is REQUIRED else item.default


def value_of(item: Input, draft: Draft) -> Any:
    return draft.get(item.name, default_of(item))


def store(item: Input, draft: Draft, value: Any) -> None:
    if value is None or value == default_of(item):
        draft.pop(item.name, None)
    else:
        draft[item.name] = value


def belongs_in_view(item: Input, draft: Draft) -> bool:
    return item.main or item.default is REQUIRED or item.name in draft


def in_use(declared: type[Inputs], draft: Draft, top: Mapping[str, Any] | None = None) -> Draft:
    """The value of each input that the chosen method uses. A row also depends on the `top` values."""
    items = declared.declared
    values = {name: value_of(item, draft) for name, item in items.items()}
    unused: set[str] = set()
    # An unused input falls back to its default, which may in turn put another out of use.
    for _ in items:
        seen = values | {name: default_of(items[name]) for name in unused} | dict(top or {})
        before, unused = unused, {name for name, item in items.items() if item.unused_because(seen)}
        if unused == before:
            break
    return {name: value for name, value in values.items() if name not in unused}


def to_solve(declared: type[Inputs], draft: Draft, top: Mapping[str, Any] | None = None) -> Draft:
    """The draft without its hidden inputs."""
    used = in_use(declared, draft, top)
    given = {name: value for name, value in used.items() if name in draft}
    for name, value in given.items():
        if isinstance(item := declared.declared[name], Rows):
            given[name] = [to_solve(item.row, row, used) for row in value]
    return given


def typed_number(item: Number, text: str) -> float | str | None:
    """What was typed in a box, where a bare number is in the unit shown."""
    if not (text := text.strip()):
        return None
    try:
        reading = read(text)
        return convert(reading, item.kind) if reading.unit else reading.number * item.kind.shown_size
    except InputError:
        return text[: MAX_TEXT + 1]


def typed_list(item: Number, text: str) -> list[float | str] | None:
    """Numbers parted by lines, tabs, semicolons, commas or spaces. A unit on the last alone serves all."""
    text = text.strip().strip("[]")
    parted = r"[\n\r\t;]|,\s" if re.search(r"[\n\r\t;]|,\s", text) else r"\s+(?=[-+−]?\.?[0-9])"
    pieces = [piece for each in re.split(parted, text) if (piece := each.strip(" ,"))]
    if len(pieces) == 1 and not re.search(r"[\n\r\t;]", text):
        pieces = [piece for piece in pieces[0].split(",") if piece]
    if pieces and (unit := unit_typed(pieces[-1])) and all(unit_typed(piece) == "" for piece in pieces[:-1]):
        pieces[:-1] = [f"{piece} {unit}" for piece in pieces[:-1]]
    return [value for piece in pieces if (value := typed_number(item, piece)) is not None] or None


def unit_typed(text: str) -> str | None:
    """The unit in a quantity: empty for a bare number, and None if it is no quantity."""
    try:
        return read(text).unit_text
    except InputError:
        return None


def box_text(item: Number, value: Any) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(box_text(item, each) for each in value)
    if value is None or isinstance(value, str):
        return value or ""
    return item.kind.number(value, _BOX_DIGITS).replace("−", "-")


def is_refused(item: Input, value: Any) -> bool:
    if value is None:
        return item.default is REQUIRED
    try:
        item.parse(value, item.name, Remarks())
    except InputError:
        return True
    return False
