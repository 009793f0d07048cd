"""Exercises on the design of mats. Once released, an exercise's id and draws must not change."""

from typing import Any

from geonb.core.teaching import Exercise, Part, Pick

_ECCENTRICITIES = tuple(
    Part(
        f"eccentricity_{axis}",
        f"Find $e_{axis}$, with its sign.",
        (
            "Locate the resultant by moments of the loads about the origin.",
            f"$e_{axis} = {axis}_R - {axis}_c$.",
        ),
    )
    for axis in "xy"
)
_FACTOR = Part(
    "load_factor",
    "Find the factor on the column loads.",
    (
        "Average the soil reaction $q_av*B_1*L$ and the sum of the loads.",
        "The modified loads must add up to that average.",
    ),
)
_HOGGING = Part(
    "max_negative_moment",
    "Find the greatest hogging moment, with its sign.",
    (
        "It lies where the shear is zero.",
        "Try each span. Take moments of the reaction and the modified loads to the left.",
    ),
)
_THICKNESS = Part(
    "thickness", "Find the thickness.", ("Take the greatest depth.", "Add the cover and one bar.")
)
_SPACING = Part(
    "bar_spacing",
    "Find the greatest spacing of the bars.",
    ("Divide the area of one bar by the steel to provide per unit width.",),
)


def _depth(number: int, position: str, perimeter: str) -> Part:
    return Part(
        f"required_depths[{number}]",
        f"What depth does the {position} column need?",
        ("Solve $P = v*b_0*d$, which is a quadratic.", f"Here $b_0 = {perimeter}$."),
    )


def _tank(pick: Pick) -> dict[str, Any]:
    width, length = pick("B", 8, 10), pick("L", 14, 18)
    base, east, north = pick("P", 900, 1200, 50), pick("east", 250, 400, 50), pick("north", 450, 600, 50)
    places = [(1, 1), (width - 1, 1), (width - 1, length - 1), (1, length - 1)]
    loads = [base, base + east, base + east + north, base + north]
    return {
        "width": width,
        "length": length,
        "columns": [{"x": x, "y": y, "load": load} for (x, y), load in zip(places, loads, strict=True)],
        "points": [{"x": width, "y": length}, {"x": width, "y": 0}, {"x": width / 2, "y": length / 2}],
    }


def _wing(pick: Pick) -> dict[str, Any]:
    width, length, arm, foot = (
        pick("B", 16, 18, 2),
        pick("L", 16, 20, 2),
        pick("arm", 7, 9),
        pick("foot", 7, 8),
    )
    corners = [(0, 0), (width, 0), (width, foot), (arm, foot), (arm, length), (0, length)]
    return {
        "outline": [{"x": x, "y": y} for x, y in corners],
        "columns": [
            {"x": 4, "y": 4, "load": pick("P_1", 5000, 6000, 250)},
            {"x": width - 3, "y": 4, "load": pick("P_2", 1750, 2000, 250)},
            {"x": 4, "y": length - 3, "load": pick("P_3", 3000, 3500, 250)},
        ],
    }


def _strip(pick: Pick, uneven: bool) -> dict[str, Any]:
    span, width, first = pick("span", 5, 7, 0.5), pick("B_1", 3, 5, 0.5), pick("P_1", 700, 900, 50)
    loads = [first, pick("P_2", 1300, 1700, 100), first - uneven * pick("less", 200, 300, 50)]
    length = 2 * span + 1
    return {
        "length": length,
        "width": width,
        "reaction": "linear" if uneven else "uniform",
        "average_pressure": round(pick("ratio", 0.74, 0.84, 0.02) * sum(loads) / (width * length)),
        "columns": [{"x": 0.5 + n * span, "load": load} for n, load in enumerate(loads)],
    }


def _lone_column(pick: Pick) -> dict[str, Any]:
    length = pick("L", 36, 44, 2)
    return {
        "length": length,
        "width": pick("B_1", 2, 3, 0.5),
        "thickness": pick("h", 0.4, 0.6, 0.05),
        "elastic_modulus": "25 GPa",
        "subgrade_modulus": pick("k_s", 20000, 40000, 5000),
        "columns": [{"x": length / 2, "load": pick("P", 500, 900, 50)}],
    }


_THREE_COLUMNS = (
    "A strip {width} wide and {length} long carries {columns[0].load}, {columns[1].load} and "
    "{columns[2].load} at "
    "{columns[0].x}, {columns[1].x} and {columns[2].x} from its left end. The mean pressure under it is "
    "{average_pressure}. "
)

EXERCISES = (
    Exercise(
        "water-tank",
        "A water tank on four legs",
        "easy",
        "mat_soil_pressure",
        _tank,
        "A tank stands on a mat {width} along $x$ by {length} along $y$. Each leg is {columns[0].x} in from "
        "both nearest "
        "edges. Going anticlockwise from the corner at the origin, they carry {columns[0].load}, "
        "{columns[1].load}, {columns[2].load} and {columns[3].load}.",
        (
            *_ECCENTRICITIES,
            Part(
                "pressures[1]",
                "Find the pressure at point 1, the corner farthest from the origin.",
                (
                    "Measure $x$ and $y$ from the centre.",
                    "$q = Q/A + Q*e_x*x/I_y + Q*e_y*y/I_x$, with $I_y = L*B**3/12$.",
                ),
            ),
            Part(
                "pressures[2]",
                "Find it at point 2, the other corner on the $x$ axis.",
                ("Only the sign of $y$ changes.",),
            ),
            Part("pressures[3]", "Find it at point 3, the centre.", ("Which terms vanish there?",)),
        ),
        ("inertias-swapped", "eccentricity-x-reversed", "eccentricity-y-reversed", "nothing-at-the-centroid"),
    ),
    Exercise(
        "car-park",
        "Punching under a car park",
        "easy",
        "mat_thickness",
        lambda pick: {
            "concrete_strength": 1000 * pick("f_c", 25, 35, 5),
            "cover": 0.075,
            "bar_diameter": 0.02,
            "columns": [
                {
                    "position": "interior",
                    "load": pick("P_1", 2600, 3200, 100),
                    "width": pick("w_1", 0.6, 0.7, 0.05),
                },
                {
                    "position": "edge",
                    "load": pick("P_2", 1800, 2400, 100),
                    "width": pick("w_2", 0.4, 0.5, 0.05),
                },
            ],
        },
        "An interior column, {columns[0].width} square, has a factored load of {columns[0].load}. An edge "
        "column, {columns[1].width} square and flush with the edge, has {columns[1].load}. The concrete has "
        "$f_c_prime$ = {concrete_strength}. Take $v = phi_v*0.34*sqrt(f_c_prime)$ in MPa with $phi_v$ = "
        "{shear_reduction_factor}, a cover of "
        "{cover} and {bar_diameter} bars.",
        (
            Part(
                "shear_strength",
                "Find the punching strength $v$.",
                ("Take the root of the strength in MPa; the answer is in MPa too.",),
            ),
            _depth(1, "interior", "4*w + 4*d"),
            _depth(2, "edge", "3*w + 2*d"),
            _THICKNESS,
        ),
        (
            "interior-perimeter",
            "perimeter-at-d",
            "one-size-of-column",
            "no-shear-reduction",
            "coefficient-misread",
        ),
    ),
    Exercise(
        "top-bars",
        "Bars between the columns",
        "medium",
        "mat_reinforcement",
        lambda pick: {
            "moment": -pick("M", 500, 800, 50),
            "width": pick("b", 4, 5, 0.5),
            "effective_depth": (depth := pick("d", 0.65, 0.75, 0.05)),
            "thickness": round(depth + 0.1, 2),
            "concrete_strength": 1000 * pick("f_c", 25, 30, 5),
            "steel_yield_strength": "420 MPa",
            "bar_diameter": "20 mm",
        },
        "A strip {width} wide has a factored moment of {moment} at midspan. The mat is {thickness} thick, "
        "with $d$ = "
        "{effective_depth}, $f_c_prime$ = {concrete_strength} and $f_y$ = {steel_yield_strength}. Use "
        "$phi_f$ = "
        "{flexure_reduction_factor}, {bar_diameter} bars and a minimum of {minimum_steel_ratio} of the whole "
        "section.",
        (
            Part(
                "moment_per_width",
                "Find the size of the moment per metre.",
                ("The moment given is for the whole width.",),
            ),
            Part(
                "steel_per_width",
                "How much steel per metre does the moment need?",
                (
                    "Find $R_n = M/(phi_f*b*d**2)$ and $m = f_y/(0.85*f_c_prime)$.",
                    "$rho = (1 - sqrt(1 - 2*m*R_n/f_y))/m$.",
                ),
            ),
            Part("design_steel_per_width", "How much must be provided?", ("Compare it with the minimum.",)),
            _SPACING,
        ),
        ("thickness-for-depth", "no-minimum-steel", "moment-not-per-width", "no-flexure-reduction"),
    ),
    Exercise(
        "school-strip",
        "A strip under a school",
        "medium",
        "mat_strip",
        lambda pick: _strip(pick, False),
        _THREE_COLUMNS
        + "Average the loads and the reaction, keep the reaction uniform, and count sagging as positive.",
        (
            _FACTOR,
            Part(
                "line_load",
                "Find the modified reaction per metre of length.",
                ("Spread the average load over the length.",),
            ),
            Part(
                "column_moments[2]",
                "Find the moment under the middle column.",
                ("$M = w*x**2/2$, less the moment of the first modified load.",),
            ),
            _HOGGING,
        ),
        ("loads-unmodified", "factor-inverted"),
    ),
    Exercise(
        "old-warehouse",
        "An old warehouse, in US units",
        "medium",
        "mat_thickness",
        lambda pick: {
            "method": "wsd",
            "formula_units": "us",
            "concrete_strength": f"{pick('f_c', 3000, 4000, 500)} psi",
            "cover": "3 in",
            "bar_diameter": "1 in",
            "columns": [
                {
                    "position": "edge",
                    "load": f"{pick('P_1', 220, 300, 10)} kip",
                    "width": "2 ft",
                    "length": "1.5 ft",
                },
                {"position": "corner", "load": f"{pick('P_2', 120, 180, 10)} kip", "width": "1.5 ft"},
            ],
        },
        "A mat is designed by working stress, with $v = 2*sqrt(f_c_prime)$ in psi and $f_c_prime$ = "
        "{concrete_strength}. An edge "
        "column, {columns[0].width} along the edge by {columns[0].length}, carries {columns[0].load}. A "
        "corner column, "
        "{columns[1].width} square, carries {columns[1].load}. Both are flush with the edges. The cover is "
        "{cover} and the bars are {bar_diameter}.",
        (_depth(1, "edge", "w + 2*l + 2*d"), _depth(2, "corner", "2*w + d"), _THICKNESS),
        ("interior-perimeter", "perimeter-at-d", "reduction-in-wsd"),
        "us",
    ),
    Exercise(
        "crane-beam",
        "A wheel on a crane beam",
        "medium",
        "winkler_strip",
        _lone_column,
        "A ground beam {length} long, {width} wide and {thickness} thick has $E_c$ = {elastic_modulus}, and "
        "rests on soil with "
        "$k_s$ = {subgrade_modulus}. A crane puts {columns[0].load} at its middle. It is long enough to be "
        "treated as endless.",
        (
            Part(
                "stiffness_parameter",
                "Find $beta$.",
                ("$I = B_1*h**3/12$, and work in kN and m.", "$beta**4 = k_s*B_1/(4*E_c*I)$."),
            ),
            Part("max_settlement", "Find the settlement under the load.", ("$s = P*beta/(2*k_s*B_1)$.",)),
            Part("max_positive_moment", "Find the moment under the load.", ("$M = P/(4*beta)$.",)),
            Part(
                "rigid_positive_moment",
                "What moment would a rigid beam have?",
                ("The reaction is then uniform.", "Take moments of one half about the load."),
            ),
        ),
        ("springs-without-width", "four-left-out"),
    ),
    Exercise(
        "uneven-strip",
        "A strip that must close",
        "exam",
        "mat_strip",
        lambda pick: _strip(pick, True),
        _THREE_COLUMNS
        + "Average the loads and the reaction, then let the reaction vary linearly so that the moments "
        "balance. Sagging is positive.",
        (
            _FACTOR,
            Part(
                "end_line_loads[1]",
                "Find the reaction per metre at the left end.",
                (
                    "The trapezoid's centroid must lie under the loads' resultant, at $x_R$.",
                    "$w_0 = w*(4 - 6*x_R/L)$, where $w = W/L$.",
                ),
            ),
            Part(
                "max_shear", "Find the greatest shear.", ("Find it just left and just right of each column.",)
            ),
            _HOGGING,
        ),
        ("unclosed-diagram", "factor-inverted"),
    ),
    Exercise(
        "hospital-wing",
        "An L-shaped hospital wing",
        "exam",
        "mat_soil_pressure",
        _wing,
        "An L-shaped mat has its outer corner at the origin. One arm runs {outline[1].x} along $x$ and is "
        "{outline[2].y} wide; the "
        "other runs {outline[5].y} along $y$ and is {outline[3].x} wide. Three cores carry {columns[0].load} "
        "at ({columns[0].x}, "
        "{columns[0].y}), {columns[1].load} at ({columns[1].x}, {columns[1].y}) and {columns[2].load} at "
        "({columns[2].x}, {columns[2].y}).",
        (
            Part(
                "centroid_x",
                "Find $x$ of the centroid.",
                ("Cut the L into two rectangles, and take moments of their areas.",),
            ),
            Part(
                "inertia_x",
                "Find $I_x$ about the centroid.",
                ("Each rectangle gives $b*h**3/12$ and a parallel-axis term.",),
            ),
            Part(
                "product_of_inertia",
                "Find $I_xy$, with its sign.",
                (
                    "A rectangle has none about its own centroid.",
                    "Add each area times both offsets of its centre from the centroid.",
                ),
            ),
            Part(
                "pressures[1]",
                "Find the pressure at the origin.",
                (
                    "Find $M_y = Q*e_x$ and $M_x = Q*e_y$, then both slopes.",
                    "$g_x = (M_y*I_x - M_x*I_xy)/(I_x*I_y - I_xy**2)$, and likewise $g_y$.",
                ),
            ),
            Part(
                "min_pressure",
                "Find the least pressure.",
                ("It is at a vertex. The signs of the slopes say which to try.",),
            ),
        ),
        ("no-product-of-inertia", "middle-of-the-box", "no-parallel-axes"),
    ),
)
