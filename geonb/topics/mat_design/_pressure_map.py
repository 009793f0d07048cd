"""A mat in plan: its loads, and a contour map of its pressure."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from geonb.core.kinds import FORCE, LENGTH, PRESSURE
from geonb.drawing import styles
from geonb.drawing.charts import Axis
from geonb.drawing.labels import Side, text_width
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style
from geonb.topics._concrete import drawing
from geonb.topics.mat_design._outline import edges
from geonb.topics.mat_design.mat_soil_pressure import MatInputs, SoilPressure

Plane = Callable[[Point], float]

_MOST_LABELLED = 16
_CONTOUR = Style(styles.AMBER, 0.9)
_LIFTING = Style(fill="#fff", pattern="cross")
_EDGE = Style(styles.INK, 1.4)


def load_plan(mat: MatInputs, result: SoilPressure, answers: bool) -> Panel:
    vertices = result._vertices
    title = f"Column loads ({FORCE.label})"
    panel = drawing.plan(vertices, 340, 330, Margins(34, 46, 80, 46), title)
    panel.shape(vertices, drawing.SLAB)
    (left, bottom), (right, top) = drawing.bounds(vertices)
    drawing.side_dimensions(
        panel, vertices, LENGTH.show(right - left), LENGTH.show(top - bottom), 14 if answers else 22
    )
    drawing.compass(panel)
    size = (7 if len(mat.columns) <= 64 else 3) / panel.x_scale
    for column in mat.columns:
        drawing.centred_box(panel, (column.x, column.y), size, size, drawing.COLUMN)
        if len(mat.columns) <= _MOST_LABELLED:
            near = 22 / panel.x_scale
            inward = 15 * ((column.x - left < near) - (right - column.x < near))
            side: Side = "below" if top - column.y < near else "above"
            at = panel.nudged((column.x, column.y), inward, 3 if side == "above" else -3)
            panel.label(at, FORCE.number(column.load), side, styles.RED, small=True, optional=True)
    if not answers and len(result._points) <= _MOST_LABELLED:
        for n, point in enumerate(result._points, 1):
            _mark(panel, vertices, point, str(n))
    return panel


def pressure_map(
    result: SoilPressure, width: float = 370, title: str = "", scale: Point | None = None
) -> Panel:
    """`scale` is the range of pressure that the shading spans, where two maps must share one."""
    vertices, work = result._vertices, result._working

    def plane(point: Point) -> float:
        return work["q_0"] + work["g_x"] * (point[0] - work["x_c"]) + work["g_y"] * (point[1] - work["y_c"])

    panel = drawing.plan(
        vertices, width, 330, Margins(38, 46, 38, 46), title or f"Soil pressure ({PRESSURE.label})"
    )
    low, high = scale or (result.min_pressure, result.max_pressure)
    uniform = high - low <= 1e-4 * high
    levels = (
        [] if uniform else [tick for tick in Axis("", PRESSURE, low, high).ticks(8) if low < tick[0] < high]
    )
    cuts = [low, *(level for level, _ in levels), high]
    for n, (start, end) in enumerate(pairwise(cuts)):
        # Each band is painted over all the higher ones' ground too, so that no seam shows.
        if region := _above(vertices, plane, start) if n else vertices:
            share = 0.4 if uniform else n / max(len(cuts) - 2, 1)
            panel.shape(region, _LIFTING if end <= 0 else Style(fill=drawing.shade(share)))
    for level, text in levels:
        pieces = sorted(_contour(vertices, plane, level), key=lambda piece: -math.dist(*piece))
        for n, piece in enumerate(pieces):
            _draw_contour(panel, *piece, text * (n == 0), _CONTOUR if level else styles.FAILURE)
    panel.shape(vertices, _EDGE)
    if len(result._points) <= _MOST_LABELLED:
        for point, value in zip(result._points, result.pressures, strict=True):
            _mark(panel, vertices, point, PRESSURE.number(value, 3))
    drawing.cross(panel, (result.centroid_x, result.centroid_y))
    panel.dot((result.resultant_x, result.resultant_y), styles.RED, radius=3)
    for shift, name in ((-82, "centroid"), (12, "resultant")):
        key = panel.point((width / 2 + shift, 320))
        if shift < 0:
            drawing.cross(panel, key)
        else:
            panel.dot(key, styles.RED, radius=3)
        panel.label(panel.nudged(key, 6), name, "right", small=True, fixed=True)
    return panel


def _draw_contour(panel: Panel, start: Point, end: Point, text: str, style: Style) -> None:
    """A contour, broken for its label if it is long enough to hold one."""

    def along(share: float) -> Point:
        return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])

    pixels = max(math.dist(start, end) * panel.x_scale, 1)
    level = abs(end[0] - start[0]) * panel.x_scale / pixels
    gap = (8 + level * (text_width(text) / 2 - 6)) / pixels
    if not text or gap > 0.45:
        panel.line([start, end], style)
        return
    # Off the middle, where the centroid is marked.
    place = 0.28 if gap < 0.12 else 0.5
    panel.line([start, along(place - gap)], style)
    panel.line([along(place + gap), end], style)
    panel.label(along(place), text, small=True, optional=True)


def _mark(panel: Panel, vertices: Sequence[Point], point: Point, text: str) -> None:
    """A point, labelled on the side that faces away from the middle of the mat."""
    (left, bottom), (right, top) = drawing.bounds(vertices)
    across, up = (point[0] - left) / (right - left) - 0.5, (point[1] - bottom) / (top - bottom) - 0.5
    side: Side = "above" if up >= 0 else "below"
    if abs(across) > abs(up) + 1e-6:
        side = "right" if across > 0 else "left"
    panel.dot(point, radius=2.5)
    panel.label(point, text, side, bold=True)


def _cut(start: Point, end: Point, plane: Plane, level: float) -> list[Point]:
    first, last = plane(start) - level, plane(end) - level
    if (first >= 0) == (last >= 0):
        return []
    share = first / (first - last)
    return [(start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]))]


def _above(vertices: Sequence[Point], plane: Plane, level: float) -> list[Point]:
    """The part of the outline in which the plane is at least `level` (Sutherland and Hodgman's clip)."""
    return [
        point
        for start, end in edges(vertices)
        for point in [start] * (plane(start) >= level) + _cut(start, end, plane, level)
    ]


def _contour(vertices: Sequence[Point], plane: Plane, level: float) -> list[tuple[Point, Point]]:
    """The pieces of one contour; a notch in the outline may part it."""
    cuts = [point for edge in edges(vertices) for point in _cut(*edge, plane, level)]
    if not cuts:
        return []
    (left, bottom), (right, top) = drawing.bounds(cuts)
    cuts.sort(key=lambda point: point[top - bottom > right - left])
    return list(zip(cuts[::2], cuts[1::2], strict=True))
