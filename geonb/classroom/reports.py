"""What marking writes: the marks, each student's feedback, and the class's summary."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from statistics import fmean, median
from typing import NamedTuple

from geonb.classroom import pages
from geonb.classroom.class_set import ClassSet, Question
from geonb.classroom.marking import Marked, Scheme, Script
from geonb.classroom.output import Staged, csv_text, file_names
from geonb.classroom.responses import Query, in_unit
from geonb.core.teaching import Slip
from geonb.homework.verdicts import LABELS
from geonb.report import inline

_VERDICTS = {**LABELS, "unreadable": "Not read", "blank": "Blank"}
_UNMARKED = {
    "absent": "No answers were received from you.",
    "held": "Your answers have not been marked yet. Please ask your instructor.",
}
_LONGEST_SHOWN = 200


class SlipCount(NamedTuple):
    """The IDs of those who surely made a slip, and of those whose answers it merely fits."""

    slip: Slip
    sure: set[str]
    possible: set[str]
    parts: set[str]


def commonest_slips(scripts: Sequence[Script]) -> list[SlipCount]:
    """A student counts once for each slip, however often they made it."""
    counts: dict[tuple[str, str], SlipCount] = {}
    for script in scripts:
        for label, part in script.parts.items():
            for slip in part.verdict.slips if part.verdict.verdict == "slip" else ():
                count = counts.setdefault((slip.id, slip.title), SlipCount(slip, set(), set(), set()))
                (count.possible if part.verdict._tentative else count.sure).add(script.member.id)
                count.parts.add(label)
    found = [count._replace(possible=count.possible - count.sure) for count in counts.values()]
    return sorted(found, key=lambda each: (-len(each.sure | each.possible), -len(each.sure), each.slip.id))


def overview(class_set: ClassSet, scripts: Sequence[Script]) -> str:
    totals = [script.total for script in scripts if script.status == "marked"]
    text = f"{len(totals)} of {len(scripts)} students marked"
    others = Counter(script.status for script in scripts if script.status != "marked")
    text += "".join(f", {count} {status}" for status, count in sorted(others.items())) + "."
    if totals:
        text += (
            f" Out of {len(class_set.boxes)}: mean {fmean(totals):.1f}, median {median(totals):g}, "
            f"from {min(totals):g} to {max(totals):g}."
        )
    return text


def write_reports(
    staged: Staged,
    class_set: ClassSet,
    scripts: Sequence[Script],
    scheme: Scheme,
    queries: Sequence[Query],
    notes: Sequence[str],
) -> None:
    names = file_names([member.id for member in class_set.members])
    for script in scripts:
        title = f"{class_set.title}: {script.member.name or script.member.id} (feedback)"
        page = pages.document(title, _feedback(class_set, script, scheme))
        staged.write(f"feedback/{names[script.member.id]}", page)
    staged.write("marks.csv", csv_text(_marks(class_set, scripts)))
    staged.write("verdicts.csv", csv_text(_verdicts(scripts)))
    staged.write("queries.csv", csv_text([Query._fields, *queries]))
    summary = _summary(class_set, scripts, scheme, queries, notes)
    staged.write("summary.html", pages.document(f"{class_set.title}: class summary", summary))


def _marks(class_set: ClassSet, scripts: Sequence[Script]) -> Iterator[Sequence[str]]:
    labels = [box.label for box in class_set.boxes]
    yield ["id", "name", "status", "total", "out_of", "percent", *labels]
    for script in scripts:
        cells = ["", str(len(labels)), "", *[""] * len(labels)]
        if script.parts:
            cells = [f"{script.total:g}", str(len(labels)), f"{100 * script.total / len(labels):.1f}"]
            cells += [f"{script.parts[label].mark:g}" for label in labels]
        yield [script.member.id, script.member.name, script.status, *cells]


def _verdicts(scripts: Sequence[Script]) -> Iterator[Sequence[str]]:
    yield ["id", "name", "part", "answer", "verdict", "mark", "slips", "message"]
    for script in scripts:
        for label, (_, response, verdict, mark) in script.parts.items():
            slips = " ".join(slip.id for slip in verdict.slips)
            cells = [label, response.typed if response else "", verdict.verdict, f"{mark:g}", slips]
            yield [script.member.id, script.member.name, *cells, verdict.message]


def _asks(question: Question) -> dict[str, str]:
    """Each part's question as HTML, by its label."""
    asks = {part.answer: part.ask for part in question.declared.parts}
    return {box.label: inline.html(asks.get(box.key, box.key)) for box in question.boxes}


def _feedback(class_set: ClassSet, script: Script, scheme: Scheme) -> str:
    page = pages.heading(f"{class_set.title}: feedback", script.member)
    if script.status in _UNMARKED:
        return f"{page}<p>{_UNMARKED[script.status]}</p>"
    page += (
        f'<p class="who"><b>{script.total:g} out of {len(script.parts)}</b></p><p class="rubric">'
        f"{scheme.rule()} To try again with hints, type your seed into that exercise in the book.</p>"
    )
    for number, (question, statement) in enumerate(
        zip(class_set.questions, script.statements, strict=True), 1
    ):
        parts = "".join(_marked_part(ask, script.parts[label]) for label, ask in _asks(question).items())
        heading = pages.question_heading(number, question, script.member)
        page += f"\n<section>{heading}{inline.paragraphs(statement)}{parts}</section>"
    return page


def _marked_part(ask: str, part: Marked) -> str:
    box, response, verdict, mark = part
    given = ""
    if response:
        text = response.typed if verdict.verdict == "unreadable" else in_unit(response.meant, box.unit)
        given = f"You gave <b><bdi>{escape(text[:_LONGEST_SHOWN])}</bdi></b>. "
    return (
        f'<div class="marked" data-verdict="{verdict.verdict}"><b>{escape(box.label)}</b> '
        f"<div>{ask}<p>{given}{inline.html(verdict.message_marked)}</p></div> <b>{mark:g} / 1</b></div>"
    )


def _summary(
    class_set: ClassSet,
    scripts: Sequence[Script],
    scheme: Scheme,
    queries: Sequence[Query],
    notes: Sequence[str],
) -> str:
    labels = [box.label for box in class_set.boxes]
    slips = [
        [
            f"<b>{inline.html(slip.title)}</b><small>{inline.html(slip.why)}"
            f"{f' See “{inline.html(slip.section)}”.' if slip.section else ''}</small>",
            str(len(sure)),
            str(len(possible)),
            escape(", ".join(label for label in labels if label in parts)),
        ]
        for slip, sure, possible, parts in commonest_slips(scripts)
    ]
    parts = []
    for question in class_set.questions:
        for label, ask in _asks(question).items():
            counts = Counter(each.parts[label].verdict.verdict for each in scripts if each.status == "marked")
            parts.append([f"<b>{escape(label)}</b> {ask}", *(str(counts[name]) for name in _VERDICTS)])
    names = {member.id: member.name for member in class_set.members}
    queried = [
        [
            escape(text)
            for text in (kind, rows, f"{id} {names.get(id, '')}", part, detail[: 3 * _LONGEST_SHOWN])
        ]
        for kind, rows, id, part, detail in queries
    ]
    return (
        f"<h1>{escape(class_set.title)}: class summary</h1><p>{overview(class_set, scripts)}</p>"
        f'<p class="rubric">{scheme.rule()}</p><section><h2>The commonest slips</h2>'
        '<p class="rubric">A student counts once for a slip. “Possibly” counts those whose answer it fits, '
        "where another slip fits too or the fit may be chance.</p>"
        f"{_table(['Slip', 'Students', 'Possibly', 'Parts'], slips)}</section>"
        f"<section><h2>Part by part</h2>{_table(['Part', *_VERDICTS.values()], parts)}</section>"
        f"<section><h2>To look at</h2>{''.join(f'<p>{escape(note)}</p>' for note in notes)}"
        f"{_table(['What', 'Rows', 'Student', 'Part', 'Detail'], queried)}</section>"
    )


def _table(headings: Iterable[str], rows: Sequence[Sequence[str]]) -> str:
    if not rows:
        return "<p>None.</p>"
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<div class="wide"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
