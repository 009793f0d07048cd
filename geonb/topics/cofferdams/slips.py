"""Mistakes that students make with cellular cofferdams."""

import math
from collections.abc import Mapping
from typing import Any

from geonb.core.kinds import LENGTH, coherent_size
from geonb.core.teaching import Slip

_DAM = ("cellular_cofferdam",)


def _square_dropped(known: Mapping[str, Any]) -> float:
    """The formula is no longer homogeneous, so what it gives depends on the unit of length."""
    return float((known["w_1"] + known["w_2"] * coherent_size(LENGTH.dimension)) * known["B"])


def _heavier_under_water(extra: str) -> dict[str, str]:
    """The steps of W(B), with so much added to the submerged unit weight."""
    return {
        "face_stress": f"value + ({extra})*(gamma*H - value)/(gamma - gamma_prime)",
        "stress_gain": f"value - ({extra})/(2*n)",
    }


SLIPS = (
    Slip(
        "overburden-left-out",
        "The overburden's thrust left out",
        _DAM,
        did="You seem to have counted the water alone, without the active thrust of the river bed.",
        why="Soil against the outer face pushes too, with its submerged weight, on top of the full water "
        "pressure.",
        section="The loads",
        steps={"active_force": "0"},
    ),
    Slip(
        "square-dropped",
        "The square dropped from $w_2*B**2$",
        _DAM,
        did="You seem to have worked out the weight as $w_1*B + w_2*B$.",
        why="The second term is a triangle of damp fill whose base and height both grow with $B$, so it goes "
        "as $B**2$.",
        section="The weight of the fill",
        steps={"cell_weight": _square_dropped},
    ),
    Slip(
        "saturated-weight",
        "The saturated weight used in $W$",
        _DAM,
        did="You seem to have weighed the fill below the saturation line at $gamma_sat$.",
        why="Water in the fill presses up on it at the base. Only the submerged weight $gamma_prime$ gives "
        "friction.",
        section="The weight of the fill",
        steps=_heavier_under_water("gamma_w"),
    ),
    Slip(
        "all-damp",
        "The whole fill taken as damp",
        _DAM,
        did="You seem to have taken $W = gamma*H*B$, with no saturation line.",
        why="The outer wall leaks, so much of the fill is under water and weighs only $gamma_prime$.",
        section="The weight of the fill",
        steps={"face_stress": "gamma*H", "stress_gain": "0"},
    ),
    Slip(
        "about-the-toe",
        "Overturning taken about the toe",
        _DAM,
        did="You seem to have given the weight a lever arm of $B/2$, as for a concrete block.",
        why="Fill cannot pivot on an edge. The resultant must stay in the middle third, so the arm is $B/6$ "
        "and the factor a third as large.",
        section="Overturning",
        steps={"overturning_safety_factor": "3*value", "needed_product": "value/3"},
    ),
    Slip(
        "phi-at-the-heel",
        "$tan(phi)$ for $tan(delta)$ at the heel",
        _DAM,
        did="You seem to have used the fill's own friction angle between the fill and the piles.",
        why="The outer piles slip on the fill, and steel is smoother than sand: use $tan(delta)$.",
        section="Slip at the heel",
        inputs=lambda dam: dam.replace(wall_friction_coefficient=math.tan(math.radians(dam.friction_angle))),
    ),
    Slip(
        "shear-m-over-b",
        "$V = M/B$",
        _DAM,
        did="You seem to have divided the moment by the whole width to find the shear.",
        why="The two triangles of base pressure have their centroids $2*B/3$ apart, so $V = 1.5*M/B$.",
        section="Shear on the centre plane",
        steps={"shear_force": "M/B", "needed_couple": "FS*M"},
    ),
    Slip(
        "damp-shear",
        "$F_s$ from damp fill as high as the water",
        _DAM,
        did="You seem to have used $gamma*H_w**2/2$ for the area of the vertical stress diagram.",
        why="The centre plane runs through the whole height $H$ of the cell, and below the saturation line "
        "the stress grows only at $gamma_prime$.",
        section="Shear on the centre plane",
        steps={"stress_area": "gamma*H_w**2/2"},
    ),
    Slip(
        "active-on-centre-plane",
        "$K_a$ in place of $K_prime$ in $F_s$",
        _DAM,
        did="You seem to have used the active coefficient on the centre plane.",
        why="$K_a$ holds on a vertical plane that carries no shear. This one is failing in shear, and takes "
        "Krynine's $K_prime$.",
        section="Shear on the centre plane",
        steps={"fill_shear_resistance": "K_a*tan(phi)*S"},
    ),
    Slip(
        "no-interlock-friction",
        "Interlock friction left out",
        _DAM,
        did="You seem to have resisted the shear with the fill alone.",
        why="The cross walls must slip at their interlocks too, which adds $f_i*P_t$.",
        section="Shear on the centre plane",
        steps={"interlock_shear_resistance": "0"},
    ),
    Slip(
        "krynine-on-the-piles",
        "$K_prime$ in place of $K_a$ on the piles",
        _DAM,
        did="You seem to have used Krynine's coefficient for the pressure on the piles.",
        why="$K_prime$ belongs to the centre plane only. The method takes the fill as active against the "
        "piles.",
        section="Pressure on the piles",
        steps=dict.fromkeys(("cell_pressure", "max_cell_pressure"), "K_prime*sigma_v_prime + u"),
    ),
    Slip(
        "cell-water-left-out",
        "Water left out of the cell pressure",
        _DAM,
        did="You seem to have left out the water that stands in the fill.",
        why="The inner wall has water behind it and little or none in front. That is often half of the "
        "pressure.",
        section="Pressure on the piles",
        steps={"cell_water": "0"},
    ),
    Slip(
        "peak-at-the-base",
        "The greatest pressure taken at the base",
        _DAM,
        did="You seem to have carried the pressure on down to the base.",
        why="In the TVA diagram the base holds the toes of the piles, and the peak is a quarter of the way "
        "up.",
        section="Pressure on the piles",
        steps={"peak_depth": "H"},
    ),
    Slip(
        "diameter-for-radius",
        "The diameter in $T = p*r$",
        _DAM,
        did="You seem to have used the diameter of the cell in place of its radius.",
        why="The pressure on a whole diameter is shared between two walls, so each carries $p*r$.",
        section="Bursting",
        steps={"interlock_tension": "2*value", "max_radius": "value/2"},
    ),
    Slip(
        "shear-factor-on-interlocks",
        "The factor for cell shear used on the interlocks",
        _DAM,
        did="You seem to have divided the interlock strength by the factor that you found for cell shear.",
        why="That factor is a result, and belongs to another failure. Bursting has its own required factor.",
        section="Bursting",
        steps={"max_radius": "T_u/(FS_v*p_max)"},
    ),
)
