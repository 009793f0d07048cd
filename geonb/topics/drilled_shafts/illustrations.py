"""The chapter's drawings."""

from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Panel
from geonb.drawing.styles import Style
from geonb.topics._piles.drawing import side_arrows
from geonb.topics.drilled_shafts.drawings import sideways


def _ground(title: str, soil: Style, width: float = 200, height: float = 240) -> Panel:
    reach = 6.5 * (width - 20) / (height - 36)
    panel = Panel(width, height, (-reach, reach), (-2, 11), down=True, title=title)
    panel.box((-reach, 0), (reach, 11), soil)
    panel.line([(-reach, 0), (reach, 0)])
    return panel


def _shaft(panel: Panel, bell: float = 0.7, style: Style = styles.CONCRETE, top: float = -0.4) -> None:
    """A shaft 1.4 wide and 9 deep, on a base of the half-width `bell`."""
    side = [(0.7, top), (0.7, 7.4), (bell, 8.75), (bell, 9)]
    panel.shape(side + [(-x, depth) for x, depth in side[::-1]], style)


def shaft_types() -> Figure:
    straight, belled, socketed = (
        _ground(title, soil)
        for title, soil in (("Straight", styles.SAND), ("Belled", styles.CLAY), ("Socketed", styles.CLAY))
    )
    for panel, style, name in ((belled, styles.STIFF_CLAY, "stiff clay"), (socketed, styles.ROCK, "rock")):
        panel.box((-5.73, 6.5), (5.73, 11), style)
        panel.label((3.5, 10.1), name, small=True)
    for panel, bell in ((straight, 0.7), (belled, 1.9), (socketed, 0.7)):
        _shaft(panel, bell)
        for x in (-0.4, 0.4):
            panel.line([(x, -1.2), (x, 8.5)])
        for depth in spaced(0, 8, 8):
            panel.line([(-0.4, depth), (0.4, depth)], styles.THIN)
    straight.callout((0.4, 2.5), (1.8, 2), "steel\ncage")
    belled.callout((1.2, 8.4), (2.6, 7.4), "bell")
    return Figure(
        [straight, belled, socketed],
        "Three reinforced shafts: one straight, one widened at its base, and one let into rock.",
        "A shaft can gain capacity by length, by a wider base, or by reaching rock.",
    )


def construction() -> Figure:
    dry, cased, slurry = (
        _ground(title, soil)
        for title, soil in (
            ("Dry", styles.CLAY),
            ("With a casing", styles.CLAY),
            ("Under slurry", styles.SAND),
        )
    )
    cased.box((-5.73, 0), (5.73, 5), styles.SAND)
    for panel in (dry, cased, slurry):
        _shaft(panel, style=styles.WATER if panel is slurry else styles.PAPER, top=0.0)
        panel.box((-0.7, 6.6), (0.7, 9), styles.CONCRETE)
    for panel in (cased, slurry):
        panel.water_level(-5.73, -0.7, 2, -4)
    for x in (-0.7, 0.7):
        cased.line([(x, -0.6), (x, 5.8)], styles.HEAVY)
    slurry.box((-0.12, -1.2), (0.12, 8.2), styles.STEEL)
    dry.callout((0.7, 3), (1.6, 3), "stands\nopen")
    cased.callout((0.7, 3), (1.6, 3), "steel\ncasing")
    slurry.callout((0.1, 4.6), (1.6, 4.6), "tremie")
    slurry.callout((0.45, 1.6), (1.6, 1.6), "slurry")
    return Figure(
        [dry, cased, slurry],
        "Three holes being concreted: one unsupported, one lined with a steel tube, and one full of slurry "
        "with a pipe to its base.",
        "Three ways to keep the hole open until the concrete is in.",
    )


def forces() -> Figure:
    panel = _ground("", styles.SAND, 330, 300)
    _shaft(panel, 1.9)
    panel.force((0, -0.4), -90, "$Q_u$", length=22)
    side_arrows(panel, 1.4, 0, 7.4)
    panel.spread_load((-1.9, 9), (1.9, 9), "$Q_p = q_p*pi*D_b**2/4$", 90, styles.GREEN)
    panel.spread_load((2.8, 9), (6, 9), "$q_prime$")
    panel.label((1.3, 3.7), "$f$, on the\nperimeter $pi*D_s$", "right", styles.GREEN)
    panel.dimension((-5, 0), (-5, 9), "$L$")
    panel.dimension((-2.6, 7.4), (-2.6, 9), "$h_b$")
    panel.dimension((-0.7, 1.3), (0.7, 1.3), "$D_s$", "below")
    panel.dimension((-1.9, 8.75), (1.9, 8.75), "$D_b$", "above")
    return Figure(
        [panel],
        "A belled shaft with its load, friction on its side above the bell, and pressure under its base.",
        "The side and the base share the load. Beside the base, the effective overburden is $q_prime$.",
    )


def excluded_zones() -> Figure:
    panels = []
    for title, bell, bottom in (("Straight", 0.7, 9.0), ("Belled", 1.9, 7.4)):
        panel = _ground(title, styles.CLAY, 250, 270)
        for upper, lower in ((0, 1.5), (bottom - 1.4, 9)):
            panel.box((-2.3, upper), (2.3, lower), styles.ACTIVE._replace(pattern="hatch", stroke="none"))
        _shaft(panel, bell)
        side_arrows(panel, 1.4, 1.5, bottom - 1.4)
        panel.dimension((2.8, 0), (2.8, 1.5), "1.5 m", "right")
        panel.dimension((2.8, bottom - 1.4), (2.8, bottom), "$D_s$", "right")
        panel.dimension((2.8, bottom), (2.8, 9), "bell" * (bottom < 9), "right")
        panel.label((-1.2, 4), "$0.55*c_u$", "left", styles.GREEN)
        panels.append(panel)
    return Figure(
        panels,
        "Two shafts in clay. Friction is left out over the top 1.5 m, over the lowest diameter of the shaft, "
        "and over the bell.",
        "In clay, Reese and O'Neill count no friction in the hatched zones.",
    )


def socket() -> Figure:
    bonded, slipped = (
        _ground(title, styles.SAND, 240, 250) for title in ("Under 10 mm: the side", "Beyond it: the base")
    )
    for panel in (bonded, slipped):
        panel.box((-6.68, 3), (6.68, 11), styles.ROCK._replace(pattern=""))
        for depth in (3, 4.7, 6.4, 8.1, 9.8):
            panel.line([(-6.68, depth), (6.68, depth)], styles.THIN._replace(width=1.6))
        _shaft(panel, style=styles.CONCRETE._replace(fill="#eef0f2"))
        panel.force((0, -0.4), -90, length=20)
    side_arrows(bonded, 1.4, 3, 9)
    bonded.dimension((-3, 3), (-3, 9), "")
    bonded.label((-3, 5.55), "$L$", "left")
    bonded.label((1.3, 5.55), "bond $f$", "right", styles.GREEN)
    slipped.force((0, 9), 90, "", styles.GREEN, 26)
    slipped.label((0, 10.45), "$Q_p$", "left", styles.GREEN)
    slipped.dimension((3.5, 8.1), (3.5, 9.8), "$c_s$", "right")
    slipped.callout((-3, 6.4), (-3, 5.55), "gap $delta$", "left")
    for x in (-0.85, 0.85):
        slipped.line([(x, 3), (x, 9)], styles.FAILURE)
    return Figure(
        [bonded, slipped],
        "A socket in jointed rock, held first by bond on its side and then, once that has sheared, by its "
        "base.",
        "Reese and O'Neill's socket has two states. The joints are $c_s$ apart, and open by $delta$.",
    )


def rigid_and_flexible() -> Figure:
    panels = []
    for title, flexible in (("Rigid: it turns", False), ("Flexible: it bends", True)):
        panel = _ground(title, styles.SAND, 220)
        half, reach = (0.3, 6.0) if flexible else (0.7, 10.0)
        panel.box((-half, 0), (half, 10), styles.DASHED)
        axis = [(1.8 * sideways(depth / reach, flexible), depth) for depth in spaced(0, 10, 30)]
        panel.shape(
            [(x - half, z) for x, z in axis] + [(x + half, z) for x, z in axis[::-1]], styles.CONCRETE
        )
        panel.force((1.8 - half, -0.2), 0)
        panel.label((0, -0.3), "$Q_u$", "above", styles.RED)
        panel.dimension((3.6, 0), (3.6, reach), "$L_e$" if flexible else "$L$", "right")
        panels.append(panel)
    return Figure(
        panels,
        "Under a side load a stout shaft tilts about a point near its base, while a slender one bends near "
        "the top and stays still below.",
        "A flexible shaft is treated as a rigid one of the shorter length $L_e$. Movements are exaggerated.",
    )
