"""The calculators' figures."""

from geonb.core.kinds import FORCE, HIGH_PRESSURE, LENGTH, MOMENT, RATIO
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.topics.well_foundations import _sketch as sketch
from geonb.topics.well_foundations._well import WellInputs, WellResult
from geonb.topics.well_foundations.well_elastic import ElasticInputs, ElasticWell
from geonb.topics.well_foundations.well_ultimate_resistance import UltimateInputs, UltimateResistance

_HEIGHT = 340
_STUB = 24
_MOMENTS = (("M_s", sketch.SIDE), ("M_f", sketch.FRICTION), ("M_b", sketch.BASE))
_APPLIED = styles.Style(styles.RED, 1.2, styles.RED)


def _section(well: WellInputs, result: WellResult, below: float, room: float) -> Panel:
    """The well to scale, with space for a depth `below` its base and for `room` more pixels."""
    half, depth = result._working["B"] / 2, well.grip_length
    panel = Panel(
        380, _HEIGHT, (-half, half), (0, depth + below), down=True, margins=Margins(128, 84, 112, room)
    )
    left, right = edges(panel)
    draw_ground(panel, result._ground, left, right, 0, panel.point((0, _HEIGHT - 2))[1])
    panel.box(panel.nudged((-half, 0), up=_STUB), (half, depth), styles.CONCRETE)
    panel.label(panel.nudged((right, 0), -20, 9), "scour level", "left", styles.MUTED, small=True)
    x = panel.nudged((right, 0), -8)[0]
    panel.dimension((x, 0), (x, depth), "")
    panel.label((x, 0.14 * depth), named("D", depth, LENGTH), "left")
    size = named("B", 2 * half, LENGTH)
    panel.dimension((-half, 0.16 * depth), (half, 0.16 * depth), size, "above")
    plan = "circular" if well.diameter else named("L", result._working["L"], LENGTH)
    panel.label((0, 0.16 * depth), plan, "below", small=True)
    label_ground(panel, result._ground, panel.nudged((left, 0), 60)[0], 0, 0.72 * depth)
    return panel


def _loads(panel: Panel, half: float, vertical: str, horizontal: float, moment: float) -> None:
    top = panel.nudged((0, 0), up=_STUB)
    panel.force(top, -90, vertical, length=40)
    if horizontal:
        tail, head = panel.nudged((-half, 0), -46, 3), panel.nudged((-half, 0), 0, 3)
        panel.arrow(*((tail, head) if horizontal > 0 else (head, tail)), styles.RED, 2.2)
        panel.label(panel.nudged(head, up=14), named("H", abs(horizontal), FORCE), "left", styles.RED)
    if moment:
        panel.moment(panel.nudged(top, up=6), moment > 0, radius=17)
        panel.label(panel.nudged(top, 20, 16), named("M_0", abs(moment), MOMENT), "right", styles.RED)


def _described(well: WellInputs, result: WellResult) -> str:
    return (
        f"A {'circular' if well.diameter else 'rectangular'} well {LENGTH.show(result._working['B'])} wide, "
        f"sunk {LENGTH.show(well.grip_length)} below the scour level."
    )


def well_ultimate_resistance(well: UltimateInputs, result: UltimateResistance, answers: bool) -> Figure:
    work, depth = result._working, well.grip_length
    width = work["B"]
    panel = _section(well, result, sketch.on_arc(width, depth, 0)[1] - depth, 30)
    if well.loads:
        _loads(panel, width / 2, named("W", work["W"], FORCE) if answers else "$W$", 0, 0)
        panel.moment(panel.nudged((0, 0), up=_STUB + 6), True, radius=17)
    else:
        # The resistances are drawn for a clockwise turn, so a negative moment is seen from the other bank.
        sense = -1 if well.moment + well.horizontal_load * sketch.PIVOT * depth < 0 else 1
        _loads(
            panel, width / 2, named("W", work["W"], FORCE), sense * well.horizontal_load, sense * well.moment
        )
    if not answers:
        return Figure([panel], _described(well, result))
    sketch.draw_arc(panel, width, depth)
    peak, toe = sketch.draw_side_pressure(panel, width, depth, 72)
    sketch.draw_side_friction(panel, width, depth)
    sketch.draw_pivot(panel, sketch.PIVOT * depth)
    greatest = work["k"] * depth
    panel.label(
        panel.nudged(peak, 12, -8),
        HIGH_PRESSURE.show(sketch.PEAK * greatest, 3),
        "below",
        styles.GREEN,
        small=True,
    )
    panel.label(toe, HIGH_PRESSURE.show(greatest, 3), "below", styles.GREEN, small=True)
    panel.label(peak, "$M_s$", "right", styles.GREEN)
    panel.label(panel.nudged((width / 2, 0.47 * depth), -9), "$M_f$", "left", styles.PURPLE)
    panel.label(panel.nudged(sketch.on_arc(width, depth, 0), up=-9), "$M_b$", "below", styles.AMBER)
    return Figure(
        [panel, _by_combination(result) if well.loads else _moments(result)],
        f"{_described(well, result)} It turns about O. Side pressure, side friction and base friction give "
        f"a reduced resistance of {MOMENT.show(result.resisting_moment)}, against "
        f"{MOMENT.show(result.applied_moment)} applied.",
    )


def _bars(names: list[str], greatest: float, left: float, bottom: float) -> Chart:
    x = Axis("Moment about O", MOMENT, 0, 1.04 * greatest)
    chart = Chart(
        350,
        _HEIGHT,
        x,
        Axis("", RATIO, 0, len(names)),
        down=True,
        margins=Margins(left, 42, 24, bottom),
        y_labels=False,
    )
    for row, name in enumerate(names):
        chart.label((0, row + 0.5), name, "left", fixed=True)
    return chart


def _stack(chart: Chart, top: float, bottom: float, moments: list[float]) -> None:
    """The three moments end to end, each reduced."""
    start = 0.0
    for moment, (_, style) in zip(moments, _MOMENTS, strict=True):
        chart.box((start, top), (start + 0.7 * moment, bottom), style)
        start += 0.7 * moment


def _moments(result: UltimateResistance) -> Chart:
    moments = [result._working[symbol] for symbol, _ in _MOMENTS]
    names = ["Side\npressure", "Side\nfriction", "Base\nfriction", "0.7 of\nthe sum", "Applied"]
    chart = _bars(names, max(sum(moments), result.applied_moment), 66, 12)

    def caption(row: int, symbol: str, start: float, end: float) -> None:
        late = start > 0.45 * chart.x.high
        text = f"${symbol}$ = {MOMENT.number(end - start)}"
        chart.label((end if late else start, row + 0.24), text, "left" if late else "right")

    start = 0.0
    for row, (moment, (symbol, style)) in enumerate(zip(moments, _MOMENTS, strict=True)):
        chart.box((start, row + 0.42), (start + moment, row + 0.85), style)
        caption(row, symbol, start, start + moment)
        start += moment
    _stack(chart, 3.42, 3.85, moments)
    caption(3, "M_r", 0, result.resisting_moment)
    chart.box((0, 4.42), (result.applied_moment, 4.85), _APPLIED)
    caption(4, "M", 0, result.applied_moment)
    chart.line([(result.resisting_moment, 3.42), (result.resisting_moment, 5)], styles.DASHED)
    return chart


def _by_combination(result: UltimateResistance) -> Chart:
    work, numbers = result._working, range(1, len(result.combination_moments or ()) + 1)
    greatest = max(work[f"{symbol}_{n}"] for n in numbers for symbol in ("M", "M_r"))
    chart = _bars([f"No. {n}" for n in numbers], greatest, 44, 34)
    for n in numbers:
        _stack(chart, n - 0.88, n - 0.52, [work["M_s"], work["M_f"], work[f"M_b_{n}"]])
        applied, governs = work[f"M_{n}"], n == result.governing_combination
        chart.box((0, n - 0.44), (applied, n - 0.16), _APPLIED)
        text = f"$U$ = {work[f'U_{n}']:.2f}" + ", governs" * governs
        chart.label((applied, n - 0.3), text, "right", small=True, bold=governs)
    key = [*((f"$0.7*{symbol}$", style) for symbol, style in _MOMENTS), ("applied", _APPLIED)]
    for place, entry in enumerate(key):
        chart.legend(chart.point((22 + 78 * place, _HEIGHT - 24)), [entry])
    return chart


def well_elastic(well: ElasticInputs, result: ElasticWell, answers: bool) -> Figure:
    work, depth = result._working, well.grip_length
    half = work["B"] / 2
    panel = _section(well, result, 0, 72 if answers else 30)
    _loads(panel, half, named("W", well.vertical_load, FORCE), work["H"], work["M_0"])
    if not answers:
        return Figure([panel], _described(well, result))
    if result.side_reaction:
        bulge = [panel.nudged((half, t * depth), 150 * t * (1 - t)) for t in spaced(0, 1, 20)]
        panel.shape(bulge, sketch.SIDE)
        panel.force((half, depth / 2), 180, colour=styles.GREEN, length=56)
        panel.label(panel.nudged((half, depth / 2), 68), "$P$", colour=styles.GREEN)
    _base_pressure(panel, half, depth, result)
    sketch.draw_pivot(panel, depth)
    return Figure(
        [panel, _side_pressure(depth, work["s"], work["k"], result.side_reaction)],
        f"{_described(well, result)} The side pressure is a parabola, with a resultant of "
        f"{FORCE.show(result.side_reaction)}. The base pressure runs from "
        f"{HIGH_PRESSURE.show(result.min_base_pressure)} to {HIGH_PRESSURE.show(result.max_base_pressure)}.",
    )


def _base_pressure(panel: Panel, half: float, depth: float, result: ElasticWell) -> None:
    least, greatest = result.min_base_pressure, result.max_base_pressure
    scale = 48 / (max(abs(least), abs(greatest)) or 1)
    heel, toe = (
        panel.nudged((-half, depth), up=-scale * least),
        panel.nudged((half, depth), up=-scale * greatest),
    )
    panel.shape([(-half, depth), heel, toe, (half, depth)], sketch.BASE)
    colour = styles.INK if result.no_tension else styles.RED
    panel.label(heel, named("q_min", least, HIGH_PRESSURE), "left", colour)
    panel.label(toe, named("q_max", greatest, HIGH_PRESSURE), "right")


def _side_pressure(depth: float, slope: float, limit: float, reaction: float) -> Chart:
    peak = slope * depth / 4
    x = Axis("Side pressure", HIGH_PRESSURE, 0, max(2.2 * peak, 0.3 * limit * depth))
    chart = Chart(310, _HEIGHT, x, Axis("Depth", LENGTH, 0, depth), down=True)
    chart.shape([(slope * z * (1 - z / depth), z) for z in spaced(0, depth, 30)], sketch.SIDE)
    reach = min(depth, x.high / limit)
    chart.line([(0, 0), (limit * reach, reach)], styles.FAILURE)
    chart.mark((peak, depth / 2), HIGH_PRESSURE.show(peak, 3))
    key = [("limit, $k*z$", styles.FAILURE), (named("P", reaction, FORCE), sketch.SIDE)]
    chart.legend(chart.nudged((x.high, depth), -122, 40), key)
    return chart
