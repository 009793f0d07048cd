"""A problem's data, as a reader is told it."""

import re
from typing import Any

from geonb.core.inputs import Choice, Input, Inputs, Number, Rows
from geonb.core.kinds import with_unit
from geonb.report import inline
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


def as_labelled(message: str, declared: type[Inputs]) -> str:
    """A message of the library's, with inputs called what the form calls them."""
    items = list(declared.declared.values())
    items += [key for item in items if isinstance(item, Rows) for key in item.row.declared.values()]
    labels = {item.name: inline.plain(item.label) for item in reversed(items)}

    def relabel(match: re.Match[str]) -> str:
        label = labels.get(match[0], match[0])
        if match.start() == 0:
            return label.capitalize() if re.fullmatch("[a-z]{2,}", label) else label
        if "_" not in match[0] or match[0] not in labels:
            return match[0]
        return label[0].lower() + label[1:] if label[1:2].islower() else label

    return re.sub(r"(?<![\w'])\w+", relabel, message)
