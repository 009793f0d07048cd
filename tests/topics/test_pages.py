"""Each chapter's page holds all that its topic folder declares."""

import re
from xml.etree import ElementTree

import pytest

from geonb.core import catalogue
from tests.problems import CHAPTERS, ROOT


def page(chapter):
    return (ROOT / "book" / f"{chapter}.md").read_text(encoding="utf-8")


def test_every_topic_has_cases_and_a_place_in_the_contents():
    listed = re.findall(r"file: book/(\w+)", (ROOT / "_toc.yml").read_text(encoding="utf-8"))
    assert catalogue.chapter_names() == CHAPTERS
    assert set(CHAPTERS) <= set(listed)


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_the_page_has_every_part(chapter):
    text = page(chapter)
    assert f"\n# {catalogue.chapter_title(chapter)}\n" in text
    assert set(re.findall(r'nb\.calculator\("(\w+)"', text)) == set(catalogue.calculator_names(chapter))
    exercises = [item.id for item in catalogue.exercises(chapter)]
    assert re.findall(rf'nb\.exercise\("{chapter}", "([\w-]+)"', text) == exercises
    assert len(exercises) >= 6
    assert text.count(":class: concept") >= 4
    for part in (
        ":class: objectives",
        ":class: key-formulas",
        "nb.slip_table(",
        "nb.assert_same(",
        "nb.plot(",
    ):
        assert part in text


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_each_slip_points_to_a_heading_of_the_page(chapter):
    headings = re.findall(r"(?m)^##+ (.+)$", page(chapter))
    slips = catalogue.chapter_slips(chapter)
    assert {slip.section for slip in slips} <= set(headings)
    assert len({slip.id for slip in slips}) == len(slips)


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_illustrations_are_well_formed_and_captioned(chapter):
    names = re.findall(rf'nb\.illustration\("{chapter}", "(\w+)"', page(chapter))
    assert names
    for name in names:
        figure = catalogue.illustration(chapter, name)()
        assert figure.caption and figure.description, name
        assert "$" not in "".join(ElementTree.fromstring(figure.svg()).itertext()), name
