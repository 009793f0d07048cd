"""The axial capacity of one pile in layered ground."""

import math
from collections.abc import Sequence

from geonb.core.calculator import calculator
from geonb.core.ground import Ground
from geonb.core.kinds import FORCE, HIGH_PRESSURE, PRESSURE, RATIO
from geonb.core.results import Result, output, outputs, verdict
from geonb.core.working import Working
from geonb.topics._piles.friction import Stresses, record_critical_depth
from geonb.topics._piles.layers import is_weaker, warn_of_unused_keys
from geonb.topics._piles.section import section_of
from geonb.topics.single_piles._inputs import CapacityInputs, PileLayer
from geonb.topics.single_piles._point import record_point
from geonb.topics.single_piles._shaft import record_shaft
from geonb.topics.single_piles._spt import spt_log

_CLAY_KEYS = ("adhesion_factor", "plasticity_index", "remolded_friction_angle", "ocr")
_SAND_KEYS = ("poisson_ratio", "spt_n", "cone_resistance", "sleeve_friction")
_SHAFT_INPUTS = {
    "sand": (
        "pile_type",
        "earth_pressure_coefficient",
        "interface_friction_ratio",
        "critical_depth_ratio",
        "sleeve_factor",
    ),
    "clay": ("sladen_coefficient", "tip_factor", "lambda_factor"),
}


class PileCapacity(Result):
    tip_stress: float = output(PRESSURE, "q_prime", "Effective stress at the tip")
    tip_spt_n: float | None = output(RATIO, "N_tip", "Mean blow count near the tip")
    rigidity_index: float | None = output(RATIO, "I_rr", "Reduced rigidity index")
    bearing_factor: float | None = output(RATIO, "N_star", "Bearing factor")
    point_limit_governs: bool | None = verdict("The limit on the tip governs")
    unit_point_resistance: float = output(HIGH_PRESSURE, "q_p", "Unit point resistance")
    point_resistance: float = output(FORCE, "Q_p", "Point resistance", main=True)
    shaft_spt_n: float | None = output(RATIO, "N_bar", "Mean blow count along the shaft")
    layer_shaft_resistance: tuple[float, ...] = outputs(FORCE, "Q_s_i", "Shaft resistance in each layer")
    shaft_resistance: float = output(FORCE, "Q_s", "Shaft resistance", main=True)
    ultimate_load: float = output(FORCE, "Q_u", "Ultimate load", main=True)
    allowable_load: float = output(FORCE, "Q_all", "Allowable load", main=True)

    _ground: Ground[PileLayer]
    _stresses: Stresses
    _friction: Sequence[tuple[float, float]]


@calculator("Capacity of a pile")
def pile_capacity(pile: CapacityInputs, work: Working) -> PileCapacity:
    """Point and shaft resistance of a closed-ended pile in sand, clay or both, by a choice of methods.

    A layer with cohesion and no friction angle is an undrained clay, and any other is a sand. A tip on
    a boundary bears on the lower layer. The pile's weight is ignored.
    """
    shape = section_of(pile, work)
    spt_log(pile)
    ground = Ground(pile.layers, pile.water_depth, pile.water_unit_weight, work)
    shape.record_area(work)
    shape.record_perimeter(work)
    in_sand = any(not part.stratum.is_clay for part in ground.parts(0, pile.length))
    critical_depth = record_critical_depth(work) if in_sand and pile.sand_method == "k_delta" else math.inf
    stresses = Stresses(ground, work, pile.length, [critical_depth])

    work.heading("The tip")
    work.step("tip_stress", stresses.bands[-1].roles["lower"])
    record_point(pile, ground, work)
    work.heading("The shaft")
    friction = record_shaft(pile, ground, stresses, critical_depth, work)
    work.heading("The whole pile")
    work.step("ultimate_load", "Q_p + Q_s")
    work.step("allowable_load", "Q_u/FS")
    _doubts(pile, ground, shape.size, len(stresses.layers), work)
    return work.result(PileCapacity, _ground=ground, _stresses=stresses, _friction=friction)


def _doubts(
    pile: CapacityInputs, ground: Ground[PileLayer], size: float, entered: int, work: Working
) -> None:
    tip = ground.stratum_at(pile.length)
    for stratum in ground.strata[: tip.number]:
        n = stratum.number
        if stratum.friction_angle and stratum.cohesion:
            if stratum is not tip or pile.point_method != "janbu":
                work.warn(f"The cohesion of layer {n} is ignored: with a friction angle it counts as a sand.")
            elif n <= entered:
                work.warn(f"The cohesion of layer {n} is used at the tip, but ignored along the shaft.")
        warn_of_unused_keys(stratum, _CLAY_KEYS, _SAND_KEYS, work)
        if stratum.is_clay and stratum.layer.adhesion_factor and pile.clay_method != "alpha":
            work.warn(f"adhesion_factor in layer {n} is not used, because clay_method is {pile.clay_method}.")
    along = {"clay" if stratum.is_clay else "sand" for stratum in ground.strata[:entered]}
    for soil, names in _SHAFT_INPUTS.items():
        for name in () if soil in along else names:
            if getattr(pile, name) != pile.declared[name].default:
                work.warn(f"{name} is not used, because there is no {soil} along the shaft.")
    for part in ground.parts(pile.length, pile.length + 4 * size):
        if pile.point_method != "none" and is_weaker(part.stratum, tip):
            work.warn(
                f"Layer {part.stratum.number} is weaker and lies within four diameters below the tip, which "
                "may punch into it."
            )
