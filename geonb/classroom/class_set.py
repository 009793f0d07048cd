"""Who was given which problems. Every later release must open the manifest that this one writes."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from geonb.classroom.questions import Asked, Chosen, letter
from geonb.classroom.roster import Student
from geonb.core import catalogue
from geonb.core.errors import InputError, quoted
from geonb.core.kinds import unit_system
from geonb.core.teaching import Exercise, Pick
from geonb.homework.variants import variant

VERSION = 1
MANIFEST = "class-set.json"

_SEEDS = range(100_000_000, 1_000_000_000)  # nine digits, which the book's Seed box takes


class Member(NamedTuple):
    id: str
    name: str
    seed: int


class Box(NamedTuple):
    """One part as it was printed: its label (`2b`), the key of its step, and the unit beside its box."""

    label: str
    key: str
    unit: str


class Question(NamedTuple):
    """`draws` is a digest of the whole class's numbers, which shows if the exercise was changed later."""

    chapter: str
    exercise: str
    boxes: Sequence[Box]
    draws: str

    @property
    def declared(self) -> Exercise:
        return catalogue.exercise(self.chapter, self.exercise)


class ClassSet(NamedTuple):
    title: str
    seed: str
    questions: Sequence[Question]
    members: Sequence[Member]

    @property
    def boxes(self) -> list[Box]:
        return [box for question in self.questions for box in question.boxes]

    def alike(self, question: Question) -> list[list[Member]]:
        """The students, grouped by the numbers that a question gives them."""
        groups: dict[str, list[Member]] = {}
        for member in self.members:
            groups.setdefault(numbers(question.declared, member.seed), []).append(member)
        return list(groups.values())

    def dumps(self) -> str:
        questions = [
            {"chapter": chapter, "exercise": exercise, "parts": [b._asdict() for b in boxes], "draws": draws}
            for chapter, exercise, boxes, draws in self.questions
        ]
        students = [member._asdict() for member in self.members]
        whole = {"title": self.title, "seed": self.seed, "questions": questions, "students": students}
        return json.dumps({"version": VERSION, **whole}, ensure_ascii=False, indent=1) + "\n"


def student_seed(class_seed: str, student_id: str) -> int:
    """It depends on nobody else, so a late student changes no other sheet."""
    digest = hashlib.sha256(f"{class_seed}\n{student_id}".encode()).digest()
    return _SEEDS[int.from_bytes(digest[:8], "big") % len(_SEEDS)]


def make(chosen: Sequence[Chosen], students: Sequence[Student], seed: str, title: str) -> ClassSet:
    members = [Member(*student, student_seed(seed, student.id)) for student in students]
    questions = []
    for number, (chapter, exercise) in enumerate(chosen, 1):
        result = variant(chapter, exercise.id, members[0].seed).result
        with unit_system(exercise.system):
            boxes = [
                Box(f"{number}{letter(position)}", part.answer, Asked.of(result, part.answer).unit)
                for position, part in enumerate(exercise.parts)
            ]
        questions.append(Question(chapter, exercise.id, boxes, _draws(exercise, members)))
    chapters = dict.fromkeys(catalogue.chapter_title(each.chapter) for each in chosen)
    return ClassSet(title or "; ".join(chapters), seed, questions, members)


def numbers(exercise: Exercise, seed: int) -> str:
    """A seed's data as text, which is the same for two seeds that give the same problem."""
    return json.dumps(exercise.numbers(Pick(exercise.id, seed)), sort_keys=True, default=str)


def _draws(exercise: Exercise, members: Sequence[Member]) -> str:
    data = "\n".join(numbers(exercise, member.seed) for member in members)
    return hashlib.sha256(data.encode()).hexdigest()[:16]


def load(folder: Path) -> ClassSet:
    path = folder / MANIFEST
    if not path.is_file():
        raise InputError(
            f"{folder} has no {MANIFEST}; give the folder that geonb assign wrote, then the answers"
        )
    try:
        saved = json.loads(path.read_text(encoding="utf-8-sig"))
        if saved["version"] != VERSION:
            raise InputError(f"{path} is of version {quoted(saved['version'])}; update geonb to read it")
        found = _parsed(saved)
    except InputError:
        raise
    except (ValueError, TypeError, KeyError, RecursionError):
        raise InputError(f"{path} is damaged; the same geonb assign command makes it again") from None
    for question in found.questions:
        if _draws(question.declared, found.members) != question.draws:
            raise InputError(
                f"{question.chapter}/{question.exercise} no longer gives the numbers on these sheets: the "
                f"exercise or {MANIFEST} has been edited. Undo that, or mark with the geonb that made them"
            )
    return found


def _parsed(saved: Any) -> ClassSet:
    questions = [
        Question(
            catalogue.chapter_name(each["chapter"]),
            each["exercise"],
            [Box(part["label"], part["key"], part["unit"]) for part in each["parts"]],
            each["draws"],
        )
        for each in saved["questions"]
    ]
    members = [Member(each["id"], each["name"], each["seed"]) for each in saved["students"]]
    found = ClassSet(saved["title"], saved["seed"], questions, members)
    texts = [found.title, *(text for box in found.boxes for text in box)]
    texts += [text for member in members for text in (member.id, member.name)]
    if not (members and found.boxes and all(isinstance(text, str) for text in texts)):
        raise TypeError
    return found
