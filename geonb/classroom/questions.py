"""Choose exercises, and describe their parts as a sheet asks them."""

from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple

from geonb.core import catalogue
from geonb.core.errors import InputError, plain_name, quoted, suggestion
from geonb.core.kinds import with_unit
from geonb.core.results import Result
from geonb.core.teaching import Exercise
from geonb.core.working import Step
from geonb.homework.checking import steps_named
from geonb.report.steps import word


class Chosen(NamedTuple):
    chapter: str
    exercise: Exercise

    @property
    def name(self) -> str:
        return f"{self.chapter}/{self.exercise.id}"


def choose(chapters: Sequence[str], names: Sequence[str] = (), levels: Sequence[str] = ()) -> list[Chosen]:
    """The named exercises in the order named, or else all; of those, the ones at the given levels."""
    offered = [
        Chosen(chapter, exercise)
        for chapter in dict.fromkeys(map(catalogue.chapter_name, chapters))
        for exercise in catalogue.exercises(chapter)
    ]
    named = {each.name: each for each in (_named(name, offered) for name in names)}
    chosen = [each for each in named.values() or offered if not levels or each.exercise.level in levels]
    if not chosen:
        raise InputError(f"none of these exercises is at the level {' or '.join(levels)}; --list shows them")
    return chosen


def _named(name: str, offered: Sequence[Chosen]) -> Chosen:
    found = [each for each in offered if plain_name(name) in map(plain_name, (each.name, each.exercise.id))]
    if not found:
        known = [each.name if "/" in name else each.exercise.id for each in offered]
        raise InputError(f"{quoted(name)} is not an exercise of these chapters. {suggestion(name, known)}")
    if found[1:]:
        raise InputError(f"{quoted(name)} could be {' or '.join(each.name for each in found)}; name one")
    return found[0]


def letter(position: int) -> str:
    return ascii_lowercase[position]


class Asked(NamedTuple):
    """The step that a part asks for, or the steps of a list. Use it inside the result's `unit_system`."""

    steps: Sequence[Step]

    @staticmethod
    def of(result: Result, key: str) -> "Asked":
        return Asked(steps_named(result, key))

    @property
    def in_words(self) -> bool:
        return isinstance(self.steps[0].value, bool | str)

    @property
    def unit(self) -> str:
        return "" if self.in_words else self.steps[0].kind.label

    @property
    def prompt(self) -> str:
        """What stands beside the answer box."""
        wanted = self.unit
        if self.in_words:
            wanted = "yes or no" if isinstance(self.steps[0].value, bool) else "in words"
        return f"{wanted} ({len(self.steps)} values, with ; between)".strip() if self.steps[1:] else wanted

    @property
    def typed(self) -> str:
        """The right answer as it would be typed into a table, without its unit."""
        return "; ".join(
            word(step.value) if self.in_words else plain_number(step.value / step.kind.shown_size)
            for step in self.steps
        )

    @property
    def shown(self) -> str:
        if self.in_words:
            return self.typed
        return with_unit("; ".join(step.kind.number(step.value) for step in self.steps), self.unit)


def plain_number(value: float, figures: int = 5) -> str:
    """A number that spreadsheets and Moodle read."""
    return f"{float(f'{value:.{figures}g}') + 0.0:.12g}"
