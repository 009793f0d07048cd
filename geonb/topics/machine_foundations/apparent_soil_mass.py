"""A rough estimate of the soil that vibrates with a foundation."""

from geonb.core.calculator import calculator
from geonb.core.inputs import number
from geonb.core.kinds import FORCE, LENGTH, MASS, RATIO, UNIT_WEIGHT
from geonb.core.results import Result, output
from geonb.core.units import FOOT
from geonb.core.working import Working
from geonb.topics.machine_foundations._oscillator import GRAVITY, MachineInputs, machine_mass


class SoilMassInputs(MachineInputs):
    force_amplitude: float = number(
        FORCE, "F_0", "Peak of the unbalanced force.", default=0.0, at_least=0, slider=(0, 50), main=True
    )
    unit_weight: float = number(
        UNIT_WEIGHT, "gamma", "Unit weight of the soil.", above=0, usual=(10, 25), slider=(13, 22), main=True
    )
    reference_depth: float = number(
        LENGTH,
        "z_0",
        "The bulb ends where its stress equals the weight of this depth of soil; 1 ft by custom.",
        default=FOOT,
        above=0,
        usual=(0.1, 2),
        slider=(0.1, 1),
        main=True,
    )


class SoilMass(Result):
    total_load: float = output(FORCE, "W", "Weight and force together")
    bulb_diameter: float = output(LENGTH, "d", "Diameter of the bulb", main=True)
    soil_weight: float = output(FORCE, "W_s", "Weight of soil in the bulb", main=True)
    soil_mass: float = output(MASS, "m_s", "Apparent soil mass", main=True)
    soil_mass_ratio: float = output(RATIO, "eta", "Soil mass ratio", main=True)


@calculator("Apparent soil mass")
def apparent_soil_mass(machine: SoilMassInputs, work: Working) -> SoilMass:
    """The mass of a bulb of stressed soil under a foundation: a rough, empirical estimate.

    The bulb is a sphere that reaches down to where Boussinesq's stress under the weight and the
    unbalanced force, taken as a point load, has fallen to the weight of a reference depth of soil.
    """
    machine_mass(machine, work)
    work.step("total_load", "W_0 + F_0" if machine.weight else f"m_0*{GRAVITY} + F_0")
    work.step("bulb_diameter", "sqrt(0.4775*W/(gamma*z_0))")
    work.step("soil_weight", "gamma*pi*d**3/6")
    work.step("soil_mass", f"W_s/{GRAVITY}")
    work.step("soil_mass_ratio", "m_s/m_0")
    return work.result(SoilMass)
