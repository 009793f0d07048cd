import pytest
import sympy

from geonb import notebook as nb
from geonb.notebook._algebra import _latex

K, gamma, H, phi = nb.symbols("K_test gamma_test H_test phi")


@pytest.mark.parametrize(
    ("expression", "latex"),
    [
        (H**2 * gamma * K / 2, r"\frac{K_{\mathrm{test}} \gamma_{\mathrm{test}} H_{\mathrm{test}}^{2}}{2}"),
        (-(sympy.sin(phi) - 1) / (sympy.sin(phi) + 1), r"\frac{1 - \sin \phi}{1 + \sin \phi}"),
        (sympy.factor(-phi - 1), r"-1 - \phi"),
        (sympy.factor(-2 * phi - 2), r"- 2 \left(1 + \phi\right)"),
    ],
)
def test_expressions_print_as_in_a_textbook(expression, latex):
    assert _latex(expression) == latex


def test_the_assertions_can_fail():
    nb.assert_same(sympy.sin(2 * phi), 2 * sympy.sin(phi) * sympy.cos(phi))
    with pytest.raises(AssertionError):
        nb.assert_same(K * H, K * H + 1)
    with pytest.raises(AssertionError):
        nb.assert_close(1.0, 1.001)
    nb.assert_quoted((6.385, "6.39"), (239.4, "239"))
    with pytest.raises(AssertionError, match=r"says 6\.37"):
        nb.assert_quoted((6.385, "6.37"))
