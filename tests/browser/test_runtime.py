"""The page's runtime on its own, with probe_widgets.py in the place of geonb.widgets."""

import shutil
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from geonb.site import chromium
from geonb.site.build import build
from geonb.site.serve import serving
from tests.site.sample import write_book

LONG_SUM = " + ".join(f"a_{{{number}}}" for number in range(60))


def element(name, kind="calc", spec="{}"):
    status = '<p class="geonb-status">Loading</p>'
    return f"""\n<div class="geonb-{kind}" id="{name}" data-geonb='{spec}'>{status}</div>\n\n"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    gap = '<div style="height: 6000px"></div>\n'
    source = write_book(
        tmp_path_factory.mktemp("source"),
        probe=f"$$ {LONG_SUM} $$\n{element('near')}{gap}{element('far', 'exercise')}{gap}\n## Last section",
        broken=element("bad", spec='{"broken": true}') + element("good"),
        faulty='$\\nosuchmacro$ and \\\\frac{a}{b}\n\n<div style="width: 3000px">wide</div>\n',
    )
    site = build(source, tmp_path_factory.mktemp("site"))
    with zipfile.ZipFile(site / "_static/geonb/geonb.pack", "w") as library:
        library.writestr("geonb/__init__.py", "")
        library.write(Path(__file__).with_name("probe_widgets.py"), "geonb/widgets.py")
    return site


@pytest.fixture(scope="module")
def pages(folder):
    with serving(folder, "/a/sub-path/") as url:
        yield f"{url}book"


def press(page, label):
    page.locator("#near").get_by_role("button", name=label).click()


def test_widgets_respond_load_lazily_and_free_their_memory(page, pages):
    requests = []
    page.context.on("request", lambda request: requests.append(request.url.rpartition("/")[2]))
    page.goto(f"{pages}/probe.html")
    expect(page.locator("#near")).to_have_attribute("data-live", "true")
    assert page.locator("#far").get_attribute("data-live") is None
    page.locator("#near .noUi-handle").focus()
    for _ in range(30):
        page.keyboard.press("ArrowRight")
    expect(page.locator("#near .square")).to_have_text(str(31**2))

    note = page.locator("#near .note")
    press(page, "Count")
    count = note.inner_text()
    press(page, "Add")
    expect(page.locator("#near input[type=text]")).to_have_value("changed as it opened")
    press(page, "Remove")
    expect(page.locator("#near input[type=text]")).to_have_count(0)
    press(page, "Count")
    expect(note).to_have_text(count)

    assert "core_stdlib.zip" in requests
    assert not {"units.zip", "python_stdlib.zip"}.intersection(requests)
    press(page, "Convert")
    expect(note).to_have_text("201.2")
    press(page, "Rare")
    expect(note).to_have_text("wavee9")

    for full in (True, False):
        press(page, "Present")
        expect(page.locator("#near:fullscreen")).to_have_count(int(full))
    page.locator("#far").scroll_into_view_if_needed()
    expect(page.locator("#far .square")).to_have_text(str(31**2))


def test_links_and_saved_values_come_back(page, pages):
    page.add_init_script("localStorage.setItem('geonb:value', '7')")
    page.goto(f"{pages}/probe.html#far=first")
    expect(page.locator("#far .state")).to_have_text("first")
    expect(page.locator("#far")).to_be_in_viewport()
    expect(page.locator("#near .square")).to_have_text("49")
    expect(page.locator("#near .state")).to_be_empty()

    page.keyboard.press("Shift")  # the reader takes over the scrolling
    page.locator("#near .noUi-handle").press("ArrowRight")
    page.wait_for_function("localStorage.getItem('geonb:value') === '8'")
    press(page, "Count")
    count = page.locator("#near .note").inner_text()
    press(page, "Copy")
    expect(page.locator("#near .note")).to_have_text("None")
    page.locator("#far").scroll_into_view_if_needed()
    page.goto(page.evaluate("navigator.clipboard.readText()"))
    expect(page.locator("#near .state")).to_have_text("φ = 30% #1")
    expect(page.locator("#near")).to_be_in_viewport()
    press(page, "Count")
    expect(page.locator("#near .note")).to_have_text(count)


def test_blocked_storage_and_a_failing_element_leave_the_rest_live(page, pages, faults):
    page.add_init_script(
        """for (const name of ["getItem", "setItem"]) {
             const real = Storage.prototype[name];
             Storage.prototype[name] = function (key, ...rest) {
               if (key.startsWith("geonb:")) throw new DOMException("blocked", "SecurityError");
               return real.call(this, key, ...rest);
             };
           }
           localStorage["geonb:value"] = "7";"""
    )
    page.goto(f"{pages}/broken.html")
    expect(page.locator("#bad .geonb-status")).to_contain_text("could not start")
    page.locator("#good .noUi-handle").press("ArrowRight")
    expect(page.locator("#good .square")).to_have_text("4")
    assert "no such calculator" in faults.pop()


@pytest.mark.parametrize("missing", ["pyodide.asm.wasm", "core_stdlib.zip", "worker.js", "manager.js"])
def test_a_runtime_that_fails_to_load_says_what_to_do(page, folder, faults, tmp_path, missing):
    shutil.copytree(folder, tmp_path / "site", ignore=shutil.ignore_patterns(missing))
    with serving(tmp_path / "site") as url:
        page.goto(f"{url}book/probe.html")
        expect(page.locator("#far .geonb-status")).to_contain_text("reload the page")
        page.close()
    faults.clear()


def test_a_page_opened_as_a_file_says_what_to_do(page, folder):
    page.goto((folder / "book/probe.html").as_uri())
    expect(page.locator("#near .geonb-status")).to_contain_text("geonb serve")


def test_live_off_starts_no_python_and_a_long_equation_scrolls(page, pages):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(f"{pages}/probe.html?live=off")
    expect(page.locator("#near .geonb-status")).to_contain_text("switched off")
    assert chromium.audit(page) == []
    assert page.workers == []
    equation = page.locator("mjx-container")
    assert equation.evaluate("node => (node.scrollLeft = 500, node.scrollLeft)") == 500
    assert not page.evaluate("performance.getEntries().some(entry => entry.name.endsWith('math.woff2'))")


def test_the_audit_finds_each_kind_of_fault(page, pages):
    page.goto(f"{pages}/faulty.html")
    found = "\n".join(chromium.audit(page))
    for fault in ("maths error: \\nosuchmacro", "raw LaTeX: and \\frac", "overflow by"):
        assert fault in found


@pytest.mark.parametrize("width", [390, 1280])
def test_the_pages_contents_open_as_a_drawer(page, pages, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto(f"{pages}/probe.html?live=off")
    link = page.get_by_role("link", name="Last section")
    expect(link).to_be_hidden()
    page.locator("button.secondary-toggle:visible").click()
    link.click()
    expect(page.locator("h2", has_text="Last section")).to_be_in_viewport()
