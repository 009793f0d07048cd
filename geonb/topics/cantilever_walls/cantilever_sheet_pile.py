"""The depth and bending moment of a sheet pile wall that is held by the ground alone."""

from geonb.core.calculator import calculator
from geonb.core.inputs import choice, number
from geonb.core.kinds import LENGTH, LINE_FORCE, PRESSURE, RATIO
from geonb.core.results import output
from geonb.core.working import Working
from geonb.topics._pressure_areas import Area
from geonb.topics._sheet_piles.cautions import warn_about_depth_factor, warn_about_ground
from geonb.topics._sheet_piles.inputs import WallInputs, WallResult
from geonb.topics._sheet_piles.net_pressure import SEARCH_DEPTH, NetPressure
from geonb.topics._sheet_piles.thrust import record_thrust, route_of
from geonb.topics.cantilever_walls import _closed_forms as closed_forms
from geonb.topics.cantilever_walls import _equilibrium as equilibrium

_ECONOMIC_HEIGHT = 6.0


class CantileverInputs(WallInputs):
    method: str = choice(
        {"full": "Full", "simplified": "Simplified"},
        "Reversed pressure near the toe, or a single force in its place.",
        default="full",
        main=True,
    )
    line_load: float = number(
        LINE_FORCE,
        "P_0",
        "Horizontal load on each unit length of wall, toward the excavation.",
        default=0.0,
        at_least=0,
        usual=(0, 1000),
        slider=(0, 100),
    )
    line_load_height: float = number(
        LENGTH,
        "L",
        "Height of that load, and of the pile's head, above the retained surface.",
        default=0.0,
        at_least=0,
        usual=(0, 30),
        slider=(0, 8),
    )
    depth_factor: float = number(
        RATIO,
        "F_d",
        "Design embedment over theoretical embedment.",
        default=1.3,
        at_least=1,
        usual=(1, 2.5),
        slider=(1, 2),
    )


class CantileverWall(WallResult):
    reversal_height: float | None = output(LENGTH, "L_5", "Height over which the pressure reverses")
    toe_pressure: float | None = output(PRESSURE, "sigma_4", "Net pressure at the toe")
    toe_reaction: float | None = output(LINE_FORCE, "R", "Force at the toe")


@calculator("Cantilever sheet pile wall")
def cantilever_sheet_pile(wall: CantileverInputs, work: Working) -> CantileverWall:
    """Embedment, greatest moment and section of a cantilever wall in sand, clay or layered ground.

    Limit equilibrium under Rankine pressures, with no factor on the passive side and hydrostatic water
    on each face. A retained height of zero with a line load gives the free cantilever.
    """
    net = NetPressure(wall, work, wall.line_load, wall.line_load * wall.line_load_height)
    route = route_of(net)
    record_thrust(net, work, route, Area("P_0", "L") if wall.line_load else None)

    work.heading("Embedment, from the balance of forces and moments")
    if route == "layered":
        equilibrium.record_depth(net, work, wall.method)
    else:
        (closed_forms.sand_depth if route == "sand" else closed_forms.clay_depth)(work, wall.method)
    if work["D"] > SEARCH_DEPTH:
        raise net.too_weak()
    design_depth = work.step("design_embedment_depth", "F_d*D")
    work.step("total_length", "L + H + D_d" if wall.line_load_height else "H + D_d")

    work.heading("Bending")
    if route == "layered":
        equilibrium.record_greatest_moment(net, work)
    else:
        closed_forms.greatest_moment(work, route)
    if wall.allowable_stress:
        work.step("section_modulus", "M_max/sigma_all")

    if wall.retained_height > _ECONOMIC_HEIGHT:
        work.warn(
            f"A cantilever over {LENGTH.show(_ECONOMIC_HEIGHT, 2)} high bends and deflects a lot; consider "
            "an anchor."
        )
    warn_about_depth_factor(work, wall.depth_factor)
    height = wall.retained_height
    warn_about_ground(net, work, height + work["L_3"], height + design_depth)
    return work.result(CantileverWall, _net=net)
