"""What marking hands back."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from html import escape

from geonb.core.teaching import Slip
from geonb.report import inline

LABELS = {
    "right": "Right",
    "slip": "Slip",
    "follow_through": "Follows through",
    "wrong": "Wrong",
    "unreadable": "Not marked",
}
_TEXT_WIDTH = 96


@dataclass(frozen=True, repr=False)
class Verdict:
    """One answer's mark.

    `verdict` is "right", "slip", "follow_through", "wrong" or "unreadable", and `message` explains it.
    `slips` are the mistakes that the message names, each with an `id` and a `title`.
    """

    verdict: str
    message_marked: str
    slips: tuple[Slip, ...] = ()
    _tentative: bool = False  # several explanations fit, or the one that does may fit by chance

    @property
    def message(self) -> str:
        return inline.plain(self.message_marked)

    def __repr__(self) -> str:
        return f"Verdict({self.verdict!r}, {self.message!r})"

    def __str__(self) -> str:
        return f"{self.verdict}: {self.message}"


class Report(Mapping[str, Verdict]):
    """A verdict for each answer, under the key that it was given, in the order of the working."""

    def __init__(self, verdicts: Mapping[str, Verdict]) -> None:
        self._verdicts = dict(verdicts)

    def __getitem__(self, key: str) -> Verdict:
        return self._verdicts[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._verdicts)

    def __len__(self) -> int:
        return len(self._verdicts)

    @property
    def first_wrong(self) -> str | None:
        """The key of the earliest answer that is wrong. One that could not be read is not wrong."""
        return next((key for key, mark in self.items() if mark.verdict not in ("right", "unreadable")), None)

    def _summary(self) -> str:
        right = sum(mark.verdict == "right" for mark in self.values())
        first = f" The first to go wrong is {self.first_wrong}." if self.first_wrong else ""
        return f"{right} of {len(self)} right.{first}"

    def __repr__(self) -> str:
        from textwrap import fill

        lines = []
        for key, mark in self.items():
            lines.append(f"{key}: {LABELS[mark.verdict].lower()}")
            lines.append(fill(mark.message, _TEXT_WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 4))
        return "\n".join([*lines, "", self._summary()])

    def _repr_html_(self) -> str:
        from geonb.report.html import own_styles

        items = "".join(_list_item(key, mark) for key, mark in self.items())
        body = f"<ul>{items}</ul><p>{escape(self._summary())}</p>"
        return f'{own_styles()}<div class="geonb-result geonb-card">{body}</div>'


def _list_item(key: str, mark: Verdict) -> str:
    label, message = LABELS[mark.verdict], mark.message_marked
    rest = message.removeprefix(label) if message.startswith(label) else f". {message}"
    return (
        f'<li data-verdict="{mark.verdict}"><code>{escape(key)}</code> <b>{label}</b>{inline.html(rest)}</li>'
    )
