"""The net pressure on a sheet pile wall in any layered ground, with its exact shear and moment.

Pressures are Rankine's, with hydrostatic water on each side, and are positive toward the excavation.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Layer, Stratum
from geonb.core.kinds import LENGTH, PRESSURE, RATIO
from geonb.core.numerics import quadratic_roots, real_roots
from geonb.core.working import Working
from geonb.topics._sheet_piles.inputs import WallInputs
from geonb.topics.earth_pressure._theories import RANKINE

SEARCH_DEPTH = 100.0
"""How far below the dredge line, in m, a toe is sought."""


class Segment(NamedTuple):
    """A depth range over which the pressure is linear. The values are those at its top."""

    top: float
    bottom: float
    stratum: Stratum[Layer]
    pressure: float
    slope: float
    reverse: float
    reverse_slope: float
    shear: float
    moment: float

    @property
    def thickness(self) -> float:
        return self.bottom - self.top

    def pressure_at(self, depth: float) -> float:
        return self.pressure + self.slope * (depth - self.top)

    def reverse_at(self, depth: float) -> float:
        """The net pressure where the toe kicks back: passive behind and active in front."""
        return self.reverse + self.reverse_slope * (depth - self.top)

    def shear_at(self, depth: float) -> float:
        x = depth - self.top
        return self.shear + x * (self.pressure + x * self.slope / 2)

    def moment_at(self, depth: float) -> float:
        x = depth - self.top
        return self.moment + x * (self.shear + x * (self.pressure / 2 + x * self.slope / 6))

    def depths_of_shear(self, shear: float) -> list[float]:
        roots = quadratic_roots(self.slope / 2, self.pressure, self.shear - shear)
        return [self.top + x for x in roots if -SAME_DEPTH <= x <= self.thickness + SAME_DEPTH]


class NetPressure:
    """The diagram from the retained surface to SEARCH_DEPTH below the dredge line.

    `top_shear` and `top_moment` come from loads above the surface. The working gains `K_a_n` and
    `K_p_n` for each layer n. Slips can replace the rules `retained_pressure` (of `active` and `water`),
    `embedded_pressure` and `reversed_pressure` (of `active`, `passive` and `water`) and
    `unbalanced_water` (of `behind` and `front`).
    """

    def __init__(
        self, wall: WallInputs, work: Working, top_shear: float = 0.0, top_moment: float = 0.0
    ) -> None:
        self.dredge_line = wall.retained_height
        self.surcharge = wall.surcharge
        self.ground = Ground(wall.layers, wall.water_depth, wall.water_unit_weight, work)
        level = wall.water_depth if wall.front_water_depth is None else wall.front_water_depth
        self.front_ground = self.ground.with_water_at(level)
        self.ground.warn_if_strengthless(work, self.dredge_line + SEARCH_DEPTH)
        self._coefficients = [
            _coefficients(stratum, self.dredge_line, work) for stratum in self.ground.strata
        ]
        self._retained = work.rule("retained_pressure", "max(active, 0) + water")
        self._embedded = work.rule("embedded_pressure", "active - passive + water")
        self._reversed = work.rule("reversed_pressure", "passive - active + water")
        self._unbalanced = work.rule("unbalanced_water", "behind - front")
        self._front_datum = self.front_ground.effective_stress(self.dredge_line)
        self.segments: list[Segment] = []
        for top, bottom, stratum in self._ranges():
            (upper, upper_reverse), (lower, lower_reverse) = (
                self._pressures(stratum, depth, top >= self.dredge_line) for depth in (top, bottom)
            )
            slopes = (lower - upper) / (bottom - top), (lower_reverse - upper_reverse) / (bottom - top)
            segment = Segment(
                top, bottom, stratum, upper, slopes[0], upper_reverse, slopes[1], top_shear, top_moment
            )
            self.segments.append(segment)
            top_shear, top_moment = segment.shear_at(bottom), segment.moment_at(bottom)
        self._tops = [segment.top for segment in self.segments]

    def stress_behind(self, depth: float) -> float:
        return self.surcharge + self.ground.effective_stress(depth)

    def stress_in_front(self, depth: float) -> float:
        return (
            self.front_ground.effective_stress(depth) - self._front_datum if depth > self.dredge_line else 0.0
        )

    def water(self, depth: float) -> float:
        """Water pressure behind the wall less that in front."""
        pressures = {
            "behind": self.ground.pore_pressure(depth),
            "front": self.front_ground.pore_pressure(depth),
        }
        return self._unbalanced(pressures)

    def below(self, depth: float) -> Segment:
        """The segment at this depth; the lower one at a boundary."""
        return self.segments[max(bisect_right(self._tops, depth) - 1, 0)]

    def above(self, depth: float) -> Segment:
        """The segment at this depth; the upper one at a boundary."""
        return self.segments[max(bisect_left(self._tops, depth) - 1, 0)]

    def shear(self, depth: float) -> float:
        return self.below(depth).shear_at(depth)

    def moment(self, depth: float) -> float:
        return self.below(depth).moment_at(depth)

    def between(self, top: float, bottom: float) -> Iterator[tuple[Segment, float, float]]:
        """Each segment between two depths, with the ends of its part between them."""
        for segment in self.segments:
            if segment.bottom > top and segment.top < bottom:
                yield segment, max(segment.top, top), min(segment.bottom, bottom)

    def depths_of_shear(self, shear: float, top: float, bottom: float) -> list[float]:
        """Where, between two depths, the pressure above adds up to this shear."""
        found = (z for segment, _, _ in self.between(top, bottom) for z in segment.depths_of_shear(shear))
        return [depth for depth in found if top <= depth <= bottom]

    def zero_point(self) -> float:
        """The first depth, at or below the dredge line, where the net pressure is zero or less."""
        for segment, top, bottom in self.between(self.dredge_line, self.dredge_line + SEARCH_DEPTH):
            if segment.pressure <= 0:
                return top
            if segment.pressure_at(bottom) <= 0:
                return top - segment.pressure / segment.slope
        raise self.too_weak()

    def first_depth(self, start: float, condition: Callable[[Segment], list[float]]) -> float:
        """The least depth below `start` at which a polynomial is zero or less.

        `condition` gives its coefficients for a segment, in the distance below that segment's top and
        with the highest power first. It may jump at a boundary, and the answer may then lie on one.
        """
        for segment, top, bottom in self.between(start, self.dredge_line + SEARCH_DEPTH):
            coefficients = condition(segment)
            if top > start and coefficients[-1] <= 0:
                return top
            if roots := real_roots(coefficients, top - segment.top, bottom - segment.top):
                return segment.top + roots[0]
        raise self.too_weak()

    def too_weak(self) -> InputError:
        stratum = self.segments[-1].stratum
        message = (
            f"the wall finds no equilibrium within {LENGTH.show(SEARCH_DEPTH, 3)} of the dredge line: "
            "the soil is too weak for this retained_height."
        )
        if stratum.friction_angle:
            return InputError(f"{message} Lower the wall, drain the backfill or check friction_angle")
        load = self.stress_behind(self.dredge_line) + self.water(self.dredge_line)
        return InputError(
            f"{message} The clay of layer {stratum.number} resists only with what 4 × cohesion "
            f"({PRESSURE.show(4 * stratum.cohesion)}) has over the overburden and unbalanced water "
            f"({PRESSURE.show(load)})"
        )

    def _ranges(self) -> Iterator[tuple[float, float, Stratum[Layer]]]:
        cuts = [self.front_ground.water_depth]
        for part in self.ground.slices(0, self.dredge_line, cuts):
            upper, lower = (
                self._rankine(part.stratum, self.stress_behind(z))[0] for z in (part.top, part.bottom)
            )
            depths = [part.top, part.bottom]
            if upper < 0 < lower:
                crack = part.top - upper * part.thickness / (lower - upper)
                depths[1:1] = [crack] * (part.top + SAME_DEPTH < crack < part.bottom - SAME_DEPTH)
            yield from ((top, bottom, part.stratum) for top, bottom in pairwise(depths))
        for part in self.ground.slices(self.dredge_line, self.dredge_line + SEARCH_DEPTH, cuts):
            yield part.top, part.bottom, part.stratum

    def _rankine(self, stratum: Stratum[Layer], stress: float) -> tuple[float, float]:
        active, passive = self._coefficients[stratum.number - 1]
        return (
            active * stress - 2 * stratum.cohesion * abs(active) ** 0.5,
            passive * stress + 2 * stratum.cohesion * abs(passive) ** 0.5,
        )

    def _pressures(self, stratum: Stratum[Layer], depth: float, embedded: bool) -> tuple[float, float]:
        water = self.water(depth)
        active_behind, passive_behind = self._rankine(stratum, self.stress_behind(depth))
        if not embedded:
            return self._retained({"active": active_behind, "water": water}), 0.0
        active_front, passive_front = self._rankine(stratum, self.stress_in_front(depth))
        forward: Mapping[str, float] = {"active": active_behind, "passive": passive_front, "water": water}
        return self._embedded(forward), self._reversed(
            {"active": active_front, "passive": passive_behind, "water": water}
        )


def _coefficients(stratum: Stratum[Layer], dredge_line: float, work: Working) -> tuple[float, float]:
    n = stratum.number
    unused = {"active": False, "passive": stratum.bottom <= dredge_line + SAME_DEPTH}
    active, passive = (
        work.step(
            f"{state}_coefficient",
            f"K_{state[0]}_{n} = {RANKINE[state]}",
            RATIO,
            f"{state.capitalize()} coefficient of layer {n}",
            index=n,
            quiet=unused[state] or not stratum.friction_angle,
            roles={"phi": f"phi_{n}"},
        )
        for state in ("active", "passive")
    )
    return active, passive
