"""Photograph a chapter's drawings without building its page, and list labels that overlap or are cut off.

python tools/figures.py CHAPTER [WORD ...]

With words, only the drawings whose names hold one of them.
"""

import argparse
import inspect
import tempfile
from collections.abc import Iterator
from html import escape
from importlib import import_module
from pathlib import Path

from playwright.sync_api import sync_playwright

from geonb.core import catalogue
from geonb.core.kinds import unit_system
from geonb.homework.variants import variant
from geonb.report import html
from geonb.site.chromium import launch

WIDTH, HEIGHT = 1500, 1100

COLLISIONS = """() => [...document.querySelectorAll("section")].flatMap(section =>
  [...section.querySelectorAll("svg")].flatMap(svg => {
    const frame = svg.getBoundingClientRect(), name = section.firstChild.textContent;
    const labels = [...svg.querySelectorAll("text")]
      .map(text => [text.textContent, text.getBoundingClientRect()]);
    return labels.flatMap(([words, a], n) => [
      ...(a.left < frame.left - 1 || a.right > frame.right + 1 ? [`${name}: "${words}" is cut off`] : []),
      ...labels.slice(n + 1)
        .filter(([, b]) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 5)
        .map(([other]) => `${name}: "${words}" overlaps "${other}"`),
    ]);
  }))"""


def drawings(chapter: str) -> Iterator[tuple[str, str]]:
    module = import_module(f"geonb.topics.{chapter}.illustrations")
    for name, function in vars(module).items():
        if inspect.isfunction(function) and name[0] != "_" and not inspect.signature(function).parameters:
            yield f"illustration {name}", function().html()
    for name in catalogue.calculator_names(chapter):
        for example in catalogue.examples(name):
            result = catalogue.calculator(name).solve(example.inputs)
            with unit_system(result._system):
                yield f"example {name} {example.id}", html.drawing(result)
    for exercise in catalogue.exercises(chapter):
        with unit_system(exercise.system):
            yield (
                f"exercise {exercise.id}",
                html.drawing(variant(chapter, exercise.id, 1).result, answers=False),
            )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("chapter", choices=catalogue.chapter_names())
    parser.add_argument("words", nargs="*")
    args = parser.parse_args()
    sections = "".join(
        f"<section style='width:740px;border-top:1px solid #999'><b>{escape(name)}</b>{drawing}</section>"
        for name, drawing in drawings(args.chapter)
        if not args.words or any(word in name for word in args.words)
    )
    folder = Path(tempfile.gettempdir(), "geonb-figures", args.chapter)
    folder.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": WIDTH, "height": HEIGHT})
        layout = "display:flex;flex-wrap:wrap;gap:8px;margin:0;--geonb-zoom:1"
        page.set_content(f"<style>{html.stylesheet()}</style><body style='{layout}'>{sections}")
        edges = page.evaluate(
            "[...document.querySelectorAll('section')].map(s => s.offsetTop + s.offsetHeight)"
        )
        top, sheet = 0, 0
        while below := [edge for edge in edges if edge > top + 1]:
            bottom, sheet = max([min(below), *(edge for edge in below if edge <= top + HEIGHT)]), sheet + 1
            path = folder / f"{sheet}.png"
            page.screenshot(
                path=path, full_page=True, clip={"x": 0, "y": top, "width": WIDTH, "height": bottom - top}
            )
            print(path)
            top = bottom
        faults = page.evaluate(COLLISIONS)
    print("\n".join(faults) or "No labels collide.")
    return 1 if faults else 0


if __name__ == "__main__":
    raise SystemExit(main())
