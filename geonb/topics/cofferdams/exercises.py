"""Exercises on cellular cofferdams. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick

_DAM = "cellular_cofferdam"
_FILL = (
    "The fill has $gamma$ = {unit_weight}, $gamma_prime$ = {submerged_unit_weight} and $phi$ = "
    "{friction_angle}, and water weighs {water_unit_weight}. "
)
_SLOPING = "The saturation line falls from the river level at 1 in {saturation_slope}. "
_LEVEL = "Take the saturation line as level, {saturation_depth} below the top. "
_TVA = "Use the TVA pressure diagram, with the saturation line at its level at the centre of the cell. "


def _cell(pick: Pick, lowest: float = 12, highest: float = 17) -> dict[str, Any]:
    height = pick("H", lowest, highest)
    return {
        "height": height,
        "water_height": height - pick("freeboard", 0.5, 1, 0.5),
        "width": height + pick("B", 0, 2, 0.5),
        "unit_weight": pick("gamma", 17, 19, 0.5),
        "submerged_unit_weight": pick("gamma_prime", 9.5, 10.5, 0.5),
        "friction_angle": pick("phi", 30, 36),
    }


def _in_feet(pick: Pick) -> dict[str, Any]:
    height = pick("H", 40, 56, 2)
    return {
        "height": f"{height:g} ft",
        "water_height": f"{height - pick('freeboard', 2, 4):g} ft",
        "width": f"{height + pick('B', 0, 6, 2):g} ft",
        "unit_weight": f"{pick('gamma', 105, 120, 5):g} pcf",
        "submerged_unit_weight": f"{pick('gamma_prime', 60, 68, 2):g} pcf",
        "friction_angle": pick("phi", 30, 35),
        "water_unit_weight": "62.4 pcf",
    }


_DRIVING = Part(
    "driving_force",
    "Find the driving force $P_d$.",
    (
        "The water and the submerged overburden each give a triangle of pressure.",
        "$P_d = gamma_w*H_w**2/2 + K_a*gamma_prime*H_s**2/2$.",
    ),
)
_MOMENT = Part(
    "overturning_moment",
    "Find the overturning moment $M$ about the base.",
    (
        "Each triangle of pressure acts at a third of its own height.",
        "Water inside reduces the moment. A berm is not counted.",
    ),
)
_WEIGHT = Part(
    "cell_weight",
    "Find the effective weight $W$ of the fill.",
    (
        "Split the section along the saturation line.",
        "Use $gamma$ above the line and $gamma_prime$ below it, with no separate uplift.",
    ),
)
_SLIDING = Part(
    "sliding_safety_factor",
    "Find the factor of safety against sliding.",
    ("Friction on the base is $f*W$.", "Add any forces on the inner face to it, and divide by $P_d$."),
)
_OVERTURNING = Part(
    "overturning_safety_factor",
    "Find the factor of safety against overturning, by the middle-third rule.",
    ("Take $W$ at the centre. The resultant may move $B/6$ from there.", "$FS_o = W*B/(6*M)$."),
)
_SHEAR = Part(
    "shear_safety_factor",
    "Find the factor of safety against shear on the centre plane.",
    ("Both the fill and the interlocks resist.", "$FS_v = (F_s + f_i*P_t)/V$."),
)
_PRESSURE = Part(
    "max_cell_pressure",
    "Find the greatest pressure on the piles.",
    (
        "It acts at a depth of $3*H/4$. First find the depth $z_s$ of the saturation line at the centre.",
        "Add the net water pressure to $K_a*sigma_v_prime$.",
    ),
)
_RADIUS = Part(
    "max_radius",
    "Find the greatest radius that the interlocks allow.",
    (
        "The tension is $p_max*r$, and may reach the strength divided by the interlocks' own factor.",
        "$r_max = T_u/(FS_i*p_max)$.",
    ),
)

EXERCISES = (
    Exercise(
        "sliding",
        "Will it slide?",
        "easy",
        _DAM,
        lambda pick: (
            _cell(pick, 10, 14)
            | {
                "overburden_depth": pick("H_s", 5, 6, 0.5),
                "saturation_depth": pick("z", 4, 6),
                "base_friction_coefficient": pick("f", 0.5, 0.6, 0.05),
            }
        ),
        "A cofferdam for a lock is {height} high and {width} wide, and stands on rock with $f$ = "
        "{base_friction_coefficient}. The river is {water_height} above the rock, and {overburden_depth} of "
        "sand like the fill lies against the outer face. " + _FILL + _LEVEL,
        (_DRIVING, _WEIGHT, _SLIDING),
        ("overburden-left-out", "saturated-weight", "all-damp"),
    ),
    Exercise(
        "tipping",
        "Will it tip?",
        "easy",
        _DAM,
        lambda pick: (
            _cell(pick)
            | {"saturation_depth": pick("z", 6, 8), "wall_friction_coefficient": pick("f_w", 0.4, 0.45, 0.05)}
        ),
        "Cells {height} high and {width} wide close a dry dock against {water_height} of water, on bare "
        "rock. " + _FILL + _LEVEL + "Between fill and steel, $tan(delta)$ = {wall_friction_coefficient}.",
        (
            _MOMENT,
            _OVERTURNING,
            Part(
                "heel_safety_factor",
                "Find the factor of safety against slip at the heel.",
                (
                    "Friction $P_d*tan(delta)$ holds the outer piles down, a distance $B$ from the toe.",
                    "$FS_h = B*P_d*tan(delta)/M$.",
                ),
            ),
        ),
        ("about-the-toe", "phi-at-the-heel"),
    ),
    Exercise(
        "sloping-line",
        "A sloping saturation line, in US units",
        "medium",
        _DAM,
        _in_feet,
        "A cofferdam {height} high and {width} wide holds back {water_height} of water on bare rock, where "
        "$f = tan(phi)$. " + _FILL + _SLOPING,
        (
            _WEIGHT,
            Part(
                "eccentricity",
                "Find the eccentricity of the resultant on the base, with $W$ at the centre.",
                ("Find the moment of the water about the base.", "$e = M/W$."),
            ),
            _SLIDING,
            _OVERTURNING,
        ),
        ("square-dropped", "saturated-weight", "all-damp", "about-the-toe"),
        "us",
    ),
    Exercise(
        "interlocks",
        "Tension in the interlocks",
        "medium",
        _DAM,
        lambda pick: (
            _cell(pick)
            | {
                "radius": round(0.6 * _cell(pick)["width"], 1),
                "interlock_strength": pick("T_u", 2200, 2800, 200),
                "interlock_safety_factor": pick("FS", 2.5, 3, 0.5),
            }
        ),
        "Circular cells of radius {radius} are {height} high, with an equivalent width of {width}. The river "
        "is {water_height} deep and the inside is dry. "
        + _FILL
        + _SLOPING
        + _TVA
        + "The interlocks fail at {interlock_strength}, and a factor of {interlock_safety_factor} is "
        "wanted on that.",
        (
            _PRESSURE,
            Part(
                "interlock_tension",
                "Find the greatest tension in the interlocks.",
                ("Cut the ring in half and balance the forces.", "$T = p_max*r$."),
            ),
            _RADIUS,
        ),
        (
            "cell-water-left-out",
            "peak-at-the-base",
            "krynine-on-the-piles",
            "diameter-for-radius",
            "shear-factor-on-interlocks",
        ),
    ),
    Exercise(
        "cell-shear",
        "Shear in the fill",
        "medium",
        _DAM,
        lambda pick: (
            _cell(pick)
            | {"water_height": _cell(pick)["height"] - 0.5, "saturation_depth": pick("z", 2, 4, 0.5)}
        ),
        "A diaphragm cofferdam on bare rock is {height} high and {width} wide, with {water_height} of water "
        "outside and none inside. "
        + _FILL
        + _LEVEL
        + "Use the TVA pressure diagram and an interlock friction of {interlock_friction}; the cross "
        "walls are one radius apart.",
        (
            Part(
                "shear_force",
                "Find the shear $V$ on the centre plane.",
                ("The moment gives two triangles of base pressure, which form a couple.", "$V = 1.5*M/B$."),
            ),
            Part(
                "fill_shear_resistance",
                "Find the shear resistance $F_s$ of the fill.",
                (
                    "Find the area $S$ of the $sigma_v_prime$ diagram over the whole height.",
                    "$F_s = K_prime*S*tan(phi)$, with $K_prime = cos(phi)**2/(2 - cos(phi)**2)$.",
                ),
            ),
            Part(
                "interlock_thrust",
                "Find the area $P_t$ of the pressure diagram on the piles.",
                (
                    "Find the pressure at the saturation line and at $3*H/4$. It is zero at the base.",
                    "Add a triangle, a trapezium and a triangle.",
                ),
            ),
            _SHEAR,
        ),
        ("shear-m-over-b", "damp-shear", "active-on-centre-plane", "no-interlock-friction"),
    ),
    Exercise(
        "design-width",
        "Choosing the width",
        "exam",
        _DAM,
        lambda pick: (
            _cell(pick)
            | {
                "width": None,
                "overburden_depth": pick("H_s", 3, 5),
                "base_friction_coefficient": 0.5,
                "wall_friction_coefficient": pick("f_w", 0.4, 0.5, 0.05),
            }
        ),
        "Cells {height} high are to enclose the site of a power house. The flood level is {water_height} "
        "above the rock, and {overburden_depth} of sand like the fill lies outside. "
        + _FILL
        + _SLOPING
        + "Take $f$ = {base_friction_coefficient} on the rock, $tan(delta)$ = "
        "{wall_friction_coefficient} on the steel, and a factor of safety of {safety_factor} "
        "throughout.",
        (
            _MOMENT,
            Part(
                "sliding_width",
                "Find the width needed against sliding.",
                ("Write the weight as $W = w_1*B + w_2*B**2$.", "Solve the quadratic $f*W = FS*P_d$."),
            ),
            Part(
                "overturning_width",
                "Find the width needed against overturning, by the middle-third rule.",
                ("$W*B = 6*FS*M$ is a cubic in $B$.", "Start near $B = H$, and put your root back in."),
            ),
            Part(
                "heel_width",
                "Find the width needed against slip at the heel.",
                ("The weight does not enter this check.", "$B = FS*M/(P_d*tan(delta))$."),
            ),
        ),
        ("all-damp", "about-the-toe", "phi-at-the-heel"),
    ),
    Exercise(
        "full-check",
        "A cofferdam with a berm",
        "exam",
        _DAM,
        lambda pick: (
            _cell(pick, 14, 18)
            | {
                "overburden_depth": pick("H_s", 3, 5),
                "berm_height": pick("H_b", 3, 4, 0.5),
                "inner_water_height": pick("H_i", 2, 3, 0.5),
                "base_friction_coefficient": 0.5,
                "interlock_strength": pick("T_u", 2400, 3000, 200),
            }
        ),
        "Diaphragm cells for a barrage are {height} high and {width} wide, on rock with $f$ = "
        "{base_friction_coefficient}. Outside are {water_height} of water and {overburden_depth} of "
        "overburden; inside are {inner_water_height} of water and a level berm {berm_height} high. Both "
        "soils are like the fill; take them as submerged, and count the berm against sliding only. "
        + _FILL
        + _SLOPING
        + _TVA
        + "The interlocks have a friction of {interlock_friction} and a strength of "
        "{interlock_strength}, on which a factor of {interlock_safety_factor} is wanted. The cross "
        "walls are one radius apart.",
        (_MOMENT, _WEIGHT, _SLIDING, _OVERTURNING, _PRESSURE, _SHEAR, _RADIUS),
        ("square-dropped", "about-the-toe", "cell-water-left-out", "no-interlock-friction"),
    ),
)
