"""What earlier releases promised still holds. Links and progress are in tests/widgets/test_stored.py."""

import json

import pytest

from geonb import cli
from geonb.homework.variants import variant
from tools.record_release import FOLDER, promises


def test_every_public_name_and_every_seed_is_kept():
    records = sorted(FOLDER.glob("*.json"))
    assert records
    current = set(promises())
    for record in records:
        assert [line for line in json.loads(record.read_text(encoding="utf-8")) if line not in current] == []


def test_a_seed_gives_the_problem_that_it_gave():
    statement = variant("cantilever_walls", "into-clay", 1).statement
    assert all(value in statement for value in ("58 kPa", "4.75 m", "17 kN/m³", "33°"))


def test_a_problem_file_is_solved_and_checked(capsys):
    file = str(FOLDER / "wall-0.1.0.toml")
    assert cli.main(["solve", file, "--json"]) == 0
    depth = json.loads(capsys.readouterr().out)["results"]["embedment_depth"]
    assert depth == {"value": pytest.approx(5.021, abs=1e-3), "unit": "m"}
    assert cli.main(["check", file, "--json"]) == 1
    answers = json.loads(capsys.readouterr().out)["answers"]
    assert {key: answer["verdict"] for key, answer in answers.items()} == {
        "resultant_force": "right",
        "z_bar": "slip",
    }
