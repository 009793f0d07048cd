"""Read the list of a class."""

import re
from collections import defaultdict
from typing import NamedTuple

from geonb.classroom.tables import Row, Source, Table, listed, naming, read_table, squeezed
from geonb.classroom.workbooks import DATE
from geonb.core.errors import InputError, quoted

MAX_STUDENTS = 5_000
MAX_LENGTH = 200

_FULL_NAME = r"(students?|full|display|candidate)?names?|student|nom|nombre|nome|naam|姓名|氏名|이름|фио"
_FIRST_NAME = r"(first|given|fore)names?|first|vorname|pr[ée]nom"
_LAST_NAME = r"(last|family|sur)name|last|nachname|apellidos?"
_NO_ID = re.compile(r"\W*|n/?a|nan|null|#(N/A|[A-Z/0]+[!?]|NOT CALCULATED)", re.IGNORECASE)
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)
_FAULTS_SHOWN = 10


class Student(NamedTuple):
    id: str
    name: str


def read_roster(source: Source, name_column: str | None, notes: list[str]) -> list[Student]:
    """The students in the file's order. Every faulty row is named in one refusal."""
    with naming(source.path):
        table = read_table(source, notes)
        if len(table.rows) > MAX_STUDENTS:
            raise InputError(f"there are more than {MAX_STUDENTS} students, which is the limit")
        filled = [n for n in table.id_columns if any(row.at(n) for row in table.rows)]
        ids = (filled or table.id_columns)[0]
        if source.id_column is None and table.id_columns != [ids] and _has_rival(table, ids):
            notes.append(
                f"IDs are from the column {quoted(table.header.at(ids))}; --id-column picks another."
            )
        names = _name_columns(table, name_column)
        if not names:
            notes.append("No column of names was found, so sheets show IDs alone; --name-column picks one.")
        students = [Student(row.at(ids), " ".join(filter(None, map(row.at, names)))) for row in table.rows]
        _refuse_faults(table.rows, students)
    spellings = defaultdict(list)
    for student in students:
        spellings[loose(student.id)].append(student.id)
    notes += [
        f"{listed(alike)} are taken as different students." for alike in spellings.values() if alike[1:]
    ]
    return students


def loose(student_id: str) -> str:
    """What is left of an ID after a spreadsheet or a hurried student has had it."""
    return re.sub(r"^0+(?=.)|(?<=[0-9])\.0$|\s", "", student_id.casefold())


def _has_rival(table: Table, chosen: int) -> bool:
    """An address or a login beside the ID is no cause for doubt, unless it was taken for the ID."""
    headings = [squeezed(table.header.at(n)) for n in table.id_columns if n != chosen]
    return table.id_columns[0] != chosen or any(not re.search("mail|username|login", h) for h in headings)


def _name_columns(table: Table, chosen: str | None) -> list[int]:
    if chosen is not None:
        column = table.column(re.escape(squeezed(chosen)))
        if column is None:
            raise InputError(f"no column is headed {quoted(chosen)}; there are {listed(table.header.cells)}")
        return [column]
    full, first, last = map(table.column, (_FULL_NAME, _FIRST_NAME, _LAST_NAME))
    if first is None and last is None:
        return [] if full is None else [full]
    # Beside only one of the two, "Name" is the other.
    return [n for n in (full if first is None else first, full if last is None else last) if n is not None]


def _refuse_faults(rows: list[Row], students: list[Student]) -> None:
    faults: list[str] = []
    seen: dict[str, int] = {}
    for row, (student_id, name) in zip(rows, students, strict=True):
        if _NO_ID.fullmatch(student_id):
            faults.append(f"row {row.number} has no ID ({listed([cell for cell in row.cells if cell], 3)})")
        elif _SHORTENED.fullmatch(student_id) or student_id.startswith(DATE):
            faults.append(
                f"row {row.number}: a spreadsheet has turned the ID into {quoted(student_id)}; "
                "format the column as text and enter it again"
            )
        elif max(len(student_id), len(name)) > MAX_LENGTH:
            faults.append(f"row {row.number}: the ID or the name is longer than {MAX_LENGTH} characters")
        elif (first := seen.setdefault(student_id, row.number)) != row.number:
            faults.append(f"row {row.number} has a duplicate ID: {quoted(student_id)} is also in row {first}")
    if len(faults) > _FAULTS_SHOWN:
        faults[_FAULTS_SHOWN:] = [f"and {len(faults) - _FAULTS_SHOWN} more rows"]
    if faults:
        raise InputError("\n  ".join(faults))
