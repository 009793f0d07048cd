"""The safety of a cut in clay against heave of its base."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.ground import Ground, Layer, soil_layers, uniform_surcharge, water_table, water_weight
from geonb.core.inputs import Inputs, choice, number
from geonb.core.kinds import LENGTH, PRESSURE, RATIO
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics.braced_cuts._base import warn_if_low

_BEARING_FACTORS = {"chang": 5.14, "terzaghi": 5.7}


class HeaveInputs(Inputs):
    cut_depth: float = number(
        LENGTH, "H", "Depth of the cut.", above=0, usual=(1.5, 40), slider=(3, 15), main=True
    )
    width: float = number(
        LENGTH, "B", "Width of the cut.", above=0, usual=(0.8, 100), slider=(2, 25), main=True
    )
    method: str = choice(
        {"chang": "Chang", "terzaghi": "Terzaghi"},
        "Chang adds the side shear to the resistance; Terzaghi takes it off the load.",
        default="chang",
        main=True,
    )
    hard_layer_distance: float | None = number(
        LENGTH,
        "T",
        "From the base of the cut down to a hard layer; none if not given.",
        default=None,
        above=0,
        slider=(1, 15),
        main=True,
    )
    surcharge: float = uniform_surcharge("Uniform load on the ground beside the cut.")
    layers: tuple[Layer, ...] = soil_layers()
    length: float | None = number(
        LENGTH, "L", "Length of the cut; a long trench if not given.", default=None, above=0, slider=(10, 100)
    )
    bearing_capacity_factor: float | None = number(
        RATIO,
        "N_c",
        "If not given, 5.14 for Chang and 5.7 for Terzaghi.",
        default=None,
        above=0,
        usual=(4, 9),
        slider=(5, 7.5),
    )
    water_depth: float | None = water_table()
    water_unit_weight: float = water_weight()


class Heave(Result):
    failure_width: float = output(LENGTH, "B_prime", "Width of the sinking block", main=True)
    driving_pressure: float = output(PRESSURE, "q_d", "Driving pressure", main=True)
    side_resistance: float = output(PRESSURE, "q_s", "Side shear", main=True)
    bearing_resistance: float = output(PRESSURE, "q_b", "Bearing resistance", main=True)
    heave_safety_factor: float = output(RATIO, "FS", "Safety factor against heave", main=True)

    _ground: Ground[Layer]


@calculator("Heave of the base")
def bottom_heave(cut: HeaveInputs, work: Working) -> Heave:
    """Safety factor against heave of the base of a cut in undrained clay, after Chang or Terzaghi.

    The soil beside the cut is a footing on the clay at the level of the base. Sand gives no side shear,
    and sheeting below the base is ignored.
    """
    if cut.length is not None and cut.length < cut.width * (1 - 1e-9):
        raise InputError(
            f"length ({LENGTH.show(cut.length)}) is less than width ({LENGTH.show(cut.width)}); "
            "give the shorter side as the width"
        )
    ground = Ground(cut.layers, cut.water_depth, cut.water_unit_weight, work)
    work.let("N_c", cut.bearing_capacity_factor or _BEARING_FACTORS[cut.method], RATIO)
    work.heading("The block beside the cut")
    work.step("failure_width", "min(T, B/sqrt(2))" if cut.hard_layer_distance else "B/sqrt(2)")
    weights = ground.stress_terms(work, cut.cut_depth, effective=False)
    work.total("driving_pressure", [*weights, *["q"] * bool(cut.surcharge)])
    sides = []
    for n, part in enumerate(ground.slices(0, cut.cut_depth), 1):
        if part.stratum.is_clay:
            sides.append(f"c_{part.stratum.number}*h_{n}/B_prime")
        elif part.stratum.cohesion:
            work.warn(
                f"Layer {part.stratum.number} has a friction angle, so it is taken as sand and its cohesion "
                "is ignored."
            )
    ground.warn_if_strengthless(work, cut.cut_depth)
    work.total("side_resistance", sides)

    work.heading("The clay beneath it")
    _record_bearing(cut, ground, work)
    if cut.method == "terzaghi" and work["q_s"] >= work["q_d"] * (1 - 1e-9):
        raise InputError(
            f"method: the side shear ({PRESSURE.show(work['q_s'])}) carries the whole driving pressure "
            f"({PRESSURE.show(work['q_d'])}), so Terzaghi's ratio has no meaning. Use Chang's"
        )
    factor = work.step(
        "heave_safety_factor", "(q_b + q_s)/q_d" if cut.method == "chang" else "q_b/(q_d - q_s)"
    )
    warn_if_low(
        work, factor, "heave", "Unload the ground beside the cut, or drive the sheeting to firmer soil."
    )
    return work.result(Heave, _ground=ground)


def _record_bearing(cut: HeaveInputs, ground: Ground[Layer], work: Working) -> None:
    parts = ground.parts(cut.cut_depth, cut.cut_depth + work["B_prime"])
    if not parts:
        raise InputError("width or hard_layer_distance is too small to leave any clay under the cut")
    for part in parts:
        n = part.stratum.number
        if part.stratum.friction_angle:
            raise InputError(
                f"layer {n} is sand, within {LENGTH.show(work['B_prime'])} below the base, and this check is "
                "for clay. Check piping instead; or, if the sand is firm and lies under clay, give "
                "hard_layer_distance"
            )
        if not part.stratum.cohesion:
            raise InputError(f"cohesion in layer {n} is required, as it lies under the base")
        work.let(f"t_{n}", part.thickness, LENGTH)
    if len(parts) == 1:
        work.alias("c_b", f"c_{parts[0].stratum.number}")
    else:
        shares = [f"c_{part.stratum.number}*t_{part.stratum.number}/B_prime" for part in parts]
        work.total("base_cohesion", shares, "c_b", PRESSURE, "Average cohesion, to $B_prime$ below the base")
    if cut.length is None:
        work.step("bearing_resistance", "N_c*c_b")
        return
    equation = "B_pprime = sqrt(2)*B_prime" if cut.method == "chang" else "B_pprime = B_prime"
    work.step("bearing_width", equation, LENGTH, "Width for the shape factor")
    work.step("bearing_resistance", "N_c*c_b*(1 + 0.2*B_pprime/L)")
