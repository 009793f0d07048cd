"""The pull that one anchor plate or one grouted tieback can hold."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import Ground, Layer, Stratum, soil_layers, water_table, water_weight
from geonb.core.inputs import Inputs, choice, number
from geonb.core.kinds import AREA, FORCE, LENGTH, LINE_FORCE, PRESSURE, RATIO
from geonb.core.results import Result, output
from geonb.core.working import Working

_PLATE, _TIEBACK = {"anchor_type": "plate"}, {"anchor_type": "tieback"}
_USUAL_ADHESION = 2 / 3


class AnchorInputs(Inputs):
    anchor_type: str = choice(
        {"plate": "Plate", "tieback": "Tieback"},
        "A vertical plate that bears on the soil, or a grouted cylinder that grips it.",
        default="plate",
        main=True,
    )
    depth: float = number(
        LENGTH,
        "H_a",
        "Depth to the bottom of a plate, or to the middle of a tieback's bond.",
        above=0,
        usual=(0.3, 40),
        slider=(1, 8),
        main=True,
    )
    width: float = number(
        LENGTH,
        "B",
        "Width of the plate, along the wall. Enter this and its height, such as 0.8 m for each.",
        above=0,
        usual=(0.1, 6),
        slider=(0.2, 3),
        main=True,
        only_with=_PLATE,
    )
    height: float = number(
        LENGTH,
        "h",
        "Height of the plate. Enter its vertical side, such as 0.8 m.",
        above=0,
        usual=(0.1, 5),
        slider=(0.2, 2),
        main=True,
        only_with=_PLATE,
    )
    diameter: float = number(
        LENGTH,
        "d",
        "Diameter of the tieback's grout. Enter this and its bonded length, such as 0.3 m and 10 m.",
        above=0,
        usual=(0.05, 1),
        slider=(0.1, 0.6),
        main=True,
        only_with=_TIEBACK,
    )
    length: float = number(
        LENGTH,
        "l",
        "Length of the tieback's bond. Enter only the part beyond the active wedge, such as 10 m.",
        above=0,
        usual=(1, 30),
        slider=(2, 15),
        main=True,
        only_with=_TIEBACK,
        label="Bonded length",
    )
    anchor_force: float | None = number(
        LINE_FORCE,
        "F",
        "Pull of each unit length of wall, for the spacing.",
        default=None,
        above=0,
        usual=(2, 2000),
        slider=(10, 200),
        main=True,
    )
    water_depth: float | None = water_table()
    layers: tuple[Layer, ...] = soil_layers()
    safety_factor: float = number(
        RATIO,
        "FS",
        "Ultimate over allowable capacity: 2 for plates, and 1.5 to 2 for tiebacks.",
        default=2.0,
        at_least=1,
        usual=(1.5, 4),
        slider=(1.5, 3),
    )
    spacing: float | None = number(
        LENGTH,
        "s",
        "Distance between the plates' centres, to warn if they are too close or too far apart.",
        default=None,
        above=0,
        slider=(0.5, 6),
        only_with=_PLATE,
    )
    breakout_factor: float | None = number(
        RATIO,
        "F_c",
        "For a plate in clay: read it from a chart against $H_a/h$.",
        default=None,
        above=0,
        usual=(2, 12),
        slider=(2, 9),
        only_with=_PLATE,
    )
    earth_pressure_coefficient: float | None = number(
        RATIO,
        "K",
        "For a tieback in sand: stress on the grout over vertical stress; at rest if not given.",
        default=None,
        above=0,
        usual=(0.2, 3),
        slider=(0.2, 2),
        only_with=_TIEBACK,
    )
    adhesion_factor: float | None = number(
        RATIO,
        "alpha",
        "For a tieback in clay: adhesion over undrained strength; two thirds if not given.",
        default=None,
        above=0,
        at_most=1,
        slider=(0.3, 1),
        only_with=_TIEBACK,
    )
    water_unit_weight: float = water_weight()


class AnchorCapacity(Result):
    effective_stress: float = output(PRESSURE, "sigma_v_prime", "Effective stress", main=True)
    ultimate_capacity: float = output(FORCE, "P_u", "Ultimate capacity", main=True)
    allowable_capacity: float = output(FORCE, "P_all", "Allowable capacity", main=True)
    max_spacing: float | None = output(LENGTH, "s_max", "Greatest spacing", main=True)

    _ground: Ground[Layer]


@calculator("Anchor plate or tieback")
def anchor_capacity(anchor: AnchorInputs, work: Working) -> AnchorCapacity:
    """Pull-out capacity and spacing of an anchor plate or a tieback, in sand or in clay.

    The soil is that at the centre of the plate or the middle of the bond. Any friction angle makes it
    a sand. The anchor must lie beyond the wall's active wedge, which is not checked here.
    """
    plate = anchor.anchor_type == "plate"
    if plate and anchor.height > anchor.depth * (1 + 1e-9):
        raise InputError(
            f"height ({LENGTH.show(anchor.height)}) is more than depth ({LENGTH.show(anchor.depth)}), "
            "which is measured to the plate's bottom, so the plate would stand out of the ground"
        )
    if not plate and anchor.diameter / 2 > anchor.depth:
        raise InputError("depth is less than half the diameter, so the tieback would lie out of the ground")
    ground = Ground(anchor.layers, anchor.water_depth, anchor.water_unit_weight, work)
    soil = ground.stratum_at(anchor.depth - anchor.height / 2 if plate else anchor.depth)
    if not soil.friction_angle and not soil.cohesion:
        raise InputError(f"layer {soil.number} holds the anchor, and needs a friction_angle or a cohesion")
    work.alias("phi", f"phi_{soil.number}")
    work.alias("c", f"c_{soil.number}")

    work.total("effective_stress", ground.stress_terms(work, anchor.depth))
    (_plate if plate else _tieback)(anchor, work, soil)
    work.step("allowable_capacity", "P_u/FS")
    if anchor.anchor_force:
        work.step("max_spacing", "P_all/F")

    if plate:
        _check_spacing(anchor, work)
    _warn_of_unused(anchor, work, soil)
    return work.result(AnchorCapacity, _ground=ground)


def _plate(anchor: AnchorInputs, work: Working, soil: Stratum[Layer]) -> None:
    work.step("plate_area", "A = B*h", AREA, "Area of the plate")
    if soil.friction_angle:
        work.step("ultimate_capacity", "5.4/tan(phi)*(H_a**2/A)**0.28*sigma_v_prime*A")
        work.warn(
            "The formula for a plate in sand is a fit to model tests. It gives less as the friction angle "
            "rises, so do not use it to compare sands."
        )
    elif anchor.breakout_factor:
        work.step("ultimate_capacity", "F_c*c*A")
    else:
        raise InputError(
            "breakout_factor is required for a plate in clay. Read it from a chart, at a depth over height "
            f"of {RATIO.show(anchor.depth / anchor.height, 3)}"
        )


def _tieback(anchor: AnchorInputs, work: Working, soil: Stratum[Layer]) -> None:
    if soil.friction_angle:
        if anchor.earth_pressure_coefficient is None:
            work.step("at_rest_coefficient", "K = 1 - sin(phi)", RATIO, "Coefficient at rest")
        work.step("bond_stress", "tau = K*sigma_v_prime*tan(phi)", PRESSURE, "Friction on the grout")
    else:
        work.let("alpha", anchor.adhesion_factor or _USUAL_ADHESION, RATIO)
        work.step("bond_stress", "tau = alpha*c", PRESSURE, "Adhesion on the grout")
    work.step("ultimate_capacity", "pi*d*l*tau")


def _check_spacing(anchor: AnchorInputs, work: Working) -> None:
    greatest = work["s_max"] if anchor.anchor_force else None
    for name, spacing in (("spacing", anchor.spacing), ("max_spacing", greatest)):
        if spacing is not None and spacing < 2 * anchor.width * (1 - 1e-9):
            effect = "overlap" if spacing < anchor.width else "share their soil, and each hold less than this"
            work.warn(
                f"{name} is less than twice the width, so the plates would {effect}. "
                "Set them deeper, or use a continuous beam."
            )
    if anchor.spacing and greatest and anchor.spacing > greatest:
        work.warn(f"spacing is more than the {LENGTH.show(greatest)} that this anchor_force allows.")


def _warn_of_unused(anchor: AnchorInputs, work: Working, soil: Stratum[Layer]) -> None:
    sand = bool(soil.friction_angle)
    if sand and soil.cohesion:
        work.warn(
            f"Layer {soil.number} has a friction angle, so it is taken as sand and its cohesion is ignored."
        )
    for name in ("breakout_factor", "adhesion_factor") if sand else ("earth_pressure_coefficient",):
        if getattr(anchor, name) is not None and not anchor.declared[name].unused_because(vars(anchor)):
            work.warn(f"{name} is not used, because the anchor is in {'sand' if sand else 'clay'}.")
