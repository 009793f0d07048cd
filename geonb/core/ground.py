"""The ground: layers, the water table and vertical stress. Depths run down from the surface."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Generic, TypeVar

from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, number, rows
from geonb.core.kinds import ANGLE, LENGTH, PRESSURE, RATIO, UNIT_WEIGHT
from geonb.core.working import Working

SAME_DEPTH = 1e-6
"""Depths closer than this, in m, are one depth: thicknesses given in feet do not add up exactly."""


class Layer(Inputs):
    """The keys that every soil layer has. A topic adds its own in a subclass."""

    thickness: float | None = number(
        LENGTH,
        "h",
        "Thickness; the last layer goes on below its own.",
        default=None,
        above=0,
        slider=(0.5, 15),
        main=True,
    )
    unit_weight: float | None = number(
        UNIT_WEIGHT,
        "gamma",
        "Unit weight above the water table.",
        default=None,
        above=0,
        usual=(7, 25),
        slider=(12, 23),
        main=True,
    )
    saturated_unit_weight: float | None = number(
        UNIT_WEIGHT,
        "gamma_sat",
        "Unit weight below the water table; the unit weight if not given.",
        default=None,
        above=0,
        usual=(11, 25),
        slider=(14, 24),
        main=True,
    )
    friction_angle: float = number(
        ANGLE,
        "phi",
        "Angle of internal friction; 0 marks an undrained clay.",
        default=0.0,
        at_least=0,
        below=90,
        usual=(5, 50),
        slider=(0, 45),
        main=True,
    )
    cohesion: float | None = number(
        PRESSURE,
        "c",
        "Cohesion, or the undrained strength where the friction angle is 0.",
        default=None,
        at_least=0,
        usual=(1, 500),
        slider=(0, 150),
        main=True,
    )
    unconfined_strength: float | None = number(
        PRESSURE,
        "q_u",
        "Unconfined compressive strength, in place of the cohesion, which is half of it.",
        default=None,
        at_least=0,
        usual=(2, 1000),
        slider=(0, 300),
    )
    specific_gravity: float | None = number(
        RATIO,
        "G_s",
        "Specific gravity of the grains; with the void ratio it gives the unit weights.",
        default=None,
        above=1,
        usual=(2.3, 3.0),
    )
    void_ratio: float | None = number(
        RATIO, "e", "Void ratio.", default=None, above=0, usual=(0.2, 4), slider=(0.3, 1.5)
    )


L = TypeVar("L", bound=Layer)


def soil_layers(layer: type[Layer] = Layer, help: str = "The soil layers, from the top down.") -> Any:
    return rows(layer, "layer", help, main=True)


def water_table(help: str = "Depth of the water table; no water if not given.") -> Any:
    return number(LENGTH, "z_w", help, default=None, at_least=0, slider=(0, 15), main=True)


def water_weight() -> Any:
    return number(UNIT_WEIGHT, "gamma_w", "Unit weight of water.", default=9.81, above=0, usual=(9.7, 10.3))


def uniform_surcharge(help: str = "Uniform load on the ground surface.", symbol: str = "q") -> Any:
    return number(PRESSURE, symbol, help, default=0.0, at_least=0, usual=(0, 500), slider=(0, 100), main=True)


@dataclass(frozen=True, slots=True)
class Stratum(Generic[L]):
    """A layer in its place, with its defaults filled in. The last one has no bottom."""

    number: int
    top: float
    bottom: float
    layer: L
    unit_weight: float | None
    saturated_unit_weight: float | None
    friction_angle: float
    cohesion: float

    @property
    def is_clay(self) -> bool:
        """Undrained clay: cohesion and no friction."""
        return self.friction_angle == 0 and self.cohesion > 0

    def weight(self, submerged: bool) -> float:
        """The total unit weight, above or below the water table."""
        weight = self.saturated_unit_weight if submerged else self.unit_weight
        if weight is None:
            raise InputError(f"unit_weight in layer {self.number} is required")
        return weight


@dataclass(frozen=True, slots=True)
class Slice(Generic[L]):
    """A depth range within one stratum. `submerged` tells where its middle lies."""

    stratum: Stratum[L]
    top: float
    bottom: float
    submerged: bool

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Ground(Generic[L]):
    """A soil profile.

    It gives the working the symbols `gamma_n`, `gamma_sat_n`, `phi_n` and `c_n` for each layer n, and
    records the steps for unit weights that come from a void ratio and cohesion that comes from `q_u`.
    """

    def __init__(
        self, layers: Sequence[L], water_depth: float | None, water_unit_weight: float, work: Working
    ) -> None:
        self.water_depth = math.inf if water_depth is None else water_depth
        self.water_unit_weight = work.let("gamma_w", water_unit_weight, UNIT_WEIGHT)
        self.strata: list[Stratum[L]] = []
        top = 0.0
        for n, layer in enumerate(layers, 1):
            if layer.thickness is None and n < len(layers):
                raise InputError(f"thickness in layer {n} is required; only the last layer may go without")
            bottom = math.inf if n == len(layers) else top + (layer.thickness or 0)
            self.strata.append(_stratum(n, top, bottom, layer, work))
            top = bottom
        self._tops = [stratum.top for stratum in self.strata]
        self._stress_at_tops = [0.0]

    def with_water_at(self, depth: float | None) -> "Ground[L]":
        """The same layers under another water table."""
        other = copy(self)
        other.water_depth = math.inf if depth is None else depth
        other._stress_at_tops = [0.0]
        return other

    def stratum_at(self, depth: float) -> Stratum[L]:
        """The stratum at this depth; the lower one at a boundary."""
        return self.strata[max(bisect_right(self._tops, depth + SAME_DEPTH) - 1, 0)]

    def parts(self, top: float, bottom: float) -> list[Slice[L]]:
        """The part of each stratum that lies between two depths."""
        return self._cut(top, bottom, ())

    def slices(self, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Slice[L]]:
        """As `parts`, and cut at the water table and at `cuts` too, so that stress is linear in each."""
        return self._cut(top, bottom, (self.water_depth, *cuts))

    def effective_unit_weight(self, stratum: Stratum[L], submerged: bool) -> float:
        weight = stratum.weight(submerged)
        if submerged and weight <= self.water_unit_weight:
            raise InputError(
                f"saturated_unit_weight in layer {stratum.number} must be above that of water, "
                f"{UNIT_WEIGHT.show(self.water_unit_weight)}; got {UNIT_WEIGHT.show(weight)}. "
                "Give the total weight, not the submerged one"
            )
        return weight - self.water_unit_weight if submerged else weight

    def pore_pressure(self, depth: float) -> float:
        return self.water_unit_weight * max(depth - self.water_depth, 0.0)

    def effective_stress(self, depth: float) -> float:
        """Vertical effective stress from the soil's own weight."""
        place = max(bisect_left(self._tops, depth) - 1, 0)
        while len(self._stress_at_tops) <= place:
            above = self.strata[len(self._stress_at_tops) - 1]
            self._stress_at_tops.append(self._stress_at_tops[-1] + self._weight_down_to(above, above.bottom))
        return self._stress_at_tops[place] + self._weight_down_to(self.strata[place], depth)

    def total_stress(self, depth: float) -> float:
        return self.effective_stress(depth) + self.pore_pressure(depth)

    def warn_if_strengthless(self, work: Working, depth: float) -> None:
        for part in self.parts(0, depth):
            if not part.stratum.friction_angle and not part.stratum.cohesion:
                work.warn(
                    f"Layer {part.stratum.number} has neither friction_angle nor cohesion, "
                    "so it is treated as a heavy liquid."
                )

    def weight_symbol(self, work: Working, stratum: Stratum[L], submerged: bool) -> str:
        """The symbol of a stratum's effective unit weight, recording `gamma_n_prime` on first use."""
        n = stratum.number
        self.effective_unit_weight(stratum, submerged)
        if submerged and f"gamma_{n}_prime" not in work:
            work.step(
                "submerged_unit_weight",
                f"gamma_{n}_prime = saturated - gamma_w",
                UNIT_WEIGHT,
                f"Submerged unit weight of layer {n}",
                index=n,
                roles={"saturated": f"gamma_sat_{n}"},
            )
        return f"gamma_{n}_prime" if submerged else f"gamma_{n}"

    def stress_terms(self, work: Working, depth: float, effective: bool = True) -> list[str]:
        """The weight times the thickness of each slice above a depth, as formulas for `work.total`."""
        terms = []
        for n, part in enumerate(self.slices(0, depth), 1):
            work.let(f"h_{n}", part.thickness, LENGTH)
            weight = self.weight_symbol(work, part.stratum, part.submerged and effective)
            if part.submerged and not effective:
                weight = f"gamma_sat_{part.stratum.number}"
            terms.append(f"{weight}*h_{n}")
        return terms

    def _weight_down_to(self, stratum: Stratum[L], depth: float) -> float:
        level = min(max(self.water_depth, stratum.top), depth)
        weight = 0.0
        if level - stratum.top > 0:
            weight += stratum.weight(submerged=False) * (level - stratum.top)
        if depth - level > SAME_DEPTH:
            weight += self.effective_unit_weight(stratum, submerged=True) * (depth - level)
        return weight

    def _cut(self, top: float, bottom: float, cuts: Iterable[float]) -> list[Slice[L]]:
        depths = [top]
        inner = self._tops[bisect_left(self._tops, top) : bisect_right(self._tops, bottom)]
        for depth in sorted([*inner, *cuts]):
            if depths[-1] + SAME_DEPTH < depth < bottom - SAME_DEPTH:
                depths.append(depth)
        return [
            Slice(self.stratum_at(upper), upper, lower, (upper + lower) / 2 > self.water_depth)
            for upper, lower in pairwise([*depths, bottom])
            if lower > upper
        ]


def _stratum(n: int, top: float, bottom: float, layer: L, work: Working) -> Stratum[L]:
    dry, saturated = _unit_weights(n, layer, work)
    if layer.cohesion is not None and layer.unconfined_strength is not None:
        raise InputError(f"cohesion and unconfined_strength in layer {n} are alternatives; give only one")
    cohesion = work.let(f"c_{n}", layer.cohesion or 0.0, PRESSURE)
    if layer.unconfined_strength is not None:
        work.let("q_u", layer.unconfined_strength, PRESSURE)
        cohesion = work.step("layer_cohesion", f"c_{n} = q_u/2", PRESSURE, f"Cohesion of layer {n}", index=n)
    work.let(f"phi_{n}", layer.friction_angle, ANGLE)
    return Stratum(n, top, bottom, layer, dry, saturated, layer.friction_angle, cohesion)


def _unit_weights(n: int, layer: Layer, work: Working) -> tuple[float | None, float | None]:
    dry, saturated = layer.unit_weight, layer.saturated_unit_weight
    if layer.specific_gravity is not None:
        if layer.void_ratio is None:
            raise InputError(f"specific_gravity in layer {n} needs a void_ratio to give a unit weight")
        work.let("G_s", layer.specific_gravity, RATIO)
        work.let("e", layer.void_ratio, RATIO)
        if dry is not None and saturated is not None:
            work.warn(f"specific_gravity in layer {n} is not used, because both unit weights are given.")
        if dry is None:
            equation = f"gamma_{n} = G_s*gamma_w/(1 + e)"
            dry = work.step(
                "dry_unit_weight", equation, UNIT_WEIGHT, f"Dry unit weight of layer {n}", index=n
            )
        if saturated is None:
            equation = f"gamma_sat_{n} = (G_s + e)*gamma_w/(1 + e)"
            title = f"Saturated unit weight of layer {n}"
            saturated = work.step("saturated_unit_weight", equation, UNIT_WEIGHT, title, index=n)
    dry, saturated = dry or saturated, saturated or dry
    if dry is not None and saturated is not None:
        work.let(f"gamma_{n}", dry, UNIT_WEIGHT)
        work.let(f"gamma_sat_{n}", saturated, UNIT_WEIGHT)
        if saturated < dry:
            work.warn(f"saturated_unit_weight in layer {n} is below its unit_weight; check the two values.")
    return dry, saturated
