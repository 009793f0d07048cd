"""Coulomb's trial wedge behind a wall of unit height, for drawings. The heel is the origin and y runs up."""

import math
from typing import NamedTuple

from geonb.core.numerics import spaced
from geonb.drawing.panel import Point


def _sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def _cos(angle: float) -> float:
    return math.cos(math.radians(angle))


class Wedge(NamedTuple):
    """Angles in degrees; `friction` and `inclination` are those of the soil and of the thrust."""

    friction: float
    inclination: float
    slope: float
    batter: float

    @property
    def crest(self) -> Point:
        return -_sin(self.batter) / _cos(self.batter), 1.0

    def outcrop(self, plane: float) -> Point:
        """Where a plane from the heel, at this angle to the horizontal, meets the ground."""
        length = _cos(self.batter - self.slope) / (_cos(self.batter) * _sin(plane - self.slope))
        return length * _cos(plane), length * _sin(plane)

    def coefficient(self, plane: float) -> float:
        """The thrust that holds this wedge up, over γH²/2."""
        (crest_x, crest_y), (x, y) = self.crest, self.outcrop(plane)
        double_area = x * crest_y - y * crest_x
        return (
            double_area
            * _sin(plane - self.friction)
            / _cos(plane - self.friction - self.batter - self.inclination)
        )

    def trials(self) -> list[tuple[float, float]]:
        """(plane, coefficient) for planes from the friction angle up to the back face."""
        planes = spaced(self.friction + 0.01, 90 + self.batter - 0.01, 240)
        return [(plane, self.coefficient(plane)) for plane in planes]

    def critical(self) -> tuple[float, float]:
        return max(self.trials(), key=lambda trial: trial[1])
