"""The sheeting as a row of simple beams, hinged at every strut but the first and the last.

Beam n lies between struts n and n + 1, whose depths are `d_n` in the working. The end beams overhang.
"""

from collections.abc import Sequence
from itertools import pairwise

from geonb.core.ground import SAME_DEPTH
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE
from geonb.core.working import Working
from geonb.topics._pressure_areas import Area, Strip, record_areas
from geonb.topics.braced_cuts._envelope import Envelope

_LONGEST_LIST = 8


def greatest(work: Working, formulas: Sequence[str]) -> str:
    """A formula for the greatest of some values. A long list is cut down to the one that governs."""
    if 1 < len(formulas) <= _LONGEST_LIST:
        return f"max({', '.join(formulas)})"
    return max(formulas, key=work.evaluate, default="0")


def record_reactions(work: Working, envelope: Envelope, struts: int) -> None:
    parts = 0
    for n in range(1, struts):
        top, bottom = _ends(n, struts)
        span = f"{LENGTH.number(work.evaluate(top))} to {LENGTH.show(work[bottom])}"
        work.heading(f"Beam {n}, from {span}; arms are heights above strut {n + 1}")
        areas = _loads(work, envelope, n, (top, bottom), parts + 1)
        parts += len(areas)
        moments, forces = (
            " + ".join(terms) or "0" for terms in ([a.moment for a in areas], [a.force for a in areas])
        )
        equation = f"U_{n} = ({moments})/(d_{n + 1} - d_{n})"
        work.step("upper_reaction", equation, LINE_FORCE, f"Its reaction at strut {n}", index=n)
        work.step(
            "lower_reaction",
            f"L_{n} = {forces} - U_{n}",
            LINE_FORCE,
            f"Its reaction at strut {n + 1}",
            index=n,
        )
    work.heading("The struts")
    for n in range(1, struts + 1):
        roles = {role: name for role, name in (("above", f"L_{n - 1}"), ("below", f"U_{n}")) if name in work}
        work.step(
            "strut_reactions",
            f"R_{n} = {' + '.join(roles)}",
            title=f"Reaction at level {n}",
            index=n,
            roles=roles,
        )


def record_moments(work: Working, envelope: Envelope, struts: int) -> None:
    spans = [symbol for n in range(1, struts) if (symbol := _span_moment(work, envelope, n, struts))]
    overhangs = [
        symbol for symbol in (_top_overhang(work), _bottom_overhang(work, envelope, struts)) if symbol
    ]
    work.step(
        "max_span_moment",
        f"M_span = {greatest(work, spans)}",
        LINE_MOMENT,
        "Greatest moment in a span",
        quiet=len(spans) < 2,
    )
    work.step("max_moment", greatest(work, [*(spans if len(spans) < 2 else ["M_span"]), *overhangs]))


def _ends(n: int, struts: int) -> tuple[str, str]:
    return "0" if n == 1 else f"d_{n}", "H" if n == struts - 1 else f"d_{n + 1}"


def _loads(work: Working, envelope: Envelope, n: int, ends: tuple[str, str], first: int) -> list[Area]:
    top, bottom = ends
    inner = envelope.corners(work.evaluate(top), work[bottom])[1:-1]
    levels = [top, *("z_1" if depth == envelope.ramp else "z_2" for depth in inner), bottom]
    areas: list[Area] = []
    for upper, lower in pairwise(levels):
        start, end = work.evaluate(upper), work[lower]
        height = f"t_{first + len(areas)}"
        work.let(height, end - start, LENGTH)
        rise = "" if lower == f"d_{n + 1}" else f"d_{n + 1} - {lower}"
        where = f", from {LENGTH.number(start)} to {LENGTH.show(end)}"
        strip = Strip(_pressure(work, envelope, upper), _pressure(work, envelope, lower), height, rise, where)
        areas += record_areas(work, [strip], first + len(areas))
    return areas


def _pressure(work: Working, envelope: Envelope, level: str) -> str | None:
    """The symbol of the pressure at a level. At a hinge on a slope it is recorded on first use."""
    depth = work.evaluate(level)
    if envelope.ramp - SAME_DEPTH <= depth <= envelope.taper + SAME_DEPTH:
        return "p"
    if not level.startswith("d_"):
        return None
    n = int(level[2:])
    if f"p_{n}" not in work:
        formula = f"p*{level}/z_1" if depth < envelope.ramp else f"p*(H - {level})/(H - z_2)"
        work.step("hinge_pressure", f"p_{n} = {formula}", PRESSURE, f"Pressure at strut {n}", index=n)
    return f"p_{n}"


def _span_moment(work: Working, envelope: Envelope, n: int, struts: int) -> str:
    """The symbol of the moment at zero shear between two struts; empty if the shear has no zero there."""
    top, bottom = (work.evaluate(end) for end in _ends(n, struts))
    upper, lower, reaction = work[f"d_{n}"], work[f"d_{n + 1}"], work[f"U_{n}"]
    depth = envelope.depth_of_area(reaction, top, lower)
    if depth is None or not upper + SAME_DEPTH < depth < lower - SAME_DEPTH:
        return ""
    symbol, title = f"M_{n}", f"Moment in span {n}, at zero shear"
    for end, overhang, force in ((lower, bottom - lower, f"L_{n}"), (upper, upper - top, f"U_{n}")):
        uniform = (
            envelope.ramp - SAME_DEPTH <= min(end, depth) and max(end, depth) <= envelope.taper + SAME_DEPTH
        )
        if uniform and overhang < SAME_DEPTH:
            work.step("span_moment", f"{symbol} = {force}**2/(2*p)", LINE_MOMENT, title, index=n)
            return symbol
    moment = reaction * (depth - upper) - envelope.moment(top, depth)
    how = f"from the forces above {LENGTH.show(depth)}, where the beam's load adds up to $U_{n}$"
    work.found("span_moment", moment, how, symbol, LINE_MOMENT, title, index=n)
    return symbol


def _top_overhang(work: Working) -> str:
    if not work["d_1"]:
        return ""
    if not work["z_1"]:
        formula = "p*d_1**2/2"
    elif work["d_1"] <= work["z_1"]:
        formula = "p*d_1**3/(6*z_1)"
    else:
        formula = "p*z_1/2*(d_1 - 2*z_1/3) + p*(d_1 - z_1)**2/2"
        if work["d_1"] > work["z_2"]:
            formula += " - p*(d_1 - z_2)**3/(6*(H - z_2))"
    work.step("top_overhang_moment", f"M_top = {formula}", LINE_MOMENT, "Moment of the overhang at the top")
    return "M_top"


def _bottom_overhang(work: Working, envelope: Envelope, struts: int) -> str:
    last = f"d_{struts}"
    if work[last] > envelope.base - SAME_DEPTH:
        return ""
    if envelope.taper == envelope.base:
        formula = f"p*(H - {last})**2/2"
    elif work[last] >= envelope.taper:
        formula = f"p*(H - {last})**3/(6*(H - z_2))"
    else:
        formula = f"p*(z_2 - {last})**2/2 + p*(H - z_2)/2*(z_2 - {last} + (H - z_2)/3)"
    if work[last] < envelope.ramp:
        formula += f" - p*(z_1 - {last})**3/(6*z_1)"
    work.step(
        "bottom_overhang_moment", f"M_base = {formula}", LINE_MOMENT, "Moment of the overhang at the base"
    )
    return "M_base"
