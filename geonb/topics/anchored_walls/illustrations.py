"""The chapter's drawings."""

import math
from itertools import pairwise

from geonb.core.numerics import interpolate, spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel, Point
from geonb.topics._sheet_piles.drawing import PILE, dimension_chain, internal_forces, sketch_ground
from geonb.topics.anchored_walls.anchored_sheet_pile import anchored_sheet_pile
from geonb.topics.anchored_walls.drawings import loading
from geonb.topics.anchored_walls.examples import EXAMPLES


def _deflected(moments: list[Point], anchor: float, toe_movement: float) -> list[Point]:
    """The shape that these moments bend a pile into, with a bulge of 1, as (x, depth)."""
    slope, shape = 0.0, [(0.0, moments[0][1])]
    for (upper, start), (lower, end) in pairwise(moments):
        turn = -(upper + lower) / 2 * (end - start)
        shape.append((shape[-1][0] + (slope + turn / 2) * (end - start), end))
        slope += turn
    at_anchor = interpolate(anchor, [z for _, z in shape], [x for x, _ in shape])
    last, toe = shape[-1]
    shape = [(x - at_anchor - (last - at_anchor) * (z - anchor) / (toe - anchor), z) for x, z in shape]
    bulge = max(abs(x) for x, _ in shape)
    return [(x / bulge - toe_movement * (z - anchor) / (toe - anchor), z) for x, z in shape]


def free_and_fixed() -> Figure:
    panels = []
    for example, title in zip(EXAMPLES, ("Free earth support", "Fixed earth support"), strict=False):
        wall = anchored_sheet_pile.solve(example.inputs)
        moments = internal_forces(*loading(wall._inputs, wall))[1]
        height, anchor = wall._inputs.retained_height, wall._inputs.anchor_depth
        toe, free = height + wall.embedment_depth, wall.inflection_distance is None
        panel = Panel(330, 290, (-3, 10), (-0.9, 10.9), down=True, title=title)
        sketch_ground(panel, -3, 3, height, 10.9, styles.SAND)
        panel.line([(0, 0), (0, toe)], PILE)
        panel.line(_deflected(moments, anchor, 0.55 * free), styles.FAILURE)
        panel.force((0, anchor), 0, "$F$", pull=True, length=34)
        panel.shape([(7.2 + moment / 32, depth) for moment, depth in moments], styles.MOMENT)
        panel.line([(7.2, 0), (7.2, toe)])
        panel.label((0, 0), "deflection", "above", small=True)
        panel.label((7.2, 0), "moment", "above", small=True)
        if not free:
            hinge = (7.2, height + (wall.inflection_distance or 0))
            panel.dot(hinge, hollow=True)
            panel.label(panel.nudged(hinge, 3, 8), "inflection", "right", small=True)
        panels.append(panel)
    return Figure(
        panels,
        "A short pile bows out in one curve, with a large moment. A long pile bends in an S, with two "
        "smaller moments of opposite sign.",
        "One wall, driven to two depths. The moments are to one scale, and are drawn on the face that is in "
        "tension. The deflections are exaggerated.",
    )


def _retained_part(panel: Panel, water: float, dredge: float, toe: float) -> None:
    panel.line([(0, 0), (0, toe)], styles.HEAVY)
    panel.line([(0, 0), (5.4, 0)])
    panel.line([(-5.4, dredge), (0, dredge)])
    panel.water_level(-3.6, 3.4, water, -2.6)
    panel.label((1.2, water + 0.3), "$sigma_1$", "right")
    panel.label((2.1, dredge - 0.2), "$sigma_2$", "right")
    panel.force((0, 1.1), 0, pull=True, length=70)
    panel.label((2, 1.1), "$F$", "above", styles.RED)
    panel.force((0, 4.2), 180, length=82)
    panel.label((2.4, 4.2), "$P$", "above", styles.RED)
    dimension_chain(panel, -1, [0, 1.1], ["$a$"])
    dimension_chain(panel, -5.3, [0, dredge, toe], ["$H$", "$D$"])


def _arms(panel: Panel, zero: float) -> None:
    for level, start, end in ((1.1, 2.7, 5.2), (4.2, 3.1, 4), (zero, 0, 5.2)):
        panel.line([(start, level), (end, level)], styles.THIN)
    dimension_chain(panel, 3.7, [1.1, 4.2, zero], ["$y_P$", "$z_bar$"], "right")
    dimension_chain(panel, 5, [1.1, zero], ["$l$"], "right")


def sand_diagram() -> Figure:
    water, dredge, zero, toe = 2.2, 6.0, 7.1, 9.2
    panel = Panel(370, 350, (-6.2, 6), (-0.4, 10), down=True, to_scale=False)
    panel.shape([(0, 0), (1.1, water), (2.1, dredge), (0, zero)], styles.ACTIVE)
    panel.shape([(0, zero), (-3.4, toe), (0, toe)], styles.PASSIVE)
    _retained_part(panel, water, dredge, toe)
    _arms(panel, zero)
    panel.dot((0, zero), hollow=True)
    panel.label((-3.2, toe), "$k*L_4$", "below")
    panel.label((-1.9, dredge), "dredge line", "above", small=True)
    dimension_chain(panel, -4, [0, water, dredge, zero, toe], ["$L_1$", "$L_2$", "$L_3$", "$L_4$"])
    return Figure(
        [panel],
        "Net pressure on an anchored wall in sand: a thrust P down to the zero point, a passive triangle of "
        "height L4 below it, and the anchor force F near the top.",
        "Free earth support in sand. The pressure does not reverse at the toe. The open circle is the zero "
        "point.",
    )


def clay_diagram() -> Figure:
    water, dredge, toe = 2.2, 6.0, 7.8
    panel = Panel(370, 310, (-6.2, 6), (-0.4, 8.6), down=True, to_scale=False)
    panel.shape([(0, 0), (1.1, water), (2.1, dredge), (0, dredge)], styles.ACTIVE)
    panel.box((0, dredge), (-2.8, toe), styles.PASSIVE)
    _retained_part(panel, water, dredge, toe)
    _arms(panel, dredge)
    panel.label((-1.6, toe), "$sigma_6 = 4*c - q$", "below")
    panel.label((2, 6.9), "clay", small=True)
    dimension_chain(panel, -4, [0, water, dredge], ["$L_1$", "$L_2$"])
    return Figure(
        [panel],
        "Net pressure on an anchored wall driven into clay, with a rectangle of resistance 4c − q.",
        "Free earth support in clay. The zero point is the dredge line.",
    )


def equivalent_beams() -> Figure:
    dredge, hinge, cut, toe = 5.6, 6.4, 7.7, 10.9
    panel = Panel(370, 390, (-6, 6), (-0.4, 12), down=True, to_scale=False)
    panel.shape([(0, 0), (1.1, 2), (2.1, dredge), (0.8, hinge), (0, hinge)], styles.ACTIVE)
    panel.shape([(0, cut), (-3.6, toe), (0, toe)], styles.PASSIVE)
    panel.line([(0, 0), (0, hinge)], styles.HEAVY)
    panel.line([(0, cut), (0, toe)], styles.HEAVY)
    panel.line([(0, toe), (0, toe + 0.64)], styles.HEAVY._replace(dash="4 2"))
    panel.line([(-3.4, dredge), (0, dredge)])
    panel.label((-1.7, dredge), "dredge line", "above", small=True)
    panel.force((0, 1), 0, "$F$", pull=True, length=62)
    panel.force((0, hinge), 0, "$P_prime$", length=46)
    panel.force((0, cut), 180, "$P_prime$", length=46)
    panel.force((0, toe), 180, "toe reaction", length=46)
    for level in (hinge, cut):
        panel.dot((0, level), hollow=True)
    panel.label((0.75, 3.9), "$W$")
    panel.label((0.9, hinge + 0.2), "$sigma_I$", "right")
    panel.label((-3.2, toe), "$k*x$", "below")
    dimension_chain(panel, -4.2, [0, dredge, hinge], ["$H$", "$L_5$"])
    dimension_chain(panel, -4.2, [cut, toe, toe + 0.64], ["$x$", "$0.2*x$"])
    dimension_chain(panel, 3.9, [0, 1, hinge], ["$a$", "$L_prime$"], "right")
    return Figure(
        [panel],
        "The wall cut at its hinge. The upper beam rests on the anchor and the hinge; the lower one carries "
        "the hinge reaction on a passive triangle and a force at its foot.",
        "The two equivalent beams, drawn apart at the hinge $I$. Each pushes on the other with $P_prime$.",
    )


def anchor_types() -> Figure:
    panels = []
    for title in ("Plate or beam", "Tieback", "Vertical pile", "Beam on batter piles"):
        panel = Panel(390, 215, (-2, 14), (-0.3, 8.4), down=True, title=title)
        sketch_ground(panel, -2, 14, 5.4, 8.4, styles.SAND)
        panel.shape([(0, 0), (4.4, 0), (0, 7.6)], styles.HIGHLIGHT)
        panel.line([(0, 0), (0, 7.6)], PILE)
        panel.label((1.45, 2.9), "active\nwedge", small=True)
        panels.append(panel)
    plate, tieback, pile, beam = panels
    plate.shape([(11.5, 2.2), (11.5, 0), (7.7, 0)], styles.PASSIVE)
    plate.box((11.5, 0.3), (11.9, 2.2), styles.CONCRETE)
    plate.callout((10.6, 1.5), (9.6, 3.4), "passive wedge", "below")
    tieback.line([(0, 0.9), (6.5, 2.8)], styles.LINE)
    tieback.line([(6.5, 2.8), (12.5, 4.55)], styles.Style(styles.MUTED, 8))
    tieback.label((9, 4.4), "grout", "below", small=True)
    pile.line([(11.5, 0.3), (11.5, 6)], PILE)
    for foot, text in ((7.9, "pushed"), (12.6, "pulled")):
        beam.line([(10.25, 1.2), (foot, 7)], PILE)
        beam.label((foot, 7), text, "below", small=True)
    beam.box((9.5, 0.6), (11, 1.8), styles.CONCRETE)
    for panel, end in ((plate, 11.5), (pile, 11.5), (beam, 9.5)):
        panel.line([(0, 1.2), (end, 1.2)], styles.LINE)
    return Figure(
        panels,
        "Four anchors, each beyond the wall's active wedge: a plate, a grouted tieback, a vertical pile, and "
        "a beam on a pair of sloping piles.",
        "Four ways to hold a tie. The active wedge rises from the toe at $'45°' + phi/2$ and moves with the "
        "wall, so nothing inside it can hold the wall back.",
    )


def anchor_sizes() -> Figure:
    plate, tieback = (
        Panel(290, 190, (0, 10), (-0.3, 5.3), down=True, title=title)
        for title in ("Plates, seen from the wall", "A tieback")
    )
    for panel in (plate, tieback):
        panel.box((0, 0), (10, 5.3), styles.SAND)
        panel.line([(0, 0), (10, 0)])
    for centre in (3.2, 7.6):
        plate.box((centre - 1, 1.9), (centre + 1, 3.5), styles.CONCRETE)
        plate.dot((centre, 2.7), radius=2.5)
    plate.dimension((1.5, 0), (1.5, 3.5), "$H_a$")
    plate.dimension((2.2, 1.4), (4.2, 1.4), "$B$", "above")
    plate.dimension((9.1, 1.9), (9.1, 3.5), "$h$", "right")
    plate.dimension((3.2, 4.1), (7.6, 4.1), "$s$", "below")
    tieback.box((3, 2.5), (8.6, 3.3), styles.CONCRETE)
    tieback.force((3, 2.9), 180, "$P_u$", pull=True)
    for x in spaced(3.2, 7.6, 4):
        for y in (2.25, 3.55):
            if not math.isclose(x, 5.4) or y > 3:
                tieback.arrow((x, y), (x + 0.75, y), styles.GREEN, 1.1)
    tieback.label((8, 2.2), "$tau$", "above", styles.GREEN)
    tieback.dimension((5.8, 0), (5.8, 2.9), "$H_a$")
    tieback.dimension((3, 4.2), (8.6, 4.2), "$l$", "below")
    tieback.dimension((9.1, 2.5), (9.1, 3.3), "$d$", "right")
    return Figure(
        [plate, tieback],
        "Plates of width B and height h at a spacing s, and a tieback of diameter d and bonded length l.",
        "The depth $H_a$ runs to the bottom of a plate, but to the middle of a tieback's bond.",
    )
