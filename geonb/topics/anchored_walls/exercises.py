"""Exercises on anchored walls. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick
from geonb.topics._sheet_piles.questions import (
    ARM,
    CLAY_RESISTANCE,
    PILE_LENGTH,
    SECTION,
    THRUST,
    THRUST_OVER_CLAY,
    ZERO_POINT,
)

_WALL = "anchored_sheet_pile"
_SAND_DEPTH = Part(
    "embedment_depth",
    "Find the theoretical embedment $D$.",
    (
        "Take moments about the anchor, which is $l = H + L_3 - a$ above the zero point.",
        "Solve $L_4**3 + 1.5*l*L_4**2 = 3*P*(l - z_bar)/k$ by trial.",
        "The root is $L_4$, and $D = L_3 + L_4$.",
    ),
)
_FORCE = Part(
    "anchor_force",
    "Find the anchor force on a unit length of wall.",
    (
        "The anchor takes whatever part of $P$ the soil in front does not.",
        "At the theoretical depth the soil takes $k*L_4**2/2$ in sand, and $sigma_6*D$ in clay.",
    ),
)
_ZERO_SHEAR = Part(
    "zero_shear_depth",
    "How far below the top is the shear in the span zero?",
    (
        "It is where the pressure, summed from the top of the wall, equals $F$.",
        "At $x$ below the water table that sum is $sigma_1*L_1/2 + sigma_1*x + K_a*gamma_prime*x**2/2$.",
    ),
)
_MOMENT = Part(
    "max_moment",
    "Find the greatest bending moment.",
    (
        "Find the depth at which the pressure above adds up to $F$.",
        "Take moments there: that of $F$, less that of each part of the diagram above.",
    ),
)
_SPACING = Part(
    "max_spacing",
    "How far apart may the anchors be?",
    (
        "Each anchor holds the wall for half the distance to each neighbour.",
        "Divide the allowable capacity by the anchor force.",
    ),
)
_WET_SAND = (
    "The sand weighs {layers[0].unit_weight} above the water table and {layers[0].saturated_unit_weight} "
    "below it, and $phi$ = {layers[0].friction_angle}. Water weighs {water_unit_weight}."
)


def _sand(pick: Pick, least_angle: float = 30, greatest_angle: float = 34) -> dict[str, Any]:
    return {
        "unit_weight": pick("gamma", 16, 18, 0.5),
        "saturated_unit_weight": pick("gamma_sat", 19, 20.5, 0.5),
        "friction_angle": pick("phi", least_angle, greatest_angle),
    }


EXERCISES = (
    Exercise(
        "deadman",
        "A row of anchor plates",
        "easy",
        "anchor_capacity",
        lambda pick: {
            "depth": pick("H", 1.6, 2.2, 0.1),
            "width": pick("B", 0.6, 0.9, 0.1),
            "height": pick("h", 0.5, 0.8, 0.1),
            "anchor_force": pick("F", 40, 55, 5),
            "layers": [{"unit_weight": pick("gamma", 16, 19, 0.5), "friction_angle": pick("phi", 30, 35)}],
        },
        "The ties of a canal wall pull with {anchor_force}. Each ends at a concrete plate {width} wide and "
        "{height} high, whose bottom edge is {depth} down in dry sand ({layers[0].unit_weight}, $phi$ = "
        "{layers[0].friction_angle}). Use a safety factor of {safety_factor}.",
        (
            Part(
                "ultimate_capacity",
                "Find the ultimate capacity of one plate.",
                (
                    "Work out $A = B*h$, and the stress at the bottom edge.",
                    "$P_u = 5.4/tan(phi)*(H_a**2/A)**0.28*sigma_v_prime*A$.",
                ),
            ),
            _SPACING,
        ),
        ("plate-depth-to-centre", "spacing-from-ultimate"),
    ),
    Exercise(
        "tieback",
        "Tiebacks under a street",
        "easy",
        "anchor_capacity",
        lambda pick: {
            "anchor_type": "tieback",
            "depth": pick("z", 4, 6, 0.5),
            "diameter": pick("d", 0.2, 0.3, 0.05),
            "length": pick("l", 8, 12),
            "anchor_force": pick("F", 60, 90, 5),
            "safety_factor": 1.75,
            "layers": [{"unit_weight": 19, "cohesion": pick("c", 65, 95, 5)}],
        },
        "A basement wall needs an anchor force of {anchor_force}. Its tiebacks are {diameter} in diameter, "
        "and "
        "bonded for {length} in a clay with an undrained strength of {layers[0].cohesion}. Take the adhesion "
        "as two thirds of that, and a safety factor of {safety_factor}.",
        (
            Part(
                "ultimate_capacity",
                "Find the ultimate capacity of one tieback.",
                (
                    "The adhesion acts on the curved surface of the grout.",
                    "That surface is $pi*d*l$.",
                ),
            ),
            _SPACING,
        ),
        ("full-cohesion-on-tieback", "spacing-from-ultimate"),
    ),
    Exercise(
        "dry-sand",
        "A loading dock, in US units",
        "medium",
        _WALL,
        lambda pick: {
            "retained_height": f"{pick('H', 20, 28):g} ft",
            "anchor_depth": f"{pick('a', 5, 7):g} ft",
            "anchor_spacing": f"{pick('s', 6, 10):g} ft",
            "layers": [
                {"unit_weight": f"{pick('gamma', 100, 120, 5):g} pcf", "friction_angle": pick("phi", 28, 33)}
            ],
        },
        "A wall holds {retained_height} of dry sand that weighs {layers[0].unit_weight} and has a friction "
        "angle of {layers[0].friction_angle}. Its ties are {anchor_depth} below the top and {anchor_spacing} "
        "apart. Use free earth support.",
        (
            ZERO_POINT,
            THRUST,
            ARM,
            _SAND_DEPTH,
            _FORCE,
            Part(
                "anchor_load",
                "Find the load in each tie.",
                (
                    "$F$ is the force on a unit length of wall.",
                    "Each tie holds a length equal to the spacing.",
                ),
            ),
        ),
        ("lever-arm-a-third", "l4-as-depth", "force-from-design-depth"),
        "us",
    ),
    Exercise(
        "into-clay",
        "A wharf on clay",
        "medium",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 7.5, 9, 0.5),
            "water_depth": pick("L_1", 2, 2.5, 0.25),
            "anchor_depth": pick("a", 1, 1.5, 0.25),
            "layers": [
                {"thickness": pick("H", 7.5, 9, 0.5), **_sand(pick)},
                {"saturated_unit_weight": 19, "cohesion": pick("c", 38, 46, 2)},
            ],
        },
        "A wharf retains {retained_height} of sand fill, and is driven into clay with an undrained strength "
        "of {layers[1].cohesion}. The ties are {anchor_depth} below the top, and water stands {water_depth} "
        f"below it on both sides. {_WET_SAND} Use free earth support.",
        (
            THRUST_OVER_CLAY,
            Part(
                "resultant_height",
                "Find its height $z_bar$ above the dredge line.",
                ("Take moments of the parts about the dredge line.", "Divide their sum by $P$."),
            ),
            CLAY_RESISTANCE,
            Part(
                "embedment_depth",
                "Find the theoretical embedment $D$.",
                (
                    "Take moments about the anchor, which is $l = H - a$ above the dredge line.",
                    "$sigma_6*D*(l + D/2) = P*(l - z_bar)$.",
                ),
            ),
            _FORCE,
            _MOMENT,
        ),
        ("clay-overburden-times-k", "force-from-design-depth", "saturated-weight", "top-triangle-halved"),
    ),
    Exercise(
        "section",
        "Choosing a section",
        "medium",
        "rowe_moment_reduction",
        lambda pick: {
            "max_moment": pick("M", 290, 330, 5),
            "retained_height": pick("H", 9, 10, 0.5),
            "design_embedment_depth": pick("D", 4.5, 5.5, 0.25),
            "allowable_stress": "170 MPa",
            "curve_log_flexibility": [-3.5, -2.5],
            "curve_moment_ratio": [1.0, 0.5],
            "sections": [
                {
                    "name": "Trial",
                    "section_modulus": f"{pick('S', 1300, 1600, 50):g} cm^3/m",
                    "moment_of_inertia": f"{pick('I', 18000, 24000, 1000):g} cm^4/m",
                }
            ],
        },
        "Free earth support gives a moment of {max_moment} for a wall that retains {retained_height}. Its "
        "embedment, which includes a depth factor of 1.3, is {design_embedment_depth}. A trial section has "
        "$S$ = "
        "{sections[0].section_modulus}, $I$ = {sections[0].moment_of_inertia}, $E$ = {elastic_modulus} and "
        "an "
        "allowable stress of {allowable_stress}. For practice, use an invented curve, not Rowe's: a straight "
        "line from a ratio of 1 at $log10(rho)$ = −3.5 to 0.5 at −2.5.",
        (
            Part(
                "total_length",
                "Find the length $H_prime$ to use in the flexibility.",
                (
                    "The whole pile bends.",
                    "Add the driven embedment to the retained height.",
                ),
            ),
            Part(
                "log_flexibilities[1]",
                "Find $log10(rho)$.",
                (
                    "Put $H_prime$ in m, $E$ in MPa and $I$ in m⁴/m.",
                    "$rho = 10.91e-7*H_prime**4/(E*I)$.",
                ),
            ),
            Part(
                "capacity_ratios[1]",
                "Find the section's ratio $M_d/M_max$.",
                (
                    "$M_d = sigma_all*S$.",
                    "1000 cm³/m is 0.001 m³/m.",
                ),
            ),
            Part(
                "required_ratios[1]",
                "What ratio does the curve require of it?",
                (
                    "Read the line at your $log10(rho)$.",
                    "The ratio falls by 0.05 for each 0.1 beyond −3.5.",
                ),
            ),
        ),
        ("modulus-in-kpa", "natural-logarithm", "theoretical-length"),
    ),
    Exercise(
        "quay",
        "A quay in sand",
        "exam",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 7, 9, 0.5),
            "water_depth": pick("L_1", 2, 3, 0.25),
            "anchor_depth": pick("a", 1, 1.5, 0.25),
            "depth_factor": pick("F_d", 1.3, 1.4, 0.05),
            "allowable_stress": f"{pick('sigma', 160, 180, 5):g} MPa",
            "layers": [_sand(pick)],
        },
        "A quay is {retained_height} high, with ties {anchor_depth} below the top. Water stands "
        "{water_depth} "
        f"below the top on both sides. {_WET_SAND} Use free earth support, a depth factor of "
        "{depth_factor} and an allowable stress of {allowable_stress}.",
        (ZERO_POINT, THRUST, ARM, _SAND_DEPTH, PILE_LENGTH, _FORCE, _ZERO_SHEAR, _MOMENT, SECTION),
        (
            "top-triangle-halved",
            "l4-as-depth",
            "zero-shear-without-top",
            "rectangle-moment-halved",
            "factor-on-whole-length",
        ),
    ),
    Exercise(
        "fixed-toe",
        "Driven to fixity",
        "exam",
        _WALL,
        lambda pick: {
            "method": "fixed_earth",
            "retained_height": pick("H", 7, 9, 0.5),
            "water_depth": pick("L_1", 2, 3, 0.25),
            "anchor_depth": pick("a", 1, 1.5, 0.25),
            "layers": [_sand(pick, 30, 34)],
        },
        "A lock wall retains {retained_height} of sand, with ties {anchor_depth} below the top and water "
        f"{{water_depth}} below it on both sides. {_WET_SAND} Use fixed earth support, with $L_5/H$ falling "
        "in a straight line from 0.08 at 30° to 0.03 at 35°.",
        (
            Part(
                "inflection_distance",
                "How far below the dredge line is the hinge?",
                (
                    "The ratio falls by 0.01 for each degree.",
                    "Multiply it by the retained height.",
                ),
            ),
            Part(
                "span_load",
                "Find the load $W$ between the anchor and the hinge.",
                (
                    "The pressure at the hinge is $sigma_2 - k*L_5$.",
                    "Sum the diagram down to the hinge, and take off the triangle above the anchor.",
                ),
            ),
            Part(
                "anchor_force",
                "Find the anchor force.",
                (
                    "There is no moment at the hinge.",
                    "Take moments about it of the whole diagram above, and divide by "
                    "$L_prime = H + L_5 - a$.",
                ),
            ),
            Part(
                "hinge_reaction",
                "Find the reaction $P_prime$ at the hinge.",
                (
                    "Balance the forces on the upper beam.",
                    "Count the load above the anchor too.",
                ),
            ),
            Part(
                "embedment_depth",
                "Find the embedment.",
                (
                    "The lower beam spans $x = sqrt(6*P_prime/k)$.",
                    "$D = L_5 + 1.2*x$.",
                ),
            ),
            Part(
                "max_moment",
                "Estimate the greatest moment, taking $W$ as evenly spread.",
                (
                    "The span is a simple beam.",
                    "$M_max = W*L_prime/8$.",
                ),
            ),
        ),
        ("hinge-from-wrong-height", "toe-allowance-left-out", "span-from-the-top"),
    ),
    Exercise(
        "dry-dock",
        "A dock pumped dry",
        "exam",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 6, 8, 0.5),
            "front_water_depth": pick("H", 6, 8, 0.5),
            "water_depth": pick("L_1", 2.5, 3.5, 0.25),
            "anchor_depth": pick("a", 1, 1.5, 0.25),
            "layers": [_sand(pick, 32, 36)],
        },
        "A dock {retained_height} deep is pumped down to its floor, while the ground water behind the wall "
        "stays "
        f"{{water_depth}} below the top. The ties are {{anchor_depth}} below the top. {_WET_SAND} Ignore "
        "seepage, and use free earth support.",
        (
            Part(
                "dredge_line_pressure",
                "Find the net pressure at the dredge line.",
                (
                    "Add the unbalanced water to the active pressure.",
                    "It is $K_a*q + gamma_w*L_2$.",
                ),
            ),
            ZERO_POINT,
            THRUST,
            _SAND_DEPTH,
            _FORCE,
            _MOMENT,
        ),
        ("unbalanced-water-ignored", "unbalanced-water-dropped", "l4-as-depth"),
    ),
)
