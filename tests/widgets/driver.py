"""Works a view as a reader would: through the widgets that are on show."""

import html
import re
import tomllib

import ipywidgets as w

from geonb import widgets

ADDRESS = "https://example.org/book.html#id="


class PageHost:
    def __init__(self, linked_state="", saved=None):
        self.linked_state = linked_state
        self.saved = {} if saved is None else saved

    def link(self, state):
        return ADDRESS + state

    def load(self, key):
        return self.saved.get(key)

    def save(self, key, text):
        self.saved[key] = text

    def copy(self, text):
        pass


class Driver:
    def __init__(self, widget):
        self.widget = widget

    def all(self, kind=w.Widget, css=None):
        def walk(widget):
            if not {"geonb-hidden", "geonb-void", "geonb-stale"} & set(widget._dom_classes):
                yield widget
                for child in getattr(widget, "children", ()):
                    yield from walk(child)

        return [
            each for each in walk(self.widget) if isinstance(each, kind) and css in (None, *each._dom_classes)
        ]

    def part(self, css, position=0):
        return Driver(self.all(css=css)[position])

    def shows(self, name):
        return bool(self.all(css=f"geonb-input-{name}"))

    def box(self, name, row=0):
        return self.part(f"geonb-input-{name}", row).all(w.Text | w.Textarea | w.Dropdown)[0]

    def slider(self, name, row=0):
        return self.part(f"geonb-input-{name}", row).all(w.IntSlider)[0]

    def answer(self, key):
        return self.part(f"geonb-step-{key}").all(w.Text)[0]

    def verdict(self, key):
        found = re.search(r'data-verdict="(\w+)"', self.part(f"geonb-step-{key}").html())
        return found and found[1]

    def choose(self, css, value):
        self.part(css).widget.value = value

    def click(self, text):
        next(button for button in self.all(w.Button) if button.description == text).click()

    def html(self, css=None):
        return "".join(each.value for each in self.all(w.HTML, css))

    def text(self, css=None):
        return html.unescape(re.sub(r"<[^>]*>", "", self.html(css)))

    def _shared(self, pattern):
        if not re.search(pattern, self.html(), re.DOTALL):
            self.click("Share")
        return html.unescape(re.search(pattern, self.html(), re.DOTALL)[1])

    def link(self):
        return self._shared(r'geonb-link" href="([^"]*)"').removeprefix(ADDRESS)

    def inputs(self):
        """What goes to the solver, read from the problem file."""
        return tomllib.loads(self._shared(r"<pre[^>]*>(.*)</pre>"))["inputs"]


def open_calculator(name, example=None, state=""):
    return Driver(widgets.mount({"calculator": name, "example": example}, PageHost(state)))


def open_exercise(chapter, exercise_id, saved=None):
    return Driver(widgets.mount({"chapter": chapter, "exercise": exercise_id}, PageHost(saved=saved)))


def right_answer(step):
    if isinstance(step.value, bool):
        return "yes" if step.value else "no"
    return step.value.replace("_", " ") if isinstance(step.value, str) else step.kind.number(step.value)


def live_widgets():
    return len(w.widgets.widget._instances)
