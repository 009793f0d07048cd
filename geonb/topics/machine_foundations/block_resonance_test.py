"""The soil's spring, from the resonance of a test block."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs, number
from geonb.core.kinds import (
    AREA,
    CIRCULAR_FREQUENCY,
    FREQUENCY,
    LENGTH,
    MASS,
    RATIO,
    SMALL_LENGTH,
    STIFFNESS,
    SUBGRADE_MODULUS,
    UNIT_WEIGHT,
)
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics.machine_foundations import _oscillator as oscillator


class BlockInputs(Inputs):
    width: float = number(
        LENGTH, "B", "Width of the block.", above=0, usual=(0.3, 6), slider=(0.5, 2), main=True
    )
    length: float | None = number(
        LENGTH,
        "L",
        "Length of the block; its width if not given.",
        default=None,
        above=0,
        usual=(0.3, 6),
        slider=(0.5, 3),
        main=True,
    )
    height: float = number(
        LENGTH, "H", "Height of the block.", above=0, usual=(0.2, 3), slider=(0.3, 1.5), main=True
    )
    concrete_unit_weight: float = number(
        UNIT_WEIGHT,
        "gamma_c",
        "Unit weight of the block; the default is that of 2400 kg/m³.",
        default=23.544,
        above=0,
        usual=(20, 26),
    )
    oscillator_mass: float = number(
        MASS,
        "m_osc",
        "Mass of the oscillator and its motor.",
        default=0.0,
        at_least=0,
        usual=(0, 2),
        slider=(0, 0.5),
    )
    resonant_frequency: float = number(
        FREQUENCY,
        "f_n",
        "Speed at which the amplitude peaks, in Hz. You may type rpm or rad/s after a number.",
        above=0,
        usual=(3, 150),
        slider=(8, 60),
        main=True,
    )
    operating_frequency: float | None = oscillator.optional_speed()
    force_amplitude: float | None = oscillator.force_at_speed()
    foundation_area: float | None = number(
        AREA,
        "A_f",
        "Base area of the real foundation, to which the result is scaled.",
        default=None,
        above=0,
        usual=(0.5, 1000),
        slider=(1, 30),
    )


class BlockTest(Result):
    total_mass: float = output(MASS, "m", "Vibrating mass")
    stiffness: float = output(STIFFNESS, "k", "Stiffness under the block", main=True)
    uniform_compression_coefficient: float = output(
        SUBGRADE_MODULUS, "C_u", "Coefficient under the block", main=True
    )
    foundation_compression_coefficient: float | None = output(
        SUBGRADE_MODULUS, "C_uf", "Coefficient under the foundation", main=True
    )
    frequency_ratio: float | None = output(RATIO, "r", "Frequency ratio", main=True)
    amplitude: float | None = output(SMALL_LENGTH, "Z", "Amplitude of the block", main=True)


@calculator("Block resonance test")
def block_resonance_test(block: BlockInputs, work: Working) -> BlockTest:
    """The coefficient of elastic uniform compression, from the frequency at which a block resonates.

    The peak is taken as the natural frequency, with no damping and no soil mass. In scaling to a
    foundation, no area counts for more than 10 m² (IS 5249, recalled).
    """
    work.step("base_area", "A = B**2" if block.length is None else "A = B*L", AREA, "Area of the base")
    work.step("block_mass", f"m_b = gamma_c*A*H/{oscillator.GRAVITY}", MASS, "Mass of the block")
    work.step("total_mass", "m_b + m_osc")
    work.step(
        "natural_circular_frequency", "omega_n = 2*pi*f_n", CIRCULAR_FREQUENCY, "Natural circular frequency"
    )
    work.step("stiffness", "m*omega_n**2")
    work.step("uniform_compression_coefficient", "k/A")
    if block.foundation_area is not None:
        work.step("foundation_compression_coefficient", "C_u*sqrt(min(A, '10 m^2')/min(A_f, '10 m^2'))")
    if block.operating_frequency is not None:
        oscillator.frequency_ratio(work, damped=False)
        if block.force_amplitude is not None:
            work.step("amplitude", "F_0/(k*abs(1 - r**2))")
    return work.result(BlockTest)
