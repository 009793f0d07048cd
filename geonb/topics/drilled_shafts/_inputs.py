"""The inputs and results that the capacity and design calculators share."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from geonb.core.ground import Ground, Layer, soil_layers, water_table, water_weight
from geonb.core.inputs import GIVEN, Inputs, choice, flag, number
from geonb.core.kinds import FORCE, HIGH_PRESSURE, LENGTH, PERCENT, PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.results import Result, output, outputs
from geonb.topics._piles import friction, rigidity, section

_THEORY = {"method": ("chen_kulhawy", "berezantzev")}
_EMPIRICAL = {"method": "reese_oneill"}
_AT_SETTLEMENT = {**_EMPIRICAL, "settlement": GIVEN}


def shaft_length(help: str, slider: tuple[float, float]) -> Any:
    return number(LENGTH, "L", help, at_least=0.01, usual=(1, 80), slider=slider, main=True)


def shaft_diameter(help: str = "Diameter of the shaft.", main: bool = True, **more: Any) -> Any:
    return number(LENGTH, "D_s", help, at_least=0.01, usual=(0.4, 4), slider=(0.6, 1.5), main=main, **more)


class ShaftLayer(Layer):
    elastic_modulus: float | None = rigidity.layer_modulus(main=True, only_with=_THEORY)
    poisson_ratio: float | None = rigidity.layer_poisson_ratio(only_with={"method": "chen_kulhawy"})
    adhesion_factor: float | None = number(
        RATIO,
        "alpha",
        "Your own adhesion factor for a clay.",
        default=None,
        at_least=0,
        at_most=1,
        slider=(0.2, 1),
        only_with=_THEORY,
    )
    spt_n: float | None = number(
        RATIO,
        "N_60",
        "SPT blow count of a sand below the base.",
        default=None,
        at_least=0,
        usual=(1, 100),
        slider=(5, 60),
        label="SPT blow count",
        main=True,
        only_with=_EMPIRICAL,
    )
    gravel_percent: float = number(
        PERCENT,
        "G",
        "Share of gravel in a sand.",
        default=0.0,
        at_least=0,
        at_most=100,
        slider=(0, 80),
        label="Gravel",
        only_with=_EMPIRICAL,
    )


class Length(Inputs):
    length: float = shaft_length("Depth of the base.", (6, 25))


class Sizes(Length):
    diameter: float = shaft_diameter()
    bell_diameter: float | None = number(
        LENGTH,
        "D_b",
        "Diameter of the base; a straight shaft if not given.",
        default=None,
        at_least=0.01,
        usual=(0.4, 9),
        slider=(1, 3),
        main=True,
    )


class Site(Inputs):
    """All but the shaft's sizes."""

    method: str = choice(
        {
            "chen_kulhawy": "Chen and Kulhawy",
            "berezantzev": "Berezantzev",
            "reese_oneill": "Reese and O'Neill",
        },
        "The first two differ only for a base in sand.",
        default="chen_kulhawy",
        main=True,
    )
    settlement: float | None = number(
        SMALL_LENGTH,
        "s",
        "Settlement at which the load is wanted.",
        default=None,
        at_least=0,
        usual=(0.001, 0.15),
        slider=(0.001, 0.06),
        main=True,
        only_with=_EMPIRICAL,
    )
    layers: tuple[ShaftLayer, ...] = soil_layers(ShaftLayer)
    bell_height: float = number(
        LENGTH,
        "h_b",
        "Height of the bell, over which no friction is counted.",
        default=0.0,
        at_least=0,
        slider=(0, 3),
    )
    water_depth: float | None = water_table()
    safety_factor: float = section.safety_factor()
    include_side: bool = flag("Whether the side resistance is counted.", default=True)
    interface_friction_ratio: float = friction.interface_friction_ratio(1.0, only_with=_THEORY)
    critical_depth_ratio: float = friction.critical_depth_ratio(only_with=_THEORY)
    adhesion_method: str = choice(
        {"constant": "0.4 throughout", "kulhawy_jackson": "Kulhawy and Jackson"},
        "The adhesion factor of a clay that has none of its own.",
        default="constant",
        only_with=_THEORY,
    )
    bearing_factor: float | None = number(
        RATIO,
        "N_c_star",
        "Your own bearing factor for a base in clay.",
        default=None,
        above=0,
        usual=(5, 10),
        only_with=_THEORY,
    )
    overburden_factor: float | None = number(
        RATIO,
        "omega",
        "Your own reading of Berezantzev's chart.",
        default=None,
        above=0,
        at_most=1,
        usual=(0.4, 0.9),
        only_with={"method": "berezantzev"},
    )
    top_exclusion: float = number(
        LENGTH,
        "z_t",
        "Depth above which clay gives no friction.",
        default=1.5,
        at_least=0,
        slider=(0, 4),
        only_with=_EMPIRICAL,
    )
    slice_thickness: float | None = number(
        LENGTH,
        "Delta_z_max",
        "Greatest slice of sand, to sum friction as by hand; an exact integral if not given.",
        default=None,
        above=0,
        slider=(1, 10),
        only_with=_EMPIRICAL,
    )
    side_mobilization: float | None = number(
        RATIO,
        "m_s",
        "Your own chart reading: the share of the side resistance at that settlement.",
        default=None,
        at_least=0,
        at_most=1.2,
        slider=(0.3, 1),
        label="Side mobilisation",
        only_with=_AT_SETTLEMENT,
    )
    base_mobilization: float | None = number(
        RATIO,
        "m_b",
        "Your own chart reading: the share of the base resistance at that settlement.",
        default=None,
        at_least=0,
        at_most=2,
        slider=(0.1, 1),
        label="Base mobilisation",
        only_with=_AT_SETTLEMENT,
    )
    atmospheric_pressure: float = section.atmospheric_pressure()
    water_unit_weight: float = water_weight()


class Side(NamedTuple):
    """The (unit friction, depth) outline down the shaft, and the layers that resist, by kind of soil."""

    outline: Sequence[tuple[float, float]]
    layers: dict[str, list[int]]


class Capacity(Result):
    tip_stress: float = output(PRESSURE, "q_prime", "Effective stress at the base")
    bearing_factor: float | None = output(RATIO, "N", "Bearing factor")
    overburden_factor: float | None = output(RATIO, "omega", "Overburden factor")
    depth_factor: float | None = output(RATIO, "F_qd", "Depth factor")
    rigidity_index: float | None = output(RATIO, "I_rr", "Reduced rigidity index")
    critical_rigidity_index: float | None = output(RATIO, "I_cr", "Critical rigidity index")
    compressibility_factor: float | None = output(RATIO, "F_qc", "Compressibility factor")
    size_factor: float | None = output(RATIO, "F_r", "Reduction for a large base")
    unit_point_resistance: float = output(HIGH_PRESSURE, "q_p", "Net pressure under the base")
    point_resistance: float = output(FORCE, "Q_p", "Base resistance", main=True)
    layer_shaft_resistance: tuple[float, ...] = outputs(FORCE, "Q_s", "Side resistance in each layer")
    shaft_resistance: float = output(FORCE, "Q_s", "Side resistance", main=True)
    ultimate_load: float = output(FORCE, "Q_u", "Ultimate load", main=True)
    allowable_load: float = output(FORCE, "Q_all", "Allowable load", main=True)
    side_load: float | None = output(FORCE, "Q_ms", "Load on the side at the settlement")
    base_load: float | None = output(FORCE, "Q_mb", "Load on the base at the settlement")
    load_at_settlement: float | None = output(FORCE, "Q_m", "Load at the settlement", main=True)

    _ground: Ground[ShaftLayer]
    _side: Side
