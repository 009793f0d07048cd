"""A tilted caisson, and five ways to right it. It leans to the right, so its left side is the high one."""

from collections.abc import Iterable

from geonb.drawing import styles
from geonb.drawing.panel import Panel, Point
from geonb.drawing.styles import Style
from geonb.topics.caissons._sketch import Shaft, grab, part, site

_SHAFT = Shaft(-5, 11.5, tilt=9)
_WATER = 2.6


def _leaning(title: str, words: str, floor: Iterable[Point] = ()) -> Panel:
    panel = site(title, (290, 270), 10.8, -9.4, 9.2, _WATER)
    _SHAFT.hollow(panel, _WATER, floor)
    _SHAFT.walls(panel)
    panel.label((0, -9.4), words, "above", small=True)
    return panel


def causes() -> Panel:
    panel = _leaning("The tilt", "one edge is held, the other sinks")
    panel.shape(
        [(-2.9, -4.55), (-1.8, -5.3), (-2.1, -6.6), (-3.8, -6.8), (-4.5, -5.5)],
        styles.ROCK._replace(stroke=styles.INK),
    )
    panel.shape([_SHAFT.at(3.05, 5.8), _SHAFT.at(3.05, 3.4), (5.4, -1.6), (8, 0.15)], styles.WATER)
    panel.line([_SHAFT.at(0, 0), _SHAFT.at(0, 14)], styles.CENTRE_LINE)
    panel.line([(0, -5), (0, 8.9)], styles.DASHED)
    panel.force(_SHAFT.at(-3, 5.8), 0, "", styles.BLUE, 28)
    panel.label((-4.6, 1.1), "current", "left", styles.BLUE, small=True)
    panel.label((-1.6, 6), "high side", "left", small=True)
    panel.label((4.8, 4.6), "low side", "right", small=True)
    part(panel, (-3.6, -5.6), (-4.7, -3.6), "boulder")
    part(panel, (4.8, -0.9), (5.4, -3), "scour")
    return panel


def dig_inside() -> Panel:
    panel = _leaning(
        "Dig inside",
        "undercut the high edge first",
        [(-2.9, -1.2), (-1.6, -1.8), (0.9, -1.2), (1.6, 0.6), (2.3, 1)],
    )
    grab(panel, (0.05, -5.7), 8.8)
    return panel


def dredge_outside() -> Panel:
    panel = _leaning("Dredge outside", "less soil grips the high side")
    panel.shape([_SHAFT.at(-3.05, 4.9), _SHAFT.at(-3.05, 1.2), (-5.4, -3.3), (-8.6, 0.15)], styles.WATER)
    grab(panel, (-4.4, -2.8), 8.8)
    return panel


def jet() -> Panel:
    panel = _leaning("Jet", "water loosens the high side")
    nozzle = _SHAFT.at(-3.6, 1.4)
    panel.line([(-6, 7.4), _SHAFT.at(-3.6, 12), nozzle], Style(styles.BLUE, 2.6))
    for right, up in ((-16, -10), (-6, -20), (7, -19)):
        panel.arrow(nozzle, panel.nudged(nozzle, right, up), styles.BLUE, 1.2)
    part(panel, _SHAFT.at(-3.6, 9.4), (-4, 5), "jet pipe")
    return panel


def block() -> Panel:
    panel = _leaning("Block", "hold the low edge, and dig on", [(-2.9, -0.9), (-1, -1.1), (0.8, 0)])
    for course in (0, -0.6):
        panel.shape(
            _SHAFT.outline([(1.4, course), (4.2, course), (4.2, course - 0.6), (1.4, course - 0.6)]),
            styles.TIMBER,
        )
    part(panel, (3.7, -6), (4.8, -4), "timber\nblocks")
    return panel


def pull() -> Panel:
    panel = _leaning("Pull", "haul the top back as it sinks")
    head, anchor = _SHAFT.at(-3, 10.6), (-7.6, 3.6)
    panel.line([(-7.6, -5), (-7.6, 4.4)], Style(styles.INK, 4))
    panel.line([_SHAFT.at(3, 10.6), head, anchor], Style(styles.RED, 1.6))
    panel.arrow(head, ((head[0] + anchor[0]) / 2, (head[1] + anchor[1]) / 2), styles.RED, 2.2)
    panel.label((-4.8, 5.6), "cable", "above", small=True)
    panel.label((-7.5, -2), "anchor\npile", "right", small=True)
    return panel
