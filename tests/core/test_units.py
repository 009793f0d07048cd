import random

import pint
import pytest

from geonb.core import kinds, units
from geonb.core.errors import InputError
from geonb.core.units import parse_unit

REGISTRY = pint.get_application_registry()
# Names that Pint lacks, or reads another way, each with what an engineer means by it.
MEANT = {
    "tonnef": "tf",
    "Nm": "N*m",
    "kNm": "kN*m",
    "MNm": "MN*m",
    "cps": "Hz",
    "° º": "degree",
    "rev": "turn",
    "cpm": "rpm",
    "' ′": "ft",
    '" ″': "inch",
    "lb lbs pound pounds": "lbf",
    "k": "kip",
    "ton tons tonf": "short_ton_force",
    "kipft ftkip kft": "kip*ft",
    "lbft ftlb": "lbf*ft",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
    "tsf": "short_ton_force/ft**2",
    "pcf": "lbf/ft**3",
    "kcf": "kip/ft**3",
    "pci": "lbf/inch**3",
    "lbm": "lb",
    "yrs": "year",
}
IN_PINT = {name: meaning for names, meaning in MEANT.items() for name in names.split()}
NAMES = [
    name
    for table in (units._METRIC, units._CUSTOMARY)
    for sizes in table.values()
    for names in sizes
    for name in names.split()
]


def assert_agrees(unit, pint_name):
    base = "m**{}*kN**{}*s**{}*degree**{}".format(*unit.dimension)
    assert unit.size == pytest.approx(REGISTRY.Quantity(1, pint_name).m_as(base), rel=1e-12)


@pytest.mark.parametrize("name", NAMES)
def test_the_table_agrees_with_pint(name):
    assert_agrees(parse_unit(name), IN_PINT.get(name, name))


def test_no_two_names_differ_only_in_case():
    assert len({name.lower() for name in NAMES}) == len(NAMES)


def test_pint_reads_every_kinds_own_unit_the_same_way():
    for kind in vars(kinds).values():
        if isinstance(kind, kinds.Kind):
            assert_agrees(parse_unit(kind.unit), kind.unit)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((typed, "kN/m**3") for typed in ("kN/m3", "KN/m³", "kN m⁻³", "kn / m^3", "kN/m**3", "kN/cu m")),
        *((typed, "kN") for typed in ("kN-m/m", "kN·m/m", "kNm/m", "kN.m per m", "(kN*m)/m")),
        ("kN/(m*s)", "kN/m/s"),
        ("1/m", "1/m"),
        ("ft-kips/ft", "kip"),
        ("lb/sq. ft.", "lbf/ft**2"),
        ("kgf/cm2", "kgf/cm**2"),
        ("bar", "bar"),
        ("km", "km"),
        ("hour", "hour"),
    ],
)
def test_units_as_typed(typed, meant):
    assert_agrees(parse_unit(typed), meant)


@pytest.mark.parametrize(
    "typed", ["m^99", "m**9**9**9", "kN//m", "kN/", "(m", "m)", "()", "m^0.5", "pi", "volt", "nan", "m " * 20]
)
def test_what_is_no_unit_is_refused(typed):
    with pytest.raises(InputError, match="unit"):
        parse_unit(typed)


def test_random_products_agree_with_pint():
    draw = random.Random(1)
    for _ in range(200):
        factors = [
            (
                draw.choice("*/"),
                draw.choice(["m", "mm", "ft", "kN", "kip", "kPa", "s", "kg"]),
                draw.randint(1, 3),
            )
            for _ in range(draw.randint(1, 3))
        ]
        typed = "m" + "".join(f"{sign}{name}{draw.choice(['', '^', '**'])}{n}" for sign, name, n in factors)
        assert_agrees(parse_unit(typed), "m" + "".join(f"{sign}{name}**{n}" for sign, name, n in factors))
