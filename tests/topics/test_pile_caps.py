"""The mechanics of pile caps: equilibrium, symmetry, the search for depth, refusals and warnings."""

import math
import random

import numpy as np
import pytest

import geonb
from geonb import InputError
from geonb.core import catalogue
from geonb.topics.pile_caps._layout import grid

SEVEN = catalogue.example("pile_cap_design", "seven").inputs


def random_cap(chance):
    cells = chance.sample([(i, j) for i in range(-2, 3) for j in range(-2, 3)], chance.randint(6, 16))
    return {
        "piles": [
            {"x": 1.2 * i + chance.uniform(-0.2, 0.2), "y": 1.2 * j + chance.uniform(-0.2, 0.2)}
            for i, j in cells
        ],
        "load": chance.uniform(2000, 6000),
        **{f"moment_{axis}": chance.uniform(-2500, 2500) for axis in "xy"},
        **{f"eccentricity_{axis}": chance.uniform(-0.2, 0.2) for axis in "xy"},
    }


def random_design(chance):
    return {
        **SEVEN,
        **random_cap(chance),
        "width": 6.2,
        "length": 7,
        "column_length": 0.8,
        "method": chance.choice(["usd", "wsd"]),
        "shear_rule": chance.choice(["face", "aci"]),
    }


def turned(cap, angle, hand):
    def turn(x, y):
        return hand * x * math.cos(angle) - y * math.sin(angle), hand * x * math.sin(angle) + y * math.cos(
            angle
        )

    new = {
        **cap,
        "piles": [dict(zip("xy", turn(pile["x"], pile["y"]), strict=True)) for pile in cap["piles"]],
    }
    for first, second in (("moment_y", "moment_x"), ("eccentricity_x", "eccentricity_y")):
        new[first], new[second] = (round(value, 12) for value in turn(cap.get(first, 0), cap.get(second, 0)))
    new["piles"] = [{axis: round(value, 13) for axis, value in pile.items()} for pile in new["piles"]]
    return new


@pytest.mark.parametrize("seed", range(20))
def test_pile_loads_balance_and_survive_turning_and_mirroring(seed):
    chance = random.Random(seed)
    cap = random_cap(chance)
    loads = geonb.pile_cap_loads(**cap).pile_loads
    assert sum(loads) == pytest.approx(cap["load"])
    for axis, other in ("xy", "yx"):
        applied = cap[f"moment_{other}"] + cap["load"] * cap[f"eccentricity_{axis}"]
        assert np.dot(loads, [pile[axis] for pile in cap["piles"]]) == pytest.approx(applied)
    assert geonb.pile_cap_loads(
        **turned(cap, chance.uniform(0, 7), chance.choice([1, -1]))
    ).pile_loads == pytest.approx(loads)


@pytest.mark.parametrize("angle", [0, 0.4, math.pi / 2, 2.5])
def test_a_line_of_piles_is_solved_along_itself_in_any_direction(angle):
    line = {"load": 900, "moment_y": 200, "piles": grid((-1, 0, 1), (0,))}
    assert geonb.pile_cap_loads(**turned(line, angle, 1)).pile_loads == pytest.approx((200, 300, 400))
    with pytest.raises(InputError, match="one line"):
        geonb.pile_cap_loads(**turned({**line, "moment_x": 5}, angle, 1))


def test_one_pile_takes_the_load_and_no_moment():
    assert geonb.pile_cap_loads(load=500, piles=grid((0,), (0,))).pile_loads == (500,)
    with pytest.raises(InputError, match="one pile"):
        geonb.pile_cap_loads(load=500, piles=grid((0.1,), (0,)))


@pytest.mark.parametrize("seed", range(16))
def test_a_design_survives_quarter_turns_and_mirroring(seed):
    cap = random_design(random.Random(seed))
    before, quarters = geonb.pile_cap_design(**cap), seed % 4
    new = turned(cap, quarters * math.pi / 2, 1 if seed % 8 < 4 else -1)
    if quarters % 2:
        new |= {"width": cap["length"], "length": cap["width"], "column_width": 0.8, "column_length": 0.5}
    after, ways = geonb.pile_cap_design(**new), "yx" if quarters % 2 else "xy"
    for name in (
        "pile_loads",
        "punching_shear",
        "column_punching_depth",
        "pile_punching_depth",
        "beam_shear",
        "beam_shear_depth",
        "thickness",
    ):
        assert getattr(after, name) == pytest.approx(getattr(before, name))
    for name in ("face_moment", "steel_along", "design_steel_along", "bars_along"):
        assert [getattr(after, f"{name}_{way}") for way in ways] == pytest.approx(
            [getattr(before, f"{name}_{way}") for way in "xy"]
        )


@pytest.mark.parametrize("seed", range(20))
def test_each_aci_depth_is_the_last_at_which_its_check_fails(seed):
    cap = {**random_design(random.Random(seed)), "shear_rule": "aci", "method": "wsd"}
    result, depths = geonb.pile_cap_design(**cap), np.linspace(1e-4, 5, 50_000)
    x, y = (np.array([[pile[axis]] for pile in cap["piles"]]) for axis in "xy")

    def last_failure(outside, capacity):
        shear = np.dot(result.pile_loads, np.clip(0.5 + outside / 0.5, 0, 1))
        return depths[abs(shear) > capacity].max(initial=0)

    punching = last_failure(
        np.maximum(abs(x) - 0.25, abs(y) - 0.4) - depths / 2, 5000 / 6 * (2.6 + 4 * depths) * depths
    )
    beam = max(
        last_failure(sign * place - half - depths, 5000 / 11 * breadth * depths)
        for place, half, breadth in ((x, 0.25, 7), (y, 0.4, 6.2))
        for sign in (1, -1)
    )
    assert (result.column_punching_depth, result.beam_shear_depth) == pytest.approx(
        (punching, beam), abs=2e-4
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"moment_x": 5000}, "in tension"),
        ({"moment_x": 9000}, "hogging"),
        ({"effective_depth": 0.5}, "less than"),
        ({"load": 500, "moment_x": 0, "moment_y": 0}, "minimum of 300"),
        ({"diameter": 0.9}, "2.5 diameters"),
        ({"width": 4.5}, "pile's punching perimeter"),
        ({"width": 4.5, "column_width": 4.4}, "column's punching perimeter"),
        ({"column_length": 1.2}, "twice as long"),
        ({"method": "usd", "effective_depth": 0.25}, "strain"),
        ({"effective_depth": 0.4}, "0.45"),
        ({"effective_depth": 1}, "struts"),
    ],
)
def test_doubtful_caps_warn(changes, words):
    assert not geonb.pile_cap_design(**SEVEN).warnings
    assert any(words in warning for warning in geonb.pile_cap_design(**{**SEVEN, **changes}).warnings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"piles": []}, "piles is empty"),
        ({"piles": [*SEVEN["piles"], {"x": 0.3, "y": 0}]}, "piles 7 and 8.*overlap"),
        ({"length": 4.4}, "length.*too small"),
        ({"piles": grid((5, 7), (-1, 1))}, "piles and the column"),
        ({"allowable_stress": "450 MPa"}, "allowable_stress"),
    ],
)
def test_impossible_caps_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        geonb.pile_cap_design(**{**SEVEN, **changes})


def test_coincident_piles_are_refused():
    with pytest.raises(InputError, match="piles 1 and 3 coincide"):
        geonb.pile_cap_loads(load=900, piles=grid((0, 1, 0), (0,)))


@pytest.mark.parametrize(("offset", "warned"), [(0.01, True), (0.5, False)])
def test_piles_almost_on_one_line_warn(offset, warned):
    piles = [{"x": -1, "y": -1}, {"x": -offset, "y": offset}, {"x": 1, "y": 1}]
    result = geonb.pile_cap_loads(load=900, moment_x=50, piles=piles)
    assert any("almost on one line" in warning for warning in result.warnings) == warned
