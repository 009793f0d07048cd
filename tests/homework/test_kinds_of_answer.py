"""Words, counts, frequencies, masses and US lengths, marked end to end on the chapters' own calculators."""

import math

import pytest

import geonb
from geonb.core import catalogue

CUT = {
    "cut_depth": 7,
    "strut_depths": [1, 3.5, 6],
    "strut_spacing": 3,
    "layers": [{"unit_weight": 18, "cohesion": 35}],
}
CELL = {
    "height": 15,
    "water_height": 13,
    "width": 14.5,
    "unit_weight": 18,
    "saturated_unit_weight": 20,
    "friction_angle": 32,
}
PUMP = {"mass": 20, "uniform_compression_coefficient": 50000, "base_area": 8, "damping_ratio": 0.15}
OMEGA = math.sqrt(50000 * 8 / 20)
HERTZ = OMEGA / (2 * math.pi)
US_WALL = {"retained_height": "12 ft", "layers": [{"unit_weight": "110 pcf", "friction_angle": 30}]}


def marked(calculator, inputs, key, typed):
    return geonb.check(calculator, inputs, {key: typed})[key]


def titles(mark):
    return " / ".join(f"{slip.id} {slip.title}" for slip in mark.slips) if mark.verdict == "slip" else ""


def test_words():
    assert marked("braced_cut", CUT, "envelope", "Stiff-Clay").verdict == "right"
    assert marked("braced_cut", CUT, "envelope", "sand").verdict == "wrong"
    assert marked("braced_cut", CUT, "envelope", 3.6).verdict == "unreadable"


def test_yes_and_no_follow_the_students_own_numbers():
    assert [
        marked("cellular_cofferdam", CELL, "width_ok", typed).verdict for typed in ("Y", True, "perhaps")
    ] == [
        "right",
        "right",
        "unreadable",
    ]
    assert marked("cellular_cofferdam", CELL, "width_ok", "no").verdict in ("wrong", "slip")
    report = geonb.check("cellular_cofferdam", CELL, {"required_width": 31.7, "width_ok": "no"})
    assert report["width_ok"].verdict == "follow_through"


def test_a_count_must_be_exact():
    cap = catalogue.example("pile_cap_design", "twelve").inputs
    bars = geonb.pile_cap_design(**cap).bars_along_x
    for typed, right in ((bars, True), (bars + 1, False), (bars - 0.3, False)):
        mark = geonb.check("pile_cap_design", cap, {"bars_along_x": typed}, "10 %")["bars_along_x"]
        assert (mark.verdict == "right") == right


@pytest.mark.parametrize("typed", [HERTZ, f"{OMEGA:.4g} rad/s", f"{60 * HERTZ:.4g} rpm"])
def test_a_frequency_in_any_unit(typed):
    assert marked("machine_vibration", PUMP, "natural_frequency", typed).verdict == "right"


@pytest.mark.parametrize(
    ("key", "typed", "slip"),
    [
        ("natural_frequency", f"{OMEGA:.4g} Hz", "two-pi"),
        ("natural_circular_frequency", f"{HERTZ:.4g} rad/s", "two-pi"),
        ("natural_frequency", f"{60 * HERTZ:.4g} Hz", "per-minute"),
        ("total_mass", "196.2 tonne", "weight-for-mass"),
    ],
)
def test_slips_of_vibration(key, typed, slip):
    assert slip in titles(marked("machine_vibration", PUMP, key, typed))


def test_a_weight_is_not_read_as_a_mass():
    assert marked("machine_vibration", PUMP, "total_mass", "20000 kg").verdict == "right"
    assert marked("machine_vibration", PUMP, "total_mass", "196.2 kN").verdict == "unreadable"


def test_feet_and_inches():
    inches = round(geonb.cantilever_sheet_pile(**US_WALL).embedment_depth / 0.0254)
    typed = f"{inches // 12}'-{inches % 12}\""
    assert marked("cantilever_sheet_pile", US_WALL, "embedment_depth", typed).verdict == "right"
    mixed = marked("cantilever_sheet_pile", US_WALL, "embedment_depth", f"{inches} ft")
    assert "feet-and-inches" in titles(mixed)


def test_per_metre_against_total():
    assert "per-length-or-total" in titles(marked("braced_cut", CUT, "strut_reactions[2]", "271.2 kN/m"))
    assert "per-length-or-total" in titles(marked("braced_cut", CUT, "strut_loads[2]", "90.41 kN"))
