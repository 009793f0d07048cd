"""What the calculators share: a mass on a spring and a dashpot, and its response."""

import math
from typing import Any

from geonb.core.errors import InputError
from geonb.core.inputs import GIVEN, Inputs, number
from geonb.core.kinds import FORCE, FREQUENCY, MASS, RATIO
from geonb.core.working import Working

GRAVITY = "'9.81 m/s^2'"
MAGNIFICATION = "1/sqrt((1 - r**2)**2 + (2*D*r)**2)"
NEAR_RESONANCE = (0.5, 1.5)
SAME_RATIO = 1e-6
SPEED_HELP = "Running speed, in Hz. You may type rpm or rad/s after a number."


class MachineInputs(Inputs):
    mass: float | None = number(
        MASS,
        "m_0",
        "Mass of the machine and its foundation.",
        default=None,
        above=0,
        usual=(0.02, 5000),
        slider=(0.5, 200),
    )
    weight: float | None = number(
        FORCE,
        "W_0",
        "Their weight, in place of the mass.",
        default=None,
        above=0,
        usual=(0.2, 50000),
        slider=(5, 2000),
    )


def optional_speed() -> Any:
    return number(
        FREQUENCY, "f", SPEED_HELP, default=None, above=0, usual=(0.5, 300), slider=(2, 60), main=True
    )


def force_at_speed() -> Any:
    return number(
        FORCE,
        "F_0",
        "Peak of the unbalanced force at the running speed.",
        default=None,
        above=0,
        slider=(0.2, 100),
        main=True,
        only_with={"operating_frequency": GIVEN},
    )


def machine_mass(machine: MachineInputs, work: Working) -> None:
    """Give the working `m_0`."""
    if machine.one_of("mass", "weight") == "weight":
        work.step("machine_mass", f"m_0 = W_0/{GRAVITY}", MASS, "Mass of the machine and foundation")


def frequency_ratio(work: Working, damped: bool) -> None:
    ratio = work.step("frequency_ratio", "f/f_n")
    if not damped and abs(1 - ratio**2) < SAME_RATIO:
        raise InputError(
            f"operating_frequency equals the natural frequency, {FREQUENCY.show(work['f_n'])}. With no "
            "damping that is resonance, and the amplitude grows without limit"
        )
    warn_of_resonance(work, ratio)


def warn_of_resonance(work: Working, ratio: float) -> None:
    low, high = NEAR_RESONANCE
    if low < ratio < high:
        work.warn(
            f"The frequency ratio, {RATIO.show(ratio, 3)}, is near resonance. Keep it below {low} or above "
            f"{high}."
        )
    if ratio > 1:
        work.warn("The machine passes through resonance each time it starts and stops.")


def magnification(ratio: float, damping: float) -> float:
    """For curves, where an undamped peak is merely very high."""
    return 1 / max(math.hypot(1 - ratio**2, 2 * damping * ratio), SAME_RATIO)


def transmissibility(ratio: float, damping: float) -> float:
    return magnification(ratio, damping) * math.hypot(1, 2 * damping * ratio)


def released(periods: float, damping: float) -> float:
    """The displacement, so many undamped periods after release from rest at a displacement of 1."""
    angle = 2 * math.pi * periods
    if abs(damping - 1) <= SAME_RATIO:
        return (1 + angle) * math.exp(-angle)
    root = math.sqrt(abs(1 - damping**2))
    if damping < 1:
        return math.exp(-damping * angle) * (math.cos(root * angle) + damping / root * math.sin(root * angle))
    fast = damping + root
    return (fast * math.exp(-angle / fast) - math.exp(-angle * fast) / fast) / (2 * root)
