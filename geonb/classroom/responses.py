"""Read a table of answers, and give each row to its student. What cannot be given is listed."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from geonb.classroom.class_set import ClassSet, Member
from geonb.classroom.layouts import Entry, find_layout, without_units_row
from geonb.classroom.roster import loose
from geonb.classroom.tables import Row, Source, listed, naming, read_table
from geonb.core.errors import InputError, quoted
from geonb.core.reading import read

_EITHER_WAY = r"(?<![0-9.,])([1-9][0-9]{{0,2}}){}([0-9]{{3}})(?![0-9]|[.,][0-9])"
_COMMA_AND_THREE, _POINT_AND_THREE = (re.compile(_EITHER_WAY.format(mark)) for mark in (",", r"\."))
_LAST_MARK = re.compile(r"[0-9]([.,])[0-9]+(?![0-9]|[.,][0-9])")


class Response(NamedTuple):
    """`typed` is the cell, and `meant` is the same with the table's unit and decimal mark made plain."""

    row: int
    typed: str
    meant: str
    doubt: str = ""


class Query(NamedTuple):
    """Something for the instructor to look at."""

    kind: str
    rows: str
    id: str
    part: str
    detail: str


class Responses(NamedTuple):
    """`by_student` lacks those who are absent or `held`. `rows_left` counts the rows that were not marked."""

    by_student: dict[str, dict[str, Response]]
    held: set[str]
    queries: list[Query]
    rows_left: int


class _Submission(NamedTuple):
    row: Row
    entries: list[Entry]


class _Directory:
    """Finds a student by the exact ID, or else by a loose spelling that fits nobody else."""

    def __init__(self, members: Sequence[Member]) -> None:
        self._exact = {member.id: member for member in members}
        self._loose = defaultdict(list)
        for member in members:
            self._loose[loose(member.id)].append(member)

    def find(self, typed: str) -> Member | None:
        alike = self._loose.get(loose(unicodedata.normalize("NFKC", typed)), [])
        return self._exact.get(typed) or (alike[0] if len(alike) == 1 else None)


def read_responses(
    source: Source, class_set: ClassSet, duplicates: str | None, decimal: str | None, notes: list[str]
) -> Responses:
    """`duplicates` is "first" or "last", and `decimal` is "point" or "comma"."""
    directory = _Directory(class_set.members)
    with naming(source.path):
        table = without_units_row(read_table(source, notes))
        layout = find_layout(table, class_set, notes)
        matches = {n: sum(bool(directory.find(row.at(n))) for row in table.rows) for n in table.id_columns}
        # A form's own "ID" counts responses, so the likeliest heading wins if it fits at all.
        ids = next((n for n in table.id_columns if matches[n]), None)
        if ids is None:
            first = table.id_columns[0]
            raise InputError(
                f"no ID under {quoted(table.header.at(first))} is in this class set, whose IDs are like "
                f"{quoted(class_set.members[0].id)}; check the folder, or pick a column with --id-column"
            )
    seeds, labels = table.column("seed"), {box.label for box in class_set.boxes}
    queries: list[Query] = []
    submitted: dict[str, list[_Submission]] = defaultdict(list)
    respelt: dict[str, str] = {}
    held: set[str] = set()
    left: set[int] = set()

    def leave(kind: str, row: Row, student_id: str, why: str, entries: Iterable[Entry]) -> None:
        given = "; ".join(f"{entry.label} = {entry.text}" for entry in entries)
        queries.append(
            Query(kind, str(row.number), student_id, "", f"{why} Not marked: {given or 'nothing'}")
        )
        left.add(row.number)

    for row in table.rows:
        typed, entries, seed = row.at(ids), layout.entries(row), row.at(seeds)
        member = directory.find(typed)
        if not typed:
            leave("missing ID", row, "", f"The row starts {listed([c for c in row.cells if c], 2)}.", entries)
        elif member is None:
            leave("unknown ID", row, typed, "Nobody in the class set has this ID.", entries)
        elif seed and loose(re.sub("[,' ]", "", seed)) != str(member.seed):
            leave("wrong seed", row, member.id, f"The row has {seed}, and the sheet {member.seed}.", entries)
            held.add(member.id)
        else:
            if strays := [entry for entry in entries if entry.label not in labels]:
                leave("unknown part", row, member.id, "The sheets have no such part.", strays)
            submitted[member.id].append(_Submission(row, [each for each in entries if each.label in labels]))
            if typed != member.id:
                respelt[typed] = member.id
    if respelt:
        typed, student_id = next(iter(respelt.items()))
        notes.append(
            f"IDs matched despite leading zeros, spaces or letter case: {len(respelt)}, such as "
            f"{quoted(typed)} for {quoted(student_id)}."
        )

    kept: dict[str, list[_Submission]] = {}
    held -= submitted.keys()
    for student_id, submissions in submitted.items():
        kept[student_id] = []
        for rivals in _rivals(submissions, layout.whole_rows):
            same = all(each.entries == rivals[0].entries for each in rivals)
            taken = rivals[-1 if duplicates == "last" else 0]
            kept[student_id].append(taken)
            if rivals[1:]:
                if same or duplicates:
                    detail = f"{'The rows agree. ' * same}Row {taken.row.number} was marked."
                else:
                    detail = "The rows differ, so this student has no mark. Delete one, or use --duplicates."
                    held.add(student_id)
                    left.update(each.row.number for each in rivals)
                rows = ", ".join(str(each.row.number) for each in rivals)
                part = "" if layout.whole_rows else taken.entries[0].label
                queries.append(Query("duplicate", rows, student_id, part, detail))
    queries += [
        Query("absent", "", member.id, "", "The table has no row for this student.")
        for member in class_set.members
        if member.id not in kept and member.id not in held
    ]
    usual = _decimal_mark(each for submissions in kept.values() for each in submissions)
    by_student = {
        student_id: {
            entry.label: _response(each.row.number, entry, decimal, _decimal_mark(submissions) or usual)
            for each in submissions
            for entry in each.entries
        }
        for student_id, submissions in kept.items()
        if student_id not in held
    }
    return Responses(by_student, held, queries, len(left))


def _rivals(submissions: Sequence[_Submission], whole_rows: bool) -> Iterable[list[_Submission]]:
    """A student's rows, grouped where they answer the same thing. An empty row rivals nothing."""
    groups = defaultdict(list)
    for each in submissions:
        if each.entries:
            groups["" if whole_rows else each.entries[0].label].append(each)
    return groups.values()


def _decimal_mark(submissions: Iterable[_Submission]) -> str | None:
    """The mark that these answers use, if those that leave no doubt all agree."""
    texts = (entry.text for each in submissions for entry in each.entries)
    sure = (_COMMA_AND_THREE.sub("", _POINT_AND_THREE.sub("", text)) for text in texts)
    marks = {mark for text in sure for mark in _LAST_MARK.findall(text)}
    return {".": "point", ",": "comma"}[marks.pop()] if len(marks) == 1 else None


def _response(row: int, entry: Entry, stated: str | None, seen: str | None) -> Response:
    """`1,234` is left for the checker to refuse unless the decimal mark is stated or seen."""
    text, doubt = entry.text, ""
    if stated == "comma":
        text = _POINT_AND_THREE.sub(r"\1\2", text)
    elif seen == "comma" and not stated and _POINT_AND_THREE.search(text):
        doubt = "Its point was read as a decimal point, though other answers have commas; see --decimal."
    if mark := stated or seen:
        text = _COMMA_AND_THREE.sub(r"\1.\2" if mark == "comma" else r"\1\2", text)
    return Response(row, entry.text, in_unit(text, entry.unit), doubt)


def in_unit(text: str, unit: str) -> str:
    """An answer with the unit after each bare number in it."""
    if not unit:
        return text
    return "; ".join(f"{each} {unit}" if _is_bare(each) else each for each in re.split(r";\s*|,\s", text))


def _is_bare(text: str) -> bool:
    try:
        return read(re.split("[=≈~]", text)[-1]).unit is None
    except InputError:
        return False
