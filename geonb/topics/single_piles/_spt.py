"""Mean blow counts in the sand, from a log or from the layers."""

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground
from geonb.core.kinds import LENGTH, RATIO
from geonb.core.working import Working
from geonb.topics.single_piles._inputs import CapacityInputs, PileLayer, needed

_LONGEST_MEAN = 12


def spt_log(pile: CapacityInputs) -> list[tuple[float, float]]:
    """(depth, blow count) for each reading."""
    depths, values = pile.spt_depths or (), pile.spt_values or ()
    if len(depths) != len(values):
        raise InputError(
            f"spt_depths and spt_values must be of one length; got {len(depths)} and {len(values)} values"
        )
    return list(zip(depths, values, strict=True))


def record_mean_count(
    name: str, pile: CapacityInputs, ground: Ground[PileLayer], work: Working, top: float, bottom: float
) -> None:
    zone = f"from {LENGTH.number(top)} to {LENGTH.show(bottom)}"
    if log := spt_log(pile):
        counted = [
            (n, count)
            for n, (depth, count) in enumerate(log, 1)
            if top - SAME_DEPTH <= depth <= bottom + SAME_DEPTH and not ground.stratum_at(depth).is_clay
        ]
        if not counted:
            raise InputError(f"spt_depths has no reading in sand {zone}, where the mean is taken")
        if any(layer.spt_n is not None for layer in pile.layers):
            work.warn("The layers' spt_n is not used, because an SPT log is given.")
        if max(log)[0] < pile.length - SAME_DEPTH:
            work.warn(
                "The SPT log ends above the tip, so it says nothing of the soil that the pile stands on."
            )
        terms, divisor = [f"N_{n}" for n, _ in counted], str(len(counted))
        size = float(len(counted))
    else:
        sands = [part for part in ground.parts(top, bottom) if not part.stratum.is_clay]
        if not sands:
            raise InputError(f"layers holds no sand {zone}, where the mean blow count is taken")
        counted = [
            (part.stratum.number, needed(part.stratum, "spt_n", "an SPT method with no spt_values"))
            for part in sands
        ]
        for part in sands:
            work.let(f"t_{part.stratum.number}", part.thickness, LENGTH)
        terms, divisor = [f"N_{n}*t_{n}" for n, _ in counted], " + ".join(f"t_{n}" for n, _ in counted)
        size = sum(part.thickness for part in sands)
    for n, count in counted:
        work.let(f"N_{n}", count, RATIO)
    title = f"Mean blow count {zone}"
    if len(terms) > _LONGEST_MEAN:
        work.found(
            name, sum(map(work.evaluate, terms)) / size, f"the mean of {len(terms)} values", title=title
        )
    else:
        work.step(
            name, f"({' + '.join(terms)})/({divisor})" if terms[1:] else f"N_{counted[0][0]}", title=title
        )
