"""The book's order, its title page and its table of contents."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from importlib import metadata
from pathlib import Path

import yaml
from sphinx_external_toc.api import FileItem
from sphinx_external_toc.parsing import parse_toc_yaml

from geonb.site.pdf.printing import INSIDE, Chapter


@dataclass(frozen=True)
class Book:
    """`pages` gives each page's name, in reading order, with the caption of its part or ""."""

    title: str
    author: str
    pages: dict[str, str]

    @classmethod
    def read(cls, source: Path) -> "Book":
        settings = yaml.safe_load((source / "_config.yml").read_text(encoding="utf-8"))
        site_map = parse_toc_yaml(source / "_toc.yml")
        pages: dict[str, str] = {}

        def visit(name: str, part: str) -> None:
            pages[name.removesuffix(".md")] = part
            for tree in site_map[name].subtrees:
                for item in tree.items:
                    if isinstance(item, FileItem):
                        visit(item, part or tree.caption or "")

        visit(site_map.root.docname, "")
        return cls(str(settings.get("title", "")), str(settings.get("author", "")), pages)


def front_matter(book: Book, chapters: Sequence[Chapter]) -> str:
    entries, part = [], ""
    for chapter in chapters:
        caption = book.pages[chapter.name]
        lines = [f"<h3>{escape(caption)}</h3>"] if caption and caption != part else []
        part = caption
        lines += [
            f'<a class="level-{heading.level}" '
            f'href="{INSIDE}{escape(chapter.name)}.html#{escape(heading.anchor)}">'
            f"<span>{escape(heading.text)}</span> <span>{chapter.place(heading.anchor)[0]}</span></a>"
            for heading in chapter.headings
            if heading.level <= 2
        ]
        entries.append(f"<div>{''.join(lines)}</div>")
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        f'<header class="cover"><h1>{escape(book.title)}</h1>'
        f"<p>By {escape(book.author)}</p><p>Printed from geonb {metadata.version('geonb')}. Calculators and "
        "exercises appear "
        "here with one set of numbers. On the book’s site they are live, and check your answers.</p></header>"
        f'<nav class="book-contents"><h2>Contents</h2><div>{"".join(entries)}</div></nav></html>'
    )
