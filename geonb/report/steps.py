"""What is printed for a step and for a result, whatever it is printed in."""

import math
from typing import Any, NamedTuple

from geonb.core.formula import formula, sides
from geonb.core.kinds import Kind, coherent_size, current_system, format_number, with_unit
from geonb.core.results import Output
from geonb.core.working import Step, Term
from geonb.report.inline import literal
from geonb.report.layout import Figures, Row, Sign, coherent, in_numbers, in_symbols, symbol

_DIGITS = range(4, 13)
_AGREEMENT = 6e-4


class Printed(NamedTuple):
    """A step's `equations`, each a chain of rows that are read one after another, and its closing `words`."""

    equations: list[list[Row]]
    words: str = ""


def units_note() -> str:
    if current_system() == "us":
        return "Numbers are put in as ft, kip, s and degrees, so pressures are in kip/ft²."
    return "Numbers are put in as m, kN, s and degrees, so pressures are in kPa."


def printed(step: Step) -> Printed:
    if isinstance(step.value, bool | str):
        compared = (
            [[in_symbols(step.statement, step.terms)], [in_numbers(step.statement, step.terms, 4)]]
            if step.statement
            else []
        )
        return Printed(compared, literal(word(step.value)) + (f" ({step.how})" if step.how else ""))
    name, answer = Row((symbol(step.symbol),)), _answer(step)
    if step.solves:
        equation = [[in_symbols(step.statement, step.terms)], [in_numbers(step.statement, step.terms, 5)]]
        return Printed([*equation, [name, *answer]], step.how)
    if not step.statement:
        return Printed([[name, *answer]], step.how)
    symbols = in_symbols(step.statement, step.terms)
    numbers = in_numbers(step.statement, step.terms, digits_needed(step))
    # A lone number would only repeat the value.
    middle = [_equals(row) for row in dict.fromkeys([symbols, numbers]) if not _is_bare(row)]
    return Printed([[name, *middle, *answer]])


def digits_needed(step: Step) -> int:
    """The fewest figures, from four, with which the printed numbers give the printed value."""
    evaluate = formula(sides(step.statement)[-1]).evaluate
    for digits in _DIGITS:
        try:
            value = evaluate({role: _rounded(term, digits) for role, term in step.terms.items()})
        except (ArithmeticError, ValueError):
            continue
        if math.isclose(value, step.value, rel_tol=_AGREEMENT, abs_tol=1e-12):
            return digits
    return _DIGITS[0]


def word(value: bool | str) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else value.replace("_", " ")


def result_value(value: Any, output: Output) -> str:
    """A result with its unit, as plain text."""
    if isinstance(value, bool | str):
        return word(value)
    if not isinstance(value, tuple):
        return output.kind.show(value)
    if any(isinstance(item, bool | str) for item in value):
        return ", ".join(map(word, value))
    return with_unit(", ".join(output.kind.number(item) for item in value), output.kind.label)


def cell(value: float | str | None, kind: Kind | None) -> str:
    if value is None or isinstance(value, str):
        return value or "–"
    return kind.number(value) if kind else format_number(value)


def _rounded(term: Term, digits: int) -> float:
    shown = coherent(term)
    rounded = float(f"{shown:.{digits}g}") if not 10**digits <= abs(shown) < 1e7 else round(shown)
    return rounded * coherent_size(term.kind.dimension)


def _is_bare(row: Row) -> bool:
    return len(row.items) == 1 and isinstance(row.items[0], Figures)


def _equals(row: Row) -> Row:
    return Row((Sign("="), *row.items))


def _answer(step: Step) -> list[Row]:
    """The value in the units of the working, and again in the usual unit where that differs."""
    kind = step.kind
    worked = format_number(coherent(Term("", step.value, kind)))
    texts = dict.fromkeys([with_unit(worked, kind.coherent_label), kind.show(step.value)])
    return [_equals(Row((Figures(text),))) for text in texts]
