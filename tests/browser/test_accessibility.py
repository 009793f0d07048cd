"""axe finds nothing of ours to object to."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from geonb.site import chromium
from geonb.site.files import book_source
from geonb.site.pages import listed_pages

PAGES = [path.stem for path in listed_pages(book_source())]
# The theme and reach.js mark these a moment after the page settles.
WIDE_BOXES_ARE_TAB_STOPS = """() => [...document.querySelectorAll(
  "article :is(pre, .pst-scrollable-table-container, .cell_output > .output, mjx-container, .geonb-sum)"
)].every(box => box.tabIndex === 0 || box.scrollWidth <= box.clientWidth
  || !box.checkVisibility() || getComputedStyle(box).overflowX === "visible")"""


def violations(page):
    # axe's preloading asks for the theme's @import at a wrong address, and no default rule needs it here.
    found = Axe().run(page, options={"preload": False, "resultTypes": ["violations"]}).response
    return [f"{rule['id']}: {node['html'][:160]}" for rule in found["violations"] for node in rule["nodes"]]


@pytest.mark.parametrize("name", PAGES)
def test_a_page_on_a_phone_in_the_dark(page, site_url, name):
    page.set_viewport_size({"width": 390, "height": 800})
    page.emulate_media(color_scheme="dark")
    page.goto(f"{site_url}book/{name}.html?live=off")
    chromium.typeset(page)
    page.wait_for_function(WIDE_BOXES_ARE_TAB_STOPS, polling=100)
    assert violations(page) == []


@pytest.mark.parametrize("name", ["welcome", "pile_caps"])
def test_live_calculators_and_exercises(open_chapter, name):
    page = open_chapter(name)
    chromium.go_live(page)
    assert violations(page) == []
    page.get_by_role("button", name="Check my own problem").first.click()
    page.get_by_text("answers are hidden").first.wait_for()
    assert violations(page) == []
