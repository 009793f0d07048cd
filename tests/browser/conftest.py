"""The built book, served under a sub-path, in a Chromium that objects to errors and outside requests."""

import os
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from geonb.site import chromium
from geonb.site.build import build
from geonb.site.serve import serving

TIMEOUT = 90_000  # ms; Pyodide starts slowly on a busy machine


@pytest.fixture(scope="session")
def site():
    """The site's folder: GEONB_TEST_SITE if it is set, else the book, built unless the cache has it."""
    given = os.environ.get("GEONB_TEST_SITE")
    return Path(given).resolve() if given else build()


@pytest.fixture(scope="session")
def site_url(site):
    """The site's address, ending in a slash. A chapter is at f"{site_url}book/NAME.html"."""
    with serving(site, "/courses/foundations/") as url:
        yield url


# Playwright holds the thread's event loop while it runs, so it stops before other modules' tests.
@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=TIMEOUT)
    with sync_playwright() as playwright, chromium.launch(playwright) as instance:
        yield instance


@pytest.fixture
def context(browser):
    with browser.new_context(
        viewport={"width": 1280, "height": 900}, permissions=["clipboard-read", "clipboard-write"]
    ) as instance:
        instance.set_default_timeout(TIMEOUT)
        yield instance


@pytest.fixture
def faults(context):
    """Console errors and outside requests so far. A test that expects some checks them and clears them."""
    found = chromium.watch(context)
    yield found
    assert not found


@pytest.fixture
def page(context, faults):
    return context.new_page()


@pytest.fixture
def open_chapter(page, site_url):
    """open_chapter("earth_pressure") gives the page, once its first calculator or exercise is live."""

    def open_(name, fragment=""):
        page.goto(f"{site_url}book/{name}.html{fragment}")
        page.wait_for_selector("[data-live], [data-static]", state="attached")
        assert page.locator("[data-static]").count() == 0, "the runtime did not start"
        return page

    return open_
