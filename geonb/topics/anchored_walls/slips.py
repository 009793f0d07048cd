"""Mistakes that students make with anchored walls and their anchors."""

import math
from collections.abc import Mapping
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water
from geonb.topics._sheet_piles.slips import depth_slips, net_pressure_slips

_WALL, _ROWE, _ANCHOR = ("anchored_sheet_pile",), ("rowe_moment_reduction",), ("anchor_capacity",)
_SAND, _CLAY, _WATER = (
    "Free earth support in sand",
    "Free earth support in clay",
    "Layers and unequal water levels",
)
_MOMENT, _FIXED, _FLEXIBLE = (
    "The greatest moment",
    "Fixed earth support",
    "Moment reduction for flexible piles",
)


def _free(wall: Any) -> bool:
    return bool(wall.method == "free_earth")


def _rounded_up(known: Mapping[str, Any]) -> float:
    """The embedment in clay, taken up to the next 0.1 m. In sand the forces are balanced from L₄."""
    return float(math.ceil(10 * known["D"]) / 10 if "sigma_6" in known else known["D"])


SLIPS = (
    *net_pressure_slips(_WALL, sand=_SAND, clay=_CLAY, water=_WATER),
    Slip(
        "top-triangle-halved",
        "The top triangle halved twice",
        _WALL,
        did="You seem to have halved the triangle above the water table twice.",
        why="Its area is $sigma_1*L_1/2$. One half is all that a triangle needs.",
        section=_SAND,
        steps={"triangle[1]": "value/2"},
    ),
    Slip(
        "unbalanced-water-ignored",
        "The unbalanced water left out altogether",
        _WALL,
        did="You seem to have let the water pressures cancel, although the two levels differ.",
        why="They cancel only when the levels are the same. The difference pushes on the wall with no $K_a$ "
        "to lessen it.",
        section=_WATER,
        steps={"unbalanced_water": "0"},
        when=lambda wall: wall.front_water_depth not in (None, wall.water_depth),
    ),
    Slip(
        "arms-from-the-top",
        "Arms measured from the top of the wall",
        _WALL,
        did="You seem to have taken moments about the top of the wall.",
        why="The unknown $F$ drops out only if moments are taken about the anchor, so every arm is shorter "
        "by $a$.",
        section=_SAND,
        steps={"anchor_height": "value + a", "zero_shear_height": "value - a"},
        when=_free,
    ),
    Slip(
        "passive-at-a-third",
        "The passive triangle placed at $L_4/3$",
        _WALL,
        did="You seem to have put the passive force a third of $L_4$ below the zero point.",
        why="The triangle is widest at the toe, so its centroid is $2*L_4/3$ below the zero point.",
        section=_SAND,
        steps={"square_coefficient": "2*value", "constant_coefficient": "2*value"},
    ),
    *depth_slips(_WALL, sand=_SAND, design="From theory to a pile", when=_free),
    Slip(
        "depth-rounded-up",
        "$D$ rounded up before the forces are balanced",
        _WALL,
        did="You seem to have rounded $D$ up, and then worked on from the rounded value.",
        why="That adds resistance which moment equilibrium does not allow, so $F$ and the moment fall. Round "
        "only the length that is driven.",
        section=_CLAY,
        steps={
            "design_embedment_depth": lambda known: known["F_d"] * _rounded_up(known),
            "anchor_force": lambda known: known["P"] - known["sigma_6"] * _rounded_up(known),
        },
    ),
    Slip(
        "force-from-design-depth",
        "$F$ worked from the design depth",
        _WALL,
        did="You seem to have used the design depth in the balance of forces.",
        why="The extra length is a reserve, and its resistance is not called on. $F$ belongs to the "
        "theoretical depth.",
        section="From theory to a pile",
        steps={
            "anchor_force": lambda known: (
                known["P"]
                - (
                    known["k"] * (known["D_d"] - known["L_3"]) ** 2 / 2
                    if "k" in known
                    else known["sigma_6"] * known["D_d"]
                )
            )
        },
        when=_free,
    ),
    Slip(
        "zero-shear-without-top",
        "The top triangle left out of the zero-shear equation",
        _WALL,
        did="You seem to have left out the load above the water table when finding the point of zero shear.",
        why="The shear is zero where all the pressure from the top of the wall adds up to $F$.",
        section=_MOMENT,
        steps={"load_above_corner": "0"},
    ),
    Slip(
        "rectangle-moment-halved",
        "The rectangle's moment halved twice",
        _WALL,
        did="You seem to have halved the moment of the rectangle once too often.",
        why="Its force is $sigma_1*x$ and its arm is $x/2$, so its moment is $sigma_1*x**2/2$.",
        section=_MOMENT,
        steps={"span_moment": "value + upper*x**2/4"},
    ),
    Slip(
        "overhang-not-checked",
        "The moment at the anchor not checked",
        _WALL,
        did="You seem to have given the moment in the span, although the one at the anchor is greater.",
        why="Above a low anchor the wall is a long cantilever, and the shear changes sign at the anchor too.",
        section=_MOMENT,
        steps={"max_moment": "M_v", "max_moment_depth": "z_v"},
    ),
    Slip(
        "hinge-from-wrong-height",
        "$L_5$ taken from the wrong height",
        _WALL,
        did="You seem to have multiplied the table's ratio by $L_1 + H$, which counts the dry part twice.",
        why="The ratio is $L_5/H$, and $H = L_1 + L_2$ holds the part above the water already.",
        section=_FIXED,
        steps={"inflection_distance": "r*(H + z_w)"},
        when=has_water,
    ),
    Slip(
        "span-from-the-top",
        "The span measured from the top of the wall",
        _WALL,
        did="You seem to have measured $L_prime$ from the top of the wall.",
        why="The upper beam's supports are the anchor and the hinge, so $L_prime = H + L_5 - a$.",
        section=_FIXED,
        steps={"span": "value + a"},
    ),
    Slip(
        "toe-allowance-left-out",
        "The factor 1.2 left out",
        _WALL,
        did="You seem to have ended the pile at the lower beam's support.",
        why="The soil needs some length in which to supply that reaction, so $x$ is increased by a fifth.",
        section=_FIXED,
        steps={"embedment_depth": "L_5 + x"},
    ),
    Slip(
        "toe-allowance-on-l5",
        "The factor 1.2 applied to $L_5$ too",
        _WALL,
        did="You seem to have multiplied $L_5$ by 1.2, as well as $x$.",
        why="Only the lower beam is lengthened: $D = L_5 + 1.2*x$.",
        section=_FIXED,
        steps={"embedment_depth": "1.2*(L_5 + x)"},
    ),
    Slip(
        "modulus-in-kpa",
        "$rho$ worked with $E$ in kPa",
        _ROWE,
        did="You seem to have put $E$ into the flexibility in kPa.",
        why="The constant is for MPa. In kPa, $log10(rho)$ is 3 too low and every section seems rigid.",
        section=_FLEXIBLE,
        steps={"flexibility": "value/1000"},
    ),
    Slip(
        "natural-logarithm",
        "The natural logarithm of $rho$",
        _ROWE,
        did="You seem to have taken the natural logarithm.",
        why="Rowe's curves are drawn against the logarithm to base 10.",
        section=_FLEXIBLE,
        steps={"log_flexibilities": "value*ln(10)"},
    ),
    Slip(
        "theoretical-length",
        "$rho$ worked from the theoretical length",
        _ROWE,
        did="You seem to have used the theoretical embedment, without its factor of 1.3.",
        why="The whole of the driven pile bends, so $H_prime = H + D_d$.",
        section=_FLEXIBLE,
        steps={"total_length": "H + D_d/1.3"},
    ),
    Slip(
        "plate-depth-to-centre",
        "A plate's depth taken to its centre",
        _ANCHOR,
        did="You seem to have measured the depth to the centre of the plate, where the tie is.",
        why="The formula was fitted with the depth to the plate's bottom edge.",
        section="Anchor plates",
        inputs=lambda anchor: anchor.replace(depth=anchor.depth - anchor.height / 2),
        when=lambda anchor: anchor.anchor_type == "plate",
    ),
    Slip(
        "spacing-from-ultimate",
        "The spacing worked from the ultimate capacity",
        _ANCHOR,
        did="You seem to have divided the ultimate capacity by the anchor force.",
        why="Anchors so far apart would be on the point of pulling out. Use the allowable capacity.",
        section="Anchor plates",
        steps={"max_spacing": "P_u/F"},
    ),
    Slip(
        "total-stress-on-anchor",
        "Total stress used on an anchor under water",
        _ANCHOR,
        did="You seem to have used the saturated unit weight below the water table.",
        why="Friction comes from effective stress, which grows there with "
        "$gamma_prime = gamma_sat - gamma_w$.",
        section="Tiebacks",
        steps={"submerged_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "full-cohesion-on-tieback",
        "The whole of $c$ used on a tieback",
        _ANCHOR,
        did="You seem to have used the clay's full strength as the adhesion.",
        why="Drilling softens the wall of the hole, so the grout grips with only part of $c$.",
        section="Tiebacks",
        steps={"bond_stress": "value/alpha"},
    ),
)
