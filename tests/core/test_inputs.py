import inspect

import numpy as np
import pint
import pytest

import geonb

SAND = {"unit_weight": 16, "friction_angle": 30}


def wall(**changes):
    return geonb.cantilever_sheet_pile(**{"retained_height": 5, "layers": [SAND], **changes})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"retained_height": "5 kPa"}, "retained_height: 'kPa' is not a unit of a length"),
        ({"retained_heigth": 5}, "Did you mean retained_height?"),
        ({"H": 5}, "Did you mean retained_height?"),
        ({"retained_height": -5}, "retained_height must be at least 0 m; got −5 m"),
        ({"retained_height": None}, "retained_height is required"),
        ({"retained_height": float("nan")}, "retained_height"),
        ({"retained_height": True}, "retained_height"),
        ({"Retained height": 4}, "retained_height is given twice"),
        ({"layers": [{**SAND, "friction_angle": 300}]}, "friction_angle in layer 1 must be below 90°"),
        (
            {"layers": [{**SAND, "frction_angle": 30}]},
            "in layer 1 is not an input. Did you mean friction_angle?",
        ),
        ({"layers": [SAND, SAND]}, "thickness in layer 1 is required"),
        ({"layers": [{"friction_angle": 30}]}, "unit_weight in layer 1 is required"),
        ({"layers": SAND}, "layers must be a list"),
        ({"layers": []}, "layers is empty"),
        ({"layers": [SAND] * 501}, "more than 500"),
        ({"method": "simple"}, "Did you mean simplified?"),
    ],
)
def test_bad_input_is_refused_by_name(change, message):
    with pytest.raises(geonb.InputError) as refusal:
        wall(**change)
    assert message in str(refusal.value)


def test_a_suspect_value_warns():
    (warning,) = wall(layers=[{**SAND, "unit_weight": 115}]).warnings
    assert "unit_weight in layer 1 = 115 kN/m³" in warning
    radians = geonb.lateral_earth_pressure(wall_height=5, layers=[{**SAND, "friction_angle": 0.52}])
    assert "friction_angle in layer 1 = 0.52°" in radians.warnings[0]


def test_a_refusal_mentions_the_suspect_value_behind_it():
    with pytest.raises(geonb.InputError, match=r"too weak.*0\.52°"):
        wall(layers=[{**SAND, "friction_angle": 0.52}])


@pytest.mark.parametrize("height", ["5 m", "500 cm", np.float32(5), np.int64(5), pint.Quantity(5000, "mm")])
def test_numbers_text_and_quantities_are_one_input(height):
    assert wall(retained_height=height).embedment_depth == pytest.approx(wall().embedment_depth)


def test_a_problem_in_us_units_is_worded_in_them_and_its_attributes_are_not():
    result = wall(retained_height="10 ft", layers=[{**SAND, "unit_weight": "110 pcf"}])
    assert "10.04 ft" in str(result)
    assert result.embedment_depth == pytest.approx(3.061, abs=1e-3)


def test_a_result_is_frozen():
    with pytest.raises(AttributeError):
        wall().embedment_depth = 1


def test_a_calculator_is_a_function_with_a_signature_and_help():
    assert inspect.signature(geonb.cantilever_sheet_pile).parameters["depth_factor"].default == 1.3
    assert "retained_height : length, m" in geonb.cantilever_sheet_pile.__doc__
