"""The depth, anchor force and bending moment of a sheet pile wall with one row of ties."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import choice, number
from geonb.core.kinds import FORCE, LENGTH, LINE_FORCE, RATIO
from geonb.core.results import output
from geonb.core.working import Working
from geonb.topics._sheet_piles.cautions import warn_about_depth_factor, warn_about_ground
from geonb.topics._sheet_piles.inputs import WallInputs, WallResult
from geonb.topics._sheet_piles.net_pressure import SEARCH_DEPTH, NetPressure
from geonb.topics._sheet_piles.thrust import record_thrust, route_of
from geonb.topics.anchored_walls import _fixed_earth as fixed_earth
from geonb.topics.anchored_walls import _free_earth as free_earth

_USUAL_FACTORS = {"free_earth": 1.3, "fixed_earth": 1.0}


class AnchoredInputs(WallInputs):
    retained_height: float = number(
        LENGTH,
        "H",
        "From the retained surface down to the dredge line.",
        above=0,
        usual=(1, 30),
        slider=(3, 15),
        main=True,
    )
    anchor_depth: float = number(
        LENGTH,
        "a",
        "Depth of the horizontal tie below the retained surface.",
        at_least=0,
        slider=(0, 4),
        main=True,
    )
    method: str = choice(
        {"free_earth": "Free earth support", "fixed_earth": "Fixed earth support"},
        "Whether the toe is free to turn, or driven deep enough to be held.",
        default="free_earth",
        main=True,
    )
    depth_factor: float | None = number(
        RATIO,
        "F_d",
        "Design embedment over theoretical embedment; if not given, 1.3 for free earth and 1 for fixed.",
        default=None,
        at_least=1,
        usual=(1, 2.5),
        slider=(1, 2),
    )
    inflection_ratio: float | None = number(
        RATIO,
        "r",
        "Depth of the hinge below the dredge line, over $H$; from Cornfield's table if not given.",
        default=None,
        at_least=0,
        at_most=1,
        usual=(0, 0.3),
        slider=(0, 0.2),
        only_with={"method": "fixed_earth"},
    )
    anchor_spacing: float | None = number(
        LENGTH,
        "s",
        "Distance between ties along the wall, for the load in each.",
        default=None,
        above=0,
        usual=(0.5, 8),
        slider=(1, 5),
    )


class AnchoredWall(WallResult):
    anchor_force: float = output(LINE_FORCE, "F", "Anchor force", main=True)
    anchor_load: float | None = output(FORCE, "F_t", "Load in each tie")
    inflection_distance: float | None = output(LENGTH, "L_5", "Hinge, below the dredge line")
    span: float | None = output(LENGTH, "L_prime", "Span from the anchor to the hinge")
    span_load: float | None = output(LINE_FORCE, "W", "Load on that span")
    hinge_reaction: float | None = output(LINE_FORCE, "P_prime", "Reaction at the hinge")


@calculator("Anchored sheet pile wall")
def anchored_sheet_pile(wall: AnchoredInputs, work: Working) -> AnchoredWall:
    """Embedment, anchor force and greatest moment of an anchored wall, by free or fixed earth support.

    Limit equilibrium under Rankine pressures in any layered ground, with hydrostatic water on each face.
    Forces and moments belong to the theoretical depth. Fixed earth support is Cornfield's equivalent beam.
    """
    height = wall.retained_height
    if wall.anchor_depth >= height:
        raise InputError(
            f"anchor_depth must be above the dredge line, at {LENGTH.show(height)}; "
            f"got {LENGTH.show(wall.anchor_depth)}"
        )
    net = NetPressure(wall, work)
    free = wall.method == "free_earth"
    if not free:
        fixed_earth.require_sand(net)
    route = route_of(net)
    bands = record_thrust(net, work, route)
    if free:
        free_earth.record_depth(net, work, route)
    else:
        fixed_earth.record_beams(net, work, route, bands, wall.inflection_ratio)
    if work["D"] > SEARCH_DEPTH:
        raise net.too_weak()

    work.heading("The piles and the ties")
    factor = work.let("F_d", wall.depth_factor or _USUAL_FACTORS[wall.method], RATIO)
    design_depth = work.step("design_embedment_depth", "F_d*D")
    work.step("total_length", "H + D_d")
    if free:
        free_earth.record_anchor_force(net, work, route)
    if wall.anchor_spacing:
        work.step("anchor_load", "F*s")

    work.heading("Bending")
    if free:
        free_earth.record_greatest_moment(net, work, bands)
        warn_about_depth_factor(work, factor)
    else:
        fixed_earth.record_greatest_moment(net, work)
    if wall.allowable_stress:
        work.step("section_modulus", "M_max/sigma_all")

    warn_about_ground(net, work, height + work["L_3"], height + design_depth)
    return work.result(AnchoredWall, _net=net)
