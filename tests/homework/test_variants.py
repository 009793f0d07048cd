import pytest

from geonb import InputError
from geonb.core import catalogue
from geonb.core.inputs import Inputs, Remarks, numbers
from geonb.core.kinds import LENGTH
from geonb.homework.variants import _stated, variant


def test_a_seed_keeps_its_numbers():
    drawn = variant("earth_pressure", "dry-sand")
    assert drawn.seed == 1
    assert drawn.result._inputs.plain() == {
        "wall_height": 5.5,
        "layers": [{"unit_weight": 16.5, "friction_angle": 34.0}],
    }
    assert variant("earth_pressure", "dry-sand", 2).result._inputs.plain() != drawn.result._inputs.plain()


def test_a_statement_has_its_own_units_and_the_defaults():
    statement = variant("cantilever_walls", "dry-sand").statement
    assert " ft deep" in statement
    assert " pcf " in statement
    assert "depth factor of 1.3" in variant("cantilever_walls", "first-estimate").statement


def test_lists_in_a_statement():
    class Cut(Inputs):
        depths = numbers(LENGTH, "z", "Depths.")

    cut = Cut.parse({"depths": [1, 2.5, 4]}, Remarks())
    assert _stated(cut, "depths") == "1 m, 2.5 m and 4 m"
    assert _stated(cut, "depths[1]") == "2.5 m"
    with pytest.raises(LookupError, match="not one of: depths"):
        _stated(cut, "depth")


@pytest.mark.parametrize("seed", [-1, 1.5, "1", True, 2**64])
def test_a_bad_seed_is_refused(seed):
    with pytest.raises(InputError, match="seed must be a whole number"):
        variant("earth_pressure", catalogue.exercises("earth_pressure")[0].id, seed)
