import math
import random
from decimal import Decimal
from fractions import Fraction

import pint
import pytest

from geonb.core import kinds
from geonb.core.errors import InputError
from geonb.core.kinds import ANGLE, FREQUENCY, LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE, RATIO, UNIT_WEIGHT
from geonb.core.reading import LARGEST, convert, read

Quantity = pint.get_application_registry().Quantity


@pytest.mark.parametrize(
    ("given", "kind", "value"),
    [
        *(
            (given, RATIO, 0.5)
            for given in (".5", "1/2", "½", "0,5", ",5", "50 %", "5e-1", "+0.5", " 0.500 ")
        ),
        *((given, RATIO, 0.5) for given in (Fraction(1, 2), Decimal("0.5"), "０．５", "5 × 10⁻¹", "5X10^-1")),
        *((given, RATIO, 1200) for given in ("1.2e3", "1 200", "1,200.0", "1.200,0", "1200.", "1.2*10**3")),
        ("10^-3", RATIO, 0.001),
        ("-10^2", RATIO, -100),
        ("0,333", RATIO, 0.333),
        ("1" + "0" * 110 + "e-110", RATIO, 1),
        ("−6,39 m", LENGTH, -6.39),
        ("500 mm", LENGTH, 0.5),
        ("5½ ft", LENGTH, 1.6764),
        *((given, LENGTH, 1.6764) for given in ("5 1/2 ft", "5'-6\"", "5’ 6”", "5 ft 6 in", "5'6''")),
        ("30°", ANGLE, 30),
        ("30°30'", ANGLE, 30.5),
        ("0.5 rad", ANGLE, math.degrees(0.5)),
        ("63 kN/m run", LINE_FORCE, 63),
        ("63 kN per metre length of wall", LINE_FORCE, 63),
        ("250 kN-m/m", LINE_MOMENT, 250),
        ("12 KN/m2", PRESSURE, 12),
        ("100 pcf", UNIT_WEIGHT, 15.708746),
        ("600 rpm", FREQUENCY, 10),
        ("6.2831853 rad/s", FREQUENCY, 1),
        (Quantity(2, "ft"), LENGTH, 0.6096),
        (Quantity(3, "MPa"), PRESSURE, 3000),
        (Quantity(30, "degree"), ANGLE, 30),
    ],
)
def test_quantities_as_people_give_them(given, kind, value):
    assert convert(read(given), kind) == pytest.approx(value)


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        ("1,234", "could mean 1234 or 1.234"),
        ("1,234. m", "could mean 1234 or 1.234"),
        ("1/2e3", "two ways"),
        ("", "empty"),
        ("five", "not a number"),
        ("1.2.3", "not a number"),
        ("3 + 4", "not one number"),
        ("3-4 m", "not one number"),
        ("9**9**9 m", "not one number"),
        ("1/0", "divides by zero"),
        ("1e999", "too large"),
        ("1e-999", "too small"),
        pytest.param(10**5000, "too large", id="huge"),
        (math.inf, "too large"),
        (math.nan, "NaN"),
        (True, "not a number"),
        (1j, "not a number"),
        ([1], "not a number"),
        ("5" * 201, "longer than"),
        ("5 kN", "not a unit of a length"),
        ("5 mtr", "not a known unit"),
    ],
)
def test_refusals_give_the_reason(given, reason):
    with pytest.raises(InputError, match=reason):
        convert(read(given), LENGTH)


def test_a_mass_is_not_taken_for_a_weight():
    with pytest.raises(InputError, match="a mass is not a weight"):
        convert(read("1800 kg/m3"), UNIT_WEIGHT)


@pytest.mark.parametrize(
    ("text", "place"), [("6.39 m", 0.01), ("6,4", 0.1), ("1.2e3", 100), ("75", 1), ("1/3", 0)]
)
def test_the_last_place_typed(text, place):
    assert read(text).last_place == pytest.approx(place)


def test_whatever_is_printed_reads_back():
    draw = random.Random(2)
    every_kind = [kind for kind in vars(kinds).values() if isinstance(kind, kinds.Kind)]
    for _ in range(2000):
        kind, value = draw.choice(every_kind), draw.choice((1, -1)) * 10 ** draw.uniform(-6, 6)
        with kinds.unit_system(draw.choice(("si", "us"))):
            assert convert(read(kind.show(value, 6)), kind) == pytest.approx(value, rel=1e-5)


def test_any_text_gives_a_finite_number_or_a_refusal():
    draw = random.Random(3)
    pieces = [
        *"0159.,-+/*^()eE x×·%°'\"²⁻½_$\\\n\0٣①µΩª\ud800",
        "10",
        "999",
        "000",
        "**",
        "per",
        "sq",
        "of wall",
    ]
    pieces += [
        "m",
        "kN",
        "ft",
        "in",
        "nan",
        "inf",
        "degC",
        "dB",
        "dimensionless",
        "delta_",
        "if",
        "squared",
        "__",
    ]
    read_at_all = 0
    for _ in range(20_000):
        text = draw.choice(("", "1", "2.5 ")) + "".join(draw.choices(pieces, k=draw.randint(1, 7)))
        try:
            reading = read(text)
            read_at_all += 1
            assert abs(reading.number) <= LARGEST, text
            assert math.isfinite(convert(reading, draw.choice((LENGTH, RATIO, ANGLE)))), text
        except InputError:
            continue
    assert read_at_all > 500, "the fuzzer hardly gets past the first check"
