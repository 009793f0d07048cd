"""Worked examples. Most data follow F. Hossain's course notes, which are after Das."""

from collections.abc import Iterable, Sequence

from geonb.core.teaching import Example

_PRESSURE, _STRIP, _THICKNESS, _STEEL, _SPRINGS = (
    "mat_soil_pressure",
    "mat_strip",
    "mat_thickness",
    "mat_reinforcement",
    "winkler_strip",
)


def _grid(
    xs: Sequence[float], ys: Sequence[float], lines: Sequence[Sequence[float]]
) -> list[dict[str, float]]:
    return [
        {"x": x, "y": y, "load": load}
        for x, loads in zip(xs, lines, strict=True)
        for y, load in zip(ys, loads, strict=False)
    ]


def _places(points: Iterable[tuple[float, float]]) -> list[dict[str, float]]:
    return [{"x": x, "y": y} for x, y in points]


def _line(*loads: float) -> list[dict[str, float]]:
    return [{"x": x, "load": load} for x, load in zip(_ALONG, loads, strict=True)]


_ALONG = (0.25, 9.25, 18.25, 27.25)
_LEFT_STRIP = {"length": 27.5, "width": 5.25, "columns": _line(550, 2000, 2000, 550)}
_RIGHT_STRIP = {
    "length": 27.5,
    "width": 5.25,
    "average_pressure": 21.75,
    "columns": _line(470, 1600, 1600, 600),
}
_SECTION = {
    "width": 5.25,
    "effective_depth": "574 mm",
    "thickness": "675 mm",
    "concrete_strength": "20.7 MPa",
    "steel_yield_strength": "413.7 MPa",
}

EXAMPLES = (
    Example(
        "twelve",
        "A rectangle with twelve columns",
        _PRESSURE,
        {
            "width": 20.5,
            "length": 27.5,
            "allowable_pressure": 60,
            "columns": _grid(
                (0.25, 10.25, 20.25),
                _ALONG,
                [(550, 2000, 2000, 550), (660, 2000, 2000, 660), (470, 1600, 1600, 600)],
            ),
        },
    ),
    Example(
        "l-shape",
        "An L-shaped mat",
        _PRESSURE,
        {
            "outline": _places([(0, 0), (11, 0), (11, 6.5), (6, 6.5), (6, 11.5), (0, 11.5)]),
            "allowable_pressure": 275,
            "columns": _grid(
                (1, 5, 10), (1, 5.5, 10.5), [(1400, 2600, 2400), (1700, 3200, 2400), (900, 1500)]
            ),
        },
    ),
    Example(
        "tower",
        "A hexagon under a tower, in wind",
        _PRESSURE,
        {
            "outline": _places([(8, 0), (4, 6.93), (-4, 6.93), (-8, 0), (-4, -6.93), (4, -6.93)]),
            "columns": _grid((-3, 3), (-3, 3), [(2500, 2500)] * 2),
            "moment_x": 9000,
            "moment_y": 12000,
        },
    ),
    Example(
        "feet",
        "A notched mat, in US units",
        _PRESSURE,
        {
            "outline": [
                {"x": f"{x} ft", "y": f"{y} ft"}
                for x, y in [(0, 0), (60, 0), (60, 40), (42, 40), (42, 22), (20, 22), (20, 40), (0, 40)]
            ],
            "columns": [
                {"x": f"{x} ft", "y": f"{y} ft", "load": f"{load} kip"}
                for x, y, load in [(8, 8, 420), (31, 8, 560), (52, 8, 380), (8, 33, 400), (52, 33, 260)]
            ],
            "allowable_pressure": "1500 psf",
        },
    ),
    Example("left", "An edge strip with symmetric loads", _STRIP, {**_LEFT_STRIP, "average_pressure": 30.37}),
    Example("unclosed", "Unequal loads, uniform reaction", _STRIP, _RIGHT_STRIP),
    Example("closed", "Unequal loads, linear reaction", _STRIP, {**_RIGHT_STRIP, "reaction": "linear"}),
    Example(
        "middle",
        "The middle strip, from its end pressures",
        _STRIP,
        {
            "length": 27.5,
            "width": 10,
            "end_pressures": [25.38, 26.74],
            "columns": _line(660, 2000, 2000, 660),
        },
    ),
    Example(
        "three",
        "Edge, corner and interior columns",
        _THICKNESS,
        {
            "concrete_strength": "20.7 MPa",
            "columns": [
                {"position": position, "load": load, "width": 0.5}
                for position, load in [("edge", 2000), ("corner", 600), ("interior", 2000)]
            ],
        },
    ),
    Example(
        "service",
        "Service loads, by working stress",
        _THICKNESS,
        {
            "method": "wsd",
            "concrete_strength": "20 MPa",
            "columns": [
                {"position": position, "load": load, "width": 0.6}
                for position, load in [("edge", 1500), ("corner", 500), ("interior", 2000)]
            ],
        },
    ),
    Example(
        "inches",
        "A corner governs, in US units",
        _THICKNESS,
        {
            "formula_units": "us",
            "concrete_strength": "3000 psi",
            "cover": "3 in",
            "bar_diameter": "1 in",
            "columns": [
                {"position": "edge", "load": "380 kip", "width": "18 in", "length": "24 in"},
                {"position": "corner", "load": "210 kip", "width": "18 in"},
                {"position": "interior", "load": "620 kip", "width": "24 in"},
            ],
        },
    ),
    Example("bottom", "Bottom bars under a column", _STEEL, {**_SECTION, "moment": 2775}),
    Example(
        "top",
        "Top bars, where the minimum governs",
        _STEEL,
        {**_SECTION, "moment": -631, "bar_diameter": "16 mm"},
    ),
    Example(
        "working-stress",
        "By working stress",
        _STEEL,
        {
            "method": "wsd",
            "moment": 850,
            "width": 4,
            "effective_depth": "700 mm",
            "concrete_strength": "20 MPa",
            "steel_yield_strength": "400 MPa",
        },
    ),
    Example(
        "flexible",
        "The edge strip, on springs",
        _SPRINGS,
        {**_LEFT_STRIP, "thickness": 0.675, "concrete_strength": "20.7 MPa", "subgrade_modulus": 20000},
    ),
    Example(
        "stiff",
        "A short, thick footing",
        _SPRINGS,
        {
            "length": 4,
            "width": 1.5,
            "thickness": 1.2,
            "elastic_modulus": "25 GPa",
            "subgrade_modulus": 10000,
            "columns": [{"x": 0.6, "load": 400}, {"x": 3.2, "load": 600}],
        },
    ),
    Example(
        "lone",
        "One column on a long strip",
        _SPRINGS,
        {
            "length": 36,
            "width": 2,
            "thickness": 0.5,
            "elastic_modulus": "25 GPa",
            "subgrade_modulus": 30000,
            "columns": [{"x": 18, "load": 800}],
        },
    ),
)
