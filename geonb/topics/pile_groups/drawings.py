"""The calculators' figures."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from geonb.core.errors import InputError
from geonb.core.ground import Ground
from geonb.core.kinds import FORCE, HIGH_PRESSURE, LENGTH, PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.numerics import spaced
from geonb.core.working import Working
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart, DepthScale
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Margins, Panel, Point
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.topics._piles.drawing import mark_depths, side_arrows
from geonb.topics._piles.section import Section
from geonb.topics.pile_groups._layout import Layout, Sides
from geonb.topics.pile_groups.pile_group_capacity import GroupCapacity, GroupInputs, record_block
from geonb.topics.pile_groups.pile_group_consolidation import Consolidation, ConsolidationInputs
from geonb.topics.pile_groups.pile_group_efficiency import (
    METHODS,
    Efficiency,
    EfficiencyInputs,
    record_formula,
)
from geonb.topics.pile_groups.pile_group_elastic_settlement import (
    ElasticInputs,
    ElasticSettlement,
    record_settlement,
)

_MOST_DRAWN = 400
_BLOCK = styles.HIGHLIGHT._replace(stroke=styles.RED, dash="6 3")


def _has_layout(group: Layout) -> bool:
    return getattr(group, "group_width", None) is None


def plan(long: float, short: float, names: tuple[str, str], width: float = 300, height: float = 250) -> Panel:
    """The outline of a group with its two sides named, and its corner at the origin."""
    panel = Panel(width, height, (0, long), (0, short), margins=Margins(14, 44, 84, 44))
    panel.box((0, 0), (long, short), _BLOCK)
    panel.dimension(panel.nudged((0, 0), up=-12), panel.nudged((long, 0), up=-12), names[0], "below")
    panel.dimension(panel.nudged((long, 0), 10), panel.nudged((long, short), 10), names[1], "right")
    return panel


def draw_piles(panel: Panel, counts: Sequence[int], spacing: float, shape: Section, text: str) -> None:
    """Piles on a `plan`, with the spacing dimensioned. A very large group shows only its outer piles."""
    fewer, more = sorted(counts)
    half = shape.size / 2
    for row in range(fewer):
        whole = fewer * more <= _MOST_DRAWN or row in (0, fewer - 1)
        for column in range(more) if whole else (0, more - 1):
            x, y = half + column * spacing, half + row * spacing
            if shape.is_round:
                panel.circle((x, y), half, styles.CONCRETE)
            else:
                panel.box((x - half, y - half), (x + half, y + half), styles.CONCRETE)
    level = panel.nudged((0, shape.size + (fewer - 1) * spacing), up=10)[1]
    if more > 1:
        panel.dimension((half, level), (half + spacing, level), "")
    panel.label(panel.nudged((0, level), -4, 12), text, "right")


def _plan(group: Layout, result: Sides, answers: bool, width: float = 300, height: float = 250) -> Panel:
    shown = answers or not _has_layout(group)
    names = named("L_g", result.group_length, LENGTH, shown), named("B_g", result.group_width, LENGTH, shown)
    panel = plan(result.group_length, result.group_width, names, width, height)
    if _has_layout(group):
        size = result._working["D"]
        text = f"{named('d', group.spacing, LENGTH)}, {named('D', size, LENGTH)}"
        draw_piles(
            panel, (group.rows, group.columns), group.spacing, Section(size, group.width is None), text
        )
    return panel


def _section(
    scale: DepthScale,
    ground: Ground[Any] | None,
    group: Layout,
    result: Sides,
    head: float,
    tip: float,
    width: float = 290,
) -> Panel:
    """The ground, with the piles across the group's width, centred on x = 0."""
    panel = scale.section(width, origin=0.38 if ground else 0.56)
    left, right = edges(panel)
    if ground is None:
        panel.box((left, 0), (right, scale.bottom), styles.SAND)
        panel.line([(left, 0), (right, 0)])
    else:
        clays = {each.number for each in ground.strata if getattr(each.layer, "compression_index", None)}
        draw_ground(panel, ground, left, right, 0, scale.bottom, clays)
        label_ground(panel, ground, panel.nudged((right, 0), -62)[0], 0, scale.bottom)
    half = result.group_width / 2
    size = result._working["D"] if _has_layout(group) else half / 4
    count = min(group.rows, group.columns) if _has_layout(group) else 2
    for x in spaced(size / 2 - half, half - size / 2, count - 1):
        panel.box((x - size / 2, head), (x + size / 2, tip), styles.CONCRETE)
    panel.box(panel.nudged((-half, head), -3, 7), panel.nudged((half, head), 3), styles.CONCRETE)
    mark_depths(panel, ground, head, tip, scale.bottom)
    return panel


def _against_spacing(
    group: Layout, result: Sides, ratios: Sequence[float], value: Callable[[Working], float]
) -> list[Point]:
    """(d/D, value) for the same group at other spacings, as far as the method allows."""
    size, points = result._working["D"], []
    fewer, more = sorted((group.rows, group.columns))
    for ratio in ratios:
        work = result._working.scratch()
        work.let("d", ratio * size, LENGTH)
        work.let("B_g", size * ((fewer - 1) * ratio + 1), LENGTH)
        work.let("L_g", size * ((more - 1) * ratio + 1), LENGTH)
        with suppress(InputError):
            points.append((ratio, value(work)))
    return points


def _words(group: Layout, result: Sides) -> str:
    if _has_layout(group):
        return f"A group of {group.rows} by {group.columns} piles at {LENGTH.show(group.spacing)} centres."
    return f"A group {LENGTH.show(result.group_width)} by {LENGTH.show(result.group_length)} in plan."


def pile_group_efficiency(group: EfficiencyInputs, result: Efficiency, answers: bool) -> Figure:
    panels = [_plan(group, result, answers, 320, 290)]
    if not answers:
        return Figure(panels, _words(group, result))
    shape = Section(result._working["D"], group.width is None)
    ratio = group.spacing / shape.size
    widest = max(6, 1.15 * ratio)
    top = max(1.25, 1.15 * result.uncapped_efficiency)
    chart = Chart(
        350, 290, Axis("Spacing $d/D$", RATIO, 1, widest), Axis("Efficiency by each formula", RATIO, 0, top)
    )
    chart.level(1, style=styles.THIN)
    key = []
    for (method, name), style in zip(METHODS.items(), styles.SERIES, strict=False):

        def value(work: Working, method: str = method) -> float:
            return record_formula(method, shape, work)

        ratios = sorted([ratio, *(widest**share for share in spaced(0, 1, 24))])
        points = dict(_against_spacing(group, result, ratios, value))
        chart.curve(points.items(), style)
        key.append((f"{name}: {points[ratio]:.2f}" if points.get(ratio, 0) > 0 else name, style))
    chart.legend(chart.nudged((widest, 0), -158, 70), key)
    chart.dot((ratio, result.uncapped_efficiency))
    return Figure(
        [*panels, chart],
        f"{_words(group, result)} Its efficiency is {result.efficiency:.2f}, and rises with the spacing.",
    )


def pile_group_capacity(group: GroupInputs, result: GroupCapacity, answers: bool) -> Figure:
    length, half = group.length, result.group_width / 2
    scale = DepthScale(0, max(1.15 * length, 2.5 * result.group_width), 320)
    section = _section(scale, result._ground, group, result, 0, length, 280)
    section.force(
        section.nudged((0, 0), up=7), -90, named("Q_gu", result.ultimate_load, FORCE, answers), length=18
    )
    panels = [section, _plan(group, result, answers, 210, 320)]
    if not answers:
        return Figure(panels, _words(group, result))
    section.line([(-half, 0), (-half, length), (half, length), (half, 0)], styles.FAILURE)
    side_arrows(section, 2 * half, 0, length)
    section.spread_load((-half, length), (half, length), heading=90, colour=styles.GREEN)
    ratio = group.spacing / result._working["D"]
    widest = max(4, 1.2 * ratio)
    top = 1.3 * max(result.individual_capacity, result.block_capacity)
    chart = Chart(260, 320, Axis("Spacing $d/D$", RATIO, 1, widest), Axis("Capacity", FORCE, 0, top))
    chart.curve(
        _against_spacing(group, result, spaced(1, widest, 20), lambda work: record_block(group, work))
    )
    chart.level(result.individual_capacity, style=styles.SERIES[1])
    chart.line([(ratio, result.individual_capacity), (ratio, result.block_capacity)], styles.THIN)
    for load in (result.individual_capacity, result.block_capacity):
        chart.dot((ratio, load), hollow=load != result.ultimate_load)
    chart.legend(
        chart.nudged((widest, 0), -118, 40),
        [("block", styles.SERIES[0]), ("sum of the piles", styles.SERIES[1])],
    )
    return Figure(
        [*panels, chart],
        f"{_words(group, result)} The piles add up to {FORCE.show(result.individual_capacity)}, and the "
        f"block carries {FORCE.show(result.block_capacity)}.",
    )


def _in_sand(group: ElasticInputs, result: ElasticSettlement) -> Panel:
    """The group in section, over the zone whose test results count."""
    tip, width = group.length, result.group_width
    panel = _section(DepthScale(0, max(tip + 1.3 * width, 3 * width), 280), None, group, result, 0, tip, 200)
    panel.force(panel.nudged((0, 0), up=7), -90, named("Q_g", group.load, FORCE), length=18)
    panel.box((-width / 2, tip), (width / 2, tip + width), styles.HIGHLIGHT)
    by_cone = group.method == "cpt"
    text = (
        named("q_c", group.cone_resistance, HIGH_PRESSURE) if by_cone else named("N_60", group.spt_n, RATIO)
    )
    panel.label((0, tip + width), text, "below", small=True)
    return panel


def pile_group_elastic_settlement(group: ElasticInputs, result: ElasticSettlement, answers: bool) -> Figure:
    panels = [_plan(group, result, answers, 320 if group.method == "vesic" else 220, 280)]
    if group.method != "vesic":
        panels.insert(0, _in_sand(group, result))
    if not answers:
        return Figure(panels, _words(group, result))
    vesic, points = group.method == "vesic", []
    for width in spaced(
        result._working["D"] if vesic else 0.05 * result.group_width, 3 * result.group_width, 30
    ):
        work = result._working.scratch()
        work.let("B_g", width, LENGTH)
        if not vesic:
            work.let("Q_g", group.load * width / result.group_width, FORCE)
        points.append((width, record_settlement(group.method, work)))
    across = Axis(
        f"Width $B_g$, at the same {'load per pile' if vesic else 'pressure'}", LENGTH, 0, points[-1][0]
    )
    chart = Chart(300, 280, across, Axis.around("Settlement", SMALL_LENGTH, [points[-1][1]]))
    chart.curve(points)
    marks = [((result.group_width, result.settlement), "this group")] + [(points[0], "one pile")] * vesic
    for point, name in marks:
        chart.dot(point)
        chart.label(chart.nudged(point, 2, -11), f"{name}, {SMALL_LENGTH.show(point[1], 3)}", "right")
    return Figure(
        [*panels, chart],
        f"{_words(group, result)} It settles {SMALL_LENGTH.show(result.settlement, 3)}, and a wider one "
        "settles more.",
    )


def pile_group_consolidation(group: ConsolidationInputs, result: Consolidation, answers: bool) -> Figure:
    tip, raft, slices = group.head_depth + group.length, result.raft_depth, result._slices
    bottom, half = slices[-1].bottom, result.group_width / 2
    scale = DepthScale(0, max(bottom, 1.05 * tip, 2.5 * result.group_width))
    section = _section(scale, result._ground, group, result, group.head_depth, tip, 340)
    section.force(
        section.nudged((0, group.head_depth), up=7), -90, named("Q_g", group.load, FORCE), length=18
    )
    if not answers:
        return Figure([section], _words(group, result))
    for sign in (1, -1):
        section.line([(sign * half, raft), (sign * (half + (bottom - raft) / 2), bottom)], styles.FAILURE)
    section.line([(-half, raft), (half, raft)], styles.HEAVY._replace(stroke=styles.RED))
    section.label(section.nudged((-half, raft), -4), "raft", "left", styles.RED)
    few = len(slices) <= 12
    for part in slices if len(slices) <= 60 else ():
        reach = half + (part.bottom - raft) / 2
        section.line([(-reach, part.bottom), (reach, part.bottom)], styles.THIN)
        section.dot((0, part.middle), styles.RED, radius=2.5 if few else 1.2)

    added = [
        (group.load / ((2 * half + z - raft) * (result.group_length + z - raft)), z)
        for z in spaced(raft, bottom, 30)
    ]
    initial = [
        (result._ground.effective_stress(z), z)
        for z in (0, *(part.bottom for part in result._ground.slices(0, bottom)))
    ]
    stress = scale.diagram(220, Axis.around("Stress", PRESSURE, [added[0][0], initial[-1][0]]), depths=True)
    stress.area(added, styles.ACTIVE)
    stress.line(initial, styles.SERIES[0])
    stress.legend(
        stress.nudged((stress.x.high, 0), -62, -2),
        [("$sigma_0_prime$", styles.SERIES[0]), ("$Delta_sigma$", styles.ACTIVE)],
    )
    shares = scale.diagram(170, Axis.around("Settlement", SMALL_LENGTH, result.layer_settlements, room=0.35))
    for part, increase, settlement in zip(
        slices, result.stress_increases, result.layer_settlements, strict=True
    ):
        shares.box((0, part.top), (settlement, part.bottom), styles.SHEAR._replace(width=0.8))
        if few:
            stress.value((increase, part.middle), optional=True)
            shares.label(
                (settlement, part.middle),
                SMALL_LENGTH.number(settlement, 3),
                "right",
                small=True,
                optional=True,
            )
    return Figure(
        [section, stress, shares],
        f"{_words(group, result)} Its load spreads from a raft at {LENGTH.show(raft)}, and the clay settles "
        f"{SMALL_LENGTH.show(result.settlement, 3)}.",
    )
