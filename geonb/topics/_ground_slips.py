"""Mistakes with the ground itself, which can be made in any chapter. Each returns a Slip."""

from typing import Any

from geonb.core.teaching import Slip


def has_water(inputs: Any) -> bool:
    return inputs.water_depth is not None


def unconfined_strength_as_cohesion(calculators: tuple[str, ...], section: str) -> Slip:
    return Slip(
        "unconfined-as-cohesion",
        "The unconfined strength used as the cohesion",
        calculators,
        did="You seem to have used $q_u$ itself as the cohesion.",
        why="An unconfined test fails when the diameter of its Mohr circle is $q_u$, so $c = q_u/2$.",
        section=section,
        steps={"layer_cohesion": "q_u"},
    )
