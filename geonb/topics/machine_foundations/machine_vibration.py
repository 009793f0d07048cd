"""Free and forced vertical vibration of a machine foundation."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import GIVEN, count, number
from geonb.core.kinds import (
    ANGLE,
    AREA,
    CIRCULAR_FREQUENCY,
    DAMPING,
    ELASTIC_MODULUS,
    FORCE,
    FREQUENCY,
    MASS,
    RATIO,
    SMALL_LENGTH,
    STIFFNESS,
    SUBGRADE_MODULUS,
    TIME,
)
from geonb.core.results import Result, output, verdict
from geonb.core.working import Working
from geonb.topics.machine_foundations import _oscillator as oscillator

_SPRINGS = ("stiffness", "uniform_compression_coefficient", "elastic_modulus", "shear_modulus")
_SOFTEST_SOIL = 1000.0
_LARGEST_EXPONENT = 700


class VibrationInputs(oscillator.MachineInputs):
    soil_mass: float | None = number(
        MASS, "m_s", "Mass of soil that moves with the foundation.", default=None, at_least=0, slider=(0, 50)
    )
    soil_mass_ratio: float | None = number(
        RATIO,
        "eta",
        "That soil mass as a multiple of the machine's and foundation's.",
        default=None,
        at_least=0,
        usual=(0, 5),
        slider=(0, 2),
    )
    stiffness: float | None = number(
        STIFFNESS,
        "k",
        "Stiffness of the support. Give this, $C_u$, $E$ or $G$.",
        default=None,
        above=0,
        slider=(1000, 2e6),
    )
    uniform_compression_coefficient: float | None = number(
        SUBGRADE_MODULUS,
        "C_u",
        "Coefficient of elastic uniform compression, for this size of base.",
        default=None,
        above=0,
        usual=(2000, 1e6),
        slider=(10000, 150000),
        label="Compression coefficient",
    )
    elastic_modulus: float | None = number(
        ELASTIC_MODULUS,
        "E",
        "Young's modulus of the soil, or of a pad.",
        default=None,
        above=0,
        slider=(2000, 400000),
    )
    shear_modulus: float | None = number(
        ELASTIC_MODULUS,
        "G",
        "Shear modulus of the soil, or of a pad.",
        default=None,
        above=0,
        slider=(1000, 200000),
    )
    base_area: float | None = number(
        AREA,
        "A",
        "Area in contact with the soil or the pad.",
        default=None,
        above=0,
        usual=(0.01, 1000),
        slider=(0.4, 40),
    )
    poisson_ratio: float | None = number(
        RATIO,
        "nu",
        "Poisson's ratio.",
        default=None,
        at_least=0,
        at_most=0.5,
        slider=(0, 0.5),
        label="Poisson's ratio",
    )
    pad_thickness: float | None = number(
        SMALL_LENGTH,
        "t",
        "Thickness of an elastic pad, which is then the spring.",
        default=None,
        above=0,
        usual=(0.003, 1),
        slider=(0.01, 0.3),
    )
    damping_ratio: float | None = number(
        RATIO,
        "D",
        "Damping over critical. Give this, $c$ or an amplitude ratio, or none.",
        default=None,
        at_least=0,
        usual=(0, 3),
        slider=(0, 1.5),
    )
    damping_coefficient: float | None = number(
        DAMPING, "c", "Damping force for each unit of velocity.", default=None, at_least=0, slider=(0, 1000)
    )
    amplitude_ratio: float | None = number(
        RATIO, "R", "A peak of free vibration over a later one.", default=None, at_least=1, slider=(1, 30)
    )
    cycles: int = count(
        "n",
        "Cycles between those two peaks.",
        default=1,
        at_least=1,
        at_most=10000,
        slider=(1, 10),
        only_with={"amplitude_ratio": GIVEN},
    )
    operating_frequency: float | None = oscillator.optional_speed()
    force_amplitude: float | None = oscillator.force_at_speed()
    shear_coefficient_ratio: float = number(
        RATIO,
        "beta",
        "The soil's sliding spring over its vertical one, $C_tau/C_u$.",
        default=0.5,
        above=0,
        usual=(0.3, 1),
    )


class Vibration(Result):
    total_mass: float = output(MASS, "m", "Vibrating mass")
    stiffness: float = output(STIFFNESS, "k", "Stiffness")
    uniform_compression_coefficient: float | None = output(
        SUBGRADE_MODULUS, "C_u", "Coefficient of uniform compression"
    )
    natural_circular_frequency: float = output(CIRCULAR_FREQUENCY, "omega_n", "Natural circular frequency")
    natural_frequency: float = output(FREQUENCY, "f_n", "Natural frequency", main=True)
    natural_period: float = output(TIME, "T_n", "Natural period")
    horizontal_natural_frequency: float | None = output(FREQUENCY, "f_h", "Natural frequency in sliding")
    critical_damping: float = output(DAMPING, "c_c", "Critical damping")
    damping_coefficient: float = output(DAMPING, "c", "Damping coefficient")
    damping_ratio: float = output(RATIO, "D", "Damping ratio", main=True)
    damping_class: str = verdict("Kind of free motion")
    damped_circular_frequency: float | None = output(
        CIRCULAR_FREQUENCY, "omega_d", "Damped circular frequency"
    )
    damped_frequency: float | None = output(FREQUENCY, "f_d", "Damped frequency")
    logarithmic_decrement: float | None = output(RATIO, "delta", "Logarithmic decrement")
    successive_amplitude_ratio: float | None = output(RATIO, "R_1", "Ratio of successive peaks")
    frequency_ratio: float | None = output(RATIO, "r", "Frequency ratio", main=True)
    magnification_factor: float | None = output(RATIO, "M", "Magnification factor", main=True)
    phase_angle: float | None = output(ANGLE, "psi", "Lag behind the force")
    transmissibility: float | None = output(RATIO, "T", "Transmissibility")
    amplitude: float | None = output(SMALL_LENGTH, "Z", "Amplitude", main=True)
    transmitted_force: float | None = output(FORCE, "F_T", "Transmitted force", main=True)


@calculator("Vibration of a machine foundation")
def machine_vibration(machine: VibrationInputs, work: Working) -> Vibration:
    """Natural frequency, damping and steady response of a rigid block that moves vertically.

    Give one spring: a stiffness, a coefficient of uniform compression, or a modulus, which gives
    Barkan's spring for soil or AE/t for a pad. Frequencies may be in Hz, rpm or rad/s. Amplitudes
    are from zero to peak.
    """
    work.heading("Mass and spring")
    _mass(machine, work)
    on_soil = _spring(machine, work)
    work.step("natural_circular_frequency", "sqrt(k/m)")
    work.step("natural_frequency", "omega_n/(2*pi)")
    work.step("natural_period", "1/f_n")
    if on_soil:
        work.step("horizontal_natural_frequency", "f_n*sqrt(beta)")
    work.heading("Damping")
    _damping(machine, work)
    _free_motion(work)
    if machine.operating_frequency is not None:
        work.heading("At the running speed")
        _forced_motion(machine, work)
        if on_soil and machine.force_amplitude is not None:
            _warn_of_lifting(work)
    return work.result(Vibration)


def _mass(machine: VibrationInputs, work: Working) -> None:
    oscillator.machine_mass(machine, work)
    soil = machine.one_of("soil_mass", "soil_mass_ratio", required=False)
    if soil == "soil_mass_ratio":
        work.step("moving_soil", "m_s = eta*m_0", MASS, "Mass of soil that moves")
    work.step("total_mass", "m_0 + m_s" if soil else "m_0")


def _spring(machine: VibrationInputs, work: Working) -> bool:
    """Record the stiffness, and return whether it is the soil's."""
    source = machine.one_of(*_SPRINGS)
    modulus = source in ("elastic_modulus", "shear_modulus")
    pad = modulus and machine.pad_thickness is not None
    on_soil = source != "stiffness" and not pad
    needed = {
        "base_area": source != "stiffness",
        "poisson_ratio": source == "shear_modulus" or (modulus and not pad),
        "pad_thickness": pad,
        "shear_coefficient_ratio": on_soil,
    }
    for name, used in needed.items():
        value = getattr(machine, name)
        if used and value is None:
            raise InputError(f"{name} is required to turn {source} into a stiffness")
        if not used and value != machine.declared[name].default:
            work.warn(f"{name} is not used, because the spring comes from {source}{' and a pad' * pad}.")

    if source == "shear_modulus":
        work.step("young_modulus", "E = 2*G*(1 + nu)", ELASTIC_MODULUS, "Young's modulus")
    if source == "stiffness":
        work.found("stiffness", work["k"], "as given")
    elif not modulus:
        work.found("uniform_compression_coefficient", work["C_u"], "as given")
        work.step("stiffness", "C_u*A")
    elif pad:
        work.step("stiffness", "A*E/t")
    else:
        work.step("stiffness", "1.13*E*sqrt(A)/(1 - nu**2)")
        work.step("uniform_compression_coefficient", "k/A")
        if (given := getattr(machine, str(source))) < _SOFTEST_SOIL:
            work.warn(
                f"{source} = {ELASTIC_MODULUS.show(given)} is softer than any soil that could carry a "
                "machine; check its unit."
            )
    return on_soil


def _damping(machine: VibrationInputs, work: Working) -> None:
    source = machine.one_of("damping_ratio", "damping_coefficient", "amplitude_ratio", required=False)
    work.step("critical_damping", "2*sqrt(k*m)")
    if source == "damping_coefficient":
        work.found("damping_coefficient", work["c"], "as given")
        work.step("damping_ratio", "c/c_c")
        return
    if source == "amplitude_ratio":
        work.step("logarithmic_decrement", "ln(R)/n")
        work.step("damping_ratio", "delta/sqrt(4*pi**2 + delta**2)")
    else:
        work.found(
            "damping_ratio", machine.damping_ratio or 0.0, "as given" if source else "since none is given"
        )
    work.step("damping_coefficient", "D*c_c", quiet=not work["D"])


def _free_motion(work: Working) -> None:
    ratio = work["D"]
    if abs(ratio - 1) <= oscillator.SAME_RATIO:
        work.decide("damping_class", "critically_damped", "since $D = 1$")
        return
    if ratio > 1:
        work.decide("damping_class", "overdamped", "since $D > 1$")
        return
    work.decide(
        "damping_class", *(("underdamped", "since $D < 1$") if ratio else ("undamped", "since $D = 0$"))
    )
    work.step("damped_circular_frequency", "omega_n*sqrt(1 - D**2)", quiet=not ratio)
    work.step("damped_frequency", "omega_d/(2*pi)", quiet=not ratio)
    if "delta" not in work:
        work.step("logarithmic_decrement", "2*pi*D/sqrt(1 - D**2)", quiet=not ratio)
    if work["delta"] < _LARGEST_EXPONENT:
        work.step("successive_amplitude_ratio", "exp(delta)", quiet=not ratio)
    else:
        work.note("So near to critical damping, the second peak is too small to compare with the first.")


def _forced_motion(machine: VibrationInputs, work: Working) -> None:
    oscillator.frequency_ratio(work, damped=work["D"] > 0)
    work.step("magnification_factor", oscillator.MAGNIFICATION if work["D"] else "1/abs(1 - r**2)")
    work.step("phase_angle", "atan2(2*D*r, 1 - r**2)")
    work.step("transmissibility", "M*sqrt(1 + (2*D*r)**2)" if work["D"] else "M")
    if machine.force_amplitude is not None:
        work.step("amplitude", "M*F_0/k")
        work.step("transmitted_force", "T*F_0")


def _warn_of_lifting(work: Working) -> None:
    weight = work.evaluate(f"m*{oscillator.GRAVITY}")
    if work["F_T"] > weight:
        work.warn(
            f"The transmitted force, {FORCE.show(work['F_T'], 3)}, exceeds the vibrating weight, "
            f"{FORCE.show(weight, 3)}. Soil cannot pull, so the block would lift off in every cycle, and "
            "these results do not hold."
        )
