"""Run one problem again with mistakes in it, and remember the runs."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from geonb.core import catalogue
from geonb.core.results import Result
from geonb.core.teaching import Slip
from geonb.core.working import Changes, Replacement, Step, Working
from geonb.homework._general import RADIAN_MODE, roundings

Story = tuple[Slip, ...]
"""Mistakes that were made together."""
Values = Mapping[str, Any]

_PROBLEMS_KEPT = 64
_RUNS_KEPT = 500
_recent: dict[tuple[str, str, str], "Trials"] = {}


def attempt(result: Result, story: Story, pins: Values) -> tuple[Working, Exception | None]:
    """A slipped run's working as far as it gets, and what stopped it."""
    inputs = result._inputs
    try:
        for slip in story:
            inputs = slip.inputs(inputs) if slip.inputs else inputs
    except Exception as error:  # one faulty slip must not cost a student their marking
        return Working({}), error
    changes = Changes([slip.steps for slip in story if slip.steps], pins, RADIAN_MODE in story)
    return result._calculator.attempt(inputs, changes)


def differ(first: Any, second: Any) -> bool:
    if isinstance(first, float | int) and isinstance(second, float | int):
        return not math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-12)
    return bool(first != second)


class _NamesAskedFor(dict[str, Replacement]):
    """Replaces nothing, and so learns in one run which steps and rules a slip could replace."""

    def __init__(self) -> None:
        self.names: set[object] = set()

    def __contains__(self, name: object) -> bool:
        self.names.add(name)
        return False


class Trials:
    """The runs of one problem. Use it inside the result's `unit_system`."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self.steps = result._working.steps
        self.right: Values = {key: step.value for key, step in self.steps.items()}
        self._runs: dict[object, Values] = {}

    @staticmethod
    def of(result: Result) -> "Trials":
        """A class that hands in the same problem shares its runs."""
        key = (result._calculator.name, repr(result._inputs), result._system)
        trials = _recent[key] = _recent.pop(key) if key in _recent else Trials(result)
        if len(_recent) > _PROBLEMS_KEPT:
            del _recent[next(iter(_recent))]
        return trials

    def values(self, story: Story, pins: Values | None = None) -> Values:
        """Each step's value, by key. Steps after a refusal are missing."""
        if not story and not pins:
            return self.right
        key = (tuple(slip.id for slip in story), tuple((pins or {}).items()))
        if key not in self._runs:
            if len(self._runs) >= _RUNS_KEPT:
                self._runs.clear()
            steps = attempt(self.result, story, pins or {})[0].steps
            self._runs[key] = {key: step.value for key, step in steps.items() if _usable(step.value)}
        return self._runs[key]

    @cached_property
    def slips(self) -> Sequence[Slip]:
        """The mistakes that can arise in this problem and that change something in it."""
        declared = catalogue.slips(self.result._calculator.name)
        possible = [slip for slip in declared if slip.when is None or slip.when(self.result._inputs)]
        reached = _NamesAskedFor()
        self.result._calculator.attempt(self.result._inputs, Changes([reached]))
        possible = [slip for slip in possible if slip.inputs or reached.names & slip.steps.keys()]
        return [slip for slip in (*possible, RADIAN_MODE) if self.first_changed(slip)]

    @cached_property
    def roundings(self) -> Sequence[Slip]:
        return roundings(self.result)

    def first_changed(self, slip: Slip) -> Step | None:
        """The step at which a mistake enters the working."""
        values = self.values((slip,))
        changed = [
            step for key, step in self.steps.items() if differ(values.get(key, step.value), step.value)
        ]
        return next((step for step in changed if not step.quiet), changed[0] if changed else None)

    @cached_property
    def sources(self) -> Mapping[str, Sequence[Step]]:
        """The steps that each step uses. One from a table or a search may use any before it."""
        sources: dict[str, Sequence[Step]] = {}
        by_symbol: dict[str, Step] = {}
        for key, step in self.steps.items():
            symbols = [term.symbol for term in step.terms.values()] if step.statement else list(by_symbol)
            sources[key] = [by_symbol[symbol] for symbol in symbols if symbol in by_symbol]
            if step.symbol:
                by_symbol[step.symbol] = step
        return sources

    def feeding(self, *keys: str) -> list[Step]:
        """All the steps behind these, in working order."""
        found: set[str] = set()
        waiting = list(keys)
        while waiting:
            fresh = {step.key for step in self.sources[waiting.pop()]} - found
            found |= fresh
            waiting += fresh
        return [step for key, step in self.steps.items() if key in found]


def _usable(value: Any) -> bool:
    return isinstance(value, str) or (isinstance(value, float | int) and math.isfinite(value))
