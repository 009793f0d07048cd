"""A list of positions, such as strut depths, edited as rows with a slider each."""

from collections.abc import Callable
from itertools import pairwise

from geonb.core.inputs import MAX_ROWS, Inputs, Number, NumberList, Rows
from geonb.widgets.draft import Draft, store
from geonb.widgets.kit import Kit
from geonb.widgets.rows import RowsEditor


class ListRowsEditor(RowsEditor):
    """Edits rows of its own, and copies them to the draft's plain list after each change."""

    most_with_sliders = 8

    def __init__(self, kit: Kit, item: NumberList, draft: Draft, changed: Callable[[], None]) -> None:
        assert item.each
        noun, self._key = item.each
        value = Number(item.kind, item.symbol, item.help, {})
        value.bounds, value.slider = item.bounds, item.slider
        rows = Rows(type("Row", (Inputs,), {self._key: value}), noun, item.help, {"label": item.label})
        rows.name = item.name

        def copy_back() -> None:
            # A blank stays in its place, so that the refusal can name its row.
            store(item, draft, [row.get(self._key, "") for row in self._rows])
            changed()

        own = {item.name: [{self._key: each} for each in draft.get(item.name, ())]}
        super().__init__(kit, rows, own, copy_back)
        self.widget.add_class("geonb-list")

    def _with_another(self) -> list[Draft]:
        """Halve the widest gap, since a position beyond the last may lie outside the structure."""
        rows = self._rows
        places = [place for row in rows if isinstance(place := row.get(self._key), int | float)]
        if not 2 <= len(places) == len(rows) < MAX_ROWS:
            return super()._with_another()
        gaps = [after - before for before, after in pairwise(places)]
        widest = gaps.index(max(gaps))
        middle = {self._key: round(places[widest] + gaps[widest] / 2, 9)}
        return [*rows[: widest + 1], middle, *rows[widest + 1 :]]
