"""Choose a section for an anchored wall, with Rowe's allowance for its flexibility."""

from itertools import pairwise

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, number, numbers, rows, text
from geonb.core.kinds import (
    ELASTIC_MODULUS,
    INERTIA_PER_LENGTH,
    LENGTH,
    LINE_MOMENT,
    MODULUS_PER_LENGTH,
    PRESSURE,
    RATIO,
    STEEL_STRESS,
)
from geonb.core.numerics import interpolate
from geonb.core.results import Result, output, outputs, verdict
from geonb.core.units import FOOT
from geonb.core.working import Working

_INCH = FOOT / 12
_FLEXIBILITY = "10.91e-7*(H_prime/'1 m')**4/((E/'1 MPa')*(I/'1 m^4/m'))"


class Section(Inputs):
    name: str = text("What the section is called.", main=True)
    section_modulus: float = number(
        MODULUS_PER_LENGTH,
        "S",
        "Section modulus of a unit length of wall.",
        above=0,
        usual=(5e-5, 1e-2),
        main=True,
    )
    moment_of_inertia: float = number(
        INERTIA_PER_LENGTH,
        "I",
        "Second moment of area of a unit length of wall.",
        above=0,
        usual=(1e-6, 5e-3),
        main=True,
    )


# In in³/ft and in⁴/ft. Second-hand, from the GeotechStaffEngineer project's copy of a maker's catalogue.
PZ_SECTIONS = tuple(
    Section({"name": name, "section_modulus": s * _INCH**3 / FOOT, "moment_of_inertia": i * _INCH**4 / FOOT})
    for name, s, i in (
        ("PZ22", 18.1, 84.4),
        ("PZ27", 30.2, 184.2),
        ("PZ35", 48.5, 361.2),
        ("PZ40", 60.7, 490.8),
    )
)


class RoweInputs(Inputs):
    max_moment: float = number(
        LINE_MOMENT,
        "M_max",
        "Greatest moment by free earth support.",
        above=0,
        usual=(5, 5000),
        slider=(50, 600),
        main=True,
        label="Free earth moment",
    )
    retained_height: float = number(
        LENGTH,
        "H",
        "From the retained surface down to the dredge line.",
        above=0,
        usual=(1, 30),
        slider=(3, 15),
        main=True,
    )
    design_embedment_depth: float = number(
        LENGTH,
        "D_d",
        "Embedment as driven, with its depth factor.",
        above=0,
        usual=(0.5, 30),
        slider=(1, 10),
        main=True,
        label="Design embedment",
    )
    allowable_stress: float = number(
        STEEL_STRESS,
        "sigma_all",
        "Allowable bending stress of the piles.",
        above=0,
        usual=(5e3, 450e3),
        slider=(100e3, 300e3),
        main=True,
    )
    curve_log_flexibility: tuple[float, ...] | None = numbers(
        RATIO,
        "x",
        "Your readings of Rowe's curve for the soil: $log10(rho)$ at each point, rising.",
        default=None,
        at_least=-20,
        at_most=20,
        usual=(-5, -1),
        main=True,
        label="Curve: log ρ,",
    )
    curve_moment_ratio: tuple[float, ...] | None = numbers(
        RATIO,
        "y",
        "The moment ratio that the curve gives at each of those points.",
        default=None,
        above=0,
        at_most=1,
        main=True,
        label="Curve: ratio,",
    )
    elastic_modulus: float = number(
        ELASTIC_MODULUS,
        "E",
        "Young's modulus of the piles.",
        default=200e6,
        above=0,
        usual=(2e6, 220e6),
        slider=(10e6, 210e6),
    )
    sections: tuple[Section, ...] | None = rows(
        Section, "section", "The sections to try, cheapest first; PZ22 to PZ40 if not given.", default=None
    )
    cohesion: float | None = number(
        PRESSURE,
        "c",
        "In clay: its undrained strength, for the stability number.",
        default=None,
        above=0,
        usual=(5, 500),
        slider=(10, 150),
    )
    overburden_pressure: float | None = number(
        PRESSURE,
        "q",
        "In clay: the effective overburden at the dredge line.",
        default=None,
        above=0,
        usual=(10, 600),
        slider=(30, 300),
    )


class RoweChoice(Result):
    total_length: float = output(LENGTH, "H_prime", "Length of pile", main=True)
    height_ratio: float = output(RATIO, "alpha", "Share above the dredge line", main=True)
    stability_number: float | None = output(RATIO, "S_n", "Stability number", main=True)
    log_flexibilities: tuple[float, ...] = outputs(RATIO, "lg", "Logarithm of the flexibility")
    moment_capacities: tuple[float, ...] = outputs(LINE_MOMENT, "M_d", "Moment capacity")
    capacity_ratios: tuple[float, ...] = outputs(RATIO, "r", "Capacity over the free earth moment")
    required_ratios: tuple[float, ...] = outputs(RATIO, "r_req", "Ratio that the curve requires")
    chosen_section: str = verdict("Cheapest safe section", main=True)


@calculator("Rowe's moment reduction")
def rowe_moment_reduction(wall: RoweInputs, work: Working) -> RoweChoice:
    """The cheapest section that carries an anchored wall's moment, once reduced for flexibility.

    No curve is built in: read Rowe's chart for your soil and give its points. Without them nothing is
    taken off the moment.
    """
    curve = _curve(wall)
    work.heading("The wall")
    work.step("total_length", "H + D_d")
    work.step("height_ratio", "H/H_prime")
    if (wall.cohesion is None) != (wall.overburden_pressure is None):
        raise InputError(
            "cohesion and overburden_pressure give the stability number together; give both or neither"
        )
    if wall.cohesion:
        work.step("stability_number", "1.25*c/q")

    work.heading("The sections")
    work.note("The first is worked in full, and the table has them all.")
    sections = wall.sections or PZ_SECTIONS
    table = [_try(work, n, section, curve) for n, section in enumerate(sections, 1)]
    columns = [
        ("Section", None),
        ("$S$", MODULUS_PER_LENGTH),
        ("$I$", INERTIA_PER_LENGTH),
        ("$log10(rho)$", RATIO),
        ("$M_d$", LINE_MOMENT),
        ("$M_d/M_max$", RATIO),
        ("Required", RATIO),
        ("Safe", None),
    ]
    work.table("A section is safe if it plots on or above the curve", columns, table)
    safe = [str(row[0]) for row in table if row[-1] == "yes"]
    work.decide(
        "chosen_section",
        safe[0] if safe else "none",
        "the first safe one in the table" if safe else "as none is safe",
    )

    if not curve:
        work.warn(
            "No curve is given, so the moment is not reduced. Read Rowe's curve for your soil and give its "
            "points."
        )
    elif beyond := [each.name for n, each in enumerate(sections, 1) if work[f"lg_{n}"] > curve[0][-1]]:
        work.warn(
            f"Your curve ends before the flexibility of {', '.join(beyond)}; its last ratio is used there."
        )
    if not safe:
        work.warn("No section is safe. Try heavier sections, a stronger steel or a lower anchor.")
    return work.result(RoweChoice)


_Curve = tuple[tuple[float, ...], tuple[float, ...]]


def _curve(wall: RoweInputs) -> _Curve | None:
    logs, ratios = wall.curve_log_flexibility or (), wall.curve_moment_ratio or ()
    if len(logs) != len(ratios):
        raise InputError(
            "curve_log_flexibility and curve_moment_ratio need one value each for every point; "
            f"got {len(logs)} and {len(ratios)}"
        )
    if any(right <= left for left, right in pairwise(logs)):
        raise InputError("curve_log_flexibility must rise from each point to the next, as in −3.5, −3, −2.5")
    return (logs, ratios) if logs else None


def _try(work: Working, n: int, section: Section, curve: _Curve | None) -> list[float | str | None]:
    work.let("S", section.section_modulus, MODULUS_PER_LENGTH)
    work.let("I", section.moment_of_inertia, INERTIA_PER_LENGTH)
    quiet = n > 1
    title = f"Flexibility of section {n}"
    work.step("flexibility", f"rho_{n} = {_FLEXIBILITY}", RATIO, title, index=n, quiet=quiet)
    log = work.step("log_flexibilities", f"lg_{n} = log10(rho_{n})", index=n, quiet=quiet)
    capacity = work.step("moment_capacities", f"M_d_{n} = sigma_all*S", index=n, quiet=quiet)
    ratio = work.step("capacity_ratios", f"r_{n} = M_d_{n}/M_max", index=n, quiet=quiet)
    if curve and log >= curve[0][0]:
        required, how = interpolate(log, *curve), "from your curve"
    else:
        required, how = (
            1.0,
            "as it is stiffer than any point of your curve" if curve else "as there is no curve",
        )
    required = work.found("required_ratios", required, how, f"r_req_{n}", index=n, quiet=quiet)
    safe = "yes" if ratio >= required * (1 - 1e-9) else "no"
    return [
        section.name,
        section.section_modulus,
        section.moment_of_inertia,
        log,
        capacity,
        ratio,
        required,
        safe,
    ]
