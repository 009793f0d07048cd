import math

import numpy as np
import pytest

import geonb
from geonb.topics.drilled_shafts._tables import BASE_TRENDS, SIDE_TRENDS

SAND = {"unit_weight": 20, "friction_angle": 34, "elastic_modulus": 40000}
BLOWS = {"unit_weight": 20, "friction_angle": 34, "spt_n": 30}
CLAY = {"unit_weight": 19, "cohesion": 120}
ROCK = {
    "method": "reese_oneill",
    "length": 7,
    "diameter": 0.9,
    "rock_strength": 20000,
    "concrete_modulus": 2e7,
    "core_modulus": 2.5e6,
    "rqd": 70,
    "joint_spacing": 0.5,
    "joint_aperture": 0.003,
}


def shaft(*layers, **changes):
    return geonb.drilled_shaft_capacity(**{"length": 12, "diameter": 1, "layers": layers, **changes})


def empirical(*layers, **changes):
    return shaft(*layers, method="reese_oneill", **changes)


def socket(**changes):
    return geonb.rock_socket_capacity(**{**ROCK, **changes})


@pytest.mark.parametrize(
    ("gravel", "beta"),
    [
        (0, lambda z: np.clip(1.5 - 0.244 * z**0.5, 0.25, 1.2)),
        (30, lambda z: np.clip(2 - 0.15 * z**0.75, 0.25, 1.8)),
        (60, lambda z: np.clip(3.4 * np.exp(-0.085 * z), 0.25, 3)),
    ],
)
def test_friction_is_the_integral_through_every_limit(gravel, beta):
    z = np.linspace(0, 45, 90001)
    stress = 20 * z - 9.81 * np.maximum(z - 25, 0)
    exact = math.pi * np.trapezoid(np.minimum(beta(z) * stress, 192), z)
    site = {"length": 45, "water_depth": 25}
    soil = {**BLOWS, "gravel_percent": gravel}
    assert empirical(soil, **site).shaft_resistance == pytest.approx(exact, rel=1e-6)
    assert empirical(soil, **site, slice_thickness=0.25).shaft_resistance == pytest.approx(exact, rel=5e-4)


@pytest.mark.parametrize("trend", [*SIDE_TRENDS.values(), *BASE_TRENDS.values()])
def test_trend_lines_start_at_zero_and_join_up(trend):
    shares = np.array([trend.share(percent) for percent in np.linspace(0, 10, 10001)])
    assert shares[0] == 0
    assert np.abs(np.diff(shares)).max() < 0.01
    assert 0.95 < shares.max() <= 1.01


@pytest.mark.parametrize(
    ("method", "soil", "load"),
    [
        ("chen_kulhawy", CLAY, 2000),
        ("chen_kulhawy", SAND, 6000),
        ("berezantzev", SAND, 6000),
        ("reese_oneill", BLOWS, 2000),
        ("reese_oneill", CLAY, 1800),
    ],
)
def test_the_required_bell_just_carries_the_load(method, soil, load):
    site = {"method": method, "length": 12, "bell_height": 1, "layers": [soil]}
    design = geonb.drilled_shaft_design(**site, working_load=load, concrete_strength=25000)
    check = geonb.drilled_shaft_capacity(
        **site, diameter=design.diameter, bell_diameter=design.required_bell_diameter
    )
    assert design.required_bell_diameter > design.diameter
    assert check.allowable_load == pytest.approx(load)
    assert 0 <= design.bell_diameter - design.required_bell_diameter < 0.1
    assert design.allowable_load >= load


def test_a_light_load_needs_no_bell():
    design = geonb.drilled_shaft_design(working_load=300, concrete_strength=25000, length=12, layers=[CLAY])
    assert design.bell_diameter == design.diameter == pytest.approx(0.8)


def test_a_base_in_clay_has_no_jump_at_three_diameters():
    soft = {**CLAY, "cohesion": 40}
    short, long = (shaft(soft, length=3 + nudge).point_resistance for nudge in (-1e-5, 1e-5))
    assert short == pytest.approx(long, rel=1e-5)


def test_the_mean_below_the_base_counts_only_its_own_kind_of_soil():
    layers = [{**CLAY, "thickness": 12.5}, {**BLOWS, "thickness": 1}, {**CLAY, "cohesion": 60}]
    assert empirical(*layers).unit_point_resistance == pytest.approx(9 * 90)


def test_a_straight_shaft_settles_as_a_pile_does():
    pile = {
        "length": 12,
        "diameter": 1,
        "working_load": 900,
        "shaft_load": 500,
        "pile_modulus": 2e7,
        "soil_modulus": 3e4,
        "poisson_ratio": 0.3,
    }
    straight, belled = (
        geonb.drilled_shaft_settlement(**pile),
        geonb.drilled_shaft_settlement(**pile, bell_diameter=2),
    )
    assert straight._values() == pytest.approx(geonb.pile_settlement(**pile)._values())
    assert belled.point_settlement == pytest.approx(straight.point_settlement / 2)
    assert (belled.shortening, belled.shaft_settlement) == (straight.shortening, straight.shaft_settlement)


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: shaft(CLAY, bell_height=12), "bell_height"),
        (lambda: shaft({**SAND, "elastic_modulus": None}), "elastic_modulus"),
        (lambda: shaft({**SAND, "friction_angle": 22}), "25° to 45°"),
        (lambda: shaft({**SAND, "friction_angle": 42}, method="berezantzev"), "own overburden_factor"),
        (lambda: shaft(SAND, method="berezantzev", length=26), "own overburden_factor"),
        (lambda: shaft({"thickness": 2, "unit_weight": 18}, CLAY), "layer 1 needs"),
        (lambda: shaft(CLAY, settlement=0.01), "reese_oneill"),
        (lambda: empirical(SAND), "spt_n in layer 1"),
        (lambda: empirical({**BLOWS, "gravel_percent": 40}, settlement=0.01), "side_mobilization"),
        (lambda: empirical(BLOWS, slice_thickness=0.001), "slice_thickness"),
        (
            lambda: geonb.drilled_shaft_design(
                working_load=3000, concrete_strength=2e4, length=12, diameter=0.8, layers=[CLAY]
            ),
            "overstressed",
        ),
        (lambda: socket(length=0.5), "influence_factor"),
        (lambda: socket(joint_spacing=0.3), "joint_spacing"),
        (lambda: socket(joint_aperture=0.005), "joint_aperture"),
        (
            lambda: geonb.drilled_shaft_lateral(
                length=8,
                diameter=1,
                unit_weight=18,
                friction_angle=0,
                soil_modulus=3e4,
                pile_modulus=2e7,
                pressure_coefficient=10,
            ),
            "friction_angle",
        ),
    ],
)
def test_refusals(solve, words):
    with pytest.raises(geonb.InputError, match=words):
        solve()


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: shaft(CLAY, bell_diameter=2), "no bell_height"),
        (lambda: shaft({**SAND, "cohesion": 5}), "cohesion is ignored"),
        (lambda: shaft({**CLAY, "cohesion": 15}), "end value"),
        (lambda: shaft(SAND, method="berezantzev", length=4), "first row"),
        (lambda: shaft({**SAND, "thickness": 13}, CLAY), "another kind of soil"),
        (lambda: shaft(SAND, bearing_factor=9), "bearing_factor is not used"),
        (lambda: empirical(BLOWS, diameter=1.5), "diameter is outside"),
        (lambda: empirical(BLOWS, length=32), "length is outside"),
        (lambda: empirical({**BLOWS, "spt_n": 70}), "spt_n is outside"),
        (lambda: socket(), "bond is taken as lost"),
        (lambda: socket(rqd=80, length=5.5), "close to the limit"),
    ],
)
def test_warnings(solve, words):
    assert any(words in warning for warning in solve().warnings)


@pytest.mark.parametrize(("soil", "weaker"), [(CLAY, {"cohesion": 20}), (SAND, {"friction_angle": 26})])
def test_a_weaker_layer_of_the_same_soil_under_the_base_is_named(soil, weaker):
    assert "may punch" in shaft({**soil, "thickness": 13}, {**soil, **weaker}).warnings[0]
    assert not shaft({**soil, "thickness": 15}, {**soil, **weaker}).warnings


def test_a_key_for_the_other_kind_of_soil_is_named():
    assert "adhesion_factor in layer 1 is not used" in shaft({**SAND, "adhesion_factor": 0.5}).warnings[0]
    assert "spt_n in layer 1 is not used" in empirical({**CLAY, "spt_n": 20}).warnings[0]
