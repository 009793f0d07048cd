"""An exercise with the numbers that a seed gives it."""

import re
from typing import Any, NamedTuple

from geonb.core import catalogue
from geonb.core.errors import InputError, quoted
from geonb.core.inputs import Inputs
from geonb.core.kinds import unit_system
from geonb.core.results import Result
from geonb.core.teaching import Exercise, Pick
from geonb.report.given import given_value
from geonb.report.inline import literal

DEFAULT_SEED = 1
LARGEST_SEED = 2**64 - 1

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_PATH = re.compile(r"(\w+)(?:\[([0-9]+)\])?(?:\.(.+))?")


class Variant(NamedTuple):
    """`statement` is an author's text, and may hold `$formulas$`."""

    exercise: Exercise
    seed: int
    result: Result
    statement: str


def variant(chapter: str, exercise_id: str, seed: int = DEFAULT_SEED) -> Variant:
    """The problem for a seed. No draw is ever rejected, so a seed's numbers depend on nothing else."""
    if isinstance(seed, bool) or not isinstance(seed, int) or not 0 <= seed <= LARGEST_SEED:
        raise InputError(f"seed must be a whole number from 0 to {LARGEST_SEED}; got {quoted(seed)}")
    exercise = catalogue.exercise(chapter, exercise_id)
    with unit_system(exercise.system):
        result = catalogue.calculator(exercise.calculator).solve(exercise.numbers(Pick(exercise.id, seed)))
        statement = _PLACEHOLDER.sub(lambda match: _stated(result._inputs, match[1]), exercise.statement)
    return Variant(exercise, seed, result, statement)


def _stated(inputs: Inputs, path: str) -> str:
    """`surcharge`, `strut_depths[0]` or `layers[1].cohesion`, with its unit."""
    match = _PATH.fullmatch(path)
    if match is None or match[1] not in inputs.declared:
        raise LookupError(f"the statement's {{{path}}} is not one of: {', '.join(inputs.declared)}")
    name, index, rest = match.groups()
    value: Any = getattr(inputs, name)
    if value is None:
        raise LookupError(f"the statement names {name}, which this problem does not give")
    if index:
        value = value[int(index)]
    if rest:
        return _stated(value, rest)
    item = inputs.declared[name]
    if isinstance(value, tuple):
        *others, last = [given_value(item, each) for each in value]
        return f"{', '.join(others)} and {last}" if others else last
    return literal(given_value(item, value))
