from geonb.core import catalogue
from geonb.site.build import build
from geonb.site.files import book_source
from geonb.site.formulas import MARKER
from geonb.site.pages import listed_pages, page_text
from tests.site.sample import write_book


def box(title, formula, kind="key-formulas"):
    return f":::{{admonition}} {title}\n:class: {kind}\n\n$$\n{formula}\n$$ ({title.lower()})\n:::\n\n"


def test_the_sheet_follows_the_contents_and_a_changed_chapter(tmp_path):
    pages = {"sheet": MARKER, "walls": box("Aside", "q = 0", "note") + box("Walls", "a = 1")}
    source = write_book(tmp_path, **pages, footings=box("Footings", "b = 2"))
    sheet = (build(source) / "book/sheet.html").read_text(encoding="utf-8")
    assert sheet.index("a = 1") < sheet.index("b = 2")
    assert "q = 0" not in sheet

    chapter = source / "book/footings.md"
    chapter.write_text(chapter.read_text().replace("b = 2", "b = 3"))
    site = build(source)
    for name in ("book/sheet.html", "_sources/book/sheet.ipynb"):
        text = (site / name).read_text(encoding="utf-8")
        assert "b = 3" in text
        assert "b = 2" not in text


def test_every_chapter_of_the_book_is_on_the_sheet():
    sheet = page_text(book_source() / "book/formula_sheet.md")
    chapters = [page.name for page in listed_pages(book_source()) if page.stem in catalogue.chapter_names()]
    assert chapters
    assert [name for name in chapters if f"]({name})" not in sheet] == []
