"""The least width at which each factor of safety reaches its target."""

from collections.abc import Callable

from geonb.core.errors import InputError
from geonb.core.kinds import LINE_FORCE, LINE_MOMENT
from geonb.core.numerics import first_crossing
from geonb.core.working import Working
from geonb.topics.cofferdams._fill import Fill
from geonb.topics.cofferdams._inputs import CofferdamInputs
from geonb.topics.cofferdams._loads import inner_forces, net_push

_TRIAL_SHARES = (0, *(2.0**power for power in range(-1, 60)))


def record_widths(dam: CofferdamInputs, work: Working, fill: Fill) -> None:
    def least(name: str, supplied: Callable[[float], float], needed: float) -> float:
        width = first_crossing(
            lambda trial: needed - supplied(trial), (dam.height * share for share in _TRIAL_SHARES)
        )
        if width is None:
            raise InputError(f"no width is enough against {name}; check unit_weight and friction_angle")
        return width

    weight = work.step(
        "needed_weight",
        f"W_req = (FS*P_d{inner_forces(dam, '-')})/f",
        LINE_FORCE,
        "Weight needed against sliding",
    )
    if weight <= 0:
        sliding = work.found("sliding_width", 0.0, "since the forces on the inner face are enough alone")
    elif fill.run:
        root = least("sliding", fill.weight, weight)
        sliding = work.found(
            "sliding_width", root, "the positive root", solves=f"{fill.weight_formula(root, 'B_s')} = W_req"
        )
    else:
        sliding = work.step("sliding_width", "W_req/w_1")

    product = work.step(
        "needed_product", "C = 6*FS*M", LINE_MOMENT, "Value of $W*B$ needed against overturning"
    )
    if fill.run:
        root = least("overturning", lambda trial: trial * fill.weight(trial), product)
        overturning = work.found(
            "overturning_width",
            root,
            "the positive root",
            solves=f"({fill.weight_formula(root, 'B_o')})*B_o = C",
        )
    else:
        overturning = work.step("overturning_width", "sqrt(C/w_1)")

    heel = work.step("heel_width", f"FS*M/(f_w*{net_push(dam)})")

    couple = work.step(
        "needed_couple", "C_v = 1.5*FS*M", LINE_MOMENT, "Value of $(F_s + F_i)*B$ needed against shear"
    )
    root = (
        least("cell shear", lambda trial: trial and trial * fill.shear_resistance(trial), couple)
        if fill.run
        else 0
    )
    how = (
        "by trial: the steps under “Shear on the centre plane”, repeated until $B = B_v$"
        if fill.run
        else "as under “Shear on the centre plane”, and the same at any width"
    )
    work.found(
        "trial_resistance",
        fill.shear_resistance(root),
        how,
        "R_v",
        LINE_FORCE,
        "Resistance $F_s + F_i$ at that width",
    )
    shear = work.step("shear_width", "C_v/R_v")

    work.step("required_width", "max(B_s, B_o, B_h, B_v)")
    widths = {"sliding": sliding, "overturning": overturning, "heel": heel, "shear": shear}
    work.decide("governing", max(widths, key=widths.__getitem__), "which needs the widest cell")
