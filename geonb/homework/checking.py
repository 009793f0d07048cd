"""Mark answers to a solved problem."""

from collections.abc import Callable, Mapping, Sequence

from geonb.core import catalogue
from geonb.core.errors import InputError, quoted
from geonb.core.kinds import RATIO, unit_system
from geonb.core.reading import convert, read
from geonb.core.results import Result
from geonb.core.working import Step
from geonb.homework._answers import Answer, answerable, read_answer, steps_named, values_for
from geonb.homework._diagnosis import Diagnosis
from geonb.homework._messages import unreadable, worded
from geonb.homework._trials import Trials
from geonb.homework.verdicts import Report, Verdict

__all__ = [
    "TOLERANCE",
    "Report",
    "Verdict",
    "answerable",
    "check",
    "check_answers",
    "read_tolerance",
    "steps_named",
]

TOLERANCE = 0.02
MAX_ANSWERS = 500
_WIDEST_TOLERANCE = 0.5
_WORST_FIRST = ("slip", "wrong", "follow_through", "unreadable", "right")


def check(
    calculator: str | Callable[..., object],
    inputs: Mapping[str, object],
    answers: Mapping[str, object],
    tolerance: float | str = TOLERANCE,
) -> Report:
    """Mark your own answers to a problem, and learn which mistake lies behind a wrong one.

    `calculator` is a geonb calculator or its name, and `inputs` are its keyword inputs. `answers` holds
    any final or intermediate values, each under its name (`"embedment_depth"`, `"coefficients[2]"`) or
    its symbol (`"L4"`). `tolerance` is relative. The report maps each of those keys to a `verdict` and a
    `message`, and its `first_wrong` is the key of the earliest wrong answer.

    >>> sand = {"unit_weight": 16, "friction_angle": 30}
    >>> problem = {"retained_height": 5, "layers": [sand]}
    >>> check("cantilever_sheet_pile", problem, {"embedment_depth": "4.40 m"})["embedment_depth"].verdict
    'slip'
    """
    name = getattr(calculator, "__name__", calculator)
    return check_answers(catalogue.calculator(name).solve(inputs), answers, tolerance)  # type: ignore[arg-type]


def check_answers(
    result: Result,
    answers: Mapping[str, object],
    tolerance: float | str = TOLERANCE,
    bare_in_shown_units: bool = False,
) -> Report:
    """Mark answers against a result. A bare number is in coherent units, or else in those shown."""
    share = read_tolerance(tolerance)
    asked = _asked(result, answers)
    order = {key: position for position, key in enumerate(result._working.steps)}
    marks: dict[str, Verdict] = {}
    unlisted: dict[str, Verdict] = {}
    readable: list[Answer] = []
    with unit_system(result._system):
        for key, steps in asked.items():
            try:
                values = values_for(steps, answers[key])
            except InputError as error:
                unlisted[key] = unreadable(steps[0], error)
                continue
            for step, value in zip(steps, values, strict=True):
                try:
                    readable.append(read_answer(result, step, value, bare_in_shown_units))
                except InputError as error:
                    marks[step.key] = unreadable(step, error)
        readable.sort(key=lambda answer: order[answer.step.key])
        diagnosis = Diagnosis(Trials.of(result), readable, share)
        marks |= {each.answer.step.key: worded(each, diagnosis, share) for each in diagnosis.findings}

    def place(key: str) -> int:
        # A list stands where its first fault does, so that `first_wrong` is the true first.
        keys = [step.key for step in asked[key]]
        faults = [each for each in keys if each in marks and marks[each].verdict != "right"]
        return min(order[each] for each in faults or keys)

    return Report(
        {
            key: unlisted.get(key) or _together([marks[step.key] for step in asked[key]])
            for key in sorted(asked, key=place)
        }
    )


def read_tolerance(given: object) -> float:
    try:
        share = convert(read(given), RATIO)
    except InputError as error:
        raise InputError(f"tolerance: {error}") from None
    if not 0 < share <= _WIDEST_TOLERANCE:
        raise InputError(
            f"tolerance must be above 0 and at most {_WIDEST_TOLERANCE}; got {quoted(given)}. "
            'For 2 %, write 0.02 or "2 %"'
        )
    return share


def _asked(result: Result, answers: object) -> dict[str, list[Step]]:
    if not isinstance(answers, Mapping):
        raise InputError(f"answers must be a table of named values; got {quoted(answers)}")
    if len(answers) > MAX_ANSWERS:
        raise InputError(f"there are more than {MAX_ANSWERS} answers, which is the limit")
    asked = {key: steps_named(result, key) for key, value in answers.items() if value is not None}
    seen: dict[str, str] = {}
    for key, steps in asked.items():
        for step in steps:
            if seen.setdefault(step.key, key) != key:
                raise InputError(
                    f"{quoted(seen[step.key])} and {quoted(key)} both answer {step.key}; give one"
                )
    return asked


def _together(marks: Sequence[Verdict]) -> Verdict:
    """One verdict for a list: its worst, with each different message once."""
    if len({mark.message_marked for mark in marks}) == 1:
        return marks[0]
    places: dict[str, list[str]] = {}
    for n, mark in enumerate(marks, 1):
        places.setdefault(mark.message_marked, []).append(str(n))
    text = " ".join(
        f"Value{'s' * (len(ns) > 1)} {', '.join(ns)}: {message}" for message, ns in places.items()
    )
    slips = {slip.id: slip for mark in marks for slip in mark.slips}
    worst = min((mark.verdict for mark in marks), key=_WORST_FIRST.index)
    return Verdict(worst, text, tuple(slips.values()), any(mark._tentative for mark in marks))
