"""Exercises on caisson seals. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick

_SEAL = "caisson_seal"
_WEIGHTS = " Concrete weighs {concrete_unit_weight} and water {water_unit_weight}."
_RULES = " Allow $0.1*f_c_prime$ in bending and $2*sqrt(f_c_prime)$, in psi, in shear."


def _round_shaft(pick: Pick, smallest: float, largest: float, wall: float) -> dict[str, Any]:
    inner, head = pick("D_i", smallest, largest, 0.5), pick("H", 12, 16)
    return {
        "inner_diameter": inner,
        "diameter": inner + 2 * wall,
        "water_head": head,
        "height": head + pick("freeboard", 1.5, 2.5, 0.5),
    }


def _oblong(pick: Pick) -> dict[str, Any]:
    width = pick("B_i", 4, 6, 0.5)
    return {
        "inner_width": width,
        "inner_length": width + pick("longer", 2.5, 4.5, 0.5),
        "water_head": pick("H", 10, 15),
    }


def _oblong_in_feet(pick: Pick) -> dict[str, Any]:
    width, head = pick("B_i", 10, 16), pick("H", 36, 50, 2)
    length = width + pick("longer", 6, 10)
    sizes = {
        "inner_width": width,
        "inner_length": length,
        "width": width + 5,
        "length": length + 5,
        "water_head": head,
        "height": head + 6,
        "embedment_depth": pick("H_e", 12, 20, 2),
    }
    return {name: f"{size:g} ft" for name, size in sizes.items()} | {
        "concrete_strength": f"{pick('f_c', 3000, 4000, 500):g} psi",
        "cohesion": f"{pick('c_u', 700, 900, 50):g} psf",
        "adhesion_factor": 0.75,
        "concrete_unit_weight": "150 pcf",
        "water_unit_weight": "62.4 pcf",
    }


_BENDING = Part(
    "flexure_thickness",
    "Find the thickness needed for bending.",
    (
        "The net uplift is $q = gamma_w*H - gamma_c*t$, and $sigma = beta*q*b**2/t**2$.",
        "For a circle, $beta = 0.59**2$ and $b$ is the inner diameter. For a rectangle, $b$ is the shorter "
        "inner side.",
        "With $k = beta*b**2/sigma_all$, solve $t**2 + k*gamma_c*t - k*gamma_w*H = 0$.",
    ),
)
_SHEAR = Part(
    "shear_thickness",
    "Find the thickness needed for shear.",
    (
        "The net uplift on the inner area is carried by a band of height $t$ around the inner perimeter.",
        "$t = A_i*gamma_w*H/(P_i*v_all + A_i*gamma_c)$.",
    ),
)
_REQUIRED = Part(
    "required_thickness",
    "What is the least thickness that will do? Do not round it up.",
    ("The seal must pass every check, so take the largest thickness.",),
)
_UPLIFT = Part(
    "buoyant_force",
    "Find the buoyant force on the dewatered caisson.",
    ("The water presses on the whole base, wall and seal alike.", "$F_b = A_o*gamma_w*H$."),
)
_FRICTION = Part(
    "skin_resistance",
    "Find the skin friction.",
    (
        "It acts on the outer perimeter, over the length in the soil.",
        "$Q_s = f_s*P_o*H_e$, and in clay $f_s = alpha_c*c_u$.",
    ),
)
_FACTOR = Part(
    "buoyancy_safety_factor",
    "Find the factor of safety against flotation, with the seal that strength alone needs.",
    (
        "Add the full weights of the wall and the seal to the skin friction.",
        "$FS_b = (W_c + W_s + Q_s)/F_b$.",
    ),
)

EXERCISES = (
    Exercise(
        "trial-seal",
        "Checking a seal",
        "easy",
        _SEAL,
        lambda pick: {
            "inner_diameter": pick("D_i", 4.5, 6.5, 0.5),
            "water_head": pick("H", 9, 14),
            "seal_thickness": pick("t", 0.7, 1.1, 0.1),
            "concrete_strength": "25 MPa",
        },
        "A round pump shaft is {inner_diameter} across inside. Its seal is {seal_thickness} thick, with its "
        "underside {water_head} below the water. The shaft is pumped dry. Take $beta = 0.59**2$." + _WEIGHTS,
        (
            Part(
                "net_pressure",
                "Find the net upward pressure on the seal.",
                ("The water pushes up, and the seal's weight acts down.", "$q = gamma_w*H - gamma_c*t$."),
            ),
            Part(
                "flexural_stress",
                "Find the bending stress at its centre.",
                ("The span $b$ is the inner diameter.", "$sigma = beta*q*b**2/t**2$."),
            ),
            Part(
                "shear_stress",
                "Find the shear stress around its edge.",
                ("Divide the net force by the area of the edge.", "$v = q*A_i/(P_i*t)$."),
            ),
        ),
        ("seal-weight-left-out", "radius-as-span"),
    ),
    Exercise(
        "round-seal",
        "Sizing a round seal",
        "easy",
        _SEAL,
        lambda pick: {
            "inner_diameter": pick("D_i", 4, 8, 0.5),
            "water_head": pick("H", 10, 18),
            "allowable_stress": pick("sigma", 1800, 2600, 200),
            "allowable_shear": pick("v", 550, 750, 50),
        },
        "A well for a water intake has an inner diameter of {inner_diameter}, and its cutting edge is "
        "{water_head} below the water. The seal may carry {allowable_stress} in bending and "
        "{allowable_shear} in shear. Take $beta = 0.59**2$." + _WEIGHTS,
        (_BENDING, _SHEAR, _REQUIRED),
        ("bending-not-checked", "tenth-of-allowable", "radius-as-span"),
    ),
    Exercise(
        "will-it-float",
        "Will it float?",
        "medium",
        _SEAL,
        lambda pick: (
            _round_shaft(pick, 5, 7, 0.75)
            | {
                "embedment_depth": pick("H_e", 4, 7),
                "cohesion": pick.one("c_u", (30, 40, 60)),
                "seal_thickness": pick("t", 1.1, 1.2, 0.1),
                "concrete_strength": "25 MPa",
            }
        ),
        "A caisson is {diameter} across outside, {inner_diameter} inside and {height} high. Its cutting edge "
        "is {water_head} below the water and {embedment_depth} into clay with $c_u$ = {cohesion}; take the "
        "adhesion factor from the chapter's table. It has a seal {seal_thickness} thick, and is pumped dry."
        + _WEIGHTS,
        (
            _UPLIFT,
            Part(
                "caisson_weight",
                "Find the weight of the wall.",
                (
                    "Use the whole height, and the weight of concrete in air.",
                    "$W_c = (A_o - A_i)*gamma_c*H_c$.",
                ),
            ),
            _FRICTION,
            _FACTOR._replace(ask="Find the factor of safety against flotation."),
        ),
        (
            "uplift-on-inner-area",
            "wall-to-water-level",
            "buoyancy-twice",
            "friction-on-whole-height",
            "no-adhesion-factor",
        ),
    ),
    Exercise(
        "oblong-seal",
        "An oblong seal, by plate theory",
        "medium",
        _SEAL,
        lambda pick: (
            _oblong(pick)
            | {"concrete_strength": f"{pick('f_c', 20, 30, 5):g} MPa", "flexure_method": "plate"}
        ),
        "The caisson for a quay measures {inner_width} by {inner_length} inside, and is sealed {water_head} "
        "below high water with concrete of strength {concrete_strength}. Use plate theory, "
        "$beta = 0.75/(1 + 1.61*alpha**3)$." + _RULES + _WEIGHTS,
        (
            Part(
                "plate_coefficient",
                "Find the coefficient $beta$.",
                ("$alpha$ is the short side over the long side.",),
            ),
            _BENDING,
            Part(
                "allowable_shear",
                "Find the allowable shear stress.",
                (
                    "Turn $f_c_prime$ into psi, take the root, and turn the result back.",
                    "In MPa, the rule is $0.166*sqrt(f_c_prime)$.",
                ),
            ),
            _SHEAR,
        ),
        (
            "cube-dropped",
            "ratio-inverted",
            "long-side-as-span",
            "strength-as-allowable",
            "shear-root-in-kpa",
            "shear-root-in-mpa",
        ),
    ),
    Exercise(
        "bridge-pier",
        "A bridge pier, in US units",
        "exam",
        _SEAL,
        _oblong_in_feet,
        "A caisson is {width} by {length} outside, {inner_width} by {inner_length} inside, and {height} "
        "high. It is sunk {embedment_depth} into clay ($c_u$ = {cohesion}, adhesion factor "
        "{adhesion_factor}), to {water_head} below the water. The concrete has $f_c_prime$ = "
        "{concrete_strength}. Use the textbook formula, $beta = 0.75/(1 + 1.61*alpha)$."
        " A factor of {safety_factor} against flotation is enough." + _RULES + _WEIGHTS,
        (_BENDING, _SHEAR, _UPLIFT, _FRICTION, _FACTOR, _REQUIRED),
        (
            "outer-span",
            "long-side-as-span",
            "bending-not-checked",
            "uplift-on-inner-area",
            "no-adhesion-factor",
        ),
        "us",
    ),
    Exercise(
        "storm-tank",
        "A thin-walled storm tank",
        "exam",
        _SEAL,
        lambda pick: (
            _round_shaft(pick, 10, 12, 0.5)
            | {
                "embedment_depth": pick("H_e", 4, 6),
                "skin_friction": pick("f_s", 8, 12),
                "concrete_strength": f"{pick('f_c', 25, 30, 5):g} MPa",
                "safety_factor": pick("FS", 1.1, 1.2, 0.05),
            }
        ),
        "A storm tank is sunk as a caisson {height} high, {diameter} across outside and {inner_diameter} "
        "inside. Its cutting edge is {water_head} below the water and {embedment_depth} into silt that gives "
        "a skin friction of {skin_friction}. The seal has $f_c_prime$ = {concrete_strength} and "
        "$beta = 0.59**2$. A factor of {safety_factor} is wanted against flotation; any extra concrete goes "
        "on top of the seal." + _RULES + _WEIGHTS,
        (
            _BENDING,
            _UPLIFT,
            _FACTOR,
            Part(
                "extra_thickness",
                "How much thicker must the seal be?",
                (
                    "Find the weight that is missing, $FS*F_b - F_d$.",
                    "It is made up with concrete on the inner area: divide by $A_i*gamma_c$.",
                ),
            ),
            _REQUIRED,
        ),
        ("extra-over-outer-area", "outer-span", "uplift-on-inner-area", "buoyancy-twice"),
    ),
)
