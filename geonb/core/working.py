"""Working, recorded by the code that computes.

Every value that a student would write down is a named step. Because later steps use the value that
a step returns, running again with one step changed gives the answers that a mistake leads to.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from geonb.core.errors import InputError
from geonb.core.formula import RELATIONS, Formula, formula, sides
from geonb.core.kinds import RATIO, Kind
from geonb.core.results import Output, Result

R = TypeVar("R", bound=Result)
Word = TypeVar("Word", bound=str | bool)

Replacement = str | Callable[[Mapping[str, Any]], Any]
"""Another way to do a step: a formula, or a function of the symbols known at that step.
Both also see the step's roles, its `index`, and `value`, which is what it would have given."""

_LONGEST_SUM = 12


class Changes(NamedTuple):
    """How a run departs from the right working."""

    replaced: Sequence[Mapping[str, Replacement]] = ()
    """By step name or key; one mapping for each slip, applied in order."""
    pinned: Mapping[str, Any] = {}
    """A student's own values, by step key."""
    radian_mode: bool = False


class Term(NamedTuple):
    symbol: str
    value: float
    kind: Kind


class Step(NamedTuple):
    """One line of working.

    `statement` is the formula that gave the value, or the comparison that was checked, and `terms`
    are the numbers put into it. A value found some other way says `how`; if it is a root, then
    `statement` is the equation that it `solves`.
    """

    name: str
    position: int | None
    title: str
    symbol: str
    value: Any
    kind: Kind
    statement: str = ""
    terms: Mapping[str, Term] = {}
    how: str = ""
    solves: bool = False
    quiet: bool = False

    @property
    def key(self) -> str:
        return step_key(self.name, self.position)


class Heading(NamedTuple):
    text: str


class Note(NamedTuple):
    text: str


class Table(NamedTuple):
    """`columns` pairs a heading with its kind, or with None for a column of users' or plain text."""

    title: str
    columns: Sequence[tuple[str, Kind | None]]
    rows: Sequence[Sequence[float | str | None]]


Entry = Step | Heading | Note | Table


def step_key(name: str, index: int | None) -> str:
    return name if index is None else f"{name}[{index}]"


class Working:
    """The record of one calculation. Titles, notes and `how` may hold `$formulas$`; warnings may not."""

    def __init__(self, outputs: Mapping[str, Output], changes: Changes | None = None) -> None:
        self.entries: list[Entry] = []
        self.steps: dict[str, Step] = {}
        self.warnings: list[str] = []
        self._outputs = outputs
        self._changes = changes or Changes()
        self._scope: dict[str, Term] = {}

    def __getitem__(self, symbol: str) -> float:
        return self._scope[symbol].value

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._scope

    def let(self, symbol: str, value: float, kind: Kind) -> float:
        """Give a symbol a value, without a line of working. Inputs' symbols are set already."""
        self._scope[symbol] = Term(symbol, value, kind)
        return value

    def alias(self, name: str, symbol: str) -> None:
        """Let later formulas say `name` for a symbol, which is still printed as itself."""
        self._scope[name] = self._scope[symbol]

    def step(
        self,
        name: str,
        equation: str,
        kind: Kind | None = None,
        title: str = "",
        *,
        index: int | None = None,
        quiet: bool = False,
        roles: Mapping[str, str] | None = None,
    ) -> float:
        """Evaluate and record `symbol = formula`.

        A step named as a result takes its kind, title and symbol from there. Repeats of a step
        carry an `index`, from 1. `roles` maps names in the formula to the symbols that play them
        this time, so that one formula, and one slip, serves every layer. A `quiet` step is not printed.
        """
        symbol, parsed = _assignment(equation, self._changes.radian_mode)
        terms = self._terms(parsed.symbols, roles)
        try:
            value = parsed.evaluate({role: term.value for role, term in terms.items()})
        except (ArithmeticError, ValueError):
            value = math.nan
        title, symbol, kind = self._described(name, title, symbol, kind)
        step = Step(name, index, title, symbol, value, kind, parsed.text, terms, "", False, quiet)
        return self._record_number(step, roles)

    def found(
        self,
        name: str,
        value: float,
        how: str,
        symbol: str = "",
        kind: Kind | None = None,
        title: str = "",
        *,
        index: int | None = None,
        solves: str = "",
        quiet: bool = False,
        roles: Mapping[str, str] | None = None,
    ) -> float:
        """Record a value from a table, a search or an integral; `how` completes "x = 3 m, ...".

        For a root, `solves` is its equation, which is then printed with its numbers put in.
        """
        title, symbol, kind = self._described(name, title, symbol, kind)
        known = [s for side in sides(solves)[::2] if side for s in formula(side).symbols if s != symbol]
        terms = self._terms(known, roles)
        step = Step(name, index, title, symbol, value, kind, solves, terms, how, bool(solves), quiet)
        return self._record_number(step, roles)

    def total(
        self,
        name: str,
        parts: Sequence[str],
        symbol: str = "",
        kind: Kind | None = None,
        title: str = "",
        *,
        index: int | None = None,
    ) -> float:
        """Record the sum of some formulas. A long sum is not written out."""
        symbol = symbol or self._outputs[name].symbol
        if len(parts) <= _LONGEST_SUM:
            return self.step(name, f"{symbol} = {' + '.join(parts) or 0}", kind, title, index=index)
        value = math.fsum(self.evaluate(part) for part in parts)
        how = f"the sum of {len(parts)} terms, ${parts[0]}$ to ${parts[-1]}$"
        return self.found(name, value, how, symbol, kind, title, index=index)

    def check(self, name: str, comparison: str, title: str = "", *, index: int | None = None) -> bool:
        """Record whether `left <= right` (or `>=`, `<`, `>`) holds."""
        left, relation, right = sides(comparison)
        terms = self._terms(formula(left).symbols + formula(right).symbols, None)
        holds = RELATIONS[relation](self.evaluate(left), self.evaluate(right))
        return bool(self._record(Step(name, index, title, "", holds, RATIO, comparison, terms), None).value)

    def decide(self, name: str, value: Word, how: str, title: str = "") -> Word:
        """Record a word or a yes or no, with the reason for it."""
        decided: Word = self._record(Step(name, None, title, "", value, RATIO, how=how), None).value
        return decided

    def rule(self, name: str, expression: str) -> Callable[[Mapping[str, float]], float]:
        """A formula to apply many times without a line for each. A slip can replace it by name."""
        evaluate = formula(expression, self._changes.radian_mode).evaluate
        others = [replaced[name] for replaced in self._changes.replaced if name in replaced]

        def changed(values: Mapping[str, float]) -> float:
            value = evaluate(values)
            for other in others:
                value = _redone(other, {**values, "value": value})
            return value

        return changed if others else evaluate

    def evaluate(self, expression: str) -> float:
        """A formula's value from the symbols known so far, without a line of working."""
        parsed = formula(expression, self._changes.radian_mode)
        return parsed.evaluate({symbol: self[symbol] for symbol in parsed.symbols})

    def heading(self, text: str) -> None:
        self.entries.append(Heading(text))

    def note(self, text: str) -> None:
        self.entries.append(Note(text))

    def table(
        self,
        title: str,
        columns: Sequence[tuple[str, Kind | None]],
        rows: Sequence[Sequence[float | str | None]],
    ) -> None:
        self.entries.append(Table(title, columns, rows))

    def warn(self, sentence: str) -> None:
        if sentence not in self.warnings:
            self.warnings.append(sentence)

    def scratch(self) -> "Working":
        """Rough paper for a trial inside a search: the same symbols and slips, and nothing kept."""
        rough = Working(self._outputs, self._changes._replace(pinned={}))
        rough._scope = dict(self._scope)
        return rough

    def result(self, results: type[R], **private: Any) -> R:
        """Gather the steps that are named as results. `private` values are kept for the drawing."""
        lists: dict[str, list[Step]] = {}
        values: dict[str, Any] = dict.fromkeys(results._declared)
        for step in self.steps.values():
            if step.name in values and results._declared[step.name].listed:
                lists.setdefault(step.name, []).append(step)
            elif step.name in values:
                values[step.name] = step.value
        for name, steps in lists.items():
            values[name] = tuple(step.value for step in sorted(steps, key=lambda step: step.position or 0))
        return results(values | private)

    def _terms(self, names: Sequence[str], roles: Mapping[str, str] | None) -> dict[str, Term]:
        scope = self._scope
        return {name: scope[roles.get(name, name) if roles else name] for name in names}

    def _described(self, name: str, title: str, symbol: str, kind: Kind | None) -> tuple[str, str, Kind]:
        if declared := self._outputs.get(name):
            return title or declared.title, symbol or declared.symbol, kind or declared.kind
        if kind is None or not title or not symbol:
            raise TypeError(f"step {name} is not a result, so it needs a symbol, a kind and a title")
        return title, symbol, kind

    def _record_number(self, step: Step, roles: Mapping[str, str] | None) -> float:
        step = self._record(step, roles)
        if not math.isfinite(step.value):
            given = ", ".join(f"{term.symbol} = {term.kind.show(term.value)}" for term in step.terms.values())
            raise InputError(f"{step.name} has no finite value for these inputs ({given or step.how})")
        return self.let(step.symbol, step.value + 0.0, step.kind)

    def _record(self, step: Step, roles: Mapping[str, str] | None) -> Step:
        key = step.key
        if key in self.steps:
            raise TypeError(f"step {key} is recorded twice; give each repeat an index")
        if not step.title:
            step = step._replace(title=self._outputs[step.name].title)
        if key in self._changes.pinned:
            step = step._replace(value=self._changes.pinned[key])
        else:
            for replaced in self._changes.replaced:
                if key in replaced or step.name in replaced:
                    known = _Known(self._scope, roles or {}, {"index": step.position, "value": step.value})
                    step = step._replace(value=_redone(replaced.get(key) or replaced[step.name], known))
        self.steps[key] = step
        self.entries.append(step)
        return step


class _Known(Mapping[str, Any]):
    """What a slip can see at a step. It is a view, since a copy of the scope for each would be slow."""

    def __init__(self, scope: Mapping[str, Term], roles: Mapping[str, str], extra: Mapping[str, Any]) -> None:
        self._scope, self._roles, self._extra = scope, roles, extra

    def __getitem__(self, name: str) -> Any:
        if name in self._extra:
            return self._extra[name]
        return (self._scope.get(self._roles.get(name, name)) or self._scope[name]).value

    def __iter__(self) -> Iterator[str]:
        roles = (role for role, symbol in self._roles.items() if symbol in self._scope)
        return iter(dict.fromkeys([*self._scope, *roles, *self._extra]))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _redone(other: Replacement, known: Mapping[str, Any]) -> Any:
    try:
        return formula(other).evaluate(known) if isinstance(other, str) else other(known)
    except KeyError:
        return known["value"]  # The slip needs a symbol that this problem does not have.


@lru_cache(maxsize=4096)
def _assignment(equation: str, radian_mode: bool) -> tuple[str, Formula]:
    *left, expression = sides(equation)
    return left[0] if left else "", formula(expression, radian_mode)
