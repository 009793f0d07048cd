"""Worked examples. The data of the clay groups follow F. Hossain's course notes, which are after Das."""

from geonb.core.teaching import Example

_CAPACITY, _ELASTIC, _CONSOLIDATION = (
    "pile_group_capacity",
    "pile_group_elastic_settlement",
    "pile_group_consolidation",
)
_TWELVE = {"rows": 3, "columns": 4, "spacing": 1.2, "diameter": 0.4}

EXAMPLES = (
    Example(
        "twelve",
        "Twelve piles at 3D",
        "pile_group_efficiency",
        {**_TWELVE, "method": "converse_labarre", "single_pile_capacity": 900},
    ),
    Example(
        "close",
        "Twelve piles at 2D",
        "pile_group_efficiency",
        {**_TWELVE, "spacing": 0.8, "single_pile_capacity": 900},
    ),
    Example(
        "wide",
        "Twelve piles at 4D",
        "pile_group_efficiency",
        {**_TWELVE, "spacing": 1.6, "single_pile_capacity": 900},
    ),
    Example(
        "square",
        "Nine square piles",
        "pile_group_efficiency",
        {"rows": 3, "columns": 3, "spacing": 1, "width": 0.35, "method": "los_angeles"},
    ),
    Example(
        "nine",
        "Nine piles in stiff clay",
        _CAPACITY,
        {
            "rows": 3,
            "columns": 3,
            "spacing": 0.75,
            "diameter": 0.3,
            "length": 10,
            "layers": [{"cohesion": 100, "adhesion_factor": 0.6}],
        },
    ),
    Example(
        "block",
        "Sixteen close piles in soft clay",
        _CAPACITY,
        {
            "rows": 4,
            "columns": 4,
            "spacing": 1,
            "diameter": 0.5,
            "length": 18,
            "safety_factor": 2.5,
            "layers": [
                {"thickness": 8, "cohesion": 25, "adhesion_factor": 1},
                {"cohesion": 40, "adhesion_factor": 0.7},
            ],
        },
    ),
    Example(
        "customary",
        "Square piles, in US units",
        _CAPACITY,
        {
            "rows": 3,
            "columns": 4,
            "spacing": "35 in",
            "width": "14 in",
            "length": "60 ft",
            "safety_factor": 4,
            "atmospheric_pressure": "2000 psf",
            "layers": [{"thickness": "15 ft", "cohesion": "1050 psf"}, {"cohesion": "1775 psf"}],
        },
    ),
    Example(
        "spt",
        "From blow counts",
        _ELASTIC,
        {**_TWELVE, "method": "meyerhof", "load": 3000, "length": 9, "spt_n": 22},
    ),
    Example(
        "cpt",
        "From a cone sounding",
        _ELASTIC,
        {**_TWELVE, "method": "cpt", "load": 3000, "length": 15, "cone_resistance": "9 MPa"},
    ),
    Example("vesic", "From one pile's settlement", _ELASTIC, {**_TWELVE, "single_pile_settlement": "9 mm"}),
    Example(
        "sides",
        "Square piles, with the sides given",
        _ELASTIC,
        {"group_width": 3.5, "group_length": 5, "width": 0.35, "single_pile_settlement": "6 mm"},
    ),
    Example(
        "three-clays",
        "Three clays below the raft",
        _CONSOLIDATION,
        {
            "group_length": 3.3,
            "group_width": 2.2,
            "length": 15,
            "head_depth": 1,
            "load": 2000,
            "water_depth": 2,
            "layers": [
                {"thickness": 2, "unit_weight": 16.2},
                {"thickness": 16, "saturated_unit_weight": 18, "compression_index": 0.3, "void_ratio": 0.82},
                {"thickness": 4, "saturated_unit_weight": 18.9, "compression_index": 0.2, "void_ratio": 0.7},
                {"thickness": 2, "saturated_unit_weight": 19, "compression_index": 0.25, "void_ratio": 0.75},
            ],
        },
    ),
    Example(
        "buried-clay",
        "Piles in sand, over a buried clay",
        _CONSOLIDATION,
        {
            "rows": 3,
            "columns": 4,
            "spacing": 1.2,
            "width": 0.4,
            "length": 12,
            "load": 4000,
            "water_depth": 3,
            "sublayers": 2,
            "layers": [
                {"thickness": 16, "unit_weight": 18, "saturated_unit_weight": 20},
                {"thickness": 5, "saturated_unit_weight": 17, "compression_index": 0.4, "void_ratio": 1.1},
            ],
        },
    ),
)
