"""The control for one declared input, which edits its entry in a draft."""

from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets as w

from geonb.core.inputs import MAX_ROWS, REQUIRED, Choice, Flag, Input, Number, NumberList
from geonb.core.reading import MAX_TEXT
from geonb.report import inline
from geonb.widgets import markup
from geonb.widgets.draft import (
    Draft,
    box_text,
    default_of,
    is_refused,
    store,
    typed_list,
    typed_number,
    value_of,
)
from geonb.widgets.kit import Kit, mark
from geonb.widgets.paste import MAX_PASTE
from geonb.widgets.ticks import nearest, ticks

_NOT_GIVEN = "not given"


class Field:
    """`row` names the row that it belongs to. A `cell` of a table has no slider, and no visible label."""

    def __init__(
        self,
        kit: Kit,
        item: Input,
        draft: Draft,
        changed: Callable[[], None],
        row: str = "",
        cell: bool = False,
    ) -> None:
        self.item = item
        self.divert: Callable[[str], bool] = lambda text: False
        """Gets the first look at a list's text, and says whether it took it."""
        self._kit, self._draft, self._changed = kit, draft, changed
        self._stops = ticks(item) if type(item) is Number and not cell else []
        self._slider: Any = None
        self._box = self._make_box(row, cell)
        if self._stops:
            self._slider = kit.control(
                w.IntSlider,
                "geonb-slider",
                f"{row} {item.label}".strip(),
                self._slid,
                max=len(self._stops) - 1,
                value=self._position(),
                readout=False,
                tooltip=self._spoken(),
            )
        self.widget = self._box if cell else kit.box("geonb-field", filter(None, [self._box, self._slider]))
        self.widget.add_class(f"geonb-input-{item.name}")
        mark(self.widget, "geonb-wide", isinstance(item, NumberList) and not cell)
        self._mark()

    def refresh(self) -> None:
        self._kit.set(self._box, self._shown())
        if self._slider:
            self._kit.set(self._slider, self._position())
            self._slider.tooltip = self._spoken()
        self._mark()

    @property
    def _value(self) -> Any:
        return value_of(self.item, self._draft)

    def _make_box(self, row: str, cell: bool) -> Any:
        item = self.item
        name = f'<span class="geonb-unseen">{escape(row)} </span>' if row else ""
        name += markup.with_symbol(item.label, item.symbol)
        unit = item.kind.label if isinstance(item, Number) else ""
        label = markup.label(name, unit, "" if cell else inline.html(item.help))
        traits: dict[str, Any] = {"value": self._shown()}
        if isinstance(item, Choice | Flag):
            choices: Any = item.choices if isinstance(item, Choice) else {True: "Yes", False: "No"}
            options = [(inline.plain(shown), value) for value, shown in choices.items()]
            if default_of(item) is None:
                options.insert(0, ("Choose…" if item.default is REQUIRED else _NOT_GIVEN, ""))
            kind, traits["options"] = w.Dropdown, options
        else:
            kind = w.Textarea if isinstance(item, NumberList) and not cell else w.Text
            traits["placeholder"] = "needed" if item.default is REQUIRED else "–" if cell else _NOT_GIVEN
        style = "geonb-cell" if cell else "geonb-box" if type(item) is Number else "geonb-box geonb-long"
        return self._kit.control(kind, style, label, self._entered, **traits)

    def _shown(self) -> Any:
        if isinstance(self.item, Number):
            return box_text(self.item, self._value)
        return "" if self._value is None else self._value

    def _position(self) -> int:
        return nearest(self._stops, self._value) if isinstance(self._value, int | float) else 0

    def _spoken(self) -> str:
        assert isinstance(self.item, Number)
        return self.item.kind.show(self._value) if isinstance(self._value, int | float) else _NOT_GIVEN

    def _mark(self) -> None:
        mark(self.widget, "geonb-invalid", is_refused(self.item, self._value))
        mark(self.widget, "geonb-blank", self._value is None)

    def _entered(self, entry: Any) -> None:
        value: Any
        if isinstance(self.item, NumberList):
            if self.divert(entry):
                return
            # One more than the limit, so that the solver refuses it and says why.
            value = (typed_list(self.item, entry[:MAX_PASTE]) or [])[: MAX_ROWS + 1] or None
        elif isinstance(self.item, Number):
            value = typed_number(self.item, entry)
        else:
            value = entry.strip()[: MAX_TEXT + 1] or None if isinstance(entry, str) else entry
        self._take(value)

    def _slid(self, position: int) -> None:
        self._take(self._stops[position])

    def _take(self, value: Any) -> None:
        store(self.item, self._draft, value)
        self.refresh()
        self._changed()
