"""A calculator's form, from its declared inputs."""

from collections.abc import Callable
from functools import partial

from geonb.core.errors import InputError
from geonb.core.inputs import Input, Inputs, NumberList, Rows
from geonb.widgets import markup
from geonb.widgets.draft import Draft, belongs_in_view, in_use, store
from geonb.widgets.fields import Field
from geonb.widgets.kit import Fold, Kit, discard, show
from geonb.widgets.list_rows import ListRowsEditor
from geonb.widgets.paste import is_table, read_table
from geonb.widgets.rows import RowsEditor


class Form:
    """Main inputs, and any that hold a value, are in view. The others are built when first unfolded."""

    def __init__(self, kit: Kit, declared: type[Inputs], changed: Callable[[], None]) -> None:
        self._kit, self._declared, self._changed = kit, declared, changed
        self._draft: Draft = {}
        self._editors: dict[str, Field | RowsEditor] = {}
        self._folded: list[Input] = []
        self._main = kit.box("geonb-fields")
        self._message = kit.html("geonb-live")
        self._more = Fold(kit, "More inputs", kit.box("geonb-fields"), self._arrange)
        self.widget = kit.box("geonb-form", [self._main, self._message, self._more.button, self._more.body])

    def edit(self, draft: Draft) -> None:
        """Build the form afresh for this draft, in the current units."""
        old, self._editors, self._draft = self._editors, {}, draft
        self._message.value = ""
        self._arrange()
        discard(editor.widget for editor in old.values())

    def _arrange(self) -> None:
        items = sorted(
            self._declared.declared.values(), key=lambda item: (_has_rows(item), isinstance(item, Rows))
        )
        self._folded = [item for item in items if not belongs_in_view(item, self._draft)]
        self._more.body.children = [self._editor(item).widget for item in self._folded if self._more.is_open]
        self._main.children = [self._editor(item).widget for item in items if item not in self._folded]
        self._hide_unused()

    def _editor(self, item: Input) -> Field | RowsEditor:
        if item.name not in self._editors:
            if isinstance(item, Rows):
                self._editors[item.name] = RowsEditor(self._kit, item, self._draft, self._edited)
            elif isinstance(item, NumberList) and item.each:
                self._editors[item.name] = ListRowsEditor(self._kit, item, self._draft, self._edited)
            else:
                field = self._editors[item.name] = Field(self._kit, item, self._draft, self._edited)
                field.divert = partial(self._take_columns, item)
        return self._editors[item.name]

    def _hide_unused(self) -> None:
        used = in_use(self._declared, self._draft)
        for name, editor in self._editors.items():
            show(editor.widget, name in used)
            if isinstance(editor, RowsEditor):
                editor.follow(used)
        show(self._more.button, any(item.name in used for item in self._folded))

    def _edited(self) -> None:
        self._message.value = ""
        self._hide_unused()
        self._changed()

    def _take_columns(self, target: Input, text: str) -> bool:
        """Share columns that were pasted side by side among the lists in use, in their order."""
        if not is_table(text):
            return False
        used = in_use(self._declared, self._draft)
        items = [item for item in self._declared.declared.values() if not _has_rows(item)]
        lists: list[Input] = [item for item in items if isinstance(item, NumberList) and item.name in used]
        width = max(line.strip().count("\t") + 1 for line in text.splitlines())
        start = max(min(lists.index(target), len(lists) - width), 0)
        try:
            rows = read_table(text, lists, lists[start:])
        except InputError as error:
            self._edited()
            self._message.value = markup.notice(str(error), "The pasted columns were not used.")
            return True
        for item in lists:
            if column := [row[item.name] for row in rows if item.name in row]:
                store(item, self._draft, column)
        self._arrange()
        for editor in self._editors.values():
            if isinstance(editor, Field):
                editor.refresh()
        self._edited()
        return True


def _has_rows(item: Input) -> bool:
    return isinstance(item, Rows) or (isinstance(item, NumberList) and item.each is not None)
