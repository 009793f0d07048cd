"""Mistakes in the net pressure diagram, which cantilever and anchored walls share."""

from collections.abc import Callable, Mapping
from typing import Any

from geonb.core.teaching import Slip
from geonb.topics._ground_slips import has_water, unconfined_strength_as_cohesion


def _equal_levels(wall: Any) -> bool:
    return has_water(wall) and wall.front_water_depth in (None, wall.water_depth)


def _uncut(known: Mapping[str, Any]) -> float:
    return float(
        known["K_a"] * known["stress"] - 2 * known["c"] * known["K_a"] ** 0.5 + known.get("water", 0)
    )


def net_pressure_slips(calculators: tuple[str, ...], sand: str, clay: str, water: str) -> tuple[Slip, ...]:
    """`sand`, `clay` and `water` are the chapter's headings that explain each."""
    return (
        Slip(
            "submerged-triangle-height",
            "The submerged triangle given the height $L_1$",
            calculators,
            did="You seem to have used $L_1$ as the height of the triangle below the water table.",
            why="That triangle runs from the water table to the dredge line, so its height is $L_2$.",
            section=sand,
            steps={"triangle[3]": "(sigma_2 - sigma_1)*L_1/2"},
        ),
        Slip(
            "submerged-triangle-base",
            "The submerged triangle given the base $gamma_prime$",
            calculators,
            did="You seem to have used the unit weight $gamma_prime$ as the base of the triangle below the "
            "water table.",
            why="The base is a pressure: $sigma_2 - sigma_1 = K_a*gamma_prime*L_2$.",
            section=sand,
            steps={"triangle[3]": "gamma_1_prime*L_2/2"},
        ),
        Slip(
            "lever-arm-a-third",
            "$z_bar = L_3 + H/3$",
            calculators,
            did="You seem to have taken $z_bar$ as $L_3 + H/3$.",
            why="That is the arm of a triangle above the dredge line alone. Take moments of every part, the "
            "one below it too.",
            section=sand,
            steps={"resultant_height": "L_3 + H/3"},
        ),
        Slip(
            "saturated-weight",
            "$gamma_sat$ in place of $gamma_prime$",
            calculators,
            did="You seem to have used the saturated unit weight below the water table.",
            why="Earth pressure comes from effective stress, which grows with "
            "$gamma_prime = gamma_sat - gamma_w$.",
            section=water,
            steps={"submerged_unit_weight": "saturated"},
            when=has_water,
        ),
        Slip(
            "water-behind-only",
            "Water counted behind the wall only",
            calculators,
            did="You seem to have added the water pressure behind the wall without taking off that in front.",
            why="With the same level on both sides, the two water pressures cancel.",
            section=water,
            inputs=lambda wall: wall.replace(front_water_depth=max(wall.retained_height, wall.water_depth)),
            when=_equal_levels,
        ),
        Slip(
            "unbalanced-water-dropped",
            "$Delta_u$ left out below the dredge line",
            calculators,
            did="You seem to have stopped the unbalanced water pressure at the dredge line.",
            why="Without seepage, the difference in water pressure stays the same all the way to the toe.",
            section=water,
            steps={
                "pressure_below_dredge_line": "value - Delta_u",
                "reversed_pressure_at_zero_point": "value - Delta_u",
                "clay_resistance": "value + Delta_u",
                "embedded_pressure": "value - water",
                "reversed_pressure": "value - water",
            },
        ),
        Slip(
            "passive-alone",
            "$K_p$ in place of $K_p - K_a$",
            calculators,
            did="You seem to have used $k = gamma_prime*K_p$.",
            why="The active pressure behind the wall goes on growing below the dredge line, so the net gain "
            "is $K_p - K_a$.",
            section=sand,
            steps={"net_gradient": "gamma_e*K_p"},
        ),
        Slip(
            "clay-two-c",
            "$sigma_6 = 2*c - q$",
            calculators,
            did="You seem to have used $2*c$ in the clay's net resistance.",
            why="Cohesion helps on both faces: it adds $2*c$ to the passive pressure and takes $2*c$ off the "
            "active.",
            section=clay,
            steps={"clay_resistance": "value - 2*c"},
        ),
        Slip(
            "clay-overburden-times-k",
            "$sigma_6 = 4*c - K_a*q$",
            calculators,
            did="You seem to have multiplied the overburden by the backfill's $K_a$ below the dredge line.",
            why="There the soil is undrained clay, whose $K_a$ is 1, so the whole of $q$ pushes on the wall.",
            section=clay,
            steps={"clay_resistance": "value + (1 - K_a)*q"},
        ),
        Slip(
            "tension-counted",
            "Tension counted above the dredge line",
            calculators,
            did="You seem to have counted the negative active pressure near the top.",
            why="The soil cracks there and cannot pull on the piles, so that part of the diagram is dropped.",
            section=clay,
            steps={"ordinate": _uncut, "dredge_line_pressure": _uncut, "retained_pressure": "active + water"},
        ),
        unconfined_strength_as_cohesion(calculators, clay),
    )


def depth_slips(
    calculators: tuple[str, ...], sand: str, design: str, when: Callable[[Any], bool] | None = None
) -> tuple[Slip, ...]:
    """Mistakes on the way from the root to the length of pile. `sand` and `design` are headings."""
    return (
        Slip(
            "l4-as-depth",
            "$L_4$ given as the embedment",
            calculators,
            did="You seem to have given the root $L_4$ as the embedment.",
            why="$L_4$ is measured from the zero point. From the dredge line, $D = L_3 + L_4$.",
            section=sand,
            steps={"embedment_depth": "value - L_3"},
            when=when,
        ),
        Slip(
            "factor-on-l4",
            "The depth factor applied to $L_4$ alone",
            calculators,
            did="You seem to have increased $L_4$ but not $L_3$.",
            why="The factor applies to the whole embedment below the dredge line.",
            section=design,
            steps={"design_embedment_depth": "L_3 + F_d*(D - L_3)"},
            when=when,
        ),
        Slip(
            "factor-on-whole-length",
            "The depth factor applied to the whole pile",
            calculators,
            did="You seem to have multiplied the whole length of the pile by the depth factor.",
            why="The height above the dredge line is fixed by the job. Only the embedment is increased.",
            section=design,
            steps={"total_length": "F_d*(value - D_d + D)"},
            when=when,
        ),
        Slip(
            "factor-left-out",
            "The theoretical depth used as the design depth",
            calculators,
            did="You seem to have left out the depth factor.",
            why="At the theoretical depth the wall is on the point of failing. The factor is its only "
            "margin.",
            section=design,
            steps={"design_embedment_depth": "D"},
            when=when,
        ),
    )
