"""A pile's settlement in three parts: it shortens, its tip sinks, and its shaft pulls the ground down."""

from geonb.core.errors import InputError
from geonb.core.inputs import Inputs, choice, number
from geonb.core.kinds import FORCE, HIGH_PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics._piles.rigidity import SOIL_MODULUS

_METHODS = {"elastic": "Elastic theory", "vesic": "Vesić's coefficient"}
_NEEDS = {
    "elastic": ("soil_modulus", "poisson_ratio"),
    "vesic": ("point_coefficient", "unit_point_resistance"),
}


class SettlementInputs(Inputs):
    """All but the size, which a subclass adds."""

    working_load: float = number(
        FORCE, "Q_w", "Load on the head.", above=0, usual=(10, 5e4), slider=(400, 1500), main=True
    )
    shaft_load: float = number(
        FORCE,
        "Q_ws",
        "The part of the load that the shaft carries; the tip has the rest.",
        at_least=0,
        slider=(0, 500),
        main=True,
    )
    pile_modulus: float = section.pile_modulus()
    soil_modulus: float | None = number(
        SOIL_MODULUS,
        "E_s",
        "Young's modulus of the soil, for elastic theory.",
        default=None,
        above=0,
        usual=(1e3, 5e5),
        slider=(5e3, 1e5),
        main=True,
    )
    poisson_ratio: float | None = number(
        RATIO,
        "mu",
        "Poisson's ratio of the soil, for elastic theory.",
        default=None,
        at_least=0,
        at_most=0.5,
        slider=(0.1, 0.5),
        label="Poisson's ratio",
    )
    distribution_factor: float = number(
        RATIO,
        "xi",
        "1/2 for uniform friction, and 2/3 for friction that grows in proportion to depth.",
        default=0.5,
        at_least=0,
        at_most=1,
        usual=(0.3, 0.7),
    )
    area: float | None = section.material_area()
    point_method: str = choice(
        _METHODS, "How the settlement from the tip's load is found.", default="elastic"
    )
    shaft_method: str = choice(
        _METHODS, "How the settlement from the shaft's load is found.", default="elastic"
    )
    point_coefficient: float | None = number(
        RATIO,
        "C_p",
        "Vesić's empirical coefficient, for his method.",
        default=None,
        above=0,
        usual=(0.02, 0.18),
    )
    unit_point_resistance: float | None = number(
        HIGH_PRESSURE,
        "q_p",
        "Ultimate pressure under the tip, for Vesić's method.",
        default=None,
        above=0,
        usual=(100, 3e4),
    )


class Settlement(Result):
    point_load: float = output(FORCE, "Q_wp", "Load on the tip", main=True)
    shortening: float = output(SMALL_LENGTH, "s_1", "Elastic shortening", main=True)
    point_settlement: float = output(SMALL_LENGTH, "s_2", "Settlement from the tip's load", main=True)
    shaft_settlement: float = output(SMALL_LENGTH, "s_3", "Settlement from the shaft's load", main=True)
    settlement: float = output(SMALL_LENGTH, "s_e", "Settlement of the head", main=True)


def record_settlement(pile: SettlementInputs, shape: section.Section, work: Working, base: str = "D") -> None:
    """Record the steps of `Settlement` from the symbols `L` and `D`; `base` names the tip's size."""
    _check(pile, work)
    shape.record_area(work, base)
    shape.record_perimeter(work)
    if pile.area is None and base == "D":
        work.alias("A", "A_p")
    else:
        shape.record_material_area(work, pile.area)
    work.step("point_load", "Q_w - Q_ws")
    work.step("shortening", "(Q_wp + xi*Q_ws)*L/(A*E_p)")
    roles = {"base": base}
    if pile.point_method == "elastic":
        work.step("point_pressure", "q_wp = Q_wp/A_p", HIGH_PRESSURE, "Pressure under the tip")
        work.step("point_settlement", "0.85*q_wp*base*(1 - mu**2)/E_s", roles=roles)
    else:
        work.step("point_settlement", "Q_wp*C_p/(base*q_p)", roles=roles)
    if pile.shaft_method == "elastic":
        work.step(
            "shaft_influence_factor", "I_ws = 2 + 0.35*sqrt(L/D)", RATIO, "Influence factor of the shaft"
        )
        work.step("shaft_settlement", "(Q_ws/(p*L))*D*(1 - mu**2)*I_ws/E_s")
    else:
        work.step("shaft_coefficient", "C_s = (0.93 + 0.16*sqrt(L/D))*C_p", RATIO, "Coefficient of the shaft")
        work.step("shaft_settlement", "Q_ws*C_s/(L*q_p)")
    work.step("settlement", "s_1 + s_2 + s_3")
    if work["s_2"] > 0.1 * work[base]:
        work.warn(
            "The tip sinks by over a tenth of its width, which is usually taken as failure. "
            "These formulas are for working loads, and do not hold so far."
        )
    if "vesic" in (pile.point_method, pile.shaft_method) and work.evaluate("Q_wp - q_p*A_p") > 0:
        work.warn("The load on the tip is more than unit_point_resistance allows: the tip has failed.")


def _check(pile: SettlementInputs, work: Working) -> None:
    if pile.shaft_load > pile.working_load * (1 + 1e-9):
        raise InputError(
            f"shaft_load, {FORCE.show(pile.shaft_load)}, cannot be above working_load, "
            f"{FORCE.show(pile.working_load)}, of which it is a part"
        )
    for method, names in _NEEDS.items():
        used = method in (pile.point_method, pile.shaft_method)
        for name in names:
            if used and getattr(pile, name) is None:
                raise InputError(f"{name} is required when point_method or shaft_method is {method}")
            if not used and getattr(pile, name) is not None:
                work.warn(f"{name} is not used, because neither part is found by the {method} method.")
