"""`geonb assign`."""

import json
import re
from html import unescape
from pathlib import Path

import openpyxl
import pytest

from geonb.classroom import assign as writing
from geonb.classroom.class_set import student_seed
from geonb.homework.variants import variant
from geonb.report import inline
from geonb.widgets.progress import MAX_SEED

ROSTER = "id,name\n007,Ann\n42,Bo\n"


@pytest.fixture
def assign(geonb, tmp_path):
    def run(*options, roster=ROSTER, out="set"):
        (tmp_path / "roster.csv").write_text(roster, encoding="utf-8")
        return geonb(
            "assign", "earth_pressure", "--level", "easy", "--roster", "roster.csv", "--out", out, *options
        )

    return run


def test_a_sheet_is_the_books_exercise_at_its_seed_without_the_answers(assign, rows, files):
    assert assign().status == 0
    written = files("set")
    sheet, solution = (written[f"{folder}/007.html"].decode() for folder in ("sheets", "solutions"))
    seed = int(re.search(r"Seed <b>(\d+)", sheet)[1])
    problem = variant("earth_pressure", "dry-sand", seed)
    assert seed <= MAX_SEED and inline.paragraphs(problem.statement) in sheet and "<svg" in sheet
    thrust = problem.result._working.steps["thrust"]
    assert thrust.kind.show(thrust.value) in solution and thrust.kind.number(thrust.value) not in re.sub(
        "<[^>]*>", " ", sheet
    )
    key = next(row for row in rows("set/key.csv") if row["quantity"] == "thrust")
    assert (key["id"], float(key["answer"])) == ("007", pytest.approx(thrust.value, rel=1e-4))
    assert not re.search(r'<script|src=|href="(?!data:)|url\((?!#)', sheet + solution)
    assert written["all-sheets.html"].count(b"<article") == 2


def test_it_is_repeatable_and_a_late_student_changes_nobody_else(assign, files):
    assign(), assign(out="again"), assign("--seed", "spring", out="other")
    assign(roster="id,name\n9,Cy\n42,Bo\n007,Ann\n", out="late")
    assert files("set") == files("again")
    assert files("set/sheets").items() < files("late/sheets").items()
    assert files("set/sheets")["42.html"] != files("other/sheets")["42.html"]


def test_seeds_never_change():
    assert student_seed("1", "007") == 304605044


def test_choosing_exercises(geonb, tmp_path):
    chapters = ("assign", "earth_pressure", "Cantilever-walls", "--list")
    listed = geonb(*chapters, "--exercises", "river-wall,earth_pressure/dry-sand").out.splitlines()
    assert [line.split()[0] for line in listed] == ["cantilever_walls/river-wall", "earth_pressure/dry-sand"]
    assert "name one" in geonb(*chapters, "--exercises", "dry-sand").err
    assert "Did you mean river-wall?" in geonb(*chapters, "--exercises", "river-wal").err
    assert "level easy" in geonb(*chapters, "--exercises", "river-wall", "--level", "easy").err
    assert "--roster and --out" in geonb("assign", "earth_pressure").err
    assert not list(tmp_path.iterdir())


def test_names_and_ids_stay_text(assign, rows, files, tmp_path):
    ids = ["../../up", "C:\\x", "con", "NUL.txt", "ab1", "AB1", "a/b", "a-b", "学生", "=1+1", ".hidden", "x."]
    name = "=SUM(1)<script>$x$</script>&"
    assert (
        assign("--title", "<i>T", roster="id,name\n" + "".join(f"{each},{name}\n" for each in ids)).status
        == 0
    )
    assert {path.name for path in tmp_path.iterdir()} == {"roster.csv", "set"}
    sheets = files("set/sheets")
    assert len({each.casefold() for each in sheets}) == len(ids)
    for file, page in sheets.items():
        assert re.fullmatch(r"(?i)(?!con\.|nul\.)\w[\w~-]*\.html", file, re.ASCII)
        assert b"<script" not in page and b"<i>T" not in page and name in unescape(page.decode())
    for table in ("key.csv", "answers.csv"):
        assert not any(cell.startswith("=") for row in rows(f"set/{table}") for cell in row.values())
    sheet = openpyxl.load_workbook(tmp_path / "set/answers.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(each, "s") for each in ids]
    assert [each["id"] for each in json.loads(files("set")["class-set.json"])["students"]] == ids


def test_nothing_is_replaced_unasked_and_edits_never(assign, files, tmp_path):
    assign()
    (tmp_path / "set/notes.txt").write_text("mine")
    before = files("set")
    assert "--force" in assign(roster="id\n1\n").err and files("set") == before
    assert assign("--force", roster="id\n1\n").status == 0
    assert list(files("set/sheets")) == ["1.html"] and files("set")["notes.txt"] == b"mine"
    (tmp_path / "set/answers.csv").write_text("an evening's typing")
    before = files("set")
    assert "answers.csv already exists" in assign("--force").err and files("set") == before
    assert "is a file" in assign(out="roster.csv").err


def test_a_failed_run_leaves_nothing(assign, monkeypatch, tmp_path):
    def full(rows):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(writing, "_workbook", full)
    assert "No space" in assign(out="term/week 1").err
    assert [path.name for path in tmp_path.iterdir()] == ["roster.csv"]


def test_a_locked_file_leaves_the_old_set_whole(assign, files, monkeypatch):
    assign()
    before, rename = files("set"), Path.rename

    def locked(source, target):
        if source.parts[-2:] == ("new", "key.csv"):
            raise PermissionError(13, "In use")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", locked)
    assert assign("--force", "--seed", "2").status == 1 and files("set") == before
