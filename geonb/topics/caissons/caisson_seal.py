"""The thickness of the concrete seal that lets an open caisson be pumped dry."""

from geonb.core.calculator import calculator
from geonb.core.kinds import CONCRETE_STRESS, FORCE, LENGTH, PRESSURE, RATIO
from geonb.core.results import Result, output, verdict
from geonb.core.working import Working
from geonb.topics.caissons._flotation import record_flotation, warn_of_unused_inputs
from geonb.topics.caissons._inputs import SealInputs, refuse_above_wall, refuse_impossible
from geonb.topics.caissons._strength import record_allowables, record_stresses, record_thicknesses


class Seal(Result):
    required_thickness: float = output(LENGTH, "t_req", "Required thickness", main=True)
    governing: str = verdict("Governing check", main=True)
    flexure_thickness: float = output(LENGTH, "t_f", "Thickness for bending", main=True)
    shear_thickness: float = output(LENGTH, "t_v", "Thickness for shear", main=True)
    buoyancy_thickness: float | None = output(LENGTH, "t_b", "Thickness against flotation")
    allowable_stress: float = output(CONCRETE_STRESS, "sigma_all", "Allowable bending stress")
    allowable_shear: float = output(CONCRETE_STRESS, "v_all", "Allowable shear stress")
    net_pressure: float = output(PRESSURE, "q", "Net uplift on the seal")
    flexural_stress: float = output(CONCRETE_STRESS, "sigma", "Bending stress", main=True)
    shear_stress: float = output(CONCRETE_STRESS, "v", "Shear stress")
    flexure_ok: bool = verdict("Safe in bending")
    shear_ok: bool = verdict("Safe in shear")
    buoyant_force: float | None = output(FORCE, "F_b", "Buoyant force")
    caisson_weight: float | None = output(FORCE, "W_c", "Weight of the wall")
    seal_weight: float | None = output(FORCE, "W_s", "Weight of the seal")
    skin_resistance: float | None = output(FORCE, "Q_s", "Skin friction")
    downward_force: float | None = output(FORCE, "F_d", "Downward force")
    buoyancy_safety_factor: float | None = output(RATIO, "FS_b", "Factor against flotation", main=True)
    buoyancy_ok: bool | None = verdict("Safe against flotation")
    extra_thickness: float | None = output(LENGTH, "Delta_t", "Extra thickness against flotation")


@calculator("Seal of an open caisson")
def caisson_seal(seal: SealInputs, work: Working) -> Seal:
    """Thickness of a caisson's seal against bending, edge shear and flotation when it is pumped dry.

    The seal is a simply supported slab of plain concrete, inside the wall and flush with the cutting
    edge. Weights are total weights, and no thickness is rounded up.
    """
    refuse_impossible(seal)
    record_allowables(seal, work)
    record_thicknesses(seal, work)
    record_stresses(seal, work)
    needed = {"flexure": work["t_f"], "shear": work["t_v"]}
    if seal.outer_sides:
        record_flotation(seal, work)
        needed["buoyancy"] = work["t_b"]
    warn_of_unused_inputs(seal, work)

    work.heading("The seal to specify")
    required = work.step("required_thickness", "max(t_s, t_b)" if seal.outer_sides else "t_s")
    governing = work.decide("governing", max(needed, key=needed.__getitem__), "which needs the thickest seal")
    remedy = (
        "thicken the wall or add ballast"
        if governing == "buoyancy"
        else "check the concrete's strength, or shorten the span"
    )
    refuse_above_wall(seal, f"the thickness needed for {governing}", required, remedy)
    return work.result(Seal)
