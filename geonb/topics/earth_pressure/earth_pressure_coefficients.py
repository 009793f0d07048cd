"""Active, passive and at-rest coefficients for a sloping backfill and a rough, battered wall."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import ANGLE, RATIO
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics.earth_pressure import _theories as theories


class CoefficientInputs(Inputs):
    friction_angle: float = number(
        ANGLE,
        "phi",
        "Angle of internal friction.",
        at_least=0,
        below=90,
        usual=(5, 50),
        slider=(15, 45),
        main=True,
    )
    method: str = theories.theory()
    wall_friction_angle: float = theories.wall_friction()
    backfill_slope: float = number(
        ANGLE,
        "beta",
        "Slope of the ground, positive when it rises away from the wall.",
        default=0.0,
        above=-90,
        below=90,
        slider=(-30, 30),
        main=True,
    )
    wall_batter: float = number(
        ANGLE,
        "theta",
        "Lean of the back face from the vertical, positive when the soil rests on it.",
        default=0.0,
        above=-90,
        below=90,
        usual=(-30, 45),
        slider=(-20, 30),
        main=True,
        only_with={"method": "coulomb"},
    )
    ocr: float = theories.overconsolidation()


class Coefficients(Result):
    active_coefficient: float = output(RATIO, "K_a", "Active coefficient", main=True)
    passive_coefficient: float = output(RATIO, "K_p", "Passive coefficient", main=True)
    at_rest_coefficient: float = output(RATIO, "K_0", "At-rest coefficient", main=True)
    horizontal_active_coefficient: float = output(RATIO, "K_ah", "Active, horizontal part", main=True)
    horizontal_passive_coefficient: float = output(RATIO, "K_ph", "Passive, horizontal part", main=True)


@calculator("Earth pressure coefficients")
def earth_pressure_coefficients(wall: CoefficientInputs, work: Working) -> Coefficients:
    """Rankine's or Coulomb's coefficients of a cohesionless soil, and its coefficient at rest.

    The thrust is K γ H²/2, with H the vertical height. Rankine's acts parallel to the ground, and
    Coulomb's at the wall friction angle to the normal of the back face. The at-rest value is for
    level ground (Jaky; Mayne and Kulhawy).
    """
    if abs(wall.backfill_slope) > wall.friction_angle:
        raise InputError(
            f"backfill_slope ({ANGLE.show(wall.backfill_slope)}) is steeper than friction_angle "
            f"({ANGLE.show(wall.friction_angle)}), so the ground cannot stand, with or without a wall"
        )
    if wall.method == "rankine":
        _rankine(wall, work)
    else:
        _coulomb(wall, work)
    at_rest = work.step("at_rest_coefficient", theories.at_rest_formula(wall.ocr))
    theories.warn_if_beyond_passive(work, at_rest, "phi")
    if wall.backfill_slope:
        work.warn("The at-rest coefficient is for level ground; it takes no account of backfill_slope.")
    return work.result(Coefficients)


def _rankine(wall: CoefficientInputs, work: Working) -> None:
    for name in ("wall_friction_angle", "wall_batter"):
        if getattr(wall, name):
            raise theories.refuse_with_rankine(name)
    if wall.backfill_slope:
        work.step("slope_root", "r = sqrt(cos(beta)**2 - cos(phi)**2)", RATIO, "Root in the sloping form")
        work.step("active_coefficient", "cos(beta)*((cos(beta) - r)/(cos(beta) + r))")
        work.step("passive_coefficient", "cos(beta)*((cos(beta) + r)/(cos(beta) - r))")
    else:
        work.step("active_coefficient", theories.RANKINE["active"])
        work.step("passive_coefficient", theories.RANKINE["passive"])
    work.step("horizontal_active_coefficient", "K_a*cos(beta)")
    work.step("horizontal_passive_coefficient", "K_p*cos(beta)")


def _coulomb(wall: CoefficientInputs, work: Working) -> None:
    phi, delta, beta, theta = (
        wall.friction_angle,
        wall.wall_friction_angle,
        wall.backfill_slope,
        wall.wall_batter,
    )
    theories.check_wall_friction(delta, phi)
    theories.check_passive_wedge(work, phi, delta, beta - theta)
    if max(abs(theta) + phi, abs(theta - beta)) >= 90:
        raise InputError(
            f"wall_batter ({ANGLE.show(theta)}) lays the back face so flat that no wedge slides against it; "
            "it must stay within 90° of the ground slope, and below 90° less the friction_angle"
        )
    work.step(
        "active_root",
        "r_a = sqrt(sin(phi + delta)*sin(phi - beta)/(cos(theta + delta)*cos(theta - beta)))",
        RATIO,
        "Root in the active form",
    )
    work.step("active_coefficient", "cos(phi - theta)**2/(cos(theta)**2*cos(theta + delta)*(1 + r_a)**2)")
    work.step(
        "passive_root",
        "r_p = sqrt(sin(phi + delta)*sin(phi + beta)/(cos(theta - delta)*cos(theta - beta)))",
        RATIO,
        "Root in the passive form",
    )
    work.step("passive_coefficient", "cos(phi + theta)**2/(cos(theta)**2*cos(theta - delta)*(1 - r_p)**2)")
    work.step("horizontal_active_coefficient", "K_a*cos(theta + delta)")
    work.step("horizontal_passive_coefficient", "K_p*cos(theta - delta)")
