"""Mistakes that students make with drilled shafts."""

from collections.abc import Mapping
from typing import Any

from geonb.core.formula import formula
from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water, unconfined_strength_as_cohesion

_CAPACITY, _DESIGN = ("drilled_shaft_capacity",), ("drilled_shaft_design",)
_BOTH, _SOCKET = _CAPACITY + _DESIGN, ("rock_socket_capacity",)
_SIDE, _SAND, _CLAY = "Side resistance", "A base in sand", "A base in clay"
_TESTS, _ROCK = "Resistances from load tests", "Sockets in rock"
_WITH_LN = formula("exp(-3.8*tan(phi) + 3.07*sin(phi)*ln(2*I_rr)/(1 + sin(phi)))").evaluate


def _by(method: str) -> Any:
    return lambda shaft: shaft.method == method


def _own_weight_from_the_surface(known: Mapping[str, Any]) -> float:
    weight = (known["lower"] - known["upper"]) / known["height"]
    return float(
        known["value"] * weight * known[f"z_{known['index']}"] * 2 / (known["upper"] + known["lower"])
    )


SLIPS = (
    Slip(
        "shaft-sized-for-ultimate",
        "The shaft sized for the factored load",
        _DESIGN,
        did="You seem to have put $FS*Q_w$ into the formula for the shaft's diameter.",
        why="The stress $0.25*f_c_prime$ is an allowable one, so it goes with the working load. Safety would "
        "be counted twice.",
        section="Sizing the shaft and the bell",
        steps={"required_diameter": "value*sqrt(FS)"},
    ),
    Slip(
        "lower-weight-from-surface",
        "A lower layer's weight taken from the surface",
        _BOTH,
        did="You seem to have written the stress in a lower layer as its own unit weight times the whole "
        "depth.",
        why="The stress is the weight of all that lies above, each layer with its own unit weight.",
        section=_SIDE,
        steps={"mean_friction": _own_weight_from_the_surface},
    ),
    Slip(
        "friction-over-bell",
        "Friction counted over the bell",
        _BOTH,
        did="You seem to have carried the side resistance down to the base.",
        why="The roof of the bell moves away from the soil as the shaft settles, so it has no friction.",
        section=_SIDE,
        steps={"side_length": "L"},
    ),
    Slip(
        "perimeter-of-bell",
        "Friction on the bell's perimeter",
        _CAPACITY,
        did="You seem to have used $pi*D_b$ for the perimeter.",
        why="The soil grips the shaft, whose perimeter is $pi*D_s$.",
        section=_SIDE,
        steps={"perimeter": "pi*D_b"},
    ),
    Slip(
        "no-critical-depth",
        "No critical depth in sand",
        _BOTH,
        did="You seem to have let the friction in sand grow all the way down.",
        why="In the theoretical methods the stress for friction is held constant below about 15 diameters.",
        section=_SIDE,
        steps={"critical_depth": "L"},
    ),
    Slip(
        "total-stress",
        "Total stress below the water table",
        _BOTH,
        did="You seem to have used the saturated weight below the water table.",
        why="Sand gets its strength from effective stress, so use $gamma_sat - gamma_w$.",
        section=_SIDE,
        steps={"submerged_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "base-area-of-shaft",
        "The base's area found from the shaft",
        _CAPACITY,
        did="You seem to have used $D_s$ for the area of the base.",
        why="The soil bears on the whole underside of the bell.",
        section=_CLAY,
        steps={"base_area": "pi*D_s**2/4"},
    ),
    Slip(
        "always-nine",
        "A bearing factor of 9 in any clay",
        _BOTH,
        did="You seem to have used $N_c_star = 9$.",
        why="Nine is for stiff clay. A softer one deforms too much to reach it.",
        section=_CLAY,
        steps={"bearing_factor": lambda known: 9 if "c_u" in known else known["value"]},
    ),
    Slip(
        "short-shaft-ignored",
        "No reduction for a short shaft",
        _BOTH,
        did="You seem to have left out the factor for a shaft shorter than $3*D_b$.",
        why="Near the surface the clay can heave out of the way, and the base carries less.",
        section=_CLAY,
        steps={"short_shaft_factor": "1"},
    ),
    unconfined_strength_as_cohesion(_BOTH, _CLAY),
    Slip(
        "gross-bearing-factor",
        "$N_q$ used for $N_q - 1$",
        _BOTH,
        did="You seem to have found the gross pressure under the base.",
        why="The shaft's own weight uses up about $q_prime$, so only the net pressure is left for the load.",
        section=_SAND,
        steps={"unit_point_resistance": "value*N_q/(N_q - 1)"},
    ),
    Slip(
        "depth-angle-in-degrees",
        "The arctangent in the depth factor left in degrees",
        _BOTH,
        did="You seem to have put $atan(L/D_b)$ into the depth factor in degrees.",
        why="It is in radians, and the depth factor is never much above 1.5.",
        section=_SAND,
        steps={"depth_angle": "180*value/pi"},
    ),
    Slip(
        "natural-log-in-compressibility",
        "The natural logarithm in the compressibility factor",
        _BOTH,
        did="You seem to have used ln in $F_qc$.",
        why="The logarithm is to base 10. A factor above 1 is the sign of this slip.",
        section=_SAND,
        steps={
            "compressibility_factor": lambda known: (
                known["value"] if known["I_rr"] >= known["I_cr"] else _WITH_LN(known)
            )
        },
    ),
    Slip(
        "compressibility-left-out",
        "The compressibility factor left out",
        _BOTH,
        did="You seem to have taken $F_qc = 1$.",
        why="That holds only if $I_rr >= I_cr$. At depth most sands compress before they shear.",
        section=_SAND,
        steps={"compressibility_factor": "1"},
    ),
    Slip(
        "omega-left-out",
        "Berezantzev's $omega$ left out",
        _BOTH,
        did="You seem to have used $q_prime*(N_q_star - 1)$.",
        why="Part of the overburden arches on to the soil around, and only $omega*q_prime$ reaches the base.",
        section=_SAND,
        steps={"overburden_factor": "1"},
    ),
    Slip(
        "exclusions-ignored",
        "Friction counted in the excluded clay",
        _BOTH,
        did="You seem to have counted the clay at the top of the shaft, and just above the bell.",
        why="The top may shrink away from the shaft, and the lowest diameter of clay moves down with the "
        "base.",
        section=_TESTS,
        steps={"top_of_friction": "0", "bottom_of_friction": "L_s"},
    ),
    Slip(
        "clay-base-uncapped",
        "The cap of $9*c_ub$ left off",
        _BOTH,
        did="You seem to have used $6*c_ub*(1 + 0.2*L/D_b)$ with no limit.",
        why="Depth stops helping at $L = 2.5*D_b$, where the factor reaches 9.",
        section=_TESTS,
        steps={"unreduced_pressure": "6*c_ub*(1 + 0.2*L/D_b)"},
    ),
    Slip(
        "size-factor-left-out",
        "No reduction for a large base",
        _BOTH,
        did="You seem to have left out $F_r$.",
        why="A large base would have to settle too far to reach the full pressure.",
        section=_TESTS,
        steps={"size_factor": "1"},
    ),
    Slip(
        "beta-in-feet",
        "Depth in feet in the formula for $beta$",
        _BOTH,
        did="You seem to have put a depth in feet into $1.5 - 0.244*sqrt(z)$.",
        why="The 0.244 is for metres. With feet it is 0.135.",
        section=_TESTS,
        steps={"beta": "min(max(1.5 - 0.244*sqrt(z/'1 ft'), 0.25), 1.2)"},
    ),
    Slip(
        "base-curve-by-shaft",
        "The base's curve entered with the shaft's diameter",
        _BOTH,
        did="You seem to have read the base's curve at $s/D_s$.",
        why="A base needs a movement in proportion to its own width, so read it at $s/D_b$.",
        section="The load at a given settlement",
        steps={"base_movement": "100*s/D_s"},
    ),
    Slip(
        "settlement-without-bell",
        "The base's settlement found from the shaft's diameter",
        ("drilled_shaft_settlement",),
        did="You seem to have used $D_s$ for the base.",
        why="The load on the base spreads over the bell. Only the shortening and the side's part use $D_s$.",
        section="Settlement under the working load",
        inputs=lambda shaft: shaft.replace(bell_diameter=None),
    ),
    Slip(
        "rock-stronger-than-concrete",
        "The rock's strength used where the concrete is weaker",
        _SOCKET,
        did="You seem to have used the strength of the rock.",
        why="The bond fails in the weaker of the two materials.",
        section=_ROCK,
        steps={"design_strength": "q_r"},
    ),
    Slip(
        "side-and-base-added",
        "Side and base added in Reese and O'Neill's socket",
        _SOCKET,
        did="You seem to have added the side and base resistances.",
        why="This method takes the bond as brittle: it is gone before the base takes up its load.",
        section=_ROCK,
        steps={"ultimate_load": "Q_s + 3*A*q_u*(3 + c_s/D_s)/(10*sqrt(1 + 300*delta/c_s))"},
        when=_by("reese_oneill"),
    ),
    Slip(
        "socket-in-kilopascals",
        "Kilopascals in Zhang and Einstein's formulas",
        _SOCKET,
        did="You seem to have put the strength under the root in kPa.",
        why="The constants are for MPa, and a root does not carry a change of unit through.",
        section=_ROCK,
        steps={"unit_shaft_resistance": "value/sqrt(1000)", "base_pressure": "value/1000**0.49"},
        when=_by("zhang_einstein"),
    ),
    Slip(
        "whole-length-sideways",
        "The whole length used for a flexible shaft",
        ("drilled_shaft_lateral",),
        did="You seem to have used $L$ in place of $L_e$.",
        why="A flexible shaft bends near the top, and its lower part hardly presses on the soil.",
        section="Lateral load",
        steps={"effective_length": "L"},
    ),
)
