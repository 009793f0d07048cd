"""Parts of a page that are made from what the chapters declare."""

from collections.abc import Iterator
from copy import deepcopy
from html import escape
from typing import Any

from IPython.display import HTML, display

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.core.kinds import format_number, unit_system
from geonb.core.results import Result
from geonb.core.tables import Curve
from geonb.core.teaching import Slip
from geonb.core.working import Changes
from geonb.homework.variants import variant
from geonb.report import html, inline
from geonb.report.steps import result_value

_VISIBLE_CHANGE = 0.005


def card(body: str, kind: str) -> None:
    display(HTML(f'{html.own_styles()}<div class="{kind} geonb-card">{body}</div>'))


def illustration(chapter: str, name: str) -> None:
    """Show one of a chapter's drawings."""
    display(catalogue.illustration(chapter, name)())


def inputs_of(calculator: str, example: str) -> dict[str, Any]:
    """A worked example's inputs, to change and pass to its calculator."""
    return deepcopy(dict(catalogue.example(calculator, example).inputs))


def worked(calculator: str, example: str, *, unfolded: bool = False) -> Any:
    """Show a worked example, with its working `unfolded` or not, and return its result."""
    result = catalogue.calculator(calculator).solve(inputs_of(calculator, example))
    display(HTML(html.result_card(result, unfolded)))
    return result


def data_table(x_heading: str, y_heading: str, curve: Curve) -> None:
    """Show a table with its source. The headings may hold `$formulas$`."""
    row = [inline.html(y_heading), *map(format_number, curve.ys)]
    table = html.table([inline.html(x_heading), *map(format_number, curve.xs)], [row])
    card(f'{table}<p class="geonb-aside">{escape(curve.source)}</p>', "geonb-data")


def slip_table(chapter: str) -> None:
    """Show a chapter's slips, each with what it does to one of the chapter's own problems."""
    entries = "".join(
        f"<div><dt>{inline.html(slip.title)}</dt><dd>{inline.html(slip.why)}</dd>"
        f"<dd>{_effect(chapter, slip)}</dd></div>"
        for slip in catalogue.chapter_slips(chapter)
    )
    card(f"<dl>{entries}</dl>", "geonb-slips")


def _problems(chapter: str, slip: Slip) -> Iterator[tuple[str, Result]]:
    for name in slip.calculators:
        for example in catalogue.examples(name):
            yield f"“{example.title}”", catalogue.calculator(name).solve(example.inputs)
    for exercise in catalogue.exercises(chapter):
        if exercise.calculator in slip.calculators:
            yield f"a variant of “{exercise.title}”", variant(chapter, exercise.id, 0).result


def _effect(chapter: str, slip: Slip) -> str:
    effects = (
        (title, _change(right, slip))
        for title, right in _problems(chapter, slip)
        if slip.when is None or slip.when(right._inputs)
    )
    refused = ""
    for title, change in effects:
        if change is None:
            refused = refused or f"In {escape(title)}: the problem then seems to have <b>no solution</b>."
        elif change:
            return f"In {escape(title)}: {change}"
    if refused:
        return refused
    raise AssertionError(f"the slip {slip.id} changes no result of any example or exercise")


def _change(right: Result, slip: Slip) -> str | None:
    """The first result that the slip moves; empty if it moves none, and None if it ends in a refusal."""
    inputs = slip.inputs(right._inputs) if slip.inputs else right._inputs
    with unit_system(right._system):
        try:
            wrong = right._calculator.run(inputs, Changes([slip.steps]))
        except InputError:
            return None
        for name, value in sorted(
            right._values().items(), key=lambda item: not right._declared[item[0]].main
        ):
            output, slipped = right._declared[name], getattr(wrong, name)
            if slipped is not None and _differs(value, slipped):
                share = (
                    f" ({slipped / value - 1:+.0%})"
                    if isinstance(value, float) and value * slipped > 0
                    else ""
                )
                return (
                    f"{inline.html(output.title[0].lower() + output.title[1:])} "
                    f"<b>{escape(result_value(slipped, output))}</b>, "
                    f"not {escape(result_value(value, output))}{share.replace('-', '−')}."
                )
    return ""


def _differs(right: Any, wrong: Any) -> bool:
    if isinstance(right, tuple):
        return len(right) != len(wrong) or any(map(_differs, right, wrong))
    return bool(
        abs(wrong - right) > _VISIBLE_CHANGE * abs(right) if isinstance(right, float) else wrong != right
    )
