"""Mistakes that students make with pile caps."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._concrete.slips import shear_slips, steel_slips
from geonb.topics.pile_caps._sections import FACES, Face

Known = Mapping[str, Any]

_DESIGN = ("pile_cap_design",)
_BOTH = ("pile_cap_loads", *_DESIGN)
_SHARING, _IRREGULAR, _PUNCHING, _BEAM, _THICKNESS, _MOMENTS, _STEEL = (
    "Sharing the load",
    "Irregular layouts",
    "Punching",
    "Beam shear",
    "Thickness",
    "Moments at the faces",
    "Steel",
)


def _piles(known: Known) -> range:
    return range(1, round(known["N"]) + 1)


def _rows_beyond(known: Known, face: Face) -> dict[float, float]:
    """The load on each row beyond a face, by its arm."""
    rows: dict[float, float] = {}
    for n in _piles(known):
        arm = round(face.sign * known[f"{face.axis.upper()}_{n}"] - known[f"c_{face.axis}"] / 2, 9)
        if arm > 0:
            rows[arm] = rows.get(arm, 0) + known[f"P_{n}"]
    return rows


def _outer_row(known: Known) -> float:
    arm, load = max(_rows_beyond(known, FACES[known["index"] - 1]).items(), default=(0, 0))
    return arm * load


def _to_the_centre(known: Known) -> float:
    face = FACES[known["index"] - 1]
    return float(known["value"] + sum(_rows_beyond(known, face).values()) * known[f"c_{face.axis}"] / 2)


def _heavier_side(*numbers: int) -> Callable[[Known], float]:
    return lambda known: known[
        f"M_{max(numbers, key=lambda n: sum(_rows_beyond(known, FACES[n - 1]).values()))}"
    ]


def _heaviest_row(known: Known) -> float:
    return max((load for face in FACES for load in _rows_beyond(known, face).values()), default=0)


def _squares(axis: str, chosen: Callable[[list[float]], list[float]]) -> Callable[[Known], float]:
    return lambda known: sum(
        value**2 for value in chosen([round(known[f"{axis}_{n}"], 9) for n in _piles(known)])
    )


def _by_strength(rule: str) -> Callable[[Any], bool]:
    return lambda cap: (cap.method, cap.minimum_steel) == ("usd", rule)


SLIPS = (
    Slip(
        "moments-swapped",
        "$M_x$ and $M_y$ exchanged",
        _BOTH,
        did="You seem to have paired $M_x$ with $x$ and $M_y$ with $y$.",
        why="A moment about the $x$ axis loads the piles in proportion to their distance from it, which is "
        "$y$.",
        section=_SHARING,
        inputs=lambda cap: cap.replace(
            moment_x=cap.moment_y,
            moment_y=cap.moment_x,
            eccentricity_x=cap.eccentricity_y,
            eccentricity_y=cap.eccentricity_x,
        ),
    ),
    Slip(
        "squares-of-one-row",
        "The squares summed over one row",
        _BOTH,
        did="You seem to have summed the squares along one row only.",
        why="Every pile resists the moment, so every pile is in the sum.",
        section=_SHARING,
        steps={f"sum_{axis}_squared": _squares(axis, lambda values: sorted(set(values))) for axis in "xy"},
    ),
    Slip(
        "squares-of-one-side",
        "The squares summed over one side",
        _BOTH,
        did="You seem to have summed the squares on one side of the axis only.",
        why="The piles that are relieved resist the moment as much as those that are pressed.",
        section=_SHARING,
        steps={
            f"sum_{axis}_squared": _squares(axis, lambda values: [v for v in values if v > 0])
            for axis in "xy"
        },
    ),
    Slip(
        "tension-overlooked",
        "Tension in the far pile overlooked",
        _BOTH,
        did="You seem to have dropped the sign of the least load.",
        why="At the far corner both moment terms subtract, and together they can exceed $V/N$.",
        section=_SHARING,
        steps={"min_pile_load": "abs(value)"},
    ),
    Slip(
        "distances-from-the-column",
        "Distances from the column, not the centroid",
        _BOTH,
        did="You seem to have measured $x$ and $y$ from the column.",
        why="The formula holds only about the piles' centroid. From anywhere else, the loads need not even "
        "add up to $V$.",
        section=_IRREGULAR,
        steps={"centroid_x": "0", "centroid_y": "0"},
    ),
    Slip(
        "offset-dropped",
        "The load's offset left out of the moments",
        _BOTH,
        did="You seem to have used the column's own moments alone.",
        why="A load that misses the centroid adds $V$ times its offset.",
        section=_IRREGULAR,
        steps={"total_moment_x": "M_x_0", "total_moment_y": "M_y_0"},
    ),
    Slip(
        "no-cross-term",
        "The sum of $x*y$ left out",
        _BOTH,
        did="You seem to have used the short formula, without $S_xy$.",
        why="It needs a layout with an axis of symmetry along $x$ or $y$. Otherwise the moments do not "
        "balance.",
        section=_IRREGULAR,
        steps={"slope_x": "M_y/S_x", "slope_y": "M_x/S_y"},
    ),
    Slip(
        "perimeter-of-the-column",
        "Punching on the column's own perimeter",
        _DESIGN,
        did="You seem to have left $d$ out of $b_0$.",
        why="The perimeter stands $d/2$ outside every face, which adds $4*d$.",
        section=_PUNCHING,
        steps={"column_punching_depth": "V_p/(v_p*p)"},
    ),
    Slip(
        "perimeter-at-d",
        "The perimeter at $d$ from the faces",
        _DESIGN,
        did="You seem to have added $2*d$ to each side of the column.",
        why="At $d/2$ from both faces, each side grows by $d$.",
        section=_PUNCHING,
        steps={"column_punching_depth": "(sqrt(p**2 + 32*V_p/v_p) - p)/16"},
    ),
    *shear_slips(_DESIGN, _PUNCHING, ("punching_strength", "beam_strength")),
    Slip(
        "shear-of-one-row",
        "Beam shear from the heaviest row alone",
        _DESIGN,
        did="You seem to have taken the heaviest single row as the shear.",
        why="Every pile beyond the section pushes across it.",
        section=_BEAM,
        steps={"beam_shear": _heaviest_row},
        when=lambda cap: cap.shear_rule == "face",
    ),
    Slip(
        "shear-on-the-wrong-side",
        "Beam shear on the wrong side of the cap",
        _DESIGN,
        did="You seem to have divided the shear by the other side of the cap.",
        why="The crack runs parallel to the column's face, so $b$ is the side parallel to that face.",
        section=_BEAM,
        steps={"beam_shear_depth": "V_b/(v_b*b_other)"},
    ),
    Slip(
        "whole-bar",
        "A whole bar in the thickness",
        _DESIGN,
        did="You seem to have added a whole bar's diameter.",
        why="Here $d$ runs to the centre of the lowest bars, so half a bar lies below it.",
        section=_THICKNESS,
        steps={"thickness": "d + t + c + d_b"},
    ),
    Slip(
        "outer-row-alone",
        "The moment of the outer row alone",
        _DESIGN,
        did="You seem to have taken moments of the outer row only.",
        why="The inner rows beyond the face bend the cap too.",
        section=_MOMENTS,
        steps={"side_moments": _outer_row},
    ),
    Slip(
        "heavier-side",
        "The moment from the more heavily loaded side",
        _DESIGN,
        did="You seem to have taken the face with the greater load beyond it.",
        why="A lighter load on a longer arm can give more. Work out both faces.",
        section=_MOMENTS,
        steps={"face_moment_y": _heavier_side(1, 2), "face_moment_x": _heavier_side(3, 4)},
    ),
    Slip(
        "arms-to-the-centre",
        "Lever arms to the column's centre",
        _DESIGN,
        did="You seem to have measured the arms to the column's centre.",
        why="The column stiffens the cap beneath it, so the cantilever starts at its face.",
        section=_MOMENTS,
        steps={"side_moments": _to_the_centre},
    ),
    Slip(
        "column-turned",
        "The column's sides exchanged",
        _DESIGN,
        did="You seem to have exchanged $c_x$ and $c_y$.",
        why="An arm along $x$ is shortened by half the column's side along $x$.",
        section=_MOMENTS,
        inputs=lambda cap: cap.replace(column_width=cap.column_length, column_length=cap.column_width),
        when=lambda cap: (
            cap.column_length is not None and not math.isclose(cap.column_length, cap.column_width)
        ),
    ),
    Slip(
        "depth-with-embedment",
        "The embedment added to $d$",
        _DESIGN,
        did="You seem to have added the piles' embedment to $d$ in finding the steel.",
        why="The bars lie above the pile heads, and the lever arm ends at them.",
        section=_STEEL,
        steps={"bending_depth": "d + t"},
    ),
    Slip(
        "thickness-for-depth",
        "The thickness in place of $d$",
        _DESIGN,
        did="You seem to have used the overall thickness in finding the steel.",
        why="The concrete below the bars is cracked, and adds nothing to the lever arm.",
        section=_STEEL,
        steps={"bending_depth": "h"},
    ),
    Slip(
        "always-a-third-more",
        "A third more steel in every case",
        _DESIGN,
        did="You seem to have multiplied the steel by 4/3.",
        why="The extra third is a way out of the beam minimum. Steel that already meets the minimum needs "
        "none.",
        section=_STEEL,
        inputs=lambda cap: cap.replace(minimum_steel="four_thirds"),
        when=_by_strength("aci"),
    ),
    Slip(
        "no-minimum-steel",
        "No minimum steel",
        _DESIGN,
        did="You seem to have provided only the steel for the moment.",
        why="A cap is deep for shear, so its bending steel is light and the minimum often governs.",
        section=_STEEL,
        steps={f"design_steel_along_{way}": "A_s" for way in "xy"},
    ),
    Slip(
        "ratio-rounded-down",
        "The modular ratio rounded down",
        _DESIGN,
        did="You seem to have rounded $n$ down.",
        why="It goes to the nearest whole number. The steel hardly notices.",
        section=_STEEL,
        steps={"modular_ratio": "floor('200000 MPa'/E_c)"},
    ),
    *steel_slips(_DESIGN, _STEEL),
)
