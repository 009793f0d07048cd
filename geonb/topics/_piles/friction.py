"""Effective stress down a pile, and the side friction K σ′ tan δ that it gives."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from geonb.core.ground import SAME_DEPTH, Ground, Slice, Stratum
from geonb.core.inputs import number
from geonb.core.kinds import ANGLE, FORCE, LENGTH, PRESSURE, RATIO
from geonb.core.working import Working


def interface_friction_ratio(default: float, **more: Any) -> Any:
    help = "Friction angle between pile and soil, as a share of the soil's own: $delta/phi$."
    return number(
        RATIO, "r_delta", help, default=default, above=0, at_most=1, usual=(0.4, 1), slider=(0.5, 1), **more
    )


def critical_depth_ratio(**more: Any) -> Any:
    help = "Depth below which friction in sand stops growing, in diameters."
    return number(RATIO, "n_c", help, default=15.0, above=0, usual=(10, 20), **more)


class Band(NamedTuple):
    """A slice in which stress is linear, with the symbols of its end stresses and its thickness."""

    number: int
    part: Slice[Any]

    @property
    def roles(self) -> dict[str, str]:
        n = self.number
        return {"upper": f"sigma_{n - 1}_prime", "lower": f"sigma_{n}_prime", "height": f"h_{n}"}


class Stresses:
    """The steps `effective_stress`, at every layer boundary, water table and cut down to `bottom`.

    Give the critical depth as one of the `cuts`. `layers` maps a layer's number to its bands.
    """

    def __init__(self, ground: Ground[Any], work: Working, bottom: float, cuts: Iterable[float] = ()) -> None:
        self.bands = [Band(n, part) for n, part in enumerate(ground.slices(0, bottom, cuts), 1)]
        self.layers: dict[int, list[Band]] = {}
        work.let("sigma_0_prime", 0.0, PRESSURE)
        for band in self.bands:
            n, part = band
            self.layers.setdefault(part.stratum.number, []).append(band)
            work.let(f"h_{n}", part.thickness, LENGTH)
            weight = ground.weight_symbol(work, part.stratum, part.submerged)
            work.step(
                "effective_stress",
                f"sigma_{n}_prime = {'upper + ' * (n > 1)}weight*height",
                PRESSURE,
                f"Effective stress at {LENGTH.show(part.bottom)}",
                index=n,
                roles={**band.roles, "weight": weight},
            )

    def at(self, depth: float) -> str:
        """The symbol of the stress at a cut, a boundary or the bottom."""
        return min(self.bands, key=lambda band: abs(band.part.bottom - depth)).roles["lower"]


def record_critical_depth(work: Working) -> float:
    """The step `critical_depth`, `L_prime`, from the symbols `n_c` and `D`."""
    return work.step("critical_depth", "L_prime = n_c*D", LENGTH, "Critical depth")


def record_k_delta(
    work: Working, stratum: Stratum[Any], coefficient: str | None = "1 - sin(phi)"
) -> dict[str, str]:
    """Record a layer's `K_n` and `delta_n`, and return their roles. Pass None if `K_n` is known already."""
    n = stratum.number
    roles = {"phi": f"phi_{n}"}
    if coefficient is not None:
        title = f"Earth pressure coefficient in layer {n}"
        work.step("shaft_coefficient", f"K_{n} = {coefficient}", RATIO, title, index=n, roles=roles)
    title = f"Interface friction angle in layer {n}"
    work.step("interface_angle", f"delta_{n} = r_delta*phi", ANGLE, title, index=n, roles=roles)
    return {**roles, "K": f"K_{n}", "delta": f"delta_{n}"}


def record_band_friction(work: Working, band: Band, roles: dict[str, str], held: str = "") -> str:
    """Record a band's mean friction, and return its symbol. `held` is the stress at the critical depth."""
    n, part = band
    span = f"from {LENGTH.number(part.top)} to {LENGTH.show(part.bottom)}"
    if held:
        name, stress, title = "deep_friction", "held", f"Unit friction {span}"
    else:
        name, title = "mean_friction", f"Mean unit friction {span}"
        stress = "((upper + lower)/2)" if n > 1 else "(lower/2)"
    roles = {**roles, **band.roles, **({"held": held} if held else {})}
    work.step(name, f"f_{n} = K*{stress}*tan(delta)", PRESSURE, title, index=n, roles=roles)
    return f"f_{n}"


def record_sand_friction(
    work: Working, stresses: Stresses, bands: list[Band], roles: dict[str, str], critical_depth: float
) -> list[tuple[float, float]]:
    """Record one layer's `layer_shaft_resistance`, `Q_s_n`, over these bands, from the perimeter `p`.

    Returns the (unit friction, depth) at both ends of each band, for a drawing.
    """
    terms, outline = [], []
    for band in bands:
        deep = band.part.top > critical_depth - SAME_DEPTH
        if deep and "sigma_c_prime" not in work:
            work.alias("sigma_c_prime", stresses.at(critical_depth))
        symbol = record_band_friction(work, band, roles, "sigma_c_prime" if deep else "")
        terms.append(f"{symbol}*h_{band.number}")
        outline += band_outline(work, band, work[symbol], uniform=deep)
    n = bands[0].part.stratum.number
    total = f"({' + '.join(terms)})" if len(terms) > 1 else terms[0]
    work.step(
        "layer_shaft_resistance", f"Q_s_{n} = p*{total}", FORCE, f"Shaft resistance in layer {n}", index=n
    )
    return outline


def band_outline(work: Working, band: Band, mean: float, uniform: bool = False) -> list[tuple[float, float]]:
    """(unit friction, depth) at a band's ends, where friction follows the stress unless it is `uniform`."""
    upper, lower = work[band.roles["upper"]], work[band.roles["lower"]]
    share = 1.0 if uniform or not upper + lower else 2 * upper / (upper + lower)
    return [(mean * share, band.part.top), (mean * (2 - share), band.part.bottom)]
