"""The resistance of the shaft, layer by layer."""

import math

from geonb.core.errors import InputError
from geonb.core.ground import Ground, Stratum
from geonb.core.kinds import ANGLE, FORCE, LENGTH, PRESSURE, RATIO
from geonb.core.working import Working
from geonb.topics._piles.adhesion import record_adhesion
from geonb.topics._piles.friction import Band, Stresses, record_k_delta, record_sand_friction
from geonb.topics.single_piles import _tables as tables
from geonb.topics.single_piles._inputs import SAND_METHODS, SPT_METHODS, CapacityInputs, PileLayer, needed
from geonb.topics.single_piles._spt import record_mean_count

Outline = list[tuple[float, float]]

_COEFFICIENTS = {
    "high_displacement": "1.8*(1 - sin(phi))",
    "low_displacement": "1.4*(1 - sin(phi))",
    "bored": "1 - sin(phi)",
}


def record_shaft(
    pile: CapacityInputs, ground: Ground[PileLayer], stresses: Stresses, critical_depth: float, work: Working
) -> Outline:
    """Record `shaft_resistance`, and return the (unit friction, depth) corners of its diagram."""
    clays = [ground.strata[n - 1].is_clay for n in stresses.layers]
    if pile.sand_method in SPT_METHODS and not all(clays):
        record_mean_count("shaft_spt_n", pile, ground, work, 0, pile.length)
    if pile.clay_method == "lambda" and any(clays):
        _lambda(pile, work)
    outline: Outline = []
    for n, bands in stresses.layers.items():
        stratum = ground.strata[n - 1]
        top, bottom = bands[0].part.top, bands[-1].part.bottom
        work.let(f"L_{n}", bottom - top, LENGTH)
        if not stratum.is_clay and pile.sand_method in ("k_delta", "coyle_castello"):
            outline += record_sand_friction(
                work, stresses, bands, _coefficients(pile, stratum, work), critical_depth
            )
            continue
        rule = _in_clay(pile, stratum, bands, work) if stratum.is_clay else _from_tests(pile, stratum, work)
        roles = {"c": f"c_{n}", "stress": f"sigma_bar_{n}_prime", "alpha": f"alpha_{n}"}
        friction = work.step(
            "unit_friction",
            f"f_bar_{n} = {rule}",
            PRESSURE,
            f"Unit friction in layer {n}",
            index=n,
            roles=roles,
        )
        work.step(
            "layer_shaft_resistance",
            f"Q_s_{n} = p*f_bar_{n}*L_{n}",
            FORCE,
            f"Shaft resistance in layer {n}",
            index=n,
        )
        outline += [(friction, top), (friction, bottom)]
    work.total("shaft_resistance", [f"Q_s_{n}" for n in stresses.layers])
    if pile.clay_method == "lambda" and all(clays):
        work.step("average_friction", "f_av = Q_s/(p*L)", PRESSURE, "Mean unit friction of the whole shaft")
    return outline


def _coefficients(pile: CapacityInputs, sand: Stratum[PileLayer], work: Working) -> dict[str, str]:
    n = sand.number
    angle = needed(
        sand, "friction_angle", f"the {SAND_METHODS[pile.sand_method]} method, unless the layer is a clay"
    )
    if pile.earth_pressure_coefficient is not None:
        coefficient = "K"
    elif pile.sand_method == "k_delta":
        coefficient = _COEFFICIENTS[pile.pile_type]
    else:
        surface = tables.coyle_castello_surface(angle, work.evaluate("L/D"), n)
        work.found(
            "surface_coefficient",
            surface,
            "from the fit to Coyle and Castello's chart",
            "K_s",
            RATIO,
            f"Coefficient of layer {n} at $L/D$ = 0",
            index=n,
        )
        coefficient = f"K_s*exp(-{tables.SHAFT_DECAY}*L/D)"
    roles = record_k_delta(work, sand, coefficient)
    active = math.tan(math.radians(45 - angle / 2)) ** 2
    if work[f"K_{n}"] < active:
        work.warn(
            f"earth_pressure_coefficient is below the active coefficient of layer {n}, {active:.2f}, which "
            "is the least that the sand can exert; check the value."
        )
    return roles


def _from_tests(pile: CapacityInputs, sand: Stratum[PileLayer], work: Working) -> str:
    if pile.sand_method == "spt_meyerhof":
        return f"{0.02 if pile.pile_type == 'high_displacement' else 0.01}*p_a*N_bar"
    if pile.sand_method == "spt_briaud":
        return "0.224*p_a*N_bar**0.29"
    if pile.sleeve_factor is None:
        raise InputError("sleeve_factor is required for the CPT method along the shaft")
    work.let(
        f"f_c_{sand.number}", needed(sand, "sleeve_friction", "the CPT method along the shaft"), PRESSURE
    )
    return f"alpha_prime*f_c_{sand.number}"


def _lambda(pile: CapacityInputs, work: Working) -> None:
    value, how = pile.lambda_factor, "as given"
    if value is None:
        value, how = tables.LAMBDA.held(pile.length), "from the table, at the pile's whole length"
        if not tables.LAMBDA.covers(pile.length):
            work.warn("length is beyond the table of λ, whose last value is used.")
    work.found("lambda_factor", value, how, "lam", RATIO, "The factor $lam$")


def _in_clay(pile: CapacityInputs, clay: Stratum[PileLayer], bands: list[Band], work: Working) -> str:
    """Record what the method needs, and return the formula of its unit friction."""
    n, method = clay.number, pile.clay_method
    if method == "alpha":
        record_adhesion(work, clay)
        return "alpha*c"
    _mean_stress(n, bands, work)
    if method == "lambda":
        return "lam*(stress + 2*c)"
    roles = {"c": f"c_{n}", "stress": f"sigma_bar_{n}_prime", "psi": f"psi_{n}"}
    if method == "beta":
        work.let("phi_R", needed(clay, "remolded_friction_angle", "the β method"), ANGLE)
        work.let("OCR", clay.layer.ocr, RATIO)
        equation = f"beta_{n} = (1 - sin(phi_R))*tan(phi_R)" + "*sqrt(OCR)" * (clay.layer.ocr != 1)
        work.step("beta_factor", equation, RATIO, f"The factor $beta$ of layer {n}", index=n)
        return f"beta_{n}*stress"
    ratio = work.step(
        "normalised_strength",
        f"psi_{n} = c/stress",
        RATIO,
        f"Strength over stress in layer {n}",
        index=n,
        roles=roles,
    )
    if method == "sladen":
        factor = "min(C/psi**0.45, 1)"
    elif method == "api":
        factor = "min(0.5/sqrt(psi), 1)" if ratio <= 1 else "0.5/psi**0.25"
    else:
        factor = _ngi(clay, ratio, work)
    work.step(
        "adhesion_factor",
        f"alpha_{n} = {factor}",
        RATIO,
        f"Adhesion factor of layer {n}",
        index=n,
        roles=roles,
    )
    return "alpha*c"


def _mean_stress(n: int, bands: list[Band], work: Working) -> None:
    if len(bands) == 1:
        mean = "(upper + base)/2"
    else:
        areas = " + ".join("({upper} + {lower})*{height}".format(**band.roles) for band in bands)
        mean = f"({areas})/(2*L_{n})"
    roles = {"upper": bands[0].roles["upper"], "base": bands[-1].roles["lower"]}
    work.step(
        "mean_stress",
        f"sigma_bar_{n}_prime = {mean}",
        PRESSURE,
        f"Mean effective stress in layer {n}",
        index=n,
        roles=roles,
    )


def _ngi(clay: Stratum[PileLayer], ratio: float, work: Working) -> str:
    if ratio >= 1:
        return "0.5*F_tip/psi**0.3"
    index = work.let("PI", needed(clay, "plasticity_index", "the NGI method"), RATIO)
    equation = "alpha_NC = " + ("min(max(0.32*(PI - 10)**0.3, 0.2), 1)" if index > 10 else "0.2")
    work.step(
        "soft_adhesion_factor", equation, RATIO, "Its value in normally consolidated clay", index=clay.number
    )
    return "alpha_NC" if ratio <= 0.25 else "alpha_NC + (0.5 - alpha_NC)*ln(4*psi)/ln(4)"
