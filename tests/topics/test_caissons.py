"""The mechanics of a caisson's seal."""

import math

import pytest

import geonb

COMMON = {
    "water_head": 13,
    "height": 15,
    "embedment_depth": 4,
    "concrete_strength": "25 MPa",
    "skin_friction": 12,
}
ROUND = COMMON | {"inner_diameter": 9, "diameter": 10}
OBLONG = COMMON | {"inner_width": 7, "inner_length": 12, "width": 8, "length": 13}


def solve(caisson, **changes):
    return geonb.caisson_seal(**caisson | changes)


@pytest.mark.parametrize("caisson", [ROUND, OBLONG, OBLONG | {"flexure_method": "plate"}])
def test_each_thickness_just_meets_its_own_check(caisson):
    seal = solve(caisson, safety_factor=1.1)
    assert solve(caisson, seal_thickness=seal.flexure_thickness).flexural_stress == pytest.approx(2500)
    assert solve(caisson, seal_thickness=seal.shear_thickness).shear_stress == pytest.approx(
        seal.allowable_shear
    )
    thick = solve(caisson, seal_thickness=seal.required_thickness, safety_factor=1.1)
    assert thick.buoyancy_safety_factor == pytest.approx(1.1)
    assert (thick.flexure_ok, thick.shear_ok, thick.buoyancy_ok) == (True, True, True)
    assert seal.flexure_thickness + seal.extra_thickness == pytest.approx(seal.buoyancy_thickness)


def test_total_weights_less_uplift_agree_with_archimedes():
    seal = solve(ROUND, seal_thickness=2)
    wall, inside = math.pi * (5**2 - 4.5**2), math.pi * 4.5**2
    submerged = (wall * 13 + inside * 2) * (24 - 9.81) + wall * 2 * 24 - inside * 11 * 9.81
    assert seal.caisson_weight + seal.seal_weight - seal.buoyant_force == pytest.approx(submerged)


def test_the_sides_may_come_in_either_order():
    turned = solve(OBLONG, inner_width=12, inner_length=7)
    assert turned._values() == pytest.approx(solve(OBLONG)._values())


@pytest.mark.parametrize("ratio", [1, 0.8, 2 / 3, 0.5, 0.25])
def test_the_plate_formula_follows_naviers_series(ratio):
    odd = range(1, 80, 2)
    series = sum(
        (-1) ** ((m + n) // 2 - 1)
        * (m**2 + 0.3 * (n * ratio) ** 2)
        / (m * n * (m**2 + (n * ratio) ** 2) ** 2)
        for m in odd
        for n in odd
    )
    seal = geonb.caisson_seal(
        inner_width=5,
        inner_length=5 / ratio,
        water_head=13,
        concrete_strength="25 MPa",
        flexure_method="plate",
        seal_thickness=1,
    )
    assert seal.flexural_stress == pytest.approx(96 / math.pi**4 * series * seal.net_pressure * 25, rel=0.05)


def test_a_square_is_the_same_by_both_formulas_and_draws_no_warning():
    square = {"inner_width": 5, "water_head": 13, "concrete_strength": "25 MPa"}
    assert solve(square).flexure_thickness == solve(square, flexure_method="plate").flexure_thickness
    assert solve(square).warnings == ()
    assert solve(square).buoyant_force is None


def test_a_seal_heavier_than_the_uplift_is_unstressed():
    seal = solve(ROUND, seal_thickness=6)
    assert (seal.net_pressure, seal.flexural_stress, seal.shear_stress) == (0, 0, 0)


def test_the_bending_stress_is_capped():
    assert solve(ROUND, concrete_strength="50 MPa").allowable_stress == pytest.approx(3500)


@pytest.mark.parametrize(
    ("caisson", "changes", "words"),
    [
        (ROUND, {"inner_diameter": 10}, "leave a wall"),
        (OBLONG, {"inner_length": 14}, "leave a wall"),
        (ROUND, {"diameter": None, "width": 10}, "shapes"),
        (OBLONG, {"diameter": 20}, "shapes"),
        (ROUND, {"inner_width": 5}, "alternatives"),
        (OBLONG, {"width": None}, "needs a width"),
        (ROUND, {"height": None}, "height is required"),
        (ROUND, {"water_head": 16}, "flood"),
        (ROUND, {"embedment_depth": 16}, "embedment_depth"),
        (ROUND, {"seal_thickness": 16}, "seal_thickness"),
        (ROUND, {"safety_factor": 4}, "needed for buoyancy"),
        (ROUND, {"concrete_strength": None, "allowable_stress": 2000}, "concrete_strength"),
    ],
)
def test_refusals(caisson, changes, words):
    with pytest.raises(geonb.InputError, match=words):
        solve(caisson, **changes)


@pytest.mark.parametrize(
    ("caisson", "changes", "words"),
    [
        (OBLONG, {}, "Plate theory needs"),
        (ROUND, {"seal_thickness": 2.5}, "thin plate"),
        (ROUND, {"skin_friction": 40}, "only through skin friction"),
        (ROUND, {}, "factor against flotation"),
        (ROUND, {"seal_thickness": 0.2}, "too thin in shear"),
        (ROUND, {"allowable_stress": 4000}, "above 3.5 MPa"),
        (ROUND, {"diameter": None}, "skin_friction is not used"),
        (ROUND, {"cohesion": 30}, "cohesion is not used"),
    ],
)
def test_warnings(caisson, changes, words):
    assert any(words in warning for warning in solve(caisson, **changes).warnings)


def test_a_height_without_the_outer_size_is_said_to_be_unused():
    assert any("height is not used" in warning for warning in solve(ROUND, diameter=None).warnings)
    assert not any("not used" in warning for warning in solve(ROUND).warnings)
