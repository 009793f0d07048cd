"""What is given for a caisson's seal, and what cannot be."""

from typing import Any

from geonb.core.errors import InputError
from geonb.core.ground import water_weight
from geonb.core.inputs import GIVEN, Inputs, choice, number
from geonb.core.kinds import CONCRETE_STRESS, LENGTH, PRESSURE, RATIO, UNIT_WEIGHT

_RECTANGLE = {"inner_width": GIVEN}


def _size(symbol: str, help: str, slider: tuple[float, float], **more: Any) -> Any:
    return number(LENGTH, symbol, help, default=None, above=0, usual=(1, 60), slider=slider, **more)


class SealInputs(Inputs):
    inner_diameter: float | None = _size(
        "D_i",
        "Inner diameter of a round caisson; clear it to enter a rectangle.",
        (2, 7.5),
        main=True,
        only_with={"inner_width": None},
    )
    inner_width: float | None = _size(
        "B_i",
        "One inner side of a rectangular caisson; clear it to enter a circle.",
        (1.5, 4.5),
        main=True,
        only_with={"inner_diameter": None},
    )
    inner_length: float | None = _size(
        "L_i", "The other inner side; a square if not given.", (2, 6), main=True, only_with=_RECTANGLE
    )
    water_head: float = number(
        LENGTH,
        "H",
        "Depth from the water surface to the underside of the seal.",
        above=0,
        usual=(1, 80),
        slider=(4, 16),
        main=True,
    )
    concrete_strength: float | None = number(
        CONCRETE_STRESS,
        "f_c_prime",
        "Compressive strength of the seal; needed unless both allowable stresses are given.",
        default=None,
        above=0,
        usual=(12e3, 60e3),
        slider=(15e3, 40e3),
        main=True,
    )
    seal_thickness: float | None = number(
        LENGTH,
        "t",
        "Thickness to check; what bending and shear need, if not given.",
        default=None,
        above=0,
        usual=(0.1, 12),
        slider=(0.2, 3),
        main=True,
    )
    flexure_method: str = choice(
        {"textbook": "Textbook: 1 + 1.61α", "plate": "Plate theory: 1 + 1.61α³"},
        "How the shape of a rectangle enters its bending stress.",
        default="textbook",
        main=True,
        only_with=_RECTANGLE,
    )
    diameter: float | None = _size(
        "D_o",
        "Outer diameter; without it flotation is not checked.",
        (6.5, 12),
        main=True,
        label="Outer diameter",
        only_with={"inner_diameter": GIVEN},
    )
    width: float | None = _size(
        "B_o",
        "One outer side; without it flotation is not checked.",
        (3.5, 8),
        label="Outer width",
        only_with=_RECTANGLE,
    )
    length: float | None = _size(
        "L_o",
        "The other outer side; a square if not given.",
        (5, 12),
        label="Outer length",
        only_with=_RECTANGLE,
    )
    height: float | None = number(
        LENGTH,
        "H_c",
        "Whole height of the wall, including the part above water.",
        default=None,
        above=0,
        usual=(2, 90),
        slider=(14, 30),
    )
    embedment_depth: float = number(
        LENGTH,
        "H_e",
        "Length of the wall that is in the soil.",
        default=0.0,
        at_least=0,
        slider=(0, 14),
        main=True,
    )
    skin_friction: float | None = number(
        PRESSURE,
        "f_s",
        "Mean friction on the outer wall, in place of the cohesion.",
        default=None,
        at_least=0,
        usual=(2, 150),
        slider=(0, 60),
    )
    cohesion: float | None = number(
        PRESSURE,
        "c_u",
        "Undrained strength of the clay around the wall.",
        default=None,
        at_least=0,
        usual=(5, 300),
        slider=(10, 150),
        only_with={"skin_friction": None},
    )
    adhesion_factor: float | None = number(
        RATIO,
        "alpha_c",
        "Adhesion over undrained strength; from the table if not given.",
        default=None,
        above=0,
        at_most=1.5,
        usual=(0.25, 1),
        slider=(0.3, 1),
        only_with={"cohesion": GIVEN, "skin_friction": None},
    )
    safety_factor: float = number(
        RATIO,
        "FS",
        "Factor of safety wanted against flotation.",
        default=1.0,
        at_least=1,
        usual=(1, 2),
        slider=(1, 1.5),
    )
    allowable_stress: float | None = number(
        CONCRETE_STRESS,
        "sigma_all",
        "Allowable bending stress; a tenth of the strength, up to 3.5 MPa, if not given.",
        default=None,
        above=0,
        usual=(500, 6000),
        slider=(1000, 3500),
    )
    allowable_shear: float | None = number(
        CONCRETE_STRESS,
        "v_all",
        "Allowable shear stress; found from the strength if not given.",
        default=None,
        above=0,
        usual=(200, 2000),
        slider=(400, 1200),
    )
    shear_reduction_factor: float = number(
        RATIO,
        "phi_v",
        "Factor on the shear strength that is found from $f_c_prime$; often 0.75.",
        default=1.0,
        above=0,
        at_most=1,
        usual=(0.5, 1),
        only_with={"allowable_shear": None},
    )
    concrete_unit_weight: float = number(
        UNIT_WEIGHT, "gamma_c", "Unit weight of the concrete, in air.", default=24.0, above=0, usual=(20, 26)
    )
    water_unit_weight: float = water_weight()

    @property
    def is_round(self) -> bool:
        return self.inner_diameter is not None

    @property
    def inner_sides(self) -> list[float]:
        """The short and the long size in plan."""
        first = self.inner_diameter or self.inner_width or 0.0
        return sorted([first, self.inner_length or first])

    @property
    def outer_sides(self) -> list[float]:
        """The same outside; empty if not given."""
        first = self.diameter or self.width
        return sorted([first, self.length or first]) if first else []


def refuse_impossible(seal: SealInputs) -> None:
    inner = seal.one_of("inner_diameter", "inner_width")
    for name in ("inner_length", "width", "length") if seal.is_round else ("diameter",):
        if getattr(seal, name) is not None:
            raise InputError(
                f"{name} does not go with {inner}: the inner and outer shapes must both be round or both be "
                "rectangular"
            )
    if seal.length and not seal.width:
        raise InputError("length needs a width, to give the outer size")
    for inside, outside in zip(seal.inner_sides, seal.outer_sides, strict=False):
        if inside >= outside:
            names = (
                "inner_diameter must be less than diameter"
                if seal.is_round
                else "inner_width and inner_length must be less than width and length"
            )
            raise InputError(
                f"{names}, to leave a wall; got {LENGTH.show(inside)} inside and {LENGTH.show(outside)} "
                "outside"
            )
    if seal.outer_sides and seal.height is None:
        raise InputError("height is required with the outer size, for the weight of the wall")
    refuse_above_wall(seal, "water_head", seal.water_head, "the caisson would flood")
    refuse_above_wall(seal, "embedment_depth", seal.embedment_depth, "the caisson would be buried")
    refuse_above_wall(seal, "seal_thickness", seal.seal_thickness or 0, "the seal lies inside the wall")
    if seal.concrete_strength is None and not (seal.allowable_stress and seal.allowable_shear):
        raise InputError("give concrete_strength, or both allowable_stress and allowable_shear")


def refuse_above_wall(seal: SealInputs, name: str, value: float, cause: str) -> None:
    if seal.height and value > seal.height * (1 + 1e-9):
        raise InputError(
            f"{name} ({LENGTH.show(value)}) cannot exceed height ({LENGTH.show(seal.height)}): {cause}"
        )
