"""The earth pressure coefficients as formulas, and the limits within which they hold."""

from typing import Any

from geonb.core.errors import InputError
from geonb.core.inputs import choice, number
from geonb.core.kinds import ANGLE, RATIO
from geonb.core.working import Working

RANKINE = {"active": "tan('45°' - phi/2)**2", "passive": "tan('45°' + phi/2)**2"}
COULOMB_UPRIGHT = {
    "active": "cos(phi)**2/(cos(delta)*(1 + sqrt(sin(phi + delta)*sin(phi)/cos(delta)))**2)",
    "passive": "cos(phi)**2/(cos(delta)*(1 - sqrt(sin(phi + delta)*sin(phi)/cos(delta)))**2)",
}


def at_rest_formula(ocr: float) -> str:
    return "1 - sin(phi)" if ocr == 1 else "(1 - sin(phi))*OCR**sin(phi)"


def theory(main: bool = True, **only_with: Any) -> Any:
    return choice(
        {"rankine": "Rankine", "coulomb": "Coulomb"},
        "Rankine's smooth wall, or Coulomb's wedge behind a rough one.",
        default="rankine",
        main=main,
        only_with=only_with,
    )


def wall_friction(main: bool = True, **only_with: Any) -> Any:
    return number(
        ANGLE,
        "delta",
        "Angle of friction between the wall and the soil.",
        default=0.0,
        at_least=0,
        below=90,
        usual=(2, 40),
        slider=(0, 35),
        main=main,
        only_with={"method": "coulomb", **only_with},
    )


def overconsolidation(**only_with: Any) -> Any:
    return number(
        RATIO,
        "OCR",
        "Overconsolidation ratio, for the at-rest coefficient.",
        default=1.0,
        at_least=1,
        usual=(1, 40),
        slider=(1, 10),
        label="Overconsolidation ratio",
        only_with=only_with,
    )


def refuse_with_rankine(name: str) -> InputError:
    return InputError(
        f'{name} cannot be used with Rankine\'s smooth, vertical wall; choose method = "coulomb"'
    )


def check_wall_friction(wall_friction_angle: float, friction_angle: float, where: str = "") -> None:
    if wall_friction_angle > friction_angle:
        raise InputError(
            f"wall_friction_angle ({ANGLE.show(wall_friction_angle)}) cannot exceed friction_angle{where} "
            f"({ANGLE.show(friction_angle)}): the soil would shear beside the wall first"
        )


def check_passive_wedge(
    work: Working, friction_angle: float, wall_friction_angle: float, tilt: float = 0
) -> None:
    """`tilt` is the backfill slope less the wall batter."""
    total = friction_angle + wall_friction_angle + tilt
    if total >= 90:
        raise InputError(
            "no plane passive wedge can slide: friction_angle + wall_friction_angle + backfill_slope − "
            f"wall_batter is {ANGLE.show(total)}, and must be below 90°"
        )
    if wall_friction_angle > friction_angle / 3 + 1e-9:
        work.warn(
            "wall_friction_angle is above a third of the friction angle. The real passive surface is then "
            "curved, and Coulomb's plane one overstates the passive resistance."
        )


def warn_if_beyond_passive(work: Working, at_rest: float, phi: str) -> None:
    if at_rest > work.evaluate(RANKINE["passive"].replace("phi", phi)) * (1 + 1e-9):
        work.warn(
            "The at-rest coefficient is above Rankine's passive one, which no soil can sustain; check ocr."
        )
