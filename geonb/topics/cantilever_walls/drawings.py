"""The calculator's figure."""

from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT
from geonb.drawing import styles
from geonb.drawing.charts import DepthScale
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Point
from geonb.topics._sheet_piles.drawing import drawn_toe, pressure_outline, wall_diagrams, wall_section
from geonb.topics.cantilever_walls.cantilever_sheet_pile import CantileverInputs, CantileverWall


def cantilever_sheet_pile(wall: CantileverInputs, result: CantileverWall, answers: bool) -> Figure:
    top, height = -wall.line_load_height, wall.retained_height
    bottom = drawn_toe(wall, result, answers, top)
    scale = DepthScale(top, bottom + 0.04 * (bottom - top))
    section = wall_section(wall, result, scale, answers, top)
    if wall.line_load:
        section.force((0, top), 180, pull=True)
        section.label(
            section.nudged((0, top), -52, 4), named("P_0", wall.line_load, LINE_FORCE), "above", styles.RED
        )
    x = section.nudged((0, 0), -14)[0]
    section.dimension((x, top), (x, 0), named("L", wall.line_load_height, LENGTH))
    description = f"A cantilever sheet pile wall that retains {LENGTH.show(height)} of ground."
    if not answers:
        return Figure([section], description)
    toe = height + result.embedment_depth
    diagrams = wall_diagrams(
        scale,
        height,
        net_outline(wall, result),
        point_loads(wall, result),
        (result.max_moment, result.max_moment_depth),
    )
    if result.toe_reaction:
        diagrams[0].label((0, toe), named("R", result.toe_reaction, LINE_FORCE), "below", styles.RED)
    return Figure(
        [section, *diagrams],
        f"{description} It balances at an embedment of {LENGTH.show(result.embedment_depth)}. The moment is "
        f"greatest, {LINE_MOMENT.show(result.max_moment)}, at a depth of "
        f"{LENGTH.show(result.max_moment_depth)}.",
    )


def point_loads(wall: CantileverInputs, result: CantileverWall) -> list[tuple[float, float]]:
    """(force, depth), positive toward the excavation."""
    toe = wall.retained_height + result.embedment_depth
    loads = [(wall.line_load, -wall.line_load_height), (result.toe_reaction or 0.0, toe)]
    return [load for load in loads if load[0]]


def net_outline(wall: CantileverInputs, result: CantileverWall) -> list[Point]:
    """The net diagram with the reversal near the toe added, as (pressure, depth)."""
    net, toe = result._net, wall.retained_height + result.embedment_depth
    outline = pressure_outline(net, toe)
    if result.reversal_height is None or result.toe_pressure is None:
        return outline
    start, added = toe - result.reversal_height, result.toe_pressure - outline[-1][0]
    reversed_part = [
        (segment.pressure_at(depth) + added * (depth - start) / result.reversal_height, depth)
        for segment, *ends in net.between(start, toe)
        for depth in ends
    ]
    return [*pressure_outline(net, start), *reversed_part]
