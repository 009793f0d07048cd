"""Read a quantity as a person gives it: a number, text with or without a unit, or a Pint quantity."""

import re
from numbers import Complex, Number, Real
from typing import NamedTuple

from geonb.core import units
from geonb.core.errors import InputError, quoted
from geonb.core.kinds import Kind, unit_label
from geonb.core.units import Dimension, Unit, parse_unit

MAX_TEXT = 200
LARGEST, SMALLEST = 1e15, 1e-15

_DIGITS = r"(?:[0-9]{1,3}(?:[ ][0-9]{3})+(?![0-9/])|[0-9]+)(?:[.,][0-9]+)*\.?|[.,][0-9]+"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?:(?:(?P<whole>[0-9]+)\s+(?=[0-9]+/[0-9]))?(?P<top>{_DIGITS})(?:\s*/\s*(?P<bottom>{_DIGITS}))?)
    (?:[eE](?P<exponent>[-+]?[0-9]+)|\s*[xX×*·]\s*10\s*(?:\^|\*\*)\s*\(?(?P<power>[-+]?[0-9]+)\)?)?
    \s*(?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)
_FEET_AND_INCHES = re.compile(r"""(-?)([0-9]+)\s*(?:'|′|ft)\s*-?\s*([0-9]+(?:\.[0-9]+)?)\s*(?:"|″|in\.?)""")
_DEGREES_AND_MINUTES = re.compile(r"(-?)([0-9]+)\s*[°º]\s*([0-9]+(?:\.[0-9]+)?)\s*['′]")
_POWER_OF_TEN = re.compile(r"^[-+]?(?=10\s*\^)")
_OF_WALL = re.compile(r"(?<=\w)(?: (?:run|length|width))?(?: of (?:the )?wall)?$", re.IGNORECASE)
# What word processors, phones and East Asian keyboards put in place of plain characters.
_TYPED = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "‑": "-",
        "’": "'",
        "”": '"',
        "˚": "°",
        "∙": "·",
        "㎡": "m2",
        "㎥": "m3",
        "\u200b": "",
    }
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅓": " 1/3", "⅔": " 2/3"}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}
)
_RAISED_TEN = re.compile(r"(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWER = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TURN = 360.0


class Reading(NamedTuple):
    """A number and the unit that came with it; `unit` is None for a bare number.

    `last_place` is the worth of the last digit that was typed, or zero if the number is exact.
    """

    number: float
    unit: Unit | None
    unit_text: str = ""
    last_place: float = 0.0


def read(given: object) -> Reading:
    """Split what was given into its number and its unit, or say why that cannot be done."""
    if isinstance(given, str):
        reading = _read_text(given)
    elif isinstance(given, float | int | Real) and not isinstance(given, bool):
        reading = Reading(given, None)  # type: ignore[arg-type]
    elif hasattr(given, "magnitude") and hasattr(given, "to_root_units"):
        root = given.to_root_units()
        reading = Reading(read(root.magnitude).number, parse_unit(_pint_unit(root)), str(given.units))  # type: ignore[attr-defined]
    elif isinstance(given, Number) and not isinstance(given, bool | Complex):
        reading = _read_text(str(given))  # a Decimal
    else:
        raise InputError(f"{quoted(given)} is not a number")
    if reading.number != reading.number:
        raise InputError("NaN is not a number")
    if reading.number and not SMALLEST <= abs(reading.number) <= LARGEST:
        raise InputError(f"{quoted(given)} is too {'large' if abs(reading.number) > 1 else 'small'} to use")
    return reading._replace(number=float(reading.number)) if type(reading.number) is not float else reading


def convert(reading: Reading, kind: Kind) -> float:
    """The reading in the kind's own unit, which is also the unit of a bare number."""
    if reading.unit is None:
        return reading.number
    wanted, given = parse_unit(kind.unit), reading.unit
    value = reading.number * given.size / wanted.size
    if given.dimension == wanted.dimension:
        return value
    if {given.dimension, wanted.dimension} == {Dimension(time=-1), Dimension(time=-1, angle=1)}:
        return value / _TURN if given.dimension.angle else value * _TURN
    if wanted.dimension == units.MASS and given.dimension == Dimension(force=1) and given.customary:
        return value / units.STANDARD_GRAVITY
    advice = f"use a unit such as {unit_label(kind.shown_unit)}" if kind.unit else "give it without a unit"
    if given.times(parse_unit("m/s^2")).dimension == wanted.dimension:
        advice += " (a mass is not a weight: write kgf or tf for the weight of a kilogram or a tonne)"
    article = "an" if kind.name[0] in "aeiu" and not kind.name.startswith("uni") else "a"
    raise InputError(f"{quoted(reading.unit_text)} is not a unit of {article} {kind.name}; {advice}")


def _pint_unit(root: object) -> str:
    return "*".join(f"{name}^{power:g}" for name, power in root.unit_items())  # type: ignore[attr-defined]


def _tidied(text: str) -> str:
    tidy = " ".join(text.translate(_TYPED).replace("''", '"').split())
    return _RAISED_TEN.sub(lambda match: "^" + match[0].translate(_LOWER), tidy)


def _read_text(text: str) -> Reading:
    if len(text) > MAX_TEXT:
        raise InputError(f"the text is longer than {MAX_TEXT} characters")
    tidy = _tidied(text)
    for pattern, parts, name in ((_FEET_AND_INCHES, 12, "ft"), (_DEGREES_AND_MINUTES, 60, "deg")):
        if both := pattern.fullmatch(tidy):
            size = int(both[2]) + float(both[3]) / parts
            return Reading(-size if both[1] else size, parse_unit(name), name)
    match = _NUMBER.fullmatch(_POWER_OF_TEN.sub(r"\g<0>1 × ", tidy))
    if match is None:
        raise InputError(f"{quoted(text)} is not a number" if tidy else "it is empty")
    top, exponent = _plain_digits(match["top"]), int(match["exponent"] or match["power"] or 0)
    number, place = float(f"{top}e{exponent}"), 10.0 ** _clip(exponent - len(top.partition(".")[2]))
    if number == 0 and float(top):
        raise InputError(f"{quoted(text)} is too small to use")
    if match["bottom"]:
        if not (bottom := float(_plain_digits(match["bottom"]))):
            raise InputError(f"{quoted(text)} divides by zero")
        if match["exponent"]:
            raise InputError(f"{quoted(text)} could be read two ways; write it as a decimal")
        number, place = number / bottom + float(f"{match['whole'] or 0}e{exponent}"), 0.0
    unit = _OF_WALL.sub("", match["unit"])
    if unit and not re.match(r"""[^\W\d]|[%°'"′″(]|1?\s*/""", unit):
        raise InputError(f"{quoted(text)} is not one number; give its value, not a sum or a range")
    return Reading(
        -number if match["sign"] == "-" else number, parse_unit(unit) if unit else None, unit, place
    )


def _clip(exponent: int) -> int:
    return max(-99, min(exponent, 99))


def _plain_digits(digits: str) -> str:
    """Digits with a decimal point or comma, and perhaps thousands marks, as Python writes them."""
    text = digits.replace(" ", "").rstrip(".")
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits.rstrip(".")):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise InputError(f"{quoted(digits)} could mean {whole} or {decimal}; write one of those")
    if re.fullmatch(r"[0-9]*[.,]?[0-9]+", text):
        return text.replace(",", ".")
    if re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?", text):
        return text.replace(",", "")
    if re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?", text):
        return text.replace(".", "").replace(",", ".")
    raise InputError(f"{quoted(digits)} is not a number")
