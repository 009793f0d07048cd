"""Kinds of quantity, and how each is shown in SI and US customary units."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal

from geonb.core.units import FOOT, KIP, Dimension, parse_unit

System = Literal["si", "us"]

_system: ContextVar[System | None] = ContextVar("unit_system", default=None)
_RAISE = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_US_COHERENT = {"m": "ft", "kN": "kip", "kPa": "kip/ft^2", "tonne": "kip*s^2/ft"}


@contextmanager
def unit_system(system: System) -> Iterator[None]:
    """Word all messages, working and drawings made inside the block in these units."""
    token = _system.set(system)
    try:
        yield
    finally:
        _system.reset(token)


def current_system(fallback: System = "si") -> System:
    return _system.get() or fallback


def format_number(value: float, digits: int = 4) -> str:
    """`digits` significant figures, without trailing zeros; whole digits are never dropped."""
    if value == 0:
        return "0"
    exponent = math.floor(math.log10(abs(value)))
    if -4 <= exponent < 7:
        text = f"{value:.{max(digits - 1 - exponent, 0)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        mantissa, power = f"{value:.{digits - 1}e}".split("e")
        text = f"{mantissa.rstrip('0').rstrip('.')}×10{str(int(power)).translate(_RAISE)}"
    return text.replace("-", "−")


def with_unit(number: str, label: str) -> str:
    return number + label if label in ("", "°") else f"{number} {label}"


def unit_label(unit: str) -> str:
    """`kN*m/m^2` as it is printed."""
    raised = re.sub(r"\^(\d)", lambda match: match[1].translate(_RAISE), unit)
    return "°" if unit == "deg" else raised.replace("*", "·")


def coherent_size(dimension: Dimension) -> float:
    """The size of the unit in which the working is done: m and kN, or ft and kip."""
    return FOOT**dimension.length * KIP**dimension.force if current_system() == "us" else 1.0


class Kind:
    """A kind of quantity. Values are floats in `unit`; `si` and `us` are the units shown to people."""

    def __init__(self, name: str, unit: str, si: str | None = None, us: str | None = None) -> None:
        self.name = name
        self.unit = unit
        self._coherent = {"si": unit, "us": re.sub(r"\w+", lambda m: _US_COHERENT.get(m[0], m[0]), unit)}
        self._shown = {"si": si or unit, "us": us or self._coherent["us"]}

    def __repr__(self) -> str:
        return f"Kind({self.name!r}, {self.unit!r})"

    @property
    def dimension(self) -> Dimension:
        return parse_unit(self.unit).dimension

    @property
    def shown_unit(self) -> str:
        """The unit shown in the current system, as it is typed."""
        return self._shown[current_system()]

    @property
    def label(self) -> str:
        """The unit shown in the current system, as it is printed."""
        return unit_label(self.shown_unit)

    @property
    def coherent_label(self) -> str:
        return unit_label(self._coherent[current_system()])

    @property
    def shown_size(self) -> float:
        """One shown unit, in `unit`."""
        return parse_unit(self.shown_unit).size / parse_unit(self.unit).size

    def number(self, value: float, digits: int = 4) -> str:
        """The value in the shown unit, without the unit."""
        return format_number(value / self.shown_size, digits)

    def show(self, value: float, digits: int = 4) -> str:
        return with_unit(self.number(value, digits), self.label)


RATIO = Kind("pure number", "")
PERCENT = Kind("percentage", "%")
ANGLE = Kind("angle", "deg")

LENGTH = Kind("length", "m")
SMALL_LENGTH = Kind("length", "m", "mm", "in")
PER_LENGTH = Kind("inverse length", "1/m")
AREA = Kind("area", "m^2")
STEEL_AREA = Kind("area", "m^2", "mm^2", "in^2")
STEEL_PER_LENGTH = Kind("area per unit length", "m^2/m", "mm^2/m", "in^2/ft")
VOLUME = Kind("volume", "m^3")
SECTION_MODULUS = Kind("section modulus", "m^3", "cm^3", "in^3")
MODULUS_PER_LENGTH = Kind("section modulus per unit length", "m^3/m", "cm^3/m", "in^3/ft")
INERTIA = Kind("second moment of area", "m^4")
INERTIA_PER_LENGTH = Kind("second moment of area per unit length", "m^4/m", "cm^4/m", "in^4/ft")

FORCE = Kind("force", "kN")
LINE_FORCE = Kind("force per unit length", "kN/m")
MOMENT = Kind("moment", "kN*m")
LINE_MOMENT = Kind("moment per unit length", "kN*m/m")
PRESSURE = Kind("pressure", "kPa", us="psf")
HIGH_PRESSURE = Kind("pressure", "kPa", us="ksf")
CONCRETE_STRESS = Kind("stress", "kPa", "MPa", "psi")
STEEL_STRESS = Kind("stress", "kPa", "MPa", "ksi")
ELASTIC_MODULUS = Kind("modulus", "kPa", "MPa", "ksi")
UNIT_WEIGHT = Kind("unit weight", "kN/m^3", us="pcf")
PRESSURE_GRADIENT = Kind("pressure per unit depth", "kN/m^3", us="psf/ft")
SUBGRADE_MODULUS = Kind("pressure per unit settlement", "kN/m^3")

MASS = Kind("mass", "tonne", us="lbm")
TIME = Kind("time", "s")
YEARS = Kind("time", "s", "years", "years")
FREQUENCY = Kind("frequency", "Hz")
CIRCULAR_FREQUENCY = Kind("circular frequency", "rad/s")
STIFFNESS = Kind("stiffness", "kN/m")
DAMPING = Kind("damping coefficient", "kN*s/m")
