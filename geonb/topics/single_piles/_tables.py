"""The chapter's tables and charts. The adhesion factor's is shared with other chapters."""

import math

from geonb.core.errors import InputError
from geonb.core.kinds import format_number
from geonb.core.tables import Curve

# fmt: off
MEYERHOF = Curve(
    "Meyerhof's bearing factor",
    "After Meyerhof, as tabulated by Das; second-hand, from a public copy of the table.",
    range(20, 46),
    (12.4, 13.8, 15.5, 17.9, 21.4, 26.0, 29.5, 34.0, 39.7, 46.5, 56.7, 68.2, 81.0,
     96.0, 115, 143, 168, 194, 231, 276, 346, 420, 525, 650, 780, 930),
)

LAMBDA = Curve(
    "the factor λ against embedded length",
    "After Vijayvergiya and Focht, as tabulated by Das; second-hand, from public copies of the table. "
    "The last value holds beyond 70 m.",
    (0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70),
    (0.500, 0.336, 0.245, 0.200, 0.173, 0.150, 0.136, 0.132, 0.127, 0.118, 0.113, 0.110),
)

_DIGITISED = "a third party's digitisation of Coyle and Castello's chart as printed by Das"
COYLE_CASTELLO_TIP = {
    angle: Curve(
        "Coyle and Castello's chart for the tip",
        f"Second-hand, from {_DIGITISED}; good to about 5 %.",
        range(10, 70, 5),
        factors,
    )
    for angle, factors in {
        30: (28.7, 30.0, 30.7, 30.4, 28.8, 26.7, 24.5, 22.2, 20.0, 18.0, 16.2, 14.5),
        32: (34.8, 36.5, 37.3, 36.9, 35.0, 32.4, 29.7, 27.0, 24.3, 21.9, 19.6, 17.6),
        34: (41.6, 43.6, 44.6, 44.0, 41.8, 38.7, 35.5, 32.2, 29.0, 26.1, 23.5, 21.0),
        36: (54.7, 57.3, 58.8, 58.3, 55.7, 51.7, 47.5, 43.2, 39.0, 35.1, 31.6, 28.3),
        38: (72.0, 75.2, 77.0, 76.7, 73.8, 69.0, 63.4, 57.5, 51.9, 46.6, 41.8, 37.4),
        40: (94.8, 99.0, 101.2, 100.6, 96.4, 90.0, 82.8, 75.6, 68.7, 62.3, 56.4, 50.8),
    }.items()
}
# fmt: on

COYLE_CASTELLO_SHAFT = Curve(
    "Coyle and Castello's chart for the shaft",
    f"A fit to {_DIGITISED}, for L/D up to 36.",
    range(30, 37),
    (1.367, 1.576, 1.849, 2.216, 2.763, 3.542, 4.507),
)
SHAFT_DECAY = 0.0406
MOST_SLENDER = 36


def _in_logarithms(curve: Curve, x: float, name: str, instead: str) -> float:
    return math.exp(curve._replace(ys=[math.log(y) for y in curve.ys]).at(x, name, instead))


def coyle_castello_tip(angle: float, slenderness: float, layer: int) -> float:
    """Nq*: straight lines in L/D, and then in the logarithm against the friction angle."""
    curves = list(COYLE_CASTELLO_TIP.values())
    factors = [curve.at(slenderness, "length over diameter, L/D", "bearing_factor") for curve in curves]
    across = curves[0]._replace(xs=list(COYLE_CASTELLO_TIP), ys=factors)
    return _in_logarithms(across, angle, f"friction_angle in layer {layer}", "bearing_factor")


def coyle_castello_surface(angle: float, slenderness: float, layer: int) -> float:
    """The value of K at L/D = 0, from which it decays."""
    instead = "earth_pressure_coefficient"
    if slenderness > MOST_SLENDER * (1 + 1e-9):
        raise InputError(
            f"length over diameter, L/D = {format_number(slenderness)}, is beyond "
            f"{COYLE_CASTELLO_SHAFT.title} (up to {MOST_SLENDER}); give your own {instead}"
        )
    return _in_logarithms(COYLE_CASTELLO_SHAFT, angle, f"friction_angle in layer {layer}", instead)
