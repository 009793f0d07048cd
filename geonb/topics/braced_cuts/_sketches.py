"""Pieces that the calculators' figures and the chapter's drawings share."""

import math
from collections.abc import Callable

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Panel, Point
from geonb.topics._sheet_piles.drawing import PILE

_FLOW_LINE = styles.Style(styles.BLUE, 1.2)
_EQUIPOTENTIAL = styles.Style(styles.MUTED, 0.9, dash="3 2")


def strut(panel: Panel, left: float, right: float, depth: float) -> None:
    """A strut with a wale at each end."""
    panel.box(panel.nudged((left, depth), up=2), panel.nudged((right, depth), up=-2), styles.CONCRETE)
    for x, inward in ((left, 1), (right, -1)):
        panel.box(
            panel.nudged((x, depth), 2 * inward, 5), panel.nudged((x, depth), 9 * inward, -5), styles.STEEL
        )


def heave_mechanism(panel: Panel, width: float, depth: float, block: float) -> None:
    """Terzaghi's failure, beside a cut that runs from x = −width to 0."""
    panel.box((0, 0), (block, depth), styles.HIGHLIGHT)
    arc = [(block * math.cos(turn), depth + block * math.sin(turn)) for turn in spaced(0, 0.75 * math.pi, 24)]
    panel.line([(block, 0), *arc, (-block * math.sqrt(2), depth)], styles.FAILURE)
    for x in (-width, 0):
        panel.line([(x, 0), (x, depth)], PILE)
    panel.force((block / 2, depth), -90, length=min(34, 0.6 * depth * panel.y_scale))
    panel.force((-block / math.sqrt(2), depth), 90, pull=True, length=min(22, 0.3 * depth * panel.y_scale))
    panel.force(panel.nudged((block, 0.45 * depth), 6), 90, colour=styles.GREEN, length=26)


def flow_net(height: float, head: float, drops: int, exit_length: float, names: tuple[str, str]) -> Panel:
    """The exact net under one row of sheeting in deep, level sand: ellipses and hyperbolas.

    The penetration is the one that gives this exit length. `names` label the head and that length.
    """
    step = math.pi / drops
    depth = exit_length / math.sin(step)
    rings = max(int(1.25 / step), 1)
    reach = rings * step
    side, bottom = 1.12 * depth * max(math.sinh(reach), 1.5), 1.06 * depth * math.cosh(reach)
    panel = Panel(380, height, (-side, side), (-1.12 * head - 0.05 * depth, bottom), down=True)
    side = max(side, -panel.point((8, 0))[0])

    def at(ring: float, turn: float) -> Point:
        return -depth * math.sinh(ring) * math.cos(turn), depth * math.cosh(ring) * math.sin(turn)

    def trace(curve: Callable[[float], Point], end: float) -> list[Point]:
        return [curve(value) for value in spaced(0, end, 24)]

    def flow_line(ring: float, end: float = math.pi) -> list[Point]:
        return trace(lambda turn: at(ring, turn), end)

    def equipotential(turn: float, end: float = reach) -> list[Point]:
        return trace(lambda ring: at(ring, turn), end)

    panel.box((-side, 0), (side, bottom), styles.SAND)
    panel.box((0, -head), (side, 0), styles.WATER)
    panel.shape([(0, 0), *equipotential(step, step), *reversed(flow_line(step, step))], styles.HIGHLIGHT)
    for n in range(1, rings + 1):
        panel.line(flow_line(n * step), _FLOW_LINE)
        panel.force(at(n * step, 0), 90, colour=styles.BLUE, length=10, pull=True)
    for n in range(1, drops):
        panel.line(equipotential(n * step), _EQUIPOTENTIAL)
    panel.line([(-side, 0), (side, 0)])
    panel.line([(0, -1.08 * head), (0, depth)], PILE)
    panel.water_level(0, side, -head, 0.85 * side)
    panel.dimension((0.45 * side, -head), (0.45 * side, 0), names[0], "right")
    target = at(step / 2, step / 2)
    panel.callout(target, panel.nudged((target[0], 0), -22, 34), f"last element\n{names[1]}", "left")
    return panel
