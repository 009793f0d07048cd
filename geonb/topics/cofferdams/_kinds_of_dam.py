"""Sections of the six kinds of cofferdam, and plans of the three kinds of cell."""

import math
from collections.abc import Sequence
from itertools import pairwise

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style
from geonb.topics.cofferdams._sketch import FILL, PILE, SATURATION, STONE, arc, name, stones


def _river(title: str, level: float, as_far_as: float, bed: Style = styles.DENSE_SAND) -> Panel:
    """Ten pixels to the unit, with the bed at zero and the river on the left."""
    panel = Panel(356, 234, (0, 34), (-5, 15), margins=Margins(8, 26, 8, 8), title=title)
    panel.box((0, 0), (34, -5), bed)
    panel.box((0, 0), (as_far_as, level), styles.WATER)
    panel.water_level(0, as_far_as, level, 2)
    panel.line([(0, 0), (34, 0)])
    panel.label((0, level - 1.5), "river", "right", styles.BLUE, small=True)
    return panel


def _dry_side(panel: Panel) -> None:
    panel.label((34, -1.3), "dry side", "left", small=True)


def earth_fill() -> Panel:
    panel = _river("Earth fill", 5, 15)
    panel.shape([(2, 0), (14.5, 7), (19.5, 7), (32, 0)], FILL)
    panel.shape(
        [(16.2, 7), (17.8, 7), (19, 0), (18.2, -2.5), (15.8, -2.5), (15, 0)],
        styles.STIFF_CLAY._replace(stroke=styles.INK, width=0.8),
    )
    stones(panel, [(x - 0.2, (x - 2) * 0.56 + 0.4) for x in spaced(2, 14.3, 14)], 0.55)
    name(panel, (12, 6.1), (8, 10), "riprap")
    name(panel, (17, 5), (17, 10), "core of clay\nor sheet piles")
    name(panel, (23, 3), (28, 7), "local soil")
    name(panel, (16.5, -1.5), (13, -3), "cut-off trench", "left")
    _dry_side(panel)
    return panel


def rock_fill() -> Panel:
    panel = _river("Rock fill", 7, 17)
    panel.shape([(8, 0), (18, 9), (21, 9), (31, 0)], STONE._replace(fill="#e6e8ea"))
    rows = [(y, 9 + y / 0.9, 30 - y / 0.9) for y in spaced(0.75, 8.25, 5)]
    stones(
        panel,
        [(x, y) for y, left, right in rows for x in spaced(left, right, round((right - left) / 1.6))],
        0.8,
    )
    panel.shape(
        [(2, 0), (2.6, 0.7), (6.6, 0.7), (16.6, 9), (18, 9), (8, 0)],
        styles.STIFF_CLAY._replace(stroke=styles.INK, width=0.8),
    )
    name(panel, (15.6, 7.6), (10, 11), "impervious\nmembrane")
    name(panel, (23, 4.5), (28, 9), "dumped rock")
    name(panel, (4.5, 0.3), (6, -2.6), "blanket on the bed", "right")
    _dry_side(panel)
    return panel


def single_wall() -> Panel:
    panel = _river("Single wall", 7, 9)
    panel.box((25, 0), (34, 7), styles.WATER)
    panel.water_level(25, 34, 7, 32)
    panel.box((9, 0.2), (25, -1.6), styles.PAPER)
    panel.line([(9, -1.6), (25, -1.6)])
    panel.shape(
        [
            (13, -1.6),
            (13, -0.2),
            (15.8, -0.2),
            (15.8, 1.8),
            (18.2, 1.8),
            (18.2, -0.2),
            (21, -0.2),
            (21, -1.6),
        ],
        styles.CONCRETE,
    )
    for y in (3.6, 7.2):
        panel.box((9, y - 0.22), (25, y + 0.22), styles.TIMBER)
        for x in (9.1, 24):
            panel.box((x, y - 0.45), (x + 0.9, y + 0.45), styles.STEEL)
    for x in (9, 25):
        panel.line([(x, -4.6), (x, 9)], PILE)
    name(panel, (9, 8.4), (5, 11), "sheet piles")
    name(panel, (17, 7.2), (17, 11), "strut")
    name(panel, (24.4, 7.3), (22.5, 11), "wale")
    name(panel, (17, -0.9), (17, -2.8), "pier, built in the dry", "below")
    return panel


def double_wall() -> Panel:
    panel = _river("Double wall", 8, 12)
    panel.box((12, 0), (21, 9.6), FILL)
    panel.shape([(21, 0), (21, 2.6), (24, 2.6), (29, 0)], FILL)
    for y in (4.6, 8.7):
        panel.line([(11, y), (22, y)], Style(styles.RED, 1.6))
        for x in (11.1, 21.1):
            panel.box((x, y - 0.45), (x + 0.8, y + 0.45), styles.STEEL)
    panel.line([(12, -4.6), (12, 10)], PILE)
    panel.line([(21, -3.4), (21, 10)], PILE)
    name(panel, (12, 9.7), (7, 11.5), "sheet piles")
    name(panel, (16.5, 8.7), (16.5, 11.5), "tie rod")
    name(panel, (21.6, 8.7), (25, 10), "wale", "right")
    name(panel, (24, 1.4), (27, 4), "berm", "right")
    panel.label((16.5, 2.3), "soil fill", small=True)
    _dry_side(panel)
    return panel


def braced() -> Panel:
    panel = _river("Braced, with timber cribs", 8, 11, styles.ROCK)
    panel.box((11, 0), (23, 9.6), FILL)
    stones(panel, [(x, y) for y in spaced(1.3, 8.8, 5) for x in (13.2, 14.4, 15.6, 18.4, 19.6, 20.8)], 0.6)
    for y in spaced(0, 9, 6):
        panel.box((11.2, y), (22.8, y + 0.55), styles.TIMBER)
        for x in (11.5, 16.55, 21.6) if y < 9 else ():
            panel.box((x, y + 0.55), (x + 0.9, y + 1.5), styles.TIMBER._replace(fill="#a87838"))
    for x in (11, 23):
        panel.line([(x, -0.7), (x, 10.2)], PILE)
    name(panel, (11, 9.6), (6, 11.5), "piles")
    name(panel, (17, 9.3), (17, 11.3), "timbers, crossed in\nalternate courses")
    name(panel, (20.6, 5.8), (25, 6.5), "pockets of\nstone and\nearth", "right")
    name(panel, (11, -0.6), (12, -3), "hard bed: little penetration", "right")
    _dry_side(panel)
    return panel


def cellular() -> Panel:
    panel = _river("Cellular", 10, 11, styles.ROCK)
    panel.box((0, 0), (11, 2.4), styles.DENSE_SAND)
    panel.box((11, 0), (23, 11.3), FILL)
    panel.shape([(11, 0), (11, 10), (23, 4), (23, 0)], styles.WET)
    for turn in spaced(12, 168, 13):
        x = 17 + 6 * math.cos(math.radians(turn))
        panel.line([(x, 0), (x, 11.3)], Style("#55626f55", 0.7))
    panel.line([(11, 10), (23, 4)], SATURATION)
    panel.box((11, 11.3), (23, 11.8), styles.CONCRETE)
    for x in (11, 23):
        panel.line([(x, -0.3), (x, 11.8)], PILE)
    for y in (1.2, 2.8):
        panel.arrow((22.4, y), (25, y - 0.4), styles.BLUE, 1.2)
    name(panel, (11, 11), (7, 12.2), "flat sheet piles")
    name(panel, (20, 11.55), (24.5, 13), "cap", "right")
    name(panel, (20, 9), (24.5, 9.6), "granular fill", "right")
    name(panel, (21, 5), (24.5, 6.4), "saturation line", "right")
    panel.label((25, 1.8), "weep holes", "right", small=True)
    panel.label((5.5, 1.2), "overburden", small=True)
    panel.label((17, -2.5), "rock", small=True)
    _dry_side(panel)
    return panel


def _plan(
    title: str, top: Sequence[Point], walls: Sequence[Sequence[Point]], spacing: float, count: int
) -> Panel:
    """A row of cells, from the upper outline and inner walls of one repeat, which starts at x = 0."""
    start, end = top[0][0], top[0][0] + count * spacing
    half = sum((x2 - x1) * (y1 + y2) / 2 for (x1, y1), (x2, y2) in pairwise(top)) / spacing
    reach = max(y for _, y in top)
    panel = Panel(340, 215, (start, end), (-reach, reach), margins=Margins(8, 50, 30, 34), title=title)
    outline = [(x + n * spacing, y) for n in range(count) for x, y in top]
    mirrored = [(x, -y) for x, y in reversed(outline)]
    panel.shape([*outline, (end, 1.14 * reach), (start, 1.14 * reach)], styles.WATER)
    panel.shape([*outline, *mirrored], styles.SAND)
    inner = [[(x + n * spacing, y) for x, y in wall] for n in range(count) for wall in walls]
    for wall in (outline, mirrored, *inner):
        panel.line(wall, Style(styles.INK, 1.8))
    panel.box((start, -half), (end, half), styles.FAILURE._replace(width=1.1))
    x = panel.nudged((end, 0), 10)[0]
    panel.dimension((x, -half), (x, half), "$B$", "right", styles.RED)
    return panel


def circular_plan() -> Panel:
    half_spacing, corner = 1.2, math.sqrt(0.5)
    small = (half_spacing - corner) / corner
    rise = corner * (1 - small)
    top = [
        *arc((-half_spacing, rise), small, 90, 45),
        *arc((0, 0), 1, 135, 45),
        *arc((half_spacing, rise), small, 135, 90),
    ]
    panel = _plan("Circular", top, [arc((0, 0), 1, -45, 45), arc((0, 0), 1, 135, 225)], 2 * half_spacing, 2)
    panel.arrow((0, 0), (-0.5, 0.866), weight=1)
    panel.label((-0.2, 0.4), "$r$", "right")
    panel.label((2.4, 0), "main cell", small=True)
    name(panel, (1.2, -rise - small), (1.2, -1.15), "connecting arc", "below")
    return panel


def diaphragm_plan() -> Panel:
    straight = 0.8
    top = arc((0.5, straight - math.sqrt(0.75)), 1, 120, 60)
    panel = _plan("Diaphragm", top, [[(x, -straight), (x, straight)] for x in (0, 1)], 1, 4)
    panel.arrow((1.5, straight - math.sqrt(0.75)), (top[6][0] + 1, top[6][1]), weight=1)
    panel.label((1.4, 0.35), "$r$", "right")
    panel.dimension((2, -0.2), (3, -0.2), "$r$", "above")
    name(panel, (1, -0.5), (0.8, -1.08), "straight cross wall", "below")
    name(panel, (2.5, -0.93), (2.8, -1.08), "60° arc", "below")
    return panel


def cloverleaf_plan() -> Panel:
    # Lobes of radius 2 about (±1, ±1) meet the cross walls at 120°.
    joint, corner, half_spacing = 1 + math.sqrt(3), 1 + math.sqrt(2), 3.6
    small = (half_spacing - corner) * math.sqrt(2)
    rise = corner - small / math.sqrt(2)
    right = [*arc((1, 1), 2, 120, 45), *arc((half_spacing, rise), small, 135, 90)]
    sides = [
        [(across * x, up * y) for x, y in arc((1, 1), 2, 45, -30)] for across in (1, -1) for up in (1, -1)
    ]
    cross: list[list[Point]] = [[(-joint, 0), (joint, 0)], [(0, -joint), (0, joint)]]
    panel = _plan(
        "Cloverleaf", [*((-x, y) for x, y in reversed(right)), *right], [*sides, *cross], 2 * half_spacing, 2
    )
    name(panel, (0, -1.5), (-0.8, -3.5), "two cross walls", "below")
    name(panel, (8.2, -3), (7.8, -3.5), "one of four arcs", "below")
    return panel
