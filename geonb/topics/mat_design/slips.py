"""Mistakes that students make in designing a mat."""

import math
from collections.abc import Callable, Mapping
from itertools import count, takewhile
from typing import Any

from geonb.core.kinds import LENGTH
from geonb.core.teaching import Slip
from geonb.topics._concrete.slips import shear_slips, steel_slips

_PRESSURE, _STRIP, _THICKNESS = ("mat_soil_pressure",), ("mat_strip",), ("mat_thickness",)
_STEEL, _SPRINGS = ("mat_reinforcement",), ("winkler_strip",)
_PLANE, _SHAPES, _STRIPS, _PUNCHING, _BARS, _WINKLER = (
    "The plane of pressure",
    "Mats of other shapes",
    "Strips",
    "Thickness from punching",
    "Reinforcement",
    "A strip on springs",
)


def _own_inertia(axis: str) -> Callable[[Mapping[str, Any]], float]:
    def total(known: Mapping[str, Any]) -> float:
        return float(sum(known[f"I_{axis}_{n}"] for n in takewhile(lambda n: f"A_{n}" in known, count(1))))

    return total


def _each_column(mat: Any, change: Callable[[Any], Any]) -> Any:
    return mat.replace(columns=tuple(map(change, mat.columns)))


def _has_outline(mat: Any) -> bool:
    return mat.outline is not None


def _middle_of_box(axis: str) -> Callable[[Mapping[str, Any]], float]:
    return lambda known: float(known[f"{axis}_least"] + known[f"{axis}_most"]) / 2


SLIPS = (
    Slip(
        "no-product-of-inertia",
        "The product of inertia left out",
        _PRESSURE,
        did="You seem to have used the two-term formula, without $I_xy$.",
        why="The short formula holds only about principal axes. On an L the pressures that it gives do not "
        "balance the loads.",
        section=_SHAPES,
        steps={"slope_x": "M_y/I_y", "slope_y": "M_x/I_x"},
        when=_has_outline,
    ),
    Slip(
        "middle-of-the-box",
        "The middle of the enclosing rectangle as centroid",
        _PRESSURE,
        did="You seem to have put the centroid halfway across the mat's overall size.",
        why="A missing corner moves the centroid away from itself. Take moments of the areas.",
        section=_SHAPES,
        steps={f"centroid_{axis}": _middle_of_box(axis) for axis in "xy"},
        when=_has_outline,
    ),
    Slip(
        "no-parallel-axes",
        "No parallel-axis terms",
        _PRESSURE,
        did="You seem to have added the parts' own second moments and no more.",
        why="Each part also gives its area times the square of its distance from the common centroid.",
        section=_SHAPES,
        steps={f"inertia_{axis}": _own_inertia(axis) for axis in "xy"},
        when=_has_outline,
    ),
    Slip(
        "inertias-swapped",
        "$I_x$ and $I_y$ exchanged",
        _PRESSURE,
        did="You seem to have exchanged $I_x$ and $I_y$.",
        why="The term in $x$ is divided by $I_y$, in which the side along $x$ is cubed.",
        section=_PLANE,
        steps={"inertia_x": "L*B**3/12", "inertia_y": "B*L**3/12"},
        when=lambda mat: mat.outline is None,
    ),
    *(
        Slip(
            f"eccentricity-{axis}-reversed",
            f"The sign of $e_{axis}$ reversed",
            _PRESSURE,
            did=f"You seem to have reversed the sign of $e_{axis}$.",
            why="It runs from the centroid to the resultant, and the pressure rises on the resultant's side.",
            section=_PLANE,
            steps={f"eccentricity_{axis}": "-value"},
        )
        for axis in "xy"
    ),
    Slip(
        "nothing-at-the-centroid",
        "No pressure at the centroid",
        _PRESSURE,
        did="You seem to have taken the pressure at the centroid as zero.",
        why="Only the two moment terms vanish there. $Q/A$ remains.",
        section=_PLANE,
        steps={
            "pressures": lambda known: 0.0 if math.isclose(known["value"], known["q_0"]) else known["value"]
        },
    ),
    Slip(
        "unclosed-diagram",
        "Designing for a diagram that does not close",
        _STRIP,
        did="You seem to have used a uniform reaction.",
        why="Under unequal loads it leaves a moment at the free end, and that error runs through the whole "
        "diagram.",
        section=_STRIPS,
        inputs=lambda strip: strip.replace(reaction="uniform"),
        when=lambda strip: strip.reaction == "linear",
    ),
    Slip(
        "from-the-other-end",
        "Summing from the other end",
        _STRIP,
        did="You seem to have worked from the right-hand end.",
        why="That is no worse in itself, but a diagram that does not close differs with the end from which "
        "it is drawn.",
        section=_STRIPS,
        inputs=lambda strip: _each_column(strip, lambda column: column.replace(x=strip.length - column.x)),
        when=lambda strip: strip.reaction == "uniform",
    ),
    Slip(
        "loads-unmodified",
        "The original loads on the modified pressure",
        _STRIP,
        did="You seem to have modified the pressure but not the loads.",
        why="Both must be brought to their average, or the shear will not close.",
        section=_STRIPS,
        steps={"modified_loads": "value/F"},
    ),
    Slip(
        "factor-inverted",
        "The load factor upside down",
        _STRIP,
        did="You seem to have taken $F = Sigma_P/W$.",
        why="The modified loads must add up to $W$, so $F = W/Sigma_P$.",
        section=_STRIPS,
        steps={"load_factor": "Sigma_P/W"},
    ),
    Slip(
        "interior-perimeter",
        "The interior perimeter at an edge",
        _THICKNESS,
        did="You seem to have taken all four sides of the perimeter.",
        why="There is no concrete beyond the edge. An edge column has three sides, and a corner column two.",
        section=_PUNCHING,
        inputs=lambda mat: _each_column(mat, lambda column: column.replace(position="interior")),
    ),
    Slip(
        "perimeter-at-d",
        "The perimeter at $d$ from the faces",
        _THICKNESS,
        did="You seem to have put the perimeter $d$ from the faces.",
        why="That is the section for beam shear. Punching is checked at $d/2$.",
        section=_PUNCHING,
        steps={
            "required_depths": "(sqrt(p**2 + 8*growth*P/v) - p)/(4*growth)",
            "perimeters": "p + 2*growth*d",
        },
    ),
    Slip(
        "one-size-of-column",
        "The wrong size of column",
        _THICKNESS,
        did="You seem to have given every column the size of the first.",
        why="The perimeter is built on each column's own faces.",
        section=_PUNCHING,
        inputs=lambda mat: _each_column(
            mat, lambda column: column.replace(width=mat.columns[0].width, length=mat.columns[0].length)
        ),
    ),
    *shear_slips(_THICKNESS, _PUNCHING, ("shear_strength",)),
    Slip(
        "coefficient-misread",
        "0.39 for 0.34",
        _THICKNESS,
        did="You seem to have used a coefficient of 0.39.",
        why="The code's 4 in psi is 0.33 in MPa, often printed as 0.34.",
        section=_PUNCHING,
        steps={"shear_strength": "value*0.39/0.34"},
        when=lambda mat: (mat.method, mat.formula_units, mat.punching_coefficient) == ("usd", "si", None),
    ),
    Slip(
        "thickness-for-depth",
        "The thickness in place of $d$",
        _STEEL,
        did="You seem to have used the overall thickness as $d$.",
        why="The lever arm ends at the bars. The cover below them adds nothing.",
        section=_BARS,
        inputs=lambda slab: slab.replace(effective_depth=slab.thickness),
        when=lambda slab: slab.thickness is not None,
    ),
    Slip(
        "no-minimum-steel",
        "No minimum steel",
        _STEEL,
        did="You seem to have provided only the steel for the moment.",
        why="Shrinkage and temperature need $rho_min*h$, however small the moment.",
        section=_BARS,
        steps={"design_steel_per_width": "a_s"},
    ),
    Slip(
        "moment-not-per-width",
        "The whole strip's moment on a unit width",
        _STEEL,
        did="You seem not to have divided the moment by the strip's width.",
        why="The diagram is for the whole strip, and the steel is wanted for each metre of it.",
        section=_BARS,
        steps={"moment_per_width": lambda known: abs(known["M"]) / LENGTH.shown_size},
    ),
    *steel_slips(_STEEL, _BARS),
    Slip(
        "springs-without-width",
        "The springs not multiplied by the width",
        _SPRINGS,
        did="You seem to have used $k_s$ for $k_s*B_1$.",
        why="$k_s$ is a pressure per unit settlement. A beam needs the force per unit length.",
        section=_WINKLER,
        steps={"spring_stiffness": lambda known: known["k_s"] * LENGTH.shown_size},
    ),
    Slip(
        "four-left-out",
        "The 4 left out of $beta$",
        _SPRINGS,
        did="You seem to have taken $beta**4 = k/(E_c*I)$.",
        why="Four derivatives of the decaying wave multiply it by $-4*beta**4$.",
        section=_WINKLER,
        steps={"stiffness_parameter": "value*sqrt(2)"},
    ),
)
