"""What the two checks on the base of a cut share."""

from geonb.core.kinds import RATIO
from geonb.core.working import Working

CUSTOMARY_FACTOR = 1.5


def warn_if_low(work: Working, factor: float, failure: str, remedy: str) -> None:
    if factor < CUSTOMARY_FACTOR:
        limit = "1, so the base fails" if factor < 1 else f"the customary {CUSTOMARY_FACTOR}"
        work.warn(f"The safety factor against {failure}, {RATIO.show(factor, 3)}, is below {limit}. {remedy}")
