"""`geonb check`."""

from __future__ import annotations

import argparse
from functools import partial
from typing import TYPE_CHECKING

from geonb.cli._each_file import Outcome, add_options, each_file
from geonb.core.errors import InputError

if TYPE_CHECKING:
    from geonb.cli.problem_file import Problem


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "check",
        help="mark the answers in problem files, and name the mistakes",
        description="Mark the [answers] in problem files. `geonb list CALCULATOR` gives their names.",
        epilog="The exit status is 0 if all are right, 1 if some are not, and 2 if a file was refused.",
    )
    add_options(parser)
    parser.set_defaults(run=partial(each_file, _check))


def _check(problem: Problem) -> Outcome:
    from geonb.homework.checking import TOLERANCE, check_answers

    result = problem.solve()
    if problem.answers in (None, {}):
        example = f'{next(iter(result._values()))} = "..."'
        raise InputError(f"there are no answers to check; add a line [answers], and under it {example}")
    report = check_answers(
        result, problem.answers, TOLERANCE if problem.tolerance is None else problem.tolerance
    )
    marks = {key: {"verdict": mark.verdict, "message": mark.message} for key, mark in report.items()}
    # A suspect input is a likely reason for answers that all seem wrong.
    shown = "\n".join([str(report), *(f"Warning: {warning}" for warning in result.warnings)])
    fields = {"answers": marks, "first_wrong": report.first_wrong, "warnings": result.warnings}
    return Outcome(shown, fields, int(any(mark.verdict != "right" for mark in report.values())))
