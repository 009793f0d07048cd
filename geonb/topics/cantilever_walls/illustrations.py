"""The chapter's drawings."""

from geonb.drawing import styles
from geonb.drawing.labels import Side
from geonb.drawing.panel import Figure, Panel, Point
from geonb.topics._sheet_piles.drawing import dimension_chain, sketch_ground


def _ordinate(panel: Panel, point: Point, text: str, side: Side = "right") -> None:
    panel.line([(0, point[1]), point], styles.THIN)
    panel.label(point, text, side)


def pile_sections() -> Figure:
    titles = ("Timber planks", "Precast concrete", "Steel, Z section", "Steel, U section")
    timber, concrete, zed, trough = (
        Panel(175, 95, (-0.2, 6.4), (-1.2, 1.2), title=title) for title in titles
    )
    for x in (0.0, 2.0, 4.0):
        tongue = [(x + 2, 0.13), (x + 2.25, 0.13), (x + 2.25, -0.13), (x + 2, -0.13)]
        groove = [(px - 2, py) for px, py in reversed(tongue)]
        timber.shape([(x, 0.4), (x + 2, 0.4), *tongue, (x + 2, -0.4), (x, -0.4), *groove], styles.TIMBER)
        key = [(x + 2, 0.6), (x + 2, 0.25), (x + 2.25, 0), (x + 2, -0.25), (x + 2, -0.6)]
        concrete.shape([*key, *((px - 2, py) for px, py in reversed(key))], styles.CONCRETE)
        for bar in ((0.5, 0.35), (1.6, 0.35), (0.5, -0.35), (1.6, -0.35)):
            concrete.dot((x + bar[0], bar[1]), radius=1.2)
    for n in range(4):
        x, y = 1.55 * n, 0.75 * (-1) ** n
        zed.line([(x, y), (x + 0.5, y), (x + 1.05, -y), (x + 1.55, -y)], styles.HEAVY)
        trough.line([(x, 0), (x + 0.3, y), (x + 1.25, y), (x + 1.55, 0)], styles.HEAVY)
    for n in range(5):
        zed.dot((1.55 * n, 0.75 * (-1) ** n), hollow=True, radius=3)
        trough.dot((1.55 * n, 0), hollow=True, radius=3)
    return Figure(
        [timber, concrete, zed, trough],
        "Plans of tongued timber planks, keyed concrete piles, and steel Z and U sections with interlocks.",
        "Sheet piles in plan. Circles mark the interlocks. The folds put steel far from the neutral axis; "
        "aluminium and vinyl piles have similar shapes.",
    )


def rotation() -> Figure:
    wall = Panel(320, 300, (-6, 6), (-0.8, 11), down=True, title="How the wall fails")
    sketch_ground(wall, -6, 6, 4.5, 11, styles.SAND)
    pivot, toe = 8.6, 10.3
    wall.line([(0, 0), (0, toe)], styles.HEAVY._replace(width=4))
    wall.line([(-1.5, 0.1), (1.5 * (toe - pivot) / pivot, toe)], styles.FAILURE)
    wall.dot((0, pivot), hollow=True, radius=4.5)
    wall.line([(-5.5, pivot), (5.5, pivot)], styles.DASHED)
    wall.label((-3.6, 4.5), "dredge line", "above", small=True)
    wall.label((3, 0), "retained surface", "above", small=True)
    wall.label((0.3, pivot - 0.5), "pivot", "right", small=True)
    wall.label((-0.1, toe + 0.1), "toe", "left", small=True)
    for point, text, colour in (
        ((3, 4.5), "1  active", styles.RED),
        ((-3, 6.5), "2  passive", styles.GREEN),
        ((3, 9.6), "3  passive", styles.GREEN),
        ((-3, 9.6), "4  active", styles.RED),
    ):
        wall.label(point, text, colour=colour, bold=True)
    net = Panel(260, 300, (-4.6, 5), (-0.8, 11), down=True, title="The net pressure")
    net.shape([(0, 0), (1.2, 4.5), (0, 5.3)], styles.ACTIVE)
    net.shape([(0, 5.3), (-2.7, 7.2), (-3.2, 7.8), (-2.9, 8.25), (0, pivot)], styles.PASSIVE)
    net.shape([(0, pivot), (3.2, 9.1), (4.2, 9.6), (4.6, toe), (0, toe)], styles.ACTIVE)
    net.line([(0, 0), (0, toe)], styles.HEAVY)
    net.line([(-4.4, 4.5), (0, 4.5)], styles.DASHED)
    net.force((0.9, 3.2), 180, "drives", length=26)
    net.force((-1.6, 6.3), 0, "", styles.GREEN, 26)
    net.label((-3.2, 6), "resists", "above", styles.GREEN)
    net.label((2.6, 8.6), "kicks back", "above", styles.RED)
    return Figure(
        [wall, net],
        "A wall turning about a pivot near its toe. Above the pivot the soil is active behind and passive in "
        "front; below it the two are exchanged.",
        "The wall turns about a pivot near its toe, which divides the soil into four zones. The design "
        "diagrams simplify the net pressure on the right to straight lines.",
    )


def sand_diagram() -> Figure:
    water, dredge, zero, turn, toe = 1.8, 4.5, 6.0, 9.0, 10.5
    panel = Panel(370, 400, (-6, 6.2), (-0.4, 11.6), down=True, to_scale=False)
    front, back, peak = -3.0, 4.9, -3.0 * (turn - zero) / (toe - zero)
    crossing = turn + (toe - turn) * -peak / (back - peak)
    panel.shape([(0, 0), (0.6, water), (1.0, dredge), (0, zero)], styles.ACTIVE)
    panel.shape([(0, zero), (peak, turn), (0, crossing)], styles.PASSIVE)
    panel.shape([(0, crossing), (back, toe), (0, toe)], styles.ACTIVE)
    panel.line([(peak, turn), (front, toe), (0, toe)], styles.DASHED)
    panel.line([(0, zero), (back + front, zero), (back, toe)], styles.DASHED)
    panel.line([(0, 0), (0, toe)], styles.HEAVY)
    panel.line([(0, 0), (4.2, 0)])
    panel.line([(-5.2, dredge), (0, dredge)])
    panel.label((-1.9, dredge), "dredge line", "above", small=True)
    panel.water_level(-3.6, 4.2, water, 3.4)
    panel.label((0.6, water - 0.3), "$sigma_1$", "right")
    _ordinate(panel, (1.0, dredge), "$sigma_2$")
    panel.label((back + front + 0.1, zero), "$sigma_5$", "right")
    panel.label((front, toe), "$sigma_3$", "below")
    panel.label((back, toe), "$sigma_4$", "below")
    panel.label((-1.1, 7.4), "slope $k$", "left", small=True)
    panel.force((0, 3.1), 180, "$P$", length=72)
    panel.dimension((3.6, 3.1), (3.6, zero), "$z_bar$", "right")
    panel.line([(2.9, zero), (3.9, zero)], styles.THIN)
    panel.dot((0, zero), hollow=True)
    dimension_chain(panel, -4, [0, water, dredge, zero, toe], ["$L_1$", "$L_2$", "$L_3$", "$L_4$"])
    dimension_chain(panel, -5.3, [0, dredge, toe], ["$H$", "$D$"])
    panel.dimension((5.3, turn), (5.3, toe), "$L_5$", "right")
    return Figure(
        [panel],
        "Net pressure on a wall in sand: it grows to the dredge line, falls through zero at L3 below it, "
        "resists with slope k, and reverses over the last L5.",
        "The net diagram in sand. The open circle is the zero point. The dashed lines carry the forward "
        "and the reversed pressures to the toe.",
    )


def clay_diagram() -> Figure:
    water, dredge, turn, toe, front, back = 1.8, 4.5, 7.2, 8.5, -2.3, 4.2
    panel = Panel(370, 340, (-6, 6.2), (-0.4, 9.5), down=True, to_scale=False)
    crossing = turn + (toe - turn) * -front / (back - front)
    panel.shape([(0, 0), (0.95, water), (1.5, dredge), (0, dredge)], styles.ACTIVE)
    panel.shape([(0, dredge), (front, dredge), (front, turn), (0, crossing)], styles.PASSIVE)
    panel.shape([(0, crossing), (back, toe), (0, toe)], styles.ACTIVE)
    panel.line([(front, turn), (front, toe), (0, toe)], styles.DASHED)
    panel.line([(0, 0), (0, toe)], styles.HEAVY)
    panel.line([(0, 0), (4.2, 0)])
    panel.line([(-5.2, dredge), (5.8, dredge)], styles.THIN)
    panel.water_level(-3.6, 4.2, water, 3.4)
    panel.label((5.2, dredge), "sand", "above", small=True)
    panel.label((5.2, dredge), "clay", "below", small=True)
    panel.label((0.95, water - 0.3), "$sigma_1$", "right")
    panel.label((1.5, dredge - 0.3), "$sigma_2$", "right")
    panel.label((front, toe), "$sigma_6 = 4*c - q$", "below")
    panel.label((back, toe), "$sigma_7 = 4*c + q$", "below")
    panel.force((0, 2.9), 180, "$P$", length=72)
    panel.dimension((3.4, 2.9), (3.4, dredge), "$z_bar$", "right")
    dimension_chain(panel, -4, [0, water, dredge], ["$L_1$", "$L_2$"])
    dimension_chain(panel, -5.3, [0, dredge, toe], ["$H$", "$D$"])
    panel.dimension((5, turn), (5, toe), "$L_5$", "right")
    return Figure(
        [panel],
        "Net pressure on a wall driven into clay: a constant resistance 4c − q below the dredge line, "
        "reversing to 4c + q at the toe.",
        "The net diagram in clay. The zero point is the dredge line itself.",
    )


def free_cantilevers() -> Figure:
    panels = []
    for title, top, front_text, back_text in (
        ("In sand", 0.0, "$k*D$", "$k*D$"),
        ("In clay", -2.0, "$4*c$", "$4*c$"),
    ):
        panel = Panel(240, 250, (-4.4, 4), (-4.6, 5.8), down=True, title=title)
        peak, back = (-2.0, 2.0) if top else (-2.1, 3.0)
        crossing = 3.4 + 1.5 * -peak / (back - peak)
        panel.shape([(0, 0), (top, 0), (peak, 3.4), (0, crossing)], styles.PASSIVE)
        panel.shape([(0, crossing), (back, 4.9), (0, 4.9)], styles.ACTIVE)
        panel.line([(peak, 3.4), (-back, 4.9), (0, 4.9)], styles.DASHED)
        panel.line([(-4, 0), (4, 0)])
        panel.line([(0, -4), (0, 4.9)], styles.HEAVY)
        panel.force((0, -4), 180, "$P$")
        dimension_chain(panel, -3.6, [-4, 0, 4.9], ["$L$", "$D$"])
        panel.label((-back, 4.9), front_text, "below")
        panel.label((back, 4.9), back_text, "below")
        panels.append(panel)
    return Figure(
        panels,
        "Free cantilevers in sand and in clay, each with a line load P at a height L above level ground.",
        "A free cantilever retains nothing. The ground is level, and the load is a line load $P$.",
    )


def full_and_simplified() -> Figure:
    full, simple = (
        Panel(260, 260, (-5, 5.5), (-0.3, 10.6), down=True, title=title)
        for title in ("Full method", "Simplified method")
    )
    for panel, toe in ((full, 10.0), (simple, 9.4)):
        panel.shape([(0, 0), (1.2, 4.5), (0, 5.3)], styles.ACTIVE)
        panel.line([(-4.8, 4.5), (0, 4.5)], styles.DASHED)
        panel.dimension((-4.2, 4.5), (-4.2, toe), "$D$")
    full.shape([(0, 5.3), (-2.9, 8.7), (0, 9.2)], styles.PASSIVE)
    full.shape([(0, 9.2), (4.6, 10), (0, 10)], styles.ACTIVE)
    simple.shape([(0, 5.3), (-3.5, 9.4), (0, 9.4)], styles.PASSIVE)
    simple.force((0, 9.4), 180, "$R$", length=60)
    full.line([(0, 0), (0, 10)], styles.HEAVY)
    simple.line([(0, 0), (0, 9.4)], styles.HEAVY)
    return Figure(
        [full, simple],
        "The full net diagram beside the simplified one, in which one force R at the toe replaces the "
        "reversal.",
        "The simplified method shrinks the reversed pressure to one force, $R$, at the toe.",
    )
