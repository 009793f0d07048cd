"""The width and the interlocks of a cellular cofferdam on rock, by the TVA method."""

from geonb.core.calculator import calculator
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE, RATIO
from geonb.core.results import Result, output, verdict
from geonb.core.working import Working
from geonb.topics.cofferdams._fill import SHEAR_FORCE, Fill, factor_formulas, record_shear_resistance
from geonb.topics.cofferdams._inputs import CofferdamInputs, refuse_impossible
from geonb.topics.cofferdams._loads import record_coefficients, record_loads
from geonb.topics.cofferdams._widths import record_widths

_FAILURES = {
    "sliding": "sliding",
    "overturning": "overturning",
    "heel": "slip at the heel",
    "shear": "cell shear",
}


class Cofferdam(Result):
    required_width: float = output(LENGTH, "B_req", "Required width", main=True)
    governing: str = verdict("Governing check", main=True)
    sliding_safety_factor: float = output(RATIO, "FS_s", "Factor against sliding", main=True)
    overturning_safety_factor: float = output(RATIO, "FS_o", "Factor against overturning", main=True)
    heel_safety_factor: float = output(RATIO, "FS_h", "Factor against slip at the heel", main=True)
    shear_safety_factor: float = output(RATIO, "FS_v", "Factor against cell shear", main=True)
    driving_force: float = output(LINE_FORCE, "P_d", "Driving force")
    passive_force: float = output(LINE_FORCE, "P_p", "Passive force of the berm")
    overturning_moment: float = output(LINE_MOMENT, "M", "Overturning moment")
    sliding_width: float = output(LENGTH, "B_s", "Width against sliding")
    overturning_width: float = output(LENGTH, "B_o", "Width against overturning")
    heel_width: float = output(LENGTH, "B_h", "Width against slip at the heel")
    shear_width: float = output(LENGTH, "B_v", "Width against cell shear")
    width_ok: bool = verdict("Wide enough")
    cell_weight: float = output(LINE_FORCE, "W", "Effective weight of the fill")
    eccentricity: float = output(LENGTH, "e", "Eccentricity on the base")
    shear_force: float = output(LINE_FORCE, "V", "Shear force")
    fill_shear_resistance: float = output(LINE_FORCE, "F_s", "Shear resistance of the fill")
    interlock_thrust: float = output(LINE_FORCE, "P_t", "Thrust of the fill on the piles")
    interlock_shear_resistance: float = output(LINE_FORCE, "F_i", "Friction in the interlocks")
    max_cell_pressure: float = output(PRESSURE, "p_max", "Greatest pressure on the piles")
    interlock_tension: float | None = output(LINE_FORCE, "T", "Interlock tension")
    max_radius: float | None = output(LENGTH, "r_max", "Greatest radius")
    bursting_safety_factor: float | None = output(RATIO, "FS_b", "Factor against bursting")
    interlock_ok: bool | None = verdict("Interlocks strong enough")

    _fill: Fill
    _width: float
    _diagram: list[tuple[float, float]]


@calculator("Cellular cofferdam")
def cellular_cofferdam(dam: CofferdamInputs, work: Working) -> Cofferdam:
    """Width of a cellular cofferdam on rock, and its safety against five kinds of failure.

    The TVA method, on a unit length of an equivalent rectangular wall of granular fill. Heights run up
    from the base. Bearing, settlement and seepage under the cell are not checked.
    """
    refuse_impossible(dam)
    work.let("H_w", dam.outer_level, LENGTH)
    record_coefficients(dam, work)
    record_loads(dam, work)
    work.heading("The width that each check needs")
    fill = Fill(dam, work)
    record_widths(dam, work, fill)

    work.heading("The cell as a rigid block")
    if dam.width is None:
        work.step("checked_width", "B = B_req", LENGTH, "Width to check")
    work.check("width_ok", "B >= B_req")
    factors = factor_formulas(dam)
    work.step("cell_weight", fill.weight_formula(work["B"], "B"))
    work.step("eccentricity", "M/W")
    for mode in ("sliding", "overturning", "heel"):
        work.step(f"{mode}_safety_factor", factors[mode])

    work.heading("Shear on the centre plane")
    work.step("shear_force", SHEAR_FORCE)
    diagram = record_shear_resistance(dam, work)
    work.step("shear_safety_factor", factors["shear"])
    _record_bursting(dam, work)
    _warn(dam, work)
    return work.result(Cofferdam, _fill=fill, _width=work["B"], _diagram=diagram)


def _record_bursting(dam: CofferdamInputs, work: Working) -> None:
    if dam.radius or dam.interlock_strength:
        work.heading("Bursting")
    if dam.radius:
        work.step("interlock_tension", "p_max*r")
    if dam.interlock_strength:
        work.step("max_radius", "T_u/(FS_i*p_max)")
    if dam.radius and dam.interlock_strength:
        factor = work.step("bursting_safety_factor", "T_u/T")
        if not work.check("interlock_ok", "r <= r_max"):
            work.warn(
                f"The factor against bursting is {RATIO.show(factor, 3)}, below the "
                f"{RATIO.show(dam.interlock_safety_factor)} wanted; use a smaller radius or stronger "
                "interlocks."
            )


def _warn(dam: CofferdamInputs, work: Working) -> None:
    factors = {name: work.steps[f"{mode}_safety_factor"].value for mode, name in _FAILURES.items()}
    if short := [
        f"{name} ({RATIO.show(factor, 3)})"
        for name, factor in factors.items()
        if factor < dam.safety_factor * (1 - 1e-6)
    ]:
        work.warn(
            f"The factor of safety is below {RATIO.show(dam.safety_factor)} against {', '.join(short)}."
        )
    if work["e"] > work["B"] / 6 * (1 + 1e-6):
        work.warn(
            "The resultant lies outside the middle third of the base, so the heel lifts and the linear base "
            "pressure behind the shear check no longer holds."
        )
    if work["f_w"] > work.evaluate("tan(phi)") * (1 + 1e-9):
        work.warn("wall_friction_coefficient is above tan φ; the fill would shear beside the piles first.")
    if dam.saturation_depth is not None and work["z_s"] < dam.saturation_depth * (1 - 1e-9):
        work.warn("saturation_depth is below the inner water level, so the line is taken at that level.")
    if not dam.overburden_depth and not dam.berm_height:
        for name in ("soil_submerged_unit_weight", "soil_friction_angle"):
            if getattr(dam, name) is not None:
                work.warn(f"{name} is not used, because there is no overburden or berm.")
