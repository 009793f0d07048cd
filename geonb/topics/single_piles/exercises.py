"""Exercises on single piles. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick

_CAPACITY = "pile_capacity"
_ALLOWABLE = Part(
    "allowable_load", "Find the allowable load.", ("Add the tip and the shaft.", "$Q_all = (Q_p + Q_s)/FS$.")
)
_MEYERHOF_TIP = Part(
    "point_resistance",
    "Find the point resistance.",
    (
        "Read $N_q_star$ from Meyerhof's table. There are two pressures to compare.",
        "$q_p$ is the smaller of $q_prime*N_q_star$ and $0.5*p_a*N_q_star*tan(phi)$.",
    ),
)


def _load_test(pick: Pick) -> dict[str, Any]:
    """Readings from a hyperbola laid on the elastic line."""
    length, width, stage = pick("L", 14, 22), pick("D", 0.3, 0.4, 0.05), pick("stage", 150, 250, 25)
    softness = pick("softness", 2, 3, 0.25)
    shortening = 1000 * stage * length / (width**2 * 30e6)
    return {
        "length": length,
        "width": width,
        "pile_modulus": "30 GPa",
        "loads": [stage * n for n in range(1, 9)],
        "settlements": [f"{shortening * n + softness * n / (9 - n):.1f} mm" for n in range(1, 9)],
    }


def _logged(pick: Pick) -> dict[str, Any]:
    start = pick("N", 6, 10)
    return {
        "length": pick("L", 10, 11, 0.5),
        "width": pick("D", 0.35, 0.4, 0.05),
        "point_method": "spt_meyerhof",
        "sand_method": "spt_meyerhof",
        "spt_depths": [1.5 * n for n in range(1, 10)],
        "spt_values": [start + 2 * n + pick(f"scatter {n}", -1, 2) for n in range(9)],
        "layers": [{"unit_weight": 18}],
    }


def _under_fill(pick: Pick) -> dict[str, Any]:
    fill = pick("H_f", 2, 4, 0.5)
    return {
        "fill_type": "granular",
        "length": pick("L", 16, 26),
        "diameter": pick("D", 0.3, 0.5, 0.05),
        "water_depth": fill,
        "layers": [
            {"thickness": fill, "unit_weight": pick("gamma", 17, 20, 0.5)},
            {"saturated_unit_weight": pick("gamma_sat", 16, 18, 0.5), "friction_angle": pick("phi", 22, 30)},
        ],
    }


EXERCISES = (
    Exercise(
        "stiff-clay",
        "A mast on clay, in US units",
        "easy",
        _CAPACITY,
        lambda pick: {
            "length": f"{pick('L', 35, 60, 5):g} ft",
            "width": f"{pick('D', 12, 18, 3):g} in",
            "atmospheric_pressure": "2000 psf",
            "layers": [
                {"unit_weight": "120 pcf", "unconfined_strength": f"{pick('q_u', 2000, 4000, 200):g} psf"}
            ],
        },
        "A mast stands on a square concrete pile {width} wide, driven {length} into a clay with an "
        "unconfined "
        "strength of {layers[0].unconfined_strength}. Use $N_c_star$ = 9, the table of $alpha$ with $p_a$ = "
        "{atmospheric_pressure}, and a safety factor of {safety_factor}.",
        (
            Part(
                "point_resistance",
                "Find the point resistance.",
                ("The undrained strength is half of $q_u$.", "$Q_p = 9*c*A_p$."),
            ),
            Part(
                "adhesion_factor[1]",
                "Find the adhesion factor.",
                ("Enter the table with $c/p_a$, and interpolate.",),
            ),
            Part(
                "shaft_resistance",
                "Find the shaft resistance.",
                ("The unit friction is the same all the way down.", "$Q_s = alpha*c*p*L$."),
            ),
            _ALLOWABLE,
        ),
        ("unconfined-as-cohesion", "full-adhesion"),
        "us",
    ),
    Exercise(
        "dry-sand",
        "A pile in dry sand",
        "easy",
        _CAPACITY,
        lambda pick: {
            "length": pick("L", 12, 18),
            "diameter": pick("D", 0.3, 0.45, 0.05),
            "earth_pressure_coefficient": pick("K", 1, 1.4, 0.1),
            "layers": [{"unit_weight": pick("gamma", 16, 19, 0.5), "friction_angle": pick("phi", 30, 36)}],
        },
        "A closed pipe pile {diameter} in diameter is driven {length} into dry sand that weighs "
        "{layers[0].unit_weight} "
        "and has a friction angle of {layers[0].friction_angle}. Use Meyerhof's method at the tip, with "
        "$p_a$ = 100 kPa. On the shaft "
        "take $K$ = {earth_pressure_coefficient}, $delta = 0.8*phi$ and a critical depth of 15 diameters. "
        "The safety factor is {safety_factor}.",
        (
            _MEYERHOF_TIP,
            Part(
                "deep_friction[2]",
                "Find the unit friction at the critical depth.",
                ("Find the vertical stress at $L_prime = 15*D$.", "$f = K*gamma*L_prime*tan(delta)$."),
            ),
            Part(
                "shaft_resistance",
                "Find the shaft resistance.",
                ("The friction diagram is a triangle on top of a rectangle.", "$Q_s = p*f*(L - L_prime/2)$."),
            ),
            _ALLOWABLE,
        ),
        (
            "tip-limit-left-off",
            "delta-as-phi",
            "stress-as-friction",
            "greatest-friction-throughout",
            "no-critical-depth",
        ),
    ),
    Exercise(
        "working-settlement",
        "Settlement under a column",
        "easy",
        "pile_settlement",
        lambda pick: {
            "length": pick("L", 14, 24),
            "width": pick("D", 0.35, 0.45, 0.05),
            "working_load": pick("Q_w", 600, 750, 50),
            "shaft_load": pick("Q_ws", 400, 500, 25),
            "pile_modulus": "25 GPa",
            "soil_modulus": f"{pick('E_s', 30, 50, 5):g} MPa",
            "poisson_ratio": 0.3,
        },
        "A solid square pile, {width} wide and {length} long with a modulus of {pile_modulus}, carries "
        "{working_load}. Uniform "
        "friction takes {shaft_load} of it. The sand has a modulus of {soil_modulus} and a Poisson's ratio "
        "of {poisson_ratio}. "
        "Use elastic theory, with an influence factor of 0.85 at the tip and $2 + 0.35*sqrt(L/D)$ on the "
        "shaft.",
        (
            Part(
                "shortening",
                "How much does the pile shorten?",
                ("With uniform friction, $xi$ is 1/2.", "$s_1 = (Q_wp + xi*Q_ws)*L/(A*E_p)$."),
            ),
            Part(
                "point_settlement",
                "Find the settlement caused by the load on the tip.",
                (
                    "The tip is a small footing under $q_wp = Q_wp/A_p$.",
                    "$s_2 = 0.85*q_wp*D*(1 - mu**2)/E_s$.",
                ),
            ),
            Part(
                "settlement",
                "Find the settlement of the head.",
                (
                    "There is a third part, from the shaft's load.",
                    "$s_3 = (Q_ws/(p*L))*D*(1 - mu**2)*I_ws/E_s$.",
                ),
            ),
        ),
        ("shortening-under-full-load", "whole-load-on-tip"),
    ),
    Exercise(
        "borehole-log",
        "From a borehole log",
        "medium",
        _CAPACITY,
        _logged,
        "A borehole in sand gives blow counts $N_60$ of {spt_values}, at every 1.5 m from a depth of 1.5 m. "
        "A solid square pile "
        "{width} wide is driven to {length}. Use Meyerhof's SPT rules with $p_a$ = 100 kPa and a safety "
        "factor of {safety_factor}. For the "
        "tip, average the readings from 10 widths above it to 4 below. Count a reading on the edge of a zone "
        "as inside.",
        (
            Part(
                "tip_spt_n",
                "Find the mean blow count for the tip.",
                ("List the readings between $L - 10*D$ and $L + 4*D$.",),
            ),
            Part(
                "point_resistance",
                "Find the point resistance.",
                ("There is a limit.", "$q_p$ is the smaller of $0.4*p_a*N*L/D$ and $4*p_a*N$."),
            ),
            Part(
                "shaft_resistance",
                "Find the shaft resistance.",
                (
                    "Average the readings from the surface to the tip.",
                    "A solid pile has a high displacement, so $f = 0.02*p_a*N_bar$.",
                ),
            ),
            _ALLOWABLE,
        ),
        ("tip-limit-left-off", "tip-count-on-shaft"),
    ),
    Exercise(
        "proof-test",
        "Reading a load test",
        "medium",
        "pile_load_test",
        _load_test,
        "A solid square pile, {width} wide and {length} long with a modulus of {pile_modulus}, is loaded in "
        "eight equal stages to {loads[7]}. "
        "Its head settles {settlements}. Use Davisson's offset of 3.81 mm + $D/120$, straight lines between "
        "readings, and a safety factor of {safety_factor}.",
        (
            Part("offset", "Find the offset.", ("Put $D$ in millimetres.",)),
            Part(
                "ultimate_load",
                "Find the failure load.",
                (
                    "Take the shortening $Q*L/(A*E_p)$ from each reading.",
                    "Interpolate between the two readings whose net settlements lie either side of the "
                    "offset.",
                ),
            ),
            Part("allowable_load", "Find the allowable load.", ("$Q_all = Q_u/FS$.",)),
        ),
        ("small-offset", "no-elastic-line"),
    ),
    Exercise(
        "effective-stress",
        "A jetty in two clays",
        "medium",
        _CAPACITY,
        lambda pick: {
            "length": pick("L", 18, 26),
            "diameter": pick("D", 0.4, 0.6, 0.05),
            "water_depth": 0,
            "clay_method": "beta",
            "layers": [
                {
                    "thickness": pick("h", 6, 10),
                    "saturated_unit_weight": pick("gamma_1", 16, 18, 0.5),
                    "cohesion": pick("c_1", 20, 30, 5),
                    "remolded_friction_angle": pick("phi_1", 22, 26),
                },
                {
                    "saturated_unit_weight": pick("gamma_2", 19, 20, 0.5),
                    "cohesion": pick("c_2", 80, 120, 10),
                    "remolded_friction_angle": pick("phi_2", 26, 30),
                    "ocr": pick("OCR", 2, 3, 0.5),
                },
            ],
        },
        "A closed pile {diameter} in diameter is driven {length} into a tidal flat, with water at the "
        "surface. The top {layers[0].thickness} is normally "
        "consolidated clay, with $gamma_sat$ = {layers[0].saturated_unit_weight} and $phi_R$ = "
        "{layers[0].remolded_friction_angle}. The clay below has "
        "$gamma_sat$ = {layers[1].saturated_unit_weight}, $phi_R$ = {layers[1].remolded_friction_angle}, an "
        "OCR of {layers[1].ocr} and an undrained strength of "
        "{layers[1].cohesion}. Use the $beta$ method, $N_c_star$ = 9 and a safety factor of {safety_factor}.",
        (
            Part(
                "mean_stress[2]",
                "Find the mean effective stress along the pile in the lower clay.",
                (
                    "Use submerged weights, with $gamma_w$ = 9.81 kN/m³.",
                    "Average the stresses at the top of that clay and at the tip.",
                ),
            ),
            Part(
                "beta_factor[2]",
                "Find $beta$ for the lower clay.",
                ("$beta = (1 - sin(phi_R))*tan(phi_R)*sqrt(OCR)$.",),
            ),
            Part(
                "shaft_resistance",
                "Find the shaft resistance.",
                (
                    "Each layer has its own $beta$ and mean stress.",
                    "Add $p*beta*sigma_bar_prime$ times the length in each layer.",
                ),
            ),
            _ALLOWABLE,
        ),
        ("stress-at-base", "beta-without-ocr", "total-stress"),
    ),
    Exercise(
        "raised-site",
        "A site raised with sand",
        "exam",
        "negative_skin_friction",
        _under_fill,
        "A marsh is raised with {layers[0].thickness} of sand weighing {layers[0].unit_weight}. Water stands "
        "at the old surface. The deep clay "
        "below has a saturated weight of {layers[1].saturated_unit_weight} and a drained friction angle of "
        "{layers[1].friction_angle}. A pile {diameter} in "
        "diameter reaches {length} below the new surface. Take $K = 1 - sin(phi)$ and $delta = 0.6*phi$. "
        "Leave out the fill's own friction, the head load and the tip.",
        (
            Part(
                "drag_length",
                "Over what length of the clay is the pile dragged down?",
                (
                    "Drag above the neutral plane equals friction below it.",
                    "$L_1 = sqrt(k**2 + k*H + H**2/2) - k$, with $k = gamma_f*H_f/gamma_prime$ and "
                    "$H = L - H_f$.",
                ),
            ),
            Part(
                "drag_force",
                "Find the drag force.",
                (
                    "The stress diagram over $L_1$ is a trapezium.",
                    "$Q_n = p*K*tan(delta)*(gamma_f*H_f*L_1 + gamma_prime*L_1**2/2)$.",
                ),
            ),
        ),
        ("drag-to-the-tip", "delta-as-phi"),
    ),
    Exercise(
        "bridge-pier",
        "A bridge pier in two sands",
        "exam",
        _CAPACITY,
        lambda pick: {
            "length": pick("L", 14, 18),
            "diameter": pick("D", 0.35, 0.45, 0.05),
            "water_depth": 0,
            "point_method": "vesic",
            "earth_pressure_coefficient": pick("K", 1, 1.4, 0.1),
            "layers": [
                {
                    "thickness": pick("h", 7, 9),
                    "saturated_unit_weight": pick("gamma_1", 18, 19, 0.5),
                    "friction_angle": pick("phi_1", 26, 29),
                },
                {
                    "saturated_unit_weight": pick("gamma_2", 20, 21, 0.5),
                    "friction_angle": pick("phi_2", 35, 38),
                    "elastic_modulus": f"{pick('E_s', 50, 70, 5):g} MPa",
                    "poisson_ratio": 0.3,
                },
            ],
        },
        "A closed pile {diameter} in diameter is driven {length} into a river bed. The top "
        "{layers[0].thickness} is loose sand, with $gamma_sat$ = "
        "{layers[0].saturated_unit_weight} and $phi$ = {layers[0].friction_angle}. The dense sand below has "
        "$gamma_sat$ = {layers[1].saturated_unit_weight}, $phi$ = "
        "{layers[1].friction_angle}, $E_s$ = {layers[1].elastic_modulus} and $mu$ = "
        "{layers[1].poisson_ratio}. Use Vesić's method at the tip, with $p_a$ = 100 kPa. In both "
        "sands take $K$ = {earth_pressure_coefficient} and $delta = 0.8*phi$, with a critical depth of 15 "
        "diameters. The safety factor is {safety_factor}.",
        (
            Part(
                "tip_stress",
                "Find the effective stress at the tip.",
                ("All the soil is submerged, and the critical depth does not apply to the tip.",),
            ),
            Part(
                "rigidity_index",
                "Find the reduced rigidity index.",
                (
                    "$I_r = E_s/(2*(1 + mu)*q_prime*tan(phi))$.",
                    "$I_rr = I_r/(1 + I_r*Delta)$, with "
                    "$Delta = 0.005*(1 - (phi - '25°')/'20°')*q_prime/p_a$.",
                ),
            ),
            Part(
                "point_resistance",
                "Find the point resistance.",
                (
                    "Find $N_sigma_star$ from its formula.",
                    "It multiplies the mean stress, $(1 + 2*K_0)*q_prime/3$.",
                ),
            ),
            Part(
                "shaft_resistance",
                "Find the shaft resistance.",
                (
                    "There are three parts: above $L_prime$, the rest of the loose sand, and the dense sand.",
                    "Below $L_prime$ the stress is constant, but $delta$ changes at the boundary.",
                ),
            ),
            _ALLOWABLE,
        ),
        ("total-stress", "rigidity-not-reduced", "vertical-for-mean-stress", "friction-carried-down"),
    ),
)
