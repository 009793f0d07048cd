"""Mistakes that students make with mats."""

import math
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water, unconfined_strength_as_cohesion

_BEARING, _SETTLEMENT = ("mat_bearing_capacity",), ("mat_settlement",)
_STRESS = ("mat_stress_increase", "mat_settlement")
_CLAY, _SAND, _DIG = "Bearing capacity on clay", "Allowable pressure on sand", "Compensation"
_SPREAD, _CONSOLIDATION = "Stress below the mat", "Consolidation"
_WHOLE_RANGE = "log10(sigma_f_prime/sigma_0_prime)"


def _at_centre(mat: Any) -> bool:
    return bool(mat.location == "centre" and not mat.x and not mat.y and mat.stress_method == "boussinesq")


SLIPS = (
    Slip(
        "gross-for-settlement",
        "The clay loaded with the gross pressure",
        _SETTLEMENT,
        did="You seem to have loaded the clay with $Q/A$, with no credit for the ground dug out.",
        why="The clay carried that ground already. Only the net pressure, $Q/A - sigma_v$, is new to it.",
        section=_DIG,
        steps={"applied_pressure": "Q/A"},
    ),
    Slip(
        "gross-for-safety",
        "A net capacity compared with the gross pressure",
        _BEARING,
        did="You seem to have used $Q/A$ where the net pressure belongs.",
        why="The overburden has been taken off the capacity, so it must come off the pressure too.",
        section=_DIG,
        steps={"net_pressure": "q_g"},
    ),
    Slip(
        "overburden-not-credited",
        "The allowable load without the ground dug out",
        _BEARING,
        did="You seem to have multiplied the net allowable pressure alone by the area.",
        why="That is what may be added. The building may also replace what was removed, $sigma_v*A$.",
        section=_DIG,
        steps={"allowable_load": "q_all*A"},
    ),
    Slip(
        "effective-stress-dug-out",
        "Effective stress used for the ground dug out",
        _BEARING + _SETTLEMENT,
        did="You seem to have used the submerged weight for the ground that the basement replaces.",
        why="A watertight basement displaces the water as well as the grains, so the credit is the total "
        "stress.",
        section=_DIG,
        steps={"overburden_pressure": "value - u", "weight_dug_out": "grains"},
        when=has_water,
    ),
    Slip(
        "depth-factor-without-coefficient",
        "The 0.4 dropped from the depth factor",
        _BEARING,
        did="You seem to have used $1 + D_f/B$ as the depth factor.",
        why="On clay the factor is $1 + 0.4*D_f/B$; depth helps much less than in proportion.",
        section=_CLAY,
        steps={"clay_depth_factor": "1 + D_f/B"},
    ),
    Slip(
        "sides-exchanged",
        "Width and length exchanged",
        _BEARING,
        did="You seem to have taken the longer side as $B$.",
        why="The ground fails across the short way, so $B$ is always the shorter side.",
        section=_CLAY,
        steps={
            "shape_factor": "1 + 0.195*L/B",
            "clay_depth_factor": "1 + 0.4*D_f/L",
            "depth_factor": "min(1 + 0.33*D_f/L, 1.33)",
        },
    ),
    unconfined_strength_as_cohesion(_BEARING, _CLAY),
    Slip(
        "blow-count-rounded",
        "The mean blow count rounded",
        (*_BEARING, "footing_size_from_spt"),
        did="You seem to have rounded the mean blow count to a whole number.",
        why="Each reading is a whole number, but their mean need not be, and the pressure is in proportion "
        "to it.",
        section=_SAND,
        steps={"mean_spt_n": "floor(value + 0.5)"},
    ),
    Slip(
        "spt-pressure-factored",
        "The SPT pressure divided by a safety factor",
        _BEARING,
        did="You seem to have divided the pressure from the blow count by the safety factor.",
        why="It is an allowable pressure already: the one that gives the chosen settlement.",
        section=_SAND,
        steps={
            "net_allowable_capacity": lambda known: known["value"] / (known["FS"] if "F_d" in known else 1)
        },
    ),
    Slip(
        "nominal-taken-as-capacity",
        "A multiple of the SPT pressure taken as a capacity",
        _BEARING,
        did="You seem to have found the load from the safety factor times the SPT pressure.",
        why="That product is only a name. It is no failure pressure, and a mat loaded to it settles several "
        "times too much.",
        section=_SAND,
        steps={"allowable_load": "(q_nom + sigma_v)*A"},
    ),
    Slip(
        "depth-factor-uncapped",
        "The depth factor on sand not capped",
        _BEARING,
        did="You seem to have let $F_d$ pass its limit.",
        why="The credit for depth stops at $D_f = B$, where $F_d = 1.33$.",
        section=_SAND,
        steps={"depth_factor": "1 + 0.33*D_f/B"},
    ),
    Slip(
        "settlement-in-centimetres",
        "The settlement entered in centimetres",
        _BEARING,
        did="You seem to have divided a settlement in centimetres by 25.",
        why="The 25 is in millimetres, so $S$ must be too.",
        section=_SAND,
        steps={"net_allowable_capacity": lambda known: known["value"] / (10 if "F_d" in known else 1)},
        when=lambda mat: mat.formula_units == "si",
    ),
    Slip(
        "plain-arctangent",
        "The arctangent left negative",
        _STRESS,
        did="You seem to have kept the negative angle that a calculator gives when $m**2*n**2 > V$.",
        why="The angle has then passed a right angle, so $pi$ must be added. Without it the factor is 0.25 "
        "too low.",
        section=_SPREAD,
        steps={"angle": lambda known: known["value"] - math.pi * (known["value"] > math.pi / 2 + 1e-9)},
    ),
    Slip(
        "angle-in-degrees",
        "The angle in the influence factor left in degrees",
        _STRESS,
        did="You seem to have added an angle in degrees inside the influence factor.",
        why="The angle comes from an integral, so it is in radians. No influence factor can exceed 1.",
        section=_SPREAD,
        steps={"angle": "180*value/pi"},
    ),
    Slip(
        "whole-mat-for-quarter",
        "The whole mat's sides used at the centre",
        _STRESS,
        did="You seem to have used $n_1 = z/B$ or, which is the same, four times the corner factor of the "
        "whole mat.",
        why="The four rectangles that meet at the centre have sides $B/2$ and $L/2$, so $n_1 = 2*z/B$.",
        section=_SPREAD,
        steps={"depth_ratio": "z/B"},
        when=_at_centre,
    ),
    Slip(
        "one-quarter-only",
        "One quarter of the mat counted",
        _STRESS,
        did="You seem to have found the corner factor of one quarter and not multiplied it by four.",
        why="Four equal rectangles meet at the centre, and each adds its stress.",
        section=_SPREAD,
        steps={"influence_factors": "value/4"},
        when=_at_centre,
    ),
    Slip(
        "depth-from-ground",
        "The depth for the added stress measured from the ground",
        _SETTLEMENT,
        did="You seem to have measured $z$ from the ground surface.",
        why="The pressure is applied at the base of the mat, and spreads from there.",
        section=_SPREAD,
        steps={"depth_below_base": "value + D_f"},
    ),
    Slip(
        "initial-stress-from-base",
        "The initial stress measured from the base",
        _SETTLEMENT,
        did="You seem to have left the ground above the base out of $sigma_0_prime$.",
        why="The clay consolidated under all the ground above it. The digging is allowed for in the net "
        "pressure.",
        section=_CONSOLIDATION,
        steps={"initial_stresses[1]": "value - sigma_v_prime"},
    ),
    Slip(
        "total-initial-stress",
        "Total stress used for the initial stress",
        _SETTLEMENT,
        did="You seem to have used the saturated weight below the water table in $sigma_0_prime$.",
        why="Clay compresses under effective stress, so the water pressure must come off.",
        section=_CONSOLIDATION,
        steps={"submerged_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "plain-mean",
        "A plain mean of the three stresses",
        _SETTLEMENT,
        did="You seem to have added the top, middle and bottom stresses and divided by three.",
        why="The middle stands for most of the layer. The weights are 1, 4 and 1, over 6.",
        section=_CONSOLIDATION,
        steps={"stress_increases": "(Delta_sigma_t + Delta_sigma_m + Delta_sigma_b)/3"},
    ),
    Slip(
        "natural-logarithm",
        "The natural logarithm used",
        _SETTLEMENT,
        did="You seem to have used ln in place of the logarithm to base 10.",
        why="The indices are slopes for each tenfold increase, so ln gives 2.3 times too much.",
        section=_CONSOLIDATION,
        steps={"void_change": "value*ln(10)", "creep": "value*ln(10)"},
    ),
    Slip(
        "preconsolidation-ignored",
        "$C_c$ used throughout an overconsolidated clay",
        _SETTLEMENT,
        did="You seem to have used $C_c$ from the initial stress onward.",
        why="Up to $sigma_c_prime$ the clay is only being reloaded, along the flatter slope $C_s$.",
        section=_CONSOLIDATION,
        steps={"void_change": f"C_c*{_WHOLE_RANGE}"},
    ),
    Slip(
        "swell-index-throughout",
        "$C_s$ used past the preconsolidation pressure",
        _SETTLEMENT,
        did="You seem to have used $C_s$ all the way to the final stress.",
        why="Beyond $sigma_c_prime$ the stress is new to the clay, and it follows the steep slope $C_c$.",
        section=_CONSOLIDATION,
        steps={"void_change": f"C_s*{_WHOLE_RANGE}"},
        when=lambda mat: any(layer.ocr or layer.preconsolidation_pressure for layer in mat.layers),
    ),
    Slip(
        "initial-void-ratio-in-creep",
        "The initial void ratio used for creep",
        _SETTLEMENT,
        did="You seem to have divided $C_alpha$ by $1 + e_0$.",
        why="The formula counts creep from the end of primary consolidation, when the void ratio is "
        "$e_p = e_0 - Delta_e$.",
        section="Creep",
        steps={"final_void_ratio": "e_0"},
    ),
)
