"""Pens and small parts that the chapter's drawings share."""

import math
from collections.abc import Sequence

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.labels import Side
from geonb.drawing.panel import Panel, Point
from geonb.drawing.styles import Style

PILE = Style(styles.INK, 3)
SATURATION = Style(styles.BLUE, 1.4, dash="6 3")
FILL = styles.SAND._replace(stroke=styles.MUTED, width=0.8)
STONE = Style(styles.MUTED, 0.7, "#b9bec3")


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    turns = map(math.radians, spaced(start, end, 24))
    return [(centre[0] + radius * math.cos(turn), centre[1] + radius * math.sin(turn)) for turn in turns]


def name(panel: Panel, target: Point, at: Point, text: str, side: Side = "above") -> None:
    """A callout in small type."""
    panel.callout(target, at, "")
    panel.label(at, text, side, small=True, fixed=True)


def stones(panel: Panel, centres: Sequence[Point], size: float) -> None:
    """Irregular stones, the same in every build."""
    for n, (x, y) in enumerate(centres):
        corners = [(1.7 * n + 1.257 * k, size * (0.95 + 0.2 * math.sin(3.1 * n + 2.3 * k))) for k in range(5)]
        panel.shape(
            [(x + reach * math.cos(turn), y + reach * math.sin(turn)) for turn, reach in corners], STONE
        )
