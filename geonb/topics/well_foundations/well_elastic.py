"""The soil pressures on a rigid well in sand under working loads."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import number
from geonb.core.kinds import FORCE, HIGH_PRESSURE, INERTIA, LENGTH, MOMENT, PRESSURE_GRADIENT, RATIO
from geonb.core.results import output, verdict
from geonb.core.working import Working
from geonb.topics.well_foundations._well import WellInputs, WellResult, plan, refuse_if_afloat, soil


class ElasticInputs(WellInputs):
    vertical_load: float = number(
        FORCE,
        "W",
        "Working load on the base, with the well's weight and net of buoyancy.",
        usual=(100, 1e6),
        slider=(2000, 50000),
        main=True,
    )
    horizontal_load: float = number(
        FORCE, "H", "Working horizontal load at the scour level.", default=0.0, slider=(0, 8000), main=True
    )
    moment: float = number(
        MOMENT,
        "M_0",
        "Working moment at the scour level, positive if it overturns as $H$ does.",
        default=0.0,
        slider=(0, 120000),
        main=True,
    )
    subgrade_ratio: float = number(
        RATIO,
        "m",
        "Horizontal over vertical subgrade modulus, at the level of the base.",
        default=1.0,
        above=0,
        usual=(0.2, 3),
        slider=(0.2, 2),
        main=True,
    )
    allowable_pressure: float | None = number(
        HIGH_PRESSURE,
        "q_all",
        "Allowable pressure under the base.",
        default=None,
        above=0,
        usual=(50, 10000),
        slider=(100, 1500),
    )


class ElasticWell(WellResult):
    applied_moment: float = output(MOMENT, "M", "Applied moment about the base")
    combined_inertia: float = output(INERTIA, "I", "Combined second moment")
    side_reaction: float = output(FORCE, "P", "Side reaction")
    min_horizontal_load: float = output(FORCE, "H_min", "Least horizontal load without sliding")
    max_horizontal_load: float = output(FORCE, "H_max", "Greatest horizontal load without sliding")
    friction_ok: bool = verdict("Base safe against sliding", main=True)
    side_utilization: float = output(RATIO, "U_s", "Utilisation of the sides", main=True)
    side_ok: bool = verdict("Sides below the passive limit")
    max_base_pressure: float = output(HIGH_PRESSURE, "q_max", "Greatest base pressure", main=True)
    min_base_pressure: float = output(HIGH_PRESSURE, "q_min", "Least base pressure", main=True)
    no_tension: bool = verdict("Whole base in contact", main=True)
    bearing_ok: bool | None = verdict("Safe in bearing", main=True)


@calculator("Well: elastic method")
def well_elastic(well: ElasticInputs, work: Working) -> ElasticWell:
    """Side and base pressures of a rigid well that turns about its base on elastic sand (IRC:45).

    The sand's horizontal stiffness grows in proportion to depth. The checks are that the base does not
    slide, lift or overload the soil, and that the side pressure stays below the net passive one.
    """
    refuse_if_afloat(well.vertical_load, "vertical_load")
    plan(well, work)
    ground = soil(well, work)
    work.step("base_friction", "mu = tan(phi_b)", RATIO, "Coefficient of friction under the base")
    work.step("side_friction", "mu_prime = tan(delta)", RATIO, "Coefficient of friction on the sides")
    _share_the_moment(well, work)

    work.heading("The checks")
    if work.step("base_load", "N = W - mu_prime*P", FORCE, "Load that reaches the base") <= 0:
        raise InputError(
            f"vertical_load ({FORCE.show(well.vertical_load)}) must exceed the friction that the moment "
            f"raises on the side ({FORCE.show(work['mu_prime'] * work['P'])}), or no load reaches the base; "
            "the well is too light for this moment"
        )
    least = work.step("min_horizontal_load", "P - mu*N")
    greatest = work.step("max_horizontal_load", "P + mu*N")
    holds = least <= work["H"] <= greatest
    work.decide("friction_ok", holds, f"since $H$ {'lies' if holds else 'does not lie'} between these limits")
    work.step(
        "side_gradient", "s = m*M/I", PRESSURE_GRADIENT, "Growth of the side pressure at the scour level"
    )
    work.step("side_utilization", "s/k")
    work.check("side_ok", "U_s <= 1")
    work.step("max_base_pressure", "N/A + M*B/(2*I)")
    work.step("min_base_pressure", "N/A - M*B/(2*I)")
    if not work.check("no_tension", "q_min >= 0"):
        work.warn(
            "The base would pull on the sand at its heel. It lifts instead, so the linear pressures no "
            "longer hold, and the true greatest pressure is higher."
        )
    if well.allowable_pressure is not None:
        work.check("bearing_ok", "q_max <= q_all")
    return work.result(ElasticWell, _ground=ground)


def _share_the_moment(well: ElasticInputs, work: Working) -> None:
    work.heading("Sharing the moment")
    if work.evaluate("M_0 + H*D") < 0:
        work.note("The moment about the base is negative, so $M_0$ and $H$ are both reversed from here on.")
        work.let("M_0", -well.moment, MOMENT)
        work.let("H", -well.horizontal_load, FORCE)
    work.step("applied_moment", "M_0 + H*D")
    base, arm = ("pi*B**4/64", "B/(pi*D)") if well.diameter else ("L*B**3/12", "B/(2*D)")
    work.step("base_inertia", f"I_B = {base}", INERTIA, "Second moment of the base")
    work.step("side_inertia", "I_v = L*D**3/12", INERTIA, "Second moment of the buried face")
    work.step("friction_arm", f"alpha = {arm}", RATIO, "Arm of the side friction, over the grip length")
    work.step("combined_inertia", "I_B + m*I_v*(1 + 2*mu_prime*alpha)")
    work.step("reaction_arm", "r = (D/2)*(I/(m*I_v))", LENGTH, "Moment for each unit of side reaction")
    work.step("side_reaction", "M/r")
