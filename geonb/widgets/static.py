"""What stands in a calculator's or an exercise's place until it is live, and in print."""

import json
from html import escape
from typing import Any

from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.core.teaching import Example
from geonb.report import html
from geonb.widgets import markup

FIRST_SEED = 1


class Default:
    """The element that the page brings to life from `spec`. Links hold its id, so ids must not change."""

    def __init__(self, kind: str, element_id: str, spec: dict[str, Any], title: str, body: str) -> None:
        self.kind, self.element_id, self.spec, self._title, self._body = kind, element_id, spec, title, body

    def __repr__(self) -> str:
        return self._title

    def _repr_html_(self) -> str:
        return (
            f'{html.own_styles("geonb.widgets")}<div class="{self.kind} geonb-card" '
            f'id="{escape(self.element_id)}" data-geonb="{escape(json.dumps(self.spec))}">'
            f'<div class="geonb-view geonb-still">{self._body}</div></div>'
        )


def opening_example(name: str, example_id: str | None) -> Example:
    return catalogue.examples(name)[0] if example_id is None else catalogue.example(name, example_id)


def calculator(name: str, example_id: str | None) -> Default:
    solver = catalogue.calculator(name)
    result = solver.solve(opening_example(solver.name, example_id).inputs)
    tab_stop = ' tabindex="0"' if result.warnings else ""
    with unit_system(result._system):
        body = (
            f'{markup.title(solver.title)}<div class="geonb-stage">'
            f'<div class="geonb-drawing" tabindex="0">{markup.fitted_drawing(result)}</div>'
            f'<div class="geonb-results" tabindex="0">{html.main_results(result)}</div>'
            f'<div class="geonb-notes"{tab_stop}>{markup.notes(result.warnings, solver.inputs)}</div></div>'
            f'{html.given_list(result._inputs)}<p class="geonb-status">Loading the live calculator…</p>'
        )
    element_id = "-".join(filter(None, ["calc", solver.name, example_id]))
    spec = {"calculator": solver.name, "example": example_id}
    return Default("geonb-calc", element_id, spec, f"Calculator: {solver.title}", body)


def exercise(chapter: str, exercise_id: str) -> Default:
    from geonb.homework.variants import variant

    chapter = catalogue.chapter_name(chapter)
    problem = variant(chapter, exercise_id, FIRST_SEED)
    declared = problem.exercise
    with unit_system(declared.system):
        questions = "".join(
            f'<p class="geonb-part">{markup.question(position, part.ask)}</p>'
            for position, part in enumerate(declared.parts)
        )
        body = (
            f"{markup.exercise_title(declared)}{markup.statement(problem.statement, problem.result)}"
            f'{questions}<p class="geonb-status">Loading the answer boxes…</p>'
        )
    spec = {"chapter": chapter, "exercise": exercise_id}
    return Default(
        "geonb-exercise", f"exercise-{chapter}-{exercise_id}", spec, f"Exercise: {declared.title}", body
    )
