"""The chapter's drawings."""

from itertools import pairwise

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel, Point
from geonb.topics._sheet_piles.drawing import PILE, dimension_chain
from geonb.topics.braced_cuts._envelope import Envelope
from geonb.topics.braced_cuts._sketches import flow_net, heave_mechanism, strut


def _cut_in(panel: Panel, span: Point, width: float, depth: float, bottom: float, soil: styles.Style) -> None:
    surface = [(span[0], 0), (-width, 0), (-width, depth), (0, depth), (0, 0), (span[1], 0)]
    panel.shape([*surface, (span[1], bottom), (span[0], bottom)], soil)
    panel.line(surface)


def _loaded(panel: Panel, envelope: Envelope, top: float, bottom: float, shift: float = 0) -> None:
    outline = [(0, top), *envelope.outline(top, bottom), (0, bottom)]
    panel.shape([(x, depth + shift) for x, depth in outline], styles.ACTIVE)
    panel.line([(0, top + shift), (0, bottom + shift)], styles.HEAVY)


def parts() -> Figure:
    section = Panel(340, 260, (-7, 4), (-0.4, 8), down=True, title="Section")
    _cut_in(section, (-7, 4), 5, 6.5, 8, styles.SAND)
    for depth in (1, 3.2, 5.4):
        strut(section, -5, 0, depth)
    for x in (-5.0, 0.0):
        section.line([(x, -0.2), (x, 7.4)], PILE)
    section.label((-2.5, 0.95), "strut", "above")
    section.callout((-0.2, 3.2), (1.2, 2.4), "wale")
    section.callout((0, 4.5), (1.2, 4.5), "sheeting")
    section.dimension((-5.9, 0), (-5.9, 6.5), "$H$")

    plan = Panel(340, 260, (0, 11), (-1.9, 6.5), down=True, title="Plan, showing two kinds of sheeting")
    plan.box((0, -1.9), (11, -0.2), styles.SAND)
    plan.box((0, 4.8), (11, 6.5), styles.SAND)
    folds = [
        (x + dx, y) for x in spaced(0, 10, 10) for dx, y in ((0, 0), (0.35, 0), (0.5, -0.4), (0.85, -0.4))
    ]
    plan.line([*folds, (11, 0)], styles.HEAVY)
    soldiers = spaced(0.3, 10.7, 6)
    for start, end in pairwise(soldiers):
        plan.box((start + 0.08, 4.65), (end - 0.08, 4.88), styles.TIMBER)
    for x in soldiers:
        for line in (
            [(x - 0.25, 4.6), (x + 0.25, 4.6)],
            [(x, 4.6), (x, 5.1)],
            [(x - 0.25, 5.1), (x + 0.25, 5.1)],
        ):
            plan.line(line, styles.HEAVY)
    for y in (0.05, 4.25):
        plan.box((0, y), (11, y + 0.3), styles.STEEL)
    for x in soldiers[1::2]:
        plan.box((x - 0.12, 0.35), (x + 0.12, 4.25), styles.CONCRETE)
    plan.dimension((soldiers[1] + 0.12, 2.5), (soldiers[3] - 0.12, 2.5), "$s$", "above")
    plan.label((5.5, -0.6), "sheet piles", "above")
    plan.label((7.2, 0.4), "wale", "below")
    plan.label((soldiers[5] + 0.1, 2.3), "strut", "right")
    plan.callout((soldiers[2], 5.1), (3.2, 5.9), "soldier beam", "left")
    plan.callout((6.4, 4.8), (7, 5.9), "lagging")
    return Figure(
        [section, plan],
        "A braced cut in section and plan: sheeting against the soil, wales along it, and struts across the "
        "cut.",
        "The load passes from the soil to the sheeting, from the sheeting to the wales, and from the wales "
        "to the struts.",
    )


def movements() -> Figure:
    free, braced = (
        Panel(260, 220, (-3.2, 4.6), (-0.2, 6.4), down=True, title=title)
        for title in ("A retaining wall", "A braced cut")
    )
    free.shape([(0, 0), (3.2, 6), (0, 6)], styles.ACTIVE)
    free.line([(-1.1, 0), (0, 6)], styles.FAILURE)
    depths = [t * t * (3 - 2 * t) for t in spaced(0, 1, 40)]
    braced.shape(
        [(0, 0), *((3.9 * (t**0.6) * (1 - t) ** 0.45 + 0.3 * t, 6 * t) for t in depths), (0, 6)],
        styles.ACTIVE,
    )
    braced.line([(-1.2 * t**1.5, 6 * t) for t in depths], styles.FAILURE)
    for depth in (0.7, 2.8, 4.9):
        braced.force((-1.2 * (depth / 6) ** 1.5, depth), 0, colour=styles.INK, length=36)
    for panel in (free, braced):
        panel.line([(-3, 6), (0, 6), (0, 0), (4.4, 0)])
        panel.line([(0, 0), (0, 6)], PILE)
    return Figure(
        [free, braced],
        "A retaining wall tilts about its base and has a triangle of pressure. Braced sheeting moves most at "
        "the bottom, and its pressure bulges near mid-height.",
        "How each wall moves (dashed), and the pressure that results. Both are sketches.",
    )


def envelopes() -> Figure:
    panels = []
    for title, envelope, rankine, peak, depths, names in (
        ("Sand", Envelope(2.6, 0, 8, 8), [(0, 0), (4, 8)], "$p = 0.65*K_a*gamma*H$", [0, 8], ["$H$"]),
        (
            "Soft to medium clay",
            Envelope(2.2, 2, 8, 8),
            [(0, 2.3), (3.7, 8)],
            "$p = gamma*H - 4*c$,\nat least $0.3*gamma*H$",
            [0, 2, 8],
            ["$H/4$", "$3*H/4$"],
        ),
        (
            "Stiff clay",
            Envelope(1.55, 2, 6, 8),
            [(0, 4.6), (2.2, 8)],
            "$p = 0.3*gamma*H$",
            [0, 2, 6, 8],
            ["$H/4$", "$H/2$", "$H/4$"],
        ),
    ):
        panel = Panel(215, 280, (-2.4, 4.3), (-0.2, 9.8), down=True, title=title)
        _loaded(panel, envelope, 0, 8)
        panel.line([*rankine, (0, 8)], styles.DASHED._replace(stroke=styles.INK))
        dimension_chain(panel, -0.6, list(map(float, depths)), names)
        panel.label((1.2, 8.15), peak, "below")
        panels.append(panel)
    return Figure(
        panels,
        "Peck's envelopes: a rectangle for sand, a rectangle with a sloping top for soft clay, and a "
        "trapezium for stiff clay. Each lies well outside Rankine's triangle near the top.",
        "Peck's three envelopes, with Rankine's active pressure dashed for comparison.",
    )


def hinged_beams() -> Figure:
    envelope, struts = Envelope(2, 3, 12, 12), (1.5, 4.5, 7.5, 10.5)
    whole, split = (
        Panel(250, 370, (-4.6, 3.6), (-0.3, 14.9), down=True, to_scale=False, title=title)
        for title in ("The sheeting", "Cut at the hinges")
    )
    _loaded(whole, envelope, 0, 12, 1.3)
    for n, depth in enumerate(struts, 1):
        whole.force((0, depth + 1.3), 0, f"$R_{n}$", styles.INK)
    for depth in struts[1:-1]:
        whole.dot((0, depth + 1.3), hollow=True, radius=4.5)
        whole.label((0.1, depth + 1.3), "hinge", "right", small=True)
    whole.label((2, 10.3), "$p$", "right")
    for n, (top, bottom) in enumerate(pairwise((0, *struts[1:-1], 12)), 1):
        shift = 1.3 * (n - 1)
        _loaded(split, envelope, top, bottom, shift)
        split.force((0, struts[n - 1] + shift), 0, f"$U_{n}$", styles.INK)
        split.force((0, struts[n] + shift), 0, f"$L_{n}$", styles.INK)
        split.label((2, (top + bottom) / 2 + shift), f"beam {n}", "right", small=True)
    return Figure(
        [whole, split],
        "Sheeting with four struts, hinged at the second and third, and the three simple beams that this "
        "makes.",
        "Beam $n$ has an upper reaction $U_n$ and a lower one $L_n$. A strut at a hinge takes one from each "
        "side: $R_2 = L_1 + U_2$.",
    )


def heave_blocks() -> Figure:
    panels = []
    for title, block in (
        ("Deep clay: $B_prime$ = $B$/√2", 6 / 2**0.5),
        ("A hard layer: $B_prime = T$", 2.4),
    ):
        panel = Panel(330, 290, (-7.4, 6.4), (-1.9, 10), down=True, title=title)
        _cut_in(panel, (-7.4, 6.4), 6, 5, 10, styles.CLAY)
        if block < 4:
            panel.box((-7.4, 5 + block), (6.4, 10), styles.ROCK)
            panel.dimension((-5.4, 5), (-5.4, 5 + block), "$T$")
        heave_mechanism(panel, 6, 5, block)
        panel.spread_load((0.3, 0), (6.4, 0), "$q$")
        panel.dimension((-6, -0.5), (0, -0.5), "$B$", "above")
        panel.dimension((-5.4, 0), (-5.4, 5), "$H$", "right")
        panel.dimension((0, 0.7), (block, 0.7), "$B_prime$", "below")
        panel.label((block + 0.35, 2.8), "$c*H$", "right", styles.GREEN)
        panel.force((block / 2, 5), 90, colour=styles.GREEN, length=20)
        panel.label((block / 2 - 0.7, 5.7), "$N_c*c$", "below", styles.GREEN)
        panels.append(panel)
    return Figure(
        panels,
        "A block of soil beside the cut sinks, and the clay beneath turns about the foot of the wall and "
        "rises into the cut. A hard layer makes the mechanism smaller.",
        "Heave. The shaded block bears on the clay like a footing, helped by shear on its outer face.",
    )


def seepage() -> Figure:
    return Figure(
        [flow_net(290, 2.2, 8, 1.2, ("$h$", "of length $a$"))],
        "Flow lines pass under the sheeting and rise into the cut. The last element is beside the sheeting.",
        "A flow net with $N_d$ = 8 drops, for one row of sheeting in deep sand. The flow lines are solid and "
        "the equipotentials dashed.",
    )
