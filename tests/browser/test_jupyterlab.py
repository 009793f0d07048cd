"""A calculator in real JupyterLab, on a server of the test's own."""

import pytest
from playwright.sync_api import expect

import geonb
from geonb.core import catalogue
from geonb.core.kinds import LENGTH
from tools.jupyterlab import lab_notebook, run_first_cell

WALL = "cantilever_sheet_pile"


@pytest.fixture
def notebook_url(tmp_path):
    with lab_notebook(tmp_path, f"from geonb.notebook import calculator\ncalculator({WALL!r})") as address:
        yield address


def test_a_slider_moves_the_result(notebook_url, context):
    page = run_first_cell(context, notebook_url)
    card = page.locator(".geonb-calc.jupyter-widgets")
    card.locator(".geonb-input-retained_height [role=slider]").press("ArrowRight")
    expect(card.get_by_role("textbox", name="Retained height")).to_have_value("5.1")
    wall = geonb.cantilever_sheet_pile(**{**catalogue.examples(WALL)[0].inputs, "retained_height": 5.1})
    expect(card.locator("[data-result=embedment_depth] b")).to_have_text(LENGTH.show(wall.embedment_depth))
    expect(card.locator(".geonb-stage")).to_have_css("display", "grid")
