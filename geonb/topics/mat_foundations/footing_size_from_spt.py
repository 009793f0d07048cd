"""A first size for a pad footing on sand, and whether pads or a mat would suit."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import AREA, FORCE, LENGTH, PRESSURE, RATIO
from geonb.core.results import Result, output, verdict
from geonb.core.units import FOOT, KIP
from geonb.core.working import Working
from geonb.topics.mat_foundations import _mat

_RULE_OF_THUMB = 0.15 * 2 * KIP / FOOT**2


class FootingInputs(Inputs):
    load: float = number(
        FORCE, "Q", "Load on one column.", above=0, usual=(10, 5e4), slider=(200, 4000), main=True
    )
    spt_n: tuple[float, ...] = _mat.blow_counts("Blow counts below the footing.", slider=(2, 50), main=True)
    tributary_area: float | None = number(
        AREA,
        "A_t",
        "Plan area that the column serves: its spacing one way times its spacing the other.",
        default=None,
        above=0,
        usual=(2, 400),
        slider=(9, 81),
        main=True,
    )
    pressure_per_blow: float = number(
        PRESSURE,
        "k",
        "Allowable pressure for each blow; 0.15 short tons per square foot by a rule of thumb.",
        default=_RULE_OF_THUMB,
        above=0,
        usual=(5, 30),
        slider=(8, 20),
    )


class FootingSize(Result):
    mean_spt_n: float = output(RATIO, "N_60", "Mean blow count")
    allowable_pressure: float = output(PRESSURE, "q_all", "Allowable pressure", main=True)
    required_area: float = output(AREA, "A", "Area of the footing", main=True)
    width: float = output(LENGTH, "B", "Side of a square footing", main=True)
    coverage: float | None = output(RATIO, "r", "Share of the plan covered", main=True)
    mat_advised: bool | None = verdict("A mat is advised", main=True)


@calculator("Footings or a mat")
def footing_size_from_spt(footing: FootingInputs, work: Working) -> FootingSize:
    """First size of a square footing from blow counts, and whether a mat would suit better."""
    _mat.record_mean_blows(work, footing.spt_n)
    work.step("allowable_pressure", "k*N_60")
    work.step("required_area", "Q/q_all")
    work.step("width", "sqrt(A)")
    if footing.tributary_area is not None:
        if work.step("coverage", "A/A_t") > 1:
            work.warn(
                "The footings would overlap: even a mat would exceed this pressure, unless it is compensated "
                "or may settle more."
            )
        work.check("mat_advised", "r > 0.5")
    return work.result(FootingSize)
