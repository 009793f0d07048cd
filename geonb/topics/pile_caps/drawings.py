"""The calculators' figures."""

import math

from geonb.core.kinds import FORCE, LENGTH, RATIO, SMALL_LENGTH
from geonb.drawing import styles
from geonb.drawing.charts import Axis, Chart
from geonb.drawing.panel import Figure
from geonb.topics.pile_caps._inputs import CapInputs
from geonb.topics.pile_caps._plans import MOST_LABELLED, design_plan, design_section, load_plan
from geonb.topics.pile_caps.pile_cap_design import CapDesign
from geonb.topics.pile_caps.pile_cap_loads import LoadInputs, PileLoads


def pile_cap_loads(cap: LoadInputs, result: PileLoads, answers: bool) -> Figure:
    plan, words = (
        load_plan(cap, result, answers),
        f"{len(cap.piles)} numbered piles in plan, with the column and its moments.",
    )
    if not answers:
        return Figure([plan], words)
    return Figure(
        [plan, _plane_on_edge(cap, result)],
        f"{words} Their loads lie on a plane, from {FORCE.show(result.min_pile_load)} to "
        f"{FORCE.show(result.max_pile_load)}.",
    )


def _plane_on_edge(cap: LoadInputs, result: PileLoads) -> Chart:
    """Seen along its contours, the plane of loads is one straight line."""
    work = result._working
    heading = math.atan2(work["g_y"], work["g_x"])
    numbers = range(1, len(cap.piles) + 1)
    places = [work[f"x_{n}"] * math.cos(heading) + work[f"y_{n}"] * math.sin(heading) for n in numbers]
    reach = 1.2 * max(map(abs, places))
    reach = reach if reach > 1e-6 else 1.0
    loads = Axis.around("Pile load", FORCE, [*result.pile_loads, cap.allowable_pile_load or 0], room=0.14)
    chart = Chart(350, 330, Axis("From the centroid, towards the heavy side", LENGTH, -reach, reach), loads)
    chart.level(0, style=styles.LINE)
    if cap.allowable_pile_load:
        chart.level(cap.allowable_pile_load, style=styles.FAILURE)
        chart.label(
            chart.nudged((-reach, cap.allowable_pile_load), up=9),
            "allowable",
            "right",
            styles.RED,
            small=True,
        )
    points = sorted(zip(places, result.pile_loads, strict=True))
    chart.line([points[0], points[-1]], styles.SERIES[0])
    names: dict[int, list[int]] = {}
    for n, place, load in zip(numbers, places, result.pile_loads, strict=True):
        names.setdefault(round(place * chart.x_scale / 6), []).append(n)
        chart.line([(place, 0), (place, load)], styles.THIN)
        chart.dot((place, load), styles.BLUE, hollow=load < 0)
    for group in names.values() if len(points) <= MOST_LABELLED else ():
        point = places[group[0] - 1], result.pile_loads[group[0] - 1]
        chart.label(
            chart.nudged(point, -3, 3),
            ", ".join(map(str, group[:4])) + "…" * (len(group) > 4),
            "above",
            small=True,
            optional=True,
        )
    return chart


def pile_cap_design(cap: CapInputs, result: CapDesign, answers: bool) -> Figure:
    panels = [design_plan(cap, result, answers), design_section(cap, result, answers)]
    words = f"A cap on {len(cap.piles)} piles, in plan and section."
    if not answers:
        return Figure(panels, words)
    return Figure(
        [*panels, _depths(result)],
        f"{words} The plan shows the critical sections and the bars. Shear requires a depth of "
        f"{SMALL_LENGTH.show(result.required_depth)}.",
    )


class _Slots(Axis):
    """An axis of named places, which has no ticks."""

    def ticks(self, most: float) -> list[tuple[float, str]]:
        return []


def _depths(result: CapDesign) -> Chart:
    depths = {
        "column": result.column_punching_depth,
        "pile": result.pile_punching_depth,
        "beam": result.beam_shear_depth,
    }
    tallest = max(result.required_depth, result.effective_depth)
    chart = Chart(190, 330, _Slots("", RATIO, 0, 3), Axis("Depth needed", SMALL_LENGTH, 0, 1.15 * tallest))
    for n, (name, depth) in enumerate(depths.items()):
        chart.box(
            (n + 0.18, 0),
            (n + 0.82, depth),
            styles.ACTIVE if depth == result.required_depth else styles.CONCRETE,
        )
        chart.label((n + 0.5, depth), SMALL_LENGTH.number(depth, 3), "above")
        chart.label((n + 0.5, 0), name, "below", small=True, fixed=True)
    chart.label(chart.nudged((1, 0), up=-15), "punching", "below", styles.MUTED, small=True, fixed=True)
    chart.label(chart.nudged((2.5, 0), up=-15), "shear", "below", styles.MUTED, small=True, fixed=True)
    chart.level(result.effective_depth)
    return chart
