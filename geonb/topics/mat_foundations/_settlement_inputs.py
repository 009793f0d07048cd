"""The inputs of the settlement calculator."""

from geonb.core.ground import Layer, soil_layers, water_table, water_weight
from geonb.core.inputs import GIVEN, Inputs, choice, count, number
from geonb.core.kinds import ANGLE, PERCENT, PRESSURE, RATIO, YEARS
from geonb.topics.mat_foundations import _mat
from geonb.topics.mat_foundations._influence import Place

YEAR = 365.25 * 86400


class CompressibleLayer(Layer):
    # Strength plays no part in settlement, so it is kept off the main sliders.
    friction_angle: float = number(
        ANGLE, "phi", "Friction angle; only drawn.", default=0.0, at_least=0, below=90, slider=(0, 45)
    )
    cohesion: float | None = number(
        PRESSURE, "c", "Cohesion; only drawn.", default=None, at_least=0, slider=(0, 150)
    )
    void_ratio: float | None = number(
        RATIO,
        "e_0",
        "Void ratio before loading.",
        default=None,
        above=0,
        usual=(0.2, 4),
        slider=(0.5, 1.5),
        main=True,
    )
    compression_index: float | None = number(
        RATIO,
        "C_c",
        "Compression index; a layer without one, or a liquid limit, does not compress.",
        default=None,
        above=0,
        usual=(0.02, 3),
        slider=(0.05, 0.6),
        main=True,
    )
    liquid_limit: float | None = number(
        PERCENT,
        "LL",
        "Liquid limit, from which to estimate the compression index.",
        default=None,
        above=10,
        usual=(20, 150),
        slider=(25, 90),
    )
    swell_index: float | None = number(
        RATIO,
        "C_s",
        "Swell index; a fifth of the compression index if not given.",
        default=None,
        at_least=0,
        usual=(0.002, 0.5),
        slider=(0.01, 0.12),
    )
    preconsolidation_pressure: float | None = number(
        PRESSURE,
        "sigma_c_prime",
        "Greatest effective stress that the clay has carried.",
        default=None,
        above=0,
        usual=(10, 5000),
        slider=(50, 400),
    )
    ocr: float | None = number(
        RATIO,
        "OCR",
        "Overconsolidation ratio, in place of the preconsolidation pressure; 1 if neither is given.",
        default=None,
        above=0,
        usual=(1, 30),
        slider=(1, 5),
        label="OCR",
    )
    secondary_compression_index: float = number(
        RATIO,
        "C_alpha",
        "Fall in void ratio by creep for each tenfold increase in time.",
        default=0.0,
        at_least=0,
        usual=(0.0005, 0.15),
        slider=(0, 0.04),
        only_with={"total_time": GIVEN},
    )


class _Site(Inputs):
    foundation_depth: float = _mat.base_depth(10)
    load: float | None = _mat.building_load("Dead plus live load; or give the net pressure.")
    layers: tuple[CompressibleLayer, ...] = soil_layers(
        CompressibleLayer,
        "The soil layers, from the top down. A clay compresses only over its stated thickness.",
    )
    water_depth: float | None = water_table()
    net_pressure: float | None = number(
        PRESSURE,
        "q_net",
        "Net pressure, in place of the load.",
        default=None,
        usual=(-200, 2000),
        slider=(10, 300),
    )
    pressure_basis: str = choice(
        {"net": "Net: less the ground dug out", "gross": "Gross: the whole load"},
        "Which pressure loads the clay.",
        default="net",
        only_with={"load": GIVEN},
    )


class SettlementInputs(_mat.Plan, _Site, Place):
    averaging: str = choice(
        {"simpson": "Top, middle and bottom (Simpson)", "midpoint": "Middle only"},
        "How the added stress is averaged over a slice.",
        default="simpson",
    )
    sublayers: int = count(
        "n_s", "Number of equal slices in each clay layer.", default=1, at_least=1, at_most=50, slider=(1, 10)
    )
    primary_time: float | None = number(
        YEARS,
        "t_1",
        "Time from loading to the end of primary consolidation.",
        default=None,
        above=0,
        usual=(0.01 * YEAR, 100 * YEAR),
        slider=(0.5 * YEAR, 10 * YEAR),
    )
    total_time: float | None = number(
        YEARS,
        "t_2",
        "Time from loading at which the settlement is wanted.",
        default=None,
        above=0,
        usual=(0.01 * YEAR, 500 * YEAR),
        slider=(10 * YEAR, 100 * YEAR),
    )
    water_unit_weight: float = water_weight()
