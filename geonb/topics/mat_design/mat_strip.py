"""Shear and moment in one strip of a rigid mat."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import choice, number, numbers
from geonb.core.kinds import FORCE, LENGTH, LINE_FORCE, MOMENT, PRESSURE, RATIO
from geonb.core.results import Result, output, outputs
from geonb.core.working import Working
from geonb.topics._concrete.plane import NOISE
from geonb.topics.mat_design._beams import RigidBeam
from geonb.topics.mat_design._loads import (
    Strip,
    StripColumn,
    record_columns,
    record_load_centre,
    strip_columns,
)

_MOST_WRITTEN_OUT = 8


class StripInputs(Strip):
    average_pressure: float | None = number(
        PRESSURE,
        "q_av",
        "Mean soil pressure under the strip.",
        default=None,
        above=0,
        usual=(5, 1500),
        slider=(10, 150),
        main=True,
        only_with={"end_pressures": None},
    )
    reaction: str = choice(
        {"uniform": "Uniform", "linear": "Linear"},
        "A uniform reaction balances the forces alone; a linear one balances the moments too.",
        default="uniform",
        main=True,
    )
    columns: tuple[StripColumn, ...] = strip_columns()
    end_pressures: tuple[float, ...] | None = numbers(
        PRESSURE,
        "q",
        "Pressures at the two ends, in place of their average.",
        default=None,
        at_least=0,
        usual=(1, 1500),
    )


class StripForces(Result):
    soil_reaction: float = output(FORCE, "R", "Soil reaction")
    average_load: float = output(FORCE, "W", "Average of load and reaction")
    modified_pressure: float = output(PRESSURE, "q_mod", "Modified pressure")
    load_factor: float = output(RATIO, "F", "Load modification factor", main=True)
    modified_loads: tuple[float, ...] = outputs(FORCE, "Q", "Modified loads")
    line_load: float = output(LINE_FORCE, "w", "Mean reaction per unit length")
    end_line_loads: tuple[float, ...] = outputs(LINE_FORCE, "w", "Reactions at the ends")
    max_shear: float = output(FORCE, "V_max", "Greatest shear", main=True)
    column_moments: tuple[float, ...] = outputs(MOMENT, "M", "Moments at the columns")
    max_positive_moment: float = output(MOMENT, "M_pos", "Greatest sagging moment", main=True)
    max_negative_moment: float = output(MOMENT, "M_neg", "Greatest hogging moment", main=True)
    closing_moment: float = output(MOMENT, "M_L", "Moment left at the far end", main=True)

    _beam: RigidBeam


@calculator("A strip of a rigid mat")
def mat_strip(strip: StripInputs, work: Working) -> StripForces:
    """Shear and moment in a strip, after its loads and its soil reaction have been averaged.

    They are summed from x = 0, and are for the whole width. A positive moment stretches the bottom.
    """
    work.heading("Balancing the strip")
    places = record_columns(work, strip.columns, strip.length)
    _record_pressure(strip, work)
    work.step("soil_reaction", "q_av*B_1*L")
    work.step("average_load", "(R + Sigma_P)/2")
    work.step("modified_pressure", "W/(B_1*L)")
    factor = work.step("load_factor", "W/Sigma_P")
    many = len(places) > _MOST_WRITTEN_OUT
    loads = [
        work.step("modified_loads", f"Q_{n} = F*P_{n}", title=f"Modified load {n}", index=n, quiet=many)
        for n in range(1, len(places) + 1)
    ]
    work.step("line_load", "q_mod*B_1")
    linear = strip.reaction == "linear"
    if linear:
        record_load_centre(work, len(places))
    ends = ("w_0 = w*(4 - 6*x_R/L)", "w_L = w*(6*x_R/L - 2)") if linear else ("w_0 = w", "w_L = w")
    first, last = (
        work.step("end_line_loads", equation, title=f"Reaction at the {side} end", index=n, quiet=not linear)
        for n, (equation, side) in enumerate(zip(ends, ("left", "right"), strict=True), 1)
    )
    beam = RigidBeam(strip.length, zip(places, loads, strict=True), first, last)

    work.heading("Shear and moment")
    _record_diagrams(work, beam, places, linear)
    if not 0.8 <= factor <= 1.2:
        work.warn(
            f"The loads had to be multiplied by {factor:.2f}. Outside 0.8 to 1.2 the strip leans heavily on "
            "its neighbours, and these moments are only a rough guide."
        )
    if abs(work["M_L"]) > 0.05 * max(work["M_pos"], -work["M_neg"]):
        work.warn(
            f"The moment diagram fails to close by {MOMENT.show(work['M_L'])}, and the other moments share "
            "that error. Use the linear reaction for design."
        )
    if min(first, last) < -NOISE * work["w"]:
        work.warn("The reaction is negative at one end, so the strip would lift there.")
    return work.result(StripForces, _beam=beam)


def _record_pressure(strip: StripInputs, work: Working) -> None:
    strip.one_of("average_pressure", "end_pressures")
    if ends := strip.end_pressures:
        if len(ends) != 2 or not any(ends):
            raise InputError("end_pressures must be two values, one for each end, and not both zero")
        work.let("q_1", ends[0], PRESSURE)
        work.let("q_2", ends[1], PRESSURE)
        work.step("strip_pressure", "q_av = (q_1 + q_2)/2", PRESSURE, "Average pressure")


def _record_diagrams(work: Working, beam: RigidBeam, places: list[float], linear: bool) -> None:
    many, scale = len(places) > _MOST_WRITTEN_OUT, abs(work["W"])

    def moment_at(name: str, symbol: str, at: str, title: str = "", index: int | None = None) -> float:
        x = work[at]
        value = beam.moment(x, beam.span_of(x))
        if abs(value) <= NOISE * scale * beam.length:
            return work.found(name, 0.0, "as the moments balance there", symbol, title=title, index=index)
        if many:
            return work.found(
                name,
                value,
                "from all that lies to the left",
                symbol,
                title=title,
                index=index,
                quiet=bool(index),
            )
        soil = f"w_0*{at}**2/2 + (w_L - w_0)*{at}**3/(6*L)" if linear else f"w*{at}**2/2"
        columns = "".join(f" - Q_{n}*({at} - x_{n})" for n, place in enumerate(places, 1) if place < x)
        return work.step(name, f"{symbol} = {soil}{columns}", title=title, index=index)

    table: list[tuple[float | str, ...]] = []
    for n, x in enumerate(places, 1):
        moment = moment_at("column_moments", f"M_{n}", f"x_{n}", f"Moment at column {n}", n)
        shears = (beam.shear(x, beam.span_of(x) - side) for side in (1, 0))
        table.append(
            (x, str(n), work[f"Q_{n}"], *(0.0 if abs(v) < NOISE * scale else v for v in shears), moment)
        )
    headings = [
        ("$x$", LENGTH),
        ("Column", None),
        ("$Q$", FORCE),
        ("$V$ left", FORCE),
        ("$V$ right", FORCE),
        ("$M$", MOMENT),
    ]
    work.table("At the columns", headings, sorted(table))
    work.found(
        "max_shear", max(abs(shear) for _, shear in beam.shear_peaks()), "the largest in size along the strip"
    )
    moment_at("closing_moment", "M_L", "L")
    peaks = beam.moment_peaks()
    for extreme, sign, name, tag in ((max, 1, "positive", "pos"), (min, -1, "negative", "neg")):
        x, moment = extreme(peaks, key=lambda peak: round(peak[1] / (scale * beam.length), 10))
        if sign * moment <= NOISE * scale * beam.length:
            work.found(f"max_{name}_moment", 0.0, "as no moment has this sign")
        elif x in places or x == beam.length:
            work.step(f"max_{name}_moment", f"M_{places.index(x) + 1}" if x in places else "M_L")
        else:
            work.found(
                f"zero_shear_{name}",
                x,
                "where the reaction has added up to the loads on its left",
                f"x_{tag}",
                LENGTH,
                "Place of zero shear",
            )
            moment_at(f"max_{name}_moment", f"M_{tag}", f"x_{tag}")
