"""Every page of the real book."""

import gzip
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from geonb.site import chromium
from geonb.site.files import book_source
from geonb.site.pages import listed_pages

PAGES = [path.stem for path in listed_pages(book_source())]


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_typeset_fits_and_offers_its_notebook(page, site_url, name):
    page.goto(f"{site_url}book/{name}.html?live=off")
    assert chromium.audit(page) == []
    page.set_viewport_size({"width": 390, "height": 800})
    page.wait_for_timeout(500)  # the theme animates its sidebars
    assert chromium.audit(page) == []
    address = page.get_by_role("link", name="Download this page as a notebook").evaluate("link => link.href")
    assert page.request.get(address).json()["cells"]


def test_the_front_door_and_search_work(page, site_url):
    page.goto(site_url)
    page.wait_for_url(f"**/book/{PAGES[0]}.html")
    page.goto(f"{site_url}search.html?q=pressure")
    expect(page.locator("#search-results li a").first).to_be_visible()


def test_a_first_visit_downloads_under_9_mb(context, open_chapter, site, site_url):
    addresses = set()
    context.on("request", lambda request: addresses.add(request.url))
    chromium.go_live(open_chapter("cantilever_walls"))
    files = {
        site / urlsplit(url.removeprefix(site_url)).path for url in addresses if url.startswith(site_url)
    }
    assert "pyodide.asm.wasm" in {path.name for path in files}
    assert sum(len(gzip.compress(path.read_bytes(), 6)) for path in files) < 9e6
