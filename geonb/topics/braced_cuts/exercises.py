"""Exercises on braced cuts. Once released, an exercise's id and draws must not change."""

from geonb.core.teaching import Exercise, Part

_CUT = "braced_cut"
_LAYOUT = (
    "The struts are {strut_depths} below the top, and {strut_spacing} apart along the cut. Use Peck's "
    "envelopes and the hinge method."
)
_STABILITY = Part(
    "stability_number",
    "Find the stability number $gamma*H/c$.",
    (
        "Use the total unit weight, and the undrained strength $c = q_u/2$.",
        "Above 4 the clay counts as soft.",
    ),
)
_CLAY_PRESSURE = Part(
    "apparent_pressure",
    "Find the peak $p$ of the envelope.",
    (
        "The stability number chooses the envelope.",
        "Stiff clay has $0.3*gamma*H$. Soft clay has the larger of that and $gamma*H - 4*c$.",
    ),
)
_TOP_STRUT = Part(
    "strut_loads[1]",
    "Find the load in a top strut.",
    (
        "Cut the sheeting at the second strut, and take moments of the upper piece about that hinge.",
        "Multiply the reaction by the spacing.",
    ),
)
_SECOND_STRUT = Part(
    "strut_loads[2]",
    "Find the load in a strut of the second level.",
    (
        "It holds the ends of two beams.",
        "Add their reactions, and multiply by the spacing.",
    ),
)
_SHEETING = Part(
    "max_moment",
    "Find the greatest moment in the sheeting.",
    (
        "Check each overhang, and the point of zero shear in each span.",
        "Under uniform pressure, a beam's own reaction $U$ at a hinge gives $U**2/(2*p)$.",
    ),
)
_WALE = Part(
    "max_wale_moment",
    "Find the greatest moment in a wale.",
    (
        "A wale is a simple beam between struts, loaded by the reaction $R$ of its level.",
        "Take the level with the greatest $R$, and use $R*s**2/8$.",
    ),
)
_BLOCK = Part(
    "failure_width",
    "Find the width $B_prime$ of the block that would sink.",
    (
        "The failure has to fit between the walls, and above any hard layer.",
        "It is $B/sqrt(2)$, or $T$ if that is less.",
    ),
)
_SIDE = Part(
    "side_resistance",
    "Find the side shear, as a pressure on the base of the block.",
    (
        "The clay's strength acts on the block's outer face.",
        "Spread $c*H$ over the width $B_prime$.",
    ),
)


def _bottom_strut(level: int) -> Part:
    return Part(
        f"strut_loads[{level}]",
        "Find the load in a bottom strut.",
        (
            "The lowest beam runs from the hinge above this strut down to the base.",
            "Take moments about that hinge, and multiply the reaction by the spacing.",
        ),
    )


EXERCISES = (
    Exercise(
        "two-struts",
        "A sewer trench in sand",
        "easy",
        _CUT,
        lambda pick: {
            "cut_depth": pick("H", 6, 6.5, 0.25),
            "strut_depths": [pick("d_1", 1, 1.5, 0.25), pick("d_2", 4.25, 4.75, 0.25)],
            "strut_spacing": pick("s", 2, 3, 0.5),
            "layers": [{"unit_weight": pick("gamma", 16, 19, 0.5), "friction_angle": pick("phi", 30, 36)}],
        },
        "A trench {cut_depth} deep is dug in dry sand ({layers[0].unit_weight}, $phi$ = "
        f"{{layers[0].friction_angle}}). {_LAYOUT}",
        (
            Part(
                "apparent_pressure",
                "Find the apparent pressure.",
                (
                    "In sand it is the same at every depth.",
                    "$p = 0.65*K_a*gamma*H$.",
                ),
            ),
            Part(
                "strut_loads[1]",
                "Find the load in an upper strut.",
                (
                    "With two levels there is one beam, and no hinge.",
                    "Take moments about the lower strut, and multiply the reaction by the spacing.",
                ),
            ),
            Part(
                "strut_loads[2]",
                "Find the load in a lower strut.",
                (
                    "The two reactions add up to $p*H$.",
                    "Multiply by the spacing.",
                ),
            ),
        ),
        ("sand-factor-left-out", "spacing-left-out"),
    ),
    Exercise(
        "boiling",
        "Will the floor boil?",
        "easy",
        "bottom_piping",
        lambda pick: {
            "head_loss": pick("h", 3, 5, 0.25),
            "equipotential_drops": pick("N", 7, 9),
            "exit_length": pick("a", 0.9, 1.5, 0.1),
            "specific_gravity": pick("G", 2.62, 2.7, 0.02),
            "void_ratio": pick("e", 0.5, 0.8, 0.05),
        },
        "A pit for a bridge pier is pumped to {head_loss} below the water outside. Its flow net has "
        "{equipotential_drops} drops of head, and the last element beside the sheeting is {exit_length} "
        "long. The sand has $G_s$ = {specific_gravity} and $e$ = {void_ratio}.",
        (
            Part(
                "critical_gradient",
                "Find the critical gradient.",
                (
                    "It is the submerged unit weight over that of water.",
                    "$i_cr = (G_s - 1)/(1 + e)$.",
                ),
            ),
            Part(
                "exit_gradient",
                "Find the exit gradient.",
                (
                    "Each element loses the same head.",
                    "Divide that loss by the element's length.",
                ),
            ),
            Part(
                "piping_safety_factor",
                "Find the safety factor against piping.",
                (
                    "Compare the two gradients.",
                    "It is the critical one over the exit one.",
                ),
            ),
        ),
        ("whole-head-at-exit", "saturated-critical-gradient"),
    ),
    Exercise(
        "stiff-clay",
        "A culvert in stiff clay, in US units",
        "medium",
        _CUT,
        lambda pick: {
            "cut_depth": f"{pick('H', 24, 26):g} ft",
            "strut_depths": [f"{pick('d_1', 3, 4):g} ft", f"{pick('d_2', 12, 13):g} ft", "21 ft"],
            "strut_spacing": f"{pick('s', 8, 11):g} ft",
            "layers": [
                {
                    "unit_weight": f"{pick('gamma', 115, 125, 5):g} pcf",
                    "cohesion": f"{pick('c', 1000, 1400, 100):g} psf",
                }
            ],
        },
        "A cut {cut_depth} deep is made in clay that weighs {layers[0].unit_weight} and has an undrained "
        f"strength of {{layers[0].cohesion}}. {_LAYOUT} In stiff clay take the peak as $0.3*gamma*H$.",
        (_STABILITY, _CLAY_PRESSURE, _TOP_STRUT, _SECOND_STRUT, _bottom_strut(3)),
        ("shapes-exchanged", "upper-beam-only", "lower-beam-only"),
        "us",
    ),
    Exercise(
        "hard-layer",
        "A basement above bedrock",
        "medium",
        "bottom_heave",
        lambda pick: {
            "cut_depth": pick("H", 7, 9, 0.5),
            "width": pick("B", 9, 12),
            "length": pick("L", 14, 20, 2),
            "hard_layer_distance": pick("T", 3, 4, 0.5),
            "surcharge": pick("q", 10, 20, 5),
            "layers": [{"unit_weight": pick("gamma", 17, 19, 0.5), "cohesion": pick("c", 30, 40, 2)}],
        },
        "A basement {width} by {length} is dug {cut_depth} deep in clay ({layers[0].unit_weight}, $c$ = "
        "{layers[0].cohesion}). Rock lies {hard_layer_distance} below its floor, and plant beside it adds "
        "{surcharge}. Use Chang's method, with $N_c$ = 5.14.",
        (
            _BLOCK,
            _SIDE,
            Part(
                "bearing_resistance",
                "Find the bearing resistance of the clay.",
                (
                    "Chang's shape factor uses $B_pprime = sqrt(2)*B_prime$.",
                    "$q_b = N_c*c*(1 + 0.2*B_pprime/L)$.",
                ),
            ),
            Part(
                "heave_safety_factor",
                "Find the safety factor against heave.",
                (
                    "Chang counts the side shear as a resistance.",
                    "Divide the two resistances by $gamma*H + q$.",
                ),
            ),
        ),
        ("larger-block", "side-shear-over-nc", "surcharge-left-out"),
    ),
    Exercise(
        "long-cut",
        "A long cut in soft clay",
        "medium",
        "bottom_heave",
        lambda pick: {
            "method": "terzaghi",
            "cut_depth": pick("H", 6, 8, 0.5),
            "width": pick("B", 10, 14),
            "surcharge": pick("q", 10, 20, 5),
            "layers": [
                {"unit_weight": pick("gamma", 17, 18.5, 0.5), "unconfined_strength": pick("q_u", 52, 68, 4)}
            ],
        },
        "A long cut for a road tunnel is {width} wide and {cut_depth} deep, in a deep clay of unit weight "
        "{layers[0].unit_weight} and unconfined strength {layers[0].unconfined_strength}. Traffic beside it "
        "adds {surcharge}. Use Terzaghi's method, with $N_c$ = 5.7.",
        (
            _BLOCK,
            _SIDE,
            Part(
                "heave_safety_factor",
                "Find the safety factor against heave.",
                (
                    "Terzaghi takes the side shear off the load.",
                    "Divide $N_c*c$ by what is left of $gamma*H + q$.",
                ),
            ),
        ),
        ("unconfined-as-cohesion", "surcharge-left-out"),
    ),
    Exercise(
        "station",
        "A station box in medium clay",
        "exam",
        _CUT,
        lambda pick: {
            "cut_depth": 12,
            "strut_depths": [
                pick("d_1", 1.5, 2, 0.25),
                pick("d_2", 4.5, 5, 0.25),
                7.5,
                pick("d_4", 9.75, 10.25, 0.25),
            ],
            "strut_spacing": pick("s", 3, 4.5, 0.5),
            "allowable_stress": f"{pick('sigma', 160, 180, 5):g} MPa",
            "layers": [
                {"unit_weight": pick("gamma", 17.5, 19, 0.5), "unconfined_strength": pick("q_u", 86, 98, 2)}
            ],
        },
        "A station is built in a cut {cut_depth} deep. The clay weighs {layers[0].unit_weight}, and its "
        f"unconfined strength is {{layers[0].unconfined_strength}}. {_LAYOUT} The steel may be stressed to "
        f"{{allowable_stress}}.",
        (
            _STABILITY,
            _CLAY_PRESSURE,
            _TOP_STRUT,
            _SECOND_STRUT,
            _bottom_strut(4),
            _SHEETING,
            Part(
                "section_modulus",
                "Find the section modulus that the sheeting needs.",
                (
                    "Divide the moment by the allowable stress.",
                    "Put the stress in kPa first.",
                ),
            ),
            _WALE,
        ),
        (
            "no-floor",
            "unconfined-as-cohesion",
            "overhangs-not-checked",
            "wale-without-square",
            "wale-from-strut-load",
        ),
    ),
    Exercise(
        "sand-over-clay",
        "A pumping station in mixed ground",
        "exam",
        _CUT,
        lambda pick: {
            "cut_depth": pick("H", 8, 9, 0.5),
            "strut_depths": [pick("d_1", 1, 1.5, 0.25), pick("d_2", 4, 4.5, 0.25), 7],
            "strut_spacing": pick("s", 2.5, 3.5, 0.5),
            "layers": [
                {
                    "thickness": pick("H_s", 3, 4, 0.5),
                    "unit_weight": pick("gamma_s", 17, 18, 0.5),
                    "friction_angle": pick("phi", 30, 34),
                },
                {"unit_weight": pick("gamma_c", 18, 19, 0.5), "cohesion": pick("c", 26, 32, 2)},
            ],
        },
        "A cut {cut_depth} deep passes through {layers[0].thickness} of dry sand ({layers[0].unit_weight}, "
        "$phi$ = "
        "{layers[0].friction_angle}) into clay ({layers[1].unit_weight}, $c$ = {layers[1].cohesion}). Take "
        f"$K_s$ = {{sand_pressure_coefficient}} and $n_prime$ = {{progressive_failure_factor}}. {_LAYOUT}",
        (
            Part(
                "average_cohesion",
                "Find the equivalent cohesion.",
                (
                    "The sand gives $K_s*gamma_s*H_s**2*tan(phi)/2$, and the clay $n_prime*c*(H - H_s)$.",
                    "Divide their sum by $H$.",
                ),
            ),
            _CLAY_PRESSURE,
            _TOP_STRUT,
            _SECOND_STRUT,
            _bottom_strut(3),
            _WALE,
        ),
        ("tangent-squared", "cohesion-for-unconfined", "shapes-exchanged", "wale-without-square"),
    ),
)
