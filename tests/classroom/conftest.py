import csv
from typing import NamedTuple

import pytest

from geonb.cli import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def geonb(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        return Ran(main(list(map(str, arguments))), *capsys.readouterr())

    return run


@pytest.fixture
def rows(tmp_path):
    def read(name):
        with (tmp_path / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return read


@pytest.fixture
def files(tmp_path):
    def read(name):
        root = tmp_path / name
        return {
            path.relative_to(root).as_posix(): path.read_bytes() for path in root.rglob("*") if path.is_file()
        }

    return read
