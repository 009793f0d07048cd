"""The safety of a pumped cut in sand against piping at its base."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import LENGTH, RATIO
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics.braced_cuts._base import warn_if_low


class PipingInputs(Inputs):
    head_loss: float = number(
        LENGTH,
        "h",
        "Water level outside the cut, above that inside.",
        above=0,
        usual=(0.2, 30),
        slider=(1, 10),
        main=True,
    )
    equipotential_drops: float = number(
        RATIO,
        "N_d",
        "Number of equal drops of head in your flow net.",
        above=0,
        usual=(3, 40),
        slider=(4, 16),
        main=True,
    )
    exit_length: float = number(
        LENGTH,
        "a",
        "Length of the last element of the net, beside the sheeting.",
        above=0,
        usual=(0.1, 10),
        slider=(0.4, 3),
        main=True,
    )
    specific_gravity: float = number(
        RATIO, "G_s", "Specific gravity of the grains.", above=1, usual=(2.3, 3), slider=(2.5, 2.8), main=True
    )
    void_ratio: float = number(
        RATIO, "e", "Void ratio of the sand.", above=0, usual=(0.2, 1.5), slider=(0.4, 1), main=True
    )


class Piping(Result):
    critical_gradient: float = output(RATIO, "i_cr", "Critical gradient", main=True)
    exit_gradient: float = output(RATIO, "i_exit", "Exit gradient", main=True)
    piping_safety_factor: float = output(RATIO, "FS", "Safety factor against piping", main=True)


@calculator("Piping at the base")
def bottom_piping(cut: PipingInputs, work: Working) -> Piping:
    """Safety factor against piping in sand, from the last element of a flow net that you have drawn."""
    work.step("critical_gradient", "(G_s - 1)/(1 + e)")
    work.step("head_drop", "Delta_h = h/N_d", LENGTH, "Head lost in each element")
    work.step("exit_gradient", "Delta_h/a")
    factor = work.step("piping_safety_factor", "i_cr/i_exit")
    warn_if_low(work, factor, "piping", "Drive the sheeting deeper, or lower the water outside.")
    return work.result(Piping)
