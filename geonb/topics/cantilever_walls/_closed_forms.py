"""The hand route for a wall in one sand or one clay, from P and z̄ onward."""

from geonb.core.errors import InputError
from geonb.core.kinds import AREA, INERTIA, LENGTH, PRESSURE, VOLUME
from geonb.core.working import Working
from geonb.topics._sheet_piles.roots import record_root


def sand_depth(work: Working, method: str) -> None:
    if method == "simplified":
        equation = "k*L_4**3/6 = P*(z_bar + L_4)"
        record_root(
            work,
            "depth_below_zero_point",
            equation,
            ["k/6", "0", "-P", "-P*z_bar"],
            "Toe, below the zero point",
        )
        work.step("embedment_depth", "L_3 + L_4")
        work.step("toe_reaction", "k*L_4**2/2 - P")
        return
    equation = f"sigma_5 = K_p*q + k*L_3{' + Delta_u' * bool(work['Delta_u'])}"
    work.step("reversed_pressure_at_zero_point", equation, PRESSURE, "Reversed pressure at the zero point")
    work.step("a1", "A_1 = sigma_5/k", LENGTH, "Quartic coefficient $A_1$")
    work.step("a2", "A_2 = 8*P/k", AREA, "Quartic coefficient $A_2$")
    work.step("a3", "A_3 = 6*P*(2*z_bar*k + sigma_5)/k**2", VOLUME, "Quartic coefficient $A_3$")
    work.step("a4", "A_4 = P*(6*z_bar*sigma_5 + 4*P)/k**2", INERTIA, "Quartic coefficient $A_4$")
    equation = "L_4**4 + A_1*L_4**3 - A_2*L_4**2 - A_3*L_4 - A_4 = 0"
    record_root(
        work,
        "depth_below_zero_point",
        equation,
        ["1", "A_1", "-A_2", "-A_3", "-A_4"],
        "Toe, below the zero point",
    )
    work.step("embedment_depth", "L_3 + L_4")
    work.step("front_toe_pressure", "sigma_3 = k*L_4", PRESSURE, "Resistance in front, carried to the toe")
    work.step("toe_pressure", "sigma_5 + sigma_3")
    work.step("reversal_height", "(sigma_3*L_4 - 2*P)/(sigma_3 + sigma_4)")


def clay_depth(work: Working, method: str) -> None:
    if method == "simplified":
        record_root(
            work, "embedment_depth", "sigma_6*D**2/2 = P*(z_bar + D)", ["sigma_6/2", "-P", "-P*z_bar"]
        )
        work.step("toe_reaction", "sigma_6*D - P")
        return
    load = "q + Delta_u" if work["Delta_u"] else "q"
    constant = f"P*(P + 12*c*z_bar)/({load} + 2*c)"
    if work.evaluate(f"{load} + 2*c") <= 0:
        raise InputError(
            "front_water_depth puts so much water in front that the toe cannot kick back; lower it"
        )
    record_root(
        work, "embedment_depth", f"sigma_6*D**2 - 2*P*D - {constant} = 0", ["sigma_6", "-2*P", f"-{constant}"]
    )
    work.step("toe_pressure", f"sigma_7 = 4*c + {load}")
    work.step("reversal_height", "(sigma_6*D - P)/(4*c)")


def greatest_moment(work: Working, route: str) -> None:
    title = "Zero shear, below the zero point"
    if route == "sand":
        work.step("zero_shear_distance", "z_prime = sqrt(2*P/k)", LENGTH, title)
        work.step("max_moment_depth", "H + L_3 + z_prime")
        work.step("max_moment", "P*(z_bar + z_prime) - k*z_prime**3/6")
    else:
        work.step("zero_shear_distance", "z_prime = P/sigma_6", LENGTH, title)
        work.step("max_moment_depth", "H + z_prime")
        work.step("max_moment", "P*(z_bar + z_prime) - sigma_6*z_prime**2/2")
