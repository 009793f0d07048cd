"""Measure the homework checker: `python tools/checker_rates.py [CHAPTER...]`.

The reference cases' printed values are handed in as a student's answers, and slipped and random
answers are handed in to the exercises. With chapters named, the cases that miss are listed too.
"""

import argparse
import math
import random
import sys
import time
import tomllib
from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from typing import Any

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.core.results import Result
from geonb.core.teaching import Exercise
from geonb.homework._trials import Story, Trials
from geonb.homework.checking import TOLERANCE, Report, check_answers
from geonb.homework.variants import variant

CASES = Path(__file__).resolve().parent.parent / "tests" / "cases"
WIDE, NEAR = 2.0, 1.25


def solved_cases(chapter: str) -> Iterator[tuple[dict[str, Any], Result]]:
    path = CASES / f"{chapter}.toml"
    for case in tomllib.loads(path.read_text(encoding="utf-8"))["case"] if path.exists() else []:
        if "refused" not in case:
            yield case, catalogue.calculator(case["calculator"]).solve(case["inputs"])


def marked_cases(chapter: str) -> Iterator[tuple[dict[str, Any], Report]]:
    for case, result in solved_cases(chapter):
        if case.get("printed"):
            yield case, check_answers(result, case["printed"])


def accepted(report: Report) -> bool:
    return all(mark.verdict == "right" for mark in report.values())


def named(report: Report) -> bool:
    return any(mark.verdict == "slip" for mark in report.values())


def random_answers(chapter: str, count: int, spread: float = WIDE) -> Counter[str]:
    """Tally the marks of wrong answers, each handed in alone and typed with three or four figures.

    Each is the right value times a factor between 1/spread and spread, uniform in its logarithm.
    """
    draw = random.Random(chapter)
    problems = [variant(chapter, each.id, seed) for each in catalogue.exercises(chapter) for seed in (1, 2)]
    parts = [
        (problem.result, step)
        for problem in problems
        for part in problem.exercise.parts
        if type((step := problem.result._working.steps[part.answer]).value) is float
        and abs(step.value) > 1e-9
    ]
    tally: Counter[str] = Counter()
    while tally["tried"] < count:
        result, step = draw.choice(parts)
        typed = f"{step.value * math.exp(draw.uniform(-1, 1) * math.log(spread)):.{draw.choice((3, 4))}g}"
        if abs(float(typed) / step.value - 1) > TOLERANCE:
            mark = check_answers(result, {step.key: typed})[step.key]
            hedged = mark.message.startswith(("One possibility", "More than one"))
            tally.update(["tried", mark.verdict, *["unhedged"] * (mark.verdict == "slip" and not hedged)])
    return tally


def slipped_answers(chapter: str) -> Counter[str]:
    """Hand in every part of each exercise, to four figures, as worked with one slip and with two."""
    tally: Counter[str] = Counter()
    for exercise in catalogue.exercises(chapter):
        result = variant(chapter, exercise.id).result
        slips = [slip for slip in catalogue.slips(exercise.calculator) if slip.id in exercise.slips]

        def worked(story: Story, result: Result = result, exercise: Exercise = exercise) -> dict[str, Any]:
            values = Trials.of(result).values(story)
            found = {part.answer: values[part.answer] for part in exercise.parts if part.answer in values}
            return {key: float(f"{v:.4g}") if type(v) is float else v for key, v in found.items()}

        for story in (*combinations(slips, 1), *combinations(slips, 2)):
            answers = worked(story)
            # A slip that the other one overrides, or stops short of, leaves no trace to find.
            alone = [worked((slip,)) for slip in story] if len(story) == 2 else []
            if not any(answers.items() <= each.items() for each in alone):
                offered = {slip.id for mark in check_answers(result, answers).values() for slip in mark.slips}
                group = "pairs" if alone else "singles"
                tally.update([group, *[f"{group} met"] * (offered >= {slip.id for slip in story})])
    return tally


def _measure(chapter: str, count: int, explain: bool) -> Counter[str]:
    tally = slipped_answers(chapter)
    for case, report in marked_cases(chapter):
        group, met = ("slipped", named(report)) if "slip" in case else ("sound", accepted(report))
        tally.update([group, *[f"{group} met"] * met])
        if explain and not met:
            print(f"{case['id']}: {case.get('slip', 'sound, but not accepted')}\n{report}\n")
    for name, spread in (("wide", WIDE), ("near", NEAR)):
        start = time.process_time()
        tally.update({f"{name} {key}": n for key, n in random_answers(chapter, count, spread).items()})
        tally["microseconds"] += round(1e6 * (time.process_time() - start))
    return tally


def _row(name: str, tally: Counter[str]) -> str:
    def share(spread: str, key: str) -> str:
        return f"{100 * tally[f'{spread} {key}'] / max(tally[f'{spread} tried'], 1):.1f} %"

    cells = [
        name,
        *(f"{tally[f'{group} met']} of {tally[group]}" for group in ("sound", "slipped", "singles", "pairs")),
        *(share("wide", key) for key in ("slip", "unhedged", "right")),
        share("near", "slip"),
        f"{tally['microseconds'] / 1000 / max(tally['wide tried'] + tally['near tried'], 1):.1f}",
    ]
    return f"| {' | '.join(cells)} |"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapters", nargs="*", metavar="CHAPTER")
    parser.add_argument("--count", type=int, default=1000, help="random answers for each chapter and spread")
    args = parser.parse_args()
    try:
        chapters = [catalogue.chapter_name(name) for name in args.chapters] or catalogue.chapter_names()
    except InputError as error:
        parser.error(str(error))
    tallies = {chapter: _measure(chapter, args.count, bool(args.chapters)) for chapter in chapters}
    tallies["all"] = sum(tallies.values(), Counter())
    print(
        "| chapter | sound cases | slipped cases | one slip | two slips | random named | unhedged | passed "
        f"| near named | ms each |\n|{' --- |' * 10}"
    )
    print("\n".join(_row(name, tally) for name, tally in tallies.items()))
    return 0


if __name__ == "__main__":
    sys.exit(main())
