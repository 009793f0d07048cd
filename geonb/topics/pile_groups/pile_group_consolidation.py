"""Consolidation of clay under a group, by the equivalent raft."""

from collections.abc import Sequence
from itertools import pairwise

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Layer, Slice, soil_layers, water_table, water_weight
from geonb.core.inputs import count, number
from geonb.core.kinds import LENGTH, PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.numerics import spaced
from geonb.core.results import output, outputs
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics._piles.layers import only_drawn
from geonb.topics.pile_groups._layout import WITHOUT_SIDES, LayoutOrSides, Sides, group_load, record_sides

_MOST_SLICES = 1000
_MOST_WRITTEN_OUT = 4


class _WeighedLayer(Layer):
    friction_angle: float = only_drawn("friction_angle")
    cohesion: float | None = only_drawn("cohesion")


class CompressibleLayer(_WeighedLayer):
    compression_index: float | None = number(
        RATIO,
        "C_c",
        "Compression index; a layer without one does not settle.",
        default=None,
        above=0,
        usual=(0.03, 2),
        slider=(0.1, 0.6),
        main=True,
    )
    void_ratio: float | None = number(
        RATIO,
        "e_0",
        "Void ratio before loading.",
        default=None,
        above=0,
        usual=(0.2, 4),
        slider=(0.4, 1.6),
        main=True,
    )
    ocr: float = number(
        RATIO,
        "OCR",
        "Overconsolidation ratio. Above 1 it brings a warning, since the method assumes 1.",
        default=1.0,
        at_least=1,
        usual=(1, 30),
        label="OCR",
    )


class ConsolidationInputs(LayoutOrSides):
    diameter: float | None = section.pile_diameter(only_with=WITHOUT_SIDES)
    width: float | None = section.pile_width(only_with=WITHOUT_SIDES)
    load: float = group_load()
    length: float = section.pile_length("Length of the piles, below their heads.")
    sublayers: int = count(
        "m",
        "Number of equal slices into which each layer below the raft is cut.",
        default=1,
        at_least=1,
        at_most=50,
        slider=(1, 10),
        main=True,
    )
    water_depth: float | None = water_table()
    layers: tuple[CompressibleLayer, ...] = soil_layers(
        CompressibleLayer, "The soil layers, from the top down. The last settles over its own thickness only."
    )
    head_depth: float = number(
        LENGTH, "z_h", "Depth of the piles' heads.", default=0.0, at_least=0, usual=(0, 20), slider=(0, 5)
    )
    water_unit_weight: float = water_weight()


class Consolidation(Sides):
    raft_depth: float = output(LENGTH, "z_r", "Depth of the equivalent raft", main=True)
    initial_stresses: tuple[float, ...] = outputs(PRESSURE, "sigma_0_prime", "Initial stress in each slice")
    stress_increases: tuple[float, ...] = outputs(PRESSURE, "Delta_sigma", "Added stress in each slice")
    layer_settlements: tuple[float, ...] = outputs(SMALL_LENGTH, "s", "Settlement of each slice")
    settlement: float = output(SMALL_LENGTH, "s_c", "Consolidation settlement", main=True)

    _ground: Ground[CompressibleLayer]
    _slices: Sequence[Slice[CompressibleLayer]]


@calculator("Consolidation under a group")
def pile_group_consolidation(group: ConsolidationInputs, work: Working) -> Consolidation:
    """Settlement of normally consolidated clay under a raft two thirds of the way down the piles.

    The load spreads at two vertical to one horizontal, and each slice is judged at its middle.
    """
    record_sides(group, work)
    ground = Ground(group.layers, group.water_depth, group.water_unit_weight, work)
    raft = work.step("raft_depth", "z_h + 2*L/3" if group.head_depth else "2*L/3")
    slices = _slices(group, ground, raft, work)
    if group.head_depth + group.length > slices[-1].bottom - SAME_DEPTH:
        work.warn(
            "The piles pass right through the compressible layers. If they bear on firm ground below, "
            "the raft at two thirds of their length overstates the settlement."
        )
    above, level = "sigma_r_prime", raft
    work.total(
        "raft_stress", ground.stress_terms(work, raft), above, PRESSURE, "Effective stress at the raft"
    )
    quiet, rows = len(slices) > _MOST_WRITTEN_OUT, []
    for n, part in enumerate(slices, 1):
        if n == 1 or not quiet:
            work.heading(f"Slice {n}, from {LENGTH.number(part.top)} to {LENGTH.show(part.bottom)}")
        terms = [above]
        for k, piece in enumerate(ground.slices(level, part.middle), 1):
            work.let(f"t_{k}", piece.thickness, LENGTH)
            terms.append(f"{ground.weight_symbol(work, piece.stratum, piece.submerged)}*t_{k}")
        rows.append(_record_slice(n, part, " + ".join(terms), quiet and n > 1, work))
        above, level = f"sigma_0_{n}_prime", part.middle
    work.heading("All the slices")
    columns = [
        ("$H$", LENGTH),
        ("$z$", LENGTH),
        ("$sigma_0_prime$", PRESSURE),
        ("$Delta_sigma$", PRESSURE),
        ("$s$", SMALL_LENGTH),
    ]
    work.table("From the raft down", columns, rows)
    work.total("settlement", [f"s_{n}" for n in range(1, len(slices) + 1)])
    return work.result(Consolidation, _ground=ground, _slices=slices)


def _slices(
    group: ConsolidationInputs, ground: Ground[CompressibleLayer], raft: float, work: Working
) -> list[Slice[CompressibleLayer]]:
    slices: list[Slice[CompressibleLayer]] = []
    for stratum in ground.strata:
        layer, n = stratum.layer, stratum.number
        if layer.compression_index is None:
            continue
        if layer.thickness is None:
            raise InputError(
                f"thickness in layer {n} is required, because a compressible layer needs a bottom"
            )
        top, bottom = max(stratum.top, raft), stratum.top + layer.thickness
        if bottom <= top + SAME_DEPTH:
            continue
        if layer.void_ratio is None:
            raise InputError(f"void_ratio in layer {n} is required with its compression_index")
        if layer.ocr > 1:
            work.warn(
                f"Layer {n} is overconsolidated but is treated as normally consolidated, so its settlement "
                "is overestimated."
            )
        for upper, lower in pairwise(spaced(top, bottom, group.sublayers)):
            slices.append(Slice(stratum, upper, lower, (upper + lower) / 2 > ground.water_depth))
    if not slices:
        raise InputError(
            f"layers has none with a compression_index below the equivalent raft, at {LENGTH.show(raft)}"
        )
    if len(slices) > _MOST_SLICES:
        raise InputError(f"sublayers gives {len(slices)} slices in all, and the limit is {_MOST_SLICES}")
    return slices


def _record_slice(
    n: int, part: Slice[CompressibleLayer], stress: str, quiet: bool, work: Working
) -> list[float]:
    layer = part.stratum.layer
    work.let("C_c", layer.compression_index or 0, RATIO)
    voids = work.let("e_0", layer.void_ratio or 0, RATIO)
    work.let("h_layer", layer.thickness or 0, LENGTH)
    work.let("z_top", part.top, LENGTH)
    work.let("z_base", part.bottom, LENGTH)
    steps = (
        ("slice_thickness", f"H_{n} = z_base - z_top", LENGTH, "Thickness"),
        (
            "depth_below_raft",
            f"z_{n} = (z_top + z_base)/2 - z_r",
            LENGTH,
            "Depth of its middle below the raft",
        ),
        ("initial_stresses", f"sigma_0_{n}_prime = {stress}", PRESSURE, "Initial effective stress"),
        ("stress_increases", f"Delta_sigma_{n} = Q_g/((B_g + z)*(L_g + z))", PRESSURE, "Added stress"),
        (
            "layer_settlements",
            f"s_{n} = (C_c*H/(1 + e_0))*log10((initial + added)/initial)",
            SMALL_LENGTH,
            "Settlement",
        ),
    )
    roles = {"H": f"H_{n}", "z": f"z_{n}", "initial": f"sigma_0_{n}_prime", "added": f"Delta_sigma_{n}"}
    row = [
        work.step(name, equation, kind, f"{title}, slice {n}", index=n, quiet=quiet, roles=roles)
        for name, equation, kind, title in steps
    ]
    if row[-1] >= row[0] * voids / (1 + voids):
        raise InputError(
            f"load would close all the voids of layer {part.stratum.number}; check it and the "
            "compression_index"
        )
    return row
