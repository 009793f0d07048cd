"""Record what a release promises, in tests/release/VERSION.json: its public names and its exercises' numbers.

Run it once, as a release is made. tests/release holds every later release to each such record.
"""

import argparse
import hashlib
import inspect
import json
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path

import geonb
from geonb import cli, notebook
from geonb.core import catalogue
from geonb.core.inputs import REQUIRED, Choice, Input, Number, Rows
from geonb.core.teaching import Pick

FOLDER = Path(__file__).parents[1] / "tests" / "release"
SEEDS = (*range(20), 999_999_999)


def promises() -> list[str]:
    """One line for each thing that a program or a stored file may rely on."""
    lines = [f"geonb.{name}" for name in geonb.__all__]
    functions = {"geonb.check": geonb.check} | {
        f"geonb.notebook.{name}": getattr(notebook, name) for name in notebook.__all__
    }
    for name, function in functions.items():
        lines.append(name)
        for position, parameter in enumerate(inspect.signature(function).parameters.values()):
            place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"argument {position + 1}"
            default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
            lines.append(f"{name}: {place} {parameter.name}{default}")
    for name in catalogue.calculator_names():
        calculator = catalogue.calculator(name)
        lines += _inputs(name, calculator.inputs.declared)
        lines += [
            f"{name} gives {key} in [{item.kind.unit}]" for key, item in calculator.results._declared.items()
        ]
        lines += [f"{name} has the example {example.id}" for example in catalogue.examples(name)]
    return sorted({*lines, *_commands("geonb", cli._parser()), *_exercises()})


def _inputs(owner: str, declared: Mapping[str, Input]) -> Iterator[str]:
    for name, item in declared.items():
        unit = f" in [{item.kind.unit}]" if isinstance(item, Number) else ""
        default = "required" if item.default is REQUIRED else f"default {item.default}"
        yield f"{owner} takes {name}{unit}, {default}"
        if isinstance(item, Choice):
            yield from (f"{owner} takes {name} = {choice}" for choice in item.choices)
        if isinstance(item, Rows):
            yield from _inputs(f"{owner}.{name}", item.row.declared)


def _commands(command: str, parser: argparse.ArgumentParser) -> Iterator[str]:
    for action in parser._actions:
        yield from (f"$ {command} {option}" for option in action.option_strings)
        if isinstance(action, argparse._SubParsersAction):
            for name, subparser in action.choices.items():
                yield from _commands(f"{command} {name}", subparser)


def _exercises() -> Iterator[str]:
    for chapter in catalogue.chapter_names():
        for exercise in catalogue.exercises(chapter):
            drawn = json.dumps([exercise.numbers(Pick(exercise.id, seed)) for seed in SEEDS], sort_keys=True)
            asked = " ".join(part.answer for part in exercise.parts)
            digest = hashlib.sha256(drawn.encode()).hexdigest()[:12]
            yield f"{chapter}/{exercise.id} draws {digest} and asks {asked}"


if __name__ == "__main__":
    with (FOLDER / f"{metadata.version('geonb')}.json").open("x", encoding="utf-8") as record:
        json.dump(promises(), record, indent=0, ensure_ascii=False)
        record.write("\n")
