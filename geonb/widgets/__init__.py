"""Calculators and exercises as ipywidgets, built from what a chapter declares."""

import os
from collections.abc import Mapping
from typing import Any

from geonb.widgets import static
from geonb.widgets.host import Host, NotebookHost

__all__ = ["calculator", "exercise", "mount"]


def calculator(name: str, example: str | None = None) -> Any:
    """A calculator that opens on the worked example with this id, or on its first."""
    return _output(static.calculator(name, example))


def exercise(chapter: str, exercise_id: str) -> Any:
    """A self-checking exercise."""
    return _output(static.exercise(chapter, exercise_id))


def mount(spec: Mapping[str, Any], host: Host) -> Any:
    """The live widget for an element's `data-geonb`."""
    # Imported here, because the book's build needs no ipywidgets and a page may need only one view.
    if "exercise" in spec:
        from geonb.widgets.exercise_view import ExerciseView

        return ExerciseView(spec["chapter"], spec["exercise"], host).widget
    from geonb.widgets.calculator_view import CalculatorView

    return CalculatorView(spec["calculator"], spec.get("example"), host).widget


def _output(default: static.Default) -> Any:
    if os.environ.get("GEONB_BOOK_BUILD"):
        return default
    from geonb.widgets.kit import NotebookCard

    return NotebookCard(mount(default.spec, NotebookHost()), default)
