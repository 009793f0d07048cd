"""The plane of reactions under a rigid slab: soil pressures under a mat, or pile loads under a cap."""

from collections.abc import Mapping

from geonb.core.kinds import Kind
from geonb.core.working import Working

NOISE = 1e-9
"""A value this small beside the problem's own sizes is a zero that rounding has disturbed."""


def step_or_zero(
    work: Working,
    name: str,
    equation: str,
    scale: float,
    why: str,
    kind: Kind | None = None,
    title: str = "",
    index: int | None = None,
) -> float:
    """Record `symbol = formula`, or an exact zero with its reason where the terms cancel."""
    symbol, _, expression = equation.partition(" = ")
    if abs(work.evaluate(expression)) <= NOISE * scale:
        return work.found(name, 0.0, why, symbol, kind, title, index=index)
    return work.step(name, equation, kind, title, index=index)


def total_or_zero(
    work: Working, name: str, parts: list[str], symbol: str, kind: Kind | None = None, title: str = ""
) -> float:
    """Record a sum, or an exact zero where its terms cancel."""
    terms = [work.evaluate(part) for part in parts]
    if abs(sum(terms)) <= NOISE * sum(map(abs, terms)):
        return work.found(name, 0.0, "as its terms cancel", symbol, kind, title)
    return work.total(name, parts, symbol, kind, title)


def record_slopes(work: Working, kind: Kind, roles: Mapping[str, str], coupled: bool) -> None:
    """`g_x` and `g_y`, from the moments `M_x` and `M_y` about the centroid.

    `roles` names the second moments `xx`, `yy` and `xy`. Unless `coupled`, the last is left out.
    """
    for axis, other in ("xy", "yx"):
        own, across = 2 * axis, 2 * other
        slope = f"(M_{other}*{across} - M_{axis}*xy)/(xx*yy - xy**2)" if coupled else f"M_{other}/{own}"
        work.step(f"slope_{axis}", f"g_{axis} = {slope}", kind, f"Slope along {axis}", roles=roles)
