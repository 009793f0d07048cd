"""Write one answer box in the syntax of Moodle's embedded answers (Cloze) questions."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from geonb.classroom.questions import plain_number
from geonb.core import catalogue
from geonb.core.results import Result
from geonb.core.teaching import Slip
from geonb.core.working import Step
from geonb.homework.foresight import margin, slipped_values
from geonb.report import inline
from geonb.report.steps import word

_SLIP_FIT = 0.01  # the loosest fit at which the checker names a slip
_TOLD_APART = 0.005  # closer than this, three typed figures cannot tell two slips apart
_RIGHT = "Right."
_OTHERWISE = "No known slip gives this. Check your earlier parts and your unit."


class _Group(NamedTuple):
    low: float
    high: float
    slips: Sequence[Slip]


def answer_box(result: Result, step: Step, tolerance: float) -> str:
    """Moodle takes the first entry that fits, so the right answer leads and the catch-all ends."""
    slipped = slipped_values(result, step)
    if isinstance(step.value, bool):
        feedback = {step.value: _RIGHT, not step.value: _feedback(result, [slip for slip, _ in slipped])}
        entries = [_entry(word(value), feedback[value], value == step.value) for value in (True, False)]
        return _box("MULTICHOICE", entries)
    if isinstance(step.value, str):
        entries = [_entry(text, _RIGHT, True) for text in _spellings(step.value)]
        for value in dict.fromkeys(value for _, value in slipped):
            feedback_text = _feedback(result, [slip for slip, other in slipped if other == value])
            entries += [_entry(text, feedback_text) for text in _spellings(str(value))]
        return _box("SHORTANSWER", [*entries, _entry("*", "This is not right.")])

    def numerical(value: float, within: float) -> str:
        return ":".join(plain_number(each / step.kind.shown_size) for each in (value, within))

    allowed = margin(result, step, step.value, tolerance)
    entries = [_entry(numerical(step.value, allowed), _RIGHT, True)]
    groups = _grouped([(slip, value) for slip, value in slipped if abs(value - step.value) > allowed])
    for n, (low, high, slips) in enumerate(groups):
        # An entry reaches no further than halfway to its neighbours.
        gaps = [(upper.low - lower.high) / 2 for lower, upper in pairwise(groups[max(n - 1, 0) : n + 2])]
        reach = min([margin(result, step, high, _SLIP_FIT), *gaps])
        entries.append(
            _entry(numerical((low + high) / 2, (high - low) / 2 + reach), _feedback(result, slips))
        )
    return _box("NUMERICAL", [*entries, _entry("*", _OTHERWISE)])


def _grouped(slipped: Sequence[tuple[Slip, Any]]) -> list[_Group]:
    """Slips that give much the same value share an entry. The groups are in rising order."""
    runs: list[list[tuple[Slip, Any]]] = []
    for slip, value in sorted(slipped, key=lambda each: each[1]):
        if not runs or value - runs[-1][-1][1] > _TOLD_APART * abs(value):
            runs.append([])
        runs[-1].append((slip, value))
    return [_Group(run[0][1], run[-1][1], [slip for slip, _ in run]) for run in runs]


def _spellings(value: str) -> list[str]:
    spaced = word(value).replace("*", r"\*")
    return list(dict.fromkeys([spaced, spaced.replace(" ", "-"), spaced.replace("-", " ")]))


def _feedback(result: Result, slips: Sequence[Slip]) -> str:
    chapter = catalogue.chapter_title(result._calculator.chapter)
    texts = [
        f"{slip.did} {slip.why}" + (f" See “{slip.section}” in the chapter “{chapter}”." * bool(slip.section))
        for slip in slips
    ]
    if len(texts) > 1:
        texts = ["More than one slip gives this.", *(f"({n}) {text}" for n, text in enumerate(texts, 1))]
    return inline.html(" ".join(texts)) or "This is not right."


def _box(kind: str, entries: Sequence[str]) -> str:
    return f"{{1:{kind}:{'~'.join(entries)}}}"


def _entry(answer: str, feedback: str, right: bool = False) -> str:
    return f"{'=' if right else '%0%'}{_protected(answer)}#{_protected(feedback)}"


def _protected(text: str) -> str:
    """Moodle splits a box at its signs, and then decodes each piece's entities once."""
    return re.sub(r"[&#~{}\\]", lambda sign: "&amp;" if sign[0] == "&" else f"&#{ord(sign[0])};", text)
