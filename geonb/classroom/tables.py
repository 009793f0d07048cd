"""Find a table of students in a file as people save it: CSV, TSV or xlsx."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from geonb.classroom.decoding import clean, decode
from geonb.classroom.workbooks import MAX_COLUMNS, MAX_ROWS, worksheets
from geonb.core.errors import InputError, quoted

MAX_BYTES = 20_000_000

_SEPARATORS = ",;\t|"
_HEADER_WITHIN = 50
# Best first. A form's plain "ID" is often the number of the response.
_ID_HEADINGS = (
    r".*(student|candidate|learner|roll|registration|enroll?ment|matric[a-z]*)s?(id|number|no|num|nr|code)"
    r"(number|no)?|.*\bstudent id\b.*|matrikel(nummer|nr)|matr[ií]cula|学号|学籍番号|학번",
    r"idnumber|idno|sisuserid|sisid|orgdefinedid|sid|uid|regno|(your|university|campus|user)id(number)?",
    r"id",
    r"username|netid|login|sisloginid",
    r"e?mail(address)?",
)
_CLOSING_ROW = re.compile(r"(grand |sub)?(totals?|sum|average|mean|count)\b( students)?[\s:0-9]*", re.I)
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([-=+@0-9].*)""")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)


class Source(NamedTuple):
    """A file, with what the user said about reading it."""

    path: Path
    encoding: str | None = None
    sheet: str | None = None
    id_column: str | None = None


class Row(NamedTuple):
    """`number` is the row's number in a spreadsheet."""

    number: int
    cells: Sequence[str]

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Table(NamedTuple):
    """`id_columns` are those that may hold the students' IDs, the likeliest first."""

    header: Row
    rows: list[Row]
    id_columns: list[int]

    def column(self, pattern: str) -> int | None:
        """The first column whose squeezed heading matches."""
        matches = (n for n, text in enumerate(self.header.cells) if re.fullmatch(pattern, squeezed(text)))
        return next(matches, None)


def squeezed(heading: str) -> str:
    """A heading without its letter case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", re.sub(r"(?<=.)#", "number", heading.casefold()))


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Say which file a refusal is about."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def read_table(source: Source, notes: list[str]) -> Table:
    """The rows under the header, less blank ones. Whatever was assumed or left out goes into `notes`."""
    data = _contents(source.path)
    if data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf")):
        raise InputError("this is an old xls file, a locked workbook or a document; save it as xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        table = _from_workbook(data, source, notes)
    elif source.sheet is not None:
        raise InputError("--sheet is for xlsx workbooks, and this file is text")
    else:
        table = _from_text(decode(data, source.encoding, notes), source)
    rows = [row for row in table.rows if row.cells != table.header.cells]
    while rows and _closes(rows[-1], table):
        notes.append(f"Row {rows.pop().number} is a total, and was left out.")
    if rows and squeezed(rows[0].at(0)) == "pointspossible":  # Canvas puts this under its header
        del rows[0]
    if not rows:
        raise InputError(f"there is nothing under the header in row {table.header.number}")
    return table._replace(rows=rows)


def _closes(row: Row, table: Table) -> bool:
    first, student_id = next(filter(None, row.cells)), row.at(table.id_columns[0])
    named_total = _CLOSING_ROW.fullmatch(first) and (first.casefold() == "total" or student_id in ("", first))
    return bool(named_total)


def _contents(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"the file cannot be read: {(error.strerror or str(error)).lower()}") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"the file is larger than {MAX_BYTES // 10**6} MB, which is the limit")
    if not data.strip():
        raise InputError("the file is empty")
    return data


def _from_workbook(data: bytes, source: Source, notes: list[str]) -> Table:
    sheets = worksheets(data)
    names = [name for name in sheets if source.sheet is None or name.casefold() == source.sheet.casefold()]
    if not names:
        raise InputError(f"there is no sheet {quoted(source.sheet)}; there are {listed(list(sheets))}")
    tables = {name: table for name in names if (table := _under_header(_numbered(sheets[name]), source))}
    if not tables:
        raise _no_header(source)
    first, *others = [name for name, table in tables.items() if table.rows] or tables
    if others:
        notes.append(f"Only the sheet {quoted(first)} was read, not {listed(others)}; --sheet picks another.")
    return tables[first]


def _from_text(text: str, source: Source) -> Table:
    text = _FENCE.sub("", re.sub(r"\r+\n|\r", "\n", text))
    declared = re.match(r'"?sep=(.)"?\n', text)
    opening = "\n".join(text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN])[:100_000]

    def merit(separator: str) -> tuple[int, int]:
        """The right separator finds the header, and gives the rows the header's width."""
        table = _under_header(_numbered(_split(opening, separator)), source)
        width = len(table.header.cells) if table else 0
        alike = sum(len(row.cells) == width for row in table.rows) if table and width > 1 else 0
        return (min(width, 2) + bool(alike), width)

    separator = declared[1] if declared else max(_SEPARATORS, key=merit)
    table = _under_header(_numbered(_split(text, separator)), source)
    if table is None:
        raise _no_header(source)
    _refuse_open_quote(text, separator)
    width = len(table.header.cells)
    ragged = len({len(row.cells) for row in table.rows}) > 1
    for row in table.rows:
        if any(row.cells[width:]) or (ragged and len(row.cells) > width and row.at(width - 1)):
            raise InputError(
                f"row {row.number} has {len(row.cells)} cells under {width} headings; put quotes round any "
                f"value that holds {quoted(separator)}, or give every column a heading"
            )
    return table


def _split(text: str, separator: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        return list(reader)
    except (csv.Error, ValueError):
        raise InputError(f"a cell near line {reader.line_num} is too long, or its quote is open") from None


def _refuse_open_quote(text: str, separator: str) -> None:
    """A quote that is never closed swallows the rows after it."""
    if not any("\n" in cell for cells in _split(text, separator) for cell in cells):
        return
    number = 0
    try:
        for _ in csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True):
            number += 1
    except csv.Error:
        raise InputError(f"row {number + 1} has a quotation mark that is not closed") from None


def _numbered(grid: Sequence[Sequence[str]]) -> list[Row]:
    if len(grid) > MAX_ROWS or any(any(cells[MAX_COLUMNS:]) for cells in grid):
        raise InputError(f"there are more than {MAX_ROWS} rows or {MAX_COLUMNS} columns, which is the limit")
    rows = (Row(n, [_cell(text) for text in cells[:MAX_COLUMNS]]) for n, cells in enumerate(grid, 1))
    return [row for row in rows if any(row.cells)]


def _cell(text: str) -> str:
    """Exporters write ="007" or '007 to keep a value as text."""
    text = clean(text)
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return (kept[1] or kept[2] or "") if kept else text


def _under_header(rows: list[Row], source: Source) -> Table | None:
    """The header is the first row with an ID's heading, unless that proves to be a title or a caption."""
    table = None
    for position, row in enumerate(rows[:_HEADER_WITHIN]):
        columns = _id_columns(row, source.id_column)
        if columns and (table is None or _supersedes(row, columns, table)):
            table = Table(row, rows[position + 1 :], columns)
    return table


def _supersedes(row: Row, id_columns: list[int], table: Table) -> bool:
    """Whether a row is the true header, under a line such as `Student ID list` or `ID, CE401`."""
    ids, width = table.id_columns[0], sum(map(bool, table.header.cells))
    above = [each.at(ids) for each in table.rows if each.number <= row.number]
    if width > 2 or row.cells == table.header.cells or any(re.fullmatch(r"\S*\d\S*", text) for text in above):
        return False
    return ids in id_columns or sum(map(bool, row.cells)) > width


def _id_columns(row: Row, chosen: str | None) -> list[int]:
    patterns = _ID_HEADINGS if chosen is None else (re.escape(squeezed(chosen)),)
    forms = [
        (squeezed(re.sub(r"\(.*\)", "", text)), squeezed(text), text.casefold()) if len(text) < 200 else ()
        for text in row.cells
    ]
    found = [
        n
        for pattern in patterns
        for n, spellings in enumerate(forms)
        if any(form and re.fullmatch(pattern, form) for form in spellings)
    ]
    return list(dict.fromkeys(found))


def _no_header(source: Source) -> InputError:
    if source.id_column is not None:
        return InputError(f"no column is headed {quoted(source.id_column)}")
    return InputError('no column is headed "Student ID" or "ID"; add a header, or name one with --id-column')


def listed(texts: Sequence[str], most: int = 6) -> str:
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(map(quoted, texts[:most])) + more
