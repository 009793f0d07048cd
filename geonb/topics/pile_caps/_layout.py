"""Where the piles stand."""

import math
from collections.abc import Sequence
from itertools import product

Point = tuple[float, float]


def closest_pair(points: Sequence[Point], reach: float) -> tuple[float, int, int] | None:
    """The least distance between two points and their numbers, if it is under `reach`."""
    cells: dict[tuple[int, int], list[int]] = {}
    best = None
    for n, point in enumerate(points):
        i, j = (math.floor(value / reach) for value in point)
        for cell in product((i - 1, i, i + 1), (j - 1, j, j + 1)):
            for other in cells.get(cell, ()):
                distance = math.dist(point, points[other])
                if distance < (best[0] if best else reach * (1 - 1e-9)):
                    best = distance, other + 1, n + 1
        cells.setdefault((i, j), []).append(n)
    return best


def grid(xs: Sequence[float], ys: Sequence[float]) -> list[dict[str, float]]:
    """Piles as inputs, row by row."""
    return [{"x": x, "y": y} for y in ys for x in xs]
