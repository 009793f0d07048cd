"""Published tables, as data with their source. None is extrapolated silently."""

from collections.abc import Sequence
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.kinds import format_number
from geonb.core.numerics import interpolate


class Curve(NamedTuple):
    """A table of one variable. `source` says where it is from, and whether it is recalled or second-hand."""

    title: str
    source: str
    xs: Sequence[float]
    ys: Sequence[float]

    def covers(self, x: float) -> bool:
        margin = 1e-9 * (self.xs[-1] - self.xs[0])
        return self.xs[0] - margin <= x <= self.xs[-1] + margin

    def held(self, x: float) -> float:
        """The value at x, with the end values held beyond the ends."""
        return interpolate(x, self.xs, self.ys)

    def at(self, x: float, name: str, instead: str) -> float:
        """The value at x. Beyond the table it refuses, naming x and the input to give `instead`."""
        if not self.covers(x):
            span = f"{format_number(self.xs[0])} to {format_number(self.xs[-1])}"
            raise InputError(
                f"{name} = {format_number(x)} is outside the table of {self.title} ({span}); "
                f"give your own {instead}"
            )
        return self.held(x)
