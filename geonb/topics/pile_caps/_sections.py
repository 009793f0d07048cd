"""The cap's outline, the faces of its column, and the piles that lie beyond a critical section."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.kinds import LENGTH
from geonb.core.numerics import real_roots
from geonb.topics._concrete.plane import NOISE
from geonb.topics.pile_caps._inputs import CapInputs
from geonb.topics.pile_caps._layout import Point


class Face(NamedTuple):
    """A face of the column, which looks along `axis` in the direction of `sign`."""

    name: str
    axis: str
    sign: int

    @property
    def breadth(self) -> str:
        """The symbol of the cap's side that is parallel to it."""
        return "L" if self.axis == "x" else "B"

    def arm(self, pile: int) -> str:
        """The formula for how far a pile lies beyond it."""
        return f"({'-' * (self.sign < 0)}{self.axis.upper()}_{pile} - c_{self.axis}/2)"

    def arms(self, cap: CapInputs) -> list[float]:
        half = column_sides(cap)[self.axis == "y"] / 2
        arms = [self.sign * getattr(pile, self.axis) - half for pile in cap.piles]
        return [arm if abs(arm) > NOISE * half else 0.0 for arm in arms]


FACES = (Face("right", "x", 1), Face("left", "x", -1), Face("upper", "y", 1), Face("lower", "y", -1))


def column_sides(cap: CapInputs) -> Point:
    return cap.column_width, cap.column_length or cap.column_width


def cap_corners(cap: CapInputs) -> tuple[Point, Point]:
    """The cap is centred on the piles, and moved only as far as is needed to lie under the column."""
    spans = []
    for axis, name, column in zip("xy", ("width", "length"), column_sides(cap), strict=True):
        side, places = getattr(cap, name), [getattr(pile, axis) for pile in cap.piles]
        low, high = min(places) - cap.diameter / 2, max(places) + cap.diameter / 2
        least, most = min(low, -column / 2), max(high, column / 2)
        for needed, what in ((high - low, "piles"), (most - least, "piles and the column")):
            if side < needed * (1 - NOISE):
                raise InputError(
                    f"{name}, {LENGTH.show(side)}, is too small to cover the {what}, which span "
                    f"{LENGTH.show(needed)} along {axis}"
                )
        start = min(max((low + high - side) / 2, most - side), least)
        spans.append((start, start + side))
    (left, right), (bottom, top) = spans
    return (left, bottom), (right, top)


def share(outside: float, diameter: float) -> float:
    """How much of a pile counts, when its centre is this far outside a section."""
    return min(max(0.5 + outside / diameter, 0.0), 1.0)


def settled_depth(
    arms: Sequence[float], loads: Sequence[float], diameter: float, rate: float, capacity: Point
) -> float:
    """The least d from which on the piles outside a section at `rate*d` give no more than a d² + b d.

    The shear is straight between the depths at which the section enters or leaves a pile.
    """
    shear = sum(load * share(arm, diameter) for arm, load in zip(arms, loads, strict=True))
    bends = sorted(
        (max((arm + side * diameter / 2) / rate, 0.0), side * load * rate / diameter)
        for arm, load in zip(arms, loads, strict=True)
        for side in (-1, 1)
    )
    depth = slope = 0.0
    for (start, change), (end, _) in pairwise([(0.0, 0.0), *bends]):
        slope += change
        # Within a stretch the shear is largest at an end, and the capacity least at its start.
        if (
            end > start
            and max(abs(shear), abs(shear + slope * (end - start)))
            >= (capacity[0] * start + capacity[1]) * start
        ):
            for sign in (1, -1):
                excess = [capacity[0], capacity[1] - sign * slope, -sign * (shear - slope * start)]
                depth = max([depth, *real_roots(excess, start * (1 - NOISE), end * (1 + NOISE))])
        shear += slope * (end - start)
    return depth
