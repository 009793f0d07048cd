"""Every chapter's reference cases, read with Pint so that geonb's own unit table is not trusted."""

import pint
import pytest

import geonb
from tests.problems import CHAPTERS, case_file

Quantity = pint.get_application_registry().Quantity
CASES = [
    pytest.param(case, id=f"{chapter}-{case['id']}")
    for chapter in CHAPTERS
    for case in case_file(chapter)["case"]
]


def assert_agrees(name, expected, value, unit, tolerance):
    if isinstance(expected, list):
        assert len(value) == len(expected), name
        for pair in zip(expected, value, strict=True):
            assert_agrees(name, *pair, unit, tolerance)
    elif isinstance(value, bool | str):
        assert value == expected, name
    else:
        wanted, got = Quantity(expected).to_root_units(), Quantity(value, unit).to_root_units()
        assert got.units == wanted.units, name
        assert got.magnitude == pytest.approx(
            wanted.magnitude, rel=tolerance, abs=1e-3 * (wanted.magnitude == 0)
        ), name


@pytest.mark.parametrize("case", CASES)
def test_case(case):
    calculator = getattr(geonb, case["calculator"])
    if "refused" in case:
        with pytest.raises(geonb.InputError, match="(?i)" + "|".join(case["refused"])):
            calculator(**case["inputs"])
        return
    result = calculator(**case["inputs"])
    for name, expected in case["expected"].items():
        unit = result._declared[name].kind.unit
        assert_agrees(name, expected, getattr(result, name), unit, case.get("tolerance", 0.002))
