"""Free earth support: by the cubic or the quadratic for a textbook wall, and by search for any other."""

from collections.abc import Sequence

from geonb.core.errors import InputError
from geonb.core.kinds import AREA, LENGTH, LINE_FORCE, LINE_MOMENT, VOLUME
from geonb.core.working import Working
from geonb.topics._sheet_piles.net_pressure import NetPressure, Segment
from geonb.topics._sheet_piles.roots import record_root
from geonb.topics._sheet_piles.thrust import Band, Route, pressure_table
from geonb.topics.anchored_walls import _levels as levels

_SPAN_DEPTH = ("z_v", LENGTH, "Depth of zero shear")
_SPAN_MOMENT = ("M_v", LINE_MOMENT, "Moment in the span")
_ANCHOR_MOMENT = ("M_a", LINE_MOMENT, "Moment at the anchor")


def toe_depth(net: NetPressure, anchor: float) -> float:
    """The least depth at which the net pressure has no moment about the anchor."""

    def about_anchor(segment: Segment) -> list[float]:
        arm = segment.top - anchor
        return [
            segment.slope / 3,
            (segment.pressure + segment.slope * arm) / 2,
            segment.pressure * arm,
            segment.shear * arm - segment.moment,
        ]

    return net.first_depth(net.zero_point(), about_anchor)


def span_moment(net: NetPressure, anchor: float, force: float, bottom: float) -> tuple[float, float]:
    """The moment of greatest size at a point of zero shear, positive if sagging, and its depth."""
    depths = net.depths_of_shear(force, anchor, bottom) or [bottom]
    return max(((force * (z - anchor) - net.moment(z), z) for z in depths), key=lambda pair: abs(pair[0]))


def record_depth(net: NetPressure, work: Working, route: Route) -> None:
    work.heading("Embedment, from moments about the anchor")
    equation = f"l = H{' + L_3' * bool(work['L_3'])} - a"
    work.step("anchor_height", equation, LENGTH, "Anchor, above the zero point")
    if work.step("thrust_arm", "y_P = l - z_bar", LENGTH, "Arm of the thrust about the anchor") <= 1e-9:
        raise InputError(
            f"anchor_depth is too great: the thrust acts {LENGTH.show(work['a'] + work['y_P'])} down, no "
            "lower than the anchor, so the top of the wall would tip out. Raise the anchor"
        )
    if route == "sand":
        work.step("square_coefficient", "B_1 = 1.5*l", LENGTH, "Cubic coefficient $B_1$")
        work.step("constant_coefficient", "B_2 = 3*P*y_P/k", VOLUME, "Cubic coefficient $B_2$")
        equation, title = "L_4**3 + B_1*L_4**2 - B_2 = 0", "Toe, below the zero point"
        record_root(work, "depth_below_zero_point", equation, ["1", "B_1", "0", "-B_2"], title)
        work.step("embedment_depth", "L_3 + L_4")
    elif route == "clay":
        work.step("quadratic_constant", "C = 2*P*y_P/sigma_6", AREA, "Constant of the quadratic")
        record_root(work, "embedment_depth", "D**2 + 2*l*D - C = 0", ["1", "2*l", "-C"])
    else:
        toe = toe_depth(net, work["a"])
        pressure_table(net, work, toe)
        how = "the least depth at which the moment about the anchor, $V*(z - a) - M$, is zero"
        work.found("toe_depth", toe, how, "T", LENGTH, "Depth of the toe")
        work.step("embedment_depth", "T - H")


def record_anchor_force(net: NetPressure, work: Working, route: Route) -> None:
    if route == "layered":
        work.found("anchor_force", net.shear(work["T"]), "which is $V$ at the theoretical toe")
    else:
        work.step("anchor_force", "P - k*L_4**2/2" if route == "sand" else "P - sigma_6*D")
    if work["F"] <= 0:
        raise InputError(
            "the anchor would have to push on the wall, which a tie cannot do; check front_water_depth "
            "and the strength of the layers"
        )


def record_greatest_moment(net: NetPressure, work: Working, bands: Sequence[Band]) -> None:
    # Where high water in front pushes the wall back, the shear can pass through zero more than once.
    pushed_back = any(work[band.strip.lower] < 0 for band in bands if band.strip.lower)
    if 0 < len(bands) <= levels.MOST_BANDS and not pushed_back:
        _span_by_hand(work, bands)
        position, x = levels.anchor_offset(work, bands)
        terms = levels.moment_terms(work, bands, position, x, "l") if work["a"] else []
        work.total("anchor_moment", terms, *_ANCHOR_MOMENT)
    else:
        moment, depth = span_moment(net, work["a"], work["F"], work["H"] + work["D"])
        work.found("zero_shear_depth", depth, "where $V = F$", *_SPAN_DEPTH)
        work.found("span_moment", abs(moment), "the size of $F*(z_v - a) - M$ there", *_SPAN_MOMENT)
        work.found("anchor_moment", abs(net.moment(work["a"])), "the size of $M$ there", *_ANCHOR_MOMENT)
    work.step("max_moment", "max(M_v, M_a)")
    work.step("max_moment_depth", "z_v" if work["M_v"] >= work["M_a"] else "a")


def _span_by_hand(work: Working, bands: Sequence[Band]) -> None:
    position, load = 0, 0.0
    for band in bands[:-1]:
        load += sum(work[area.force] for area in band.areas)
        position += load < work["F"]
    band, earlier = bands[position], levels.forces_above(bands, position)
    if earlier:
        title = f"Load above {LENGTH.show(work[band.top])}"
        work.total("load_above_corner", earlier, "V_c", LINE_FORCE, title)
    upper, slope = levels.top_pressure(work, band), levels.slope(work, bands, position)
    terms = [*["V_c"] * bool(earlier), *[f"{upper}*x"] * bool(upper), f"{slope}*x**2/2"]
    record_root(
        work,
        "zero_shear_distance",
        f"{' + '.join(terms)} = F",
        [f"{slope}/2", upper or "0", "V_c - F" if earlier else "-F"],
        f"Zero shear, {levels.where(work, band)}",
        symbol="x",
    )
    symbol, kind, title = _SPAN_DEPTH
    work.step("zero_shear_depth", f"{symbol} = {band.top + ' + ' if band.top else ''}x", kind, title)
    if earlier:
        work.step("zero_shear_height", "y_v = l + a - z_v", LENGTH, "Its height above the zero point")
    symbol, kind, title = _SPAN_MOMENT
    moment = " - ".join(["F*(z_v - a)", *levels.moment_terms(work, bands, position, "x", "y_v")])
    work.step("span_moment", f"{symbol} = {moment}", kind, title, roles={"upper": upper} if upper else None)
