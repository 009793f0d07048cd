"""`geonb list`."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator, Mapping, Sequence
from textwrap import fill
from typing import TYPE_CHECKING, Any

from geonb.core import catalogue
from geonb.core.errors import InputError, plain_name

if TYPE_CHECKING:
    from geonb.core.inputs import Input, Inputs
    from geonb.core.working import Step

_WIDTH = 100


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "list",
        help="name the calculators, or describe one",
        description="Name the chapters and their calculators, or give one's inputs, results and steps.",
    )
    parser.add_argument("calculator", nargs="?", metavar="CALCULATOR", help="a calculator, or a chapter")
    parser.add_argument("--example", action="store_true", help="print a problem file for the calculator")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    name = plain_name(args.calculator or "")
    is_chapter = name in catalogue.chapter_names() and name not in catalogue.calculator_names()
    try:
        if args.example and not name:
            raise InputError("--example needs a calculator; `geonb list` names them")
        if args.example:
            lines = _example(args.calculator)
        elif name and not is_chapter:
            lines = _described(args.calculator)
        else:
            lines = _overview([name] if name else catalogue.chapter_names())
        print("\n".join(lines))
    except InputError as error:
        print(f"geonb list: {error}", file=sys.stderr)
        return 2
    return 0


def _overview(chapters: Sequence[str]) -> Iterator[str]:
    for chapter in chapters:
        yield f"{catalogue.chapter_title(chapter)} ({chapter})"
        for name in catalogue.calculator_names(chapter):
            yield _entry(name, catalogue.calculator(name).summary)
        yield ""
    yield "`geonb list CALCULATOR` gives its inputs and results; add --example for a problem file."


def _entry(name: str, text: str, indent: int = 2) -> str:
    from geonb.report.inline import plain

    first = f"{' ' * indent}{name} ".ljust(36)
    return fill(plain(text), _WIDTH, initial_indent=first, subsequent_indent=" " * 36)


def _described(name: str) -> Iterator[str]:
    from geonb.homework.checking import answerable
    from geonb.report.inline import plain

    calculator = catalogue.calculator(name)
    yield f"{calculator.name}: {calculator.title}\n"
    yield from (fill(plain(paragraph), _WIDTH) + "\n" for paragraph in calculator.description.split("\n\n"))
    yield "Inputs (a bare number is in the unit shown)"
    yield from _inputs(calculator.inputs, 2)
    yield "\nResults"
    declared = calculator.results._declared
    for key, output in declared.items():
        yield _entry(
            key, _quantity(output.title + ", a list" * output.listed, output.symbol, output.kind.unit)
        )
    steps: dict[str, Step] = {}
    for example in catalogue.examples(calculator.name):
        for step in answerable(calculator.solve(example.inputs)):
            if step.name not in declared:
                steps.setdefault(step.name, step)
    if steps:
        yield "\nSteps that can be checked too, by name or symbol, where a problem has them"
    for step in steps.values():
        text = _quantity(step.title, step.symbol, step.kind.unit)
        yield (
            _entry(step.name, text)
            if step.position is None
            else _entry(f"{step.name}[n]", f"As in {step.key}: {text}")
        )


def _quantity(title: str, symbol: str, unit: str) -> str:
    return title + f", {symbol}" * bool(symbol) + f" ({unit})" * bool(unit)


def _inputs(inputs: type[Inputs], indent: int) -> Iterator[str]:
    from geonb.core.inputs import Rows

    for name, item in inputs.declared.items():
        yield _entry(name, f"{item.help} [{'; '.join(_facts(item))}]", indent)
        if isinstance(item, Rows):
            yield from _inputs(item.row, indent + 2)


def _facts(item: Input) -> Iterator[str]:
    from geonb.core.inputs import GIVEN, REQUIRED, Choice, Number, NumberList

    if isinstance(item, Number):
        yield "a list, " * isinstance(item, NumberList) + (item.kind.unit or "a number")
        yield from (f"{words} {bound:g}" for words, _, bound in item.bounds)
    if isinstance(item, Choice):
        yield " or ".join(item.choices)
    if item.default is REQUIRED or item.default in (None, ()):
        yield "required" if item.default is REQUIRED else "optional"
    else:
        yield f"default {_toml(item.default)}"
    for other, wanted in item.only_with.items():
        values = wanted if isinstance(wanted, tuple) else (wanted,)
        words = [
            "given" if value is GIVEN else "not given" if value is None else _toml(value) for value in values
        ]
        yield f"used if {other} is {' or '.join(words)}"


def _example(name: str) -> Iterator[str]:
    from geonb.cli.problem_file import FORMAT
    from geonb.report.inline import plain

    calculator = catalogue.calculator(name)
    example = catalogue.examples(calculator.name)[0]
    yield f'# {plain(example.title)}\nformat = {FORMAT}\ncalculator = "{calculator.name}"\n\n[inputs]'
    for key, value in _with_units(calculator.inputs, example.inputs).items():
        yield f"{key} = {_toml(value)}"
    yield "\n# For `geonb check`, give your own values here and remove the # before them.\n[answers]"
    for key in calculator.solve(example.inputs)._values():
        output = calculator.results._declared[key]
        blank = json.dumps(f"... {output.kind.unit}".strip())
        yield f"# {key} = {f'[{blank}]' if output.listed else blank}"


def _with_units(inputs: type[Inputs], given: Mapping[str, Any]) -> dict[str, Any]:
    from geonb.core.inputs import Number, Rows

    def written(item: Input, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [written(item, each) for each in value]
        if isinstance(item, Rows):
            return _with_units(item.row, value)
        if isinstance(item, Number) and item.kind.unit and not isinstance(value, str):
            return f"{value:.12g} {item.kind.unit}"
        return value

    return {key: written(inputs.declared[key], value) for key, value in given.items() if value is not None}


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{key} = {_toml(each)}' for key, each in value.items())} }}"
    if isinstance(value, list | tuple):
        if value and isinstance(value[0], dict):
            return "[\n" + "".join(f"  {_toml(row)},\n" for row in value) + "]"
        return f"[{', '.join(map(_toml, value))}]"
    return f"{value:.12g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)
