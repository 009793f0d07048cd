"""`geonb solve`."""

from __future__ import annotations

import argparse
from functools import partial
from typing import TYPE_CHECKING

from geonb.cli._each_file import Outcome, add_options, each_file

if TYPE_CHECKING:
    from geonb.cli.problem_file import Problem


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "solve",
        help="solve problem files, and show the working",
        description="Solve problem files. `geonb list CALCULATOR --example` prints one to start from.",
        epilog="The exit status is 0 if every file was solved, and 2 if any was refused.",
    )
    add_options(parser)
    parser.set_defaults(run=partial(each_file, _solve))


def _solve(problem: Problem) -> Outcome:
    result = problem.solve()
    results = {
        name: {"value": value, "unit": result._declared[name].kind.unit}
        for name, value in result._values().items()
    }
    return Outcome(
        result, {"calculator": problem.calculator, "results": results, "warnings": result.warnings}
    )
