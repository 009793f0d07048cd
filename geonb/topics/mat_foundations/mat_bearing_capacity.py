"""The net capacity of a mat on clay or sand, and what digging deeper does for it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import Ground, Layer, Slice, Stratum, soil_layers, water_table, water_weight
from geonb.core.inputs import choice, flag, number
from geonb.core.kinds import FORCE, LENGTH, PRESSURE, RATIO, SMALL_LENGTH, UNIT_WEIGHT
from geonb.core.results import Result, output, verdict
from geonb.core.working import Working
from geonb.topics.mat_foundations import _mat

_ON_SAND = {"method": ("auto", "spt")}
_SAND_INPUTS = ("spt_n", "allowable_settlement", "formula_units", "width_correction")
_NARROWEST = 1.22
_PRESSURE_PER_BLOW = 1 / 0.08  # kPa, for 25 mm of settlement


class BearingLayer(Layer):
    spt_n: float | None = number(
        RATIO,
        "N_60",
        "SPT blow count of a sand.",
        default=None,
        above=0,
        usual=(1, 100),
        slider=(2, 50),
        label="SPT blow count",
        main=True,
        only_with=_ON_SAND,
    )


class BearingInputs(_mat.Plan):
    foundation_depth: float = _mat.base_depth(12)
    load: float | None = _mat.building_load("Dead plus live load, with the mat's own weight.")
    layers: tuple[BearingLayer, ...] = soil_layers(BearingLayer)
    water_depth: float | None = water_table()
    safety_factor: float = number(
        RATIO,
        "FS",
        "Factor of safety on the net capacity.",
        default=3.0,
        above=0,
        usual=(1.5, 6),
        slider=(1.5, 4),
    )
    method: str = choice(
        {"auto": "By the soil at the base", "clay": "Undrained clay", "spt": "Sand, from the SPT"},
        "How the capacity is found.",
        default="auto",
    )
    spt_n: tuple[float, ...] | None = _mat.blow_counts(
        "Blow counts below the base; their mean replaces the layer's own.", default=None, only_with=_ON_SAND
    )
    allowable_settlement: float = number(
        SMALL_LENGTH,
        "S",
        "Settlement that the building can take, on sand.",
        default=0.025,
        above=0,
        usual=(0.005, 0.15),
        slider=(0.01, 0.075),
        only_with=_ON_SAND,
    )
    formula_units: str = choice(
        {"si": "SI: N/0.08 kPa for 25 mm", "us": "US: 0.25 N ksf for 1 in"},
        "Which printed form of the SPT formula to use; the SI one is 6 % higher.",
        default="si",
        label="SPT formula",
        only_with=_ON_SAND,
    )
    width_correction: bool = flag(
        "Whether to keep the factor for width, which is close to 1 for a mat.",
        default=False,
        only_with=_ON_SAND,
    )
    water_unit_weight: float = water_weight()


class MatBearing(Result):
    method: str = verdict("Method")
    mean_spt_n: float | None = output(RATIO, "N_60", "Mean blow count")
    depth_factor: float | None = output(RATIO, "F_d", "Depth factor")
    net_ultimate_capacity: float | None = output(PRESSURE, "q_net_u", "Net ultimate capacity")
    net_allowable_capacity: float = output(PRESSURE, "q_all", "Net allowable pressure", main=True)
    nominal_ultimate_capacity: float | None = output(
        PRESSURE, "q_nom", "Nominal capacity (not a failure pressure)"
    )
    overburden_pressure: float = output(PRESSURE, "sigma_v", "Total stress at the base")
    allowable_load: float = output(FORCE, "Q_all", "Allowable load", main=True)
    floating_load: float = output(FORCE, "Q_0", "Load that is fully compensated")
    gross_pressure: float | None = output(PRESSURE, "q_g", "Gross pressure")
    net_pressure: float | None = output(PRESSURE, "q", "Net pressure", main=True)
    bearing_safety_factor: float | None = output(RATIO, "FS_b", "Factor of safety in bearing", main=True)
    settlement: float | None = output(SMALL_LENGTH, "S_e", "Settlement under the load", main=True)
    adequate: bool | None = verdict("Net pressure within the allowable", main=True)
    compensation_ratio: float | None = output(RATIO, "r", "Share of the load compensated")
    compensated_depth: float | None = output(LENGTH, "D_c", "Depth for full compensation", main=True)
    required_depth: float | None = output(LENGTH, "D_req", "Least depth for the safety factor")

    _ground: Ground[BearingLayer]


@calculator("Bearing capacity and compensation")
def mat_bearing_capacity(mat: BearingInputs, work: Working) -> MatBearing:
    """Net bearing capacity of a mat on undrained clay or on sand, and its degree of compensation.

    On clay the capacity is divided by the safety factor. On sand the pressure is the one that gives the
    allowable settlement, and takes no safety factor. The stress dug out is the total stress at the base.
    """
    ground = Ground(mat.layers, mat.water_depth, mat.water_unit_weight, work)
    if mat.width > mat.length:
        work.let("B", mat.length, LENGTH)
        work.let("L", mat.width, LENGTH)
        work.note("The shorter side is taken as $B$.")
    _mat.warn_if_deep(work, mat.foundation_depth, work["B"])
    base = ground.stratum_at(mat.foundation_depth)
    work.heading("Net capacity")
    clay = mat.method == "clay" or (mat.method == "auto" and base.is_clay)
    work.decide("method", "clay" if clay else "spt", f"the mat rests on layer {base.number}")
    (_on_clay if clay else _on_sand)(mat, base, work)
    _warn_of_weaker_layer(mat, ground, clay, work)

    work.heading("Credit for the ground dug out")
    _mat.record_area(work)
    _mat.record_overburden(work, ground, mat.foundation_depth)
    work.step("allowable_load", "(q_all + sigma_v)*A")
    work.step("floating_load", "sigma_v*A")
    if mat.load is not None:
        _under_load(ground, base, clay, work)
    return work.result(MatBearing, _ground=ground)


def _on_clay(mat: BearingInputs, base: Stratum[BearingLayer], work: Working) -> None:
    if not base.is_clay:
        raise InputError(
            f"method clay needs an undrained cohesion, with friction_angle 0, in layer {base.number} below "
            "the base"
        )
    for name in _SAND_INPUTS:
        if mat.method == "auto" and getattr(mat, name) != mat.declared[name].default:
            work.warn(f"{name} is not used, because the mat rests on clay.")
    if mat.method == "auto" and base.layer.spt_n is not None:
        work.warn(f"spt_n in layer {base.number} is not used, because the layer is a clay.")
    work.let("c_u", base.cohesion, PRESSURE)
    work.step("shape_factor", "F_cs = 1 + 0.195*B/L", RATIO, "Shape factor")
    work.step("clay_depth_factor", "F_cd = 1 + 0.4*D_f/B", RATIO, "Depth factor")
    work.step("net_ultimate_capacity", "5.14*c_u*F_cs*F_cd")
    work.step("net_allowable_capacity", "q_net_u/FS")


def _on_sand(mat: BearingInputs, base: Stratum[BearingLayer], work: Working) -> None:
    if mat.spt_n is None and base.layer.spt_n is None:
        raise InputError(
            f"spt_n is required, as an input or in layer {base.number}: "
            "unless the mat rests on undrained clay, its capacity comes from the blow count"
        )
    if base.is_clay:
        work.warn(f"Layer {base.number} is a clay, and the SPT formula is for sand.")
    elif base.cohesion:
        work.warn(f"The cohesion of layer {base.number} is not used: the SPT formula treats it as a sand.")
    _mat.record_mean_blows(work, mat.spt_n or [base.layer.spt_n or 0])
    work.step("depth_factor", "min(1 + 0.33*D_f/B, 1.33)")
    pressure = (
        "0.25*N_60*F_d*(S/'1 in')*'1 ksf'"
        if mat.formula_units == "us"
        else "N_60/0.08*F_d*(S/'25 mm')*'1 kPa'"
    )
    if mat.width_correction:
        work.step("width_factor", "F_B = ((B + '0.3 m')/B)**2", RATIO, "Width factor")
        pressure = pressure.replace("F_d", "F_d*F_B")
        if work["B"] < _NARROWEST:
            work.warn(
                f"width_correction is meant for widths above {LENGTH.show(_NARROWEST, 3)}; it overrates this "
                "one."
            )
    work.step("net_allowable_capacity", pressure)
    work.step("nominal_ultimate_capacity", "FS*q_all")


def _warn_of_weaker_layer(
    mat: BearingInputs, ground: Ground[BearingLayer], clay: bool, work: Working
) -> None:
    for part in ground.parts(mat.foundation_depth, mat.foundation_depth + work["B"])[1:]:
        below = part.stratum
        if clay and below.is_clay:
            weaker = below.cohesion < work["c_u"]
        elif clay:
            weaker = (below.layer.spt_n or math.inf) * _PRESSURE_PER_BLOW < work["q_all"]
        else:
            weaker = below.is_clay or (below.layer.spt_n or math.inf) < work["N_60"]
        if weaker:
            work.warn(
                f"Layer {below.number} lies within one width below the base and may be weaker than the soil "
                "that the capacity is found from. Check it too."
            )
            return


def _under_load(ground: Ground[BearingLayer], base: Stratum[BearingLayer], clay: bool, work: Working) -> None:
    work.heading("Under the load")
    work.step("gross_pressure", "Q/A")
    loaded = work.step("net_pressure", "q_g - sigma_v") > 1e-9
    if not loaded:
        _mat.warn_floating(work)
    if not clay:
        work.step("settlement", "S*q/q_all" if loaded else "0")
    elif loaded:
        work.step("bearing_safety_factor", "q_net_u/q")
    work.check("adequate", "q <= q_all")
    work.step("compensation_ratio", "sigma_v/q_g")

    work.heading("How deep to dig")
    dig = next(dig for dig in _digs(ground, work) if dig.stress_at_bottom >= work["q_g"])
    work.step("compensated_depth", "z_t + (q_g - sigma_t)/gamma" if dig.name(work) else "q_g/gamma")
    if clay:
        _required_depth(ground, base, work)


class _Dig(NamedTuple):
    """A range of depth over which the stress dug out grows at one rate."""

    part: Slice[BearingLayer]
    stress_at_top: float
    weight: float

    @property
    def stress_at_bottom(self) -> float:
        return self.stress_at_top + self.weight * self.part.thickness

    def name(self, work: Working) -> bool:
        """Give the working its symbols, and tell whether it starts below the surface."""
        work.let("gamma", self.weight, UNIT_WEIGHT)
        work.let("sigma_t", self.stress_at_top, PRESSURE)
        if top := work.let("z_t", self.part.top, LENGTH):
            work.note(
                f"The next depth lies in layer {self.part.stratum.number}, below $z_t$ = {LENGTH.show(top)}, "
                f"where the total stress is $sigma_t$ = {PRESSURE.show(self.stress_at_top)}."
            )
        return bool(top)


def _digs(ground: Ground[BearingLayer], work: Working) -> Iterator[_Dig]:
    weight_dug = work.rule("weight_dug_out", "grains + water")
    stress = 0.0
    for part in ground.slices(0, math.inf):
        grains = ground.effective_unit_weight(part.stratum, part.submerged)
        dig = _Dig(
            part, stress, weight_dug({"grains": grains, "water": ground.water_unit_weight * part.submerged})
        )
        yield dig
        stress = dig.stress_at_bottom


def _required_depth(ground: Ground[BearingLayer], base: Stratum[BearingLayer], work: Working) -> None:
    title = "Allowable pressure at the surface, with this strength"
    at_surface = work.step("surface_capacity", "q_all_0 = 5.14*c_u*F_cs/FS", PRESSURE, title)
    if at_surface >= work["q_g"]:
        work.found("required_depth", 0.0, "since $q_g <= q_all_0$")
        return
    dig = next(
        dig
        for dig in _digs(ground, work)
        if dig.stress_at_bottom + at_surface * (1 + 0.4 * dig.part.bottom / work["B"]) >= work["q_g"]
    )
    excess = "q_g - q_all_0 - sigma_t + gamma*z_t" if dig.name(work) else "q_g - q_all_0"
    work.step("required_depth", f"({excess})/(gamma + 0.4*q_all_0/B)")
    there = dig.part.stratum
    if not there.is_clay or there.cohesion != base.cohesion:
        work.warn(
            f"required_depth keeps the strength of layer {base.number} but lies in layer {there.number}. "
            "Solve again with the base at that depth."
        )
