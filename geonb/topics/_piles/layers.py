"""What the pile calculators say about layers that they use only in part."""

from collections.abc import Iterable
from copy import copy
from typing import Any

from geonb.core.ground import Layer, Stratum
from geonb.core.working import Working


def only_drawn(key: str) -> Any:
    """A key that all layers share, kept out of the sliders because no result depends on it."""
    item = copy(Layer.declared[key])
    item.main, item.help = False, f"{item.label}. It is only drawn: no result depends on it."
    return item


def warn_of_unused_keys(
    stratum: Stratum[Any], clay_keys: Iterable[str], sand_keys: Iterable[str], work: Working
) -> None:
    """Warn of each key that was given, but belongs to the other kind of soil."""
    layer, soil = stratum.layer, "clay" if stratum.is_clay else "sand"
    for key in sand_keys if stratum.is_clay else clay_keys:
        if getattr(layer, key) != layer.declared[key].default:
            work.warn(f"{key} in layer {stratum.number} is not used, because the layer is a {soil}.")


def is_weaker(lower: Stratum[Any], tip: Stratum[Any]) -> bool:
    """Any clay counts as weaker than a sand. Two sands are compared by whatever both of them give."""
    if lower.is_clay or tip.is_clay:
        return lower.is_clay and (not tip.is_clay or lower.cohesion < tip.cohesion)
    pairs = [
        (getattr(lower.layer, key, None), getattr(tip.layer, key, None))
        for key in ("friction_angle", "spt_n", "cone_resistance")
    ]
    return any(below and at_tip and below < at_tip for below, at_tip in pairs)
