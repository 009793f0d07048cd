"""Mistakes that students make with pile groups."""

import math
from collections.abc import Mapping
from itertools import count, takewhile
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._adhesion import ADHESION
from geonb.topics._ground_slips import has_water

_EFFICIENCY, _CAPACITY = ("pile_group_efficiency",), ("pile_group_capacity",)
_ELASTIC, _CONSOLIDATION = ("pile_group_elastic_settlement",), ("pile_group_consolidation",)
_ALL = _EFFICIENCY + _CAPACITY + _ELASTIC + _CONSOLIDATION
_PLAN, _FORMULAS, _BLOCK, _IMMEDIATE, _RAFT = (
    "Piles in company",
    "Efficiency formulas",
    "Block failure in clay",
    "Elastic settlement",
    "Consolidation settlement",
)


def _over_layers(known: Mapping[str, Any], *symbols: str) -> float:
    """The sum, over the layers along the piles, of the product of these symbols."""
    layers = takewhile(lambda n: f"L_{n}" in known, count(1))
    return float(sum(math.prod(known[f"{symbol}_{n}"] for symbol in symbols) for n in layers))


def _by(*methods: str) -> Any:
    return lambda group: group.method in methods


SLIPS = (
    Slip(
        "sides-between-centres",
        "The sides measured between pile centres",
        _ALL,
        did="You seem to have taken each side as $(n - 1)*d$.",
        why="The group runs to the outer faces of the piles, which adds half a diameter at each end.",
        section=_PLAN,
        steps={"group_width": "(n - 1)*d", "group_length": "(n - 1)*d"},
    ),
    Slip(
        "a-spacing-for-each-pile",
        "One spacing counted for each pile",
        _ALL,
        did="You seem to have taken each side as $n*d$.",
        why="A line of $n$ piles has $n - 1$ gaps, so its length is $(n - 1)*d + D$.",
        section=_PLAN,
        steps={"group_width": "n*d", "group_length": "n*d"},
    ),
    Slip(
        "square-perimeter",
        "A square's perimeter for a round pile",
        _EFFICIENCY + _CAPACITY,
        did="You seem to have taken $p = 4*D$.",
        why="The $4*D$ in the formula belongs to the block's corners. A round pile has $p = pi*D$.",
        section=_FORMULAS,
        steps={"perimeter": "4*D"},
        when=lambda group: group.width is None,
    ),
    Slip(
        "efficiency-above-one",
        "An efficiency above 1 used",
        _EFFICIENCY,
        did="You seem to have kept an efficiency greater than 1.",
        why="It means only that the block is the stronger. The piles then fail one by one, at an efficiency "
        "of 1.",
        section=_FORMULAS,
        steps={"efficiency": "eta_0"},
    ),
    Slip(
        "angle-in-radians",
        "Converse–Labarre with the angle in radians",
        _EFFICIENCY,
        did="You seem to have put $theta$ in radians.",
        why="The 90 below it is a right angle in degrees, so $theta$ must be in degrees too.",
        section=_FORMULAS,
        steps={"spacing_angle": "value*pi/180"},
        when=_by("converse_labarre"),
    ),
    Slip(
        "angle-inverted",
        "Converse–Labarre with the ratio upside down",
        _EFFICIENCY,
        did="You seem to have taken $theta = atan(d/D)$.",
        why="The loss must shrink as the piles move apart, so $theta = atan(D/d)$.",
        section=_FORMULAS,
        steps={"spacing_angle": "atan(d/D)"},
        when=_by("converse_labarre"),
    ),
    Slip(
        "spacing-in-metres",
        "Seiler–Keeney with the spacing in metres",
        _EFFICIENCY,
        did="You seem to have put the spacing in metres.",
        why="The formula's constants hold only with $d$ in feet.",
        section=_FORMULAS,
        steps={"spacing_in_feet": "d"},
        when=_by("seiler_keeney"),
    ),
    Slip(
        "adhesion-not-interpolated",
        "The adhesion factor read at a rounded strength",
        _CAPACITY,
        did="You seem to have rounded $c/p_a$ to one decimal before reading $alpha$.",
        why="The table is steep for soft clay. Interpolate between its entries.",
        section=_BLOCK,
        steps={"adhesion_factor": lambda known: ADHESION.held(math.floor(10 * known["ratio"] + 0.5) / 10)},
    ),
    Slip(
        "full-adhesion",
        "No adhesion factor on the single piles",
        _CAPACITY,
        did="You seem to have used the clay's full strength along each pile.",
        why="A pile that fails alone slides against the clay, at $alpha*c$.",
        section=_BLOCK,
        steps={"adhesion_factor": "1"},
    ),
    Slip(
        "adhesion-on-block",
        "The adhesion factor applied to the block",
        _CAPACITY,
        did="You seem to have used $alpha*c$ on the sides of the block.",
        why="There clay shears through clay, at its full strength.",
        section=_BLOCK,
        steps={"side_strength": lambda known: _over_layers(known, "alpha", "c", "L")},
    ),
    Slip(
        "mean-strength-at-base",
        "The mean strength used at the base",
        _CAPACITY,
        did="You seem to have used the mean strength along the piles for the tips.",
        why="End bearing comes from the clay under the tips alone.",
        section=_BLOCK,
        steps={"tip_cohesion": lambda known: _over_layers(known, "c", "L") / known["L"]},
    ),
    Slip(
        "larger-capacity",
        "The larger capacity taken, or only one checked",
        _CAPACITY,
        did="You seem to have used the larger of the two capacities, or never checked the other.",
        why="The group fails in whichever way is easier. Work out both the piles and the block, and take the "
        "smaller.",
        section=_BLOCK,
        steps={
            "ultimate_load": "max(Sigma_Q_u, Q_b)",
            "governs": lambda known: "block" if known["value"] == "individual" else "individual",
        },
    ),
    Slip(
        "influence-under-root",
        "The influence factor put under the root",
        _ELASTIC,
        did="You seem to have taken the root of $B_g*I$.",
        why="Only the width is under the root. $I$ multiplies the settlement directly.",
        section=_IMMEDIATE,
        steps={"settlement": "value/sqrt(I)"},
        when=_by("meyerhof"),
    ),
    Slip(
        "influence-without-floor",
        "The influence factor allowed below a half",
        _ELASTIC,
        did="You seem to have used $1 - L/(8*B_g)$ although it is less than 0.5.",
        why="Depth can halve the settlement, but no more.",
        section=_IMMEDIATE,
        steps={"influence_factor": "1 - L/(8*B_g)"},
        when=_by("meyerhof", "cpt"),
    ),
    Slip(
        "length-for-width",
        "The group's length used for its width",
        _ELASTIC,
        did="You seem to have used the longer side as $B_g$.",
        why="The shorter side sets the depth to which the ground is stressed.",
        section=_IMMEDIATE,
        steps={"group_width": "(max(n_1, n_2) - 1)*d + D", "group_length": "(min(n_1, n_2) - 1)*d + D"},
    ),
    Slip(
        "raft-at-tips",
        "The raft put at the tips",
        _CONSOLIDATION,
        did="You seem to have spread the load from the tips.",
        why="Friction piles shed their load along the shaft, so the raft is two thirds of the way down.",
        section=_RAFT,
        steps={"raft_depth": "z_h + L"},
    ),
    Slip(
        "raft-at-a-third",
        "The raft put a third of the way down",
        _CONSOLIDATION,
        did="You seem to have measured $L/3$ from the heads.",
        why="The raft is $L/3$ above the tips, which is $2*L/3$ below the heads.",
        section=_RAFT,
        steps={"raft_depth": "z_h + L/3"},
    ),
    Slip(
        "spread-from-surface",
        "The spread measured from the surface",
        _CONSOLIDATION,
        did="You seem to have measured $z$ from the ground surface.",
        why="The load begins to spread at the raft, so $z$ is zero there.",
        section=_RAFT,
        steps={"depth_below_raft": "value + z_r"},
    ),
    Slip(
        "spread-from-tips",
        "The spread measured from the tips",
        _CONSOLIDATION,
        did="You seem to have placed the raft rightly, but measured $z$ from the tips.",
        why="By the level of the tips the load has already spread through $L/3$.",
        section=_RAFT,
        steps={"depth_below_raft": "max(value - L/3, 0)"},
    ),
    Slip(
        "spread-too-wide",
        "The load spread twice as fast",
        _CONSOLIDATION,
        did="You seem to have added $2*z$ to each side.",
        why="At two down to one across, each edge moves out by $z/2$, so a side grows by $z$.",
        section=_RAFT,
        steps={"stress_increases": "Q_g/((B_g + 2*z)*(L_g + 2*z))"},
    ),
    Slip(
        "stress-from-raft",
        "The initial stress counted from the raft",
        _CONSOLIDATION,
        did="You seem to have left out the weight of the soil above the raft.",
        why="The raft is imaginary. The clay has carried all the ground above it, up to the surface.",
        section=_RAFT,
        steps={"raft_stress": "0"},
    ),
    Slip(
        "total-stress",
        "Total stress for the initial stress",
        _CONSOLIDATION,
        did="You seem to have used $gamma_sat$ below the water table.",
        why="Clay compresses under effective stress, which grows at $gamma_prime = gamma_sat - gamma_w$.",
        section=_RAFT,
        steps={"submerged_unit_weight": "saturated"},
        when=has_water,
    ),
    Slip(
        "natural-logarithm",
        "The natural logarithm used",
        _CONSOLIDATION,
        did="You seem to have pressed ln in place of log.",
        why="$C_c$ is the fall in void ratio for a tenfold rise in stress, so the base is 10.",
        section=_RAFT,
        steps={"layer_settlements": "value*ln(10)"},
    ),
    Slip(
        "whole-layer",
        "The whole of a layer that the raft cuts",
        _CONSOLIDATION,
        did="You seem to have used the full thickness of the layer that holds the raft.",
        why="Only the part below the raft takes the added stress.",
        section=_RAFT,
        steps={"slice_thickness": "h_layer/m"},
    ),
)
