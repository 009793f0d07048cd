"""The whole book as one PDF. Chromium prints each page of the site, and pypdf binds them."""

import os
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright
from playwright.sync_api import Error as BrowserError

from geonb.site import SiteError, chromium
from geonb.site.build import build
from geonb.site.files import book_source
from geonb.site.pdf.binding import bind
from geonb.site.pdf.contents import Book, front_matter
from geonb.site.pdf.printing import Printer
from geonb.site.serve import serving

_OLDEST_CHROMIUM = 131  # the first to print page numbers from a style sheet
_GET_A_BROWSER = (
    "Install Chromium or Chrome and put it on PATH, or set GEONB_CHROMIUM to its path, "
    "or run: python -m playwright install chromium"
)


def write_pdf(out: Path, source: Path | None = None, *, paper: str = "a4", replace: bool = False) -> int:
    """Write the book to `out`, and return its number of pages."""
    _check_target(out, replace)
    source = source or book_source()
    with sync_playwright() as playwright, _browser(playwright) as browser:
        site = build(source)
        book = Book.read(source)
        try:
            with serving(site) as url:
                printer = Printer(browser, url, book.title, paper)
                chapters = printer.chapters(book.pages)
                front = printer.loose_page(front_matter(book, chapters))
        except BrowserError as error:
            raise SiteError(f"The browser could not print the book: {error.message}") from error
    document = bind(book, front, chapters)
    _check_target(out, replace)
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        # Written aside first, so that a failure leaves an earlier PDF whole.
        with tempfile.TemporaryDirectory(dir=out.parent, prefix=".geonb-") as folder:
            document.write(Path(folder, "book.pdf"))
            Path(folder, "book.pdf").replace(out)
    except OSError as error:
        raise SiteError(f"{out} could not be written: {error.strerror}.") from error
    return len(document.pages)


def _check_target(out: Path, replace: bool) -> None:
    if out.is_dir():
        raise SiteError(f"{out} is a folder. Give a file, such as {out / 'book.pdf'}.")
    if os.path.lexists(out) and not replace:
        raise SiteError(f"{out} exists. Give another name with --out, or add --force to replace it.")
    folder = next(parent for parent in out.absolute().parents if parent.exists())
    if not (folder.is_dir() and os.access(folder, os.W_OK)):
        raise SiteError(f"{out} cannot be written, because {folder} is not a folder that you can write in.")


def _browser(playwright: Playwright) -> Browser:
    try:
        browser = chromium.launch(playwright)
    except BrowserError as error:
        reason = error.message.splitlines()[0]
        raise SiteError(
            f"No browser could be started to print the book. {_GET_A_BROWSER}\n({reason})"
        ) from error
    if int(browser.version.partition(".")[0]) < _OLDEST_CHROMIUM:
        browser.close()
        raise SiteError(
            f"Printing needs Chromium {_OLDEST_CHROMIUM} or later, not {browser.version}. {_GET_A_BROWSER}"
        )
    return browser
