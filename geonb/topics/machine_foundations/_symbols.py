"""Springs, dashpots and machines, as they are drawn. In all of them y runs up."""

from geonb.drawing import styles
from geonb.drawing.panel import Panel


def spring(panel: Panel, x: float, bottom: float, top: float, half_width: float = 8) -> None:
    """`half_width` is in pixels."""
    coils = [
        panel.nudged((x, bottom + (top - bottom) * (0.19 + 0.09 * n)), half_width * (-1) ** n)
        for n in range(8)
    ]
    lead = 0.145 * (top - bottom)
    panel.line([(x, bottom), (x, bottom + lead), *coils, (x, top - lead), (x, top)])


def dashpot(panel: Panel, x: float, bottom: float, top: float) -> None:
    floor, piston, rim = (bottom + share * (top - bottom) for share in (0.3, 0.52, 0.7))
    left, right = (panel.nudged((x, 0), side)[0] for side in (-9, 9))
    panel.box((left, floor), (right, (piston + rim) / 2), styles.WATER)
    panel.line([(left, rim), (left, floor), (right, floor), (right, rim)])
    panel.line([(x, bottom), (x, floor)])
    panel.line([(x, top), (x, piston)])
    panel.line([panel.nudged((x, piston), -6), panel.nudged((x, piston), 6)], styles.HEAVY)


def support(
    panel: Panel, left: float, right: float, style: styles.Style = styles.ROCK, depth: float = 12
) -> None:
    """The ground below y = 0, `depth` pixels of it."""
    panel.box((left, 0), panel.nudged((right, 0), up=-depth), style)
    panel.line([(left, 0), (right, 0)])


def machine(panel: Panel, x: float, level: float) -> None:
    """A casing with a rotor and its unbalanced mass, 24 pixels high."""
    panel.box(panel.nudged((x, level), -20), panel.nudged((x, level), 20, 24), styles.STEEL)
    panel.circle(panel.nudged((x, level), up=12), 8 / panel.x_scale, styles.PAPER)
    panel.dot(panel.nudged((x, level), 3, 15), styles.RED, radius=2)
