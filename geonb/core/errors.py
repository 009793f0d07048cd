"""The one error that users see, and help with wording it."""

from collections.abc import Iterable

_QUOTE_LIMIT = 60


class InputError(ValueError):
    """An input is unreadable or impossible. The message names the input and the cause."""


def quoted(value: object) -> str:
    """What a user gave, short enough for a message."""
    if isinstance(value, int) and abs(value) > 10**_QUOTE_LIMIT:
        return "a huge number"
    text = repr(value)
    return text if len(text) <= _QUOTE_LIMIT else text[:_QUOTE_LIMIT] + "…"


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or lists them all."""
    from difflib import get_close_matches

    names = list(known)
    close = get_close_matches(word[:_QUOTE_LIMIT].lower(), names, n=1)
    return f"Did you mean {close[0]}?" if close else f"Choose from: {', '.join(names)}."


def plain_name(text: str) -> str:
    """A name as typed (`Friction angle`, `at-rest`) in the project's spelling."""
    return "_".join(text.lower().replace("-", " ").split())
