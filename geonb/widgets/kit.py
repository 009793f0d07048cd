"""Makes one view's widgets, and runs their callbacks in its units with nothing left to fail silently."""

import logging
from collections.abc import Callable, Iterable
from typing import Any

import ipywidgets as w

from geonb.core.kinds import System, unit_system
from geonb.report.html import own_styles
from geonb.widgets.static import Default

HIDDEN = "geonb-hidden"


class Kit:
    """Its widgets share one layout, and one style for each type, which cuts the models to a third."""

    def __init__(self, failed: Callable[[str], None]) -> None:
        self.system: System = "si"
        self._failed = failed
        self._layout = w.Layout()
        self._styles: dict[type, Any] = {}
        self._setting = False

    def make(self, kind: Any, classes: str = "", **traits: Any) -> Any:
        if hasattr(kind, "style"):
            style = kind.style.klass
            if style not in self._styles:
                self._styles[style] = style()
            traits["style"] = self._styles[style]
        return kind(layout=self._layout, _dom_classes=classes.split(), **traits)

    def box(self, classes: str, children: Iterable[Any] = ()) -> Any:
        return self.make(w.Box, classes, children=tuple(children))

    def html(self, classes: str = "", value: str = "", **traits: Any) -> Any:
        return self.make(w.HTML, classes, value=value, **traits)

    def button(self, text: str, clicked: Callable[[], None], classes: str = "") -> Any:
        button = self.make(w.Button, classes, description=text)
        button.on_click(lambda _: self.run(clicked))
        return button

    def control(
        self, kind: Any, classes: str, label: str, changed: Callable[[Any], None], **traits: Any
    ) -> Any:
        """A widget with a label in HTML. `changed` hears of the user's changes only."""
        if kind in (w.Text, w.Textarea):
            traits["continuous_update"] = False
        widget = self.make(kind, classes, description=label, description_allow_html="<" in label, **traits)

        def observer(change: Any) -> None:
            if not self._setting:
                self.run(lambda: changed(change.new))

        widget.observe(observer, "value")
        return widget

    def set(self, widget: Any, value: Any) -> None:
        self._setting = True
        try:
            widget.value = value
        finally:
            self._setting = False

    def run(self, action: Callable[[], None]) -> None:
        try:
            with unit_system(self.system):
                action()
        except Exception as error:
            logging.getLogger(__name__).debug("a view failed", exc_info=True)
            self._failed(
                f"This is a fault in the book, not in your data ({type(error).__name__}: {error}). "
                "What you entered is kept; try a different value."
            )


class Fold:
    """A heading that opens a body. `toggled` fills the body, so a closed fold costs nothing."""

    def __init__(self, kit: Kit, text: str, body: Any, toggled: Callable[[], None]) -> None:
        self.is_open = False
        self.body = body
        self.button = kit.button(text, self.toggle, "geonb-folder")
        self._toggled = toggled
        show(body, False)

    def toggle(self) -> None:
        self.set_open(not self.is_open)
        self._toggled()

    def set_open(self, is_open: bool) -> None:
        self.is_open = is_open
        mark(self.button, "geonb-on", is_open)
        show(self.body, is_open)


class NotebookCard(w.Box):  # type: ignore[misc]
    """A view with its styles. Where widgets cannot be shown, its output falls back to the default."""

    def __init__(self, view: Any, default: Default) -> None:
        styles = w.HTML(own_styles("geonb.widgets"), layout={"display": "none"})
        super().__init__(
            [styles, view], layout={"display": "block"}, _dom_classes=[default.kind, "geonb-card"]
        )
        self._default = default

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        fallback = {"text/html": self._default._repr_html_(), "text/plain": repr(self._default)}
        return {**super()._repr_mimebundle_(**options), **fallback}


def mark(widget: Any, name: str, on: bool) -> None:
    if on != (name in widget._dom_classes):
        (widget.add_class if on else widget.remove_class)(name)


def show(widget: Any, visible: bool) -> None:
    mark(widget, HIDDEN, not visible)


def discard(widgets: Iterable[Any]) -> None:
    """Close widgets and all inside them; ipywidgets keeps any that are not closed."""
    for widget in widgets:
        discard(getattr(widget, "children", ()))
        widget.close()


def refill(box: Any, children: Iterable[Any]) -> None:
    old, box.children = box.children, tuple(children)
    discard(child for child in old if child not in box.children)
