"""The drag of settling ground on a pile."""

from collections.abc import Sequence

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Layer, soil_layers, water_table, water_weight
from geonb.core.inputs import Inputs, choice
from geonb.core.kinds import FORCE, LENGTH
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics._piles.friction import Band, Stresses, interface_friction_ratio, record_k_delta
from geonb.topics._piles.layers import only_drawn

_FORCE = "p*K*tan(delta)*(upper*{height} + weight*{height}**2/2)"


class DrainedLayer(Layer):
    cohesion: float | None = only_drawn("cohesion")


class DragInputs(Inputs):
    fill_type: str = choice(
        {"clay": "Clay fill on sand", "granular": "Granular fill on clay"},
        "Whether the fill itself settles, or makes the ground below it settle.",
        main=True,
    )
    length: float = section.pile_length("Embedded length, from the top of the fill.")
    diameter: float | None = section.pile_diameter()
    width: float | None = section.pile_width()
    water_depth: float | None = water_table()
    layers: tuple[DrainedLayer, ...] = soil_layers(
        DrainedLayer, "The fill, then the ground below it. Give clays their drained friction angle."
    )
    interface_friction_ratio: float = interface_friction_ratio(0.6)
    water_unit_weight: float = water_weight()


class Drag(Result):
    drag_length: float = output(LENGTH, "L_1", "Length that is dragged", main=True)
    neutral_depth: float = output(LENGTH, "z_n", "Depth of the neutral plane", main=True)
    drag_force: float = output(FORCE, "Q_n", "Drag force", main=True)

    _ground: Ground[DrainedLayer]
    _bands: Sequence[Band]


@calculator("Negative skin friction")
def negative_skin_friction(pile: DragInputs, work: Working) -> Drag:
    """The drag on a pile through a new fill, with f = (1 − sin φ) σ′ tan δ and no critical depth.

    A clay fill drags over its own thickness. Under a granular fill, the ground drags down to the depth
    that halves the friction below the fill; the fill's own friction, the head load and the tip are left out.
    """
    section.section_of(pile, work).record_perimeter(work)
    ground = Ground(pile.layers, pile.water_depth, pile.water_unit_weight, work)
    fill = ground.strata[0].bottom
    if pile.length <= fill + 2 * SAME_DEPTH:
        raise InputError(
            "length must reach below the fill, which is the first of the layers; this pile ends in it"
        )
    work.let("H_f", fill, LENGTH)
    clay_fill = pile.fill_type == "clay"
    stresses = Stresses(ground, work, fill if clay_fill else pile.length)
    bands = [band for band in stresses.bands if clay_fill or band.part.stratum.number > 1]
    roles = _coefficients(bands, ground, work)
    if clay_fill:
        work.step("drag_length", "H_f")
        depth = work.step("neutral_depth", "L_1")
    else:
        _drag_length(bands, roles, work)
        depth = work.step("neutral_depth", "H_f + L_1")

    dragged = [band for band in bands if band.part.top < depth] or bands[:1]
    for band in dragged:
        n, part = band
        work.let(f"t_{n}", min(part.bottom, depth) - part.top, LENGTH)
        rule = _FORCE.format(height="height") if part.top else "p*K*tan(delta)*weight*height**2/2"
        if len(dragged) == 1:
            work.step("drag_force", rule, roles={**roles[n], "height": "L_1"})
        else:
            title = f"Drag from {LENGTH.number(part.top)} to {LENGTH.show(min(part.bottom, depth))}"
            work.step(
                "slice_drag",
                f"Q_n_{n} = {rule}",
                FORCE,
                title,
                index=n,
                roles={**roles[n], "height": f"t_{n}"},
            )
    if len(dragged) > 1:
        work.total("drag_force", [f"Q_n_{band.number}" for band in dragged])
    return work.result(Drag, _ground=ground, _bands=bands)


def _coefficients(
    bands: Sequence[Band], ground: Ground[DrainedLayer], work: Working
) -> dict[int, dict[str, str]]:
    """Record K and δ in each layer, and return each band's roles."""
    of_layer, of_band = {}, {}
    for band in bands:
        stratum, n = band.part.stratum, band.part.stratum.number
        if not stratum.friction_angle:
            raise InputError(
                f"friction_angle in layer {n} is required: drag is slow, so a clay too needs its drained "
                "angle"
            )
        if stratum.cohesion:
            work.warn(f"The cohesion of layer {n} is ignored, because drag is found in effective stress.")
        if n not in of_layer:
            of_layer[n] = record_k_delta(work, stratum)
        weight = ground.weight_symbol(work, stratum, band.part.submerged)
        of_band[band.number] = {**of_layer[n], **band.roles, "weight": weight}
    return of_band


def _drag_length(bands: Sequence[Band], roles: dict[int, dict[str, str]], work: Working) -> None:
    work.step("length_below_fill", "H = L - H_f", LENGTH, "Length below the fill")
    if len(bands) == 1:
        title = "The fill, as a height of the soil below"
        work.step("equivalent_height", "k = upper/weight", LENGTH, title, roles=roles[bands[0].number])
        work.step("drag_length", "sqrt(k**2 + k*H + H**2/2) - k")
        return
    for n, part in bands:
        title = f"Friction from {LENGTH.number(part.top)} to {LENGTH.show(part.bottom)}"
        work.step(
            "slice_friction",
            f"F_{n} = {_FORCE.format(height='height')}",
            FORCE,
            title,
            index=n,
            roles=roles[n],
        )
    left = (
        work.total(
            "total_friction", [f"F_{n}" for n, _ in bands], "F", FORCE, "All the friction below the fill"
        )
        / 2
    )
    above = 0.0
    for band in bands:
        if above + work[f"F_{band.number}"] >= left or band is bands[-1]:
            break
        above += work[f"F_{band.number}"]
    work.let("F_above", above, FORCE)
    work.let("z_top", band.part.top, LENGTH)
    here = roles[band.number]
    work.step(
        "remaining_drag", "R = F/2 - F_above", FORCE, "Drag within the slice that holds the neutral plane"
    )
    work.step(
        "equivalent_height",
        "k = upper/weight",
        LENGTH,
        "The overburden, as a height of that slice's soil",
        roles=here,
    )
    work.step("drag_length", "z_top - H_f + sqrt(k**2 + 2*R/(p*K*tan(delta)*weight)) - k", roles=here)
