"""Polynomials in a length, and the step in which a student solves one."""

import math

from geonb.core.errors import InputError
from geonb.core.kinds import LENGTH
from geonb.core.numerics import real_roots
from geonb.core.working import Working


def quadratic_roots(a: float, b: float, c: float) -> list[float]:
    """The real roots of ax² + bx + c, in order. This form keeps its figures when `a` is tiny or zero."""
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return []
    half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted(top / bottom for top, bottom in ((half, a), (c, half)) if bottom)


def record_root(
    work: Working, name: str, equation: str, coefficients: list[str], title: str = "", symbol: str = "L_4"
) -> None:
    """The least positive root. A step without a `title` is a result, and has that result's symbol."""
    values = [work.evaluate(each) for each in coefficients]
    roots = [x for x in (quadratic_roots(*values) if len(values) == 3 else real_roots(values)) if x > 0]
    if not roots:
        raise InputError("the equation for the depth has no positive root; check the soil's strength")
    work.found(name, roots[0], "the positive root", symbol if title else "", LENGTH, title, solves=equation)
