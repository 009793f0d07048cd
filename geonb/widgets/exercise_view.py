"""A live exercise: a statement, parts to answer, hints in stages and the worked solution."""

import random
import re
from functools import partial
from html import escape
from typing import Any

import ipywidgets as w

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.core.teaching import Part
from geonb.homework.checking import answerable
from geonb.homework.variants import variant
from geonb.report import html, inline
from geonb.report.steps import word
from geonb.widgets import answers, markup, progress
from geonb.widgets.host import Host, is_page
from geonb.widgets.kit import Fold, Kit, mark, refill, show
from geonb.widgets.progress import MAX_SEED, Progress

_NEW_SEEDS = range(2, 10_000)


class ExerciseView:
    def __init__(self, chapter: str, exercise_id: str, host: Host) -> None:
        self._chapter, self._host = chapter, host
        self._exercise = catalogue.exercise(chapter, exercise_id)
        self._key = progress.storage_key(chapter, exercise_id)
        self._kit = kit = Kit(lambda message: self._say(message, "Something went wrong."))
        kit.system = self._exercise.system
        self._progress = Progress()
        self._boxes: list[answers.AnswerBox] = []
        self._others: list[answers.AnswerBox] = []

        self._statement = kit.html()
        self._parts = kit.box("geonb-parts")
        self._summary = kit.html("geonb-live geonb-summary")
        self._message = kit.html("geonb-live")
        self._seed = kit.control(w.Text, "geonb-seed", "Seed", self._seed_typed)
        self._solution = Fold(kit, "Worked solution", kit.html("geonb-unfolded"), self._solution_toggled)
        self._steps = Fold(
            kit, "Stuck? Check values from your working", kit.box("geonb-answers"), self._offer_steps
        )
        numbers = kit.box("geonb-tools", [self._seed, kit.button("New numbers", self._new_numbers)])
        self.widget = kit.box(
            "geonb-view",
            [
                kit.box("geonb-bar", [kit.html("", markup.exercise_title(self._exercise)), numbers]),
                self._message,
                self._statement,
                self._parts,
                kit.box("geonb-between", [self._steps.button, self._steps.body]),
                kit.box("geonb-tools", [kit.button("Check", self._check, "geonb-primary"), self._summary]),
                kit.box("geonb-folds", [self._solution.button, self._solution.body]),
            ],
        )
        kit.run(self._resume)

    def _resume(self) -> None:
        try:
            self._open(progress.loads(self._host.load(self._key)))
        except InputError:
            self._open(Progress())

    def _open(self, state: Progress) -> None:
        problem = variant(self._chapter, self._exercise.id, state.seed)
        self._progress, self._result = state, problem.result
        self._message.value = ""
        self._kit.set(self._seed, str(state.seed))
        self._statement.value = markup.statement(problem.statement, problem.result)
        self._boxes, self._others = [], []
        refill(
            self._parts, [self._part(position, part) for position, part in enumerate(self._exercise.parts)]
        )
        asked = {box.key for box in self._boxes}
        self._unasked = [step for step in answerable(problem.result) if step.key not in asked]
        refill(self._steps.body, [])
        show(self._steps.button, bool(self._unasked))
        self._steps.set_open(any(state.answers.get(step.key) for step in self._unasked))
        self._offer_steps()
        self._solution.set_open(state.solution)
        self._fill_solution()
        self._judge()

    def _part(self, position: int, part: Part) -> Any:
        kit, step = self._kit, self._result._working.steps[part.answer]
        question = markup.question(position, part.ask)
        box = answers.AnswerBox(kit, step, question, self._progress.answers, self._edited, self._check)
        self._boxes.append(box)
        hints = kit.html("geonb-live geonb-judged")
        button = kit.make(w.Button, "geonb-hint")
        button.on_click(lambda _: kit.run(partial(self._next_hint, part, button, hints)))
        self._show_hints(part, button, hints)
        return kit.box(f"geonb-part geonb-step-{part.answer}", [box.box, button, hints, box.verdict])

    def _offer_steps(self) -> None:
        if self._steps.is_open and not self._others:
            kit, given = self._kit, self._progress.answers
            self._others = [
                answers.AnswerBox(kit, step, answers.question(step), given, self._edited, self._check)
                for step in self._unasked
            ]
            refill(self._steps.body, [box.alone() for box in self._others])

    def _next_hint(self, part: Part, button: Any, hints: Any) -> None:
        given = self._progress.hints.get(part.answer, 0)
        self._progress.hints[part.answer] = given + 1 if given < len(part.hints) else 0
        self._show_hints(part, button, hints)
        self._save()

    def _show_hints(self, part: Part, button: Any, hints: Any) -> None:
        given = self._progress.hints.get(part.answer, 0)
        hints.value = "".join(
            f'<p class="geonb-clue"><b>Hint {number} of {len(part.hints)}.</b> {inline.html(hint)}</p>'
            for number, hint in enumerate(part.hints[:given], 1)
        )
        button.description = "Hint" if not given else "Next hint" if given < len(part.hints) else "Hide hints"
        mark(button, "geonb-void", not part.hints)

    def _edited(self) -> None:
        self._summary.value = answers.HOW_TO_ANSWER
        self._save()

    def _check(self) -> None:
        self._progress.checked = dict(self._progress.answers)
        self._save()
        if not self._judge():
            self._summary.value = "Enter at least one answer."

    def _judge(self) -> bool:
        """Show the verdicts on the answers that have not changed since they were checked."""
        state = self._progress
        unchanged = {key: text for key, text in state.answers.items() if state.checked.get(key) == text}
        boxes = self._boxes + self._others
        report = answers.check(self._result, {box.key: unchanged.get(box.key, "") for box in boxes})
        for box in boxes:
            box.judge(report, self._chapter, is_page(self._host))
        if report is None:
            self._summary.value = answers.HOW_TO_ANSWER
        elif (right := answers.count_right(report, self._boxes)) == len(self._boxes):
            self._summary.value = '<b class="geonb-solved">✓ Solved.</b> New numbers give you another try.'
        else:
            self._summary.value = (
                f"<b>{right} of {len(self._boxes)} right so far.</b> {answers.HOW_TO_ANSWER}"
            )
        return report is not None

    def _solution_toggled(self) -> None:
        self._progress.solution = self._solution.is_open
        self._fill_solution()
        self._save()

    def _fill_solution(self) -> None:
        if not self._solution.is_open:
            self._solution.body.value = ""
            return
        lines = ""
        for position, part in enumerate(self._exercise.parts):
            step = self._result._working.steps[part.answer]
            value = word(step.value) if isinstance(step.value, bool | str) else step.kind.show(step.value)
            lines += f"<li>{markup.question(position, step.title)}: <b>{escape(value)}</b></li>"
        self._solution.body.value = (
            f'<ul class="geonb-key">{lines}</ul>{html.drawing(self._result)}'
            f"{markup.notes(self._result.warnings, type(self._result._inputs))}{html.working(self._result)}"
        )

    def _new_numbers(self) -> None:
        # A small exercise has few variants, so another seed may well give the same one.
        present = self._result._inputs.plain()
        for seed in random.sample(_NEW_SEEDS, 20):
            if variant(self._chapter, self._exercise.id, seed).result._inputs.plain() != present:
                break
        self._start_again(seed)

    def _seed_typed(self, text: str) -> None:
        if not re.fullmatch(r"[0-9]{1,9}", text.strip()):
            self._kit.set(self._seed, str(self._progress.seed))
            self._say(f"A seed is a whole number from 0 to {MAX_SEED}.")
        elif int(text) != self._progress.seed:
            self._start_again(int(text))

    def _start_again(self, seed: int) -> None:
        try:
            self._open(Progress(seed))
        except InputError as error:
            self._kit.set(self._seed, str(self._progress.seed))
            self._say(str(error), f"Seed {seed} cannot be used.")
        self._save()

    def _say(self, text: str, heading: str = "") -> None:
        self._message.value = markup.notice(text, heading)

    def _save(self) -> None:
        self._host.save(self._key, self._progress.dumps())
