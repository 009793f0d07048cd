"""Text in a drawing. Labels move aside for each other and stay inside their panel."""

from collections.abc import Iterator
from html import escape
from typing import Literal, NamedTuple

from geonb.core.kinds import Kind
from geonb.report.inline import marked_runs

Side = Literal["left", "right", "above", "below", "centre"]

FONT_SIZE = 13.0
_GAP = 4.0
_NARROW, _WIDE = frozenset(" .,:;'′|()/·ijlftr"), frozenset("mwMW%—@")
_SUBSCRIPT = 0.76
_FARTHEST = 5


class Label(NamedTuple):
    """Author's text, perhaps of several lines, on one `side` of a point given in pixels."""

    x: float
    y: float
    text: str
    side: Side
    colour: str
    size: float = FONT_SIZE
    bold: bool = False
    fixed: bool = False
    optional: bool = False


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def hits(self, other: "_Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


def named(symbol: str, value: float, kind: Kind, shown: bool = True) -> str:
    """`H = 5 m` for a label, or `H = ?` where the value is an answer that is hidden."""
    return f"${symbol}$ = {kind.show(value, 3) if shown else '?'}"


def text_width(text: str, size: float = FONT_SIZE) -> float:
    """A generous estimate, for Arial and its likes."""

    def line_width(line: str) -> float:
        return sum(
            (_SUBSCRIPT if run.style == "subscript" else 1) * sum(map(_em_width, run.text))
            for run in marked_runs(line)
        )

    return size * max(map(line_width, text.split("\n")))


def _em_width(character: str) -> float:
    if character in _NARROW:
        return 0.31
    return 0.88 if character in _WIDE else 0.71 if character.isupper() else 0.57


def set_labels(labels: list[Label], width: float, height: float) -> str:
    """Fixed labels first, then each of the others at the nearest free place."""
    taken: list[_Box] = []
    drawn = []
    for label in sorted(labels, key=lambda label: (not label.fixed, label.optional)):
        places = _places(label, width, height)
        wanted = next(places)
        free = (box for box in (wanted, *places) if not any(box.hits(other) for other in taken))
        box = wanted if label.fixed else next(free, None if label.optional else wanted)
        if box is not None:
            taken.append(box)
            drawn.append(_text(label, box))
    return "".join(drawn)


def _places(label: Label, width: float, height: float) -> Iterator[_Box]:
    wide = text_width(label.text, label.size) * (1.07 if label.bold else 1)
    tall = 1.2 * label.size * (label.text.count("\n") + 1)
    left = label.x + {"left": -wide - _GAP, "right": _GAP}.get(label.side, -wide / 2)
    top = label.y + {"above": -tall - _GAP / 2, "below": _GAP / 2}.get(label.side, -tall / 2)
    reach = 0 if label.fixed else 1 if label.optional else _FARTHEST
    step = 0.62 * label.size
    for shift in [0, *(sign * n * step for n in range(1, reach + 1) for sign in (1, -1))]:
        x, y = max(min(left, width - wide - 1), 1), max(min(top + shift, height - tall), 0)
        yield _Box(x, y, x + wide, y + tall)


def _text(label: Label, box: _Box) -> str:
    anchor, x = {"left": ("end", box.right), "right": ("start", box.left)}.get(
        label.side, ("middle", (box.left + box.right) / 2)
    )
    weight = ' font-weight="700"' * label.bold
    return "".join(
        f'<text x="{x:.1f}" y="{box.top + (0.92 + 1.2 * n) * label.size:.1f}" text-anchor="{anchor}" '
        f'fill="{label.colour}" font-size="{label.size:g}"{weight}>{_spans(line)}</text>'
        for n, line in enumerate(label.text.split("\n"))
    )


def _spans(line: str) -> str:
    spans, lowered = [], False
    for run in marked_runs(line):
        low = run.style == "subscript"
        attributes = f' dy="{3 if low else -3}"' * (low != lowered)
        attributes += {"subscript": f' font-size="{_SUBSCRIPT}em"', "variable": ' font-style="italic"'}.get(
            run.style, ""
        )
        spans.append(f"<tspan{attributes}>{escape(run.text)}</tspan>" if attributes else escape(run.text))
        lowered = low
    return "".join(spans)
