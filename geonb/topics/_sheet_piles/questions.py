"""Parts of an exercise that are asked of any sheet pile wall."""

from geonb.core.teaching import Part

ZERO_POINT = Part(
    "zero_pressure_distance",
    "How far below the dredge line is the net pressure zero?",
    (
        "Below the dredge line the net pressure falls at the rate $k = gamma_prime*(K_p - K_a)$.",
        "Divide the pressure just below the dredge line by $k$.",
    ),
)
THRUST = Part(
    "resultant_force",
    "Find the thrust $P$ above the zero point.",
    (
        "Split the net diagram into rectangles and triangles.",
        "In sand, remember the triangle below the dredge line.",
    ),
)
ARM = Part(
    "resultant_height",
    "Find its height $z_bar$ above the zero point.",
    ("Take moments of the parts about the zero point.", "Divide their sum by $P$."),
)
THRUST_OVER_CLAY = Part(
    "resultant_force",
    "Find the thrust $P$ above the dredge line.",
    (
        "The clay resists from the dredge line down, so only the fill pushes.",
        "Split the fill's active diagram into rectangles and triangles, and add their areas.",
    ),
)
CLAY_RESISTANCE = Part(
    "clay_resistance",
    "Find the net resistance $sigma_6$ of the clay.",
    ("With $phi = 0$, both coefficients are 1.", "Passive in front less active behind is $4*c - q$."),
)
PILE_LENGTH = Part(
    "total_length",
    "How long must the piles be?",
    (
        "The factor applies below the dredge line only.",
        "Add the factored embedment to the length above that line.",
    ),
)
SECTION = Part(
    "section_modulus",
    "Find the section modulus that is needed.",
    ("The stress in the outer fibre is $M/S$.", "Put the stress in kPa before you divide."),
)
