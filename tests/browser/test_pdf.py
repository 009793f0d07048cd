"""`geonb pdf`, on a small book."""

import re

import pytest
from pypdf import PdfReader

from geonb.cli import main
from tests.site.sample import cell, write_book

FILLER = "The wall stands because the soil in front of it pushes back.\n\n" * 70
WALLS = (
    FILLER
    + "## Worked\n"
    + cell("from geonb import notebook as nb  # folded away", "hide-cell")
    + cell("wall = nb.worked('cantilever_sheet_pile', 'sand')", "remove-input")
    + cell("nb.calculator('cantilever_sheet_pile')", "remove-input")
    + cell("nb.exercise('cantilever_walls', 'dry-sand')", "remove-input")
    + "\n## Questions\n\n::::{admonition} Why?\n:class: concept\n\n"
    + ":::{dropdown} Answer\nFor balance.\n:::\n::::\n\n"
    + "$$\n"
    + " + ".join(f"\\frac{{x}}{{{n}}}" for n in range(40))
    + " = 98765\n$$\n"
)
FRONT = "See [the questions](walls.md#questions) and [Python](https://www.python.org/).\n\n" + FILLER


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return write_book(tmp_path_factory.mktemp("source"), front=FRONT, walls=WALLS)


@pytest.fixture(scope="module")
def book(source, tmp_path_factory):
    out = tmp_path_factory.mktemp("out") / "book.pdf"
    out.write_text("an earlier one")
    assert main(["pdf", "--source", str(source), "--out", str(out), "--paper", "letter", "--force"]) == 0
    assert list(out.parent.iterdir()) == [out]
    return PdfReader(out)


@pytest.fixture(scope="module")
def texts(book):
    return [" ".join(page.extract_text().split()) for page in book.pages]


def page_with(texts, words):
    return next(index for index, text in enumerate(texts) if index > 1 and words in text)


def test_contents_bookmarks_and_footers_agree_on_the_pages(book, texts):
    assert texts[0].startswith("Foundation Engineering")
    assert (book.pages[0].mediabox.width, book.pages[0].mediabox.height) == (612, 792)
    assert book.page_labels[:4] == ["i", "ii", "1", "2"]
    for number, text in enumerate(texts[2:], 1):
        assert re.match(rf"{number} ?Foundation Engineering · (front|walls)", text)
    bookmarks = {item.title: book.get_destination_page_number(item) for item in book.outline[-1]}
    assert bookmarks == {title: page_with(texts, title) for title in ("Worked", "Questions")}
    for title, index in bookmarks.items():
        assert re.search(rf"{title} ?{index - 1}\b", texts[1])


def test_folds_are_open_and_nothing_dead_is_printed(texts):
    text = " ".join(texts)
    for words in ("Quartic coe", "For balance.", "6.385 m", "(a)", "98765"):
        assert words in text
    for words in ("Loading", "switched off", "folded away", "Show ", "\\frac", "Download", "Search"):
        assert words not in text


def test_links_jump_within_the_file_or_lead_to_the_web(book, texts):
    links = [link.get_object() for page in book.pages for link in page.annotations or ()]
    assert {link["/A"]["/URI"] for link in links if "/A" in link} == {"https://www.python.org/"}
    jump = book.pages[2].annotations[0].get_object()["/Dest"]
    assert jump[0] == book.pages[page_with(texts, "Questions")].indirect_reference


def test_a_file_or_folder_in_the_way_is_left_alone(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "geonb.pdf").write_text("mine")
    for arguments, advice in (
        ([], "--force"),
        (["--out", ".", "--force"], "is a folder"),
        (["--out", "geonb.pdf/book.pdf"], "cannot be written"),
    ):
        assert main(["pdf", *arguments]) == 1
        assert advice in capsys.readouterr().err
    assert (tmp_path / "geonb.pdf").read_text() == "mine"


def test_with_no_browser_it_says_how_to_get_one(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("GEONB_CHROMIUM", str(tmp_path / "missing"))
    assert main(["pdf", "--out", str(tmp_path / "book.pdf")]) == 1
    assert "playwright install chromium" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
