"""The step in which a student solves a polynomial for a length."""

from geonb.core.errors import InputError
from geonb.core.kinds import LENGTH
from geonb.core.numerics import real_roots
from geonb.core.working import Working


def record_root(
    work: Working, name: str, equation: str, coefficients: list[str], title: str = "", symbol: str = "L_4"
) -> None:
    """The least positive root. A step without a `title` is a result, and has that result's symbol."""
    values = [work.evaluate(each) for each in coefficients]
    roots = [x for x in real_roots(values) if x > 0]
    if not roots:
        raise InputError("the equation for the depth has no positive root; check the soil's strength")
    work.found(name, roots[0], "the positive root", symbol if title else "", LENGTH, title, solves=equation)
