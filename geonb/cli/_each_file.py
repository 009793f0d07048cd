"""What `solve` and `check` share: their options, and going on to the next file after a refusal."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable
from contextlib import nullcontext
from typing import TYPE_CHECKING, Any, NamedTuple

from geonb.core.errors import InputError

if TYPE_CHECKING:
    from geonb.cli.problem_file import Problem

REFUSED = 2


class Outcome(NamedTuple):
    """`shown` is printed for a reader, and `fields` for a program."""

    shown: object
    fields: dict[str, Any]
    status: int = 0


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="a problem file in TOML; - is standard input"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object a line, one for each file")
    parser.add_argument(
        "--units",
        type=str.lower,
        choices=("si", "us"),
        help="the units to show a reader (default: those that the file is written in)",
    )


def each_file(work: Callable[[Problem], Outcome], args: argparse.Namespace) -> int:
    from geonb.cli.problem_file import read_problem
    from geonb.core.kinds import unit_system

    status = 0
    for path in args.files:
        try:
            with unit_system(args.units) if args.units else nullcontext():
                outcome = work(read_problem(path))
        except InputError as error:
            outcome = Outcome(None, {"error": str(error)}, REFUSED)
        status = max(status, outcome.status)
        if args.json:
            print(json.dumps({"file": path, **outcome.fields}))
        elif outcome.status == REFUSED:
            sys.stdout.flush()
            print(f"{path}: {outcome.fields['error']}", file=sys.stderr)
        else:
            print(f"== {path} ==\n{outcome.shown}\n" if len(args.files) > 1 else outcome.shown)
    return status
