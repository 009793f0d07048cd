"""The mechanics of mats: equilibrium, symmetry, independent solutions, refusals and warnings."""

import math
import random
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.path import Path

import geonb
from geonb import InputError
from geonb.core import catalogue
from geonb.homework.variants import variant
from geonb.topics.mat_design._pressure_map import _contour

SQUARE = [(0, 0), (10, 0), (10, 10), (0, 10)]
NOTCHED = [(0, 0), (9, 0), (9, 6), (6, 6), (6, 2), (3, 2), (3, 6), (0, 6)]


def example(name, which, **changes):
    return getattr(geonb, name)(**{**catalogue.example(name, which).inputs, **changes})


def places(points):
    return [{"x": x, "y": y} for x, y in points]


def mat(outline, columns, moments=(0, 0), **more):
    loads = [{"x": x, "y": y, "load": load} for x, y, load in columns]
    return geonb.mat_soil_pressure(
        outline=places(outline), columns=loads, moment_y=moments[0], moment_x=moments[1], **more
    )


def random_mat(chance):
    """A star-shaped outline, so that columns near its middle are inside it."""
    count = chance.randint(4, 14)
    angles = [2 * math.pi * (n + chance.uniform(0, 0.6)) / count for n in range(count)]
    outline = [(r * math.cos(a), r * math.sin(a)) for a in angles for r in [chance.uniform(6, 15)]]
    columns = [(chance.uniform(-1, 1), chance.uniform(-1, 1), chance.uniform(300, 3000)) for _ in range(4)]
    return outline, columns, (chance.uniform(-4000, 4000), chance.uniform(-4000, 4000))


@pytest.mark.parametrize("seed", range(20))
def test_the_pressure_balances_the_loads_on_any_outline(seed):
    outline, columns, moments = random_mat(random.Random(seed))
    result, corners = mat(outline, columns, moments), np.array(outline)
    (middle,) = mat(outline, columns, moments, points=places([(0, 0)])).pressures
    totals = np.zeros(3)
    for n in range(len(outline)):
        triangle = np.array([(0, 0), corners[n - 1], corners[n]])
        values = np.array([middle, result.pressures[n - 1], result.pressures[n]])
        # The rule of the mid-sides is exact for a quadratic.
        for i in range(3):
            x, y = (triangle[i] + triangle[i - 1]) / 2
            totals += np.linalg.det(triangle[1:]) / 6 * (values[i] + values[i - 1]) / 2 * np.array([1, x, y])
    assert totals == pytest.approx(
        sum(load * np.array([1, x, y]) for x, y, load in columns) + np.array([0, *moments])
    )


@pytest.mark.parametrize("seed", range(20))
def test_turning_mirroring_and_moving_a_mat_changes_no_pressure(seed):
    chance = random.Random(seed)
    stepped = NOTCHED, [(1, 1, 900), (8, 5, 500), (5, 1, 700)], (300, -200)
    outline, columns, moments = random_mat(chance) if seed % 4 else stepped
    angle, hand = chance.uniform(0, 7), chance.choice([1, -1])

    def turned(x, y, shift=0):
        return hand * x * math.cos(angle) - y * math.sin(angle) + shift, hand * x * math.sin(
            angle
        ) + y * math.cos(angle) - shift

    before = mat(outline, columns, moments)
    after = mat(
        [turned(*v, 40) for v in outline],
        [(*turned(x, y, 40), load) for x, y, load in columns],
        turned(*moments),
    )
    for name in ("pressures", "max_pressure", "min_pressure", "area"):
        assert getattr(after, name) == pytest.approx(getattr(before, name))


def test_a_rectangle_may_be_an_outline_and_may_repeat_its_first_vertex():
    inputs = dict(catalogue.example("mat_soil_pressure", "twelve").inputs)
    width, length = inputs.pop("width"), inputs.pop("length")
    outline = places([(0, 0), (width, 0), (width, length), (0, length), (0, 0)])
    assert geonb.mat_soil_pressure(**inputs, outline=outline).pressures == pytest.approx(
        example("mat_soil_pressure", "twelve").pressures
    )


def test_contact_is_lost_just_outside_the_kern():
    on_the_edge = mat(SQUARE, [(5 + 10 / 12, 5 + 10 / 12, 1000)])
    outside = mat(SQUARE, [(5.9, 5.9, 1000)], allowable_pressure=500)
    assert on_the_edge.full_contact and on_the_edge.min_pressure == 0
    assert not outside.full_contact and not outside.adequate and "lifts" in outside.warnings[0]


def test_contours_stop_at_a_notch_and_carry_their_values():
    pieces = _contour(NOTCHED, lambda point: point[1] + 0.1 * point[0], 4.5)
    assert len(pieces) == 2
    assert all(Path(NOTCHED).contains_point(np.mean(piece, axis=0)) for piece in pieces)
    result = example("mat_soil_pressure", "l-shape")
    figure = catalogue.drawing("mat_soil_pressure")(result._inputs, result, True)
    assert {"100", "150", "200"} <= set(ElementTree.fromstring(figure.svg()).itertext())


@pytest.mark.parametrize(
    ("outline", "words"),
    [
        ([(0, 0), (10, 10), (10, 0), (0, 10)], "crosses itself"),
        ([(0, 0), (10, 0), (10, 10), (5, 0), (0, 10)], "crosses itself"),
        ([(0, 0), (5, 5), (10, 10)], "no area"),
        ([(1, 1), (1, 1), (1, 1)], "no area"),
        ([(math.cos(n / 20), math.sin(n / 20)) for n in range(101)], "limit"),
    ],
)
def test_impossible_outlines_are_refused(outline, words):
    with pytest.raises(InputError, match=words):
        mat(outline, [(1, 1, 100)])


def random_strip(chance):
    length = chance.uniform(6, 30)
    xs = [chance.choice([0, length, *[chance.uniform(0, length)] * 4]) for _ in range(chance.randint(1, 12))]
    return {
        "length": length,
        "width": 3,
        "columns": [{"x": x, "load": chance.uniform(200, 2000)} for x in xs],
    }


def mirrored(strip):
    return {
        **strip,
        "columns": [{**column, "x": strip["length"] - column["x"]} for column in strip["columns"]],
    }


@pytest.mark.parametrize("seed", range(20))
def test_a_balanced_strip_closes_and_is_the_same_from_either_end(seed):
    strip = random_strip(random.Random(seed))
    for solve, more in (
        (geonb.mat_strip, {"average_pressure": 60, "reaction": "linear"}),
        (geonb.winkler_strip, {"thickness": 0.7, "elastic_modulus": 25e6, "subgrade_modulus": 2e4}),
    ):
        first, second = solve(**strip, **more), solve(**mirrored(strip), **more)
        assert getattr(first, "closing_moment", 0) == 0
        for name in ("column_moments", "max_shear", "max_positive_moment", "max_negative_moment"):
            assert getattr(second, name) == pytest.approx(getattr(first, name), abs=1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_springs_agree_with_finite_elements(seed):
    chance = random.Random(seed)
    length, count, modulus = chance.uniform(6, 30), 200, chance.uniform(3e3, 8e4)
    h, rigidity, nodes = length / count, 25e6 * 2 * 0.6**3 / 12, chance.sample(range(0, count + 1, 20), 4)
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * rigidity / h**3
    bed = (
        np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]])
        * 2
        * modulus
        * h
        / 420
    )
    element, stiffness, forces = (
        (bending + bed) * scale,
        np.zeros((2 * count + 2,) * 2),
        np.zeros(2 * count + 2),
    )
    for n in range(0, 2 * count, 2):
        stiffness[n : n + 4, n : n + 4] += element
    forces[[2 * node for node in nodes]] = [chance.uniform(200, 2000) for _ in nodes]
    moved = np.linalg.solve(stiffness, forces)
    ends = np.array([element @ moved[n : n + 4] for n in range(0, 2 * count, 2)])

    columns = [{"x": node * h, "load": forces[2 * node]} for node in nodes]
    result = geonb.winkler_strip(
        length=length, width=2, thickness=0.6, elastic_modulus=25e6, subgrade_modulus=modulus, columns=columns
    )
    assert result.column_settlements == pytest.approx(moved[::2][nodes], rel=1e-3)
    assert (result.min_pressure, result.max_pressure) == pytest.approx(
        (modulus * moved[::2].min(), modulus * moved[::2].max()), rel=2e-3, abs=0.05
    )
    assert (result.max_negative_moment, result.max_positive_moment) == pytest.approx(
        (ends[:, 1].min(), ends[:, 1].max()), rel=3e-3, abs=0.5
    )
    assert result.max_shear == pytest.approx(abs(ends[:, ::2]).max(), rel=2e-3)


def test_springs_reach_both_limits():
    stiff = example("winkler_strip", "stiff", elastic_modulus=1e15, subgrade_modulus=1)
    assert stiff.max_negative_moment == pytest.approx(stiff.rigid_negative_moment, rel=1e-5)
    endless = example("winkler_strip", "lone", length=4000, columns=[{"x": 2000, "load": 800}])
    moment = 800 / (4 * endless.stiffness_parameter)
    assert endless.max_positive_moment == pytest.approx(moment)
    assert endless.max_negative_moment == pytest.approx(-moment * math.exp(-math.pi / 2))


@pytest.mark.parametrize("which", ["three", "service", "inches"])
def test_each_perimeter_just_carries_its_column(which):
    result = example("mat_thickness", which)
    carried = result.shear_strength * np.multiply(result.perimeters, result.required_depths)
    assert carried == pytest.approx([column.load for column in result._inputs.columns])


def test_the_steel_and_the_stress_block_carry_the_moment():
    tension = example("mat_reinforcement", "bottom").steel_area * 413.7e3
    assert 0.9 * tension * (0.574 - tension / (0.85 * 20.7e3 * 5.25) / 2) == pytest.approx(2775)


@pytest.mark.parametrize(
    ("name", "which", "changes", "words"),
    [
        ("mat_soil_pressure", "l-shape", {"include_product_of_inertia": False}, "do not balance"),
        ("mat_soil_pressure", "l-shape", {"width": 9}, "because outline is given"),
        ("mat_strip", "left", {"reaction": "uniform", "columns": [{"x": 9, "load": 4400}]}, "fails to close"),
        ("mat_strip", "left", {"average_pressure": 15}, "0.8 to 1.2"),
        ("mat_strip", "closed", {"columns": [{"x": 2, "load": 3000}]}, "lift"),
        (
            "mat_thickness",
            "three",
            {"columns": [{"load": 2000, "width": 0.3, "length": 0.9}]},
            "lower punching",
        ),
        ("mat_thickness", "three", {"columns": [{"load": 800, "width": 1.5}]}, "lower punching"),
        ("mat_thickness", "three", {"punching_coefficient": 4}, "looks wrong"),
        ("mat_thickness", "three", {"columns": [{"load": 20, "width": 0.5}]}, "least effective depth"),
        ("mat_reinforcement", "bottom", {"thickness": 0.574}, "no cover"),
        ("mat_reinforcement", "bottom", {"moment": 7500}, "strain"),
        ("mat_reinforcement", "top", {"bar_diameter": 0.032}, "apart"),
        ("mat_reinforcement", "working-stress", {"moment": 3500}, "0.45"),
        ("winkler_strip", "flexible", {"columns": [{"x": 0, "load": 500}]}, "tension"),
    ],
)
def test_doubtful_designs_warn(name, which, changes, words):
    assert not any(words in warning for warning in example(name, which).warnings)
    assert any(words in warning for warning in example(name, which, **changes).warnings)


@pytest.mark.parametrize(
    ("name", "which", "changes", "words"),
    [
        ("mat_soil_pressure", "l-shape", {"points": places([(9, 9)])}, "point 1.*outside"),
        ("mat_soil_pressure", "twelve", {"columns": [{"x": 1, "y": 1, "load": -50}]}, "more than zero"),
        ("mat_strip", "left", {"length": 20}, "column 4.*outside"),
        ("mat_strip", "middle", {"end_pressures": [20]}, "two values"),
        ("mat_reinforcement", "bottom", {"effective_depth": 0.8}, "thickness"),
        ("winkler_strip", "stiff", {"elastic_modulus": None}, "concrete_strength or elastic_modulus"),
    ],
)
def test_impossible_designs_are_refused(name, which, changes, words):
    with pytest.raises(InputError, match=words):
        example(name, which, **changes)


@pytest.mark.parametrize(("y", "overturns"), [(4, False), (5.9, False), (6.1, True)])
def test_a_mat_overturns_only_when_the_resultant_leaves_its_hull(y, overturns):
    result = mat(NOTCHED, [(4.5, 1, 1000)], moments=(0, 1000 * (y - 1)))
    assert any("overturns" in warning for warning in result.warnings) == overturns


@pytest.mark.parametrize("exercise", ["water-tank", "hospital-wing"])
def test_the_exercises_keep_the_mat_in_full_contact(exercise):
    assert all(variant("mat_design", exercise, seed).result.full_contact for seed in range(200))
