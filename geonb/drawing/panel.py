"""A panel is one SVG drawn in the problem's own coordinates; a figure is panels side by side."""

import math
import zlib
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from geonb.drawing import styles
from geonb.drawing.labels import FONT_SIZE, Label, Side, set_labels
from geonb.drawing.styles import INK, Style
from geonb.report import inline
from geonb.report.html import own_styles

Point = tuple[float, float]
Span = tuple[float, float]

_HEAD = 8.0
_LEAST_SCALE, _GREATEST_SCALE = 0.78, 1.3


class Margins(NamedTuple):
    left: float = 10
    top: float = 10
    right: float = 10
    bottom: float = 10


class Panel:
    """`width` by `height` pixels, showing the spans `x` and `y`; y runs up, or `down` as a depth does.

    With `to_scale` both directions have one scale, and the spans are centred in the room they have.
    Keep a panel under 400 pixels wide: on a phone it has about 330, and its text shrinks with it.
    """

    def __init__(
        self,
        width: float,
        height: float,
        x: Span,
        y: Span,
        *,
        down: bool = False,
        to_scale: bool = True,
        margins: Margins | None = None,
        title: str = "",
    ) -> None:
        self.width, self.height = width, height
        margins = margins or Margins(top=26 if title else 10)
        across, tall = width - margins.left - margins.right, height - margins.top - margins.bottom
        self.x_scale, self.y_scale = across / (x[1] - x[0] or 1), tall / (y[1] - y[0] or 1)
        if to_scale:
            self.x_scale = self.y_scale = min(self.x_scale, self.y_scale)
        self._down = 1 if down else -1
        self._x_origin = margins.left + across / 2 - self.x_scale * (x[0] + x[1]) / 2
        self._y_origin = margins.top + tall / 2 - self._down * self.y_scale * (y[0] + y[1]) / 2
        self._parts: list[str] = []
        self._labels: list[Label] = []
        self._patterns: set[str] = set()
        if title:
            self._labels.append(Label(width / 2, 0, title, "below", INK, bold=True, fixed=True))

    def pixel(self, point: Point) -> Point:
        return self._x_origin + point[0] * self.x_scale, self._y_origin + self._down * point[1] * self.y_scale

    def point(self, pixel: Point) -> Point:
        """The point at a pixel, counted from the top left corner."""
        return (pixel[0] - self._x_origin) / self.x_scale, self._down * (
            pixel[1] - self._y_origin
        ) / self.y_scale

    def nudged(self, point: Point, right: float = 0, up: float = 0) -> Point:
        """The point so many pixels away."""
        x, y = self.pixel(point)
        return self.point((x + right, y - up))

    def line(self, points: Iterable[Point], style: Style = styles.LINE) -> None:
        self._path(_through(map(self.pixel, points)), style._replace(fill="none", pattern=""))

    def shape(self, points: Iterable[Point], style: Style) -> None:
        self._path(_through(map(self.pixel, points)) + "Z", style)

    def box(self, corner: Point, opposite: Point, style: Style) -> None:
        self.shape([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], style)

    def circle(self, centre: Point, radius: float, style: Style = styles.LINE) -> None:
        self._ring(self.pixel(centre), radius * self.x_scale, style)

    def dot(self, point: Point, colour: str = INK, hollow: bool = False, radius: float = 3.5) -> None:
        self._ring(self.pixel(point), radius, Style(colour, 1.3, "#fff" if hollow else colour))

    def label(
        self,
        point: Point,
        text: str,
        side: Side = "centre",
        colour: str = INK,
        *,
        small: bool = False,
        bold: bool = False,
        fixed: bool = False,
        optional: bool = False,
    ) -> None:
        """Text with `$formulas$` and line breaks. Pass a user's words through `inline.literal`.

        It moves up or down to clear other labels unless `fixed`; an `optional` one gives way altogether.
        """
        if text:
            size = FONT_SIZE - 1.5 * small
            self._labels.append(Label(*self.pixel(point), text, side, colour, size, bold, fixed, optional))

    def callout(self, target: Point, at: Point, text: str, side: Side = "right") -> None:
        """A name at some distance, with a leader to the thing named."""
        self.line([target, at], styles.THIN)
        self.dot(target, styles.MUTED, radius=1.2)
        self.label(at, text, side)

    def arrow(self, tail: Point, head: Point, colour: str = INK, weight: float = 1.6) -> None:
        self._arrow(self.pixel(tail), self.pixel(head), colour, weight)

    def force(
        self,
        point: Point,
        heading: float,
        text: str = "",
        colour: str = styles.RED,
        length: float = 40,
        pull: bool = False,
    ) -> None:
        """An arrow that points `heading` degrees anticlockwise from the right, as seen on the page.

        It ends at the point, or starts there if it is a `pull`, and is labelled at its free end.
        """
        right, up = (length * (1 if pull else -1) * part for part in _direction(heading))
        free = self.nudged(point, right, up)
        self.arrow(*((point, free) if pull else (free, point)), colour, 2.2)
        self.label(free, text, _side(right, up), colour)

    def moment(
        self, centre: Point, clockwise: bool, text: str = "", colour: str = styles.RED, radius: float = 18
    ) -> None:
        """A curved arrow over a point."""
        arc = self._arc(centre, *((190, -10) if clockwise else (-10, 190)), radius)
        self._path(_through(arc[:-2]), Style(colour, 2))
        self._arrow(arc[-4], arc[-1], colour, 2)
        self.label(self.nudged(centre, up=radius), text, "above", colour)

    def angle(self, vertex: Point, start: float, end: float, text: str, radius: float = 30) -> None:
        """An arc between two headings, as seen on the page, with its name outside it."""
        self._path(_through(self._arc(vertex, start, end, radius)), Style(INK, 0.9))
        right, up = _direction((start + end) / 2)
        self.label(self.nudged(vertex, radius * right, radius * up), text, _side(right, up))

    def dimension(self, start: Point, end: Point, text: str, side: Side = "left", colour: str = INK) -> None:
        """A dimension line with a tick across each end."""
        first, last = self.pixel(start), self.pixel(end)
        length = math.dist(first, last)
        if length < 0.5:
            return
        across = 4 * (first[1] - last[1]) / length, 4 * (last[0] - first[0]) / length
        ticks = "".join(
            _through([(x - across[0], y - across[1]), (x + across[0], y + across[1])])
            for x, y in (first, last)
        )
        self._path(_through([first, last]) + ticks, Style(colour, 0.9))
        if length > 2.5 * _HEAD:
            self._head(first, last, colour, 6)
            self._head(last, first, colour, 6)
        self.label(self.point(((first[0] + last[0]) / 2, (first[1] + last[1]) / 2)), text, side, colour)

    def spread_load(
        self,
        start: Point,
        end: Point,
        text: str = "",
        heading: float = -90,
        colour: str = styles.AMBER,
        length: float = 14,
    ) -> None:
        """A row of arrows that end on the line from `start` to `end`."""
        right, up = (-length * part for part in _direction(heading))
        gaps = max(round(math.dist(self.pixel(start), self.pixel(end)) / 16), 1)
        heads = [
            (start[0] + (end[0] - start[0]) * n / gaps, start[1] + (end[1] - start[1]) * n / gaps)
            for n in range(gaps + 1)
        ]
        tails = [self.nudged(head, right, up) for head in heads]
        for tail, head in zip(tails, heads, strict=True):
            self.arrow(tail, head, colour, 1)
        self.line([tails[0], tails[-1]], Style(colour))
        self.label(tails[gaps // 2], text, _side(right, up), colour)

    def water_level(self, left: float, right: float, level: float, mark_at: float | None = None) -> None:
        """A water line with the usual triangle."""
        self.line([(left, level), (right, level)], styles.WATER_LINE)
        x, y = self.pixel(((left + right) / 2 if mark_at is None else mark_at, level))
        mark = f"M{x:.1f} {y:.1f}l-5 -8h10Zm-5 3h10m-8 3h6"
        self._path(mark, Style(styles.BLUE, 1, "#fff"))

    def legend(self, corner: Point, entries: Sequence[tuple[str, Style]]) -> None:
        """A key, running down from its top left corner."""
        for row, (text, style) in enumerate(entries):
            start, end = self.nudged(corner, 0, -8 - 16 * row), self.nudged(corner, 22, -8 - 16 * row)
            if style.fill == "none":
                self.line([start, end], style)
            else:
                self.box(self.nudged(start, 6, 5), self.nudged(end, 0, -5), style)
            self.label(end, text, "right", small=True, fixed=True)

    def svg(self, attributes: str = "") -> str:
        body = "".join(self._parts)
        text = set_labels(self._labels, self.width, self.height)
        # Pattern ids are shared by a whole page, and one inside a hidden drawing would not paint.
        prefix = f"p{zlib.crc32((body + text).encode(errors='replace')):x}"
        patterns = "".join(
            f'<pattern id="{prefix}{name}" width="{size}" height="{size}" '
            f'patternUnits="userSpaceOnUse">{art}</pattern>'
            for name in sorted(self._patterns)
            for size, art in [styles.PATTERNS[name]]
        )
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}" '
            f"{attributes}>"
            f'<defs>{patterns}</defs><g stroke-linejoin="round">{body.replace("url(#", "url(#" + prefix)}</g>'
            '<g font-family="Arial, Helvetica, sans-serif" stroke="#fff" stroke-width="3" '
            f'stroke-opacity=".8" stroke-linejoin="round" paint-order="stroke">{text}</g></svg>'
        )

    def _path(self, data: str, style: Style) -> None:
        pen = f'stroke="{style.stroke}" stroke-width="{style.width:g}"'
        pen += f' stroke-dasharray="{style.dash}"' if style.dash else ""
        self._parts.append(f'<path d="{data}" fill="{style.fill}" {pen}/>')
        if style.pattern:
            self._patterns.add(style.pattern)
            self._parts.append(f'<path d="{data}" fill="url(#{style.pattern})"/>')

    def _ring(self, centre: Point, radius: float, style: Style) -> None:
        radius = round(radius, 1)  # or the arcs' chord would miss their diameter, and draw an oval
        half = f"a{radius:.1f} {radius:.1f} 0 1 0"
        self._path(
            f"M{centre[0] - radius:.1f} {centre[1]:.1f}{half} {2 * radius:.1f} 0{half} {-2 * radius:.1f} 0Z",
            style,
        )

    def _arc(self, centre: Point, start: float, end: float, radius: float) -> list[Point]:
        x, y = self.pixel(centre)
        directions = (_direction(start + (end - start) * n / 24) for n in range(25))
        return [(x + radius * right, y - radius * up) for right, up in directions]

    def _arrow(self, tail: Point, head: Point, colour: str, weight: float) -> None:
        length = math.dist(tail, head)
        if length > 1:
            size = min(_HEAD * (0.45 + 0.32 * weight), length)
            share = 1 - 0.8 * size / length
            neck = tail[0] + (head[0] - tail[0]) * share, tail[1] + (head[1] - tail[1]) * share
            self._path(_through([tail, neck]), Style(colour, weight))
            self._head(tail, head, colour, size)

    def _head(self, tail: Point, head: Point, colour: str, size: float) -> None:
        length = math.dist(tail, head)
        dx, dy = size * (head[0] - tail[0]) / length, size * (head[1] - tail[1]) / length
        barbs = [(head[0] - dx + sign * 0.38 * dy, head[1] - dy - sign * 0.38 * dx) for sign in (1, -1)]
        self._path(_through([head, *barbs]) + "Z", Style(fill=colour))


class Figure(NamedTuple):
    """Panels in a row that wraps on a narrow screen. Panels of one height stay level with each other.

    `description` is the text alternative: say what the drawing shows, with its key values.
    """

    panels: Sequence[Panel]
    description: str
    caption: str = ""

    def html(self) -> str:
        panels = "".join(
            panel.svg(
                f'aria-hidden="true" style="flex:{panel.width:g} 1 {panel.width * _LEAST_SCALE:.0f}px;'
                f'max-width:calc({panel.width:g}px*var(--geonb-zoom,{_GREATEST_SCALE}))"'
            )
            for panel in self.panels
        )
        alternative = escape(inline.plain(self.description))
        return f'<div class="geonb-panels" role="img" aria-label="{alternative}">{panels}</div>'

    def svg(self) -> str:
        """The whole figure as one SVG file."""
        panels, left = [], 0.0
        for panel in self.panels:
            panels.append(panel.svg(f'x="{left:g}" width="{panel.width:g}" height="{panel.height:g}"'))
            left += panel.width
        height = max(panel.height for panel in self.panels)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{left:g}" height="{height:g}" '
            f'viewBox="0 0 {left:g} {height:g}">'
            f"<title>{escape(inline.plain(self.description))}</title>"
            '<rect width="100%" height="100%" fill="#fff"/>'
            f"{''.join(panels)}</svg>"
        )

    def _repr_html_(self) -> str:
        caption = f"<figcaption>{inline.html(self.caption)}</figcaption>" if self.caption else ""
        return f'{own_styles()}<figure class="geonb-figure geonb-card">{self.html()}{caption}</figure>'

    def __repr__(self) -> str:
        return inline.plain(self.description)


def _through(pixels: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in pixels)


def _direction(heading: float) -> Point:
    return math.cos(math.radians(heading)), math.sin(math.radians(heading))


def _side(right: float, up: float) -> Side:
    if abs(right) > abs(up):
        return "right" if right > 0 else "left"
    return "above" if up > 0 else "below"
