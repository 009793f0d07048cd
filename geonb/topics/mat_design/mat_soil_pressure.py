"""The plane of soil pressure under a rigid mat of any outline."""

from typing import Any

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, flag, number, rows
from geonb.core.kinds import AREA, FORCE, INERTIA, LENGTH, MOMENT, PRESSURE, PRESSURE_GRADIENT
from geonb.core.results import Result, output, outputs, verdict
from geonb.core.working import Working
from geonb.topics._concrete.plane import NOISE, record_slopes, step_or_zero, total_or_zero
from geonb.topics.mat_design import _outline
from geonb.topics.mat_design._loads import column_load, record_total_load
from geonb.topics.mat_design._outline import Point

_MOST_LISTED = 12


def _side(symbol: str, help: str, least: float) -> Any:
    return number(
        LENGTH,
        symbol,
        help,
        above=0,
        usual=(1, 200),
        slider=(least, 45),
        main=True,
        only_with={"outline": None},
    )


def _moment(axis: str, other: str) -> Any:
    help = (
        f"Extra moment about the {axis} axis, as from wind. It raises the pressure where {other} is greater."
    )
    return number(
        MOMENT,
        f"M_{axis}_0",
        help,
        default=0.0,
        slider=(-40000, 40000),
        main=True,
        label=f"Moment about {axis}",
    )


class Place(Inputs):
    x: float = number(LENGTH, "x", "Distance along x.", slider=(0, 30), label="x")
    y: float = number(LENGTH, "y", "Distance along y.", slider=(0, 30), label="y")


class Column(Place):
    load: float = column_load()


class MatInputs(Inputs):
    width: float = _side("B", "Side of a rectangular mat along x. Its lower left corner is the origin.", 21)
    length: float = _side("L", "Side of a rectangular mat along y.", 28)
    moment_x: float = _moment("x", "y")
    moment_y: float = _moment("y", "x")
    columns: tuple[Column, ...] = rows(Column, "column", "The columns and their loads.")
    outline: tuple[Place, ...] | None = rows(
        Place,
        "vertex",
        "The vertices of any other shape, in order round the edge, in place of width and length.",
        default=None,
    )
    points: tuple[Place, ...] | None = rows(
        Place, "point", "Where the pressure is wanted; at the vertices if not given.", default=None
    )
    allowable_pressure: float | None = number(
        PRESSURE,
        "q_all",
        "Net allowable pressure on the soil.",
        default=None,
        above=0,
        usual=(10, 2000),
        slider=(20, 300),
    )
    include_product_of_inertia: bool = flag(
        "Switch it off to see the two-term formula, which is right only about principal axes.",
        default=True,
        main=True,
    )


class SoilPressure(Result):
    total_load: float = output(FORCE, "Q", "Total load")
    area: float = output(AREA, "A", "Area")
    centroid_x: float = output(LENGTH, "x_c", "Centroid, x")
    centroid_y: float = output(LENGTH, "y_c", "Centroid, y")
    resultant_x: float = output(LENGTH, "x_R", "Resultant, x")
    resultant_y: float = output(LENGTH, "y_R", "Resultant, y")
    eccentricity_x: float = output(LENGTH, "e_x", "Eccentricity along x", main=True)
    eccentricity_y: float = output(LENGTH, "e_y", "Eccentricity along y", main=True)
    inertia_x: float = output(INERTIA, "I_x", "Second moment about x")
    inertia_y: float = output(INERTIA, "I_y", "Second moment about y")
    product_of_inertia: float = output(INERTIA, "I_xy", "Product of inertia")
    mean_pressure: float = output(PRESSURE, "q_0", "Mean pressure")
    pressures: tuple[float, ...] = outputs(PRESSURE, "q", "Pressures at the points")
    max_pressure: float = output(PRESSURE, "q_max", "Greatest pressure", main=True)
    min_pressure: float = output(PRESSURE, "q_min", "Least pressure", main=True)
    full_contact: bool = verdict("In full contact", main=True)
    adequate: bool | None = verdict("Within the allowable pressure", main=True)

    _vertices: list[Point]
    _points: list[Point]


@calculator("Soil pressure under a rigid mat")
def mat_soil_pressure(mat: MatInputs, work: Working) -> SoilPressure:
    """The plane of pressure that balances the columns, under a rectangle or any other outline.

    The mat's own weight is left out, so the pressure is net. A negative pressure is reported as it
    stands, with a warning.
    """
    if mat.outline:
        vertices = _outline.checked([(vertex.x, vertex.y) for vertex in mat.outline])
    else:
        vertices = [(0, 0), (mat.width, 0), (mat.width, mat.length), (0, mat.length)]
    for noun, places in (("column", mat.columns), ("point", mat.points or ())):
        for n, place in enumerate(places, 1):
            if not _outline.holds(vertices, (place.x, place.y)):
                raise InputError(
                    f"{noun} {n}, at x = {LENGTH.show(place.x)} and y = {LENGTH.show(place.y)}, is outside "
                    "the mat"
                )
    work.heading("The area")
    if mat.outline:
        _outline.record_outline(work, vertices)
    else:
        _outline.record_rectangle(work)
    work.heading("The loads")
    _record_resultant(mat, work, _outline.extent(vertices))

    work.heading("The pressure")
    work.step("mean_pressure", "Q/A")
    coupled = mat.include_product_of_inertia and work["I_xy"] != 0
    record_slopes(work, PRESSURE_GRADIENT, {"xx": "I_y", "yy": "I_x", "xy": "I_xy"}, coupled)
    if work["I_xy"] and not coupled:
        work.warn(
            "The product of inertia is not zero and has been left out, so these pressures do not balance the "
            "loads."
        )
    points = [(point.x, point.y) for point in mat.points] if mat.points else vertices
    values = [_record_pressure(work, "pressures", f"q_{n}", point, n) for n, point in enumerate(points, 1)]
    if len(points) > _MOST_LISTED:
        work.table(
            "Pressures",
            [("Point", None), ("$x$", LENGTH), ("$y$", LENGTH), ("$q$", PRESSURE)],
            [[str(n), *point, value] for n, (point, value) in enumerate(zip(points, values, strict=True), 1)],
        )
    for word, extreme in (("max", max), ("min", min)):
        if mat.points or len(points) > _MOST_LISTED:
            corner = extreme(vertices, key=lambda vertex: work["g_x"] * vertex[0] + work["g_y"] * vertex[1])
            _record_pressure(work, f"{word}_pressure", f"q_{word}", corner)
        else:
            work.step(f"{word}_pressure", f"{word}({', '.join(f'q_{n}' for n in range(1, len(points) + 1))})")
    contact = work.check("full_contact", "q_min >= 0")
    if not _outline.surrounds(vertices, (work["x_R"], work["y_R"])):
        work.warn(
            "The resultant lies beyond the edge of the mat, so no pressure from the soil can balance it and "
            "the mat overturns. Check the moments and the loads."
        )
    elif not contact:
        work.warn(
            "The pressure is negative under part of the mat. Soil cannot pull, so the mat lifts there and "
            "the true peak is higher than this."
        )
    if mat.allowable_pressure is not None and contact:
        work.check("adequate", "q_max <= q_all")
    elif mat.allowable_pressure is not None:
        work.decide("adequate", False, "because the mat lifts")
    return work.result(SoilPressure, _vertices=vertices, _points=points)


def _record_resultant(mat: MatInputs, work: Working, size: float) -> None:
    record_total_load(work, "total_load", "Q", [column.load for column in mat.columns])
    for axis, other in ("xy", "yx"):
        for n, column in enumerate(mat.columns, 1):
            work.let(f"{axis}_{n}", getattr(column, axis), LENGTH)
        parts = [f"P_{n}*{axis}_{n}" for n in range(1, len(mat.columns) + 1)]
        total_or_zero(
            work, f"load_moment_{axis}", parts, f"Sigma_P{axis}", MOMENT, f"Sum of load times {axis}"
        )
        extra = f" + M_{other}_0" if getattr(mat, f"moment_{other}") else ""
        work.step(f"resultant_{axis}", f"(Sigma_P{axis}{extra})/Q")
        step_or_zero(
            work, f"eccentricity_{axis}", f"e_{axis} = {axis}_R - {axis}_c", size, "as the two coincide"
        )
        work.step(
            f"total_moment_{other}",
            f"M_{other} = Q*e_{axis}",
            MOMENT,
            f"Moment about the centroid's {other} axis",
        )


def _record_pressure(work: Working, name: str, symbol: str, point: Point, index: int | None = None) -> float:
    work.let("x", point[0], LENGTH)
    work.let("y", point[1], LENGTH)
    plane, title = "q_0 + g_x*(x - x_c) + g_y*(y - y_c)", f"Pressure at point {index}" if index else ""
    if abs(work.evaluate(plane)) <= NOISE * abs(work["q_0"]):
        return work.found(name, 0.0, "as its terms cancel", symbol, title=title, index=index)
    return work.step(name, f"{symbol} = {plane}", title=title, index=index, quiet=(index or 0) > _MOST_LISTED)
