"""Base and side resistance from bearing capacity theory: Chen and Kulhawy, and Berezantzev."""

from geonb.core.errors import InputError
from geonb.core.ground import Stratum
from geonb.core.kinds import FORCE, LENGTH, PRESSURE, RATIO, format_number
from geonb.core.working import Working
from geonb.topics._piles import friction, rigidity
from geonb.topics.drilled_shafts._inputs import ShaftLayer, Site
from geonb.topics.drilled_shafts._tables import CLAY_BEARING_FACTOR, OVERBURDEN_FACTORS

BEARING_FACTOR = "N_q = tan('45°' + phi/2)**2*exp(pi*tan(phi))"


def record_base(site: Site, base: Stratum[ShaftLayer], work: Working) -> None:
    """Record `unit_point_resistance`."""
    unused = "overburden_factor" if base.is_clay else "bearing_factor"
    if getattr(site, unused) is not None:
        work.warn(f"{unused} is not used, because the base is in {'clay' if base.is_clay else 'sand'}.")
    work.alias("phi", f"phi_{base.number}")
    if base.is_clay:
        _in_clay(site, base, work)
    elif site.method == "berezantzev":
        _berezantzev(site, base, work)
    else:
        _chen_kulhawy(base, work)


def _chen_kulhawy(base: Stratum[ShaftLayer], work: Working) -> None:
    reduced = rigidity.record_rigidity(work, base)
    if reduced >= work.step("critical_rigidity_index", "0.5*exp(2.85*cot('45°' - phi/2))"):
        work.found("compressibility_factor", 1.0, "since $I_rr >= I_cr$")
    else:
        work.step(
            "compressibility_factor",
            "min(exp(-3.8*tan(phi) + 3.07*sin(phi)*log10(2*I_rr)/(1 + sin(phi))), 1)",
        )
    work.step("bearing_factor", BEARING_FACTOR)
    work.step("shape_factor", "F_qs = 1 + tan(phi)", RATIO, "Shape factor")
    work.step("depth_angle", "theta = pi/'180°'*atan(L/D_b)", RATIO, "Angle for the depth factor, in radians")
    work.step("depth_factor", "1 + 2*tan(phi)*(1 - sin(phi))**2*theta")
    work.step("unit_point_resistance", "q_prime*(N_q - 1)*F_qs*F_qd*F_qc")


def _berezantzev(site: Site, base: Stratum[ShaftLayer], work: Working) -> None:
    if site.overburden_factor is None:
        name, slenderness = f"friction_angle in layer {base.number}", work.evaluate("L/D_b")
        rows = list(OVERBURDEN_FACTORS)
        column = [
            row.at(base.friction_angle, name, "overburden_factor") for row in OVERBURDEN_FACTORS.values()
        ]
        by_slenderness = OVERBURDEN_FACTORS[rows[0]]._replace(xs=rows, ys=column)
        if slenderness < rows[0] - 1e-9:
            work.warn(
                f"The length is under {rows[0]} base diameters, so overburden_factor is from the table's "
                "first row."
            )
        factor = by_slenderness.at(
            max(slenderness, rows[0]), "length over base diameter", "overburden_factor"
        )
        work.found(
            "overburden_factor", factor, f"from the recalled table, at $L/D_b$ = {format_number(slenderness)}"
        )
    else:
        work.found("overburden_factor", site.overburden_factor, "as given")
    work.step("bearing_factor", "N_q_star = 0.21*exp(0.17*phi/'1°')")
    if work.step("unit_point_resistance", "q_prime*(omega*N_q_star - 1)") <= 0:
        raise InputError(
            f"friction_angle in layer {base.number} is too low for Berezantzev's method, which is for sand"
        )


def _in_clay(site: Site, base: Stratum[ShaftLayer], work: Working) -> None:
    work.let("c_u", base.cohesion, PRESSURE)
    if site.bearing_factor is not None:
        work.found("bearing_factor", site.bearing_factor, "as given", "N_c_star")
    elif base.layer.elastic_modulus is not None:
        work.let("E_s", base.layer.elastic_modulus, rigidity.SOIL_MODULUS)
        if work.step("clay_rigidity_index", "I_r = E_s/(3*c_u)", RATIO, "Rigidity index") < 1:
            raise InputError(
                f"elastic_modulus in layer {base.number} is under three times its strength; check its unit"
            )
        work.step("bearing_factor", "N_c_star = min(1.33*(ln(I_r) + 1), 9)")
    else:
        strength, table = work.evaluate("c_u/p_a"), CLAY_BEARING_FACTOR
        how = "from the table" if table.covers(strength) else "the table's end value"
        work.found(
            "bearing_factor",
            table.held(strength),
            f"{how}, at $c_u/p_a$ = {format_number(strength)}",
            "N_c_star",
        )
        # Above the table, 9 is the factor's own ceiling and no guess.
        if strength < table.xs[0] and not table.covers(strength):
            work.warn(
                f"The clay of layer {base.number} is softer than any in the table of bearing factors, whose "
                "end value is used. You may give your own bearing_factor."
            )
    if work["L"] < 3 * work["D_b"]:
        work.step("short_shaft_factor", "F_L = 2/3*(1 + L/(6*D_b))", RATIO, "Factor for a short shaft")
        work.step("unit_point_resistance", "c_u*N_c_star*F_L")
    else:
        work.step("unit_point_resistance", "c_u*N_c_star")


def record_layer(
    site: Site, stresses: friction.Stresses, bands: list[friction.Band], work: Working
) -> list[tuple[float, float]]:
    """Record one layer's side resistance, and return its (unit friction, depth) outline."""
    stratum, top, bottom = bands[0].part.stratum, bands[0].part.top, bands[-1].part.bottom
    n = stratum.number
    if not stratum.is_clay:
        if not stratum.friction_angle:
            raise InputError(f"layer {n} needs a friction_angle or a cohesion to give side resistance")
        return friction.record_sand_friction(
            work, stresses, bands, friction.record_k_delta(work, stratum), work["L_prime"]
        )
    roles, title = {"c": f"c_{n}"}, f"Adhesion factor in layer {n}"
    if stratum.layer.adhesion_factor is not None:
        work.found(
            "adhesion_factor", stratum.layer.adhesion_factor, "as given", "alpha", RATIO, title, index=n
        )
    else:
        rule = "0.4" if site.adhesion_method == "constant" else "min(0.21 + 0.25*p_a/c, 1)"
        work.step("adhesion_factor", f"alpha = {rule}", RATIO, title, index=n, roles=roles)
    work.let("h", bottom - top, LENGTH)
    work.step(
        "layer_shaft_resistance",
        f"Q_s_{n} = alpha*c*p*h",
        FORCE,
        f"Side resistance in layer {n}",
        index=n,
        roles=roles,
    )
    return [(work["alpha"] * stratum.cohesion, depth) for depth in (top, bottom)]
