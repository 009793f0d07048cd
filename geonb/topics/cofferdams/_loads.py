"""The coefficients, and the forces on the two faces of a cell."""

from geonb.core.kinds import LINE_FORCE, RATIO, UNIT_WEIGHT
from geonb.core.working import Working
from geonb.topics.cofferdams._inputs import CofferdamInputs
from geonb.topics.earth_pressure._theories import RANKINE


def record_coefficients(dam: CofferdamInputs, work: Working) -> None:
    work.heading("The fill")
    if dam.submerged_unit_weight is None:
        wet = "gamma_sat" if dam.saturated_unit_weight else "gamma"
        work.step(
            "submerged_unit_weight", f"gamma_prime = {wet} - gamma_w", UNIT_WEIGHT, "Submerged unit weight"
        )
    work.step("active_coefficient", f"K_a = {RANKINE['active']}", RATIO, "Active coefficient")
    work.step(
        "krynine_coefficient", "K_prime = cos(phi)**2/(2 - cos(phi)**2)", RATIO, "Krynine's coefficient"
    )
    if dam.base_friction_coefficient is None:
        work.step("base_friction", "f = tan(phi)", RATIO, "Friction on the base")
    if dam.wall_friction_coefficient is None:
        work.step("wall_friction", "f_w = tan(2*phi/3)", RATIO, "Friction of fill on steel, $tan(delta)$")


def record_loads(dam: CofferdamInputs, work: Working) -> None:
    work.heading("Forces on a unit length")
    if dam.soil_submerged_unit_weight is None:
        work.alias("gamma_s_prime", "gamma_prime")
    if dam.soil_friction_angle is None:
        work.alias("phi_s", "phi")
    work.step("water_force", "P_w = gamma_w*H_w**2/2", LINE_FORCE, "Water outside")
    force, moment = "P_w", "P_w*H_w"
    if dam.overburden_depth:
        if dam.soil_friction_angle is None:
            work.alias("K_as", "K_a")
        else:
            work.step(
                "soil_coefficient",
                f"K_as = {RANKINE['active']}",
                RATIO,
                "Active coefficient of the overburden",
                roles={"phi": "phi_s"},
            )
        work.step("active_force", "P_a = K_as*gamma_s_prime*H_s**2/2", LINE_FORCE, "Overburden")
        force, moment = "P_w + P_a", "P_w*H_w + P_a*H_s"
    work.step("driving_force", force)
    if dam.inner_water_height:
        work.step("inner_water_force", "P_w_prime = gamma_w*H_i**2/2", LINE_FORCE, "Water inside")
        moment += " - P_w_prime*H_i"
    if dam.berm_height:
        work.step(
            "passive_coefficient",
            f"K_p = {RANKINE['passive']}",
            RATIO,
            "Passive coefficient of the berm",
            roles={"phi": "phi_s"},
        )
        work.step("passive_force", "K_p*gamma_s_prime*H_b**2/2")
    else:
        work.found("passive_force", 0.0, "as there is no berm", quiet=True)
    work.step("overturning_moment", f"({moment})/3")


def inner_forces(dam: CofferdamInputs, sign: str) -> str:
    """The forces on the inner face, to add to or take from a formula."""
    return f" {sign} P_p" * bool(dam.berm_height) + f" {sign} P_w_prime" * bool(dam.inner_water_height)


def net_push(dam: CofferdamInputs) -> str:
    return "(P_d - P_w_prime)" if dam.inner_water_height else "P_d"
