"""A problem's data, as a reader is told it."""

from typing import Any

from geonb.core.inputs import Choice, Input, Inputs, Number
from geonb.core.kinds import with_unit
from geonb.report.steps import word


def shown_inputs(inputs: Inputs) -> list[tuple[Input, Any]]:
    """The inputs worth stating: those that are used, and differ from their defaults or are a main choice."""
    return [
        (item, value)
        for name, item in inputs.declared.items()
        if (value := getattr(inputs, name)) is not None
        and (value != item.default or (item.main and isinstance(item, Choice)))
        and not (item.only_with.keys() <= inputs.declared.keys() and item.unused_because(vars(inputs)))
    ]


def given_value(item: Input, value: Any, unit: bool = True) -> str:
    """Plain text; it may hold a user's own words."""
    if value is None:
        return "–"
    if isinstance(item, Number):
        values = value if isinstance(value, tuple) else (value,)
        return with_unit(
            ", ".join(item.kind.number(each, 5) for each in values), item.kind.label if unit else ""
        )
    if isinstance(item, Choice):
        return item.choices[value]
    return word(value) if isinstance(value, bool) else str(value)
