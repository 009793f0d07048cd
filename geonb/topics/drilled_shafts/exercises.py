"""Exercises on drilled shafts. Once released, an exercise's id and draws must not change."""

from geonb.core.teaching import Exercise, Part

_CAPACITY = "drilled_shaft_capacity"
_ALLOWABLE = Part(
    "allowable_load",
    "Find the allowable load, with a factor of safety of 3.",
    ("The factor applies to side and base together.", "$Q_all = (Q_p + Q_s)/FS$."),
)
_ABOVE_THE_BELL = "Friction acts on the shaft's perimeter, above the bell only."

EXERCISES = (
    Exercise(
        "bell-in-clay",
        "A bell in firm clay",
        "easy",
        _CAPACITY,
        lambda pick: {
            "length": pick("L", 9, 13),
            "diameter": pick("D_s", 0.8, 1.1, 0.1),
            "bell_diameter": pick("D_b", 1.8, 2.4, 0.2),
            "bell_height": pick("h_b", 1, 1.4, 0.2),
            "layers": [{"unit_weight": 18, "cohesion": pick("c", 50, 70, 5)}],
        },
        "A water tower stands on shafts {diameter} in diameter and {length} deep, each with a bell "
        "{bell_diameter} wide and {bell_height} high. The clay has an undrained strength of "
        "{layers[0].cohesion}. Take $alpha = 0.4$ and $p_a$ = 100 kPa, and read $N_c_star$ from the "
        "chapter's table.",
        (
            Part(
                "shaft_resistance",
                "Find the side resistance.",
                (_ABOVE_THE_BELL, "$Q_s = alpha*c_u*pi*D_s*(L - h_b)$."),
            ),
            Part(
                "point_resistance",
                "Find the net base resistance.",
                (
                    "Interpolate $N_c_star$ between 8 at $c_u/p_a = 0.5$ and 9 at 1.",
                    "$Q_p = c_u*N_c_star*pi*D_b**2/4$.",
                ),
            ),
            _ALLOWABLE,
        ),
        ("friction-over-bell", "perimeter-of-bell", "base-area-of-shaft", "always-nine"),
    ),
    Exercise(
        "socket",
        "A socket in sandstone",
        "easy",
        "rock_socket_capacity",
        lambda pick: {
            "length": pick("L", 2, 4, 0.5),
            "diameter": pick("D_s", 0.8, 1.2, 0.1),
            "rock_strength": pick("q_r", 40, 60, 5) * 1000,
            "concrete_strength": pick("f_c", 25, 32) * 1000,
        },
        "A bridge pier is socketed {length} into sandstone whose cores have an unconfined strength of "
        "{rock_strength}. The socket is smooth, {diameter} in diameter, and filled with concrete of strength "
        "{concrete_strength}. Use Zhang and Einstein's method.",
        (
            Part(
                "shaft_resistance",
                "Find the side resistance.",
                ("Which is the weaker material?", "In MPa, $f = 0.4*sqrt(q_u)$."),
            ),
            Part(
                "point_resistance",
                "Find the base resistance.",
                ("Use the same strength.", "In MPa, $q_p = 4.83*q_u**0.51$."),
            ),
            _ALLOWABLE,
        ),
        ("rock-stronger-than-concrete", "socket-in-kilopascals"),
    ),
    Exercise(
        "settlement",
        "How far does it settle?",
        "medium",
        "drilled_shaft_settlement",
        lambda pick: {
            "length": pick("L", 10, 16),
            "diameter": pick("D_s", 0.9, 1.2, 0.1),
            "bell_diameter": pick("D_b", 1.8, 2.4, 0.2),
            "working_load": pick("Q", 1200, 1800, 100),
            "shaft_load": pick("Q_ws", 500, 800, 50),
            "pile_modulus": "22 GPa",
            "soil_modulus": pick("E", 30, 50, 5) * 1000,
            "poisson_ratio": 0.3,
        },
        "A shaft {diameter} in diameter and {length} long has a bell {bell_diameter} wide. It carries "
        "{working_load}, of which the side takes {shaft_load} as uniform friction. The concrete's modulus is "
        "{pile_modulus}. The soil has a modulus of {soil_modulus} and a Poisson's ratio of {poisson_ratio}. "
        "Use elastic theory.",
        (
            Part(
                "shortening",
                "Find the shortening of the shaft.",
                (
                    "On average the shaft carries the base's load and half of the side's.",
                    "$s_1 = (Q_wp + 0.5*Q_ws)*L/(A*E_p)$.",
                ),
            ),
            Part(
                "point_settlement",
                "Find the settlement due to the load on the base.",
                ("Use the bell's area and diameter.", "$s_2 = 0.85*q_wp*D_b*(1 - mu**2)/E_s$."),
            ),
            Part(
                "settlement",
                "Find the whole settlement.",
                (
                    "The side's part needs $I_ws = 2 + 0.35*sqrt(L/D_s)$.",
                    "Add $s_3 = Q_ws*(1 - mu**2)*I_ws/(pi*L*E_s)$.",
                ),
            ),
        ),
        ("settlement-without-bell",),
    ),
    Exercise(
        "mooring-post",
        "A push from the side",
        "medium",
        "drilled_shaft_lateral",
        lambda pick: {
            "length": pick("L", 10, 13),
            "diameter": pick("D_s", 0.8, 1, 0.1),
            "unit_weight": pick("gamma", 16, 19),
            "friction_angle": pick("phi", 30, 35),
            "soil_modulus": pick("E", 30, 45, 5) * 1000,
            "pile_modulus": "22 GPa",
            "pressure_coefficient": pick("K", 11, 15),
        },
        "A mooring post is a shaft {diameter} in diameter and {length} deep, with a modulus of "
        "{pile_modulus}, pulled sideways at ground level. The dry sand weighs {unit_weight}, and has a "
        "friction angle of {friction_angle} and a modulus of {soil_modulus}. Take $K_br$ = "
        "{pressure_coefficient}.",
        (
            Part(
                "relative_stiffness",
                "Find the relative stiffness.",
                ("$I_p = pi*D_s**4/64$.", "$K_r = E_p*I_p/(E_s*L**4)$."),
            ),
            Part(
                "effective_length",
                "Find the effective length.",
                ("The shaft is flexible if $K_r < 0.01$.", "Then $L_e = 1.65*K_r**0.12*L$."),
            ),
            Part(
                "ultimate_load",
                "Find the ultimate lateral load.",
                (
                    "Find $0.12*gamma*D_s*L_e**2*K_br$.",
                    "It may not exceed $0.4*p_l*D_s*L_e$, where $p_l = '40 kPa'*N_q*tan(phi)$.",
                ),
            ),
        ),
        ("whole-length-sideways",),
    ),
    Exercise(
        "dense-sand",
        "Down to dense sand",
        "medium",
        _CAPACITY,
        lambda pick: {
            "method": "berezantzev",
            "length": pick("L", 11, 12, 0.5),
            "diameter": pick("D_s", 0.9, 1.1, 0.1),
            "overburden_factor": 0.74,
            "interface_friction_ratio": 0.8,
            "layers": [
                {
                    "thickness": pick("h", 4, 6),
                    "unit_weight": pick("gamma_1", 15, 16, 0.5),
                    "friction_angle": pick("phi_1", 28, 30),
                },
                {"unit_weight": pick("gamma_2", 19, 20, 0.5), "friction_angle": pick("phi_2", 34, 36)},
            ],
        },
        "A straight shaft {diameter} in diameter and {length} deep passes through {layers[0].thickness} of "
        "loose sand ({layers[0].unit_weight}, {layers[0].friction_angle}) into dense sand "
        "({layers[1].unit_weight}, {layers[1].friction_angle}). The ground is dry. Take $delta = 0.8*phi$ "
        "and a critical depth of 15 diameters, and use Berezantzev's method with $omega$ = "
        "{overburden_factor}.",
        (
            Part(
                "layer_shaft_resistance[2]",
                "Find the side resistance in the dense sand.",
                (
                    "The stress there includes the weight of the loose sand.",
                    "Use $f = (1 - sin(phi))*sigma_prime*tan(delta)$ at the middle of that length.",
                ),
            ),
            Part(
                "point_resistance",
                "Find the net base resistance.",
                (
                    "$N_q_star = 0.21*exp(0.17*phi)$, with $phi$ in degrees.",
                    "$q_p = q_prime*(omega*N_q_star - 1)$.",
                ),
            ),
            _ALLOWABLE,
        ),
        ("lower-weight-from-surface", "omega-left-out"),
    ),
    Exercise(
        "compressible-sand",
        "A base in compressible sand",
        "exam",
        _CAPACITY,
        lambda pick: {
            "length": pick("L", 10, 14),
            "diameter": 1,
            "bell_diameter": pick("D_b", 1.4, 1.8, 0.2),
            "bell_height": 1,
            "include_side": False,
            "layers": [
                {
                    "unit_weight": pick("gamma", 17, 19, 0.5),
                    "friction_angle": pick("phi", 32, 35),
                    "elastic_modulus": pick("E", 20, 28, 2) * 1000,
                }
            ],
        },
        "A shaft with a base {bell_diameter} wide is founded {length} deep in dry sand that weighs "
        "{layers[0].unit_weight}, with a friction angle of {layers[0].friction_angle} and a modulus of "
        "{layers[0].elastic_modulus}. Its casing stays in, so ignore the side. Use Chen and Kulhawy's "
        "method, with $p_a$ = 100 kPa and the chapter's estimates of $mu$ and $Delta$.",
        (
            Part(
                "rigidity_index",
                "Find the reduced rigidity index.",
                ("$I_r = E_s/(2*(1 + mu)*q_prime*tan(phi))$.", "$I_rr = I_r/(1 + I_r*Delta)$."),
            ),
            Part(
                "compressibility_factor",
                "Find the compressibility factor.",
                ("Compare $I_rr$ with $I_cr$ first.", "The logarithm in the formula is to base 10."),
            ),
            Part(
                "depth_factor",
                "Find the depth factor.",
                ("It needs $atan(L/D_b)$.", "That angle is in radians."),
            ),
            Part(
                "point_resistance",
                "Find the net base resistance.",
                ("The shape factor is $1 + tan(phi)$.", "$q_p = q_prime*(N_q - 1)*F_qs*F_qd*F_qc$."),
            ),
        ),
        (
            "gross-bearing-factor",
            "depth-angle-in-degrees",
            "natural-log-in-compressibility",
            "compressibility-left-out",
        ),
    ),
    Exercise(
        "size-it",
        "Size a shaft and its bell",
        "exam",
        "drilled_shaft_design",
        lambda pick: {
            "working_load": pick("Q", 2300, 2900, 100),
            "concrete_strength": pick("f_c", 20, 22) * 1000,
            "length": pick("L", 13, 15),
            "bell_height": 1.5,
            "safety_factor": 2.5,
            "layers": [
                {"thickness": pick("h", 5, 7), "unit_weight": 18, "cohesion": pick("c_1", 40, 60, 5)},
                {"unit_weight": 20, "cohesion": pick("c_2", 180, 220, 10)},
            ],
        },
        "A column carries {working_load} on a shaft {length} deep, of concrete with a strength of "
        "{concrete_strength}. The clay has an undrained strength of {layers[0].cohesion} for the first "
        "{layers[0].thickness}, and {layers[1].cohesion} below. Allow {bell_height} for the height of the "
        "bell. Take $alpha = 0.4$ and a factor of safety of {safety_factor}. The shaft is to be at least "
        "0.75 m wide, rounded up to the next 0.1 m.",
        (
            Part(
                "required_diameter",
                "What diameter does the concrete need, before rounding?",
                ("The allowable stress is $0.25*f_c_prime$.", "It goes with the working load."),
            ),
            Part(
                "shaft_resistance",
                "Find the side resistance of the shaft that you choose.",
                (_ABOVE_THE_BELL, "Add $alpha*c_u*pi*D_s*h$ for the two clays."),
            ),
            Part(
                "required_bell_diameter",
                "Find the diameter that the bell needs, before rounding.",
                ("The base must supply $FS*Q_w - Q_s$.", "In this stiff clay $q_p = 9*c_u$."),
            ),
        ),
        ("shaft-sized-for-ultimate", "friction-over-bell"),
    ),
    Exercise(
        "half-an-inch",
        "The load at half an inch, in US units",
        "exam",
        _CAPACITY,
        lambda pick: {
            "method": "reese_oneill",
            "length": f"{pick('L', 35, 50, 5):g} ft",
            "diameter": f"{pick('D_s', 2.5, 3, 0.5):g} ft",
            "bell_diameter": f"{pick('D_b', 5, 6, 0.5):g} ft",
            "bell_height": "4 ft",
            "top_exclusion": "5 ft",
            "settlement": "0.5 in",
            "side_mobilization": 0.9,
            "base_mobilization": pick("m_b", 0.45, 0.55, 0.05),
            "layers": [
                {
                    "thickness": f"{pick('h', 15, 20, 5):g} ft",
                    "unit_weight": "115 pcf",
                    "cohesion": f"{pick('c_1', 800, 1200, 100):g} psf",
                },
                {"unit_weight": "125 pcf", "cohesion": f"{pick('c_2', 2200, 3000, 200):g} psf"},
            ],
        },
        "A shaft {diameter} in diameter and {length} deep has a bell {bell_diameter} wide and {bell_height} "
        "high. The clay's undrained strength is {layers[0].cohesion} for the first {layers[0].thickness}, "
        "and {layers[1].cohesion} below. Use Reese and O'Neill's method, ignoring the top {top_exclusion}. "
        "At a settlement of {settlement}, take the side as {side_mobilization} mobilised and the base as "
        "{base_mobilization}.",
        (
            Part(
                "shaft_resistance",
                "Find the ultimate side resistance.",
                (
                    "Leave out the top, the bell, and one shaft diameter above the bell.",
                    "On the rest, $f = 0.55*c_u$.",
                ),
            ),
            Part(
                "point_resistance",
                "Find the ultimate base resistance.",
                (
                    "Start from $6*c_ub*(1 + 0.2*L/D_b)$.",
                    "It may not exceed $9*c_ub$. This base needs no reduction for size.",
                ),
            ),
            Part(
                "load_at_settlement",
                "Find the load at that settlement.",
                ("Each resistance has its own share.", "$Q_m = m_s*Q_s + m_b*Q_p$."),
            ),
        ),
        ("exclusions-ignored", "clay-base-uncapped"),
        "us",
    ),
    Exercise(
        "by-slices",
        "Reese and O'Neill in sand",
        "exam",
        _CAPACITY,
        lambda pick: {
            "method": "reese_oneill",
            "length": (side := pick("L", 8, 12, 2)) + 1,
            "diameter": pick("D_s", 0.9, 1.1, 0.1),
            "bell_diameter": pick("D_b", 1.6, 2, 0.2),
            "bell_height": 1,
            "slice_thickness": side / 2,
            "settlement": f"{pick('s', 15, 25, 5):g} mm",
            "layers": [
                {"unit_weight": pick("gamma", 16, 19), "friction_angle": 34, "spt_n": pick("N", 20, 36, 2)}
            ],
        },
        "A shaft {diameter} in diameter and {length} deep has a bell {bell_diameter} wide and {bell_height} "
        "high, in dry sand that weighs {layers[0].unit_weight}. The blow count below the base is "
        "{layers[0].spt_n}. Use Reese and O'Neill's method, with two slices of {slice_thickness} on the "
        "side. The shaft may settle {settlement}. "
        "At a settlement of $R$ per cent of its diameter, a base mobilises the share "
        "$0.3486*R - 0.0451*R**2 + 0.00356*R**3$.",
        (
            Part(
                "shaft_resistance",
                "Find the ultimate side resistance.",
                (
                    "At the middle of each slice, $beta = 1.5 - 0.244*sqrt(z)$, with $z$ in metres.",
                    "Add $beta*sigma_prime*pi*D_s*Delta_z$ for the two.",
                ),
            ),
            Part(
                "point_resistance",
                "Find the ultimate base resistance.",
                (
                    "In kPa the pressure is $57.5*N_60$.",
                    "The base is wider than 1.27 m, so multiply by $'1.27 m'/D_b$.",
                ),
            ),
            Part(
                "base_load",
                "Find the load on the base at that settlement.",
                (
                    "Find the settlement as a percentage $R$ of the bell's diameter.",
                    "Multiply that share by the base resistance.",
                ),
            ),
        ),
        ("size-factor-left-out", "base-curve-by-shaft", "beta-in-feet"),
    ),
)
