"""A sketch of each way in which a cell can fail."""

from collections.abc import Sequence

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style
from geonb.topics.cofferdams._sketch import FILL, PILE, arc, name


def _site(title: str, face: Sequence[Point], bed: Style = styles.ROCK) -> Panel:
    """The river reaches the outer `face`, which is given from the bottom up."""
    panel = Panel(290, 204, (-8, 19), (-4, 12.4), margins=Margins(8, 26, 8, 14), title=title)
    panel.shape([(-8, 0), *face, (face[-1][0] + 1, 8), (-8, 8)], styles.WATER)
    panel.water_level(-8, face[-1][0], 8, -6)
    panel.box((-8, 0), (19, -2 if bed is styles.ROCK else -4), bed)
    panel.line([(-8, 0), (19, 0)])
    panel.force((face[0][0] + 0.3 * (face[-1][0] - face[0][0]), 3), 0, length=34)
    return panel


def _moved(panel: Panel, outer: Sequence[Point], inner: Sequence[Point], note: str) -> Panel:
    """The cell between two walls, each from the bottom up, over the outline of where it stood."""
    panel.shape([*outer, *reversed(inner)], FILL)
    panel.box((0, 0), (9, 9), styles.DASHED)
    panel.line(outer, PILE)
    panel.line(inner, PILE)
    panel.label((5.5, -2.1), note, "below", small=True)
    return panel


def sliding() -> Panel:
    panel = _moved(
        _site("Sliding", [(3, 0), (3, 8)]),
        [(3, 0), (3, 9)],
        [(12, 0), (12, 9)],
        "friction on the base gives way",
    )
    panel.arrow((11, -0.8), (4, -0.8), styles.GREEN, 2)
    panel.arrow((12.6, 4.5), (16, 4.5), weight=1.2)
    return panel


def overturning() -> Panel:
    panel = _site("Overturning", [(5, 0), (0.2, 1.9), (1.5, 8)])
    panel.shape([(0, 0), (9, 0), (0.2, 1.9)], styles.WATER)
    _moved(panel, [(0.2, 1.9), (2.1, 10.7)], [(9, 0), (10.9, 8.8)], "the heel lifts")
    panel.moment((6, 4.5), True, colour=styles.INK)
    panel.label((9.3, 0.8), "toe", "right", small=True)
    panel.label((0, 0.8), "heel", "left", small=True)
    return panel


def heel_slip() -> Panel:
    panel = _site("Slip at the heel", [(0, 0), (1.1, 8)])
    panel.shape([(-3.6, 0), (0.2, 2.2), (1.1, 7.6), (5, 8), (10.2, 8.8), (9, 0)], FILL)
    panel.box((0, 0), (9, 9), styles.DASHED)
    panel.line([(0.2, 2.2), (1.4, 11.1)], PILE)
    panel.line([(9, 0), (10.2, 8.9)], PILE)
    panel.arrow((-0.4, 8.6), (0, 11.4), weight=1.2)
    panel.arrow((3, 1.8), (-1.4, 0.5), styles.AMBER)
    panel.label((5.5, -2.1), "the piles rise and the fill runs out", "below", small=True)
    return panel


def cell_shear() -> Panel:
    panel = _site("Shear on the centre plane", [(0, 0), (1.8, 8)])
    panel.shape([(0, 0), (2.2, 9.8), (6.7, 9.8), (6.35, 8.2), (10.85, 8.2), (9, 0)], FILL)
    panel.box((0, 0), (9, 9), styles.DASHED)
    panel.line([(0, 0), (2.2, 9.8)], PILE)
    panel.line([(9, 0), (10.85, 8.2)], PILE)
    panel.line([(4.5, 0), (6.7, 9.8)], styles.FAILURE)
    panel.arrow((4.2, 3), (5, 6.5), weight=1.4)
    panel.arrow((6.9, 6.5), (6.1, 3), weight=1.4)
    panel.label((5.5, -2.1), "one half slides past the other", "below", small=True)
    return panel


def bursting() -> Panel:
    bulge = [
        (9 + 1.7 * (y / 2.3 * (2 - y / 2.3) if y < 2.3 else (1 - ((y - 2.3) / 6.7) ** 2) ** 2), y)
        for y in spaced(0, 9, 18)
    ]
    panel = _site("Bursting", [(0, 0), (0, 8)])
    panel.shape([(9, 0), (10.4, 2.6), (15.5, 0)], FILL)
    _moved(panel, [(0, 0), (0, 9)], bulge, "hoop tension splits an interlock")
    panel.shape([(7.6, 0.2), (8.3, 2.3), (7.6, 6), (7.1, 2.3)], styles.ACTIVE)
    name(panel, (7.8, 4.2), (12, 7), "split", "right")
    panel.arrow((8.4, 2), (13, 0.7), styles.AMBER)
    return panel


def bearing() -> Panel:
    panel = _site("Bearing, on soil", [(0, 0), (1.4, 8)], styles.CLAY)
    panel.shape([(9, 0), (11, 1), (14, 1.1), (16.2, 0)], styles.CLAY._replace(stroke=styles.INK))
    _moved(panel, [(0, 0), (1.5, 8.9)], [(8.9, -1.5), (10.4, 7.4)], "")
    panel.line(arc((8.1, 7.6), 11.1, 223, 317), styles.FAILURE)
    name(panel, (13, 0.9), (14, 3), "heave")
    return panel
