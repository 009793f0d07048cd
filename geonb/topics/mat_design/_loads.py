"""Column loads on a mat or a strip."""

from collections.abc import Sequence
from typing import Any

from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, number, rows
from geonb.core.kinds import FORCE, LENGTH
from geonb.core.working import Working
from geonb.topics._concrete.plane import NOISE


def column_load(**more: Any) -> Any:
    return number(FORCE, "P", "Load on the column, downward.", usual=(5, 2e5), slider=(100, 4000), **more)


class StripColumn(Inputs):
    x: float = number(LENGTH, "x", "Distance from the left end.", slider=(0, 30), label="x")
    load: float = column_load()


class Strip(Inputs):
    length: float = number(LENGTH, "L", "Length of the strip.", above=0, usual=(1, 200), slider=(28, 45))
    width: float = number(
        LENGTH, "B_1", "Width of the strip.", above=0, usual=(0.3, 30), slider=(1, 12), main=True
    )


def strip_columns() -> Any:
    return rows(StripColumn, "column", "The columns on the strip, as point loads.")


def record_total_load(work: Working, name: str, symbol: str, loads: Sequence[float]) -> float:
    if sum(loads) <= NOISE * sum(map(abs, loads)):
        raise InputError(
            f"the loads of the columns must add up to more than zero; got {FORCE.show(sum(loads))}"
        )
    for n, load in enumerate(loads, 1):
        work.let(f"P_{n}", load, FORCE)
    return work.total(name, [f"P_{n}" for n in range(1, len(loads) + 1)], symbol, FORCE, "Total load")


def record_columns(work: Working, columns: Sequence[StripColumn], length: float) -> list[float]:
    """Record the total load, and return the columns' places."""
    places = []
    for n, column in enumerate(columns, 1):
        if not -NOISE * length <= column.x <= length * (1 + NOISE):
            raise InputError(
                f"column {n}, at x = {LENGTH.show(column.x)}, is outside the strip, whose length is "
                f"{LENGTH.show(length)}"
            )
        # A change of units can leave an end column a hair inside, which would put its load into the shear.
        place = length if column.x > length * (1 - NOISE) else max(column.x, 0.0)
        places.append(work.let(f"x_{n}", place, LENGTH))
    record_total_load(work, "column_total", "Sigma_P", [column.load for column in columns])
    return places


def record_load_centre(work: Working, count: int) -> float:
    moments = " + ".join(f"P_{n}*x_{n}" for n in range(1, min(count, 12) + 1))
    title = "Place of the loads' resultant"
    if count <= 12:
        return work.step("load_centre", f"x_R = ({moments})/Sigma_P", LENGTH, title)
    place = sum(work[f"P_{n}"] * work[f"x_{n}"] for n in range(1, count + 1)) / work["Sigma_P"]
    return work.found("load_centre", place, "from moments about the left end", "x_R", LENGTH, title)
