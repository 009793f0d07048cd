import random

import pytest

from geonb.core.formula import formula
from geonb.core.kinds import RATIO
from geonb.core.working import Term
from geonb.report import inline
from geonb.report.layout import in_numbers
from geonb.report.mathml import mathml
from tests.arithmetic import evaluate, mathml_as_text

SHAPES = [
    "({} + {})",
    "({} - {})",
    "({}*{})",
    "({}/{})",
    "(-{})",
    "({})**2",
    "({})**5",
    "sin({})",
    "cos({})**2",
]
SHAPES += ["sqrt(({})**2 + 1)", "max({}, {})", "exp(sin({}))", "(({})**2 + 1)**(-1/3)"]


def expression(chance, depth):
    if not depth:
        return chance.choice(["a", "b", "c", "2", "pi"])
    return chance.choice(SHAPES).format(*(expression(chance, chance.randrange(depth)) for _ in range(2)))


def test_no_bracket_is_lost_in_any_formula():
    chance, values = random.Random(3), {"a": 1.7, "b": -2.3, "c": 4.1e-5}
    terms = {name: Term(name, value, RATIO) for name, value in values.items()}
    for _ in range(3000):
        text = expression(chance, 4)
        try:
            value = formula(text).evaluate(values)
        except ZeroDivisionError:
            continue
        numbers = in_numbers(text, terms, 8)
        for printed in (inline.plain_formula(numbers), mathml_as_text(mathml(numbers))):
            assert evaluate(printed) == pytest.approx(value, rel=1e-4, abs=1e-6), f"{text} as {printed}"


def test_symbols_are_set_as_in_a_textbook():
    assert inline.html("$sigma_v_prime$") == "<i>σ</i>′<sub>v</sub>"
    assert inline.plain("$Delta_u = gamma_sat_2*N_q_star$") == "Δu = γsat,2·N*q"


def test_a_users_text_stays_text():
    assert inline.html("$H$ of " + inline.literal("<b>$x$")) == "<i>H</i> of &lt;b&gt;$x$"


def test_a_number_stays_with_its_unit():
    assert (
        inline.paragraphs("5 m of 2 muds\n\nand 18 kN/m³")
        == "<p>5\u00a0m of 2 muds</p><p>and 18\u00a0kN/m³</p>"
    )
