"""Worked examples. Most data follow F. Hossain's course notes."""

from geonb.core.teaching import Example
from geonb.topics.pile_caps._layout import grid

_LOADS, _DESIGN = "pile_cap_loads", "pile_cap_design"
_SIX = {"load": 2400, "moment_x": 300, "moment_y": 200, "allowable_pile_load": 600}
_SEVEN = {
    "load": 3000,
    "moment_x": 500,
    "moment_y": 400,
    "width": 6,
    "length": 6,
    "column_width": 0.5,
    "diameter": 0.5,
    "concrete_strength": "25 MPa",
    "steel_yield_strength": "400 MPa",
    "bar_diameter": "32 mm",
    "piles": [*grid((-2, 0, 2), (2, -2)), {"x": 0, "y": 0}],
}
_US = {
    "concrete_strength": "3000 psi",
    "steel_yield_strength": "60 ksi",
    "formula_units": "us",
    "pile_embedment": "6 in",
    "cover": "2 in",
    "diameter": "18 in",
    "effective_depth": "24 in",
}

EXAMPLES = (
    Example(
        "six", "Six piles under two moments", _LOADS, {**_SIX, "piles": grid((-1.2, 0, 1.2), (-0.9, 0.9))}
    ),
    Example(
        "lost",
        "The same cap with a pile lost",
        _LOADS,
        {**_SIX, "piles": grid((-1.2, 0, 1.2), (-0.9, 0.9))[:5]},
    ),
    Example(
        "nine",
        "Nine piles, with the load off centre",
        _LOADS,
        {"load": 4000, "eccentricity_x": 0.3, "eccentricity_y": 0.4, "piles": grid((-1, 0, 1), (-1, 0, 1))},
    ),
    Example(
        "two",
        "Two piles on one line",
        _LOADS,
        {"load": 900, "moment_y": 120, "piles": grid((-0.6, 0.6), (0,))},
    ),
    Example("seven", "Seven piles, by working stress", _DESIGN, _SEVEN),
    Example(
        "strength",
        "Nine piles, by strength design",
        _DESIGN,
        {
            "method": "usd",
            "shear_rule": "aci",
            "load": 5400,
            "moment_x": 300,
            "moment_y": 500,
            "width": 3.6,
            "length": 3.6,
            "column_width": 0.6,
            "diameter": 0.45,
            "concrete_strength": "28 MPa",
            "steel_yield_strength": "420 MPa",
            "piles": grid((-1.3, 0, 1.3), (-1.3, 0, 1.3)),
        },
    ),
    Example(
        "twelve",
        "Twelve piles, with two rows a side",
        _DESIGN,
        {
            "load": 5000,
            "moment_x": 350,
            "moment_y": 500,
            "width": 7,
            "length": 5,
            "column_width": 0.3,
            "column_length": 0.4,
            "diameter": 0.4,
            "concrete_strength": "18 MPa",
            "steel_yield_strength": "400 MPa",
            "bar_diameter": "32 mm",
            "piles": grid((-3, -1, 1, 3), (-2, 0, 2)),
        },
    ),
    Example(
        "eight",
        "Eight piles, in US units",
        _DESIGN,
        {
            **_US,
            "load": "500 kip",
            "moment_x": "150 kip*ft",
            "moment_y": "100 kip*ft",
            "width": "13 ft",
            "length": "13 ft",
            "column_width": "24 in",
            "bar_diameter": "1.27 in",
            "piles": [
                {"x": f"{x} ft", "y": f"{y} ft"} for y in (-4.5, 0, 4.5) for x in (-4.5, 0, 4.5) if x or y
            ],
        },
    ),
    Example(
        "three",
        "Three piles, in US units",
        _DESIGN,
        {
            **_US,
            "load": "240 kip",
            "moment_x": "80 kip*ft",
            "moment_y": "100 kip*ft",
            "width": "10 ft",
            "length": "10 ft",
            "column_width": "15 in",
            "column_length": "30 in",
            "bar_diameter": "0.625 in",
            "piles": [{"x": f"{x} ft", "y": f"{y} ft"} for x, y in [(0, -4), (-3, 2), (3, 2)]],
        },
    ),
)
