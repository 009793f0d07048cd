"""What both methods need: the well's size and loads, and the one sand that stands for its ground."""

from geonb.core.errors import InputError
from geonb.core.ground import Ground, Layer, soil_layers, water_table, water_weight
from geonb.core.inputs import GIVEN, Inputs, number
from geonb.core.kinds import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    PRESSURE,
    PRESSURE_GRADIENT,
    RATIO,
    UNIT_WEIGHT,
)
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics.earth_pressure._theories import COULOMB_UPRIGHT, check_wall_friction


class Sand(Layer):
    unit_weight: float | None = number(
        UNIT_WEIGHT,
        "gamma",
        "Unit weight above the water table.",
        default=None,
        above=0,
        usual=(7, 25),
        slider=(12, 23),
    )
    friction_angle: float = number(
        ANGLE,
        "phi",
        "Angle of internal friction.",
        default=0.0,
        at_least=0,
        below=90,
        usual=(20, 50),
        slider=(24, 44),
        main=True,
    )
    cohesion: float | None = number(
        PRESSURE, "c", "Cohesion, which these methods ignore.", default=None, at_least=0, slider=(0, 50)
    )


class WellInputs(Inputs):
    grip_length: float = number(
        LENGTH,
        "D",
        "Depth of the base below the deepest scour.",
        above=0,
        usual=(2, 60),
        slider=(4, 25),
        main=True,
    )
    diameter: float | None = number(
        LENGTH,
        "d",
        "Outside diameter of a circular well, in place of a width.",
        default=None,
        above=0,
        usual=(1.5, 40),
        slider=(3, 15),
    )
    width: float | None = number(
        LENGTH,
        "B",
        "Side of a rectangular well along the horizontal load, even if it is the longer one.",
        default=None,
        above=0,
        usual=(1.5, 40),
        slider=(3, 15),
    )
    length: float | None = number(
        LENGTH,
        "L",
        "Side across the horizontal load; the width if not given.",
        default=None,
        above=0,
        usual=(1.5, 60),
        slider=(3, 20),
        only_with={"width": GIVEN},
    )
    layers: tuple[Sand, ...] = soil_layers(Sand, "The soil layers, from the scour level down.")
    water_depth: float | None = water_table("Depth of the water table below the scour level; 0 in a river.")
    water_unit_weight: float = water_weight()
    wall_friction_angle: float | None = number(
        ANGLE,
        "delta",
        "Friction between well and soil; if not given, two thirds of $phi$, up to 22.5°.",
        default=None,
        at_least=0,
        below=90,
        usual=(5, 35),
        slider=(0, 24),
    )
    active_coefficient: float | None = number(
        RATIO,
        "K_a",
        "Active coefficient; Coulomb's if not given.",
        default=None,
        above=0,
        at_most=1,
        usual=(0.1, 0.6),
    )
    passive_coefficient: float | None = number(
        RATIO,
        "K_p",
        "Passive coefficient; Coulomb's if not given.",
        default=None,
        above=1,
        usual=(2, 20),
        slider=(2, 12),
    )


class WellResult(Result):
    effective_unit_weight: float = output(UNIT_WEIGHT, "gamma_prime", "Effective unit weight")
    wall_friction_angle: float = output(ANGLE, "delta", "Angle of wall friction")
    active_coefficient: float = output(RATIO, "K_a", "Active coefficient")
    passive_coefficient: float = output(RATIO, "K_p", "Passive coefficient")

    _ground: Ground[Sand]


def refuse_if_afloat(load: float, name: str) -> None:
    if load <= 0:
        raise InputError(
            f"{name} is {FORCE.show(load)}, so the well floats; the methods need a downward load on the "
            "base, net of buoyancy"
        )


def plan(well: WellInputs, work: Working) -> None:
    """Give the working `B`, `L` and `A`."""
    well.one_of("diameter", "width")
    work.heading("The well and its soil")
    if well.diameter is not None:
        work.note("For a circle, $B$ is the diameter.")
        work.let("B", well.diameter, LENGTH)
        work.step("effective_length", "L = 0.9*B", LENGTH, "Length of face that stands for the circle")
    elif well.length is None:
        work.let("L", work["B"], LENGTH)
    work.step("base_area", "A = pi*B**2/4" if well.diameter else "A = B*L", AREA, "Area of the base")


def soil(well: WellInputs, work: Working) -> Ground[Sand]:
    """Give the working `phi` for the sides, `phi_b` for the base, `delta` and `k`."""
    ground = Ground(well.layers, well.water_depth, well.water_unit_weight, work)
    _check_ground(well, ground, work)
    _unit_weight(ground, well.grip_length, work)
    _friction_angles(ground, well.grip_length, work)
    if well.wall_friction_angle is None:
        work.step("wall_friction_angle", "min(2*phi/3, '22.5°')")
    else:
        work.found("wall_friction_angle", well.wall_friction_angle, "as given")
    # A mean of equal angles can fall a hair below them.
    check_wall_friction(work["delta"], work["phi"] + 1e-9)
    if (total := work["phi"] + work["delta"]) >= 90:
        raise InputError(
            f"friction_angle + wall_friction_angle is {ANGLE.show(total)}, and must be below 90° for a "
            "passive wedge to slide"
        )
    for state, coefficient in COULOMB_UPRIGHT.items():
        name = f"{state}_coefficient"
        if (given := getattr(well, name)) is None:
            work.step(name, coefficient)
        else:
            work.found(name, given, "as given")
    work.step(
        "pressure_gradient",
        "k = gamma_prime*(K_p - K_a)",
        PRESSURE_GRADIENT,
        "Growth of the net pressure with depth",
    )
    return ground


def _check_ground(well: WellInputs, ground: Ground[Sand], work: Working) -> None:
    strata = ground.strata[: ground.stratum_at(well.grip_length).number]
    for stratum in strata:
        if not stratum.friction_angle:
            raise InputError(
                f"friction_angle in layer {stratum.number} is 0, but the methods are for cohesionless soil "
                "beside and under the well"
            )
        if stratum.cohesion:
            work.warn(f"The cohesion of layer {stratum.number} is ignored; the methods count friction alone.")
    if len(strata) > 1:
        work.warn(
            "The methods know one soil. The sides take the mean unit weight and friction angle over the "
            "grip length, and the base takes the friction angle of the layer under it."
        )
    if well.water_depth is None:
        work.warn("No water_depth is given, so the soil is taken as dry. For a river bed, give 0.")


def _unit_weight(ground: Ground[Sand], depth: float, work: Working) -> None:
    first, *others = ground.slices(0, depth)
    ground.effective_unit_weight(first.stratum, first.submerged)
    if others:
        terms = ground.stress_terms(work, depth)
        work.total(
            "base_stress", terms, "sigma_v_prime", PRESSURE, "Effective stress at the level of the base"
        )
        work.step("effective_unit_weight", "sigma_v_prime/D")
    elif first.submerged:
        roles = {"saturated": f"gamma_sat_{first.stratum.number}"}
        work.step("effective_unit_weight", "saturated - gamma_w", roles=roles)
    else:
        work.step("effective_unit_weight", f"gamma_{first.stratum.number}")


def _friction_angles(ground: Ground[Sand], depth: float, work: Working) -> None:
    parts, under = ground.parts(0, depth), ground.stratum_at(depth)
    if len(parts) == 1:
        work.let("phi", parts[0].stratum.friction_angle, ANGLE)
    else:
        for part in parts:
            work.let(f"t_{part.stratum.number}", part.thickness, LENGTH)
        terms = [f"phi_{part.stratum.number}*t_{part.stratum.number}/D" for part in parts]
        work.total("side_friction_angle", terms, "phi", ANGLE, "Mean friction angle beside the well")
    work.alias("phi_b", "phi" if under.number == 1 else f"phi_{under.number}")
