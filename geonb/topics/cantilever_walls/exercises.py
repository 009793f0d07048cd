"""Exercises on cantilever walls. Once released, an exercise's id and draws must not change."""

from geonb.core.teaching import Exercise, Part
from geonb.topics._sheet_piles.questions import (
    ARM,
    CLAY_RESISTANCE,
    PILE_LENGTH,
    SECTION,
    THRUST,
    THRUST_OVER_CLAY,
    ZERO_POINT,
)

_WALL = "cantilever_sheet_pile"
_SAND_DEPTH = Part(
    "embedment_depth",
    "Find the theoretical embedment $D$.",
    (
        "Find $sigma_5$, and then $A_1$ to $A_4$.",
        "Solve the quartic by trial, starting near $H$, and put your root back in to test it.",
        "The root is $L_4$, and $D = L_3 + L_4$.",
    ),
)
_CLAY_DEPTH = Part(
    "embedment_depth",
    "Find the theoretical embedment $D$.",
    ("In clay the equation is a quadratic.", "$sigma_6*D**2 - 2*P*D - P*(P + 12*c*z_bar)/(q + 2*c) = 0$."),
)
_MOMENT = Part(
    "max_moment",
    "Find the greatest bending moment.",
    (
        "It is where the resistance below the zero point has added up to $P$.",
        "That is at $z_prime = sqrt(2*P/k)$ in sand, and $z_prime = P/sigma_6$ in clay. Take moments there.",
    ),
)

EXERCISES = (
    Exercise(
        "first-estimate",
        "A first estimate",
        "easy",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 2.5, 5, 0.25),
            "method": "simplified",
            "layers": [{"unit_weight": pick("gamma", 16, 19, 0.5), "friction_angle": pick("phi", 28, 36)}],
        },
        "Sheet piles are to hold a cut {retained_height} deep in dry sand of unit weight "
        "{layers[0].unit_weight} and friction angle {layers[0].friction_angle}. Use the simplified method, "
        "and a depth factor of {depth_factor}.",
        (
            Part(
                "embedment_depth",
                "Find the theoretical embedment $D$.",
                (
                    "Take moments of the active and passive triangles about the toe.",
                    "$K_p*D**3 = K_a*(H + D)**3$.",
                ),
            ),
            PILE_LENGTH,
        ),
        ("factor-on-whole-length", "factor-left-out"),
    ),
    Exercise(
        "free-cantilever",
        "A pull on a row of piles",
        "easy",
        _WALL,
        lambda pick: {
            "retained_height": 0,
            "line_load": pick("P", 15, 35, 2.5),
            "line_load_height": pick("L", 2, 4, 0.5),
            "layers": [{"unit_weight": pick("gamma", 16, 19, 0.5), "friction_angle": pick("phi", 28, 34)}],
        },
        "A row of sheet piles stands in level, dry sand ({layers[0].unit_weight}, $phi$ = "
        "{layers[0].friction_angle}). A mooring pulls on it with {line_load}, {line_load_height} above the "
        "ground.",
        (
            Part(
                "net_gradient",
                "Find the rate $k$ at which the net resistance grows with depth.",
                ("The sand in front is passive and the sand behind is active.", "$k = gamma*(K_p - K_a)$."),
            ),
            Part(
                "embedment_depth",
                "Find the theoretical embedment $D$.",
                (
                    "This is the sand wall with $q = 0$ and $z_bar = L$.",
                    "$D**4 - (8*P/k)*D**2 - (12*P*L/k)*D - (2*P/k)**2 = 0$.",
                ),
            ),
            _MOMENT,
        ),
        ("passive-alone", "moment-at-dredge-line"),
    ),
    Exercise(
        "dry-sand",
        "A cut in dry sand, in US units",
        "medium",
        _WALL,
        lambda pick: {
            "retained_height": f"{pick('H', 9, 16):g} ft",
            "layers": [
                {"unit_weight": f"{pick('gamma', 100, 120, 5):g} pcf", "friction_angle": pick("phi", 28, 34)}
            ],
        },
        "A cantilever wall supports a cut {retained_height} deep in dry sand that weighs "
        "{layers[0].unit_weight} and has a friction angle of {layers[0].friction_angle}. Use the full "
        "method.",
        (ZERO_POINT, THRUST, ARM, _SAND_DEPTH, _MOMENT),
        ("lever-arm-a-third", "l4-as-depth", "passive-alone", "moment-at-dredge-line"),
        "us",
    ),
    Exercise(
        "into-clay",
        "Driven into clay",
        "medium",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 4, 5, 0.25),
            "layers": [
                {
                    "thickness": pick("H", 4, 5, 0.25),
                    "unit_weight": pick("gamma", 16, 18, 0.5),
                    "friction_angle": pick("phi", 30, 35),
                },
                {"unit_weight": 19, "cohesion": pick("c", 48, 60, 2)},
            ],
        },
        "Sheet piles driven into a clay with an undrained strength of {layers[1].cohesion} retain "
        "{retained_height} of dry sand fill ({layers[0].unit_weight}, $phi$ = {layers[0].friction_angle}).",
        (THRUST_OVER_CLAY, CLAY_RESISTANCE, _CLAY_DEPTH, _MOMENT),
        ("clay-two-c", "clay-overburden-times-k", "clay-zero-shear", "moment-at-dredge-line"),
    ),
    Exercise(
        "all-clay",
        "Wholly in clay",
        "medium",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 5, 5.5, 0.25),
            "layers": [{"unit_weight": pick("gamma", 18, 19, 0.5), "cohesion": pick("c", 30, 34)}],
        },
        "A temporary cut {retained_height} deep is made in a uniform clay of unit weight "
        "{layers[0].unit_weight} and undrained strength {layers[0].cohesion}. A dry crack opens behind the "
        "piles.",
        (
            Part(
                "dredge_line_pressure",
                "Find the pressure just above the dredge line.",
                ("With $phi = 0$, $K_a = 1$.", "The pressure is $gamma*H - 2*c$."),
            ),
            Part(
                "resultant_force",
                "Find the thrust $P$.",
                ("The crack reaches down to $2*c/gamma$.", "Only the triangle below the crack pushes."),
            ),
            CLAY_RESISTANCE,
            _CLAY_DEPTH,
        ),
        ("tension-counted", "clay-two-c"),
    ),
    Exercise(
        "river-wall",
        "A river wall",
        "exam",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 5, 6, 0.5),
            "water_depth": pick("L_1", 1, 1.5, 0.25),
            "allowable_stress": f"{pick('sigma', 160, 180, 5):g} MPa",
            "layers": [
                {
                    "unit_weight": pick("gamma", 16, 17.5, 0.5),
                    "saturated_unit_weight": pick("gamma_sat", 18.5, 20, 0.5),
                    "friction_angle": pick("phi", 29, 34),
                }
            ],
        },
        "A river wall retains {retained_height} of sand. The river and the ground water both stand "
        "{water_depth} below the top. The sand weighs {layers[0].unit_weight} above the water and "
        "{layers[0].saturated_unit_weight} below it, and $phi$ = {layers[0].friction_angle}. Water weighs "
        "{water_unit_weight}. Use the full method, a depth factor of {depth_factor} and an allowable stress "
        "of {allowable_stress}.",
        (
            ZERO_POINT,
            THRUST,
            ARM,
            _SAND_DEPTH,
            PILE_LENGTH,
            _MOMENT,
            SECTION,
        ),
        ("a3-without-k", "submerged-triangle-height", "saturated-weight", "water-behind-only", "l4-as-depth"),
    ),
    Exercise(
        "falling-tide",
        "A falling tide",
        "exam",
        _WALL,
        lambda pick: {
            "retained_height": pick("H", 4.5, 5.5, 0.5),
            "water_depth": pick("z_w", 1, 2, 0.5),
            "front_water_depth": pick("z_w", 1, 2, 0.5) + pick("lag", 1, 2, 0.5),
            "layers": [
                {
                    "thickness": pick("H", 4.5, 5.5, 0.5),
                    "unit_weight": pick("gamma", 16, 17.5, 0.5),
                    "saturated_unit_weight": pick("gamma_sat", 18.5, 20, 0.5),
                    "friction_angle": pick("phi", 30, 34),
                },
                {"saturated_unit_weight": 19, "cohesion": pick("c", 34, 44, 2)},
            ],
        },
        "A quay retains {retained_height} of sand ({layers[0].unit_weight} damp, "
        "{layers[0].saturated_unit_weight} saturated, $phi$ = {layers[0].friction_angle}) and is driven into "
        "clay with an undrained strength of {layers[1].cohesion}. The tide has fallen to {front_water_depth} "
        "below the top, while the ground water is still {water_depth} below it. Water weighs "
        "{water_unit_weight}.",
        (
            Part(
                "dredge_line_pressure",
                "Find the net pressure just above the dredge line.",
                ("Below the lower water level, $Delta_u$ is constant.", "The pressure is $K_a*q + Delta_u$."),
            ),
            Part(
                "resultant_force",
                "Find the thrust $P$.",
                (
                    "The diagram bends at both water levels.",
                    "Find the net pressure at each, and sum three strips.",
                ),
            ),
            CLAY_RESISTANCE._replace(
                hints=("The unbalanced water goes on to the toe.", "$sigma_6 = 4*c - q - Delta_u$.")
            ),
            _CLAY_DEPTH._replace(
                hints=("In clay the equation is a quadratic.", "Use $q + Delta_u$ wherever it has $q$.")
            ),
            _MOMENT,
        ),
        ("unbalanced-water-dropped", "saturated-weight", "clay-overburden-times-k"),
    ),
)
