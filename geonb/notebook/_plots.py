"""The look of the book's parameter studies."""

from typing import Any

import matplotlib.pyplot as plt
from cycler import cycler

from geonb.drawing import styles

_DASHES = ["-", "--", ":", "-.", (0, (7, 2)), (0, (3, 3))]


def plot(x_label: str, y_label: str, height: float = 3.5) -> Any:
    """Matplotlib axes, narrow enough to read on a phone. Curves differ in dash as well as in colour."""
    plt.rcParams.update(
        {"font.size": 11, "legend.fontsize": 10, "legend.framealpha": 0.9, "lines.linewidth": 2}
    )
    _, axes = plt.subplots(figsize=(5.6, height), layout="constrained")
    axes.set_prop_cycle(cycler(color=[style.stroke for style in styles.SERIES], linestyle=_DASHES))
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.grid(color=styles.GRID.stroke)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)
    return axes
