"""The calculators' figures."""

from geonb.core.kinds import FORCE, LENGTH, PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthScale
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel, Point
from geonb.topics._piles import drawing as piles
from geonb.topics._piles.friction import band_outline
from geonb.topics._piles.settlement import Settlement
from geonb.topics.single_piles._comparison import Estimate, compare
from geonb.topics.single_piles._inputs import SPT_METHODS, CapacityInputs
from geonb.topics.single_piles._point import tip_zone
from geonb.topics.single_piles._spt import spt_log
from geonb.topics.single_piles.negative_skin_friction import Drag, DragInputs
from geonb.topics.single_piles.pile_capacity import PileCapacity
from geonb.topics.single_piles.pile_load_test import LoadTest, LoadTestInputs
from geonb.topics.single_piles.pile_settlement import LoadedPile


def pile_capacity(pile: CapacityInputs, result: PileCapacity, answers: bool) -> Figure:
    size, length = result._working["D"], pile.length
    scale = piles.pile_scale(length)
    section = piles.pile_in_ground(scale, result._ground, length, size, 250)
    piles.head_load(section, named("Q_u", result.ultimate_load, FORCE, answers))
    piles.side_arrows(section, size, 0, length)
    if pile.point_method != "none":
        piles.tip_load(section, length, named("Q_p", result.point_resistance, FORCE, answers))
    description = f"A pile {LENGTH.show(length)} long and {LENGTH.show(size)} across, in its ground."
    by_log = bool(pile.spt_depths) and bool({pile.point_method, pile.sand_method} & set(SPT_METHODS))
    if not answers:
        return Figure([section, *[_log(pile, scale, None)] * by_log], description)

    work = result._working
    stress = [(0.0, 0.0), *((work[band.roles["lower"]], band.part.bottom) for band in result._stresses.bands)]
    if by_log:
        first = _log(pile, scale, tip_zone(pile, size) if result.tip_spt_n is not None else None)
    elif pile.sand_method == "cpt" and (sleeve := _sleeve_friction(result, length)):
        first = piles.depth_profile(scale, "Sleeve $f_c$", sleeve, styles.SHEAR, 140, depths=True)
    else:
        first = piles.depth_profile(scale, "$sigma_prime$", stress, styles.SHEAR, 140, depths=True)
    friction = piles.depth_profile(scale, "Friction $f$", result._friction, width=120)
    if "L_prime" in work and work["L_prime"] < length:
        friction.level(work["L_prime"])
        friction.label(friction.nudged((0, work["L_prime"]), up=-9), "$L_prime$", "right", small=True)
    groups = compare(pile, result)
    compared = " ".join(
        f"{name}: {'; '.join(f'{each.method} {FORCE.show(each.force, 3)}' for each in estimates)}."
        for name, estimates in groups.items()
    )
    return Figure([section, first, friction, _bars(groups, scale.height)], f"{description} {compared}")


def _sleeve_friction(result: PileCapacity, length: float) -> list[Point]:
    """Its diagram, or nothing if some layer has none."""
    parts = result._ground.parts(0, length)
    outline = [
        (part.stratum.layer.sleeve_friction or 0, z) for part in parts for z in (part.top, part.bottom)
    ]
    return outline if all(value for value, _ in outline) else []


def _log(pile: CapacityInputs, scale: DepthScale, zone: tuple[float, float] | None) -> Panel:
    readings = [(count, depth) for depth, count in sorted(spt_log(pile)) if depth <= scale.bottom]
    axis = Axis.around("$N_60$", RATIO, [count for count, _ in readings], room=0.4)
    panel = scale.diagram(140, axis, depths=True)
    if zone:
        panel.box((0, zone[0]), (axis.high, min(zone[1], scale.bottom)), styles.HIGHLIGHT)
        panel.label(panel.nudged((0, zone[0]), up=-16), "tip\nzone", "right", small=True, optional=True)
    if readings:
        panel.line(readings, styles.THIN)
    for point in readings:
        panel.value(point, optional=True)
    return panel


def _bars(groups: dict[str, list[Estimate]], height: float) -> Panel:
    """One bar for each method, under the name of its group. Those in use are hatched and bold."""
    rows = max(sum(len(estimates) + 1 for estimates in groups.values()), 12)
    axis = Axis.around(
        "Resistance", FORCE, [each.force for group in groups.values() for each in group], room=0.42
    )
    chart = Chart(
        250, height, axis, Axis("", RATIO, 0, rows), down=True, margins=Margins(104, 42, 8, 6), y_labels=False
    )
    row = 0
    for name, estimates in groups.items():
        chart.label(
            chart.nudged((0, row + 0.55), -102), name, "right", styles.BLUE, small=True, bold=True, fixed=True
        )
        for each in estimates:
            row += 1
            chart.box(
                (0, row + 0.15), (each.force, row + 0.85), styles.PASSIVE if each.chosen else styles.CONCRETE
            )
            chart.label((0, row + 0.5), each.method, "left", small=True, bold=each.chosen, fixed=True)
            chart.label(
                (each.force, row + 0.5),
                FORCE.number(each.force, 3),
                "right",
                small=True,
                bold=each.chosen,
                fixed=True,
            )
        row += 1
    return chart


def pile_settlement(pile: LoadedPile, result: Settlement, answers: bool) -> Figure:
    size = result._working["D"]
    section = piles.pile_in_ground(piles.pile_scale(pile.length), None, pile.length, size)
    return piles.settlement_figure(pile, result, section, pile.length, size, answers)


def pile_load_test(test: LoadTestInputs, result: LoadTest, answers: bool) -> Figure:
    work = result._working
    section = piles.pile_in_ground(piles.pile_scale(test.length), None, test.length, work["D"], 230)
    piles.head_load(section, "$Q$")
    piles.side_arrows(section, work["D"], 0, test.length)
    piles.tip_load(section, test.length, "")
    readings = list(zip(test.loads, test.settlements, strict=True))
    loads = Axis.around("Load $Q$", FORCE, test.loads)
    chart = Chart(380, 340, loads, Axis.around("$s$", SMALL_LENGTH, test.settlements), down=True)
    chart.curve([(0, 0), *readings])
    for reading in readings:
        chart.dot(reading, styles.BLUE, radius=2.5)
    description = f"The load–settlement curve of a pile, up to {FORCE.show(test.loads[-1])}."
    if answers:
        shortening = loads.high * work.evaluate("L/(A*E_p)")
        chart.curve([(0, 0), (loads.high, shortening)], styles.DASHED)
        chart.curve([(0, result.offset), (loads.high, result.offset + shortening)], styles.SERIES[1])
        failure = result.ultimate_load, result.failure_settlement
        chart.line([(failure[0], 0), failure], styles.THIN)
        chart.dot(failure, styles.RED, hollow=True, radius=4.5)
        chart.label(
            chart.nudged(failure, -4, -14), named("Q_u", failure[0], FORCE), "left", styles.RED, bold=True
        )
        key = [("test", styles.SERIES[0]), ("elastic line", styles.DASHED), ("offset line", styles.SERIES[1])]
        chart.legend(chart.nudged((0, chart.y.high), 10, 56), key)
        description += f" It meets the offset line at {FORCE.show(result.ultimate_load)}."
    # The curve comes first, since a phone shows one panel at a time.
    return Figure([chart, section], description)


def negative_skin_friction(pile: DragInputs, result: Drag, answers: bool) -> Figure:
    size, fill, neutral = result._working["D"], result._working["H_f"], result.neutral_depth
    scale = DepthScale(0, 1.06 * pile.length)
    clays = [1] if pile.fill_type == "clay" else range(2, len(pile.layers) + 1)
    section = piles.pile_in_ground(scale, result._ground, pile.length, size, clays=clays)
    description = f"A pile {LENGTH.show(pile.length)} long passes through {LENGTH.show(fill)} of fill."
    if not answers:
        return Figure([section], description)
    piles.side_arrows(section, size, neutral - result.drag_length, neutral, down=True)
    piles.side_arrows(section, size, neutral, pile.length)

    drag, support, axial = _drag_diagrams(result)
    friction = scale.diagram(
        190, Axis.around("Friction $f$", PRESSURE, [f for f, _ in drag + support], room=0.3), depths=True
    )
    for outline, style in ((drag, styles.ACTIVE), (support, styles.PASSIVE)):
        if outline:
            friction.area(outline, style)
            friction.dot(outline[-1], radius=2)
            friction.label(outline[-1], PRESSURE.number(outline[-1][0], 3), "below", small=True)
    friction.zero_line()
    force = scale.diagram(190, Axis.around("Force from drag", FORCE, [result.drag_force], room=0.5))
    force.area(axial, styles.MOMENT)
    force.value((result.drag_force, neutral))
    force.line([(0, neutral), (result.drag_force, neutral)], styles.DASHED)
    friction.level(neutral)
    force.label(force.nudged((0, neutral), up=-11), named("z_n", neutral, LENGTH), "right", small=True)
    return Figure(
        [section, friction, force],
        f"{description} The drag grows to {FORCE.show(result.drag_force)} at a depth of "
        f"{LENGTH.show(neutral)}.",
    )


def _drag_diagrams(result: Drag) -> tuple[list[Point], list[Point], list[Point]]:
    """Friction above the neutral plane (negative) and below it, and the axial force that they give."""
    work, neutral = result._working, result.neutral_depth
    drag: list[Point] = []
    support: list[Point] = []
    axial = [(0.0, result._bands[0].part.top)]
    for band in result._bands:
        n, part = band.part.stratum.number, band.part
        mean = work.evaluate("K_{n}*tan(delta_{n})*({upper} + {lower})/2".format(n=n, **band.roles))
        (upper, _), (lower, _) = band_outline(work, band, mean)
        for top, bottom, sign, side in (
            (part.top, min(part.bottom, neutral), -1, drag),
            (max(part.top, neutral), part.bottom, 1, support),
        ):
            if bottom <= top:
                continue
            points = [
                (sign * (upper + (lower - upper) * (z - part.top) / part.thickness), z)
                for z in spaced(top, bottom, 8)
            ]
            side += [points[0], points[-1]]
            start = axial[-1][0]
            axial += [(start - work["p"] * (points[0][0] + f) / 2 * (z - top), z) for f, z in points]
    return drag, support, axial
