"""The seal as a slab: bending at its centre and shear around its edge."""

from geonb.core.kinds import AREA, CONCRETE_STRESS, LENGTH, RATIO, Kind
from geonb.core.working import Working
from geonb.topics.caissons._inputs import SealInputs

RECTANGLE = {"textbook": "0.866**2/(1 + 1.61*alpha)", "plate": "0.866**2/(1 + 1.61*alpha**3)"}

_AREA_PER_STRESS = Kind("area per unit stress", "m^4/kN")
_FLEXURE_ROOT = "(sqrt((k*gamma_c)**2 + 4*k*gamma_w*H) - k*gamma_c)/2"
_GREATEST_BENDING_STRESS = 3500.0
_NOTABLE_SHORTFALL = 1.02


def record_allowables(seal: SealInputs, work: Working) -> None:
    work.heading("Allowable stresses")
    if seal.allowable_stress:
        work.found("allowable_stress", seal.allowable_stress, "as given")
    else:
        work.step("allowable_stress", "min(0.1*f_c_prime, '3.5 MPa')")
    if seal.allowable_shear:
        work.found("allowable_shear", seal.allowable_shear, "as given")
    else:
        reduced = "*phi_v" * (seal.shear_reduction_factor != 1)
        work.step("allowable_shear", f"2{reduced}*sqrt(f_c_prime/'1 psi')*'1 psi'")
    if work["sigma_all"] > _GREATEST_BENDING_STRESS * (1 + 1e-9):
        work.warn(
            f"allowable_stress is above {CONCRETE_STRESS.show(_GREATEST_BENDING_STRESS)}, which is too much "
            "tension for plain concrete placed under water."
        )
    if seal.concrete_strength and seal.allowable_stress and seal.allowable_shear:
        work.warn("concrete_strength is not used, because both allowable stresses are given.")


def record_thicknesses(seal: SealInputs, work: Working) -> None:
    work.heading("Thickness for bending")
    if seal.is_round:
        work.step("span", "b = D_i", LENGTH, "Span")
        work.step("plate_coefficient", "beta = 0.59**2", RATIO, "Coefficient for a circle")
    else:
        work.let("L_i", seal.inner_length or work["B_i"], LENGTH)
        short, long = sorted(("B_i", "L_i"), key=work.__getitem__)
        work.step("span", f"b = {short}", LENGTH, "Span, the shorter inner side")
        work.step("side_ratio", f"alpha = {short}/{long}", RATIO, "Short side over long side")
        work.step(
            "plate_coefficient",
            f"beta = {RECTANGLE[seal.flexure_method]}",
            RATIO,
            "Coefficient for the rectangle",
        )
    work.step(
        "flexure_constant",
        "k = beta*b**2/sigma_all",
        _AREA_PER_STRESS,
        "Constant in $t**2 + k*gamma_c*t - k*gamma_w*H = 0$",
    )
    work.step("flexure_thickness", _FLEXURE_ROOT)
    if not seal.is_round and seal.flexure_method == "textbook":
        _compare_with_plate_theory(work)

    work.heading("Thickness for shear")
    area, perimeter = ("pi*D_i**2/4", "pi*D_i") if seal.is_round else ("B_i*L_i", "2*(B_i + L_i)")
    work.step("inner_area", f"A_i = {area}", AREA, "Inner area")
    work.step("inner_perimeter", f"P_i = {perimeter}", LENGTH, "Inner perimeter")
    work.step("shear_thickness", "A_i*gamma_w*H/(P_i*v_all + A_i*gamma_c)")
    work.step("strength_thickness", "t_s = max(t_f, t_v)", LENGTH, "Thickness for strength")


def record_stresses(seal: SealInputs, work: Working) -> None:
    work.heading("Stresses in the seal")
    if seal.seal_thickness is None:
        work.step("checked_thickness", "t = t_s", LENGTH, "Thickness to check")
    work.step("net_pressure", "max(gamma_w*H - gamma_c*t, 0.0)")
    work.step("flexural_stress", "beta*q*b**2/t**2")
    if not work.check("flexure_ok", "sigma <= sigma_all"):
        work.warn(
            "The seal is too thin in bending: its stress is "
            f"{RATIO.show(work['sigma'] / work['sigma_all'], 3)} times the allowable."
        )
    work.step("shear_stress", "q*A_i/(P_i*t)")
    if not work.check("shear_ok", "v <= v_all"):
        work.warn(
            f"The seal is too thin in shear: its stress is {RATIO.show(work['v'] / work['v_all'], 3)} times "
            "the allowable."
        )
    if work["t"] > work["b"] / 4:
        work.warn(
            "The seal is thicker than a quarter of its span, so it is no longer a thin plate and its bending "
            "stress is only a rough guide."
        )


def _compare_with_plate_theory(work: Working) -> None:
    rough = work.scratch()
    rough.let("k", work.evaluate(f"{RECTANGLE['plate']}*b**2/sigma_all"), _AREA_PER_STRESS)
    thickness = rough.evaluate(_FLEXURE_ROOT)
    if thickness > _NOTABLE_SHORTFALL * work["t_f"]:
        work.warn(
            f"Plate theory needs {LENGTH.show(thickness)} for bending, not {LENGTH.show(work['t_f'])}: the "
            "textbook formula has α where α³ fits. "
            'For design, choose flexure_method = "plate".'
        )
