"""`geonb assign`, `geonb mark` and `geonb moodle`."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from geonb.cli._each_file import REFUSED
from geonb.core.errors import InputError

if TYPE_CHECKING:
    from geonb.classroom.questions import Chosen
    from geonb.classroom.tables import Source

Command = Callable[[argparse.Namespace, list[str]], int]
"""Returns an exit status, and adds to a list of notes on what it assumed."""

_MAX_VARIANTS = 200
_MAX_FIRST_SEED = 999_000_000  # the book's Seed box takes nine digits
_LINES_SHOWN = 5


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    def add(name: str, run: Command, text: str, epilog: str) -> argparse.ArgumentParser:
        description = f"{text[0].upper()}{text[1:]}."
        parser = subparsers.add_parser(name, help=text, description=description, epilog=epilog)
        parser.set_defaults(run=partial(_reporting, name, run))
        return parser

    assign = add(
        "assign",
        _assign,
        "write a sheet with its own numbers for each student, with solutions and a key",
        "The book's open calculators can solve these sheets: they are for practice, not secure exams.",
    )
    _add_choice(assign)
    assign.add_argument("--roster", type=Path, metavar="FILE", help="the class, as CSV, TSV or xlsx")
    assign.add_argument("--out", type=Path, metavar="DIR", help="the folder for the class set")
    assign.add_argument("--seed", default="1", help="any number or word; another gives other numbers")
    assign.add_argument("--title", default="", help="the sheets' heading (default: the chapters' titles)")
    _add_reading(assign)
    assign.add_argument("--name-column", metavar="HEADING", help="the column of names, if it is not found")

    mark = add(
        "mark",
        _mark,
        "mark a table of a class's answers, with feedback and a summary of the slips",
        "The exit status is 0 if every row was marked, 1 if some were set aside, and 2 for a refusal.",
    )
    mark.add_argument("folder", type=Path, metavar="DIR", help="the folder that geonb assign wrote")
    mark.add_argument("answers", type=Path, metavar="FILE", help="the answers, as CSV, TSV or xlsx")
    mark.add_argument("--out", type=Path, metavar="DIR", help="the folder to write (default: DIR/marked)")
    mark.add_argument(
        "--follow-through",
        default="1",
        metavar="MARK",
        help="from 0 to 1, for a part that is wrong only because an earlier one is (default: 1)",
    )
    mark.add_argument(
        "--duplicates", choices=("first", "last"), help="the row to mark where a student has several"
    )
    mark.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark, which settles 1,234")
    _add_reading(mark)

    moodle = add(
        "moodle",
        _moodle,
        "write variants of exercises as a Moodle XML question bank",
        'Import it in Moodle\'s question bank, with "Get category from file" ticked.',
    )
    _add_choice(moodle)
    moodle.add_argument("--out", type=Path, metavar="FILE", help="the XML file to write")
    moodle.add_argument(
        "--variants", type=int, default=10, metavar="N", help="of each exercise (default: 10)"
    )
    moodle.add_argument("--seed", type=int, default=1, metavar="N", help="the first seed (default: 1)")
    moodle.add_argument("--category", default="Foundation engineering", help="the top category's name")

    for parser in (mark, moodle):
        parser.add_argument("--tolerance", default="0.02", help="relative, as 0.02 or 2%% (the default)")
    for parser in (assign, mark, moodle):
        parser.add_argument("--force", action="store_true", help="replace the output of an earlier run")


def _add_choice(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("chapters", nargs="+", metavar="CHAPTER", help="such as earth_pressure")
    parser.add_argument("--list", action="store_true", help="print the exercises' IDs, and write nothing")
    parser.add_argument(
        "--exercises", nargs="+", action="extend", default=[], metavar="ID", help="only these, in this order"
    )
    parser.add_argument(
        "--level",
        nargs="+",
        action="extend",
        default=[],
        choices=("easy", "medium", "exam"),
        help="only these",
    )


def _add_reading(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--id-column", metavar="HEADING", help="the column of IDs, if it is not found")
    parser.add_argument("--sheet", metavar="NAME", help="the workbook's sheet (default: the first with IDs)")
    parser.add_argument("--encoding", metavar="NAME", help="the text file's code page, such as cp1251")


def _reporting(name: str, run: Command, args: argparse.Namespace) -> int:
    notes: list[str] = []
    try:
        status = run(args, notes)
    except InputError as error:
        print(f"geonb {name}: {error}", file=sys.stderr)
        return REFUSED
    sys.stdout.flush()
    for note in notes:
        print(f"Note: {note}", file=sys.stderr)
    return status


def _chosen(args: argparse.Namespace, *needed: str) -> list[Chosen]:
    """The exercises to write, or none once they have been listed."""
    from geonb.classroom.questions import choose
    from geonb.report.inline import plain
    from geonb.report.text import aligned

    names = [name.strip() for each in args.exercises for name in each.split(",") if name.strip()]
    chosen = choose(args.chapters, names, args.level)
    if args.list:
        rows = [
            [each.name, each.exercise.level, _counted(len(each.exercise.parts), "part"), each.exercise.title]
            for each in chosen
        ]
        print(plain("\n".join(aligned(rows, ""))))
        return []
    if missing := [f"--{name}" for name in needed if getattr(args, name) is None]:
        raise InputError(f"{' and '.join(missing)} must be given")
    return chosen


def _source(path: Path, args: argparse.Namespace) -> Source:
    from geonb.classroom.tables import Source

    return Source(path, args.encoding, args.sheet, args.id_column)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _assign(args: argparse.Namespace, notes: list[str]) -> int:
    from geonb.classroom import class_set
    from geonb.classroom.assign import write_class_set
    from geonb.classroom.decoding import clean
    from geonb.classroom.roster import read_roster

    if not (chosen := _chosen(args, "roster", "out")):
        return 0
    students = read_roster(_source(args.roster, args), args.name_column, notes)
    made = class_set.make(chosen, students, clean(args.seed), clean(args.title))
    if twins := write_class_set(made, args.out, args.force):
        notes.append(f"{twins} students have the same numbers as another; more exercises make that rarer.")
    print(
        f"{_counted(len(students), 'sheet')} of {_counted(len(chosen), 'exercise')} "
        f"({_counted(len(made.boxes), 'part')}) in {args.out / 'sheets'}\n"
        "To print them, open all-sheets.html. Keep the solutions and key.csv to yourself.\n"
        "Fill in answers.xlsx or answers.csv, and then run:\n"
        f"  geonb mark {_for_shell(args.out)} {_for_shell(args.out / 'answers.xlsx')}"
    )
    return 0


def _for_shell(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def _mark(args: argparse.Namespace, notes: list[str]) -> int:
    from geonb.classroom import class_set, marking, reports
    from geonb.classroom.output import staged_folder
    from geonb.classroom.responses import read_responses
    from geonb.homework.checking import read_tolerance
    from geonb.report.inline import plain

    scheme = marking.Scheme(read_tolerance(args.tolerance), marking.read_credit(args.follow_through))
    made, out = class_set.load(args.folder), args.out or args.folder / "marked"
    responses = read_responses(_source(args.answers, args), made, args.duplicates, args.decimal, notes)
    if not any(responses.by_student.values()) and not responses.rows_left:
        raise InputError(f"{args.answers} has no answers in it; fill it in and save it first")
    with staged_folder(out, "mark", args.force) as staged:
        scripts = marking.mark_class(made, responses, scheme)
        queries = responses.queries + marking.answer_queries(scripts)
        reports.write_reports(staged, made, scripts, scheme, queries, notes)
    print(reports.overview(made, scripts))
    for slip, sure, possible, _ in reports.commonest_slips(scripts)[:_LINES_SHOWN]:
        perhaps = f", and possibly {len(possible)}" if possible else ""
        print(f"  {plain(slip.title)}: {_counted(len(sure), 'student')}{perhaps}")
    for kind, count in Counter(query.kind for query in queries).items():
        places = [
            " ".join(filter(None, [query.id[:40], query.part, query.rows and f"(row {query.rows})"]))
            for query in queries
            if query.kind == kind
        ]
        more = f"; and {count - _LINES_SHOWN} more" if count > _LINES_SHOWN else ""
        print(f"{kind[0].upper()}{kind[1:]}: {'; '.join(places[:_LINES_SHOWN])}{more}")
    if responses.rows_left:
        print(f"{_counted(responses.rows_left, 'row')} could not be marked; queries.csv says why.")
    print(f"marks.csv, summary.html and the feedback are in {out}")
    return int(responses.rows_left > 0)


def _moodle(args: argparse.Namespace, notes: list[str]) -> int:
    from geonb.classroom.decoding import clean
    from geonb.classroom.moodle import distinct_seeds, quiz
    from geonb.classroom.output import write_file
    from geonb.homework.checking import read_tolerance

    if not (chosen := _chosen(args, "out")):
        return 0
    if not 1 <= args.variants <= _MAX_VARIANTS:
        raise InputError(f"--variants must be from 1 to {_MAX_VARIANTS}; got {args.variants}")
    if not 0 <= args.seed <= _MAX_FIRST_SEED:
        raise InputError(f"--seed must be from 0 to {_MAX_FIRST_SEED}; got {args.seed}")
    if not (category := clean(args.category).strip("/ ")):
        raise InputError("--category needs a name")
    seeded = [(each, distinct_seeds(each.exercise, args.seed, args.variants)) for each in chosen]
    notes += [
        f"{each.name} gave only {_counted(len(seeds), 'different variant')}."
        for each, seeds in seeded
        if len(seeds) < args.variants
    ]
    write_file(args.out, quiz(seeded, category, read_tolerance(args.tolerance)), args.force)
    questions = _counted(sum(len(seeds) for _, seeds in seeded), "question")
    print(f"{questions} from {_counted(len(chosen), 'exercise')} in {args.out}")
    return 0
