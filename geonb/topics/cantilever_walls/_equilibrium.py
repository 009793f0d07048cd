"""The toe and the greatest moment of a cantilever in any ground, from equilibrium alone."""

from geonb.core.errors import InputError
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE
from geonb.core.working import Working
from geonb.topics._sheet_piles.net_pressure import NetPressure, Segment
from geonb.topics._sheet_piles.thrust import pressure_table


def toe_depth(net: NetPressure, method: str) -> float:
    """The least depth at which forces and moments can both balance."""
    return net.first_depth(net.zero_point(), _balance if method == "full" else _moment)


def _moment(segment: Segment) -> list[float]:
    return [segment.slope / 6, segment.pressure / 2, segment.shear, segment.moment]


def _balance(segment: Segment) -> list[float]:
    """3(r − p)M + 2V², which is M + 2V²/(3(r − p)) cleared of its fraction."""
    gap = [3 * (segment.reverse_slope - segment.slope), 3 * (segment.reverse - segment.pressure)]
    shear = [segment.slope / 2, segment.pressure, segment.shear]
    squared = _product(shear, shear)
    return [a + 2 * b for a, b in zip(_product(gap, _moment(segment)), squared, strict=True)]


def _product(first: list[float], second: list[float]) -> list[float]:
    product = [0.0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            product[i + j] += a * b
    return product


def record_depth(net: NetPressure, work: Working, method: str) -> None:
    toe = toe_depth(net, method)
    if net.shear(toe) >= 0:
        raise InputError(
            f"layers: the weak ground above {LENGTH.show(toe)} leaves the wall with no forward resistance at "
            "its toe, so it cannot turn as a cantilever"
        )
    pressure_table(net, work, toe)
    if method == "full":
        work.note(
            "Near the toe the pressure reverses to $r$, passive behind less active in front. This adds a "
            "triangle of base $r - p$ and height $L_5$, which must cancel both $V$ and $M$."
        )
        how = "the least depth at which $M + 2*V**2/(3*(r - p)) <= 0$"
    else:
        how = "the least depth at which $M = 0$"
    work.found("toe_depth", toe, how, "T", LENGTH, "Depth of the toe")
    work.step("embedment_depth", "T - H")
    work.found("toe_shear", net.shear(toe), "from the table", "V_T", LINE_FORCE, "Shear at the toe")
    if method == "simplified":
        work.step("toe_reaction", "-V_T")
        return
    work.found("toe_moment", net.moment(toe), "from the table", "M_T", LINE_MOMENT, "Moment at the toe")
    work.found(
        "front_toe_pressure",
        net.above(toe).pressure_at(toe),
        "from the table",
        "p_T",
        PRESSURE,
        "Net pressure there",
    )
    if work.step("reversal_height", "3*M_T/V_T") > work["D"]:
        work.warn(
            "The pressure would have to reverse over more than the whole embedment, as the toe is in ground "
            "much weaker than that above it. The full method does not hold here; compare the simplified one."
        )
    if work.step("toe_pressure", "p_T - 2*V_T/L_5") > net.above(toe).reverse_at(toe) * (1 + 1e-6) > 0:
        work.warn(
            "The toe just reaches a stronger layer, and relies on a reversed pressure that only that layer "
            "can give. Drive the piles well into it."
        )


def record_greatest_moment(net: NetPressure, work: Working) -> None:
    toe = work["T"]
    candidates = net.depths_of_shear(0, 0, toe) or [toe]
    depth = work.found("max_moment_depth", max(candidates, key=net.moment), "where $V = 0$")
    work.found("max_moment", net.moment(depth), "which is $M$ at that depth")
