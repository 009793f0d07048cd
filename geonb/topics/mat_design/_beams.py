"""A strip under point loads: rigid on a straight reaction, or flexible on springs.

Loads act downward. The shear is the net upward force to the left, and a sagging moment is positive.
"""

import cmath
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise

from geonb.core.numerics import find_root, real_roots, solve_linear, spaced

Point = tuple[float, float]

# Stiffer than this, the end conditions are too alike to solve, and the beam is rigid to nine figures.
_LEAST_RELATIVE_LENGTH = 0.02
_DECAYED = 20
"""So many lengths 1/β from any load or end, nothing is left."""


class _Spans:
    """The stretches between loads. Span n has n loads to its left; those at the ends may be empty."""

    def __init__(self, length: float, loads: Iterable[Point]) -> None:
        merged: dict[float, float] = {}
        for x, load in loads:
            merged[x] = merged.get(x, 0) + load
        self.length, self.loads = length, sorted(merged.items())
        self.places = [x for x, _ in self.loads]
        self.ends = [0.0, *self.places, length]
        self.spans = [(n, left, right) for n, (left, right) in enumerate(pairwise(self.ends)) if right > left]

    def span_of(self, x: float) -> int:
        return bisect_right(self.places, x)

    def stations(self, left: float, right: float) -> list[float]:
        return spaced(left, right, max(round(60 * (right - left) / self.length), 2))

    def curve(self, value: Callable[[float, int], float]) -> list[Point]:
        return [(x, value(x, n)) for n, left, right in self.spans for x in self.stations(left, right)]


class RigidBeam(_Spans):
    def __init__(self, length: float, loads: Iterable[Point], first: float, last: float) -> None:
        """`first` and `last` are the upward line loads at the ends."""
        super().__init__(length, loads)
        self.first, self.last, self.slope = first, last, (last - first) / length
        self._forces = [0.0, *accumulate(load for _, load in self.loads)]
        self._moments = [0.0, *accumulate(load * x for x, load in self.loads)]

    @classmethod
    def balanced(cls, length: float, loads: Sequence[Point]) -> "RigidBeam":
        force, moment = (
            sum(load for _, load in loads) / length,
            sum(load * x for x, load in loads) / length**2,
        )
        return cls(length, loads, 4 * force - 6 * moment, 6 * moment - 2 * force)

    def shear(self, x: float, span: int) -> float:
        return self.first * x + self.slope * x**2 / 2 - self._forces[span]

    def moment(self, x: float, span: int) -> float:
        return self.first * x**2 / 2 + self.slope * x**3 / 6 - self._forces[span] * x + self._moments[span]

    def shear_peaks(self) -> list[Point]:
        return [
            (x, self.shear(x, n))
            for n, left, right in self.spans
            for x in (left, *real_roots([self.slope, self.first], left, right), right)
        ]

    def moment_peaks(self) -> list[Point]:
        """At the ends, the columns and the points of zero shear."""
        slope = self.slope if abs(self.last - self.first) > 1e-12 * abs(self.first) else 0
        return [(0.0, 0.0)] + [
            (x, self.moment(x, n))
            for n, left, right in self.spans
            for x in (*real_roots([slope / 2, self.first, -self._forces[n]], left, right), right)
        ]


class SpringBeam(_Spans):
    """Hetényi's beam with free ends. Each term is the real part of a decaying complex exponential.

    In a span, all that lies to the left adds up to one such term, and all to the right to another.
    """

    def __init__(self, length: float, loads: Iterable[Point], beta: float, stiffness: float) -> None:
        super().__init__(length, loads)
        self._beta = beta = max(beta, _LEAST_RELATIVE_LENGTH / length)
        self._rigidity = stiffness / (4 * beta**4)
        self._rate = complex(-beta, beta)
        sizes = [load * beta / (2 * stiffness) * (1 - 1j) for _, load in self.loads]
        decays = [cmath.exp(self._rate * (right - left)) for left, right in pairwise(self.ends)]
        self._left, self._right = [0j], [0j]
        for size, decay in zip(sizes, decays, strict=False):
            self._left.append(self._left[-1] * decay + size)
        for size, decay in zip(reversed(sizes), reversed(decays), strict=False):
            self._right.append(self._right[-1] * decay + size)
        self._right.reverse()
        self._free_the_ends()

    def _free_the_ends(self) -> None:
        matrix, constants = [], []
        for x, span in ((0.0, 0), (self.length, len(self.loads))):
            for order in (2, 3):
                near = (-1 + 1j) ** order * cmath.exp(self._rate * x)
                far = (1 - 1j) ** order * cmath.exp(self._rate * (self.length - x))
                matrix.append([near.real, -near.imag, far.real, -far.imag])
                constants.append(-self.derivative(order, x, span) / self._beta**order)
        a, b, c, d = solve_linear(matrix, constants)
        for n, (left, right) in enumerate(pairwise(self.ends)):
            self._left[n] += complex(a, b) * cmath.exp(self._rate * left)
            self._right[n] += complex(c, d) * cmath.exp(self._rate * (self.length - right))

    def derivative(self, order: int, x: float, span: int) -> float:
        rate = self._rate
        from_left = self._left[span] * cmath.exp(rate * (x - self.ends[span]))
        from_right = self._right[span] * cmath.exp(rate * (self.ends[span + 1] - x))
        return (rate**order * (from_left - from_right if order % 2 else from_left + from_right)).real

    def settlement(self, x: float, span: int) -> float:
        return self.derivative(0, x, span)

    def moment(self, x: float, span: int) -> float:
        return -self._rigidity * self.derivative(2, x, span)

    def shear(self, x: float, span: int) -> float:
        return -self._rigidity * self.derivative(3, x, span)

    def stations(self, left: float, right: float) -> list[float]:
        reach = _DECAYED / self._beta
        if right - left > 2 * reach:
            return spaced(left, left + reach, 3 * _DECAYED) + spaced(right - reach, right, 3 * _DECAYED)
        return spaced(left, right, max(round((right - left) * max(3 * self._beta, 60 / self.length)), 4))

    def peaks(self, order: int) -> list[Point]:
        """Every place at which the settlement (order 0), moment (2) or shear (3) may be greatest or least."""
        value = {0: self.settlement, 2: self.moment, 3: self.shear}[order]
        return [
            (x, value(x, n))
            for n, left, right in self.spans
            for x in (left, *self._zeros(order + 1, n), right)
        ]

    def _zeros(self, order: int, span: int) -> list[float]:
        def function(x: float) -> float:
            return self.derivative(order, x, span)

        left, right = self.ends[span : span + 2]
        xs = self.stations(left, right)
        # The shear is zero at a free end itself, which would hide a change of sign just inside it.
        xs[0], xs[-1] = left + 1e-6 * (xs[1] - left), right - 1e-6 * (right - xs[-2])
        samples = [(x, function(x) > 0) for x in xs]
        return [find_root(function, a, b) for (a, before), (b, after) in pairwise(samples) if before != after]
