"""Worked examples. Most take their data from F. Hossain's course notes."""

from geonb.core.teaching import Example

_CAPACITY, _DESIGN, _SOCKET = "drilled_shaft_capacity", "drilled_shaft_design", "rock_socket_capacity"
_SETTLEMENT, _LATERAL = "drilled_shaft_settlement", "drilled_shaft_lateral"
_IN_SAND = {
    "length": 9,
    "diameter": 1,
    "bell_diameter": 1.8,
    "bell_height": 1,
    "interface_friction_ratio": 0.8,
    "layers": [
        {"thickness": 7, "unit_weight": 16, "friction_angle": 35},
        {"unit_weight": 19, "friction_angle": 35, "elastic_modulus": "50 MPa"},
    ],
}
_JOINTED = {
    "method": "reese_oneill",
    "length": 4.5,
    "diameter": 0.9,
    "rock_strength": "72.45 MPa",
    "concrete_strength": "20.7 MPa",
    "concrete_modulus": "20.7 GPa",
    "core_modulus": "2.48 GPa",
    "rqd": 80,
    "joint_spacing": "457 mm",
    "joint_aperture": "3.81 mm",
}
_SIDEWAYS = {
    "length": 8,
    "diameter": 1,
    "unit_weight": 19,
    "friction_angle": 30,
    "soil_modulus": "35 MPa",
    "pile_modulus": "20.7 GPa",
    "pressure_coefficient": 10,
}
_HEAVY = {
    "working_load": 4500,
    "concrete_strength": "30 MPa",
    "length": 16,
    "bell_height": 0.8,
    "water_depth": 2,
    "layers": [{"unit_weight": 19, "friction_angle": 32, "elastic_modulus": "25 MPa"}],
}

EXAMPLES = (
    Example(
        "settling-sand",
        "Reese and O'Neill in sand",
        _CAPACITY,
        {
            "method": "reese_oneill",
            "length": 11,
            "diameter": 1,
            "bell_diameter": 1.5,
            "bell_height": 1,
            "settlement": "12 mm",
            "layers": [
                {"thickness": 10, "unit_weight": 15, "friction_angle": 30, "spt_n": 8},
                {"unit_weight": 19, "friction_angle": 36, "spt_n": 25},
            ],
        },
    ),
    Example(
        "settling-clay",
        "Reese and O'Neill in clay, in US units",
        _CAPACITY,
        {
            "method": "reese_oneill",
            "length": "45 ft",
            "diameter": "2.5 ft",
            "bell_diameter": "4 ft",
            "bell_height": "5 ft",
            "top_exclusion": "5 ft",
            "settlement": "0.5 in",
            "layers": [
                {"thickness": "20 ft", "unit_weight": "115 pcf", "cohesion": "800 psf"},
                {"thickness": "20 ft", "unit_weight": "120 pcf", "cohesion": "1200 psf"},
                {"unit_weight": "125 pcf", "cohesion": "3000 psf"},
            ],
        },
    ),
    Example(
        "clay",
        "A bell in two clays",
        _CAPACITY,
        {
            "length": 14,
            "diameter": 1,
            "bell_diameter": 2,
            "bell_height": 1,
            "layers": [
                {"thickness": 10, "unit_weight": 18, "cohesion": 45},
                {"unit_weight": 18, "cohesion": 90},
            ],
        },
    ),
    Example(
        "short",
        "A short shaft in clay",
        _CAPACITY,
        {
            "length": 4.5,
            "diameter": 1,
            "bell_diameter": 2.4,
            "bell_height": 1,
            "adhesion_method": "kulhawy_jackson",
            "layers": [
                {"thickness": 2, "unit_weight": 17, "unconfined_strength": 56},
                {"unit_weight": 19, "cohesion": 80, "elastic_modulus": "40 MPa"},
            ],
        },
    ),
    Example("sand", "Chen and Kulhawy in sand", _CAPACITY, _IN_SAND),
    Example("berezantzev", "Berezantzev in the same sand", _CAPACITY, {**_IN_SAND, "method": "berezantzev"}),
    Example(
        "long",
        "A long shaft through mixed ground",
        _CAPACITY,
        {
            "length": 20,
            "diameter": 0.9,
            "water_depth": 3,
            "layers": [
                {"thickness": 5, "unit_weight": 17, "cohesion": 40},
                {"unit_weight": 20, "friction_angle": 33, "elastic_modulus": "40 MPa"},
            ],
        },
    ),
    Example(
        "clay",
        "A column on stiff clay",
        _DESIGN,
        {
            "working_load": 1200,
            "concrete_strength": "20 MPa",
            "safety_factor": 2.5,
            "length": 11,
            "bell_height": 0.8,
            "layers": [
                {"thickness": 6, "unit_weight": 18, "cohesion": 50},
                {"unit_weight": 19, "cohesion": 170},
            ],
        },
    ),
    Example(
        "mixed",
        "Through sand into clay, by Reese and O'Neill",
        _DESIGN,
        {
            "working_load": 2800,
            "concrete_strength": "20 MPa",
            "length": 15,
            "bell_height": 1.2,
            "method": "reese_oneill",
            "settlement": "20 mm",
            "water_depth": 6,
            "layers": [
                {"thickness": 8, "unit_weight": 19, "friction_angle": 32},
                {"unit_weight": 20, "cohesion": 200},
            ],
        },
    ),
    Example("sand", "A heavy column on sand", _DESIGN, _HEAVY),
    Example(
        "gravel",
        "Through clay into gravel",
        _DESIGN,
        {
            "working_load": 3000,
            "concrete_strength": "25 MPa",
            "length": 12,
            "bell_height": 0.8,
            "method": "reese_oneill",
            "layers": [
                {"thickness": 6, "unit_weight": 18, "cohesion": 60},
                {"unit_weight": 20, "friction_angle": 38, "gravel_percent": 30, "spt_n": 50},
            ],
        },
    ),
    Example("berezantzev", "The heavy column, by Berezantzev", _DESIGN, {**_HEAVY, "method": "berezantzev"}),
    Example(
        "bell",
        "A belled shaft",
        _SETTLEMENT,
        {
            "length": 14,
            "diameter": 1,
            "bell_diameter": 2,
            "working_load": 1100,
            "shaft_load": 400,
            "pile_modulus": "21 GPa",
            "soil_modulus": "35 MPa",
            "poisson_ratio": 0.3,
        },
    ),
    Example(
        "straight",
        "A straight shaft, with Vesić's coefficient",
        _SETTLEMENT,
        {
            "length": 12,
            "diameter": 1.5,
            "working_load": 1000,
            "shaft_load": 800,
            "pile_modulus": "20 GPa",
            "soil_modulus": "12 MPa",
            "poisson_ratio": 0.3,
            "distribution_factor": 0.65,
            "point_method": "vesic",
            "point_coefficient": 0.03,
            "unit_point_resistance": 675,
        },
    ),
    Example("jointed", "Jointed rock, by Reese and O'Neill", _SOCKET, _JOINTED),
    Example("bond-lost", "A longer socket in poorer rock", _SOCKET, {**_JOINTED, "length": 7, "rqd": 70}),
    Example(
        "weak-rock",
        "Weak rock, by Zhang and Einstein",
        _SOCKET,
        {"length": 5, "diameter": 1, "rock_strength": "4 MPa"},
    ),
    Example("flexible", "A flexible shaft", _LATERAL, _SIDEWAYS),
    Example(
        "rigid",
        "A rigid shaft of the same size, in loose sand",
        _LATERAL,
        {**_SIDEWAYS, "soil_modulus": "15 MPa", "unit_weight": 16},
    ),
)
