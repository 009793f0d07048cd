"""The book's pens and fills. Fills that must be told apart differ in pattern as well as in colour."""

from typing import NamedTuple

INK = "#1c2733"
MUTED = "#55626f"
BLUE = "#14568c"
RED = "#b3261e"
GREEN = "#1e6b3c"
AMBER = "#8f5400"
PURPLE = "#6a3d9a"


class Style(NamedTuple):
    """`pattern` names one of PATTERNS, laid over the fill."""

    stroke: str = "none"
    width: float = 1.0
    fill: str = "none"
    dash: str = ""
    pattern: str = ""


LINE = Style(INK, 1.3)
HEAVY = Style(INK, 2.4)
THIN = Style(MUTED, 0.8)
DASHED = Style(MUTED, 1.1, dash="5 3")
CENTRE_LINE = Style(MUTED, 0.8, dash="10 3 2 3")
GRID = Style("#e3e8ed", 0.8)
FAILURE = Style(RED, 1.6, dash="6 3")
WATER_LINE = Style(BLUE, 1.1)

PAPER = Style(fill="#fff")
SAND = Style(fill="#f4e8c8", pattern="dots")
DENSE_SAND = Style(fill="#e9d6a6", pattern="dots")
CLAY = Style(fill="#e2d3c6", pattern="dashes")
STIFF_CLAY = Style(fill="#d3bfae", pattern="dashes")
ROCK = Style(fill="#cfd2d4", pattern="cross")
WATER = Style(fill="#d6eaf8")
WET = Style(fill="#3d8fd11f")
CONCRETE = Style(INK, 1.1, "#d4d8dc")
STEEL = Style(INK, 0.8, "#39434e")
TIMBER = Style(INK, 1.0, "#c99a5b")

ACTIVE = Style(RED, 1.4, "#f8dcd8")
PASSIVE = Style(GREEN, 1.4, "#d8ecdd", pattern="hatch")
WATER_PRESSURE = Style(BLUE, 1.4, "#d6eaf8", pattern="level")
SURCHARGE = Style(AMBER, 1.2, "#fdebc8", pattern="hatch")
SHEAR = Style(BLUE, 1.6, "#dce9f5")
MOMENT = Style(PURPLE, 1.6, "#e9e0f3")
HIGHLIGHT = Style(AMBER, 1.2, "#f5b94266")

SERIES = tuple(
    Style(colour, 2.0, dash=dash)
    for colour, dash in [
        (BLUE, ""),
        (RED, "7 3"),
        (GREEN, "2 3"),
        (PURPLE, "9 3 2 3"),
        (AMBER, "12 4"),
        (MUTED, "4 4"),
    ]
)

PATTERNS = {
    "dots": (12, '<path d="M3 3h.1M9 9h.1" stroke="#a68f55" stroke-width="1.4" stroke-linecap="round"/>'),
    "dashes": (16, '<path d="M1 4h6M9 12h6" stroke="#a38c79" stroke-width=".8"/>'),
    "cross": (12, '<path d="M0 12L12 0M0 0L12 12" stroke="#92989d" stroke-width=".6"/>'),
    "hatch": (7, '<path d="M0 7L7 0" stroke="#0003" stroke-width=".7"/>'),
    "level": (6, '<path d="M0 3h6" stroke="#14568c40" stroke-width=".7"/>'),
}
