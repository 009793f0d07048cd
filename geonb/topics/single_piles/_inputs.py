"""The inputs of the capacity calculator.

Soil data stay on show whatever the method, because the drawing compares all the methods that they allow.
"""

from typing import Any

from geonb.core.errors import InputError
from geonb.core.ground import Layer, Stratum, soil_layers, water_table, water_weight
from geonb.core.inputs import Inputs, choice, number, numbers
from geonb.core.kinds import ANGLE, HIGH_PRESSURE, LENGTH, PRESSURE, RATIO
from geonb.topics._piles import friction, rigidity, section
from geonb.topics._piles.adhesion import layer_adhesion

POINT_METHODS = {
    "meyerhof": "Meyerhof",
    "vesic": "Vesić",
    "coyle_castello": "Coyle–Castello",
    "janbu": "Janbu",
    "spt_meyerhof": "SPT, Meyerhof",
    "spt_briaud": "SPT, Briaud",
    "cpt": "CPT",
    "none": "None",
}
SAND_METHODS = {"k_delta": "K tan δ"} | {
    name: POINT_METHODS[name] for name in ("coyle_castello", "spt_meyerhof", "spt_briaud", "cpt")
}
CLAY_METHODS = {
    "alpha": "α, table",
    "sladen": "α, Sladen",
    "api": "α, API",
    "ngi": "α, NGI",
    "lambda": "λ method",
    "beta": "β method",
}
SPT_METHODS = ("spt_meyerhof", "spt_briaud")
_BY_STRESS = {"sand_method": ("k_delta", "coyle_castello")}


class PileLayer(Layer):
    adhesion_factor: float | None = layer_adhesion()
    elastic_modulus: float | None = rigidity.layer_modulus()
    poisson_ratio: float | None = rigidity.layer_poisson_ratio()
    spt_n: float | None = number(
        RATIO,
        "N_60",
        "Blow count of a sand, in place of a log.",
        default=None,
        at_least=0,
        usual=(1, 100),
        slider=(2, 50),
        label="SPT blow count",
    )
    cone_resistance: float | None = number(
        HIGH_PRESSURE, "q_c", "Cone resistance of a sand at the tip.", default=None, above=0, usual=(300, 5e4)
    )
    sleeve_friction: float | None = number(
        PRESSURE, "f_c", "Friction on the cone's sleeve in a sand.", default=None, at_least=0, usual=(2, 600)
    )
    plasticity_index: float | None = number(
        RATIO,
        "PI",
        "Plasticity index of a clay in percent, for the NGI method.",
        default=None,
        at_least=0,
        usual=(5, 120),
    )
    remolded_friction_angle: float | None = number(
        ANGLE,
        "phi_R",
        "Drained friction angle of the remoulded clay, for the β method.",
        default=None,
        above=0,
        below=90,
        usual=(12, 38),
        label="Remoulded friction angle",
    )
    ocr: float = number(
        RATIO,
        "OCR",
        "Overconsolidation ratio, for the β method.",
        default=1.0,
        at_least=1,
        usual=(1, 30),
        label="OCR",
    )


class CapacityInputs(Inputs):
    length: float = section.pile_length()
    diameter: float | None = section.pile_diameter()
    width: float | None = section.pile_width()
    point_method: str = choice(
        POINT_METHODS,
        "How the resistance of the tip is found.",
        default="meyerhof",
        main=True,
        label="Tip method",
    )
    sand_method: str = choice(
        SAND_METHODS,
        "How friction is found in sand layers.",
        default="k_delta",
        main=True,
        label="Shaft in sand",
    )
    clay_method: str = choice(
        CLAY_METHODS,
        "How friction is found in clay layers.",
        default="alpha",
        main=True,
        label="Shaft in clay",
    )
    water_depth: float | None = water_table()
    layers: tuple[PileLayer, ...] = soil_layers(PileLayer)
    safety_factor: float = section.safety_factor()
    pile_type: str = choice(
        {
            "high_displacement": "Driven, high displacement",
            "low_displacement": "Driven, low displacement",
            "bored": "Bored or jetted",
        },
        "How much sand the pile pushes aside.",
        default="high_displacement",
    )
    bearing_factor: float | None = number(
        RATIO,
        "N_star",
        "Your own reading of $N_q_star$, $N_sigma_star$ or $N_c_star$.",
        default=None,
        above=0,
        usual=(5, 1000),
        only_with={"point_method": ("meyerhof", "vesic", "coyle_castello")},
    )
    janbu_angle: float = number(
        ANGLE,
        "eta",
        "Janbu's angle, from 60° in soft soil to 105° in dense sand.",
        default=90.0,
        above=0,
        at_most=180,
        usual=(60, 105),
        only_with={"point_method": "janbu"},
        label="Janbu's angle",
    )
    earth_pressure_coefficient: float | None = number(
        RATIO,
        "K",
        "Your own coefficient, for every sand layer.",
        default=None,
        above=0,
        usual=(0.1, 4),
        only_with=_BY_STRESS,
    )
    interface_friction_ratio: float = friction.interface_friction_ratio(0.8, only_with=_BY_STRESS)
    critical_depth_ratio: float = friction.critical_depth_ratio(only_with={"sand_method": "k_delta"})
    sleeve_factor: float | None = number(
        RATIO,
        "alpha_prime",
        "Pile friction over sleeve friction, from Nottingham and Schmertmann's chart, for the CPT method.",
        default=None,
        above=0,
        usual=(0.3, 2.5),
    )
    sladen_coefficient: float = number(
        RATIO,
        "C",
        "0.4 to 0.5 for bored piles, and 0.5 or more for driven ones.",
        default=0.5,
        above=0,
        usual=(0.4, 0.8),
        only_with={"clay_method": "sladen"},
        label="Sladen's coefficient",
    )
    tip_factor: float = number(
        RATIO,
        "F_tip",
        "NGI's factor for a closed tip in stiff clay.",
        default=1.0,
        above=0,
        usual=(1, 1.25),
        only_with={"clay_method": "ngi"},
    )
    lambda_factor: float | None = number(
        RATIO,
        "lam",
        "Your own reading of $lam$.",
        default=None,
        above=0,
        usual=(0.1, 0.5),
        only_with={"clay_method": "lambda"},
    )
    spt_depths: tuple[float, ...] | None = numbers(
        LENGTH, "z", "Depths of the readings in an SPT log.", default=None, at_least=0, label="SPT depths"
    )
    spt_values: tuple[float, ...] | None = numbers(
        RATIO,
        "N_60",
        "Blow counts at those depths.",
        default=None,
        at_least=0,
        usual=(1, 100),
        label="SPT blow counts",
    )
    spt_zone_below: float = number(
        RATIO,
        "n_b",
        "How far below the tip blow counts are averaged, in diameters.",
        default=4.0,
        at_least=0,
        usual=(1, 6),
        only_with={"point_method": SPT_METHODS},
        label="SPT zone below the tip",
    )
    atmospheric_pressure: float = section.atmospheric_pressure()
    water_unit_weight: float = water_weight()


def needed(stratum: Stratum[Any], key: str, method: str) -> float:
    """A layer's key that a method cannot do without. A friction angle of zero counts as missing."""
    value = getattr(stratum.layer, key)
    if value is None or (key == "friction_angle" and not value):
        raise InputError(f"{key} in layer {stratum.number} is required for {method}")
    return float(value)
