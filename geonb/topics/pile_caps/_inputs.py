"""What a cap's design is given."""

from typing import Any

from geonb.core.inputs import choice, number
from geonb.core.kinds import LENGTH, SMALL_LENGTH
from geonb.topics._concrete import flexure, materials
from geonb.topics.pile_caps.pile_cap_loads import LoadInputs


def _side(symbol: str, axis: str) -> Any:
    return number(LENGTH, symbol, f"Side of the cap along {axis}.", above=0, usual=(0.4, 60), slider=(2, 10))


def _column(symbol: str, help: str, **more: Any) -> Any:
    return number(LENGTH, symbol, help, above=0, usual=(0.15, 6), slider=(0.25, 1.2), **more)


class CapInputs(LoadInputs):
    concrete_strength: float = materials.concrete_strength(main=True)
    method: str = materials.design_method("wsd")
    shear_rule: str = choice(
        {"face": "At the column's face", "aci": "At the ACI sections"},
        "Whether shear counts all that lies beyond the column, or only what lies beyond d/2 and d from it.",
        default="face",
        main=True,
    )
    width: float = _side("B", "x")
    length: float = _side("L", "y")
    diameter: float = number(
        LENGTH,
        "D",
        "Diameter of a pile.",
        above=0,
        usual=(0.15, 3),
        slider=(0.25, 0.9),
        label="Pile diameter",
    )
    column_width: float = _column("c_x", "Side of the column along x.")
    column_length: float | None = _column(
        "c_y", "Side of the column along y; its width if not given.", default=None
    )
    steel_yield_strength: float = materials.steel_yield_strength()
    effective_depth: float | None = number(
        SMALL_LENGTH,
        "d",
        "The depth adopted, the same both ways; the depth required if not given.",
        default=None,
        above=0,
        usual=(0.1, 6),
        slider=(0.3, 2),
    )
    formula_units: str = materials.formula_units()
    punching_coefficient: float | None = materials.shear_coefficient("C_p", "punching")
    beam_shear_coefficient: float | None = materials.shear_coefficient("C_b", "beam shear")
    shear_reduction_factor: float = materials.reduction_factor(
        "phi_v", "Strength reduction factor for shear.", 0.75
    )
    flexure_reduction_factor: float = flexure.flexure_reduction_factor()
    allowable_stress: float | None = flexure.allowable_stress()
    modular_ratio: float | None = flexure.modular_ratio()
    pile_embedment: float = number(
        SMALL_LENGTH,
        "t",
        "How far the piles reach into the cap.",
        default=0.15,
        at_least=0,
        usual=(0.04, 0.6),
    )
    cover: float = number(
        SMALL_LENGTH,
        "c",
        "Clear gap from the pile heads to the bars.",
        default=0.05,
        at_least=0,
        usual=(0.02, 0.15),
    )
    bar_diameter: float = materials.bar_diameter()
    minimum_steel: str = choice(
        {"aci": "ACI minimum", "four_thirds": "Always a third more", "none": "None"},
        "Working stress design takes $0.002*b*d$ under either rule.",
        default="aci",
    )
