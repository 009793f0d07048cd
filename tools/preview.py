"""Build one page of the book, open it in Chromium, report its faults and take pictures of it."""

import argparse
import io
import itertools
import os
import shutil
import subprocess
import sys
import tempfile
import time
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout
from PIL import Image
from playwright.sync_api import Error as BrowserError
from playwright.sync_api import Page, sync_playwright

from geonb.site import SiteError, chromium
from geonb.site.build import run_sphinx
from geonb.site.dependencies import TOPICS, all_topics, topics_used
from geonb.site.files import PACKAGE, book_source, cache_folder
from geonb.site.pages import read_page
from geonb.site.serve import serving

TILE_HEIGHT = 1100
TILES_PER_SHEET = {1280: 2, 390: 4}  # by window width
TILES_PER_CAPTURE = 14
OVERLAP = 30
GAP = 14
SLIDE = (800, 450)


def copy_library(page: Path, folder: Path) -> None:
    """Copy geonb with only the topics that the page uses, so that work on the others cannot break it."""
    code = "\n".join(cell.source for cell in read_page(page).cells if cell.cell_type == "code")
    topics = topics_used(page.stem, code)
    if page.stem not in topics:
        topics = set(filter(imports_cleanly, topics))
    left_out = {"__pycache__", *(all_topics() - topics)}
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(
        PACKAGE, folder / "geonb", ignore=lambda at, _: left_out if Path(at) == TOPICS else {"__pycache__"}
    )


def imports_cleanly(topic: str) -> bool:
    done = subprocess.run([sys.executable, "-c", f"import geonb.topics.{topic}"], capture_output=True)
    if done.returncode:
        print(f"Leaving out the topic {topic}, which fails to import.")
    return done.returncode == 0


def build_page(source: Path, name: str, out: Path) -> int:
    copy_library(source / "book" / f"{name}.md", out / "library")
    toc = out / "toc.yml"
    toc.write_text(f"root: book/{name}\n", encoding="utf-8")
    (out / "clean").unlink(missing_ok=True)  # the folder may have held another page
    return run_sphinx(
        source,
        out,
        library=out / "library",
        external_toc_path=str(toc),
        geonb_bytecode=False,
        suppress_warnings=["myst.domains", "myst.xref_missing", "ref"],  # links to the other pages
    )


@contextmanager
def free_core() -> Iterator[None]:
    """Previews take turns, since more browsers than cores only time out."""
    locks = [FileLock(cache_folder("previews") / f"{core}.lock") for core in range(os.cpu_count() or 1)]
    for lock in itertools.cycle(locks):
        with suppress(Timeout):
            lock.acquire(timeout=0.3)
            break
    try:
        yield
    finally:
        lock.release()


def article_tiles(page: Page) -> Iterator[Image.Image]:
    page.evaluate("scrollTo({top: 0, behavior: 'instant'})")
    box = page.locator("article").bounding_box()
    assert box is not None
    bottom, step = int(box["y"] + box["height"]), TILE_HEIGHT - OVERLAP
    session = page.context.new_cdp_session(page)
    # Each capture lays the page out again, so take few, and as tall as Chromium allows.
    for top in range(int(box["y"]), bottom, step * TILES_PER_CAPTURE):
        height = min(step * TILES_PER_CAPTURE + OVERLAP, bottom - top)
        clip = {**box, "y": top, "height": height, "scale": 1}
        options = {"clip": clip, "captureBeyondViewport": True, "optimizeForSpeed": True}
        strip = Image.open(io.BytesIO(b64decode(session.send("Page.captureScreenshot", options)["data"])))
        for start in range(0, height - OVERLAP, step):
            yield strip.crop((0, start, strip.width, min(start + TILE_HEIGHT, height)))


def save_sheets(page: Page, stem: Path, per_sheet: int) -> None:
    """Save the article as tiles side by side, to be read from left to right."""
    tiles = list(article_tiles(page))
    for number, first in enumerate(range(0, len(tiles), per_sheet), 1):
        row, pitch = tiles[first : first + per_sheet], tiles[0].width + GAP
        sheet = Image.new("RGB", (len(row) * pitch - GAP, row[0].height), "#888")
        for column, tile in enumerate(row):
            sheet.paste(tile, (column * pitch, 0))
        sheet.save(f"{stem}-{number:02}.png", compress_level=1)


def save_slides(page: Page, shots: Path, pictured: bool) -> list[str]:
    """Step through the lecture, and save its slides six to a sheet."""
    page.set_viewport_size({"width": 1280, "height": 720})
    faults, slides = [], []
    for found in chromium.walk_lecture(page):
        faults += found
        if pictured:
            slides.append(Image.open(io.BytesIO(page.screenshot())).resize(SLIDE))
    width, height = (side + GAP for side in SLIDE)
    for number, first in enumerate(range(0, len(slides), 6), 1):
        sheet = Image.new("RGB", (2 * width - GAP, 3 * height - GAP), "#888")
        for place, slide in enumerate(slides[first : first + 6]):
            sheet.paste(slide, (place % 2 * width, place // 2 * height))
        sheet.save(shots / f"slides-{number:02}.png", compress_level=1)
    return faults


def inspect(url: str, shots: Path, args: argparse.Namespace) -> list[str]:
    with free_core(), sync_playwright() as playwright, chromium.launch(playwright) as browser:
        context = browser.new_context(color_scheme="dark" if args.dark else "light")
        context.set_default_timeout(180_000)
        faults = chromium.watch(context)
        page = context.new_page()
        page.set_viewport_size({"width": 1280, "height": 900})
        if args.lecture:
            page.goto(f"{url}?lecture")
            if not page.locator(".geonb-lecture").count():
                raise SiteError("The page has no lecture, because it has no box of objectives.")
            return save_slides(page, shots, args.shots != "none") + faults
        page.goto(url)
        chromium.typeset(page)
        chromium.go_live(page)
        live, total = (page.locator(selector).count() for selector in ("[data-live]", "[data-geonb]"))
        print(f"{live} of {total} calculators and exercises went live.")
        if args.unfold:
            page.evaluate("document.querySelectorAll('article details').forEach(fold => fold.open = true)")
        page.add_style_tag(content="#pst-back-to-top, .bd-header-article { visibility: hidden !important }")
        for width in TILES_PER_SHEET:
            page.set_viewport_size({"width": width, "height": 900})
            page.wait_for_timeout(500)  # the theme animates its sidebars
            faults += [
                f"at {width} px, {fault}" if fault.startswith(("overflow", "the page")) else fault
                for fault in chromium.audit(page)
            ]
            if args.shots == "all":
                save_sheets(page, shots / f"page-{width}", TILES_PER_SHEET[width])
            if args.shots != "none" and width == 1280:
                for number, calculator in enumerate(page.locator("[data-geonb].geonb-calc:visible").all(), 1):
                    calculator.screenshot(path=shots / f"calculator-{number}.png")
        return list(dict.fromkeys(faults))


def preview(args: argparse.Namespace) -> int:
    name, source = Path(args.chapter).stem, args.source.resolve()
    if not (source / "book" / f"{name}.md").is_file():
        raise SiteError(f"There is no page {source / 'book' / name}.md.")
    out = (args.out or Path(tempfile.gettempdir(), "geonb-preview", name)).resolve()
    if out.exists() and any(out.iterdir()) and not (out / "toc.yml").exists():
        raise SiteError(f"{out} holds other files. Give a new folder, or that of an earlier preview.")
    out.mkdir(parents=True, exist_ok=True)
    (out / "toc.yml").touch()
    with FileLock(out / "lock"):
        status = build_page(source, name, out)
        if status > 1 or not (out / "html" / "licences.html").exists():
            raise SiteError("The page did not build.")
        faults = ["the build gave warnings: see above"] if status else []
        print(f"Site: {out / 'html'}", flush=True)
        if not args.build_only:
            shots = out / "shots"
            shutil.rmtree(shots, ignore_errors=True)
            shots.mkdir()
            with serving(out / "html", "/preview/") as url:
                faults += inspect(f"{url}book/{name}.html", shots, args)
            print(f"Pictures in {shots}:", *sorted(path.name for path in shots.iterdir()))
    print("\n".join(f"FAULT {fault}" for fault in faults) or "No faults found.")
    return bool(faults)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapter", help="the page's name in book/, such as earth_pressure")
    parser.add_argument("--out", type=Path, help="default: geonb-preview/CHAPTER in the temporary folder")
    parser.add_argument("--shots", choices=["all", "calculators", "none"], default="all")
    parser.add_argument("--dark", action="store_true", help="use the dark theme")
    parser.add_argument("--unfold", action="store_true", help="open folded code, answers and working")
    parser.add_argument("--lecture", action="store_true", help="check and photograph the slides instead")
    parser.add_argument("--build-only", action="store_true", help="run and build the page, with no browser")
    parser.add_argument("--source", type=Path, default=book_source(), help="the folder that holds book/")
    started = time.perf_counter()
    try:
        return preview(parser.parse_args())
    except (SiteError, BrowserError) as error:
        print(error, file=sys.stderr)
        return 2
    finally:
        print(f"({time.perf_counter() - started:.0f} s)")


if __name__ == "__main__":
    sys.exit(main())
