"""Worked examples. The data of the sand, clay and pumped walls follow F. Hossain's course notes."""

from geonb.core.teaching import Example

_WALL, _ROWE, _ANCHOR = "anchored_sheet_pile", "rowe_moment_reduction", "anchor_capacity"
_STEEL = {"allowable_stress": "170 MPa"}
_SAND_WALL = {
    "retained_height": 6,
    "water_depth": 2,
    "anchor_depth": 1,
    "layers": [{"unit_weight": 16, "saturated_unit_weight": 19, "friction_angle": 31}],
    **_STEEL,
}
_QUAY = {"max_moment": 330, "retained_height": 9, "design_embedment_depth": 5, **_STEEL}
# These points only show how a curve is used. They are not Rowe's data.
_INVENTED = {"curve_log_flexibility": [-3.5, -3.0, -2.5, -2.0], "curve_moment_ratio": [1.0, 0.75, 0.5, 0.35]}

EXAMPLES = (
    Example("sand", "Sand, free earth support", _WALL, _SAND_WALL),
    Example("fixed", "Sand, fixed earth support", _WALL, {**_SAND_WALL, "method": "fixed_earth"}),
    Example(
        "clay",
        "Sand backfill, driven into clay",
        _WALL,
        {
            "retained_height": 9,
            "water_depth": 3,
            "anchor_depth": 1.5,
            "layers": [
                {"thickness": 9, "unit_weight": 17, "saturated_unit_weight": 20, "friction_angle": 35},
                {"saturated_unit_weight": 20, "cohesion": 41},
            ],
            **_STEEL,
        },
    ),
    Example(
        "all-clay",
        "Wholly in clay",
        _WALL,
        {
            "retained_height": 7,
            "anchor_depth": 1.5,
            "layers": [{"unit_weight": 19, "unconfined_strength": 76}],
        },
    ),
    Example(
        "pumped",
        "A pit pumped dry",
        _WALL,
        {
            "retained_height": 6,
            "water_depth": 3,
            "front_water_depth": 6,
            "anchor_depth": 1,
            "layers": [{"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 30}],
            **_STEEL,
        },
    ),
    Example(
        "low-anchor",
        "Layers, and a low anchor",
        _WALL,
        {
            "retained_height": 7,
            "anchor_depth": 4,
            "surcharge": 20,
            "anchor_spacing": 2.5,
            "layers": [
                {"thickness": 7.4, "unit_weight": 18, "friction_angle": 30},
                {"unit_weight": 19, "friction_angle": 36},
            ],
            **_STEEL,
        },
    ),
    Example("no-curve", "A quay, before any reduction", _ROWE, _QUAY),
    Example("invented-curve", "The quay, with an invented curve", _ROWE, {**_QUAY, **_INVENTED}),
    Example(
        "clay",
        "In clay: what selects the curve",
        _ROWE,
        {
            "max_moment": 175,
            "retained_height": 9,
            "design_embedment_depth": 2,
            "cohesion": 41,
            "overburden_pressure": 112.14,
            **_STEEL,
        },
    ),
    Example(
        "own-sections",
        "Your own sections, with an invented curve",
        _ROWE,
        {
            **_QUAY,
            **_INVENTED,
            "sections": [
                {"name": "Light", "section_modulus": "1100 cm^3/m", "moment_of_inertia": "15000 cm^4/m"},
                {"name": "Medium", "section_modulus": "1500 cm^3/m", "moment_of_inertia": "22000 cm^4/m"},
                {"name": "Heavy", "section_modulus": "2200 cm^3/m", "moment_of_inertia": "42000 cm^4/m"},
            ],
        },
    ),
    Example(
        "plate-sand",
        "A plate in sand",
        _ANCHOR,
        {
            "depth": 1.4,
            "width": 0.8,
            "height": 0.8,
            "anchor_force": 46.6,
            "layers": [{"unit_weight": 16, "saturated_unit_weight": 19, "friction_angle": 31}],
        },
    ),
    Example(
        "plate-clay",
        "A plate in clay",
        _ANCHOR,
        {
            "depth": 2,
            "width": 0.8,
            "height": 0.5,
            "breakout_factor": 6.5,
            "anchor_force": 30,
            "layers": [{"unit_weight": 18, "cohesion": 45}],
        },
    ),
    Example(
        "tieback-sand",
        "A tieback in sand, under water",
        _ANCHOR,
        {
            "anchor_type": "tieback",
            "depth": 5,
            "diameter": 0.3,
            "length": 10,
            "water_depth": 2,
            "anchor_force": 46.6,
            "layers": [{"unit_weight": 16, "saturated_unit_weight": 19, "friction_angle": 31}],
        },
    ),
    Example(
        "tieback-clay",
        "A tieback in clay, under fill",
        _ANCHOR,
        {
            "anchor_type": "tieback",
            "depth": 4,
            "diameter": 0.3,
            "length": 8,
            "safety_factor": 1.5,
            "anchor_force": 75,
            "layers": [
                {"thickness": 2, "unit_weight": 17, "friction_angle": 30},
                {"unit_weight": 19, "cohesion": 60},
            ],
        },
    ),
)
