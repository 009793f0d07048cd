"""The ultimate resistance of a rigid well in sand to overturning."""

from geonb.core.calculator import calculator
from geonb.core.inputs import GIVEN, choice, number, rows
from geonb.core.kinds import ANGLE, FORCE, HIGH_PRESSURE, LENGTH, MOMENT, RATIO
from geonb.core.results import output, outputs, verdict
from geonb.core.tables import Curve
from geonb.core.working import Working
from geonb.topics.well_foundations._combinations import BASE_MOMENT, FACTORS, RESISTANCE, Load, combine
from geonb.topics.well_foundations._well import WellInputs, WellResult, plan, refuse_if_afloat, soil

BASE_FACTORS = Curve(
    "the base factor Q",
    "IRC:45, second-hand from K. Deb's lecture 67. For a square or rectangular base.",
    (0.5, 1.0, 1.5, 2.0, 2.5),
    (0.41, 0.45, 0.50, 0.56, 0.64),
)


class UltimateInputs(WellInputs):
    vertical_load: float | None = number(
        FORCE,
        "W",
        "Factored load on the base, with the well's weight and net of buoyancy.",
        default=None,
        usual=(100, 1e6),
        slider=(2000, 50000),
    )
    horizontal_load: float = number(
        FORCE,
        "H",
        "Factored horizontal load at the scour level.",
        default=0.0,
        slider=(0, 10000),
        main=True,
        only_with={"vertical_load": GIVEN},
    )
    moment: float = number(
        MOMENT,
        "M_0",
        "Factored moment at the scour level, positive if it overturns as $H$ does.",
        default=0.0,
        slider=(0, 150000),
        main=True,
        only_with={"vertical_load": GIVEN},
    )
    loads: tuple[Load, ...] | None = rows(
        Load, "load", "Unfactored loads to be combined, in place of the three factored ones.", default=None
    )
    ultimate_bearing_capacity: float | None = number(
        HIGH_PRESSURE,
        "q_ult",
        "Ultimate bearing capacity of the soil under the base.",
        default=None,
        above=0,
        usual=(100, 20000),
        slider=(300, 3000),
    )
    coefficients: str = choice(
        {"rounded": "The code's, rounded", "exact": "As derived"},
        "The code's table and rounded factors, or the closed forms behind them.",
        default="rounded",
        main=True,
    )


class UltimateResistance(WellResult):
    base_factor: float = output(RATIO, "Q", "Base factor")
    side_factor: float = output(RATIO, "C_s", "Side factor")
    friction_factor: float = output(RATIO, "C_f", "Friction factor")
    side_moment: float = output(MOMENT, "M_s", "Moment of the side pressure")
    friction_moment: float = output(MOMENT, "M_f", "Moment of the side friction")
    combination_vertical_loads: tuple[float, ...] | None = outputs(
        FORCE, "W", "Loads on the base, by combination"
    )
    combination_moments: tuple[float, ...] | None = outputs(MOMENT, "M", "Moments about O, by combination")
    combination_utilizations: tuple[float, ...] | None = outputs(RATIO, "U", "Utilisations, by combination")
    governing_combination: int | None = output(RATIO, "j", "Governing combination")
    base_moment: float = output(MOMENT, "M_b", "Moment of the base friction")
    utilization: float = output(RATIO, "U", "Utilisation", main=True)
    resisting_moment: float = output(MOMENT, "M_r", "Resisting moment", main=True)
    applied_moment: float = output(MOMENT, "M", "Applied moment", main=True)
    moment_ok: bool = verdict("Safe against overturning", main=True)
    base_pressure: float = output(HIGH_PRESSURE, "q", "Mean base pressure", main=True)
    bearing_ok: bool | None = verdict("Safe in bearing", main=True)


@calculator("Well: ultimate resistance")
def well_ultimate_resistance(well: UltimateInputs, work: Working) -> UltimateResistance:
    """The moment that overturns a rigid well in sand, against the factored moment on it (IRC:45).

    The well turns about a point O, a fifth of the grip length above its base. Friction under the base,
    and pressure and friction on the sides, resist. The reduction of 0.7, the limit of half the bearing
    capacity, the rules for a circle's sides and the load factors are recalled from the code, unverified.
    """
    well.one_of("vertical_load", "loads")
    if well.vertical_load is not None:
        refuse_if_afloat(well.vertical_load, "vertical_load")
    plan(well, work)
    ground = soil(well, work)
    work.step("pivot_depth", "z_O = 0.8*D", LENGTH, "Depth of the pivot O")
    _sides(well, work)
    _base_factor(well, work)
    if well.loads:
        n = combine(well.loads, work)
        work.heading(f"Combination {n} in full")
        work.alias("W", f"W_{n}")
    work.step("base_moment", BASE_MOMENT)
    if not well.loads:
        work.heading("The checks")
    work.step("resisting_moment", RESISTANCE)
    work.step("applied_moment", f"M_{n}" if well.loads else "abs(M_0 + H*z_O)")
    work.step("utilization", "M/M_r")
    moment_ok = work.check("moment_ok", "U <= 1")
    if moment_ok and not well.loads:
        _warn_if_it_slides(well, work)
    every_load = ", ".join(f"W_{each}" for each in range(1, len(FACTORS) + 1))
    work.step("base_pressure", f"max({every_load})/A" if well.loads else "W/A")
    if well.ultimate_bearing_capacity is not None:
        work.check("bearing_ok", "q <= q_ult/2")
    return work.result(UltimateResistance, _ground=ground)


def _warn_if_it_slides(well: UltimateInputs, work: Working) -> None:
    """A moment that opposes H can leave little about O, however large H is."""
    if abs(well.horizontal_load) > work.evaluate("k*L*D**2/2 + W*tan(phi_b)"):
        work.warn(
            "The moments balance, but the well would slide: the horizontal load is more than full passive "
            "pressure on its side and friction on its base can hold. This method checks moments only."
        )


def _sides(well: UltimateInputs, work: Working) -> None:
    work.heading("The sides")
    exact = well.coefficients == "exact"
    if exact:
        work.note("The side factor is the sum of area times arm for the three triangles, over $k*D**3$.")
        work.step("side_factor", "(2/9)*(2/15 + 2/9) + (2/45)*(4/45) + (1/10)*(2/15)")
    else:
        work.found("side_factor", 0.1, "the code's rounding of 13/135")
    work.step("side_moment", "C_s*k*D**3*L")
    if well.diameter:
        work.found("friction_factor", 0.11, "the code's value for a circle")
    elif exact:
        work.step("friction_factor", "(4/15 + 1/10)/2")
    else:
        work.found("friction_factor", 0.183, "11/60, rounded")
    work.step("friction_moment", f"C_f*k*{'B**2' if well.diameter else 'L*B'}*D**2*sin(delta)")


def _base_factor(well: UltimateInputs, work: Working) -> None:
    work.heading("The base")
    ratio = work.step("depth_ratio", "lam = D/B", RATIO, "Grip length over width")
    name, symbol, title = "base_factor", "Q", ""
    if well.diameter:
        name, symbol, title = "rectangle_factor", "Q_r", "Base factor of a rectangle"
    if not BASE_FACTORS.covers(ratio):
        work.warn(
            f"D/B = {RATIO.show(ratio, 3)} is outside the code's table, which runs from 0.5 to 2.5. Q comes "
            "from its closed form; the assumed pivot may not suit such a well."
        )
    if well.coefficients == "rounded" and BASE_FACTORS.covers(ratio):
        how = "from the code's table, on a straight line between its columns"
        work.found(name, BASE_FACTORS.held(ratio), how, symbol, RATIO, title)
    else:
        work.step("pivot_ratio", "a = 0.4*lam", RATIO, "Height of the pivot over half the width")
        work.step("arc_angle", "theta = atan(1/a)", ANGLE, "Half-angle of the rupture arc")
        work.step(name, f"{symbol} = ((1 + a**2)*(pi*theta/'180°') + a)/4", RATIO, title)
    if well.diameter:
        work.step("base_factor", "0.6*Q_r")
