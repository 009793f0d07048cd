"""What the mat calculators share: the plan, the blow counts and the weight dug out."""

import math
from collections.abc import Sequence
from typing import Any

from geonb.core.errors import InputError
from geonb.core.ground import Ground
from geonb.core.inputs import Inputs, number, numbers
from geonb.core.kinds import AREA, FORCE, LENGTH, PRESSURE, RATIO
from geonb.core.working import Working

_LONGEST_MEAN = 12


class Plan(Inputs):
    width: float = number(
        LENGTH, "B", "Width of the mat.", at_least=0.001, usual=(1, 150), slider=(4, 40), main=True
    )
    length: float = number(
        LENGTH, "L", "Length of the mat.", at_least=0.001, usual=(1, 300), slider=(4, 60), main=True
    )


def base_depth(deepest: float) -> Any:
    help = "Depth of the underside of the mat."
    return number(LENGTH, "D_f", help, default=0.0, at_least=0, usual=(0, 40), slider=(0, deepest), main=True)


def building_load(help: str) -> Any:
    return number(FORCE, "Q", help, default=None, above=0, usual=(100, 5e6), slider=(5e3, 2.5e5), main=True)


def blow_counts(help: str, **options: Any) -> Any:
    return numbers(RATIO, "N_60", help, at_least=0, usual=(1, 100), label="SPT blow counts", **options)


def record_mean_blows(work: Working, counts: Sequence[float]) -> None:
    if not any(counts):
        raise InputError("spt_n is 0 throughout, so the sand has no bearing pressure by this method")
    mean = math.fsum(counts) / len(counts)
    if not 1 < len(counts) <= _LONGEST_MEAN:
        work.found("mean_spt_n", mean, "as given" if len(counts) == 1 else f"from {len(counts)} readings")
        return
    for n, blows in enumerate(counts, 1):
        work.let(f"N_{n}", blows, RATIO)
    work.step("mean_spt_n", f"({' + '.join(f'N_{n}' for n in range(1, len(counts) + 1))})/{len(counts)}")


def record_area(work: Working) -> None:
    work.step("area", "A = B*L", AREA, "Area of the mat")


def record_overburden(work: Working, ground: Ground[Any], depth: float) -> None:
    """The total stress at the base: a watertight basement displaces water as well as soil."""
    work.let("u", ground.total_stress(depth) - ground.effective_stress(depth), PRESSURE)
    terms = ground.stress_terms(work, depth, effective=False)
    work.total("overburden_pressure", terms, "sigma_v", PRESSURE, "Total stress at the base")


def warn_if_deep(work: Working, depth: float, breadth: float) -> None:
    if depth > breadth:
        work.warn(
            "foundation_depth is greater than the width, so this is not a shallow foundation. "
            "The formulas are applied unchanged."
        )


def warn_floating(work: Working) -> None:
    work.warn(
        "The net pressure is not above zero: the mat is fully compensated, and its settlement is taken as 0. "
        "Check the heave of the excavation, and flotation."
    )
