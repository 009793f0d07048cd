"""Find chapters and what they hold, importing only what is asked for.

A chapter is a package in `geonb.topics`. Each of its public modules holds the calculator of the same
name, except for the companions below.
"""

import os
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar

from geonb import topics
from geonb.core.errors import InputError, plain_name, quoted, suggestion

if TYPE_CHECKING:
    from geonb.core.calculator import Calculator
    from geonb.core.teaching import Example, Exercise, Slip

Identified = TypeVar("Identified", "Example", "Exercise")

_COMPANIONS = frozenset({"drawings", "illustrations", "examples", "slips", "exercises"})


@cache
def _modules() -> dict[str, list[str]]:
    found = {}
    for package in sorted(os.scandir(topics.__path__[0]), key=lambda entry: entry.name):
        if package.is_dir() and package.name[0].isalpha():
            stems = {file.partition(".")[0] for file in os.listdir(package) if file.endswith((".py", ".pyc"))}
            if "__init__" in stems:
                found[package.name] = sorted(stem for stem in stems if stem[:1].isalpha())
    return found


@cache
def _chapter_of() -> dict[str, str]:
    return {
        name: chapter for chapter, names in _modules().items() for name in names if name not in _COMPANIONS
    }


def chapter_names() -> list[str]:
    return list(_modules())


def chapter_name(given: str) -> str:
    """The chapter that a user named."""
    return _known(given, chapter_names(), "a chapter")


def chapter_title(chapter: str) -> str:
    return str(import_module(f"geonb.topics.{chapter}").TITLE)


def calculator_names(chapter: str | None = None) -> list[str]:
    return [name for name, home in _chapter_of().items() if chapter in (None, home)]


def calculator(name: str) -> "Calculator[Any, Any]":
    name = _known(name, calculator_names(), "a calculator")
    found: Calculator[Any, Any] = _load(_chapter_of()[name], name, name)
    return found


def drawing(name: str) -> Callable[..., Any]:
    """The function `(inputs, result, answers) -> Figure` that draws a calculator's problem."""
    found: Callable[..., Any] = _load(_chapter_of()[name], "drawings", name)
    return found


def illustration(chapter: str, name: str) -> Callable[[], Any]:
    found: Callable[[], Any] = _load(chapter_name(chapter), "illustrations", name)
    return found


def examples(name: str) -> list["Example"]:
    """A calculator's worked examples; the first is its default."""
    return [
        item for item in _load(calculator(name).chapter, "examples", "EXAMPLES") if item.calculator == name
    ]


def example(name: str, example_id: str) -> "Example":
    return _by_id(examples(name), example_id, f"an example of {name}")


def chapter_slips(chapter: str) -> Sequence["Slip"]:
    return tuple(_load(chapter_name(chapter), "slips", "SLIPS"))


def slips(name: str) -> list["Slip"]:
    return [slip for slip in chapter_slips(calculator(name).chapter) if name in slip.calculators]


def exercises(chapter: str) -> Sequence["Exercise"]:
    return tuple(_load(chapter_name(chapter), "exercises", "EXERCISES"))


def exercise(chapter: str, exercise_id: str) -> "Exercise":
    return _by_id(exercises(chapter), exercise_id, f"an exercise of {chapter}")


def _load(chapter: str, module: str, name: str) -> Any:
    return getattr(import_module(f"geonb.topics.{chapter}.{module}"), name)


def _by_id(items: Sequence[Identified], wanted: str, what: str) -> Identified:
    for item in items:
        if item.id == wanted:
            return item
    raise InputError(
        f"{quoted(wanted)} is not {what}. {suggestion(str(wanted), [item.id for item in items])}"
    )


def _known(given: object, names: list[str], what: str) -> str:
    name = plain_name(given) if isinstance(given, str) else ""
    if name not in names:
        raise InputError(f"{quoted(given)} is not {what}. {suggestion(name, names)}")
    return name
