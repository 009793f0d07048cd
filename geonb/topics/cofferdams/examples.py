"""Worked examples. The data of the diaphragm cell follow F. Hossain's course notes."""

from geonb.core.teaching import Example

_DAM = "cellular_cofferdam"
_FILL = {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 32}
_DIAPHRAGM = {
    "height": "52 ft",
    "water_height": "50 ft",
    "overburden_depth": "18 ft",
    "unit_weight": "110 pcf",
    "submerged_unit_weight": "65 pcf",
    "friction_angle": 30,
    "water_unit_weight": "62.4 pcf",
    "wall_friction_coefficient": 0.5,
}

EXAMPLES = (
    Example(
        "river",
        "Circular cells in a river",
        _DAM,
        {
            "height": 15,
            "water_height": 13,
            "width": 14.5,
            **_FILL,
            "overburden_depth": 4,
            "radius": 8.5,
            "interlock_strength": 2800,
        },
    ),
    Example(
        "drained",
        "Fully drained fill",
        _DAM,
        {"height": 12, **_FILL, "saturation_depth": 12, "interlock_pressure": "full_depth"},
    ),
    Example(
        "diaphragm",
        "A diaphragm cell, in US units",
        _DAM,
        {**_DIAPHRAGM, "width": "50 ft", "interlock_strength": "190 kip/ft"},
    ),
    Example(
        "berm",
        "A berm, and water inside",
        _DAM,
        {
            "height": 15,
            "water_height": 14,
            "width": 15,
            **_FILL,
            "inner_water_height": 2,
            "overburden_depth": 4,
            "berm_height": 3.5,
            "soil_friction_angle": 28,
            "soil_submerged_unit_weight": 9,
            "base_friction_coefficient": 0.5,
        },
    ),
)
