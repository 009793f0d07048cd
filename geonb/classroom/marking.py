"""Give marks for a class's answers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from geonb.classroom.class_set import Box, ClassSet, Member, Question
from geonb.classroom.questions import Asked
from geonb.classroom.responses import Query, Response, Responses, in_unit
from geonb.classroom.workers import run_all
from geonb.core.errors import InputError, quoted
from geonb.core.kinds import RATIO, unit_system
from geonb.core.reading import convert, read
from geonb.homework.checking import Verdict, check_answers
from geonb.homework.variants import Variant, variant

BLANK = Verdict("blank", "No answer.")


class Scheme(NamedTuple):
    """A part is worth one mark. `follow_through` is the mark for sound work on an earlier wrong value."""

    tolerance: float
    follow_through: float

    def rule(self) -> str:
        credit = self.follow_through
        earns = "the whole mark" if credit == 1 else f"{credit:g}"
        return (
            f"Each part is worth one mark, and is right within {100 * self.tolerance:g} %. "
            "A part that is wrong only because it carries on from an earlier wrong answer earns "
            + (f"{earns}, unless it is zero." if credit else "nothing.")
        )


def read_credit(given: str) -> float:
    try:
        credit = convert(read(given), RATIO)
    except InputError as error:
        raise InputError(f"--follow-through: {error}") from None
    if not 0 <= credit <= 1:
        raise InputError(f"--follow-through must be from 0 to 1; got {quoted(given)}")
    return credit


class Marked(NamedTuple):
    box: Box
    response: Response | None
    verdict: Verdict
    mark: float


class Script(NamedTuple):
    """One student's work. Only those whose `status` is "marked" or "blank" have statements and parts."""

    member: Member
    status: str
    statements: list[str]
    parts: dict[str, Marked]

    @property
    def total(self) -> float:
        return sum(part.mark for part in self.parts.values())


def mark_class(class_set: ClassSet, responses: Responses, scheme: Scheme) -> list[Script]:
    given = responses.by_student
    scripts = {member.id: Script(member, _status(member, responses), [], {}) for member in class_set.members}
    # Students with the same numbers are taken together, so that they share the checker's runs.
    groups = [
        (question, present)
        for question in class_set.questions
        for group in class_set.alike(question)
        if (present := [member for member in group if member.id in given])
    ]
    tasks = [
        (question, group[0].seed, [given[each.id] for each in group], scheme) for question, group in groups
    ]
    for (_, group), (statement, marked) in zip(groups, run_all(_mark_group, tasks), strict=True):
        for member, parts in zip(group, marked, strict=True):
            scripts[member.id].statements.append(statement)
            scripts[member.id].parts.update(parts)
    return list(scripts.values())


def _mark_group(
    question: Question, seed: int, group: Sequence[Mapping[str, Response]], scheme: Scheme
) -> tuple[str, list[dict[str, Marked]]]:
    problem = variant(question.chapter, question.exercise, seed)
    return problem.statement, [_marked(question, problem, given, scheme) for given in group]


def _status(member: Member, responses: Responses) -> str:
    if member.id in responses.by_student:
        return "marked" if responses.by_student[member.id] else "blank"
    return "held" if member.id in responses.held else "absent"


def _marked(
    question: Question, problem: Variant, given: Mapping[str, Response], scheme: Scheme
) -> dict[str, Marked]:
    answers = {}
    with unit_system(problem.exercise.system):
        for box in question.boxes:
            if box.label in given:
                # The sheet's unit holds even if the book has since come to show another.
                changed = box.unit != Asked.of(problem.result, box.key).unit
                answers[box.key] = in_unit(given[box.label].meant, box.unit if changed else "")
    report = check_answers(problem.result, answers, scheme.tolerance, bare_in_shown_units=True)
    parts = {}
    for box in question.boxes:
        verdict = report.get(box.key, BLANK)
        mark = float(verdict.verdict == "right")
        # Zero times anything is zero, so a row of zeros would follow from its first.
        if verdict.verdict == "follow_through" and not _is_zero(answers[box.key]):
            mark = scheme.follow_through
        # A slip's functions cannot be sent back from a worker, and only its words are needed now.
        slips = tuple(slip._replace(steps={}, inputs=None, when=None) for slip in verdict.slips)
        parts[box.label] = Marked(box, given.get(box.label), replace(verdict, slips=slips), mark)
    return parts


def _is_zero(text: str) -> bool:
    try:
        return not any(read(each.rpartition("=")[2]).number for each in text.split(";"))
    except InputError:
        return False


def answer_queries(scripts: Sequence[Script]) -> list[Query]:
    """The answers that lost their mark without being understood."""
    queries = []
    for script in scripts:
        for label, (_, response, verdict, _) in script.parts.items():
            if response and (
                verdict.verdict == "unreadable" or (response.doubt and verdict.verdict != "right")
            ):
                kind, why = "unreadable", verdict.message
                if verdict.verdict != "unreadable":
                    kind, why = "doubtful", response.doubt
                queries.append(
                    Query(kind, str(response.row), script.member.id, label, f"{response.typed}: {why}")
                )
    return queries
