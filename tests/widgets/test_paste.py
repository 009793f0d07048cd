"""Headings keep their units, whatever parts the columns."""

import pytest

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.widgets.paste import read_table

KEYS = list(catalogue.calculator("cantilever_sheet_pile").inputs.declared["layers"].row.declared.values())


@pytest.mark.parametrize(
    "text",
    [
        "Thickness (mm)\tCohesion (MPa)\n500\t0.02",
        "Thickness (mm) Cohesion (MPa)\n500 0.02",
        "  thickness   [mm]   cohesion  [MPa]\n  500   0.02",
        "Thickness Cohesion\n(mm) (MPa)\n500 0.02",
    ],
)
def test_units_in_headings_apply(text):
    assert read_table(text, KEYS, KEYS) == [pytest.approx({"thickness": 0.5, "cohesion": 20})]


def test_a_single_column_keeps_its_unit():
    assert read_table("Thickness (mm)\n500", KEYS, KEYS) == [pytest.approx({"thickness": 0.5})]


def test_a_unit_in_a_column_of_its_own_is_refused():
    with pytest.raises(InputError, match="mm"):
        read_table("Thickness\t(mm)\n500", KEYS, KEYS)
