import random

import pytest

import geonb
from geonb.topics._sheet_piles.drawing import internal_forces
from geonb.topics.cantilever_walls._equilibrium import toe_depth
from geonb.topics.cantilever_walls.drawings import net_outline, point_loads
from tests.walls import CLAY, SAND, random_ground


def random_walls(count):
    chance = random.Random(7)
    for _ in range(count):
        try:
            yield geonb.cantilever_sheet_pile(
                **random_ground(chance),
                line_load=chance.choice([0, 0, 20]),
                line_load_height=chance.choice([0, 1]),
                method=chance.choice(["full", "full", "simplified"]),
            )
        except geonb.InputError:
            continue


@pytest.fixture(scope="module")
def walls():
    found = list(random_walls(600))
    assert len(found) > 300
    return found


def test_shear_and_moment_close_at_the_toe(walls):
    for wall in walls:
        shears, moments = internal_forces(net_outline(wall._inputs, wall), point_loads(wall._inputs, wall))
        assert shears[-1][0] == pytest.approx(0, abs=1e-5 * max(shears)[0]), wall._inputs
        assert moments[-1][0] == pytest.approx(0, abs=1e-5 * wall.max_moment), wall._inputs


def test_no_moment_in_the_wall_exceeds_the_greatest(walls):
    for wall in walls:
        toe = wall._inputs.retained_height + wall.embedment_depth
        sampled = max(wall._net.moment(toe * n / 400) for n in range(401))
        assert 0.99 * wall.max_moment <= sampled <= wall.max_moment * (1 + 1e-9), wall._inputs


def test_the_closed_forms_agree_with_the_general_solver(walls):
    textbook = [wall for wall in walls if "toe_depth" not in wall._working.steps]
    assert len(textbook) > 50
    for wall in textbook:
        toe = toe_depth(wall._net, wall._inputs.method)
        assert wall._inputs.retained_height + wall.embedment_depth == pytest.approx(toe), wall._inputs


def test_the_toe_can_land_on_a_strong_layer():
    free = geonb.cantilever_sheet_pile(retained_height=4, layers=[SAND]).embedment_depth
    rock = {"unit_weight": 22, "cohesion": 400, "friction_angle": 40}
    wall = geonb.cantilever_sheet_pile(retained_height=4, layers=[{**SAND, "thickness": 3.9 + free}, rock])
    assert wall.embedment_depth == pytest.approx(free - 0.1)
    assert any("stronger layer" in warning for warning in wall.warnings)


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ({"retained_height": 7}, "consider an anchor"),
        ({"water_depth": 1, "front_water_depth": 2}, "piping"),
        ({"layers": [{**SAND, "thickness": 4}, CLAY]}, "undrained only"),
        ({"layers": [{**SAND, "thickness": 8}, {**CLAY, "cohesion": 10}]}, "forward again"),
        ({"depth_factor": 1.1}, "only margin"),
    ],
)
def test_warnings(change, warning):
    wall = geonb.cantilever_sheet_pile(**{"retained_height": 4, "layers": [SAND], **change})
    assert any(warning in given for given in wall.warnings)
    assert not geonb.cantilever_sheet_pile(retained_height=4, layers=[SAND]).warnings


def test_soft_clay_is_refused_with_its_numbers():
    with pytest.raises(geonb.InputError, match=r"4 × cohesion \(60 kPa\).*\(68 kPa\)"):
        geonb.cantilever_sheet_pile(
            retained_height=4, layers=[{**SAND, "thickness": 4}, {**CLAY, "cohesion": 15}]
        )


def test_a_reversal_taller_than_the_embedment_is_warned_of():
    layers = [{"thickness": 3, "unit_weight": 18, "cohesion": 60}, {"unit_weight": 18, "friction_angle": 35}]
    wall = geonb.cantilever_sheet_pile(retained_height=2, line_load=20, water_depth=6, layers=layers)
    assert wall.reversal_height > wall.embedment_depth
    assert "does not hold" in " ".join(wall.warnings)


@pytest.mark.parametrize(("behind", "warned"), [(None, True), (4, True), (3, False), (1, False)])
def test_support_from_higher_water_in_front_is_warned_of(behind, warned):
    wall = geonb.cantilever_sheet_pile(
        retained_height=5, water_depth=behind, front_water_depth=3, layers=[SAND]
    )
    assert ("counted as support" in " ".join(wall.warnings)) == warned
