import math

import numpy as np
import pytest
from scipy.integrate import quad

import geonb
from geonb.core import catalogue
from geonb.topics.single_piles._comparison import compare

SAND = {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 32}
CLAY = {"unit_weight": 18, "cohesion": 40}
PILE = {"length": 12, "diameter": 0.4}
LOG = {"point_method": "spt_meyerhof", "sand_method": "spt_meyerhof"}


def example(calculator, name, **changes):
    return getattr(geonb, calculator)(**{**catalogue.example(calculator, name).inputs, **changes})


def friction(depth, ground, ratio, held=math.inf):
    angle = math.radians(ground.stratum_at(depth).friction_angle)
    return (1 - math.sin(angle)) * ground.effective_stress(min(depth, held)) * math.tan(ratio * angle)


@pytest.mark.parametrize("water", [0, 2, 6, 9])
def test_friction_in_sand_is_the_integral_with_only_the_stress_held(water):
    layers = [{**SAND, "thickness": 8}, {**SAND, "friction_angle": 40}]
    pile = geonb.pile_capacity(**PILE, layers=layers, water_depth=water, pile_type="bored")
    integral = quad(friction, 0, 12, (pile._ground, 0.8, 6), points=[water, 6, 8])[0]
    assert pile.shaft_resistance == pytest.approx(0.4 * math.pi * integral)


def test_the_friction_diagram_has_the_area_of_the_shaft_resistance():
    for item in catalogue.examples("pile_capacity"):
        pile = example("pile_capacity", item.id)
        assert np.trapezoid(*zip(*pile._friction, strict=True)) * pile._working["p"] == pytest.approx(
            pile.shaft_resistance
        )


def test_each_bar_is_what_its_method_gives_when_chosen():
    pile = example("pile_capacity", "mixed")
    groups = compare(pile._inputs, pile)
    tips = ["meyerhof", "vesic", "coyle_castello", "janbu", "spt_meyerhof", "spt_briaud"]
    assert [bar.force for bar in groups["Tip"]] == pytest.approx(
        [example("pile_capacity", "mixed", point_method=name).point_resistance for name in tips]
    )
    for group, key, layer, names in (
        ("Shaft in sand", "sand_method", 1, ["k_delta", "coyle_castello", "spt_meyerhof", "spt_briaud"]),
        ("Shaft in clay", "clay_method", 0, ["alpha", "sladen", "api", "ngi", "lambda", "beta"]),
    ):
        chosen = [
            example("pile_capacity", "mixed", **{key: name}).layer_shaft_resistance[layer] for name in names
        ]
        assert [bar.force for bar in groups[group]] == pytest.approx(chosen)


def test_a_chart_reading_changes_only_its_own_bar():
    plain, read = example("pile_capacity", "mixed"), example("pile_capacity", "mixed", bearing_factor=50)
    before, after = (compare(pile._inputs, pile)["Tip"] for pile in (plain, read))
    assert after[0].force == pytest.approx(before[0].force * 50 / 115)
    assert after[1:] == before[1:]


@pytest.mark.parametrize("ratio", [0.25, 1])
@pytest.mark.parametrize("method", ["api", "ngi"])
def test_the_branches_of_the_adhesion_rules_meet(method, ratio):
    below, above = (
        geonb.pile_capacity(
            **PILE,
            clay_method=method,
            layers=[{**CLAY, "cohesion": 108 * ratio * nudge, "plasticity_index": 30}],
        ).shaft_resistance
        for nudge in (1 - 1e-7, 1 + 1e-7)
    )
    assert below == pytest.approx(above, rel=1e-5)


def test_blow_counts_in_clay_are_left_out():
    pile = geonb.pile_capacity(
        **PILE,
        **LOG,
        layers=[{**CLAY, "thickness": 9}, SAND],
        spt_depths=[3, 8.5, 10, 12, 13.6, 14],
        spt_values=[2, 3, 20, 22, 30, 90],
    )
    assert (pile.tip_spt_n, pile.shaft_spt_n) == (24, 21)


def test_a_tip_on_a_boundary_in_feet_bears_on_the_lower_layer():
    layers = [{**SAND, "thickness": "13 ft"}, {**SAND, "thickness": "27 ft"}, CLAY]
    assert geonb.pile_capacity(length="40 ft", width=0.3, layers=layers).unit_point_resistance == 360


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"width": 0.4}, "alternatives"),
        ({"point_method": "vesic"}, "elastic_modulus in layer 1 is required"),
        ({"point_method": "vesic", "layers": [{**SAND, "elastic_modulus": 25}]}, "rigidity index below 1"),
        ({"point_method": "vesic", "layers": [{**SAND, "friction_angle": 22}]}, "25° to 45°"),
        ({"point_method": "vesic", "layers": [{**CLAY, "cohesion": 8}]}, "cohesion in layer 1"),
        ({"point_method": "coyle_castello", "length": 3}, "L/D.*bearing_factor"),
        (
            {"sand_method": "coyle_castello", "layers": [{**SAND, "friction_angle": 38}]},
            "friction_angle.*earth_pressure_coefficient",
        ),
        ({"point_method": "cpt", "layers": [CLAY]}, "tip is in clay"),
        ({"sand_method": "cpt"}, "sleeve_factor"),
        ({"layers": [{"thickness": 2, "unit_weight": 18}, SAND]}, "friction_angle in layer 1"),
        ({"clay_method": "beta", "layers": [CLAY]}, "remolded_friction_angle"),
        ({"clay_method": "ngi", "layers": [CLAY]}, "plasticity_index"),
        ({**LOG, "spt_depths": [1, 2], "spt_values": [5, 6]}, "no reading in sand"),
        ({**LOG, "spt_depths": [1, 2], "spt_values": [5]}, "one length"),
        (LOG, "spt_n in layer 1"),
    ],
)
def test_capacity_refusals(changes, words):
    with pytest.raises(geonb.InputError, match=words):
        geonb.pile_capacity(**{**PILE, "layers": [SAND], **changes})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"earth_pressure_coefficient": 0.1}, "below the active"),
        ({"layers": [{**SAND, "cohesion": 5}]}, "cohesion of layer 1 is ignored"),
        ({"layers": [{**SAND, "thickness": 13}, CLAY]}, "Layer 2 is weaker"),
        ({"layers": [{**CLAY, "cohesion": 400}]}, "beyond the table"),
        ({"layers": [CLAY], "clay_method": "lambda", "length": 80}, "beyond the table"),
        ({"layers": [{**SAND, "adhesion_factor": 0.5}]}, "not used"),
    ],
)
def test_capacity_warnings(changes, words):
    (warning,) = geonb.pile_capacity(**{**PILE, "layers": [SAND], **changes}).warnings
    assert words in warning


def test_the_failure_point_is_on_the_curve_and_on_the_offset_line():
    test = example("pile_load_test", "concrete")
    assert test.failure_settlement == pytest.approx(
        np.interp(test.ultimate_load, test._inputs.loads, test._inputs.settlements)
    )
    assert test.failure_settlement == pytest.approx(
        test.ultimate_load * 20 / (0.35**2 * 30e6) + 0.00381 + 0.35 / 120
    )


def test_a_pile_that_plunges_under_a_held_load_fails_at_that_load():
    assert (
        example(
            "pile_load_test", "concrete", loads=[500, 900, 900], settlements=[0.003, 0.006, 0.04]
        ).ultimate_load
        == 900
    )


@pytest.mark.parametrize(
    ("calculator", "name", "changes", "words"),
    [
        ("pile_load_test", "concrete", {"loads": [100, 200]}, "one length"),
        (
            "pile_load_test",
            "concrete",
            {"loads": [9, 5], "settlements": [0.01, 0.02]},
            "loads decrease at value 2",
        ),
        ("pile_load_test", "concrete", {"loads": [0, 5], "settlements": [0.01, 0.02]}, "under no load"),
        ("pile_settlement", "elastic", {"shaft_load": 600}, "shaft_load"),
        ("pile_settlement", "elastic", {"shaft_method": "vesic"}, "point_coefficient"),
        ("negative_skin_friction", "clay-fill", {"length": 2}, "ends in it"),
        ("negative_skin_friction", "granular-fill", {"fill_type": "clay"}, "friction_angle in layer 1"),
    ],
)
def test_other_refusals(calculator, name, changes, words):
    with pytest.raises(geonb.InputError, match=words):
        example(calculator, name, **changes)


def test_drag_above_the_neutral_plane_equals_friction_below_it():
    pile = example("negative_skin_friction", "layered")
    for top, bottom in ((3, pile.neutral_depth), (pile.neutral_depth, 22)):
        assert 1.6 * quad(friction, top, bottom, (pile._ground, 0.6), points=[5, 11])[0] == pytest.approx(
            pile.drag_force, rel=1e-5
        )


@pytest.mark.parametrize("thickness", [4, 15])
def test_splitting_the_clay_under_a_fill_changes_nothing(thickness):
    fill, clay = catalogue.example("negative_skin_friction", "granular-fill").inputs["layers"]
    split = example(
        "negative_skin_friction", "granular-fill", layers=[fill, {**clay, "thickness": thickness}, clay]
    )
    assert split._values() == pytest.approx(example("negative_skin_friction", "granular-fill")._values())


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"layers": [CLAY], "earth_pressure_coefficient": 1}, "no sand along the shaft"),
        ({"layers": [SAND], "clay_method": "lambda", "lambda_factor": 0.2}, "no clay along the shaft"),
        ({"layers": [{**CLAY, "adhesion_factor": 0.5}], "clay_method": "api"}, "clay_method is api"),
    ],
)
def test_a_factor_that_the_shaft_cannot_use_is_named(changes, words):
    (warning,) = geonb.pile_capacity(**PILE, **changes).warnings
    assert words in warning


def test_a_tip_that_sinks_a_tenth_of_its_width_is_not_elastic():
    assert not example("pile_settlement", "elastic").warnings
    assert "taken as failure" in example("pile_settlement", "elastic", shaft_load=0).warnings[0]


def test_a_boundary_is_labelled_as_a_depth():
    pile = example("pile_capacity", "clay")
    assert "10 m down" in catalogue.drawing("pile_capacity")(pile._inputs, pile, False).svg()
