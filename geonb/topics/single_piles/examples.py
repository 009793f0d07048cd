"""Worked examples. The data of several follow F. Hossain's course notes, which are after Das."""

from geonb.core.teaching import Example

_CAPACITY, _DRAG = "pile_capacity", "negative_skin_friction"
_SETTLING = {
    "length": 21,
    "diameter": 0.356,
    "working_load": 502,
    "shaft_load": 350,
    "pile_modulus": "21 GPa",
    "distribution_factor": 0.62,
}

EXAMPLES = (
    Example(
        "mixed",
        "Through clay into sand",
        _CAPACITY,
        {
            "length": 14,
            "diameter": 0.45,
            "water_depth": 2,
            "layers": [
                {
                    "thickness": 5,
                    "unit_weight": 18,
                    "cohesion": 35,
                    "plasticity_index": 25,
                    "remolded_friction_angle": 26,
                },
                {"saturated_unit_weight": 20, "friction_angle": 34, "elastic_modulus": "35 MPa", "spt_n": 20},
            ],
        },
    ),
    Example(
        "sand",
        "Uniform sand",
        _CAPACITY,
        {
            "length": 20,
            "width": 0.407,
            "earth_pressure_coefficient": 1.3,
            "layers": [{"unit_weight": 18, "friction_angle": 35, "elastic_modulus": "25 MPa"}],
        },
    ),
    Example(
        "clay",
        "Three clays",
        _CAPACITY,
        {
            "length": 20,
            "diameter": 0.457,
            "safety_factor": 4,
            "water_depth": 3,
            "layers": [
                {
                    "thickness": 3,
                    "unit_weight": 16,
                    "cohesion": 25,
                    "remolded_friction_angle": 30,
                    "plasticity_index": 25,
                },
                {
                    "thickness": 7,
                    "saturated_unit_weight": 17,
                    "cohesion": 40,
                    "remolded_friction_angle": 30,
                    "plasticity_index": 25,
                },
                {
                    "saturated_unit_weight": 18,
                    "cohesion": 90,
                    "remolded_friction_angle": 30,
                    "ocr": 2,
                    "plasticity_index": 25,
                },
            ],
        },
    ),
    Example(
        "spt",
        "An SPT log",
        _CAPACITY,
        {
            "length": 12,
            "width": 0.305,
            "point_method": "spt_meyerhof",
            "sand_method": "spt_meyerhof",
            "spt_zone_below": 5,
            "spt_depths": [1.5 * n for n in range(1, 15)],
            "spt_values": [8, 10, 9, 12, 14, 18, 11, 17, 20, 28, 29, 32, 30, 27],
            "layers": [{"unit_weight": 18}],
        },
    ),
    Example(
        "cpt",
        "A cone sounding",
        _CAPACITY,
        {
            "length": 18,
            "width": 0.305,
            "point_method": "cpt",
            "sand_method": "cpt",
            "sleeve_factor": 0.44,
            "layers": [
                {"thickness": 5, "unit_weight": 18, "cone_resistance": 3040, "sleeve_friction": 73},
                {"thickness": 10, "unit_weight": 18, "cone_resistance": 4560, "sleeve_friction": 102},
                {"unit_weight": 18, "cone_resistance": 9500, "sleeve_friction": 226},
            ],
        },
    ),
    Example(
        "two-sands",
        "Loose sand over dense, by Vesić",
        _CAPACITY,
        {
            "length": 13,
            "diameter": 0.4,
            "water_depth": 3,
            "point_method": "vesic",
            "layers": [
                {"thickness": 7, "unit_weight": 17, "saturated_unit_weight": 19, "friction_angle": 26},
                {"saturated_unit_weight": 20.5, "friction_angle": 38, "elastic_modulus": "60 MPa"},
            ],
        },
    ),
    Example(
        "concrete",
        "A concrete pile",
        "pile_load_test",
        {
            "length": 20,
            "width": 0.35,
            "pile_modulus": "30 GPa",
            "loads": [200 * n for n in range(9)],
            "settlements": [f"{s} mm" for s in (0, 1.2, 2.6, 4.3, 6.4, 9.2, 13.1, 19.5, 32)],
        },
    ),
    Example(
        "pipe",
        "A steel pipe, in US units",
        "pile_load_test",
        {
            "length": "70 ft",
            "diameter": "16 in",
            "area": "24.3 in^2",
            "pile_modulus": "29000 ksi",
            "loads": [f"{50 * n} kip" for n in range(1, 9)],
            "settlements": [f"{s} in" for s in (0.05, 0.11, 0.19, 0.29, 0.42, 0.6, 0.88, 1.45)],
        },
    ),
    Example(
        "elastic",
        "By elastic theory",
        "pile_settlement",
        {**_SETTLING, "soil_modulus": "25 MPa", "poisson_ratio": 0.35},
    ),
    Example(
        "vesic",
        "By Vesić's coefficient",
        "pile_settlement",
        {
            **_SETTLING,
            "point_method": "vesic",
            "shaft_method": "vesic",
            "point_coefficient": 0.03,
            "unit_point_resistance": 5000,
        },
    ),
    Example(
        "both",
        "Vesić at the tip, elastic on the shaft",
        "pile_settlement",
        {
            **_SETTLING,
            "point_method": "vesic",
            "point_coefficient": 0.03,
            "unit_point_resistance": 5000,
            "soil_modulus": "25 MPa",
            "poisson_ratio": 0.35,
        },
    ),
    Example(
        "granular-fill",
        "Sand fill on clay",
        _DRAG,
        {
            "fill_type": "granular",
            "length": 20,
            "diameter": 0.305,
            "water_depth": 2,
            "layers": [
                {"thickness": 2, "unit_weight": 16.5},
                {"saturated_unit_weight": 17.2, "friction_angle": 34},
            ],
        },
    ),
    Example(
        "clay-fill",
        "Clay fill on sand",
        _DRAG,
        {
            "fill_type": "clay",
            "length": 10,
            "diameter": 0.305,
            "layers": [
                {"thickness": 2, "unit_weight": 16, "friction_angle": 32},
                {"unit_weight": 18, "friction_angle": 35},
            ],
        },
    ),
    Example(
        "layered",
        "Sand fill on two clays",
        _DRAG,
        {
            "fill_type": "granular",
            "length": 22,
            "width": 0.4,
            "water_depth": 5,
            "layers": [
                {"thickness": 3, "unit_weight": 19},
                {"thickness": 8, "unit_weight": 16, "saturated_unit_weight": 17, "friction_angle": 22},
                {"saturated_unit_weight": 19, "friction_angle": 30},
            ],
        },
    ),
)
