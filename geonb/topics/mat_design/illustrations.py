"""The chapter's drawings."""

import math

from geonb.core.kinds import PRESSURE
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.topics._concrete import drawing
from geonb.topics.mat_design._diagrams import loaded_strip, sheet, springs
from geonb.topics.mat_design._pressure_map import pressure_map
from geonb.topics.mat_design.drawings import punching_plan
from geonb.topics.mat_design.examples import EXAMPLES
from geonb.topics.mat_design.mat_soil_pressure import mat_soil_pressure

_REACTION = styles.PASSIVE._replace(pattern="")


def rigid_and_flexible() -> Figure:
    panels = []
    for title, waviness in (("Rigid: a plane", 0), ("Flexible: peaks at the columns", 1)):
        panel = Panel(300, 190, (0, 12), (-3.2, 4), down=True, title=title)
        xs = spaced(0, 12, 72)
        sag = [0.03 * x + 0.22 * waviness * math.cos((x - 1) * 2 * math.pi / 5) for x in xs]
        panel.shape(
            [*zip(xs, sag, strict=True), *((x, s + 0.6) for x, s in zip(xs[::-1], sag[::-1], strict=True))],
            styles.CONCRETE,
        )
        panel.shape(
            [(0, 1.5), *((x, 2.7 + 2 * s) for x, s in zip(xs, sag, strict=True)), (12, 1.5)], _REACTION
        )
        for x, s in list(zip(xs, sag, strict=True))[::6]:
            panel.arrow((x, 2.7 + 2 * s), (x, 1.5), styles.GREEN, 1)
        for n, length in ((6, 24), (36, 32), (66, 40)):
            panel.box((xs[n] - 0.2, -0.9), (xs[n] + 0.2, sag[n]), drawing.COLUMN)
            panel.force((xs[n], -0.9), -90, length=length)
        panels.append(panel)
    return Figure(
        panels,
        "A rigid mat sinks and tilts on a plane of pressure. A flexible one dips under each column, where "
        "the pressure gathers.",
        "Two pictures of one mat, with the settlement much exaggerated. Both pressures balance the same "
        "loads.",
    )


def symbols() -> Figure:
    corners = [(-6, -4), (6, -4), (6, 4), (-6, 4)]
    plan = drawing.plan([(-6, -4), (7.2, 5.2)], 340, 260, Margins(10, 16, 24, 34))
    plan.shape(corners, drawing.SLAB)
    plan.shape([(2, 0), (0, 4 / 3), (-2, 0), (0, -4 / 3)], styles.HIGHLIGHT)
    for tip, name in (((7.2, 0), "$x$"), ((0, 5.2), "$y$")):
        plan.arrow((0, 0), tip, styles.MUTED, 1)
        plan.label(tip, name, "right")
    drawing.cross(plan, (0, 0))
    plan.dot((3.4, 2.4), styles.RED)
    plan.label((3.5, 2.9), "$Q$", "right", styles.RED)
    plan.dimension((0, 2.4), (3.3, 2.4), "$e_x$", "above")
    plan.dimension((3.4, 0), (3.4, 2.3), "$e_y$", "right")
    plan.callout((-0.8, -0.4), (-2.6, -2), "kern", "left")
    plan.dimension((-6, -4.5), (6, -4.5), "$B$", "below")
    plan.dimension((-5.3, -4), (-5.3, 4), "$L$", "right")

    side = Panel(300, 260, (-7, 7.6), (-3.6, 5), down=True)
    side.box((-6, 0), (6, 0.7), styles.CONCRETE)
    side.shape([(-6, 0.7), (-6, 1.7), (6, 4.3), (6, 0.7)], _REACTION)
    for x in spaced(-6, 6, 9):
        side.arrow((x, 3 + 1.3 * x / 6), (x, 0.7), styles.GREEN, 1)
    side.line([(0, -3), (0, 3)], styles.CENTRE_LINE)
    centre = 2 * 1.3 / 2.3  # of the trapezoid, which the load must stand over
    side.force((centre, 0), -90, "$Q$", length=52)
    side.dimension((0, -1.4), (centre, -1.4), "$e_x$", "above")
    side.label((0, 3.1), "$q_0$", "below", styles.GREEN)
    side.label((4, 4.1), "slope $g_x$", "below", styles.GREEN)
    return Figure(
        [plan, side],
        "A rectangular mat with its load off centre, and the sloping pressure under it.",
        "The axes pass through the centroid. While $Q$ stays in the shaded kern, the whole mat presses on "
        "the soil. In the plan it is drawn outside, for clarity.",
    )


def with_and_without_product() -> Figure:
    (inputs,) = (example.inputs for example in EXAMPLES if example.id == "l-shape")
    right, wrong = (
        mat_soil_pressure.solve({**inputs, "include_product_of_inertia": used}) for used in (True, False)
    )
    scale = min(right.min_pressure, wrong.min_pressure), max(right.max_pressure, wrong.max_pressure)
    return Figure(
        [
            pressure_map(result, 320, f"{words} $I_xy$ ({PRESSURE.label})", scale)
            for result, words in ((right, "With"), (wrong, "Without"))
        ],
        "Two contour maps of the L-shaped mat. Without the product of inertia the contours are closer, and "
        "turned.",
        "The same loads by both formulas. Only the first plane has its centre of pressure under the "
        "resultant.",
    )


def strips() -> Figure:
    corners = (0, 0), (20.5, 27.5)
    panels = []
    for title, cuts, flip in (
        ("Strips along $y$", (0, 5.25, 15.25, 20.5), 1),
        ("Strips along $x$", (0, 4.75, 13.75, 22.75, 27.5), -1),
    ):
        panel = drawing.plan(corners, 240, 290, Margins(14, 30, 30, 30), title)
        panel.box(*corners, drawing.SLAB)
        far = corners[1][flip > 0]
        panel.box((0, 0), (cuts[1], far) if flip > 0 else (far, cuts[1]), styles.HIGHLIGHT)
        for cut in cuts[1:-1]:
            panel.line([(cut, 0), (cut, far)] if flip > 0 else [(0, cut), (far, cut)], styles.DASHED)
        for x in (0.4, 10.25, 20.1):
            for y in (0.4, 9.25, 18.25, 27.1):
                drawing.centred_box(panel, (x, y), 0.8, 0.8, drawing.COLUMN)
        if flip > 0:
            panel.dimension((0, -1.2), (cuts[1], -1.2), "$B_1$", "below")
        else:
            panel.dimension((21.6, 0), (21.6, cuts[1]), "$B_1$", "right")
        panels.append(panel)
    return Figure(
        panels,
        "The mat cut into three strips one way and four the other, midway between the lines of columns.",
        "Each line of columns gets the slab as far as halfway to the next. The mat is cut both ways, and "
        "carries the full load each time.",
    )


def perimeters() -> Figure:
    panels = [
        punching_plan(
            position, 1, 1, 1.1, ("$w$ × $l$", "$d/2$", f"$b_0 = {perimeter}$"), position.capitalize(), 220
        )
        for position, perimeter in (
            ("interior", "2*(w + l) + 4*d"),
            ("edge", "w + 2*l + 2*d"),
            ("corner", "w + l + d"),
        )
    ]
    return Figure(
        panels,
        "The critical perimeter has four sides at an interior column, three at an edge and two at a corner.",
        "The critical perimeter stands $d/2$ from each face that has slab beside it.",
    )


def stress_blocks() -> Figure:
    panels = []
    for title, cracked in (("At failure (USD)", False), ("In service (WSD)", True)):
        panel = Panel(290, 220, (-1.4, 12), (-1.2, 8.6), down=True, title=title)
        block = 2.7 if cracked else 1.6
        arm = block / (3 if cracked else 2)
        panel.box((0, 0), (4, 8), drawing.SLAB)
        panel.box((0, 0), (4, block), styles.ACTIVE._replace(stroke="none", pattern="hatch"))
        for x in (0.8, 2, 3.2):
            panel.circle((x, 7), 0.22, styles.STEEL)
        panel.dimension((-0.5, 0), (-0.5, 7), "$d$")
        panel.label((2, 6.7), "$A_s$", "above")
        panel.label((2, 0), "$b$", "above")
        panel.dimension((5.6, 0), (5.6, block), "$k*d$" if cracked else "$a$")
        panel.line([(6.1, 0), (6.1, 8)], styles.THIN)
        panel.shape([(6.1, 0), (8.1, 0), (6.1 if cracked else 8.1, block), (6.1, block)], styles.ACTIVE)
        panel.label((7.1, 0), "$0.45*f_c_prime$" if cracked else "$0.85*f_c_prime$", "above", styles.RED)
        panel.force((8.1, arm), 180, "$C$", length=34)
        panel.force((6.1, 7), 0, "$A_s*f_s$" if cracked else "$A_s*f_y$", styles.BLUE, 62, pull=True)
        panel.dimension((9, arm), (9, 7), "$j*d$" if cracked else "$d - a/2$", "right")
        panels.append(panel)
    return Figure(
        panels,
        "A cracked section, with a rectangular block of stress at failure and a triangular one in service.",
        "The concrete pushes and the steel pulls with equal forces. The moment is either force times the "
        "distance between them.",
    )


def bars() -> Figure:
    panel = Panel(380, 190, (0, 16), (-3.4, 4.4), down=True)
    panel.box((0, 0), (16, 1.8), drawing.SLAB)
    for x in (0.5, 8, 15.5):
        panel.box((x - 0.4, -1.5), (x + 0.4, 0), drawing.COLUMN)
        panel.force((x, -1.5), -90, length=26)
    for level in (0.25, 1.55):
        panel.line([(0.2, level), (15.8, level)], styles.THIN)
    for start, end, level in ((1, 6, 0.4), (10, 15, 0.4), (5.5, 10.5, 1.4)):
        panel.line([(start, level), (end, level)], drawing.BAR)
    panel.spread_load((0, 1.8), (16, 1.8), heading=90, colour=styles.GREEN)
    panel.callout((4, 0.4), (4, -1), "hogging: top bars", "above")
    panel.callout((8.4, 1.4), (8.4, 3.1), "sagging: bottom bars", "below")
    panel.callout((9.4, 0.25), (11.6, -1), "minimum mesh", "above")
    return Figure(
        [panel],
        "A mat in section, with extra bars on top between the columns and at the bottom under the middle "
        "one.",
        "A mat is a floor upside down. The soil pushes the spans upward, so they crack on top.",
    )


def beam_on_springs() -> Figure:
    panel = sheet(16, 380, 190)
    loaded_strip(panel, 16, [], 60)
    springs(panel, 16, 72)
    panel.force((8, 60), -90, "$P$", length=36)
    panel.arrow((8, 44), (10.5, 44), styles.MUTED, 1)
    panel.label((10.5, 44), "$x$", "right")
    panel.label((2, 60), "$E*I$", "above")
    panel.label((0, 86), "$k_s$", "left")
    panel.line([(0, 122), (16, 122)], styles.DASHED)
    shape = [
        (x, 122 + 50 * math.exp(-u) * (math.cos(u) + math.sin(u)))
        for x in spaced(0, 16, 80)
        for u in [0.55 * abs(x - 8)]
    ]
    panel.line(shape, styles.SERIES[0])
    panel.dimension((8, 122), (8, 172), "$s$", "right")
    panel.label((14, 124), "lifts a little", "below", small=True)
    return Figure(
        [panel],
        "A beam on a row of springs, and its settlement: a dip under the load that dies away on each side.",
        "Winkler's ground. Each spring answers to its own settlement $s$, and knows nothing of its "
        "neighbours.",
    )
