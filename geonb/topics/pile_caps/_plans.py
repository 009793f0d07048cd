"""A cap in plan and in section."""

import math

from geonb.core.kinds import FORCE, LENGTH, MOMENT, SMALL_LENGTH
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.labels import named
from geonb.drawing.panel import Margins, Panel, Point
from geonb.drawing.styles import Style
from geonb.topics._concrete import drawing
from geonb.topics.pile_caps._inputs import CapInputs
from geonb.topics.pile_caps._sections import column_sides
from geonb.topics.pile_caps.pile_cap_design import CapDesign
from geonb.topics.pile_caps.pile_cap_loads import LoadInputs, Sharing

MOST_LABELLED = 25
BEAM_SECTION = Style(styles.BLUE, 1.8, dash="10 3 2 3")
PULLED = Style(styles.BLUE, 1.4, "#fff", "3 2", "cross")
_MESH = Style("#aeb6be", 0.7)
_MOST_BARS_DRAWN = 70


def pile_style(load: float, result: Sharing) -> Style:
    return (
        PULLED
        if load < 0
        else Style(styles.INK, 1.1, drawing.shade(min(load / result.max_pile_load, 1) ** 2))
    )


def moment_arrows(panel: Panel, cap: LoadInputs, corners: tuple[Point, Point]) -> None:
    """Each moment as an arrow towards the side that it presses down."""
    (left, bottom), (right, top) = corners
    if cap.moment_y:
        middle = panel.nudged(((left + right) / 2, top), up=9)
        reach = math.copysign(24, cap.moment_y)
        panel.arrow(panel.nudged(middle, -reach), panel.nudged(middle, reach), styles.PURPLE)
        panel.label(
            panel.nudged(middle, up=3), named("M_y", cap.moment_y, MOMENT), "above", styles.PURPLE, small=True
        )
    if cap.moment_x:
        middle = panel.nudged((left, (bottom + top) / 2), -9)
        reach = math.copysign(24, cap.moment_x)
        panel.arrow(panel.nudged(middle, up=-reach), panel.nudged(middle, up=reach), styles.PURPLE)
        words = f"$M_x$ =\n{MOMENT.number(cap.moment_x, 3)}\n{MOMENT.label}"
        panel.label(panel.nudged(middle, -2), words, "left", styles.PURPLE, small=True)


def load_plan(cap: LoadInputs, result: Sharing, answers: bool, title: str = "") -> Panel:
    """Each pile is drawn with an area in proportion to its load."""
    points = [(pile.x, pile.y) for pile in cap.piles]
    (left, bottom), (right, top) = drawing.bounds([*points, (0, 0), (cap.eccentricity_x, cap.eccentricity_y)])
    edge = (max(right - left, top - bottom) or 1) * 0.62 / max(len(points) ** 0.5, 3)
    corners = (left - edge, bottom - edge), (right + edge, top + edge)
    title = title or (f"Pile loads ({FORCE.label})" if answers else "Piles in plan")
    panel = drawing.plan(corners, 380, 330, Margins(56, 52, 62, 46), title)
    panel.box(*corners, drawing.SLAB)
    drawing.centred_box(panel, (0, 0), 0.7 * edge, 0.7 * edge, Style(styles.INK, 1.1, "#c3c9cf"))
    marks = [(cap.eccentricity_x, cap.eccentricity_y), *[(result.centroid_x, result.centroid_y)] * answers]
    largest = max(map(abs, result.pile_loads))
    for n, (point, load) in enumerate(zip(points, result.pile_loads, strict=True), 1):
        radius = max(0.5 * edge * ((abs(load) / largest) ** 0.5 if answers else 0.8), 0.2 * edge)
        panel.circle(
            point, radius, pile_style(load, result) if answers else styles.CONCRETE._replace(fill="#fff")
        )
        if len(points) <= MOST_LABELLED:
            # The number goes inside, unless the pile is too small or a mark stands there.
            size = radius * panel.x_scale
            if size < 8 or any(math.dist(point, mark) * panel.x_scale < 14 for mark in marks):
                panel.label(panel.nudged(point, -size), str(n), "left", small=True, fixed=True)
            else:
                panel.label(point, str(n), small=True, fixed=True)
            if answers:
                panel.label(
                    panel.nudged(point, up=1 - radius * panel.x_scale),
                    FORCE.number(load, 3),
                    "below",
                    bold=True,
                    small=True,
                )
    if answers:
        drawing.cross(panel, (result.centroid_x, result.centroid_y))
        drawing.cross(panel, panel.point((90, 320)))
        panel.label(panel.point((96, 320)), "centroid", "right", small=True, fixed=True)
    panel.dot((cap.eccentricity_x, cap.eccentricity_y), styles.RED, radius=3)
    if right > left:
        level = panel.nudged(corners[0], up=-10)[1]
        panel.dimension((left, level), (right, level), LENGTH.show(right - left), "below")
    if top > bottom:
        side = panel.nudged(corners[1], 10)[0]
        panel.dimension((side, bottom), (side, top), LENGTH.show(top - bottom), "right")
    moment_arrows(panel, cap, corners)
    drawing.compass(panel)
    key = panel.point((276, 320))
    panel.dot(key, styles.RED, radius=3)
    panel.label(
        panel.nudged(key, 2), named("V", cap.load, FORCE), "right", styles.RED, small=True, fixed=True
    )
    return panel


def design_plan(cap: CapInputs, result: CapDesign, answers: bool, title: str = "") -> Panel:
    corners, sides = result._corners, column_sides(cap)
    (left, bottom), (right, top) = corners
    panel = drawing.plan(corners, 330, 330, Margins(52, 48, 52, 68 if answers else 40), title or "Plan")
    panel.box(*corners, drawing.SLAB)
    if answers:
        _mesh(panel, result)
    for n, (pile, load) in enumerate(zip(cap.piles, result.pile_loads, strict=True), 1):
        panel.circle(
            (pile.x, pile.y), cap.diameter / 2, pile_style(load, result) if answers else styles.CONCRETE
        )
        if len(cap.piles) <= MOST_LABELLED:
            panel.label((pile.x, pile.y), str(n), small=True, optional=True)
    drawing.centred_box(panel, (0, 0), *sides, drawing.COLUMN._replace(fill="#8b959faa"))
    drawing.side_dimensions(panel, corners, LENGTH.show(cap.width, 3), LENGTH.show(cap.length, 3), 8)
    moment_arrows(panel, cap, corners)
    drawing.compass(panel)
    if not answers:
        return panel
    depth = result.column_punching_depth
    drawing.centred_box(panel, (0, 0), sides[0] + depth, sides[1] + depth, styles.FAILURE)
    heaviest = cap.piles[result.pile_loads.index(result.max_pile_load)]
    panel.circle((heaviest.x, heaviest.y), (cap.diameter + result.pile_punching_depth) / 2, styles.FAILURE)
    face = result._shear_face
    at = face.sign * (sides[face.axis == "y"] / 2 + result.beam_shear_depth * (cap.shear_rule == "aci"))
    panel.line([(at, bottom), (at, top)] if face.axis == "x" else [(left, at), (right, at)], BEAM_SECTION)
    panel.legend(panel.point((62, 294)), [("punching", styles.FAILURE), ("beam shear", BEAM_SECTION)])
    bars = f"{result.bars_along_x:g} bars along $x$\n{result.bars_along_y:g} bars along $y$"
    panel.label(panel.point((190, 310)), bars, "right", small=True, fixed=True)
    return panel


def _mesh(panel: Panel, result: CapDesign) -> None:
    (left, bottom), (right, top) = result._corners
    inset = 0.025 * min(right - left, top - bottom)
    left, bottom, right, top = left + inset, bottom + inset, right - inset, top - inset
    for count, along_x in ((result.bars_along_x, True), (result.bars_along_y, False)):
        gaps = min(round(count), _MOST_BARS_DRAWN) - 1
        for share in spaced(0, 1, gaps) if gaps > 0 else [0.5] * (gaps + 1):
            x, y = left + share * (right - left), bottom + share * (top - bottom)
            panel.line([(left, y), (right, y)] if along_x else [(x, bottom), (x, top)], _MESH)


def design_section(cap: CapInputs, result: CapDesign, answers: bool) -> Panel:
    """Looking along y. While the depth is an answer, it is not to scale."""
    (left, _), (right, _) = result._corners
    depth = result.effective_depth if answers or cap.effective_depth else 0.2 * cap.width
    thickness = depth + cap.pile_embedment + cap.cover + cap.bar_diameter / 2
    stub, half = 0.14 * cap.width, cap.column_width / 2
    panel = Panel(
        250,
        330,
        (left, right),
        (-stub, thickness + 1.6 * stub),
        down=True,
        margins=Margins(4, 90, 72, 70),
        title="Section along $x$",
    )
    panel.box((left, 0), (right, thickness), drawing.SLAB)
    for x in sorted({pile.x for pile in cap.piles}):
        panel.box(
            (x - cap.diameter / 2, thickness - cap.pile_embedment),
            (x + cap.diameter / 2, thickness + 1.6 * stub),
            styles.CONCRETE,
        )
    panel.box((-half, -stub), (half, 0), drawing.COLUMN)
    panel.force((0, -stub), -90, named("V", cap.load, FORCE), length=34)
    inset = 0.025 * cap.width
    panel.line(
        [
            (left + inset, depth / 2),
            (left + inset, depth),
            (right - inset, depth),
            (right - inset, depth / 2),
        ],
        drawing.BAR._replace(width=1.6),
    )
    name = drawing.stacked(named("d", depth, SMALL_LENGTH, answers or bool(cap.effective_depth)))
    panel.dimension(panel.nudged((right, 0), 6), panel.nudged((right, depth), 6), "")
    panel.label(panel.nudged((right, depth / 2), 9), name, "right")
    panel.label(
        panel.nudged(((left + right) / 2, thickness + 1.6 * stub), up=-4),
        named("h", thickness, SMALL_LENGTH, answers),
        "below",
    )
    if answers:
        for sign in (1, -1):
            x = sign * (half + result.column_punching_depth / 2)
            panel.line([(x, 0), (x, depth)], styles.FAILURE)
    return panel
