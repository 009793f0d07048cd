import json

import pytest

from geonb.cli import main
from geonb.site import SiteError
from geonb.site.build import build, publish
from tests.site.sample import cell, write_book

# A page that shows a different number each time that its code runs.
STAMPED = cell(
    "import os, time\nprint('stamp', time.time_ns(), os.environ['GEONB_BOOK_BUILD'])", "hide-input"
)


def stamp(site, name):
    text = (site / "book" / f"{name}.html").read_text(encoding="utf-8")
    return text.split("</span>stamp ")[1].split("\n")[0]


def test_build_writes_a_site_and_an_edit_reruns_only_its_page(tmp_path):
    pages = {"first": "See [the next](second.md)." + STAMPED, "second": STAMPED}
    source, out = write_book(tmp_path / "source", **pages), tmp_path / "out"
    out.mkdir()
    (out / "CNAME").write_text("mine")
    assert main(["build", "--source", str(source), "--out", str(out)]) == 0
    before = {name: stamp(out, name) for name in pages}
    assert before["first"].endswith(" 1")
    assert "book/first.html" in (out / "index.html").read_text()
    notebook = json.loads((out / "_sources/book/first.ipynb").read_text(encoding="utf-8"))
    assert [item["cell_type"] for item in notebook["cells"]] == ["markdown", "code"]
    assert "_sources/book/first.ipynb" in (out / "book/first.html").read_text(encoding="utf-8")

    notices = (out / "licences.html").read_text(encoding="utf-8").lower()
    for name in ("pyodide", "cpython", "mathjax", "stix", "ipywidgets", "pint", "jquery", "font awesome"):
        assert name in notices
    for holder in ("julian r seward", "expat maintainers", "stefan krah", "mark adler", "meta platforms"):
        assert holder in notices
    assert "<pre></pre>" not in notices

    write_book(source, first="New words." + STAMPED, second=STAMPED + cell(f"# {tmp_path.name}"))
    build(source, out)
    assert "New words." in (out / "book/first.html").read_text(encoding="utf-8")
    assert stamp(out, "first") == before["first"]
    assert stamp(out, "second") != before["second"]
    assert (out / "CNAME").read_text() == "mine"


def test_failed_asserts_and_cell_warnings_fail_the_build_and_name_the_page(tmp_path, capfd):
    source = write_book(
        tmp_path / "source",
        first=cell("assert 1 + 1 == 3, 'forces do not balance'"),
        second=cell("import warnings\nwarnings.warn('rounding went wrong')"),
    )
    assert main(["build", "--source", str(source), "--out", str(tmp_path / "out")]) == 1
    report = capfd.readouterr().err
    assert "first.md:8: the cell failed" in report
    assert "AssertionError: forces do not balance" in report
    assert "second.md:8: the cell gave a warning" in report
    assert not (tmp_path / "out").exists()


def test_a_sphinx_warning_fails_every_build_until_it_is_mended(tmp_path, capfd):
    source = write_book(tmp_path, first="```{no-such-directive}\n```\n")
    for _ in range(2):
        with pytest.raises(SiteError, match="did not build"):
            build(source)
        assert "no-such-directive" in capfd.readouterr().err
    write_book(tmp_path, first="Mended.")
    assert "Mended." in (build(source) / "book/first.html").read_text(encoding="utf-8")


def test_publish_replaces_its_own_files_and_no_others(tmp_path):
    site, out = tmp_path / "site", tmp_path / "out"
    (site / "old").mkdir(parents=True)
    (site / "old/page.html").write_text("old")
    publish(site, out)
    (site / "old/page.html").rename(site / "new.html")
    (out / "notes.txt").write_text("mine")
    publish(site, out)
    assert {path.name for path in out.glob("[a-z]*")} == {"new.html", "notes.txt"}

    (site / "notes.txt").write_text("the site's")
    with pytest.raises(SiteError, match=r"notes\.txt was not written by geonb"):
        publish(site, out)
    assert (out / "notes.txt").read_text() == "mine"


def test_a_folder_with_no_book_is_refused(tmp_path, capsys):
    assert main(["build", "--source", str(tmp_path), "--out", str(tmp_path / "out")]) == 1
    assert "has no _config.yml" in capsys.readouterr().err
