"""Mistakes that students make with wells."""

from collections.abc import Callable, Mapping
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water
from geonb.topics.earth_pressure._theories import RANKINE
from geonb.topics.well_foundations._combinations import FACTORS

_ULTIMATE, _ELASTIC = ("well_ultimate_resistance",), ("well_elastic",)
_BOTH = _ULTIMATE + _ELASTIC


def _circular(well: Any) -> bool:
    return well.diameter is not None


def _delta_from_rule(well: Any) -> bool:
    return well.wall_friction_angle is None


def _has(*kinds: str) -> Callable[[Any], bool]:
    return lambda well: bool(well.loads) and set(kinds) <= {load.kind for load in well.loads}


def _with_loads(kind: str, change: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda well: well.replace(
        loads=tuple(change(load) if load.kind == kind else load for load in well.loads)
    )


def _unfactored_load(known: Mapping[str, Any]) -> float:
    names = FACTORS[known["index"] - 1]
    return float(sum(known.get(f"W_{name}", 0) * (-1 if name == "buoy" else 1) for name in names))


def _unfactored_moment(known: Mapping[str, Any]) -> float:
    return float(abs(sum(known.get(f"M_{name}", 0) for name in FACTORS[known["index"] - 1])))


SLIPS = (
    Slip(
        "saturated-weight",
        "The saturated weight used for $gamma_prime$",
        _BOTH,
        did="You seem to have used the saturated unit weight of the sand.",
        why="Friction comes from effective stress. Under a river that is "
        "$gamma_prime = gamma_sat - gamma_w$, about half as much.",
        section="The sand beside the well",
        steps={"submerged_unit_weight": "saturated", "effective_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "half-phi",
        "Wall friction taken as $phi/2$",
        _BOTH,
        did="You seem to have taken $delta$ as half of $phi$.",
        why="The method takes two thirds of $phi$, up to 22.5°, and $K_p$ is very sensitive to it.",
        section="The sand beside the well",
        steps={"wall_friction_angle": "phi/2"},
        when=_delta_from_rule,
    ),
    Slip(
        "no-cap",
        "Wall friction not capped",
        _BOTH,
        did="You seem to have taken two thirds of $phi$ without applying the cap.",
        why="$delta$ may not pass 22.5°, because Coulomb's $K_p$ runs away at high wall friction.",
        section="The sand beside the well",
        steps={"wall_friction_angle": "2*phi/3"},
        when=_delta_from_rule,
    ),
    Slip(
        "rankine",
        "Rankine's coefficients used",
        _BOTH,
        did="You seem to have used Rankine's $K_a$ and $K_p$.",
        why="The well is rough, and the method counts on its friction, so the coefficients are Coulomb's.",
        section="The sand beside the well",
        steps={"active_coefficient": RANKINE["active"], "passive_coefficient": RANKINE["passive"]},
        when=lambda well: well.active_coefficient is None and well.passive_coefficient is None,
    ),
    Slip(
        "sides-swapped",
        "$B$ and $L$ exchanged",
        _BOTH,
        did="You seem to have exchanged the two sides of the well.",
        why="$B$ lies along the horizontal load and $L$ across it, whichever is the longer.",
        section="How a well overturns",
        inputs=lambda well: well.replace(width=well.length, length=well.width),
        when=lambda well: well.width is not None and well.length is not None,
    ),
    Slip(
        "sine-cosine",
        "The wrong component integrated along the arc",
        _ULTIMATE,
        did="You seem to have integrated $sin(t)*cos(t)$ along the rupture arc.",
        why="One cosine projects the element and a second resolves its load, so the integrand is "
        "$cos(t)**2$. The other gives the same $Q$ at every depth.",
        section="Friction under the base",
        steps={"base_factor": lambda known: 0.25 * known["value"] / known.get("Q_r", known["value"])},
    ),
    Slip(
        "middle-triangle",
        "The middle triangle taken as $0.15*D$ high",
        _ULTIMATE,
        did="You seem to have taken the height of the middle triangle as $0.15*D$.",
        why="It runs from $D/3$ above the base down to $D/5$, so its height is $2*D/15$.",
        section="Pressure on the sides",
        steps={"side_factor": "(2/9)*(0.15 + 2/9) + (0.15/3)*(2*0.15/3) + (1/10)*(2/15)"},
        when=lambda well: well.coefficients == "exact",
    ),
    Slip(
        "areas-subtracted",
        "The two areas subtracted in $M_f$",
        _ULTIMATE,
        did="You seem to have subtracted the lower area of the pressure diagram from the upper one.",
        why="The two friction forces point opposite ways on opposite faces, so their moments add.",
        section="Friction on the sides",
        steps={"friction_factor": "value*(4/15 - 1/10)/(4/15 + 1/10)"},
    ),
    Slip(
        "tangent-for-sine",
        "$tan(delta)$ used in $M_f$",
        _ULTIMATE,
        did="You seem to have used $tan(delta)$ in the moment of the side friction.",
        why="Coulomb's coefficients give the whole inclined thrust, whose part along the face is found with "
        "$sin(delta)$.",
        section="Friction on the sides",
        steps={"friction_moment": "value/cos(delta)"},
    ),
    Slip(
        "no-shape-factor",
        "A circle's 0.6 left out",
        _ULTIMATE,
        did="You seem to have used the tabulated $Q$ for a circular well as it stands.",
        why="The table is for a rectangular base. For a circle it is multiplied by 0.6.",
        section="Circular wells",
        steps={"base_factor": "Q_r"},
        when=_circular,
    ),
    Slip(
        "full-diameter",
        "The whole diameter used for $L$",
        _BOTH,
        did="You seem to have taken $L$ as the whole diameter.",
        why="A round face pushes the sand aside as well as ahead, so $L$ is 0.9 of the diameter.",
        section="Circular wells",
        steps={"effective_length": "B"},
        when=_circular,
    ),
    Slip(
        "rectangle-friction",
        "The rectangle's $M_f$ used for a circle",
        _ULTIMATE,
        did="You seem to have used the rectangle's formula for $M_f$, with $L = 0.9*B$.",
        why="Round a circle the friction has a shorter arm than $B/2$, so "
        "$M_f = 0.11*k*B**2*D**2*sin(delta)$.",
        section="Circular wells",
        steps={"friction_factor": "0.9*0.183"},
        when=_circular,
    ),
    Slip(
        "no-reduction",
        "The 0.7 left out",
        _ULTIMATE,
        did="You seem to have added the three moments without reducing them.",
        why="The load factors cover doubt about the loads. The 0.7 covers doubt about the soil, and both are "
        "needed.",
        section="The check against overturning",
        steps={"resisting_moment": "value/0.7", "combination_resistance": "value/0.7"},
    ),
    Slip(
        "about-the-base",
        "The applied moment taken about the base",
        _ULTIMATE,
        did="You seem to have taken the applied moment about the base.",
        why="The resisting moments are about O, which is $0.8*D$ below the scour level. The applied one must "
        "be too.",
        section="The check against overturning",
        steps={"pivot_depth": "D"},
    ),
    Slip(
        "about-scour-level",
        "The applied moment left at the scour level",
        _ULTIMATE,
        did="You seem to have taken the applied moment about the scour level.",
        why="The horizontal load has a further arm of $0.8*D$ down to the pivot.",
        section="The check against overturning",
        steps={"pivot_depth": "0"},
    ),
    Slip(
        "unfactored",
        "The load factors left out",
        _ULTIMATE,
        did="You seem to have added the loads without their factors.",
        why="The resistance is that at collapse, so it is compared with factored loads.",
        section="Load combinations",
        steps={"combination_vertical_loads": _unfactored_load, "combination_moments": _unfactored_moment},
        when=_has(),
    ),
    Slip(
        "buoyancy-factored",
        "Buoyancy given the dead load's factor",
        _ULTIMATE,
        did="You seem to have multiplied the buoyancy by 1.1 along with the dead load.",
        why="Buoyancy has a factor of 1. Factor the full dead load first, and subtract it afterwards.",
        section="Load combinations",
        inputs=_with_loads("buoyancy", lambda load: load.replace(vertical=1.1 * load.vertical)),
        when=_has("buoyancy"),
    ),
    Slip(
        "wind-with-earthquake",
        "Wind added to the earthquake",
        _ULTIMATE,
        did="You seem to have let the wind and the earthquake act together.",
        why="Both are rare and brief. Try each alone, and keep the worse.",
        section="Load combinations",
        inputs=_with_loads("wind", lambda load: load.replace(kind="seismic")),
        when=_has("wind", "seismic"),
    ),
    Slip(
        "elastic-pivot",
        "The arm $0.8*D$ used in the elastic method",
        _ELASTIC,
        did="You seem to have taken the applied moment about a point $0.8*D$ down.",
        why="That pivot belongs to collapse. In the elastic method the well turns about its base, so the arm "
        "is $D$.",
        section="The elastic method",
        steps={"applied_moment": "M_0 + 0.8*H*D"},
    ),
    Slip(
        "whole-load-on-base",
        "The side friction not taken off $W$",
        _ELASTIC,
        did="You seem to have put the whole of $W$ on the base.",
        why="Friction on the front face carries $mu_prime*P$ of it. That leaves less to resist sliding and "
        "lifting.",
        section="The elastic method",
        steps={"base_load": "W"},
    ),
)
