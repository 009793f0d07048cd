"""Rows that the form makes up: the next one, and a grid of them."""

import math

from geonb.core.errors import InputError
from geonb.core.inputs import MAX_ROWS, REQUIRED, Choice, Flag, Inputs, Number, Rows, Text, count, number
from geonb.core.kinds import LENGTH
from geonb.widgets.draft import Draft
from geonb.widgets.ticks import ticks


class Grid(Inputs):
    count_x: int = count(
        "n_x", "How many in each line along x.", at_least=1, at_most=MAX_ROWS, label="Number along x"
    )
    count_y: int = count(
        "n_y", "How many in each line along y.", at_least=1, at_most=MAX_ROWS, label="Number along y"
    )
    spacing_x: float = number(LENGTH, "s_x", "From centre to centre.", above=0, label="Spacing along x")
    spacing_y: float = number(LENGTH, "s_y", "From centre to centre.", above=0, label="Spacing along y")
    centre_x: float = number(LENGTH, "x_0", "Where the middle of the grid lies.", default=0.0, label="Centre")
    centre_y: float = number(LENGTH, "y_0", "Where the middle of the grid lies.", default=0.0, label="Centre")


def has_plan(item: Rows) -> bool:
    return all(isinstance(item.row.declared.get(name), Number) for name in "xy")


def grid_like(rows: list[Draft]) -> Draft:
    """The grid that spans the present rows, as a starting point."""
    draft: Draft = {}
    for axis in "xy":
        places = sorted({row[axis] for row in rows if isinstance(row.get(axis), int | float)}) or [0.0]
        span = places[-1] - places[0]
        draft[f"count_{axis}"] = len(places) if span else 2
        draft[f"spacing_{axis}"] = span / (len(places) - 1) if span else _pace()
        draft[f"centre_{axis}"] = round(places[0] + span / 2, 9)
    return draft


def grid_rows(item: Rows, rows: list[Draft], grid: Grid) -> list[Draft]:
    """Copies of the first row, set out on the grid."""
    _check_count(grid.count_x * grid.count_y)
    model = rows[0] if rows else _first_row(item)
    places = [
        {
            "x": round(grid.centre_x + (i - (grid.count_x - 1) / 2) * grid.spacing_x, 9),
            "y": round(grid.centre_y + (j - (grid.count_y - 1) / 2) * grid.spacing_y, 9),
        }
        for j in range(grid.count_y)
        for i in range(grid.count_x)
    ]
    return [_copy(item, model, position) | place for position, place in enumerate(places, 1)]


def with_another(item: Rows, rows: list[Draft]) -> list[Draft]:
    """The rows and one more like the last, changed enough that the problem can usually still be solved."""
    _check_count(len(rows) + 1)
    if not rows:
        return [_copy(item, _first_row(item), 1)]
    last, added = dict(rows[-1]), _copy(item, rows[-1], len(rows) + 1)
    if "thickness" in item.row.declared:
        last.setdefault("thickness", 2 * _pace())  # only the last layer may go without
    for name in ("x", "position", "depth"):
        places = sorted({row[name] for row in rows if isinstance(row.get(name), int | float)})
        if places:
            added[name] = round(places[-1] + (places[-1] - places[-2] if places[1:] else _pace()), 9)
            break
    return [*rows[:-1], last, added]


def _pace() -> float:
    """A round length: 1.5 m, or 5 ft."""
    return 1.5 if math.isclose(LENGTH.shown_size, 1) else 5 * LENGTH.shown_size


def _check_count(rows: int) -> None:
    if rows > MAX_ROWS:
        raise InputError(f"That makes {rows} rows, and the limit is {MAX_ROWS}.")


def _copy(item: Rows, row: Draft, position: int) -> Draft:
    """Names are not copied, since they tell rows apart."""
    texts = {name: key for name, key in item.row.declared.items() if isinstance(key, Text)}
    names = {name: f"{item.noun} {position}" for name, key in texts.items() if key.default is REQUIRED}
    return {name: value for name, value in row.items() if name not in texts} | names


def _first_row(item: Rows) -> Draft:
    row: Draft = {}
    for name, key in item.row.declared.items():
        if key.default is not REQUIRED:
            continue
        if type(key) is Number and (stops := ticks(key)):
            row[name] = stops[len(stops) // 2]
        elif isinstance(key, Choice | Flag):
            row[name] = next(iter(key.choices)) if isinstance(key, Choice) else False
    return row
