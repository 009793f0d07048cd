"""The shear and moment at a level above the zero point, from the parts that made up the thrust."""

from collections.abc import Sequence

from geonb.core.kinds import LENGTH, LINE_FORCE, PRESSURE_GRADIENT
from geonb.core.working import Working
from geonb.topics._sheet_piles.thrust import Band

MOST_BANDS = 5
"""With more, the formulas grow too long to read, and the pressure table serves better."""


def band_at(work: Working, bands: Sequence[Band], depth: float) -> int:
    """The position of the band that holds a depth; the upper one at a boundary."""
    return max((n for n, band in enumerate(bands) if band.top and work[band.top] < depth), default=0)


def where(work: Working, band: Band) -> str:
    return f"below {LENGTH.show(work[band.top])}" if band.top else "from the top"


def forces_above(bands: Sequence[Band], position: int) -> list[str]:
    return [area.force for band in bands[:position] for area in band.areas]


def top_pressure(work: Working, band: Band) -> str | None:
    """The symbol of the pressure at the top of a band, unless that is zero."""
    return band.strip.upper if band.strip.upper and work[band.strip.upper] else None


def slope(work: Working, bands: Sequence[Band], position: int) -> str:
    """The symbol for the rate at which the pressure grows in a band, recorded on first use."""
    band, n = bands[position], position + 1
    if f"m_{n}" not in work:
        upper = top_pressure(work, band)
        rise = (band.strip.lower or "") + (f" - {upper}" if upper else "")
        title = f"Slope of the diagram {where(work, band)}"
        equation = f"m_{n} = ({rise or 0})/{band.strip.height}"
        work.step("pressure_slope", equation, PRESSURE_GRADIENT, title, index=n)
    return f"m_{n}"


def moment_terms(work: Working, bands: Sequence[Band], position: int, x: str, level: str) -> list[str]:
    """The moment of the pressure above a level that lies `x` into a band and `level` above the zero point."""
    upper = top_pressure(work, bands[position])
    return [
        *(f"{area.force}*({area.arm} - {level})" for band in bands[:position] for area in band.areas),
        *[f"{upper}*{x}**2/2"] * bool(upper),
        f"{slope(work, bands, position)}*{x}**3/6",
    ]


def anchor_offset(work: Working, bands: Sequence[Band]) -> tuple[int, str]:
    """The band in which the anchor lies, and the symbol for how far into it."""
    position = band_at(work, bands, work["a"])
    if not position:
        return 0, "a"
    work.step(
        "anchor_offset", f"x_a = a - {bands[position].top}", LENGTH, "Anchor, below the corner above it"
    )
    return position, "x_a"


def record_force_above_anchor(work: Working, bands: Sequence[Band]) -> None:
    position, x = anchor_offset(work, bands)
    upper = top_pressure(work, bands[position])
    terms = [
        *forces_above(bands, position),
        *[f"{upper}*{x}"] * bool(upper),
        f"{slope(work, bands, position)}*{x}**2/2",
    ]
    work.total("force_above_anchor", terms, "V_a", LINE_FORCE, "Load above the anchor")
