"""The generic form, on a calculator with every sort of input."""

import ipywidgets as w
import pytest

from geonb.core.inputs import count, number
from geonb.core.kinds import LENGTH, PRESSURE, unit_system
from geonb.widgets.ticks import ticks
from tests.widgets.driver import live_widgets


@pytest.fixture
def view(specimen):
    return specimen()


def paste(view, text):
    if not view.all(css="geonb-paste"):
        view.click("Paste a table")
    view.choose("geonb-paste", text)
    view.click("Use this table")


def test_a_box_takes_units_and_may_lie_beyond_the_slider(view):
    view.box("load").value = "500 MN"
    assert view.box("load").value == "500000"
    assert view.slider("load").value == view.slider("load").max
    assert "250000 kN" in view.text("geonb-results")


def test_a_bare_number_is_in_the_unit_shown(view):
    view.choose("geonb-units", "us")
    view.box("load").value = "100"
    view.choose("geonb-units", "si")
    assert view.box("load").value == "444.822"


def test_an_optional_number_is_blank_until_its_slider_moves(view):
    assert view.box("depth").value == "" and "depth" not in view.inputs() and not view.shows("cover")
    view.slider("depth").value = 24
    assert view.inputs()["depth"] == "2.5 m" and view.shows("cover")
    view.box("depth").value = ""
    assert "depth" not in view.inputs()


def test_choices_flags_counts_and_text(view):
    view.click("More inputs")
    for name, value in {"soil": "clay", "capped": False, "bays": "3", "title": '<b>"A"</b>'}.items():
        view.box(name).value = value
    assert (
        view.inputs().items() >= {"soil": "clay", "capped": False, "bays": 3, "title": '<b>"A"</b>'}.items()
    )
    assert "<b>&quot;A" not in view.html()
    view.click("More inputs")
    assert view.shows("title") and not view.shows("spares")
    view.box("soil").value = ""
    assert "soil" not in view.inputs()


def test_hidden_inputs_keep_their_values_but_are_not_sent(view):
    assert not view.shows("adhesion") and not view.shows("grip")
    view.box("method").value = "friction"
    view.box("adhesion").value = "nonsense"
    view.box("grip").value = "12"
    view.box("method").value = "bearing"
    assert "adhesion" not in view.inputs() and "grip" not in view.inputs()["piles"][0]
    assert view.html("geonb-results") and not view.html("geonb-notes")
    view.box("method").value = "friction"
    assert (view.box("adhesion").value, view.box("grip").value) == ("nonsense", "12")


@pytest.mark.parametrize("typed", ["-5", "3 m", "<img src=x>", "9**9**9", ""])
def test_a_refusal_names_the_input_and_loses_nothing(view, typed):
    view.click("Working")
    view.box("load").value = typed
    assert "No result. Load" in view.text("geonb-notes") and "<img" not in view.html()
    assert not view.html("geonb-results") + view.html("geonb-drawing") and "geonb-working" not in view.html()
    assert view.box("load").value == typed and view.all(css="geonb-invalid")
    view.box("load").value = "50"
    assert "25 kN" in view.text("geonb-results") and "geonb-working" in view.html()


def test_an_unexpected_exception_is_shown_in_words(view, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("geonb.core.catalogue.drawing", lambda name: {}["pen"])
        view.box("load").value = "50"
    assert "Something went wrong" in view.text("geonb-notes") and not view.html("geonb-results")
    view.box("load").value = "60"
    assert "30 kN" in view.text("geonb-results")


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("1, 2.5, 3", "1, 2.5, 3"),
        ("1,2,3", "1, 2, 3"),
        ("100 200 300", "100, 200, 300"),
        ("1,5\n2,5\r\n3\n", "1.5, 2.5, 3"),
        ("1\t2\t3", "1, 2, 3"),
        ("1, 2 MN", "1000, 2000"),
        ("1 MN 2 kN", "1000, 2"),
        ("1; x; 3", "1, x, 3"),
    ],
)
def test_number_lists(view, typed, shown):
    view.box("test_loads").value = typed
    assert view.box("test_loads").value == shown


@pytest.mark.parametrize("into", ["test_loads", "settlements"])
@pytest.mark.parametrize("table", ["100\t2\n200\t5\n", "st (cm)\tTest loads\n0.2\t100\n0.5\t200"])
def test_two_lists_pasted_side_by_side(view, into, table):
    view.box(into).value = table
    assert (view.box("test_loads").value, view.box("settlements").value) == ("100, 200", "2, 5")


@pytest.mark.parametrize(
    "table",
    [
        "1\t2\n3\t4,5",
        "1 2\n3 4.5",
        "y,x\n2,1\n4.5,3",
        "Pile\tX (mm)\ty [m]\n1\t1000\t2\n2\t3000\t4.5\n\t\t\n",
        "x;y\ncm;m\n100;2\n300;4,5",
        "mm\tmm\n1000\t2000\n3000\t4500",
    ],
)
def test_pasted_rows(view, table):
    paste(view, table)
    assert view.inputs()["piles"] == [{"x": "1 m", "y": "2 m"}, {"x": "3 m", "y": "4.5 m"}]


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        ("x\tshar\n1\t2", "Did you mean share?"),
        ("1\t2\t3", "only 2 columns"),
        ("x\tx\n1\t2", "Two columns"),
        ("x\ttip\n1\tround", "tip cannot be"),
        ("", "no values"),
        ("1\t2\n" * 501, "limit"),
    ],
    ids=range(6),
)
def test_a_bad_table_changes_nothing(view, table, reason):
    before = view.inputs()
    paste(view, table)
    assert reason in view.text() and view.inputs() == before
    assert view.part("geonb-paste").widget.value == table


def test_a_key_that_holds_a_value_stays_in_sight(view):
    assert not view.shows("share")
    view.click("More properties")
    view.box("share", 1).value = "40"
    view.click("More properties")
    assert view.box("share", 1).value == "40" and not view.shows("tip")


def test_a_grid_of_twenty_has_boxes_and_no_sliders(view):
    view.click("Make a grid")
    for name, value in {"count_x": "5", "count_y": "4", "spacing_y": "1", "centre_x": "0"}.items():
        view.box(name).value = value
    view.click("Use this grid")
    piles = view.inputs()["piles"]
    assert (len(piles), piles[0], piles[-1]) == (20, {"x": "-4 m", "y": "-1.5 m"}, {"x": "4 m", "y": "1.5 m"})
    assert not view.part("geonb-input-piles").all(w.IntSlider)
    view.click("Remove pile 1")
    assert view.inputs()["piles"] == piles[1:]


def test_a_long_table_is_solved_whole_and_shown_in_pages(view):
    paste(view, "".join(f"{n}\t0\n" for n in range(60)))
    assert "10 kN" in view.text("geonb-results") and len(view.all(css="geonb-row")) == 40
    view.click("Show more of the 60")
    assert len(view.all(css="geonb-row")) == 60


def test_optional_rows_come_and_go(view):
    view.click("More inputs")
    view.click("Add spare")
    assert len(view.inputs()["spares"]) == 1 and view.html("geonb-results")
    view.click("Remove spare 1")
    assert "spares" not in view.inputs()


def test_use_leaves_no_widgets_behind(view):
    slider, before = view.slider("load"), live_widgets()
    for move in range(1000):
        slider.value = move % slider.max
    for _ in range(3):
        view.click("Add pile")
        view.click("Remove pile 3")
        view.choose("geonb-units", "us")
        view.choose("geonb-preset", "pair")
    assert live_widgets() == before


def test_sliders_stop_at_round_numbers_within_bounds():
    height = number(LENGTH, "H", "", above=0, slider=(0, 12))
    assert ticks(height)[:3] == [0.1, 0.2, 0.3]
    with unit_system("us"):
        assert [LENGTH.number(stop, 9) for stop in ticks(height)[:3]] == ["0.5", "1", "1.5"]
    wide = ticks(number(PRESSURE, "E", "", slider=(10, 1e5)))
    assert wide[len(wide) // 2] == 1000
    assert ticks(count("n", "", slider=(1, 4))) == [1, 2, 3, 4]
