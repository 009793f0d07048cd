import math

import numpy as np
import pytest
from scipy.integrate import quad

import geonb

SAND = {"saturated_unit_weight": 20, "friction_angle": 30}
SITE = {"grip_length": 12, "width": 6, "length": 10, "water_depth": 0, "layers": [SAND]}
WELL = {**SITE, "vertical_load": 18000, "horizontal_load": 2000, "moment": 30000}
BOTH = pytest.mark.parametrize("method", [geonb.well_ultimate_resistance, geonb.well_elastic])


def ultimate(**changes):
    return geonb.well_ultimate_resistance(**{**WELL, **changes})


def combined(*loads):
    return geonb.well_ultimate_resistance(**SITE, loads=[{"kind": "dead", "vertical": 20000}, *loads])


@pytest.mark.parametrize("depth", [2.4, 7, 12, 25])
def test_the_exact_moments_are_the_integrals_of_the_assumed_stresses(depth):
    well = ultimate(grip_length=depth, coefficients="exact")
    k = 10.19 * (well.passive_coefficient - well.active_coefficient)
    z = np.linspace(0, depth, 30001)
    pressure = np.minimum(k * z, 5 * k * (0.8 * depth - z))
    assert well.side_moment == pytest.approx(10 * np.trapezoid(pressure * (0.8 * depth - z), z))
    assert well.friction_moment == pytest.approx(
        10 * np.trapezoid(abs(pressure), z) * math.sin(math.pi / 9) * 3
    )
    radius = math.hypot(3, 0.2 * depth)
    normal = quad(lambda x: 18000 / 6 * math.sqrt(1 - (x / radius) ** 2), -3, 3)[0]
    assert well.base_moment == pytest.approx(normal * radius * math.tan(math.pi / 6))


def test_the_elastic_pressures_balance_the_loads():
    well = geonb.well_elastic(**WELL, subgrade_ratio=0.7)
    friction = well.side_reaction * math.tan(math.pi / 9)
    assert (well.max_base_pressure + well.min_base_pressure) / 2 * 60 + friction == pytest.approx(18000)
    base_moment = (well.max_base_pressure - well.min_base_pressure) / 2 * 10 * 6**2 / 6
    assert base_moment + well.side_reaction * 6 + friction * 3 == pytest.approx(30000 + 2000 * 12)


@BOTH
def test_reversing_the_loads_changes_nothing(method):
    reverse = method(**{**WELL, "horizontal_load": -2000, "moment": -30000})
    assert reverse._values() == method(**WELL)._values()


def test_a_combination_is_its_factored_loads():
    well = combined(
        {"kind": "buoyancy", "vertical": -7000},
        {"kind": "live", "vertical": 1000, "horizontal": 300, "height": 18},
        {"kind": "live", "vertical": 600, "moment": 900},
        {"kind": "earth_pressure", "horizontal": 500, "height": 2},
    )
    alone = ultimate(
        vertical_load=22000 - 7000 + 1.4 * 1600, horizontal_load=1.4 * 800, moment=1.4 * (5400 + 900 + 1000)
    )
    assert well.governing_combination == 4
    assert well.resisting_moment == pytest.approx(alone.resisting_moment)
    assert well.utilization == pytest.approx(alone.utilization)
    assert well.base_pressure == pytest.approx((22000 + 1.6 * 1600) / 60)


def test_of_wind_and_earthquake_the_higher_utilisation_is_kept_and_not_the_larger_moment():
    wind = {"kind": "wind", "horizontal": 1000, "height": 10}
    quake = {"kind": "seismic", "horizontal": 980, "height": 10, "vertical": -6000}
    assert combined(wind).applied_moment > combined(quake).applied_moment
    assert combined(wind, quake).combination_utilizations == combined(quake).combination_utilizations


def test_a_base_on_a_boundary_takes_the_lower_layer():
    well = ultimate(layers=[{**SAND, "thickness": 12}, {**SAND, "friction_angle": 38}])
    assert well.side_moment == pytest.approx(ultimate().side_moment)
    assert well.base_moment == pytest.approx(0.56 * 18000 * 6 * math.tan(math.radians(38)))


def test_clay_well_below_the_base_does_not_matter():
    well = ultimate(layers=[{**SAND, "thickness": 20}, {"unit_weight": 19, "cohesion": 50}])
    assert well._values() == ultimate()._values()
    assert not well.warnings


@BOTH
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"layers": [{**SAND, "thickness": 12}, {"unit_weight": 19, "cohesion": 50}]},
            "layer 2.*cohesionless",
        ),
        ({"vertical_load": 0}, "vertical_load.*floats"),
        ({"width": None}, "diameter or width"),
        ({"grip_length": 0}, "grip_length"),
        ({"wall_friction_angle": 31}, "cannot exceed"),
        ({"layers": [{**SAND, "friction_angle": 48}], "wall_friction_angle": 42}, "below 90"),
    ],
)
def test_refusals(method, changes, words):
    with pytest.raises(geonb.InputError, match=words):
        method(**{**WELL, **changes})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"loads": [{"kind": "dead", "vertical": 9000}]}, "alternatives"),
        ({"vertical_load": None}, "vertical_load or loads"),
        ({"vertical_load": None, "loads": [{"kind": "snow"}]}, "kind in load 1"),
    ],
)
def test_refusals_of_loads(changes, words):
    with pytest.raises(geonb.InputError, match=words):
        ultimate(**changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"water_depth": None}, "taken as dry"),
        ({"layers": [{**SAND, "cohesion": 5}]}, "cohesion of layer 1 is ignored"),
        ({"layers": [{**SAND, "thickness": 4}, SAND]}, "one soil"),
        ({"grip_length": 18}, "outside the code's table"),
        ({"width": None, "diameter": 8}, "length is not used"),
    ],
)
def test_warnings(changes, words):
    (warning,) = ultimate(**changes).warnings
    assert words in warning


def test_a_lifting_base_warns():
    assert "lifts" in geonb.well_elastic(**{**WELL, "vertical_load": 4000}).warnings[0]


def test_the_checker_accepts_the_friction_factor_to_two_figures():
    answers = {"friction_factor": 0.18, "friction_moment": ultimate().friction_moment * 0.18 / 0.183}
    for coefficients in ("rounded", "exact"):
        report = geonb.check("well_ultimate_resistance", {**WELL, "coefficients": coefficients}, answers)
        assert {mark.verdict for mark in report.values()} == {"right"}


def test_a_well_that_hangs_on_its_side_friction_is_refused():
    friction = geonb.well_elastic(**WELL).side_reaction * math.tan(math.radians(20))
    with pytest.raises(geonb.InputError, match=r"vertical_load .* no load reaches the base"):
        geonb.well_elastic(**{**WELL, "vertical_load": 0.99 * friction})
    barely = geonb.well_elastic(**{**WELL, "vertical_load": 1.01 * friction})
    assert barely.min_horizontal_load < barely.max_horizontal_load
    assert barely.max_base_pressure > 0


@pytest.mark.parametrize("share", [0.99, 1.01, -1.01])
def test_a_force_that_slides_the_well_warns_though_its_moment_is_cancelled(share):
    usual = ultimate()
    k = 10.19 * (usual.passive_coefficient - usual.active_coefficient)
    most = k * 10 * 12**2 / 2 + 18000 * math.tan(math.pi / 6)
    well = ultimate(horizontal_load=share * most, moment=-share * most * 0.8 * 12)
    assert well.moment_ok
    assert any("would slide" in warning for warning in well.warnings) == (abs(share) > 1)
