"""A sheet pile wall in section, and its pressure, shear and moment on the same depth scale."""

from collections.abc import Sequence
from itertools import pairwise

from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE
from geonb.core.numerics import quadratic_roots
from geonb.drawing import styles
from geonb.drawing.charts import Axis, DepthDiagram, DepthScale
from geonb.drawing.labels import Side, named
from geonb.drawing.panel import Panel, Point
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.topics._sheet_piles.inputs import WallInputs, WallResult
from geonb.topics._sheet_piles.net_pressure import NetPressure

PILE = styles.HEAVY._replace(width=4)


def sketch_ground(
    panel: Panel, left: float, right: float, height: float, bottom: float, below: styles.Style
) -> None:
    panel.box((0, 0), (right, height), styles.SAND)
    panel.box((left, height), (right, bottom), below)
    panel.line([(left, height), (0, height), (0, 0), (right, 0)])


def dimension_chain(
    panel: Panel, x: float, depths: list[float], names: list[str], side: Side = "left"
) -> None:
    for top, bottom, name in zip(depths, depths[1:], names, strict=False):
        panel.dimension((x, top), (x, bottom), name, side)


def drawn_toe(wall: WallInputs, result: WallResult, answers: bool, top: float = 0.0) -> float:
    """The depth of the toe in a drawing. With answers hidden it is nominal, and cannot be scaled off."""
    if answers:
        return wall.retained_height + result.design_embedment_depth
    deepest_boundary = result._net.ground.strata[-1].top
    return max(wall.retained_height + 0.8 * (wall.retained_height - top or 3), 1.2 * deepest_boundary)


def wall_section(
    wall: WallInputs,
    result: WallResult,
    scale: DepthScale,
    answers: bool,
    top: float = 0.0,
    busy_to: float = 0.0,
) -> Panel:
    """The excavation is on the left. `top` is the depth of the pile's head, negative above ground.

    The soil's data are written below the depth `busy_to`.
    """
    net, height = result._net, wall.retained_height
    panel = scale.section(260, origin=0.44)
    left, right = edges(panel)
    draw_ground(panel, net.ground, 0, right, 0, scale.bottom)
    draw_ground(panel, net.front_ground, left, 0, height, scale.bottom)
    if wall.surcharge:
        panel.spread_load(panel.nudged((0, 0), 8), (right, 0), named("q_s", wall.surcharge, PRESSURE))
    toe = drawn_toe(wall, result, answers, top)
    theoretical = height + result.embedment_depth if answers else toe
    panel.line([(0, top), (0, theoretical)], PILE)
    panel.line([(0, theoretical), (0, toe)], PILE._replace(dash="4 2"))
    x = panel.nudged((0, 0), -14)[0]
    panel.dimension((x, 0), (x, height), named("H", height, LENGTH))
    panel.dimension((x, height), (x, theoretical), named("D", result.embedment_depth, LENGTH, answers))
    if answers and toe > theoretical:
        panel.label((0, toe), named("D_d", result.design_embedment_depth, LENGTH), "left")
    label_ground(panel, net.ground, right / 2, busy_to, scale.bottom)
    return panel


def pressure_outline(net: NetPressure, bottom: float) -> list[Point]:
    """The corners of the net diagram, as (pressure, depth)."""
    return [
        (segment.pressure_at(depth), depth) for segment, *ends in net.between(0, bottom) for depth in ends
    ]


def internal_forces(
    outline: Sequence[Point], loads: Sequence[tuple[float, float]] = ()
) -> tuple[list[Point], list[Point]]:
    """The shear and moment curves from a pressure outline and point `loads`, given as (force, depth)."""
    top, bottom = min([outline[0][1], *(depth for _, depth in loads)]), outline[-1][1]
    corners = [(0.0, top), (0.0, outline[0][1]), *outline]
    pending = sorted(loads, key=lambda load: load[1])
    shears: list[Point] = [(0.0, top)]
    moments: list[Point] = [(0.0, top)]
    for (upper, start), (lower, end) in pairwise(corners):
        pieces = max(round(60 * (end - start) / (bottom - top)), 1)
        stops = {start + (end - start) * n / pieces for n in range(pieces)} | {end}
        slope = (lower - upper) / (end - start) if end > start else 0.0
        if upper * lower < 0 and slope:
            stops.add(start - upper / slope)  # The shear peaks where the pressure changes sign.
        for depth in sorted(stops | {z for _, z in pending if start <= z <= end}):
            (shear, last), moment = shears[-1], moments[-1][0]
            pressure = upper + slope * (last - start)
            # The moment peaks where the shear is zero.
            peaks = [x for x in quadratic_roots(slope / 2, pressure, shear) if 1e-6 < x < depth - last - 1e-6]
            for step, level in [*((x, last + x) for x in peaks), (depth - last, depth)]:
                moments.append((moment + step * (shear + step * (pressure / 2 + step * slope / 6)), level))
                shears.append((shear + step * (pressure + step * slope / 2), level))
            while pending and pending[0][1] <= depth:
                shears.append((shears[-1][0] + pending.pop(0)[0], depth))
    return shears, moments


def wall_diagrams(
    scale: DepthScale,
    dredge_line: float,
    outline: Sequence[Point],
    loads: Sequence[tuple[float, float]],
    peak_moment: Point | None = None,
) -> list[DepthDiagram]:
    """Net pressure, shear and moment. `peak_moment` is the (moment, depth) to label, if not the peak."""
    shears, moments = internal_forces(outline, loads)
    panels: list[DepthDiagram] = []
    for width, title, kind, points, style in (
        (190, "Net pressure", PRESSURE, outline, styles.ACTIVE),
        (140, "Shear", LINE_FORCE, shears, styles.SHEAR),
        (140, "Moment", LINE_MOMENT, moments, styles.MOMENT),
    ):
        panel = scale.diagram(
            width, Axis.around(title, kind, [value for value, _ in points], room=0.13), depths=not panels
        )
        panel.area(points, style)
        panel.level(dredge_line)
        panel.zero_line()
        panels.append(panel)
    pressure, shear, moment = panels
    pressure.area(_resisting_part(outline), styles.PASSIVE)
    driving = max(point for point in outline if point[1] <= dredge_line)
    resisting = min(outline, key=lambda point: (round(point[0], 6), -point[1]))
    for point in dict.fromkeys([resisting, outline[-1]]):
        if abs(point[0]) > 1e-6:
            pressure.dot(point, radius=2)
            pressure.label(pressure.nudged(point, up=-2), PRESSURE.number(point[0], 3), "below")
    if driving[0] > 0:
        mark_value(pressure, driving, outline)
    for point in (max(shears), min(shears)):
        mark_value(shear, point, shears)
    moment.value(peak_moment or max(moments, key=lambda point: abs(point[0])))
    return panels


def mark_value(panel: DepthDiagram, point: Point, curve: Sequence[Point], optional: bool = False) -> None:
    """Write a curve's value at a point. At a jump it goes above or below, clear of the level line."""
    if abs(point[0]) <= 1e-6:
        return
    level = [value for value, depth in curve if depth == point[1]]
    if max(level) - min(level) < 0.05 * abs(point[0]):
        panel.value(point, optional)
        return
    panel.dot(point, radius=2)
    side: Side = "above" if abs(level[-1] - point[0]) < abs(level[0] - point[0]) else "below"
    clear_of_axis = max(17 - point[0] * panel.x_scale, 0)
    at = panel.nudged(point, 6 if point[0] < 0 else clear_of_axis)
    panel.label(at, panel.x.kind.number(point[0], 3), side, optional=optional)


def _resisting_part(outline: Sequence[Point]) -> list[Point]:
    points = [(min(outline[0][0], 0), outline[0][1])]
    for (upper, start), (lower, end) in pairwise(outline):
        if upper * lower < 0:
            points.append((0, start + (end - start) * upper / (upper - lower)))
        points.append((min(lower, 0), end))
    resisting = [n for n, (pressure, _) in enumerate(points) if pressure < 0]
    return points[max(resisting[0] - 1, 0) : resisting[-1] + 2] if resisting else points[:1]
