"""Sections of the three kinds of caisson, and the stages of building them."""

from geonb.drawing import styles
from geonb.drawing.panel import Panel, Point
from geonb.drawing.styles import Style
from geonb.topics.caissons._sketch import AIR, SEAL, Shaft, grab, part, site

_SUMP = ((-1.6, -0.7), (0, -1), (1.6, -0.7))
_GRAVEL = Style(styles.MUTED, 0.8, "#c9ccce", pattern="dots")


def open_section() -> Panel:
    panel = site("Open caisson", (350, 320), 11, -9, 9.5, 4.5)
    shaft = Shaft(-6, 12.5, 3.4, 1.1)
    panel.box((-11, -7.6), (11, -9), styles.ROCK)
    shaft.hollow(panel, 4.5, _SUMP)
    shaft.walls(panel, (3.5, 6.5, 9.5))
    grab(panel, (0, -6), 9.3)
    part(panel, (0, 8.2), (4.6, 8.2), "rope to a crane")
    part(panel, (-2.8, 5.6), (-4.6, 7.2), "wall, cast\nin lifts")
    part(panel, (1.2, 2), (4.6, 2), "dredge well,\nfull of water")
    part(panel, (0.7, -5.5), (4.6, -3), "grab")
    part(panel, (-3.25, -5.6), (-4.6, -4), "steel\ncutting edge")
    panel.label((-8, 0), "river bed", "below", small=True)
    panel.label((7.6, -8.3), "firm stratum", small=True)
    return panel


def open_plans() -> Panel:
    panel = Panel(230, 320, (-5.5, 5.5), (-1.5, 14.5), title="Shapes in plan")
    well = styles.WATER._replace(stroke=styles.INK)
    panel.circle((-2.8, 12), 2, styles.CONCRETE)
    panel.circle((-2.8, 12), 1.4, well)
    panel.box((0.8, 10.4), (5, 13.6), styles.CONCRETE)
    panel.box((1.4, 11), (4.4, 13), well)
    panel.label((-2.8, 9.9), "circular", "below", small=True)
    panel.label((2.9, 9.9), "rectangular", "below", small=True)
    panel.box((-4.4, 1.2), (4.4, 7.2), styles.CONCRETE)
    for x in (-2.7, 0, 2.7):
        for y in (2.85, 5.55):
            panel.circle((x, y), 1, well)
    panel.label((0, 1.1), "several wells, for a large pier", "below", small=True)
    return panel


def pneumatic_section() -> Panel:
    panel = site("Pneumatic caisson", (390, 370), 12, -9, 12.5, 4.5)
    shaft = Shaft(-7, 13, 4.6, 1)
    panel.box((-3.6, -3), (3.6, 6), styles.PAPER)
    panel.box((-4.5, -7), (4.5, -3), AIR)
    shaft.walls(panel)
    panel.box((-3.6, -3.9), (3.6, -2.6), styles.CONCRETE)
    casing = AIR._replace(stroke=styles.INK, width=1.4)
    for x in (-1.7, 1.7):
        panel.box((x - 0.6, -3.9), (x + 0.6, 7.6), casing)
        panel.box((x - 0.52, -4.05), (x + 0.52, -3.7), AIR)
        panel.box((x - 1.15, 7.6), (x + 1.15, 10.2), casing._replace(fill="#fffae6"))
        for y in (7.6, 10.2):
            panel.line([(x - 0.55, y), (x + 0.55, y)], Style(styles.RED, 3.5))
    for rung in range(20):
        panel.line([(-2, -6.4 + 0.7 * rung), (-1.4, -6.4 + 0.7 * rung)], styles.THIN)
    for x in (-2, -1.4):
        panel.line([(x, -7), (x, 7.3)], styles.THIN)
    panel.line([(1.7, 7.5), (1.7, 0.6)], styles.THIN)
    panel.shape([(1.3, 0.6), (2.1, 0.6), (2, -0.4), (1.4, -0.4)], styles.TIMBER)
    panel.line([(0, 11.6), (0, -3.8)], Style(styles.AMBER, 2))
    panel.arrow((0, -3.8), (0, -4.9), styles.AMBER, 2)
    panel.label((0, 11.6), "compressed air", "above", styles.AMBER, small=True)
    _worker(panel, (1.3, -7))
    panel.dimension((11.3, -7), (11.3, 4.5), "")
    panel.line([(4.8, -7), (11.6, -7)], styles.THIN)
    panel.label((11.3, -1.2), "$H$", "left")
    part(panel, (-2.4, 8.9), (-5.4, 8.9), "air lock,\nwith two doors")
    part(panel, (2.4, 8.9), (5.4, 8.9), "spoil lock")
    part(panel, (-2.2, 2), (-5.4, 2), "access shaft")
    part(panel, (1.8, 0.1), (5.4, 2), "spoil bucket")
    part(panel, (3, -3.2), (5.4, -3.2), "roof")
    part(panel, (-2.9, -5), (-5.4, -3.4), "working\nchamber, at\n$p = gamma_w*H$")
    part(panel, (-4.45, -6.7), (-5.4, -7.6), "cutting edge")
    return panel


def _worker(panel: Panel, feet: Point) -> None:
    x, y = feet
    panel.circle((x + 0.15, y + 1.75), 0.22, styles.STEEL)
    for limb in (
        [(-0.35, 0), (-0.1, 0.8), (0.25, 0)],
        [(-0.1, 0.8), (0.1, 1.5), (0.6, 0.9)],
        [(0.3, 1.2), (1.2, 0)],
    ):
        panel.line([(x + dx, y + dy) for dx, dy in limb], Style(styles.INK, 1.5))


def _box_stage(title: str, base: float, fill: Style, depth: float) -> Panel:
    panel = site(title, (246, 240), 8.5, -2.4, 12.6, 6)
    panel.shape([(-6, 0), (-4.8, 0.8), (4.8, 0.8), (6, 0), (5, -0.7), (-5, -0.7)], _GRAVEL)
    panel.box((-3.6, base), (3.6, base + 6.6), styles.CONCRETE)
    for left in (-3.1, 0.2):
        panel.box(
            (left, base + 0.7), (left + 2.9, base + 6.6), styles.PAPER._replace(stroke=styles.INK, width=0.8)
        )
        panel.line([(left, base + 6.6), (left + 2.9, base + 6.6)], Style("#fff", 2))
        if depth:
            panel.box(
                (left, base + 0.7),
                (left + 2.9, base + 0.7 + depth),
                fill._replace(stroke=styles.INK, width=0.6),
            )
    return panel


def box_stages() -> list[Panel]:
    towed = _box_stage("1  Tow it out", 3.2, styles.WATER, 0)
    towed.arrow((3.6, 7.4), (8, 7.4))
    part(towed, (-2.6, 3.55), (-4.2, 2.4), "closed\nbase")
    towed.label((0, -1.5), "levelled bed of gravel", small=True)
    lowered = _box_stage("2  Ballast it down", 1.7, styles.WATER, 2)
    lowered.arrow((0, 11.6), (0, 8.9))
    part(lowered, (2, 3.4), (4.2, 3.4), "water\nballast")
    done = _box_stage("3  Fill and cap it", 0.8, styles.SAND, 5.9)
    done.box((-3.9, 7.4), (3.9, 8.4), SEAL)
    done.box((-1.3, 8.4), (1.3, 12), styles.CONCRETE)
    for side in (-1, 1):
        done.shape(
            [(side * x, y) for x, y in ((3.6, 0.8), (3.6, 2), (5, 2), (7.8, 0), (6, 0), (4.8, 0.8))],
            styles.ROCK._replace(stroke=styles.INK, width=0.7),
        )
    part(done, (0.6, 10.6), (2.4, 10.6), "pier")
    part(done, (-3, 7.9), (-4.4, 9.2), "cap")
    part(done, (-2, 4.2), (-4.4, 4.2), "sand")
    part(done, (4.6, 1.5), (4.8, 3.6), "riprap")
    return [towed, lowered, done]


def sinking_stages() -> list[Panel]:
    titles = ("1  Cast the edge", "2  Dig and build", "3  Pour the seal", "4  Pump it dry")
    start, digging, sealing, dry = (site(title, (180, 290), 6.5, -10.6, 9.4, 2.6) for title in titles)
    for panel, words in (
        (start, "on a sand island"),
        (digging, "it sinks by its weight"),
        (sealing, "under water, by tremie"),
        (dry, "once the seal has cured"),
    ):
        panel.shape(
            [(-6.3, 0), (-4.4, 3.3), (4.4, 3.3), (6.3, 0)],
            styles.SAND._replace(stroke=styles.MUTED, width=0.7),
        )
        panel.label((0, -10.6), words, "above", small=True)
    Shaft(3.3, 3.6).walls(start)
    part(start, (-2.5, 6), (-1.6, 8), "first lift")

    part_way, founded = Shaft(-3.4, 10.2), Shaft(-8, 12.6)
    digging.box((-2.5, 2.6), (2.5, 3.6), styles.PAPER)
    part_way.hollow(digging, 2.6, _SUMP)
    part_way.walls(digging, (3.6, 6.9))
    grab(digging, (0, -3.4), 9)
    for x in (-4, 4):
        digging.arrow((x, 7.4), (x, 4.6))

    sealing.box((-2.5, 2.6), (2.5, 3.6), styles.PAPER)
    founded.hollow(sealing, 2.6)
    dry.box((-2.5, -8), (2.5, 3.6), styles.PAPER)
    for panel in (sealing, dry):
        founded.seal(panel, 2.2)
        founded.walls(panel, (3.6, 6.9, 10))
    sealing.line([(0, 6), (0, -7)], Style(styles.INK, 3))
    sealing.shape([(0, 5.6), (-1.1, 7.2), (1.1, 7.2)], SEAL)
    dry.box((0.4, -5.8), (1.6, -4.8), styles.STEEL)
    dry.line([(1, -5), (1, 5.6), (5.4, 5.6)], Style(styles.BLUE, 2))
    dry.arrow((5.4, 5.6), (5.8, 3.2), styles.BLUE, 2)
    return [start, digging, sealing, dry]
