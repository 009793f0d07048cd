"""Worked examples. The data of all but the thin-walled shaft are after F. Hossain's course notes."""

from geonb.core.teaching import Example

_SEAL = "caisson_seal"
_IN_FEET = {
    "height": "55 ft",
    "water_head": "45 ft",
    "embedment_depth": "15 ft",
    "concrete_strength": "3000 psi",
    "concrete_unit_weight": "150 pcf",
    "water_unit_weight": "62.4 pcf",
}
_RECTANGLE = {
    "inner_width": "10 ft",
    "inner_length": "15 ft",
    "width": "15 ft",
    "length": "20 ft",
    **_IN_FEET,
    "cohesion": "550 psf",
    "adhesion_factor": 0.85,
    "seal_thickness": "1.5 ft",
}

EXAMPLES = (
    Example(
        "pier",
        "A round pier",
        _SEAL,
        {
            "inner_diameter": 6,
            "diameter": 8,
            "height": 16,
            "water_head": 14,
            "embedment_depth": 5,
            "concrete_strength": "20 MPa",
            "cohesion": 30,
            "seal_thickness": 1,
        },
    ),
    Example(
        "shear-only",
        "A seal sized for shear alone",
        _SEAL,
        {
            "inner_diameter": 4.5,
            "diameter": 6,
            "height": 17,
            "water_head": 14,
            "embedment_depth": 4,
            "concrete_strength": "20.7 MPa",
            "cohesion": 30,
            "seal_thickness": 0.25,
        },
    ),
    Example(
        "round-us",
        "A round caisson, in US units",
        _SEAL,
        {
            "inner_diameter": "15 ft",
            "diameter": "20 ft",
            **_IN_FEET,
            "cohesion": "650 psf",
            "adhesion_factor": 0.8,
            "seal_thickness": "2.25 ft",
        },
    ),
    Example("rectangle", "A rectangle, by the textbook formula", _SEAL, _RECTANGLE),
    Example("plate", "The same rectangle, by plate theory", _SEAL, {**_RECTANGLE, "flexure_method": "plate"}),
    Example(
        "thin-wall",
        "A thin-walled shaft that floats",
        _SEAL,
        {
            "inner_diameter": 9,
            "diameter": 10,
            "height": 15,
            "water_head": 13,
            "embedment_depth": 4,
            "concrete_strength": "25 MPa",
            "shear_reduction_factor": 0.75,
            "skin_friction": 12,
            "safety_factor": 1.1,
        },
    ),
)
