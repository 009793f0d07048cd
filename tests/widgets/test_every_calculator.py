"""What must hold for every calculator in the catalogue."""

import ipywidgets as w
import pytest

from geonb import widgets
from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.homework.checking import answerable
from geonb.report import html
from tests.widgets.driver import open_calculator, right_answer

FAULT = "Something went wrong"


@pytest.fixture(
    params=catalogue.calculator_names(), ids=lambda name: f"{catalogue.calculator(name).chapter}-{name}"
)
def name(request):
    return request.param


def solved(name, example=None):
    return catalogue.calculator(name).solve((example or catalogue.examples(name)[0]).inputs)


def tiles(result, system=None):
    with unit_system(system or result._system):
        return html.main_results(result)


def test_each_preset_gives_the_library_s_results_in_both_systems(name):
    view = open_calculator(name)
    view.choose("geonb-preset", "")
    for example in catalogue.examples(name):
        result = solved(name, example)
        view.choose("geonb-preset", example.id)
        assert view.html("geonb-results") == tiles(result), example.id
        assert not view.all(css="geonb-invalid")
        link = view.link()
        for system in ("us", "si", result._system):
            view.choose("geonb-units", system)
            assert view.html("geonb-results") == tiles(result, system), example.id
        assert view.link() == link


def test_links_and_problem_files_restore_each_example(name):
    for example in catalogue.examples(name):
        view, result = open_calculator(name, example.id), solved(name, example)
        assert open_calculator(name, state=view.link()).html("geonb-results") == tiles(result)
        from_file = catalogue.calculator(name).solve(view.inputs())._values()
        for key, value in result._values().items():
            wanted = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-6, abs=1e-6)
            assert from_file[key] == wanted, (example.id, key)


def test_every_control_at_its_extremes_gives_a_result_or_a_reason(name):
    view = open_calculator(name)
    for button in view.all(w.Button):
        if button.description in ("More inputs", "More properties", "Working", "All results"):
            button.click()
    controls = view.part("geonb-form").all(w.IntSlider | w.Dropdown)
    assert controls
    for control in controls:
        is_slider, before = isinstance(control, w.IntSlider), control.value
        field = next((box for box in view.all(w.Box, "geonb-field") if control in box.children), None)
        typed = field.children[0].value if field else None
        for value in (control.max, 0) if is_slider else [value for _, value in control.options]:
            control.value = value
            notes = view.text("geonb-notes")
            assert FAULT not in notes, (control.description, value, notes)
            assert ("No result." in notes) != bool(view.html("geonb-results"))
        if is_slider and field:
            field.children[0].value = typed
        else:
            control.value = before


def test_a_row_can_be_added_to_every_table(name):
    view = open_calculator(name)
    for button in view.all(w.Button, "geonb-add"):
        before = len(view.all(css="geonb-row"))
        button.click()
        assert len(view.all(css="geonb-row")) == before + 1
    assert FAULT not in view.text()


def test_checking_mode_hides_the_results_and_accepts_them(name):
    view, result = open_calculator(name), solved(name)
    view.click("Working")
    view.click("Check my own problem")
    assert "data-result" not in view.html() and "geonb-working" not in view.html()
    with unit_system(result._system):
        assert html.drawing(result, answers=False) in view.html("geonb-drawing")
        steps = answerable(result)
        if any(step.name not in result._declared for step in steps):
            view.click("Intermediate values")
        for step in steps:
            view.answer(step.key).value = right_answer(step)
    view.click("Check my answers")
    assert {step.key: view.verdict(step.key) for step in steps} == {step.key: "right" for step in steps}


def test_a_notebook_gets_the_widget_and_the_default(name):
    bundle = widgets.calculator(name)._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in bundle
    assert f'class="geonb-calc geonb-card" id="calc-{name}"' in bundle["text/html"]
    assert tiles(solved(name)) in bundle["text/html"]
