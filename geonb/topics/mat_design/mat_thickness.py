"""The thickness at which no column punches through the mat."""

from geonb.core.calculator import calculator
from geonb.core.inputs import Inputs, choice, number, rows
from geonb.core.kinds import CONCRETE_STRESS, FORCE, LENGTH, RATIO, SMALL_LENGTH
from geonb.core.results import Result, output, outputs
from geonb.core.working import Working
from geonb.topics._concrete import materials
from geonb.topics._concrete.punching import POSITIONS
from geonb.topics.mat_design._loads import column_load

_COEFFICIENTS = {("usd", "si"): "0.34", ("usd", "us"): "4", ("wsd", "si"): "(1/6)", ("wsd", "us"): "2"}
_MOST_WRITTEN_OUT = 6
_LEAST_DEPTH = 0.15


class PunchingColumn(Inputs):
    load: float = column_load(above=0)
    width: float = number(
        LENGTH, "w", "Side along the mat's edge.", above=0, usual=(0.15, 4), slider=(0.2, 1.2)
    )
    position: str = choice(
        {name: name.capitalize() for name in POSITIONS},
        "Outer faces are flush with the mat's edge.",
        default="interior",
        main=True,
    )
    length: float | None = number(
        LENGTH,
        "l",
        "Side away from the edge; the width if not given.",
        default=None,
        above=0,
        usual=(0.15, 4),
        slider=(0.2, 1.2),
    )


class ThicknessInputs(Inputs):
    concrete_strength: float = materials.concrete_strength(main=True)
    method: str = materials.design_method("usd")
    columns: tuple[PunchingColumn, ...] = rows(PunchingColumn, "column", "The columns to check.")
    formula_units: str = materials.formula_units()
    punching_coefficient: float | None = materials.shear_coefficient("C_p", "punching")
    shear_reduction_factor: float = materials.reduction_factor(
        "phi_v",
        "0.85 goes with loads of 1.4D + 1.7L. Current ACI 318 has 0.75, with lower load factors.",
        0.85,
    )
    cover: float = number(
        SMALL_LENGTH, "c", "Clear cover to the bars.", default=0.076, at_least=0, usual=(0.02, 0.15)
    )
    bar_diameter: float = materials.bar_diameter()


class Thickness(Result):
    shear_strength: float = output(CONCRETE_STRESS, "v", "Punching strength", main=True)
    required_depths: tuple[float, ...] = outputs(SMALL_LENGTH, "d", "Depths for the columns")
    perimeters: tuple[float, ...] = outputs(LENGTH, "b_0", "Critical perimeters")
    effective_depth: float = output(SMALL_LENGTH, "d", "Effective depth", main=True)
    governing_column: float = output(RATIO, "i", "Column that governs", main=True)
    thickness: float = output(SMALL_LENGTH, "h", "Thickness", main=True)


@calculator("Thickness of a mat")
def mat_thickness(mat: ThicknessInputs, work: Working) -> Thickness:
    """The depth that each column needs against punching, and the thickness that serves them all.

    The whole column load is taken across a perimeter d/2 from its faces. Loads are used as given.
    """
    materials.check_coefficient(work, "punching_coefficient", mat.punching_coefficient, mat.formula_units)
    coefficient = "C_p" if mat.punching_coefficient else _COEFFICIENTS[mat.method, mat.formula_units]
    materials.record_shear_strength(work, "shear_strength", "v", "Punching strength", coefficient, mat)
    # ACI's other two limits, as shares of its usual one; working stress design halves all three.
    share = work.evaluate(coefficient) / work.evaluate(_COEFFICIENTS[mat.method, mat.formula_units])
    quiet, table, limited = len(mat.columns) > _MOST_WRITTEN_OUT, [], []
    depths = []
    for n, column in enumerate(mat.columns, 1):
        position, sides = POSITIONS[column.position], (column.width, column.length or column.width)
        if not quiet:
            work.heading(f"Column {n}, {column.position}")
        work.let("w", sides[0], LENGTH)
        work.let("l", sides[1], LENGTH)
        work.let("P", column.load, FORCE)
        work.let("growth", position.growth, RATIO)
        work.step(
            "face_lengths",
            f"p = {position.faces}",
            LENGTH,
            f"Faces of column {n} within the mat",
            index=n,
            quiet=quiet,
        )
        depth = work.step(
            "required_depths",
            f"d_{n} = {position.depth}",
            title=f"Depth for column {n}",
            index=n,
            quiet=quiet,
        )
        perimeter = work.step(
            "perimeters",
            f"b_0_{n} = {position.perimeter}",
            title=f"Perimeter for column {n}",
            index=n,
            quiet=quiet,
            roles={"d": f"d_{n}"},
        )
        depths.append(depth)
        table.append((str(n), column.position, column.load, depth, perimeter))
        if min(2 + 4 * min(sides) / max(sides), 2 + position.alpha * depth / perimeter) < 4 * share * (
            1 - 1e-9
        ):
            limited.append(str(n))
    if quiet:
        work.table(
            "The columns",
            [("Column", None), ("Position", None), ("$P$", FORCE), ("$d$", SMALL_LENGTH), ("$b_0$", LENGTH)],
            table,
        )

    work.heading("The mat")
    deepest = depths.index(max(depths)) + 1
    work.found("governing_column", deepest, "which needs the most depth")
    work.step("effective_depth", f"d_{deepest}")
    work.step("thickness", "d + c + d_b")
    if max(depths) < _LEAST_DEPTH:
        work.warn(
            "Punching needs less than the code's least effective depth, "
            f"{SMALL_LENGTH.show(_LEAST_DEPTH, 2)}, so it does "
            "not decide the thickness."
        )
    if limited:
        work.warn(
            f"ACI 318 allows a lower punching strength for column {', '.join(limited)}, as for any that is "
            "elongated or large beside the depth; give it as punching_coefficient."
        )
    if any(column.position != "interior" for column in mat.columns):
        work.warn(
            "Edge and corner columns also pass moment to the mat, which adds to the shear and is not counted "
            "here."
        )
    return work.result(Thickness)
