"""Results and working as plain text."""

from collections.abc import Sequence

from geonb.core.kinds import unit_system
from geonb.core.results import Result
from geonb.core.working import Entry, Heading, Note, Step, Table
from geonb.report.inline import plain, plain_formula
from geonb.report.steps import cell, printed, result_value, units_note


def result_text(result: Result) -> str:
    with unit_system(result._system):
        rows = [
            [name, result_value(value, result._declared[name])] for name, value in result._values().items()
        ]
        lines = [result._calculator.title, "", *aligned(rows)]
        lines += [f"\nWarning: {warning}" for warning in result.warnings]
        lines += ["", f"Working. {units_note()}"]
        lines += [line for entry in result._working.entries for line in _entry(entry)]
    return "\n".join(lines)


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def step_lines(step: Step) -> list[str]:
    shown = printed(step)
    lines = ["".join(plain_formula(row) for row in chain) for chain in shown.equations]
    if shown.words:
        lines[-1:] = [": ".join([*lines[-1:], plain(shown.words)])]
    return lines


def _entry(entry: Entry) -> list[str]:
    match entry:
        case Heading(text):
            return ["", plain(text)]
        case Note(text):
            return [f"  {plain(text)}"]
        case Table(title, columns, rows):
            head = [
                plain(name) + (f" ({kind.label})" if kind and kind.label else "") for name, kind in columns
            ]
            body = [
                [cell(value, kind) for value, (_, kind) in zip(row, columns, strict=True)] for row in rows
            ]
            return [f"  {plain(title)}", *aligned([head, *body], " " * 6)]
        case Step():
            return (
                []
                if entry.quiet
                else [f"  {plain(entry.title)}", *(" " * 6 + line for line in step_lines(entry))]
            )
