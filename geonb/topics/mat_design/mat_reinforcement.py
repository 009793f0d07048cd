"""The steel and bar spacing for one moment in a mat."""

from geonb.core.calculator import calculator
from geonb.core.errors import InputError
from geonb.core.inputs import GIVEN, Inputs, number
from geonb.core.kinds import LENGTH, LINE_MOMENT, MOMENT, RATIO, SMALL_LENGTH, STEEL_AREA, STEEL_PER_LENGTH
from geonb.core.results import Result, output
from geonb.core.working import Working
from geonb.topics._concrete import flexure, materials

_WIDEST_SPACING = 0.45


class ReinforcementInputs(Inputs):
    moment: float = number(
        MOMENT,
        "M",
        "Moment on the whole width. Sagging is positive and needs bottom bars; hogging needs as many on top.",
        slider=(-4000, 4000),
        main=True,
    )
    width: float = number(
        LENGTH,
        "b",
        "Width that carries the moment.",
        default=1.0,
        above=0,
        usual=(0.2, 30),
        slider=(2, 10),
        main=True,
    )
    effective_depth: float = number(
        SMALL_LENGTH,
        "d",
        "From the compressed face to the bars.",
        above=0,
        usual=(0.1, 5),
        slider=(0.35, 0.65),
        main=True,
    )
    bar_diameter: float = materials.bar_diameter(main=True)
    method: str = materials.design_method("usd")
    concrete_strength: float = materials.concrete_strength()
    steel_yield_strength: float = materials.steel_yield_strength()
    thickness: float | None = number(
        SMALL_LENGTH,
        "h",
        "Overall thickness. The minimum steel is checked only if it is given.",
        default=None,
        above=0,
        usual=(0.15, 6),
        slider=(0.6, 1.5),
    )
    minimum_steel_ratio: float = number(
        RATIO,
        "rho_min",
        "Least steel, as a share of the whole section.",
        default=0.0018,
        at_least=0,
        below=1,
        usual=(0.0005, 0.01),
        only_with={"thickness": GIVEN},
    )
    formula_units: str = materials.formula_units(only_with=materials.WSD)
    flexure_reduction_factor: float = flexure.flexure_reduction_factor()
    allowable_stress: float | None = flexure.allowable_stress()
    modular_ratio: float | None = flexure.modular_ratio()


class Reinforcement(Result):
    moment_per_width: float = output(LINE_MOMENT, "M_1", "Moment per unit width", main=True)
    steel_area: float = output(STEEL_AREA, "A_s", "Steel in the whole width")
    steel_per_width: float = output(STEEL_PER_LENGTH, "a_s", "Steel for the moment", main=True)
    steel_ratio: float = output(RATIO, "rho", "Steel ratio")
    lever_arm_factor: float = output(RATIO, "j", "Lever arm factor")
    design_steel_per_width: float = output(STEEL_PER_LENGTH, "a_des", "Steel to provide", main=True)
    bar_spacing: float | None = output(SMALL_LENGTH, "s", "Bar spacing", main=True)


@calculator("Reinforcement of a mat")
def mat_reinforcement(slab: ReinforcementInputs, work: Working) -> Reinforcement:
    """The steel that a moment needs, the minimum, and the spacing of the bars.

    The moment is used as given: factored for strength design, and at service for working stress design.
    """
    if slab.thickness is not None and slab.thickness < slab.effective_depth * (1 - 1e-9):
        raise InputError(
            f"effective_depth, {SMALL_LENGTH.show(slab.effective_depth)}, cannot be more than the thickness, "
            f"{SMALL_LENGTH.show(slab.thickness)}"
        )
    if slab.thickness is not None and slab.thickness < slab.effective_depth + slab.bar_diameter / 2:
        work.warn("thickness leaves no cover to the bars; effective_depth runs only to their centres.")
    work.step("moment_per_width", "abs(M)/b")
    work.step("design_moment", "M = M_1*b", MOMENT, "Size of the moment", quiet=True)
    flexure.record_constants(slab, work)
    flexure.record_steel(slab, work, flexure.Bending("steel_area", "M", "b"))
    if slab.method == "usd":
        work.step("block_depth", "a = rho*m*d", SMALL_LENGTH, "Depth of the stress block")
        work.step("lever_arm_factor", "1 - a/(2*d)")
    else:
        work.step("steel_ratio", "A_s/(b*d)")
    work.step("steel_per_width", "A_s/b")
    if slab.thickness is not None:
        work.step("minimum_steel", "a_min = rho_min*h", STEEL_PER_LENGTH, "Minimum steel")
    if not work.step("design_steel_per_width", "a_s" if slab.thickness is None else "max(a_s, a_min)"):
        work.warn("With no moment and no minimum there are no bars to space; give the thickness.")
        return work.result(Reinforcement)
    work.step("bar_area", "A_b = pi*d_b**2/4", STEEL_AREA, "Area of one bar")
    spacing = work.step("bar_spacing", "A_b/a_des")
    if spacing > _WIDEST_SPACING:
        work.warn(
            f"The bars are more than {SMALL_LENGTH.show(_WIDEST_SPACING, 2)} apart; use smaller ones, closer "
            "together."
        )
    elif spacing < 2 * slab.bar_diameter:
        work.warn("The gaps between the bars are less than one diameter; use larger bars or a deeper mat.")
    return work.result(Reinforcement)
