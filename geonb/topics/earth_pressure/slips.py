"""Mistakes that students make with earth pressure."""

from collections.abc import Mapping
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water, unconfined_strength_as_cohesion
from geonb.topics.earth_pressure._theories import RANKINE

_WALL = ("lateral_earth_pressure",)
_COEFFICIENTS = ("earth_pressure_coefficients",)
_BOTH = _WALL + _COEFFICIENTS


def _rankine(wall: Any) -> bool:
    return bool(wall.method == "rankine" and getattr(wall, "state", "") != "at_rest")


def _crack_in_top_soil(known: Mapping[str, Any]) -> float:
    """The top layer's formula for the crack, however thin that layer is."""
    return float(max(min((known["p_c_1"] / known["K_1"] - known["q"]) / known["gamma_1"], known["H"]), 0))


SLIPS = (
    Slip(
        "upper-coefficient-kept",
        "The upper layer's $K$ kept below a boundary",
        _WALL,
        did="You seem to have carried the pressure on from the layer above, using the new $K$ only for the "
        "added depth.",
        why="$K$ belongs to the soil at the point, and multiplies the whole vertical stress there, so the "
        "diagram steps at a boundary.",
        section="Layers",
        steps={"soil_pressure": "value + (K_above - K)*stress_at_top"},
    ),
    Slip(
        "water-times-k",
        "Water pressure multiplied by $K$",
        _WALL,
        did="You seem to have multiplied the water pressure by $K$, or used the saturated weight with no "
        "separate water.",
        why="Water has no shear strength and presses equally in all directions. $K$ acts on effective stress "
        "alone.",
        section="Water",
        steps={"pore_pressure": "K*value"},
    ),
    Slip(
        "water-counted-twice",
        "Saturated weight used, and water added too",
        _WALL,
        did="You seem to have used $gamma_sat$ for the effective stress and then added the water as well.",
        why="Below the water table the grains weigh $gamma_prime = gamma_sat - gamma_w$; otherwise the water "
        "is counted twice.",
        section="Water",
        steps={"submerged_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "water-left-out",
        "The water's own thrust left out",
        _WALL,
        did="You seem to have used the submerged weight but left out the water pressure.",
        why="The wall holds back the water as well as the grains, and the water is often the larger load.",
        section="Water",
        steps={"pore_pressure": "0"},
    ),
    Slip(
        "tension-counted",
        "Tension counted after the soil has cracked",
        _WALL,
        did="You seem to have counted the negative pressure near the top.",
        why="Cracked soil cannot pull on the wall, so that part of the diagram is dropped, not subtracted.",
        section="Cohesion and tension cracks",
        inputs=lambda wall: wall.replace(tension_crack=False),
        when=lambda wall: wall.tension_crack,
    ),
    Slip(
        "tension-dropped",
        "Tension dropped before the soil has cracked",
        _WALL,
        did="You seem to have dropped the negative pressure near the top.",
        why="This problem asks for the state before cracking, in which the negative area counts.",
        section="Cohesion and tension cracks",
        inputs=lambda wall: wall.replace(tension_crack=True),
        when=lambda wall: not wall.tension_crack,
    ),
    Slip(
        "crack-into-next-layer",
        "The crack carried into the layer below",
        _WALL,
        did="You seem to have taken the crack depth from the top layer's formula, although it falls below "
        "that layer.",
        why="The formula holds only within its own soil. Below the boundary, work the pressure afresh.",
        section="Cohesion and tension cracks",
        steps={"crack_depth": _crack_in_top_soil},
        when=lambda wall: wall.state == "active" and len(wall.layers) > 1,
    ),
    Slip(
        "thrust-at-a-third",
        "The thrust put at $H/3$",
        _WALL,
        did="You seem to have placed the thrust a third of the way up the wall.",
        why="That is the centroid of one full-height triangle. Any other diagram needs the moments of its "
        "parts.",
        section="From pressure to thrust",
        steps={"overturning_moment": "P*H/3"},
    ),
    Slip(
        "surcharge-without-k",
        "The surcharge added without $K$",
        _WALL,
        did="You seem to have added the surcharge $q$ straight to the horizontal pressure.",
        why="A surcharge is vertical stress. Like the soil's own weight, it reaches the wall as $K*q$.",
        section="Surcharge",
        steps={"soil_pressure": "value + (1 - K)*q"},
    ),
    Slip(
        "cohesion-without-root",
        "$2*c$ for the cohesion term",
        _WALL,
        did="You seem to have used $2*c$ as the cohesion term.",
        why="The term is $2*c*sqrt(K)$. It reduces to $2*c$ only in undrained clay, where $K = 1$.",
        section="Cohesion and tension cracks",
        steps={"cohesion_term": "2*c"},
    ),
    Slip(
        "cohesion-times-k",
        "$2*c*K$ for the cohesion term",
        _WALL,
        did="You seem to have multiplied $2*c$ by $K$ itself.",
        why="Mohr's circle gives the square root: $2*c*sqrt(K)$.",
        section="Cohesion and tension cracks",
        steps={"cohesion_term": "2*c*K"},
    ),
    unconfined_strength_as_cohesion(_WALL, "Cohesion and tension cracks"),
    Slip(
        "active-and-passive-exchanged",
        "$K_a$ and $K_p$ exchanged",
        _BOTH,
        did="You seem to have used the passive coefficient for the active one, or the reverse.",
        why="Soil that is allowed to stretch pushes less than its weight, so $K_a < 1$; squeezed soil pushes "
        "more, so $K_p > 1$.",
        section="Rankine's theory",
        steps={
            "coefficients": "1/value",
            "active_coefficient": "cos(beta)**2/value",
            "passive_coefficient": "cos(beta)**2/value",
        },
        when=_rankine,
    ),
    Slip(
        "tangent-not-squared",
        "The tangent not squared",
        _BOTH,
        did="You seem to have left the square off the tangent in $K$.",
        why="Rankine's coefficients are $tan('45°' - phi/2)**2$ and $tan('45°' + phi/2)**2$.",
        section="Rankine's theory",
        steps=dict.fromkeys(("coefficients", "active_coefficient", "passive_coefficient"), "sqrt(value)"),
        when=lambda wall: _rankine(wall) and not getattr(wall, "backfill_slope", 0),
    ),
    Slip(
        "active-for-at-rest",
        "$K_a$ used for a wall that cannot move",
        _WALL,
        did="You seem to have used the active coefficient.",
        why="Active pressure needs the wall to yield. A propped or rigid wall carries the larger at-rest "
        "pressure.",
        section="At rest",
        steps={"coefficients": RANKINE["active"]},
        when=lambda wall: wall.state == "at_rest",
    ),
    Slip(
        "overconsolidation-ignored",
        "Overconsolidation ignored at rest",
        _BOTH,
        did="You seem to have used $1 - sin(phi)$ alone.",
        why="An overconsolidated soil keeps part of its old horizontal stress, which the factor "
        "$OCR**sin(phi)$ allows for.",
        section="At rest",
        steps=dict.fromkeys(("coefficients", "at_rest_coefficient"), "1 - sin(phi)"),
        when=lambda wall: getattr(wall, "state", "at_rest") == "at_rest",
    ),
    Slip(
        "inclined-as-horizontal",
        "An inclined thrust taken as horizontal",
        _BOTH,
        did="You seem to have given the whole inclined thrust where its horizontal part is asked for.",
        why="The thrust leans with the wall friction, or with the slope in Rankine's theory. Multiply by the "
        "cosine of its lean.",
        section="Coulomb's wedge",
        steps={
            "soil_pressure": "value/cos(delta)",
            "soil_thrust": "value*cos(delta)",
            "thrust": "value + P_s*(1 - cos(delta))",
            "horizontal_active_coefficient": "K_a",
            "horizontal_passive_coefficient": "K_p",
        },
    ),
    Slip(
        "slope-ignored",
        "The slope of the backfill ignored",
        _COEFFICIENTS,
        did="You seem to have used the coefficient for level ground.",
        why="Rising ground puts more soil in the wedge, and so more thrust on the wall.",
        section="Sloping ground and a battered wall",
        inputs=lambda wall: wall.replace(backfill_slope=0.0),
    ),
)
