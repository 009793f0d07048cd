"""Worked examples. The first four walls follow K. Deb's lecture on earth pressure."""

from geonb.core.teaching import Example

_PRESSURE, _COEFFICIENTS = "lateral_earth_pressure", "earth_pressure_coefficients"
_DRY = {
    "wall_height": 10,
    "water_unit_weight": 10,
    "layers": [{"friction_angle": 32, "specific_gravity": 2.65, "void_ratio": 0.7}],
}
_COHESIVE = {"wall_height": 6, "layers": [{"unit_weight": 18, "friction_angle": 20, "cohesion": 12}]}

EXAMPLES = (
    Example(
        "layered",
        "Two sands, water and a surcharge",
        _PRESSURE,
        {
            "wall_height": 6,
            "water_depth": 4,
            "surcharge": 15,
            "layers": [
                {"thickness": 2.5, "unit_weight": 17, "friction_angle": 28},
                {"unit_weight": 19, "saturated_unit_weight": 20, "friction_angle": 36},
            ],
        },
    ),
    Example("dry", "Dry sand", _PRESSURE, _DRY),
    Example("water", "Sand with a water table", _PRESSURE, {**_DRY, "water_depth": 3}),
    Example(
        "surcharge", "Sand, water and a surcharge", _PRESSURE, {**_DRY, "water_depth": 3, "surcharge": 50}
    ),
    Example(
        "crust",
        "A cohesive crust over sand",
        _PRESSURE,
        {
            "wall_height": 10,
            "layers": [
                {"thickness": 2, "unit_weight": 17, "friction_angle": 20, "cohesion": 20},
                {"unit_weight": 18, "friction_angle": 30},
            ],
        },
    ),
    Example(
        "cohesive",
        "A cohesive backfill that cracks",
        _PRESSURE,
        _COHESIVE,
    ),
    Example(
        "uncracked", "The same backfill before it cracks", _PRESSURE, {**_COHESIVE, "tension_crack": False}
    ),
    Example(
        "clay",
        "Undrained clay, from an unconfined test",
        _PRESSURE,
        {"wall_height": 7, "layers": [{"unit_weight": 18, "unconfined_strength": 40}]},
    ),
    Example(
        "basement",
        "A basement wall at rest",
        _PRESSURE,
        {
            "wall_height": 5,
            "state": "at_rest",
            "surcharge": 10,
            "water_depth": 3,
            "layers": [
                {"thickness": 2, "unit_weight": 17, "friction_angle": 32},
                {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 26, "ocr": 2},
            ],
        },
    ),
    Example(
        "passive",
        "A block pushed into the ground",
        _PRESSURE,
        {
            "wall_height": 3,
            "state": "passive",
            "layers": [{"unit_weight": 18, "friction_angle": 22, "cohesion": 12}],
        },
    ),
    Example(
        "rough",
        "A rough wall, by Coulomb",
        _PRESSURE,
        {
            "wall_height": 6,
            "method": "coulomb",
            "wall_friction_angle": 20,
            "layers": [{"unit_weight": 18, "friction_angle": 32}],
        },
    ),
    Example(
        "battered",
        "A rough, battered wall under a slope",
        _COEFFICIENTS,
        {
            "method": "coulomb",
            "friction_angle": 34,
            "wall_friction_angle": 11,
            "backfill_slope": 10,
            "wall_batter": 8,
        },
    ),
    Example("level", "Rankine, level ground", _COEFFICIENTS, {"friction_angle": 30}),
    Example("slope", "Rankine, sloping ground", _COEFFICIENTS, {"friction_angle": 32, "backfill_slope": 15}),
    Example(
        "rough",
        "Coulomb, a rough vertical wall",
        _COEFFICIENTS,
        {"method": "coulomb", "friction_angle": 30, "wall_friction_angle": 20},
    ),
)
