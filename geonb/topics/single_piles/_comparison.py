"""The same pile by every method that its data allow."""

from contextlib import suppress
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.topics.single_piles._inputs import CLAY_METHODS, POINT_METHODS, SAND_METHODS, CapacityInputs
from geonb.topics.single_piles._point import record_point
from geonb.topics.single_piles.pile_capacity import PileCapacity, pile_capacity


class Estimate(NamedTuple):
    method: str
    force: float
    chosen: bool


def compare(pile: CapacityInputs, result: PileCapacity) -> dict[str, list[Estimate]]:
    """Estimates for the tip, and the shaft in each soil. A chart reading serves only its own method."""
    groups = {
        "Tip": _tips(pile, result),
        "Shaft in sand": _shafts(pile, result, clay=False),
        "Shaft in clay": _shafts(pile, result, clay=True),
    }
    return {name: estimates for name, estimates in groups.items() if estimates}


def _tips(pile: CapacityInputs, result: PileCapacity) -> list[Estimate]:
    estimates = []
    for method, name in POINT_METHODS.items():
        if method == pile.point_method:
            estimates.append(Estimate(name, result.point_resistance, True))
        elif method != "none":
            with suppress(InputError):
                other = pile.replace(point_method=method, bearing_factor=None)
                estimates.append(
                    Estimate(name, record_point(other, result._ground, result._working.scratch()), False)
                )
    return estimates


def _shafts(pile: CapacityInputs, result: PileCapacity, clay: bool) -> list[Estimate]:
    key, methods = ("clay_method", CLAY_METHODS) if clay else ("sand_method", SAND_METHODS)
    places = [
        n for n in range(len(result.layer_shaft_resistance)) if result._ground.strata[n].is_clay == clay
    ]
    estimates = []
    for method, name in methods.items() if places else ():
        chosen = method == getattr(pile, key)
        other = pile.replace(
            point_method="none", earth_pressure_coefficient=pile.earth_pressure_coefficient if clay else None
        )
        with suppress(InputError):
            solved = result if chosen else pile_capacity.run(other.replace(**{key: method}))
            estimates.append(Estimate(name, sum(solved.layer_shaft_resistance[n] for n in places), chosen))
    return estimates
