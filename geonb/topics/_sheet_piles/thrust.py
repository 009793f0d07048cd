"""The working for the net diagram down to its zero point: σ₂, L₃, P and z̄.

A textbook wall, in one sand or one clay below the dredge line, follows the hand route and leaves
`q` with `k` or `sigma_6` for the closed forms. Any other wall shows its pressure table.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE, PRESSURE_GRADIENT
from geonb.core.working import Working
from geonb.topics._pressure_areas import Area, Strip, record_areas
from geonb.topics._sheet_piles.net_pressure import SEARCH_DEPTH, NetPressure, Segment

Route = Literal["sand", "clay", "layered"]

_ZERO = 1e-9


class Band(NamedTuple):
    """A strip of the diagram with its parts. `top` is the symbol of its depth, or empty at the surface."""

    top: str
    strip: Strip
    areas: list[Area]


def route_of(net: NetPressure) -> Route:
    """Which closed form applies below the dredge line, if any."""
    segment = net.below(net.dredge_line)
    submerged = [ground.water_depth < segment.bottom for ground in (net.ground, net.front_ground)]
    if segment is not net.segments[-1] or submerged[0] != submerged[1]:
        return "layered"
    if segment.stratum.is_clay:
        return "clay"
    is_sand = segment.stratum.friction_angle and not segment.stratum.cohesion
    return "sand" if is_sand and segment.pressure >= 0 else "layered"


def record_thrust(net: NetPressure, work: Working, route: Route, top_load: Area | None = None) -> list[Band]:
    """Returns the bands that were summed by hand, from the top; a layered wall has none.

    `top_load` names a load above the surface and its height above that surface.
    """
    work.heading("Net pressure, down to its zero point")
    bands = []
    if route == "layered":
        _layered(net, work)
    else:
        bands = _textbook(net, work, route, top_load)
    if work["P"] <= _ZERO or work["z_bar"] <= 0:
        raise _no_thrust()
    return bands


def pressure_table(net: NetPressure, work: Working, bottom: float) -> None:
    """The corners of the net diagram down to a depth, with the shear and moment at each."""
    rows: list[list[float | str | None]] = []
    for segment, top, end in net.between(0, bottom):
        for depth in (top, end):
            embedded = segment.top >= net.dredge_line
            row: list[float | str | None] = [
                depth,
                str(segment.stratum.number),
                net.stress_behind(depth),
                net.stress_in_front(depth) if embedded else None,
                *(round(value, 9) for value in (net.water(depth), segment.pressure_at(depth))),
                *(round(value, 9) for value in (segment.shear_at(depth), segment.moment_at(depth))),
            ]
            if not rows or rows[-1] != row:
                rows.append(row)
    columns = [
        ("$z$", LENGTH),
        ("Layer", None),
        ("$sigma_v_prime$ behind", PRESSURE),
        ("$sigma_v_prime$ in front", PRESSURE),
        ("$Delta_u$", PRESSURE),
        ("$p$", PRESSURE),
        ("$V$", LINE_FORCE),
        ("$M$", LINE_MOMENT),
    ]
    work.table(
        "The net pressure $p$ is linear between rows; $V$ and $M$ are its exact integrals", columns, rows
    )


def _no_thrust() -> InputError:
    return InputError(
        "there is no net thrust on the wall: with this retained_height the ground stands unsupported, "
        "or the water in front holds it, so there is no load to design for"
    )


def _layered(net: NetPressure, work: Working) -> None:
    height, zero = net.dredge_line, net.zero_point()
    work.note(
        "Above the dredge line $p$ is the active pressure, never less than zero, plus the unbalanced water "
        "$Delta_u$. Below it, the passive pressure in front is taken off."
    )
    pressure_table(net, work, zero)
    above = net.above(height).pressure_at(height) if height else 0.0
    work.found("dredge_line_pressure", above, "from the table")
    work.found("zero_pressure_distance", zero - height, "where $p$ first reaches zero")
    if work.found("resultant_force", net.shear(zero), "which is $V$ at the zero point") <= _ZERO:
        raise _no_thrust()
    work.found(
        "zero_point_moment",
        net.moment(zero),
        "from the table",
        "M_0",
        LINE_MOMENT,
        "Moment at the zero point",
    )
    work.step("resultant_height", "M_0/P")


def _textbook(net: NetPressure, work: Working, route: Route, top_load: Area | None) -> list[Band]:
    retained = [segment for segment, _, _ in net.between(0, net.dredge_line)]
    strips = _retained_strips(net, work, retained)
    _below_dredge_line(net, work, route, len(retained))
    extra = ["L_3"] if work["L_3"] > 0 else []
    strips = [strip._replace(rise=" + ".join([*extra, *filter(None, [strip.rise])])) for strip in strips]
    if extra:
        strips.append(Strip("sigma_d" if "sigma_d" in work else "sigma_2", None, "L_3", ""))
    work.heading("The thrust, and its height above the zero point")
    areas: list[Area] = []
    bands = []
    for level, strip in enumerate(strips):
        top = (
            ""
            if not level
            else "H"
            if level == len(retained)
            else "L_1"
            if strip.height == "L_2"
            else f"z_{level}"
        )
        bands.append(Band(top, strip, record_areas(work, [strip], len(areas) + 1)))
        areas += bands[-1].areas
    if top_load:
        arm = " + ".join([*extra, *["H"] * bool(retained), top_load.arm])
        work.step("load_arm", f"y_0 = {arm}", LENGTH, "Arm of the line load")
        areas.insert(0, Area(top_load.force, "y_0"))
    if work.total("resultant_force", [area.force for area in areas]) <= _ZERO:
        raise _no_thrust()
    work.total(
        "zero_point_moment",
        [area.moment for area in areas],
        "M_0",
        LINE_MOMENT,
        "Moment about the zero point",
    )
    work.step("resultant_height", "M_0/P")
    return bands


def _retained_strips(net: NetPressure, work: Working, retained: Sequence[Segment]) -> list[Strip]:
    """The ordinates above the dredge line. One soil cut by the water table has σ₁, σ₂, L₁ and L₂."""
    classic = len(retained) == 2 and retained[0].stratum is retained[1].stratum
    heights = [
        f"{'L' if classic else 'h'}_{n}" if len(retained) > 1 else "H" for n in range(1, len(retained) + 1)
    ]
    work.let("sigma_v_0_prime", net.surcharge, PRESSURE)
    strips: list[Strip] = []
    points, lower = 0, None
    for level, (segment, height) in enumerate(zip(retained, heights, strict=True), 1):
        work.let(height, segment.thickness, LENGTH)
        work.let(f"z_{level}", segment.bottom, LENGTH)
        if level == 1 or segment.stratum is not retained[level - 2].stratum:
            points, lower = points + 1, None
            if net.stress_behind(segment.top) or segment.stratum.cohesion:
                lower = _ordinate(net, work, segment, level - 1, f"p_{points}", points)
        upper, points = lower, points + 1
        _stress(net, work, segment, level, height)
        last = level == len(retained)
        symbol = "sigma_2" if last else "sigma_1" if classic else f"p_{points}"
        lower = _ordinate(net, work, segment, level, symbol, None if last else points)
        rise = "" if last else heights[-1] if level == len(retained) - 1 else f"H - z_{level}"
        strips.append(Strip(upper, lower, height, rise))
    if not retained:
        work.step("dredge_line_pressure", "0", quiet=True)
    return strips


def _stress(net: NetPressure, work: Working, segment: Segment, level: int, height: str) -> None:
    submerged = (segment.top + segment.bottom) / 2 > net.ground.water_depth
    above = "q_s" if level == 1 else f"sigma_v_{level - 1}_prime"
    roles = {
        "above": above,
        "weight": net.ground.weight_symbol(work, segment.stratum, submerged),
        "height": height,
    }
    formula = f"{'above + ' * bool(work[above])}weight*height"
    if segment.bottom < net.dredge_line:
        title = f"Effective stress at {LENGTH.show(segment.bottom)}"
        work.step(
            "vertical_stress", f"sigma_v_{level}_prime = {formula}", PRESSURE, title, index=level, roles=roles
        )
    else:
        work.step(
            "overburden", f"q = {formula}", PRESSURE, "Effective stress at the dredge line", roles=roles
        )


def _ordinate(
    net: NetPressure, work: Working, segment: Segment, level: int, symbol: str, point: int | None
) -> str:
    """The net pressure at a level, with this segment's soil. `point` is None at the dredge line."""
    stratum, n = segment.stratum, segment.stratum.number
    depth = work[f"z_{level}"] if level else 0.0
    stress = "q" if point is None else f"sigma_v_{level}_prime" if level else "q_s"
    roles = {"K_a": f"K_a_{n}", "c": f"c_{n}", "stress": stress, "water": f"Delta_u_{level}"}
    formula = "K_a*stress" if stratum.friction_angle else "stress"
    if stratum.cohesion:
        formula = f"max({formula} - 2*c{'*sqrt(K_a)' * bool(stratum.friction_angle)}, 0)"
    if abs(net.water(depth)) > _ZERO:
        formula += " + water"
        _water(net, work, depth, level)
    if point is None:
        work.step("dredge_line_pressure", formula, roles=roles)
    else:
        title = f"Net pressure at {LENGTH.show(depth)}, in layer {n}"
        work.step("ordinate", f"{symbol} = {formula}", PRESSURE, title, index=point, roles=roles)
    if abs(work[symbol]) < _ZERO:
        work.let(symbol, 0.0, PRESSURE)
    return symbol


def _water(net: NetPressure, work: Working, depth: float, level: int) -> None:
    if f"Delta_u_{level}" not in work:
        work.let("u_b", net.ground.pore_pressure(depth), PRESSURE)
        work.let("u_f", net.front_ground.pore_pressure(depth), PRESSURE)
        title = f"Water pressure behind less that in front, at {LENGTH.show(depth)}"
        roles = {"behind": "u_b", "front": "u_f"}
        work.step(
            "unbalanced_water", f"Delta_u_{level} = behind - front", PRESSURE, title, index=level, roles=roles
        )


def _below_dredge_line(net: NetPressure, work: Working, route: Route, level: int) -> None:
    """Leaves `q` and `Delta_u`, and the soil's `gamma_e`, `K_a` and `K_p`, or its `c`."""
    stratum = net.below(net.dredge_line).stratum
    n = stratum.number
    if not level:
        work.let("q", net.surcharge, PRESSURE)
    unbalanced = f"Delta_u_{level}" in work
    water = work.let("Delta_u", work[f"Delta_u_{level}"] if unbalanced else 0.0, PRESSURE)
    if route == "clay":
        work.alias("c", f"c_{n}")
        equation = f"sigma_6 = 4*c{' - q' * bool(work['q'])}{' - Delta_u' * bool(water)}"
        roles = {"K_a": f"K_a_{max(n - 1, 1)}"}
        if (
            work.step("clay_resistance", equation, PRESSURE, "Net resistance of the clay", roles=roles)
            <= _ZERO
        ):
            raise net.too_weak()
        work.step("zero_pressure_distance", "0", quiet=True)
        return
    submerged = net.ground.water_depth <= net.dredge_line + SAME_DEPTH
    work.alias("gamma_e", net.ground.weight_symbol(work, stratum, submerged))
    work.alias("K_a", f"K_a_{n}")
    work.alias("K_p", f"K_p_{n}")
    work.step("net_gradient", "k = gamma_e*(K_p - K_a)", PRESSURE_GRADIENT, "Rate at which resistance grows")
    start = "sigma_2"
    if not level or net.above(net.dredge_line).stratum is not stratum or water:
        start = "sigma_d"
        equation = f"sigma_d = K_a*q{' + Delta_u' * bool(water)}"
        title = "Net pressure just below the dredge line"
        work.step("pressure_below_dredge_line", equation, PRESSURE, title, quiet=not level and not work["q"])
    if work.step("zero_pressure_distance", f"{start}/k", quiet=not work[start]) > SEARCH_DEPTH:
        raise net.too_weak()
