"""Pieces of HTML that the static default and the live views share. Call them inside `unit_system`."""

from collections.abc import Sequence
from html import escape
from string import ascii_lowercase

from geonb.core import catalogue
from geonb.core.inputs import Inputs
from geonb.core.results import Result
from geonb.core.teaching import Exercise
from geonb.report import inline
from geonb.report.given import as_labelled

_LEVELS = {"easy": "Easy", "medium": "Medium", "exam": "Exam level"}


def fitted_drawing(result: Result, answers: bool = True) -> str:
    """The figure, with the sizes from which the style sheet fits it to the room it has."""
    figure = catalogue.drawing(result._calculator.name)(result._inputs, result, answers)
    widths = [panel.width for panel in figure.panels]
    height = max(panel.height for panel in figure.panels)
    sizes = f"--w:{sum(widths):g};--h:{height:g};--widest:{max(widths):g}"
    return f'<div class="geonb-fit" style="{sizes}">{figure.html()}</div>'


def title(text: str, badge: str = "") -> str:
    extra = f' <span class="geonb-badge">{escape(badge)}</span>' if badge else ""
    return f'<p class="geonb-title">{inline.html(text)}{extra}</p>'


def group(name: str, help: str) -> str:
    return f'<p class="geonb-group"><b>{escape(name)}</b> {inline.html(help)}</p>'


def exercise_title(exercise: Exercise) -> str:
    return title(exercise.title, _LEVELS[exercise.level])


def statement(text: str, result: Result) -> str:
    paragraphs = inline.paragraphs(text)
    return (
        f'<div class="geonb-statement"><div>{paragraphs}</div>{fitted_drawing(result, answers=False)}</div>'
    )


def question(position: int, ask: str) -> str:
    return f"<b>({ascii_lowercase[position % 26]})</b> {inline.html(ask)}"


def notice(text: str, heading: str = "") -> str:
    """Something went wrong. `text` may hold a user's words."""
    lead = f"<b>{escape(heading)}</b> " if heading else ""
    return f'<p class="geonb-notice">{lead}{escape(text)}</p>'


def notes(warnings: Sequence[str], declared: type[Inputs]) -> str:
    """Numbered where there are several, since their room is small and the later ones may be out of sight."""
    items = "".join(
        f"<li><b>Note{f' {number} of {len(warnings)}' * (len(warnings) > 1)}.</b> "
        f"{escape(as_labelled(warning, declared))}</li>"
        for number, warning in enumerate(warnings, 1)
    )
    return f'<ul class="geonb-warnings">{items}</ul>' if items else ""


def label(name: str, unit: str = "", help: str = "") -> str:
    """A control's label from HTML parts. ipywidgets strips <sub> from labels, so a span stands in."""
    text = f'<span class="geonb-name">{name}</span>'
    text += f' <span class="geonb-unit">{escape(unit)}</span>' if unit else ""
    text += f' <span class="geonb-help">{help}</span>' if help else ""
    return text.replace("<sub>", '<span class="geonb-sub">').replace("</sub>", "</span>")


def with_symbol(name: str, symbol: str) -> str:
    if name.lower() == symbol.lower():
        name = ""
    return inline.html(f"{name} ${symbol}$" if symbol and f"${symbol}$" not in name else name)
