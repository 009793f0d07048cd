"""The inputs of the pressure calculator."""

from geonb.core.ground import Layer, soil_layers, uniform_surcharge, water_table, water_weight
from geonb.core.inputs import Inputs, choice, flag, number
from geonb.core.kinds import LENGTH
from geonb.topics.earth_pressure import _theories as theories


class BackfillLayer(Layer):
    ocr: float = theories.overconsolidation(state="at_rest")


class PressureInputs(Inputs):
    wall_height: float = number(
        LENGTH, "H", "Height of the wall.", at_least=0.001, usual=(0.3, 40), slider=(1, 15), main=True
    )
    state: str = choice(
        {"active": "Active", "at_rest": "At rest", "passive": "Passive"},
        "Whether the wall moves away from the soil, stays still, or is pushed into it.",
        default="active",
        main=True,
    )
    water_depth: float | None = water_table()
    surcharge: float = uniform_surcharge()
    layers: tuple[BackfillLayer, ...] = soil_layers(BackfillLayer)
    method: str = theories.theory(main=False, state=("active", "passive"))
    wall_friction_angle: float = theories.wall_friction(main=False, state=("active", "passive"))
    tension_crack: bool = flag(
        "Whether the soil has cracked, so that it cannot pull on the wall.",
        default=True,
        only_with={"state": "active"},
    )
    water_unit_weight: float = water_weight()
