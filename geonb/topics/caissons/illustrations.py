"""The chapter's drawings."""

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel
from geonb.topics.caissons import _kinds_of_caisson, _tilt
from geonb.topics.caissons._sketch import SEAL, part, site


def open_caisson() -> Figure:
    return Figure(
        [_kinds_of_caisson.open_section(), _kinds_of_caisson.open_plans()],
        "A concrete shaft with a steel cutting edge, full of water, with a grab digging inside it. In plan "
        "it is round or rectangular, with one well or several.",
        "An open caisson on its way down. The water stands at the same level inside and out, and the digging "
        "is done blind.",
    )


def sinking() -> Figure:
    return Figure(
        _kinds_of_caisson.sinking_stages(),
        "Four stages: the first lift is cast on an island, the caisson sinks as it is dug out and built up, "
        "concrete is piped to the bottom, and the water is pumped out.",
        "Sinking an open caisson. The seal carries no net uplift until the last stage.",
    )


def pneumatic_caisson() -> Figure:
    return Figure(
        [_kinds_of_caisson.pneumatic_section()],
        "A caisson with a roofed chamber at its foot, in which a worker digs. Two shafts rise from it to air "
        "locks above the water.",
        "A pneumatic caisson. The yellow spaces are under pressure. Only one door of a lock is ever open.",
    )


def box_caisson() -> Figure:
    return Figure(
        _kinds_of_caisson.box_stages(),
        "A concrete box floats over a gravel bed, is flooded until it sinks, and is filled with sand and "
        "capped.",
        "A box caisson is a boat that is sunk once. It rests on the bed, and does not enter it.",
    )


def tilt() -> Figure:
    return Figure(
        [
            _tilt.causes(),
            _tilt.dig_inside(),
            _tilt.dredge_outside(),
            _tilt.jet(),
            _tilt.block(),
            _tilt.pull(),
        ],
        "A caisson leans to the right, with a boulder under its left edge. It is righted by digging, "
        "dredging or jetting on the left, blocking the right edge, or pulling the top to the left.",
        "A tilt, much exaggerated, and five remedies. Each helps the high side down or holds the low side "
        "back.",
    )


def _dewatered(panel: Panel, toe: float, top: float, inner: float, outer: float) -> None:
    panel.box((-inner, toe), (inner, top), styles.PAPER)
    for side in (-1, 1):
        panel.box((side * inner, toe), (side * outer, top), styles.CONCRETE)


def free_body() -> Figure:
    toe, water, top, inner, outer, thickness = -5, 7, 9, 3.2, 4.4, 1.8
    panel = site("", (380, 350), 10.5, -8.6, 10.4, water)
    _dewatered(panel, toe, top, inner, outer)
    panel.box((-inner, toe), (inner, toe + thickness), SEAL)
    panel.spread_load((-outer, toe), (outer, toe), "$F_b = A_o*gamma_w*H$", 90, styles.BLUE, 24)
    for side in (-1, 1):
        panel.force((side * 3.8, 4.4), -90, "", styles.INK, pull=True)
        panel.arrow((side * 4.8, -0.8), (side * 4.8, -4), styles.GREEN, 2.2)
    panel.label((-inner, 3.2), "$W_c$", "right")
    panel.label((-4.9, -2.2), "$Q_s$", "left", styles.GREEN)
    panel.force((0, toe + thickness / 2), -90, "$W_s$", styles.INK)
    panel.dimension((2.2, toe), (2.2, toe + thickness), "$t$")
    panel.dimension((-inner, 6), (inner, 6), "$b$", "above")
    panel.label((0, 1), "pumped dry", small=True)
    panel.dimension((-8, toe), (-8, water), "$H$")
    panel.dimension((6.4, toe), (6.4, 0), "$H_e$", "right")
    panel.dimension((9.6, toe), (9.6, top), "$H_c$")
    for start, end, level in ((-8.4, -4.7, toe), (4.7, 10, toe), (4.7, 10, top)):
        panel.line([(start, level), (end, level)], styles.THIN)
    return Figure(
        [panel],
        "A dry caisson of height Hc, with a seal of thickness t at a depth H below the water. Uplift acts on "
        "its base, against the weights of wall and seal and the skin friction.",
        "The dewatered caisson. The seal spans $b$, and has an area $A_i$ and a perimeter $P_i$. Outside the "
        "wall these are $A_o$ and $P_o$.",
    )


def seal_failures() -> Figure:
    bending, shear, floating = (
        site(title, (246, 220), 8, -6.4, 6.6, 3) for title in ("Bending", "Shear", "Flotation")
    )
    for panel in (bending, shear):
        _dewatered(panel, -4, 4.6, 3.6, 4.6)
    arch = [(x, -4 + 0.9 * (1 - (x / 3.6) ** 2)) for x in spaced(-3.6, 3.6, 16)]
    bending.shape(arch, styles.WATER)
    bending.shape([*arch, *((x, y + 1.5) for x, y in reversed(arch))], SEAL)
    bending.shape([(-0.35, -1.55), (0, -2.8), (0.35, -1.55)], styles.ACTIVE)
    bending.callout((0, -1.7), (0, 0.4), "")
    bending.label((0, 0.4), "cracks from\nthe top", "above", small=True)
    shear.box((-3.6, -4), (3.6, -2.8), styles.WATER)
    shear.box((-3.6, -2.8), (3.6, -1.3), SEAL)
    for x in (-3.6, 3.6):
        shear.line([(x, -4), (x, -1.3)], styles.Style(styles.RED, 3))
    part(shear, (-3.6, -1.6), (-2.2, 1), "slips at\nthe edge")
    floating.box((-4.6, -4), (4.6, -2.6), styles.WATER)
    _dewatered(floating, -2.6, 6, 3.6, 4.6)
    floating.box((-3.6, -2.6), (3.6, -1.1), SEAL)
    floating.label((0, 1.6), "the whole\ncaisson rises", small=True)
    for panel, reach in ((bending, 3.2), (shear, 3.2), (floating, 4.4)):
        panel.spread_load((-reach, -4), (reach, -4), "", 90, styles.BLUE, 18)
    return Figure(
        [bending, shear, floating],
        "The seal arching upward and cracking on top, the seal pushed up the shaft like a piston, and the "
        "whole caisson lifted.",
        "Three ways to lose a caisson by pumping it out.",
    )
