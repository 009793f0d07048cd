"""A pile's size and shape, and the inputs that every pile calculator words alike."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from geonb.core.inputs import Inputs, number
from geonb.core.kinds import AREA, ELASTIC_MODULUS, LENGTH, PRESSURE, RATIO
from geonb.core.working import Working

_SIZE: dict[str, Any] = {"default": None, "at_least": 0.001, "usual": (0.1, 3), "slider": (0.25, 0.8)}


def pile_length(help: str = "Embedded length, from the ground surface.", **more: Any) -> Any:
    return number(LENGTH, "L", help, at_least=0.01, usual=(2, 100), slider=(5, 40), main=True, **more)


def pile_diameter(only_with: Mapping[str, Any] | None = None) -> Any:
    """A width hides it on the page, so that the two cannot be set against each other."""
    help, wanted = "Diameter of a round pile; give this or the width.", {"width": None, **(only_with or {})}
    return number(LENGTH, "D", help, main=True, only_with=wanted, **_SIZE)


def pile_width(**more: Any) -> Any:
    help = "Side of a square pile, in place of the diameter; it is then $D$ in the formulas."
    return number(LENGTH, "D_sq", help, **_SIZE, **more)


def pile_modulus() -> Any:
    help = "Young's modulus of the pile."
    return number(ELASTIC_MODULUS, "E_p", help, above=0, usual=(5e6, 2.2e8), slider=(1e7, 4e7), main=True)


def material_area() -> Any:
    help = "Area of the material in the section, for its shortening; a solid section if not given."
    return number(AREA, "A", help, default=None, above=0, usual=(0.001, 10))


def safety_factor(default: float = 3.0, **more: Any) -> Any:
    help = "Factor of safety on the ultimate load."
    return number(RATIO, "FS", help, default=default, at_least=1, usual=(1.5, 5), slider=(1.5, 4), **more)


def atmospheric_pressure() -> Any:
    help = "The reference pressure of the correlations; US problems often take 2000 psf."
    return number(PRESSURE, "p_a", help, default=100.0, above=0, usual=(95, 102))


class Section(NamedTuple):
    """A round or square section. Its formulas call the size `D`: let or alias that symbol first."""

    size: float
    is_round: bool = True

    def area(self, size: str = "D") -> str:
        return f"pi*{size}**2/4" if self.is_round else f"{size}**2"

    def record_area(self, work: Working, size: str = "D") -> float:
        """The step `tip_area`, `A_p`."""
        return work.step("tip_area", f"A_p = {self.area(size)}", AREA, "Area of the tip")

    def record_perimeter(self, work: Working) -> float:
        """The step `perimeter`, `p`."""
        return work.step("perimeter", "p = pi*D" if self.is_round else "p = 4*D", LENGTH, "Perimeter")

    def record_material_area(self, work: Working, given: float | None) -> None:
        """Make `A` the area that shortens: the one given, or else the whole section."""
        if given is None:
            work.step("section_area", f"A = {self.area()}", AREA, "Area of the section")
        elif given > 1.02 * work.evaluate(self.area()):
            whole = AREA.show(work.evaluate(self.area()))
            work.warn(f"area is more than the whole section, {whole}; check the value and its unit.")


def section_of(pile: Inputs, work: Working) -> Section:
    """The section from a `diameter` or a `width`, either of which becomes `D`."""
    given = pile.one_of("diameter", "width")
    return Section(work.let("D", getattr(pile, str(given)), LENGTH), given == "diameter")
