"""Struts are a list of numbers to the library, and rows in the form."""

import ipywidgets as w
import pytest

from tests.widgets.driver import open_calculator


@pytest.fixture
def cut():
    return open_calculator("braced_cut")


def depths(view):
    return [float(str(depth).removesuffix(" m")) for depth in view.inputs()["strut_depths"]]


def test_a_strut_is_added_in_the_widest_gap_moved_and_removed(cut):
    cut.box("depth", 1).value = "3"
    cut.click("Add strut")
    assert depths(cut) == [1, 3, 4.5, 6]
    before = cut.html("geonb-results")
    cut.slider("depth", 2).value += 1
    assert depths(cut) == [1, 3, 4.6, 6]
    assert cut.html("geonb-results") not in ("", before)
    cut.click("Remove strut 2")
    assert depths(open_calculator("braced_cut", state=cut.link())) == [1, 4.6, 6]


@pytest.mark.parametrize("typed", ["", "deep", "-1", "3 kPa"])
def test_a_bad_strut_is_named_and_a_link_keeps_the_others(cut, typed):
    cut.box("depth", 1).value = typed
    linked = open_calculator("braced_cut", state=cut.link())
    for view in (cut, linked):
        assert "(value 2)" in view.text("geonb-notes")
        assert [view.box("depth", row).value for row in range(3)] == ["1", typed, "6"]


def test_one_strut_is_refused_until_another_is_added(cut):
    cut.click("Remove strut 3")
    cut.click("Remove strut 2")
    assert "at least two" in cut.text("geonb-notes")
    cut.click("Add strut")
    assert depths(cut) == [1, 2.5]


def test_struts_can_be_pasted_in_other_units(cut):
    struts = cut.part("geonb-input-strut_depths")
    struts.click("Paste a table")
    struts.all(w.Textarea)[0].value = "Depth (mm)\n500\n2500\n5500"
    struts.click("Use this table")
    assert depths(cut) == [0.5, 2.5, 5.5]
