"""The efficiency of a group of friction piles, from its geometry alone."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import GIVEN, choice, number
from geonb.core.kinds import ANGLE, FORCE, LENGTH, RATIO
from geonb.core.results import output
from geonb.core.units import FOOT
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics.pile_groups._layout import Layout, Sides, record_layout

METHODS = {
    "perimeter": "Perimeter",
    "converse_labarre": "Converse–Labarre",
    "los_angeles": "Los Angeles",
    "seiler_keeney": "Seiler–Keeney",
}
_FORMULAS = {
    "perimeter": "(2*(n_1 + n_2 - 2)*d + 4*D)/(p*n_1*n_2)",
    "converse_labarre": "1 - (theta/'90°')*((n_1 - 1)*n_2 + (n_2 - 1)*n_1)/(n_1*n_2)",
    "los_angeles": "1 - D*(n_1*(n_2 - 1) + n_2*(n_1 - 1) + sqrt(2)*(n_1 - 1)*(n_2 - 1))/(pi*d*n_1*n_2)",
    "seiler_keeney": "1 - (11*d_ft/(7*(d_ft**2 - 1)))*((n_1 + n_2 - 2)/(n_1 + n_2 - 1)) + 0.3/(n_1 + n_2)",
}


class EfficiencyInputs(Layout):
    method: str = choice(METHODS, "The formula for the efficiency.", default="perimeter", main=True)
    single_pile_capacity: float | None = number(
        FORCE,
        "Q_u",
        "Ultimate load of one pile standing alone.",
        default=None,
        above=0,
        usual=(20, 3e4),
        slider=(200, 3000),
        main=True,
    )
    safety_factor: float = section.safety_factor(only_with={"single_pile_capacity": GIVEN})


class Efficiency(Sides):
    uncapped_efficiency: float = output(RATIO, "eta_0", "Efficiency by the formula", main=True)
    efficiency: float = output(RATIO, "eta", "Efficiency to use", main=True)
    ultimate_load: float | None = output(FORCE, "Q_gu", "Ultimate load of the group", main=True)
    allowable_load: float | None = output(FORCE, "Q_all", "Allowable load", main=True)


@calculator("Efficiency of a group")
def pile_group_efficiency(group: EfficiencyInputs, work: Working) -> Efficiency:
    """Group efficiency by one of four formulas, none of which knows anything of the soil."""
    shape = record_layout(group, work)
    efficiency = record_formula(group.method, shape, work)
    if efficiency <= 0:
        raise InputError(
            f"spacing is too close for the {METHODS[group.method]} formula, which gives no efficiency above "
            "zero"
        )
    if efficiency > 1:
        work.warn("The formula gives an efficiency above 1. The piles then fail one by one, so 1 is used.")
    work.step("efficiency", "min(eta_0, 1)")
    if group.single_pile_capacity is not None:
        work.step("ultimate_load", "eta*n_1*n_2*Q_u")
        work.step("allowable_load", "Q_gu/FS")
    return work.result(Efficiency)


def record_formula(method: str, shape: section.Section, work: Working) -> float:
    if method == "perimeter":
        shape.record_perimeter(work)
    elif method == "converse_labarre":
        work.step("spacing_angle", "theta = atan(D/d)", ANGLE, "Angle of the spacing")
    elif method == "seiler_keeney":
        if work["d"] <= FOOT * (1 + 1e-9):
            raise InputError(
                f"spacing must be above {LENGTH.show(FOOT)} for the Seiler–Keeney formula; got "
                f"{LENGTH.show(work['d'])}"
            )
        work.step("spacing_in_feet", "d_ft = d/'1 ft'", RATIO, "Spacing in feet")
    return work.step("uncapped_efficiency", _FORMULAS[method])
