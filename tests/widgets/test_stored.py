"""Links and saved progress: what was stored opens, and what is damaged does no harm."""

import base64
import json
import random
import zlib

import pytest

from tests.widgets.driver import open_calculator, open_exercise

WALL = "cantilever_sheet_pile"
EXERCISE = ("cantilever_walls", "first-estimate")
KEY = "exercise/cantilever_walls/first-estimate"
PROGRESS = {
    "version": 1,
    "seed": 7,
    "answers": {"embedment_depth": "99"},
    "checked": {"embedment_depth": "99"},
    "hints": {"total_length": 1},
    "solution": False,
}


def packed(text):
    return "1." + base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def holding(inputs):
    return packed(json.dumps({"inputs": inputs, "units": "si"}))


def test_a_version_1_link_opens():
    link = (
        "1.eNoty90KAiEQhuF7-Y5F7AcKbyVCxCYdWqZwRyLEe1-JPX6ft4Pl03SF76ikkYUeoRDnovAn685Xgy"
        "X-qE5x62jCGr57PlysM3hWTspvCVHyQnM6Wjfuw_ztvNBWGKRC6cWS4bU2GhuKKyhm"
    )
    view = open_calculator(WALL, state=link)
    assert view.box("retained_height").value == "10" and view.box("friction_angle").value == "32"
    assert "answers are hidden" in view.text()


BAD_LINKS = {
    "not a link": "hello",
    "cut short": holding({"retained_height": 4})[:-6],
    "too long": "1." + "A" * 9000,
    "a bomb": packed(" " * 3_000_000 + "{}"),
    "deep": packed("[" * 100_000),
    "not a table": packed("[1]"),
    "unknown input": holding({"<img src=x>": 1}),
    "NaN": holding({"retained_height": float("nan")}),
    "huge": holding({"retained_height": 10**400}),
    "wrong type": holding({"layers": {"a": 1}}),
    "bad choice": holding({"method": ["full"]}),
    "half a character": holding({"retained_height": "\ud800"}),
    "later version": "2.abc",
}


@pytest.mark.parametrize("state", BAD_LINKS.values(), ids=BAD_LINKS)
def test_a_bad_link_says_so_and_shows_the_example(state):
    view = open_calculator(WALL, state=state)
    assert "The link could not be opened" in view.text()
    assert view.html("geonb-results") == open_calculator(WALL).html("geonb-results")


def test_text_in_a_link_stays_text():
    view = open_calculator(WALL, state=holding({"retained_height": "<img src=x>"}))
    assert "<img src=x>" in view.text("geonb-notes") and "<img" not in view.html()


def test_a_problem_too_large_for_a_link_still_has_its_file(specimen):
    view, draw = specimen(), random.Random(1).random
    view.click("Paste a table")
    view.choose("geonb-paste", "".join(f"{draw()}\t{draw()}\n" for _ in range(500)))
    view.click("Use this table")
    assert len(view.inputs()["piles"]) == 500 and "too large for a link" in view.text()


def test_version_1_progress_opens():
    view = open_exercise(*EXERCISE, {KEY: json.dumps(PROGRESS)})
    assert view.part("geonb-seed").widget.value == "7" and view.answer("embedment_depth").value == "99"
    assert view.verdict("embedment_depth") == "wrong" and "Hint 1 of 2" in view.text()


@pytest.mark.parametrize(
    "damage",
    ["{", "null", "[" * 9000, {"seed": -1}, {"seed": "7"}, {"answers": []}, {"version": 2}],
    ids=range(7),
)
def test_damaged_progress_is_a_fresh_start(damage):
    saved = damage if isinstance(damage, str) else json.dumps(PROGRESS | damage)
    assert open_exercise(*EXERCISE, {KEY: saved}).html() == open_exercise(*EXERCISE).html()
