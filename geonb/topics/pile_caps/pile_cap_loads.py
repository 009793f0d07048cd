"""The load on each pile under a rigid cap."""

import math
from typing import Any

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, number, rows
from geonb.core.kinds import AREA, FORCE, LENGTH, LINE_FORCE, MOMENT, RATIO
from geonb.core.results import Result, output, outputs, verdict
from geonb.core.working import Working
from geonb.topics._concrete.plane import NOISE, record_slopes, step_or_zero, total_or_zero
from geonb.topics.pile_caps._layout import closest_pair

_MOST_WRITTEN_OUT = 12
_COINCIDENT = 1e-3
_OUT_OF_PLACE = 0.075
"""How far a pile may well stand from its mark, in metres."""


def _moment(axis: str, other: str) -> Any:
    help = f"Moment about the {axis} axis. It adds load to the piles with {other} above zero."
    return number(
        MOMENT,
        f"M_{axis}_0",
        help,
        default=0.0,
        slider=(-2500, 2500),
        main=True,
        label=f"Moment about {axis}",
    )


def _eccentricity(axis: str) -> Any:
    return number(
        LENGTH,
        f"e_{axis}",
        f"Offset of the load from the column's centre, along {axis}.",
        default=0.0,
        slider=(-1, 1),
    )


class Pile(Inputs):
    x: float = number(LENGTH, "X", "From the column's centre, along x.", slider=(-5, 5), label="x")
    y: float = number(LENGTH, "Y", "From the column's centre, along y.", slider=(-5, 5), label="y")


class LoadInputs(Inputs):
    load: float = number(
        FORCE,
        "V",
        "Vertical load, as it is to be used: no factor or weight of the cap is added.",
        above=0,
        usual=(20, 5e5),
        slider=(200, 8000),
        main=True,
    )
    moment_x: float = _moment("x", "y")
    moment_y: float = _moment("y", "x")
    piles: tuple[Pile, ...] = rows(Pile, "pile", "The piles, measured from the column's centre.")
    eccentricity_x: float = _eccentricity("x")
    eccentricity_y: float = _eccentricity("y")
    allowable_pile_load: float | None = number(
        FORCE,
        "P_all",
        "The most that one pile may carry.",
        default=None,
        above=0,
        usual=(20, 5e4),
        slider=(100, 2000),
    )


class Sharing(Result):
    pile_loads: tuple[float, ...] = outputs(FORCE, "P", "Pile loads")
    max_pile_load: float = output(FORCE, "P_max", "Greatest pile load", main=True)
    min_pile_load: float = output(FORCE, "P_min", "Least pile load")
    centroid_x: float = output(LENGTH, "x_c", "Centroid of the piles, x")
    centroid_y: float = output(LENGTH, "y_c", "Centroid of the piles, y")
    sum_x_squared: float = output(AREA, "S_x", "Sum of $x**2$")
    sum_y_squared: float = output(AREA, "S_y", "Sum of $y**2$")
    sum_xy: float = output(AREA, "S_xy", "Sum of $x*y$")
    has_tension: bool = verdict("A pile is in tension")
    adequate: bool | None = verdict("Within the allowable load", main=True)


class PileLoads(Sharing):
    min_pile_load: float = output(FORCE, "P_min", "Least pile load", main=True)
    has_tension: bool = verdict("A pile is in tension", main=True)


@calculator("Loads on the piles")
def pile_cap_loads(cap: LoadInputs, work: Working) -> PileLoads:
    """The load on each of any layout of equal, vertical piles under a rigid cap.

    The origin is the column's centre, and compression is positive.
    """
    record_pile_loads(cap, work)
    return work.result(PileLoads)


def record_pile_loads(cap: LoadInputs, work: Working) -> list[float]:
    points = [(pile.x, pile.y) for pile in cap.piles]
    if pair := closest_pair(points, _COINCIDENT):
        raise InputError(f"piles {pair[1]} and {pair[2]} coincide; give each its own x and y")
    numbers, size = range(1, len(points) + 1), max(math.hypot(*point) for point in points)
    work.heading("The layout")
    work.found("pile_count", len(points), "counted", "N", RATIO, "Number of piles")
    for axis, values in zip("xy", zip(*points, strict=True), strict=True):
        for n, value in enumerate(values, 1):
            work.let(f"{axis.upper()}_{n}", value, LENGTH)
        mean = math.fsum(values) / len(points)
        how = f"the mean of the piles' ${axis.upper()}$"
        centre = work.found(f"centroid_{axis}", mean if abs(mean) > NOISE * size else 0.0, how)
        for n, value in enumerate(values, 1):
            work.let(f"{axis}_{n}", value - centre if abs(value - centre) > NOISE * size else 0.0, LENGTH)
    work.note("From here on, $x$ and $y$ are measured from the centroid; $X$ and $Y$ are from the column.")
    for axis in "xy":
        work.total(f"sum_{axis}_squared", [f"{axis}_{n}**2" for n in numbers if work[f"{axis}_{n}"]])
    total_or_zero(
        work, "sum_xy", [f"x_{n}*y_{n}" for n in numbers if work[f"x_{n}"] * work[f"y_{n}"]], "S_xy"
    )

    work.heading("Pile loads")
    for axis, other in ("yx", "xy"):
        equation = f"M_{other} = M_{other}_0 + V*(e_{axis} - {axis}_c)"
        title = f"Moment about the centroid's {other} axis"
        step_or_zero(
            work,
            f"total_moment_{other}",
            equation,
            cap.load * size,
            "as the load passes through that axis",
            MOMENT,
            title,
        )
    _record_slopes(work, size)
    loads, many = [], len(points) > _MOST_WRITTEN_OUT
    for n in numbers:
        roles, title = {"x": f"x_{n}", "y": f"y_{n}"}, f"Load on pile {n}"
        share = cap.load / len(points) + work["g_x"] * work[f"x_{n}"] + work["g_y"] * work[f"y_{n}"]
        if abs(share) <= NOISE * cap.load:
            loads.append(
                work.found(
                    "pile_loads",
                    0.0,
                    "as its terms cancel",
                    f"P_{n}",
                    title=title,
                    index=n,
                    quiet=many,
                    roles=roles,
                )
            )
        else:
            loads.append(
                work.step(
                    "pile_loads",
                    f"P_{n} = V/N + g_x*x + g_y*y",
                    title=title,
                    index=n,
                    quiet=many,
                    roles=roles,
                )
            )
    if many:
        headings = [("Pile", None), ("$x$", LENGTH), ("$y$", LENGTH), ("$P$", FORCE)]
        work.table(
            "$P = V/N + g_x*x + g_y*y$",
            headings,
            [(str(n), work[f"x_{n}"], work[f"y_{n}"], loads[n - 1]) for n in numbers],
        )
    work.step("max_pile_load", f"P_{loads.index(max(loads)) + 1}")
    work.step("min_pile_load", f"P_{loads.index(min(loads)) + 1}")
    if work.check("has_tension", "P_min < 0"):
        work.warn(
            f"Pile {loads.index(min(loads)) + 1} is in tension. Anchor it into the cap, check it for uplift, "
            "and see whether the cap needs top steel."
        )
    if cap.allowable_pile_load is not None:
        work.check("adequate", "P_max <= P_all")
    return loads


def _record_slopes(work: Working, size: float) -> None:
    xx, yy, xy = work["S_x"], work["S_y"], work["S_xy"]
    if xx * yy - xy**2 > NOISE * (xx + yy) ** 2:
        record_slopes(work, LINE_FORCE, {"xx": "S_x", "yy": "S_y", "xy": "S_xy"}, coupled=xy != 0)
        least = (xx + yy) / 2 - math.hypot((xx - yy) / 2, xy)
        if least < work["N"] * _OUT_OF_PLACE**2:
            work.warn(
                "The piles lie almost on one line, so the least moment about it, or error in their places, "
                "changes their loads greatly. Add a pile to one side, or a tie beam."
            )
        return
    along = math.atan2(2 * xy, xx - yy) / 2
    about_line = work["M_x"] * math.cos(along) - work["M_y"] * math.sin(along)
    unresisted = abs(about_line) if xx + yy else math.hypot(work["M_x"], work["M_y"])
    if unresisted > 1e-6 * work["V"] * size:
        where = "the piles lie on one line, so they cannot resist" if xx + yy else "one pile cannot resist"
        raise InputError(
            f"{where} the moment of {MOMENT.show(unresisted)} about it; add a pile to one side, or bring the "
            "load over the piles"
        )
    for axis, other in ("xy", "yx"):
        slope = f"M_{other}/(S_x + S_y)" if xx + yy else "0"
        work.step(
            f"slope_{axis}", f"g_{axis} = {slope}", LINE_FORCE, f"Slope along {axis}, for piles on one line"
        )
