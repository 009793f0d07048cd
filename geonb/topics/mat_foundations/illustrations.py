"""The chapter's drawings."""

import math
from itertools import product

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Margins, Panel, Point

_COLUMNS = (1.0, 3.0, 5.0)


def _square(panel: Panel, centre: Point, half: float, style: styles.Style) -> None:
    panel.box((centre[0] - half, centre[1] - half), (centre[0] + half, centre[1] + half), style)


def mat_types() -> Figure:
    titles = ("Flat plate", "Thickened plate", "Beams and slab", "Pedestals", "Basement walls")
    panels = flat, thickened, beams, pedestals, walls = [
        Panel(140, 200, (0, 6), (-0.2, 8.4), title=title, margins=Margins(6, 24, 6, 4)) for title in titles
    ]
    rib = styles.CONCRETE._replace(fill="#aeb5bc")
    for panel in panels:
        panel.box((0, 0), (6, 4), styles.CONCRETE)
        panel.box((-0.3, 4.7), (6.3, 5.7), styles.SAND)
        panel.box((0, 5.7), (6, 6.1), styles.CONCRETE)
    for panel, half, top in ((beams, 0.3, 6.7), (walls, 0.16, 7.7)):
        panel.box((1, 6.1), (5, top), styles.CONCRETE)
        for y in (1, 3):
            panel.box((1, y - half), (5, y + half), rib)
        for x in _COLUMNS:
            panel.box((x - half, 1 - half), (x + half, 3 + half), rib)
            panel.box((x - half, 6.1), (x + half, top), rib)
    walls.box((0.84, 7.7), (5.16, 7.9), rib)
    for x in _COLUMNS:
        thickened.shape([(x - 0.75, 5.7), (x - 0.45, 5.25), (x + 0.45, 5.25), (x + 0.75, 5.7)], rib)
        pedestals.box((x - 0.5, 6.1), (x + 0.5, 6.55), rib)
        for panel, foot in ((flat, 6.1), (thickened, 6.1), (beams, 6.7), (pedestals, 6.55), (walls, 7.9)):
            panel.box((x - 0.14, foot), (x + 0.14, 8.3), styles.STEEL)
        for y in (1, 3):
            _square(thickened, (x, y), 0.7, styles.DASHED)
            _square(pedestals, (x, y), 0.5, rib)
            for panel in panels:
                _square(panel, (x, y), 0.14, styles.STEEL)
    return Figure(
        panels,
        "Five mats in section and plan: a flat plate, a plate thickened under the columns, beams and slab, a "
        "plate with pedestals, and a slab with basement walls.",
        "Five kinds of mat, each in section above its plan.",
    )


def footings_or_mat() -> Figure:
    panels = []
    for title, half in (("Footings cover 20 %", 0.2**0.5), ("They cover 65 %", 0.65**0.5), ("One mat", 0.0)):
        panel = Panel(200, 165, (-0.2, 6.2), (-0.2, 4.2), title=title)
        panel.box((-0.2, -0.2), (6.2, 4.2), styles.SAND)
        if not half:
            panel.box((0, 0), (6, 4), styles.CONCRETE)
        for centre in product(_COLUMNS, (1.0, 3.0)):
            _square(panel, centre, half, styles.CONCRETE)
            _square(panel, centre, 0.13, styles.STEEL)
        panels.append(panel)
    return Figure(
        panels,
        "Six columns on small footings, on footings that nearly touch, and on one mat.",
        "As the loads grow or the soil weakens, footings spread until it is simpler to join them.",
    )


def bearing_failure() -> Figure:
    panel = Panel(390, 220, (-3.6, 3.6), (-1.75, 1.5))
    panel.shape(
        [(-3.6, 0.6), (-1, 0.6), (-1, 0), (1, 0), (1, 0.6), (3.6, 0.6), (3.6, -1.75), (-3.6, -1.75)],
        styles.CLAY,
    )
    for side in (-1, 1):
        fan = [
            (side * (1 + 2**0.5 * math.sin(turn)), -(2**0.5) * math.cos(turn))
            for turn in spaced(-math.pi / 4, math.pi / 4, 12)
        ]
        panel.line([(-side, 0), *fan, (3 * side, 0)], styles.FAILURE)
        panel.line([(side, 0), fan[-1]], styles.THIN)
        panel.line([(side, 0), (3.6 * side, 0)], styles.DASHED)
    panel.spread_load((1.2, 0), (3.2, 0), "$sigma_v$")
    panel.shape(
        [(-1, 0.7), (-1, 0), (1, 0), (1, 0.7), (0.92, 0.7), (0.92, 0.14), (-0.92, 0.14), (-0.92, 0.7)],
        styles.CONCRETE,
    )
    panel.force((0, 0.14), -90, "", length=34)
    panel.label((0, 0.55), "$Q$", "right", styles.RED)
    panel.dimension((-1, 1.05), (1, 1.05), "$B$", "above")
    panel.dimension((-1.3, 0), (-1.3, 0.6), "$D_f$")
    panel.label((2.7, -1.3), "clay, $c_u$")
    return Figure(
        [panel],
        "A wedge of clay under the mat pushes two fans of clay sideways and upward against the overburden.",
        "Bearing failure in undrained clay. The mechanism reaches about 0.7 of the width below the base.",
    )


def compensation() -> Figure:
    panels = []
    for title, depth, net in (
        ("At the surface", 0.0, "$q = Q/A$"),
        ("Partly compensated", 1.0, "$q = Q/A - sigma_v$"),
        ("Floating", 2.0, "$q = 0$"),
    ):
        panel = Panel(205, 230, (-3, 3), (-3.2, 3.2), title=title)
        panel.box((-3, -3.2), (3, 0), styles.CLAY)
        panel.line([(-3, 0), (3, 0)])
        panel.box((-1.6, -depth), (1.6, 3 - depth), styles.PAPER._replace(stroke=styles.INK))
        if depth:
            panel.box((-1.6, -depth), (1.6, 0), styles.HIGHLIGHT)
            panel.label((0, 0.1 - depth / 2), "dug out", small=True)
            panel.dimension((-1.9, 0), (-1.9, -depth), "$D_f$")
        panel.box((-1.6, -depth), (1.6, 0.2 - depth), styles.CONCRETE)
        panel.force((0, 2.1 - depth), -90, length=22)
        panel.label((0, 2.55 - depth), "$Q$", "right", styles.RED)
        if depth < 2:
            panel.spread_load((-1.6, -depth), (1.6, -depth), net, 90, length=28 - 14 * depth)
        else:
            panel.label((0, -depth), net, "below", styles.AMBER)
        panels.append(panel)
    return Figure(
        panels,
        "One building at three depths. The net pressure falls to zero when the ground dug out weighs as much "
        "as the building.",
        "The arrows show the net pressure: the part of the load that the ground has not carried before.",
    )


def rectangles() -> Figure:
    element = Panel(230, 200, (-0.8, 5.6), (-3, 2.2), title="Below a corner")
    element.shape([(0, 0), (3.6, 0), (5.2, 1.7), (1.6, 1.7)], styles.CONCRETE)
    element.shape([(2.6, 0.7), (3.1, 0.7), (3.35, 0.97), (2.85, 0.97)], styles.STEEL)
    element.force((3, 0.85), -90, length=26)
    element.label((3, 1.35), "$P$", "right", styles.RED)
    element.line([(3, 0.85), (0, -2.6)], styles.DASHED)
    element.dimension((0, 0), (0, -2.6), "$z$")
    element.dot((0, -2.6), styles.RED)
    for point, text in (
        ((1.6, -1.3), "$R$"),
        ((3.1, -0.35), "$a$"),
        ((0.35, 1), "$b$"),
        ((0.8, -2.7), "$Delta_sigma$"),
    ):
        element.label(point, text)
    inside = Panel(200, 200, (-0.3, 5.3), (-1.2, 4), title="A point inside")
    outside = Panel(200, 200, (-0.3, 5.3), (-1.2, 4), title="A point outside")
    inside.box((0, 0), (5, 3.6), styles.CONCRETE)
    outside.box((0, 0), (3.4, 3.6), styles.CONCRETE)
    for n, corner in enumerate(((0, 3.6), (5, 3.6), (0, 0), (5, 0)), 1):
        inside.box((3.2, 2.1), corner, styles.DASHED)
        inside.label(((3.2 + corner[0]) / 2, (2.1 + corner[1]) / 2), str(n))
    inside.dot((3.2, 2.1), styles.RED)
    inside.label((2.5, -0.2), "$I = I_1 + I_2 + I_3 + I_4$", "below")
    outside.box((3.4, 0), (5, 3.6), styles.ACTIVE._replace(pattern="hatch"))
    outside.dot((5, 0), styles.RED)
    outside.dimension((0, 2.9), (5, 2.9), "")
    outside.label((1.7, 2.9), "1", "below")
    outside.dimension((3.4, 1.5), (5, 1.5), "2", "below")
    outside.label((2.5, -0.2), "$I = I_1 - I_2$", "below")
    return Figure(
        [element, inside, outside],
        "A small load on a rectangle and a point below its corner; four rectangles added for a point inside; "
        "one taken from another for a point outside.",
        "Sum point loads to get the corner of a rectangle. Then add and subtract rectangles to get any "
        "point.",
    )


def _axes(title: str, across: str, up: str, width: float = 210) -> Panel:
    panel = Panel(width, 190, (0, 10), (0, 10), to_scale=False, margins=Margins(22, 28, 8, 40), title=title)
    panel.line([(0, 10), (0, 0), (10, 0)])
    panel.label((0, 9.3), up, "left")
    panel.label(panel.nudged((5, 0), up=-18), across, "below", small=True)
    return panel


def three_paths() -> Figure:
    def void(stress: float) -> float:
        return 9 - 0.25 * stress - 1.35 * max(stress - 5, 0)

    panels = []
    for title, start, end in (
        ("Normally consolidated", 5.0, 8.5),
        ("Reloaded only", 1.0, 3.4),
        ("Reloaded, then beyond", 1.8, 8.0),
    ):
        panel = _axes(title, "effective stress, log scale", "$e$")
        panel.line([(x, void(x)) for x in (0.3, 5, 9.3)], styles.THIN)
        panel.line([(x, void(x)) for x in (start, min(5, end), end)], styles.SERIES[0]._replace(width=3))
        for x, text in {
            5.0: "$sigma_c_prime$",
            start: "$sigma_0_prime = sigma_c_prime$" if start == 5 else "$sigma_0_prime$",
            end: "$sigma_f_prime$",
        }.items():
            panel.line([(x, 0), (x, void(x))], styles.DASHED)
            panel.label((x, 0), text, "below", fixed=True)
        for x in (start, end):
            panel.dot((x, void(x)), styles.BLUE)
        panel.label((2.6, 8.5), "$C_s$", "above")
        panel.label((7, 5.4), "$C_c$", "right")
        panels.append(panel)
    return Figure(
        panels,
        "Void ratio against the logarithm of stress, with a flat reloading line that turns into a steep "
        "virgin line. Three load paths lie on one line, the other, or both.",
        "A clay is stiff until it passes the greatest stress that it has known, $sigma_c_prime$.",
    )


def settlement_and_time() -> Figure:
    def remaining(time: float) -> float:
        return 9.4 - 6 * (1 - math.exp(-(10 ** ((time - 4) / 2.2)))) - 0.4 * max(time - 5.5, 0)

    panel = _axes("Settlement with time", "time, log scale", "", 340)
    panel.line([(time, remaining(time)) for time in spaced(0, 9, 54)], styles.SERIES[0])
    for time, text in ((5.5, "$t_1$"), (9, "$t_2$")):
        panel.line([(time, 0), (time, remaining(time))], styles.DASHED)
        panel.label((time, 0), text, "below")
    for start, level in ((0, 9.4), (5.5, remaining(5.5))):
        panel.line([(start, level), (9.4, level)], styles.THIN)
    panel.dimension((9, 9.4), (9, remaining(5.5)), "primary, $S_p$")
    panel.dimension((9, remaining(5.5)), (9, remaining(9)), "$S_s$", "right")
    panel.label((7.2, 1.3), "creep", small=True)
    return Figure(
        [panel],
        "Settlement follows an S-shaped curve against the logarithm of time, and then goes on along a gentle "
        "straight line.",
        "Creep adds the same amount for each tenfold increase in time (a sketch).",
    )
