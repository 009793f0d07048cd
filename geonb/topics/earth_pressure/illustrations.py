"""The chapter's drawings."""

import math

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Margins, Panel, Point
from geonb.topics.earth_pressure._wedge import Wedge
from geonb.topics.earth_pressure.drawings import wedge_section


def _polar(radius: float, angle: float) -> Point:
    return radius * math.cos(math.radians(angle)), radius * math.sin(math.radians(angle))


def three_states() -> Figure:
    active, rest, passive = (
        Panel(215, 190, (-2.2, 5), (-1, 4.3), title=title)
        for title in ("Active: a retaining wall", "At rest: a basement", "Passive: a thrust block")
    )
    for panel in (active, rest, passive):
        panel.shape([(-2.2, -0.6), (-2.2, 0), (0, 0), (0, 3.5), (5, 3.5), (5, -0.6)], styles.SAND)
    active.shape([(0, 0), (-0.4, 3.5), (0.1, 3.5)], styles.SAND)
    passive.shape([(0, 3.4), (0, 3.8), (4.3, 3.8), (5, 3.4)], styles.SAND)
    active.shape([(-0.4, 3.2), (1.83, 3.2), (2, 3.5), (2, 3.6), (-0.4, 3.6)], styles.PAPER)
    active.shape([(0, 0), (-0.35, 3.2), (1.83, 3.2)], styles.HIGHLIGHT._replace(stroke="none"))
    active.line([(-0.35, 3.2), (1.83, 3.2), (2, 3.5), (5, 3.5)])
    rest.line([(0, 3.5), (5, 3.5)])
    passive.line([(0, 3.8), (4.3, 3.8), (4.85, 3.5), (5, 3.5)])
    active.line([(0, 0), (2, 3.5)], styles.FAILURE)
    active.shape([(0, 0), (-0.38, 3.5), (-0.9, 3.45), (-1.4, 0)], styles.CONCRETE)
    active.force((-0.95, 2.9), 180, length=28, pull=True)
    active.label((3.3, 1.5), "wedge\nslides down", small=True)
    for corner, opposite in (((-0.4, 0), (0, 3.5)), ((-2.2, 3.2), (-0.4, 3.5)), ((-2.2, 0), (-0.4, 0.3))):
        rest.box(corner, opposite, styles.CONCRETE)
    rest.label((-1.3, 1.75), "slabs\nprop it", small=True)
    rest.label((2.5, 1.5), "no strain", small=True)
    passive.shape([(0, 0), (0, 3.8), (4.3, 3.8), (4.85, 3.5)], styles.HIGHLIGHT._replace(stroke="none"))
    passive.line([(0, 0), (4.85, 3.5)], styles.FAILURE)
    passive.box((-0.8, 0), (0, 3.8), styles.CONCRETE)
    passive.force((-0.8, 1.6), 0, length=32)
    passive.label((1.5, 2.7), "wedge\nheaves", small=True)
    return Figure(
        [active, rest, passive],
        "Three walls: one tilts away from the soil, one is propped, and one is pushed into the soil.",
        "The same soil presses lightly, moderately or very hard, according to how the wall moves.",
    )


def pressure_and_movement() -> Figure:
    active, rest, passive = 1 / 3, 0.5, 3.0
    panel = Panel(360, 240, (-3.2, 8), (0, 3.3), to_scale=False, margins=Margins(10, 22, 10, 40))
    panel.arrow((0, 0), (0, 3.4), weight=1)
    panel.label((0, 3.4), "$K = sigma_h_prime/sigma_v_prime$", "right")
    panel.line([(-3.2, 0), (8, 0)])
    away = [(x, active + (rest - active) * math.exp(3 * x)) for x in spaced(-3, 0, 30)]
    into = [(x, passive - (passive - rest) * math.exp(-0.6 * x)) for x in spaced(0, 8, 40)]
    panel.line(away + into, styles.SERIES[0])
    for point, text in (((-1.2, active), "$K_a$"), ((7.4, passive - 0.03), "$K_p$")):
        panel.dot(point)
        panel.label(panel.nudged(point, up=3), text, "above")
    panel.dot((0, rest))
    panel.label(panel.nudged((0, rest), 4, -3), "$K_0$", "right")
    panel.label((-1.6, 0), "← away from\nthe soil", "below", small=True)
    panel.label((4, 0), "wall movement into the soil →", "below", small=True)
    return Figure(
        [panel],
        "The coefficient falls quickly to its active value as the wall moves away, and climbs slowly to a "
        "far larger passive value as it moves in.",
        "Pressure against wall movement (a sketch). The active limit is near; the passive limit is far away.",
    )


def stresses_behind_a_wall() -> Figure:
    panel = Panel(350, 250, (-2.6, 7), (-0.3, 5.6), down=True)
    panel.box((0, 0), (7, 5), styles.SAND)
    panel.box((-0.4, 0), (0, 5), styles.CONCRETE)
    panel.line([(0, 0), (7, 0)])
    panel.dimension((-1.7, 0), (-1.7, 5), "$H$")
    panel.shape([(0, 0), (2, 5), (0, 5)], styles.ACTIVE)
    panel.force((0, 10 / 3), 180, "$P$", length=52)
    panel.dimension((-0.8, 10 / 3), (-0.8, 5), "$z_bar$")
    panel.label((1.2, 5), "$K*gamma*H$", "below")
    panel.box((4.2, 2.2), (5, 3), styles.PAPER._replace(stroke=styles.INK))
    panel.force((4.6, 2.2), -90, "$sigma_v_prime = gamma*z$", styles.INK, 30)
    panel.force((4.6, 3), 90, "", styles.INK, 30)
    panel.force((5, 2.6), 180, "$sigma_h_prime$", styles.INK, 24)
    panel.force((4.2, 2.6), 0, "", styles.INK, 24)
    panel.dimension((2.9, 0), (2.9, 2.6), "$z$")
    return Figure(
        [panel],
        "A soil element at depth z behind a wall of height H, and the triangle of pressure on the wall.",
        "An element of soil, and the pressure that a column of such elements puts on a smooth wall.",
    )


def mohr_circles() -> Figure:
    friction, cohesion, vertical = 25.0, 0.55, 4.0
    sine, apex = math.sin(math.radians(friction)), -cohesion / math.tan(math.radians(friction))
    ratio = (1 - sine) / (1 + sine)
    active, passive = apex + ratio * (vertical - apex), apex + (vertical - apex) / ratio

    def frame(right: float, top: float, title: str) -> Panel:
        panel = Panel(330, 225, (apex - 0.2, right), (-0.2 * top, top), title=title)
        panel.line([(apex, 0), (right, 0)])
        panel.line([(0, 0), (0, top)])
        panel.label((right, 0), "$sigma_prime$", "above")
        panel.label((0, 0.95 * top), "$tau$", "left")
        end = min(right, apex + top / math.tan(math.radians(friction)))
        panel.line([(apex, 0), (end, (end - apex) * math.tan(math.radians(friction)))], styles.FAILURE)
        return panel

    def half_circle(panel: Panel, other: float, style: styles.Style) -> None:
        arc = (_polar(abs(vertical - other) / 2, angle) for angle in spaced(0, 180, 48))
        panel.line([((vertical + other) / 2 + x, y) for x, y in arc], style)

    one = frame(4.5, 2.7, "The active circle")
    half_circle(one, active, styles.SERIES[0])
    centre, (x, y) = (vertical + active) / 2, _polar((vertical - active) / 2, 90 + friction)
    one.line([(centre, 0), (centre + x, y)])
    one.label((centre + x / 2, y / 2), "radius", "right", small=True)
    one.dot((centre + x, y))
    one.angle((apex, 0), 0, friction, "$phi$", 34)
    one.label((0, cohesion + 0.15), "$c$", "left")
    one.label((3.1, 2.3), "$tau = c + sigma_prime*tan(phi)$", "left", styles.RED)
    for stress, text in ((active, "$sigma_a$"), (centre, "centre"), (vertical, "$sigma_v_prime$")):
        one.dot((stress, 0), radius=2.5)
        one.label((stress, 0), text, "below")

    three = frame(12.3, 6.4, "All three states")
    states = ((active, "$sigma_a$"), (2.3, "$sigma_0$"), (passive, "$sigma_p$"))
    for (stress, text), style in zip(
        states, (styles.SERIES[0], styles.DASHED, styles.SERIES[3]), strict=True
    ):
        half_circle(three, stress, style)
        three.label((stress, 0), text, "below")
    three.label((vertical, 0), "$sigma_v_prime$", "below")
    three.label((7.7, 1.6), "passive", colour=styles.PURPLE)
    three.callout((1.9, 1.4), (1.9, 3.6), "active", "above")
    return Figure(
        [one, three],
        "Mohr circles. The active and passive circles share the vertical stress and touch the strength "
        "line; the at-rest circle stays clear of it.",
        "The vertical stress is fixed by the weight of soil. The horizontal stress can fall or rise only "
        "until the circle touches the strength line.",
    )


def two_layers() -> Figure:
    panels = []
    for title, lower in (("$K_2 = K_1$", 0.6), ("$K_2 > K_1$", 0.85), ("$K_2 < K_1$", 0.36)):
        panel = Panel(190, 200, (-1.1, 4.3), (0, 5.2), down=True, title=title)
        panel.shape([(0, 0), (1.5, 2.5), (2.5 * lower, 2.5), (5 * lower, 5), (0, 5)], styles.ACTIVE)
        panel.line([(0, 0), (0, 5)], styles.HEAVY)
        panel.line([(-1, 2.5), (4.3, 2.5)], styles.DASHED)
        panel.label((-0.1, 1.25), "$K_1$", "left")
        panel.label((-0.1, 3.75), "$K_2$", "left")
        panel.label((1.4, 2), "$K_1*gamma_1*h_1$", "right", small=True)
        panel.label((2.95 * lower, 2.95), "$K_2*gamma_1*h_1$", "right", small=True)
        panels.append(panel)
    return Figure(
        panels,
        "Three two-layer pressure diagrams: continuous, stepping up, and stepping down at the boundary.",
        "At a boundary the diagram runs on, steps up into a weaker soil, or steps down into a stronger one.",
    )


def tension_crack() -> Figure:
    before, after = (
        Panel(290, 230, (-3.6, 4.6), (-0.7, 5.8), down=True, title=title)
        for title in ("Before cracking", "After cracking")
    )
    before.shape([(0, 0), (-1.5, 0), (0, 1.8)], styles.PASSIVE)
    before.label((-0.9, 0), "$-2*c*sqrt(K_a)$", "above")
    before.label((-0.7, 1.1), "tension", "left", small=True)
    after.line([(0, 0), (-1.5, 0), (0, 1.8)], styles.DASHED)
    after.dimension((-0.5, 5 - 3.2 / 3), (-0.5, 5), "$(H - z_c)/3$")
    for panel in (before, after):
        panel.shape([(0, 1.8), (8 / 3, 5), (0, 5)], styles.ACTIVE)
        panel.line([(0, 0), (0, 5)], styles.HEAVY)
        panel.dimension((0.6, 0), (0.6, 1.8), "$z_c$", "right")
        panel.label((2.2, 5), "$K_a*gamma*H - 2*c*sqrt(K_a)$", "below")
    after.force((0, 5 - 3.2 / 3), 180, "$P$", length=72)
    before.dimension((-3, 0), (-3, 5), "$H$")
    return Figure(
        [before, after],
        "Active pressure in a cohesive soil is negative down to the crack depth. After cracking, only the "
        "positive triangle below it is left.",
        "Cohesion shifts the whole diagram sideways. Once the soil cracks, the tension is lost.",
    )


def coulomb_wedge() -> Figure:
    wedge, plane = Wedge(friction=32, inclination=20, slope=12, batter=12), 57.0
    section = wedge_section(wedge, plane, rough=True, values=False)
    outcrop, lean = wedge.outcrop(plane), wedge.batter + wedge.inclination
    section.force(((wedge.crest[0] + outcrop[0]) / 3, 0.86), -90, "$W$", styles.INK, pull=True)
    on_plane, on_wall = (0.48 * outcrop[0], 0.48 * outcrop[1]), (wedge.crest[0] / 3, 1 / 3)
    for point, normal, turn, force, angle in (
        (on_plane, plane - 90, -wedge.friction, "$R$", "$phi$"),
        (on_wall, 180 + wedge.batter, wedge.inclination, "$P$", "$delta$"),
    ):
        section.line([point, section.nudged(point, *_polar(64, normal))], styles.DASHED)
        section.force(point, 180 + normal + turn, force, length=62)
        section.angle(point, normal, normal + turn, "", 40)
        section.label(section.nudged(point, *_polar(50, normal + turn / 2)), angle, fixed=True)

    reaction = plane - wedge.friction
    thrust = _polar(math.sin(math.radians(reaction)) / math.cos(math.radians(reaction - lean)), lean)
    triangle = Panel(200, 300, (-0.25, 0.6), (-0.1, 1.1), title="Force triangle")
    triangle.arrow((0, 1), (0, 0), weight=2.2)
    triangle.arrow((0, 0), thrust, styles.RED, 2.2)
    triangle.arrow(thrust, (0, 1), styles.RED, 2.2)
    triangle.label((0, 0.5), "$W$", "left")
    triangle.label((0.6 * thrust[0], 0.4 * thrust[1]), "$P$", "below", styles.RED)
    triangle.label((0.6 * thrust[0], 0.58), "$R$", "right", styles.RED)
    triangle.angle((0, 1), -90, reaction - 90, "", 55)
    triangle.callout(triangle.nudged((0, 1), 11, -50), (0.2, 0.9), "$alpha - phi$")
    return Figure(
        [section, triangle],
        "A wedge of soil between a battered wall and a plane, held by its weight, the wall's thrust and the "
        "reaction on the plane; the three forces close a triangle.",
        "Coulomb's active wedge, with the forces that act on it. The angles $beta$, $delta$ and $theta$ are "
        "positive as drawn.",
    )
