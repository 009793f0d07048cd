"""A calculator in real JupyterLab, on a server of the test's own."""

import json
import os
import secrets
import subprocess
import sys
import time
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

import geonb
from geonb.core import catalogue
from geonb.core.kinds import LENGTH

WALL = "cantilever_sheet_pile"
OFFLINE = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]


@pytest.fixture
def notebook_url(tmp_path):
    cell = nbformat.v4.new_code_cell(f"from geonb.notebook import calculator\ncalculator({WALL!r})")
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    nbformat.write(
        nbformat.v4.new_notebook(cells=[cell], metadata={"kernelspec": kernel}), tmp_path / "wall.ipynb"
    )
    token, runtime = secrets.token_hex(), tmp_path / "runtime"
    folders = {f"JUPYTER_{name}_DIR": str(tmp_path / name.lower()) for name in ("CONFIG", "DATA", "RUNTIME")}
    settings = {"JUPYTER_TOKEN": token, "PYTHONPATH": str(Path(geonb.__file__).parents[1]), **folders}
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1", *OFFLINE]
    log = tmp_path / "server.log"
    with log.open("w") as output:
        server = subprocess.Popen(
            command, cwd=tmp_path, env=os.environ | settings, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + 120
        while "is running at" not in log.read_text():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        address = json.loads(next(runtime.glob("jpserver-*.json")).read_text())["url"]
        yield f"{address}lab/tree/wall.ipynb?token={token}"
    finally:
        server.terminate()
        server.wait(60)


def test_a_slider_moves_the_result(notebook_url, context):
    page = context.new_page()
    page.goto(notebook_url)
    page.get_by_text("| Idle").wait_for()
    page.locator(".jp-Notebook .cm-content").first.click()
    page.keyboard.press("Control+Enter")
    card = page.locator(".geonb-calc.jupyter-widgets")
    card.locator(".geonb-input-retained_height [role=slider]").press("ArrowRight")
    expect(card.get_by_role("textbox", name="Retained height")).to_have_value("5.1")
    wall = geonb.cantilever_sheet_pile(**{**catalogue.examples(WALL)[0].inputs, "retained_height": 5.1})
    expect(card.locator("[data-result=embedment_depth] b")).to_have_text(LENGTH.show(wall.embedment_depth))
    expect(card.locator(".geonb-stage")).to_have_css("display", "grid")
