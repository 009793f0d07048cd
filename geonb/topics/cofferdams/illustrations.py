"""The chapter's drawings."""

import math

from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel
from geonb.topics.cofferdams import _failures, _kinds_of_dam
from geonb.topics.cofferdams._sketch import PILE, SATURATION, arc, name


def banks() -> Figure:
    return Figure(
        [_kinds_of_dam.earth_fill(), _kinds_of_dam.rock_fill()],
        "An earth bank with a clay core and riprap, and a steeper rock bank sealed on its river face.",
        "Two banks. In each, one material gives the weight and another stops the water.",
    )


def walls() -> Figure:
    return Figure(
        [_kinds_of_dam.single_wall(), _kinds_of_dam.double_wall()],
        "A strutted box of sheet piles around a pier, and two tied lines of piles with soil between them.",
        "A single wall leans on the far side of the enclosure. A double wall stands by itself, so the "
        "enclosure can be any size.",
    )


def gravity_dams() -> Figure:
    return Figure(
        [_kinds_of_dam.braced(), _kinds_of_dam.cellular()],
        "Piles held by a timber crib full of stone, and a sheet pile cell full of sand. Both stand on rock.",
        "Two dams that rely on their weight, and so can stand on a bed that piles will hardly enter.",
    )


def cell_forms() -> Figure:
    return Figure(
        [_kinds_of_dam.circular_plan(), _kinds_of_dam.diaphragm_plan(), _kinds_of_dam.cloverleaf_plan()],
        "Plans of circular cells joined by small arcs, diaphragm cells with straight cross walls, and "
        "four-lobed cloverleaf cells.",
        "Cells in plan, with the river at the top. Each broken rectangle has the same area as its cells, and "
        "its width $B$ is the one used in design.",
    )


def failures() -> Figure:
    return Figure(
        [
            _failures.sliding(),
            _failures.overturning(),
            _failures.heel_slip(),
            _failures.cell_shear(),
            _failures.bursting(),
            _failures.bearing(),
        ],
        "A cell sliding, tipping, losing fill under its lifted outer piles, shearing down its middle, "
        "splitting low on its inner side, and sinking at its toe.",
        "Six failures, much exaggerated. The broken outline is where the cell stood. The heel is on the "
        "river side and the toe on the dry side.",
    )


def free_body() -> Figure:
    width, height, river, soil, berm, inner = 10, 11.5, 10, 3.6, 3.9, 1.8
    panel = Panel(390, 258, (-9.5, 18.5), (-4, 14))
    panel.box((-9.5, 0), (18.5, -0.8), styles.ROCK)
    panel.box((0, 0), (width, height), styles.SAND)
    panel.shape([(0, 0), (0, river), (width, 5), (width, 0)], styles.WET)
    panel.shape([(0, river), (-4.4, 0), (0, 0)], styles.WATER_PRESSURE)
    panel.shape([(0, soil), (-1.2, 0), (0, 0)], styles.ACTIVE)
    panel.shape([(width, berm), (width + 3, 0), (width, 0)], styles.PASSIVE)
    panel.shape([(width, inner), (width + 0.8, 0), (width, 0)], styles.WATER_PRESSURE)
    panel.water_level(-8.6, 0, river, -3)
    panel.line([(-7.2, soil), (-5.2, soil)], styles.THIN)
    panel.line([(width, berm), (16.6, berm)], styles.THIN)
    panel.line([(0, river), (width, 5)], SATURATION)
    panel.line([(0, height), (width, height)], styles.THIN)
    for x in (0, width):
        panel.line([(x, 0), (x, height)], PILE)
    panel.force((0, river / 3), 0, "$P_w$", length=42)
    panel.force((0, soil / 3), 0, "$P_a$", length=52)
    panel.force((width, berm / 3 + 0.2), 180, "", styles.GREEN, 34)
    panel.label((12.4, 2.1), "$P_p$", "right", styles.GREEN)
    panel.force((width, inner / 3), 180, "$P_w_prime$", styles.GREEN, 42)
    panel.force((5, 5.6), -90, "", styles.INK, 40, pull=True)
    panel.label((5, 4.2), "$W$", "right")
    panel.force((6.5, 0), 90, "$W$", styles.GREEN, 32)
    panel.arrow((4, -1.4), (0.8, -1.4), styles.GREEN, 2.2)
    panel.label((2.4, -1.6), "$f*W$", "below", styles.GREEN)
    panel.line([(5, 2.4), (5, 0)], styles.CENTRE_LINE)
    panel.dimension((5, 0.6), (6.5, 0.6), "$e$", "above")
    panel.dimension((0, 12.4), (width, 12.4), "$B$", "above")
    panel.dimension((5, 7.5), (5, height), "$z_s$", "right")
    panel.line([(7, 6.5), (9, 6.5), (9, 5.5)], styles.THIN)
    panel.label((8, 6.5), "$n$", "above", small=True)
    panel.label((8.85, 6), "1", "right", small=True)
    panel.label((2.5, 10.4), "$gamma$")
    panel.label((2.2, 4.5), "$gamma_prime$")
    panel.dimension((-8.4, 0), (-8.4, river), "$H_w$", "right")
    panel.dimension((-6.2, 0), (-6.2, soil), "$H_s$")
    panel.dimension((15.2, 0), (15.2, inner), "")
    panel.label((14.9, inner), "$H_i$", "above")
    panel.dimension((16.3, 0), (16.3, berm), "")
    panel.label((16.1, berm), "$H_b$", "above")
    panel.dimension((17.8, 0), (17.8, height), "$H$")
    return Figure(
        [panel],
        "A cell B wide and H high. Water and overburden push on its outer face, a berm and water on its "
        "inner face, and the saturation line falls across the fill.",
        "A unit length of the equivalent wall. Heights run up from the base, and $z_s$ down from the top to "
        "the saturation line at the centre.",
    )


def centre_plane() -> Figure:
    cell = Panel(300, 270, (-3, 13), (-5.6, 9), title="The couple on the base")
    for left in (0, 5.5):
        cell.box((left, 0.6), (left + 4.5, 8.6), styles.SAND._replace(stroke=styles.MUTED))
    for x in (0, 10):
        cell.line([(x, 0.6), (x, 8.6)], PILE)
    cell.force((0, 3.3), 0, "$P_d$", length=28)
    cell.arrow((4.1, 3), (4.1, 6.4), styles.PURPLE, 2.2)
    cell.arrow((5.9, 6.4), (5.9, 3), styles.PURPLE, 2.2)
    cell.label((4, 4.7), "$V$", "left", styles.PURPLE)
    cell.label((6, 4.7), "$V$", "right", styles.PURPLE)
    cell.shape([(0, -1.8), (0, 0), (5, -1.8)], styles.SHEAR)
    cell.shape([(10, -1.8), (10, -3.6), (5, -1.8)], styles.SHEAR)
    cell.arrow((5 / 3, -1.1), (5 / 3, -3.6), styles.BLUE, 2.2)
    cell.arrow((25 / 3, -2.5), (25 / 3, 0), styles.BLUE, 2.2)
    cell.label((5 / 3, -2.8), "$V$", "left", styles.BLUE)
    cell.label((25 / 3, -0.8), "$V$", "right", styles.BLUE)
    cell.label((0, -0.9), "less", "left", small=True)
    cell.label((10, -2.7), "more", "right", small=True)
    cell.dimension((5 / 3, -4.3), (25 / 3, -4.3), "$2*B/3$", "below")

    mohr = Panel(330, 270, (-0.6, 10), (-3.6, 4.6), title="Stress on the centre plane")
    friction = math.radians(30)
    centre, radius = 6, 6 * math.sin(friction)
    across, up = radius * math.sin(friction), radius * math.cos(friction)
    mohr.arrow((0, 0), (10, 0), weight=1)
    mohr.arrow((0, -3.2), (0, 4.4), weight=1)
    mohr.label((9.7, 0), "$sigma_prime$", "below")
    mohr.label((0, 4.1), "$tau$", "right")
    mohr.circle((centre, 0), radius, styles.Style(styles.BLUE, 1.8))
    mohr.line([(0, 0), (7.6, 7.6 * math.tan(friction))], styles.FAILURE)
    mohr.angle((0, 0), 0, 30, "$phi$", 40)
    mohr.line([(centre - across, up), (centre + across, -up)], styles.THIN)
    for sign, symbol in ((-1, "$sigma_h$"), (1, "$sigma_v$")):
        point = (centre + sign * across, -sign * up)
        mohr.line([point, (point[0], 0)], styles.DASHED)
        mohr.dot(point)
        mohr.label((point[0], 0), symbol, "above" if sign > 0 else "below")
    mohr.dot((centre, 0), hollow=True)
    mohr.label((centre - across - 0.1, up + 0.35), "vertical plane", "left", small=True)
    mohr.label((centre + across + 0.9, -up - 0.4), "horizontal plane", "below", small=True)
    return Figure(
        [cell, mohr],
        "The moment adds a triangle of base pressure under the inner half and takes one from the outer half. "
        "A Mohr circle touches the failure line at the point for the vertical plane.",
        "The moment relieves one half of the base and loads the other, and the difference crosses the centre "
        "plane as a shear $V$. When that plane fails, its point on the Mohr circle touches the envelope.",
    )


def hoop_tension() -> Figure:
    wall = Panel(320, 260, (-4.5, 9.5), (-0.4, 12.9), down=True, title="Pressure on the inner wall")
    wall.box((-4.5, 0), (0, 12), styles.SAND)
    wall.box((-4.5, 4), (0, 12), styles.WET)
    wall.box((-4.5, 12), (9.5, 12.8), styles.ROCK)
    wall.water_level(-4.5, 0, 4, -1.2)
    wall.shape([(0, 0), (1.2, 4), (4.6, 9), (0, 12)], styles.ACTIVE)
    wall.line([(4.6, 9), (6.64, 12)], styles.DASHED)
    wall.line([(0, 0), (0, 12.3)], PILE)
    wall.dimension((-2.8, 0), (-2.8, 4), "$z_s$")
    wall.dimension((8.4, 0), (8.4, 9), "$3*H/4$")
    wall.dimension((8.4, 9), (8.4, 12), "$H/4$")
    wall.dot((4.6, 9), radius=2.5)
    wall.label((4.7, 8.6), "$p_max$", "right")
    wall.label((1.6, 8.4), "$P_t$", colour=styles.RED)
    name(wall, (0.7, 2.4), (2, 1.6), "fill alone", "right")
    name(wall, (2.2, 5.5), (3, 3.4), "fill and water", "right")

    ring = Panel(280, 260, (-1.3, 1.3), (-0.75, 1.2), title="Half a ring, in plan")
    ring.line(arc((0, 0), 1, 0, 180), PILE)
    for n, (inside, outside) in enumerate(
        zip(arc((0, 0), 0.74, 0, 180), arc((0, 0), 0.98, 0, 180), strict=True)
    ):
        if n % 2:
            ring.arrow(inside, outside, styles.RED, 1.2)
        else:
            ring.dot((outside[0] / 0.98, outside[1] / 0.98), hollow=True, radius=3)
    for x in (-1, 1):
        ring.force((x, -0.04), -90, "$T$", styles.GREEN, pull=True)
    ring.line([(-1, 0), (1, 0)], styles.CENTRE_LINE)
    ring.line([(0, 0), (0.5, 0.5)], styles.THIN)
    ring.angle((0, 0), 0, 45, "$theta$", 26)
    ring.label((-0.2, 0.6), "$p$", colour=styles.RED)
    ring.dimension((-0.94, -0.16), (0, -0.16), "$r$", "below")
    name(ring, (0.5, 0.866), (0.75, 1.1), "interlock", "right")
    return Figure(
        [wall, ring],
        "The pressure on the piles grows to three quarters of the depth and falls to zero at the base. Half "
        "a ring under that pressure is held by two tensions.",
        "The TVA diagram, whose area is $P_t$. The broken line is the pressure if the base gave no help. The "
        "ring carries the pressure in pure tension.",
    )
