"""The calculators' figures."""

import math
from itertools import groupby, pairwise

from geonb.core.kinds import ANGLE, CONCRETE_STRESS, FORCE, LENGTH, PRESSURE, RATIO, SMALL_LENGTH, UNIT_WEIGHT
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthScale, bar_chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Panel
from geonb.drawing.soil import edges
from geonb.topics._piles import drawing as piles
from geonb.topics._piles.rigidity import SOIL_MODULUS
from geonb.topics._piles.settlement import Settlement
from geonb.topics.drilled_shafts._inputs import Capacity, Site
from geonb.topics.drilled_shafts._reese_oneill import base_trend
from geonb.topics.drilled_shafts._tables import SIDE_TRENDS
from geonb.topics.drilled_shafts.drilled_shaft_capacity import CapacityInputs
from geonb.topics.drilled_shafts.drilled_shaft_design import Design, DesignInputs
from geonb.topics.drilled_shafts.drilled_shaft_lateral import Lateral, LateralInputs
from geonb.topics.drilled_shafts.drilled_shaft_settlement import ShaftSettlementInputs
from geonb.topics.drilled_shafts.rock_socket_capacity import Socket, SocketInputs


def _label_bell(panel: Panel, length: float, bell: float, shown: bool = True) -> None:
    panel.label(
        panel.nudged((bell / 2, length), 2, -8),
        named("D_b", bell, LENGTH, shown),
        "right",
        small=True,
        fixed=True,
    )


def _section(site: Site, result: Capacity, answers: bool, sized: bool = True) -> tuple[DepthScale, Panel]:
    """The shaft in its ground. Unless it is `sized`, its widths are stand-ins."""
    work = result._working
    length = work["L"]
    shaft, bell = (work["D_s"], work["D_b"]) if sized else (length / 14, length / 7)
    scale = piles.pile_scale(length)
    panel = piles.pile_in_ground(
        scale, result._ground, length, shaft, bell=(bell, site.bell_height), symbol="D_s", shown=sized
    )
    if bell > shaft:
        _label_bell(panel, length, bell, sized)
    if answers:
        piles.tip_load(panel, length, "$Q_p$")
        spans = [
            (upper + lower > 0, top, bottom)
            for (upper, top), (lower, bottom) in pairwise(result._side.outline)
            if bottom > top
        ]
        for grips, group in groupby(spans, key=lambda span: span[0]):
            run = list(group)
            if grips:
                piles.side_arrows(panel, shaft, run[0][1], run[-1][2])
    return scale, panel


def _friction(result: Capacity, scale: DepthScale, length: float) -> Panel:
    outline = list(result._side.outline) or [(0.0, 0.0), (0.0, length)]
    panel = scale.diagram(
        170, Axis.around("Friction $f$", PRESSURE, [value for value, _ in outline], room=0.45), True
    )
    panel.area(outline, styles.PASSIVE)
    for part in result._ground.parts(0, length)[:12]:
        inside = [
            (max(first[0], second[0]), second[1] if second[0] > first[0] else (first[1] + second[1]) / 2)
            for first, second in pairwise(outline)
            if part.top <= first[1] < second[1] <= part.bottom + 1e-6
        ]
        if inside and (peak := max(inside))[0]:
            panel.value(peak, optional=True)
    gaps = [
        (top, bottom)
        for (upper, top), (lower, bottom) in pairwise([*outline, (0, outline[-1][1]), (0, length)])
        if not upper + lower
    ]
    merged: list[tuple[float, float]] = []
    for top, bottom in gaps:
        merged.append((merged.pop()[0] if merged and top <= merged[-1][1] + 1e-6 else top, bottom))
    for top, bottom in merged:
        if (bottom - top) * panel.y_scale > 11:
            panel.label(
                (0, (top + bottom) / 2), "not counted", "right", styles.MUTED, small=True, optional=True
            )
    return panel


def _load_and_settlement(site: Site, result: Capacity, height: float) -> Chart:
    work, soils = result._working, result._side.layers
    reach = max(0.05 * work["D_b"], 1.15 * (site.settlement or 0))
    moves = sorted({*spaced(0, reach, 40), *spaced(0, min(0.02 * work["D_s"], reach), 25)})
    trend = base_trend(result._ground.stratum_at(work["L"]))
    base = [(result.point_resistance * trend.share(100 * s / work["D_b"]), s) for s in moves]
    chart = Chart(
        290,
        height,
        Axis.around("Load", FORCE, [result.ultimate_load, result.load_at_settlement or 0]),
        Axis("Settlement", SMALL_LENGTH, 0, reach),
        down=True,
    )
    curves = [("base", base, styles.SERIES[1])]
    if "gravel" in soils:
        chart.label(
            (chart.x.high, 0.08 * reach), "no side curve\nfor gravel", "left", styles.MUTED, small=True
        )
    elif soils:
        shares = {soil: sum(work[f"Q_s_{n}"] for n in layers) for soil, layers in soils.items()}
        side = [
            (sum(load * SIDE_TRENDS[soil].share(100 * s / work["D_s"]) for soil, load in shares.items()), s)
            for s in moves
        ]
        total = [(first + second, s) for (first, s), (second, _) in zip(side, base, strict=True)]
        curves += [("side", side, styles.SERIES[2]), ("total", total, styles.SERIES[0])]
    for (name, points, style), share in zip(curves, (0.55, 0.92, 0.75), strict=False):
        chart.line(points, style)
        spot = next(point for point in points if point[1] >= share * reach)
        chart.label(chart.nudged(spot, -4), name, "left", style.stroke)
    if site.settlement is not None and result.load_at_settlement is not None:
        spot = (result.load_at_settlement, site.settlement)
        read = site.side_mobilization is not None or site.base_mobilization is not None
        chart.line([(0, site.settlement), spot], styles.DASHED)
        chart.dot(spot, hollow=read)
        chart.label(
            chart.nudged(spot, 2, 9), FORCE.number(spot[0], 3) + "\n(as read)" * read, "right", bold=True
        )
    return chart


def _capacity_figure(site: Site, result: Capacity, scale: DepthScale, section: Panel) -> Figure:
    length = result._working["L"]
    description = (
        f"A shaft {LENGTH.show(length)} deep, with the friction down its side. The side resists "
        f"{FORCE.show(result.shaft_resistance)} "
        f"and the base {FORCE.show(result.point_resistance)}."
    )
    if site.method == "reese_oneill":
        third: Panel = _load_and_settlement(site, result, scale.height)
        description += " On the load-settlement curve the side takes up its load first, and the base slowly."
    else:
        ground = result._ground
        stresses = [
            (0.0, 0.0),
            *((ground.effective_stress(part.bottom), part.bottom) for part in ground.slices(0, length)),
        ]
        third = piles.depth_profile(scale, "Stress $sigma_prime$", stresses, styles.SHEAR, 160)
    return Figure([section, _friction(result, scale, length), third], description)


def drilled_shaft_capacity(shaft: CapacityInputs, result: Capacity, answers: bool) -> Figure:
    scale, section = _section(shaft, result, answers)
    piles.head_load(section, named("Q_u", result.ultimate_load, FORCE, answers))
    if not answers:
        return Figure([section], f"A shaft {LENGTH.show(shaft.length)} deep, in its ground.")
    return _capacity_figure(shaft, result, scale, section)


def drilled_shaft_design(shaft: DesignInputs, result: Design, answers: bool) -> Figure:
    scale, section = _section(shaft, result, answers, sized=answers)
    piles.head_load(section, named("Q_w", shaft.working_load, FORCE))
    if not answers:
        return Figure(
            [section], f"A shaft {LENGTH.show(shaft.length)} deep, whose diameters are to be found."
        )
    figure = _capacity_figure(shaft, result, scale, section)
    if shaft.method == "reese_oneill":
        return figure
    bars = [
        ("Side", result.shaft_resistance, styles.PASSIVE),
        ("Base", result.point_resistance, styles.SURCHARGE),
        ("Both", result.ultimate_load, styles.SHEAR),
    ]
    chart = bar_chart(
        "Ultimate resistance", FORCE, bars, 260, ("$FS*Q_w$", shaft.safety_factor * shaft.working_load)
    )
    return figure._replace(panels=[*figure.panels[:2], chart])


def drilled_shaft_settlement(shaft: ShaftSettlementInputs, result: Settlement, answers: bool) -> Figure:
    bell = shaft.bell_diameter or shaft.diameter
    rise = min(bell - shaft.diameter, shaft.length / 2)
    section = piles.pile_in_ground(
        piles.pile_scale(shaft.length), None, shaft.length, shaft.diameter, bell=(bell, rise), symbol="D_s"
    )
    if rise > 0:
        _label_bell(section, shaft.length, bell)
    return piles.settlement_figure(shaft, result, section, shaft.length, shaft.diameter, answers, rise)


def rock_socket_capacity(socket: SocketInputs, result: Socket, answers: bool) -> Figure:
    length, size = socket.length, socket.diameter
    scale = DepthScale(-0.22 * length, 1.3 * length, 320)
    panel = scale.section(300, origin=0.42)
    left, right = edges(panel)
    panel.box((left, scale.top), (right, 0), styles.SAND)
    panel.box(
        (left, 0),
        (right, scale.bottom),
        styles.ROCK._replace(pattern="" if socket.joint_spacing else "cross"),
    )
    panel.line([(left, 0), (right, 0)])
    if socket.joint_spacing:
        gap = max(socket.joint_spacing, 4 / panel.y_scale)
        for n in range(1, math.ceil(scale.bottom / gap)):
            panel.line([(left, n * gap), (right, n * gap)], styles.THIN._replace(stroke="#92989d"))
    half = piles.half_width(panel, size)
    panel.box((-half, scale.top), (half, length), styles.CONCRETE._replace(fill="#eef0f2"))
    panel.force((0, scale.top), -90, named("Q_u", result.ultimate_load, FORCE, answers), length=22)
    x = panel.nudged((-half, 0), -18)[0]
    panel.dimension((x, 0), (x, length), named("L", length, LENGTH))
    panel.label((half, scale.top / 2), named("D_s", size, LENGTH), "right")
    data = [named("q_r", socket.rock_strength, CONCRETE_STRESS)]
    if socket.joint_spacing:
        data.append(named("c_s", socket.joint_spacing, SMALL_LENGTH))
    panel.label(panel.nudged((half, length / 2), 14), "\n".join(data), "right")
    description = f"A socket {LENGTH.show(length)} long and {LENGTH.show(size)} wide, in rock."
    if not answers:
        return Figure([panel], description)
    if result.governs != "base":
        piles.side_arrows(panel, size, 0, length)
    bars = [
        (
            "Side, lost" if result.governs == "base" else "Side",
            result.shaft_resistance,
            styles.CONCRETE if result.governs == "base" else styles.PASSIVE,
        )
    ]
    if result.point_resistance is not None:
        piles.tip_load(panel, length, "$Q_p$")
        bars.append(("Base", result.point_resistance, styles.SURCHARGE))
    bars += [
        ("Ultimate", result.ultimate_load, styles.SHEAR),
        ("Allowable", result.allowable_load, styles.SHEAR),
    ]
    return Figure(
        [panel, bar_chart("Load", FORCE, bars, 320)],
        f"{description} It can carry {FORCE.show(result.ultimate_load)}.",
    )


def drilled_shaft_lateral(shaft: LateralInputs, result: Lateral, answers: bool) -> Figure:
    length, size = shaft.length, shaft.diameter
    panel = piles.pile_in_ground(DepthScale(0, 1.06 * length, 320), None, length, size, 320, symbol="D_s")
    half = piles.half_width(panel, size)
    panel.force(panel.nudged((-half, 0), up=3), 0, "", length=44)
    panel.label(
        panel.nudged((-half, 0), 0, 16),
        named("Q_u", result.ultimate_load, FORCE, answers),
        "left",
        styles.RED,
        small=True,
    )
    data = (
        ("gamma", shaft.unit_weight, UNIT_WEIGHT),
        ("phi", shaft.friction_angle, ANGLE),
        ("E_s", shaft.soil_modulus, SOIL_MODULUS),
        ("K_br", shaft.pressure_coefficient, RATIO),
    )
    panel.label((0.7 * edges(panel)[1], 0.82 * length), "\n".join(named(*each) for each in data), small=True)
    description = f"A shaft {LENGTH.show(length)} deep in sand, pushed sideways at the ground."
    if not answers:
        return Figure([panel], description)
    reach = result.effective_length
    sway = [(sideways(depth / reach, result.flexible), depth) for depth in spaced(0, length, 30)]
    panel.line([panel.nudged((0, depth), 34 * shift) for shift, depth in sway], styles.FAILURE)
    x = panel.nudged((half, 0), 42)[0]
    panel.dimension((x, 0), (x, reach), named("L_e", reach, LENGTH), "right")
    bars = [
        ("Passive", result.passive_load, styles.PASSIVE),
        ("Limit", result.limit_load, styles.SURCHARGE),
        ("The lesser", result.ultimate_load, styles.SHEAR),
    ]
    return Figure(
        [panel, bar_chart("Lateral load", FORCE, bars, 300)],
        f"{description} It {'bends' if result.flexible else 'turns'}, and fails at "
        f"{FORCE.show(result.ultimate_load)}.",
    )


def sideways(depth: float, flexible: bool) -> float:
    """A sketch of the deflected shape, from 1 at the ground; depth is a share of the effective length."""
    return math.exp(-2.6 * depth) * math.cos(2.6 * depth) if flexible else 1 - depth / 0.78
