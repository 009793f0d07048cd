"""The problems that the tests share: reference cases, worked examples and exercise variants."""

import tomllib
from functools import cache
from pathlib import Path

from geonb.core import catalogue
from geonb.core.inputs import Number, Rows
from geonb.core.teaching import Pick

ROOT = Path(__file__).parents[1]
CHAPTERS = sorted(path.stem for path in (ROOT / "tests" / "cases").glob("*.toml"))


@cache
def case_file(chapter):
    return tomllib.loads((ROOT / "tests" / "cases" / f"{chapter}.toml").read_text(encoding="utf-8"))


@cache
def solvable(chapter):
    """(name, calculator, inputs) for every problem of a chapter that has an answer."""
    found = [
        (case["id"], case["calculator"], case["inputs"])
        for case in case_file(chapter)["case"]
        if "expected" in case
    ]
    for name in catalogue.calculator_names(chapter):
        found += [(f"example {item.id}", name, item.inputs) for item in catalogue.examples(name)]
    for item in catalogue.exercises(chapter):
        found.append((f"exercise {item.id}", item.calculator, item.numbers(Pick(item.id, 1))))
    return [(name, catalogue.calculator(calculator), inputs) for name, calculator, inputs in found]


def map_numbers(declared, plain, change):
    """Plain inputs with `change(declaration, value)` in place of every number, those in rows too."""
    changed = dict(plain)
    for name, value in plain.items():
        item = declared[name]
        if isinstance(item, Rows):
            changed[name] = [map_numbers(item.row.declared, row, change) for row in value]
        elif isinstance(item, Number):
            changed[name] = (
                [change(item, each) for each in value] if isinstance(value, list) else change(item, value)
            )
    return changed
