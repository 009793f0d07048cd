"""Peck's apparent pressure envelopes, and the averages that fit layered ground to them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Layer, Slice
from geonb.core.kinds import ANGLE, LENGTH, LINE_FORCE, PRESSURE, RATIO, Kind
from geonb.core.numerics import quadratic_roots
from geonb.core.working import Working
from geonb.topics.earth_pressure._theories import RANKINE


class Envelope(NamedTuple):
    """Rises from zero to its `peak` at the depth `ramp`, and falls from `taper` to the `base`."""

    peak: float
    ramp: float
    taper: float
    base: float

    def at(self, depth: float) -> float:
        if depth < self.ramp:
            return self.peak * depth / self.ramp
        if depth > self.taper and self.base > self.taper:
            return self.peak * (self.base - depth) / (self.base - self.taper)
        return self.peak

    def corners(self, top: float, bottom: float) -> list[float]:
        inner = {depth for depth in (self.ramp, self.taper) if top + SAME_DEPTH < depth < bottom - SAME_DEPTH}
        return [top, *sorted(inner), bottom]

    def outline(self, top: float, bottom: float) -> list[tuple[float, float]]:
        """(pressure, depth) at each corner between two depths."""
        return [(self.at(depth), depth) for depth in self.corners(top, bottom)]

    def area(self, top: float, bottom: float) -> float:
        return sum((upper + lower) * height / 2 for upper, lower, height, _ in self._pieces(top, bottom))

    def moment(self, top: float, bottom: float) -> float:
        """The moment of the pressure between two depths about the lower one."""
        return sum(
            height * ((upper + lower) * (bottom - end) / 2 + height * (2 * upper + lower) / 6)
            for upper, lower, height, end in self._pieces(top, bottom)
        )

    def depth_of_area(self, area: float, top: float, bottom: float) -> float | None:
        """Where the pressure from `top` has added up to this area, if it does so above `bottom`."""
        for upper, lower, height, end in self._pieces(top, bottom):
            piece = (upper + lower) * height / 2
            if 0 < area <= piece:
                roots = quadratic_roots((lower - upper) / height / 2, upper, -area)
                return end - height + next((x for x in roots if x > 0), height)
            area -= piece
        return None

    def _pieces(self, top: float, bottom: float) -> Iterator[tuple[float, float, float, float]]:
        for (upper, start), (lower, end) in pairwise(self.outline(top, bottom)):
            yield upper, lower, end - start, end


def record_envelope(ground: Ground[Layer], work: Working, wanted: str, floor: bool) -> Envelope:
    depth = work["H"]
    parts = ground.slices(0, depth)
    _check_soil(parts, work, wanted)
    work.heading("The envelope")
    weights = ground.stress_terms(work, depth, effective=False)
    work.step(
        "average_unit_weight", _average(work, weights, "weight_sum", "sigma_v", "Total stress at the base")
    )
    if all(part.stratum.friction_angle for part in parts):
        shape = _sand(parts, work)
    else:
        shape = _clay(ground, parts, work, wanted, floor)
    ramp = work.step(
        "ramp_depth",
        "z_1 = 0" if shape == "sand" else "z_1 = H/4",
        LENGTH,
        "Depth at which the pressure reaches $p$",
        quiet=shape == "sand",
    )
    taper = work.step(
        "taper_depth",
        "z_2 = 3*H/4" if shape == "stiff_clay" else "z_2 = H",
        LENGTH,
        "Depth at which it starts to fall",
        quiet=shape != "stiff_clay",
    )
    return Envelope(work["p"], ramp, taper, depth)


def _check_soil(parts: Sequence[Slice[Layer]], work: Working, wanted: str) -> None:
    for part in parts:
        soil, n = part.stratum, part.stratum.number
        if not soil.friction_angle and not soil.cohesion:
            raise InputError(f"layer {n} needs a friction_angle, if it is sand, or a cohesion, if it is clay")
        if soil.friction_angle and part.submerged:
            raise InputError(
                f"water_depth puts the sand of layer {n} under water, but the envelopes are for drained "
                "sand. Lower the water table to the base of the cut"
            )
        if soil.friction_angle and soil.cohesion:
            work.warn(f"Layer {n} has a friction angle, so it is taken as sand and its cohesion is ignored.")
        if part.submerged:
            work.warn(
                "The water table is above the base. The clay envelopes use total weights, and no water "
                "pressure is added; water in cracks or sand seams would add load."
            )
    has_clay = any(part.stratum.is_clay for part in parts)
    if wanted != "auto" and (wanted == "sand") == has_clay:
        raise InputError(
            f"envelope is {wanted}, but the cut has {'clay in it' if has_clay else 'no clay'}; "
            "let the soil choose, or change the layers"
        )


def _average(
    work: Working, products: Sequence[str], name: str, symbol: str, title: str, kind: Kind = PRESSURE
) -> str:
    """A formula for the mean over the depth, from terms of the form `value*h_n`."""
    if len(products) == 1:
        return products[0].removesuffix("*h_1")
    work.total(name, products, symbol, kind, title)
    return f"{symbol}/H"


def _sand(parts: Sequence[Slice[Layer]], work: Working) -> str:
    title = "Average friction angle"
    if len(parts) == 1:
        work.alias("phi", f"phi_{parts[0].stratum.number}")
    else:
        shares = [f"phi_{part.stratum.number}*h_{n}/H" for n, part in enumerate(parts, 1)]
        work.total("average_friction_angle", shares, "phi", ANGLE, title)
    work.step("active_coefficient", f"K_a = {RANKINE['active']}", RATIO, "Active coefficient")
    work.decide("envelope", "sand", "as the cut is wholly in sand")
    work.step("apparent_pressure", "0.65*K_a*gamma*H")
    return "sand"


def _clay(
    ground: Ground[Layer], parts: Sequence[Slice[Layer]], work: Working, wanted: str, floor: bool
) -> str:
    if all(part.stratum.is_clay for part in parts):
        shares = [f"c_{part.stratum.number}*h_{n}" for n, part in enumerate(parts, 1)]
    else:
        shares = [_share(ground, work, part, n) for n, part in enumerate(parts, 1)]
    work.step(
        "average_cohesion",
        _average(work, shares, "strength_sum", "T", "Strength over the whole depth", LINE_FORCE),
    )
    number = work.step("stability_number", "gamma*H/c")
    natural = "stiff_clay" if number <= 4 * (1 + 1e-9) else "soft_clay"
    reason = "as $N_s <= 4$" if natural == "stiff_clay" else "as $N_s > 4$"
    shape = work.decide("envelope", *((natural, reason) if wanted == "auto" else (wanted, "as asked")))
    if shape != natural:
        work.warn(
            f"With γH/c = {RATIO.show(number, 3)}, the soil calls for the {natural.replace('_', ' ')} "
            "envelope."
        )
    if shape == "stiff_clay":
        work.step("apparent_pressure", "m*gamma*H")
        return shape
    active = work.step(
        "soft_clay_pressure", "p_a = gamma*H - 4*c", PRESSURE, "Pressure from the clay's strength"
    )
    least = work.step("pressure_floor", "p_min = 0.3*gamma*H", PRESSURE, "The floor")
    if work.step("apparent_pressure", "max(p_a, p_min)" if floor else "p_a") <= 1e-9:
        raise InputError("without soft_clay_floor, γH − 4c gives no pressure at all; switch the floor on")
    if not floor and least > active:
        work.warn(
            f"The floor is off, and would govern: it gives {PRESSURE.show(least)}, not "
            f"{PRESSURE.show(active)}. Do not design for these loads."
        )
    return shape


def _share(ground: Ground[Layer], work: Working, part: Slice[Layer], n: int) -> str:
    """What one slice adds to the shear strength of a vertical plane through sand and clay."""
    layer = part.stratum.number
    roles = {"c": f"c_{layer}", "phi": f"phi_{layer}", "h": f"h_{n}", "weight": f"gamma_{layer}"}
    if part.stratum.is_clay:
        name, formula = "clay_share", "n_prime*c*h"
    elif n == 1:
        name, formula = "sand_share", "K_s*weight*h**2*tan(phi)/2"
    else:
        name, formula = "sand_share", f"K_s*sigma_v_{n}*h*tan(phi)"
        stress, title = ground.total_stress(part.middle), f"Stress at the middle of layer {layer}"
        work.found("sand_stress", stress, "from the weight above", f"sigma_v_{n}", PRESSURE, title, index=n)
    work.step(name, f"T_{n} = {formula}", LINE_FORCE, f"Share of layer {layer}", index=n, roles=roles)
    return f"T_{n}"
