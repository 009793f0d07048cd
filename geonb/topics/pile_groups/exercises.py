"""Exercises on pile groups. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick

_EFFICIENCY, _CAPACITY = "pile_group_efficiency", "pile_group_capacity"
_WIDTH = Part(
    "group_width",
    "Find the width of the group.",
    ("It is the shorter side, to the outer faces.", "$B_g = (n - 1)*d + D$."),
)
_GROUP_LOAD = Part(
    "allowable_load",
    "Find the allowable load on the group.",
    ("The efficiency that you use cannot be above 1.", "$Q_all = eta*n_1*n_2*Q_u/FS$."),
)
_PILES = Part(
    "individual_capacity",
    "Find the capacity if the piles fail one by one.",
    (
        "Find one pile's capacity, and multiply by their number.",
        "Its tip gives $9*c_p*A_p$, and each layer gives $alpha*c*p$ times its length.",
    ),
)
_BLOCK = Part(
    "block_capacity",
    "Find the capacity of the block.",
    (
        "The sides shear at the clay's full strength.",
        "The base gives $L_g*B_g*c_p*N_c_star$, with "
        "$N_c_star = 5*(1 + 0.2*B_g/L_g)*(1 + 0.2*min(L/B_g, 2.5))$.",
    ),
)
_LESSER = Part(
    "allowable_load", "Find the allowable load.", ("The group fails in the easier of the two ways.",)
)
_RAFT = Part(
    "raft_depth", "How deep is the equivalent raft?", ("It is two thirds of the way down the piles.",)
)


def _layout(
    pick: Pick,
    rows: tuple[int, int],
    columns: tuple[int, int],
    ratios: tuple[float, float],
    size: str = "diameter",
) -> dict[str, Any]:
    across = pick("D", 0.4, 0.5, 0.05)
    return {
        "rows": pick("n_1", *rows),
        "columns": pick("n_2", *columns),
        size: across,
        "spacing": round(across * pick("d/D", *ratios, 0.2), 2),
    }


EXERCISES = (
    Exercise(
        "perimeter",
        "Four or six piles under a column",
        "easy",
        _EFFICIENCY,
        lambda pick: {
            **_layout(pick, (2, 2), (2, 3), (3.2, 4)),
            "single_pile_capacity": pick("Q_u", 500, 900, 50),
        },
        "A column stands on {rows} rows of {columns} round friction piles, {diameter} in diameter at "
        "{spacing} centres. Alone, each would fail at "
        "{single_pile_capacity}. Use the perimeter formula and a safety factor of {safety_factor}.",
        (
            _WIDTH,
            Part(
                "uncapped_efficiency",
                "What efficiency does the formula give?",
                ("Divide the block's perimeter by the sum of the piles' perimeters.",),
            ),
            _GROUP_LOAD,
        ),
        ("sides-between-centres", "a-spacing-for-each-pile", "square-perimeter", "efficiency-above-one"),
    ),
    Exercise(
        "converse-labarre",
        "A silo on friction piles",
        "easy",
        _EFFICIENCY,
        lambda pick: {
            **_layout(pick, (3, 5), (4, 6), (2.6, 3.6)),
            "method": "converse_labarre",
            "single_pile_capacity": pick("Q_u", 600, 1200, 50),
        },
        "A silo stands on {rows} rows of {columns} piles, {diameter} in diameter at {spacing} centres. One "
        "test pile failed at {single_pile_capacity}. "
        "Use the Converse–Labarre formula and a safety factor of {safety_factor}.",
        (
            Part("spacing_angle", "Find the angle $theta$, in degrees.", ("$theta = atan(D/d)$.",)),
            Part(
                "efficiency",
                "Find the efficiency.",
                (
                    "Count the pairs of neighbours along the rows and along the columns.",
                    "Each pair loses $theta/'90°'$ of one pile's capacity.",
                ),
            ),
            _GROUP_LOAD,
        ),
        ("angle-in-radians", "angle-inverted"),
    ),
    Exercise(
        "old-formula",
        "A formula in feet",
        "medium",
        _EFFICIENCY,
        lambda pick: {
            **_layout(pick, (3, 4), (3, 5), (3.6, 4.4)),
            "method": "seiler_keeney",
            "single_pile_capacity": pick("Q_u", 400, 800, 50),
        },
        "An old wharf has {rows} rows of {columns} timber piles, {diameter} in diameter at {spacing} "
        "centres, each good for an ultimate load of "
        "{single_pile_capacity}. Check it by the Seiler–Keeney formula, with a safety factor of "
        "{safety_factor}.",
        (
            Part(
                "spacing_in_feet",
                "What number goes into the formula for the spacing?",
                ("The formula is not dimensionless.", "A foot is 0.3048 m."),
            ),
            Part("efficiency", "Find the efficiency.", ("Work out $11*d/(7*(d**2 - 1))$ first, in feet.",)),
            _GROUP_LOAD,
        ),
        ("spacing-in-metres",),
    ),
    Exercise(
        "uniform-clay",
        "A group in one clay, in US units",
        "medium",
        _CAPACITY,
        lambda pick: {
            "rows": 3,
            "columns": pick("n_2", 3, 4),
            "width": f"{pick('D', 12, 15, 3):g} in",
            "spacing": f"{pick('d', 42, 54, 6):g} in",
            "length": f"{pick('L', 40, 60, 5):g} ft",
            "layers": [
                {
                    "cohesion": f"{pick('c', 1200, 1800, 100):g} psf",
                    "adhesion_factor": pick("alpha", 0.5, 0.6, 0.05),
                }
            ],
        },
        "A water tower has {rows} rows of {columns} square piles, {width} wide at {spacing} centres and "
        "{length} long. The clay has an undrained strength of "
        "{layers[0].cohesion} and an adhesion factor of {layers[0].adhesion_factor}. Use Skempton's factor "
        "for the block, and a safety factor of {safety_factor}.",
        (_PILES, _BLOCK, _LESSER),
        ("full-adhesion", "adhesion-on-block", "larger-capacity"),
        "us",
    ),
    Exercise(
        "in-sand",
        "Settlement in sand",
        "medium",
        "pile_group_elastic_settlement",
        lambda pick: {
            **_layout(pick, (3, 3), (4, 5), (2.6, 3)),
            "method": "meyerhof",
            "load": pick("Q", 3000, 5000, 250),
            "length": pick("L", 16, 18),
            "spt_n": pick("N", 15, 30),
        },
        "A pier puts {load} on {rows} rows of {columns} piles, {diameter} in diameter at {spacing} centres "
        "and {length} long. The sand below the tips "
        "has a mean $N_60$ of {spt_n}. Use Meyerhof's formula.",
        (
            _WIDTH,
            Part("pressure", "Find the pressure on the group's plan.", ("$q = Q_g/(L_g*B_g)$.",)),
            Part(
                "influence_factor",
                "Find the influence factor.",
                ("$I = 1 - L/(8*B_g)$, but it has a floor.",),
            ),
            Part(
                "settlement",
                "Find the settlement.",
                ("In mm it is $0.96*q*I*sqrt(B_g)/N_60$, with $q$ in kPa and $B_g$ in m.",),
            ),
        ),
        ("length-for-width", "influence-without-floor", "influence-under-root"),
    ),
    Exercise(
        "crowded",
        "A crowded group in two clays",
        "exam",
        _CAPACITY,
        lambda pick: {
            **_layout(pick, (6, 7), (7, 8), (2.6, 2.6), "width"),
            "length": pick("L", 20, 24),
            "safety_factor": 2.5,
            "layers": [
                {"thickness": pick("h", 10, 14), "cohesion": pick("c_1", 14, 16, 2)},
                {"cohesion": pick("c_2", 30, 40, 2)},
            ],
        },
        "A chimney stands on {rows} rows of {columns} square piles, {width} wide at {spacing} centres and "
        "{length} long. The top {layers[0].thickness} of clay has an "
        "undrained strength of {layers[0].cohesion}, and the clay below has {layers[1].cohesion}. "
        "Interpolate $alpha$ in the table, with $p_a$ = 100 kPa. Use "
        "Skempton's factor for the block, and a safety factor of {safety_factor}.",
        (
            Part(
                "adhesion_factor[1]",
                "Find the adhesion factor of the upper clay.",
                ("Enter the table with $c/p_a$, unrounded.",),
            ),
            _PILES,
            _BLOCK,
            _LESSER,
        ),
        ("adhesion-not-interpolated", "mean-strength-at-base", "adhesion-on-block", "larger-capacity"),
    ),
    Exercise(
        "deep-clay",
        "Long-term settlement",
        "exam",
        "pile_group_consolidation",
        lambda pick: {
            **_layout(pick, (3, 3), (3, 4), (2.6, 3.2)),
            "load": pick("Q", 1500, 2500, 100),
            "length": pick("L", 12, 15, 1.5),
            "water_depth": 0,
            "layers": [
                {
                    "thickness": pick("h_1", 17, 19),
                    "saturated_unit_weight": pick("gamma_1", 17, 19, 0.5),
                    "compression_index": pick("C_1", 0.2, 0.3, 0.02),
                    "void_ratio": pick("e_1", 0.8, 1.1, 0.05),
                },
                {
                    "thickness": pick("h_2", 3, 5),
                    "saturated_unit_weight": pick("gamma_2", 19, 20, 0.5),
                    "compression_index": pick("C_2", 0.14, 0.2, 0.02),
                    "void_ratio": pick("e_2", 0.6, 0.75, 0.05),
                },
            ],
        },
        "A group of {rows} by {columns} piles, {diameter} in diameter at {spacing} centres, reaches {length} "
        "below the surface and carries {load}. Water, of 9.81 kN/m³, is at the surface. "
        "The first {layers[0].thickness} of clay has $gamma_sat$ = {layers[0].saturated_unit_weight}, $C_c$ "
        "= {layers[0].compression_index} and $e_0$ = {layers[0].void_ratio}. "
        "The next {layers[1].thickness}, which lies on rock, has {layers[1].saturated_unit_weight}, "
        "{layers[1].compression_index} and {layers[1].void_ratio}. Both are normally "
        "consolidated. Use an equivalent raft with a 2:1 spread, and one slice for each clay below it.",
        (
            _RAFT,
            Part(
                "initial_stresses[1]",
                "Find the initial effective stress at the middle of the upper slice.",
                (
                    "The slice runs from the raft to the bottom of the first clay.",
                    "Count submerged weight from the ground surface, with $gamma_w$ = 9.81 kN/m³.",
                ),
            ),
            Part(
                "stress_increases[1]",
                "Find the added stress there.",
                ("Measure $z$ from the raft.", "$Delta_sigma = Q_g/((B_g + z)*(L_g + z))$."),
            ),
            Part(
                "settlement",
                "Find the settlement of both slices together.",
                (
                    "Repeat the two stresses for the lower clay.",
                    "Each slice gives $(C_c*H/(1 + e_0))*log10(1 + Delta_sigma/sigma_0_prime)$.",
                ),
            ),
        ),
        (
            "raft-at-tips",
            "raft-at-a-third",
            "spread-from-surface",
            "spread-from-tips",
            "spread-too-wide",
            "stress-from-raft",
            "total-stress",
            "natural-logarithm",
            "whole-layer",
        ),
    ),
)
