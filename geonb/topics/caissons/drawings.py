"""The calculator's figure."""

from geonb.core.kinds import FORCE, LENGTH, PRESSURE, RATIO
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.topics.caissons._inputs import SealInputs
from geonb.topics.caissons._sketch import SEAL
from geonb.topics.caissons.caisson_seal import Seal

_TALL = 330
_PLAN_ALONE = 168  # with no list of forces beneath it


def caisson_seal(seal: SealInputs, result: Seal, answers: bool) -> Figure:
    thickness = result._working["t"] if answers else seal.seal_thickness or seal.inner_sides[0] / 6
    section, plan = _section(seal, thickness, answers), _plan(seal, _TALL if answers else _PLAN_ALONE)
    description = (
        f"A dewatered caisson, {LENGTH.show(seal.inner_sides[0])} across inside, with its seal "
        f"{LENGTH.show(seal.water_head)} below the water."
    )
    if not answers:
        return Figure([section, plan], description)
    _forces(section, plan, seal, result)
    return Figure(
        [section, plan, _demands(seal, result)],
        f"{description} The {result.governing} check governs, and needs "
        f"{LENGTH.show(result.required_thickness)}.",
    )


def _outer(seal: SealInputs) -> list[float]:
    """A nominal wall stands in for one that is not given."""
    return seal.outer_sides or [side + 0.2 * seal.inner_sides[0] for side in seal.inner_sides]


def _height(seal: SealInputs, thickness: float) -> float:
    return seal.height or 1.1 * max(seal.water_head, thickness, seal.embedment_depth)


def _section(seal: SealInputs, thickness: float, answers: bool) -> Panel:
    inner, outer, top, head = (
        seal.inner_sides[0] / 2,
        _outer(seal)[0] / 2,
        _height(seal, thickness),
        seal.water_head,
    )
    panel = Panel(320, _TALL, (-outer, outer), (0, top), margins=Margins(88, 22, 88, 52))
    left, floor = panel.point((3, panel.pixel((0, 0))[1] + 26))
    bed = seal.embedment_depth
    panel.box((left, 0), (-left, head), styles.WATER)
    panel.box((left, floor), (-left, bed), styles.CLAY if seal.cohesion else styles.SAND)
    panel.line([(left, bed), (-left, bed)], styles.THIN)
    panel.water_level(left, -left, head, panel.nudged((-outer, 0), -16)[0])
    panel.box((-inner, 0), (inner, top), styles.PAPER)
    panel.box((-inner, 0), (inner, thickness), SEAL)
    for side in (-1, 1):
        panel.box(
            (side * inner, 0),
            (side * outer, top),
            styles.CONCRETE._replace(dash="" if seal.outer_sides else "4 3"),
        )
    x = panel.nudged((left, 0), 6)[0]
    panel.dimension((x, 0), (x, head), "")
    panel.label((x, 0.8 * head), named("H", head, LENGTH), "right", small=True)
    if seal.height:
        panel.dimension((-x, 0), (-x, top), "")
        panel.label((-x, top), named("H_c", top, LENGTH), "above", small=True)
    if bed:
        x = panel.nudged((outer, 0), 8)[0]
        panel.dimension((x, 0), (x, bed), named("H_e", bed, LENGTH), "right")
    panel.label(
        (0, thickness),
        named("t", thickness, LENGTH, answers or seal.seal_thickness is not None),
        "above",
        small=True,
    )
    return panel


def _plan(seal: SealInputs, tall: int) -> Panel:
    (short, long), (wide, longer) = seal.inner_sides, _outer(seal)
    panel = Panel(
        150,
        tall,
        (-wide / 2, wide / 2),
        (-longer / 2, longer / 2),
        margins=Margins(26, 28, 26, tall - 122),
        title="Plan",
    )
    wall = styles.CONCRETE._replace(dash="" if seal.outer_sides else "4 3")
    for across, along, style in ((wide, longer, wall), (short, long, SEAL)):
        if seal.is_round:
            panel.circle((0, 0), across / 2, style)
        else:
            panel.box((-across / 2, -along / 2), (across / 2, along / 2), style)
    panel.dimension((-short / 2, 0), (short / 2, 0), "$b$", "above")
    lines = [
        f"{name} {'Ø' if seal.is_round else LENGTH.number(sides[0], 3) + ' ×'} {LENGTH.show(sides[1], 3)}"
        for name, sides in (("inside", seal.inner_sides), ("outside", seal.outer_sides))
        if sides
    ]
    panel.label(panel.point((75, 126)), "\n".join(lines), "below", small=True)
    return panel


def _forces(section: Panel, plan: Panel, seal: SealInputs, result: Seal) -> None:
    work = result._working
    inner, outer, top = seal.inner_sides[0] / 2, _outer(seal)[0] / 2, _height(seal, work["t"])
    reach = outer if seal.outer_sides else inner
    section.spread_load((-reach, 0), (reach, 0), "", 90, styles.BLUE, 20)
    pressure = f"$gamma_w*H$ = {PRESSURE.show(seal.water_unit_weight * seal.water_head, 3)}"
    section.label(
        section.nudged((0, 0), up=-27),
        ("$F_b$, from " if seal.outer_sides else "") + pressure,
        "below",
        styles.BLUE,
    )
    if not seal.outer_sides:
        return
    for side in (-1, 1):
        section.force((side * (inner + outer) / 2, 0.62 * top), -90, "", styles.INK, 30, pull=True)
        if result.skin_resistance:
            x = section.nudged((side * outer, 0), 4 * side)[0]
            section.arrow(
                (x, 0.85 * seal.embedment_depth), (x, 0.2 * seal.embedment_depth), styles.GREEN, 1.8
            )
    section.label((-inner, 0.58 * top), "$W_c$", "right")
    section.force(section.nudged((0, work["t"]), up=19), -90, "$W_s$", styles.INK, 22)
    if result.skin_resistance:
        section.label(section.nudged((-outer, seal.embedment_depth / 2), -6), "$Q_s$", "left", styles.GREEN)
    rows = [
        ("W_c", "↓", styles.INK),
        ("W_s", "↓", styles.INK),
        ("Q_s", "↓", styles.GREEN),
        ("F_b", "↑", styles.BLUE),
    ]
    for row, (symbol, way, colour) in enumerate(rows):
        plan.label(
            plan.point((14, 196 + 22 * row)), f"{way} {named(symbol, work[symbol], FORCE)}", "right", colour
        )


def _demands(seal: SealInputs, result: Seal) -> Chart:
    """Each check's demand over its limit, against the thickness."""
    work = result._working
    checked, needed = work["t"], result.required_thickness
    x = Axis("Thickness $t$", LENGTH, 0, 1.5 * max(checked, needed))
    chart = Chart(270, _TALL, x, Axis("Demand ÷ limit", RATIO, 0, 3))
    thicknesses = [x.high * share**2 for share in spaced(0.04, 1, 48)]
    net = [(t, max(work["gamma_w"] * work["H"] - work["gamma_c"] * t, 0)) for t in thicknesses]
    curves = {
        "bending": [(t, work["k"] * q / t**2) for t, q in net],
        "shear": [(t, q * work["A_i"] / (work["P_i"] * t * work["v_all"])) for t, q in net],
    }
    if seal.outer_sides:
        held = work["W_c"] + work["Q_s"]
        curves["flotation"] = [
            (t, work["FS"] * work["F_b"] / (held + work["W_s"] * t / checked)) for t in thicknesses
        ]
    chart.box((0, 0), (x.high, 1), styles.Style(fill="#1e6b3c14"))
    chart.level(1, style=styles.THIN._replace(stroke=styles.INK))
    key = list(zip(curves, styles.SERIES, strict=False))
    for check, style in key:
        chart.curve(curves[check], style)
    chart.line([(checked, 0), (checked, 2.2)], styles.DASHED)
    chart.label((checked, 2), "$t$", "right")
    chart.dot((needed, 1))
    away = -1 if checked >= needed else 1
    chart.label(
        chart.nudged((needed, 1), 2 * away, 13 * away),
        LENGTH.show(needed, 3),
        "left" if away < 0 else "right",
        small=True,
    )
    chart.legend(chart.nudged((x.high, 3), -76, -2), key)
    return chart
