"""The immediate settlement of a group."""

from geonb.core.calculator import calculator
from geonb.core.inputs import choice, number
from geonb.core.kinds import HIGH_PRESSURE, PRESSURE, RATIO, SMALL_LENGTH
from geonb.core.results import output
from geonb.core.working import Working
from geonb.topics._piles import section
from geonb.topics.pile_groups._layout import LayoutOrSides, Sides, group_load, record_sides

_IN_SAND = {"method": ("meyerhof", "cpt")}
_FORMULAS = {
    "vesic": "s_e*sqrt(B_g/D)",
    "meyerhof": "'0.96 mm'*(q/'1 kPa')*sqrt(B_g/'1 m')*I/N_60",
    "cpt": "q*B_g*I/(2*q_c)",
}


class ElasticInputs(LayoutOrSides):
    method: str = choice(
        {"vesic": "Vesić, from one pile", "meyerhof": "Meyerhof, SPT", "cpt": "Meyerhof, CPT"},
        "Scale up one pile's settlement, or use a penetration test in sand.",
        default="vesic",
        main=True,
    )
    single_pile_settlement: float = number(
        SMALL_LENGTH,
        "s_e",
        "Settlement of a lone pile under the load that each carries in the group.",
        above=0,
        usual=(2e-4, 0.1),
        slider=(0.001, 0.03),
        main=True,
        only_with={"method": "vesic"},
    )
    load: float = group_load(only_with=_IN_SAND)
    length: float = section.pile_length(only_with=_IN_SAND)
    spt_n: float = number(
        RATIO,
        "N_60",
        "Mean blow count over about $B_g$ below the tips.",
        above=0,
        usual=(2, 100),
        slider=(5, 50),
        main=True,
        label="SPT blow count",
        only_with={"method": "meyerhof"},
    )
    cone_resistance: float = number(
        HIGH_PRESSURE,
        "q_c",
        "Mean cone resistance over about $B_g$ below the tips.",
        above=0,
        usual=(500, 5e4),
        slider=(2000, 2e4),
        main=True,
        only_with={"method": "cpt"},
    )


class ElasticSettlement(Sides):
    pressure: float | None = output(PRESSURE, "q", "Pressure on the group's plan", main=True)
    influence_factor: float | None = output(RATIO, "I", "Influence factor", main=True)
    settlement: float = output(SMALL_LENGTH, "s_g", "Settlement of the group", main=True)


@calculator("Elastic settlement of a group")
def pile_group_elastic_settlement(group: ElasticInputs, work: Working) -> ElasticSettlement:
    """Immediate settlement of a group, from that of one pile or from a penetration test in sand."""
    record_sides(group, work, needs_size=group.method == "vesic")
    if group.group_width and group.method != "vesic" and (group.diameter or group.width):
        work.warn("The size of the piles is not used, because the sides of the group are given.")
    record_settlement(group.method, work)
    return work.result(ElasticSettlement)


def record_settlement(method: str, work: Working) -> float:
    if method != "vesic":
        work.step("pressure", "Q_g/(L_g*B_g)")
        work.step("influence_factor", "max(1 - L/(8*B_g), 0.5)")
    return work.step("settlement", _FORMULAS[method])
