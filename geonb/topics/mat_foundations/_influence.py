"""The share of a rectangle's pressure that reaches a depth below any point."""

import math
from collections import Counter
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH
from geonb.core.inputs import Inputs, choice, number
from geonb.core.kinds import LENGTH, RATIO
from geonb.core.working import Working

_ROUNDING = 1e-14
_CORNER = "(t/(V + m**2*n**2)*(V + 1)/V + theta)/(4*pi)"
_CENTRE = (
    "2/pi*(m_1*n_1/sqrt(1 + m_1**2 + n_1**2)"
    "*(1 + m_1**2 + 2*n_1**2)/((1 + n_1**2)*(m_1**2 + n_1**2)) + theta)"
)
_CENTRE_ANGLE = "theta = pi/'180°'*asin(m_1/(sqrt(m_1**2 + n_1**2)*sqrt(1 + n_1**2)))"


class Place(Inputs):
    location: str = choice(
        {"centre": "Centre", "corner": "Corner"},
        "The point of the plan to look below.",
        default="centre",
        main=True,
    )
    x: float | None = number(
        LENGTH,
        "x",
        "In place of the location: distance from the centre along the width; it may lie outside.",
        default=None,
        slider=(-30, 30),
        label="Point x",
    )
    y: float | None = number(
        LENGTH,
        "y",
        "In place of the location: distance from the centre along the length.",
        default=None,
        slider=(-30, 30),
        label="Point y",
    )
    stress_method: str = choice(
        {"boussinesq": "Boussinesq", "two_to_one": "2 to 1 spread"},
        "How the pressure spreads with depth; the 2 to 1 rule is for the centre only.",
        default="boussinesq",
    )


class Rectangle(NamedTuple):
    """A rectangle with a corner at the point, and how many are added (or taken away, if negative)."""

    a: float
    b: float
    times: int


class Influence:
    """Records the influence factor below one point of a mat. The working must know `B` and `L`."""

    def __init__(self, place: Place, width: float, length: float) -> None:
        corner = place.location == "corner"
        if corner and (place.x is not None or place.y is not None):
            raise InputError("location corner and the point x, y are alternatives; give only one of them")
        self.x, self.y = (width / 2, length / 2) if corner else (place.x or 0.0, place.y or 0.0)
        self.at_centre = not self.x and not self.y
        self.spread = place.stress_method == "two_to_one"
        if self.spread and not self.at_centre:
            raise InputError(
                "stress_method two_to_one gives one mean stress, which stands for the centre only; "
                "use boussinesq for another location"
            )
        counts: Counter[tuple[float, float]] = Counter()
        for a in (width / 2 - self.x, width / 2 + self.x):
            for b in (length / 2 - self.y, length / 2 + self.y):
                if min(abs(a), abs(b)) > SAME_DEPTH:
                    counts[abs(a), abs(b)] += 1 if a * b > 0 else -1
        self.rectangles = [Rectangle(a, b, times) for (a, b), times in counts.items() if times]
        self.rectangles.sort(key=lambda rectangle: rectangle.times < 0)

    @property
    def rule(self) -> str:
        if self.spread:
            return "the 2 to 1 rule, $I = B*L/((B + z)*(L + z))$"
        if self.at_centre:
            return "Boussinesq's factor for the centre, with $m_1 = L/B$ and $n_1 = 2*z/B$"
        sides = "; ".join(
            f"{times:+d} of {LENGTH.show(a)} by {LENGTH.show(b)}".replace("-", "−")
            for a, b, times in self.rectangles
        )
        return f"Boussinesq's corner factor, summed over rectangles that meet at the point ({sides})"

    def at(self, depth: float, width: float, length: float) -> float:
        """The factor alone, for drawing a curve."""
        if self.spread:
            return width * length / ((width + depth) * (length + depth))
        total = 0.0
        for a, b, times in self.rectangles:
            reach = math.hypot(a, b, depth)
            sides = 1 / (a * a + depth * depth) + 1 / (b * b + depth * depth)
            total += times * (math.atan2(a * b, depth * reach) + a * b * depth / reach * sides)
        return total / (2 * math.pi)

    def record(self, work: Working, depth: float, index: int, quiet: bool = False) -> float:
        """Record `influence_factors[index]`, as the symbol `I`."""
        work.let("z", depth, LENGTH)

        def step(name: str, equation: str, title: str, position: int = index) -> float:
            return work.step(name, equation, RATIO, title, index=position, quiet=quiet)

        if self.spread:
            factor = "B*L/((B + z)*(L + z))"
        elif self.at_centre:
            step("side_ratio", "m_1 = L/B", "Ratio of the sides")
            step("depth_ratio", "n_1 = 2*z/B", "Depth over half the width")
            step("angle", _CENTRE_ANGLE, "Angle, in radians")
            factor = _CENTRE
        else:
            factor = ""
            for n, (a, b, times) in enumerate(self.rectangles, 1):
                position = len(self.rectangles) * (index - 1) + n
                work.let("a", a, LENGTH)
                work.let("b", b, LENGTH)
                corner = "1/4"
                if depth > SAME_DEPTH:
                    step("first_side_ratio", "m = a/z", "One side over the depth", position)
                    step("second_side_ratio", "n = b/z", "The other side over the depth", position)
                    step("diagonal_term", "V = m**2 + n**2 + 1", "First shorthand", position)
                    step("product_term", "t = 2*m*n*sqrt(V)", "Second shorthand", position)
                    step("angle", "theta = pi/'180°'*atan2(t, V - m**2*n**2)", "Angle, in radians", position)
                    corner = _CORNER
                if len(self.rectangles) == times == 1:
                    factor = corner
                else:
                    step("corner_factor", f"I_{n} = {corner}", f"Factor of rectangle {n}", position)
                    factor += f" {'+' if times > 0 else '-'} {f'{abs(times)}*' * (abs(times) > 1)}I_{n}"
        factor = factor.removeprefix(" + ") or "0"
        if " - " in factor and work.evaluate(factor) < _ROUNDING:
            why = "as the rectangles cancel"
            return work.found(
                "influence_factors", 0.0, why, "I", RATIO, "Influence factor", index=index, quiet=quiet
            )
        return step("influence_factors", f"I = {factor}", "Influence factor")
