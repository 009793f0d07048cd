"""The dewatered caisson as one body, which the water tries to lift."""

from geonb.core.kinds import AREA, LENGTH, PRESSURE, RATIO
from geonb.core.working import Working
from geonb.topics._adhesion import ADHESION
from geonb.topics.caissons._inputs import SealInputs

_REFERENCE_STRENGTH = 100.0


def record_flotation(seal: SealInputs, work: Working) -> None:
    work.heading("Flotation")
    if not seal.is_round:
        work.let("L_o", seal.length or work["B_o"], LENGTH)
    work.step("outer_area", "A_o = pi*D_o**2/4" if seal.is_round else "A_o = B_o*L_o", AREA, "Outer area")
    work.step("buoyant_force", "A_o*gamma_w*H")
    work.step("caisson_weight", "(A_o - A_i)*gamma_c*H_c")
    work.step("seal_weight", "A_i*gamma_c*t")
    _record_friction(seal, work)
    work.step("downward_force", "W_c + W_s + Q_s")
    factor = work.step("buoyancy_safety_factor", "F_d/F_b")
    stays_down = work.check("buoyancy_ok", "FS_b >= FS")
    extra = work.step("extra_thickness", "max((FS*F_b - F_d)/(A_i*gamma_c), 0.0)")
    work.step("buoyancy_thickness", "max((FS*F_b - W_c - Q_s)/(A_i*gamma_c), 0.0)")
    if not stays_down:
        work.warn(
            f"With a seal of {LENGTH.show(work['t'])}, the factor against flotation is "
            f"{RATIO.show(factor, 3)}, below {RATIO.show(seal.safety_factor)}; add {LENGTH.show(extra)}."
        )
    elif work.evaluate("W_c + W_s") < work["F_b"] * (1 - 1e-9):
        work.warn(
            "The caisson weighs less than the uplift, and stays down only through skin friction, which "
            "sinking and scour can both reduce."
        )


def warn_of_unused_inputs(seal: SealInputs, work: Working) -> None:
    names, reason = ["skin_friction", "cohesion"], "embedment_depth is zero"
    if not seal.outer_sides:
        names, reason = (
            [*names, "height", "embedment_depth", "safety_factor"],
            "flotation needs the outer size",
        )
    elif seal.embedment_depth:
        return
    for name in names:
        if getattr(seal, name) != seal.declared[name].default:
            work.warn(f"{name} is not used, because {reason}.")


def _record_friction(seal: SealInputs, work: Working) -> None:
    if not seal.embedment_depth or (seal.skin_friction is None and not seal.cohesion):
        work.found(
            "skin_resistance",
            0.0,
            "as no friction is given" if seal.embedment_depth else "as the wall is not in the soil",
        )
        return
    if seal.skin_friction is None:
        if seal.adhesion_factor is None:
            factor = ADHESION.held(work["c_u"] / _REFERENCE_STRENGTH)
            work.found("adhesion_factor", factor, "from the table", "alpha_c", RATIO, "Adhesion factor")
        work.step("unit_friction", "f_s = alpha_c*c_u", PRESSURE, "Adhesion on the wall")
    work.step(
        "outer_perimeter",
        "P_o = pi*D_o" if seal.is_round else "P_o = 2*(B_o + L_o)",
        LENGTH,
        "Outer perimeter",
    )
    work.step("skin_resistance", "f_s*P_o*H_e")
