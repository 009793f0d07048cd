"""Mistakes that mats and pile caps share."""

from geonb.core.teaching import Slip


def shear_slips(calculators: tuple[str, ...], section: str, steps: tuple[str, ...]) -> tuple[Slip, ...]:
    return (
        Slip(
            "no-shear-reduction",
            "The reduction factor left out of the shear strength",
            calculators,
            did="You seem to have left $phi_v$ out of the shear strength.",
            why="Strength design raises the loads and also lowers the strength. Both are needed.",
            section=section,
            steps=dict.fromkeys(steps, "value/phi_v"),
            when=lambda design: design.method == "usd",
        ),
        Slip(
            "reduction-in-wsd",
            "A reduction factor in working stress design",
            calculators,
            did="You seem to have multiplied the allowable shear stress by $phi_v$.",
            why="An allowable stress already holds the whole margin. $phi_v$ belongs to strength design.",
            section=section,
            steps=dict.fromkeys(steps, "value*phi_v"),
            when=lambda design: design.method == "wsd",
        ),
    )


def steel_slips(calculators: tuple[str, ...], section: str) -> tuple[Slip, ...]:
    return (
        Slip(
            "yield-for-allowable",
            "The yield strength as the working stress",
            calculators,
            did="You seem to have used $f_y$ for $f_s$.",
            why="Under service loads the steel may work at only $0.4*f_y$.",
            section=section,
            steps={"steel_stress": "f_y"},
        ),
        Slip(
            "no-flexure-reduction",
            "The reduction factor left out of the bending strength",
            calculators,
            did="You seem to have left $phi_f$ out.",
            why="The section must resist $M/phi_f$, which is more than the factored moment.",
            section=section,
            steps={f"resistance_factor{suffix}": "value*phi_f" for suffix in ("", "_x", "_y")},
        ),
    )
