"""The calculator's figure."""

from geonb.core.kinds import ANGLE, LENGTH, LINE_FORCE, PRESSURE, RATIO, UNIT_WEIGHT
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.topics.cofferdams._fill import saturation_height, sloping_run
from geonb.topics.cofferdams._inputs import CofferdamInputs
from geonb.topics.cofferdams._sketch import PILE, SATURATION
from geonb.topics.cofferdams.cellular_cofferdam import Cofferdam

_TALL = 310


def cellular_cofferdam(dam: CofferdamInputs, result: Cofferdam, answers: bool) -> Figure:
    width = result._width if answers else dam.width or dam.height
    section = _section(dam, width, answers)
    description = (
        f"A cofferdam cell {LENGTH.show(dam.height)} high, holding back {LENGTH.show(dam.outer_level)} "
        "of water."
    )
    if not answers:
        return Figure([section], description)
    _forces(section, dam, result)
    return Figure(
        [section, _pressure(section, dam, result), _factors(dam, result)],
        f"{description} The {result.governing} check governs, and needs a width of "
        f"{LENGTH.show(result.required_width)}. The pressure on the piles peaks at "
        f"{PRESSURE.show(result.max_cell_pressure)}.",
    )


def _section(dam: CofferdamInputs, width: float, answers: bool) -> Panel:
    height, river = dam.height, dam.outer_level
    panel = Panel(370, _TALL, (0, width), (0, height), margins=Margins(104, 46, 88, 62))
    left, right = panel.point((2, 0))[0], panel.point((368, 0))[0]
    panel.box((left, 0), panel.nudged((right, 0), up=-14), styles.ROCK)
    for face, edge, soil, water in (
        (0, left, dam.overburden_depth, river),
        (width, right, dam.berm_height, dam.inner_water_height),
    ):
        panel.box((face, 0), (edge, water), styles.WATER)
        if soil:
            panel.box((face, 0), (edge, soil), styles.DENSE_SAND._replace(stroke=styles.MUTED, width=0.6))
        if water:
            panel.water_level(face, edge, water, panel.nudged((face, 0), 9 if face else -16)[0])
    line = [(x, saturation_height(dam, x)) for x in (0, min(sloping_run(dam), width), width)]
    panel.box((0, 0), (width, height), styles.SAND)
    panel.shape([(0, 0), *line, (width, 0)], styles.WET)
    panel.line(line, SATURATION)
    panel.line([(left, 0), (right, 0)])
    for x in (0, width):
        panel.line([(x, 0), (x, height)], PILE)

    def height_mark(edge: float, inset: float, symbol: str, top: float, label_at: float) -> None:
        if top:
            x = panel.nudged((edge, 0), inset)[0]
            panel.dimension((x, 0), (x, top), "")
            panel.label(
                (x, label_at * top), named(symbol, top, LENGTH), "right" if inset > 0 else "left", small=True
            )

    height_mark(left, 6, "H_w", river, 0.85)
    height_mark(right, -6, "H", height, 0.85)
    panel.dimension(
        panel.nudged((0, height), up=12),
        panel.nudged((width, height), up=12),
        named("B", width, LENGTH, answers or dam.width is not None),
        "above",
    )
    below = panel.nudged((0, 0), up=-15)[1]
    if dam.overburden_depth:
        panel.label((left, below), named("H_s", dam.overburden_depth, LENGTH), "below", small=True)
    inner = [
        named(symbol, top, LENGTH)
        for symbol, top in (("H_b", dam.berm_height), ("H_i", dam.inner_water_height))
        if top
    ]
    panel.label((right, below), "\n".join(inner), "below", small=True)
    if not answers:
        data = [named("gamma", dam.unit_weight, UNIT_WEIGHT)]
        data += [
            named(symbol, weight, UNIT_WEIGHT)
            for symbol, weight in (
                ("gamma_sat", dam.saturated_unit_weight),
                ("gamma_prime", dam.submerged_unit_weight),
            )
            if weight
        ]
        data.append(named("phi", dam.friction_angle, ANGLE))
        panel.label((width / 2, height / 4), "\n".join(data), small=True)
    return panel


def _forces(panel: Panel, dam: CofferdamInputs, result: Cofferdam) -> None:
    width, work = result._width, result._working
    for symbol, top, face in (
        ("P_w", dam.outer_level, 0),
        ("P_a", dam.overburden_depth, 0),
        ("P_p", dam.berm_height, width),
        ("P_w_prime", dam.inner_water_height, width),
    ):
        if top:
            colour = styles.GREEN if face else styles.RED
            tail = panel.nudged((face, top / 3), 18 if face else -26)
            panel.arrow(tail, (face, top / 3), colour, 2.2)
            if symbol == "P_p" and dam.inner_water_height:
                # The two inner arrows are too close for a label beside each.
                clear = panel.nudged((tail[0], max(top, dam.inner_water_height)), up=16)
                panel.line([tail, clear], styles.THIN)
                tail = clear
            panel.label(
                tail,
                f"${symbol}$ = {LINE_FORCE.number(work[symbol], 3)}",
                "right" if face else "left",
                colour,
                small=True,
            )
    middle = (width / 2, dam.height * 0.42)
    panel.force(middle, -90, "", styles.INK, 36, pull=True)
    panel.label(middle, f"$W$ = {LINE_FORCE.number(result.cell_weight, 3)}", "above", small=True)
    panel.line([(width / 3, 0), (2 * width / 3, 0)], styles.Style(styles.GREEN, 4))
    inside = result.eccentricity <= width / 6 * (1 + 1e-6)
    colour = styles.GREEN if inside else styles.RED
    if result.eccentricity <= width / 2:
        panel.force((width / 2 + result.eccentricity, 0), 90, "", colour, 26)
    words = f"{named('e', result.eccentricity, LENGTH)} {'≤' if inside else '>'} $B/6$"
    panel.label(panel.nudged((width / 2, 0), up=-26), words, "below", colour, small=True)
    panel.label(panel.point((185, _TALL)), f"forces in {LINE_FORCE.label}", "above", styles.MUTED, small=True)


def _pressure(section: Panel, dam: CofferdamInputs, result: Cofferdam) -> Panel:
    """Level with the section, and to its vertical scale."""
    top, base = section.pixel((0, dam.height))[1], section.pixel((0, 0))[1]
    margins = Margins(10, top, 42, _TALL - base)
    panel = Panel(
        125, _TALL, (0, result.max_cell_pressure), (0, dam.height), down=True, to_scale=False, margins=margins
    )
    panel.shape(result._diagram, styles.ACTIVE)
    panel.line([(0, 0), (0, dam.height)], PILE)
    for point in result._diagram[1:-1]:
        panel.dot(point, radius=2)
        panel.label(point, PRESSURE.number(point[0], 3), "right", small=True)
    panel.label(panel.point((62, top - 6)), f"Pressure on\npiles ({PRESSURE.label})", "above")
    if result.interlock_tension:
        panel.label(
            panel.point((62, base + 8)),
            named("T", result.interlock_tension, LINE_FORCE),
            "below",
            styles.RED,
            small=True,
        )
    return panel


def _factors(dam: CofferdamInputs, result: Cofferdam) -> Chart:
    ends = sorted([result._width, result.required_width])
    x = Axis("Width $B$", LENGTH, 0.5 * ends[0], 1.25 * ends[1])
    trials = [(width, result._fill.safety_factors(width)) for width in spaced(x.low, x.high, 10)]
    top = min(
        1.3 * max(trials[-1][1].values()), 3.2 * max(min(trials[-1][1].values()), dam.safety_factor) / 1.5
    )
    chart = Chart(250, _TALL, x, Axis("Factor of safety", RATIO, 0, max(top, 1.2 * dam.safety_factor)))
    key = list(zip(trials[0][1], styles.SERIES, strict=False))
    for mode, style in key:
        chart.curve([(width, factors[mode]) for width, factors in trials], style)
    chart.level(dam.safety_factor, style=styles.THIN._replace(stroke=styles.INK))
    chart.line([(result._width, 0), (result._width, chart.y.high)], styles.DASHED)
    chart.line([(result.required_width, 0), (result.required_width, dam.safety_factor)], styles.THIN)
    chart.dot((result.required_width, dam.safety_factor))
    narrower, wider = sorted(
        [(result.required_width, "$B_req$"), (result._width, "$B$")], key=lambda end: end[0]
    )
    chart.label(chart.nudged((narrower[0], 0), up=10), narrower[1], "left", small=True)
    chart.label(chart.nudged((wider[0], 0), up=10), wider[1], "right", small=True)
    chart.legend(chart.nudged((x.low, chart.y.high), 6, -2), key)
    return chart
