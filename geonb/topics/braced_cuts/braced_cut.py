"""The loads in the struts, sheeting and wales of a braced cut."""

from itertools import pairwise

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Layer, soil_layers, water_table, water_weight
from geonb.core.inputs import Inputs, choice, flag, number, numbers
from geonb.core.kinds import (
    FORCE,
    LENGTH,
    LINE_FORCE,
    LINE_MOMENT,
    MODULUS_PER_LENGTH,
    MOMENT,
    PRESSURE,
    RATIO,
    SECTION_MODULUS,
    STEEL_STRESS,
    UNIT_WEIGHT,
)
from geonb.core.results import Result, output, outputs, verdict
from geonb.core.working import Working
from geonb.topics.braced_cuts import _hinge_method as hinge_method
from geonb.topics.braced_cuts._envelope import Envelope, record_envelope

_LEAST_DEPTH = 6.0


class CutInputs(Inputs):
    cut_depth: float = number(
        LENGTH, "H", "Depth of the cut.", above=0, usual=(1.5, 40), slider=(6, 14), main=True
    )
    strut_spacing: float = number(
        LENGTH,
        "s",
        "Distance between struts along the cut.",
        above=0,
        usual=(0.8, 10),
        slider=(1.5, 6),
        main=True,
    )
    layers: tuple[Layer, ...] = soil_layers(help="From the top down; only the soil above the base counts.")
    envelope: str = choice(
        {
            "auto": "From the soil",
            "sand": "Sand",
            "soft_clay": "Soft to medium clay",
            "stiff_clay": "Stiff clay",
        },
        "Which of Peck's envelopes to use.",
        default="auto",
        main=True,
    )
    strut_depths: tuple[float, ...] = numbers(
        LENGTH,
        "d",
        "Depth of each level of struts, from the top down; at least two.",
        each=("strut", "depth"),
        at_least=0,
        slider=(0, 15),
        main=True,
    )
    soft_clay_floor: bool = flag(
        "Keep the soft clay pressure to at least $0.3*gamma*H$. Leave it on for design.",
        default=True,
        only_with={"envelope": ("auto", "soft_clay")},
    )
    stiff_clay_coefficient: float = number(
        RATIO,
        "m",
        "Peak of the stiff clay envelope, over $gamma*H$.",
        default=0.3,
        at_least=0.2,
        at_most=0.4,
        slider=(0.2, 0.4),
        only_with={"envelope": ("auto", "stiff_clay")},
    )
    progressive_failure_factor: float = number(
        RATIO,
        "n_prime",
        "Share of the clay's strength that counts in a cut through both sand and clay.",
        default=0.75,
        at_least=0.5,
        at_most=1,
        slider=(0.5, 1),
    )
    sand_pressure_coefficient: float = number(
        RATIO,
        "K_s",
        "Lateral pressure coefficient of the sand in a cut through both sand and clay.",
        default=1.0,
        above=0,
        usual=(0.3, 1.5),
        slider=(0.5, 1.5),
    )
    allowable_stress: float | None = number(
        STEEL_STRESS,
        "sigma_all",
        "Allowable bending stress of the sheeting and wales, for their sections.",
        default=None,
        above=0,
        usual=(5e3, 450e3),
        slider=(100e3, 300e3),
    )
    water_depth: float | None = water_table()
    water_unit_weight: float = water_weight()


class BracedCut(Result):
    average_unit_weight: float = output(UNIT_WEIGHT, "gamma", "Average unit weight")
    average_cohesion: float | None = output(PRESSURE, "c", "Average cohesion")
    stability_number: float | None = output(RATIO, "N_s", "Stability number")
    envelope: str = verdict("Envelope", main=True)
    apparent_pressure: float = output(PRESSURE, "p", "Apparent pressure", main=True)
    strut_reactions: tuple[float, ...] = outputs(LINE_FORCE, "R", "Reaction at each level")
    strut_loads: tuple[float, ...] = outputs(FORCE, "Q", "Strut loads", main=True)
    max_moment: float = output(LINE_MOMENT, "M_max", "Greatest moment in the sheeting", main=True)
    section_modulus: float | None = output(MODULUS_PER_LENGTH, "S", "Section modulus of the sheeting")
    wale_moments: tuple[float, ...] = outputs(MOMENT, "M_w", "Wale moments")
    max_wale_moment: float = output(MOMENT, "M_w_max", "Greatest wale moment", main=True)
    wale_section_moduli: tuple[float, ...] | None = outputs(SECTION_MODULUS, "S_w", "Wale section moduli")

    _ground: Ground[Layer]
    _diagram: Envelope


@calculator("Braced cut")
def braced_cut(cut: CutInputs, work: Working) -> BracedCut:
    """Strut loads, and moments in the sheeting and wales, from Peck's apparent pressure envelopes.

    The sheeting is hinged at every strut but the first and last, and has no support below the base.
    Unit weights are total, and no water pressure is added.
    """
    _check_struts(cut)
    ground = Ground(cut.layers, cut.water_depth, cut.water_unit_weight, work)
    envelope = record_envelope(ground, work, cut.envelope, cut.soft_clay_floor)
    _warn_of_unused(cut, ground, work)
    struts = [
        work.let(f"d_{n}", min(depth, cut.cut_depth), LENGTH) for n, depth in enumerate(cut.strut_depths, 1)
    ]
    levels = range(1, len(struts) + 1)
    hinge_method.record_reactions(work, envelope, len(struts))
    for n in levels:
        if (
            work.step(
                "strut_loads", f"Q_{n} = R*s", title=f"Load in strut {n}", index=n, roles={"R": f"R_{n}"}
            )
            < -1e-9
        ):
            work.warn(
                f"Strut {n} comes out in tension, which a strut cannot carry. Shorten the overhang beside "
                "it, or space the levels more evenly."
            )

    work.heading("The sheeting")
    hinge_method.record_moments(work, envelope, len(struts))
    if cut.allowable_stress:
        work.step("section_modulus", "M_max/sigma_all")

    work.heading("The wales")
    for n in levels:
        work.step("wale_moments", f"M_w_{n} = R_{n}*s**2/8", title=f"Moment in wale {n}", index=n)
    sizes = {n: f"M_w_{n}" if work[f"M_w_{n}"] >= 0 else f"abs(M_w_{n})" for n in levels}
    work.step("max_wale_moment", hinge_method.greatest(work, list(sizes.values())))
    if cut.allowable_stress:
        for n, size in sizes.items():
            work.step(
                "wale_section_moduli",
                f"S_w_{n} = {size}/sigma_all",
                title=f"Section modulus of wale {n}",
                index=n,
            )

    if cut.cut_depth < _LEAST_DEPTH - SAME_DEPTH:
        work.warn(f"Peck's envelopes come from cuts deeper than about {LENGTH.show(_LEAST_DEPTH, 2)}.")
    return work.result(BracedCut, _ground=ground, _diagram=envelope)


def _warn_of_unused(cut: CutInputs, ground: Ground[Layer], work: Working) -> None:
    """Which of these inputs count depends on the soil, so their declarations cannot say."""
    mixed = len({part.stratum.is_clay for part in ground.parts(0, cut.cut_depth)}) > 1
    shape = work.steps["envelope"].value
    uses = {
        "soft_clay_floor": (shape == "soft_clay", "the soft clay envelope"),
        "stiff_clay_coefficient": (shape == "stiff_clay", "the stiff clay envelope"),
        "progressive_failure_factor": (mixed, "a cut through both sand and clay"),
        "sand_pressure_coefficient": (mixed, "a cut through both sand and clay"),
    }
    for name, (used, purpose) in uses.items():
        item = cut.declared[name]
        if not used and getattr(cut, name) != item.default and not item.unused_because(vars(cut)):
            work.warn(f"{name} is not used here, because it is only for {purpose}.")


def _check_struts(cut: CutInputs) -> None:
    depths = cut.strut_depths
    if len(depths) < 2:
        raise InputError(
            "strut_depths needs at least two levels. With one, the sheeting must be held by its toe: "
            "design it as an anchored wall"
        )
    for n, (upper, lower) in enumerate(pairwise(depths), 2):
        if min(lower, cut.cut_depth) <= upper + SAME_DEPTH and lower <= cut.cut_depth + SAME_DEPTH:
            raise InputError(
                f"strut_depths must run from the top down, but strut {n}, at {LENGTH.show(lower)}, "
                f"is not below strut {n - 1}, at {LENGTH.show(upper)}"
            )
    if max(depths) > cut.cut_depth + SAME_DEPTH:
        raise InputError(
            f"strut_depths has a strut at {LENGTH.show(max(depths))}, below the cut_depth of "
            f"{LENGTH.show(cut.cut_depth)}; move it up or take it out"
        )
