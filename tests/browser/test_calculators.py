"""The calculators on the built pages."""

import json
import re
from html import unescape
from pathlib import Path

import ipywidgets as w
import pytest
from playwright.sync_api import expect

import geonb
from geonb.core import catalogue
from geonb.core.kinds import LENGTH, unit_system
from geonb.report.given import as_labelled
from geonb.report.html import main_results
from geonb.site import chromium
from tests.widgets.driver import open_calculator

PAGES = re.findall(r"book/(\w+)", (Path(__file__).parents[2] / "_toc.yml").read_text(encoding="utf-8"))
WALL = "cantilever_sheet_pile"


def a_telling_move(spec):
    """Which slider, pressed how, changes both drawing and results; and the results that geonb then gives."""
    view = open_calculator(spec["calculator"], spec["example"])
    before = view.html("geonb-drawing"), view.html("geonb-results")
    for position in range(len(view.all(w.IntSlider))):
        for key, step in (("ArrowRight", 1), ("ArrowLeft", -1)):
            view = open_calculator(spec["calculator"], spec["example"])
            slider = view.all(w.IntSlider)[position]
            for presses in range(1, 11):
                slider.value += step
                drawing, results = view.html("geonb-drawing"), view.html("geonb-results")
                if results and drawing != before[0] and results != before[1]:
                    result = catalogue.calculator(spec["calculator"]).solve(view.inputs())
                    with unit_system(view.part("geonb-units").widget.value):
                        return (
                            position,
                            [key] * presses,
                            unescape(re.sub("<[^>]*>", "", main_results(result))),
                        )
    pytest.fail(f"no slider of {spec['calculator']} changes both its drawing and its main results")


@pytest.mark.parametrize("chapter", [name for name in PAGES if name in catalogue.chapter_names()])
def test_each_calculator_goes_live_and_agrees_with_the_library(open_chapter, chapter):
    page = open_chapter(chapter)
    chromium.go_live(page)
    assert page.locator("[data-static]").count() == 0
    assert "Something went wrong" not in page.locator("article").inner_text()
    seen = set()
    for card in page.locator(".geonb-calc[data-live]").all():
        spec = json.loads(card.get_attribute("data-geonb"))
        seen.add(spec["calculator"])
        position, keys, expected = a_telling_move(spec)
        drawing = card.locator(".geonb-drawing").inner_html()
        for key in keys:
            card.get_by_role("slider").nth(position).press(key)
        expect(card.locator(".geonb-main")).to_have_text(expected)
        assert card.locator(".geonb-drawing").inner_html() != drawing
    assert seen >= set(catalogue.calculator_names(chapter))


@pytest.fixture
def wall(open_chapter):
    page = open_chapter("cantilever_walls")
    card = page.locator(f'.geonb-calc[data-geonb*="{WALL}"]').first
    card.scroll_into_view_if_needed()
    expect(card).to_have_attribute("data-live", "true")
    card.get_by_label("Worked example").select_option(index=0)
    return card


def enter(card, label, text):
    box = card.get_by_role("textbox", name=label)
    box.fill(text)
    box.press("Enter")


def depth(**changes):
    inputs = {**catalogue.examples(WALL)[0].inputs, **changes}
    return LENGTH.show(geonb.cantilever_sheet_pile(**inputs).embedment_depth)


def shown_depth(card):
    return card.locator("[data-result=embedment_depth] b")


def test_a_layer_is_added_and_an_impossible_wall_says_why(wall):
    sand = catalogue.examples(WALL)[0].inputs["layers"][0]
    wall.get_by_role("button", name="Add layer").click()
    enter(wall, "Layer 2 Friction angle", "36")
    enter(wall, "Layer 1 Thickness", "4000 mm")
    layers = [{**sand, "thickness": 4}, {**sand, "friction_angle": 36}]
    expect(shown_depth(wall)).to_have_text(depth(layers=layers))

    enter(wall, "Layer 2 Cohesion", "5")
    enter(wall, "Layer 2 Friction angle", "0")
    with pytest.raises(geonb.InputError) as refusal:
        depth(layers=[layers[0], {**sand, "friction_angle": 0, "cohesion": 5}])
    expect(wall.locator(".geonb-notes")).to_contain_text(
        as_labelled(str(refusal.value), catalogue.calculator(WALL).inputs)
    )
    expect(wall.locator(".geonb-stage :is(svg, [data-result])")).to_have_count(0)

    wall.get_by_role("button", name="Remove layer 2").click()
    expect(shown_depth(wall)).to_have_text(depth())


def test_quick_moves_end_on_the_last_value_with_the_drawing_in_view(wall):
    page, slider = wall.page, wall.get_by_role("slider", name="Retained height")
    slider.press("Home")
    for _ in range(30):
        page.keyboard.press("ArrowRight")
    expect(shown_depth(wall)).to_have_text(depth(retained_height=3))
    expect(slider).to_have_attribute("aria-valuetext", "3 m")
    for width, height in ((1280, 720), (390, 740)):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_timeout(500)  # the theme animates its sidebars
        last = wall.get_by_role("slider").last
        last.evaluate("node => node.scrollIntoView({block: 'end', behavior: 'instant'})")
        page.evaluate("scrollBy({top: 60, behavior: 'instant'})")
        expect(wall.locator(".geonb-stage")).to_be_in_viewport(ratio=1)
        stage = wall.locator(".geonb-stage").bounding_box()
        assert stage["y"] + stage["height"] < last.bounding_box()["y"] < height


def test_a_link_restores_the_inputs_and_a_damaged_one_says_so(wall):
    page = wall.page
    enter(wall, "Retained height", "3.7")
    wall.get_by_role("button", name="Share").click()
    address = wall.get_by_role("link", name="This link").get_attribute("href")
    assert page.evaluate("navigator.clipboard.readText()") == address
    page.goto("about:blank")
    page.goto(address)
    expect(wall.get_by_role("textbox", name="Retained height")).to_have_value("3.7")
    expect(shown_depth(wall)).to_have_text(depth(retained_height=3.7))
    page.goto(address[:-9])
    expect(wall).to_contain_text("The link could not be opened")
    expect(wall.locator("[data-result=embedment_depth]")).to_be_visible()


def test_checking_my_own_problem(wall):
    wall.get_by_role("button", name="Check my own problem").click()
    expect(wall.locator("[data-result]")).to_have_count(0)
    expect(wall.locator(".geonb-drawing")).to_contain_text("D = ?")
    wall.get_by_role("textbox", name="Theoretical embedment").fill(depth())
    wall.get_by_role("textbox", name="Greatest moment M").fill("1")
    wall.get_by_role("button", name="Check my answers").click()
    expect(wall.locator(".geonb-summary")).to_contain_text(
        "1 of 2 right. The first to go wrong: Greatest moment"
    )
    enter(wall, "Retained height", "4")
    expect(wall.locator("[data-verdict]")).to_have_count(0)


def test_present_fills_the_screen_and_stays_live(wall):
    wall.get_by_role("button", name="Present").click()
    wall.page.wait_for_function("document.fullscreenElement?.matches('.geonb-calc')")
    enter(wall, "Retained height", "4")
    expect(shown_depth(wall)).to_have_text(depth(retained_height=4))
    expect(wall.locator(".geonb-stage")).to_be_in_viewport(ratio=1)
