"""Mistakes that students make with vibration."""

from typing import Any

from geonb.core.teaching import Slip
from geonb.core.units import FOOT

_VIBRATION, _BLOCK = ("machine_vibration",), ("block_resonance_test",)
_SOIL, _ISOLATION = ("apparent_soil_mass",), ("vibration_isolation",)
_SPEEDS = "Three ways to give a speed"


def _in_rpm(machine: Any) -> Any:
    names = [name for name in ("operating_frequency", "resonant_frequency") if getattr(machine, name, None)]
    return machine.replace(**{name: 60 * getattr(machine, name) for name in names})


def _from_record(machine: Any) -> bool:
    return machine.amplitude_ratio is not None


SLIPS = (
    Slip(
        "cycles-as-radians",
        "Cycles per second used as rad/s",
        _ISOLATION + _BLOCK,
        did="You seem to have used the speed in cycles per second as $omega$.",
        why="$k = m*omega_n**2$ needs radians per second, $omega = 2*pi*f$. Without the $2*pi$ the stiffness "
        "is about 39 times too small.",
        section=_SPEEDS,
        # Only the block test knows f_n before it finds omega_n.
        steps={"operating_circular_frequency": "f", "natural_circular_frequency": "f_n"},
    ),
    Slip(
        "rpm-as-hertz",
        "Revolutions per minute used as Hz",
        _VIBRATION + _BLOCK + _ISOLATION,
        did="You seem to have used the speed in rpm as if it were in Hz.",
        why="Hertz are cycles per second, so divide rpm by 60.",
        section=_SPEEDS,
        inputs=_in_rpm,
    ),
    Slip(
        "omega-as-frequency",
        "$omega_n$ given as the natural frequency",
        _VIBRATION + _ISOLATION,
        did="You seem to have taken $sqrt(k/m)$ as the frequency in Hz.",
        why="$sqrt(k/m)$ is in rad/s. Divide it by $2*pi$ before comparing it with a speed in Hz.",
        section=_SPEEDS,
        steps={"natural_frequency": "omega_n"},
    ),
    Slip(
        "weight-as-mass",
        "The weight used as the mass",
        _VIBRATION + _ISOLATION,
        did="You seem to have used the weight where the mass belongs.",
        why="Inertia comes from mass, $m = W/g$. A weight in kN over 9.81 gives tonnes.",
        section="Free vibration",
        steps={"machine_mass": "W_0"},
    ),
    Slip(
        "kilonewtons-with-kilograms",
        "kN used with kg",
        _VIBRATION,
        did="You seem to have put a stiffness in kN/m with a mass in kg.",
        why="Use N with kg, or kN with tonnes. The first pair gives damping in N·s/m, and the second in "
        "kN·s/m.",
        section="Free vibration",
        steps={"natural_circular_frequency": "value/sqrt(1000)", "critical_damping": "value*sqrt(1000)"},
    ),
    Slip(
        "soil-mass-left-out",
        "The soil's mass left out",
        _VIBRATION,
        did="You seem to have left out the soil that moves with the block.",
        why="Where a soil mass is given, the spring has to accelerate that too, and the frequency is lower.",
        section="The soil that moves",
        steps={"total_mass": "m_0"},
    ),
    Slip(
        "oscillator-left-out",
        "The oscillator's mass left out",
        _BLOCK,
        did="You seem to have used the mass of the block alone.",
        why="The oscillator is bolted to the block, and vibrates with it.",
        section="The block resonance test",
        steps={"total_mass": "m_b"},
    ),
    Slip(
        "power-of-ten",
        "The decrement undone with a power of ten",
        _VIBRATION,
        did="You seem to have raised 10 to the power $delta$.",
        why="The decrement is a natural logarithm, so the ratio of peaks is $exp(delta)$.",
        section="Measuring damping",
        steps={"successive_amplitude_ratio": "10**delta"},
    ),
    Slip(
        "common-logarithm",
        "The decrement taken to base 10",
        _VIBRATION,
        did="You seem to have used the logarithm to base 10.",
        why="The peaks decay as a power of $e$, so the decrement needs the natural logarithm, ln.",
        section="Measuring damping",
        steps={"logarithmic_decrement": "value/ln(10)"},
        when=_from_record,
    ),
    Slip(
        "cycles-ignored",
        "The decrement not divided by the cycles",
        _VIBRATION,
        did="You seem to have treated the two peaks as neighbours.",
        why="The decrement is for one cycle. Over $n$ cycles it is $ln(R)/n$.",
        section="Measuring damping",
        inputs=lambda machine: machine.replace(cycles=1),
        when=_from_record,
    ),
    Slip(
        "light-damping",
        "The formula for light damping used when it is heavy",
        _VIBRATION,
        did="You seem to have used $delta = 2*pi*D$.",
        why="That drops the factor $sqrt(1 - D**2)$, which matters once $D$ is above about 0.2.",
        section="Measuring damping",
        # Each needs the other's symbol, so only the one that comes second is changed.
        steps={"logarithmic_decrement": "2*pi*D", "damping_ratio": "delta/(2*pi)"},
    ),
    Slip(
        "magnification-for-transmissibility",
        "$M$ used for $T$ in spite of damping",
        _VIBRATION,
        did="You seem to have used the magnification factor for the transmitted force.",
        why="The dashpot passes force to the ground as well as the spring, so $T = M*sqrt(1 + (2*D*r)**2)$.",
        section="The force on the ground",
        steps={"transmissibility": "M"},
    ),
    Slip(
        "shear-for-young",
        "$G$ used for $E$",
        _VIBRATION,
        did="You seem to have put the shear modulus into a formula for Young's modulus.",
        why="Convert it first, with $E = 2*G*(1 + nu)$.",
        section="The spring of the soil",
        steps={"young_modulus": "G"},
    ),
    Slip(
        "coefficient-as-stiffness",
        "$C_u$ used as the stiffness",
        _VIBRATION,
        did="You seem to have used $C_u$ as the spring constant.",
        why="$C_u$ is a pressure for each unit of settlement. The spring is $k = C_u*A$.",
        section="The spring of the soil",
        steps={"stiffness": "C_u"},
        when=lambda machine: machine.uniform_compression_coefficient is not None,
    ),
    Slip(
        "sliding-as-vertical",
        "The vertical frequency given for sliding",
        _VIBRATION,
        did="You seem to have given the vertical frequency again as the horizontal one.",
        why="$omega_n$ and $f_n$ are one frequency in two units. Sliding has its own spring, $C_tau*A$.",
        section="The spring of the soil",
        steps={"horizontal_natural_frequency": "f_n"},
    ),
    Slip(
        "newtons-as-kilograms",
        "$C_u$ in N/m³ taken as kgf/m³",
        _BLOCK + _VIBRATION,
        did="You seem to have found $C_u$ in N/m³ and then called it kg/m³ or kgf/m³.",
        why="A mass in kg times $omega_n**2$ gives N/m. A kilogram-force is 9.81 N.",
        section="The block resonance test",
        steps={"uniform_compression_coefficient": "9.81*value"},
    ),
    Slip(
        "unscaled",
        "The test block's $C_u$ used for the foundation",
        _BLOCK,
        did="You seem to have used the test block's $C_u$ without scaling it.",
        why="A larger base strains the soil to a greater depth, so $C_u$ falls as $1/sqrt(A)$.",
        section="The block resonance test",
        steps={"foundation_compression_coefficient": "C_u"},
    ),
    Slip(
        "area-not-capped",
        "$C_u$ scaled beyond 10 m²",
        _BLOCK,
        did="You seem to have scaled $C_u$ with the whole area of the foundation.",
        why="By the usual rule, no area counts for more than 10 m² in this scaling.",
        section="The block resonance test",
        steps={"foundation_compression_coefficient": "C_u*sqrt(A/A_f)"},
    ),
    Slip(
        "bulb-in-metres",
        "The bulb formula for feet used in metres",
        _SOIL,
        did="You seem to have used $d**2 = 0.4775*W/gamma$ with lengths in metres.",
        why="That form hides a length of one foot. In metres, divide by $z_0$ = 0.3048 m.",
        section="The soil that moves",
        inputs=lambda machine: machine.replace(reference_depth=1.0),
        when=lambda machine: abs(machine.reference_depth - FOOT) < 0.01,
    ),
    Slip(
        "technical-mass",
        "A mass in kgf·s²/m read as kg",
        _SOIL,
        did="You seem to have divided a weight in kgf by 9.81 and called the result kilograms.",
        why="Soil that weighs 1 kgf has a mass of 1 kg already. Divide by $g$ only when the weight is in N "
        "or kN.",
        section="The soil that moves",
        steps={"soil_mass": "value/9.81"},
    ),
    Slip(
        "one-subtracted",
        "$r**2$ taken as $1/T - 1$",
        _ISOLATION,
        did="You seem to have solved for the frequency ratio with $r**2 = 1/T - 1$.",
        why="Above resonance $T = 1/(r**2 - 1)$, so $r**2 = 1/T + 1$.",
        section="Isolation",
        steps={"frequency_ratio": "sqrt(1/T - 1)"},
    ),
    Slip(
        "isolator-undamped",
        "The isolator's damping ignored",
        _ISOLATION,
        did="You seem to have used the undamped formula for the frequency ratio.",
        why="A dashpot carries force past the springs, so a damped mounting must be softer to do as well.",
        section="Isolation",
        steps={"damping_term": "1"},
    ),
)
