"""A strip as a flexible beam on independent springs."""

import math

from geonb.core.calculator import calculator
from geonb.core.inputs import number
from geonb.core.kinds import (
    ELASTIC_MODULUS,
    FORCE,
    HIGH_PRESSURE,
    INERTIA,
    LENGTH,
    MOMENT,
    PER_LENGTH,
    PRESSURE,
    RATIO,
    SMALL_LENGTH,
    SUBGRADE_MODULUS,
)
from geonb.core.results import Result, output, outputs, verdict
from geonb.core.working import Working
from geonb.topics._concrete import materials
from geonb.topics._concrete.plane import NOISE
from geonb.topics.mat_design._beams import RigidBeam, SpringBeam
from geonb.topics.mat_design._loads import Strip, StripColumn, record_columns, strip_columns

_FROM_STRENGTH = {"elastic_modulus": None}


class WinklerInputs(Strip):
    thickness: float = number(
        LENGTH, "h", "Thickness of the mat.", above=0, usual=(0.15, 6), slider=(0.3, 4), main=True
    )
    subgrade_modulus: float = number(
        SUBGRADE_MODULUS,
        "k_s",
        "Pressure over settlement, for an area the size of the mat and not of a test plate.",
        above=0,
        usual=(200, 5e5),
        slider=(1000, 80000),
        main=True,
    )
    columns: tuple[StripColumn, ...] = strip_columns()
    concrete_strength: float | None = materials.concrete_strength(default=None, only_with=_FROM_STRENGTH)
    formula_units: str = materials.formula_units(only_with=_FROM_STRENGTH)
    elastic_modulus: float | None = number(
        ELASTIC_MODULUS,
        "E_c",
        "Modulus of the concrete, in place of its strength.",
        default=None,
        above=0,
        usual=(5e6, 60e6),
    )


class WinklerStrip(Result):
    stiffness_parameter: float = output(PER_LENGTH, "beta", "Stiffness parameter")
    relative_length: float = output(RATIO, "lam", "Relative length $beta*L$", main=True)
    classification: str = verdict("The strip is", main=True)
    column_settlements: tuple[float, ...] = outputs(SMALL_LENGTH, "s", "Settlements at the columns")
    column_moments: tuple[float, ...] = outputs(MOMENT, "M", "Moments at the columns")
    max_settlement: float = output(SMALL_LENGTH, "s_max", "Greatest settlement")
    max_pressure: float = output(PRESSURE, "q_max", "Greatest pressure", main=True)
    min_pressure: float = output(PRESSURE, "q_min", "Least pressure")
    full_contact: bool = verdict("In full contact")
    max_shear: float = output(FORCE, "V_max", "Greatest shear")
    max_positive_moment: float = output(MOMENT, "M_pos", "Greatest sagging moment", main=True)
    max_negative_moment: float = output(MOMENT, "M_neg", "Greatest hogging moment", main=True)
    rigid_positive_moment: float = output(MOMENT, "M_pos_rigid", "Sagging moment if rigid")
    rigid_negative_moment: float = output(MOMENT, "M_neg_rigid", "Hogging moment if rigid")

    _beam: SpringBeam
    _rigid: RigidBeam


@calculator("A strip on springs")
def winkler_strip(strip: WinklerInputs, work: Working) -> WinklerStrip:
    """Settlement, pressure and moment of a beam with free ends on Winkler springs, beside the rigid answer.

    The beam is uncracked and weightless, and the springs pull as well as push.
    """
    work.heading("Relative stiffness")
    if strip.one_of("concrete_strength", "elastic_modulus") == "concrete_strength":
        materials.record_concrete_modulus(work, strip.formula_units)
    work.step("inertia", "I = B_1*h**3/12", INERTIA, "Second moment of the section")
    springs = work.step(
        "spring_stiffness", "k = k_s*B_1", HIGH_PRESSURE, "Stiffness of the springs per unit length"
    )
    beta = work.step("stiffness_parameter", "(k/(4*E_c*I))**(1/4)")
    relative = work.step("relative_length", "beta*L")
    word = "rigid" if relative < math.pi / 4 else "flexible" if relative > math.pi else "intermediate"
    work.decide("classification", word, "by Hetényi's limits of $pi/4$ and $pi$")

    work.heading("On the springs")
    places = record_columns(work, strip.columns, strip.length)
    loads = [(x, column.load) for x, column in zip(places, strip.columns, strict=True)]
    beam, rigid = SpringBeam(strip.length, loads, beta, springs), RigidBeam.balanced(strip.length, loads)
    noise = NOISE * abs(work["Sigma_P"]) * min(strip.length, 1 / beta) * 100

    def cleaned(moment: float) -> float:
        return moment if abs(moment) > noise else 0.0

    work.note(
        "Each load acts as on an endless beam, and four more terms bring the moment and shear to zero at "
        "both ends."
    )
    table = []
    for n, (x, load) in enumerate(loads, 1):
        span, how = beam.span_of(x), "from the sum of the terms"
        settlement = work.found(
            "column_settlements",
            beam.settlement(x, span),
            how,
            f"s_{n}",
            title=f"Settlement at column {n}",
            index=n,
            quiet=True,
        )
        moment = work.found(
            "column_moments",
            cleaned(beam.moment(x, span)),
            how,
            f"M_{n}",
            title=f"Moment at column {n}",
            index=n,
            quiet=True,
        )
        table.append((str(n), x, load, settlement, moment))
    work.table(
        "At the columns",
        [("Column", None), ("$x$", LENGTH), ("$P$", FORCE), ("$s$", SMALL_LENGTH), ("$M$", MOMENT)],
        table,
    )
    settlements = [value for _, value in beam.peaks(0)]
    work.found("max_settlement", max(settlements), "the largest along the strip")
    work.found(
        "min_settlement",
        min(settlements),
        "the smallest along the strip",
        "s_min",
        SMALL_LENGTH,
        "Least settlement",
    )
    work.step("max_pressure", "k_s*s_max")
    work.step("min_pressure", "k_s*s_min")
    if not work.check("full_contact", "q_min >= 0"):
        work.warn("Some springs are in tension. Unless its own weight holds it down, the strip lifts there.")
    work.found(
        "max_shear", max(abs(value) for _, value in beam.peaks(3)), "the largest in size along the strip"
    )
    for prefix, peaks, how in (
        ("max", beam.peaks(2), "at a column or a point of zero shear"),
        ("rigid", rigid.moment_peaks(), "on the linear reaction that balances the same loads"),
    ):
        moments = [0.0, *(cleaned(value) for _, value in peaks)]
        work.found(f"{prefix}_positive_moment", max(moments), how)
        work.found(f"{prefix}_negative_moment", min(moments), how)
    return work.result(WinklerStrip, _beam=beam, _rigid=rigid)
