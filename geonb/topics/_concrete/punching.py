"""The depth at which a column just fails to punch through a slab."""

from typing import NamedTuple


class Position(NamedTuple):
    """The critical perimeter is `faces + growth*d`; `alpha` is ACI's factor for a long perimeter."""

    faces: str
    growth: int
    alpha: int

    @property
    def depth(self) -> str:
        """The positive root of P = v (p + growth·d) d, where p is the length of the faces."""
        return f"(sqrt(p**2 + {4 * self.growth}*P/v) - p)/{2 * self.growth}"

    @property
    def perimeter(self) -> str:
        return "p + d" if self.growth == 1 else f"p + {self.growth}*d"


POSITIONS = {
    "interior": Position("2*(w + l)", 4, 40),
    "edge": Position("w + 2*l", 2, 30),
    "corner": Position("w + l", 1, 20),
}
