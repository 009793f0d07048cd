"""Formulas on one line, and authors' text with `$formulas$` in it, for terminals, HTML and SVG."""

import re
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

from geonb.report.layout import (
    Box,
    Brackets,
    Figures,
    Fraction,
    Name,
    Power,
    Root,
    Row,
    Sign,
    Symbol,
    in_symbols,
)

_MARKED = re.compile(r"\$([^$]+)\$")
_BEFORE_UNIT = re.compile(
    r"(?<=\d) (?=%|(?:[cm]?m[²³]?|[kM]N|[kMG]Pa|ft|kips?|psi|ksi|[pk][sc]f|Hz|rpm|kg|rad)\b)"
)
_DOLLAR = "\ue000"
_RAISED = dict(zip("234", "²³⁴", strict=True))


class Run(NamedTuple):
    text: str
    style: Literal["plain", "variable", "subscript"] = "plain"


def literal(text: str) -> str:
    """Protect a user's text, so that it can stand inside an author's and never be read as a formula."""
    return text.replace("$", _DOLLAR)


@lru_cache(maxsize=2048)
def marked_runs(text: str) -> tuple[Run, ...]:
    found: list[Run] = []
    for position, piece in enumerate(_MARKED.split(text)):
        found += runs(in_symbols(piece)) if position % 2 else [Run(piece.replace(_DOLLAR, "$"))]
    return tuple(run for run in found if run.text)


def plain(text: str) -> str:
    """An author's text for a terminal or a text alternative."""
    return "".join(run.text for run in marked_runs(text))


def unbroken(text: str) -> str:
    """The text with each number tied to its unit, so that no line ends between them."""
    return _BEFORE_UNIT.sub("\u00a0", text)


def plain_formula(box: Box) -> str:
    return "".join(run.text for run in runs(box))


def html(text: str) -> str:
    """An author's text as HTML."""
    tags = {"plain": "{}", "variable": "<i>{}</i>", "subscript": "<sub>{}</sub>"}
    return "".join(tags[run.style].format(escape(run.text)) for run in marked_runs(text))


def paragraphs(text: str) -> str:
    """An exercise's statement as HTML."""
    return "".join(f"<p>{unbroken(html(paragraph))}</p>" for paragraph in text.split("\n\n"))


def runs(box: Box) -> list[Run]:
    match box:
        case Symbol(base, subscript, mark, bar):
            upright = base.isascii() and base.isupper() and len(base) > 1  # FS, OCR
            return [
                Run(base + "\u0304" * bar, "plain" if upright else "variable"),
                Run(mark),
                Run(subscript, "subscript"),
            ]
        case Figures(text) | Name(text):
            return [Run(text)]
        case Sign(text):
            return [Run({"": "·", ",": ", "}.get(text, f" {text} "))]
        case Row(items):
            return [run for position in range(len(items)) for run in _in_row(items, position)]
        case Fraction(top, bottom):
            sum_on_top = isinstance(top, Row) and any(item in (Sign("+"), Sign("−")) for item in top.items)
            return [
                *runs(Brackets(top) if sum_on_top or plain_formula(top)[0] == "−" else top),
                Run("/"),
                *runs(_alone(bottom)),
            ]
        case Power(base, Figures(text)) if text in _RAISED:
            return [*runs(base), Run(_RAISED[text])]
        case Power(base, exponent):
            return [*runs(base), Run("^"), *runs(_raised(exponent))]
        case Root(inside):
            return [Run("√"), *runs(_raised(inside))]
        case Brackets(inside, pair):
            return [Run(pair[0]), *runs(inside), Run(pair[1])]


def _alone(box: Box) -> Box:
    """Bracketed, unless it is one unmistakable piece."""
    while isinstance(box, Row) and len(box.items) == 1:
        box = box.items[0]
    several = isinstance(box, Figures) and any(character in box.text for character in "−× ")
    return Brackets(box) if several or isinstance(box, Row | Fraction | Root) else box


def _raised(box: Box) -> Box:
    return Brackets(box) if isinstance(box, Power) else _alone(box)


def _in_row(items: tuple[Box, ...], position: int) -> list[Run]:
    item = items[position]
    before = items[position - 1] if position else None
    after = items[position + 1] if position + 1 < len(items) else None
    if isinstance(item, Sign):
        if item.text == "−" and (before is None or isinstance(before, Sign)):
            return [Run("−")]
        if not item.text and isinstance(before, Figures) and isinstance(after, Symbol | Brackets):
            return []
    if isinstance(item, Fraction) and isinstance(after, Sign) and after.text in ("", "×"):
        return runs(Brackets(item))
    named = isinstance(before.base if isinstance(before, Power) else before, Name)
    return [Run(" " if named and not isinstance(item, Brackets) else ""), *runs(item)]
