"""Steel for a moment on a singly reinforced section, by strength or working stress design."""

from typing import Any, NamedTuple

from geonb.core.errors import InputError
from geonb.core.inputs import number
from geonb.core.kinds import CONCRETE_STRESS, RATIO, SMALL_LENGTH, STEEL_STRESS
from geonb.core.working import Working
from geonb.topics._concrete.materials import WSD, record_concrete_modulus, reduction_factor

_STEEL_MODULUS = {"si": "'200000 MPa'", "us": "'29000 ksi'"}
_CRUSHING_STRAIN, _DUCTILE_STRAIN = 0.003, 0.005


def flexure_reduction_factor() -> Any:
    return reduction_factor("phi_f", "Strength reduction factor for bending.", 0.9)


def allowable_stress() -> Any:
    help = "Allowable stress in the steel; $0.4*f_y$ if not given."
    return number(STEEL_STRESS, "f_s", help, default=None, above=0, usual=(80e3, 300e3), only_with=WSD)


def modular_ratio() -> Any:
    help = "$E_s/E_c$; worked out to the nearest whole number if not given."
    return number(RATIO, "n", help, default=None, above=0, usual=(4, 20), only_with=WSD)


class Bending(NamedTuple):
    """One set of bars: the result that is their area, the symbols that it uses, and a `way` such as "x"."""

    result: str
    moment: str
    width: str
    way: str = ""


def record_constants(design: Any, work: Working) -> None:
    """What depends on the materials alone: m in strength design, and k and j in working stress design."""
    if design.method == "usd":
        work.step("strength_ratio", "m = f_y/(0.85*f_c_prime)", RATIO, "Ratio of the strengths")
        return
    if design.allowable_stress is None:
        work.step("steel_stress", "f_s = 0.4*f_y", STEEL_STRESS, "Allowable stress in the steel")
    elif design.allowable_stress > design.steel_yield_strength:
        raise InputError("allowable_stress cannot be above steel_yield_strength")
    if design.modular_ratio is None:
        record_concrete_modulus(work, design.formula_units)
        nearest = f"n = floor({_STEEL_MODULUS[design.formula_units]}/E_c + 0.5)"
        work.step("modular_ratio", nearest, RATIO, "Modular ratio, to the nearest whole number")
    work.step("neutral_axis_factor", "k = n/(n + f_s/(0.45*f_c_prime))", RATIO, "Neutral axis factor")
    work.step("lever_arm_factor", "j = 1 - k/3", RATIO, "Lever arm factor")


def record_steel(design: Any, work: Working, bending: Bending) -> float:
    """The area of steel at the effective depth `d`, for the moment alone."""
    roles = {"M": bending.moment, "b": bending.width}
    moment, width, depth = work[bending.moment], work[bending.width], work["d"]
    suffix, where = (f"_{bending.way}", f" for the bars along {bending.way}") if bending.way else ("", "")
    if design.method == "wsd":
        if 2 * moment > 0.45 * design.concrete_strength * work["k"] * work["j"] * width * depth**2 * (
            1 + 1e-9
        ):
            work.warn(f"The concrete is stressed beyond 0.45 of its strength{where}; deepen the section.")
        return work.step(bending.result, "M/(f_s*j*d)", roles=roles)

    roles |= {"R_n": f"R_n{bending.way}", "rho": f"rho{suffix}"}
    demand = work.step(
        f"resistance_factor{suffix}",
        f"{roles['R_n']} = M/(phi_f*b*d**2)",
        CONCRETE_STRESS,
        f"Resistance needed{where}",
        roles=roles,
    )
    most = work.evaluate("f_y/(2*m)")
    if demand >= most:
        raise InputError(
            f"effective_depth, {SMALL_LENGTH.show(depth)}, is too small{where}: no amount of steel can carry "
            f"the moment at less than {SMALL_LENGTH.show(depth * (demand / most) ** 0.5)}"
        )
    ratio = work.step(
        f"steel_ratio{suffix}",
        f"{roles['rho']} = (1 - sqrt(1 - 2*m*R_n/f_y))/m",
        RATIO,
        f"Steel ratio{where}",
        roles=roles,
    )
    neutral_axis = ratio * work["m"] / _block_factor(design.concrete_strength)
    if _CRUSHING_STRAIN * (1 - neutral_axis) < _DUCTILE_STRAIN * neutral_axis:
        work.warn(
            f"The steel strain at failure is under {_DUCTILE_STRAIN}{where}, so the section is not ductile "
            "enough for this reduction factor; deepen it."
        )
    return work.step(bending.result, "rho*b*d", roles=roles)


def _block_factor(strength: float) -> float:
    """ACI's β1: the depth of the stress block over that of the neutral axis."""
    return min(0.85, max(0.65, 0.85 - 0.05 * (strength - 28e3) / 7e3))
