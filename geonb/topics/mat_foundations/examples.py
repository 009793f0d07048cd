"""Worked examples. Those on stiff clay and sand, and the first two settlements, follow F. Hossain."""

from geonb.core.teaching import Example

_BEARING, _STRESS, _SETTLEMENT = "mat_bearing_capacity", "mat_stress_increase", "mat_settlement"
_FOOTING = "footing_size_from_spt"

EXAMPLES = (
    Example(
        "soft-clay",
        "A basement in soft clay",
        _BEARING,
        {
            "width": 18,
            "length": 30,
            "foundation_depth": 3,
            "load": 75000,
            "water_depth": 1.5,
            "layers": [
                {"thickness": 2, "unit_weight": 17, "saturated_unit_weight": 18.5, "cohesion": 25},
                {"saturated_unit_weight": 17.5, "cohesion": 25},
            ],
        },
    ),
    Example(
        "stiff-clay",
        "A mat on stiff clay",
        _BEARING,
        {
            "width": 20,
            "length": 30,
            "foundation_depth": 1.5,
            "load": 110000,
            "layers": [{"unit_weight": 18, "cohesion": 140}],
        },
    ),
    Example(
        "sand",
        "A mat on sand",
        _BEARING,
        {
            "width": 8,
            "length": 24,
            "foundation_depth": 4,
            "load": 90000,
            "allowable_settlement": "50 mm",
            "layers": [{"unit_weight": 20, "spt_n": 20}],
        },
    ),
    Example(
        "log",
        "Sand, from a borehole log",
        _BEARING,
        {
            "width": 5,
            "length": 6.5,
            "foundation_depth": 1.5,
            "allowable_settlement": "50 mm",
            "spt_n": [8, 12, 10, 8, 14, 12, 14],
            "layers": [{"unit_weight": 16}],
        },
    ),
    Example(
        "pit",
        "A small, deep base in sand",
        _BEARING,
        {
            "width": 4,
            "length": 6,
            "foundation_depth": 5,
            "load": 7000,
            "width_correction": True,
            "layers": [{"unit_weight": 18, "spt_n": 14}],
        },
    ),
    Example(
        "us",
        "Sand, in US units",
        _BEARING,
        {
            "width": "30 ft",
            "length": "45 ft",
            "foundation_depth": "6.5 ft",
            "allowable_settlement": "2 in",
            "formula_units": "us",
            "layers": [{"unit_weight": "110 pcf", "spt_n": 10}],
        },
    ),
    Example(
        "centre",
        "Below the centre",
        _STRESS,
        {"width": 30, "length": 40, "pressure": 135, "depths": [15, 18, 21]},
    ),
    Example(
        "corner",
        "Below a corner",
        _STRESS,
        {"width": 10, "length": 12, "pressure": 250, "location": "corner", "depths": [4, 6.5, 9]},
    ),
    Example(
        "outside",
        "Below a neighbour",
        _STRESS,
        {"width": 10, "length": 20, "pressure": 100, "x": 8, "y": 3, "depths": [4, 10]},
    ),
    Example(
        "deep-clay",
        "A deep layer of clay",
        _SETTLEMENT,
        {
            "width": 30,
            "length": 40,
            "foundation_depth": 2,
            "load": 200000,
            "water_depth": 3.67,
            "layers": [
                {"thickness": 17, "unit_weight": 15.72, "saturated_unit_weight": 19.1},
                {
                    "thickness": 6,
                    "saturated_unit_weight": 18.55,
                    "compression_index": 0.28,
                    "void_ratio": 0.9,
                },
            ],
        },
    ),
    Example(
        "corner",
        "The corner of a small mat",
        _SETTLEMENT,
        {
            "width": 10,
            "length": 12,
            "foundation_depth": 2,
            "load": 30000,
            "location": "corner",
            "water_depth": 4,
            "layers": [
                {"thickness": 6, "unit_weight": 16, "saturated_unit_weight": 19},
                {"thickness": 5, "saturated_unit_weight": 18, "compression_index": 0.35, "void_ratio": 0.85},
            ],
        },
    ),
    Example(
        "creep",
        "Two overconsolidated clays, with creep",
        _SETTLEMENT,
        {
            "width": 15,
            "length": 25,
            "foundation_depth": 2.5,
            "load": 60000,
            "water_depth": 3,
            "primary_time": "2 year",
            "total_time": "30 year",
            "layers": [
                {"thickness": 5, "unit_weight": 17, "saturated_unit_weight": 19.5},
                {
                    "thickness": 4,
                    "saturated_unit_weight": 18,
                    "liquid_limit": 45,
                    "void_ratio": 0.95,
                    "swell_index": 0.05,
                    "preconsolidation_pressure": 120,
                    "secondary_compression_index": 0.012,
                },
                {
                    "thickness": 3,
                    "saturated_unit_weight": 19,
                    "compression_index": 0.2,
                    "void_ratio": 0.7,
                    "ocr": 2.5,
                },
            ],
        },
    ),
    Example(
        "thick-clay",
        "A thick clay, in slices",
        _SETTLEMENT,
        {
            "width": 12,
            "length": 18,
            "foundation_depth": 2,
            "load": 16000,
            "water_depth": 1,
            "sublayers": 6,
            "layers": [{"thickness": 20, "unit_weight": 18, "compression_index": 0.2, "void_ratio": 0.8}],
        },
    ),
    Example(
        "grid", "Columns on a 5 m grid", _FOOTING, {"load": 1600, "spt_n": [6, 8, 7, 9], "tributary_area": 25}
    ),
    Example("us", "One column, in US units", _FOOTING, {"load": "180 kip", "spt_n": [4, 8]}),
)
