"""The shape of a mat in plan, and its section properties."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from geonb.core.errors import InputError
from geonb.core.kinds import AREA, INERTIA, LENGTH
from geonb.core.working import Working
from geonb.topics._concrete.plane import NOISE, step_or_zero

Point = tuple[float, float]

MOST_VERTICES = 100
_MOST_FOR_RECTANGLES = 20


class Part(NamedTuple):
    """A rectangle or triangle: its signed area, its centroid, and its second moments about that."""

    area: float
    x: float
    y: float
    inertia_x: float
    inertia_y: float
    product: float = 0.0


def edges(vertices: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise([*vertices, vertices[0]])


def extent(vertices: Sequence[Point]) -> float:
    return float(max(max(values) - min(values) for values in zip(*vertices, strict=True)))


def checked(given: Sequence[Point]) -> list[Point]:
    """The vertices without repeats, if they bound one simple area."""
    if len(given) > MOST_VERTICES:
        raise InputError(f"outline has more than {MOST_VERTICES} vertices, which is the limit")
    size = extent(given)
    vertices = [start for start, end in edges(given) if math.dist(start, end) > NOISE * size]
    if len(vertices) < 3:
        raise InputError("outline has no area; give at least three different vertices")
    for (i, first), (j, second) in combinations(enumerate(edges(vertices)), 2):
        if 1 < j - i < len(vertices) - 1 and _meet(first, second, NOISE * size):
            raise InputError(
                f"outline crosses itself: side {i + 1} meets side {j + 1}. List the vertices in order round "
                "the edge"
            )
    if abs(sum(part.area for part in _triangles(vertices))) <= NOISE * size**2:
        raise InputError("outline has no area, because its vertices lie on one line")
    return vertices


def holds(vertices: Sequence[Point], point: Point) -> bool:
    """Whether the point is inside or on the edge, allowing for coordinates rounded to five figures."""
    if sum(x > point[0] for x in _crossings(vertices, point[1])) % 2:
        return True
    return min(_distance(point, *edge) for edge in edges(vertices)) <= 1e-4 * extent(vertices)


def surrounds(vertices: Sequence[Point], point: Point) -> bool:
    """Whether the point is within the convex hull, so that a mat loaded there cannot tip."""
    bearings = sorted(math.atan2(y - point[1], x - point[0]) for x, y in vertices)
    return all(b - a < math.pi for a, b in pairwise([*bearings, bearings[0] + math.tau]))


def record_rectangle(work: Working) -> None:
    work.step("area", "B*L")
    work.step("centroid_x", "B/2")
    work.step("centroid_y", "L/2")
    work.step("inertia_x", "B*L**3/12")
    work.step("inertia_y", "L*B**3/12")
    work.found("product_of_inertia", 0.0, "by symmetry")


def record_outline(work: Working, vertices: Sequence[Point]) -> None:
    """By parts and the parallel-axis theorem: rectangles if the sides allow it, and otherwise triangles."""
    square = len(vertices) <= _MOST_FOR_RECTANGLES and all(
        a[0] == b[0] or a[1] == b[1] for a, b in edges(vertices)
    )
    parts = list(_rectangles(vertices) if square else _triangles(vertices))
    if sum(part.area for part in parts) < 0:
        parts = list(_triangles([vertices[0], *vertices[:0:-1]]))
    columns = [
        ("A", AREA),
        ("x_bar", LENGTH),
        ("y_bar", LENGTH),
        ("I_x", INERTIA),
        ("I_y", INERTIA),
        ("I_xy", INERTIA),
    ]
    for n, part in enumerate(parts, 1):
        for (symbol, kind), value in zip(columns, part, strict=True):
            work.let(f"{symbol}_{n}", value, kind)
    cut = (
        "Rectangles, from the bottom up"
        if square
        else "Triangles from the first vertex, negative where they are taken away"
    )
    work.table(
        f"{cut}, each with second moments about its own centroid",
        [("Part", None), *((f"${symbol}$", kind) for symbol, kind in columns)],
        [[str(n), *part] for n, part in enumerate(parts, 1)],
    )
    numbers = range(1, len(parts) + 1)
    work.total("area", [f"A_{n}" for n in numbers])
    for axis, values in zip("xy", zip(*vertices, strict=True), strict=True):
        work.let(f"{axis}_least", min(values), LENGTH)
        work.let(f"{axis}_most", max(values), LENGTH)
        moments = " + ".join(f"A_{n}*{axis}_bar_{n}" for n in numbers)
        step_or_zero(
            work, f"centroid_{axis}", f"{axis}_c = ({moments})/A", extent(vertices), "as its terms cancel"
        )
    work.total("inertia_x", [f"I_x_{n} + A_{n}*(y_bar_{n} - y_c)**2" for n in numbers])
    work.total("inertia_y", [f"I_y_{n} + A_{n}*(x_bar_{n} - x_c)**2" for n in numbers])
    products = [f"I_xy_{n} + " * (not square) + f"A_{n}*(x_bar_{n} - x_c)*(y_bar_{n} - y_c)" for n in numbers]
    if abs(sum(map(work.evaluate, products))) <= NOISE * abs(work["I_x"] * work["I_y"]) ** 0.5:
        work.found("product_of_inertia", 0.0, "as x and y are principal axes")
    else:
        work.total("product_of_inertia", products)


def _crossings(vertices: Sequence[Point], y: float) -> list[float]:
    return sorted(
        a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
        for a, b in edges(vertices)
        if (a[1] > y) != (b[1] > y)
    )


def _rectangles(vertices: Sequence[Point]) -> Iterator[Part]:
    for bottom, top in pairwise(sorted({y for _, y in vertices})):
        xs, tall = _crossings(vertices, bottom), top - bottom
        for left, right in zip(xs[::2], xs[1::2], strict=True):
            wide = right - left
            yield Part(
                wide * tall, (left + right) / 2, (bottom + top) / 2, wide * tall**3 / 12, tall * wide**3 / 12
            )


def _triangles(vertices: Sequence[Point]) -> Iterator[Part]:
    for pair in pairwise(vertices[1:]):
        corners = (vertices[0], *pair)
        area = _turn(*corners) / 2
        x, y = (sum(values) / 3 for values in zip(*corners, strict=True))
        offsets = [(a - x, b - y) for a, b in corners]
        sums = (sum(offset[i] * offset[j] for offset in offsets) for i, j in ((1, 1), (0, 0), (0, 1)))
        yield Part(area, x, y, *(area * each / 12 for each in sums))


def _turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _distance(point: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = min(max(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy), 0), 1)
    return math.dist(point, (a[0] + share * dx, a[1] + share * dy))


def _meet(first: tuple[Point, Point], second: tuple[Point, Point], touch: float) -> bool:
    for axis in (0, 1):
        mine, theirs = sorted(end[axis] for end in first), sorted(end[axis] for end in second)
        if mine[0] > theirs[1] + touch or theirs[0] > mine[1] + touch:
            return False
    pairs = ((first, second), (second, first))
    if any(_distance(end, *edge) <= touch for edge, other in pairs for end in other):
        return True
    return all(_turn(*edge, other[0]) * _turn(*edge, other[1]) < 0 for edge, other in pairs)
