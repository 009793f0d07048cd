"""Worked examples. The data of the sand, clay and free walls follow F. Hossain's course notes."""

from geonb.core.teaching import Example

_WALL = "cantilever_sheet_pile"
_STEEL = {"allowable_stress": "170 MPa"}
_DRY_SAND = {"retained_height": 5, "layers": [{"unit_weight": 16, "friction_angle": 30}], **_STEEL}
_FREE = {"retained_height": 0, "line_load": 10, "line_load_height": 5, **_STEEL}

EXAMPLES = (
    Example(
        "sand",
        "Sand with a water table",
        _WALL,
        {
            "retained_height": 5,
            "water_depth": 2,
            "layers": [{"unit_weight": 16, "saturated_unit_weight": 18, "friction_angle": 30}],
            **_STEEL,
        },
    ),
    Example("dry", "Dry sand", _WALL, _DRY_SAND),
    Example("simplified", "Dry sand, simplified method", _WALL, {**_DRY_SAND, "method": "simplified"}),
    Example(
        "clay",
        "Sand backfill, driven into clay",
        _WALL,
        {
            "retained_height": 5.5,
            "water_depth": 2,
            "layers": [
                {"thickness": 5.5, "unit_weight": 16.5, "saturated_unit_weight": 19, "friction_angle": 35},
                {"saturated_unit_weight": 19, "cohesion": 50},
            ],
            **_STEEL,
        },
    ),
    Example(
        "all-clay",
        "Wholly in clay",
        _WALL,
        {"retained_height": 5, "layers": [{"unit_weight": 19, "unconfined_strength": 60}]},
    ),
    Example("free-sand", "Free cantilever in sand", _WALL, {**_FREE, "layers": _DRY_SAND["layers"]}),
    Example(
        "free-clay",
        "Free cantilever in clay",
        _WALL,
        {**_FREE, "layers": [{"unit_weight": 18, "cohesion": 50}]},
    ),
    Example(
        "layered",
        "A boundary below the dredge line",
        _WALL,
        {
            "retained_height": 4,
            "water_depth": 1.5,
            "surcharge": 10,
            "layers": [
                {"thickness": 5.5, "unit_weight": 17, "saturated_unit_weight": 19, "friction_angle": 30},
                {"saturated_unit_weight": 20, "friction_angle": 37},
            ],
            **_STEEL,
        },
    ),
    Example(
        "tide",
        "Unequal water levels",
        _WALL,
        {
            "retained_height": 4,
            "water_depth": 1.5,
            "front_water_depth": 2.5,
            "layers": [{"unit_weight": 17, "saturated_unit_weight": 20, "friction_angle": 34}],
            **_STEEL,
        },
    ),
)
