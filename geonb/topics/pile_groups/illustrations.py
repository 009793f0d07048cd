"""The chapter's drawings."""

import math

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel
from geonb.topics._piles.drawing import side_arrows
from geonb.topics._piles.section import Section
from geonb.topics.pile_groups.drawings import draw_piles, plan

_CENTRES = (-1.6, 0, 1.6)


def _site(title: str = "", width: float = 240, bottom: float = 13, reach: float = 6) -> Panel:
    panel = Panel(width, 290, (-reach, reach), (-2.4, bottom), down=True, title=title)
    panel.box((-reach, 0), (reach, bottom), styles.CLAY)
    panel.line([(-reach, 0), (reach, 0)])
    return panel


def _piles(panel: Panel, centres: tuple[float, ...] = _CENTRES, load: str = "") -> None:
    for x in centres:
        panel.box((x - 0.2, -0.3), (x + 0.2, 7.5), styles.CONCRETE)
    panel.box((centres[0] - 0.5, -1), (centres[-1] + 0.5, -0.3), styles.CONCRETE)
    panel.force((0, -1), -90, length=22)
    panel.label((0.2, -1.8), load, "right", styles.RED)


def layout() -> Figure:
    panel = plan(10, 7, ("$L_g$", "$B_g$"), 340, 250)
    draw_piles(panel, (3, 4), 3, Section(1), "")
    panel.label(panel.nudged((2, 7), up=10), "$d$", "above")
    panel.dimension(panel.nudged((9, 7), up=10), panel.nudged((10, 7), up=10), "$D$", "above")
    return Figure(
        [panel],
        "Three rows of four round piles, inside the rectangle that just encloses them.",
        "A group with $n_1$ = 3 and $n_2$ = 4. Its sides run to the outer faces of the piles.",
    )


def stress_bulbs() -> Figure:
    lone, group = _site("One pile"), _site("A group")

    def bulb(
        panel: Panel, x: float, width: float, depth: float, style: styles.Style, neck: float = 0
    ) -> None:
        outline = [
            (
                x + neck * math.cos(t / 2) + width * math.sin(t) * (1 - 0.45 * math.cos(t)),
                depth * (1 - math.cos(t)) / 2,
            )
            for t in spaced(0, 2 * math.pi, 48)
        ]
        panel.shape(outline, style)

    bulb(lone, 0, 1.4, 9, styles.HIGHLIGHT)
    bulb(group, 0, 3.6, 12.6, styles.FAILURE, neck=1.9)
    for x in _CENTRES:
        bulb(group, x, 1.4, 9, styles.HIGHLIGHT)
    _piles(lone, (0,))
    _piles(group)
    group.label((0, 10.7), "their sum\nreaches deeper", small=True)
    return Figure(
        [lone, group],
        "One pile stresses a slim bulb of soil. In a group the bulbs overlap and form a much deeper one.",
        "Neighbouring piles lean on the same soil, and together they stress ground that one pile never "
        "reaches.",
    )


def two_failures() -> Figure:
    singly, block = _site("Pile by pile", bottom=10, reach=5), _site("As a block", bottom=10, reach=5)
    block.box((-1.8, 0), (1.8, 7.5), styles.HIGHLIGHT)
    for panel in (singly, block):
        _piles(panel)
    for x in _CENTRES:
        singly.line([(x - 0.32, 0), (x - 0.32, 7.6), (x + 0.32, 7.6), (x + 0.32, 0)], styles.FAILURE)
        singly.force((x, 7.6), 90, colour=styles.GREEN, length=18)
    singly.label((2, 4), "$alpha*c$", "right", styles.GREEN)
    singly.label((0, 8.6), "$9*c_p$", "below", styles.GREEN)
    block.line([(-1.85, 0), (-1.85, 7.55), (1.85, 7.55), (1.85, 0)], styles.FAILURE)
    side_arrows(block, 3.7, 0, 7.5)
    block.spread_load((-1.8, 7.6), (1.8, 7.6), "$N_c_star*c_p$", 90, styles.GREEN)
    block.label((2.3, 4), "$c$", "right", styles.GREEN)
    block.dimension((-3.6, 0), (-3.6, 7.5), "$L$")
    return Figure(
        [singly, block],
        "Either each pile slides through the clay, or piles and clay sink together as one block.",
        "Clay slides on a pile at $alpha*c$, but on other clay at its full strength $c$.",
    )


def equivalent_raft() -> Figure:
    panel = _site(width=340, reach=8.5)
    panel.shape(
        [(-1.8, 5), (1.8, 5), (5.8, 13), (-5.8, 13)], styles.HIGHLIGHT._replace(stroke=styles.RED, dash="6 3")
    )
    _piles(panel, load="$Q_g$")
    panel.line([(-1.8, 5), (1.8, 5)], styles.HEAVY._replace(stroke=styles.RED))
    panel.line([(-6.4, 5), (-1.8, 5)], styles.THIN)
    panel.dimension((-3.2, 0), (-3.2, 5), "$2*L/3$")
    panel.dimension((5.6, 0), (5.6, 7.5), "$L$", "right")
    panel.dimension((-6, 5), (-6, 10.5), "$z$")
    panel.spread_load((-4.55, 10.5), (4.55, 10.5), "$Delta_sigma$", colour=styles.RED, length=12)
    panel.dimension((-4.55, 11), (4.55, 11), "$B_g + z$", "below")
    panel.line([(3.2, 7.8), (4, 7.8), (4, 9.4)], styles.LINE)
    panel.label((3.7, 7.8), "1", "above", small=True)
    panel.label((4, 8.6), "2", "right", small=True)
    return Figure(
        [panel],
        "A raft two thirds of the way down the piles, from which the load spreads at two down to one across.",
        "The equivalent raft has the plan of the group. Only the clay below it is taken to settle.",
    )
