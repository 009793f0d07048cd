"""Exercises on mats. Once released, an exercise's id and draws must not change."""

from geonb.core.teaching import Exercise, Part

_BEARING, _STRESS, _SETTLEMENT = "mat_bearing_capacity", "mat_stress_increase", "mat_settlement"
_NET_CAPACITY = Part(
    "net_ultimate_capacity",
    "Find the net ultimate bearing capacity.",
    (
        "The clay is undrained, so $N_c = 5.14$, with factors for shape and depth.",
        "$q_net_u = 5.14*c_u*(1 + 0.195*B/L)*(1 + 0.4*D_f/B)$.",
    ),
)
_SAFETY = Part(
    "bearing_safety_factor",
    "Find the factor of safety against bearing failure.",
    ("Compare net with net.", "Divide $q_net_u$ by $Q/A - sigma_v$."),
)
_APPLIED = Part(
    "applied_pressure",
    "Find the net pressure.",
    (
        "The ground that was dug out no longer loads the clay.",
        "$q = Q/A - sigma_v$, with the total stress at the base.",
    ),
)
_INITIAL = Part(
    "initial_stresses[1]",
    "Find the effective stress at the middle of the clay before any work begins.",
    (
        "Start from the original ground surface.",
        "Below the water table each soil weighs $gamma_sat - gamma_w$.",
    ),
)

EXERCISES = (
    Exercise(
        "pads-or-mat",
        "Pads or a mat?",
        "easy",
        "footing_size_from_spt",
        lambda pick: {
            "load": pick("Q", 900, 1800, 50),
            "tributary_area": pick.one("A", (25, 30, 36)),
            "pressure_per_blow": 14,
            "spt_n": [(n := pick("N", 5, 8)), n + 2, n + 1, n + 3],
        },
        "Each column of a car park carries {load} and serves {tributary_area} of the plan. The sand below "
        "gave blow counts of {spt_n}. Allow {pressure_per_blow} for each blow of the mean count.",
        (
            Part(
                "allowable_pressure",
                "Find the allowable pressure.",
                ("Take the mean of the readings first.", "Do not round the mean."),
            ),
            Part(
                "width",
                "Find the side of a square footing, before rounding.",
                ("The area is the load over the pressure.", "$B = sqrt(Q/q_all)$."),
            ),
            Part(
                "coverage",
                "What share of the plan would the footings cover, as a fraction?",
                (
                    "Compare one footing with the area that its column serves.",
                    "Above 0.5, a mat is usually cheaper.",
                ),
            ),
        ),
        ("blow-count-rounded",),
    ),
    Exercise(
        "silo",
        "A silo on clay",
        "easy",
        _BEARING,
        lambda pick: {
            "width": pick("B", 8, 12),
            "length": pick("L", 18, 24),
            "foundation_depth": pick("D", 1.5, 3, 0.5),
            "load": pick("Q", 26, 36) * 1000,
            "layers": [
                {"unit_weight": pick("gamma", 17, 19, 0.5), "unconfined_strength": pick("q_u", 120, 180, 10)}
            ],
        },
        "A row of silos weighs {load} when full. It stands on a mat {width} by {length}, founded "
        "{foundation_depth} deep in saturated clay that weighs {layers[0].unit_weight} and has an unconfined "
        "strength of {layers[0].unconfined_strength}.",
        (
            _NET_CAPACITY,
            Part(
                "net_pressure",
                "Find the net pressure.",
                ("Take off the weight of the clay dug out.", "$q = Q/A - gamma*D_f$."),
            ),
            _SAFETY,
        ),
        ("unconfined-as-cohesion", "depth-factor-without-coefficient", "sides-exchanged", "gross-for-safety"),
    ),
    Exercise(
        "library",
        "A library on sand, in US units",
        "medium",
        _BEARING,
        lambda pick: {
            "width": f"{pick('B', 40, 60, 5):g} ft",
            "length": f"{pick('L', 80, 110, 10):g} ft",
            "foundation_depth": f"{pick('D', 8, 12):g} ft",
            "allowable_settlement": f"{pick('S', 1.5, 2, 0.25):g} in",
            "formula_units": "us",
            "spt_n": [(n := pick("N", 7, 12)), n + 3, n + 1, n + 2],
            "layers": [{"unit_weight": f"{pick('gamma', 105, 120, 5):g} pcf"}],
        },
        "A library is to have a mat {width} by {length}, {foundation_depth} down in dry sand of unit weight "
        "{layers[0].unit_weight}. The blow counts below it are {spt_n}, and it may settle "
        "{allowable_settlement}. Use the US form of the SPT formula, with no factor for width.",
        (
            Part(
                "depth_factor",
                "Find the depth factor.",
                ("It depends on the depth over the shorter side.", "$F_d = 1 + 0.33*D_f/B$, up to 1.33."),
            ),
            Part(
                "net_allowable_capacity",
                "Find the net allowable pressure.",
                (
                    "Settlement governs, so no safety factor applies.",
                    "In ksf it is $0.25*N_60*F_d$ times the settlement in inches; 1 ksf is 1000 psf.",
                ),
            ),
            Part(
                "allowable_load",
                "What may the building weigh in all?",
                (
                    "It may replace the sand dug out, and add the net allowable pressure.",
                    "$Q_all = (q_all + gamma*D_f)*A$.",
                ),
            ),
        ),
        (
            "blow-count-rounded",
            "spt-pressure-factored",
            "overburden-not-credited",
            "nominal-taken-as-capacity",
        ),
        "us",
    ),
    Exercise(
        "pipeline",
        "Stress on a sewer",
        "medium",
        _STRESS,
        lambda pick: {
            "width": pick("B", 12, 18),
            "length": pick("L", 20, 30, 2),
            "pressure": pick("q", 80, 160, 10),
            "location": "corner",
            "depths": [pick("z_1", 4, 7), pick("z_2", 20, 26)],
        },
        "A mat {width} by {length} applies a net pressure of {pressure}. A sewer passes under one corner, "
        "{depths[0]} below the base, and a railway tunnel passes under the same corner {depths[1]} below the "
        "base. Use Boussinesq's solution.",
        (
            Part(
                "influence_factors[1]",
                "Find the influence factor at the sewer.",
                (
                    "Use the corner formula with $m = B/z$ and $n = L/z$.",
                    "Here $m**2*n**2 > V$, so in Newmark's form the angle lies between $pi/2$ and $pi$.",
                ),
            ),
            Part(
                "stress_increases[1]",
                "Find the stress added at the sewer.",
                ("It is a share of the net pressure.", "$Delta_sigma = q*I$."),
            ),
            Part(
                "stress_increases[2]",
                "Find the stress added at the tunnel.",
                (
                    "Find $m$ and $n$ afresh.",
                    "In Newmark's form, check the sign of $V - m**2*n**2$ before you add $pi$.",
                ),
            ),
        ),
        ("plain-arctangent", "angle-in-degrees"),
    ),
    Exercise(
        "floating",
        "A basement below the water table",
        "medium",
        _BEARING,
        lambda pick: {
            "width": pick("B", 16, 20),
            "length": pick("L", 28, 32),
            "foundation_depth": pick("D", 3, 4, 0.5),
            "load": pick("Q", 78, 90, 2) * 1000,
            "water_depth": pick("z_w", 1, 2, 0.5),
            "layers": [
                {
                    "unit_weight": pick("gamma", 16, 17, 0.5),
                    "saturated_unit_weight": pick("gamma_sat", 17.5, 19, 0.5),
                    "cohesion": pick("c", 18, 26, 2),
                }
            ],
        },
        "A hotel weighing {load} has a watertight basement {width} by {length} and {foundation_depth} deep. "
        "The clay has an undrained strength of {layers[0].cohesion}. It weighs {layers[0].unit_weight} above "
        "the water table, which is {water_depth} down, and {layers[0].saturated_unit_weight} below.",
        (
            Part(
                "overburden_pressure",
                "Find the stress removed by the excavation.",
                ("The basement keeps out the water as well as the soil.", "Use the total unit weights."),
            ),
            _SAFETY,
            Part(
                "compensated_depth",
                "How deep would the basement be if fully compensated?",
                (
                    "The total stress at the base must equal $Q/A$.",
                    "Take off the stress at the water table, and divide the rest by $gamma_sat$.",
                ),
            ),
            Part(
                "required_depth",
                "What is the least depth that gives a factor of safety of 3?",
                (
                    "Depth raises the capacity and lowers the net pressure, both along straight lines.",
                    "Solve $Q/A - sigma_v = q_net_u/3$ for $D_f$.",
                ),
            ),
        ),
        ("effective-stress-dug-out", "gross-for-safety"),
    ),
    Exercise(
        "warehouse",
        "A warehouse over soft clay",
        "exam",
        _SETTLEMENT,
        lambda pick: {
            "width": pick("B", 14, 18),
            "length": pick("L", 22, 28, 2),
            "foundation_depth": pick("D", 2, 3, 0.5),
            "load": pick("Q", 48, 60, 2) * 1000,
            "water_depth": 3,
            "layers": [
                {
                    "thickness": pick("h", 8, 11),
                    "unit_weight": pick("gamma", 16, 18, 0.5),
                    "saturated_unit_weight": pick("gamma_sat", 19, 20, 0.5),
                },
                {
                    "thickness": pick("H", 4, 6),
                    "saturated_unit_weight": pick("gamma_c", 17, 18.5, 0.5),
                    "liquid_limit": pick("LL", 36, 50, 2),
                    "void_ratio": pick("e", 0.85, 1.15, 0.05),
                },
            ],
        },
        "A warehouse weighing {load} stands on a mat {width} by {length}, {foundation_depth} deep. Sand "
        "reaches {layers[0].thickness} below the ground; it weighs {layers[0].unit_weight} above the water "
        "table at {water_depth} and {layers[0].saturated_unit_weight} below. Under it lies "
        "{layers[1].thickness} of normally consolidated clay, weighing {layers[1].saturated_unit_weight}, "
        "with a void ratio of {layers[1].void_ratio} and a liquid limit of {layers[1].liquid_limit}. Treat "
        "the clay as one slice below the centre, with Boussinesq's stresses and Simpson's rule. "
        "Water weighs {water_unit_weight}.",
        (
            _APPLIED,
            _INITIAL,
            Part(
                "stress_increases[1]",
                "Find the mean stress added to the clay.",
                (
                    "Find $I$ at the top, middle and bottom of the clay, with $z$ from the base of the mat.",
                    "Weight the three stresses 1, 4 and 1, and divide by 6.",
                ),
            ),
            Part(
                "primary_settlement",
                "Find the primary settlement.",
                (
                    "Estimate $C_c = 0.009*(LL - 10)$.",
                    "$S = C_c*H/(1 + e_0)*log10(sigma_f_prime/sigma_0_prime)$.",
                ),
            ),
        ),
        (
            "gross-for-settlement",
            "total-initial-stress",
            "initial-stress-from-base",
            "depth-from-ground",
            "whole-mat-for-quarter",
            "one-quarter-only",
            "natural-logarithm",
        ),
    ),
    Exercise(
        "fifty-years",
        "Fifty years on",
        "exam",
        _SETTLEMENT,
        lambda pick: {
            "width": pick("B", 16, 20),
            "length": pick("L", 24, 28, 2),
            "foundation_depth": 2,
            "load": pick("Q", 90, 100, 2) * 1000,
            "water_depth": 2,
            "stress_method": "two_to_one",
            "averaging": "midpoint",
            "primary_time": f"{pick('t', 2, 5):g} year",
            "total_time": "50 year",
            "layers": [
                {
                    "thickness": pick("h", 4, 5, 0.5),
                    "unit_weight": 17,
                    "saturated_unit_weight": pick("gamma_sat", 19, 20, 0.5),
                },
                {
                    "thickness": pick("H", 3, 4, 0.5),
                    "saturated_unit_weight": 17.5,
                    "compression_index": pick("C_c", 0.36, 0.46, 0.02),
                    "swell_index": pick("C_s", 0.05, 0.07, 0.01),
                    "void_ratio": pick("e", 1, 1.2, 0.05),
                    "preconsolidation_pressure": pick("sigma_c", 95, 110, 5),
                    "secondary_compression_index": pick("C_alpha", 0.012, 0.02, 0.002),
                },
            ],
        },
        "A hospital weighing {load} has a mat {width} by {length}, founded at the water table, "
        "{foundation_depth} down. Sand weighing {layers[0].unit_weight} above the water and "
        "{layers[0].saturated_unit_weight} below reaches a depth of {layers[0].thickness}. Then comes "
        "{layers[1].thickness} of clay weighing {layers[1].saturated_unit_weight}, with $e_0$ = "
        "{layers[1].void_ratio}, $C_c$ = {layers[1].compression_index}, $C_s$ = {layers[1].swell_index}, "
        "$C_alpha$ = {layers[1].secondary_compression_index} and a preconsolidation pressure of "
        "{layers[1].preconsolidation_pressure}. Primary consolidation ends at $t_1$ = {primary_time} after "
        "loading. Use the 2 to 1 rule at the middle of the clay. Water weighs {water_unit_weight}.",
        (
            _INITIAL,
            Part(
                "stress_increases[1]",
                "Find the stress added there.",
                (
                    "Start from the net pressure, and measure $z$ from the base.",
                    "$Delta_sigma = q*B*L/((B + z)*(L + z))$.",
                ),
            ),
            Part(
                "primary_settlement",
                "Find the primary settlement.",
                (
                    "Compare the final stress with $sigma_c_prime$.",
                    "Use $C_s$ up to $sigma_c_prime$ and $C_c$ beyond it.",
                ),
            ),
            Part(
                "secondary_settlement",
                "Find the secondary settlement 50 years after loading.",
                (
                    "First find the void ratio at the end of primary consolidation.",
                    "$S_s = C_alpha/(1 + e_p)*H*log10(t_2/t_1)$.",
                ),
            ),
        ),
        (
            "gross-for-settlement",
            "preconsolidation-ignored",
            "swell-index-throughout",
            "initial-void-ratio-in-creep",
        ),
    ),
)
