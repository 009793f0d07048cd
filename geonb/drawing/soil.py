"""The ground in section."""

from collections.abc import Container
from typing import Any

from geonb.core.ground import Ground, Slice, Stratum
from geonb.core.kinds import ANGLE, PRESSURE, UNIT_WEIGHT
from geonb.drawing import styles
from geonb.drawing.labels import named
from geonb.drawing.panel import Panel
from geonb.drawing.styles import Style

_LINE_HEIGHT = 14


def edges(panel: Panel, inset: float = 4) -> tuple[float, float]:
    """The x of the panel's left and right edges, a few pixels in."""
    return panel.point((inset, 0))[0], panel.point((panel.width - inset, 0))[0]


def soil_style(stratum: Stratum[Any], clay: bool = False) -> Style:
    clay = clay or stratum.cohesion > 0
    pair = (styles.STIFF_CLAY, styles.CLAY) if clay else (styles.DENSE_SAND, styles.SAND)
    return pair[stratum.number % 2]


def draw_ground(
    panel: Panel,
    ground: Ground[Any],
    left: float,
    right: float,
    top: float,
    bottom: float,
    clays: Container[int] = (),
) -> None:
    """The layers between two depths, with the water table; water above `top` is drawn as open water.

    `clays` are the numbers of layers to draw as clay although they have no cohesion.
    """
    for part in ground.parts(top, bottom):
        panel.box(
            (left, part.top), (right, part.bottom), soil_style(part.stratum, part.stratum.number in clays)
        )
        panel.line([(left, part.top), (right, part.top)], styles.THIN)
    level = ground.water_depth
    if level < top:
        panel.box((left, level), (right, top), styles.WATER)
    if level < bottom:
        panel.box((left, max(level, top)), (right, bottom), styles.WET)
        outer = max(left, right, key=abs)
        panel.water_level(left, right, level, panel.nudged((outer, level), -12 if outer > 0 else 12)[0])
    panel.line([(left, top), (right, top)], styles.LINE)


def label_ground(panel: Panel, ground: Ground[Any], x: float, top: float, bottom: float) -> None:
    """Each layer's data, centred on x, as far as its thickness leaves room."""
    for part in ground.parts(top, bottom):
        room = int(part.thickness * panel.y_scale / _LINE_HEIGHT)
        lines = _data(part, ground.water_depth)[:room]
        # Keep clear of the water line, in the thicker of the two parts that it leaves.
        clear = max(ground.slices(part.top, part.bottom), key=lambda piece: piece.thickness)
        fits = clear.thickness * panel.y_scale >= _LINE_HEIGHT * len(lines)
        panel.label((x, (clear if fits else part).middle), "\n".join(lines), small=True, optional=True)


def _data(part: Slice[Any], water_depth: float) -> list[str]:
    stratum, layer = part.stratum, part.stratum.layer
    lines = [named("phi", stratum.friction_angle, ANGLE)] if stratum.friction_angle else []
    if layer.unconfined_strength:
        lines.append(named("q_u", layer.unconfined_strength, PRESSURE))
    elif stratum.cohesion:
        lines.append(named("c", stratum.cohesion, PRESSURE))
    if layer.specific_gravity:
        lines.append(f"$G_s$ = {layer.specific_gravity:g}, $e$ = {layer.void_ratio:g}")
    if layer.unit_weight and (part.top < water_depth or not layer.saturated_unit_weight):
        lines.append(named("gamma", layer.unit_weight, UNIT_WEIGHT))
    if layer.saturated_unit_weight and (part.bottom > water_depth or not layer.unit_weight):
        lines.append(named("gamma_sat", layer.saturated_unit_weight, UNIT_WEIGHT))
    return lines
