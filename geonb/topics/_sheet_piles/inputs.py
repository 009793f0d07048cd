"""The inputs and results that every sheet pile wall has."""

from typing import TYPE_CHECKING

from geonb.core.ground import Layer, soil_layers, uniform_surcharge, water_table, water_weight
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import LENGTH, LINE_FORCE, LINE_MOMENT, MODULUS_PER_LENGTH, PRESSURE, STEEL_STRESS
from geonb.core.results import Result, output

if TYPE_CHECKING:
    from geonb.topics._sheet_piles.net_pressure import NetPressure


class WallInputs(Inputs):
    retained_height: float = number(
        LENGTH,
        "H",
        "From the retained surface down to the dredge line.",
        at_least=0,
        usual=(0.3, 30),
        slider=(0, 12),
        main=True,
    )
    water_depth: float | None = water_table(
        "Depth of the water table behind the wall; no water if not given."
    )
    surcharge: float = uniform_surcharge("Uniform load on the retained surface.", "q_s")
    layers: tuple[Layer, ...] = soil_layers(
        help="From the retained surface down; the same layers lie in front."
    )
    front_water_depth: float | None = number(
        LENGTH,
        "z_f",
        "Water level in front, measured from the retained surface; the same as behind if not given.",
        default=None,
        at_least=0,
        slider=(0, 15),
    )
    allowable_stress: float | None = number(
        STEEL_STRESS,
        "sigma_all",
        "Allowable bending stress of the piles, for the section modulus.",
        default=None,
        above=0,
        usual=(5e3, 450e3),
        slider=(100e3, 300e3),
    )
    water_unit_weight: float = water_weight()


class WallResult(Result):
    dredge_line_pressure: float = output(PRESSURE, "sigma_2", "Net pressure just above the dredge line")
    zero_pressure_distance: float = output(LENGTH, "L_3", "Zero point, below the dredge line")
    resultant_force: float = output(LINE_FORCE, "P", "Thrust above the zero point")
    resultant_height: float = output(LENGTH, "z_bar", "Height of the thrust above the zero point")
    embedment_depth: float = output(LENGTH, "D", "Theoretical embedment", main=True)
    design_embedment_depth: float = output(LENGTH, "D_d", "Design embedment", main=True)
    total_length: float = output(LENGTH, "L_t", "Length of pile", main=True)
    max_moment: float = output(LINE_MOMENT, "M_max", "Greatest moment", main=True)
    max_moment_depth: float = output(LENGTH, "z_m", "Depth of the greatest moment")
    section_modulus: float | None = output(MODULUS_PER_LENGTH, "S", "Section modulus needed", main=True)

    _net: "NetPressure"
