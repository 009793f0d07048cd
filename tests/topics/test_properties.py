"""What must hold for every calculator. A case file's `[exempt]` table gives the reason for any exception."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

from geonb import InputError
from geonb.core import catalogue
from geonb.core.inputs import Choice, Flag, Number, NumberList, Rows
from geonb.core.kinds import unit_system
from geonb.report import html
from tests.problems import CHAPTERS, case_file, map_numbers, solvable

pytestmark = pytest.mark.parametrize("chapter", CHAPTERS)


def approximately(values):
    return {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-6, abs=1e-8)
        for name, value in values.items()
    }


def outcome(calculator, inputs):
    try:
        return calculator.solve(inputs)
    except InputError as error:
        assert error.__context__ is None or "breaks down" not in str(error), f"{error}\n{inputs}"
        return None


def test_us_inputs_give_the_same_results(chapter):
    for name, calculator, inputs in solvable(chapter):
        result = calculator.solve(inputs)
        with unit_system("us"):
            customary = map_numbers(
                calculator.inputs.declared,
                result._inputs.plain(),
                lambda item, value: f"{value / item.kind.shown_size!r} {item.kind.shown_unit}",
            )
        assert calculator.solve(customary)._values() == approximately(result._values()), name


def test_splitting_a_layer_changes_nothing(chapter):
    exempt = case_file(chapter).get("exempt", {}).get("splitting", {})
    for name, calculator, inputs in solvable(chapter):
        if "layers" not in inputs or calculator.name in exempt or name in exempt:
            continue
        result = calculator.solve(inputs)
        plain = result._inputs.plain()
        single = {key: value for key, value in result._values().items() if not isinstance(value, tuple)}
        for n, layer in enumerate(plain["layers"]):
            for share in (0.3, 0.8):
                first = share * layer.get("thickness", 9)
                rest = {**layer, "thickness": layer["thickness"] - first} if "thickness" in layer else layer
                layers = [
                    *plain["layers"][:n],
                    {**layer, "thickness": first},
                    rest,
                    *plain["layers"][n + 1 :],
                ]
                split = calculator.solve({**plain, "layers": layers})
                assert {key: getattr(split, key) for key in single} == approximately(single), (
                    f"{name}, layer {n + 1}"
                )


def other_values(item, value):
    if isinstance(item, Choice):
        return [choice for choice in item.choices if choice != value]
    if isinstance(item, Flag):
        return [not value]
    if isinstance(value, tuple):
        return [[each * 0.9 for each in value], [each * 1.1 for each in value]]
    low, high = item.slider or (1, 2)
    trials = [value * 1.1, value * 0.6] if value else []
    trials += [low + share * (high - low) for share in (0.02, 0.3, 0.7)]
    return [round(trial) for trial in trials] if item.whole else trials


def variations(inputs, wanted):
    """(path, changed plain inputs) for other values of the inputs that are still wanted."""
    plain = inputs.plain()
    for name, item in inputs.declared.items():
        value = getattr(inputs, name)
        if isinstance(item, Rows):
            for n, row in enumerate(value or ()):
                for key, changed in variations(row, {path.partition(".")[2] for path in wanted}):
                    yield f"{name}.{key}", {**plain, name: [*plain[name][:n], changed, *plain[name][n + 1 :]]}
        elif name in wanted and isinstance(item, Number | Choice | Flag):
            yield from ((name, {**plain, name: other}) for other in other_values(item, value))


def test_every_input_moves_some_result(chapter):
    """The keys that all layers share are left out: not every method uses each of them."""
    exempt = case_file(chapter).get("exempt", {}).get("unmoved", {})
    for name in catalogue.calculator_names(chapter):
        calculator, idle = catalogue.calculator(name), set()
        for key, item in calculator.inputs.declared.items():
            if isinstance(item, Rows):
                own = (
                    vars(item.row) if key == "layers" and item.row.__name__ != "Layer" else item.row.declared
                )
                idle |= {f"{key}.{k}" for k, each in own.items() if isinstance(each, Number | Choice | Flag)}
                idle -= {"layers.specific_gravity", "layers.void_ratio", "layers.unconfined_strength"}
            else:
                idle.add(key)
        idle -= {path.partition(".")[2] for path in exempt if path.startswith(f"{name}.")}
        for _, used, inputs in solvable(chapter):
            if used is calculator:
                result = calculator.solve(inputs)
                for path, changed in variations(result._inputs, idle):
                    other = outcome(calculator, changed) if path in idle else None
                    if other and other._values() != approximately(result._values()):
                        idle.discard(path)
        assert not idle, f"no example or case of {name} responds to {sorted(idle)}"


def disturbed(chance, calculator, plain):
    def change(item, value):
        if chance.random() > 0.3:
            return value
        low, high = item.slider or (0, 2 * value)
        wild = [0, -value, value * 1000, value / 1000, low, high]
        new = chance.choice([chance.uniform(low, high)] * 6 + [value * chance.uniform(0.3, 3)] * 6 + wild)
        return round(new) if item.whole else new

    changed = map_numbers(calculator.inputs.declared, plain, change)
    for name, item in calculator.inputs.declared.items():
        if (
            chance.random() < 0.08
            and isinstance(item, Number | Choice | Flag)
            and not isinstance(item, NumberList)
        ):
            changed[name] = chance.choice([None, *other_values(item, None)])
    return changed


def test_any_input_gives_finite_results_or_a_refusal(chapter):
    chance, solved = random.Random(chapter), 0
    problems = [
        (calculator, calculator.solve(inputs)._inputs.plain()) for _, calculator, inputs in solvable(chapter)
    ]
    for trial in range(500):
        calculator, plain = problems[trial % len(problems)]
        inputs = disturbed(chance, calculator, plain)
        try:
            if not (result := outcome(calculator, inputs)):
                continue
            solved += 1
            for value in result._values().values():
                for each in value if isinstance(value, tuple) else [value]:
                    assert isinstance(each, str) or math.isfinite(each)
            with unit_system("us" if trial % 2 else "si"):
                shown = html.drawing(result) + html.drawing(result, answers=False)
                shown += html.working(result) if trial % 5 == 0 else ""
            assert not re.search(r"(?<![a-z])(nan|inf)(?![a-z])|\$", shown)
            assert len(shown) < 2_000_000
        except Exception as error:
            error.add_note(f"geonb.{calculator.name}(**{inputs})")
            raise
    assert solved > 100


def test_an_exercise_drawing_hides_its_answers(chapter):
    for name, calculator, inputs in solvable(chapter):
        if not name.startswith("exercise"):
            continue
        result = calculator.solve(inputs)
        with unit_system(result._system):
            figure = catalogue.drawing(calculator.name)(result._inputs, result, False)
            words = " ".join(ElementTree.fromstring(figure.svg()).itertext())
            given = html.given_list(result._inputs)
            for step in result._working.steps.values():
                if step.name in result._declared and not isinstance(step.value, bool | str):
                    number = step.kind.number(step.value, 3)
                    telling = (
                        number != step.kind.number(step.value, 6) and len(number) > 2 and number not in given
                    )
                    assert not (telling and re.search(rf"(?<![\d.]){number}(?![\d.])", words)), (
                        f"{name} shows {step.key}"
                    )


def test_inputs_have_their_own_symbols_and_main_ones_have_sliders(chapter):
    for name in catalogue.calculator_names(chapter):
        declared = catalogue.calculator(name).inputs.declared.values()
        numbers = [item for item in declared if isinstance(item, Number) and not isinstance(item, NumberList)]
        assert len({item.symbol for item in numbers}) == len(numbers), name
        assert all(item.slider for item in numbers if item.main), name
