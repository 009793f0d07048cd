"""The capacity of a group in undrained clay: pile by pile, or as one block."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import Ground, Layer, soil_layers, water_weight
from geonb.core.inputs import number
from geonb.core.kinds import FORCE, LENGTH, LINE_FORCE, PRESSURE, RATIO
from geonb.core.results import output, verdict
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics._piles.adhesion import layer_adhesion, record_adhesion
from geonb.topics._piles.layers import only_drawn
from geonb.topics.pile_groups._layout import Layout, Sides, record_layout


class _UndrainedLayer(Layer):
    unit_weight: float | None = only_drawn("unit_weight")
    saturated_unit_weight: float | None = only_drawn("saturated_unit_weight")


class ClayLayer(_UndrainedLayer):
    adhesion_factor: float | None = layer_adhesion()


class GroupInputs(Layout):
    length: float = section.pile_length()
    layers: tuple[ClayLayer, ...] = soil_layers(
        ClayLayer, "The clay layers, from the top down. Their weights are not needed."
    )
    safety_factor: float = section.safety_factor()
    block_bearing_factor: float | None = number(
        RATIO,
        "N_c_star",
        "Your own reading for the block's base; Skempton's formula if not given.",
        default=None,
        above=0,
        usual=(5, 9.5),
    )
    atmospheric_pressure: float = section.atmospheric_pressure()
    water_depth: float | None = number(
        LENGTH,
        "z_w",
        "Depth of the water table. It is only drawn: undrained strength does not depend on it.",
        default=None,
        at_least=0,
    )
    water_unit_weight: float = water_weight()


class GroupCapacity(Sides):
    single_pile_capacity: float = output(FORCE, "Q_u", "Capacity of one pile")
    individual_capacity: float = output(FORCE, "Sigma_Q_u", "Sum of the piles", main=True)
    block_bearing_factor: float = output(RATIO, "N_c_star", "Bearing factor of the block")
    block_capacity: float = output(FORCE, "Q_b", "Capacity of the block", main=True)
    governs: str = verdict("Failure that governs", main=True)
    ultimate_load: float = output(FORCE, "Q_gu", "Ultimate load of the group")
    efficiency: float = output(RATIO, "eta", "Efficiency", main=True)
    allowable_load: float = output(FORCE, "Q_all", "Allowable load", main=True)

    _ground: Ground[ClayLayer]


@calculator("A group in clay")
def pile_group_capacity(group: GroupInputs, work: Working) -> GroupCapacity:
    """The lesser of the piles' capacities added up and that of the block which encloses them.

    Every layer down to the tips must be undrained clay. Tips on a boundary bear on the lower layer.
    """
    shape = record_layout(group, work)
    ground = Ground(group.layers, group.water_depth, group.water_unit_weight, work)
    parts, tip = ground.parts(0, group.length), ground.stratum_at(group.length)
    for stratum in ground.strata[: tip.number]:
        if not stratum.is_clay:
            raise InputError(
                f"layer {stratum.number} must be an undrained clay, with a cohesion and a friction_angle of "
                "0: this block analysis is for clay alone"
            )

    if any(stratum.unit_weight for stratum in ground.strata):
        work.note("The unit weights are not used: undrained strength does not depend on them.")
    work.heading("Pile by pile")
    shape.record_area(work)
    shape.record_perimeter(work)
    for part in parts:
        work.let(f"L_{part.stratum.number}", part.thickness, LENGTH)
        record_adhesion(work, part.stratum)
    numbers = [part.stratum.number for part in parts]
    work.step("tip_cohesion", f"c_p = c_{tip.number}", PRESSURE, "Strength at the tips")
    work.step("point_resistance", "Q_p = 9*c_p*A_p", FORCE, "Point resistance of one pile")
    work.total(
        "shaft_resistance",
        [f"p*alpha_{n}*c_{n}*L_{n}" for n in numbers],
        "Q_s",
        FORCE,
        "Shaft resistance of one pile",
    )
    work.step("single_pile_capacity", "Q_p + Q_s")
    individual = work.step("individual_capacity", "n_1*n_2*Q_u")

    work.heading("As a block")
    work.total(
        "side_strength",
        [f"c_{n}*L_{n}" for n in numbers],
        "S",
        LINE_FORCE,
        "Shear on a unit length of its perimeter",
    )
    block = record_block(group, work)

    work.heading("The group")
    work.decide("governs", "block" if block < individual else "individual", "which gives the smaller load")
    work.step("ultimate_load", "min(Sigma_Q_u, Q_b)")
    work.step("efficiency", "Q_gu/Sigma_Q_u")
    work.step("allowable_load", "Q_gu/FS")
    for part in ground.parts(group.length, group.length + work["B_g"]):
        if part.stratum.is_clay and part.stratum.cohesion < tip.cohesion:
            work.warn(
                f"Layer {part.stratum.number} is weaker and lies within the group's width below the tips; "
                "the block may punch into it."
            )
    return work.result(GroupCapacity, _ground=ground)


def record_block(group: GroupInputs, work: Working) -> float:
    if group.block_bearing_factor is None:
        work.step("block_bearing_factor", "5*(1 + 0.2*B_g/L_g)*(1 + 0.2*min(L/B_g, 2.5))")
    else:
        work.found("block_bearing_factor", group.block_bearing_factor, "as given")
    work.step("block_base", "Q_bp = L_g*B_g*c_p*N_c_star", FORCE, "Resistance of its base")
    work.step("block_sides", "Q_bs = 2*(L_g + B_g)*S", FORCE, "Resistance of its sides")
    return work.step("block_capacity", "Q_bp + Q_bs")
