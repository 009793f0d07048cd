"""Printed working can be followed with a pocket calculator, in either system of units."""

import pytest

from geonb.core.kinds import coherent_size, unit_system
from geonb.report.inline import plain_formula
from geonb.report.layout import in_numbers
from geonb.report.mathml import mathml
from geonb.report.steps import digits_needed
from geonb.report.text import step_lines
from tests.arithmetic import evaluate, mathml_as_text
from tests.problems import CHAPTERS, solvable


def numeric_steps(chapter):
    for name, calculator, inputs in solvable(chapter):
        for step in calculator.solve(inputs)._working.steps.values():
            if step.statement and not isinstance(step.value, bool):
                yield f"{name}, step {step.key}", step


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_each_substitution_gives_its_printed_value(chapter, system):
    """In US units this also proves each formula dimensionally sound: write constants as `'25 mm'`."""
    checked = 0
    with unit_system(system):
        for where, step in numeric_steps(chapter):
            if step.solves:
                continue
            numbers = in_numbers(step.statement, step.terms, digits_needed(step))
            text, (line,) = plain_formula(numbers), step_lines(step)
            value = step.value / coherent_size(step.kind.dimension)
            answer = next(
                side
                for side in reversed(line.split(" = "))
                if side.partition(" ")[2] in (step.kind.coherent_label, "")
            )
            assert evaluate(answer.split()[0]) == pytest.approx(value, rel=6e-4), f"{where}: {line}"
            assert text in line or len(numbers.items) == 1, f"{where}: {line}"
            for form in (text, mathml_as_text(mathml(numbers))):
                assert evaluate(form) == pytest.approx(value, rel=1e-3, abs=1e-8), f"{where}: {line}"
            checked += 1
    assert checked


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_each_root_lies_in_its_printed_equation(chapter, system):
    with unit_system(system):
        for where, step in numeric_steps(chapter):
            if not step.solves:
                continue
            residuals = []
            for factor in (0.99, 1.01):
                trial = next(iter(step.terms.values()))._replace(value=step.value * factor, kind=step.kind)
                equation = in_numbers(step.statement, {**step.terms, step.symbol: trial}, 6)
                left, right = plain_formula(equation).split(" = ")
                residuals.append(evaluate(left) - evaluate(right))
            assert residuals[0] * residuals[1] <= 0, where
