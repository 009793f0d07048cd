"""Plots with round ticks in the reader's units: curves, bars, and diagrams against depth."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from geonb.core.kinds import LENGTH, RATIO, Kind, format_number
from geonb.drawing import styles
from geonb.drawing.labels import FONT_SIZE, Side, text_width
from geonb.drawing.panel import Margins, Panel, Point, Span
from geonb.drawing.styles import Style


class Axis(NamedTuple):
    """An axis from `low` to `high`, in the kind's own unit. For a log scale, plot the logarithm."""

    title: str
    kind: Kind
    low: float
    high: float

    @classmethod
    def around(cls, title: str, kind: Kind, values: Iterable[float], room: float = 0.08) -> "Axis":
        """An axis that holds zero and all the values, with some `room` beyond them."""
        everything = [0.0, *values]
        low, high = min(everything), max(everything)
        spare = room * (high - low)
        return cls(title, kind, low - spare * (low < 0), high + spare * (high > 0) if high > low else 1.0)

    @property
    def heading(self) -> str:
        return f"{self.title} ({self.kind.label})" if self.kind.label else self.title

    def ticks(self, most: float) -> list[tuple[float, str]]:
        """Up to about `most` round values in the shown unit, each with its text."""
        size = self.kind.shown_size
        low, high = self.low / size, self.high / size
        if high <= low:
            return []
        rough = (high - low) / max(most, 1.5)
        power = 10 ** math.floor(math.log10(rough))
        for step in (factor * power for factor in (10, 5, 2, 1)):
            steps = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
            finer = step * (0.4 if step == 5 * power else 0.5)
            if len(steps) > 1 and finer < rough * (1 - 1e-9):
                break
        return [(n * step * size, format_number(n * step, 6)) for n in steps]


class Chart(Panel):
    """A plot. With `down`, y runs downward and the x axis stands on top."""

    def __init__(
        self,
        width: float,
        height: float,
        x: Axis,
        y: Axis,
        *,
        down: bool = False,
        margins: Margins | None = None,
        y_labels: bool = True,
    ) -> None:
        y_ticks = y.ticks(height / 42)
        tick_width = max((text_width(text, FONT_SIZE - 1.5) for _, text in y_ticks), default=0)
        margins = margins or Margins(tick_width + 10, *((40, 12, 24) if down else (24, 12, 40)))
        super().__init__(width, height, x[2:], y[2:], down=down, to_scale=False, margins=margins)
        self.x, self.y = x, y
        side: Side = "above" if down else "below"
        longest = text_width(x.kind.number(max(abs(x.low), abs(x.high)), 2)) + 16
        for value, text in x.ticks((width - margins.left - margins.right) / max(longest, 42)):
            self.line([(value, y.low), (value, y.high)], styles.GRID)
            self.label((value, y.low), text, side, styles.MUTED, small=True, fixed=True)
        for value, text in y_ticks:
            self.line([(x.low, value), (x.high, value)], styles.GRID)
            self.label((x.low, value), text * y_labels, "left", styles.MUTED, small=True, fixed=True)
        self.line([(x.low, y.high), (x.low, y.low), (x.high, y.low)], styles.THIN)
        self.label(
            self.nudged(((x.low + x.high) / 2, y.low), up=17 if down else -17), x.heading, side, fixed=True
        )
        corner = self.point((-3, height - 10 if down else 8))
        self.label(corner, y.heading * bool(y_labels and y.title), "right", small=down, fixed=True)

    def curve(self, points: Iterable[Point], style: Style = styles.SERIES[0], name: str = "") -> None:
        """A curve, cut off at the top and bottom of the plot, with its name at its last visible point."""
        pieces: list[list[Point]] = [[]]
        previous = None
        for point in points:
            if previous is not None:
                pieces[-1] += self._crossings(previous, point)
            if self.y.low <= point[1] <= self.y.high:
                pieces[-1].append(point)
            elif pieces[-1]:
                pieces.append([])
            previous = point
        visible = [piece for piece in pieces if piece]
        for piece in visible:
            self.line(piece, style)
        if visible:
            self.label(self.nudged(visible[-1][-1], up=10), name, "left", style.stroke)

    def mark(self, point: Point, text: str, side: Side = "right", colour: str = styles.INK) -> None:
        self.dot(point, colour)
        self.label(self.nudged(point, {"left": -3, "right": 3}.get(side, 0)), text, side, colour)

    def level(self, y: float, text: str = "", style: Style = styles.DASHED) -> None:
        """A horizontal line across the plot."""
        self.line([(self.x.low, y), (self.x.high, y)], style)
        self.label(self.nudged((self.x.high, y), up=9), text, "left", style.stroke, small=True)

    def upright(self, x: float, text: str = "", style: Style = styles.DASHED) -> None:
        """A vertical line across the plot."""
        self.line([(x, self.y.low), (x, self.y.high)], style)
        self.label(
            (x, self.y.low + 0.95 * (self.y.high - self.y.low)), text, "right", style.stroke, small=True
        )

    def _crossings(self, start: Point, end: Point) -> list[Point]:
        shares = sorted(
            ((edge - start[1]) / (end[1] - start[1]), edge)
            for edge in (self.y.low, self.y.high)
            if (start[1] - edge) * (end[1] - edge) < 0
        )
        return [(start[0] + share * (end[0] - start[0]), edge) for share, edge in shares]


class DepthScale(NamedTuple):
    """One vertical scale for a soil section and the diagrams beside it."""

    top: float
    bottom: float
    height: float = 340

    def margins(self, left: float, right: float) -> Margins:
        return Margins(left, 42, right, 24)

    def section(self, width: float, origin: float = 0.5) -> Panel:
        """A panel to scale, with x = 0 at the share `origin` of its width."""
        margins = self.margins(0, 0)
        across = width * (self.bottom - self.top) / (self.height - margins.top - margins.bottom)
        x: Span = (-origin * across, (1 - origin) * across)
        return Panel(width, self.height, x, (self.top, self.bottom), down=True, margins=margins)

    def diagram(self, width: float, x: Axis, depths: bool = False) -> "DepthDiagram":
        """A plot against depth; the first of a row shows the `depths`."""
        y = Axis("Depth", LENGTH, self.top, self.bottom)
        return DepthDiagram(
            width, self.height, x, y, down=True, margins=self.margins(30 if depths else 8, 8), y_labels=depths
        )


class DepthDiagram(Chart):
    """Its points are (value, depth)."""

    def area(self, points: Sequence[Point], style: Style, start: Sequence[Point] = ()) -> None:
        """Shade from the zero line, or from the curve `start`, out to the points."""
        inner = start or [(0, points[0][1]), (0, points[-1][1])]
        self.shape([*points, *reversed(inner)], style)

    def zero_line(self) -> None:
        self.line([(0, self.y.low), (0, self.y.high)], styles.LINE)

    def value(self, point: Point, optional: bool = False, inside: bool = False) -> None:
        """Mark a point with its value, outside the diagram where there is room, unless asked `inside`."""
        text = self.x.kind.number(point[0], 3)
        x, room = self.pixel(point)[0], text_width(text) + 6
        outward = x + room < self.width if point[0] >= 0 else x - room < self.pixel((self.x.low, 0))[0] - 6
        self.dot(point, radius=2)
        self.label(point, text, "right" if outward != inside else "left", optional=optional)


def bar_chart(
    title: str,
    kind: Kind,
    bars: Sequence[tuple[str, float, Style]],
    width: float = 360,
    limit: tuple[str, float] | None = None,
) -> Chart:
    """Named horizontal bars with their values, and perhaps a named `limit` line across them."""
    x = Axis.around(title, kind, [*(value for _, value, _ in bars), limit[1] if limit else 0], room=0.22)
    margins = Margins(min(max(text_width(name) for name, _, _ in bars) + 10, width / 2), 40, 12, 20)
    rows = Axis("", RATIO, 0, len(bars))
    chart = Chart(width, 60 + 26 * len(bars), x, rows, down=True, margins=margins, y_labels=False)
    for row, (name, value, style) in enumerate(bars):
        chart.box((0, row + 0.18), (value, row + 0.82), style)
        chart.label((x.low, row + 0.5), name, "left", fixed=True)
        chart.label((max(value, 0), row + 0.5), kind.number(value, 3), "right", fixed=True)
    if limit:
        chart.upright(limit[1], style=styles.FAILURE)
        chart.label((limit[1], len(bars)), limit[0], "below", styles.RED, small=True)
    return chart
