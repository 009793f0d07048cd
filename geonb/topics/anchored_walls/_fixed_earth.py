"""Fixed earth support by Cornfield's equivalent beams, which meet at a hinge below the dredge line."""

from collections.abc import Sequence

from geonb.core.errors import InputError
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE, RATIO
from geonb.core.numerics import spaced
from geonb.core.tables import Curve
from geonb.core.working import Working
from geonb.topics._sheet_piles.net_pressure import NetPressure, Segment
from geonb.topics._sheet_piles.thrust import Band, Route, pressure_table
from geonb.topics.anchored_walls import _levels as levels
from geonb.topics.anchored_walls._free_earth import span_moment

INFLECTION = Curve(
    "hinge depths for fixed earth support",
    "After Cornfield (1975); second-hand, from Hossain's course notes. Interpolate in straight lines.",
    (30, 35, 40),
    (0.08, 0.03, 0.0),
)

_SHEAR = ("V_I", LINE_FORCE, "Load above the hinge")
_MOMENT = ("M_I", LINE_MOMENT, "Its moment about the hinge")
_LOWER_SPAN = ("x", LENGTH, "Span of the lower beam")
_TOLERATED_EXCESS = 1.2


def require_sand(net: NetPressure) -> None:
    stratum = net.below(net.dredge_line).stratum
    if not stratum.friction_angle:
        raise InputError(
            f"method: fixed earth support is for sand, but layer {stratum.number}, just below the dredge "
            "line, is clay with no friction_angle. Use free earth support"
        )


def lower_span(net: NetPressure, hinge: float, reaction: float) -> float:
    """The least span at which the resistance gained below the hinge balances its reaction."""
    first = net.below(hinge)
    if first.slope < 0 and hinge + (span := (-6 * reaction / first.slope) ** 0.5) <= first.bottom:
        return float(span)
    if first is net.segments[-1]:
        raise net.too_weak()
    datum, shear, moment = first.pressure_at(hinge), first.shear_at(hinge) - reaction, first.moment_at(hinge)

    def lower_moment(segment: Segment) -> list[float]:
        x = segment.top - hinge
        return [
            segment.slope / 6,
            (segment.pressure - datum) / 2,
            segment.shear - shear - datum * x,
            segment.moment - moment - shear * x - datum * x**2 / 2,
        ]

    return net.first_depth(first.bottom, lower_moment) - hinge


def _lower_beam_moment(net: NetPressure, hinge: float, anchor_force: float, span: float) -> float:
    """The greatest moment below the hinge, with the pressure at the hinge left off as the method does."""
    datum, moment = net.below(hinge).pressure_at(hinge), net.moment(hinge)
    return max(
        abs(net.moment(hinge + x) - moment - anchor_force * x - datum * x**2 / 2)
        for x in spaced(0, span, 200)
    )


def record_beams(
    net: NetPressure, work: Working, route: Route, bands: Sequence[Band], given_ratio: float | None
) -> None:
    work.heading("The upper beam, from the anchor to the hinge")
    if given_ratio is None:
        stratum = net.below(net.dredge_line).stratum
        name = f"friction_angle in layer {stratum.number}"
        ratio = INFLECTION.at(stratum.friction_angle, name, "inflection_ratio")
        work.found("hinge_ratio", ratio, "from Cornfield's table", "r", RATIO, "Hinge depth over $H$")
    hinge = net.dredge_line + work.step("inflection_distance", "r*H")
    work.step("span", "H + L_5 - a")
    if route == "sand":
        work.step("hinge_height", "d = L_3 - L_5", LENGTH, "Hinge, above the zero point")
        work.step("hinge_pressure", "sigma_I = k*d", PRESSURE, "Net pressure at the hinge")
        work.total("hinge_shear", ["P - sigma_I*d/2"], *_SHEAR)
        work.total("hinge_moment", ["P*(z_bar - d) + sigma_I*d**2/6"], *_MOMENT)
    else:
        work.found("hinge_shear", net.shear(hinge), "which is $V$ there", *_SHEAR)
        work.found("hinge_moment", net.moment(hinge), "which is $M$ there", *_MOMENT)
    if 0 < len(bands) <= levels.MOST_BANDS:
        levels.record_force_above_anchor(work, bands)
    else:
        title = "Load above the anchor"
        work.found("force_above_anchor", net.shear(work["a"]), "which is $V$ there", "V_a", LINE_FORCE, title)
    load = work.step("span_load", "V_I - V_a")
    force = work.step("anchor_force", "M_I/L_prime")
    reaction = work.step("hinge_reaction", "V_I - F")
    if min(load, force, reaction) <= 1e-9:
        raise InputError(
            "the upper beam does not bear on both its supports (anchor force "
            f"{LINE_FORCE.show(force)}, hinge reaction {LINE_FORCE.show(reaction)}, load between them "
            f"{LINE_FORCE.show(load)}). Reduce anchor_depth or inflection_ratio"
        )

    work.heading("The lower beam")
    if route == "sand":
        work.total("lower_span", ["sqrt(6*P_prime/k)"], *_LOWER_SPAN)
    else:
        span = lower_span(net, hinge, reaction)
        pressure_table(net, work, hinge + span)
        how = "the least at which the resistance gained below the hinge balances $P_prime*x$"
        work.found("lower_span", span, how, *_LOWER_SPAN)
    work.step("embedment_depth", "L_5 + 1.2*x")


def record_greatest_moment(net: NetPressure, work: Working) -> None:
    work.note("The method takes $W$ as evenly spread over the span.")
    estimate = work.step("max_moment", "W*L_prime/8")
    work.step("max_moment_depth", "a + L_prime/2")

    anchor, hinge = work["a"], net.dredge_line + work["L_5"]
    upper = max(abs(net.moment(anchor)), abs(span_moment(net, anchor, work["F"], hinge)[0]))
    lower = _lower_beam_moment(net, hinge, work["F"], (work["D"] - work["L_5"]) / 1.2)
    exact, beam = max((upper, "upper"), (lower, "lower"))
    if exact > _TOLERATED_EXCESS * estimate:
        work.warn(
            f"By statics the {beam} beam carries {LINE_MOMENT.show(exact, 3)}, well above the method's "
            "estimate. Choose the section for that."
        )
    if net.water(hinge) > 1e-6:
        work.warn(
            "Fixed earth support leaves the net pressure at the hinge off the lower beam. With unequal water "
            "levels that pressure is large, so the embedment may be too small."
        )
    toe = net.dredge_line + work["D_d"]
    if net.shear(toe) * (toe - anchor) > net.moment(toe):
        work.warn(
            "At this design depth the full net pressure still turns the wall about its anchor. "
            "Use free earth support, or drive deeper."
        )
