"""The chapter's drawings."""

import math

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Margins, Panel, Point
from geonb.drawing.styles import Style
from geonb.topics._piles.drawing import side_arrows


def _site(title: str, soil: Style = styles.SAND, surface: float = 0, width: float = 150) -> Panel:
    panel = Panel(width, 165, (-4, 4), (-2.6, 6), down=True, title=title, margins=Margins(4, 22, 4, 4))
    if surface:
        panel.box((-4, 0), (4, surface), styles.WATER)
    panel.box((-4, surface), (4, 6), soil)
    panel.line([(-4, surface), (4, surface)])
    return panel


def _pile(panel: Panel, head: Point = (0, -0.4), tip: Point = (0, 5), style: Style = styles.CONCRETE) -> None:
    panel.shape(
        [
            (head[0] - 0.25, head[1]),
            (head[0] + 0.25, head[1]),
            (tip[0] + 0.25, tip[1]),
            (tip[0] - 0.25, tip[1]),
        ],
        style,
    )


def _bearing_piles() -> list[Panel]:
    bearing, friction, tension = (
        _site("End-bearing", styles.CLAY),
        _site("Friction", styles.CLAY),
        _site("Tension"),
    )
    bearing.box((-4, 4.6), (4, 6), styles.ROCK)
    for panel in (bearing, friction, tension):
        _pile(panel, tip=(0, 4.6))
        panel.force((0, -0.4), 90 if panel is tension else -90, length=26, pull=panel is tension)
    bearing.force((0, 4.6), 90, colour=styles.GREEN, length=20)
    side_arrows(friction, 0.5, 0, 4.6)
    side_arrows(tension, 0.5, 0, 4.6, down=True)
    compaction = _site("Compaction")
    compaction.box((-3, 0), (3, 4.4), styles.DENSE_SAND._replace(stroke=styles.MUTED, dash="4 3"))
    for x in (-1.8, 0, 1.8):
        _pile(compaction, (x, -0.2), (x, 3.8), styles.TIMBER)
    return [bearing, friction, tension, compaction]


def _sideways_piles() -> list[Panel]:
    anchor, sheet = _site("Anchor", surface=3), _site("Sheet", surface=3)
    for panel, x in ((anchor, -2), (sheet, 0)):
        panel.box((x, -1), (4, 3.1), styles.SAND)
        panel.line([(x, -1), (4, -1)])
        panel.box((x - 0.12, -1.2), (x + 0.12, 5.5), styles.STEEL)
    anchor.line([(-2, -0.3), (2.6, -0.3)], styles.HEAVY)
    _pile(anchor, (2.6, -0.8), (2.6, 4))
    sheet.spread_load((0.15, -0.4), (0.15, 2.8), heading=180, colour=styles.RED)
    fender = _site("Fender", surface=3)
    fender.shape([(-4, -1.2), (0.2, -1.2), (-0.5, 1.2), (-4, 1.2)], styles.STEEL)
    fender.box((1.6, -1.4), (4, 3), styles.CONCRETE)
    _pile(fender, (0.7, -1.8), (0.7, 5.4), styles.TIMBER)
    batter, lateral = _site("Batter"), _site("Laterally loaded")
    _pile(batter, (-0.7, -0.3), (-0.7, 5))
    _pile(batter, (0.7, -0.3), (2.6, 5))
    batter.box((-1.4, -1), (1.4, -0.2), styles.CONCRETE)
    batter.force((-1.4, -0.6), 0, length=28)
    _pile(lateral, (0, -1.5))
    lateral.force((-0.25, -1.2), 0, length=28)
    lateral.spread_load((0.25, 0.5), (0.25, 2.6), heading=180, colour=styles.GREEN)
    return [anchor, fender, sheet, batter, lateral]


def axial_piles() -> Figure:
    return Figure(
        _bearing_piles(),
        "An end-bearing pile, a friction pile, a tension pile and compaction piles.",
        "Piles are named for the work that they do. Most carry load along their axis.",
    )


def sideways_piles() -> Figure:
    return Figure(
        _sideways_piles(),
        "Anchor, fender, sheet, batter and laterally loaded piles.",
        "Other piles resist forces from the side.",
    )


def rigid_and_elastic() -> Figure:
    short, long = _site("Short: it turns", width=170), _site("Long: it bends", width=170)
    for panel, length in ((short, 3), (long, 5.7)):
        panel.line([(0, -1), (0, length)], styles.DASHED)
    pen = Style(styles.INK, 5)
    short.line([(1.1, -1), (-0.35, 3)], pen)
    long.line(
        [(1.1 * math.exp(-0.6 * (z + 1)) * math.cos(0.6 * (z + 1)), z) for z in spaced(-1, 5.7, 30)], pen
    )
    for panel in (short, long):
        panel.force((0.8, -0.9), 0, length=36)
    return Figure(
        [short, long],
        "Under a side load a short pile turns as a rigid body, and a long one bends near its head.",
        "A side load moves the toe of a rigid pile, but never reaches that of an elastic one.",
    )


def _beside(title: str, width: float = 130) -> Panel:
    return Panel(
        width, 280, (0, 1.3), (-2, 12), down=True, to_scale=False, title=title, margins=Margins(10, 22, 6, 4)
    )


def load_transfer() -> Figure:
    pile = Panel(190, 280, (-5, 5), (-2, 12), down=True, margins=Margins(2, 22, 2, 4))
    pile.box((-5, 0), (5, 12), styles.SAND)
    pile.line([(-5, 0), (5, 0)])
    pile.box((-0.4, -0.3), (0.4, 10), styles.CONCRETE)
    pile.force((0, -0.3), -90, "$Q_u$", length=26)
    pile.force((0, 10), 90, "", styles.GREEN, 30)
    pile.label((0.2, 11.2), "$Q_p = A_p*q_p$", "right", styles.GREEN)
    side_arrows(pile, 0.8, 0, 10)
    pile.label((1, 6.2), "$f$", "right", styles.GREEN)
    pile.label((0.5, -0.7), "$D$", "right")
    pile.dimension((-3.6, 0), (-3.6, 10), "$L$")
    pile.dimension((3, 0), (3, 4), "$L_prime$", "right")
    stress, friction, force = (
        _beside("Stress $sigma_prime$"),
        _beside("Friction $f$"),
        _beside("Force in the pile"),
    )
    stress.shape([(0, 0), (1, 10), (0, 10)], styles.SHEAR)
    stress.label((1, 10), "$q_prime$", "below")
    friction.shape([(0, 0), (0.6, 4), (0.6, 10), (0, 10)], styles.PASSIVE)
    friction.line([(0, 4), (0.9, 4)], styles.DASHED)
    friction.label((0.9, 4), "$L_prime$", "right")
    shed = [(1 - 0.7 * (z * z / 8 if z < 4 else z - 2) / 8, z) for z in spaced(0, 10, 20)]
    force.shape([(0, 0), *shed, (0, 10)], styles.MOMENT)
    force.label((1, 0), "$Q_u$", "above")
    force.label((0.3, 10), "$Q_p$", "below")
    force.dimension((0.3, 10), (1, 10), "$Q_s$", "above")
    force.line([(1, 0), (1, 10)], styles.DASHED)
    return Figure(
        [pile, stress, friction, force],
        "A pile in sand, with stress, unit friction and axial force against depth. The force falls from the "
        "head to the tip.",
        "Friction takes load out of the pile on the way down, and the tip carries what is left.",
    )


def tip_mechanisms() -> Figure:
    shear, cavity = (
        Panel(230, 200, (-4, 4), (-4, 2.8), down=True, title=title)
        for title in ("Shear: Meyerhof, Janbu", "A cavity: Vesić")
    )
    for panel in (shear, cavity):
        panel.box((-4, -4), (4, 2.8), styles.SAND)
    for sign in (1, -1):
        spiral = [
            (sign * (0.5 + radius * math.cos(math.radians(angle))), radius * math.sin(math.radians(angle)))
            for angle in spaced(120, -30, 24)
            for radius in [math.exp(0.4 * math.radians(120 - angle))]
        ]
        shear.shape([(sign * 0.5, 0), *spiral], styles.HIGHLIGHT._replace(stroke="none"))
        shear.line(spiral, styles.FAILURE)
        shear.spread_load((sign * 1.1, -0.4), (sign * 2.8, -1.35), "$q_prime$")
    shear.shape([(-0.5, 0), (0.5, 0), (0, 0.87)], styles.DENSE_SAND._replace(stroke=styles.RED))
    cavity.circle((0, 0), 1.9, styles.HIGHLIGHT._replace(stroke=styles.RED, dash="6 3"))
    cavity.circle((0, 0), 0.5, styles.DENSE_SAND._replace(stroke=styles.INK))
    for angle in (-30, 20, 65, 115, 160, 210):
        x, y = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        cavity.arrow((0.65 * x, 0.65 * y), (1.5 * x, 1.5 * y), styles.RED, 1.2)
    cavity.label((2.4, -2.6), "elastic\nground", small=True)
    for panel in (shear, cavity):
        panel.box((-0.5, -4), (0.5, 0), styles.CONCRETE)
    return Figure(
        [shear, cavity],
        "Curved slip surfaces spread from a wedge under one tip. Under the other, a sphere of plastic soil "
        "expands.",
        "Two pictures of failure at a tip: the soil slides aside against the overburden, or is squeezed "
        "outward.",
    )


def downdrag() -> Figure:
    clay, sand = (
        Panel(270, 250, (-6.5, 6.5), (-0.6, 11), down=True, title=title)
        for title in ("Clay fill on sand", "Granular fill on clay")
    )
    for panel, fill, below in ((clay, styles.CLAY, styles.SAND), (sand, styles.SAND, styles.CLAY)):
        panel.box((-6, 0), (6, 2.8), fill)
        panel.box((-6, 2.8), (6, 11), below)
        panel.line([(-6, 0), (6, 0)])
        panel.line([(-6, 2.8), (6, 2.8)], styles.THIN)
        panel.box((-0.35, -0.5), (0.35, 10.2), styles.CONCRETE)
        panel.dimension((-2.4, 0), (-2.4, 2.8), "$H_f$")
        panel.dimension((-5, 0), (-5, 10.2), "$L$")
    side_arrows(clay, 0.7, 0, 2.8, down=True)
    side_arrows(clay, 0.7, 2.8, 10.2)
    clay.label((3.4, 1.4), "the fill\nsettles", small=True)
    side_arrows(sand, 0.7, 2.8, 7.4, down=True)
    side_arrows(sand, 0.7, 7.4, 10.2)
    sand.line([(-3, 7.4), (6, 7.4)], styles.DASHED)
    sand.label((3.6, 7.4), "neutral plane", "below", small=True)
    sand.dimension((-2.4, 2.8), (-2.4, 7.4), "$L_1$")
    sand.label((3.4, 4.8), "the clay\nsettles", small=True)
    return Figure(
        [clay, sand],
        "A clay fill drags a pile over its own thickness. Under a granular fill, the clay drags it down to a "
        "neutral plane.",
        "Friction points down wherever the soil settles more than the pile.",
    )
