"""Mistakes that students make with caisson seals."""

from collections.abc import Mapping
from typing import Any

from geonb.core.teaching import Slip

_SEAL = ("caisson_seal",)


def _outer_span(known: Mapping[str, Any]) -> float:
    return float(known.get("D_o") or min(known["B_o"], known.get("L_o", known["B_o"])))


def _shear_root_in(unit: str) -> Slip:
    return Slip(
        f"shear-root-in-{unit.lower()}",
        f"$2*sqrt(f_c_prime)$ worked in {unit}",
        _SEAL,
        did=f"You seem to have put $f_c_prime$ into $2*sqrt(f_c_prime)$ in {unit}.",
        why="The rule is empirical, and its 2 belongs to psi. In MPa it is $0.166*sqrt(f_c_prime)$.",
        section="Shear around the edge",
        steps={"allowable_shear": f"2*phi_v*sqrt(f_c_prime/'1 {unit}')*'1 {unit}'"},
        when=lambda seal: seal.allowable_shear is None,
    )


SLIPS = (
    Slip(
        "bending-not-checked",
        "Bending not checked",
        _SEAL,
        did="You seem to have sized the seal for shear around its edge, and not for bending.",
        why="Plain concrete is weak in tension, and bending nearly always needs the thicker seal. Find both, "
        "and take the larger.",
        section="Which check governs",
        steps={
            "strength_thickness": "t_v",
            "governing": lambda known: "buoyancy" if known.get("t_b", 0) > known["t_v"] else "shear",
        },
    ),
    Slip(
        "passed-on-shear",
        "A trial thickness passed on shear alone",
        _SEAL,
        did="You seem to have accepted the trial thickness because it passes in shear.",
        why="A seal can be safe around its edge and still be several times overstressed at its centre.",
        section="Which check governs",
        steps={
            "required_thickness": lambda known: known[
                "t" if known["t_v"] <= known["t"] < known["t_f"] else "value"
            ]
        },
        when=lambda seal: seal.seal_thickness is not None,
    ),
    Slip(
        "strength-as-allowable",
        "$f_c_prime$ used as the bending stress",
        _SEAL,
        did="You seem to have allowed the full compressive strength in bending.",
        why="The seal cracks in tension, where only about a tenth of $f_c_prime$ is allowed.",
        section="The thickness for bending",
        steps={"allowable_stress": "f_c_prime"},
    ),
    Slip(
        "tenth-of-allowable",
        "A tenth taken of the allowable stress",
        _SEAL,
        did="You seem to have multiplied the given allowable stress by 0.1.",
        why="The tenth turns a compressive strength into an allowable stress. This one is allowable already.",
        section="The thickness for bending",
        steps={"allowable_stress": "0.1*value"},
        when=lambda seal: seal.allowable_stress is not None,
    ),
    Slip(
        "seal-weight-left-out",
        "The seal's own weight left out",
        _SEAL,
        did="You seem to have loaded the seal with the whole water pressure, $q = gamma_w*H$.",
        why="The seal's weight acts against the uplift, so $q = gamma_w*H - gamma_c*t$. Leaving it out is "
        "safe, but wasteful.",
        section="The load on the seal",
        steps={
            "net_pressure": "gamma_w*H",
            "flexure_thickness": "sqrt(k*gamma_w*H)",
            "shear_thickness": "A_i*gamma_w*H/(P_i*v_all)",
        },
    ),
    Slip(
        "outer-span",
        "The outer size as the span",
        _SEAL,
        did="You seem to have used the outer size of the caisson in the bending formula.",
        why="The seal spans between the inner faces of the wall.",
        section="Bending",
        steps={"span": _outer_span},
    ),
    Slip(
        "radius-as-span",
        "The radius used with 0.59",
        _SEAL,
        did="You seem to have put the radius into a formula that is written for the diameter.",
        why="The coefficient is 0.59 with the diameter, or 1.18 with the radius. Mixing them about halves "
        "the thickness.",
        section="A circular seal",
        steps={"span": "D_i/2"},
    ),
    Slip(
        "long-side-as-span",
        "The long side as the span",
        _SEAL,
        did="You seem to have taken $b$ as the longer side.",
        why="A slab carries its load mostly the short way, so $b$ is the shorter inner side.",
        section="A rectangular seal",
        steps={"span": "max(B_i, L_i)"},
    ),
    Slip(
        "ratio-inverted",
        "$alpha$ taken as long over short",
        _SEAL,
        did="You seem to have divided the long side by the short one.",
        why="$alpha$ is short over long, and never above 1. Inverted, it makes a long seal seem stronger "
        "than a square one.",
        section="A rectangular seal",
        steps={"side_ratio": "1/value"},
    ),
    Slip(
        "cube-dropped",
        "$alpha$ where plate theory has $alpha**3$",
        _SEAL,
        did="You seem to have used the textbook's $1 + 1.61*alpha$, where plate theory was asked for.",
        why="Plate theory fits $1 + 1.61*alpha**3$. Without the cube an oblong seal comes out too thin.",
        section="A rectangular seal",
        steps={"plate_coefficient": "0.866**2/(1 + 1.61*alpha)"},
        when=lambda seal: seal.flexure_method == "plate",
    ),
    _shear_root_in("kPa"),
    _shear_root_in("MPa"),
    Slip(
        "uplift-on-inner-area",
        "Uplift on the inner area only",
        _SEAL,
        did="You seem to have found the buoyant force from the inner area.",
        why="The water presses up under the wall as well as under the seal, so it acts on $A_o$.",
        section="Flotation",
        steps={"buoyant_force": "A_i*gamma_w*H"},
    ),
    Slip(
        "wall-to-water-level",
        "The wall weighed only up to the water",
        _SEAL,
        did="You seem to have used the water head $H$ as the height of the wall.",
        why="The part that stands above the water weighs too. Use the whole height $H_c$.",
        section="Flotation",
        steps={"caisson_weight": "value*H/H_c"},
    ),
    Slip(
        "buoyancy-twice",
        "Submerged weights used as well as $F_b$",
        _SEAL,
        did="You seem to have used the submerged unit weight of the concrete.",
        why="$F_b$ is the whole of the buoyancy. With it, the concrete has its full weight in air.",
        section="Flotation",
        steps=dict.fromkeys(("caisson_weight", "seal_weight"), "value*(1 - gamma_w/gamma_c)"),
    ),
    Slip(
        "friction-on-whole-height",
        "Skin friction over the whole height",
        _SEAL,
        did="You seem to have applied the skin friction to the whole height of the wall.",
        why="Only the length $H_e$ that is in the soil has any friction on it.",
        section="Skin friction",
        steps={"skin_resistance": "f_s*P_o*H_c"},
    ),
    Slip(
        "no-adhesion-factor",
        "The adhesion factor left out",
        _SEAL,
        did="You seem to have taken the friction on the wall as the clay's full strength.",
        why="Sinking remoulds the clay beside the wall, which then holds with only $alpha_c*c_u$.",
        section="Skin friction",
        steps={"unit_friction": "c_u"},
    ),
    Slip(
        "extra-over-outer-area",
        "The extra concrete spread over $A_o$",
        _SEAL,
        did="You seem to have divided the missing weight by the outer area.",
        why="The extra concrete goes inside the wall, on the area $A_i$.",
        section="Flotation",
        steps={
            "extra_thickness": "value*A_i/A_o",
            "buoyancy_thickness": lambda known: min(known["value"], known["t"] + known["Delta_t"]),
        },
    ),
)
