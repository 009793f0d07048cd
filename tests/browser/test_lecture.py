"""The lecture view of the real book."""

import json

import pytest
from playwright.sync_api import expect

from geonb.core import catalogue
from geonb.site import chromium
from geonb.site.files import book_source
from geonb.site.pages import listed_pages
from tests.browser.test_calculators import a_telling_move

CHAPTERS = [path.stem for path in listed_pages(book_source()) if path.stem in catalogue.chapter_names()]
SLIDE = ".lecture-slide:not([hidden])"
WALL = "#calc-cantilever_sheet_pile"


@pytest.fixture
def open_lecture(page, site_url):
    def open_(name="cantilever_walls", tail="&live=off"):
        page.set_viewport_size({"width": 1280, "height": 720})
        page.goto(f"{site_url}book/{name}.html?lecture{tail}")
        page.wait_for_selector(SLIDE)
        return page

    return open_


def number(page):
    return int(page.locator(".lecture-counter").inner_text().split("/")[0])


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
    return number(page)


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_slide_fits_and_each_calculator_moves(open_lecture, chapter):
    page = open_lecture(chapter, "")
    faults, moved = [], set()
    for position, found in enumerate(chromium.walk_lecture(page), 1):
        faults += found
        assert number(page) == position
        for card in page.locator(f"{SLIDE} .geonb-calc[data-live]").all():
            spec = json.loads(card.get_attribute("data-geonb"))
            slider, keys, expected = a_telling_move(spec)
            for key in keys:
                card.get_by_role("slider").nth(slider).press(key)
            expect(card.locator(".geonb-main")).to_have_text(expected)
            assert number(page) == position
            moved.add(spec["calculator"])
    assert faults == []
    assert moved == set(catalogue.calculator_names(chapter))

    page.keyboard.press("Escape")
    for in_page, in_lecture in {
        ".geonb-equation": ".lecture-equation:has(> .lecture-note)",
        ".geonb-figure, .cell_output img, .geonb-result": ".lecture-figure-slide",
        ".geonb-result .geonb-step": ".lecture-step",
        ".geonb-slips dt": ".lecture-slip",
        ".concept": ".lecture-answer",
        ".key-formulas > div.math": ".lecture-formulas > div.math",
    }.items():
        assert page.locator(in_lecture).count() >= page.locator("article").locator(in_page).count(), in_page
    assert page.locator(".geonb-lecture .cell_input").count() == 0


def test_the_audit_sees_overflow_and_small_type(open_lecture):
    page = open_lecture()
    page.add_style_tag(content=".lecture-title-slide li { width: 2000px; font-size: 12px }")
    found = " ".join(next(chromium.walk_lecture(page)))
    assert "overflow by" in found
    assert "type of 12.0 px" in found


def test_steps_and_answers_wait_for_a_press(open_lecture):
    page = open_lecture(tail="&live=off#equilibrium")
    first, shown = number(page), page.locator(f"{SLIDE} .lecture-equation:visible")
    assert page.locator(f"{SLIDE} h2").inner_text() == "Equilibrium"
    assert shown.count() == 1
    assert (press(page, "Space"), shown.count()) == (first, 2)
    assert (press(page, "ArrowLeft"), shown.count()) == (first, 1)
    assert press(page, "Shift+ArrowRight") == first + 1

    page.get_by_role("button", name="Sections").click()
    page.get_by_role("button", name="Concept questions").click()
    question, answer = number(page), page.locator(f"{SLIDE} .lecture-answer")
    assert not answer.is_visible()
    assert (press(page, "PageDown"), answer.is_visible()) == (question, True)
    assert (press(page, "PageDown"), answer.is_visible()) == (question + 1, False)


def test_keys_buttons_swipes_and_reloading(open_lecture):
    page = open_lecture()
    assert press(page, "PageUp") == 1
    assert press(page, "End", "ArrowRight") == page.locator(".lecture-slide").count()
    assert press(page, "Home", "n") == 2
    assert press(page, "p") == 1
    page.get_by_role("button", name="Next").click()
    assert number(page) == 2
    page.get_by_role("button", name="Back").click()
    assert press(page, "Space") == 2

    touch = page.context.new_cdp_session(page)
    for kind, places in (("touchStart", [800]), ("touchMove", [700]), ("touchMove", [500]), ("touchEnd", [])):
        points = [{"x": x, "y": 300} for x in places]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    page.wait_for_url("**lecture=3*")
    page.reload()
    page.wait_for_selector(SLIDE)
    assert number(page) == 3


def test_the_button_opens_at_the_place_in_view_and_leaving_returns_there(page, site_url):
    page.goto(f"{site_url}book/cantilever_walls.html?live=off")
    chromium.typeset(page)
    page.locator("#a-wall-in-clay").evaluate("node => node.scrollIntoView({behavior: 'instant'})")
    opener = page.get_by_role("button", name="Lecture", exact=True)
    opener.evaluate("node => node.focus({preventScroll: true})")
    page.keyboard.press("Enter")
    expect(page.locator(f"{SLIDE} h2")).to_have_text("A wall in clay")
    page.wait_for_function("document.fullscreenElement")
    for _ in range(10):
        page.keyboard.press("Tab")
        assert page.evaluate("!document.activeElement.closest('.bd-container')")
    page.get_by_role("button", name="Sections").click()
    page.get_by_role("button", name="Common slips").click()
    page.get_by_role("button", name="Leave the lecture").click()
    page.wait_for_function("!document.fullscreenElement")
    expect(page.locator("#common-slips > h2")).to_be_in_viewport()
    expect(opener).to_be_focused()
    assert "lecture" not in page.url


def test_a_clicker_works_after_a_slider_and_a_shared_link_restores_the_example(open_lecture):
    page = open_lecture(tail=WALL)
    card = page.locator(f"{SLIDE} {WALL}[data-live]")
    results, slider = card.locator(".geonb-main"), card.get_by_role("slider").first
    opening, here = results.text_content(), number(page)
    slider.press("ArrowRight")
    expect(results).not_to_have_text(opening)
    changed, setting = results.text_content(), slider.get_attribute("aria-valuenow")
    card.get_by_role("textbox").first.press("ArrowLeft")
    slider.focus()
    expect(page.locator(f"{SLIDE} .lecture-try:visible")).to_contain_text("Try 1")
    assert press(page, "PageDown") == here
    expect(page.locator(f"{SLIDE} .lecture-try:visible")).to_contain_text("Try 2")
    assert press(page, "Shift+PageDown") == here + 1
    assert press(page, "PageUp") == here
    assert slider.get_attribute("aria-valuenow") == setting

    card.get_by_role("button", name="Share").click()
    link = card.locator(".geonb-pane a").first.get_attribute("href")
    assert f"?lecture{WALL}=" in link
    page.goto("about:blank")
    page.goto(link)
    expect(results).to_have_text(changed)
    page.keyboard.press("Escape")
    expect(page.locator(f"article {WALL} .geonb-main")).to_have_text(changed)
    expect(page.locator(WALL)).to_be_in_viewport()


def test_it_works_from_a_file_and_only_chapters_have_it(page, site):
    page.goto(f"{(site / 'book/cantilever_walls.html').as_uri()}?lecture=2")
    page.wait_for_selector(SLIDE)
    assert number(page) == 2
    assert "lecture.js" not in (site / "book/notation.html").read_text(encoding="utf-8")
