import math

import numpy as np
import pytest
import scipy.integrate
import scipy.optimize

from geonb.core import numerics


@pytest.mark.parametrize("function", [math.cos, lambda x: x**9 - 0.5, lambda x: math.exp(20 * x) - 3])
def test_find_root_matches_brent(function):
    assert numerics.find_root(function, 0, 3) == pytest.approx(
        scipy.optimize.brentq(function, 0, 3), rel=1e-10
    )


def test_a_jump_is_found_on_its_far_side():
    assert 1.25 <= numerics.first_crossing(lambda x: 1 if x < 1.25 else -50, range(5)) < 1.25 + 1e-9


def test_no_crossing_is_none_and_not_the_search_limit():
    assert numerics.first_crossing(lambda x: 1 + x, range(5)) is None


def test_real_roots_match_numpy():
    chance = np.random.default_rng(1)
    for _ in range(200):
        coefficients = chance.normal(size=chance.integers(2, 7)) * 10.0 ** chance.integers(-2, 3)
        expected = sorted(root.real for root in np.roots(coefficients) if abs(root.imag) < 1e-12)
        assert numerics.real_roots(list(coefficients), -math.inf) == pytest.approx(expected)


def test_integrate_matches_quadpack():
    assert numerics.integrate(math.sin, 0, 5, 8) == pytest.approx(scipy.integrate.quad(math.sin, 0, 5)[0])


def test_interpolate_matches_numpy():
    xs, ys = [0, 1, 4], [3, -1, 8]
    for x in np.linspace(-1, 5, 25):
        assert numerics.interpolate(x, xs, ys) == pytest.approx(np.interp(x, xs, ys))


def test_solve_linear_matches_numpy_and_pivots():
    matrix, constants = [[0, 2, 1], [1e-9, 1, 5], [4, -3, 2]], [1, 2, 3]
    assert numerics.solve_linear(matrix, constants) == pytest.approx(np.linalg.solve(matrix, constants))
