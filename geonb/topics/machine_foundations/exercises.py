"""Exercises on machine foundations. Once released, an exercise's id and draws must not change."""

from geonb.core.teaching import Exercise, Part

_VIBRATION = "machine_vibration"
_GRAVITY = " Take $g$ as 9.81 m/s²."
_NATURAL = Part(
    "natural_frequency",
    "Find the natural frequency $f_n$ of vertical vibration.",
    (
        "Use all the mass that moves, in tonnes, with $k$ in kN/m.",
        "$omega_n = sqrt(k/m)$ is in rad/s. Divide by $2*pi$ for Hz.",
    ),
)
_RATIO = Part(
    "frequency_ratio",
    "Find the frequency ratio $r$.",
    ("Put both frequencies into the same unit.", "Divide rpm by 60, and then by $f_n$."),
)
_NEEDED_SPRING = Part(
    "stiffness",
    "Find the greatest total stiffness that will do.",
    (
        "Turn the speed into rad/s, and divide by $r$ for $omega_n$.",
        "$k = m*omega_n**2$, with the mass in tonnes.",
    ),
)
_SAG = Part(
    "static_deflection",
    "How far do the springs settle under the weight?",
    ("This is a static question.", "Divide the weight by the total stiffness."),
)

EXERCISES = (
    Exercise(
        "tuning",
        "Is it clear of resonance?",
        "easy",
        _VIBRATION,
        lambda pick: {
            "weight": pick("W", 120, 180, 10),
            "soil_mass_ratio": pick("eta", 0.2, 0.3, 0.05),
            "uniform_compression_coefficient": pick("C_u", 45000, 70000, 5000),
            "base_area": pick("A", 6, 9, 0.5),
            "operating_frequency": "450 rpm",
        },
        "A gas compressor runs at 450 rpm. With its block it weighs {weight}, and the base has an area of "
        "{base_area}. For that base, $C_u$ is {uniform_compression_coefficient}. The soil that moves has "
        "{soil_mass_ratio} times the mass of the machine and block." + _GRAVITY,
        (
            Part(
                "stiffness",
                "Find the stiffness $k$ of the soil.",
                ("$C_u$ is a pressure for each unit of settlement.", "$k = C_u*A$."),
            ),
            _NATURAL,
            _RATIO,
        ),
        (
            "coefficient-as-stiffness",
            "weight-as-mass",
            "soil-mass-left-out",
            "omega-as-frequency",
            "rpm-as-hertz",
        ),
    ),
    Exercise(
        "dying-away",
        "How fast does it die away?",
        "easy",
        _VIBRATION,
        lambda pick: {
            "mass": pick("m", 6, 9, 0.5),
            "stiffness": pick("k", 14000, 20000, 1000),
            "damping_coefficient": pick("c", 220, 280, 10),
        },
        "A press and its base have a mass of {mass}. They stand on mountings with a total stiffness of "
        "{stiffness} and a damping coefficient of {damping_coefficient}. One stroke sets them vibrating "
        "freely.",
        (
            Part(
                "critical_damping",
                "Find the critical damping $c_c$.",
                ("Tonnes with kN/m give kN·s/m.", "$c_c = 2*sqrt(k*m)$."),
            ),
            Part(
                "damped_frequency",
                "Find the frequency $f_d$ of the free vibration.",
                ("First find $D = c/c_c$ and $f_n$.", "$f_d = f_n*sqrt(1 - D**2)$."),
            ),
            Part(
                "logarithmic_decrement",
                "Find the logarithmic decrement.",
                ("The damping is too heavy for the short formula.", "$delta = 2*pi*D/sqrt(1 - D**2)$."),
            ),
            Part(
                "successive_amplitude_ratio",
                "How many times higher is each peak than the next?",
                ("The decrement is the natural logarithm of this ratio.", "Find $exp(delta)$."),
            ),
        ),
        ("kilonewtons-with-kilograms", "light-damping", "power-of-ten"),
    ),
    Exercise(
        "bulb",
        "The soil that joins in",
        "easy",
        "apparent_soil_mass",
        lambda pick: {
            "mass": pick("m", 3, 7, 0.5),
            "force_amplitude": pick("F", 3, 8),
            "unit_weight": pick("gamma", 16, 19, 0.5),
        },
        "A small generator and its block have a mass of {mass}, and the unbalanced force peaks at "
        "{force_amplitude}. The soil weighs {unit_weight}. Use the stress bulb, ending where the stress "
        "equals the weight of one foot of soil." + _GRAVITY,
        (
            Part(
                "bulb_diameter",
                "Find the diameter $d$ of the bulb.",
                (
                    "The load is the weight plus the force.",
                    "$d**2 = 0.4775*W/(gamma*z_0)$, with $z_0$ in metres.",
                ),
            ),
            Part(
                "soil_mass",
                "Find the apparent soil mass.",
                (
                    "The bulb is a sphere, of volume $pi*d**3/6$.",
                    "Its weight in kN, over 9.81, is its mass in tonnes.",
                ),
            ),
        ),
        ("bulb-in-metres", "technical-mass"),
    ),
    Exercise(
        "site-test",
        "From a test block to a foundation",
        "medium",
        "block_resonance_test",
        lambda pick: {
            "length": 1.5,
            "width": pick("B", 0.75, 1, 0.25),
            "height": pick("H", 0.6, 0.8, 0.1),
            "concrete_unit_weight": 24,
            "oscillator_mass": pick("oscillator", 0.12, 0.2, 0.02),
            "resonant_frequency": pick("f", 22, 34),
            "foundation_area": pick("A", 14, 24, 2),
        },
        "On the site of a new mill, a block {length} by {width} and {height} high is cast from concrete that "
        "weighs {concrete_unit_weight}. With an oscillator of {oscillator_mass} on top, it resonates at "
        "{resonant_frequency}. The mill's foundation will cover {foundation_area}. Neglect damping and the "
        "soil's mass, and count no area above 10 m² in scaling." + _GRAVITY,
        (
            Part(
                "total_mass",
                "Find the vibrating mass.",
                ("Turn the block's weight into a mass.", "The oscillator moves too."),
            ),
            Part(
                "uniform_compression_coefficient",
                "Find $C_u$ under the block.",
                ("At resonance, $omega_n = 2*pi*f_n$.", "$C_u = m*omega_n**2/A$."),
            ),
            Part(
                "foundation_compression_coefficient",
                "Find $C_u$ for the mill's foundation.",
                ("It falls as the square root of the area rises.", "Use 10 m² for the foundation."),
            ),
        ),
        ("oscillator-left-out", "cycles-as-radians", "newtons-as-kilograms", "unscaled", "area-not-capped"),
    ),
    Exercise(
        "plant-room",
        "Springs for a plant room",
        "medium",
        "vibration_isolation",
        lambda pick: {
            "weight": pick("W", 20, 45, 5),
            "operating_frequency": "900 rpm",
            "force_amplitude": pick("F", 4, 8),
            "allowable_force": pick("allowed", 0.5, 0.9, 0.1),
        },
        "A chiller that weighs {weight} runs at 900 rpm, with an unbalanced force of {force_amplitude}. No "
        "more than {allowable_force} of that may reach the floor. It is to stand on steel springs, whose "
        "damping is negligible." + _GRAVITY,
        (
            Part(
                "frequency_ratio",
                "Find the least frequency ratio $r$.",
                (
                    "The transmissibility is the allowed force over the unbalanced one.",
                    "Above resonance, $T = 1/(r**2 - 1)$.",
                ),
            ),
            _NEEDED_SPRING,
            _SAG,
        ),
        ("one-subtracted", "cycles-as-radians", "weight-as-mass", "rpm-as-hertz"),
    ),
    Exercise(
        "wave-survey",
        "A spring from the shear modulus",
        "medium",
        _VIBRATION,
        lambda pick: {
            "mass": pick("m", 25, 45, 5),
            "shear_modulus": 1000 * pick("G", 25, 60, 5),
            "poisson_ratio": pick("nu", 0.25, 0.4, 0.05),
            "base_area": pick("A", 6, 10),
        },
        "A seismic survey gives a sand a shear modulus of {shear_modulus} and a Poisson's ratio of "
        "{poisson_ratio}. A crusher and its block, of mass {mass}, will cover {base_area}. Use Barkan's "
        "spring, with $C_tau = C_u/2$, and neglect the soil's mass and any rocking.",
        (
            Part(
                "stiffness",
                "Find the vertical stiffness $k$.",
                ("$E = 2*G*(1 + nu)$, in kPa.", "$k = 1.13*E*sqrt(A)/(1 - nu**2)$."),
            ),
            _NATURAL,
            Part(
                "horizontal_natural_frequency",
                "Find the natural frequency in sliding.",
                (
                    "The mass is the same, and the spring is half as stiff.",
                    "Frequency goes as the square root of stiffness.",
                ),
            ),
        ),
        ("shear-for-young", "omega-as-frequency", "sliding-as-vertical"),
    ),
    Exercise(
        "drop-test",
        "From a drop test to the running amplitude",
        "exam",
        _VIBRATION,
        lambda pick: {
            "weight": pick("W", 320, 400, 20),
            "soil_mass": pick("soil", 6, 10),
            "elastic_modulus": 1000 * pick("E", 45, 65, 5),
            "poisson_ratio": 0.3,
            "base_area": pick("A", 8, 10, 0.5),
            "amplitude_ratio": pick("R", 8, 16),
            "cycles": pick.one("n", (2, 3)),
            "operating_frequency": "1500 rpm",
            "force_amplitude": pick("F", 20, 40, 5),
        },
        "A diesel generator and its block weigh {weight}, and {soil_mass} of soil moves with them. The base "
        "covers {base_area} of soil with $E$ = {elastic_modulus} and $nu$ = {poisson_ratio}; use Barkan's "
        "spring. When a weight is dropped on the block, the first peak is {amplitude_ratio} times the one "
        "{cycles} cycles later. The engine runs at 1500 rpm, with an unbalanced force of {force_amplitude}."
        + _GRAVITY,
        (
            _NATURAL,
            Part(
                "damping_ratio",
                "Find the damping ratio $D$.",
                (
                    "The decrement for one cycle is $delta = ln(R)/n$.",
                    "$D = delta/sqrt(4*pi**2 + delta**2)$.",
                ),
            ),
            _RATIO,
            Part(
                "amplitude",
                "Find the amplitude at the running speed.",
                ("$M = 1/sqrt((1 - r**2)**2 + (2*D*r)**2)$.", "Multiply the static movement $F_0/k$ by $M$."),
            ),
            Part(
                "transmitted_force",
                "Find the peak dynamic force on the soil.",
                ("The spring and the dashpot both carry force.", "$T = M*sqrt(1 + (2*D*r)**2)$."),
            ),
        ),
        ("common-logarithm", "cycles-ignored", "magnification-for-transmissibility", "soil-mass-left-out"),
    ),
    Exercise(
        "damped-mounts",
        "Damped mountings for a centrifuge",
        "exam",
        "vibration_isolation",
        lambda pick: {
            "mass": pick("m", 1.5, 3, 0.25),
            "operating_frequency": "125 rad/s",
            "transmissibility": pick("T", 0.1, 0.16, 0.02),
            "damping_ratio": pick("D", 0.12, 0.2, 0.02),
            "spring_count": pick.one("n", (4, 6, 8)),
            "force_amplitude": pick("F", 3, 7),
        },
        "A centrifuge of mass {mass} turns at 125 rad/s, with an unbalanced force of {force_amplitude}. It "
        "needs a damping ratio of {damping_ratio} to run up safely, and the transmissibility at full speed "
        "may not exceed {transmissibility}. It will stand on {spring_count} equal mountings." + _GRAVITY,
        (
            Part(
                "frequency_ratio",
                "Find the least frequency ratio $r$.",
                (
                    "Square the formula for $T$, to get a quadratic in $r**2$.",
                    "$r**2 = b + sqrt(b**2 + 1/T**2 - 1)$, with $b = 1 + 2*D**2*(1/T**2 - 1)$.",
                ),
            ),
            Part(
                "stiffness_per_spring",
                "Find the greatest stiffness of each mounting.",
                (
                    "The speed is in rad/s already, so $omega_n = omega/r$.",
                    "Share $m*omega_n**2$ among the mountings.",
                ),
            ),
            _SAG,
            Part(
                "amplitude",
                "Find the amplitude at full speed.",
                ("This needs $M$, which is less than $T$.", "$Z = M*F_0/k$, with the total stiffness."),
            ),
        ),
        ("isolator-undamped", "cycles-as-radians"),
    ),
)
