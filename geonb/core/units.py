"""Units as engineers type them, reduced to a size and a dimension.

The everyday units stand in a table, because several mean something else to Pint (`lb` and `ton`
are forces here, `KN` is kN, a cycle is not a radian) and because Pint is slow to load in a page.
Any other name goes to Pint, one bare word at a time, so that it never sees an expression.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from geonb.core.errors import InputError, quoted


class Dimension(NamedTuple):
    length: int = 0
    force: int = 0
    time: int = 0
    angle: int = 0


class Unit(NamedTuple):
    """`size` is in m, kN, s and degrees. `customary` marks a US unit."""

    size: float
    dimension: Dimension
    customary: bool = False

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        powers = (mine + power * theirs for mine, theirs in zip(self.dimension, other.dimension, strict=True))
        return Unit(self.size * other.size**power, Dimension(*powers), self.customary or other.customary)


FOOT = 0.3048
KIP = 4.4482216152605
POUND_MASS = 0.45359237e-3
STANDARD_GRAVITY = 9.80665

ONE = Unit(1.0, Dimension())
MASS = Dimension(length=-1, force=1, time=2)
_INCH, _POUND, _YEAR = FOOT / 12, KIP / 1000, 365.25 * 86400
_MAX_POWER = 6
_MAX_FACTORS = 8

_METRIC: dict[Dimension, dict[str, float]] = {
    Dimension(): {"% percent": 0.01},
    Dimension(length=1): {"m metre metres meter meters": 1, "cm": 1e-2, "mm": 1e-3, "µm μm um": 1e-6},
    Dimension(force=1): {
        "N": 1e-3,
        "kN": 1,
        "MN": 1e3,
        "kgf": STANDARD_GRAVITY / 1000,
        "tf tonnef": STANDARD_GRAVITY,
    },
    Dimension(length=1, force=1): {"Nm": 1e-3, "kNm": 1, "MNm": 1e3},
    Dimension(length=-2, force=1): {"Pa": 1e-3, "kPa": 1, "MPa": 1e3, "GPa": 1e6},
    MASS: {"kg": 1e-3, "t tonne tonnes Mg": 1},
    Dimension(time=1): {
        "s sec second seconds": 1,
        "min minute minutes": 60,
        "day days": 86400,
        "month months": _YEAR / 12,
        "yr yrs year years": _YEAR,
    },
    Dimension(time=-1): {"Hz hertz cps": 1},
    Dimension(angle=1): {
        "° º deg degree degrees": 1,
        "rad radian radians": 180 / math.pi,
        "cycle cycles rev": 360,
    },
    Dimension(time=-1, angle=1): {"rpm cpm": 6, "rps": 360},
}
_CUSTOMARY: dict[Dimension, dict[str, float]] = {
    Dimension(length=1): {"ft foot feet ' ′": FOOT, 'in inch inches " ″': _INCH},
    Dimension(force=1): {
        "lb lbs lbf pound pounds": _POUND,
        "k kip kips": KIP,
        "ton tons tonf ton_force": 2 * KIP,
    },
    Dimension(length=1, force=1): {"kipft ftkip kft": KIP * FOOT, "lbft ftlb": _POUND * FOOT},
    Dimension(length=-1, force=1): {"plf": _POUND / FOOT, "klf": KIP / FOOT},
    Dimension(length=-2, force=1): {
        "psf": _POUND / FOOT**2,
        "ksf": KIP / FOOT**2,
        "tsf": 2 * KIP / FOOT**2,
        "psi": _POUND / _INCH**2,
        "ksi": KIP / _INCH**2,
    },
    Dimension(length=-3, force=1): {"pcf": _POUND / FOOT**3, "kcf": KIP / FOOT**3, "pci": _POUND / _INCH**3},
    MASS: {"lbm": POUND_MASS},
}
_NAMED = {
    name.lower(): Unit(size, dimension, table is _CUSTOMARY)
    for table in (_METRIC, _CUSTOMARY)
    for dimension, sizes in table.items()
    for names, size in sizes.items()
    for name in names.split()
}

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_TOKEN = re.compile(
    r"""\s*(?:(?P<open>\()|(?P<close>\))|(?P<divide>/|per\b)|(?P<times>[*·⋅•×.-])
    |(?P<name>[^\W\d]+|[%°'"′″]|1(?=\s*/))(?:(?:\s*(?:\^|\*\*)\s*)?(?P<power>-?[0-9]+))?)""",
    re.VERBOSE,
)
_PLAIN_WORD = re.compile("[µμ]?[A-Za-z][A-Za-z_]{0,39}")
_SQUARE_OR_CUBIC = re.compile(
    r"\b(sq|cu|square|cubic)\.? ?(mm|cm|m|met(?:re|er)s?|ft|foot|feet|in|inch)\b", re.I
)


def _with_power(match: re.Match[str]) -> str:
    return f"{match[2]}^{2 if match[1][0] in 'sS' else 3}"


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Read `kN/m^3`, `KN/m2`, `kN-m/m`, `kN m⁻²` and their like."""
    unreadable = InputError(f"{quoted(text)} is not a unit that can be read")
    source = _SQUARE_OR_CUBIC.sub(_with_power, text.translate(_RAISED).strip().rstrip("."))
    outer: list[tuple[Unit, int]] = []
    unit, sign, position, factors, waiting = ONE, 1, 0, 0, False
    while position < len(source):
        token = _TOKEN.match(source, position)
        if token is None:
            raise unreadable
        position = token.end()
        if token["name"]:
            power, factors = int(token["power"] or 1), factors + 1
            if abs(power) > _MAX_POWER or factors > _MAX_FACTORS:
                raise unreadable
            unit, sign, waiting = unit.times(_named(token["name"]), sign * power), 1, False
            if not 1e-40 < unit.size < 1e40:
                raise unreadable
        elif token["open"]:
            outer.append((unit, sign))
            unit, sign, waiting = ONE, 1, True
        elif waiting or (token["close"] and not outer):
            raise unreadable
        elif token["close"]:
            before, bracket_sign = outer.pop()
            unit = before.times(unit, bracket_sign)
        else:
            sign, waiting = -1 if token["divide"] else 1, True
    if outer or waiting:
        raise unreadable
    return unit


def _named(name: str) -> Unit:
    if name == "1":
        return ONE
    return _NAMED.get(name.lower()) or _from_pint(name)


def _from_pint(name: str) -> Unit:
    unknown = InputError(f"{quoted(name)} is not a known unit")
    if not _PLAIN_WORD.fullmatch(name):
        raise unknown
    import pint

    try:
        root = pint.get_application_registry().Quantity(1.0, name).to_root_units()  # type: ignore[no-untyped-call]
        parts = [(_PINT_ROOTS[part], power) for part, power in root.unit_items()]
    except (pint.PintError, KeyError, ValueError, AttributeError):
        parts = []
    # Pint also knows pure constants (`pi`) and fractional powers, neither of which is a unit here.
    if not parts or any(power != int(power) for _, power in parts) or not 1e-20 < root.magnitude < 1e20:
        raise unknown
    unit = Unit(float(root.magnitude), Dimension())
    for part, power in parts:
        unit = unit.times(part, int(power))
    return unit


_PINT_ROOTS = {
    "meter": _NAMED["m"],
    "gram": Unit(1e-6, MASS),
    "second": _NAMED["s"],
    "radian": _NAMED["rad"],
}
