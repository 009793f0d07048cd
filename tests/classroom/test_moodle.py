"""The Moodle export, read back by the rules of Moodle's importer, and every chapter's class set."""

import base64
import re
from html import unescape
from xml.etree import ElementTree

import pytest

from geonb.classroom import cloze
from geonb.classroom.questions import Asked
from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.homework.foresight import slipped_values
from geonb.homework.variants import variant
from geonb.report import inline
from geonb.report.steps import word
from tests.problems import CHAPTERS

NUMBER = r"-?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?"


def boxes(text):
    """Each box as its kind and its entries: (right, answer, feedback)."""
    found = []
    for kind, body in re.findall(r"\{1:([A-Z]+):([^}]*)\}", text):
        entries = [re.fullmatch(r"(=|%0%)(.+?)(?<!&)#(.+)", entry).groups() for entry in body.split("~")]
        found.append(
            (kind, [(mark == "=", unescape(answer), unescape(said)) for mark, answer, said in entries])
        )
    assert text.count("{") == text.count("}") == len(found)
    return found


def graded(box, step, value):
    """Moodle's mark and feedback: those of the first entry that fits."""
    for right, answer, feedback in box[1]:
        if answer == "*":
            return right, feedback
        if box[0] == "NUMERICAL":
            centre, within = map(float, re.fullmatch(f"({NUMBER}):({NUMBER})", answer).groups())
            if abs(value / step.kind.shown_size - centre) <= within + 1e-12:
                return right, feedback
        elif answer == word(value):
            return right, feedback
    raise AssertionError(f"nothing fits {value}")


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_exercise_makes_a_sheet_that_its_key_passes(geonb, rows, files, tmp_path, chapter):
    (tmp_path / "roster.csv").write_text("id\n1\n2\n")
    assert geonb("assign", chapter, "--roster", "roster.csv", "--out", "set").status == 0
    sheet, exercises = files("set/sheets")["1.html"].decode(), catalogue.exercises(chapter)
    assert sheet.count('class="geonb-panels"') == len(exercises) and "$" not in sheet
    assert sheet.count('class="box"') == sum(len(exercise.parts) for exercise in exercises)
    assert geonb("mark", "set", "set/key.csv").status == 0
    assert [row for row in rows("set/marked/verdicts.csv") if row["verdict"] != "right"] == []


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_exercise_makes_a_question_that_marks_and_names_its_slips(geonb, tmp_path, chapter):
    assert geonb("moodle", chapter, "--variants", 1, "--out", "bank.xml").status == 0
    quiz = ElementTree.parse(tmp_path / "bank.xml").getroot()
    exercises = catalogue.exercises(chapter)
    assert [each.get("type") for each in quiz] == ["category", "cloze"] * len(exercises)
    assert len({each.findtext("category/text") for each in quiz[::2]}) == len(exercises)
    for exercise, question in zip(exercises, quiz[1::2], strict=True):
        for field in (question.find("questiontext"), question.find("generalfeedback")):
            assert f'"@@PLUGINFILE@@/{field.find("file").get("name")}"' in field.findtext("text")
            assert ElementTree.fromstring(base64.b64decode(field.findtext("file"))).tag.endswith("svg")
        result, named = variant(chapter, exercise.id, 1).result, set()
        with unit_system(exercise.system):
            steps = [step for part in exercise.parts for step in Asked.of(result, part.answer).steps]
            for step, box in zip(steps, boxes(question.findtext("questiontext/text")), strict=True):
                assert graded(box, step, step.value)[0], (exercise.id, step.key)
                for slip, value in slipped_values(result, step):
                    right, feedback = graded(box, step, value)
                    assert right or inline.html(slip.did) in feedback, (exercise.id, step.key, slip.id)
                    named |= set() if right else {slip.id}
        assert named >= set(exercise.slips), exercise.id


def test_the_tolerance_is_relative_and_in_the_unit_shown():
    result = variant("cantilever_walls", "dry-sand").result
    step = result._working.steps["max_moment"]
    with unit_system("us"):
        (box,) = boxes(cloze.answer_box(result, step, 0.03))
        marks = [graded(box, step, share * step.value)[0] for share in (0.969, 0.971, 1.029, 1.031)]
    assert marks == [False, True, True, False]


def test_moodles_own_signs_survive_in_feedback(monkeypatch):
    result = variant("earth_pressure", "dry-sand").result
    step, slip = result._working.steps["thrust"], catalogue.chapter_slips("earth_pressure")[0]
    said = "a ~ b} {1:NM:=2} #3 < 4 & \\"
    monkeypatch.setattr(cloze, "slipped_values", lambda *_: [(slip._replace(did=said), 2 * step.value)])
    (box,) = boxes(cloze.answer_box(result, step, 0.02))
    assert graded(box, step, 2 * step.value)[1].startswith(inline.html(said))


def test_the_command(geonb, tmp_path):
    command = ("moodle", "earth_pressure", "--exercises", "dry-sand", "--out", "bank.xml", "--variants")
    assert geonb(*command, 3, "--category", "CE/401 <b>]]>").status == 0
    before = (tmp_path / "bank.xml").read_bytes()
    category, *questions = ElementTree.fromstring(before)
    assert category.findtext("category/text").startswith("$course$/CE//401 <b>]]>/Lateral earth pressure/")
    assert len({each.findtext("questiontext/text") for each in questions}) == 3
    assert "--force" in geonb(*command, 1).err and "from 1 to 200" in geonb(*command, 0, "--force").err
    assert (tmp_path / "bank.xml").read_bytes() == before
    assert geonb(*command, 1, "--force").out.startswith("1 question ")
    assert [path.name for path in tmp_path.iterdir()] == ["bank.xml"]
