"""Prints the site's pages, and notes where their headings fall."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser
from pypdf import PdfReader

from geonb.site import chromium

# Links within the book are printed under this address, and the binding turns them into jumps.
INSIDE = "https://book.invalid/"
_PAPER_WIDTHS = {"a4": 210, "letter": 216}  # mm
_SIDE_MARGIN = 18  # mm
_TIMEOUT = 300_000  # ms
_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Heading:
    level: int
    anchor: str
    text: str


@dataclass(frozen=True)
class Chapter:
    """A printed page of the site. `places` gives each anchor's page number in the book, and its height."""

    name: str
    reader: PdfReader
    first_page: int
    headings: list[Heading]
    places: dict[str, tuple[int, float | None]]

    def place(self, anchor: str = "") -> tuple[int, float | None]:
        return self.places.get(anchor, (self.first_page, None))


class Printer:
    def __init__(self, browser: Browser, url: str, title: str, paper: str) -> None:
        self._url, self._title = url, title
        width = _PAPER_WIDTHS[paper] - 2 * _SIDE_MARGIN
        self._styles = (
            f"@page {{ size: {paper}; margin: 18mm {_SIDE_MARGIN}mm 20mm }} body {{ width: {width}mm }}"
            + (_HERE / "print.css").read_text(encoding="utf-8")
        )
        # As wide as the paper's column, so that what is measured is what is printed.
        self._page = browser.new_page(viewport={"width": round(width / 25.4 * 96), "height": 1000})
        self._page.set_default_timeout(_TIMEOUT)
        self._page.emulate_media(media="print", color_scheme="light")

    def chapters(self, names: Iterable[str]) -> list[Chapter]:
        printed: list[Chapter] = []
        for name in names:
            print(f"  printing {name}", flush=True)
            printed.append(self._chapter(name, 1 + sum(len(chapter.reader.pages) for chapter in printed)))
        return printed

    def loose_page(self, html: str) -> PdfReader:
        self._page.goto("about:blank")
        self._page.set_content(html)
        self._page.add_style_tag(content=self._styles)
        return self._print()

    def _chapter(self, name: str, first_page: int) -> Chapter:
        page = self._page
        page.goto(f"{self._url}{name}.html?live=off")
        chromium.typeset(page)
        page.add_style_tag(content=self._styles)
        found = page.evaluate(
            (_HERE / "prepare.js").read_text(encoding="utf-8"), {"site": self._url, "inside": INSIDE}
        )
        headings = [Heading(**heading) for heading in found]
        foot = f"{self._title}  ·  {headings[0].text}" if headings[0].text != self._title else self._title
        page.add_style_tag(
            content=f"@page {{ @bottom-left {{ content: {_css_text(foot)} }} "
            "@bottom-right { content: counter(page) } } "
            f"@page :first {{ counter-increment: page {first_page} }}"
        )
        reader = self._print()
        places = {
            anchor.removeprefix("/"): (first_page + index, float(place.top) if place.top else None)
            for anchor, place in reader.named_destinations.items()
            if (index := reader.get_destination_page_number(place)) is not None
        }
        return Chapter(name, reader, first_page, headings, places)

    def _print(self) -> PdfReader:
        return PdfReader(io.BytesIO(self._page.pdf(prefer_css_page_size=True, print_background=True)))


def _css_text(text: str) -> str:
    return '"' + re.sub(r"[^\w ]", lambda match: f"\\{ord(match[0]):06x} ", text) + '"'
