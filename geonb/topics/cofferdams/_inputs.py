"""What is given for a cellular cofferdam, and what cannot be."""

from geonb.core.errors import InputError
from geonb.core.ground import water_weight
from geonb.core.inputs import GIVEN, Inputs, choice, number
from geonb.core.kinds import ANGLE, LENGTH, LINE_FORCE, RATIO, UNIT_WEIGHT


class CofferdamInputs(Inputs):
    height: float = number(
        LENGTH, "H", "Height of the cell above its base.", above=0, usual=(3, 40), slider=(13, 25), main=True
    )
    water_height: float | None = number(
        LENGTH,
        "H_w",
        "Height of the water outside; level with the top if not given.",
        default=None,
        above=0,
        usual=(2, 40),
        slider=(5, 15),
        main=True,
    )
    width: float | None = number(
        LENGTH,
        "B",
        "Equivalent width to check; the required width if not given.",
        default=None,
        above=0,
        usual=(2, 50),
        slider=(6, 25),
        main=True,
    )
    unit_weight: float = number(
        UNIT_WEIGHT,
        "gamma",
        "Unit weight of the damp fill, above the saturation line.",
        above=0,
        usual=(14, 23),
        slider=(15, 21),
        main=True,
    )
    friction_angle: float = number(
        ANGLE,
        "phi",
        "Friction angle of the fill.",
        at_least=0,
        below=90,
        usual=(25, 45),
        slider=(26, 42),
        main=True,
    )
    saturated_unit_weight: float | None = number(
        UNIT_WEIGHT,
        "gamma_sat",
        r"Saturated unit weight of the fill; $gamma$ if not given.",
        default=None,
        above=0,
        usual=(16, 24),
        slider=(17, 23),
    )
    submerged_unit_weight: float | None = number(
        UNIT_WEIGHT,
        "gamma_prime",
        "Submerged unit weight of the fill, in place of the saturated one.",
        default=None,
        above=0,
        usual=(6, 14),
        slider=(8, 12),
    )
    saturation_slope: float = number(
        RATIO,
        "n",
        "Horizontal run of the saturation line for a unit fall.",
        default=2.0,
        above=0,
        usual=(0.5, 10),
        slider=(1, 5),
        main=True,
        only_with={"saturation_depth": None},
    )
    saturation_depth: float | None = number(
        LENGTH,
        "z_0",
        "Depth below the top of a level saturation line, in place of the sloping one.",
        default=None,
        at_least=0,
        slider=(0, 12),
    )
    inner_water_height: float = number(
        LENGTH, "H_i", "Height of the water left inside the dam.", default=0.0, at_least=0, slider=(0, 5)
    )
    overburden_depth: float = number(
        LENGTH,
        "H_s",
        "Depth of river bed soil against the outer face.",
        default=0.0,
        at_least=0,
        slider=(0, 8),
    )
    berm_height: float = number(
        LENGTH,
        "H_b",
        "Height of a level berm against the inner face.",
        default=0.0,
        at_least=0,
        slider=(0, 8),
    )
    soil_submerged_unit_weight: float | None = number(
        UNIT_WEIGHT,
        "gamma_s_prime",
        "Submerged unit weight of the overburden and berm; the fill's if not given.",
        default=None,
        above=0,
        usual=(6, 14),
        slider=(7, 12),
    )
    soil_friction_angle: float | None = number(
        ANGLE,
        "phi_s",
        "Friction angle of the overburden and berm; the fill's if not given.",
        default=None,
        at_least=0,
        below=90,
        usual=(20, 45),
        slider=(22, 40),
    )
    base_friction_coefficient: float | None = number(
        RATIO,
        "f",
        "Coefficient of friction on the base; $tan(phi)$ if not given.",
        default=None,
        above=0,
        usual=(0.3, 1),
        slider=(0.3, 0.8),
    )
    wall_friction_coefficient: float | None = number(
        RATIO,
        "f_w",
        "Coefficient of friction of fill on steel, $tan(delta)$; $delta = 2*phi/3$ if not given.",
        default=None,
        above=0,
        usual=(0.25, 0.7),
        slider=(0.3, 0.6),
    )
    interlock_friction: float = number(
        RATIO,
        "f_i",
        "Coefficient of friction of steel on steel in the interlocks.",
        default=0.3,
        at_least=0,
        usual=(0.1, 0.5),
        slider=(0, 0.5),
    )
    interlock_pressure: str = choice(
        {"tva": "TVA: peak at ¾ of the depth", "full_depth": "Peak at the base"},
        "Whether the base holds the toes of the piles and relieves the interlocks.",
        default="tva",
    )
    safety_factor: float = number(
        RATIO,
        "FS",
        "Factor of safety wanted against sliding, overturning, heel slip and cell shear.",
        default=1.25,
        at_least=1,
        usual=(1, 3),
        slider=(1, 2),
    )
    radius: float | None = number(
        LENGTH,
        "r",
        "Radius of the cell or arc, for the tension in its interlocks.",
        default=None,
        above=0,
        usual=(2, 25),
        slider=(4, 15),
    )
    interlock_strength: float | None = number(
        LINE_FORCE,
        "T_u",
        "Ultimate tension that a unit length of interlock can carry.",
        default=None,
        above=0,
        usual=(1000, 6500),
        slider=(1500, 5500),
    )
    interlock_safety_factor: float = number(
        RATIO,
        "FS_i",
        "Factor of safety wanted against bursting.",
        default=2.0,
        at_least=1,
        usual=(1.25, 4),
        slider=(1.5, 3),
        only_with={"interlock_strength": GIVEN},
    )
    water_unit_weight: float = water_weight()

    @property
    def outer_level(self) -> float:
        return self.water_height or self.height


def refuse_impossible(dam: CofferdamInputs) -> None:
    if dam.friction_angle == 0:
        raise InputError(
            "friction_angle must be above 0°: the method is for granular fill, and clay will not serve"
        )
    top, river = ("height", dam.height), ("water_height", dam.outer_level)
    for name, level, (limit_name, limit), cause in (
        (*river, top, "the cell would be overtopped"),
        ("overburden_depth", dam.overburden_depth, river, "the overburden is taken as submerged"),
        ("berm_height", dam.berm_height, top, "the berm would bury the cell"),
        ("saturation_depth", dam.saturation_depth or 0, top, "the line must lie inside the cell"),
    ):
        if level > limit * (1 + 1e-9):
            raise InputError(
                f"{name} ({LENGTH.show(level)}) cannot exceed {limit_name} ({LENGTH.show(limit)}): {cause}"
            )
    if dam.inner_water_height >= dam.outer_level:
        raise InputError(
            f"inner_water_height ({LENGTH.show(dam.inner_water_height)}) must be below water_height "
            f"({LENGTH.show(dam.outer_level)}), or the dam holds nothing back"
        )
    source = dam.one_of("submerged_unit_weight", "saturated_unit_weight", required=False) or "unit_weight"
    submerged = dam.submerged_unit_weight or getattr(dam, source) - dam.water_unit_weight
    if submerged <= 0:
        raise InputError(
            f"{source} must exceed water_unit_weight ({UNIT_WEIGHT.show(dam.water_unit_weight)}), or the "
            "fill would float"
        )
    if submerged > dam.unit_weight:
        raise InputError(
            f"{source} makes the fill heavier under water ({UNIT_WEIGHT.show(submerged)}) than its "
            f"unit_weight above it ({UNIT_WEIGHT.show(dam.unit_weight)})"
        )
