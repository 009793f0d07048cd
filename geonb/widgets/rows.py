"""The editor for layers, piles and other rows: sliders for a few, and a table of boxes for many."""

from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

import ipywidgets as w

from geonb.core.errors import InputError
from geonb.core.inputs import Input, Number, Remarks, Rows
from geonb.report import inline
from geonb.widgets import markup, new_rows
from geonb.widgets.draft import Draft, belongs_in_view, in_use, store
from geonb.widgets.fields import Field
from geonb.widgets.kit import Fold, Kit, mark, refill, show
from geonb.widgets.paste import read_table

PAGE = 40


class RowsEditor:
    most_with_sliders = 3

    def __init__(self, kit: Kit, item: Rows, draft: Draft, changed: Callable[[], None]) -> None:
        self.item = item
        self._kit, self._draft, self._changed = kit, draft, changed
        self._top: Draft = {}
        self._limit = PAGE
        self._keys: list[Input] = []
        self._fields: list[list[Field]] = []
        self._heading: Any = None
        self._body = kit.box("geonb-rows-body")
        self._message = kit.html("geonb-live")
        self._add = kit.button(f"Add {item.noun}", self._add_row, "geonb-add")
        self._more = Fold(kit, "More properties", kit.box(""), self._build)
        self._paste = Fold(kit, "Paste a table", kit.box("geonb-pane"), self._offer_paste)
        folds = [self._more, self._paste]
        if new_rows.has_plan(item):
            self._grid = Fold(kit, "Make a grid", kit.box("geonb-pane"), self._offer_grid)
            folds.append(self._grid)
        heading = markup.group(item.label, item.help)
        tools = kit.box("geonb-tools", [self._add, *(fold.button for fold in folds)])
        self.widget = kit.box(
            f"geonb-rows geonb-input-{item.name}",
            [kit.html("", heading), self._body, tools, *(fold.body for fold in folds), self._message],
        )
        self._build()

    @property
    def _rows(self) -> list[Draft]:
        rows: list[Draft] = self._draft.get(self.item.name, [])
        return rows

    def follow(self, top: Draft) -> None:
        """Hide the keys that the calculator's other inputs put out of use."""
        self._top = top
        used = [in_use(self.item.row, row, top) for row in self._rows[: self._limit]]
        columns = [key for key in self._keys if any(key.name in names for names in used)]
        for fields, names in zip(self._fields, used, strict=True):
            for field in fields:
                in_table = self._heading is not None and field.item in columns
                show(field.widget, in_table or field.item.name in names)
                mark(field.widget, "geonb-void", in_table and field.item.name not in names)
        if self._heading is not None:
            self._heading.value = "<span></span>" + "".join(map(_column_heading, columns))

    def _build(self) -> None:
        rows, declared = self._rows, self.item.row.declared.values()
        in_view = [key for key in declared if any(belongs_in_view(key, row) for row in [{}, *rows])]
        folded = [key for key in declared if key not in in_view]
        self._keys = in_view + folded * self._more.is_open
        show(self._more.button, bool(rows and folded))
        as_table = len(rows) > self.most_with_sliders
        self._heading = self._kit.html("geonb-columns") if as_table else None
        self._fields = []
        lines = [self._line(position, row, as_table) for position, row in enumerate(rows[: self._limit])]
        if len(rows) > self._limit:
            lines.append(self._kit.button(f"Show more of the {len(rows)}", self._show_more))
        mark(self._body, "geonb-sheet", as_table)
        refill(self._body, [self._heading] * as_table + lines)
        self.follow(self._top)

    def _line(self, position: int, row: Draft, as_table: bool) -> Any:
        kit, name = self._kit, f"{self.item.noun} {position + 1}"
        fields = [Field(kit, key, row, self._changed, name.capitalize(), as_table) for key in self._keys]
        self._fields.append(fields)
        widgets = [field.widget for field in fields]
        parts = widgets if as_table else [kit.box("geonb-fields", widgets)]
        if len(self._rows) > 1 or self.item.default is None:
            parts.append(kit.button(f"Remove {name}", partial(self._remove, position), "geonb-remove"))
        return kit.box("geonb-row", parts)

    def _show_more(self) -> None:
        self._limit += PAGE
        self._build()

    def _replace(self, make: Callable[[], list[Draft]], pane: Fold | None = None) -> None:
        try:
            rows = make()
        except InputError as error:
            self._message.value = markup.notice(str(error))
            return
        self._message.value = ""
        store(self.item, self._draft, rows or None)
        self._build()
        self._changed()
        if pane:
            pane.set_open(False)
            pane.button.focus()

    def _add_row(self) -> None:
        self._limit += len(self._rows) == self._limit
        self._replace(self._with_another)

    def _with_another(self) -> list[Draft]:
        return new_rows.with_another(self.item, self._rows)

    def _remove(self, position: int) -> None:
        self._replace(lambda: self._rows[:position] + self._rows[position + 1 :])
        self._add.focus()

    def _offer_paste(self) -> None:
        if not self._paste.is_open:
            return
        used = [in_use(self.item.row, row, self._top) for row in self._rows or [{}]]
        order = [key for key in self._keys if any(key.name in names for names in used)]
        columns = ", ".join(markup.with_symbol(key.label.lower(), "") + _in_unit(key) for key in order)
        label = (
            f"Paste one line for each {self.item.noun}. The columns are {columns}, unless a first line "
            "gives other names or symbols, with any units in brackets."
        )
        box = self._kit.control(w.Textarea, "geonb-paste", markup.label(label), lambda _: None, rows=5)
        keys = list(self.item.row.declared.values())
        use = partial(self._replace, lambda: read_table(box.value, keys, order, self.item.noun), self._paste)
        refill(self._paste.body, [box, self._kit.button("Use this table", use, "geonb-primary")])

    def _offer_grid(self) -> None:
        if not self._grid.is_open:
            return
        kit, grid = self._kit, new_rows.grid_like(self._rows)
        fields = [Field(kit, key, grid, lambda: None).widget for key in new_rows.Grid.declared.values()]

        def rows() -> list[Draft]:
            return new_rows.grid_rows(self.item, self._rows, new_rows.Grid.parse(grid, Remarks()))

        use = kit.button("Use this grid", partial(self._replace, rows, self._grid), "geonb-primary")
        refill(self._grid.body, [kit.box("geonb-fields geonb-pairs", fields), use])


def _in_unit(key: Input) -> str:
    return f" ({key.kind.label})" if isinstance(key, Number) and key.kind.label else ""


def _column_heading(key: Input) -> str:
    name = markup.with_symbol(key.label, key.symbol)
    return f'<span title="{escape(inline.plain(key.help))}">{name}{_in_unit(key)}</span>'
