"""Sum a pressure diagram as a student does: rectangles and triangles, each with its arm."""

from collections.abc import Sequence
from typing import NamedTuple

from geonb.core.kinds import LENGTH, LINE_FORCE
from geonb.core.working import Working


class Strip(NamedTuple):
    """A depth range over which the pressure is linear, in the symbols of the working.

    `upper` and `lower` are the pressures at its ends, None where there is none. `rise` is a formula
    for the height of its lower end above the point about which moments are taken, or empty for zero.
    """

    upper: str | None
    lower: str | None
    height: str
    rise: str
    of: str = ""


class Area(NamedTuple):
    """The symbols of a part's force and of its arm."""

    force: str
    arm: str

    @property
    def moment(self) -> str:
        return f"{self.force}*{self.arm}"


def record_areas(work: Working, strips: Sequence[Strip], first: int = 1) -> list[Area]:
    """Record the force and arm of each part, numbered from `first`.

    A slip can change the steps `rectangle`, `triangle` and `arm`, which know the roles `upper`,
    `lower` and `height`.
    """
    areas: list[Area] = []
    for strip in strips:
        upper, lower = (symbol if symbol and work[symbol] else None for symbol in (strip.upper, strip.lower))
        roles = {"height": strip.height} | {role: s for role, s in (("upper", upper), ("lower", lower)) if s}
        for shape, force, centroid in _parts(work, upper, lower):
            n = first + len(areas)
            work.step(
                shape, f"P_{n} = {force}", LINE_FORCE, f"Part {n}, a {shape}{strip.of}", index=n, roles=roles
            )
            arm = f"{strip.rise} + {centroid}" if strip.rise else centroid
            work.step("arm", f"y_{n} = {arm}", LENGTH, f"Arm of part {n}", index=n, roles=roles)
            areas.append(Area(f"P_{n}", f"y_{n}"))
    return areas


def _parts(work: Working, upper: str | None, lower: str | None) -> list[tuple[str, str, str]]:
    if upper is None:
        return [("triangle", "lower*height/2", "height/3")] if lower else []
    if lower is None:
        return [("triangle", "upper*height/2", "2*height/3")]
    rectangle = ("rectangle", "upper*height", "height/2")
    if work[lower] == work[upper]:
        return [rectangle]
    return [rectangle, ("triangle", "(lower - upper)*height/2", "height/3")]
