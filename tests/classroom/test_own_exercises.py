"""Exercises that an instructor adds: the guide's own, and parts that are not single numbers."""

import re
from xml.etree import ElementTree

import pytest

from geonb.core import catalogue
from geonb.core.teaching import Exercise, Part
from tests.problems import ROOT

GUIDE = (ROOT / "book" / "instructor_guide.md").read_text(encoding="utf-8")


@pytest.fixture
def assign(geonb, monkeypatch, tmp_path):
    def run(chapter, *exercises):
        monkeypatch.setattr(f"geonb.topics.{chapter}.exercises.EXERCISES", exercises)
        (tmp_path / "roster.csv").write_text("id\n1\n2\n")
        assert geonb("assign", chapter, "--roster", "roster.csv", "--out", "set").status == 0
        assert geonb("moodle", chapter, "--out", "bank.xml").status == 0
        return ElementTree.parse(tmp_path / "bank.xml").findtext("question/questiontext/text")

    return run


def test_the_term_plan_names_every_chapter_and_real_exercises():
    weeks = re.findall(r"^\| \d+ \| \[.*\]\((\w+)\.md\) \|(.*)\|$", GUIDE, re.MULTILINE)
    assert sorted(chapter for chapter, _ in weeks) == catalogue.chapter_names()
    for chapter, names in weeks:
        levels = [catalogue.exercise(chapter, name).level for name in re.findall("`(.*?)`", names)]
        assert levels == ["easy", "medium", "exam"], chapter


def test_the_guides_exercise(assign, geonb):
    scope = {"EXERCISES": (), "Exercise": Exercise, "Part": Part}
    exec(re.search(r"```python\n(.*?)```", GUIDE, re.DOTALL)[1], scope)
    assert "parked cars" in assign("earth_pressure", *scope["EXERCISES"])
    assert "from 2 to 2" in geonb("mark", "set", "set/key.csv").out


def asking(calculator, example, *keys):
    inputs = catalogue.example(calculator, example).inputs
    parts = tuple(Part(key, "Find it.", ()) for key in keys)
    return Exercise("own", "Own", "easy", calculator, lambda pick: inputs, "As drawn.", parts, ())


@pytest.mark.parametrize(
    ("calculator", "example", "key", "prompt", "boxes"),
    [
        ("braced_cut", "stiff-clay", "envelope", "in words", r"\{1:SHORTANSWER:=stiff clay#"),
        ("braced_cut", "stiff-clay", "strut_loads", "kN (3 values", r"(\{1:NUMERICAL:[^}]*\} ){3}kN"),
        ("cellular_cofferdam", "river", "width_ok", "yes or no", r"\{1:MULTICHOICE:=yes#Right.~%0%no#\w"),
        ("pile_cap_design", "twelve", "bars_along_x", "", r"\{1:NUMERICAL:=\d+:0#"),
    ],
)
def test_words_lists_and_counts(
    assign, geonb, rows, files, tmp_path, calculator, example, key, prompt, boxes
):
    question = assign(catalogue.calculator(calculator).chapter, asking(calculator, example, key))
    assert re.search(boxes, question)
    assert f'"box"></span> <small>{prompt}' in files("set/sheets")["1.html"].decode()
    assert "from 1 to 1" in geonb("mark", "set", "set/key.csv").out
    right = rows("set/key.csv")[0]["answer"]
    wrong = {"yes": "no", "stiff clay": "sand"}.get(right, right.rpartition(" ")[0] + " 9")
    (tmp_path / "answers.csv").write_text(f"id,1a\n1,{right.upper()}\n2,{wrong}\n")
    assert geonb("mark", "set", "answers.csv", "--force").status == 0
    first, second = (row["verdict"] for row in rows("set/marked/verdicts.csv"))
    assert first == "right" and second in ("wrong", "slip")
