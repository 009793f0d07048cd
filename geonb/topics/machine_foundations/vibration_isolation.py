"""Springs that keep a machine's unbalanced force from its support."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import count, number
from geonb.core.kinds import CIRCULAR_FREQUENCY, FORCE, FREQUENCY, RATIO, SMALL_LENGTH, STIFFNESS
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics.machine_foundations import _oscillator as oscillator


class IsolationInputs(oscillator.MachineInputs):
    operating_frequency: float = number(
        FREQUENCY, "f", oscillator.SPEED_HELP, above=0, usual=(0.5, 300), slider=(4, 60), main=True
    )
    transmissibility: float | None = number(
        RATIO,
        "T",
        "The share of the force that may pass.",
        default=None,
        above=0,
        below=1,
        slider=(0.02, 0.9),
    )
    allowable_force: float | None = number(
        FORCE,
        "F_T",
        "The force that may pass, in place of that share.",
        default=None,
        above=0,
        slider=(0.1, 1000),
    )
    force_amplitude: float | None = number(
        FORCE,
        "F_0",
        "Peak of the unbalanced force at the running speed.",
        default=None,
        above=0,
        slider=(0.2, 10000),
        main=True,
    )
    damping_ratio: float = number(
        RATIO,
        "D",
        "Damping over critical.",
        default=0.0,
        at_least=0,
        usual=(0, 1),
        slider=(0, 0.6),
        main=True,
    )
    spring_count: int = count(
        "n", "Number of equal springs.", default=1, at_least=1, at_most=10000, slider=(1, 16), main=True
    )


class Isolation(Result):
    transmissibility: float = output(RATIO, "T", "Transmissibility")
    frequency_ratio: float = output(RATIO, "r", "Frequency ratio needed", main=True)
    natural_circular_frequency: float = output(CIRCULAR_FREQUENCY, "omega_n", "Natural circular frequency")
    natural_frequency: float = output(FREQUENCY, "f_n", "Natural frequency", main=True)
    stiffness: float = output(STIFFNESS, "k", "Greatest total stiffness", main=True)
    stiffness_per_spring: float = output(STIFFNESS, "k_1", "Stiffness of each spring", main=True)
    static_deflection: float = output(SMALL_LENGTH, "z_st", "Static deflection", main=True)
    amplitude: float | None = output(SMALL_LENGTH, "Z", "Amplitude", main=True)


@calculator("Vibration isolation")
def vibration_isolation(machine: IsolationInputs, work: Working) -> Isolation:
    """The stiffest springs that pass no more than a given share of the force to a rigid support."""
    oscillator.machine_mass(machine, work)
    _target(machine, work)
    if machine.damping_ratio:
        work.step("damping_term", "b = 1 + 2*D**2*(1/T**2 - 1)", RATIO, "Term for the damping")
    ratio = work.step(
        "frequency_ratio", "sqrt(b + sqrt(b**2 + 1/T**2 - 1))" if machine.damping_ratio else "sqrt(1 + 1/T)"
    )
    oscillator.warn_of_resonance(work, ratio)
    work.step("operating_circular_frequency", "omega = 2*pi*f", CIRCULAR_FREQUENCY, "Running speed")
    work.step("natural_circular_frequency", "omega/r")
    work.step("natural_frequency", "omega_n/(2*pi)")
    work.step("stiffness", "m_0*omega_n**2")
    work.step("stiffness_per_spring", "k/n")
    work.step("static_deflection", f"m_0*{oscillator.GRAVITY}/k")
    if machine.force_amplitude is not None:
        work.step("magnification_factor", f"M = {oscillator.MAGNIFICATION}", RATIO, "Magnification factor")
        work.step("amplitude", "M*F_0/k")
    return work.result(Isolation)


def _target(machine: IsolationInputs, work: Working) -> None:
    machine.one_of("transmissibility", "allowable_force")
    if machine.allowable_force is None:
        work.found("transmissibility", work["T"], "as given")
    elif machine.force_amplitude is None:
        raise InputError("force_amplitude is required to turn allowable_force into a transmissibility")
    elif machine.allowable_force >= machine.force_amplitude:
        raise InputError(
            f"allowable_force ({FORCE.show(machine.allowable_force)}) is not below force_amplitude "
            f"({FORCE.show(machine.force_amplitude)}), so there is nothing to isolate; the transmissibility "
            "must be below 1"
        )
    else:
        work.step("transmissibility", "F_T/F_0")
