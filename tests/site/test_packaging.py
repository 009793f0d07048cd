import subprocess
import sys
import zipfile
from email import message_from_bytes
from pathlib import Path

import pytest

from geonb.cli import main
from geonb.cli import site as site_commands

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as archive:
        yield archive


def test_the_wheel_carries_the_book_and_the_web_sources(wheel):
    pages = [f"book/{path.name}" for path in (ROOT / "book").glob("*.md")]
    expected = {f"geonb/site/source/{name}" for name in ("_config.yml", "_toc.yml", *pages)}
    for pattern in ("geonb/site/web/*.*", "geonb/site/notices/*", "geonb/*/style.css"):
        expected |= {path.relative_to(ROOT).as_posix() for path in ROOT.glob(pattern)}
    assert pages
    assert not expected - set(wheel.namelist())


def test_a_plain_install_is_light_and_the_extra_has_the_pins(wheel):
    (name,) = (name for name in wheel.namelist() if name.endswith("/METADATA"))
    requirements = message_from_bytes(wheel.read(name)).get_all("Requires-Dist")
    plain = {item.partition(">")[0] for item in requirements if "extra" not in item}
    assert plain == {"defusedxml", "openpyxl", "pint"}
    pin = next(
        line for line in (ROOT / "requirements.txt").read_text().splitlines() if "jupyter-book" in line
    )
    assert f"{pin}; extra == 'book'" in requirements


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (ROOT / "geonb/site/web/package-lock.json").read_text(encoding="utf-8")


@pytest.mark.parametrize("command", [["serve"], ["lab"], ["pdf"], ["build", "--out", "site"]])
def test_without_the_extra_the_commands_say_what_to_install(command, monkeypatch, capsys):
    monkeypatch.setattr(site_commands, "find_spec", lambda name: None)
    assert main(command) == 1
    assert 'pip install ".[book]"' in capsys.readouterr().err
