"""Write a class set: sheets, solutions, the key, blank tables for the answers, and the manifest."""

import io
import zipfile
from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from html import escape
from pathlib import Path
from typing import NamedTuple

import openpyxl
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from geonb.classroom import pages
from geonb.classroom.class_set import MANIFEST, ClassSet, Member, Question
from geonb.classroom.output import csv_text, file_names, staged_folder
from geonb.classroom.questions import Asked
from geonb.classroom.workers import run_all
from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.homework.variants import variant
from geonb.report import html, inline

_RUBRIC = (
    '<p class="rubric">These numbers are your own. Answer to three figures or more, in the unit beside each '
    "box, or write your unit. Give every part, since a mistake that is carried into later parts can then be "
    "told from a new one. To meet a problem again, type your seed into that exercise in the book.</p>"
)
_KEY_HEADINGS = ("id", "name", "seed", "part", "chapter", "exercise", "quantity", "answer", "unit")
_NARROW_FIGURE = 310  # in pixels; such a figure leaves room for the parts beside it
_EPOCH = datetime(1980, 1, 1)


class _Typeset(NamedTuple):
    """One problem, for every student who draws it."""

    asked: str
    solved: str
    answers: Sequence[str]


def write_class_set(class_set: ClassSet, out: Path, force: bool) -> int:
    """Returns the number of students whose every number is also someone else's."""
    names = file_names([member.id for member in class_set.members])
    key: list[Sequence[object]] = [_KEY_HEADINGS]
    sheets: list[str] = []
    with staged_folder(out, "assign", force) as staged:
        groups = [
            (question, group) for question in class_set.questions for group in class_set.alike(question)
        ]
        typeset = run_all(_typeset, [(question, group[0].seed) for question, group in groups])
        drawn: dict[Member, tuple[int, ...]] = dict.fromkeys(class_set.members, ())
        for position, (_, group) in enumerate(groups):
            for member in group:
                drawn[member] += (position,)
        for member, positions in drawn.items():
            sheet = pages.heading(class_set.title, member) + _RUBRIC
            solution = pages.heading(f"{class_set.title}: solutions", member)
            for number, position in enumerate(positions, 1):
                question, (asked, solved, answers) = groups[position][0], typeset[position]
                heading = pages.question_heading(number, question, member)
                sheet += f'\n<section class="whole">{heading}{asked}</section>'
                solution += f'\n<section class="solved">{heading}{solved}</section>'
                key += [
                    (*member, box.label, question.chapter, question.exercise, box.key, answer, box.unit)
                    for box, answer in zip(question.boxes, answers, strict=True)
                ]
            title = f"{class_set.title}: {member.name or member.id}"
            staged.write(f"sheets/{names[member.id]}", pages.document(title, sheet))
            staged.write(f"solutions/{names[member.id]}", pages.document(f"{title} (solutions)", solution))
            sheets.append(sheet)
        staged.write("all-sheets.html", pages.document(class_set.title, *sheets))
        staged.write("key.csv", csv_text(key))
        staged.write("answers.csv", csv_text(_blank_table(class_set)))
        staged.write("answers.xlsx", _workbook(_blank_table(class_set)))
        staged.write(MANIFEST, class_set.dumps())
    return sum(count for count in Counter(drawn.values()).values() if count > 1)


def _typeset(question: Question, seed: int) -> _Typeset:
    problem = variant(question.chapter, question.exercise, seed)
    result, statement = problem.result, inline.paragraphs(problem.statement)
    boxes = answers = ""
    with unit_system(problem.exercise.system):
        wanted = [Asked.of(result, box.key) for box in question.boxes]
        for box, part, asked in zip(question.boxes, problem.exercise.parts, wanted, strict=True):
            ask = f'<div class="part"><b>{box.label}</b> <span>{inline.html(part.ask)}</span>'
            boxes += f'{ask} <span class="box"></span> <small>{escape(asked.prompt)}</small></div>'
            answers += f"{ask} <b>{escape(asked.shown)}</b></div>"
        figure = catalogue.drawing(problem.exercise.calculator)(result._inputs, result, False)
        width = sum(panel.width for panel in figure.panels)
        beside, below = (boxes, "") if width <= _NARROW_FIGURE else ("", boxes)
        return _Typeset(
            f'<div class="statement"><div>{statement}{beside}</div>'
            f'<div class="figure" style="--w:{width:g}">{figure.html()}</div></div>{below}',
            f'<div class="whole">{statement}{answers}</div>{html.drawing(result)}'
            f"{html.warning_list(result.warnings)}{html.working(result)}",
            [asked.typed for asked in wanted],
        )


def _blank_table(class_set: ClassSet) -> list[list[str]]:
    headings = [f"{box.label} ({box.unit})" if box.unit else box.label for box in class_set.boxes]
    rows = [[*map(str, member), *[""] * len(headings)] for member in class_set.members]
    return [["Student ID", "Name", "Seed", *headings], *rows]


def _workbook(rows: Sequence[Sequence[str]]) -> bytes:
    """Every cell is text, so that 007 keeps its zeros and 1/2 does not become a date."""
    book = openpyxl.Workbook()
    book.properties.created = book.properties.modified = _EPOCH
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Answers", "C2"
    for down, row in enumerate(rows, 1):
        for across, text in enumerate(row, 1):
            cell = sheet.cell(down, across, text or None)
            cell.number_format = "@"
            if text:
                cell.data_type = "s"  # or a name that starts with = would be a formula
    for across, heading in enumerate(rows[0], 1):
        sheet.cell(1, across).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(across)].width = 28 if heading == "Name" else 14
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    # Without the time of writing, a second run gives the same bytes.
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
