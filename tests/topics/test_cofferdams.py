"""The mechanics of the cellular cofferdam, against independent integration."""

import math
import random

import pytest
from scipy.integrate import quad

import geonb
from geonb.core import catalogue
from geonb.homework.checking import check_answers

CELL = {
    "height": 15,
    "water_height": 14,
    "unit_weight": 18,
    "submerged_unit_weight": 10,
    "friction_angle": 32,
}


def solve(**changes):
    return geonb.cellular_cofferdam(**CELL | changes)


def random_cells():
    chance = random.Random(4)
    for _ in range(30):
        line = chance.choice(
            [{"saturation_slope": chance.uniform(0.5, 4)}, {"saturation_depth": chance.uniform(0, 15)}]
        )
        yield line | {
            "inner_water_height": chance.choice([0, chance.uniform(0, 12)]),
            "overburden_depth": chance.uniform(0, 6),
            "berm_height": chance.uniform(0, 3),
            "interlock_pressure": chance.choice(["tva", "full_depth"]),
            "width": chance.uniform(6, 40),
        }


def integral(function, end):
    return quad(function, 0, end, points=[end * n / 40 for n in range(1, 40)], limit=400)[0]


@pytest.mark.parametrize("cell", list(random_cells()))
def test_weight_and_resistances_are_the_integrals_of_the_stresses(cell):
    dam, inner = solve(**cell), cell["inner_water_height"]

    def line_depth(x):
        return min(
            cell["saturation_depth"] if "saturation_depth" in cell else 1 + x / cell["saturation_slope"],
            15 - inner,
        )

    def stress(z, x=cell["width"] / 2):
        return 18 * z - 8 * max(z - line_depth(x), 0)

    peak = 11.25 if cell["interlock_pressure"] == "tva" else 15

    def pressure(z):
        if z > peak:
            return pressure(peak) * (15 - z) / (15 - peak)
        water = max(z - line_depth(cell["width"] / 2), 0) - max(z - 15 + inner, 0)
        return math.tan(math.radians(29)) ** 2 * stress(z) + 9.81 * water

    friction = math.tan(math.radians(32))
    assert dam.cell_weight == pytest.approx(integral(lambda x: stress(15, x), cell["width"]))
    assert dam.fill_shear_resistance == pytest.approx(integral(stress, 15) * friction / (1 + 2 * friction**2))
    assert dam.interlock_thrust == pytest.approx(integral(pressure, 15))
    assert dam.max_cell_pressure == pytest.approx(pressure(peak))


@pytest.mark.parametrize("mode", ["sliding", "overturning", "heel", "shear"])
def test_each_width_gives_just_the_factor_wanted(mode):
    for cell in random_cells():
        width = getattr(solve(**cell), f"{mode}_width")
        at_that_width = solve(**cell | {"width": width})
        assert getattr(at_that_width, f"{mode}_safety_factor") == pytest.approx(1.25)


def test_the_required_width_passes_without_a_warning():
    dam = solve()
    assert dam.width_ok
    assert dam.warnings == ()


def test_a_large_berm_needs_no_width_against_sliding():
    assert solve(berm_height=10).sliding_width == 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"water_height": 16}, "overtopped"),
        ({"inner_water_height": 14}, "inner_water_height"),
        ({"overburden_depth": 14.5}, "overburden_depth"),
        ({"berm_height": 16}, "berm_height"),
        ({"saturation_depth": 16}, "saturation_depth"),
        ({"saturation_slope": 0}, "saturation_slope"),
        ({"friction_angle": 0}, "granular"),
        ({"submerged_unit_weight": None, "saturated_unit_weight": 9}, "saturated_unit_weight .* float"),
        ({"submerged_unit_weight": 20}, "heavier under water"),
        ({"saturated_unit_weight": 20}, "alternatives"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(geonb.InputError, match=words):
        solve(**changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"width": 10}, "middle third"),
        ({"width": 14}, "below 1.25 against slip at the heel"),
        ({"radius": 14, "interlock_strength": 2000}, "bursting"),
        ({"wall_friction_coefficient": 0.68}, "above tan φ"),
        ({"saturation_depth": 14, "inner_water_height": 3}, "taken at that level"),
        ({"soil_friction_angle": 28}, "not used"),
    ],
)
def test_warnings(changes, words):
    assert any(words in warning for warning in solve(**changes).warnings)


def test_the_shear_factor_used_on_the_interlocks_is_named():
    dam = geonb.cellular_cofferdam(**catalogue.example("cellular_cofferdam", "diaphragm").inputs)
    answers = {"fill_shear_resistance": "47.63 kip/ft", "shear_safety_factor": 1.64, "max_radius": "45 ft"}
    assert [slip.id for slip in check_answers(dam, answers)["max_radius"].slips][-1:] == [
        "shear-factor-on-interlocks"
    ]
