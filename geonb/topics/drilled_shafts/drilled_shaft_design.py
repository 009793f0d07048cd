"""Size the shaft for its concrete, and the bell for the soil."""

import math

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import CONCRETE_STRESS, FORCE, HIGH_PRESSURE, LENGTH
from geonb.core.numerics import first_crossing, spaced
from geonb.core.results import output
from geonb.core.working import Working
from geonb.topics.drilled_shafts import _inputs
from geonb.topics.drilled_shafts._shaft import WIDEST_BELL, Shaft


class _Column(Inputs):
    working_load: float = number(
        FORCE,
        "Q_w",
        "Load on the shaft, with no factor.",
        above=0,
        usual=(50, 1e5),
        slider=(400, 3000),
        main=True,
    )
    concrete_strength: float = number(
        CONCRETE_STRESS,
        "f_c_prime",
        "Cylinder strength of the concrete.",
        above=0,
        usual=(1.5e4, 6e4),
        slider=(1.5e4, 4e4),
        main=True,
    )


class DesignInputs(_Column, _inputs.Length, _inputs.Site):
    diameter: float | None = _inputs.shaft_diameter(
        "Diameter of the shaft, if it is chosen already.", main=False, default=None
    )
    min_diameter: float = number(
        LENGTH,
        "D_min",
        "Smallest shaft that will be built.",
        default=0.75,
        at_least=0.01,
        usual=(0.4, 2),
        label="Least diameter",
        only_with={"diameter": None},
    )
    size_step: float = number(
        LENGTH,
        "Delta_D",
        "Diameters are rounded up to a multiple of this.",
        default=0.1,
        at_least=0.001,
        usual=(0.01, 0.5),
    )


class Design(_inputs.Capacity):
    required_diameter: float = output(LENGTH, "D_s_req", "Shaft that the concrete needs", main=True)
    diameter: float = output(LENGTH, "D_s", "Diameter of the shaft", main=True)
    required_bell_diameter: float = output(LENGTH, "D_b_req", "Base that the soil needs", main=True)
    bell_diameter: float = output(LENGTH, "D_b", "Diameter of the base", main=True)
    point_resistance: float = output(FORCE, "Q_p", "Base resistance")
    shaft_resistance: float = output(FORCE, "Q_s", "Side resistance")
    ultimate_load: float = output(FORCE, "Q_u", "Ultimate load")


@calculator("Sizing a shaft and its bell")
def drilled_shaft_design(given: DesignInputs, work: Working) -> Design:
    """The least shaft for a concrete stress of a quarter of its strength, and the least bell for the soil."""
    work.heading("The shaft")
    needed = work.step("required_diameter", "sqrt(4*Q_w/(pi*0.25*f_c_prime))")
    if given.diameter is None:
        work.step("diameter", "ceil(max(D_s_req, D_min)/Delta_D)*Delta_D")
    elif work.found("diameter", given.diameter, "as given") < needed * (1 - 1e-9):
        raise InputError(f"diameter must be at least {LENGTH.show(needed)}, or the concrete is overstressed")
    work.alias("D", "D_s")
    shaft = Shaft(given, work)
    side = shaft.record_side()
    work.heading("The bell")
    _size_the_bell(shaft, work)
    shaft.record_capacity(side)
    if work["Q_all"] < given.working_load * (1 - 1e-9):
        work.warn(
            "The rounded bell carries less than the working load, as a wider base is rated lower here. Use a "
            "finer size_step."
        )
    return work.result(Design, _ground=shaft.ground, _side=side)


def _size_the_bell(shaft: Shaft, work: Working) -> None:
    wanted = work.step(
        "required_base_resistance", "Q_p_req = FS*Q_w - Q_s", FORCE, "Resistance left for the base"
    )

    def trial(bell: float) -> Working:
        rough = work.scratch()
        rough.let("D_b", bell, LENGTH)
        shaft.record_base(rough)
        return rough

    narrowest, widest = work["D_s"], WIDEST_BELL * work["D_s"]
    bell = first_crossing(lambda size: wanted - trial(size)["Q_p"], spaced(narrowest, widest, 12))
    if bell is None:
        most = (trial(widest)["Q_p"] + work["Q_s"]) / work["FS"]
        raise InputError(
            "working_load needs a bell more than three times as wide as the shaft: with one of "
            f"{LENGTH.show(widest)} "
            f"the allowable load is {FORCE.show(most)}. Give a greater length or diameter"
        )
    if bell == narrowest:
        work.found("required_bell_diameter", bell, "since the straight shaft is enough")
        work.step("bell_diameter", "D_b_req")
        return
    found = trial(bell)
    if math.isclose(found["Q_p"], wanted, rel_tol=1e-6):
        how = "for a base of the size needed; where it depends on that size, by trial"
        work.found("trial_pressure", found["q_p"], how, "q_p", HIGH_PRESSURE, "Net pressure under the base")
        work.step("required_bell_diameter", "sqrt(4*Q_p_req/(pi*q_p))")
    else:
        work.found("required_bell_diameter", bell, "by trial")
    work.step("bell_diameter", "ceil(D_b_req/Delta_D)*Delta_D")
