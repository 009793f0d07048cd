"""The calculators' figures."""

import math
from typing import Any

from geonb.core.ground import Ground
from geonb.core.kinds import AREA, FORCE, LENGTH, PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthScale, bar_chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.topics.mat_foundations._settlement_inputs import SettlementInputs
from geonb.topics.mat_foundations.footing_size_from_spt import FootingInputs, FootingSize
from geonb.topics.mat_foundations.mat_bearing_capacity import BearingInputs, MatBearing
from geonb.topics.mat_foundations.mat_settlement import MatSettlement
from geonb.topics.mat_foundations.mat_stress_increase import MatStress, StressInputs

_MOST_MARKS = 8


def _basement(panel: Panel, ground: Ground[Any], half: float, depth: float, bottom: float, load: str) -> None:
    """The ground with a basement in it, and the load on its floor."""
    left, right = edges(panel)
    draw_ground(panel, ground, left, right, 0, bottom)
    for part in ground.parts(0, bottom):
        layer = part.stratum.layer
        if getattr(layer, "compression_index", None) or getattr(layer, "liquid_limit", None):
            panel.box((left, part.top), (right, part.bottom), styles.CLAY._replace(stroke=styles.MUTED))
            if part.top <= ground.water_depth <= part.bottom:
                panel.water_level(left, right, ground.water_depth, panel.nudged((left, 0), 12)[0])
    top = panel.nudged((0, 0), up=8)[1]
    floor = panel.nudged((0, depth), up=5)[1]
    panel.box((-half, top), (half, depth), styles.CONCRETE)
    inner = max(panel.nudged((half, 0), -4)[0], 0)
    panel.box((-inner, panel.nudged((0, top), up=2)[1]), (inner, floor), styles.PAPER)
    panel.line([(-inner, top), (-inner, floor), (inner, floor), (inner, top)], styles.LINE)
    if load:
        panel.force(
            (0, floor), -90, load, length=max(panel.pixel((0, floor))[1] - panel.pixel((0, -0.0))[1] + 20, 16)
        )
    if depth:
        x = panel.nudged((-half, 0), -8)[0]
        panel.dimension((x, 0), (x, depth), "")
        panel.label(panel.nudged((left, top), up=8), named("D_f", depth, LENGTH), "right", small=True)


def mat_bearing_capacity(mat: BearingInputs, result: MatBearing, answers: bool) -> Figure:
    breadth, length = sorted((mat.width, mat.length))
    depth, ground = mat.foundation_depth, result._ground
    bottom = depth + 0.7 * breadth
    panel = Panel(
        340, 300, (-0.9 * breadth, 0.9 * breadth), (0, bottom), down=True, margins=Margins(4, 46, 4, 8)
    )
    _basement(panel, ground, breadth / 2, depth, bottom, named("Q", mat.load, FORCE) if mat.load else "")
    level = panel.nudged((0, depth), up=-10)[1]
    if answers and result.gross_pressure:
        panel.spread_load(
            (-breadth / 2, depth), (breadth / 2, depth), named("Q/A", result.gross_pressure, PRESSURE), 90
        )
        level = panel.nudged((0, depth), up=-42)[1]
    plan = f"{named('B', breadth, LENGTH)}, {named('L', length, LENGTH)}"
    panel.dimension((-breadth / 2, level), (breadth / 2, level), plan, "below")
    label_ground(panel, ground, 0, min(panel.nudged((0, level), up=-20)[1], bottom), bottom)
    if blows := ground.stratum_at(depth).layer.spt_n:
        panel.label(panel.nudged((0, bottom), up=2), named("N_60", blows, RATIO), "above", small=True)
    description = f"A mat {LENGTH.show(breadth)} by {LENGTH.show(length)}, {LENGTH.show(depth)} deep."
    if not answers:
        return Figure([panel], description)
    return Figure(
        [panel, _pressure_and_depth(mat, result, breadth)],
        f"{description} The net allowable pressure is {PRESSURE.show(result.net_allowable_capacity)}, and "
        "grows a little with depth, while the net pressure under a load falls.",
    )


def _pressure_and_depth(mat: BearingInputs, result: MatBearing, breadth: float) -> Chart:
    """The allowable pressure (for the same soil) and the net pressure, at other depths of base."""
    ground, depth = result._ground, mat.foundation_depth

    def credit(base: float) -> float:
        return 1 + 0.4 * base / breadth if result.method == "clay" else min(1 + 0.33 * base / breadth, 1.33)

    deepest = min(result.compensated_depth or breadth / 2, max(breadth, 2 * (result.required_depth or 0)))
    reach = 1.12 * max(deepest, depth)
    allowed = [
        (result.net_allowable_capacity * credit(z) / credit(depth), z)
        for z in (0, min(breadth, reach), reach)
    ]
    net = []
    if gross := result.gross_pressure:
        levels = [0, *(part.bottom for part in ground.slices(0, max(deepest, depth)))]
        net = [(round(gross - ground.total_stress(z), 6), z) for z in levels]
    axis = Axis.around("Net pressure", PRESSURE, [pressure for pressure, _ in allowed + net], room=0.25)
    chart = Chart(330, 300, axis, Axis("Depth of the base", LENGTH, 0, reach), down=True)
    chart.line([(axis.low, depth), (axis.high, depth)], styles.DASHED)
    chart.line(allowed, styles.SERIES[1])
    chart.label(chart.nudged(allowed[-1], up=10), "allowable", "right", styles.RED)
    smaller = result.net_pressure is None or result.net_pressure > result.net_allowable_capacity
    spot = (result.net_allowable_capacity, depth)
    chart.dot(spot, styles.RED)
    chart.label(
        chart.nudged(spot, up=-10), PRESSURE.number(spot[0], 3), "left" if smaller else "right", styles.RED
    )
    if net and result.net_pressure is not None:
        chart.line(net, styles.SERIES[0])
        beyond = net[0][0] > allowed[0][0]
        chart.label(
            chart.nudged(net[0], 2 if beyond else -14, -9),
            "applied",
            "right" if beyond else "left",
            styles.BLUE,
        )
        spot = (result.net_pressure, depth)
        chart.dot(spot, styles.BLUE)
        chart.label(
            chart.nudged(spot, up=-10 if smaller else 10),
            PRESSURE.number(spot[0], 3),
            "right" if smaller else "left",
            styles.BLUE,
        )
    if result.compensated_depth and result.compensated_depth < reach:
        chart.mark((0, result.compensated_depth), named("D_c", result.compensated_depth, LENGTH))
    if needed := result.required_depth:
        spot = (result.net_allowable_capacity * credit(needed) / credit(depth), needed)
        chart.dot(spot, hollow=True)
        chart.label(chart.nudged(spot, 4, -5), named("D_req", needed, LENGTH), "right")
    return chart


def mat_stress_increase(mat: StressInputs, result: MatStress, answers: bool) -> Figure:
    influence, across, along = result._influence, mat.width / 2, mat.length / 2
    x, y = influence.x, influence.y
    spans = (min(-across, x), max(across, x)), (min(-along, y), max(along, y))
    plan = Panel(
        300, 300, *spans, margins=Margins(74, 40, 30, 36), title=f"Plan: {named('q', mat.pressure, PRESSURE)}"
    )
    plan.box((-across, -along), (across, along), styles.CONCRETE)
    for corner in ((-across, -along), (across, along), (-across, along), (across, -along)):
        plan.box((x, y), corner, styles.DASHED)
    low, left = plan.nudged((0, spans[1][0]), up=-10)[1], plan.nudged((spans[0][0], 0), -10)[0]
    plan.dimension((-across, low), (across, low), named("B", mat.width, LENGTH), "below")
    plan.dimension((left, -along), (left, along), named("L", mat.length, LENGTH))
    plan.dot((x, y), styles.RED, radius=4.5)
    description = (
        f"A mat {LENGTH.show(mat.width)} by {LENGTH.show(mat.length)} in plan, with the point marked."
    )
    if not answers:
        return Figure([plan], description)
    reach = max(1.15 * max(mat.depths), 3 * min(across, along))
    curve = [(mat.pressure * influence.at(z, mat.width, mat.length), z) for z in spaced(0, reach, 50)]
    axis = Axis.around("Stress added", PRESSURE, [stress for stress, _ in curve], room=0.2)
    chart = Chart(320, 300, axis, Axis("Depth below the base", LENGTH, 0, reach), down=True)
    chart.shape([(0, 0), *curve, (0, reach)], styles.SHEAR)
    for point in list(zip(result.stress_increases, mat.depths, strict=True))[:_MOST_MARKS]:
        chart.dot(point)
        chart.label(chart.nudged(point, 7), PRESSURE.number(point[0], 3), "right")
    return Figure(
        [plan, chart],
        f"{description} At {LENGTH.show(mat.depths[0])} below it the stress rises by "
        f"{PRESSURE.show(result.stress_increases[0])}.",
    )


def mat_settlement(mat: SettlementInputs, result: MatSettlement, answers: bool) -> Figure:
    ground, depth, slices = result._ground, mat.foundation_depth, result._slices
    bottom = slices[-1].bottom
    scale = DepthScale(0, bottom, 340)
    panel = scale.section(340)
    left, right = edges(panel)
    # A mat that is wide beside its clay would leave the profile too small to read.
    half = min(mat.width / 2, 0.74 * right)
    load = named("Q", mat.load, FORCE) if mat.load else named("q", mat.net_pressure or 0, PRESSURE)
    _basement(panel, ground, half, depth, bottom, load)
    for piece in slices[:40]:
        panel.line([(left, piece.top), (0, piece.top)], styles.THIN)
        if len(slices) < 4 or piece is slices[0]:
            panel.label(
                (left, (piece.top + piece.bottom) / 2),
                named("H", piece.bottom - piece.top, LENGTH),
                "right",
                small=True,
                optional=True,
            )
    x = max(min(result._influence.x * half / (mat.width / 2), right), left)
    panel.line([(x, depth), (x, bottom)], styles.FAILURE)
    panel.dot((x, depth), styles.RED)
    shrunk = " (not to scale)" * (half < mat.width / 2)
    plan = f"{named('B', mat.width, LENGTH)}{shrunk}, {named('L', mat.length, LENGTH)}"
    panel.label((0, bottom), plan, "below", small=True)
    label_ground(panel, ground, (0.45 if x < 0.1 * right else -0.05) * right, depth, bottom)
    description = f"A mat {LENGTH.show(depth)} deep, over clay that reaches {LENGTH.show(bottom)}."
    if not answers:
        return Figure([panel], description)
    return Figure(
        [panel, _stress_profile(mat, result, scale)],
        f"{description} The effective stress is drawn before and after loading. The mat settles "
        f"{SMALL_LENGTH.show(result.total_settlement)}.",
    )


def _stress_profile(mat: SettlementInputs, result: MatSettlement, scale: DepthScale) -> Panel:
    ground, depth, slices = result._ground, mat.foundation_depth, result._slices
    parts = ground.slices(0, scale.bottom, spaced(depth, scale.bottom, 30))
    before = [(0.0, 0.0), *((ground.effective_stress(part.bottom), part.bottom) for part in parts)]
    loaded = [(stress, z) for stress, z in before if z >= depth - 1e-6] or before[-1:]
    pressure = max(result.applied_pressure, 0)
    after = [
        (stress + pressure * result._influence.at(max(z - depth, 0), mat.width, mat.length), z)
        for stress, z in loaded
    ]
    axis = Axis.around(
        "Effective stress",
        PRESSURE,
        [*(s for s, _ in after), *(piece.preconsolidation for piece in slices)],
        room=0.2,
    )
    chart = scale.diagram(330, axis, depths=True)
    chart.area(after, styles.SURCHARGE._replace(stroke="none"), loaded)
    chart.line(before, styles.SERIES[0])
    chart.line(after, styles.SERIES[1])
    key = [("$sigma_0_prime$", styles.SERIES[0]), ("$sigma_f_prime$", styles.SERIES[1])]
    for piece in (over := [piece for piece in slices if piece.preconsolidation > piece.initial]):
        chart.line(
            [(piece.preconsolidation, piece.top), (piece.preconsolidation, piece.bottom)], styles.SERIES[2]
        )
    chart.legend(
        chart.nudged((axis.high, 0), -48, -2), key + [("$sigma_c_prime$", styles.SERIES[2])] * bool(over)
    )
    for piece in slices[:: math.ceil(len(slices) / _MOST_MARKS)]:
        middle = (piece.top + piece.bottom) / 2
        chart.value((piece.initial, middle), optional=True, inside=True)
        chart.value((piece.initial + piece.added, middle), optional=True)
    return chart


def footing_size_from_spt(footing: FootingInputs, result: FootingSize, answers: bool) -> Figure:
    bay = math.sqrt(footing.tributary_area or 0)
    side = result.width if answers else 0.45 * (bay or 1)
    half = max(bay, side) / 2
    plan = Panel(
        280,
        260,
        (-half, half),
        (-half, half),
        margins=Margins(16, 46, 16, 36),
        title=f"One column: {named('Q', footing.load, FORCE)}",
    )
    if bay:
        plan.box((-bay / 2, -bay / 2), (bay / 2, bay / 2), styles.SAND)
    plan.box((-side / 2, -side / 2), (side / 2, side / 2), styles.CONCRETE)
    if footing.tributary_area:
        plan.box((-bay / 2, -bay / 2), (bay / 2, bay / 2), styles.DASHED)
        plan.label((0, half), named("A_t", footing.tributary_area, AREA), "above")
    plan.box(plan.nudged((0, 0), -6, -6), plan.nudged((0, 0), 6, 6), styles.STEEL)
    low = plan.nudged((0, -half), up=-10)[1]
    plan.dimension((-side / 2, low), (side / 2, low), named("B", result.width, LENGTH, answers), "below")
    if not answers:
        return Figure([plan], "A square footing under one column, in plan and not to scale.")
    bars = [(f"Test {n}", blows, styles.SHEAR) for n, blows in enumerate(footing.spt_n[:_MOST_MARKS], 1)]
    chart = bar_chart(
        "Blow count",
        RATIO,
        [*bars, (f"Mean of {len(footing.spt_n)}", result.mean_spt_n, styles.SURCHARGE)],
        280,
    )
    return Figure(
        [plan, chart], f"A footing {LENGTH.show(result.width)} square, and the blow counts that size it."
    )
