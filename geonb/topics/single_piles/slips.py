"""Mistakes that students make with single piles."""

import math
from collections.abc import Mapping
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water, unconfined_strength_as_cohesion
from geonb.topics.single_piles.pile_load_test import OFFSETS

_CAPACITY, _TEST, _SETTLEMENT, _DRAG = (
    ("pile_capacity",),
    ("pile_load_test",),
    ("pile_settlement",),
    ("negative_skin_friction",),
)
_SAND, _CLAY, _TIP = "Friction in sand", "Friction in clay", "The tip in sand"


def _k_delta(pile: Any) -> bool:
    return bool(pile.sand_method == "k_delta")


def _friction_at_critical_depth(known: Mapping[str, Any]) -> float:
    """The unit friction of the layer that holds the critical depth, whichever layer is being worked."""
    n, depth = 1, known["L_1"]
    while depth < known["L_prime"] - 1e-6:
        n += 1
        depth += known[f"L_{n}"]
    return float(known[f"K_{n}"] * known["held"] * math.tan(math.radians(known[f"delta_{n}"])))


def _greatest_friction(known: Mapping[str, Any]) -> float:
    """A slice's friction under the stress at the critical depth, or at the tip if that is shallower."""
    n, depth = 1, known["h_1"]
    while depth < min(known["L_prime"], known["L"]) - 1e-6:
        n += 1
        depth += known[f"h_{n}"]
    return float(known["K"] * known[f"sigma_{n}_prime"] * math.tan(math.radians(known["delta"])))


SLIPS = (
    Slip(
        "tip-limit-left-off",
        "Meyerhof's limit on the tip left off",
        _CAPACITY,
        did="You seem to have let the tip pressure go on growing with depth.",
        why="The pressure stops growing a few diameters into the sand. Work out the limit too, and take the "
        "smaller.",
        section=_TIP,
        steps={"unit_point_resistance": "q_0"},
        when=lambda pile: pile.point_method in ("meyerhof", "spt_meyerhof"),
    ),
    Slip(
        "vertical-for-mean-stress",
        "Vesić's factor applied to the vertical stress",
        _CAPACITY,
        did="You seem to have multiplied $N_sigma_star$ by $q_prime$.",
        why="A cavity expands against the mean of the three stresses, which is $(1 + 2*K_0)*q_prime/3$.",
        section=_TIP,
        steps={"mean_tip_stress": "q_prime"},
        when=lambda pile: pile.point_method == "vesic",
    ),
    Slip(
        "rigidity-not-reduced",
        "The rigidity index not reduced",
        _CAPACITY,
        did="You seem to have used $I_r$ in place of $I_rr$.",
        why="Sand under a tip also loses volume, which makes it act as if it were less rigid.",
        section=_TIP,
        steps={"rigidity_index": "I_r"},
        when=lambda pile: pile.point_method == "vesic",
    ),
    Slip(
        "no-critical-depth",
        "No critical depth",
        _CAPACITY,
        did="You seem to have let the friction in sand grow all the way to the tip.",
        why="In this method the stress that gives the friction is held constant below $L_prime$.",
        section=_SAND,
        steps={"critical_depth": "L"},
        when=_k_delta,
    ),
    Slip(
        "greatest-friction-throughout",
        "The friction at the critical depth used from the surface down",
        _CAPACITY,
        did="You seem to have used the greatest unit friction over the whole shaft.",
        why="Above $L_prime$ the friction grows with the stress, so that part of the diagram needs its mean.",
        section=_SAND,
        steps={"mean_friction": _greatest_friction},
        when=_k_delta,
    ),
    Slip(
        "stress-as-friction",
        "The stress itself taken as the friction",
        _CAPACITY,
        did="You seem to have left out $K*tan(delta)$ below the critical depth.",
        why="The vertical stress must still be turned into a horizontal one by $K$, and into friction by "
        "$tan(delta)$.",
        section=_SAND,
        steps={"deep_friction": "held"},
        when=_k_delta,
    ),
    Slip(
        "friction-carried-down",
        "One sand's friction carried into the next",
        _CAPACITY,
        did="You seem to have kept the unit friction at the critical depth in the layer below.",
        why="Only the stress is held constant. Each layer keeps its own $K$ and $delta$.",
        section=_SAND,
        steps={"deep_friction": _friction_at_critical_depth},
        when=_k_delta,
    ),
    Slip(
        "delta-as-phi",
        "The soil's own friction angle used on the pile",
        _CAPACITY + _DRAG,
        did="You seem to have used $tan(phi)$ in place of $tan(delta)$.",
        why="Soil slides on a pile more easily than on itself, so $delta$ is only a share of $phi$.",
        section=_SAND,
        steps={"interface_angle": "phi"},
    ),
    Slip(
        "total-stress",
        "Total stress below the water table",
        _CAPACITY + _DRAG,
        did="You seem to have used $gamma_sat$ below the water table.",
        why="Friction comes from effective stress, which grows at $gamma_prime = gamma_sat - gamma_w$.",
        section=_SAND,
        steps={"submerged_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "full-adhesion",
        "The whole strength of the clay taken as friction",
        _CAPACITY,
        did="You seem to have left out the adhesion factor.",
        why="Only very soft clay grips a pile with all its strength. In stiff clay $alpha$ is below a half.",
        section=_CLAY,
        steps={"adhesion_factor": "1"},
    ),
    Slip(
        "stress-at-base",
        "The stress at a layer's base used for its mean",
        _CAPACITY,
        did="You seem to have used the effective stress at the bottom of each layer.",
        why="Friction acts all down the layer, so it needs the mean of the stress diagram there.",
        section=_CLAY,
        steps={"mean_stress": "base"},
        when=lambda pile: pile.clay_method != "alpha",
    ),
    Slip(
        "beta-without-ocr",
        "Overconsolidation left out of $beta$",
        _CAPACITY,
        did="You seem to have left out $sqrt(OCR)$.",
        why="An overconsolidated clay keeps some of its old horizontal stress, and grips harder.",
        section=_CLAY,
        steps={"beta_factor": "value/sqrt(OCR)"},
        when=lambda pile: pile.clay_method == "beta",
    ),
    unconfined_strength_as_cohesion(_CAPACITY, _CLAY),
    Slip(
        "blow-count-rounded",
        "Mean blow counts rounded before use",
        _CAPACITY,
        did="You seem to have rounded the mean blow counts to whole numbers.",
        why="One reading is a whole number, but a mean is not. Round only the final answer.",
        section="Penetration tests",
        steps={"tip_spt_n": "floor(value + 0.5)", "shaft_spt_n": "floor(value + 0.5)"},
        when=lambda pile: "spt" in pile.point_method + pile.sand_method,
    ),
    Slip(
        "tip-count-on-shaft",
        "The wrong blow count carried into the shaft",
        _CAPACITY,
        did="You seem to have used the tip's mean blow count for the shaft too.",
        why="There are two means, over different depths. Check which one you copied into each formula.",
        section="Penetration tests",
        steps={"shaft_spt_n": "N_tip"},
        when=lambda pile: "spt" in pile.sand_method,
    ),
    Slip(
        "small-offset",
        "An offset with almost no size term",
        _TEST,
        did="You seem to have used an offset of 3.6 mm + $D$/3000.",
        why="A wider tip must move further to fail. Davisson's size term is $D/120$.",
        section="Load tests",
        steps={"offset": OFFSETS["notes"]},
        when=lambda test: test.offset_rule == "davisson",
    ),
    Slip(
        "no-elastic-line",
        "The offset measured from the load axis",
        _TEST,
        did="You seem to have read the load at which the whole settlement equals the offset.",
        why="Much of the head's movement is only the pile shortening. The offset is measured from the "
        "elastic line.",
        section="Load tests",
        steps={"net_settlements": "reading", "failure_settlement": "x"},
    ),
    Slip(
        "shortening-under-full-load",
        "The whole load taken down the whole pile",
        _SETTLEMENT,
        did="You seem to have left out $xi$ in the shortening.",
        why="The shaft sheds its load on the way down, so on average only a share $xi$ of it is in the pile.",
        section="Settlement",
        steps={"shortening": "Q_w*L/(A*E_p)"},
    ),
    Slip(
        "whole-load-on-tip",
        "The whole working load put on the tip",
        _SETTLEMENT,
        did="You seem to have used $Q_w$ for the settlement of the tip.",
        why="The tip carries only what the shaft has not: $Q_wp = Q_w - Q_ws$.",
        section="Settlement",
        steps={"point_settlement": "value*Q_w/Q_wp"},
        when=lambda pile: pile.shaft_load < pile.working_load,
    ),
    Slip(
        "drag-to-the-tip",
        "Drag taken down to the tip",
        _DRAG,
        did="You seem to have let the whole length below the fill drag.",
        why="Below the neutral plane the pile settles more than the soil, and friction holds it up.",
        section="Negative skin friction",
        steps={"drag_length": "H"},
        when=lambda pile: pile.fill_type == "granular",
    ),
)
