"""The vertical stress that a loaded rectangle adds to the ground."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs, number, numbers
from geonb.core.kinds import LENGTH, PRESSURE, RATIO
from geonb.core.results import Result, outputs
from geonb.core.working import Working
from geonb.topics.mat_foundations._influence import Influence, Place
from geonb.topics.mat_foundations._mat import Plan


class _Loading(Inputs):
    pressure: float = number(
        PRESSURE, "q", "Net pressure on the mat.", above=0, usual=(1, 2000), slider=(10, 300), main=True
    )
    depths: tuple[float, ...] = numbers(
        LENGTH,
        "z",
        "Depths below the base of the mat.",
        at_least=0,
        usual=(0, 300),
        slider=(0, 40),
        main=True,
    )


class StressInputs(Plan, _Loading, Place):
    pass


class MatStress(Result):
    influence_factors: tuple[float, ...] = outputs(RATIO, "I", "Influence factor at each depth", main=True)
    stress_increases: tuple[float, ...] = outputs(
        PRESSURE, "Delta_sigma", "Stress added at each depth", main=True
    )

    _influence: Influence


@calculator("Stress below a mat")
def mat_stress_increase(mat: StressInputs, work: Working) -> MatStress:
    """Vertical stress added below any point of a uniformly loaded, flexible rectangle, or beside it."""
    influence = Influence(mat, mat.width, mat.length)
    work.note(f"We use {influence.rule}.")
    rows = []
    for n, depth in enumerate(mat.depths, 1):
        if n == 1:
            work.heading(f"At {LENGTH.show(depth)} below the base")
        factor = influence.record(work, depth, n, quiet=n > 1)
        rows.append(
            (depth, factor, work.step("stress_increases", "q*I", title="Stress added", index=n, quiet=n > 1))
        )
    if len(rows) > 1:
        work.table(
            "The same at every depth", [("$z$", LENGTH), ("$I$", RATIO), ("$Delta_sigma$", PRESSURE)], rows
        )
    return work.result(MatStress, _influence=influence)
