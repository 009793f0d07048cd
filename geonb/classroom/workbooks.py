"""Read an xlsx workbook's cells as text."""

import io
import re
import warnings
import zipfile
from datetime import date, time, timedelta
from typing import Any

import openpyxl

from geonb.core.errors import InputError

MAX_ROWS = 100_000
MAX_COLUMNS = 2_000
DATE = "the date "
"""Opens the text of a cell that a spreadsheet took for a date, as it does with 1/2."""

_MAX_UNPACKED = 100_000_000
_MAX_CELLS = 5_000_000
_EXACT = 1e15  # a spreadsheet keeps 15 figures
_FORMAT_PIECE = re.compile(r'"([^"]*)"|\\(.)|([-/ ().A-Z])|([0#])')


def worksheets(data: bytes) -> dict[str, list[list[str]]]:
    """The rows of each visible sheet, by its name. openpyxl parses with defusedxml."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED:
                raise InputError(f"the workbook unpacks to more than {_MAX_UNPACKED // 10**6} MB, the limit")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
                for only in (True, False)
            )
            return {
                sheet.title: _rows(sheet, twin)
                for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True)
                if sheet.sheet_state == "visible"
            }
    except InputError:
        raise
    except Exception:  # a damaged archive fails in many ways
        raise InputError("the file is damaged, or is not an xlsx workbook; save it as xlsx or CSV") from None


def _rows(sheet: Any, formulas: Any) -> list[list[str]]:
    for each in (sheet, formulas):
        each.reset_dimensions()  # exporters misstate them, which would drop rows
    rows: list[list[str]] = []
    count = 0
    for number, (cells, twins) in enumerate(zip(sheet.rows, formulas.rows, strict=True), 1):
        texts = [_text(cell, twin) for cell, twin in zip(cells, twins, strict=True)]
        count += len(texts)
        if count > _MAX_CELLS or number > 2**20 or (any(texts) and number > MAX_ROWS):
            raise InputError(f"a sheet has more than {MAX_ROWS} rows or {_MAX_CELLS} cells, the limit")
        if number <= MAX_ROWS:
            rows.append(texts)
    return rows


def _text(cell: Any, twin: Any) -> str:
    value = cell.value
    if value is None:
        never_calculated = twin.data_type == "f" and cell.data_type == "n"
        return "#NOT CALCULATED" if never_calculated else ""
    if isinstance(value, date | time | timedelta):
        return DATE + str(value).removesuffix(" 00:00:00")
    if isinstance(value, bool | str):
        return str(value)
    pattern = re.sub(r"\[[^]]*\]", "", cell.number_format or "").split(";")[0]
    if "%" in re.sub(r'"[^"]*"|\\.', "", pattern):
        return f"{100 * value:.15g} %"
    if 0 <= value < _EXACT and value == int(value):
        return _as_formatted(str(int(value)), pattern)
    return f"{value:.15g}"


def _as_formatted(digits: str, pattern: str) -> str:
    """A whole number as a format such as `00000` or `"S"000-000` shows it."""
    pieces = _FORMAT_PIECE.findall(pattern)
    places = [place for *_, place in pieces if place]
    if _FORMAT_PIECE.sub("", pattern) or "00" not in "".join(places) or re.search(r"[.E/]", pattern[1:]):
        return digits
    digits = digits.zfill(places.count("0"))
    spare = len(digits) - len(places)
    filling = iter([digits[: spare + 1], *digits[spare + 1 :]] if spare >= 0 else [*[""] * -spare, *digits])
    return "".join(next(filling) if place else "".join(literal) for *literal, place in pieces)
