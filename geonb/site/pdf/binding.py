"""Joins the printed chapters, with bookmarks, page labels and links that stay within the file."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import unquote

from pypdf import PdfReader, PdfWriter
from pypdf.constants import PageLabelStyle
from pypdf.generic import Destination, Fit, NameObject, TextStringObject

from geonb.site.pdf.contents import Book
from geonb.site.pdf.printing import INSIDE, Chapter

_HEADROOM = 12  # points shown above a heading that a link leads to


def bind(book: Book, front: PdfReader, chapters: Sequence[Chapter]) -> PdfWriter:
    writer = PdfWriter()
    for reader in (front, *(chapter.reader for chapter in chapters)):
        for page in reader.pages:
            writer.add_page(page)
    before = len(front.pages)

    def view(chapter: Chapter, anchor: str) -> tuple[int, Fit]:
        number, top = chapter.place(anchor)
        return before + number - 1, Fit.xyz(top=top + _HEADROOM if top else writer.pages[0].mediabox.top)

    by_address = {f"{INSIDE}{chapter.name}.html": chapter for chapter in chapters}
    for page in writer.pages:
        for reference in list(page.annotations or ()):
            link: Any = reference.get_object()
            address, _, anchor = unquote(link["/A"].get("/URI", "") if "/A" in link else "").partition("#")
            if address in by_address:
                index, fit = view(by_address[address], anchor)
                target: Any = writer.pages[index].indirect_reference
                link[NameObject("/Dest")] = Destination("", target, fit).dest_array
                del link["/A"]
            elif page.annotations and (address.startswith(INSIDE) or not address):
                page.annotations.remove(reference)  # it leads to a file of the site that is not printed

    writer.add_outline_item(title="Contents", page_number=1)
    parts: dict[str, Any] = {"": None}
    for chapter in chapters:
        caption = book.pages[chapter.name]
        if caption not in parts:
            parts[caption] = writer.add_outline_item(
                title=caption, page_number=view(chapter, "")[0], bold=True
            )
        parents = [parts[caption]]
        for heading in chapter.headings:
            index, fit = view(chapter, heading.anchor)
            del parents[heading.level :]
            parents.append(
                writer.add_outline_item(
                    title=heading.text, page_number=index, parent=parents[-1], fit=fit, is_open=False
                )
            )

    writer.set_page_label(0, before - 1, PageLabelStyle.LOWERCASE_ROMAN)
    writer.set_page_label(before, len(writer.pages) - 1, PageLabelStyle.DECIMAL)
    writer.add_metadata({"/Title": book.title, "/Author": book.author, "/Creator": "geonb"})
    writer.root_object[NameObject("/Lang")] = TextStringObject("en")
    writer.page_mode = "/UseOutlines"
    writer.compress_identical_objects()
    return writer
