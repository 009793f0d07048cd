"""How far a student has got with an exercise. Every later release must open what this one saves."""

import json
from dataclasses import asdict, dataclass, field
from typing import Any

from geonb.core.reading import MAX_TEXT
from geonb.widgets.links import nested_deeply
from geonb.widgets.static import FIRST_SEED

VERSION = 1
MAX_SEED = 999_999_999
_MAX_SAVED = 50_000


@dataclass
class Progress:
    """`answers`, `checked` and `hints` go by the key of a step."""

    seed: int = FIRST_SEED
    answers: dict[str, str] = field(default_factory=dict)
    checked: dict[str, str] = field(default_factory=dict)
    """The answers as they stood at the last check."""
    hints: dict[str, int] = field(default_factory=dict)
    solution: bool = False

    def dumps(self) -> str:
        return json.dumps({"version": VERSION, **asdict(self)})


def storage_key(chapter: str, exercise_id: str) -> str:
    return f"exercise/{chapter}/{exercise_id}"


def loads(text: str | None) -> Progress:
    """What was saved, or a fresh start if that is missing or damaged."""
    if not text or len(text) > _MAX_SAVED or nested_deeply(text):
        return Progress()
    try:
        saved = json.loads(text)
        if (
            saved["version"] != VERSION
            or type(saved["seed"]) is not int
            or not 0 <= saved["seed"] <= MAX_SEED
        ):
            return Progress()
        hints = {key: count for key, count in saved["hints"].items() if type(count) is int and count > 0}
        answers, checked = _texts(saved["answers"]), _texts(saved["checked"])
        return Progress(saved["seed"], answers, checked, hints, saved["solution"] is True)
    except (ValueError, TypeError, KeyError, AttributeError):
        return Progress()


def _texts(saved: Any) -> dict[str, str]:
    return {
        key: text[: MAX_TEXT + 1] for key, text in saved.items() if isinstance(text, str) and text.encode()
    }
