"""The resistance of the tip. Each method records `unit_point_resistance`."""

from geonb.core.errors import InputError
from geonb.core.ground import Ground, Stratum
from geonb.core.kinds import HIGH_PRESSURE, PRESSURE, RATIO
from geonb.core.working import Working
from geonb.topics._piles.rigidity import SOIL_MODULUS, record_rigidity
from geonb.topics.single_piles import _tables as tables
from geonb.topics.single_piles._inputs import POINT_METHODS, SPT_METHODS, CapacityInputs, PileLayer, needed
from geonb.topics.single_piles._spt import record_mean_count

_VESIC = (
    "N_sigma_star = (3/(3 - sin(phi)))*exp((('90°' - phi)/'180°')*pi*tan(phi))*tan('45°' + phi/2)**2*I_rr**m"
)


def record_point(pile: CapacityInputs, ground: Ground[PileLayer], work: Working) -> float:
    tip, method = ground.stratum_at(pile.length), pile.point_method
    work.alias("phi", f"phi_{tip.number}")
    work.alias("c", f"c_{tip.number}")
    if method == "none":
        work.step("unit_point_resistance", "0")
    elif tip.is_clay:
        _in_clay(pile, tip, work)
    elif method in SPT_METHODS:
        _from_blow_counts(pile, ground, work)
    elif method == "cpt":
        work.let("q_c", needed(tip, "cone_resistance", "the CPT method at the tip"), HIGH_PRESSURE)
        work.step("unit_point_resistance", "q_c")
    else:
        needed(
            tip,
            "friction_angle",
            f"the {POINT_METHODS[method]} method at the tip, unless the layer is a clay",
        )
        _IN_SAND[method](pile, tip, work)
    return work.step("point_resistance", "A_p*q_p")


def _own_factor(pile: CapacityInputs, work: Working, symbol: str) -> bool:
    if pile.bearing_factor is not None:
        work.found("bearing_factor", pile.bearing_factor, "as given", symbol)
    return pile.bearing_factor is not None


def _limited(work: Working, unlimited: str, limit: str) -> None:
    work.step("unlimited_point_resistance", f"q_0 = {unlimited}", HIGH_PRESSURE, "Tip pressure with no limit")
    work.step("limiting_point_resistance", f"q_l = {limit}", HIGH_PRESSURE, "Limit on the tip pressure")
    work.check("point_limit_governs", "q_l < q_0")
    work.step("unit_point_resistance", "min(q_0, q_l)")


def _meyerhof(pile: CapacityInputs, tip: Stratum[PileLayer], work: Working) -> None:
    if not _own_factor(pile, work, "N_q_star"):
        factor = tables.MEYERHOF.at(
            tip.friction_angle, f"friction_angle in layer {tip.number}", "bearing_factor"
        )
        work.found("bearing_factor", factor, "from Meyerhof's table", "N_q_star")
    _limited(work, "q_prime*N_q_star", "0.5*p_a*N_q_star*tan(phi)")


def _vesic(pile: CapacityInputs, tip: Stratum[PileLayer], work: Working) -> None:
    if not _own_factor(pile, work, "N_sigma_star"):
        record_rigidity(work, tip)
        work.step(
            "rigidity_exponent", "m = 4*sin(phi)/(3*(1 + sin(phi)))", RATIO, "Exponent of the rigidity index"
        )
        work.step("bearing_factor", _VESIC)
    work.step("at_rest_coefficient", "K_0 = 1 - sin(phi)", RATIO, "Coefficient at rest")
    work.step(
        "mean_tip_stress", "sigma_m_prime = ((1 + 2*K_0)/3)*q_prime", PRESSURE, "Mean stress at the tip"
    )
    work.step("unit_point_resistance", "sigma_m_prime*N_sigma_star")


def _coyle_castello(pile: CapacityInputs, tip: Stratum[PileLayer], work: Working) -> None:
    if not _own_factor(pile, work, "N_q_star"):
        slenderness = work.evaluate("L/D")
        factor = tables.coyle_castello_tip(tip.friction_angle, slenderness, tip.number)
        work.found(
            "bearing_factor",
            factor,
            f"from Coyle and Castello's chart at $L/D$ = {slenderness:.1f}",
            "N_q_star",
        )
    work.step("unit_point_resistance", "q_prime*N_q_star")


def _janbu(pile: CapacityInputs, tip: Stratum[PileLayer], work: Working) -> None:
    work.step("bearing_factor", "N_q_star = (tan(phi) + 1/cos(phi))**2*exp(2*(eta/'180°')*pi*tan(phi))")
    if tip.cohesion:
        work.step(
            "cohesion_factor", "N_c_star = (N_q_star - 1)*cot(phi)", RATIO, "Bearing factor for cohesion"
        )
    work.step("unit_point_resistance", "c*N_c_star + " * bool(tip.cohesion) + "q_prime*N_q_star")


_IN_SAND = {"meyerhof": _meyerhof, "vesic": _vesic, "coyle_castello": _coyle_castello, "janbu": _janbu}


def tip_zone(pile: CapacityInputs, size: float) -> tuple[float, float]:
    return max(pile.length - 10 * size, 0), pile.length + pile.spt_zone_below * size


def _from_blow_counts(pile: CapacityInputs, ground: Ground[PileLayer], work: Working) -> None:
    record_mean_count("tip_spt_n", pile, ground, work, *tip_zone(pile, work["D"]))
    if pile.point_method == "spt_meyerhof":
        _limited(work, "0.4*p_a*N_tip*L/D", "4*p_a*N_tip")
    else:
        work.step("unit_point_resistance", "19.7*p_a*N_tip**0.36")


def _in_clay(pile: CapacityInputs, tip: Stratum[PileLayer], work: Working) -> None:
    method = pile.point_method
    if method == "janbu":
        work.step("bearing_factor", "N_c_star = 2 + 2*(eta/'180°')*pi")
        work.step("unit_point_resistance", "c*N_c_star + q_prime")
        return
    if method not in ("meyerhof", "vesic"):
        raise InputError(
            f"point_method {method} is for sand, but the tip is in clay (layer {tip.number}); "
            "choose meyerhof, vesic or janbu"
        )
    if not _own_factor(pile, work, "N_c_star"):
        if method == "vesic":
            _clay_rigidity(tip, work)
        work.step(
            "bearing_factor",
            "N_c_star = " + ("9" if method == "meyerhof" else "(4/3)*(ln(I_r) + 1) + pi/2 + 1"),
        )
    work.step("unit_point_resistance", "c*N_c_star")


def _clay_rigidity(tip: Stratum[PileLayer], work: Working) -> None:
    modulus = tip.layer.elastic_modulus
    work.let("E_s", modulus or 0, SOIL_MODULUS)
    equation = "I_r = E_s/(3*c)" if modulus else "I_r = min(347*c/p_a - 33, 300)"
    if work.step("rigidity_index", equation, title="Rigidity index") < 1:
        cause, remedy = (
            ("elastic_modulus", "check its unit") if modulus else ("cohesion", "give its elastic_modulus")
        )
        raise InputError(f"{cause} in layer {tip.number} gives a rigidity index below 1; {remedy}")
