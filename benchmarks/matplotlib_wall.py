"""The usual calculator, as a reference: `interact` with a matplotlib figure of the same wall."""

import ipywidgets
import matplotlib.pyplot as plt

import geonb
from geonb.core import catalogue
from geonb.topics._sheet_piles.drawing import internal_forces
from geonb.topics.cantilever_walls.drawings import net_outline, point_loads


def draw(height: float) -> None:
    inputs = catalogue.examples("cantilever_sheet_pile")[0].inputs
    wall = geonb.cantilever_sheet_pile(**{**inputs, "retained_height": height})
    outline, toe = net_outline(wall._inputs, wall), wall.total_length
    curves = outline, *internal_forces(outline, point_loads(wall._inputs, wall))
    _, (section, *diagrams) = plt.subplots(1, 4, sharey=True, figsize=(7.3, 3.4))
    section.fill([0, 5, 5, -5, -5, 0], [0, 0, toe, toe, height, height], color="wheat")
    section.plot([0, 0], [0, toe], color="black", linewidth=3)
    section.axhline(inputs["water_depth"])
    section.text(-4.5, height + 2, f"D = {wall.embedment_depth:.2f} m")
    section.set(ylim=(toe, 0), ylabel="Depth (m)")
    for axes, points, title in zip(diagrams, curves, ["Net pressure", "Shear", "Moment"], strict=True):
        values, depths = zip(*points, strict=True)
        axes.fill_betweenx(depths, values, alpha=0.4)
        axes.annotate(f"{max(values):.0f}", max(points))
        axes.set_title(title)
        axes.grid()
    plt.show()


def show() -> None:
    ipywidgets.interact(draw, height=ipywidgets.FloatSlider(5, min=2, max=12, step=0.1))
