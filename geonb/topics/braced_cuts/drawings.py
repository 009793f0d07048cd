"""The calculators' figures."""

from geonb.core.kinds import FORCE, LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE, RATIO
from geonb.drawing import styles
from geonb.drawing.charts import Axis, DepthScale, bar_chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel, Point
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.topics._sheet_piles.drawing import PILE, internal_forces, mark_value
from geonb.topics.braced_cuts._base import CUSTOMARY_FACTOR
from geonb.topics.braced_cuts._sketches import flow_net, heave_mechanism
from geonb.topics.braced_cuts.bottom_heave import Heave, HeaveInputs
from geonb.topics.braced_cuts.bottom_piping import Piping, PipingInputs
from geonb.topics.braced_cuts.braced_cut import BracedCut, CutInputs


def shear_and_moment(cut: CutInputs, result: BracedCut) -> tuple[list[Point], list[Point]]:
    supports = zip(result.strut_reactions, cut.strut_depths, strict=True)
    loads = [(-reaction, min(depth, cut.cut_depth)) for reaction, depth in supports]
    return internal_forces(result._diagram.outline(0, cut.cut_depth), loads)


def braced_cut(cut: CutInputs, result: BracedCut, answers: bool) -> Figure:
    depth = cut.cut_depth
    scale = DepthScale(0, 1.08 * depth)
    section = scale.section(300, origin=0.57)
    left, right = edges(section)
    draw_ground(section, result._ground, 0, right, 0, scale.bottom)
    draw_ground(section, result._ground.with_water_at(None), left, 0, depth, scale.bottom)
    section.line([(0, 0), (0, depth)], PILE)
    for n, (level, load) in enumerate(zip(cut.strut_depths, result.strut_loads, strict=True), 1):
        section.force(section.nudged((0, level), -2), 0, length=24)
        text = f"{named(f'Q_{n}', load, FORCE, answers)} at {LENGTH.show(level, 3)}"
        section.label(section.nudged((0, level), -24), text, "left", styles.RED, small=True, optional=True)
    x = section.nudged((0, 0), 12)[0]
    section.dimension((x, 0), (x, depth), "")
    section.label((right / 2, 0), named("H", depth, LENGTH), "above")
    section.label(
        (left / 2, 0), f"struts {LENGTH.show(cut.strut_spacing, 3)} apart", "above", small=True, optional=True
    )
    label_ground(section, result._ground, section.nudged((right / 2, 0), 8)[0], 0, depth)
    description = (
        f"One side of a cut {LENGTH.show(depth)} deep, with {len(cut.strut_depths)} levels of struts."
    )
    if not answers:
        return Figure([section], description)

    outline = result._diagram.outline(0, depth)
    shears, moments = shear_and_moment(cut, result)
    panels = []
    for title, kind, points, style in (
        ("Envelope", PRESSURE, outline, styles.ACTIVE),
        ("Shear", LINE_FORCE, shears, styles.SHEAR),
        ("Moment", LINE_MOMENT, moments, styles.MOMENT),
    ):
        values = [value for value, _ in points]
        if points is moments:  # Leave room for a label on the side with the smaller moments.
            values += [-0.5 * max(values), -0.5 * min(values)]
        axis = Axis.around(title, kind, values, room=0.3)
        panel = scale.diagram(150, axis, depths=points is outline)
        panel.area(points, style)
        panel.zero_line()
        panels.append(panel)
    panels[0].value((result.apparent_pressure, depth / 2))
    for point in (max(shears), min(shears)):
        mark_value(panels[1], point, shears)
    for point in (max(moments), min(moments)):
        mark_value(panels[2], point, moments)
    for hinge in cut.strut_depths[1:-1]:
        panels[2].dot((0, hinge), hollow=True, radius=3)
    return Figure(
        [section, *panels],
        f"{description} The envelope peaks at {PRESSURE.show(result.apparent_pressure)}, the greatest strut "
        f"load is {FORCE.show(max(result.strut_loads))}, and the greatest moment is "
        f"{LINE_MOMENT.show(result.max_moment)}.",
    )


def bottom_heave(cut: HeaveInputs, result: Heave, answers: bool) -> Figure:
    width, depth, block, ground = cut.width, cut.cut_depth, result.failure_width, result._ground
    hard = depth + cut.hard_layer_distance if cut.hard_layer_distance else None
    needed = depth + 0.8 * width
    bottom = min(1.1 * hard, 1.5 * needed) if hard else needed
    margins = Margins(14, 40, 118, 8)
    panel = Panel(395, 320, (-width, 0.75 * width), (0, bottom), down=True, margins=margins)
    left, right = edges(panel)
    floor = min(hard or bottom, bottom)
    draw_ground(panel, ground, 0, right, 0, floor)
    for start, end, top in ((left, -width, 0.0), (-width, 0.0, depth)):
        draw_ground(panel, ground.with_water_at(None), start, end, top, floor)
        if ground.water_depth < floor:
            panel.box((start, max(top, ground.water_depth)), (end, floor), styles.WET)
    if hard and hard < bottom:
        panel.box((left, hard), (right, bottom), styles.ROCK)
    if cut.surcharge:
        panel.spread_load(panel.nudged((0, 0), 6), (right, 0), named("q", cut.surcharge, PRESSURE))
    if answers:
        heave_mechanism(panel, width, depth, block)
        panel.dimension((0, 0.15 * depth), (block, 0.15 * depth), "$B_prime$", "below")
    else:
        for x in (-width, 0):
            panel.line([(x, 0), (x, depth)], PILE)
    level, x = panel.nudged((0, 0), up=8)[1], panel.nudged((-width, 0), 10)[0]
    panel.dimension((-width, level), (0, level), named("B", width, LENGTH), "above")
    panel.dimension((x, 0), (x, depth), "")
    panel.label((x, 0.35 * depth), named("H", depth, LENGTH), "right")
    if hard and hard < bottom:
        panel.dimension((x, depth), (x, hard), "")
        panel.label((x, depth + 0.75 * (hard - depth)), named("T", hard - depth, LENGTH), "right")
    elif hard:
        panel.label(
            (-width / 2, bottom), named("T", hard - depth, LENGTH) + ", below this", "above", small=True
        )
    label_ground(panel, ground, panel.nudged((right, 0), -54)[0], 0, floor)
    description = f"A cut {LENGTH.show(width)} wide and {LENGTH.show(depth)} deep."
    if not answers:
        return Figure([panel], description)
    driving, side, bearing = result.driving_pressure, result.side_resistance, result.bearing_resistance
    chang = cut.method == "chang"
    load = driving if chang else driving - side
    bars = [
        ("side shear", side, styles.SHEAR),
        ("load $q_d$" if chang else "load $q_d - q_s$", load, styles.ACTIVE),
        (f"{CUSTOMARY_FACTOR} × load", CUSTOMARY_FACTOR * load, styles.DASHED),
        ("resists $q_b + q_s$" if chang else "resists $q_b$", bearing + side * chang, styles.PASSIVE),
    ]
    return Figure(
        [panel, bar_chart("Pressure", PRESSURE, bars, 310)],
        f"{description} A block {LENGTH.show(block)} wide would sink beside it and lift the base. The safety "
        f"factor is {RATIO.show(result.heave_safety_factor, 3)}.",
    )


def bottom_piping(cut: PipingInputs, result: Piping, answers: bool) -> Figure:
    drops = min(max(round(cut.equipotential_drops), 3), 30)
    names = named("h", cut.head_loss, LENGTH), named("a", cut.exit_length, LENGTH)
    net = flow_net(320, cut.head_loss, drops, cut.exit_length, names)
    net.label(net.point((8, 8)), f"A typical net, with {drops} drops", "right", styles.MUTED, small=True)
    description = (
        "A flow net under sheeting, with its last element marked where the water rises into the cut."
    )
    if not answers:
        return Figure([net], description)
    bars = [
        ("exit", result.exit_gradient, styles.ACTIVE),
        (f"{CUSTOMARY_FACTOR} × exit", CUSTOMARY_FACTOR * result.exit_gradient, styles.DASHED),
        ("critical", result.critical_gradient, styles.PASSIVE),
    ]
    return Figure(
        [net, bar_chart("Hydraulic gradient", RATIO, bars, 300)],
        f"{description} The safety factor is {RATIO.show(result.piping_safety_factor, 3)}.",
    )
