"""Worked examples."""

from geonb.core.teaching import Example

_ULTIMATE, _ELASTIC = "well_ultimate_resistance", "well_elastic"
_RECTANGLE = {
    "grip_length": 12,
    "width": 6,
    "length": 10,
    "water_depth": 0,
    "layers": [{"saturated_unit_weight": 20, "friction_angle": 30}],
}
_CIRCLE = {
    "grip_length": 14,
    "diameter": 8,
    "water_depth": 0,
    "layers": [{"saturated_unit_weight": 19.5, "friction_angle": 36}],
}
_FLOOD_PLAIN = {
    "grip_length": 10,
    "width": 6,
    "water_depth": 4,
    "layers": [
        {"thickness": 4, "unit_weight": 17, "friction_angle": 29},
        {"saturated_unit_weight": 20, "friction_angle": 34},
    ],
}
_LOADED = {
    **_RECTANGLE,
    "vertical_load": 18000,
    "horizontal_load": 2000,
    "moment": 30000,
    "ultimate_bearing_capacity": 900,
}

EXAMPLES = (
    Example("rectangular", "A rectangular well", _ULTIMATE, _LOADED),
    Example("exact", "The same, with nothing rounded", _ULTIMATE, {**_LOADED, "coefficients": "exact"}),
    Example(
        "circular",
        "A circular well",
        _ULTIMATE,
        {**_CIRCLE, "vertical_load": 22000, "horizontal_load": 2500, "moment": 45000},
    ),
    Example(
        "combinations",
        "Five load combinations",
        _ULTIMATE,
        {
            **_CIRCLE,
            "ultimate_bearing_capacity": 1000,
            "loads": [
                {"kind": "dead", "vertical": 24000, "moment": 1500},
                {"kind": "buoyancy", "vertical": 9000},
                {"kind": "live", "vertical": 1800, "horizontal": 350, "height": 19},
                {"kind": "water_current", "horizontal": 600, "height": 8},
                {"kind": "wind", "horizontal": 450, "height": 20},
                {"kind": "seismic", "horizontal": 1400, "height": 13},
            ],
        },
    ),
    Example(
        "layered",
        "A deep well in two sands",
        _ULTIMATE,
        {
            "grip_length": 18,
            "diameter": 6,
            "water_depth": 0,
            "layers": [
                {"thickness": 6, "saturated_unit_weight": 18.5, "friction_angle": 28},
                {"saturated_unit_weight": 20, "friction_angle": 34},
            ],
            "vertical_load": 15000,
            "horizontal_load": 1800,
            "moment": 25000,
        },
    ),
    Example(
        "viaduct",
        "A viaduct pier on the flood plain",
        _ULTIMATE,
        {**_FLOOD_PLAIN, "vertical_load": 13500, "horizontal_load": 1000, "moment": 15500},
    ),
    Example(
        "circular",
        "A circular well in service",
        _ELASTIC,
        {
            **_CIRCLE,
            "vertical_load": 17000,
            "horizontal_load": 1800,
            "moment": 32000,
            "allowable_pressure": 450,
        },
    ),
    Example(
        "light",
        "A light well under a large moment",
        _ELASTIC,
        {
            **_RECTANGLE,
            "vertical_load": 9000,
            "horizontal_load": 2600,
            "moment": 60000,
            "subgrade_ratio": 0.8,
        },
    ),
    Example(
        "viaduct",
        "A viaduct pier on the flood plain",
        _ELASTIC,
        {
            **_FLOOD_PLAIN,
            "vertical_load": 12000,
            "horizontal_load": 700,
            "moment": 11000,
            "allowable_pressure": 450,
        },
    ),
)
