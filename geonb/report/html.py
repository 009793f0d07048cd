"""Results and working as HTML. Call the parts inside `unit_system`; users' text is escaped here."""

import os
from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from importlib.resources import files

from geonb.core import catalogue
from geonb.core.inputs import Input, Inputs, Number, Rows
from geonb.core.kinds import unit_system
from geonb.core.results import Result
from geonb.core.working import Entry, Heading, Note, Step, Table
from geonb.report import inline
from geonb.report.given import as_labelled, given_value, shown_inputs
from geonb.report.layout import Row
from geonb.report.mathml import mathml
from geonb.report.steps import cell, printed, result_value, units_note

_ROWS_SET_SIDEWAYS = range(7, 15)


@cache
def stylesheet(package: str = "geonb.report") -> str:
    return files(package).joinpath("style.css").read_text(encoding="utf-8")


def own_styles(*packages: str) -> str:
    """The styles that a notebook output must carry; the book's pages link them instead."""
    if os.environ.get("GEONB_BOOK_BUILD"):
        return ""
    return f"<style>{''.join(stylesheet(package) for package in ('geonb.report', *packages))}</style>"


def result_card(result: Result, working_open: bool = True) -> str:
    """A whole solution: data, drawing, results and working."""
    warnings = [as_labelled(warning, type(result._inputs)) for warning in result.warnings]
    with unit_system(result._system):
        return (
            f'{own_styles()}<div class="geonb-result geonb-card">{given_list(result._inputs)}'
            f"{drawing(result)}{warning_list(warnings)}{main_results(result)}"
            f"{fold('Working', working(result), working_open)}"
            f"{fold('All results', result_table(result))}</div>"
        )


def fold(summary: str, body: str, is_open: bool = False) -> str:
    return f'<details class="geonb-fold"{" open" * is_open}><summary>{summary}</summary>{body}</details>'


def drawing(result: Result, answers: bool = True) -> str:
    """The calculator's figure. Without `answers` it shows the problem alone."""
    return str(catalogue.drawing(result._calculator.name)(result._inputs, result, answers).html())


def warning_list(warnings: Iterable[str]) -> str:
    items = "".join(f"<li><b>Note.</b> {escape(warning)}</li>" for warning in warnings)
    return f'<ul class="geonb-warnings">{items}</ul>' if items else ""


def main_results(result: Result) -> str:
    tiles = [
        f"<div><dt>{inline.html(output.title)}</dt><dd data-result='{name}'>"
        f"{inline.html(f'${output.symbol}$ = ') if output.symbol and not output.listed else ''}"
        f"<b>{escape(result_value(value, output))}</b></dd></div>"
        for name, value in result._values().items()
        if (output := result._declared[name]).main
    ]
    return f'<dl class="geonb-main">{"".join(tiles)}</dl>'


def result_table(result: Result) -> str:
    rows = [
        [
            inline.html(output.title),
            inline.html(f"${output.symbol}$") if output.symbol else "",
            escape(result_value(value, output)),
        ]
        for name, value in result._values().items()
        for output in [result._declared[name]]
    ]
    return table(["Result", "Symbol", "Value"], rows)


def given_list(inputs: Inputs) -> str:
    """The problem's data: single values in a line, and a table for each set of rows."""
    singles, tables = [], []
    for item, value in shown_inputs(inputs):
        if isinstance(item, Rows):
            tables.append(_given_rows(item, value))
        else:
            singles.append(f"<li>{_named(item)} <b>{escape(given_value(item, value))}</b></li>")
    return f'<div class="geonb-given"><ul>{"".join(singles)}</ul>{"".join(tables)}</div>'


def _named(item: Input) -> str:
    return escape(item.label) + (inline.html(f" ${item.symbol}$") if item.symbol else "")


def _given_rows(item: Rows, rows: Sequence[Inputs]) -> str:
    used = {key.name for row in rows for key, _ in shown_inputs(row)}
    keys = [key for name, key in item.row.declared.items() if name in used]
    headings = [
        _with_label(inline.html(f"${key.symbol}$") if key.symbol else escape(key.label), key) for key in keys
    ]
    body = [
        [str(n), *(escape(given_value(key, getattr(row, key.name), unit=False)) for key in keys)]
        for n, row in enumerate(rows, 1)
    ]
    lines: Sequence[Sequence[str]] = [[item.noun.capitalize(), *headings], *body]
    if len(keys) < len(rows) and len(rows) in _ROWS_SET_SIDEWAYS:
        lines = list(zip(*lines, strict=True))
    return table(lines[0], lines[1:])


def _with_label(heading: str, key: Input) -> str:
    return f"{heading} ({key.kind.label})" if isinstance(key, Number) and key.kind.label else heading


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], caption: str = "") -> str:
    """A table of cells that are HTML already; it scrolls sideways if it must."""
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    body = "".join(f"<tr>{''.join(f'<td>{item}</td>' for item in row)}</tr>" for row in rows)
    title = f"<caption>{caption}</caption>" if caption else ""
    return (
        f'<div class="geonb-scroll" tabindex="0"><table class="geonb-table">{title}'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def working(result: Result) -> str:
    lines = "".join(_entry(entry) for entry in result._working.entries)
    return f'<div class="geonb-working"><p class="geonb-aside">{units_note()}</p>{lines}</div>'


def _entry(entry: Entry) -> str:
    match entry:
        case Heading(text):
            return f'<p class="geonb-heading">{inline.html(text)}</p>'
        case Note(text):
            return f'<p class="geonb-note">{inline.html(text)}</p>'
        case Table(title, columns, rows):
            headings = [
                inline.html(name + (f" ({kind.label})" if kind and kind.label else ""))
                for name, kind in columns
            ]
            body = [
                [escape(cell(value, kind)) for value, (_, kind) in zip(row, columns, strict=True)]
                for row in rows
            ]
            return table(headings, body, inline.html(title))
        case Step():
            return "" if entry.quiet else step_line(entry)


def step_line(step: Step) -> str:
    shown = printed(step)
    lines = [mathml(Row(tuple(item for row in chain for item in row.items))) for chain in shown.equations]
    if shown.words:
        lines[-1:] = [" ".join([*lines[-1:], f'<span class="geonb-how">{inline.html(shown.words)}</span>'])]
    body = "".join(f"<div>{line}</div>" for line in lines)
    title = inline.html(step.title)
    return f'<div class="geonb-step"><span>{title}</span><div class="geonb-sum">{body}</div></div>'
