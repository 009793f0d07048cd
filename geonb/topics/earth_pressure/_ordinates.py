"""Work down the wall, finding the pressure at each layer boundary and at the water table."""

from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.ground import Ground, Slice, Stratum
from geonb.core.kinds import LENGTH, PRESSURE, RATIO
from geonb.core.working import Working
from geonb.topics.earth_pressure import _theories as theories
from geonb.topics.earth_pressure._inputs import BackfillLayer, PressureInputs


class Band(NamedTuple):
    """A slice of ground, with the symbols of the uncut soil pressure at its two ends."""

    number: int
    part: Slice[BackfillLayer]
    upper: str
    lower: str


def record_ordinates(wall: PressureInputs, ground: Ground[BackfillLayer], work: Working) -> list[Band]:
    """Levels are numbered from 0 at the surface; each has `z_n`, `sigma_v_n_prime` and `u_n`."""
    bands: list[Band] = []
    work.let("z_0", 0.0, LENGTH)
    work.let("sigma_v_0_prime", wall.surcharge, PRESSURE)
    work.let("u_0", 0.0, PRESSURE)
    points = 0
    for layer in ground.parts(0, wall.wall_height):
        stratum, n = layer.stratum, layer.stratum.number
        work.heading(f"Layer {n}, from {LENGTH.number(layer.top)} to {LENGTH.show(layer.bottom)}")
        _coefficient(wall, stratum, work)
        first = len(bands)
        points += 1
        upper = _soil_pressure(wall, stratum, work, points, first, first, "at its top")
        _total_pressure(wall, work, "layer_top_pressures", f"p_top_{n}", n, upper, first)
        for part in ground.slices(layer.top, layer.bottom):
            level, points = len(bands) + 1, points + 1
            where = "at its bottom" if part.bottom == layer.bottom else "at the water table"
            _vertical_stress(ground, part, work, level, where)
            lower = _soil_pressure(wall, stratum, work, points, level, first, where)
            bands.append(Band(level, part, upper, lower))
            upper = lower
        _total_pressure(wall, work, "layer_bottom_pressures", f"p_bottom_{n}", n, upper, len(bands))
    return bands


def _coefficient(wall: PressureInputs, stratum: Stratum[BackfillLayer], work: Working) -> None:
    n = stratum.number
    work.let("OCR", stratum.layer.ocr, RATIO)
    if wall.state == "at_rest":
        formula = theories.at_rest_formula(stratum.layer.ocr)
    elif wall.method == "rankine":
        formula = theories.RANKINE[wall.state]
    else:
        if stratum.cohesion:
            raise InputError(
                f"cohesion in layer {n} cannot be used with Coulomb's coefficients, which are for "
                'cohesionless soil; choose method = "rankine"'
            )
        theories.check_wall_friction(wall.wall_friction_angle, stratum.friction_angle, f" in layer {n}")
        if wall.state == "passive":
            theories.check_passive_wedge(work, stratum.friction_angle, wall.wall_friction_angle)
        formula = theories.COULOMB_UPRIGHT[wall.state]
    title = f"{wall.state.replace('_', '-').capitalize()} coefficient of layer {n}"
    value = work.step("coefficients", f"K_{n} = {formula}", title=title, index=n, roles={"phi": f"phi_{n}"})
    if wall.state == "at_rest":
        theories.warn_if_beyond_passive(work, value, f"phi_{n}")
    elif stratum.cohesion:
        roles = {"c": f"c_{n}", "K": f"K_{n}"}
        title = f"Cohesion term of layer {n}"
        work.step("cohesion_term", f"p_c_{n} = 2*c*sqrt(K)", PRESSURE, title, index=n, roles=roles)


def _vertical_stress(
    ground: Ground[BackfillLayer], part: Slice[BackfillLayer], work: Working, level: int, where: str
) -> None:
    work.let(f"z_{level}", part.bottom, LENGTH)
    work.let(f"h_{level}", part.thickness, LENGTH)
    above = "q" if level == 1 else f"sigma_v_{level - 1}_prime"
    roles = {
        "above": above,
        "weight": ground.weight_symbol(work, part.stratum, part.submerged),
        "h": f"h_{level}",
    }
    equation = f"sigma_v_{level}_prime = {'above + ' * bool(work[above])}weight*h"
    work.step(
        "vertical_stress", equation, PRESSURE, f"Effective vertical stress {where}", index=level, roles=roles
    )
    work.let(f"u_{level}", 0.0, PRESSURE)
    if part.submerged:
        equation = f"u_{level} = gamma_w*(z - z_w)"
        roles = {"z": f"z_{level}", "K": f"K_{part.stratum.number}"}
        work.step("pore_pressure", equation, PRESSURE, f"Water pressure {where}", index=level, roles=roles)


def _soil_pressure(
    wall: PressureInputs,
    stratum: Stratum[BackfillLayer],
    work: Working,
    point: int,
    level: int,
    top: int,
    where: str,
) -> str:
    n, symbol = stratum.number, f"sigma_h_{point}_prime"
    formula = "K*stress*cos(delta)" if wall.wall_friction_angle else "K*stress"
    if f"p_c_{n}" in work:
        formula += " - p_c" if wall.state == "active" else " + p_c"
    roles = {
        "K": f"K_{n}",
        "stress": f"sigma_v_{level}_prime" if level else "q",
        "p_c": f"p_c_{n}",
        "K_above": f"K_{n - 1}",
        "stress_at_top": f"sigma_v_{top}_prime",
    }
    title = f"Soil pressure {where} (layer {n})"
    nothing = not work[roles["stress"]] and f"p_c_{n}" not in work
    work.step(
        "soil_pressure", f"{symbol} = {formula}", PRESSURE, title, index=point, quiet=nothing, roles=roles
    )
    return symbol


def _total_pressure(
    wall: PressureInputs, work: Working, name: str, symbol: str, layer: int, soil: str, level: int
) -> None:
    water = work[f"u_{level}"]
    cracked = wall.tension_crack and work[soil] < 0
    formula = ("max(soil, 0)" if cracked else "soil") + (" + u" if water else "")
    title = f"Pressure on the wall at the {name.split('_')[1]} of layer {layer}"
    roles = {"soil": soil, "u": f"u_{level}"}
    total = work.step(
        name, f"{symbol} = {formula}", title=title, index=layer, quiet=formula == "soil", roles=roles
    )
    if not cracked:
        # The areas are summed from the diagram as it was drawn, which a student gives by its totals.
        work.let(soil, total - water, PRESSURE)
