"""A rectangular group in plan."""

from typing import Any

from geonb.core.errors import InputError
from geonb.core.inputs import GIVEN, Inputs, count, number
from geonb.core.kinds import FORCE, LENGTH
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics._piles import section

_MOST_IN_A_LINE = 100
WITHOUT_SIDES = {"group_width": None}


def _line(symbol: str, help: str, **more: Any) -> Any:
    return count(symbol, help, at_least=1, at_most=_MOST_IN_A_LINE, slider=(1, 8), main=True, **more)


def _spacing(**more: Any) -> Any:
    help = "Distance between centres, the same both ways."
    return number(LENGTH, "d", help, above=0, usual=(0.3, 10), slider=(0.6, 3), main=True, **more)


def group_load(**more: Any) -> Any:
    return number(
        FORCE,
        "Q_g",
        "Working load on the whole group.",
        above=0,
        usual=(50, 5e5),
        slider=(500, 8000),
        main=True,
        **more,
    )


class Layout(Inputs):
    rows: int = _line("n_1", "Number of rows.")
    columns: int = _line("n_2", "Number of piles in each row.")
    spacing: float = _spacing()
    diameter: float | None = section.pile_diameter()
    width: float | None = section.pile_width()


class LayoutOrSides(Layout):
    rows: int = _line(
        "n_1", "Number of rows, unless the group's width and length are given.", only_with=WITHOUT_SIDES
    )
    columns: int = _line("n_2", "Number of piles in each row.", only_with=WITHOUT_SIDES)
    spacing: float = _spacing(only_with=WITHOUT_SIDES)
    group_width: float | None = number(
        LENGTH,
        "B_g",
        "One side of the group, in place of its layout.",
        default=None,
        at_least=0.001,
        usual=(0.3, 100),
        slider=(1, 10),
    )
    group_length: float = number(
        LENGTH,
        "L_g",
        "The other side of the group.",
        at_least=0.001,
        usual=(0.3, 100),
        slider=(1, 10),
        only_with={"group_width": GIVEN},
    )


class Sides(Result):
    group_width: float = output(LENGTH, "B_g", "Width of the group", main=True)
    group_length: float = output(LENGTH, "L_g", "Length of the group")


def record_layout(group: Layout, work: Working) -> section.Section:
    shape = section.section_of(group, work)
    if group.spacing < shape.size * (1 - 1e-9):
        raise InputError(
            f"spacing, {LENGTH.show(group.spacing)}, is less than the piles' size, "
            f"{LENGTH.show(shape.size)}, so they would overlap; measure it between centres"
        )
    if group.spacing < 2.5 * shape.size * (1 - 1e-9) and group.rows * group.columns > 1:
        work.warn(
            "spacing is below the usual minimum of 2.5 diameters; driving may lift or damage the piles."
        )
    fewer, more = ("n_1", "n_2") if group.rows <= group.columns else ("n_2", "n_1")
    work.step("group_width", "(n - 1)*d + D", roles={"n": fewer})
    work.step("group_length", "(n - 1)*d + D", roles={"n": more})
    return shape


def record_sides(group: LayoutOrSides, work: Working, needs_size: bool = False) -> None:
    """The sides from the layout, or as given, with the shorter as the width."""
    if group.group_width is None:
        record_layout(group, work)
        return
    shorter, longer = sorted((group.group_width, group.group_length))
    work.found("group_width", shorter, "the shorter side given")
    work.found("group_length", longer, "the longer side given")
    if needs_size and section.section_of(group, work).size > shorter:
        raise InputError("group_width and group_length cannot be less than the size of one pile")
