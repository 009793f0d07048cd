"""What the fill does in a cell of any width: its weight, its pressure and its resistance to shear."""

import math
from itertools import pairwise

from geonb.core.kinds import LENGTH, LINE_FORCE, PRESSURE, UNIT_WEIGHT
from geonb.core.working import Working
from geonb.topics.cofferdams._inputs import CofferdamInputs
from geonb.topics.cofferdams._loads import inner_forces, net_push


def sloping_run(dam: CofferdamInputs) -> float:
    """How far from the outer face the saturation line stops falling."""
    if dam.saturation_depth is not None:
        return 0.0
    return dam.saturation_slope * (dam.outer_level - dam.inner_water_height)


def saturation_height(dam: CofferdamInputs, x: float) -> float:
    """The line's height above the base, at x from the outer face."""
    if dam.saturation_depth is not None:
        return max(dam.height - dam.saturation_depth, dam.inner_water_height)
    return max(dam.outer_level - x / dam.saturation_slope, dam.inner_water_height)


class Fill:
    """Records the coefficients of W(B) as they come to be needed."""

    def __init__(self, dam: CofferdamInputs, work: Working) -> None:
        self._dam, self._work = dam, work
        self.run = sloping_run(dam)
        if self.run:
            work.step(
                "face_stress",
                "w_1 = gamma*(H - H_w) + gamma_prime*H_w",
                PRESSURE,
                "Weight of a unit column at the outer face",
            )
            work.step(
                "stress_gain",
                "w_2 = (gamma - gamma_prime)/(2*n)",
                UNIT_WEIGHT,
                "Gain as the saturation line falls",
            )
        else:
            above_inner = work.evaluate("z_0 - (H - H_i)") <= 0
            work.step(
                "centre_depth",
                "z_s = z_0" if above_inner else "z_s = H - H_i",
                LENGTH,
                "Depth of the saturation line",
            )
            work.step(
                "face_stress", "w_1 = gamma*z_s + gamma_prime*(H - z_s)", PRESSURE, "Weight of a unit column"
            )

    def weight_formula(self, width: float, symbol: str) -> str:
        """W for a cell of about this width, with `symbol` for the width."""
        if not self.run:
            return f"w_1*{symbol}"
        if width <= self.run:
            return f"w_1*{symbol} + w_2*{symbol}**2"
        if "x_1" not in self._work:
            self._work.step(
                "sloping_run", "x_1 = n*(H_w - H_i)", LENGTH, "Distance at which the line levels out"
            )
        return f"w_1*{symbol} + w_2*x_1*(2*{symbol} - x_1)"

    def weight(self, width: float) -> float:
        sloping = min(width, self.run)
        gain = self._work["w_2"] * sloping * (2 * width - sloping) if self.run else 0
        return self._work["w_1"] * width + gain

    def shear_resistance(self, width: float) -> float:
        """F_s + f_i P_t at a trial width, on rough paper."""
        rough = self._work.scratch()
        rough.let("B", width, LENGTH)
        record_shear_resistance(self._dam, rough)
        return rough["F_s"] + rough["F_i"]

    def safety_factors(self, width: float) -> dict[str, float]:
        """The four factors at a trial width."""
        rough = self._work.scratch()
        rough.let("B", width, LENGTH)
        rough.let("W", self.weight(width), LINE_FORCE)
        rough.let("V", rough.evaluate(SHEAR_FORCE), LINE_FORCE)
        record_shear_resistance(self._dam, rough)
        return {mode: rough.evaluate(text) for mode, text in factor_formulas(self._dam).items()}


SHEAR_FORCE = "1.5*M/B"


def factor_formulas(dam: CofferdamInputs) -> dict[str, str]:
    return {
        "sliding": f"(f*W{inner_forces(dam, '+')})/P_d",
        "overturning": "W*B/(6*M)",
        "heel": f"B*f_w*{net_push(dam)}/M",
        "shear": "(F_s + F_i)/V",
    }


def record_shear_resistance(dam: CofferdamInputs, work: Working) -> list[tuple[float, float]]:
    """The resistances on the centre plane of a cell B wide. Returns the diagram, as (pressure, depth)."""
    if run := sloping_run(dam):
        line = "H - H_w + B/(2*n)" if work["B"] / 2 < run else "H - H_i"
        work.step("centre_depth", f"z_s = {line}", LENGTH, "Depth of the saturation line at the centre")
    work.step(
        "stress_area",
        "S = gamma*z_s**2/2 + gamma*z_s*(H - z_s) + gamma_prime*(H - z_s)**2/2",
        LINE_FORCE,
        "Area of the $sigma_v_prime$ diagram",
    )
    work.step("fill_shear_resistance", "K_prime*S*tan(phi)")
    diagram = _record_pressures(dam, work)
    work.step("interlock_shear_resistance", "f_i*P_t")
    return diagram


def _record_pressures(dam: CofferdamInputs, work: Working) -> list[tuple[float, float]]:
    held = dam.interlock_pressure == "tva"
    peak = work.step(
        "peak_depth", "z_m = 3*H/4" if held else "z_m = H", LENGTH, "Depth of the greatest pressure"
    )
    line, inner = work["z_s"], work.let("z_i", dam.height - dam.inner_water_height, LENGTH)
    levels = [("p_1", "z_s")] if 0 < line < peak else []
    if line < inner < peak and not math.isclose(line, inner):
        work.step("inner_water_depth", "z_i = H - H_i", LENGTH, "Depth of the inner water level")
        levels.append(("p_2", "z_i"))
    levels.append(("p_max", "z_m"))
    for pressure, depth in levels:
        _record_pressure(work, pressure, depth)
    parts = ["{}*{}/2".format(*levels[0])]
    parts += [
        f"({upper} + {lower})*({bottom} - {top})/2" for (upper, top), (lower, bottom) in pairwise(levels)
    ]
    work.total("interlock_thrust", parts + ["p_max*(H - z_m)/2"] * held)
    return [(0.0, 0.0), *((work[pressure], work[depth]) for pressure, depth in levels), (0.0, dam.height)]


def _record_pressure(work: Working, pressure: str, depth: str) -> None:
    index = {"z_s": 1, "z_i": 2, "z_m": 3}[depth]
    wet = work[depth] > work["z_s"]
    stress = f"gamma*z_s + gamma_prime*({depth} - z_s)" if wet else f"gamma*{depth}"
    work.step(
        "cell_stress", f"sigma_v_prime = {stress}", PRESSURE, f"Vertical stress at ${depth}$", index=index
    )
    if wet:
        lowest = depth if work[depth] <= work["z_i"] else "H - H_i"
        work.step(
            "cell_water",
            f"u = gamma_w*({lowest} - z_s)",
            PRESSURE,
            f"Net water pressure at ${depth}$",
            index=index,
        )
    else:
        work.let("u", 0.0, PRESSURE)
    outward = f"{pressure} = K_a*sigma_v_prime" + " + u" * wet
    if depth == "z_m":
        work.step("max_cell_pressure", outward)
    else:
        work.step("cell_pressure", outward, PRESSURE, f"Pressure on the piles at ${depth}$", index=index)
