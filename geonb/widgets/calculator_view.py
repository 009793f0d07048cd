"""A live calculator: the drawing and main results stay in view above the form."""

from typing import TYPE_CHECKING, Any

import ipywidgets as w

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.core.inputs import Remarks
from geonb.core.kinds import System, unit_system
from geonb.core.results import Result
from geonb.report import html, inline
from geonb.report.given import as_labelled
from geonb.widgets import links, markup
from geonb.widgets.draft import Draft, from_example, to_solve
from geonb.widgets.form import Form
from geonb.widgets.host import Host, is_page
from geonb.widgets.kit import Fold, Kit, mark, show
from geonb.widgets.sharing import share
from geonb.widgets.static import opening_example

if TYPE_CHECKING:
    from geonb.widgets.check_panel import CheckPanel

_OWN_VALUES = ""
_CHECKING = (
    '<p class="geonb-hidden-answers"><b>The answers are hidden.</b> '
    "Enter your problem’s data, and then your own answers below them.</p>"
)


class CalculatorView:
    def __init__(self, name: str, example_id: str | None, host: Host) -> None:
        self._solver = catalogue.calculator(name)
        self._host = host
        self._kit = kit = Kit(lambda message: self._refuse(message, "Something went wrong."))
        self._draft: Draft = {}
        self._result: Result | None = None
        self._checking = False
        self._panel: CheckPanel | None = None

        self._drawing = kit.html("geonb-drawing", tabbable=True)
        self._results = kit.html("geonb-results", tabbable=True)
        self._notes = kit.html("geonb-notes geonb-live")
        self._stage = kit.box("geonb-stage", [self._drawing, self._results, self._notes])
        self._form = Form(kit, self._solver.inputs, self._edited)
        self._message = kit.html("geonb-live")
        self._share = Fold(
            kit, "Share" if is_page(host) else "Problem file", kit.html("geonb-pane"), self._offer
        )
        self._working = Fold(kit, "Working", kit.html("geonb-unfolded"), self._fill_folds)
        self._table = Fold(kit, "All results", kit.html("geonb-unfolded"), self._fill_folds)
        self._folds = kit.box(
            "geonb-folds", [self._working.button, self._working.body, self._table.button, self._table.body]
        )
        bench = kit.box("geonb-bench", [self._stage, self._form.widget])
        self.widget = kit.box(
            "geonb-view", [self._toolbar(), self._share.body, self._message, bench, self._folds]
        )
        kit.run(lambda: self._start(opening_example(name, example_id).id))

    def _toolbar(self) -> Any:
        kit = self._kit
        examples = [
            (inline.plain(example.title), example.id) for example in catalogue.examples(self._solver.name)
        ]
        self._presets = kit.control(
            w.Dropdown,
            "geonb-preset",
            "Worked example",
            self._open_example,
            options=[*examples, ("Your own values", _OWN_VALUES)],
        )
        self._units = kit.control(
            w.Dropdown, "geonb-units", "Units", self._switch_units, options=[("SI", "si"), ("US", "us")]
        )
        self._mode = kit.button("Check my own problem", self._switch_mode, "geonb-mode")
        tools = [self._presets, self._units, self._mode, self._share.button]
        if is_page(self._host):
            tools.append(kit.make(w.Button, "geonb-present", description="Present"))
        return kit.box(
            "geonb-bar", [kit.html("", markup.title(self._solver.title)), kit.box("geonb-tools", tools)]
        )

    def _start(self, example_id: str) -> None:
        if self._host.linked_state:
            try:
                linked = links.decode(self._host.linked_state, self._solver.inputs)
            except InputError as error:
                self._open_example(example_id)
                self._message.value = markup.notice(
                    f"{error} This shows a worked example instead.", "The link could not be opened."
                )
            else:
                self._kit.set(self._presets, _OWN_VALUES)
                self._set_mode(linked.checking)
                self._open(linked.draft, linked.system)
        else:
            self._open_example(example_id)

    def _open_example(self, example_id: str) -> None:
        if example_id != _OWN_VALUES:
            self._kit.set(self._presets, example_id)
            self._open(
                *from_example(self._solver.inputs, catalogue.example(self._solver.name, example_id).inputs)
            )

    def _switch_units(self, system: System) -> None:
        self._open(self._draft, system)

    def _open(self, draft: Draft, system: System) -> None:
        self._draft, self._kit.system = draft, system
        self._kit.set(self._units, system)
        with unit_system(system):
            self._form.edit(draft)
            self._solve()

    def _switch_mode(self) -> None:
        self._set_mode(not self._checking)
        self._solve()

    def _set_mode(self, checking: bool) -> None:
        self._checking = checking
        if checking and self._panel is None:
            from geonb.widgets.check_panel import CheckPanel  # most readers never need the checker

            self._panel = CheckPanel(self._kit, is_page(self._host))
            self.widget.children += (self._panel.widget,)
        if self._panel:
            show(self._panel.widget, checking)
        show(self._folds, not checking)
        mark(self.widget, "geonb-checking", checking)
        self._mode.description = "Show the answers" if checking else "Check my own problem"

    def _edited(self) -> None:
        self._kit.set(self._presets, _OWN_VALUES)
        self._solve()

    def _solve(self) -> None:
        self._message.value = self._share.body.value = ""
        self._share.set_open(False)
        given = to_solve(self._solver.inputs, self._draft)
        try:
            result = self._solver.solve(given)
        except InputError as error:
            self._refuse(as_labelled(str(error), self._solver.inputs), "No result.")
            return
        self._drawing.value = markup.fitted_drawing(result, answers=not self._checking)
        self._results.value = _CHECKING if self._checking else html.main_results(result)
        self._notes.value = markup.notes(self._warnings(result, given), self._solver.inputs)
        self._follow(result)

    def _warnings(self, result: Result, given: Draft) -> tuple[str, ...]:
        if not self._checking:
            return result.warnings
        # Doubts about the data come first; the warnings after them may give answers away.
        remarks = Remarks()
        self._solver.inputs.parse(given, remarks)
        return result.warnings[: len(remarks.suspects)]

    def _refuse(self, reason: str, heading: str) -> None:
        self._drawing.value = self._results.value = ""
        self._notes.value = markup.notice(reason, heading)
        self._follow(None)

    def _follow(self, result: Result | None) -> None:
        self._result = result
        mark(self._stage, "geonb-refused", result is None)
        self._notes.tabbable = bool(self._notes.value)  # a long note scrolls, by keyboard too
        self._fill_folds()
        if self._panel and self._checking:
            self._panel.follow(result)

    def _fill_folds(self) -> None:
        for fold, render in ((self._working, html.working), (self._table, html.result_table)):
            if self._checking or not fold.is_open:
                fold.body.value = ""
            else:
                fold.body.value = render(self._result) if self._result else "<p>There is no result.</p>"

    def _offer(self) -> None:
        if self._share.is_open:
            state = links.Linked(self._draft, self._kit.system, self._checking)
            self._share.body.value = share(self._solver, state, self._host)
