#!/usr/bin/env python3
"""Set up and run the book. Needs only Python 3.11 or later.

python3 run.py [--port N] [--no-browser]   install, build, serve and open the book
python3 run.py test [PYTEST ARGUMENTS]     install the tools and a browser, and run every check
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)
START_BROWSER = """
from playwright.sync_api import sync_playwright
from geonb.site.chromium import launch
with sync_playwright() as playwright:
    launch(playwright).close()
"""


def succeeds(*command: str | Path, quiet: bool = False) -> bool:
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive", "PIP_NO_INPUT": "1"}
    environment["PATH"] = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    output = subprocess.DEVNULL if quiet else None
    try:
        return not subprocess.call(
            command, cwd=ROOT, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
    except OSError:
        return False


def say(text: str) -> None:
    print(f"== {text}", flush=True)


def install(extras: str) -> None:
    """Make .venv and install the project in it, unless that is done and the pins have not changed."""
    pins = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "requirements.txt"))
    wanted = hashlib.sha256(pins + bytes(ROOT)).hexdigest()
    stamp = VENV / f"installed-{extras}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    if not succeeds(PYTHON, "-m", "pip", "--version", quiet=True):
        say("Making a virtual environment in .venv")
        if not succeeds(sys.executable, "-m", "venv", VENV):
            sys.exit("Could not make .venv. On Debian or Ubuntu, install the package python3-venv first.")
    say("Installing packages (a few minutes, the first time only)")
    if not succeeds(PYTHON, "-m", "pip", "install", "--disable-pip-version-check", "-e", f".[{extras}]"):
        sys.exit("The installation failed: see above. Check the network, and run this again.")
    for done in {stamp, VENV / "installed-book"}:
        done.write_text(wanted)


def install_browser() -> None:
    """Use a Chromium that is there, else Playwright's download, else the system's package."""

    def starts(quiet: bool = True) -> bool:
        return succeeds(PYTHON, "-c", START_BROWSER, quiet=quiet)

    if starts():
        return
    say("Downloading Chromium with Playwright")
    if succeeds(PYTHON, "-m", "playwright", "install", "--only-shell", "chromium") and starts():
        return
    if hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get"):
        say("Installing Chromium with apt")
        succeeds("apt-get", "update", "-qq")
        succeeds(
            "apt-get", "install", "-qq", "-y", "--no-install-recommends", "chromium", "fonts-dejavu-core"
        )
    if not starts(quiet=False):
        sys.exit("The tests need Chromium or Chrome. Put one on PATH, or set GEONB_CHROMIUM to its path.")


def test(pytest_arguments: list[str]) -> int:
    install("book,dev")
    install_browser()
    checks = {
        "ruff check": ["-m", "ruff", "check", "."],
        "ruff format": ["-m", "ruff", "format", "--check", "."],
        "mypy": ["-m", "mypy"],
        # Built here with its progress in view; the browser tests then find it in the cache.
        "book": ["-m", "geonb", "build", "--out", "_build/site"],
        "pytest": ["-m", "pytest", "-q", "-n", "2", "--dist", "loadfile", *pytest_arguments],
    }
    failed = []
    for name, arguments in checks.items():
        say(name)
        if not succeeds(PYTHON, *arguments):
            failed.append(name)
    say(f"Failed: {', '.join(failed)}" if failed else "All checks passed")
    return bool(failed)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"The book needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        return test(arguments[1:])
    if {"-h", "--help"}.intersection(arguments):
        print(__doc__)
        return 0
    if arguments and not arguments[0].startswith("-"):
        sys.exit(f"Unknown command {arguments[0]!r}.\n\n{__doc__}")
    install("book")
    command = [str(PYTHON), "-m", "geonb", "serve", *arguments]
    if os.name == "posix":  # so that stopping this process stops the server
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
