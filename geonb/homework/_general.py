"""Mistakes and roundings that can be made in any problem."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from geonb.core.inputs import Number
from geonb.core.kinds import LENGTH, unit_label
from geonb.core.results import Result
from geonb.core.teaching import Slip
from geonb.core.units import MASS, STANDARD_GRAVITY, Dimension
from geonb.core.working import Step
from geonb.homework._answers import Answer


def _slip(id: str, title: str, did: str, why: str) -> Slip:
    return Slip(id, title, (), did, why, "")


RADIAN_MODE = _slip(
    "radian-mode",
    "A calculator in radian mode",
    "You seem to have had your calculator in radian mode.",
    "The angles here are in degrees, and spreadsheets too take radians unless told otherwise. As a test, "
    "$sin('30°')$ should give a half.",
)
ROUNDING = _slip(
    "rounding",
    "Rounded too soon",
    "You seem to have rounded too soon or too far.",
    "This answer is sensitive to that. Carry four figures through the working, and give three at the end.",
)
UNCHECKED_ROOT = _slip(
    "root-not-checked",
    "A root that was not put back",
    "You seem to have set up the right equation, but your value does not solve it.",
    "A root found by trial, or copied from a screen, should always be put back in as a test.",
)
_SIGN = _slip(
    "sign",
    "The wrong sign",
    "You seem to have the sign the wrong way round.",
    "Look at which direction the chapter counts as positive, and at the order of any subtraction.",
)
_PREFIX = _slip(
    "unit-prefix",
    "A factor of 1000, or another unit prefix",
    "You seem to be out by a power of ten, as when N and kN, kPa and MPa, mm and m, or lb and kip are mixed.",
    "Put every number into one set of units before you calculate, and convert once at the end.",
)
_INCHES = _slip(
    "feet-and-inches",
    "Feet and inches mixed",
    "You seem to have mixed feet and inches.",
    "A foot has 12 inches, so a square foot has 144 square inches. Put every length into one unit first.",
)
_RADIANS = _slip(
    "radians-for-degrees",
    "Radians and degrees exchanged",
    "You seem to have given an angle in radians as if it were in degrees, or the reverse.",
    "Half a turn is 180°, or $pi$ radians.",
)
_TWO_PI = _slip(
    "two-pi",
    "Hz and rad/s exchanged",
    "You seem to have exchanged cycles per second and radians per second.",
    "One cycle is $2*pi$ radians, so $omega = 2*pi*f$.",
)
_PER_MINUTE = _slip(
    "per-minute",
    "Minutes and seconds exchanged",
    "You seem to have exchanged cycles per minute and cycles per second.",
    "Divide rpm by 60 to get Hz.",
)
_WEIGHT = _slip(
    "weight-for-mass",
    "Weight and mass exchanged",
    "You seem to have exchanged a weight and a mass.",
    "Weight is a force, $W = m*g$.",
)
_PERCENT = _slip(
    "percent",
    "A fraction and a percentage exchanged",
    "You seem to have given a percentage for a fraction, or the reverse.",
    "They differ by a factor of 100. Write the % sign if you mean a percentage.",
)
_TOTAL = _slip(
    "per-length-or-total",
    "Per unit length against total",
    "You seem to have exchanged a value for each unit length and the total over a length.",
    "The unit tells which is wanted: a value for each unit length ends in /m or /ft.",
)
_SPANS = ("length", "width", "spacing")
_TWO_FIGURES, _WATER_AS = "coefficients rounded to two figures", "$gamma_w$ taken as {:g} kN/m³"
COMMONEST_HABITS = (_TWO_FIGURES, _WATER_AS.format(10))


def factors(result: Result, answer: Answer) -> list[tuple[Slip, float]]:
    """The mistakes that multiply a finished value, each with its factor."""
    if answer.is_word or answer.is_count:
        return []
    both_ways = [(slip, size**power) for slip, size in _sizes(result, answer.step) for power in (1, -1)]
    return [(_SIGN, -1.0), *_unit_left_off(answer), *both_ways]


def _sizes(result: Result, step: Step) -> Iterator[tuple[Slip, float]]:
    dimension = step.kind.dimension
    if dimension == Dimension():
        yield _PERCENT, 100
    elif dimension == Dimension(angle=1):
        yield _RADIANS, 180 / math.pi
    elif dimension in (Dimension(time=-1), Dimension(time=-1, angle=1)):
        yield from ((_TWO_PI, 2 * math.pi), (_PER_MINUTE, 60), (_PREFIX, math.sqrt(1000)))
    elif dimension == MASS:
        yield _WEIGHT, STANDARD_GRAVITY
    yield from ((_PREFIX, 1e3), (_PREFIX, 1e6))
    if dimension.length and not dimension.force:
        yield from ((_PREFIX, size) for size in (10, 100, 1e4, 1e9))
    if result._system == "us" and "ft" in step.kind.coherent_label:
        yield from ((_INCHES, size) for size in (12, 144, 1728))
    if step.kind.name.removesuffix(" per unit length") in ("force", "moment"):
        for name, item in result._inputs.declared.items():
            span = getattr(result._inputs, name)
            is_length = isinstance(item, Number) and item.kind is LENGTH and isinstance(span, float)
            if is_length and name.endswith(_SPANS) and span > 0:
                yield _TOTAL, span / LENGTH.shown_size


def _unit_left_off(answer: Answer) -> Iterator[tuple[Slip, float]]:
    kind = answer.step.kind
    if answer.bare_size is None or math.isclose(kind.shown_size, 1):
        return
    in_shown = answer.bare_size != 1
    taken, meant = (kind.label, unit_label(kind.unit))[:: 1 if in_shown else -1]
    slip = _slip(
        "unit-left-off",
        "A number without its unit",
        f"You seem to have worked in {meant} and left the unit off.",
        f"A bare number is read here in {taken}, so write the unit after it.",
    )
    yield slip, kind.shown_size if in_shown else 1 / kind.shown_size


def roundings(result: Result) -> list[Slip]:
    """Habits of hand calculation, as changes to the working. Each `did` completes "It fits working with"."""
    numbers = {step.name: step for step in result._working.steps.values() if type(step.value) is float}
    ratios = {name: step for name, step in numbers.items() if not step.kind.unit}
    habits = [
        _rounded(_TWO_FIGURES, ratios, ".2g"),
        _rounded("coefficients rounded to two decimals", ratios, ".2f"),
        _rounded("each step rounded to three figures", numbers, ".3g"),
        _rounded("each step rounded to two decimals", numbers, ".2f"),
    ]
    water = getattr(result._inputs, "water_unit_weight", None)
    for weight in (10.0, 9.8):
        if water and 1e-6 < abs(water / weight - 1) < 0.03:
            did = _WATER_AS.format(weight)
            changed = partial(_with_water, weight)
            habits.append(ROUNDING._replace(id=did, did=did, inputs=changed))
            both = f"{_TWO_FIGURES}, and {did}"
            habits.append(habits[0]._replace(id=both, did=both, inputs=changed))
    return habits


def one_rounded(step: Step) -> Slip:
    return _rounded(f"${step.symbol}$ rounded to two figures", {step.key: step}, ".2g")


def _rounded(did: str, steps: Mapping[str, Step], style: str) -> Slip:
    changes = {name: partial(_round, step.kind.shown_size, style) for name, step in steps.items()}
    return ROUNDING._replace(id=did, did=did, steps=changes)


def _round(size: float, style: str, known: Mapping[str, Any]) -> float:
    return float(format(known["value"] / size, style)) * size or float(known["value"])


def _with_water(weight: float, inputs: Any) -> Any:
    return inputs.replace(water_unit_weight=weight)
