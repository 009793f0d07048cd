"""Pens and parts that the chapter's drawings share. Heights run up from the river bed."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from geonb.drawing import styles
from geonb.drawing.labels import Side
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style

SEAL = Style(styles.INK, 1.1, "#aab2ba", pattern="hatch")
AIR = Style(fill="#fff3c4")
BED = styles.DENSE_SAND


def site(title: str, size: Point, reach: float, bottom: float, top: float, water: float) -> Panel:
    """A river bed, `reach` to each side of the centre, on a panel of `size` pixels."""
    panel = Panel(*size, (-reach, reach), (bottom, top), margins=Margins(7, 26, 7, 8), title=title)
    panel.box((-reach, 0), (reach, water), styles.WATER)
    panel.box((-reach, bottom), (reach, 0), BED)
    panel.line([(-reach, 0), (reach, 0)], styles.THIN)
    panel.water_level(-reach, reach, water, panel.nudged((-reach, 0), 10)[0])
    return panel


def part(panel: Panel, target: Point, at: Point, text: str) -> None:
    """Name a part, with the words on the far side of `at` from it."""
    side: Side = "right" if at[0] > target[0] else "left"
    panel.callout(target, at, "")
    panel.label(at, text, side, small=True)


class Shaft(NamedTuple):
    """An open caisson in section, perhaps leaning `tilt` degrees to the right."""

    toe: float
    height: float
    outer: float = 3.0
    wall: float = 0.9
    tilt: float = 0.0

    @property
    def inner(self) -> float:
        return self.outer - self.wall

    def at(self, across: float, up: float) -> Point:
        """The point so far from the axis, and so far above the cutting edge."""
        cos, sin = math.cos(math.radians(self.tilt)), math.sin(math.radians(self.tilt))
        return across * cos + up * sin, self.toe + up * cos - across * sin

    def outline(self, points: Iterable[Point]) -> list[Point]:
        return [self.at(*point) for point in points]

    def hollow(self, panel: Panel, water: float, floor: Iterable[Point] = ()) -> None:
        """Dig out the inside down to a `floor`, given from left to right, and flood it to the `water`."""
        half = self.outer - 0.1
        slope = math.tan(math.radians(self.tilt))
        rise = (water - self.toe) / math.cos(math.radians(self.tilt))
        ends = [(half, 0), (half, rise + half * slope), (-half, rise - half * slope), (-half, 0)]
        panel.shape(self.outline([*floor, *ends]), styles.WATER)
        panel.line(self.outline(ends[1:3]), styles.WATER_LINE)

    def walls(self, panel: Panel, joints: Iterable[float] = ()) -> None:
        bevel = 1.6 * self.wall
        wall = [(self.outer, 0), (self.outer, self.height), (self.inner, self.height), (self.inner, bevel)]
        shoe = [(self.outer, 0), (self.outer, 0.45 * bevel), (self.outer - 0.45 * self.wall, 0.45 * bevel)]
        levels = list(joints)
        for side in (-1, 1):
            for shape, style in ((wall, styles.CONCRETE), (shoe, styles.STEEL)):
                panel.shape(self.outline((side * x, y) for x, y in shape), style)
            for y in levels:
                panel.line(self.outline([(side * self.inner, y), (side * self.outer, y)]), styles.THIN)

    def seal(self, panel: Panel, thickness: float) -> None:
        """Draw it before the walls, which cover its edges."""
        panel.box((-self.outer, self.toe), (self.outer, self.toe + thickness), SEAL)


def grab(panel: Panel, jaws: Point, top: float) -> None:
    """An open clamshell on its rope."""
    x, y = jaws
    panel.line([(x, top), (x, y + 1.5)], Style(styles.INK, 0.9))
    for side in (-1, 1):
        shell = [(0, 0.8), (0.85, 0.95), (1, 0.4), (0.65, -0.15)]
        panel.shape([(x + side * dx, y + dy) for dx, dy in shell], Style(styles.INK, 0.8, "#e0a030"))
        panel.line([(x, y + 1.5), (x + side * 0.85, y + 0.95)], Style(styles.INK, 0.9))
