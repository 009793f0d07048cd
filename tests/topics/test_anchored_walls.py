import random

import pytest

import geonb
from geonb.core.numerics import quadratic_roots
from geonb.topics._sheet_piles.drawing import internal_forces
from geonb.topics.anchored_walls._fixed_earth import lower_span
from geonb.topics.anchored_walls._free_earth import span_moment, toe_depth
from geonb.topics.anchored_walls.drawings import loading
from tests.walls import CLAY, SAND, random_ground

WALL = {"retained_height": 7, "anchor_depth": 1, "layers": [SAND]}
QUAY = {"max_moment": 330, "retained_height": 9, "design_embedment_depth": 5, "allowable_stress": "170 MPa"}
PLATE = {"depth": 2, "width": 1, "height": 0.8, "layers": [SAND]}
TIEBACK = {"anchor_type": "tieback", "depth": 4, "diameter": 0.3, "length": 8, "layers": [SAND]}


def curve(logs, ratios):
    return {"curve_log_flexibility": logs, "curve_moment_ratio": ratios}


def random_walls(method, **others):
    chance, found = random.Random(11), []
    for _ in range(700):
        ground = random_ground(chance)
        anchor = chance.choice([0, 0.15, 0.3, 0.55]) * ground["retained_height"]
        try:
            found.append(geonb.anchored_sheet_pile(**ground, anchor_depth=anchor, method=method, **others))
        except geonb.InputError:
            continue
    assert len(found) > 250
    return found


@pytest.fixture(scope="module")
def free_walls():
    return random_walls("free_earth")


@pytest.fixture(scope="module")
def fixed_walls():
    return random_walls("fixed_earth", inflection_ratio=0.06)


def test_shear_and_moment_close_at_the_toe(free_walls, fixed_walls):
    for wall in free_walls + fixed_walls:
        for diagram in internal_forces(*loading(wall._inputs, wall)):
            assert abs(diagram[-1][0]) < 1e-5 * max(abs(value) for value, _ in diagram), wall._inputs


def test_the_greatest_moment_is_that_of_the_diagram(free_walls):
    for wall in free_walls:
        sampled = max(abs(moment) for moment, _ in internal_forces(*loading(wall._inputs, wall))[1])
        assert wall.max_moment == pytest.approx(sampled), wall._inputs


def test_the_hand_route_agrees_with_the_general_solver(free_walls):
    textbook = [wall for wall in free_walls if "toe_depth" not in wall._working.steps]
    for step in ("square_coefficient", "quadratic_constant", "zero_shear_distance"):
        assert sum(step in wall._working.steps for wall in textbook) > 20
    for wall in textbook:
        net, anchor = wall._net, wall._inputs.anchor_depth
        toe = toe_depth(net, anchor)
        moment = max(abs(span_moment(net, anchor, net.shear(toe), toe)[0]), abs(net.moment(anchor)))
        by_hand = (net.dredge_line + wall.embedment_depth, wall.anchor_force, wall.max_moment)
        assert by_hand == pytest.approx((toe, net.shear(toe), moment)), wall._inputs


def test_the_equivalent_beams_agree_with_the_integrals(fixed_walls):
    textbook = [wall for wall in fixed_walls if "hinge_pressure" in wall._working.steps]
    assert len(textbook) > 30
    for wall in textbook:
        net, hinge = wall._net, wall._inputs.retained_height + wall.inflection_distance
        assert wall.anchor_force * wall.span == pytest.approx(net.moment(hinge))
        assert wall.span_load == pytest.approx(net.shear(hinge) - net.shear(wall._inputs.anchor_depth))
        assert wall._working["x"] == pytest.approx(lower_span(net, hinge, wall.hinge_reaction))


@pytest.mark.parametrize(
    ("coefficients", "roots"),
    [((1, -3, 2), [1, 2]), ((0, 2, -4), [2]), ((1, 0, 1), []), ((0, 0, 1), []), ((1e-18, 1, -1), [-1e18, 1])],
)
def test_quadratic_roots(coefficients, roots):
    assert quadratic_roots(*coefficients) == pytest.approx(roots)


def test_a_curve_is_used_only_where_it_was_read():
    choice = geonb.rowe_moment_reduction(**QUAY, **curve([-3.2, -3.0], [0.9, 0.8]))
    assert choice.required_ratios == pytest.approx((0.8, 0.83965, 1, 1), rel=1e-4)
    assert geonb.rowe_moment_reduction(**QUAY).required_ratios == (1, 1, 1, 1)


FIXED = {**WALL, "method": "fixed_earth"}
PUMPED = {"water_depth": 1, "front_water_depth": 7}


@pytest.mark.parametrize(
    ("calculator", "inputs", "words"),
    [
        ("anchored_sheet_pile", {**WALL, "anchor_depth": 7}, "above the dredge line"),
        ("anchored_sheet_pile", {**WALL, "anchor_depth": 6}, "Raise the anchor"),
        ("anchored_sheet_pile", {**FIXED, "anchor_depth": 6}, "both its supports"),
        ("anchored_sheet_pile", {**WALL, "layers": [{**CLAY, "cohesion": 90}]}, "no net thrust"),
        ("anchored_sheet_pile", {**WALL, "depth_factor": 0.9}, "depth_factor"),
        ("anchored_sheet_pile", {**FIXED, "layers": [{**SAND, "friction_angle": 28}]}, "inflection_ratio"),
        ("rowe_moment_reduction", {**QUAY, **curve([-3, -2], [1])}, "got 2 and 1"),
        ("rowe_moment_reduction", {**QUAY, **curve([-2, -3], [1, 0.5])}, "must rise"),
        ("rowe_moment_reduction", {**QUAY, **curve([-3, -2], [1.2, 0.5])}, "at most 1"),
        ("rowe_moment_reduction", {**QUAY, "cohesion": 40}, "both or neither"),
        ("anchor_capacity", {**PLATE, "height": 2.5}, "out of the ground"),
        ("anchor_capacity", {**TIEBACK, "depth": 0.1}, "out of the ground"),
        ("anchor_capacity", {**PLATE, "layers": [{"unit_weight": 18}]}, "friction_angle or a cohesion"),
    ],
)
def test_refusals(calculator, inputs, words):
    with pytest.raises(geonb.InputError, match=words):
        getattr(geonb, calculator)(**inputs)


@pytest.mark.parametrize(
    ("calculator", "inputs", "change", "words"),
    [
        ("anchored_sheet_pile", WALL, PUMPED, "piping"),
        ("anchored_sheet_pile", WALL, {"depth_factor": 1.1}, "only margin"),
        ("anchored_sheet_pile", FIXED, PUMPED, "that pressure is large"),
        ("anchored_sheet_pile", FIXED, {"anchor_depth": 4}, "By statics"),
        (
            "anchored_sheet_pile",
            FIXED,
            {"surcharge": 400, "inflection_ratio": 0, "retained_height": 2, "anchor_depth": 0},
            "still turns",
        ),
        ("rowe_moment_reduction", {**QUAY, **curve([-2], [0.5])}, curve(None, None), "No curve"),
        ("rowe_moment_reduction", QUAY, curve([-3], [0.8]), "ends before the flexibility of PZ22"),
        ("rowe_moment_reduction", QUAY, {"max_moment": 900}, "No section is safe"),
        (
            "anchor_capacity",
            {**PLATE, "layers": [CLAY], "breakout_factor": 6},
            {"layers": [SAND]},
            "model tests",
        ),
        ("anchor_capacity", PLATE, {"spacing": 1.5}, "twice the width"),
        ("anchor_capacity", PLATE, {"anchor_force": 150}, "max_spacing is less"),
        ("anchor_capacity", PLATE, {"anchor_force": 60, "spacing": 6}, "spacing is more"),
        ("anchor_capacity", TIEBACK, {"adhesion_factor": 0.5}, "not used"),
        ("anchor_capacity", TIEBACK, {"layers": [{**SAND, "cohesion": 5}]}, "cohesion is ignored"),
    ],
)
def test_warnings(calculator, inputs, change, words):
    solve = getattr(geonb, calculator)
    assert words in " ".join(solve(**{**inputs, **change}).warnings)
    assert words not in " ".join(solve(**inputs).warnings)


@pytest.mark.parametrize(
    ("anchor", "kind", "words"),
    [(PLATE, "tieback", "Enter this and its bonded length"), (TIEBACK, "plate", "Enter this and its height")],
)
def test_changing_the_type_of_anchor_says_which_sizes_to_enter(anchor, kind, words):
    with pytest.raises(geonb.InputError, match=words):
        geonb.anchor_capacity(**{**anchor, "anchor_type": kind})


def test_a_hinge_that_carries_only_rounding_error_is_refused():
    sand = {"unit_weight": 18, "friction_angle": 40}
    with pytest.raises(geonb.InputError, match="Reduce anchor_depth"):
        geonb.anchored_sheet_pile(retained_height=3, anchor_depth=2, method="fixed_earth", layers=[sand])


def test_a_tie_in_compression_is_refused():
    layers = [
        {"thickness": 7.4, "unit_weight": 18, "cohesion": 0.0024073414314151886},
        {"unit_weight": 12, "friction_angle": 89.999999999},
    ]
    with pytest.raises(geonb.InputError, match="would have to push"):
        geonb.anchored_sheet_pile(retained_height=7, anchor_depth=4, surcharge=20, layers=layers)


def test_a_lower_beam_that_governs_is_warned_of():
    wall = geonb.anchored_sheet_pile(**WALL, method="fixed_earth", water_depth=2, front_water_depth=7)
    reaction = wall.hinge_reaction
    moment = 2 / 3 * reaction * (2 * reaction / wall._working["k"]) ** 0.5
    assert moment > 1.5 * wall.max_moment
    assert f"the lower beam carries {moment:.0f} kN" in " ".join(wall.warnings)
