"""Find which cells of a table answer which parts: a column for each part, or one answer a row."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from geonb.classroom.class_set import ClassSet
from geonb.classroom.questions import letter
from geonb.classroom.tables import Row, Table, listed
from geonb.core.errors import InputError, quoted
from geonb.core.units import parse_unit

_LEAD = r"(?:(?:q|question|ex|exercise|problem|answer|response|part)[\s._#]*)*0*([1-9][0-9]{0,2})"
_PART = re.compile(_LEAD + r"[\s._-]*(?:part\s*)?\(?([a-z])(?![^\W_])\)?(.*)", re.IGNORECASE)
_WHOLE_QUESTION = re.compile(_LEAD, re.IGNORECASE)
_UNIT_COLUMN = re.compile(r"\W*_?units?\W*", re.IGNORECASE)
_REMARK_COLUMN = re.compile(r"\W*_?(score|feedback|points|marks?|grade|working|comments?|notes?)\W*$", re.I)
_BRACKETED = re.compile(r"[(\[]\s*(?:in )?([^()\[\]]+)[)\]]\W*$")
_CLOZE_PART = re.compile(r"(?:^|; )part ([0-9]{1,2}):", re.IGNORECASE)
_DASHES = ("-", "–", "—")


class Entry(NamedTuple):
    """`label` may be one that the set lacks. `unit` is what the table says that a bare number is in."""

    label: str
    text: str
    unit: str = ""


class Layout(NamedTuple):
    """`whole_rows` says that a row is a student's whole submission."""

    entries: Callable[[Row], list[Entry]]
    whole_rows: bool


class _Column(NamedTuple):
    position: int
    unit: str = ""


def without_units_row(table: Table) -> Table:
    """Put a row of units that stands under the header into the headings, as in `1a (m)`."""
    first, *rows = table.rows
    units = [text.strip("()[] -–—") for text in first.cells]
    if not rows or any(units[n] for n in table.id_columns if n < len(units)) or not all(map(_is_unit, units)):
        return table
    headings = [
        f"{heading} ({unit})" if unit and _PART.fullmatch(heading) else heading
        for heading, unit in zip_longest(table.header.cells, units, fillvalue="")
    ]
    if any(units) and headings == table.header.cells:
        return table  # one unit cannot serve a column of many parts, so the row is left to be queried
    return table._replace(header=table.header._replace(cells=headings), rows=rows)


def _is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except InputError:
        return False
    return text != "1"


def find_layout(table: Table, class_set: ClassSet, notes: list[str]) -> Layout:
    answer = table.column("(students?|your|given)?(answer|response|value)(given|text)?")
    question = table.column("(question|q|exercise|problem|item)(number|no|id|name|title|text)?")
    part = table.column("(question)?part|label")
    wide = any(_PART.fullmatch(heading) for heading in table.header.cells)
    if not wide and answer is not None and (part, question) != (None, None):
        entries = partial(_long_entries, question, part, answer, table.column("units?"))
        return Layout(lambda row: _filled(entries(row)), False)
    columns, units, questions = _wide_columns(table, class_set, notes)

    def across(row: Row) -> Iterator[Entry]:
        for label, (position, unit) in columns.items():
            yield Entry(label, row.at(position), row.at(units.get(label)) or unit)
        for number, position in questions.items():
            yield from _whole_question(number, row.at(position), class_set)

    return Layout(lambda row: _filled(across(row)), True)


def _filled(entries: Iterator[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.text and entry.text not in _DASHES]


def _long_entries(
    question: int | None, part: int | None, answer: int, unit: int | None, row: Row
) -> Iterator[Entry]:
    both = f"{row.at(question)} {row.at(part)}".strip()
    match = next(filter(None, map(_PART.fullmatch, (row.at(part), both))), None)
    yield Entry(match[1] + match[2].lower() if match else both, row.at(answer), row.at(unit))


def _whole_question(number: int, text: str, class_set: ClassSet) -> Iterator[Entry]:
    """Moodle reports a question with several boxes as `part 1: 4.5; part 2: 80`."""
    before, *pieces = _CLOZE_PART.split(text)
    if before:
        yield Entry(f"{number}a" if len(class_set.questions[number - 1].boxes) == 1 else str(number), text)
        return
    for position, answer in zip(map(int, pieces[::2]), pieces[1::2], strict=True):
        yield Entry(f"{number}{letter(position - 1) if 0 < position <= 26 else '?'}", answer.strip())


def _wide_columns(
    table: Table, class_set: ClassSet, notes: list[str]
) -> tuple[dict[str, _Column], dict[str, int], dict[int, int]]:
    """The columns of single parts, of their units, and of whole questions."""
    printed = {box.label: box.unit for box in class_set.boxes}
    columns: dict[str, _Column] = {}
    units: dict[str, int] = {}
    questions: dict[int, int] = {}
    unread: list[str] = []
    for position, heading in enumerate(table.header.cells):
        match, whole = _PART.fullmatch(heading), _WHOLE_QUESTION.fullmatch(heading)
        label = match[1] + match[2].lower() if match else ""
        if whole and int(whole[1]) <= len(class_set.questions):
            # Moodle can put each question's text, as "Question 1", before its "Response 1".
            if re.match("response|answer", heading, re.IGNORECASE) or int(whole[1]) not in questions:
                questions[int(whole[1])] = position
        elif not match or label not in printed or _REMARK_COLUMN.search(match[3]):
            if position not in table.id_columns and any(row.at(position) for row in table.rows):
                unread.append(heading or f"column {position + 1}")
        elif _UNIT_COLUMN.fullmatch(match[3]):
            units[label] = position
        elif label in columns:
            other = table.header.at(columns[label].position)
            raise InputError(f"{quoted(other)} and {quoted(heading)} both hold part {label}; rename one")
        else:
            columns[label] = _Column(position, _other_unit(heading, printed[label], notes))
    if not columns and not questions:
        raise InputError(
            f"no column in row {table.header.number} is headed with a part, such as 1a. Use the table "
            'that came with the sheets, or the three columns "Student ID", "Part" and "Answer"'
        )
    covered = {*columns, *(box.label for n in questions for box in class_set.questions[n - 1].boxes)}
    if missing := [label for label in printed if label not in covered]:
        notes.append(f"There is no column for {listed(missing, 12)}, which therefore count as blank.")
    if unread := [heading for heading in unread if heading.casefold() not in ("name", "seed")]:
        notes.append(f"These columns were not marked: {listed(unread, 12)}.")
    return columns, units, questions


def _other_unit(heading: str, printed: str, notes: list[str]) -> str:
    """The unit in a heading such as `1a (mm)`, if it could stand for the sheet's and is not the same."""
    stated = _BRACKETED.search(re.sub(r"[0-9]\s*\([a-z]\)", "", heading, count=1))
    if not stated or not printed or stated[1] == printed:
        return ""
    try:
        unit, own = parse_unit(stated[1]), parse_unit(printed)
    except InputError:
        return ""
    if unit.dimension != own.dimension or abs(unit.size / own.size - 1) < 1e-9:
        return ""
    notes.append(f"Bare numbers under {quoted(heading)} were read in {stated[1]}; the sheets say {printed}.")
    return stated[1]
