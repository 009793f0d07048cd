"""Answer boxes and their verdicts, for exercises and for checking one's own problem."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import ipywidgets as w

from geonb.core.reading import MAX_TEXT
from geonb.core.results import Result
from geonb.core.working import Step
from geonb.report import inline
from geonb.widgets import markup
from geonb.widgets.kit import Kit, mark

if TYPE_CHECKING:
    from geonb.homework.checking import Report

TOLERANCE = 0.02
HOW_TO_ANSWER = (
    f"Give numbers in the unit shown, or type your own unit. Within {TOLERANCE * 100:g} % counts as right."
)
_VERDICTS = {
    "right": ("✓", "Right"),
    "slip": ("✗", "A known slip"),
    "follow_through": ("↳", "Follows from an earlier answer"),
    "wrong": ("✗", "Not right"),
    "unreadable": ("?", "Not read"),
}


class AnswerBox:
    """Edits `answers[step.key]`, and shows its verdict beneath. Enter asks for a check."""

    def __init__(
        self,
        kit: Kit,
        step: Step,
        asked: str,
        answers: dict[str, str],
        edited: Callable[[], None],
        check: Callable[[], None],
    ) -> None:
        self.key = step.key
        self._kit, self._answers, self._edited, self._check = kit, answers, edited, check
        self._entering = False
        wanted = (
            "yes or no" if isinstance(step.value, bool) else "in words" if isinstance(step.value, str) else ""
        )
        self.box = kit.control(
            w.Text,
            "geonb-box geonb-answer",
            markup.label(asked, "" if wanted else step.kind.label),
            self._typed,
            value=answers.get(self.key, ""),
            placeholder=wanted or "\u200b",
        )
        self.box.on_msg(self._on_enter)
        self.verdict = kit.html("geonb-live geonb-judged")

    def alone(self) -> Any:
        """The box above its verdict."""
        return self._kit.box(f"geonb-step-{self.key}", [self.box, self.verdict])

    def judge(self, report: "Report | None", chapter: str = "", linked: bool = False) -> None:
        if report is None or self.key not in report:
            self.verdict.value = ""
            return
        mark(self.verdict, "geonb-stale", False)
        found = report[self.key]
        sign, words = _VERDICTS[found.verdict]
        message = inline.html(found.message_marked)
        # The message often opens with the verdict's own word.
        stop = "" if message.startswith(words) else ". "
        message = message.removeprefix(words)
        first = report.first_wrong == self.key and len(report) > 1
        sections = dict.fromkeys(slip.section for slip in found.slips) if linked else {}
        for section in sections:
            name = f"“{inline.html(section)}”"
            link = f'<a href="{chapter}.html#{anchor(section)}">{name}</a>'
            before, named, after = message.rpartition(name)
            message = before + link + after if named else f"{message} See {link}."
        self.verdict.value = (
            f'<p class="geonb-verdict" data-verdict="{found.verdict}">'
            f'<b><span aria-hidden="true">{sign}</span> {words}</b>{stop}'
            f"{'<b>This is the first step that goes wrong.</b> ' * first}{message}</p>"
        )

    def _typed(self, text: str) -> None:
        self._answers[self.key] = text.strip()[: MAX_TEXT + 1]
        # It keeps its room, or a button below would move between the press and the release of a click.
        mark(self.verdict, "geonb-stale", True)
        self._edited()
        if self._entering:
            self._entering = False
            self._check()

    def _on_enter(self, box: Any, content: Mapping[str, Any], buffers: Any) -> None:
        if content.get("event") == "submit":
            self._entering = True  # the browser reports Enter before the text that it commits
            self._kit.run(self._check)


def question(step: Step) -> str:
    return markup.with_symbol(step.title, step.symbol)


def check(result: Result, answers: Mapping[str, str]) -> "Report | None":
    """The report on the answers that are filled in; None if there are none."""
    from geonb.homework.checking import check_answers

    given = {key: text for key, text in answers.items() if text}
    return check_answers(result, given, TOLERANCE, bare_in_shown_units=True) if given else None


def count_right(report: "Report", boxes: list[AnswerBox]) -> int:
    return sum(box.key in report and report[box.key].verdict == "right" for box in boxes)


def anchor(heading: str) -> str:
    """The id that docutils gives a section."""
    plain = unicodedata.normalize("NFKD", heading.lower()).encode("ascii", "ignore").decode()
    return re.sub(r"[^a-z0-9]+", "-", plain).lstrip("-0123456789").rstrip("-")
