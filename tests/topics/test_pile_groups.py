import math

import pytest
from scipy.integrate import quad

import geonb
from geonb.core import catalogue

GROUP = {"rows": 3, "columns": 4, "spacing": 1.2, "diameter": 0.4}
CLAY = {"thickness": 20, "unit_weight": 18, "compression_index": 0.3, "void_ratio": 0.9}
LOADED = {**GROUP, "load": 2000, "length": 12, "layers": [CLAY]}
IN_CLAY = {**GROUP, "length": 12, "layers": [{"cohesion": 40}]}
FORMULAS = ["perimeter", "converse_labarre", "los_angeles", "seiler_keeney"]


@pytest.mark.parametrize("method", FORMULAS)
def test_efficiency_rises_with_spacing_and_ignores_which_way_the_rows_run(method):
    def efficiency(**changes):
        return geonb.pile_group_efficiency(**{**GROUP, **changes}, method=method).uncapped_efficiency

    assert efficiency(rows=4, columns=3) == pytest.approx(efficiency())
    assert efficiency(spacing=1) < efficiency() < efficiency(spacing=2)


@pytest.mark.parametrize("method", FORMULAS)
def test_a_lone_pile_is_fully_efficient(method):
    assert geonb.pile_group_efficiency(**{**GROUP, "rows": 1, "columns": 1}, method=method).efficiency == 1


def test_a_pile_of_the_group_has_the_capacity_of_a_single_pile():
    layers = [{"thickness": 5, "unit_weight": 17, "cohesion": 27}, {"unit_weight": 19, "cohesion": 85}]
    group = geonb.pile_group_capacity(**{**IN_CLAY, "layers": layers})
    assert group.single_pile_capacity == pytest.approx(
        geonb.pile_capacity(length=12, diameter=0.4, layers=layers).ultimate_load
    )


def test_many_slices_tend_to_the_integral_of_the_strain():
    def strain(depth):
        added = 2000 / ((2.8 + depth - 8) * (4 + depth - 8))
        return 0.3 / 1.9 * math.log10(1 + added / (18 * depth - 9.81 * max(depth - 11, 0)))

    group = geonb.pile_group_consolidation(**LOADED, water_depth=11, sublayers=50)
    assert group.settlement == pytest.approx(quad(strain, 8, 20, points=[11])[0], rel=1e-3)


def test_sand_between_two_clays_adds_weight_but_does_not_settle():
    layers = [{**CLAY, "thickness": 10}, {"thickness": 4, "unit_weight": 20}, {**CLAY, "thickness": 2}]
    group = geonb.pile_group_consolidation(**{**LOADED, "layers": layers})
    assert group.initial_stresses == pytest.approx((9 * 18, 11 * 18 + 4 * 20))


def test_the_sides_may_be_given_either_way_round():
    sides = {"group_width": 4, "group_length": 2.8, "load": 2000, "length": 12, "layers": [CLAY]}
    assert geonb.pile_group_consolidation(**sides).settlement == pytest.approx(
        geonb.pile_group_consolidation(**LOADED).settlement
    )


@pytest.mark.parametrize(
    ("calculator", "inputs", "words"),
    [
        ("efficiency", {**GROUP, "rows": 2.5}, "rows must be a whole"),
        ("efficiency", {**GROUP, "columns": 0}, "columns must be at least 1"),
        (
            "efficiency",
            {**GROUP, "spacing": "1 ft", "diameter": 0.1, "method": "seiler_keeney"},
            "spacing must be above",
        ),
        ("efficiency", {**GROUP, "spacing": 0.45, "method": "seiler_keeney"}, "no efficiency above zero"),
        (
            "capacity",
            {**IN_CLAY, "layers": [{"thickness": 12, "cohesion": 40}, {"friction_angle": 35}]},
            "layer 2 must be an undrained clay",
        ),
        (
            "elastic_settlement",
            {**GROUP, "method": "meyerhof", "load": 900, "length": 9, "spt_n": 0},
            "spt_n",
        ),
        (
            "elastic_settlement",
            {"group_width": 2, "group_length": 3, "single_pile_settlement": 0.01},
            "diameter",
        ),
        ("consolidation", {**LOADED, "layers": [{**CLAY, "thickness": 8}]}, "below the equivalent raft"),
        ("consolidation", {**LOADED, "layers": [{**CLAY, "void_ratio": None}]}, "void_ratio"),
        ("consolidation", {**LOADED, "load": 1e8}, "close all the voids"),
    ],
)
def test_refusals(calculator, inputs, words):
    with pytest.raises(geonb.InputError, match=words):
        getattr(geonb, f"pile_group_{calculator}")(**inputs)


@pytest.mark.parametrize(
    ("calculator", "inputs", "words"),
    [
        ("efficiency", {**GROUP, "spacing": 0.9}, "2.5 diameters"),
        ("efficiency", {**GROUP, "spacing": 2}, "1 is used"),
        (
            "capacity",
            {**IN_CLAY, "layers": [{"thickness": 13, "cohesion": 40}, {"cohesion": 15}]},
            "Layer 2 is weaker",
        ),
        ("consolidation", {**LOADED, "layers": [{**CLAY, "ocr": 2}]}, "overestimated"),
    ],
)
def test_warnings(calculator, inputs, words):
    (warning,) = getattr(geonb, f"pile_group_{calculator}")(**inputs).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("name", "sliders"),
    [
        ("pile_group_capacity", {"thickness", "friction_angle", "cohesion"}),
        (
            "pile_group_consolidation",
            {"thickness", "unit_weight", "saturated_unit_weight", "compression_index", "void_ratio"},
        ),
    ],
)
def test_a_layer_has_sliders_only_for_what_is_used(name, sliders):
    keys = catalogue.calculator(name).inputs.declared["layers"].row.declared
    assert {key for key, item in keys.items() if item.main} == sliders


def test_piles_through_all_the_clay_are_not_friction_piles():
    assert not geonb.pile_group_consolidation(**LOADED).warnings
    assert "right through" in geonb.pile_group_consolidation(**{**LOADED, "length": 21}).warnings[0]
