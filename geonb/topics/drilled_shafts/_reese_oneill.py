"""Reese and O'Neill's empirical resistances, and the load that they carry at a given settlement."""

import math
from collections.abc import Callable
from itertools import pairwise

from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Stratum
from geonb.core.kinds import FORCE, HIGH_PRESSURE, LENGTH, PRESSURE, RATIO, Kind
from geonb.core.numerics import find_root, integrate, interpolate, spaced
from geonb.core.working import Working
from geonb.topics._piles.friction import Band
from geonb.topics.drilled_shafts._inputs import ShaftLayer, Side, Site
from geonb.topics.drilled_shafts._tables import BASE_TRENDS, SAND_BETA, SIDE_TRENDS, Beta, TrendLine, beta_for

MOST_SLICES = 200
_GREATEST_FRICTION = 192.0
_LARGE_BELL = 1.91
_SLICES_IN_FULL = 3
_SLICE_COLUMNS = (("$z$", LENGTH), ("$sigma_prime$", PRESSURE), ("$beta$", RATIO), ("$f$", PRESSURE))

Outline = list[tuple[float, float]]


def soil_of(stratum: Stratum[ShaftLayer]) -> str:
    if stratum.is_clay:
        return "clay"
    return "sand" if beta_for(stratum.layer.gravel_percent) is SAND_BETA else "gravel"


def record_base(ground: Ground[ShaftLayer], base: Stratum[ShaftLayer], work: Working) -> None:
    """Record `unit_point_resistance`."""
    _record_mean(ground, base, work)
    title = "Pressure under a base of ordinary size"
    if not base.is_clay:
        _warn_outside("spt_n", work["N_60"], 5, 60, RATIO, work)
        work.step("unreduced_pressure", "q_b = min(57.5*N_60*'1 kPa', '4310 kPa')", HIGH_PRESSURE, title)
        work.step("size_factor", "min('1.27 m'/D_b, 1)")
    else:
        work.step(
            "unreduced_pressure", "q_b = min(6*c_ub*(1 + 0.2*L/D_b), 9*c_ub, 40*p_a)", HIGH_PRESSURE, title
        )
        if work["D_b"] <= _LARGE_BELL:
            work.found("size_factor", 1.0, "since $D_b <= '1.91 m'$")
        else:
            work.step(
                "slenderness_term",
                "psi_1 = min(0.278 + 0.0826*L/D_b, 0.59)/1000",
                RATIO,
                "Term for slenderness",
            )
            work.step(
                "strength_term",
                "psi_2 = min(max(0.065*sqrt(c_ub/'1 kPa'), 0.5), 1.5)",
                RATIO,
                "Term for strength",
            )
            work.step("size_factor", "min(2.5/(psi_1*D_b/'1 mm' + psi_2), 1)")
    work.step("unit_point_resistance", "q_b*F_r")
    _warn_outside("diameter", work["D_s"], 0.52, 1.2, LENGTH, work)
    _warn_outside("length", work["L"], 4.7, 30.5, LENGTH, work)


def _warn_outside(name: str, value: float, low: float, high: float, kind: Kind, work: Working) -> None:
    if not low - 1e-9 <= value <= high + 1e-9:
        work.warn(
            f"{name} is outside the range of Reese and O'Neill's load tests, {kind.number(low, 3)} to "
            f"{kind.show(high, 3)}."
        )


def _record_mean(ground: Ground[ShaftLayer], base: Stratum[ShaftLayer], work: Working) -> None:
    """The strength or the blow count, as a mean over two diameters below the base."""
    symbol, kind, what = ("c_ub", PRESSURE, "strength") if base.is_clay else ("N_60", RATIO, "blow count")
    shares = []
    for part in ground.parts(work["L"], work.evaluate("L + 2*D_b")):
        if part.stratum.is_clay == base.is_clay:
            value = part.stratum.cohesion if base.is_clay else part.stratum.layer.spt_n
            if value is None:
                raise InputError(
                    f"spt_n in layer {part.stratum.number} is required: it lies within two diameters below "
                    "the base"
                )
            shares.append((value, part.thickness))
    mean = math.fsum(value * height for value, height in shares) / math.fsum(height for _, height in shares)
    how = f"that of layer {base.number}"
    if len(shares) > 1:
        how = (
            "weighted by thickness: "
            + ", ".join(f"{kind.show(v)} over {LENGTH.show(h)}" for v, h in shares[:6])
            + ", …" * (len(shares) > 6)
        )
    work.found("base_strength", mean, how, symbol, kind, f"Mean {what} for $2*D_b$ below the base")


def record_layer(site: Site, bands: list[Band], work: Working) -> Outline:
    """Record one layer's side resistance, and return its (unit friction, depth) outline."""
    stratum = bands[0].part.stratum
    depths = [bands[0].part.top, *(band.part.bottom for band in bands)]
    if stratum.is_clay:
        return _in_clay(stratum, depths[0], depths[-1], work)
    stresses = [work[bands[0].roles["upper"]], *(work[band.roles["lower"]] for band in bands)]
    beta = beta_for(stratum.layer.gravel_percent)

    def stress(depth: float) -> float:
        return interpolate(depth, depths, stresses)

    if site.slice_thickness is None:
        return _integrated(stratum.number, depths, stress, beta, work)
    slices = max(math.ceil((depths[-1] - depths[0] - SAME_DEPTH) / site.slice_thickness), 1)
    return _sliced(stratum.number, spaced(depths[0], depths[-1], slices), stress, beta, work)


def _resistance(n: int, formula: str, work: Working) -> None:
    work.step(
        "layer_shaft_resistance", f"Q_s_{n} = {formula}", FORCE, f"Side resistance in layer {n}", index=n
    )


def _in_clay(stratum: Stratum[ShaftLayer], top: float, bottom: float, work: Working) -> Outline:
    n = stratum.number
    if "z_b" not in work:
        work.found("top_of_friction", work["z_t"], "as given", "z_t", LENGTH, "Clay counts from", quiet=True)
        work.step("bottom_of_friction", "z_b = L_s - D_s", LENGTH, "Depth below which clay gives no friction")
    start = min(max(top, work["z_t"]), bottom)
    end = max(min(bottom, work["z_b"]), start)
    how = f"from {LENGTH.number(start)} to {LENGTH.show(end)}" if end > start else "as all of it is excluded"
    work.found("counted_length", end - start, how, "h", LENGTH, f"Length that counts in layer {n}", index=n)
    _resistance(n, f"0.55*c_{n}*p*h", work)
    unit = 0.55 * stratum.cohesion * (end > start)
    return [(0, top), (0, start), (unit, start), (unit, end), (0, end), (0, bottom)]


def _integrated(
    n: int, depths: list[float], stress: Callable[[float], float], beta: Beta, work: Working
) -> Outline:
    ratio = work.rule(beta.step, beta.formula)

    def excess(depth: float) -> float:
        return ratio({"z": depth}) * stress(depth) - _GREATEST_FRICTION

    def unit(depth: float) -> float:
        return _GREATEST_FRICTION + min(excess(depth), 0)

    # Between these points the friction is smooth, so the quadrature is as good as exact.
    corners = sorted({*depths, *(kink for kink in beta.kinks if depths[0] < kink < depths[-1])})
    points = [depths[0]]
    for top, bottom in pairwise(corners):
        for upper, lower in pairwise(spaced(top, bottom, min(math.ceil(bottom - top), 24))):
            points += [find_root(excess, upper, lower)] if excess(upper) * excess(lower) < 0 else []
            points.append(lower)
    height = work.let("h", depths[-1] - depths[0], LENGTH)
    mean = math.fsum(integrate(unit, *ends) for ends in pairwise(points)) / height
    how = f"by integrating $min(beta*sigma_prime, '192 kPa')$, with $beta = {beta.formula}$"
    work.found(
        "mean_unit_friction", mean, how, "f_bar", PRESSURE, f"Mean unit friction in layer {n}", index=n
    )
    _resistance(n, "f_bar*p*h", work)
    return [(unit(depth), depth) for depth in points]


def _sliced(
    n: int, depths: list[float], stress: Callable[[float], float], beta: Beta, work: Working
) -> Outline:
    first = round(work["slices"]) + 1 if "slices" in work else 1
    outline, rows, terms = [], [], []
    for k, (top, bottom) in enumerate(pairwise(depths), first):
        quiet, depth = (
            len(depths) - 1 > _SLICES_IN_FULL and k > first,
            work.let("z", (top + bottom) / 2, LENGTH),
        )
        where = f"at {LENGTH.show(depth)}"
        vertical = work.found(
            "slice_stress",
            stress(depth),
            "from the weight above",
            "sigma_prime",
            PRESSURE,
            f"Effective stress {where}",
            index=k,
            quiet=quiet,
        )
        ratio = work.step(
            beta.step, f"beta = {beta.formula}", RATIO, f"Friction ratio {where}", index=k, quiet=quiet
        )
        unit = work.step(
            "slice_friction",
            f"f_{k} = min(beta*sigma_prime, '192 kPa')",
            PRESSURE,
            f"Unit friction {where}",
            index=k,
            quiet=quiet,
        )
        outline += [(unit, top), (unit, bottom)]
        rows.append((depth, vertical, ratio, unit))
        terms.append(f"f_{k}")
    work.let("slices", first - 1 + len(rows), RATIO)
    if len(rows) > _SLICES_IN_FULL:
        work.table(f"The slices of layer {n}", _SLICE_COLUMNS, rows)
    if len(terms) > 1:
        work.total("friction_sum", terms, "Sigma_f", PRESSURE, f"Sum for layer {n}", index=n)
    work.let("Delta_z", depths[1] - depths[0], LENGTH)
    _resistance(n, f"{'Sigma_f' if len(terms) > 1 else terms[0]}*p*Delta_z", work)
    return outline


def record_mobilised(site: Site, side: Side, base: Stratum[ShaftLayer], work: Working) -> None:
    """Record the loads on the side and the base at the settlement `s`."""
    work.heading("At the given settlement")
    work.step("side_movement", "R_s = 100*s/D_s", RATIO, "Settlement, in per cent of the shaft's diameter")
    if site.side_mobilization is not None:
        work.step("side_load", "m_s*Q_s")
    elif "gravel" in side.layers:
        raise InputError(
            f"side_mobilization is required: layer {side.layers['gravel'][0]} is gravelly, and there is no "
            "built-in curve for gravel. Read it from a chart"
        )
    else:
        terms = []
        for soil, layers in side.layers.items():
            _read(
                f"{soil}_side_share",
                f"m_{soil}",
                f"Share of the side resistance in {soil}",
                SIDE_TRENDS[soil],
                "R_s",
                work,
            )
            terms += [f"m_{soil}*Q_s_{n}" for n in layers] if len(side.layers) > 1 else [f"m_{soil}*Q_s"]
        work.total("side_load", terms)
    work.step("base_movement", "R_b = 100*s/D_b", RATIO, "Settlement, in per cent of the base's diameter")
    if site.base_mobilization is None:
        _read("base_share", "m_b", "Share of the base resistance", base_trend(base), "R_b", work)
    work.step("base_load", "m_b*Q_p")
    work.step("load_at_settlement", "Q_ms + Q_mb")


def base_trend(base: Stratum[ShaftLayer]) -> TrendLine:
    return BASE_TRENDS["clay" if base.is_clay else "sand"]


def _read(name: str, symbol: str, title: str, trend: TrendLine, movement: str, work: Working) -> None:
    where = "from the trend line" if work[movement] <= trend.end else "on the level end of the trend line"
    work.found(name, trend.share(work[movement]), f"{where} ({trend.source})", symbol, RATIO, title)
