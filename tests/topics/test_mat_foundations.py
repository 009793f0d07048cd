import math

import pytest
from scipy.integrate import dblquad

import geonb

CLAY = {"unit_weight": 17, "saturated_unit_weight": 19, "cohesion": 20}
SAND = {"unit_weight": 18, "spt_n": 15}
SOFT = {"thickness": 4, "unit_weight": 18, "compression_index": 0.3, "void_ratio": 1.0}
MAT = {"width": 12, "length": 20, "foundation_depth": 2, "load": 30000}


def settle(clay=SOFT, **changes):
    return geonb.mat_settlement(**{**MAT, "layers": [{"thickness": 5, "unit_weight": 18}, clay], **changes})


def bear(*layers, **changes):
    return geonb.mat_bearing_capacity(**{**MAT, "layers": layers, **changes})


@pytest.mark.parametrize(("x", "y"), [(0, 0), (6, 10), (6, 0), (2, -3), (-9, 4), (11, 15)])
def test_the_factor_is_the_sum_of_point_loads(x, y):
    result = geonb.mat_stress_increase(width=12, length=20, pressure=1, x=x, y=y, depths=[3, 15])
    for z, factor in zip([3, 15], result.influence_factors, strict=True):
        summed, _ = dblquad(
            lambda v, u, z=z: 1.5 * z**3 / math.pi / ((u - x) ** 2 + (v - y) ** 2 + z**2) ** 2.5,
            -6,
            6,
            -10,
            10,
        )
        assert factor == pytest.approx(summed, rel=1e-6)
        assert result._influence.at(z, 12, 20) == pytest.approx(summed, rel=1e-6)


@pytest.mark.parametrize(("x", "y", "factor"), [(0, 0, 1), (1, 1, 1), (6, 0, 0.5), (6, 10, 0.25), (7, 0, 0)])
def test_the_stress_at_the_base_is_the_pressure_there(x, y, factor):
    result = geonb.mat_stress_increase(width=12, length=20, pressure=1, x=x, y=y, depths=0)
    assert result.influence_factors == pytest.approx([factor])


@pytest.mark.parametrize("water", [None, 0, 1, 3, 30])
def test_the_two_depths_do_what_they_promise(water):
    layers = [{**CLAY, "thickness": 2.5, "unit_weight": 15}, CLAY]
    first = bear(*layers, water_depth=water)
    safe = bear(*layers, water_depth=water, foundation_depth=first.required_depth)
    floating = bear(*layers, water_depth=water, foundation_depth=first.compensated_depth)
    assert safe.bearing_safety_factor == pytest.approx(3)
    assert safe.adequate and not first.adequate
    assert floating.net_pressure == pytest.approx(0, abs=1e-9)
    assert floating.bearing_safety_factor is None


def test_the_allowable_load_gives_the_allowable_settlement():
    assert bear(SAND, load=bear(SAND).allowable_load).settlement == pytest.approx(0.025)


def test_turning_the_mat_changes_nothing():
    for soil in (CLAY, SAND):
        assert bear(soil, width=20, length=12)._values() == pytest.approx(bear(soil)._values())
    turned = settle(width=20, length=12, x=3, y=-2)
    assert turned.total_settlement == pytest.approx(settle(x=2, y=3).total_settlement)


def test_sublayers_are_the_same_as_splitting_the_clay():
    halves = [{"thickness": 5, "unit_weight": 18}, *[{**SOFT, "thickness": 2}] * 2]
    assert settle(layers=halves).layer_settlements == pytest.approx(settle(sublayers=2).layer_settlements)


def test_settlement_is_continuous_in_the_preconsolidation_pressure():
    plain = settle()
    (initial,), (added,) = plain.initial_stresses, plain.stress_increases
    for limit, share in ((initial, 1), (initial + added, 0.2)):
        for nudge in (-1e-6, 1e-6):
            result = settle({**SOFT, "preconsolidation_pressure": limit + nudge})
            assert result.primary_settlement == pytest.approx(share * plain.primary_settlement)


def test_a_floating_mat_neither_settles_nor_creeps():
    result = settle(
        {**SOFT, "secondary_compression_index": 0.02}, load=5000, primary_time="1 year", total_time="9 year"
    )
    assert result.total_settlement == 0


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: bear(SAND, method="clay"), "undrained cohesion"),
        (lambda: bear(SAND, spt_n=[0, 0]), "spt_n is 0"),
        (lambda: bear(CLAY, foundation_depth=-1), "foundation_depth"),
        (lambda: settle({**SOFT, "void_ratio": None}), "void_ratio in layer 2"),
        (lambda: settle({**SOFT, "thickness": None}), "thickness in layer 2"),
        (lambda: settle({**SOFT, "void_ratio": 0.05}), "fall to zero"),
        (lambda: settle({**SOFT, "ocr": 2, "preconsolidation_pressure": 200}), "alternatives"),
        (lambda: settle(stress_method="two_to_one", location="corner"), "two_to_one"),
        (lambda: settle(location="corner", x=1), "alternatives"),
        (lambda: settle(net_pressure=50), "alternatives"),
        (lambda: settle(total_time="5 year"), "both or neither"),
        (lambda: settle(layers=[SOFT] * 5, sublayers=50), "limit is 200"),
    ],
)
def test_refusals(solve, words):
    with pytest.raises(geonb.InputError, match=words):
        solve()


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: bear(CLAY, load=5000), "flotation"),
        (lambda: bear(SAND, foundation_depth=13), "not a shallow"),
        (lambda: bear({**SAND, "thickness": 6}, CLAY), "Layer 2 lies within"),
        (lambda: bear({**CLAY, "thickness": 6}, {**CLAY, "cohesion": 10}), "Layer 2 lies within"),
        (lambda: bear({**CLAY, "thickness": 3}, {**CLAY, "cohesion": 50}), "required_depth keeps"),
        (lambda: bear(CLAY, spt_n=10), "spt_n is not used"),
        (lambda: bear(SAND, width=1, width_correction=True), "width_correction"),
        (lambda: settle({**SOFT, "preconsolidation_pressure": 50}), "normally consolidated"),
        (lambda: settle(pressure_basis="gross"), "gross"),
        (lambda: settle({**SOFT, "thickness": 7}), "sublayers"),
        (lambda: geonb.footing_size_from_spt(load=3000, spt_n=4, tributary_area=25), "overlap"),
    ],
)
def test_warnings(solve, words):
    assert any(words in warning for warning in solve().warnings)


CREEP = {
    "clay": {**SOFT, "secondary_compression_index": 0.02},
    "primary_time": "1 year",
    "total_time": "9 year",
}


@pytest.mark.parametrize(
    ("doubtful", "sound", "words"),
    [
        (
            lambda: bear({**CLAY, "thickness": 3}, {**SAND, "spt_n": 2}),
            lambda: bear({**CLAY, "thickness": 3}, SAND),
            "Layer 2 lies within",
        ),
        (lambda: bear({**CLAY, "spt_n": 4}), lambda: bear(CLAY), "spt_n in layer 1 is not used"),
        (
            lambda: bear({**SAND, "cohesion": 9, "friction_angle": 30}),
            lambda: bear(SAND),
            "cohesion of layer 1",
        ),
        (
            lambda: settle({**SOFT, "swell_index": 0.05}),
            lambda: settle({**SOFT, "swell_index": 0.05, "ocr": 2}),
            "swell_index in layer 2 is not used",
        ),
        (lambda: settle(**CREEP, x=200), lambda: settle(**CREEP), "overstates the secondary"),
    ],
)
def test_a_warning_comes_only_with_its_cause(doubtful, sound, words):
    assert any(words in warning for warning in doubtful().warnings)
    assert not any(words in warning for warning in sound().warnings)


def test_rounding_leaves_no_negative_stress_beside_the_mat():
    depths = [10.0**power for power in range(-6, 2)]
    for x in (50, 1e3, 1e9):
        result = geonb.mat_stress_increase(width=10, length=20, pressure=100, x=x, y=3, depths=depths)
        assert min(result.stress_increases) == 0
