import random

import pytest

import geonb
from geonb.topics.braced_cuts.drawings import shear_and_moment

SAND = {"unit_weight": 18, "friction_angle": 32}
SOFT, STIFF = ({"unit_weight": 18, "cohesion": cohesion} for cohesion in (30, 60))
CUT = {"cut_depth": 8, "strut_depths": [1, 4, 7], "strut_spacing": 3, "layers": [SOFT]}
BASE = {"cut_depth": 5, "width": 8, "layers": [SOFT]}
NET = {
    "head_loss": 4,
    "equipotential_drops": 8,
    "exit_length": 1,
    "specific_gravity": 2.65,
    "void_ratio": 0.6,
}
SHARE_OF_RECTANGLE = {"sand": 1, "soft_clay": 0.875, "stiff_clay": 0.75}


@pytest.fixture(scope="module")
def cuts():
    chance, found = random.Random(3), []
    for _ in range(400):
        depth = chance.choice([6, 8, 12.5])
        struts = sorted(chance.sample(range(17), chance.choice([2, 2, 3, 4, 6, 14])))
        layers = [{**chance.choice([SAND, SOFT, STIFF]), "thickness": 3} for _ in range(chance.randint(1, 3))]
        found.append(
            geonb.braced_cut(
                cut_depth=depth, strut_depths=[depth * n / 16 for n in struts], strut_spacing=3, layers=layers
            )
        )
    assert {cut.envelope for cut in found} == SHARE_OF_RECTANGLE.keys()
    return found


def test_the_reactions_carry_the_envelope(cuts):
    for cut in cuts:
        area = SHARE_OF_RECTANGLE[cut.envelope] * cut.apparent_pressure * cut._inputs.cut_depth
        assert sum(cut.strut_reactions) == pytest.approx(area), cut._inputs


def test_there_is_no_moment_at_a_hinge_or_at_the_base(cuts):
    for cut in cuts:
        moments = {depth: moment for moment, depth in shear_and_moment(cut._inputs, cut)[1]}
        for depth in (*cut._inputs.strut_depths[1:-1], cut._inputs.cut_depth):
            assert moments[depth] == pytest.approx(0, abs=1e-6), cut._inputs


def test_the_greatest_moment_is_that_of_the_diagram(cuts):
    for cut in cuts:
        peak = max(abs(moment) for moment, _ in shear_and_moment(cut._inputs, cut)[1])
        assert cut.max_moment == pytest.approx(peak), cut._inputs


def test_the_greatest_wale_moment_is_the_greatest_in_size(cuts):
    assert any(min(cut.wale_moments) < 0 for cut in cuts)
    for cut in cuts:
        assert cut.max_wale_moment == max(map(abs, cut.wale_moments))


def test_a_stability_number_of_four_is_stiff():
    clay = {"unit_weight": "120 pcf", "cohesion": "900 psf"}
    assert geonb.braced_cut(**{**CUT, "cut_depth": "30 ft", "layers": [clay]}).envelope == "stiff_clay"


def test_sand_under_clay_carries_the_weight_above_it():
    cut = geonb.braced_cut(**{**CUT, "layers": [{**SOFT, "thickness": 4}, {**SAND, "friction_angle": 45}]})
    assert cut.average_cohesion == pytest.approx((0.75 * 30 * 4 + 18 * 6 * 4) / 8)


def test_heave_uses_the_clay_beside_and_under_the_block():
    layers = [{**SAND, "thickness": 2}, {**SOFT, "thickness": 4}, STIFF]
    base = geonb.bottom_heave(**{**BASE, "layers": layers, "hard_layer_distance": 4})
    assert base.side_resistance == pytest.approx(30 * 3 / 4)
    assert base.bearing_resistance == pytest.approx(5.14 * (30 + 3 * 60) / 4)


@pytest.mark.parametrize(
    ("calculator", "inputs", "words"),
    [
        ("braced_cut", {**CUT, "strut_depths": [4, 1, 7]}, "strut 2, at 1 m, is not below"),
        ("braced_cut", {**CUT, "strut_depths": [1, 4, 4]}, "is not below"),
        ("braced_cut", {**CUT, "strut_depths": [1, 9]}, "below the cut_depth"),
        ("braced_cut", {**CUT, "envelope": "sand"}, "has clay in it"),
        ("braced_cut", {**CUT, "envelope": "soft_clay", "layers": [SAND]}, "no clay"),
        ("braced_cut", {**CUT, "layers": [{"unit_weight": 18}]}, "cohesion"),
        (
            "braced_cut",
            {**CUT, "envelope": "soft_clay", "soft_clay_floor": False, "layers": [STIFF]},
            "no pressure",
        ),
        ("bottom_heave", {**BASE, "layers": [{**SOFT, "thickness": 7}, SAND]}, "piping"),
        ("bottom_heave", {**BASE, "length": 6}, "shorter side"),
        ("bottom_heave", {**BASE, "hard_layer_distance": 0}, "hard_layer_distance must be above"),
        ("bottom_piping", {**NET, "specific_gravity": 1}, "specific_gravity must be above"),
        ("bottom_piping", {**NET, "exit_length": 0}, "exit_length must be above"),
    ],
)
def test_an_impossible_cut_is_refused(calculator, inputs, words):
    with pytest.raises(geonb.InputError, match=words):
        getattr(geonb, calculator)(**inputs)


@pytest.mark.parametrize(
    ("calculator", "change", "words"),
    [
        ("braced_cut", {"cut_depth": 5, "strut_depths": [1, 4]}, "deeper than about 6 m"),
        ("braced_cut", {"water_depth": 3}, "water table is above the base"),
        ("braced_cut", {"soft_clay_floor": False}, "would govern"),
        ("braced_cut", {"strut_depths": [1, 2]}, "Strut 1 comes out in tension"),
        ("braced_cut", {"layers": [{**SAND, "cohesion": 5}]}, "cohesion is ignored"),
        ("braced_cut", {"envelope": "stiff_clay"}, "calls for the soft clay"),
        ("bottom_heave", {"cut_depth": 8}, "customary 1.5"),
        ("bottom_heave", {"surcharge": 120}, "base fails"),
        ("bottom_piping", {"head_loss": 7}, "customary 1.5"),
    ],
)
def test_a_doubtful_cut_has_a_warning(calculator, change, words):
    sound = {"braced_cut": CUT, "bottom_heave": BASE, "bottom_piping": NET}[calculator]
    assert not getattr(geonb, calculator)(**sound).warnings
    assert words in " ".join(getattr(geonb, calculator)(**sound | change).warnings)


@pytest.mark.parametrize(
    ("name", "value", "using", "ignoring"),
    [
        ("soft_clay_floor", False, [SOFT], [STIFF]),
        ("stiff_clay_coefficient", 0.4, [STIFF], [SOFT]),
        ("progressive_failure_factor", 0.5, [{**SAND, "thickness": 3}, SOFT], [SOFT]),
        ("sand_pressure_coefficient", 0.5, [{**SAND, "thickness": 3}, SOFT], [SAND]),
    ],
)
def test_an_input_that_the_soil_leaves_idle_is_named(name, value, using, ignoring):
    for layers, idle in ((using, False), (ignoring, True)):
        cut = geonb.braced_cut(**{**CUT, name: value, "layers": layers})
        assert (f"{name} is not used" in " ".join(cut.warnings)) == idle
