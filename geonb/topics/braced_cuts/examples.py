"""Worked examples. The 12 m cut follows D. K. Baidya's lecture; the 6 to 7 m cuts, F. Hossain's notes."""

from geonb.core.teaching import Example

_CUT, _HEAVE, _PIPING = "braced_cut", "bottom_heave", "bottom_piping"
_SEVEN_METRES = {
    "cut_depth": 7,
    "strut_depths": [1, 3.5, 6],
    "strut_spacing": 3,
    "allowable_stress": "170 MPa",
}
_TWELVE_METRES = {
    "cut_depth": 12,
    "strut_depths": [1.5, 4.5, 7.5, 10.5],
    "strut_spacing": 4,
    "layers": [{"unit_weight": 17.29, "unconfined_strength": 96}],
}
_WIDE = {
    "cut_depth": 8,
    "width": 9,
    "length": 30,
    "surcharge": 15,
    "layers": [{"unit_weight": 18, "cohesion": 32}],
}
_NET = {
    "head_loss": 4.5,
    "equipotential_drops": 8,
    "exit_length": 1.2,
    "specific_gravity": 2.65,
    "void_ratio": 0.72,
}

EXAMPLES = (
    Example(
        "stiff-clay", "Stiff clay", _CUT, {**_SEVEN_METRES, "layers": [{"unit_weight": 18, "cohesion": 35}]}
    ),
    Example(
        "sand",
        "Sand",
        _CUT,
        {
            **_SEVEN_METRES,
            "cut_depth": 6.5,
            "strut_depths": [1, 3, 5],
            "layers": [{"unit_weight": 17, "friction_angle": 35}],
        },
    ),
    Example("medium-clay", "A 12 m cut in medium clay", _CUT, _TWELVE_METRES),
    Example(
        "no-floor", "The 12 m cut, without the floor", _CUT, {**_TWELVE_METRES, "soft_clay_floor": False}
    ),
    Example(
        "sand-over-clay",
        "Sand over clay",
        _CUT,
        {
            **_SEVEN_METRES,
            "layers": [
                {"thickness": 3.5, "unit_weight": 18, "friction_angle": 32},
                {"unit_weight": 17, "cohesion": 35},
            ],
        },
    ),
    Example(
        "soft-layers",
        "Fill over two soft clays",
        _CUT,
        {
            "cut_depth": 10,
            "strut_depths": [1.5, 4, 6.5, 9],
            "strut_spacing": 3,
            "water_depth": 4,
            "layers": [
                {"thickness": 3, "unit_weight": 18, "friction_angle": 32},
                {"thickness": 3.5, "unit_weight": 17, "saturated_unit_weight": 18, "cohesion": 28},
                {"saturated_unit_weight": 18.5, "cohesion": 36},
            ],
        },
    ),
    Example("wide", "A wide cut in deep clay", _HEAVE, _WIDE),
    Example("terzaghi", "The wide cut, by Terzaghi", _HEAVE, {**_WIDE, "method": "terzaghi"}),
    Example(
        "hard-layer",
        "A hard layer under the base",
        _HEAVE,
        {
            "cut_depth": 6,
            "width": 4,
            "length": 15,
            "hard_layer_distance": 2,
            "layers": [{"unit_weight": 17, "cohesion": 40}],
        },
    ),
    Example(
        "layers",
        "Fill over two clays",
        _HEAVE,
        {
            "cut_depth": 7,
            "width": 10,
            "water_depth": 3,
            "layers": [
                {"thickness": 2.5, "unit_weight": 18, "friction_angle": 32},
                {"thickness": 7, "unit_weight": 17, "saturated_unit_weight": 18, "cohesion": 28},
                {"saturated_unit_weight": 19, "unconfined_strength": 84},
            ],
        },
    ),
    Example("pumped", "A pumped cut in sand", _PIPING, _NET),
    Example("short-sheeting", "With shorter sheeting", _PIPING, {**_NET, "exit_length": 0.7}),
)
