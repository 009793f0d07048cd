"""What a chapter declares for teaching: worked examples, slips and exercises."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from geonb.core.kinds import System
from geonb.core.working import Replacement

T = TypeVar("T")


class Example(NamedTuple):
    """A worked example: shown in the chapter, and a preset of its calculator. The first is the default."""

    id: str
    title: str
    calculator: str
    inputs: Mapping[str, Any]


class Slip(NamedTuple):
    """A mistake, as the steps or inputs that it does differently.

    `did` says what was probably done and `why` says why that is wrong; neither gives a value away.
    `section` is the heading, in the chapter's page, that explains it. `inputs` maps the validated
    inputs to those that the student in effect used, and `when` limits the problems that it can arise in.
    """

    id: str
    title: str
    calculators: tuple[str, ...]
    did: str
    why: str
    section: str
    steps: Mapping[str, Replacement] = {}
    inputs: Callable[[Any], Any] | None = None
    when: Callable[[Any], bool] | None = None


class Pick:
    """Draws an exercise's numbers from a seed.

    Each draw is a hash of the exercise, the seed and the draw's own name. It is therefore the same
    on every machine and Python version, and does not depend on the other draws or on any solver.
    """

    def __init__(self, exercise: str, seed: int) -> None:
        self._prefix = f"{exercise}/{seed}/"

    def one(self, name: str, options: Sequence[T]) -> T:
        digest = hashlib.sha256((self._prefix + name).encode()).digest()
        return options[int.from_bytes(digest[:8], "big") % len(options)]

    def __call__(self, name: str, low: float, high: float, step: float = 1) -> float:
        """A tidy value from `low` to `high`, ends included."""
        return round(low + step * self.one(name, range(round((high - low) / step) + 1)), 9)


class Part(NamedTuple):
    """One question. `answer` is the key of a step, such as `thrust` or `coefficients[2]`."""

    answer: str
    ask: str
    hints: tuple[str, ...]


class Exercise(NamedTuple):
    """A problem with fresh numbers for every seed.

    `numbers` returns the calculator's inputs. `statement` names them as `{wall_height}` or
    `{layers[0].cohesion}`, and they print with their units. `slips` are the ids of the mistakes that
    it is built to expose: for every seed, each must move some part outside the tolerance.
    """

    id: str
    title: str
    level: Literal["easy", "medium", "exam"]
    calculator: str
    numbers: Callable[[Pick], Mapping[str, Any]]
    statement: str
    parts: tuple[Part, ...]
    slips: tuple[str, ...]
    system: System = "si"
