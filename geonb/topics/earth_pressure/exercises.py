"""Exercises on earth pressure. Once released, an exercise's id and draws must not change."""

from geonb.core.teaching import Exercise, Part

_WALL = "lateral_earth_pressure"
_THRUST_HEIGHT = Part(
    "thrust_height",
    "How high above the base does the thrust act?",
    (
        "The resultant has the same moment about the base as all the parts together.",
        "A rectangle acts at its mid-height and a triangle a third of the way up: $z_bar = M/P$.",
    ),
)

EXERCISES = (
    Exercise(
        "dry-sand",
        "A wall in dry sand",
        "easy",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 3, 8, 0.5),
            "layers": [{"unit_weight": pick("gamma", 15, 19, 0.5), "friction_angle": pick("phi", 28, 38)}],
        },
        "A smooth wall {wall_height} high holds back level, dry sand of unit weight {layers[0].unit_weight} "
        "and friction angle {layers[0].friction_angle}. It is free to tilt away from the sand.",
        (
            Part(
                "coefficients[1]",
                "Find the coefficient of earth pressure.",
                ("The wall yields, so which state is the sand in?", "$K_a = tan('45°' - phi/2)**2$."),
            ),
            Part(
                "base_pressure",
                "Find the pressure at the base.",
                ("Start from the vertical stress at that depth.", "The pressure is $K_a*gamma*H$."),
            ),
            Part(
                "thrust",
                "Find the thrust on each unit length of wall.",
                (
                    "The thrust is the area of the pressure diagram.",
                    "The diagram is a triangle of height $H$.",
                ),
            ),
        ),
        ("active-and-passive-exchanged", "tangent-not-squared"),
    ),
    Exercise(
        "loading-bay",
        "A loading bay, in US units",
        "easy",
        _WALL,
        lambda pick: {
            "wall_height": f"{pick('H', 10, 18):g} ft",
            "surcharge": f"{pick('q', 300, 600, 50):g} psf",
            "layers": [
                {"unit_weight": f"{pick('gamma', 100, 125, 5):g} pcf", "friction_angle": pick("phi", 29, 37)}
            ],
        },
        "The yard behind a yielding wall {wall_height} high carries stored goods that weigh {surcharge}. The "
        "drained fill weighs {layers[0].unit_weight} and has a friction angle of {layers[0].friction_angle}.",
        (
            Part(
                "layer_top_pressures[1]",
                "Find the pressure at the top of the wall.",
                ("The vertical stress at the surface is not zero here.", "The pressure is $K_a*q$."),
            ),
            Part(
                "thrust",
                "Find the thrust.",
                ("The diagram is a rectangle and a triangle.", "$P = K_a*q*H + K_a*gamma*H**2/2$."),
            ),
            _THRUST_HEIGHT,
        ),
        ("surcharge-without-k", "thrust-at-a-third"),
        "us",
    ),
    Exercise(
        "blocked-drain",
        "A blocked drain",
        "medium",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 5, 8, 0.5),
            "water_depth": pick("z_w", 1, 2.5, 0.5),
            "layers": [
                {
                    "unit_weight": pick("gamma", 16, 18, 0.5),
                    "saturated_unit_weight": pick("gamma_sat", 19, 21, 0.5),
                    "friction_angle": pick("phi", 28, 36),
                }
            ],
        },
        "The drain behind a yielding wall {wall_height} high has blocked, and water stands {water_depth} "
        "below the surface. The sand weighs {layers[0].unit_weight} above the water and "
        "{layers[0].saturated_unit_weight} below it; its friction angle is {layers[0].friction_angle}. "
        "Water weighs {water_unit_weight}.",
        (
            Part(
                "base_pressure",
                "Find the total pressure at the base, soil and water together.",
                (
                    "Find the effective vertical stress first, with $gamma_prime$ below the water table.",
                    "The pressure is $K_a*sigma_v_prime + u$.",
                ),
            ),
            Part(
                "thrust",
                "Find the total thrust.",
                (
                    "The diagram has a kink at the water table.",
                    "Add a triangle above the water, a rectangle and a triangle below it, and the water's "
                    "own triangle.",
                ),
            ),
            _THRUST_HEIGHT,
        ),
        ("water-times-k", "water-counted-twice", "water-left-out"),
    ),
    Exercise(
        "cracked-backfill",
        "A backfill that cracks",
        "medium",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 6, 8, 0.5),
            "layers": [
                {
                    "unit_weight": pick("gamma", 17, 19, 0.5),
                    "friction_angle": pick("phi", 16, 24),
                    "cohesion": pick("c", 10, 16),
                }
            ],
        },
        "A yielding wall {wall_height} high retains a silty clay with a cohesion of {layers[0].cohesion}, a "
        "friction angle of {layers[0].friction_angle} and a unit weight of {layers[0].unit_weight}. A dry "
        "crack has opened behind it.",
        (
            Part(
                "crack_depth",
                "How deep is the crack?",
                ("It ends where the active pressure is zero.", "Solve $K_a*gamma*z = 2*c*sqrt(K_a)$."),
            ),
            Part(
                "base_pressure",
                "Find the pressure at the base.",
                (
                    "Cohesion lowers the active pressure by the same amount at every depth.",
                    "Use $K_a*gamma*H - 2*c*sqrt(K_a)$.",
                ),
            ),
            Part(
                "thrust",
                "Find the thrust.",
                (
                    "Nothing acts on the wall above the tip of the crack.",
                    "What is left is a triangle of height $H - z_c$.",
                ),
            ),
            _THRUST_HEIGHT,
        ),
        ("tension-counted", "cohesion-without-root", "cohesion-times-k", "thrust-at-a-third"),
    ),
    Exercise(
        "basement",
        "A propped basement wall",
        "medium",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 3, 6, 0.5),
            "state": "at_rest",
            "layers": [
                {
                    "unit_weight": pick("gamma", 17, 20, 0.5),
                    "friction_angle": pick("phi", 26, 34),
                    "ocr": pick("ocr", 2, 4, 0.5),
                }
            ],
        },
        "Floor slabs stop a basement wall {wall_height} high from moving. The dry soil beside it weighs "
        "{layers[0].unit_weight}, has a friction angle of {layers[0].friction_angle}, and has an "
        "overconsolidation ratio of {layers[0].ocr}.",
        (
            Part(
                "coefficients[1]",
                "Find the coefficient of earth pressure.",
                ("The soil is neither active nor passive.", "$K_0 = (1 - sin(phi))*OCR**sin(phi)$."),
            ),
            Part(
                "thrust", "Find the thrust.", ("The diagram is still a triangle.", "$P = K_0*gamma*H**2/2$.")
            ),
        ),
        ("active-for-at-rest", "overconsolidation-ignored"),
    ),
    Exercise(
        "rough-wall",
        "A rough wall",
        "medium",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 4, 8, 0.5),
            "method": "coulomb",
            "wall_friction_angle": pick("delta", 20, 24),
            "layers": [{"unit_weight": pick("gamma", 16, 19, 0.5), "friction_angle": pick("phi", 31, 37)}],
        },
        "A vertical concrete wall {wall_height} high retains level, dry sand of unit weight "
        "{layers[0].unit_weight} and friction angle {layers[0].friction_angle}. The angle of wall friction "
        "is {wall_friction_angle}. Use Coulomb's theory.",
        (
            Part(
                "coefficients[1]",
                "Find the active coefficient.",
                (
                    "Put $beta = 0$ and $theta = 0$ in Coulomb's formula.",
                    "Work out the square root first, and keep four figures.",
                ),
            ),
            Part(
                "soil_thrust",
                "Find the thrust along its own line.",
                ("Coulomb's coefficient is defined by this thrust.", "It is $K_a*gamma*H**2/2$."),
            ),
            Part(
                "thrust",
                "Find its horizontal part.",
                ("The thrust leans at $delta$ to the normal of the wall.", "Multiply by $cos(delta)$."),
            ),
        ),
        ("inclined-as-horizontal",),
    ),
    Exercise(
        "two-sands",
        "Two sands under a road",
        "exam",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 7, 9, 0.5),
            "surcharge": pick("q", 10, 25, 5),
            "water_depth": pick("h", 2.5, 4, 0.5),
            "layers": [
                {
                    "thickness": pick("h", 2.5, 4, 0.5),
                    "unit_weight": pick("gamma", 16, 18, 0.5),
                    "friction_angle": pick("phi_1", 26, 29),
                },
                {
                    "saturated_unit_weight": pick("gamma_sat", 19, 21, 0.5),
                    "friction_angle": pick("phi_2", 35, 39),
                },
            ],
        },
        "A yielding wall {wall_height} high supports a road, taken as a surcharge of {surcharge}. The top "
        "{layers[0].thickness} is loose sand ({layers[0].unit_weight}, $phi$ = {layers[0].friction_angle}). "
        "Dense sand lies below ({layers[1].saturated_unit_weight} saturated, $phi$ = "
        "{layers[1].friction_angle}), and the water table is at the boundary. Water weighs "
        "{water_unit_weight}.",
        (
            Part(
                "layer_bottom_pressures[1]",
                "Find the pressure just above the boundary.",
                ("Include the surcharge in the vertical stress.", "Use the loose sand's $K_a$."),
            ),
            Part(
                "layer_top_pressures[2]",
                "Find the pressure just below it.",
                ("The vertical stress is the same on both sides of the boundary.", "Only $K_a$ changes."),
            ),
            Part(
                "base_pressure",
                "Find the total pressure at the base.",
                (
                    "Add $gamma_prime$ times the dense sand's thickness to the vertical stress.",
                    "Multiply by $K_a$, and then add $u$.",
                ),
            ),
            Part(
                "thrust",
                "Find the total thrust.",
                (
                    "Sketch the diagram with its step.",
                    "Each layer gives a rectangle and a triangle; the water gives a fifth part.",
                ),
            ),
            _THRUST_HEIGHT,
        ),
        ("upper-coefficient-kept", "surcharge-without-k", "water-times-k", "water-counted-twice"),
    ),
    Exercise(
        "clay-crust",
        "A clay crust over sand",
        "exam",
        _WALL,
        lambda pick: {
            "wall_height": pick("H", 7, 10, 0.5),
            "layers": [
                {
                    "thickness": pick("h", 1.5, 2.5, 0.5),
                    "unit_weight": pick("gamma_1", 16, 18, 0.5),
                    "friction_angle": pick("phi_1", 15, 20),
                    "cohesion": pick("c", 22, 30),
                },
                {"unit_weight": pick("gamma_2", 17, 19, 0.5), "friction_angle": pick("phi_2", 30, 35)},
            ],
        },
        "Behind a yielding wall {wall_height} high, {layers[0].thickness} of stiff sandy clay "
        "({layers[0].unit_weight}, $c$ = {layers[0].cohesion}, $phi$ = {layers[0].friction_angle}) lies on "
        "dry sand ({layers[1].unit_weight}, $phi$ = {layers[1].friction_angle}). The clay has cracked.",
        (
            Part(
                "crack_depth",
                "How deep does the tension zone reach?",
                (
                    "Compare $2*c/(gamma*sqrt(K_a))$ with the thickness of the clay.",
                    "Can dry sand be in tension?",
                ),
            ),
            Part(
                "layer_top_pressures[2]",
                "Find the pressure at the top of the sand.",
                ("Cracked clay still has weight.", "It acts on the sand as a surcharge."),
            ),
            Part("thrust", "Find the thrust.", ("Only the sand pushes.", "Its diagram is a trapezoid.")),
            _THRUST_HEIGHT,
        ),
        ("crack-into-next-layer", "tension-counted", "upper-coefficient-kept"),
    ),
)
