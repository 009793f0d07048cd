"""Exercises on wells. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick

_ULTIMATE, _ELASTIC = "well_ultimate_resistance", "well_elastic"
_SAND = (
    "The bed is submerged sand, with a saturated unit weight of {layers[0].saturated_unit_weight} and a "
    "friction angle of {layers[0].friction_angle}; water weighs {water_unit_weight}."
)
_FRICTION = "Take $delta$ as two thirds of $phi$ but not above 22.5°, with Coulomb's coefficients."
_LOADS = (
    "loads are {vertical_load} on the base, net of buoyancy, and {horizontal_load} with {moment} at the "
    "scour level, both overturning the same way."
)
_TABLE = "For a rectangle, $Q$ is 0.45, 0.50, 0.56 and 0.64 at $D/B$ = 1, 1.5, 2 and 2.5."
_ROUNDED = f"Use the code's rules and rounded factors. {_TABLE}"
_COMBINATIONS = (
    "The five combinations take 1.1 of the dead load with: (1) nothing more; (2) the buoyancy, and "
    "1.4 of the current and of the wind or earthquake; (3) 1.6 of the traffic; (4) the buoyancy, and "
    "1.4 of the traffic and current; (5) the buoyancy, and 1.25 of the traffic, the current, and the "
    "wind or earthquake."
)


def _river_bed(pick: Pick, loosest: float, densest: float) -> dict[str, Any]:
    sand = {
        "saturated_unit_weight": pick("gamma", 19, 21, 0.5),
        "friction_angle": pick("phi", loosest, densest),
    }
    return {"water_depth": 0, "layers": [sand]}


def _loads(pick: Pick) -> dict[str, float]:
    return {
        "vertical_load": pick("W", 15000, 22000, 500),
        "horizontal_load": pick("H", 1500, 2500, 100),
        "moment": pick("M", 20000, 36000, 1000),
    }


_Q = Part(
    "base_factor",
    "Find the base factor $Q$.",
    ("Work out $D/B$, with $B$ along the load.", "Interpolate in the table. For a circle, multiply by 0.6."),
)
_BASE = Part(
    "base_moment",
    "Find the moment $M_b$ of the friction under the base.",
    ("This is sand shearing on sand, so the angle is $phi$.", "$M_b = Q*W*B*tan(phi)$."),
)
_GRADIENT = Part(
    "pressure_gradient",
    "Find the rate $k$ at which the net pressure grows with depth.",
    (
        "Find $delta$, and then Coulomb's $K_a$ and $K_p$.",
        "$k = gamma_prime*(K_p - K_a)$, with the submerged weight.",
    ),
)
_SIDE = Part(
    "side_moment",
    "Find the moment $M_s$ of the side pressure.",
    (
        "$L$ is the face that pushes the sand; for a circle it is 0.9 of the diameter.",
        "$M_s = 0.1*k*D**3*L$.",
    ),
)
_SIDE_FRICTION = Part(
    "friction_moment",
    "Find the moment $M_f$ of the side friction.",
    (
        "The friction is $sin(delta)$ times the thrust, on both faces.",
        "$M_f = 0.183*k*L*B*D**2*sin(delta)$ for a rectangle, and $0.11*k*B**2*D**2*sin(delta)$ for a "
        "circle.",
    ),
)
_RESISTANCE = Part(
    "resisting_moment",
    "Find the reduced resisting moment $M_r$.",
    ("Three moments resist: $M_b$, $M_s$ and $M_f$.", "Take 0.7 of their sum."),
)
_APPLIED = Part(
    "applied_moment",
    "Find the applied moment about the pivot.",
    ("The pivot is a fifth of the grip length above the base.", "$M = M_0 + 0.8*H*D$."),
)
_UTILISATION = Part(
    "utilization",
    "Find the utilisation $U$.",
    ("It is the share of the reduced resistance that the factored loads use.", "$U = M/M_r$."),
)

EXERCISES = (
    Exercise(
        "base-friction",
        "Friction under the base",
        "easy",
        _ULTIMATE,
        lambda pick: {
            "grip_length": pick("D", 8, 12, 0.5),
            "width": pick("B", 5, 6.5, 0.5),
            "length": pick("L", 9, 12),
            "vertical_load": pick("W", 12000, 20000, 500),
            **_river_bed(pick, 28, 36),
        },
        "A well under a road bridge has a grip length of {grip_length} in sand with a friction angle of "
        "{layers[0].friction_angle}. It measures {width} along the braking force and {length} across it, and "
        "its base carries a factored load of {vertical_load}. " + _TABLE,
        (_Q, _BASE),
        ("sides-swapped", "sine-cosine"),
    ),
    Exercise(
        "dense-sand",
        "The sides of a well in dense sand",
        "easy",
        _ULTIMATE,
        lambda pick: {
            "grip_length": pick("D", 8, 13, 0.5),
            "width": pick("B", 5.5, 8, 0.5),
            "vertical_load": 15000,
            **_river_bed(pick, 36, 40),
        },
        "A square well of side {width} is sunk {grip_length} below the deepest scour. "
        + _SAND
        + " Follow the code's rules for the ultimate resistance, with its rounded factors.",
        (
            Part(
                "wall_friction_angle",
                "Which angle of wall friction should be used?",
                ("Start from two thirds of $phi$.", "There is a cap."),
            ),
            Part(
                "passive_coefficient",
                "Find the passive coefficient.",
                (
                    "Use Coulomb's formula for a vertical face and level ground.",
                    "$K_p = cos(phi)**2/(cos(delta)*(1 - s)**2)$, with "
                    "$s = sqrt(sin(phi + delta)*sin(phi)/cos(delta))$.",
                ),
            ),
            _GRADIENT,
            _SIDE,
        ),
        ("no-cap", "half-phi", "rankine", "saturated-weight"),
    ),
    Exercise(
        "rectangular",
        "A rectangular well in flood",
        "medium",
        _ULTIMATE,
        lambda pick: {
            "grip_length": pick("D", 9, 12, 0.5),
            "width": pick("B", 5, 6.5, 0.5),
            "length": pick("L", 8, 11),
            **_loads(pick),
            **_river_bed(pick, 29, 33),
        },
        "A railway pier stands on a well that measures {width} along the horizontal load and {length} across "
        "it. The design flood leaves a grip length of {grip_length}. "
        + f"{_SAND} The factored {_LOADS} {_FRICTION} {_ROUNDED}",
        (_SIDE, _SIDE_FRICTION, _BASE, _RESISTANCE, _APPLIED, _UTILISATION),
        ("tangent-for-sine", "areas-subtracted", "no-reduction", "about-the-base", "about-scour-level"),
    ),
    Exercise(
        "circular",
        "A circular well",
        "medium",
        _ULTIMATE,
        lambda pick: {
            "grip_length": pick("D", 10, 14, 0.5),
            "diameter": pick("B", 6, 9, 0.5),
            **_loads(pick),
            **_river_bed(pick, 30, 35),
        },
        "A circular well of diameter {diameter} has a grip length of {grip_length}. "
        + f"{_SAND} The factored {_LOADS} {_FRICTION} {_ROUNDED}",
        (_SIDE, _SIDE_FRICTION, _Q, _BASE, _UTILISATION),
        ("full-diameter", "rectangle-friction", "no-shape-factor"),
    ),
    Exercise(
        "first-principles",
        "Without the code's numbers",
        "medium",
        _ULTIMATE,
        lambda pick: {
            "grip_length": pick("D", 9, 13, 0.5),
            "width": pick("B", 5.5, 8, 0.5),
            "coefficients": "exact",
            "vertical_load": pick("W", 12000, 20000, 500),
            **_river_bed(pick, 29, 33),
        },
        "You have no copy of the code. A square well of side {width} and grip length {grip_length} turns "
        "about a point $0.2*D$ above its base, which carries {vertical_load}. "
        + f"{_SAND} {_FRICTION} Work from the pressure diagram and the rupture arc, and round nothing.",
        (
            Part(
                "side_factor",
                "Find $C_s$ in $M_s = C_s*k*D**3*L$, to three figures.",
                (
                    "The net pressure peaks $D/3$ above the base, at $2*k*D/3$.",
                    "Take moments about O of three triangles, with heights $2*D/3$, $2*D/15$ and $D/5$.",
                ),
            ),
            Part(
                "friction_factor",
                "Find $C_f$ in $M_f = C_f*k*L*B*D**2*sin(delta)$.",
                (
                    "Find the areas of the diagram above and below O.",
                    "Each gives friction at an arm of $B/2$, and both resist.",
                ),
            ),
            Part(
                "arc_angle",
                "Find the half-angle $theta$ of the rupture arc.",
                (
                    "The arc is centred on O and passes through the edges of the base.",
                    "$tan(theta) = B/(0.4*D)$.",
                ),
            ),
            Part(
                "base_factor",
                "Find the base factor $Q$.",
                (
                    "$M_b = F_n*R*tan(phi)$, and $F_n = (R*W/B)*(theta + sin(theta)*cos(theta))$.",
                    "The lone $theta$ is in radians. Divide $M_b$ by $W*B*tan(phi)$.",
                ),
            ),
            _RESISTANCE._replace(ask="Find the resisting moment $M_r$, reduced by the factor 0.7."),
        ),
        ("middle-triangle", "areas-subtracted", "sine-cosine"),
    ),
    Exercise(
        "in-service",
        "Pressures in service",
        "exam",
        _ELASTIC,
        lambda pick: {
            "grip_length": pick("D", 12, 15, 0.5),
            "diameter": pick("B", 7.5, 9, 0.5),
            "vertical_load": pick("W", 17000, 22000, 500),
            "horizontal_load": pick("H", 1200, 1800, 100),
            "moment": pick("M", 16000, 26000, 1000),
            **_river_bed(pick, 30, 35),
        },
        "Check a circular well of diameter {diameter} and grip length {grip_length} by the elastic method, "
        "with $m$ = {subgrade_ratio} and $L$ as 0.9 of the diameter. "
        + f"{_SAND} The working {_LOADS} {_FRICTION}",
        (
            Part(
                "applied_moment",
                "Find the moment $M$ that turns the well.",
                ("In this method the well turns about its base.", "$M = M_0 + H*D$."),
            ),
            Part(
                "combined_inertia",
                "Find the combined second moment $I$.",
                (
                    "For a circle, $I_B = pi*B**4/64$, $I_v = L*D**3/12$ and $alpha = B/(pi*D)$.",
                    "$I = I_B + m*I_v*(1 + 2*mu_prime*alpha)$, with $mu_prime = tan(delta)$.",
                ),
            ),
            Part(
                "side_reaction",
                "Find the side reaction $P$.",
                ("It is the area of the parabola of side pressure, times $L$.", "$P = 2*m*I_v*M/(I*D)$."),
            ),
            Part(
                "side_utilization",
                "What share of the net passive pressure is used at the scour level?",
                ("Compare the slopes of the two diagrams there.", "Divide $m*M/I$ by $k$."),
            ),
            Part(
                "max_base_pressure",
                "Find the greatest base pressure.",
                (
                    "The base carries $W - mu_prime*P$, on its true area.",
                    "Add $M*B/(2*I)$ to the mean pressure.",
                ),
            ),
            Part(
                "min_base_pressure",
                "Find the least base pressure.",
                ("The pressure is linear across the base.", "Subtract $M*B/(2*I)$ from the mean."),
            ),
        ),
        ("elastic-pivot", "full-diameter", "whole-load-on-base"),
    ),
    Exercise(
        "combinations",
        "Flood, traffic and earthquake",
        "exam",
        _ULTIMATE,
        lambda pick: {
            "grip_length": pick("D", 10, 13, 0.5),
            "diameter": pick("B", 7, 8.5, 0.5),
            **_river_bed(pick, 30, 33),
            "loads": [
                {"kind": "dead", "vertical": pick("dead", 20000, 25000, 500)},
                {"kind": "buoyancy", "vertical": pick("buoyancy", 7500, 9500, 500)},
                {
                    "kind": "live",
                    "vertical": pick("live", 1500, 2500, 100),
                    "horizontal": pick("braking", 350, 500, 50),
                    "height": pick("deck", 17, 21),
                },
                {
                    "kind": "water_current",
                    "horizontal": pick("current", 400, 700, 50),
                    "height": pick("flow", 6, 9),
                },
                {"kind": "wind", "horizontal": pick("wind", 300, 450, 50), "height": pick("deck", 17, 21)},
                {
                    "kind": "seismic",
                    "horizontal": pick("quake", 1100, 1500, 100),
                    "height": pick("mass", 11, 14),
                },
            ],
        },
        "A circular well of diameter {diameter} has a grip length of {grip_length}. "
        + f"{_SAND} {_FRICTION} {_ROUNDED}\n\n"
        "The unfactored dead load is {loads[0].vertical} and the buoyancy {loads[1].vertical}. Traffic adds "
        "{loads[2].vertical}, and brakes with {loads[2].horizontal} at {loads[2].height} above the scour "
        "level. The current pushes with {loads[3].horizontal} at {loads[3].height}, the wind with "
        "{loads[4].horizontal} at {loads[4].height}, and an earthquake with {loads[5].horizontal} at "
        "{loads[5].height}. Take all of these in one direction.\n\n" + _COMBINATIONS,
        (
            Part(
                "combination_vertical_loads[5]",
                "Find the load on the base in combination 5.",
                ("The dead load takes 1.1 and the traffic 1.25.", "Subtract the buoyancy unfactored."),
            ),
            Part(
                "combination_moments[5]",
                "Find the moment about the pivot in combination 5.",
                (
                    "Each arm is the height above the scour level plus $0.8*D$.",
                    "Take 1.25 times the braking, the current, and the worse of wind and earthquake.",
                ),
            ),
            Part(
                "utilization",
                "Find the highest utilisation of any combination.",
                (
                    "Only combinations 2 and 5 include the earthquake.",
                    "$M_s$ and $M_f$ are the same in each, but $M_b$ follows $W$.",
                ),
            ),
            Part(
                "base_pressure",
                "Find the greatest mean pressure under the base.",
                ("Look for the combination with the greatest $W$.", "It has traffic and no buoyancy."),
            ),
        ),
        ("unfactored", "buoyancy-factored", "wind-with-earthquake", "about-scour-level"),
    ),
)
