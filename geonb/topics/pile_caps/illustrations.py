"""The chapter's drawings."""

from geonb.drawing import styles
from geonb.drawing.panel import Figure, Margins, Panel, Point
from geonb.topics._concrete import drawing
from geonb.topics.pile_caps._plans import BEAM_SECTION

_PILES = (-3, 0, 3)


def _elevation(
    width: float,
    height: float,
    reach: tuple[float, float],
    title: str = "",
    piles: tuple[float, ...] = _PILES,
) -> Panel:
    panel = Panel(width, height, reach, (-2.8, 5.4), down=True, title=title)
    panel.box((-4.2, 0), (4.2, 2.4), drawing.SLAB)
    for x in piles:
        panel.box((x - 0.45, 2), (x + 0.45, 3.8), styles.CONCRETE)
    panel.box((-0.6, -1.2), (0.6, 0), drawing.COLUMN)
    return panel


def anatomy() -> Figure:
    panel = _elevation(390, 250, (-5.8, 7.6))
    panel.line([(-3.95, 0.6), (-3.95, 1.65), (3.95, 1.65), (3.95, 0.6)], drawing.BAR)
    for n in range(11):
        panel.circle((-3.6 + 0.72 * n, 1.53), 0.06, styles.STEEL)
    panel.force((0, -1.2), -90, "$V$", length=26)
    panel.dimension((-4.7, 0), (-4.7, 2.4), "$h$")
    panel.dimension((4.6, 0), (4.6, 1.65), "$d$", "right")
    panel.line([(3.45, 2), (4.7, 2)], styles.THIN)
    panel.dimension((4.6, 1.65), (4.6, 2), "")
    panel.dimension((4.6, 2), (4.6, 2.4), "")
    panel.label((4.7, 1.72), "cover", "right", small=True, fixed=True)
    panel.label((4.7, 2.28), "embedment", "right", small=True, fixed=True)
    panel.dimension((-3.45, 4.1), (-2.55, 4.1), "$D$", "below")
    panel.dimension((0, 4.1), (3, 4.1), "2.5$D$ to 3.5$D$", "below")
    panel.callout((-2.5, 1.65), (-3.3, -0.5), "bars both ways,\nbent up at the ends", "above")
    panel.callout((0.4, -0.6), (1.8, -1), "column")
    return Figure(
        [panel],
        "A section through a cap. The piles enter its base, and a mesh of bars lies just above their heads.",
        "The bars must clear the pile heads, so a cap is a good deal thicker than its effective depth.",
    )


def layouts() -> Figure:
    panels = []
    shapes: list[tuple[str, list[Point], list[Point]]] = [
        ("Two", [(-1.5, 0), (1.5, 0)], [(-2.6, -1.1), (2.6, -1.1), (2.6, 1.1), (-2.6, 1.1)]),
        (
            "Three",
            [(0, 1.73), (-1.5, -0.87), (1.5, -0.87)],
            [(-2.1, -1.95), (2.1, -1.95), (2.75, -0.87), (0.62, 2.8), (-0.62, 2.8), (-2.75, -0.87)],
        ),
        (
            "Four",
            [(x, y) for x in (-1.5, 1.5) for y in (-1.5, 1.5)],
            [(-2.6, -2.6), (2.6, -2.6), (2.6, 2.6), (-2.6, 2.6)],
        ),
        (
            "Five",
            [(0, 0), *((x, y) for x in (-2.1, 2.1) for y in (-2.1, 2.1))],
            [(-3.2, -3.2), (3.2, -3.2), (3.2, 3.2), (-3.2, 3.2)],
        ),
    ]
    for title, piles, outline in shapes:
        panel = Panel(150, 160, (-3.3, 3.3), (-3.3, 3.3), title=title)
        panel.shape(outline, drawing.SLAB)
        drawing.centred_box(panel, (0, 0), 1.2, 1.2, drawing.COLUMN)
        for pile in piles:
            panel.circle(pile, 0.5, styles.CONCRETE._replace(fill="#fff", dash="3 2"))
        panels.append(panel)
    return Figure(
        panels,
        "Caps on two, three, four and five piles, each with the column over the centroid.",
        "Small groups. Three piles are the fewest that can resist a moment from any side; a pair needs a tie "
        "beam across it.",
    )


def tilted_plane() -> Figure:
    side = Panel(320, 260, (-5, 5), (-3, 5.6), down=True, title="The cap sinks and tilts")
    side.box((-4.2, -0.7), (4.2, 0.5), styles.DASHED)
    side.shape([(-4.2, -0.4), (4.2, 0.5), (4.2, 1.7), (-4.2, 0.8)], styles.CONCRETE)
    for x in _PILES:
        top = 1.25 + 0.107 * x
        coils = [(x + 0.3 * (-1) ** n, top + (3.4 - top) * (n + 1.5) / 10) for n in range(8)]
        side.line([(x, top), *coils, (x, 3.4)])
        side.force((x, 3.5), 90, "$P$" if x else "$V/N$", styles.GREEN, 26 + 4.5 * x)
    side.line([(-4.2, 3.4), (4.2, 3.4)])
    side.force((0, 0.05), -90, length=36)
    side.label((0.1, -1.1), "$V$", "right", styles.RED)
    side.moment((0, -1.3), True, "$M_y$", styles.PURPLE, 24)

    def seen(x: float, y: float, load: float = 0) -> Point:
        return x + 0.55 * y, 0.36 * y + load

    def load(x: float, y: float) -> float:
        return 3.4 + 0.33 * x + 0.2 * y

    view = Panel(340, 260, (-5.6, 6.6), (-1.6, 6.4), title="The loads end on a plane")
    corners = [(-3, -3), (3, -3), (3, 3), (-3, 3)]
    view.shape([seen(1.25 * x, 1.25 * y) for x, y in corners], drawing.SLAB)
    view.shape([seen(x, y, load(x, y)) for x, y in corners], styles.HIGHLIGHT)
    for x in _PILES:
        for y in _PILES:
            view.dot(seen(x, y), hollow=True)
            view.arrow(seen(x, y), seen(x, y, load(x, y)), styles.GREEN, 1.3)
    for tip, name in ((seen(5.4, 0), "$x$"), (seen(0, 5.2), "$y$")):
        view.arrow((0, 0), tip, styles.MUTED, 1)
        view.label(tip, name, "right")
    view.label(seen(3, 3, load(3, 3)), "$P_max$", "above", styles.GREEN)
    view.label(seen(-3, -3, load(-3, -3)), "$P_min$", "left", styles.GREEN)
    return Figure(
        [side, view],
        "A rigid cap on equal springs shortens them by amounts that lie on a plane, and so do the pile "
        "loads.",
        "Equal piles under a rigid cap. Their loads differ only because the cap tilts.",
    )


def critical_sections() -> Figure:
    panels = []
    for title, by_code in (("At the face", False), ("At the ACI sections", True)):
        panel = drawing.plan([(-4.4, -4.4), (4.4, 4.4)], 290, 300, Margins(10, 28, 10, 44), title)
        panel.box((-4.4, -4.4), (4.4, 4.4), drawing.SLAB)
        at = 0.7 + 2.1 * by_code
        panel.box((at, -4.4), (4.4, 4.4), styles.SHEAR._replace(stroke="none"))
        drawing.centred_box(panel, (0, 0), 1.4, 1.4, drawing.COLUMN)
        for x in _PILES:
            for y in _PILES:
                panel.circle((x, y), 0.5, styles.CONCRETE._replace(fill="#fff"))
        drawing.centred_box(panel, (0, 0), 3.5, 3.5, styles.FAILURE)
        panel.circle((-3, 3), 1.2, styles.FAILURE)
        panel.line([(at, -4.4), (at, 4.4)], BEAM_SECTION)
        panel.dimension((-1.75, 0), (-0.7, 0), "$d/2$", "above")
        panel.dimension((-4.2, 1.5), (-1.8, 1.5), "$D + d$", "below")
        if by_code:
            panel.dimension((0.7, -2.1), (at, -2.1), "$d$", "below")
            panel.line([(0.7, -0.7), (0.7, -2.3)], styles.THIN)
        words = (
            "punching: the piles outside\nbeam shear: part of a cut pile"
            if by_code
            else "punching: the whole load\nbeam shear: all beyond the face"
        )
        panel.label((0, -4.5), words, "below", small=True)
        panels.append(panel)
    return Figure(
        panels,
        "Two plans of a nine-pile cap. Both have punching perimeters round the column and a pile. The beam "
        "section is at the face in one, and d from it in the other.",
        "Red dashes are punching perimeters. The chain line is the section for beam shear, which takes the "
        "piles in the shaded part.",
    )


def cantilever() -> Figure:
    panel = Panel(340, 230, (-1.4, 8), (-1.9, 5.2), down=True)
    panel.box((-1.2, 0), (0, 2), styles.DASHED)
    panel.box((-1.2, -1.5), (0, 0), drawing.COLUMN)
    panel.box((0, 0), (7, 2), drawing.SLAB)
    panel.line([(-1.2, 1.6), (6.8, 1.6), (6.8, 0.6)], drawing.BAR)
    panel.line([(0, -1.8), (0, 4.9)], BEAM_SECTION)
    for n, x, level in ((1, 2, 4), (2, 5.8, 4.8)):
        panel.box((x - 0.4, 1.8), (x + 0.4, 2.6), styles.CONCRETE)
        panel.force((x, 2.6), 90, colour=styles.GREEN, length=30)
        panel.label((x + 0.1, 3.2), f"$P_{n}$", "right", styles.GREEN)
        panel.line([(x, 3.6), (x, level)], styles.THIN)
        panel.dimension((0, level), (x, level), f"$a_{n}$", "above")
    panel.label((0.3, -0.8), "$M = P_1*a_1 + P_2*a_2$", "right", styles.PURPLE)
    return Figure(
        [panel],
        "The part of a cap beyond the column's face, pushed up by two rows of piles.",
        "Beyond each face the cap is a cantilever, loaded from below. Every row counts, each with its own "
        "arm.",
    )


def strut_and_tie() -> Figure:
    panel = _elevation(330, 240, (-4.8, 4.8), piles=(-3, 3))
    for sign in (1, -1):
        panel.shape(
            [(0, 0), (0.6 * sign, 0), (3.45 * sign, 1.55), (3.45 * sign, 2), (2.55 * sign, 2), (0, 0.55)],
            styles.ACTIVE,
        )
        panel.force((3 * sign, 3.8), 90, "$V/2$", styles.GREEN, 24)
    panel.line([(-3.95, 0.7), (-3.95, 1.7), (3.95, 1.7), (3.95, 0.7)], drawing.BAR)
    panel.force((0, -1.2), -90, "$V$", length=26)
    panel.callout((1.6, 0.8), (2.4, -0.8), "strut")
    panel.callout((0, 1.7), (0, 3), "tie", "below")
    return Figure(
        [panel],
        "In a deep cap, two struts of concrete run from the column to the piles, and the bars tie their feet "
        "together.",
        "A deep cap works as a truss. The tie's force is the same from pile to pile, so the bars must be "
        "fully anchored at their ends.",
    )
