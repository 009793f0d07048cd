"""Plans and sections of concrete slabs."""

from collections.abc import Sequence

from geonb.drawing import styles
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style

SLAB = styles.CONCRETE._replace(fill="#eceef0")
COLUMN = Style(styles.INK, 1.1, "#aab2ba")
BAR = Style(styles.INK, 2.2)
PUNCHED = styles.HIGHLIGHT._replace(stroke="none")
_LIGHT, _DARK = (253, 246, 227), (232, 150, 74)


def shade(share: float) -> str:
    """A fill that darkens from 0 to 1, and stays light enough to write on."""
    return "#" + "".join(
        f"{round(light + share * (dark - light)):02x}" for light, dark in zip(_LIGHT, _DARK, strict=True)
    )


def bounds(points: Sequence[Point]) -> tuple[Point, Point]:
    """The lower left and upper right corners of the box round the points."""
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def plan(points: Sequence[Point], width: float, height: float, margins: Margins, title: str = "") -> Panel:
    low, high = bounds(points)
    return Panel(width, height, (low[0], high[0]), (low[1], high[1]), margins=margins, title=title)


def centred_box(panel: Panel, centre: Point, width: float, length: float, style: Style) -> None:
    x, y = centre
    panel.box((x - width / 2, y - length / 2), (x + width / 2, y + length / 2), style)


def side_dimensions(panel: Panel, points: Sequence[Point], across: str, up: str, gap: float = 12) -> None:
    """The overall sizes: one below the plan, and one to its right."""
    (left, bottom), (right, top) = bounds(points)
    panel.dimension(
        panel.nudged((left, bottom), up=-gap), panel.nudged((right, bottom), up=-gap), across, "below"
    )
    panel.dimension(
        panel.nudged((right, bottom), gap),
        panel.nudged((right, top), gap),
        up,
        "right",
    )


def stacked(label: str) -> str:
    """`d = 574 mm` on two lines, for a narrow margin."""
    return label if label.endswith("?") else label.replace(" = ", " =\n")


def compass(panel: Panel) -> None:
    """The directions of x and y, in the lower left corner."""
    corner = panel.point((8, panel.height - 8))
    for right, up, name in ((20, 0, "$x$"), (0, 20, "$y$")):
        tip = panel.nudged(corner, right, up)
        panel.arrow(corner, tip, styles.MUTED, 1)
        panel.label(tip, name, "right" if right else "above", styles.MUTED, small=True)


def cross(panel: Panel, point: Point, colour: str = styles.BLUE) -> None:
    """The mark of a centroid."""
    panel.dot(point, colour, hollow=True, radius=4.5)
    for right, up in ((7, 0), (0, 7)):
        panel.line([panel.nudged(point, -right, -up), panel.nudged(point, right, up)], Style(colour, 1.2))
