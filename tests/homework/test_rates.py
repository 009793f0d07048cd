"""How the checker does on the reference cases and on random answers, chapter by chapter."""

import pytest

from geonb.core import catalogue
from tools.checker_rates import accepted, marked_cases, named, random_answers

by_chapter = pytest.mark.parametrize("chapter", catalogue.chapter_names())


@by_chapter
def test_printed_values_can_be_handed_in(chapter):
    for case, report in marked_cases(chapter):
        unread = {key: mark.message for key, mark in report.items() if mark.verdict == "unreadable"}
        assert not unread, f"{case['id']}: correct these `printed` values"


@by_chapter
def test_sound_cases_are_accepted(chapter):
    sound = {case["id"]: report for case, report in marked_cases(chapter) if "slip" not in case}
    assert sound
    assert not {name: report for name, report in sound.items() if not accepted(report)}


def test_most_slips_of_cantilever_walls_are_named():
    assert sum(named(report) for case, report in marked_cases("cantilever_walls") if "slip" in case) >= 4


def test_most_slips_of_the_whole_book_are_named():
    cases = [pair for chapter in catalogue.chapter_names() for pair in marked_cases(chapter)]
    assert sum(named(report) for case, report in cases if "slip" in case) >= 28


@by_chapter
def test_random_wrong_answers_are_seldom_given_a_name(chapter):
    tally = random_answers(chapter, 300)
    assert tally["slip"] < 0.1 * tally["tried"], (
        "too many slips crowd round the answers; drop the least likely"
    )
