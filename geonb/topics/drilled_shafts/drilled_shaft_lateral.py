"""Meyerhof's ultimate lateral load on a shaft in sand."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import ANGLE, FORCE, INERTIA, LENGTH, PRESSURE, RATIO, UNIT_WEIGHT
from geonb.core.results import Result, output, verdict
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics._piles.rigidity import SOIL_MODULUS
from geonb.topics.drilled_shafts import _inputs
from geonb.topics.drilled_shafts._theory import BEARING_FACTOR


class LateralInputs(Inputs):
    length: float = _inputs.shaft_length("Embedded length.", (3, 20))
    diameter: float = _inputs.shaft_diameter()
    pressure_coefficient: float = number(
        RATIO,
        "K_br",
        "Net pressure coefficient, read from Meyerhof's chart for this slenderness and friction angle.",
        above=0,
        usual=(2, 60),
        slider=(4, 30),
        main=True,
    )
    soil_modulus: float = number(
        SOIL_MODULUS,
        "E_s",
        "Mean horizontal modulus of the sand.",
        above=0,
        usual=(1e3, 3e5),
        slider=(5e3, 1e5),
        main=True,
    )
    pile_modulus: float = section.pile_modulus()
    unit_weight: float = number(
        UNIT_WEIGHT, "gamma", "Effective unit weight of the sand.", above=0, usual=(6, 23), slider=(8, 21)
    )
    friction_angle: float = number(
        ANGLE, "phi", "Friction angle; the method is for sand only.", above=0, at_most=60, usual=(25, 45)
    )
    bearing_factor: float | None = number(
        RATIO,
        "N_q",
        "Your own bearing factor; from the friction angle if not given.",
        default=None,
        above=0,
        usual=(5, 200),
    )


class Lateral(Result):
    relative_stiffness: float = output(RATIO, "K_r", "Relative stiffness", main=True)
    flexible: bool = verdict("The shaft is flexible", main=True)
    effective_length: float = output(LENGTH, "L_e", "Effective length", main=True)
    passive_load: float = output(FORCE, "Q_1", "Load from the net passive pressure")
    bearing_factor: float = output(RATIO, "N_q", "Bearing factor")
    limit_load: float = output(FORCE, "Q_2", "Load at the limit pressure")
    ultimate_load: float = output(FORCE, "Q_u", "Ultimate lateral load", main=True)


@calculator("Lateral load on a shaft")
def drilled_shaft_lateral(shaft: LateralInputs, work: Working) -> Lateral:
    """Ultimate horizontal load at ground level on a shaft in uniform sand, by Meyerhof's method."""
    work.step("inertia", "I_p = pi*D_s**4/64", INERTIA, "Second moment of area")
    work.step("relative_stiffness", "E_p*I_p/(E_s*L**4)")
    work.step("effective_length", "1.65*K_r**0.12*L" if work.check("flexible", "K_r < 0.01") else "L")
    work.step("passive_load", "0.12*gamma*D_s*L_e**2*K_br")
    if shaft.bearing_factor is None:
        work.step("bearing_factor", BEARING_FACTOR)
    else:
        work.found("bearing_factor", shaft.bearing_factor, "as given")
    work.step("limit_pressure", "p_l = '40 kPa'*N_q*tan(phi)", PRESSURE, "Limit pressure")
    work.step("limit_load", "0.4*p_l*D_s*L_e")
    work.step("ultimate_load", "min(Q_1, Q_2)")
    return work.result(Lateral)
