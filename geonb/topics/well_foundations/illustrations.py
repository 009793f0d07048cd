"""The chapter's drawings."""

import math

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel, Point
from geonb.topics.well_foundations import _sketch as sketch

_B, _D = 5.0, 10.0
_O = (0.0, sketch.PIVOT * _D)


def _buried(title: str, bottom: float = 12.6, width: float = 330, height: float = 330) -> Panel:
    reach = (bottom + 3) * (width - 20) / (height - 36) / 2
    panel = Panel(width, height, (-reach, reach), (-3, bottom), down=True, title=title)
    panel.box((-reach, 0), (reach, bottom), styles.SAND)
    panel.line([(-reach, 0), (reach, 0)])
    return panel


def _well(panel: Panel) -> None:
    panel.box((-_B / 2, -1), (_B / 2, _D), styles.CONCRETE)


def _turned(panel: Panel, centre: Point, degrees: float) -> None:
    """The outline of the well after a clockwise turn."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    corners = [
        (x - centre[0], z - centre[1]) for x, z in ((-_B / 2, -1), (_B / 2, -1), (_B / 2, _D), (-_B / 2, _D))
    ]
    outline = [(centre[0] + x * cos - z * sin, centre[1] + x * sin + z * cos) for x, z in corners]
    panel.shape(outline, styles.FAILURE._replace(width=1.3))


def bridge_pier() -> Figure:
    panel = Panel(390, 400, (-15, 15), (-18.5, 13), down=True)
    panel.box((-15, -10), (15, 0), styles.WATER)
    bed = [(-15, -4), (-11, -4), (-6, 0), (6, 0), (11, -4), (15, -4)]
    panel.shape([*bed, (15, 13), (-15, 13)], styles.SAND)
    panel.line(bed)
    panel.line([(-11, -4), (11, -4)], styles.DASHED)
    panel.water_level(-15, 15, -10, 6)
    panel.box((-2, -6), (2, 9), styles.DENSE_SAND)
    panel.shape([(-2, 8.5), (2, 8.5), (3, 11), (0, 11.7), (-3, 11)], styles.CONCRETE._replace(fill="#eceef0"))
    for side in (-1, 1):
        panel.shape([(3 * side, -6), (2 * side, -6), (2 * side, 9), (3 * side, 11)], styles.CONCRETE)
    panel.box((-3.2, -7.2), (3.2, -6), styles.CONCRETE)
    panel.shape([(-1.3, -7.2), (-1, -13), (1, -13), (1.3, -7.2)], styles.CONCRETE)
    panel.box((-4, -14.2), (4, -13), styles.CONCRETE)
    panel.force((0, -14.2), -90, "dead and live load", length=30)
    panel.force((-4, -13.6), 0, "wind, braking", length=32)
    panel.force((-1.2, -8.6), 0, "current", length=50)
    panel.force((-3, -5.1), 0, "earthquake", length=36)
    for target, at, name in (
        ((2.8, -6.6), (6, -7.2), "well cap"),
        ((-2.5, 3), (-6, 3), "steining"),
        ((-1, 6), (-6, 6), "sand fill"),
        ((-1, 10.2), (-6, 10.2), "bottom plug"),
        ((0.6, -11.6), (4, -11.9), "pier"),
    ):
        panel.callout(target, at, name, "right" if at[0] > 0 else "left")
    panel.label((15, -10.9), "flood level", "left", styles.BLUE)
    panel.label((15, -4.9), "normal bed", "left")
    panel.line([(6, 0), (15, 0)], styles.THIN)
    panel.label((15, 0.9), "scour level", "left")
    panel.dimension((5, 0), (5, 11), "grip length $D$", "right")
    return Figure(
        [panel],
        "A bridge pier on a well in a flooded river. The bed is scoured round the well, and the grip length "
        "runs from the bottom of the scour hole to the base.",
        "A well under a bridge pier. Only the sand below the deepest scour can be counted on.",
    )


def mechanism() -> Figure:
    motion = _buried("How it moves")
    _well(motion)
    sketch.draw_arc(motion, _B, _D, arrows=False)
    _turned(motion, _O, 7)
    sketch.draw_pivot(motion, _O[1])
    motion.force((0, -1), -90, length=34)
    motion.label((0, -2.6), "$W$", "right", styles.RED)
    motion.force((-_B / 2, -0.2), 0, length=44)
    motion.label((-4.6, -0.4), "$H$", "above", styles.RED)
    motion.moment((0, 1.3), True, radius=17)
    motion.label((0, 1.6), "$M_0$", colour=styles.RED)
    motion.dimension((5.4, 0), (5.4, _O[1]), "$0.8*D$", "right")
    motion.dimension((5.4, _O[1]), (5.4, _D), "$0.2*D$", "right")
    motion.dimension((-5.4, 0), (-5.4, _D), "$D$")
    motion.dimension((-_B / 2, 4.6), (_B / 2, 4.6), "$B$", "above")

    forces = _buried("What resists")
    _well(forces)
    sketch.draw_arc(forces, _B, _D)
    sketch.draw_side_pressure(forces, _B, _D, 84)
    sketch.draw_side_friction(forces, _B, _D)
    sketch.draw_pivot(forces, _O[1])
    forces.label((3.7, 1.9), "side\npressure, $M_s$", "right", styles.GREEN)
    forces.label((2.1, 4.4), "side\nfriction, $M_f$", "left", styles.PURPLE)
    forces.label((2, 11.6), "base friction, $M_b$", "right", styles.AMBER)
    return Figure(
        [motion, forces],
        "The well turns about O, near its base. Sand presses on the front face above O and on the back face "
        "below it, rubs on both, and shears along an arc under the base.",
        "The well at collapse. The top goes forward and the base kicks back. Every reaction turns against "
        "the load about O.",
    )


def base_arc() -> Figure:
    width, depth = 8.0, 14.0
    pivot = (0.0, sketch.PIVOT * depth)
    half_angle = math.degrees(math.atan2(width / 2, depth - pivot[1]))
    whole = Panel(360, 290, (-5.6, 6.2), (8.9, 17.3), down=True, title="The rupture arc")
    whole.box((-5.6, 9.2), (6.2, 17.3), styles.SAND)
    whole.box((-4, 9.2), (4, depth), styles.CONCRETE._replace(fill="#eceef0"))
    sketch.draw_arc(whole, width, depth)
    whole.line([(0, 9), (0, 16.05)], styles.CENTRE_LINE)
    whole.line([(-4, depth), pivot, (4, depth)])
    whole.angle(pivot, -90 - half_angle, -90, "$theta$", 30)
    whole.label((-2.2, 12.4), "$R$", "left")
    first, last = (sketch.on_arc(width, depth, share) for share in (0.5, 0.68))
    whole.shape([pivot, first, last], styles.HIGHLIGHT._replace(width=0.7))
    whole.line([first, last], styles.HEAVY._replace(width=4))
    whole.angle(pivot, -90, -90 + 0.5 * half_angle, "$t$", 46)
    whole.dimension((4.5, pivot[1]), (4.5, depth), "$n*D$", "right")
    whole.line([pivot, (4.5, pivot[1])], styles.THIN)
    whole.dimension((-4, 9.9), (4, 9.9), "")
    whole.label((-2, 9.9), "$B$", "below")
    whole.dot(pivot)
    whole.label((0.1, 10.8), "O", "right", bold=True)

    part = Panel(300, 290, (-3.4, 3.6), (-2.4, 4.2), title="One element")
    cos, sin = math.cos(math.radians(32)), math.sin(math.radians(32))
    low, high = (-2.2 * cos, -2.2 * sin), (2.2 * cos, 2.2 * sin)
    part.shape([low, high, (high[0], low[1])], styles.SAND)
    part.line([low, (high[0], low[1]), high], styles.THIN)
    part.line([low, high], styles.HEAVY._replace(width=4))
    part.angle(low, 0, 32, "$t$", 38)
    part.label((high[0], high[1] + 0.2), "$R*dt$", "right")
    part.dimension((low[0], -1.55), (high[0], -1.55), "$R*dt*cos(t)$", "below")
    load = 3.3
    normal = (-load * cos * sin, load * cos * cos)
    part.arrow((0, load), (0, 0.08), styles.RED, 2.2)
    part.label((0, load), "$dW$", "right", styles.RED)
    part.arrow(normal, (-0.05, 0.08), styles.BLUE, 2.2)
    part.line([normal, (0, load)], styles.DASHED)
    part.label((-0.95, 1.2), "$dW*cos(t)$", "left", styles.BLUE)
    part.angle((0, 0), 90, 122, "$t$", 44)
    return Figure(
        [whole, part],
        "An arc of radius R and half-angle theta, centred on O, joins the edges of the base. An element at "
        "angle t from the vertical takes the load on its plan width, and the normal part of that load "
        "presses on it.",
        "The sand inside the arc turns with the well. The cosine enters twice: once in the plan width of an "
        "element, and once in the part of its load that is normal to it.",
    )


def net_pressure() -> Figure:
    def frame(title: str) -> Panel:
        return Panel(340, 330, (-1.45, 1.45), (-0.03, 1.1), down=True, to_scale=False, title=title)

    peak, pivot = (sketch.PEAK, sketch.PEAK), (0, sketch.PIVOT)
    built = frame("Two straight lines")
    built.shape([(0, 0), peak, (-1, 1), (0, 1)], sketch.SIDE)
    built.line([(-1, 1), (0, 0), (1, 1), (-1, 1)], styles.DASHED)
    built.line([(0, 0), (0, 1)], styles.HEAVY)
    built.label((1, 1), "$k*D$", "below")
    built.label((-1, 1), "$-k*D$", "below")
    built.label((0.36, 0.3), "limit, $k*z$", "right")
    built.label((-0.36, 0.3), "limit, $-k*z$", "left")
    built.line([peak, (1.15, peak[1])], styles.THIN)
    built.dimension((1.15, peak[1]), (1.15, 1), "$D_1$", "right")
    built.line([pivot, (-1.12, pivot[1])], styles.THIN)
    built.dimension((-1.12, pivot[1]), (-1.12, 1), "$n*D$")

    split = frame("Three triangles")
    triangles: tuple[tuple[list[Point], Point, str], ...] = (
        ([(0, 0), peak, (0, peak[1])], (0.2, 0.47), "#d8ecdd"),
        ([(0, peak[1]), peak, pivot], (0.17, 0.712), "#f1f8f3"),
        ([pivot, (-1, 1), (0, 1)], (-0.28, 0.935), "#d8ecdd"),
    )
    for n, (corners, middle, fill) in enumerate(triangles, 1):
        split.shape(corners, styles.Style(styles.GREEN, 1.4, fill))
        split.label(middle, str(n), bold=True)
    split.line([(0, 0), (0, 1)], styles.HEAVY)
    for top, bottom, name in (
        (0, peak[1], "$2*D/3$"),
        (peak[1], pivot[1], "$2*D/15$"),
        (pivot[1], 1, "$D/5$"),
    ):
        split.dimension((1.06, top), (1.06, bottom), name, "right")
    split.label((0.6, 0.56), "$2*k*D/3$", "right", styles.GREEN, small=True)
    split.label((-1, 1), "$-k*D$", "below", styles.GREEN, small=True)
    for panel in (built, split):
        panel.dot(pivot)
        panel.label((-0.04, 0.76), "O", "left", bold=True)
    return Figure(
        [built, split],
        "The net pressure follows the limit kz down to a peak, then a straight line through zero at O to "
        "minus kD at the base. It divides into three triangles.",
        "The net pressure on the sides. It can never leave the broken triangle. It touches that limit all "
        "the way down to the peak, and again at the base.",
    )


def friction_couple() -> Figure:
    panel = _buried("", 11.6, 360, 300)
    _well(panel)
    panel.line([(0, -1.8), (0, 11)], styles.CENTRE_LINE)
    sketch.draw_pivot(panel, _O[1])
    for side, depth, n, length in ((1, 4.9, 1, 84), (-1, 9.3, 2, 56)):
        point, towards = (side * _B / 2, depth), 180 if side > 0 else 0
        panel.force(point, towards - 22, f"$P_{n}$", styles.GREEN, length)
        panel.line([point, panel.nudged(point, side * length)], styles.THIN)
        panel.angle(point, towards - 202, towards - 180, "$delta$", 0.66 * length)
        inside = panel.nudged(point, -7 * side)
        panel.arrow(inside, panel.nudged(inside, up=side * 0.5 * length), styles.PURPLE, 2.2)
    panel.label((2.6, 2.8), "$P_1*sin(delta)$", "right", styles.PURPLE)
    panel.label((-2.6, 10.6), "$P_2*sin(delta)$", "left", styles.PURPLE)
    panel.dimension((0, 1), (_B / 2, 1), "$B/2$", "above")
    panel.dimension((-_B / 2, 1), (0, 1), "$B/2$", "above")
    panel.moment((0, -1.2), True, radius=20)
    return Figure(
        [panel],
        "The thrust on the front face leans upward and that on the back face leans downward. Their vertical "
        "parts act half the width from the axis, and both oppose the turn.",
        "The front face sinks and the back face rises, so friction acts up on one and down on the other.",
    )


def elastic_pressures() -> Figure:
    motion = _buried("Movement and stiffness", 13)
    _well(motion)
    _turned(motion, (0, _D), 7)
    sketch.draw_pivot(motion, _D)
    motion.shape([(-3.6, 0), (-3.6, _D), (-7, _D)], styles.SHEAR._replace(width=1.2))
    motion.label((-5.6, _D), "$m*K_v$", "below", styles.BLUE)
    motion.label((-4.6, 2.4), "$K_h$", "left", styles.BLUE)
    motion.label((3.5, 3), "$omega*(D - z)$", "right", styles.RED)
    motion.label((0.4, 11), "$K_v$", "below", styles.BLUE)
    motion.dimension((0, 0), (0, 3), "$z$")
    motion.arrow((0, 3), (0.9, 3), styles.RED)

    forces = _buried("Reactions", 13)
    _well(forces)
    forces.shape([(_B / 2 + 9 * t * (1 - t), t * _D) for t in spaced(0, 1, 20)], sketch.SIDE)
    forces.force((_B / 2, _D / 2), 180, "$P$", styles.GREEN, 64)
    forces.shape([(-_B / 2, _D), (-_B / 2, 10.9), (_B / 2, 12.4), (_B / 2, _D)], sketch.BASE)
    forces.label((-_B / 2, 10.9), "$q_min$", "left")
    forces.label((_B / 2, 12.3), "$q_max$", "right")
    forces.arrow((2.1, 6.2), (2.1, 3.8), styles.PURPLE, 2)
    forces.label((2, 5), "$mu_prime*P$", "left", styles.PURPLE)
    forces.arrow((-1.4, 9.6), (1.4, 9.6), styles.AMBER, 2)
    forces.label((0, 9.4), "$P - H$", "above", styles.AMBER)
    forces.force((0, -1), -90, length=34)
    forces.label((0, -2.6), "$W$", "right", styles.RED)
    forces.force((-_B / 2, -0.2), 0, length=44)
    forces.label((-4.6, -0.4), "$H$", "above", styles.RED)
    forces.moment((0, 1.3), True, radius=17)
    forces.label((0, 1.6), "$M_0$", colour=styles.RED)
    return Figure(
        [motion, forces],
        "The well turns about the centre of its base. Movement falls with depth as stiffness grows, so the "
        "side pressure is a parabola. The base pressure is a trapezium.",
        "The well in service. At the top the sand has no stiffness, and at the bottom the well has no "
        "movement, so the side pressure peaks halfway down.",
    )
