import io
import json
import random

import pytest

from geonb.cli import main
from geonb.cli.problem_file import MAX_BYTES
from geonb.core import catalogue

WALL = """calculator = "lateral_earth_pressure"

[inputs]
wall_height = "6 m"
tension_crack = true
layers = [{ unit_weight = "18 kN/m³", friction_angle = "30°" }]
"""


@pytest.fixture
def run(tmp_path, capsys):
    def run(command, *contents, options=("--json",)):
        paths = [tmp_path / f"{n}.toml" for n in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        status = main([command, *map(str, paths), *options])
        printed = capsys.readouterr()
        if "--json" in options:
            return status, [json.loads(line) for line in printed.out.splitlines()]
        return status, printed

    return run


def test_solve_prints_a_line_for_each_file_and_goes_on_after_a_refusal(run):
    status, (refused, solved) = run("solve", WALL.replace("30°", "300°"), WALL)
    assert status == 2
    assert refused.keys() == {"file", "error"}
    assert "friction_angle" in refused["error"]
    assert solved["calculator"] == "lateral_earth_pressure"
    assert solved["results"]["thrust"] == {"value": pytest.approx(108), "unit": "kN/m"}
    assert solved["results"]["coefficients"] == {"value": [pytest.approx(1 / 3)], "unit": ""}
    assert solved["warnings"] == []


def test_solve_for_a_reader(run):
    status, printed = run("solve", WALL, options=())
    assert status == 0
    assert "108 kN/m" in printed.out
    assert "Working" in printed.out
    assert "7.4 kip/ft" in run("solve", WALL, options=("--units", "US"))[1].out
    assert "the file is empty" in run("solve", "", options=())[1].err


def test_standard_input_and_a_missing_file(monkeypatch, capsys, tmp_path):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(WALL.encode())))
    assert main(["solve", str(tmp_path / "none.toml"), str(tmp_path), "-"]) == 2
    printed = capsys.readouterr()
    assert printed.err.count("cannot be read") == 2
    assert "108 kN/m" in printed.out


AS_SAVED = {
    **{
        name: WALL.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "remarks in a code page": "# стена\ntitle = 'стена'\n".encode("cp1251") + WALL.encode("cp1252"),
    "crlf": WALL.replace("\n", "\r\n"),
    "cr": WALL.replace("\n", "\r"),
    "capitals": WALL.upper(),
    "curly quotes": WALL.replace('"6 m"', "“6 m”").replace('"30°"', "‘30°’"),
    "hard spaces": WALL.replace(" ", "\u00a0"),
    "decimal comma": WALL.replace("6 m", "6,0 m"),
    "fenced": f"```toml\n{WALL}```\n",
    "versioned": f'format = 1\ntitle = "Sheet 2"\n{WALL}',
}


@pytest.mark.parametrize("form", AS_SAVED)
def test_files_as_people_save_them(run, form):
    status, (clean, other) = run("solve", WALL, AS_SAVED[form])
    assert status == 0, other
    assert other["results"] == clean["results"]


REFUSED = {
    "line 4, 'wall_height = 6 m': put the value in quotes, as in \"6 m\"": WALL.replace('"6 m"', "6 m"),
    'as in "30 deg"': WALL.replace('"30°"', "30 deg"),
    'as in "6,5"': WALL.replace('"6 m"', "6,5"),
    "needs its own quotes": WALL + "depths = [1 m, 2 m]",
    "quotation mark is missing": WALL.replace('"6 m"', '"6 m'),
    "value is missing": WALL.replace('"6 m"', ""),
    "given twice": WALL + "wall_height = 5\n",
    "write name = value": WALL.replace("wall_height =", "wall height:"),
    "ends too soon": WALL.replace("}]", "}"),
    "Did you mean inputs": WALL.replace("[inputs]", "[input]"),
    "belongs under the line [inputs]": WALL.replace("[inputs]", ""),
    "calculator is missing": WALL.partition("\n")[2],
    "[inputs] is missing": WALL.partition("\n")[0],
    "Did you mean lateral_earth_pressure": WALL.replace("lateral", "latteral"),
    "update geonb": "format = 2\n" + WALL,
    "unknown encoding": WALL.replace("6 m", "6 м").replace("³", "3").encode("cp1251"),
    "not plain text": b"PK\x03\x04",
    "larger than": b"#" * (MAX_BYTES + 1),
    "too deep": "a = " + "[" * 5000,
    "number too long": "a = " + "1" * 5000,
}


@pytest.mark.parametrize("reason", REFUSED)
def test_a_bad_file_is_refused_with_the_reason(run, reason):
    status, (line,) = run("solve", REFUSED[reason])
    assert status == 2
    assert reason in line["error"]


def test_a_damaged_file_is_marked_or_refused(run):
    draw = random.Random(5)
    files = []
    for _ in range(400):
        data = bytearray((WALL + "[answers]\nthrust = 108\ncoefficients = [0.33]\n").encode())
        for _ in range(draw.randint(1, 3)):
            at = draw.randrange(len(data))
            data[at : at + draw.randint(0, 6)] = draw.choices(
                b"\"'[]{}=,.\n#\\ 09e-\0\xff", k=draw.randint(0, 2)
            )
        files.append(bytes(data))
    _, lines = run("check", *files)
    assert len(lines) == len(files)
    assert {"answers" in line for line in lines} == {"error" in line for line in lines} == {True, False}


def test_check(run):
    right, slipped = (f'{WALL}[answers]\nthrust = "{value} kN/m"\n' for value in (108, 972))
    assert run("check", right)[0] == 0
    status, (_, line) = run("check", right, slipped)
    assert status == 1
    assert line["answers"]["thrust"]["verdict"] == "slip"
    assert line["first_wrong"] == "thrust"
    assert "The first to go wrong is thrust" in run("check", slipped, options=())[1].out
    status, (line, _) = run("check", WALL, slipped)
    assert status == 2
    assert "no answers" in line["error"]


def test_the_files_tolerance_stands_anywhere(run):
    near = f"{WALL}[answers]\nthrust = 112.3\n"
    assert run("check", near)[0] == 1
    assert run("check", "tolerance = 0.05\n" + near, near + 'tolerance = "5 %"')[0] == 0


def test_list(capsys):
    assert main(["list", "earth_pressure"]) == 0
    assert "lateral_earth_pressure" in capsys.readouterr().out
    assert main(["list", "cantilever_sheet_pile"]) == 0
    printed = capsys.readouterr().out
    assert all(
        name in printed for name in ("retained_height", "friction_angle", "max_moment", "a3", "arm[n]")
    )
    assert main(["list", "cantilever_sheet_pyle"]) == main(["list", "--example"]) == 2
    assert "Did you mean cantilever_sheet_pile" in capsys.readouterr().err


def test_list_names_every_calculator(capsys):
    assert main(["list"]) == 0
    assert set(catalogue.calculator_names()) <= set(capsys.readouterr().out.split())


@pytest.mark.parametrize("chapter", catalogue.chapter_names())
def test_each_calculator_is_described_and_its_example_file_solves(run, capsys, chapter):
    for name in catalogue.calculator_names(chapter):
        assert main(["list", name]) == 0
        assert "$" not in capsys.readouterr().out
        assert main(["list", name, "--example"]) == 0
        status, (line,) = run("solve", capsys.readouterr().out)
        assert status == 0, line
        result = catalogue.calculator(name).solve(catalogue.examples(name)[0].inputs)
        for key, value in result._values().items():
            assert line["results"][key]["value"] == pytest.approx(value)
