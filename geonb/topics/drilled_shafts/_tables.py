"""The chapter's tables and trend lines, each with its source."""

import math
from collections.abc import Callable
from typing import NamedTuple

from geonb.core.numerics import polynomial
from geonb.core.tables import Curve

_OMEGA_SOURCE = (
    "After Berezantzev; recalled, and not checked against the original. At L/Db = 5 it agrees within 1 % "
    "with two readings in Hossain's notes; the other rows have no check."
)
OVERBURDEN_FACTORS = {
    slenderness: Curve("Berezantzev's overburden factor", _OMEGA_SOURCE, (26, 30, 34, 37, 40), row)
    for slenderness, row in {
        5: (0.75, 0.77, 0.81, 0.83, 0.85),
        10: (0.62, 0.67, 0.73, 0.76, 0.79),
        15: (0.55, 0.61, 0.68, 0.73, 0.77),
        20: (0.49, 0.57, 0.65, 0.71, 0.75),
        25: (0.44, 0.53, 0.63, 0.70, 0.74),
    }.items()
}
"""ω against the friction angle, for each ratio of length to base diameter."""

CLAY_BEARING_FACTOR = Curve(
    "the bearing factor in clay",
    "Second-hand, from Hossain's notes, after Das. The end values hold beyond it.",
    (0.25, 0.5, 1.0),
    (6.5, 8.0, 9.0),
)


class TrendLine(NamedTuple):
    """The share of a resistance that is mobilised, against settlement as a percentage of the diameter."""

    source: str
    rising: Callable[[float], float]
    end: float
    last: float

    def share(self, percent: float) -> float:
        return self.rising(percent) if percent <= self.end else self.last


def _clay_side(percent: float) -> float:
    if percent <= 0.12:
        return 0.593157 * percent / 0.12
    if percent <= 0.74:
        return percent / (0.095155 + 0.892937 * percent)
    return 0.978929 - 0.115817 * (percent - 0.74)


_SAND = "second-hand, from the OpenBrIM documentation"
_CLAY = "recalled, and not checked against the original"
SIDE_TRENDS = {
    "sand": TrendLine(_SAND, lambda r: polynomial((-2.16, 6.34, -7.36, 4.15, 0), r), 0.9083, 0.9781),
    "clay": TrendLine(_CLAY, _clay_side, 2, 0.833),
}
BASE_TRENDS = {
    "sand": TrendLine(
        _SAND, lambda r: min(polynomial((-0.0001079, 0.0035584, -0.045115, 0.34861, 0), r), 1), 6, 1
    ),
    "clay": TrendLine(
        _CLAY, lambda r: polynomial((0.00011823, -0.0037091, 0.044944, -0.26537, 0.78436, 0), r), 6.5, 0.98
    ),
}


class Beta(NamedTuple):
    """The ratio of friction to effective stress, and the depths at which it meets its limits."""

    step: str
    formula: str
    kinks: tuple[float, float]


SAND_BETA = Beta(
    "beta", "min(max(1.5 - 0.244*sqrt(z/'1 m'), 0.25), 1.2)", ((0.3 / 0.244) ** 2, (1.25 / 0.244) ** 2)
)
GRAVELLY_BETA = Beta(
    "gravel_beta",
    "min(max(2 - 0.15*(z/'1 m')**0.75, 0.25), 1.8)",
    ((0.2 / 0.15) ** (4 / 3), (1.75 / 0.15) ** (4 / 3)),
)
GRAVEL_BETA = Beta(
    "gravel_beta",
    "min(max(3.4*exp(-0.085*z/'1 m'), 0.25), 3)",
    (math.log(3.4 / 3) / 0.085, math.log(3.4 / 0.25) / 0.085),
)


def beta_for(gravel_percent: float) -> Beta:
    return SAND_BETA if gravel_percent < 25 else GRAVELLY_BETA if gravel_percent <= 50 else GRAVEL_BETA
