"""Verdicts in the two views, and the views outside a page."""

import ipywidgets as w
import pytest

import geonb
from geonb import widgets
from geonb.core import catalogue
from tests.widgets.driver import Driver, live_widgets, open_calculator, open_exercise

WALL = "cantilever_sheet_pile"


@pytest.fixture
def view():
    view = open_calculator(WALL)
    view.click("Check my own problem")
    return view


def test_a_slip_is_named_and_linked_until_the_data_change(view):
    result = geonb.cantilever_sheet_pile(**catalogue.examples(WALL)[0].inputs)
    view.answer("embedment_depth").value = f"{result.embedment_depth:.2f}"
    view.answer("total_length").value = f"{1.3 * (5 + result.embedment_depth):.2f} m"
    view.answer("max_moment").value = "3 kPa"
    view.click("Check my answers")
    keys = ["embedment_depth", "total_length", "max_moment"]
    assert [view.verdict(key) for key in keys] == ["right", "slip", "unreadable"]
    assert (
        'href="cantilever_walls.html#' in view.html() and "first to go wrong: Length of pile" in view.text()
    )
    view.slider("retained_height").value += 1
    assert "data-verdict" not in view.html() and view.answer("max_moment").value == "3 kPa"


def test_only_doubts_about_the_data_are_shown(view):
    view.box("retained_height").value = "7"
    view.box("unit_weight").value = "26"
    assert "outside the usual" in view.text() and "consider an anchor" not in view.text()
    view.click("Show the answers")
    assert "consider an anchor" in view.text()


def test_a_bare_answer_keeps_its_unit_when_the_units_change(view):
    view.answer("embedment_depth").value = "6.39"
    view.choose("geonb-units", "us")
    view.click("Check my answers")
    assert (view.answer("embedment_depth").value, view.verdict("embedment_depth")) == ("6.39 m", "right")


def test_new_numbers_clear_the_answers_and_a_bad_seed_does_not():
    view = open_exercise("cantilever_walls", "first-estimate")
    statement = view.text().partition("deep")[0]
    view.answer("embedment_depth").value = "4"
    view.choose("geonb-seed", "many")
    assert "whole number" in view.text() and view.answer("embedment_depth").value == "4"
    view.click("New numbers")
    assert view.answer("embedment_depth").value == "" and view.part("geonb-seed").widget.value != "1"
    view.choose("geonb-seed", "1")
    assert view.text().startswith(statement)


def test_a_notebook_offers_the_file_but_no_link_or_full_screen():
    view = Driver(widgets.calculator(WALL))
    view.click("Problem file")
    assert f'calculator = "{WALL}"' in view.text() and "This link" not in view.text()
    assert not view.all(w.Button, "geonb-present")


def test_the_book_s_build_makes_no_widgets(monkeypatch):
    monkeypatch.setenv("GEONB_BOOK_BUILD", "1")
    before = live_widgets()
    shown = widgets.calculator(WALL)._repr_html_()
    assert "data-geonb" in shown and "<style" not in shown and live_widgets() == before


def test_an_exercise_takes_values_from_the_working_too():
    saved = {}
    view = open_exercise("cantilever_walls", "free-cantilever", saved)
    view.click("Stuck? Check values from your working")
    view.part("geonb-between").all(w.Text)[0].value = "77"
    view.click("Check")
    assert "data-verdict" in view.part("geonb-between").html() and "Solved" not in view.text()
    assert open_exercise("cantilever_walls", "free-cantilever", saved).html() == view.html()


def test_messages_call_inputs_what_the_form_calls_them(view):
    view.box("saturated_unit_weight").value = "15"
    view.box("retained_height").value = "31"
    assert "Retained height = 31 m" in view.text("geonb-notes")
    view.click("Show the answers")
    assert "_" not in view.text("geonb-notes")
