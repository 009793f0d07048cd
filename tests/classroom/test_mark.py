"""From a roster to marks."""

import json
import shutil
from pathlib import Path

import openpyxl
import pytest

from geonb.classroom.class_set import student_seed
from geonb.homework.variants import variant

IDS = ("007", "B42", "c3", "4")
LABELS = ("1a", "1b", "2a", "2b", "2c", "2d")


@pytest.fixture
def key(geonb, rows, tmp_path):
    (tmp_path / "roster.csv").write_text("id,name\n007,Ann\nB42,Bo\nc3,Cy\n4,Di\n")
    choice = ("--exercises", "first-estimate", "into-clay")
    assert geonb("assign", "cantilever_walls", *choice, "--roster", "roster.csv", "--out", "set").status == 0
    return {(row["id"], row["part"]): float(row["answer"]) for row in rows("set/key.csv")}


@pytest.fixture
def mark(geonb, key, rows, tmp_path):
    def run(text, *options):
        (tmp_path / "answers.csv").write_text(text, encoding="utf-8")
        ran = geonb("mark", "set", "answers.csv", "--force", *options)
        return ran, {row["id"]: row for row in rows("set/marked/marks.csv")} if ran.status < 2 else None

    return run


def wall(student):
    return variant("cantilever_walls", "first-estimate", student_seed("1", student)).result._inputs


def test_right_slipped_and_blank_answers(geonb, key, rows, files, tmp_path):
    book = openpyxl.load_workbook(tmp_path / "set/answers.xlsx")
    sheet, bo, cy = book.active, wall("B42"), wall("c3")
    for column, label in zip("DEFGHI", LABELS, strict=True):
        sheet[f"{column}2"] = float(f"{key['007', label]:.3g}")
    sheet["D3"], sheet["E3"] = key["B42", "1a"], bo.depth_factor * (bo.retained_height + key["B42", "1a"])
    sheet["D4"], sheet["E4"], sheet["F4"] = 9.87, cy.retained_height + cy.depth_factor * 9.87, "<b>no idea"
    book.save(tmp_path / "set/answers.xlsx")

    ran = geonb("mark", "set", "set/answers.xlsx")
    assert ran.status == 0 and "3 of 4 students marked, 1 blank" in ran.out and "c3 2a (row 4)" in ran.out
    assert [(row["id"], row["status"], row["total"]) for row in rows("set/marked/marks.csv")] == [
        ("007", "marked", "6"),
        ("B42", "marked", "1"),
        ("c3", "marked", "1"),
        ("4", "blank", "0"),
    ]
    verdicts = {(row["id"], row["part"]): row for row in rows("set/marked/verdicts.csv")}
    assert verdicts["B42", "1b"]["slips"] == "factor-on-whole-length"
    assert [verdicts["c3", label]["verdict"] for label in LABELS[1:4]] == [
        "follow_through",
        "unreadable",
        "blank",
    ]
    written = {name: data.decode() for name, data in files("set/marked").items() if "html" in name}
    assert "1 out of 6" in written["feedback/B42.html"] and "You seem to" in written["feedback/B42.html"]
    assert "&lt;b&gt;no idea" in written["feedback/c3.html"] and "<b>no idea" not in str(written)
    assert "<td>1</td><td>0</td><td>1b</td>" in written["summary.html"]
    assert "--force" in geonb("mark", "set", "set/answers.xlsx").err


def test_the_rule_for_following_through(mark):
    ann = wall("007")
    text = f"id,1a,1b,2a,2d\n007,9.87,{ann.retained_height + ann.depth_factor * 9.87},,\nB42,,,0,0\n"
    for options, total in (((), "1"), (("--follow-through", "1/2"), "0.5"), (("--follow-through", "0"), "0")):
        marks = mark(text, *options)[1]
        assert (marks["007"]["total"], marks["B42"]["total"]) == (total, "0")
    assert "from 0 to 1" in mark(text, "--follow-through", "50")[0].err


@pytest.mark.parametrize(
    "text",
    [
        "Student ID;Q1a;Question 1 (b)\n7;{a_comma};{b_comma} m\n",
        "ID,Time,What is your student ID?,1a. Find D,1a [Score],1.b\n4,noon,007,{a},0 / 1,{b}\n",
        "id,1a (mm),1b,1b unit\n007,{a_mm},{b_mm},mm\n",
        "id,1a,1b\n,[mm],(m)\n007,{a_mm},{b}\n",
        "id,part,answer,unit\n007,1A,{a_mm},mm\n007,1(b),{b},\n",
        "id,question,part,response\n007,1,a,{a}\n007,Q1,b,{b}\n",
        "ID number,Question 1,Response 1,Response 2\n007,Sheet piles,part 1: {a}; part 2: {b},-\n",
        "id,1a,1b\n007,,\n007,{a},{b}\n007,{a},{b}\n",
    ],
)
def test_tables_as_forms_export_them(mark, key, text):
    values = {}
    for name in "ab":
        value = key["007", f"1{name}"]
        values |= {name: value, f"{name}_mm": 1000 * value, f"{name}_comma": f"{value:.2f}".replace(".", ",")}
    ran, marks = mark(text.format(**values))
    assert ran.status == 0 and (marks["007"]["total"], marks["4"]["status"]) == ("2", "absent")


def test_a_comma_before_three_figures_needs_evidence(mark, key, rows):
    a, b = (f"{key['007', label]:.{places}f}".replace(".", ",") for label, places in (("1a", 3), ("1b", 2)))
    assert mark(f"id;1a;1b\n007;{a};{b}\n")[1]["007"]["1a"] == "1"
    assert mark(f"id;1a\n007;{a}\n", "--decimal", "comma")[1]["007"]["1a"] == "1"
    assert mark(f"id;1a\n007;{a}\n")[1]["007"]["1a"] == "0"
    assert "could mean" in rows("set/marked/queries.csv")[-1]["detail"]
    thousands = f"id;1a;1b\n007;{a.replace(',', '.')} mm;{b}\n"
    assert mark(thousands)[1]["007"]["1a"] == "0" and rows("set/marked/queries.csv")[-1]["kind"] == "doubtful"
    assert mark(thousands, "--decimal", "comma")[1]["007"]["1a"] == "1"


def test_rows_that_cannot_be_marked_are_listed(mark, key, rows):
    text = f"id,seed,1a\n007,,1\n999,,=2+2\n,,3\n007,,{key['007', '1a']}\nb42,,{key['B42', '1a']}\nc3,5,1\n"
    ran, marks = mark(text)
    assert ran.status == 1 and "5 rows could not be marked" in ran.out
    assert [(marks[each]["status"], marks[each]["total"]) for each in IDS] == [
        ("held", ""),
        ("marked", "1"),
        ("held", ""),
        ("absent", ""),
    ]
    queries = rows("set/marked/queries.csv")
    assert [(each["kind"], each["rows"], each["id"]) for each in queries] == [
        ("unknown ID", "3", "999"),
        ("missing ID", "4", ""),
        ("wrong seed", "7", "c3"),
        ("duplicate", "2, 5", "007"),
        ("absent", "", "4"),
    ]
    assert "1a = =2+2" in queries[0]["detail"]
    assert [mark(text, "--duplicates", which)[1]["007"]["total"] for which in ("first", "last")] == ["0", "1"]
    assert mark("id,part,answer\n007,9z,1\n")[0].status == 1


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("id,1a,Q1a\n007,1,2\n", "both hold part 1a"),
        ("id,depth\n007,1\n", "such as 1a"),
        ("id,1a\n8,1\n", "no ID under 'id' is in this class set"),
        ("id,1a\n007,\n", "has no answers"),
        ("id,1a,1b\n007,4,52,\n4,1,2\n", "row 2 has 4 cells"),
    ],
)
def test_refusals_write_nothing(mark, tmp_path, text, reason):
    ran, _ = mark(text)
    assert ran.status == 2 and reason in ran.err and not (tmp_path / "set/marked").exists()


def test_the_manifest_guards_the_marking(mark, key, tmp_path):
    path, text = tmp_path / "set/class-set.json", f"id,1a\n007,{1000 * key['007', '1a']}\n"
    saved = path.read_text(encoding="utf-8")
    draws = json.loads(saved)["questions"][0]["draws"]
    for old, new, reason in (
        ('"version": 1', '"version": 2', "update geonb"),
        ('"students"', '"pupils"', "damaged"),
        ('"Ann"', "5", "damaged"),
        (draws, "0", "no longer gives"),
    ):
        path.write_text(saved.replace(old, new), encoding="utf-8")
        assert reason in mark(text)[0].err
    path.write_text(saved.replace('"unit": "m"', '"unit": "mm"'), encoding="utf-8")
    assert mark(text)[1]["007"]["1a"] == "1"


def test_a_set_of_version_1_still_opens(geonb, tmp_path):
    shutil.copy(Path(__file__).with_name("class-set-1.json"), tmp_path / "class-set.json")
    (tmp_path / "answers.csv").write_text("id,1a\n007,4.6293\n")
    assert "from 1 to 1" in geonb("mark", ".", "answers.csv").out
