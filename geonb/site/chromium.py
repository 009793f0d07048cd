"""Chromium for the PDF, tests and previews, and the faults that a page shows in it. Needs Playwright."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import Browser, BrowserContext, ConsoleMessage, Page, Playwright, Request

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")


def launch(playwright: Playwright) -> Browser:
    """Start the browser that GEONB_CHROMIUM names, else one on PATH, else Playwright's own."""
    path = os.environ.get("GEONB_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    # With no name resolving, a request for the outside is recorded but goes nowhere.
    loopback_only = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
    return playwright.chromium.launch(executable_path=path, args=["--disable-gpu", loopback_only])


def watch(context: BrowserContext) -> list[str]:
    """A list that fills with console errors, uncaught exceptions and requests for the outside."""
    faults: list[str] = []

    def on_console(message: ConsoleMessage) -> None:
        if message.type == "error":
            faults.append(f"console error: {message.text} ({message.location.get('url', '')})")

    def on_request(request: Request) -> None:
        address = urlsplit(request.url)
        if address.scheme in {"http", "https"} and address.hostname not in {"127.0.0.1", "localhost"}:
            faults.append(f"outside request: {request.url}")

    context.on("console", on_console)
    context.on("request", on_request)
    context.on("weberror", lambda event: faults.append(f"uncaught exception: {event.error}"))
    return faults


def typeset(page: Page) -> None:
    """Wait until the equations and fonts are in place."""
    page.evaluate("async () => { await window.MathJax?.startup?.promise; await document.fonts.ready; }")


def go_live(page: Page) -> None:
    """Scroll to each calculator and exercise in view, and wait until it is live or has given up."""
    for element in page.locator("[data-geonb]:visible").element_handles():
        element.evaluate("node => node.scrollIntoView({behavior: 'instant'})")
        page.wait_for_function("node => node.dataset.live || node.dataset.static", arg=element, polling=50)


def audit(page: Page) -> list[str]:
    """Maths errors, raw LaTeX, repeated ids and overflow, at the page's present width."""
    typeset(page)
    faults: list[str] = page.evaluate(Path(__file__).with_name("audit.js").read_text(encoding="utf-8"))
    return faults


def walk_lecture(page: Page) -> Iterator[list[str]]:
    """Step through an open lecture. At each slide, fully revealed and live, give its faults."""
    script = Path(__file__).with_name("slide_audit.js").read_text(encoding="utf-8")
    page.wait_for_selector(".lecture-slide:not([hidden])")
    page.keyboard.press("Home")
    for number in range(1, page.locator(".lecture-slide").count() + 1):
        page.wait_for_function(
            "() => !document.querySelector('.lecture-berth > :not([data-live], [data-static])')", polling=50
        )
        yield [f"slide {number}: {fault}" for fault in page.evaluate(script)]
        page.keyboard.press("Shift+PageDown")
