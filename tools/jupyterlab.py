"""A JupyterLab of one's own, offline and on loopback, for tests and benchmarks."""

import json
import os
import secrets
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import BrowserContext, Page

from geonb.site.pages import KERNEL

_OFFLINE = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]


@contextmanager
def lab_notebook(folder: Path, code: str) -> Iterator[str]:
    """Serve a notebook of one cell from an empty folder, and give its address."""
    notebook = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell(code)], metadata={"kernelspec": KERNEL}
    )
    nbformat.write(notebook, folder / "cell.ipynb")
    token, log = secrets.token_hex(), folder / "server.log"
    folders = {f"JUPYTER_{name}_DIR": str(folder / name.lower()) for name in ("CONFIG", "DATA", "RUNTIME")}
    settings = {"JUPYTER_TOKEN": token, "PYTHONPATH": str(Path(__file__).parents[1]), **folders}
    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        *_OFFLINE,
    ]
    with log.open("w") as output:
        server = subprocess.Popen(
            command, cwd=folder, env=os.environ | settings, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + 120
        while "is running at" not in log.read_text():
            if server.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"JupyterLab did not start:\n{log.read_text()}")
            time.sleep(0.2)
        address = json.loads(next((folder / "runtime").glob("jpserver-*.json")).read_text())["url"]
        yield f"{address}lab/tree/cell.ipynb?token={token}"
    finally:
        server.terminate()
        server.wait(60)


def run_first_cell(context: BrowserContext, address: str) -> Page:
    page = context.new_page()
    page.goto(address)
    page.get_by_text("| Idle").wait_for()
    page.locator(".jp-Notebook .cm-content").first.click()
    page.keyboard.press("Control+Enter")
    return page
