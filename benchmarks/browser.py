"""The built book and JupyterLab, in headless Chromium."""

import gzip
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from urllib.parse import urlsplit

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks import Row
from geonb.site import chromium
from geonb.site.build import build
from geonb.site.serve import serving
from tools.jupyterlab import lab_notebook, run_first_cell

CHAPTER = "book/cantilever_walls.html"
_SLIDER = ".geonb-input-retained_height [role=slider]"
_NOTE_WHEN_LIVE = """new MutationObserver(() => (window.liveAt ??= performance.now()))
  .observe(document, {subtree: true, attributeFilter: ["data-live"]})"""
# From a key press on the slider until the new picture is in the page and laid out.
_MOVES = """async ([handle, picture]) => {
  const times = [];
  for (let move = 0; move < 30; move++) {
    const before = document.querySelector(picture), started = performance.now();
    const redrawn = new Promise(resolve => {
      const watcher = new MutationObserver(() => {
        const now = document.querySelector(picture);
        if (now && now !== before) { watcher.disconnect(); resolve(now); }
      });
      watcher.observe(document.body, {subtree: true, childList: true});
    });
    handle.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
    const drawn = await redrawn;
    await drawn.decode?.();
    drawn.getBoundingClientRect();
    times.push(performance.now() - started);
    await new Promise(resolve => setTimeout(resolve, 300));
  }
  return times.slice(5);
}"""


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        site = build(out=Path(folder, "site"))
        with serving(site) as url, chromium.launch(playwright) as browser:
            yield from _opening(browser, site, url)
            yield from _sliding(browser, url, Path(folder))


def _time_to_live(browser: Browser, address: str, requested: set[str]) -> float:
    with browser.new_context() as context:
        context.add_init_script(_NOTE_WHEN_LIVE)
        context.on("request", lambda request: requested.add(urlsplit(request.url).path[1:]))
        page = context.new_page()
        page.goto(address)
        return float(page.wait_for_function("window.liveAt", polling=200, timeout=90_000).json_value())


def _opening(browser: Browser, site: Path, url: str) -> Iterator[Row]:
    runtime = next((site / "_static").glob("live-*"))
    (runtime / "bare.js").write_text(
        'import {loadPyodide} from "./pyodide.mjs"; await loadPyodide(); postMessage(1)'
    )
    (runtime / "bare.html").write_text(
        '<body><script>new Worker("bare.js", {type: "module"}).onmessage = '
        "() => (document.body.dataset.live = 1)</script>"
    )
    requested: set[str] = set()
    bare_page = f"{url}_static/{runtime.name}/bare.html"
    runs = [
        (_time_to_live(browser, url + CHAPTER, requested), _time_to_live(browser, bare_page, set()))
        for _ in range(7)
    ]
    ours, bare = (median(times) / 1000 for times in zip(*runs, strict=True))
    yield Row(
        "Page opened to first calculator live",
        f"{ours:.1f} s",
        f"bare Pyodide, {bare:.1f} s",
        f"{ours / bare:.2f}× the time",
    )
    size = sum(
        len(gzip.compress((site / name).read_bytes(), 6)) for name in requested if (site / name).is_file()
    )
    yield Row("First visit's download, gzipped", f"{size / 1e6:.1f} MB")


def _move_time(page: Page, slider: str, picture: str) -> float:
    page.locator(picture).first.wait_for(timeout=90_000)
    page.locator(slider).first.scroll_into_view_if_needed()
    page.wait_for_timeout(4000)  # for neighbouring widgets to finish loading
    return float(median(page.evaluate(_MOVES, [page.locator(slider).first.element_handle(), picture])))


def _sliding(browser: Browser, url: str, folder: Path) -> Iterator[Row]:
    def in_lab(name: str, code: str, slider: str, picture: str) -> float:
        (folder / name).mkdir()
        with lab_notebook(folder / name, code) as address, browser.new_context() as context:
            return _move_time(run_first_cell(context, address), slider, picture)

    reference = "from benchmarks.matplotlib_wall import show\nshow()"
    theirs = in_lab("reference", reference, ".jp-OutputArea [role=slider]", ".jp-OutputArea img")
    widget = "from geonb.notebook import calculator\ncalculator('cantilever_sheet_pile')"
    times = {"JupyterLab": in_lab("ours", widget, _SLIDER, ".geonb-drawing svg")}
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(url + CHAPTER)
        times["the book"] = _move_time(page, _SLIDER, ".geonb-calc[data-live] .geonb-drawing svg")
    for where, ours in times.items():
        against = f"`interact` with matplotlib in JupyterLab, {theirs:.0f} ms"
        yield Row(
            f"Slider to redrawn wall, in {where}", f"{ours:.0f} ms", against, f"{theirs / ours:.1f}× faster"
        )
