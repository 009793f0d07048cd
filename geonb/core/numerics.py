"""The few numerical methods that calculators need. Pure Python, because they also run in the page."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

Function = Callable[[float], float]

_GAUSS = (
    (0.0, 128 / 225),
    *(
        (sign * math.sqrt(5 - 2 * math.sqrt(10 / 7)) / 3, (322 + 13 * math.sqrt(70)) / 900)
        for sign in (-1, 1)
    ),
    *(
        (sign * math.sqrt(5 + 2 * math.sqrt(10 / 7)) / 3, (322 - 13 * math.sqrt(70)) / 900)
        for sign in (-1, 1)
    ),
)


def find_root(function: Function, low: float, high: float) -> float:
    """Where the function changes sign between two ends, be it by a root or by a jump.

    The point returned is on the side of `high`, so the function has already changed sign there.
    """
    f_low, f_high = function(low), function(high)
    if f_low == 0 or f_high == 0:
        return low if f_low == 0 else high
    if (f_low > 0) == (f_high > 0):
        raise ValueError("the function does not change sign")
    tolerance = 1e-13 * max(abs(low), abs(high))
    widths, moved_high = [math.inf] * 3, None
    while (width := abs(high - low)) > tolerance:
        # False position with Anderson and Björck's weights; bisection where that stalls, as at a jump.
        share = 0.5 if width > widths[-3] / 2 else f_low / (f_low - f_high)
        least = tolerance / width / 2
        middle = low + (high - low) * (min(max(share, least), 1 - least) if math.isfinite(share) else 0.5)
        widths.append(width)
        f_middle = function(middle)
        if f_middle == 0:
            return middle
        moves_high = (f_middle > 0) == (f_high > 0)
        weight = 1 - f_middle / (f_high if moves_high else f_low) if moves_high == moved_high else 1.0
        weight, moved_high = weight if weight > 0 else 0.5, moves_high
        if moves_high:
            high, f_high, f_low = middle, f_middle, f_low * weight
        else:
            low, f_low, f_high = middle, f_middle, f_high * weight
    return high


def first_crossing(function: Function, points: Iterable[float]) -> float | None:
    """The first place, going through `points`, at which the function is zero or less, if there is one."""
    previous = None
    for point in points:
        if function(point) <= 0:
            return point if previous is None else find_root(function, previous, point)
        previous = point
    return None


def polynomial(coefficients: Sequence[float], x: float) -> float:
    """Its value at x; the highest power comes first."""
    value = 0.0
    for coefficient in coefficients:
        value = value * x + coefficient
    return value


def real_roots(coefficients: Sequence[float], low: float = 0.0, high: float = math.inf) -> list[float]:
    """The polynomial's real roots from `low` to `high`, in order; the highest power comes first."""
    while coefficients and coefficients[0] == 0:
        coefficients = coefficients[1:]
    degree = len(coefficients) - 1
    if degree < 1:
        return []
    if degree == 1:
        root = -coefficients[1] / coefficients[0]
        return [root] if low <= root <= high else []
    if degree == 2:
        return [root for root in quadratic_roots(*coefficients) if low <= root <= high]
    # Fujiwara's bound on the size of every root.
    bound = 2.1 * max(abs(c / coefficients[0]) ** (1 / n) for n, c in enumerate(coefficients[1:], 1))
    low, high = max(low, -bound), min(high, bound)
    if low > high:
        return []
    slope = [coefficient * (degree - n) for n, coefficient in enumerate(coefficients[:-1])]
    signs = [coefficient > 0 for coefficient in coefficients if coefficient]
    # By Descartes' rule, one change of sign means one positive root, and no turning point need be found.
    alone = low >= 0 and coefficients[-1] and sum(a != b for a, b in pairwise(signs)) == 1
    ends = [low, *([] if alone else real_roots(slope, low, high)), high]
    roots = [
        find_root(lambda x: polynomial(coefficients, x), left, right)
        for left, right in pairwise(ends)
        if polynomial(coefficients, left) * polynomial(coefficients, right) <= 0
    ]
    return sorted(set(roots))


def quadratic_roots(a: float, b: float, c: float) -> list[float]:
    """The real roots of ax² + bx + c, in order. This form keeps its figures when `a` is tiny or zero."""
    discriminant = b * b - 4 * a * c
    if discriminant < 0:
        return []
    half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted({top / bottom for top, bottom in ((half, a), (c, half)) if bottom})


def integrate(function: Function, low: float, high: float, pieces: int = 1) -> float:
    """Five-point Gauss quadrature on equal pieces; exact for polynomials up to the ninth degree."""
    half = (high - low) / pieces / 2
    return half * math.fsum(
        weight * function(low + half * (2 * piece + 1 + node))
        for piece in range(pieces)
        for node, weight in _GAUSS
    )


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Straight lines between points, and the end values beyond them."""
    if x <= xs[0] or x >= xs[-1]:
        return ys[0] if x <= xs[0] else ys[-1]
    right = bisect_right(xs, x)
    share = (x - xs[right - 1]) / (xs[right] - xs[right - 1])
    return ys[right - 1] + share * (ys[right] - ys[right - 1])


def spaced(low: float, high: float, intervals: int) -> list[float]:
    """Evenly spaced points, both ends included."""
    return [low + (high - low) * n / intervals for n in range(intervals)] + [high]


def solve_linear(matrix: Sequence[Sequence[float]], constants: Sequence[float]) -> list[float]:
    """Gaussian elimination with row pivoting, for a handful of unknowns."""
    rows = [[*row, constant] for row, constant in zip(matrix, constants, strict=True)]
    for column in range(len(rows)):
        best = max(range(column, len(rows)), key=lambda row: abs(rows[row][column]))
        rows[column], rows[best] = rows[best], rows[column]
        pivot = rows[column]
        for row in rows:
            if row is not pivot:
                factor = row[column] / pivot[column]
                row[:] = [value - factor * above for value, above in zip(row, pivot, strict=True)]
    return [row[-1] / row[n] for n, row in enumerate(rows)]
