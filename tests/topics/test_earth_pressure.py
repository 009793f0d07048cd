import math

import numpy as np
import pytest

import geonb
from geonb.topics.earth_pressure._wedge import Wedge

SAND = {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 30}


@pytest.mark.parametrize("angles", [(30, 20, 0, 0), (34, 15, 10, 8), (38, 10, -15, -10), (25, 0, 20, 25)])
def test_coulombs_formulas_are_the_extremes_of_the_trial_wedges(angles):
    phi, delta, beta, theta = angles
    result = geonb.earth_pressure_coefficients(
        method="coulomb",
        friction_angle=phi,
        wall_friction_angle=delta,
        backfill_slope=beta,
        wall_batter=theta,
    )
    assert Wedge(*angles).critical()[1] == pytest.approx(result.active_coefficient, rel=1e-4)
    pushed = Wedge(-phi, -delta, beta, theta)
    planes = np.linspace(beta + 0.1, 90 + theta - phi - delta - 0.1, 2000)
    assert min(map(pushed.coefficient, planes)) == pytest.approx(result.passive_coefficient, rel=1e-4)


def test_rankine_under_a_slope_is_coulomb_with_the_thrust_along_it():
    rankine = geonb.earth_pressure_coefficients(friction_angle=33, backfill_slope=14)
    coulomb = geonb.earth_pressure_coefficients(
        method="coulomb", friction_angle=33, backfill_slope=14, wall_friction_angle=14
    )
    assert rankine.active_coefficient == pytest.approx(coulomb.active_coefficient)


@pytest.mark.parametrize("cracked", [True, False])
def test_thrust_and_moment_are_the_integrals_of_the_pressure_with_a_buried_tension_zone(cracked):
    layers = [{**SAND, "thickness": 1}, {"unit_weight": 19, "friction_angle": 10, "cohesion": 20}]
    wall = geonb.lateral_earth_pressure(
        wall_height=7, water_depth=2, surcharge=5, layers=layers, tension_crack=cracked
    )
    z = (np.arange(70_000) + 0.5) / 10_000
    water = 9.81 * np.maximum(z - 2, 0)
    stress = 5 + 18 * np.minimum(z, 1) + 19 * np.maximum(z - 1, 0) - water
    root = math.tan(math.radians(40))
    soil = np.where(z < 1, stress / 3, root**2 * stress - 40 * root)
    pressure = (np.maximum(soil, 0) if cracked else soil) + water
    assert wall.crack_depth == 0
    assert wall.thrust == pytest.approx(pressure.mean() * 7, rel=1e-6)
    assert wall.overturning_moment == pytest.approx((pressure * (7 - z)).mean() * 7, rel=1e-6)


def test_undrained_clay_gives_the_total_stress_answer():
    wall = geonb.lateral_earth_pressure(
        wall_height=8, water_depth=0, layers=[{"unit_weight": 20, "cohesion": 15}]
    )
    assert wall.base_pressure == pytest.approx(20 * 8 - 2 * 15)


def test_a_layer_that_starts_at_the_base_is_left_out():
    wall = geonb.lateral_earth_pressure(wall_height="12 ft", layers=[{**SAND, "thickness": "144 in"}, SAND])
    assert len(wall.coefficients) == 1


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"wall_height": -3}, "wall_height"),
        ({"water_depth": -1}, "water_depth"),
        ({"wall_friction_angle": 10}, "wall_friction_angle.*Rankine"),
        (
            {"state": "at_rest", "method": "coulomb", "wall_friction_angle": 10},
            "wall_friction_angle.*at rest",
        ),
        ({"state": "at_rest", "layers": [{**SAND, "ocr": 0.5}]}, "ocr in layer 1"),
        (
            {
                "state": "passive",
                "method": "coulomb",
                "wall_friction_angle": 45,
                "layers": [{**SAND, "friction_angle": 46}],
            },
            "wedge",
        ),
        (
            {"water_depth": 1, "layers": [{**SAND, "saturated_unit_weight": 9}]},
            "saturated_unit_weight in layer 1",
        ),
    ],
)
def test_refusals(change, named):
    with pytest.raises(geonb.InputError, match=named):
        geonb.lateral_earth_pressure(**{"wall_height": 5, "layers": [SAND], **change})


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ({"state": "passive", "method": "coulomb", "wall_friction_angle": 15}, "overstates"),
        ({"layers": [{"unit_weight": 18, "cohesion": 60}]}, "thrust is zero"),
        ({"layers": [{"unit_weight": 18, "cohesion": 60}], "tension_crack": False}, "thrust is negative"),
        ({"state": "at_rest", "layers": [{**SAND, "ocr": 39}]}, "above Rankine's passive"),
        ({"layers": [{**SAND, "ocr": 2}]}, "ocr in layer 1 is not used"),
        ({"layers": [{"unit_weight": 18}]}, "heavy liquid"),
    ],
)
def test_warnings(change, warning):
    (given,) = geonb.lateral_earth_pressure(**{"wall_height": 5, "layers": [SAND], **change}).warnings
    assert warning in given
