"""The values that a slider stops at: round numbers in the unit shown."""

import math

from geonb.core.inputs import Number

_MOST_STEPS = 150
_WIDE_RATIO = 50
_PER_DECADE = (1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9)


def ticks(item: Number) -> list[float]:
    """In the kind's own unit, and all within the input's bounds. Empty if it has no slider."""
    if not item.slider or item.slider[0] >= item.slider[1]:
        return []
    size = item.kind.shown_size
    low, high = (end / size for end in item.slider)
    shown = (
        _by_decades(low, high) if low > 0 and high / low >= _WIDE_RATIO else _evenly(low, high, item.whole)
    )
    values = sorted({(round(value) if item.whole else float(f"{value:.12g}")) * size for value in shown})
    return [value for value in values if all(holds(value, bound) for _, holds, bound in item.bounds)]


def nearest(stops: list[float], value: float) -> int:
    return min(range(len(stops)), key=lambda position: abs(stops[position] - value))


def _evenly(low: float, high: float, whole: bool) -> list[float]:
    least = max((high - low) / _MOST_STEPS, 1 if whole else 0)
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least * (1 - 1e-9))
    return [step * n for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _by_decades(low: float, high: float) -> list[float]:
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    values = (figure * 10.0**power for power in powers for figure in _PER_DECADE)
    return [value for value in values if low * (1 - 1e-9) <= value <= high * (1 + 1e-9)]
