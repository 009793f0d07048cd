"""What a view may ask of the place where it is shown."""

from typing import ClassVar, Protocol


class Host(Protocol):
    linked_state: str

    def link(self, state: str) -> str:
        """The address that restores `state`; empty where there are no addresses."""

    def load(self, key: str) -> str | None: ...

    def save(self, key: str, text: str) -> None: ...

    def copy(self, text: str) -> None: ...


class NotebookHost:
    """A notebook has no address or clipboard, and keeps progress for as long as its kernel runs."""

    linked_state = ""
    _saved: ClassVar[dict[str, str]] = {}

    def link(self, state: str) -> str:
        return ""

    def load(self, key: str) -> str | None:
        return self._saved.get(key)

    def save(self, key: str, text: str) -> None:
        self._saved[key] = text

    def copy(self, text: str) -> None:
        pass


def is_page(host: Host) -> bool:
    return bool(host.link(""))
