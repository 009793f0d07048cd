"""The depth and reinforcement of a pile cap."""

import math

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.kinds import FORCE, LENGTH, MOMENT, RATIO, SMALL_LENGTH, STEEL_AREA
from geonb.core.results import output, verdict
from geonb.core.working import Working
from geonb.topics._concrete import flexure
from geonb.topics._concrete.materials import root_of_strength
from geonb.topics.pile_caps._inputs import CapInputs
from geonb.topics.pile_caps._layout import Point, closest_pair
from geonb.topics.pile_caps._sections import FACES, Face, cap_corners, column_sides
from geonb.topics.pile_caps._shear import record_beam_shear, record_punching
from geonb.topics.pile_caps.pile_cap_loads import Sharing, record_pile_loads

_LEAST_DEPTH = 0.3
_BEAM_MINIMUM = {"si": "max('1.4 MPa', 0.25*{})/f_y", "us": "max('200 psi', 3*{})/f_y"}
_CHECKS = {"column_punching": "d_col", "pile_punching": "d_pile", "beam_shear": "d_beam"}


class CapDesign(Sharing):
    punching_shear: float = output(FORCE, "V_p", "Punching shear at the column")
    column_punching_depth: float = output(SMALL_LENGTH, "d_col", "Depth for punching at the column")
    pile_punching_depth: float = output(SMALL_LENGTH, "d_pile", "Depth for punching at a pile")
    beam_shear: float = output(FORCE, "V_b", "Beam shear that governs")
    beam_shear_depth: float = output(SMALL_LENGTH, "d_beam", "Depth for beam shear")
    required_depth: float = output(SMALL_LENGTH, "d_req", "Depth required", main=True)
    governing_check: str = verdict("Check that governs")
    effective_depth: float = output(SMALL_LENGTH, "d", "Effective depth adopted")
    depth_adequate: bool = verdict("The depth is enough")
    thickness: float = output(SMALL_LENGTH, "h", "Thickness", main=True)
    face_moment_x: float = output(MOMENT, "M_fx", "Moment at the face, about x")
    face_moment_y: float = output(MOMENT, "M_fy", "Moment at the face, about y")
    steel_along_x: float = output(STEEL_AREA, "A_sx", "Steel along x for the moment")
    steel_along_y: float = output(STEEL_AREA, "A_sy", "Steel along y for the moment")
    design_steel_along_x: float = output(STEEL_AREA, "A_x", "Steel to provide along x")
    design_steel_along_y: float = output(STEEL_AREA, "A_y", "Steel to provide along y")
    bars_along_x: float = output(RATIO, "N_x", "Bars along x", main=True)
    bars_along_y: float = output(RATIO, "N_y", "Bars along y", main=True)

    _corners: tuple[Point, Point]
    _shear_face: Face


@calculator("Design of a pile cap")
def pile_cap_design(cap: CapInputs, work: Working) -> CapDesign:
    """The depth of a rectangular cap from punching and beam shear, and its bars from the moments.

    Give service loads for working stress design, and factored loads for strength design.
    """
    if pair := closest_pair([(pile.x, pile.y) for pile in cap.piles], 2.5 * cap.diameter):
        apart = f"iles {pair[1]} and {pair[2]} are {LENGTH.show(pair[0])} apart"
        if pair[0] < cap.diameter * (1 - 1e-9):
            raise InputError(f"p{apart}, which is less than their diameter, so they overlap")
        work.warn(f"P{apart}, below the usual minimum of 2.5 diameters.")
    corners = cap_corners(cap)
    work.let("c_y", column_sides(cap)[1], LENGTH)
    loads = record_pile_loads(cap, work)
    record_punching(cap, work, loads)
    shear_face = record_beam_shear(cap, work, loads)

    work.heading("Depth")
    work.step("required_depth", "max(d_col, d_pile, d_beam)")
    work.decide(
        "governing_check", max(_CHECKS, key=lambda check: work[_CHECKS[check]]), "which needs the most"
    )
    if cap.effective_depth is None:
        work.step("effective_depth", "d_req")
    else:
        work.found("effective_depth", cap.effective_depth, "as given")
    if not work.check("depth_adequate", "d >= d_req"):
        work.warn(f"effective_depth is less than the {SMALL_LENGTH.show(work['d_req'])} that shear requires.")
    work.step("thickness", "d + t + c + d_b/2")
    _warn_of_proportions(cap, work, corners)
    _record_moments(cap, work)
    _record_steel(cap, work)
    return work.result(CapDesign, _corners=corners, _shear_face=shear_face)


def _record_moments(cap: CapInputs, work: Working) -> None:
    work.heading("Moments at the faces")
    for n, face in enumerate(FACES, 1):
        parts = [f"P_{pile}*{face.arm(pile)}" for pile, arm in enumerate(face.arms(cap), 1) if arm > 0]
        if work.total("side_moments", parts, f"M_{n}", MOMENT, f"At the {face.name} face", index=n) < 0:
            work.warn(
                f"The moment at the {face.name} face is hogging. It needs top steel, which is not designed "
                "here."
            )
    for name, first, second in (("face_moment_y", "M_1", "M_2"), ("face_moment_x", "M_3", "M_4")):
        work.step(name, f"max({first}, {second}{', 0' * (max(work[first], work[second]) < 0)})")


def _record_steel(cap: CapInputs, work: Working) -> None:
    work.heading("Steel")
    work.step("bending_depth", "d = d", SMALL_LENGTH, "Depth to the bars", quiet=True)
    flexure.record_constants(cap, work)
    if cap.minimum_steel == "none":
        rule = "A_s"
    elif cap.method == "wsd":
        rule = "max(A_s, 0.002*b*d)"
    elif cap.minimum_steel == "four_thirds":
        rule = "max(4*A_s/3, 0.002*b*d)"
    else:
        least = _BEAM_MINIMUM[cap.formula_units].format(root_of_strength(cap.formula_units))
        work.step("beam_minimum", f"rho_b = {least}", RATIO, "Least steel ratio for a beam")
        rule = "max(A_s, min(4*A_s/3, rho_b*b*d), 0.002*b*d)"
    work.step("bar_area", "A_b = pi*d_b**2/4", STEEL_AREA, "Area of one bar")
    for way, moment, breadth in (("x", "M_fy", "L"), ("y", "M_fx", "B")):
        flexure.record_steel(cap, work, flexure.Bending(f"steel_along_{way}", moment, breadth, way))
        work.step(f"design_steel_along_{way}", rule, roles={"A_s": f"A_s{way}", "b": breadth})
        if 2 * cap.bar_diameter * work.step(f"bars_along_{way}", f"ceil(A_{way}/A_b)") > work[breadth]:
            work.warn(f"The bars along {way} are too many for one layer; use larger bars or a deeper cap.")


def _warn_of_proportions(cap: CapInputs, work: Working, corners: tuple[Point, Point]) -> None:
    depth, sides = work["d"], column_sides(cap)
    points = [(pile.x, pile.y) for pile in cap.piles]
    if depth < _LEAST_DEPTH:
        work.warn(
            f"The effective depth is below the code's minimum of {SMALL_LENGTH.show(_LEAST_DEPTH, 2)} for a "
            "cap."
        )
    if max(sides) > 2 * min(sides) * (1 + 1e-9):
        work.warn(
            "The column is more than twice as long as it is wide, and the code then lowers the punching "
            "strength."
        )

    def leaves(point: Point, reaches: Point) -> bool:
        return any(min(point[i] - corners[0][i], corners[1][i] - point[i]) < reaches[i] for i in (0, 1))

    if leaves((0, 0), ((sides[0] + work["d_col"]) / 2, (sides[1] + work["d_col"]) / 2)):
        work.warn(
            "The column's punching perimeter leaves the cap, so it is counted too long; beam shear is the "
            "surer check."
        )
    across = cap.diameter + work["d_pile"]
    if any(leaves(point, (across / 2, across / 2)) for point in points) or closest_pair(points, across):
        work.warn(
            "A pile's punching perimeter leaves the cap or overlaps another, so it is counted too long; "
            "check that pile on the shorter perimeter."
        )
    gaps = [math.hypot(max(abs(x) - sides[0] / 2, 0), max(abs(y) - sides[1] / 2, 0)) for x, y in points]
    if any(0 < gap < 2 * depth for gap in gaps):
        work.warn(
            "Piles lie within 2d of the column's face. So deep a cap is better checked by struts and ties as "
            "well."
        )
