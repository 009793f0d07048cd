"""A pile in the ground, and the diagrams that go beside it."""

from collections.abc import Container, Sequence
from itertools import groupby
from typing import Any

from geonb.core.ground import Ground
from geonb.core.kinds import FORCE, LENGTH, PRESSURE, SMALL_LENGTH
from geonb.core.numerics import spaced
from geonb.drawing import styles
from geonb.drawing.charts import Axis, DepthDiagram, DepthScale, bar_chart
from geonb.drawing.labels import named
from geonb.drawing.panel import Figure, Panel, Point
from geonb.drawing.soil import draw_ground, edges, label_ground
from geonb.drawing.styles import Style
from geonb.topics._piles.settlement import Settlement, SettlementInputs

_LEAST_HALF_WIDTH = 3.5
_MOST_VALUES = 24


def pile_scale(length: float, height: float = 340) -> DepthScale:
    """A depth scale with room under the tip for an arrow."""
    return DepthScale(0, 1.17 * length, height)


def half_width(panel: Panel, size: float) -> float:
    """Half a pile's size, or enough to be seen."""
    return max(size / 2, _LEAST_HALF_WIDTH / panel.x_scale)


def pile_in_ground(
    scale: DepthScale,
    ground: Ground[Any] | None,
    length: float,
    size: float,
    width: float = 270,
    bell: tuple[float, float] | None = None,
    symbol: str = "D",
    shown: bool = True,
    clays: Container[int] = (),
) -> Panel:
    """A pile at x = 0 with its dimensions and its layers' data. `bell` is its diameter and height."""
    panel = scale.section(width, origin=0.34)
    left, right = edges(panel)
    if ground is None:
        panel.box((left, 0), (right, scale.bottom), styles.SAND)
        panel.line([(left, 0), (right, 0)])
    else:
        draw_ground(panel, ground, left, right, 0, scale.bottom, clays)
    half = half_width(panel, size)
    base, rise = (max(bell[0] / 2, half), bell[1]) if bell else (half, 0.0)
    side = [(half, panel.nudged((0, 0), up=6)[1]), (half, length - rise), (base, length)]
    panel.shape([*side, *((-x, depth) for x, depth in reversed(side))], styles.CONCRETE)
    panel.label(panel.nudged((half, 0), 4, 9), named(symbol, size, LENGTH, shown), "right", small=True)
    mark_depths(panel, ground, 0, length, scale.bottom)
    if ground is not None:
        label_ground(panel, ground, 0.6 * right, 0, scale.bottom)
    return panel


def mark_depths(panel: Panel, ground: Ground[Any] | None, head: float, tip: float, bottom: float) -> None:
    """The pile's length and the depths of the layer boundaries, down the left edge."""
    x = panel.nudged((edges(panel)[0], 0), 6)[0]
    panel.dimension((x, head), (x, tip), "")
    middle = (head + tip) / 2
    if ground is not None:
        middle = max(ground.slices(head, tip), key=lambda part: part.thickness).middle
        for part in ground.parts(0, bottom)[1:_MOST_VALUES]:
            at = panel.nudged((x, part.top), up=-7)
            # A bare length would read as a thickness, and some derivations measure z from another level.
            text = f"{LENGTH.show(part.top)} down"
            panel.label(at, text, "right", styles.MUTED, small=True, optional=True)
    panel.label((x, middle), named("L", tip - head, LENGTH), "right", small=True)


def head_load(panel: Panel, text: str) -> None:
    panel.force(panel.nudged((0, 0), up=6), -90, text, length=19)


def tip_load(panel: Panel, length: float, text: str) -> None:
    panel.force((0, length), 90, "", styles.GREEN, 26)
    panel.label(panel.nudged((0, length), -1, -22), text, "left", styles.GREEN, small=True)


def side_arrows(panel: Panel, size: float, top: float, bottom: float, down: bool = False) -> None:
    """Friction on both sides of a pile: upward where it carries, `down` where it drags."""
    gaps = int((bottom - top) * panel.y_scale / 26) or 1
    x = panel.nudged((half_width(panel, size), 0), 5)[0]
    reach = min(8, (bottom - top) * panel.y_scale / 2) * (-1 if down else 1)
    for depth in spaced(top, bottom, 2 * gaps)[1::2]:
        for at in ((x, depth), (-x, depth)):
            ends = panel.nudged(at, up=-reach), panel.nudged(at, up=reach)
            panel.arrow(*ends, styles.RED if down else styles.GREEN, 1.1)


def depth_profile(
    scale: DepthScale,
    title: str,
    outline: Sequence[Point],
    style: Style = styles.PASSIVE,
    width: float = 150,
    depths: bool = False,
) -> DepthDiagram:
    """A pressure against depth, from its (pressure, depth) corners, with their values where there is room."""
    axis = Axis.around(title, PRESSURE, [value for value, _ in outline], room=0.45)
    panel = scale.diagram(width, axis, depths)
    panel.area(outline, style)
    # A run of one value is labelled once, at its middle.
    runs = [list(run) for value, run in groupby(outline, lambda point: round(point[0], 6)) if value]
    for run in runs[::-1][:_MOST_VALUES]:
        point = run[0][0], (run[0][1] + run[-1][1]) / 2
        panel.dot(point, radius=2)
        panel.label(point, PRESSURE.number(point[0], 3), "right", small=True, optional=True)
    return panel


def settlement_figure(
    pile: SettlementInputs,
    result: Settlement,
    section: Panel,
    length: float,
    size: float,
    answers: bool,
    bell_height: float = 0,
) -> Figure:
    """The loads on a `pile_in_ground`, beside the three parts of its settlement."""
    head_load(section, named("Q_w", pile.working_load, FORCE))
    tip_load(section, length, named("Q_wp", result.point_load, FORCE, answers))
    if pile.shaft_load:
        side_arrows(section, size, 0, length - bell_height)
    at = section.nudged((half_width(section, size), 0.4 * length), 10)
    section.label(at, named("Q_ws", pile.shaft_load, FORCE), "right", styles.GREEN)
    description = f"A pile {LENGTH.show(length)} long carries {FORCE.show(pile.working_load)}."
    if not answers:
        return Figure([section], description)
    parts = [
        ("Shortening $s_1$", result.shortening, styles.CONCRETE),
        ("Tip $s_2$", result.point_settlement, styles.SURCHARGE),
        ("Shaft $s_3$", result.shaft_settlement, styles.PASSIVE),
        ("Total $s_e$", result.settlement, styles.SHEAR),
    ]
    return Figure(
        [section, bar_chart("Settlement", SMALL_LENGTH, parts, 320)],
        f"{description} Its head settles {SMALL_LENGTH.show(result.settlement, 3)}.",
    )
