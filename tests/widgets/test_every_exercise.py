"""What must hold for every exercise in the catalogue."""

import pytest
from docutils.nodes import make_id

from geonb import widgets
from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.homework.variants import variant
from geonb.report import inline
from geonb.widgets.answers import anchor
from tests.widgets.driver import open_exercise, right_answer

CHAPTERS = catalogue.chapter_names()


@pytest.mark.parametrize(
    ("chapter", "exercise_id"),
    [(chapter, each.id) for chapter in CHAPTERS for each in catalogue.exercises(chapter)],
)
def test_it_can_be_read_hinted_solved_and_resumed(chapter, exercise_id):
    first = variant(chapter, exercise_id, 1)
    default = widgets.exercise(chapter, exercise_id)._repr_mimebundle_()["text/html"]
    assert all(inline.html(part.ask) in default for part in first.exercise.parts)

    saved, problem = {}, variant(chapter, exercise_id, 7)
    view = open_exercise(chapter, exercise_id, saved)
    view.choose("geonb-seed", "7")
    assert inline.paragraphs(problem.statement) in view.html()
    for part in problem.exercise.parts:
        shown = view.part(f"geonb-step-{part.answer}")
        for hint in part.hints:
            assert inline.html(hint) not in shown.html()
            shown.part("geonb-hint").widget.click()
            assert inline.html(hint) in shown.html()
        with unit_system(problem.exercise.system):
            view.answer(part.answer).value = right_answer(problem.result._working.steps[part.answer])
    view.click("Check")
    assert "Solved" in view.text()
    assert "geonb-working" not in view.html()
    view.click("Worked solution")
    assert "geonb-working" in view.html()
    assert open_exercise(chapter, exercise_id, saved).html() == view.html()


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_links_to_slips_use_the_anchors_that_docutils_makes(chapter):
    headings = [slip.section for slip in catalogue.chapter_slips(chapter)]
    headings += ["2. Rankine’s théorie, φ = 0 (and more)"]
    assert [anchor(heading) for heading in headings] == [make_id(heading) for heading in headings]
