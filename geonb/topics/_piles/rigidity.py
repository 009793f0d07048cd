"""Vesić's reduced rigidity index of the sand under a tip."""

from typing import Any

from geonb.core.errors import InputError
from geonb.core.ground import Stratum
from geonb.core.inputs import number
from geonb.core.kinds import ANGLE, ELASTIC_MODULUS, RATIO, Kind
from geonb.core.working import Working

SOIL_MODULUS = Kind("modulus", "kPa", "MPa", "ksf")


def layer_modulus(**more: Any) -> Any:
    """The layer key `elastic_modulus`."""
    help = (
        "Young's modulus of the soil: about 100 to 200 $p_a$ in loose sand, and 500 to 1000 $p_a$ in dense."
    )
    return number(
        SOIL_MODULUS, "E_s", help, default=None, above=0, usual=(1e3, 3e5), slider=(5e3, 1e5), **more
    )


def layer_poisson_ratio(**more: Any) -> Any:
    """The layer key `poisson_ratio`."""
    help = "Poisson's ratio of a sand; estimated from the friction angle if not given."
    return number(
        RATIO,
        "mu",
        help,
        default=None,
        at_least=0,
        at_most=0.5,
        slider=(0.1, 0.45),
        label="Poisson's ratio",
        **more,
    )


def record_rigidity(work: Working, stratum: Stratum[Any]) -> float:
    """Record `I_r`, `Delta` and the step `rigidity_index`, `I_rr`, from the symbols `q_prime` and `p_a`."""
    layer, n = stratum.layer, stratum.number
    if not 25 <= stratum.friction_angle <= 45:
        raise InputError(
            f"friction_angle in layer {n} must be from 25° to 45° for the rigidity index; "
            f"got {ANGLE.show(stratum.friction_angle)}"
        )
    if layer.elastic_modulus is None:
        raise InputError(f"elastic_modulus in layer {n} is required for the rigidity index")
    work.let("E_s", layer.elastic_modulus, SOIL_MODULUS)
    roles = {"phi": f"phi_{n}"}
    if layer.poisson_ratio is None:
        work.step(
            "soil_poisson_ratio", "mu = 0.1 + 0.3*(phi - '25°')/'20°'", RATIO, "Poisson's ratio", roles=roles
        )
    else:
        work.let("mu", layer.poisson_ratio, RATIO)
    rigidity = work.step(
        "unreduced_rigidity_index",
        "I_r = E_s/(2*(1 + mu)*q_prime*tan(phi))",
        RATIO,
        "Rigidity index",
        roles=roles,
    )
    if rigidity < 1:
        raise InputError(
            f"elastic_modulus in layer {n}, {ELASTIC_MODULUS.show(layer.elastic_modulus)}, gives a rigidity "
            "index below 1, which no soil has; check its unit"
        )
    work.step(
        "volume_strain",
        "Delta = 0.005*(1 - (phi - '25°')/'20°')*q_prime/p_a",
        RATIO,
        "Volume strain of the plastic zone",
        roles=roles,
    )
    return work.step("rigidity_index", "I_rr = I_r/(1 + I_r*Delta)", RATIO, "Reduced rigidity index")
