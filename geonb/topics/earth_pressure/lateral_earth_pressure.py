"""The pressure diagram on a vertical wall under level ground, and its resultant."""

from collections.abc import Sequence

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import Ground
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, PRESSURE, RATIO
from geonb.core.results import Result, output, outputs
from geonb.core.working import Working
from geonb.topics._pressure_areas import Strip, record_areas
from geonb.topics.earth_pressure import _theories as theories
from geonb.topics.earth_pressure._inputs import BackfillLayer, PressureInputs
from geonb.topics.earth_pressure._ordinates import Band, record_ordinates


class EarthPressure(Result):
    coefficients: tuple[float, ...] = outputs(RATIO, "K", "Coefficient of each layer", main=True)
    layer_top_pressures: tuple[float, ...] = outputs(PRESSURE, "p_top", "Pressure at the top of each layer")
    layer_bottom_pressures: tuple[float, ...] = outputs(
        PRESSURE, "p_bottom", "Pressure at the bottom of each layer"
    )
    base_pressure: float = output(PRESSURE, "p_H", "Pressure at the base", main=True)
    crack_depth: float = output(LENGTH, "z_c", "Depth of the tension zone")
    soil_thrust: float = output(LINE_FORCE, "P_s", "Thrust of the soil")
    water_thrust: float = output(LINE_FORCE, "P_w", "Thrust of the water")
    thrust: float = output(LINE_FORCE, "P", "Horizontal thrust", main=True)
    overturning_moment: float = output(LINE_MOMENT, "M", "Moment about the base", main=True)
    thrust_height: float = output(LENGTH, "z_bar", "Height of the thrust", main=True)

    _ground: Ground[BackfillLayer]
    _bands: Sequence[Band]


@calculator("Pressure on a wall")
def lateral_earth_pressure(wall: PressureInputs, work: Working) -> EarthPressure:
    """Active, passive or at-rest pressure on a vertical wall, with layers, water and a surcharge.

    The horizontal soil pressure is K cos δ σ′v ∓ 2c√K, with no cohesion term at rest. After cracking,
    negative soil pressure is taken as zero. Hydrostatic water, on the soil side only, is added in full.
    """
    if wall.wall_friction_angle and wall.state == "at_rest":
        raise InputError(
            "wall_friction_angle cannot be used at rest: a wall that does not move mobilises none"
        )
    if wall.wall_friction_angle and wall.method == "rankine":
        raise theories.refuse_with_rankine("wall_friction_angle")
    ground = Ground(wall.layers, wall.water_depth, wall.water_unit_weight, work)
    ground.warn_if_strengthless(work, wall.wall_height)
    bands = record_ordinates(wall, ground, work)
    lowest = bands[-1]
    base = work.step("base_pressure", f"p_bottom_{lowest.part.stratum.number}", quiet=True)
    if work[lowest.lower] >= 0:
        work.let(lowest.lower, base - work[f"u_{lowest.number}"], PRESSURE)

    work.heading("Forces, and their arms above the base")
    _crack_depth(bands, work)
    soil = record_areas(work, [strip for band in bands for strip in _soil_strips(wall, band, work)])
    if wall.wall_friction_angle:
        work.total(
            "horizontal_soil_thrust",
            [area.force for area in soil],
            "P_h",
            LINE_FORCE,
            "Horizontal soil thrust",
        )
        work.step("soil_thrust", "P_h/cos(delta)", title="Thrust of the soil, inclined at $delta$")
    else:
        work.total("soil_thrust", [area.force for area in soil])
    wet = lowest.part.submerged
    work.step("water_thrust", f"u_{lowest.number}*(H - z_w)/2" if wet else "0", quiet=not wet)

    work.heading("The resultant")
    thrust = work.total("thrust", ["P_s*cos(delta)" if wall.wall_friction_angle else "P_s", *["P_w"] * wet])
    work.total("overturning_moment", [*(area.moment for area in soil), *["P_w*(H - z_w)/3"] * wet])
    if abs(thrust) < 1e-9:
        work.step("thrust_height", "0", quiet=True)
        work.warn(
            "The thrust is zero: by this theory the soil stands without the wall, but only while it keeps "
            "its cohesion."
        )
    else:
        work.step("thrust_height", "M/P")
    if thrust <= -1e-9:
        work.warn(
            "The thrust is negative: the soil would have to pull on the wall. Design for the cracked state."
        )
    return work.result(EarthPressure, _ground=ground, _bands=bands)


def _zero_depth(band: Band) -> str:
    """Where the soil pressure passes through zero within a band."""
    start = f"z_{band.number - 1} + " if band.number > 1 else ""
    return f"{start}h_{band.number}*(abs({band.upper})/({band.lower} - {band.upper}))"


def _crack_depth(bands: Sequence[Band], work: Working) -> None:
    for band in bands:
        if work[band.upper] >= 0:
            work.step("crack_depth", f"z_{band.number - 1}", quiet=band.number == 1)
            return
        if work[band.lower] > 0:
            work.step("crack_depth", _zero_depth(band))
            return
    work.step("crack_depth", "H")


def _soil_strips(wall: PressureInputs, band: Band, work: Working) -> list[Strip]:
    n = band.number
    rise = f"H - z_{n}" if band.part.bottom < wall.wall_height else ""
    if not wall.tension_crack or work[band.upper] >= 0:
        return [Strip(band.upper, band.lower, f"h_{n}", rise)]
    if work[band.lower] <= 0:
        return []
    from_surface = work["z_c"] > band.part.top
    start = "z_c" if from_surface else f"({_zero_depth(band)})"
    work.step(
        "loaded_height", f"h_{n}_prime = z_{n} - {start}", LENGTH, "Height below the tension zone", index=n
    )
    return [Strip(None, band.lower, f"h_{n}_prime", rise)]
