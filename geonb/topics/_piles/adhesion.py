"""The adhesion factor of a clay layer: the user's own, or the table's."""

from typing import Any

from geonb.core.ground import Stratum
from geonb.core.inputs import number
from geonb.core.kinds import RATIO
from geonb.core.working import Working
from geonb.topics._adhesion import ADHESION


def layer_adhesion() -> Any:
    """The layer key `adhesion_factor`."""
    help = "Your own adhesion factor for a clay; read from the table if not given."
    return number(RATIO, "alpha", help, default=None, above=0, at_most=1.5, usual=(0.2, 1), slider=(0.3, 1))


def record_adhesion(work: Working, stratum: Stratum[Any]) -> None:
    """The step `adhesion_factor`, `alpha_n`, from the symbol `p_a`."""
    n, value, how = stratum.number, stratum.layer.adhesion_factor, "as given"
    roles = {}
    if value is None:
        title = f"Strength ratio of layer {n}"
        ratio = work.step("strength_ratio", f"r_{n} = c_{n}/p_a", RATIO, title, index=n)
        value, how, roles = ADHESION.held(ratio), "interpolated in the table", {"ratio": f"r_{n}"}
        if not ADHESION.covers(ratio):
            how = "the table's end value"
            work.warn(
                f"The cohesion of layer {n} is beyond the table of adhesion factors, whose end value is used."
            )
    work.found(
        "adhesion_factor",
        value,
        how,
        f"alpha_{n}",
        RATIO,
        f"Adhesion factor of layer {n}",
        index=n,
        roles=roles,
    )
