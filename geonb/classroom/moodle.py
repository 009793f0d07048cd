"""Exercise variants as Moodle XML: a category for each exercise, and a Cloze question for each variant."""

import base64
from collections.abc import Iterator, Sequence
from html import escape
from itertools import zip_longest

from geonb.classroom.class_set import numbers
from geonb.classroom.cloze import answer_box
from geonb.classroom.questions import Asked, Chosen, letter
from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.core.teaching import Exercise
from geonb.homework.variants import Variant, variant
from geonb.report import html, inline

_SEEDS_TRIED = 20  # for each variant wanted


def distinct_seeds(exercise: Exercise, first: int, wanted: int) -> list[int]:
    """Seeds from `first` that give different problems. A small exercise may have fewer than are wanted."""
    seeds: dict[str, int] = {}
    for seed in range(first, first + _SEEDS_TRIED * wanted):
        seeds.setdefault(numbers(exercise, seed), seed)
        if len(seeds) == wanted:
            break
    return list(seeds.values())


def quiz(chosen: Sequence[tuple[Chosen, Sequence[int]]], category: str, tolerance: float) -> str:
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>"]
    for (chapter, exercise), seeds in chosen:
        names = (category, catalogue.chapter_title(chapter), inline.plain(exercise.title))
        path = "/".join(["$course$", *(name.strip("/").replace("/", "//") for name in names)])
        lines.append(f'<question type="category"><category>{_text(path)}</category></question>')
        with unit_system(exercise.system):
            lines += [_question(variant(chapter, exercise.id, seed), tolerance) for seed in seeds]
    return "\n".join([*lines, "</quiz>", ""])


def _question(problem: Variant, tolerance: float) -> str:
    exercise, result = problem.exercise, problem.result
    given, given_file = _drawing(problem, answers=False)
    solved, solved_file = _drawing(problem, answers=True)
    # Outside an answer box, a brace could be taken for the start of one.
    text = _without_braces(inline.paragraphs(problem.statement) + given)
    key = ""
    for position, part in enumerate(exercise.parts):
        asked = Asked.of(result, part.answer)
        ask = f"<b>({letter(position)})</b> {_without_braces(inline.html(part.ask))}"
        boxes = " ".join(answer_box(result, step, tolerance) for step in asked.steps)
        text += f"<p>{ask} {boxes} {escape(asked.unit)}</p>"
        key += f"<p>{ask} <b>{escape(asked.shown)}</b></p>"
    text += f"<p>Give numbers alone, in the unit shown. Within {100 * tolerance:g} % counts as right.</p>"
    # Moodle has none of the book's styles.
    working = html.working(result).replace('class="geonb-step"', 'style="margin:.6em 0;overflow-x:auto"')
    solution = (
        f"{key}{solved}{html.warning_list(result.warnings)}{working}"
        f"<p>In the book, this is the exercise “{inline.html(exercise.title)}” with seed {problem.seed}.</p>"
    )
    return "\n".join(
        [
            '<question type="cloze">',
            f"<name>{_text(f'{inline.plain(exercise.title)} (seed {problem.seed})')}</name>",
            f'<questiontext format="html">{_text(text)}{given_file}</questiontext>',
            f'<generalfeedback format="html">{_text(solution)}{solved_file}</generalfeedback>',
            "<penalty>0.3333333</penalty>",
            "<hidden>0</hidden>",
            *(f'<hint format="html">{_text(hint)}<shownumcorrect/></hint>' for hint in _hints(exercise)),
            f"<tags><tag>{_text(exercise.level)}</tag></tags>",
            "</question>",
        ]
    )


def _hints(exercise: Exercise) -> Iterator[str]:
    """Moodle's hints belong to the whole question, so each holds one stage of every part's."""
    for stage in zip_longest(*(part.hints for part in exercise.parts)):
        yield "".join(
            f"<p><b>({letter(n)})</b> {inline.html(hint)}</p>" for n, hint in enumerate(stage) if hint
        )


def _drawing(problem: Variant, answers: bool) -> tuple[str, str]:
    """The HTML that shows a drawing, and the XML element that carries it."""
    result, name = problem.result, "solution.svg" if answers else "problem.svg"
    figure = catalogue.drawing(problem.exercise.calculator)(result._inputs, result, answers)
    alternative, data = escape(inline.plain(figure.description)), base64.b64encode(figure.svg().encode())
    return (
        f'<p><img src="@@PLUGINFILE@@/{name}" alt="{alternative}" style="max-width:100%;height:auto"></p>',
        f'<file name="{name}" path="/" encoding="base64">{data.decode()}</file>',
    )


def _without_braces(text: str) -> str:
    return text.replace("{", "&#123;").replace("}", "&#125;")


def _text(content: str) -> str:
    return f"<text><![CDATA[{content.replace(']]>', ']]]]><![CDATA[>')}]]></text>"
