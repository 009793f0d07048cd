"""Pieces that the figures and the illustrations share. Depths run down, and x = 0 on the axis."""

import math

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Panel, Point

PIVOT, PEAK = 0.8, 2 / 3
"""The depths of the pivot and of the greatest forward pressure, over the grip length."""

SIDE = styles.PASSIVE
BASE = styles.Style(styles.AMBER, 1.2, "#fdebc8")
FRICTION = styles.MOMENT._replace(width=1.2, pattern="level")


def arc_radius(width: float, depth: float) -> float:
    return math.hypot(width / 2, (1 - PIVOT) * depth)


def on_arc(width: float, depth: float, share: float, beyond: float = 0) -> Point:
    """A point of the rupture arc: `share` runs from −1 at the left edge of the base to 1 at the right."""
    angle = share * math.atan2(width / 2, (1 - PIVOT) * depth)
    radius = arc_radius(width, depth) + beyond
    return radius * math.sin(angle), PIVOT * depth + radius * math.cos(angle)


def draw_arc(panel: Panel, width: float, depth: float, arrows: bool = True) -> None:
    """The sand that turns with the base, and the friction on it when the top moves to the right."""
    arc = [on_arc(width, depth, share) for share in spaced(-1, 1, 24)]
    panel.shape(arc, BASE._replace(stroke="none"))
    panel.line(arc, styles.FAILURE._replace(stroke=styles.AMBER))
    gap = 6 / panel.x_scale
    for share in (-0.62, 0, 0.62) if arrows else ():
        tail, head = (on_arc(width, depth, share + end, gap) for end in (-0.2, 0.2))
        panel.arrow(tail, head, styles.AMBER)


def draw_side_pressure(panel: Panel, width: float, depth: float, reach: float) -> tuple[Point, Point]:
    """The net pressure on the face that it pushes, `reach` pixels for kD. Returns its two peaks."""
    front, back = width / 2, -width / 2
    peak, toe = panel.nudged((front, PEAK * depth), PEAK * reach), panel.nudged((back, depth), -reach)
    panel.shape([(front, 0), peak, (front, PIVOT * depth)], SIDE)
    panel.shape([(back, PIVOT * depth), toe, (back, depth)], SIDE)
    panel.arrow(peak, (front, peak[1]), styles.GREEN)
    panel.arrow(panel.nudged((back, 0.95 * depth), -0.75 * reach), (back, 0.95 * depth), styles.GREEN)
    return peak, toe


def draw_side_friction(panel: Panel, width: float, depth: float) -> None:
    """Up on the front face and down on the back, drawn just inside the well."""
    for side, tail, head in ((1, 0.62, 0.36), (-1, 0.82, 0.98)):
        x = panel.nudged((side * width / 2, 0), -7 * side)[0]
        panel.arrow((x, tail * depth), (x, head * depth), styles.PURPLE, 2)


def draw_pivot(panel: Panel, depth: float) -> None:
    panel.dot((0, depth))
    panel.label(panel.nudged((0, depth), up=4), "O", "above", bold=True)
