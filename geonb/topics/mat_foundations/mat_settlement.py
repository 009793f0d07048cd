"""Primary and secondary consolidation of the clay below a mat."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import SAME_DEPTH, Ground, Stratum
from geonb.core.kinds import LENGTH, PRESSURE, RATIO, SMALL_LENGTH, Kind
from geonb.core.numerics import spaced
from geonb.core.results import Result, output, outputs
from geonb.core.working import Working
from geonb.topics.mat_foundations import _mat
from geonb.topics.mat_foundations._influence import Influence
from geonb.topics.mat_foundations._settlement_inputs import YEAR, CompressibleLayer, SettlementInputs

_MOST_SLICES = 200
_SLICES_IN_FULL = 3
_LEAST_STRESS_FOR_CREEP = 0.1
_CLAY_KEYS = ("swell_index", "preconsolidation_pressure", "ocr", "secondary_compression_index")
_SUMMARY = (
    ("Top", LENGTH),
    ("Bottom", LENGTH),
    ("$sigma_0_prime$", PRESSURE),
    ("$sigma_c_prime$", PRESSURE),
    ("$Delta_sigma$", PRESSURE),
    ("$Delta_e$", RATIO),
    ("$S$", SMALL_LENGTH),
)


class ClaySlice(NamedTuple):
    """One slice, as a row of the summary."""

    top: float
    bottom: float
    initial: float
    preconsolidation: float
    added: float
    void_change: float
    settlement: float


class MatSettlement(Result):
    applied_pressure: float = output(PRESSURE, "q", "Pressure applied to the ground", main=True)
    initial_stresses: tuple[float, ...] = outputs(PRESSURE, "sigma_0_prime", "Effective stress in each slice")
    stress_increases: tuple[float, ...] = outputs(PRESSURE, "Delta_sigma", "Mean stress added to each slice")
    layer_settlements: tuple[float, ...] = outputs(SMALL_LENGTH, "S", "Primary settlement of each slice")
    primary_settlement: float = output(SMALL_LENGTH, "S_p", "Primary settlement", main=True)
    secondary_settlement: float = output(SMALL_LENGTH, "S_s", "Secondary settlement", main=True)
    total_settlement: float = output(SMALL_LENGTH, "S_t", "Total settlement", main=True)

    _ground: Ground[CompressibleLayer]
    _influence: Influence
    _slices: Sequence[ClaySlice]


@calculator("Consolidation settlement")
def mat_settlement(mat: SettlementInputs, work: Working) -> MatSettlement:
    """Consolidation settlement, primary and secondary, below any point of a flexible mat.

    Only layers with a compression index or a liquid limit compress, and only below the base. A stiff mat
    settles less than this at its centre and more at its corners.
    """
    if (mat.primary_time is None) != (mat.total_time is None):
        raise InputError("primary_time and total_time go together; give both or neither")
    if (mat.total_time or 0) < (mat.primary_time or 0):
        raise InputError("total_time must be at least primary_time; both run from the start of loading")
    if mat.primary_time and mat.total_time:
        # Only their ratio matters, and it reads better in years than in seconds.
        work.let("t_1", mat.primary_time / YEAR, RATIO)
        work.let("t_2", mat.total_time / YEAR, RATIO)
    ground = Ground(mat.layers, mat.water_depth, mat.water_unit_weight, work)
    clays = _clays(mat, ground, work)
    _mat.warn_if_deep(work, mat.foundation_depth, min(mat.width, mat.length))
    _pressure(mat, ground, work)

    column = _Column(mat, ground, work, quiet=len(clays) * mat.sublayers > _SLICES_IN_FULL)
    work.note(f"The added stress is $q*I$, by {column.influence.rule}; $z$ is the depth below the base.")
    for stratum, top, bottom in clays:
        column.add_layer(stratum, top, bottom)
    work.heading("Settlement")
    if len(column.slices) > 1:
        work.table("The slices, at their depths below the ground", _SUMMARY, column.slices)
    work.total("primary_settlement", [f"S_{n}" for n in range(1, len(column.slices) + 1)])
    work.total("secondary_settlement", column.creep)
    if mat.total_time and not any(stratum.layer.secondary_compression_index for stratum, _, _ in clays):
        work.warn("The two times are not used, because no clay has a secondary_compression_index.")
    work.step("total_settlement", "S_p + S_s")
    return work.result(MatSettlement, _ground=ground, _influence=column.influence, _slices=column.slices)


def _clays(
    mat: SettlementInputs, ground: Ground[CompressibleLayer], work: Working
) -> list[tuple[Stratum[CompressibleLayer], float, float]]:
    """Each compressible layer with the top and bottom of its part below the base."""
    found = []
    for stratum in ground.strata:
        layer, n = stratum.layer, stratum.number
        if layer.compression_index is None and layer.liquid_limit is None:
            for key in _CLAY_KEYS:
                if getattr(layer, key):
                    work.warn(f"{key} in layer {n} is not used, because the layer has no compression_index.")
            continue
        if layer.thickness is None:
            raise InputError(
                f"thickness in layer {n} is required: a clay compresses only over its stated thickness"
            )
        top, bottom = max(stratum.top, mat.foundation_depth), stratum.top + layer.thickness
        if bottom > top + SAME_DEPTH:
            found.append((stratum, top, bottom))
    if not found:
        raise InputError(
            "no layer below the base is compressible; give a clay there a compression_index or a liquid_limit"
        )
    if len(found) * mat.sublayers > _MOST_SLICES:
        raise InputError(
            f"sublayers gives {len(found) * mat.sublayers} slices in all; the limit is {_MOST_SLICES}"
        )
    return found


def _pressure(mat: SettlementInputs, ground: Ground[CompressibleLayer], work: Working) -> None:
    work.let("sigma_v_prime", ground.effective_stress(mat.foundation_depth), PRESSURE)
    if mat.one_of("load", "net_pressure") == "net_pressure":
        work.step("applied_pressure", "q_net")
    else:
        _mat.record_area(work)
        if mat.pressure_basis == "gross":
            work.step("applied_pressure", "Q/A")
            work.warn(
                "pressure_basis is gross: no credit is taken for the ground dug out, which overstates the "
                "settlement."
            )
        else:
            _mat.record_overburden(work, ground, mat.foundation_depth)
            work.step("applied_pressure", "Q/A - sigma_v")
    if work["q"] <= 1e-9:
        _mat.warn_floating(work)


class _Column:
    """Works down through the clay below the point, a slice at a time."""

    def __init__(
        self, mat: SettlementInputs, ground: Ground[CompressibleLayer], work: Working, quiet: bool
    ) -> None:
        self.influence = Influence(mat, mat.width, mat.length)
        self.slices: list[ClaySlice] = []
        self.creep: list[str] = []
        self._mat, self._ground, self._work = mat, ground, work
        self._rough = work.scratch()
        self._abridged = quiet
        self._loaded = work["q"] > 1e-9
        self._points = 0

    @property
    def _number(self) -> int:
        return len(self.slices) + 1

    @property
    def _quiet(self) -> bool:
        return self._abridged and bool(self.slices)

    def _step(self, name: str, equation: str, kind: Kind, title: str) -> float:
        return self._work.step(name, equation, kind, title, index=self._number, quiet=self._quiet)

    def add_layer(self, stratum: Stratum[CompressibleLayer], top: float, bottom: float) -> None:
        mat, work, layer, n = self._mat, self._work, stratum.layer, stratum.number
        if layer.void_ratio is None:
            raise InputError(f"void_ratio in layer {n} is required, because the layer is compressible")
        if layer.ocr is not None and layer.preconsolidation_pressure is not None:
            raise InputError(
                f"ocr and preconsolidation_pressure in layer {n} are alternatives; give only one"
            )
        if (bottom - top) / mat.sublayers > min(mat.width, mat.length) / 2 + SAME_DEPTH:
            work.warn(f"A slice of layer {n} is thicker than half the width of the mat; use more sublayers.")
        for upper, lower in pairwise(spaced(top, bottom, mat.sublayers)):
            if not self._quiet:
                work.heading(f"Layer {n}, from {LENGTH.show(upper)} to {LENGTH.show(lower)}")
            if upper == top:
                self._indices(layer, n)
            self._add_slice(stratum, upper, lower)

    def _indices(self, layer: CompressibleLayer, n: int) -> None:
        work = self._work
        work.let("e_0", layer.void_ratio or 0, RATIO)
        work.let("C_alpha", layer.secondary_compression_index, RATIO)
        if layer.compression_index is None:
            work.let("LL", layer.liquid_limit or 0, RATIO)
            work.step(
                "compression_index",
                "C_c = 0.009*(LL - 10)",
                RATIO,
                f"Compression index of layer {n}",
                index=n,
            )
        else:
            work.let("C_c", layer.compression_index, RATIO)
            if layer.liquid_limit is not None:
                work.warn(f"liquid_limit in layer {n} is not used, because its compression_index is given.")
        unused = layer.ocr is None and layer.preconsolidation_pressure is None
        if unused and layer.swell_index is not None:
            work.warn(
                f"swell_index in layer {n} is not used: with no ocr or preconsolidation_pressure, the clay "
                "is taken as normally consolidated."
            )
        if layer.swell_index is None:
            work.step("swell_index", "C_s = C_c/5", RATIO, f"Swell index of layer {n}", index=n, quiet=unused)
        elif work.let("C_s", layer.swell_index, RATIO) > work["C_c"]:
            work.warn(f"swell_index in layer {n} is above its compression index; check the two values.")

    def _add_slice(self, stratum: Stratum[CompressibleLayer], top: float, bottom: float) -> None:
        work, n = self._work, self._number
        initial = self._initial_stress((top + bottom) / 2)
        added = self._added_stress(top, bottom)
        final = self._step(
            "final_stress", "sigma_f_prime = sigma_0_prime + Delta_sigma", PRESSURE, "Final stress"
        )
        limit = self._preconsolidation(stratum, initial)
        if limit <= initial:
            fall, state = "C_c*log10(sigma_f_prime/sigma_0_prime)", "normally consolidated"
        elif final <= limit:
            fall, state = "C_s*log10(sigma_f_prime/sigma_0_prime)", "reloading only"
        else:
            fall = "C_s*log10(sigma_c_prime/sigma_0_prime) + C_c*log10(sigma_f_prime/sigma_c_prime)"
            state = "past $sigma_c_prime$"
        change = self._step("void_change", f"Delta_e = {fall}", RATIO, f"Fall in void ratio, {state}")
        work.let("H", bottom - top, LENGTH)
        settled = self._step(
            "layer_settlements", f"S_{n} = H*Delta_e/(1 + e_0)", SMALL_LENGTH, "Primary settlement"
        )
        creeps = bool(self._mat.total_time and self._loaded and work["C_alpha"])
        if change + (work.evaluate("C_alpha*log10(t_2/t_1)") if creeps else 0) >= work["e_0"]:
            raise InputError(
                f"void_ratio in layer {stratum.number} would fall to zero or below. Check it, the indices "
                "and the load; the straight line of e against log stress does not hold so far"
            )
        if creeps:
            self._step("final_void_ratio", "e_p = e_0 - Delta_e", RATIO, "Void ratio when creep starts")
            self._step(
                "creep", f"S_s_{n} = C_alpha/(1 + e_p)*H*log10(t_2/t_1)", SMALL_LENGTH, "Secondary settlement"
            )
            self.creep.append(f"S_s_{n}")
            if added < _LEAST_STRESS_FOR_CREEP * initial:
                work.warn(
                    f"The mat adds less than a tenth to the stress in layer {stratum.number}, or in part of "
                    "it. The formula for creep takes no account of that, and overstates the secondary "
                    "settlement."
                )
        self.slices.append(ClaySlice(top, bottom, initial, limit, added, change, settled))

    def _initial_stress(self, depth: float) -> float:
        """Carried down from the slice above, so that the cost stays linear in the layers."""
        work, terms, start = self._work, [], 0.0
        if self.slices:
            start = (self.slices[-1].top + self.slices[-1].bottom) / 2
            work.let("sigma_above_prime", work["sigma_0_prime"], PRESSURE)
            terms.append("sigma_above_prime")
        for n, part in enumerate(self._ground.slices(start, depth), 1):
            work.let(f"h_{n}", part.thickness, LENGTH)
            terms.append(f"{self._ground.weight_symbol(work, part.stratum, part.submerged)}*h_{n}")
        title = "Effective stress at mid-height, before digging"
        if self._quiet and len(terms) < 10:
            return self._step("initial_stresses", " + ".join(terms), PRESSURE, title)
        return work.total("initial_stresses", terms, title=title, index=self._number)

    def _added_stress(self, top: float, bottom: float) -> float:
        work, title = self._work, "Mean stress added"
        if not self._loaded:
            return self._step("stress_increases", "0", PRESSURE, title)
        simpson = self._mat.averaging == "simpson"
        middle = (top + bottom) / 2
        levels = {"top": top, "middle": middle, "bottom": bottom} if simpson else {"middle": middle}
        rows = []
        for level, depth in levels.items():
            self._points += 1
            n, where = self._points, f"at the {level} of slice {self._number}"
            below = depth - self._mat.foundation_depth
            below = work.found(
                "depth_below_base",
                below,
                "",
                "z",
                LENGTH,
                f"Depth below the base {where}",
                index=n,
                quiet=True,
            )
            factor = max(self.influence.record(self._rough, below, n), 0.0)
            factor = work.found(
                "point_factor", factor, "", "I", RATIO, f"Influence factor {where}", index=n, quiet=True
            )
            equation = f"Delta_sigma_{level[0]} = q*I"
            stress = work.step(
                "point_stress", equation, PRESSURE, f"Stress added {where}", index=n, quiet=True
            )
            rows.append((level, below, factor, stress))
        if not self._quiet:
            columns = [("Level", None), ("$z$", LENGTH), ("$I$", RATIO), ("$q*I$", PRESSURE)]
            work.table("Stress added by the mat", columns, rows)
        mean = "(Delta_sigma_t + 4*Delta_sigma_m + Delta_sigma_b)/6" if simpson else "Delta_sigma_m"
        return self._step("stress_increases", mean, PRESSURE, title)

    def _preconsolidation(self, stratum: Stratum[CompressibleLayer], initial: float) -> float:
        work, layer = self._work, stratum.layer
        limit = layer.preconsolidation_pressure or initial
        if layer.ocr is not None:
            work.let("OCR", layer.ocr, RATIO)
            limit = self._step(
                "preconsolidation", "sigma_c_prime = OCR*sigma_0_prime", PRESSURE, "Preconsolidation pressure"
            )
        if limit < initial * (1 - 1e-9):
            work.warn(
                f"The preconsolidation pressure of layer {stratum.number} is below its present effective "
                "stress, so the clay is taken as normally consolidated there."
            )
        return work.let("sigma_c_prime", max(limit, initial), PRESSURE)
