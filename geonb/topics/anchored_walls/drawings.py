"""The calculators' figures."""

from geonb.core.errors import InputError
from geonb.core.kinds import FORCE, LENGTH, LINE_FORCE, LINE_MOMENT, RATIO
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthDiagram, DepthScale
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Panel, Point
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.report.inline import literal
from geonb.topics._sheet_piles.drawing import (
    PILE,
    drawn_toe,
    internal_forces,
    pressure_outline,
    wall_diagrams,
    wall_section,
)
from geonb.topics.anchored_walls.anchor_capacity import AnchorCapacity, AnchorInputs
from geonb.topics.anchored_walls.anchored_sheet_pile import AnchoredInputs, AnchoredWall
from geonb.topics.anchored_walls.rowe_moment_reduction import PZ_SECTIONS, RoweChoice, RoweInputs


def anchored_sheet_pile(wall: AnchoredInputs, result: AnchoredWall, answers: bool) -> Figure:
    height, anchor = wall.retained_height, wall.anchor_depth
    scale = DepthScale(0, 1.04 * drawn_toe(wall, result, answers))
    section = wall_section(wall, result, scale, answers, busy_to=anchor + 0.03 * scale.bottom)
    section.force((0, anchor), 0, pull=True, length=34)
    force = named("F", result.anchor_force, LINE_FORCE, answers)
    section.label(section.nudged((0, anchor), 34), force, "right", styles.RED, fixed=True)
    low = anchor > 0.35 * height  # Its dimension would then cross the label of H.
    x = section.nudged((0, 0), 14 if low else -28)[0]
    section.dimension((x, 0), (x, anchor), named("a", anchor, LENGTH), "right" if low else "left")
    description = f"A wall that retains {LENGTH.show(height)}, tied back {LENGTH.show(anchor)} down."
    if not answers:
        return Figure([section], description)

    outline, loads = loading(wall, result)
    moments = internal_forces(outline, loads)[1]
    if result.inflection_distance is None:
        depth = result.max_moment_depth
        moment = result._net.moment(depth) - result.anchor_force * (depth - anchor)
        diagrams = wall_diagrams(scale, height, outline, loads, (moment, depth))
    else:
        hinge = (0.0, height + result.inflection_distance)
        diagrams = wall_diagrams(scale, height, outline, loads, min(moments))
        diagrams[2].value(max(moments))
        for panel in (section, diagrams[2]):
            panel.dot(hinge, hollow=True)
        diagrams[2].label(diagrams[2].nudged(hinge, 3, 8), "hinge", "right", small=True)
    return Figure(
        [section, *diagrams],
        f"{description} It needs an embedment of {LENGTH.show(result.embedment_depth)} and an anchor force "
        f"of {LINE_FORCE.show(result.anchor_force)}. The design moment is "
        f"{LINE_MOMENT.show(result.max_moment)}.",
    )


def loading(wall: AnchoredInputs, result: AnchoredWall) -> tuple[list[Point], list[tuple[float, float]]]:
    """The pressures that the method uses, as (pressure, depth), and its point loads, as (force, depth)."""
    net, loads = result._net, [(-result.anchor_force, wall.anchor_depth)]
    if result.inflection_distance is None:
        return pressure_outline(net, wall.retained_height + result.embedment_depth), loads
    hinge = wall.retained_height + result.inflection_distance
    span, datum = result._working["x"], net.below(hinge).pressure_at(hinge)
    outline = pressure_outline(net, hinge) + [
        (segment.pressure_at(depth) - datum, depth)
        for segment, *ends in net.between(hinge, hinge + span)
        for depth in ends
    ]
    toe_reaction = result.anchor_force + datum * span - net.shear(hinge + span)
    return outline, [*loads, (toe_reaction, hinge + span)]


def rowe_moment_reduction(wall: RoweInputs, result: RoweChoice, answers: bool) -> Figure:
    curve = list(zip(wall.curve_log_flexibility or (), wall.curve_moment_ratio or (), strict=True))
    points = list(zip(result.log_flexibilities, result.capacity_ratios, strict=True)) if answers else []
    logs = [log for log, _ in curve + points] or [-3.5, -2.5]
    x = Axis("$log10(rho)$", RATIO, min(logs) - 0.25, max(logs) + 0.35)
    chart = Chart(380, 320, x, Axis.around("$M_d/M_max$", RATIO, [1.2, *(ratio for _, ratio in points)]))
    if curve:
        line = [(x.low, 1.0), (curve[0][0], 1.0), *curve, (x.high, curve[-1][1])]
    else:
        line = [(x.low, 1.0), (x.high, 1.0)]
    chart.shape([*line, (x.high, 0), (x.low, 0)], styles.Style(fill="#b3261e1a"))
    chart.line(line, styles.DASHED)
    if curve:
        chart.line(curve, styles.SERIES[0])
    for point in curve:
        chart.dot(point, styles.BLUE, radius=2)
    below = "unsafe: below the curve as given" if curve else "unsafe: no curve, so no reduction"
    chart.label(chart.nudged((x.low, 0), 4, 12), below, "right", styles.RED, small=True)
    for section, point, required in zip(
        wall.sections or PZ_SECTIONS, points, result.required_ratios, strict=False
    ):
        safe, chosen = point[1] >= required * (1 - 1e-9), section.name == result.chosen_section
        colour = styles.GREEN if safe else styles.RED
        away = 1 if safe else -1
        chart.dot(point, colour, hollow=not safe, radius=4.5)
        name = literal(section.name[:24]) + ", chosen" * chosen
        chart.label(
            chart.nudged(point, 3 * away, 7 * away),
            name,
            "right" if safe else "left",
            colour,
            bold=chosen,
            optional=not chosen,
        )
    description = "The moment ratio that is required, against the logarithm of the flexibility."
    if answers:
        description += f" The first section on or above it is {literal(result.chosen_section)}."
    return Figure([_driven_pile(wall, result, answers), chart], description)


def _driven_pile(wall: RoweInputs, result: RoweChoice, answers: bool) -> Panel:
    height, toe = wall.retained_height, wall.retained_height + wall.design_embedment_depth
    panel = DepthScale(0, 1.05 * toe, 320).section(240, origin=0.48)
    left, right = edges(panel)
    panel.box((0, 0), (right, height), styles.SAND)
    panel.box((left, height), (right, 1.05 * toe), styles.CLAY if wall.cohesion else styles.SAND)
    panel.line([(left, height), (0, height), (0, 0), (right, 0)])
    panel.line([(0, 0), (0, toe)], PILE)
    panel.force((0, height / 6), 0, "$F$", pull=True, length=56)
    front, back = panel.nudged((0, 0), -14)[0], panel.nudged((0, 0), 14)[0]
    panel.dimension((front, 0), (front, height), named("H", height, LENGTH))
    panel.dimension((front, height), (front, toe), named("D_d", wall.design_embedment_depth, LENGTH))
    panel.dimension((back, 0), (back, toe), named("H_prime", result.total_length, LENGTH, answers), "right")
    return panel


def anchor_capacity(anchor: AnchorInputs, result: AnchorCapacity, answers: bool) -> Figure:
    plate, depth = anchor.anchor_type == "plate", anchor.depth
    bottom = 1.6 * depth if plate else max(1.6 * depth, 1.6 * anchor.length)
    scale = DepthScale(0, bottom, 320)
    section = scale.section(370, origin=0.42)
    left, right = edges(section)
    draw_ground(section, result._ground, left, right, 0, bottom)
    if plate:
        _plate(section, anchor)
    else:
        _tieback(section, anchor)
    tie = (0, depth - anchor.height / 2) if plate else (-anchor.length / 2, depth)
    section.force(tie, 180, pull=True, length=64)
    pull = named("P_u", result.ultimate_capacity, FORCE, answers)
    section.label(section.nudged(tie, -62 if plate else -40, 5), pull, "above", styles.RED)
    label_ground(section, result._ground, section.nudged((right, 0), -62)[0], 0, bottom)
    description = f"An anchor {anchor.anchor_type} at a depth of {LENGTH.show(depth)}."
    if not answers:
        return Figure([section], description)
    return Figure(
        [section, _capacity_with_depth(anchor, result, scale)],
        f"{description} It pulls out at {FORCE.show(result.ultimate_capacity)}. A plot shows what it would "
        "hold at other depths.",
    )


def _plate(panel: Panel, anchor: AnchorInputs) -> None:
    top, depth = anchor.depth - anchor.height, anchor.depth
    panel.box((0, top), panel.nudged((0, depth), 9), styles.CONCRETE)
    near, far = panel.nudged((0, 0), 20)[0], panel.nudged((0, 0), -126)[0]
    panel.dimension((near, top), (near, depth), named("h", anchor.height, LENGTH), "right")
    panel.line([(far, depth), (0, depth)], styles.THIN)
    panel.dimension((far, 0), (far, depth), "")
    panel.label((far, depth / 5), named("H_a", depth, LENGTH), "right")
    panel.label((0, depth), f"{named('B', anchor.width, LENGTH)} along the wall", "below", small=True)


def _tieback(panel: Panel, anchor: AnchorInputs) -> None:
    half, top, under = (
        anchor.length / 2,
        anchor.depth - anchor.diameter / 2,
        anchor.depth + anchor.diameter / 2,
    )
    panel.box((-half, top), (half, under), styles.CONCRETE)
    panel.dimension((0, 0), (0, anchor.depth), named("H_a", anchor.depth, LENGTH))
    level = panel.nudged((0, under), up=-14)[1]
    sizes = f"{named('l', anchor.length, LENGTH)}, {named('d', anchor.diameter, LENGTH)}"
    panel.dimension((-half, level), (half, level), sizes, "below")


def _capacity_with_depth(anchor: AnchorInputs, result: AnchorCapacity, scale: DepthScale) -> DepthDiagram:
    least = anchor.height if anchor.anchor_type == "plate" else anchor.diameter / 2
    pieces: list[list[Point]] = [[]]
    for depth in sorted([anchor.depth, *spaced(least, scale.bottom, 20)]):
        try:
            pieces[-1].append((result._calculator.run(anchor.replace(depth=depth)).ultimate_capacity, depth))
        except InputError:
            pieces.append([])  # A layer for which the inputs give no capacity leaves a gap.
    capacities = [capacity for piece in pieces for capacity, _ in piece]
    title = "Capacity" if anchor.breakout_factor is None else "Capacity at this $F_c$"
    chart = scale.diagram(250, Axis.around(title, FORCE, capacities, room=0.15), depths=True)
    for piece in filter(None, pieces):
        chart.line(piece, styles.SERIES[0])
        chart.line([(capacity / anchor.safety_factor, depth) for capacity, depth in piece], styles.SERIES[1])
    chart.value((result.ultimate_capacity, anchor.depth))
    chart.value((result.allowable_capacity, anchor.depth), inside=True)
    grows = bool(capacities) and capacities[0] < max(capacities) / 2
    corner = chart.nudged((chart.x.high, 0), -80, -2) if grows else chart.nudged((0, scale.bottom), 3, 34)
    chart.legend(corner, [("ultimate", styles.SERIES[0]), ("allowable", styles.SERIES[1])])
    return chart
