"""The chapter's drawings."""

from geonb.core.kinds import RATIO
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart
from geonb.drawing.panel import Figure, Panel
from geonb.topics.machine_foundations import _symbols as symbols
from geonb.topics.machine_foundations._oscillator import magnification


def foundation_types() -> Figure:
    block, box, wall, frame = panels = [
        Panel(175, 165, (-4, 4), (-1.6, 5), title=title) for title in ("Block", "Box", "Wall", "Frame")
    ]
    for panel in panels:
        symbols.support(panel, -4, 4, styles.SAND, 30)
    block.shape(
        [(-3, -1), (3, -1), (3, 0.2), (1.8, 0.2), (1.8, 1.8), (-1.8, 1.8), (-1.8, 0.2), (-3, 0.2)],
        styles.CONCRETE,
    )
    box.box((-2.8, -1), (2.8, 2), styles.CONCRETE)
    box.box((-2, -0.3), (2, 1.3), styles.CONCRETE._replace(fill="#fff"))
    for panel, places, half in ((wall, (-1.9, 1.9), 0.5), (frame, (-2.5, 0, 2.5), 0.2)):
        panel.box((-3.2, -1), (3.2, -0.2), styles.CONCRETE)
        for x in places:
            panel.box((x - half, -0.2), (x + half, 2.8), styles.CONCRETE)
        panel.box((-2.8, 2.8), (2.8, 3.4), styles.CONCRETE)
    for panel, level in zip(panels, (1.8, 2, 3.4, 3.4), strict=True):
        symbols.machine(panel, 0, level)
    return Figure(
        panels,
        "A machine on a solid pedestal and footing, on a hollow box, on a slab over two walls, and on a deck "
        "over columns.",
        "Four kinds of machine foundation, in section.",
    )


def model() -> Figure:
    real, ideal, free = (
        Panel(220, 230, (-100, 100), (-40, 154), title=title)
        for title in ("The foundation", "The model", "Forces on the mass")
    )
    symbols.support(real, -100, 100, styles.SAND, 40)
    real.box((-55, -10), (55, 50), styles.CONCRETE)
    symbols.machine(real, 0, 50)
    real.force((0, 74), -90, "$F_0*sin(omega*t)$", length=30)
    symbols.support(ideal, -75, 75)
    symbols.spring(ideal, -25, 0, 60)
    symbols.dashpot(ideal, 25, 0, 60)
    ideal.label((-35, 30), "$k$", "left")
    ideal.label((36, 30), "$c$", "right")
    for panel in (ideal, free):
        panel.box((-55, 60), (55, 100), styles.CONCRETE)
        panel.label((0, 80), "$m$")
        panel.force((0, 100), -90, "$F_0*sin(omega*t)$", length=30)
    ideal.line([(60, 80), (84, 80)], styles.THIN)
    ideal.force((74, 80), -90, "$z$", styles.INK, 28, pull=True)
    free.force((-30, 60), 90, "spring\n$k*z$", styles.BLUE)
    free.force((30, 60), 90, "dashpot\n$c$·d$z$/d$t$", styles.GREEN)
    return Figure(
        [real, ideal, free],
        "A block on soil is modelled as a mass on a spring and a dashpot. The machine's force acts down on "
        "the mass, and the spring and dashpot forces act up.",
        "The model. We measure $z$ downward from the position of rest, so the weight is already balanced and "
        "does not appear.",
    )


def force_polygon() -> Figure:
    panel = Panel(340, 230, (-1.6, 7.4), (-1, 4))
    panel.arrow((0, 0), (6, 0), styles.BLUE, 2.2)
    panel.arrow((6, 0), (6, 3), styles.GREEN, 2.2)
    panel.arrow((6, 3), (2.2, 3), styles.PURPLE, 2.2)
    panel.arrow((0, 0), (2.2, 3), styles.RED, 2.2)
    panel.line([(0, 0), (6, 3)], styles.DASHED)
    panel.angle((0, 0), 0, 53.7, "", 34)
    panel.label((1, 0.85), "$psi$")
    panel.label((3, -0.1), "spring, $k*Z$", "below", styles.BLUE)
    panel.label((6, 1.5), "dashpot\n$c*omega*Z$", "right", styles.GREEN)
    panel.label((4.1, 3.1), "inertia, $m*omega**2*Z$", "above", styles.PURPLE)
    panel.label((1, 1.7), "$F_0$", "left", styles.RED)
    panel.label((3.7, 1.4), "$F_T$", "right")
    return Figure(
        [panel],
        "The spring, dashpot and inertia forces, laid end to end at right angles, add up to the applied "
        "force. The first two alone add up to the transmitted force.",
        "The peak forces as arrows, a quarter of a cycle apart. Inertia opposes the spring. When the two "
        "cancel, only the dashpot is left to resist $F_0$.",
    )


def block_test() -> Figure:
    rig = Panel(330, 240, (-155, 155), (-50, 154), title="The test")
    symbols.support(rig, -155, 155, styles.SAND, 48)
    rig.box((-80, 0), (80, 70), styles.CONCRETE)
    rig.box((-42, 70), (42, 112), styles.STEEL)
    for side in (-1, 1):
        rig.circle((20 * side, 91), 15, styles.PAPER)
        rig.line([(20 * side, 91), (27 * side, 98)])
        rig.dot((27 * side, 98), styles.RED)
    rig.force((0, 112), 90, length=30, pull=True)
    rig.label((2, 132), "vertical force only", "right", styles.RED)
    rig.box((58, 70), (70, 82), styles.STEEL)
    rig.callout((66, 78), (90, 92), "pick-up")
    rig.callout((-40, 100), (-66, 112), "oscillator", "left")
    rig.label((0, 35), "concrete block")
    rig.label((0, -24), "soil at founding level")
    record = Chart(
        300,
        240,
        Axis("Speed over natural frequency", RATIO, 0, 2.5),
        Axis("Amplitude, relative", RATIO, 0, 5),
    )
    record.curve([(r, r**2 * magnification(r, 0.12)) for r in spaced(0, 2.5, 100)])
    record.upright(1)
    record.mark((1.015, 1.015**2 * magnification(1.015, 0.12)), "resonance")
    return Figure(
        [rig, record],
        "Two eccentric masses turn in opposite directions on a concrete block. The amplitude rises from zero "
        "to a peak near the natural frequency, and then falls.",
        "Two masses turn in opposite directions, so their horizontal forces cancel. Their force grows as the "
        "square of the speed, which is why the record starts from zero.",
    )
