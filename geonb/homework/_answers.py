"""Match a student's answers to steps of the working, and read their values."""

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from geonb.core.errors import InputError, plain_name, quoted, suggestion
from geonb.core.kinds import unit_label
from geonb.core.reading import MAX_TEXT, Reading, convert, read
from geonb.core.results import Result
from geonb.core.units import parse_unit
from geonb.core.working import Step
from geonb.report.inline import plain

ZERO = 1e-9
_SMALL_BESIDE_OTHERS = 0.05
_LEAD_IN = re.compile(
    r"^.*[=≈](?=\s*[-−+.,]?[0-9])|^\s*(?:~|about\b|approx\b\.?)"
)  # as in "D = L3 + L4 = 6.4 m"
_YES_OR_NO = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False}


class Answer(NamedTuple):
    """A student's value for a step, in the step's own unit.

    `blur` is half of the last digit typed, as a share of the value. An error is measured against
    the value expected, or against `floor` if that is larger, so that zero has a tolerance too.
    """

    step: Step
    value: Any
    blur: float = 0.0
    floor: float = 0.0
    bare_size: float | None = None
    note: str = ""

    @property
    def is_word(self) -> bool:
        return isinstance(self.step.value, bool | str)

    @property
    def is_count(self) -> bool:
        return not self.step.kind.unit and self.step.statement.startswith(("ceil(", "floor("))

    def misfit(self, expected: Any) -> float:
        """The relative distance from a value; infinite if there is none, or if it is another word."""
        if expected is None:
            return math.inf
        if self.is_word:
            return 0.0 if _letters(expected) == _letters(self.value) else math.inf
        gap = abs(self.value - expected)
        if gap < ZERO * 1e-3 or (not self.value and gap < ZERO):
            return 0.0
        return math.inf if self.is_count else float(gap / max(abs(expected), self.floor, ZERO * 1e-3))


def answerable(result: Result) -> list[Step]:
    """The steps that a student may give a value for, in working order: results and printed steps."""
    return [
        step for step in result._working.steps.values() if not step.quiet or step.name in result._declared
    ]


def steps_named(result: Result, key: object) -> list[Step]:
    """The step that a key means, or all the steps of a listed result."""
    steps = result._working.steps
    text = key.strip() if isinstance(key, str) and len(key) <= MAX_TEXT else ""
    name = re.sub(r"_?\[_?([0-9]+)_?\]", r"[\1]", plain_name(text))
    declared = result._declared.get(name)
    same_name = [step for step in steps.values() if step.name == name]
    if declared and declared.listed and same_name:
        return sorted(same_name, key=lambda step: step.position or 0)
    if text in steps:
        return [steps[text]]
    found = (
        [step for step in steps.values() if text and step.symbol == text]
        or ([steps[name]] if name in steps else same_name)
        or _by_symbol(result, text)
    )
    if len(found) == 1:
        return found
    if found:
        raise InputError(f"{quoted(key)} could mean {' or '.join(step.key for step in found[:6])}; name one")
    if declared:
        raise InputError(f"{name} is not a result of this problem: its method or inputs do not lead to it")
    if name in result._inputs.declared:
        raise InputError(f"{name} is an input, not an answer; give it with the inputs")
    known = [*result._values(), *(step.key for step in answerable(result))]
    raise InputError(f"{quoted(key)} is not a result or step here. {suggestion(name, dict.fromkeys(known))}")


def _by_symbol(result: Result, text: str) -> list[Step]:
    """`L4`, `σ2` or `mmax`. Letter case is ignored only if nothing has it as typed."""
    spelt = [
        (step, {_squeezed(step.symbol), _squeezed(plain(f"${step.symbol}$"))})
        for step in result._working.steps.values()
        if step.symbol
    ]
    wanted = _squeezed(text)
    return [step for step, forms in spelt if wanted in forms] or [
        step for step, forms in spelt if wanted.lower() in map(str.lower, forms)
    ]


def _squeezed(symbol: str) -> str:
    return re.sub(r"[\s_,]", "", symbol).translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉'’", "0123456789′′"))


def _letters(word: object) -> str:
    return re.sub(r"[\W_]", "", str(word).lower())


def values_for(steps: list[Step], given: object) -> list[object]:
    """One value for each step."""
    if isinstance(given, str):
        values: list[object] = [*re.split(r";|,\s", given.strip("[] "))] if len(steps) > 1 else [given]
    elif isinstance(given, Iterable) and not isinstance(given, Mapping) and getattr(given, "ndim", None) != 0:
        values = [value for value, _ in zip(given, range(len(steps) + 1), strict=False)]
    else:
        values = [given]
    if len(values) == len(steps):
        return values
    if len(steps) == 1:
        raise InputError("one value is wanted here, not a list")
    raise InputError(f"a list of {len(steps)} values is wanted; to give one alone, call it {steps[0].key}")


def read_answer(result: Result, step: Step, given: object, bare_in_shown_units: bool) -> Answer:
    """Raises InputError with the reason if it cannot be read."""
    if isinstance(step.value, bool | str):
        return Answer(step, _read_word(step, given))
    kind = step.kind
    reading = read(_LEAD_IN.sub("", given) if isinstance(given, str) and len(given) <= MAX_TEXT else given)
    if type(given) in (int, float):
        reading = read(repr(given))
    bare_size, note = None, ""
    if reading.unit is None:
        bare_size = kind.shown_size if bare_in_shown_units else 1.0
        value = reading.number * bare_size
    elif per_length := _per_unit_length(step, reading):
        value = convert(per_length, kind)
        note = f"This is for each unit length, so write its unit as {unit_label(per_length.unit_text)}."
    else:
        value = convert(reading, kind)
    blur = reading.last_place / 2 / abs(reading.number) if reading.number else 0.0
    return Answer(step, value, blur, floor_of(result, step), bare_size, note)


def floor_of(result: Result, step: Step) -> float:
    """A zero is judged beside the problem's other values of its kind, and one of a list beside the rest."""
    numbers = [other for other in result._working.steps.values() if not isinstance(other.value, bool | str)]
    largest = max(abs(other.value) for other in numbers if other.name == step.name)
    if largest < ZERO:
        largest = max(abs(other.value) for other in numbers if other.kind.unit == step.kind.unit)
    elif step.name not in result._declared and abs(step.value) >= ZERO:
        return 0.0
    return float(_SMALL_BESIDE_OTHERS * largest)


def _per_unit_length(step: Step, reading: Reading) -> Reading | None:
    """`kN` for `kN/m`: many books leave "per metre of wall" understood."""
    if reading.unit is None or not step.kind.name.endswith("per unit length"):
        return None
    length = "ft" if reading.unit.customary else "m"
    unit = reading.unit.times(parse_unit(length), -1)
    if unit.dimension != step.kind.dimension:
        return None
    return reading._replace(unit=unit, unit_text=f"{reading.unit_text}/{length}")


def _read_word(step: Step, given: object) -> bool | str:
    text = _letters(given) if isinstance(given, bool | str) and len(str(given)) <= MAX_TEXT else ""
    if isinstance(step.value, bool):
        if text not in _YES_OR_NO:
            raise InputError(f"{quoted(given)} is not yes or no")
        return _YES_OR_NO[text]
    if not isinstance(given, str) or not text:
        if type(given) is int and abs(given) < 100 and step.value.isdecimal():
            return str(given)
        raise InputError(f"{quoted(given)} is not a word")
    return step.value if text == _letters(step.value) else plain_name(given)
