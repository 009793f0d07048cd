"""Check my own problem: a box for every result and intermediate value of the problem in the form."""

from typing import Any

from geonb.core.results import Result
from geonb.core.working import Step
from geonb.homework.checking import answerable
from geonb.widgets import answers, markup
from geonb.widgets.draft import unit_typed
from geonb.widgets.kit import Fold, Kit, refill, show


class CheckPanel:
    def __init__(self, kit: Kit, linked: bool) -> None:
        self._kit, self._linked = kit, linked
        self._result: Result | None = None
        self._steps: list[Step] = []
        self._asked: list[tuple[str, str, str]] = []
        self._answers: dict[str, str] = {}
        self._finals: list[answers.AnswerBox] = []
        self._others: list[answers.AnswerBox] = []
        self._results = kit.box("geonb-answers")
        self._fold = Fold(kit, "Intermediate values", kit.box("geonb-answers"), self._unfold)
        self._summary = kit.html("geonb-live geonb-summary")
        heading = markup.group("Your answers", f"Fill in any that you have. {answers.HOW_TO_ANSWER}")
        tools = kit.box(
            "geonb-tools", [kit.button("Check my answers", self._check, "geonb-primary"), self._summary]
        )
        self.widget = kit.box(
            "geonb-check", [kit.html("", heading), self._results, self._fold.button, self._fold.body, tools]
        )

    def follow(self, result: Result | None) -> None:
        """The data have changed, so the verdicts go. The answers stay."""
        self._result = result
        self._summary.value = ""
        for box in self._finals + self._others:
            box.judge(None)
        if result is None:
            return
        self._steps = answerable(result)
        asked = [(step.key, answers.question(step), step.kind.label) for step in self._steps]
        if asked != self._asked:
            self._keep_units({key: unit for key, _, unit in asked})
            self._asked = asked
            self._finals = self._fill(self._results, final=True)
            self._others = []
            refill(self._fold.body, [])
            self._unfold()
            show(self._fold.button, len(self._finals) < len(asked))

    def _keep_units(self, units: dict[str, str]) -> None:
        """A bare answer means the unit that was shown when it was typed."""
        for key, _, unit in self._asked:
            if units.get(key) != unit and unit_typed(self._answers.get(key, "")) == "":
                self._answers[key] = f"{self._answers[key]} {unit}".strip()

    def _unfold(self) -> None:
        if self._result and not self._others:
            filled = any(self._answers.get(step.key) for step in self._steps_that_are(final=False))
            if self._fold.is_open or filled:
                self._others = self._fill(self._fold.body, final=False)

    def _steps_that_are(self, final: bool) -> list[Step]:
        assert self._result is not None
        return [step for step in self._steps if (step.name in self._result._declared) == final]

    def _fill(self, parent: Any, final: bool) -> list[answers.AnswerBox]:
        boxes = [
            answers.AnswerBox(
                self._kit, step, answers.question(step), self._answers, self._edited, self._check
            )
            for step in self._steps_that_are(final)
        ]
        refill(parent, [box.alone() for box in boxes])
        return boxes

    def _edited(self) -> None:
        self._summary.value = ""

    def _check(self) -> None:
        if self._result is None:
            self._summary.value = "Put the problem’s data right first."
            return
        report = answers.check(self._result, {key: self._answers.get(key, "") for key, _, _ in self._asked})
        for box in self._finals + self._others:
            box.judge(report, self._result._calculator.chapter, self._linked)
        if report is None:
            self._summary.value = "Enter at least one answer."
            return
        if any(box.key in report for box in self._others):
            self._fold.set_open(True)
        first = [step for step in self._steps if step.key == report.first_wrong]
        right = answers.count_right(report, self._finals + self._others)
        self._summary.value = f"<b>{right} of {len(report)} right.</b>" + "".join(
            f" The first to go wrong: {answers.question(step)}." for step in first
        )
