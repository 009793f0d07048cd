"""A strip in elevation, and diagrams stacked along its length."""

from collections.abc import Sequence

from geonb.core.kinds import FORCE, LENGTH, Kind
from geonb.drawing import styles
from geonb.drawing.charts import Axis
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style
from geonb.topics._concrete.drawing import COLUMN

HEIGHT = 330
_MOST_LABELLED = 8


def sheet(length: float, width: float = 370, height: float = HEIGHT, title: str = "") -> Panel:
    """x runs along the strip, and y is in pixels from the top."""
    return Panel(
        width,
        height,
        (0, length),
        (0, height),
        down=True,
        to_scale=False,
        margins=Margins(48, 0, 22, 0),
        title=title,
    )


def distance_axis(panel: Panel, length: float, y: float) -> None:
    axis = Axis("$x$", LENGTH, 0, length)
    panel.line([(0, y), (length, y)], styles.THIN)
    for x, text in axis.ticks(6):
        panel.line([(x, y), (x, y + 4)], styles.THIN)
        panel.label((x, y + 3), text, "below", styles.MUTED, small=True, fixed=True)
    panel.label((length / 2, y + 16), axis.heading, "below", small=True, fixed=True)


def loaded_strip(panel: Panel, length: float, loads: Sequence[Point], y: float, depth: float = 12) -> None:
    """The slab with its top at y, under its columns."""
    panel.box((0, y), (length, y + depth), styles.CONCRETE)
    half = 3 / panel.x_scale
    for x, load in loads:
        panel.box((x - half, y - 8), (x + half, y), COLUMN)
        tail, head = (38, 9) if load >= 0 else (9, 38)
        panel.arrow((x, y - tail), (x, y - head), styles.RED, 2)
        if len(loads) <= _MOST_LABELLED:
            panel.label((x, y - 38), FORCE.number(abs(load)), "above", styles.RED, small=True)


def springs(panel: Panel, length: float, y: float, tall: float = 24) -> None:
    for n in range(15):
        x, half = length * (n + 0.5) / 15, 4 / panel.x_scale
        coils = [(x + half * (-1) ** turn, y + tall * (turn + 1.5) / 8) for turn in range(6)]
        panel.line([(x, y), (x, y + tall / 8), *coils, (x, y + tall * 7 / 8), (x, y + tall)], styles.THIN)
    panel.line([(0, y + tall), (length, y + tall)])


class Band:
    """One diagram on a sheet, between two levels. With `down`, positive values hang below the axis."""

    def __init__(
        self,
        panel: Panel,
        length: float,
        levels: Point,
        title: str,
        kind: Kind,
        values: Sequence[float],
        down: bool = False,
    ) -> None:
        self.panel, self.length, self.kind, self.down = panel, length, kind, down
        self.axis = Axis.around(title, kind, values, room=0.24)
        self.top, self.bottom = levels[0] + 18, levels[1]
        panel.label((panel.point((0, 0))[0], levels[0] + 6), self.axis.heading, "right", fixed=True)
        for value, text in self.axis.ticks(4.5):
            panel.line([self.at((0, value)), self.at((length, value))], styles.GRID)
            panel.label(self.at((0, value)), text, "left", styles.MUTED, small=True, fixed=True)

    def at(self, point: Point) -> Point:
        share = (point[1] - self.axis.low) / (self.axis.high - self.axis.low)
        return point[0], self.top + (share if self.down else 1 - share) * (self.bottom - self.top)

    def area(self, curve: Sequence[Point], style: Style) -> None:
        self.panel.shape(map(self.at, [(0, 0), *curve, (self.length, 0)]), style)
        self.line([(0, 0), (self.length, 0)], styles.LINE)

    def line(self, curve: Sequence[Point], style: Style) -> None:
        self.panel.line(map(self.at, curve), style)

    def value(self, point: Point, text: str = "", colour: str = styles.INK) -> None:
        self.panel.dot(self.at(point), colour, radius=2)
        inward = 16 * (point[0] < 0.04 * self.length)
        self.panel.label(
            self.panel.nudged(self.at(point), inward),
            text + self.kind.number(point[1], 3),
            "below" if (point[1] > 0) == self.down else "above",
            colour,
            small=True,
        )

    def extremes(self, peaks: Sequence[Point]) -> None:
        size = max(abs(value) for _, value in peaks)
        for sign, extreme in ((1, max), (-1, min)):
            peak = extreme(peaks, key=lambda peak: peak[1])
            if sign * peak[1] > 1e-6 * size:
                self.value(peak)
