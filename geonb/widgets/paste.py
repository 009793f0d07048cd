"""Read a table pasted from a spreadsheet."""

import re
from collections.abc import Sequence
from typing import Any

from geonb.core.errors import InputError, plain_name, quoted, suggestion
from geonb.core.inputs import MAX_ROWS, Choice, Input, Number, Remarks
from geonb.core.reading import MAX_TEXT, convert, read
from geonb.report import inline
from geonb.widgets.draft import Draft, typed_number, unit_typed

MAX_PASTE = 200_000
_HEADING = re.compile(r"([^(\[,]*)(?:[(\[,](.*?)[)\]]?)?")
# Spaces part cells, except the one between a name and its unit in brackets.
_SPACE = r" (?![(\[])|(?<=[)\]]) "
_ROW_NUMBERS = {"", "#", "no", "no.", "number"}


def read_table(text: str, keys: Sequence[Input], order: Sequence[Input], noun: str = "") -> list[Draft]:
    """One draft for each line. Headings may name any of `keys`; without them, columns are in `order`."""
    lines = _cells(text, by_spaces=len(keys) > 1)
    columns: Sequence[Input | None] = order
    units: list[str] = []
    if lines and _is_heading(lines[0]) and not _are_units(lines[0], columns):
        headings = [_split_heading(cell) for cell in lines.pop(0)]
        if strays := [unit for name, unit in headings if unit and not name]:
            raise InputError(f"The unit {quoted(strays[0])} stands in a heading with no name.")
        columns = [_column(name, keys, noun) for name, _ in headings]
        units = [unit for _, unit in headings]
        named = [column.name for column in columns if column]
        if twice := [name for name in named if named.count(name) > 1]:
            raise InputError(f"Two columns are headed {twice[0]}.")
    if lines and _is_heading(lines[0]) and _are_units(lines[0], columns):
        units = [_bare_unit(cell) for cell in lines.pop(0)]
    if not lines:
        raise InputError("There are no values to read. Paste one line for each row.")
    if len(lines) > MAX_ROWS:
        raise InputError(f"The table has more than {MAX_ROWS} rows, which is the limit.")
    units += [""] * len(columns)
    rows = []
    for number, line in enumerate(lines, 1):
        if any(line[len(columns) :]):
            raise InputError(
                f"Row {number} has {len(line)} values, but there are only {len(columns)} columns."
            )
        cells = zip(columns, line, units, strict=False)
        rows.append({key.name: _value(key, cell, unit) for key, cell, unit in cells if key and cell})
    return rows


def is_table(text: str) -> bool:
    """Whether text holds columns side by side."""
    return sum("\t" in line.strip() for line in text.splitlines()) > 1


def _cells(text: str, by_spaces: bool) -> list[list[str]]:
    if len(text) > MAX_PASTE:
        raise InputError(f"The table is longer than {MAX_PASTE} characters, which is the limit.")
    lines = [line for line in text.splitlines() if line.strip(" \t;,")]
    separator = next((mark for mark in "\t;," if mark in text), None)
    if separator:
        parted = [line.split(separator) for line in lines]
    elif by_spaces:
        parted = [re.split(_SPACE, " ".join(line.split())) for line in lines]
    else:
        parted = [[line] for line in lines]
    return [[cell.strip().strip('"') for cell in line] for line in parted]


def _is_heading(line: list[str]) -> bool:
    return not any(re.match(r"[-+−]?[.,]?[0-9](?!/[a-z])", cell) for cell in line)


def _split_heading(cell: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(cell[:MAX_TEXT])
    return (match[1].strip(), _bare_unit(match[2] or "")) if match else (cell, "")


def _bare_unit(cell: str) -> str:
    return cell.strip("()[] ").strip("-–")


def _are_units(line: list[str], columns: Sequence[Input | None]) -> bool:
    pairs = [(unit, key) for cell, key in zip(line, columns, strict=False) if (unit := _bare_unit(cell))]
    try:
        return bool(pairs) and all(
            isinstance(key, Number) and convert(read(f"1 {unit}"), key.kind) for unit, key in pairs
        )
    except InputError:
        return False


def _column(name: str, keys: Sequence[Input], noun: str) -> Input | None:
    """The key that a heading names, or None for a column that only numbers the rows."""
    for spelling in (str, plain_name):  # exactly first, since q and Q may both be symbols
        for key in keys:
            symbols = [key.symbol, inline.plain(f"${key.symbol}$")] if key.symbol else []
            if name and spelling(name) in map(spelling, [key.name, key.label, *symbols]):
                return key
    if name.lower() in {*_ROW_NUMBERS, noun}:
        return None
    names = [key.name for key in keys]
    raise InputError(f"The heading {quoted(name)} is not known. {suggestion(plain_name(name), names)}")


def _value(key: Input, cell: str, unit: str) -> Any:
    if isinstance(key, Number):
        return typed_number(key, f"{cell} {unit}" if unit_typed(cell) == "" else cell)
    if isinstance(key, Choice):
        cell = next((value for value, shown in key.choices.items() if shown.lower() == cell.lower()), cell)
    return key.parse(cell, key.name, Remarks())
