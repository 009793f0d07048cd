"""Exercises on pile caps. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick
from geonb.topics.pile_caps._layout import grid

_LOADS, _DESIGN = "pile_cap_loads", "pile_cap_design"
_SENSE = " $M_x$ presses down the side with $y > 0$, and $M_y$ the side with $x > 0$."
_GREATEST = Part(
    "max_pile_load",
    "Find the greatest pile load.",
    ("It is where both moment terms add.", "$P = V/N + M_y*x/S_x + M_x*y/S_y$."),
)
_LEAST = Part(
    "min_pile_load", "Find the least, counting tension as negative.", ("Go to the opposite corner.",)
)
_SQUARES = Part(
    "sum_x_squared", "Find the sum of $x**2$.", ("Measure from the centroid, and count every pile.",)
)
_COLUMN = Part(
    "column_punching_depth",
    "What depth does punching at the column need?",
    ("Set the shear equal to $v_p*b_0*d$.", "$b_0 = 2*(c_x + c_y) + 4*d$, so this is a quadratic."),
)
_BEAM = Part(
    "beam_shear_depth",
    "What depth does beam shear need?",
    (
        "Add the piles beyond each face in turn.",
        "$d = V/(v_b*b)$, where $b$ is the side of the cap parallel to that face.",
    ),
)


def _moment(axis: str) -> Part:
    return Part(
        f"face_moment_{axis}",
        f"Find the design moment about the {axis} axis.",
        (
            "Multiply each pile load beyond a face by its distance from that face.",
            "Do so on both sides, and take the larger.",
        ),
    )


def _loads(pick: Pick, load: tuple[float, float]) -> dict[str, Any]:
    return {
        "load": pick("V", *load, 100),
        "moment_x": pick("M_x", 100, 200, 20),
        "moment_y": pick("M_y", 360, 500, 20),
    }


def _six(pick: Pick) -> list[dict[str, float]]:
    along, across = pick("s_x", 1.2, 1.6, 0.1), pick("s_y", 0.6, 0.8, 0.1)
    return grid((-along, 0, along), (-across, across))


def _square(pick: Pick, middle: bool) -> dict[str, Any]:
    reach = pick("s", 1.4, 1.7, 0.1) if middle else pick("s", 0.9, 1.2, 0.1)
    lines = (-reach, 0, reach) if middle else (-reach, reach)
    side = round(2 * reach + 1, 1)
    return {"piles": grid(lines, lines), "width": side, "length": side, "diameter": 0.45}


def _materials(pick: Pick) -> dict[str, Any]:
    return {"concrete_strength": 1000 * pick("f_c", 25, 30, 5), "steel_yield_strength": "420 MPa"}


def _pier(pick: Pick) -> dict[str, Any]:
    inner, across = pick("s_x", 0.8, 1, 0.1), pick("s_y", 1.4, 1.7, 0.1)
    return {
        **_loads(pick, (3200, 4000)),
        **_materials(pick),
        "diameter": 0.5,
        "column_width": 0.5,
        "column_length": 0.9,
        "piles": grid([round(n * inner, 1) for n in (-3, -1, 1, 3)], (-across, 0, across)),
        "width": round(6 * inner + 1, 1),
        "length": round(2 * across + 1, 1),
    }


def _tripod(pick: Pick) -> dict[str, Any]:
    near, half = pick("y", 2, 2.5, 0.25), pick("x", 3, 4, 0.5)
    return {
        "load": f"{pick('V', 210, 270, 15)} kip",
        "moment_y": f"{pick('M_y', 40, 80, 10)} kip*ft",
        "piles": [{"x": f"{x} ft", "y": f"{y} ft"} for x, y in [(0, -2 * near), (-half, near), (half, near)]],
        "width": "11 ft",
        "length": "11 ft",
        "diameter": "18 in",
        "column_width": "1.5 ft",
        "column_length": "2.5 ft",
        "formula_units": "us",
        "concrete_strength": "3000 psi",
        "steel_yield_strength": "60 ksi",
        "modular_ratio": 9,
        "effective_depth": "30 in",
        "pile_embedment": "6 in",
        "cover": "2 in",
        "bar_diameter": "0.75 in",
    }


EXERCISES = (
    Exercise(
        "six-piles",
        "A column on six piles",
        "easy",
        _LOADS,
        lambda pick: {**_loads(pick, (1800, 2600)), "piles": _six(pick)},
        "Six piles stand in two rows at $y$ = ±{piles[5].y}, at $x$ = 0 and ±{piles[5].x}. The column at "
        "their centre carries "
        "{load}, with $M_x$ = {moment_x} and $M_y$ = {moment_y}." + _SENSE,
        (
            _SQUARES,
            _GREATEST,
            _LEAST,
            Part(
                "pile_loads[3]",
                "Find the load on pile 3, with $x$ positive and $y$ negative.",
                ("One moment term adds, and the other subtracts.",),
            ),
        ),
        ("moments-swapped", "squares-of-one-row", "squares-of-one-side"),
    ),
    Exercise(
        "sign-gantry",
        "A sign gantry",
        "easy",
        _LOADS,
        lambda pick: {
            "load": pick("V", 400, 700, 50),
            "eccentricity_x": pick("e_x", 0.8, 1, 0.05),
            "eccentricity_y": pick("e_y", 0.5, 0.7, 0.05),
            "piles": grid(*[(-(reach := pick("s", 0.8, 1, 0.1)), reach)] * 2),
        },
        "A gantry's leg stands on four piles, at $x$ = ±{piles[3].x} and $y$ = ±{piles[3].y}. In a gale its "
        "load of {load} acts at $x$ = {eccentricity_x}, $y$ = {eccentricity_y}.",
        (
            Part(
                "total_moment_y",
                "Find the moment about the $y$ axis.",
                ("The arm about the $y$ axis is measured along $x$.",),
            ),
            _GREATEST,
            _LEAST,
        ),
        ("tension-overlooked", "moments-swapped"),
    ),
    Exercise(
        "four-pile-depth",
        "The depth of a four-pile cap",
        "medium",
        _DESIGN,
        lambda pick: {
            **_loads(pick, (1600, 2200)),
            **_square(pick, False),
            **_materials(pick),
            "column_width": pick("c", 0.4, 0.5, 0.05),
        },
        "A cap {width} square has four piles of {diameter} diameter at $x$ and $y$ = ±{piles[3].x}. Its "
        "column, {column_width} square, "
        "has service loads of {load}, $M_x$ = {moment_x} and $M_y$ = {moment_y}. With $f_c_prime$ = "
        "{concrete_strength}, allow "
        "$sqrt(f_c_prime)/6$ in punching and $sqrt(f_c_prime)/11$ in beam shear, in MPa. Take the whole load "
        "in punching, and beam shear "
        "at the face. The piles enter {pile_embedment}, and {bar_diameter} bars lie {cover} clear above "
        "them.",
        (
            _COLUMN,
            Part(
                "pile_punching_depth",
                "What depth does punching at a pile need?",
                ("Use the greatest pile load.", "The perimeter is $pi*(D + d)$."),
            ),
            _BEAM,
            Part(
                "thickness",
                "Find the least thickness.",
                ("Take the greatest of the three depths.", "Add the embedment, the cover and half a bar."),
            ),
        ),
        ("perimeter-of-the-column", "perimeter-at-d", "reduction-in-wsd"),
    ),
    Exercise(
        "three-piles",
        "Three piles, in US units",
        "medium",
        _DESIGN,
        _tripod,
        "A cap {width} square has one pile at $x$ = 0, $y$ = {piles[0].y} and two at $x$ = ±{piles[2].x}, "
        "$y$ = {piles[2].y}. The "
        "column at the origin is {column_width} along $x$ by {column_length}, with service loads of {load} "
        "and $M_y$ = {moment_y}. "
        "Take $d$ = {effective_depth}, $f_c_prime$ = {concrete_strength}, $f_y$ = {steel_yield_strength}, "
        "$f_s = 0.4*f_y$, $n$ = {modular_ratio} "
        "and at least $0.002*b*d$ of steel. The piles enter {pile_embedment}.",
        (
            _GREATEST,
            _moment("x"),
            Part(
                "steel_along_y",
                "What steel along $y$ does that moment need?",
                ("$k = n/(n + f_s/(0.45*f_c_prime))$ and $j = 1 - k/3$.", "$A_s = M/(f_s*j*d)$."),
            ),
            Part(
                "design_steel_along_y",
                "How much must be provided?",
                ("Compare it with the minimum over the cap's whole width.",),
            ),
        ),
        (
            "heavier-side",
            "arms-to-the-centre",
            "column-turned",
            "depth-with-embedment",
            "yield-for-allowable",
            "no-minimum-steel",
        ),
        "us",
    ),
    Exercise(
        "broken-pile",
        "A pile that broke in driving",
        "exam",
        _LOADS,
        lambda pick: {
            "load": pick("V", 1500, 2500, 100),
            "moment_y": pick("M_y", 100, 200, 20),
            "piles": _six(pick)[:5],
        },
        "Six piles were planned, in rows at $y$ = ±{piles[4].y} and at $x$ = 0 and ±{piles[2].x}. The one "
        "with both $x$ and $y$ "
        "positive broke and was abandoned. The column stays at the origin, with {load} and $M_y$ = "
        "{moment_y}, which presses down "
        "the side with $x > 0$.",
        (
            Part(
                "centroid_x",
                "Find $x$ of the five piles' centroid.",
                ("It is the mean of their coordinates.",),
            ),
            Part(
                "total_moment_y",
                "Find the moment about the centroid's $y$ axis.",
                ("The column no longer stands over the centroid.", "Add $V$ times its offset."),
            ),
            Part("sum_xy", "Find the sum of $x*y$, with its sign.", ("Measure both from the new centroid.",)),
            Part(
                "max_pile_load",
                "Find the greatest pile load.",
                (
                    "The offset gives a moment about $x$ too.",
                    "$g_x = (M_y*S_y - M_x*S_xy)/(S_x*S_y - S_xy**2)$, and likewise $g_y$.",
                    "Try the two neighbours of the lost pile.",
                ),
            ),
        ),
        ("distances-from-the-column", "offset-dropped", "no-cross-term"),
    ),
    Exercise(
        "bridge-pier",
        "A pier on twelve piles",
        "exam",
        _DESIGN,
        _pier,
        "A cap {width} along $x$ by {length} has piles at $x$ = ±{piles[2].x} and ±{piles[3].x}, in rows at "
        "$y$ = 0 and ±{piles[11].y}. The "
        "central pier is {column_width} along $x$ by {column_length}, with service loads of {load}, $M_x$ = "
        "{moment_x} and $M_y$ = {moment_y}. "
        "Take beam shear at the face, and allow $sqrt(f_c_prime)/11$ in MPa, with $f_c_prime$ = "
        "{concrete_strength}." + _SENSE,
        (
            _GREATEST,
            Part(
                "beam_shear",
                "Find the beam shear on the face that needs the most depth.",
                ("Two lines of piles lie beyond the faces that look along $x$.",),
            ),
            _BEAM,
            _moment("y"),
        ),
        ("shear-of-one-row", "shear-on-the-wrong-side", "outer-row-alone", "arms-to-the-centre"),
    ),
    Exercise(
        "strength-design",
        "Nine piles, by strength design",
        "exam",
        _DESIGN,
        lambda pick: {
            **_loads(pick, (4800, 5600)),
            **_square(pick, True),
            **_materials(pick),
            "method": "usd",
            "shear_rule": "aci",
            "column_width": 0.6,
            "effective_depth": 0.85,
        },
        "Nine piles of {diameter} diameter stand on a square grid at {piles[8].x} centres, under a cap "
        "{width} square. The column, {column_width} "
        "square, has factored loads of {load}, $M_x$ = {moment_x} and $M_y$ = {moment_y}. Take $f_c_prime$ = "
        "{concrete_strength}, $f_y$ = "
        "{steel_yield_strength}, $phi_v$ = {shear_reduction_factor} on $sqrt(f_c_prime)/3$ in MPa, and count "
        "only the piles outside the punching "
        "perimeter. For the steel adopt $d$ = {effective_depth}, $phi_f$ = {flexure_reduction_factor}, "
        "{bar_diameter} bars and the chapter's ACI minimum.",
        (
            Part(
                "punching_shear",
                "Find the punching shear.",
                ("The middle pile pushes up inside the perimeter.",),
            ),
            _COLUMN,
            _moment("y"),
            Part(
                "steel_along_x",
                "What steel along $x$ does that moment need?",
                (
                    "Find $R_n = M/(phi_f*b*d**2)$ and $m = f_y/(0.85*f_c_prime)$.",
                    "$rho = (1 - sqrt(1 - 2*m*R_n/f_y))/m$.",
                ),
            ),
            Part(
                "design_steel_along_x",
                "How much must be provided?",
                (
                    "The beam minimum is the greater of $1.4/f_y$ and $0.25*sqrt(f_c_prime)/f_y$, in MPa.",
                    "A third more than the moment needs will also do, if that is less.",
                ),
            ),
        ),
        ("no-shear-reduction", "no-flexure-reduction", "thickness-for-depth", "perimeter-at-d"),
    ),
)
