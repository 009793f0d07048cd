"""What a designer should be told about any sheet pile wall."""

from geonb.core.kinds import LENGTH
from geonb.core.working import Working
from geonb.topics._sheet_piles.net_pressure import NetPressure

_LEAST_USUAL_FACTOR = 1.2


def warn_about_depth_factor(work: Working, factor: float) -> None:
    if factor < _LEAST_USUAL_FACTOR:
        work.warn("depth_factor is below 1.2. It is this method's only margin; 1.2 to 1.4 is usual.")


def warn_about_ground(net: NetPressure, work: Working, zero_point: float, design_toe: float) -> None:
    levels = net.ground.water_depth, net.front_ground.water_depth
    if levels[0] != levels[1] and min(levels) < design_toe:
        work.warn("The water levels differ. Seepage under the wall is ignored here; check for piping.")
    if levels[1] < min(levels[0], design_toe):
        work.warn(
            "The water in front stands higher than that behind, and is counted as support. "
            "If it can fall, or soak through the wall, make water_depth and front_water_depth equal."
        )
    embedded = list(net.between(zero_point, design_toe))
    if any(segment.stratum.is_clay for segment, _, _ in embedded):
        work.warn("The clay is checked undrained only. A permanent wall needs a drained check as well.")
    for segment, top, bottom in embedded:
        if max(segment.pressure_at(top), segment.pressure_at(bottom)) > 1e-6:
            work.warn(
                f"Below {LENGTH.show(top)}, in layer {segment.stratum.number}, the net pressure pushes the "
                "wall forward again, so length driven there adds load and not safety."
            )
            break
