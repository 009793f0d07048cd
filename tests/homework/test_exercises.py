"""Every chapter's exercises and slips. Run one chapter's with `-k chapter_name`."""

import pytest

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.core.kinds import unit_system
from geonb.homework import _trials
from geonb.homework._answers import Answer, floor_of
from geonb.homework._trials import Trials, attempt
from geonb.homework.checking import TOLERANCE, answerable, check_answers
from geonb.homework.variants import variant
from geonb.report import inline
from tools.checker_rates import solved_cases

SEEDS = range(1, 201)
# Later seeds are diagnosed among the exercise's own slips, which saves running all the chapter's others.
SEEDS_WITH_EVERY_RIVAL = 12
by_chapter = pytest.mark.parametrize("chapter", catalogue.chapter_names())


@pytest.fixture(autouse=True)
def own_cache(monkeypatch):
    monkeypatch.setattr(_trials, "_recent", {})


def fail_with(faults):
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)


def slip_fault(result, keys, slip):
    if slip.when and not slip.when(result._inputs):
        return "its `when` is false; change the ranges, or take it off the exercise"
    trials = Trials.of(result)
    with unit_system(result._system):
        values = trials.values((slip,))
    answers = {key: values[key] for key in keys if key in values}

    def error(key):
        step = trials.steps[key]
        floor = 0 if isinstance(step.value, bool | str) else floor_of(result, step)
        return Answer(step, answers[key], floor=floor).misfit(step.value)

    largest = max(map(error, answers), default=0)
    if largest <= TOLERANCE:
        stopped = attempt(result, (slip,), {})[1]
        return (
            f"it moves no part by more than {largest:.2%}"
            + (f", and its run stops with {stopped!r}" if stopped else "")
            + "; change the ranges, ask for a step that it moves, or take it off the exercise"
        )
    # The first part that it spoils settles the diagnosis, and the rest would only cost time.
    order = [key for key in trials.steps if key in answers]
    last = next(n for n, key in enumerate(order) if error(key) > TOLERANCE)
    report = check_answers(result, {key: answers[key] for key in order[: last + 1]})
    if not any(mark.verdict == "slip" and slip in mark.slips for mark in report.values()):
        return f"it is not diagnosed from {answers}:\n{report}"
    return None


def exercise_faults(chapter, exercise):
    slips = {slip.id: slip for slip in catalogue.slips(exercise.calculator)}
    if unknown := set(exercise.slips) - slips.keys():
        return {"slips": f"{sorted(unknown)} are not slips of {exercise.calculator}"}
    faults, seen = {}, set()
    for seed in SEEDS:
        try:
            drawn = variant(chapter, exercise.id, seed)
        except (InputError, LookupError) as error:
            faults.setdefault("refused", f"seed {seed} cannot be set: {error}")
            continue
        result = drawn.result
        if (inputs := repr(result._inputs)) in seen:
            continue
        seen.add(inputs)
        steps = result._working.steps
        keys = [part.answer for part in exercise.parts]
        if missing := [key for key in keys if key not in steps]:
            known = [step.key for step in answerable(result)]
            faults.setdefault("parts", f"seed {seed} has no step {missing}; it has {known}")
            continue
        report = check_answers(result, {key: steps[key].value for key in keys})
        if any(mark.verdict != "right" for mark in report.values()):
            faults.setdefault("own", f"seed {seed} does not accept its own answers:\n{report}")
        if seed > SEEDS_WITH_EVERY_RIVAL:
            Trials.of(result).slips = [slips[name] for name in exercise.slips]
        for name in exercise.slips:
            if name not in faults and (fault := slip_fault(result, keys, slips[name])):
                faults[name] = f"slip {name}, seed {seed}: {fault}\n    {inputs}"
    if len(seen) < 10 and "refused" not in faults:
        faults["variety"] = f"{len(SEEDS)} seeds give only {len(seen)} different problems; widen the ranges"
    return faults


@by_chapter
def test_every_seed_is_solvable_and_exposes_its_slips(chapter):
    fail_with(
        [
            f"{exercise.id}: {fault}"
            for exercise in catalogue.exercises(chapter)
            for fault in exercise_faults(chapter, exercise).values()
        ]
    )


@by_chapter
def test_exercises_are_complete(chapter):
    exercises = catalogue.exercises(chapter)
    assert len({exercise.id for exercise in exercises}) == len(exercises) >= 6, (
        "six or more, with distinct ids"
    )
    for exercise in exercises:
        statement = inline.plain(variant(chapter, exercise.id).statement)
        assert not set("{}$") & set(statement), f"{exercise.id}: a stray brace or dollar in {statement!r}"
        for part in exercise.parts:
            assert part.hints, f"{exercise.id}: {part.answer} has no hints"
            for text in (exercise.title, part.ask, *part.hints):
                assert "$" not in inline.plain(text), f"{exercise.id}: an unpaired $ in {text!r}"


@by_chapter
def test_every_slip_changes_some_example_exercise_or_case(chapter):
    names = catalogue.calculator_names(chapter)
    results = [
        catalogue.calculator(name).solve(each.inputs) for name in names for each in catalogue.examples(name)
    ]
    results += [
        variant(chapter, each.id, seed).result for each in catalogue.exercises(chapter) for seed in (1, 2, 3)
    ]
    results += [result for _, result in solved_cases(chapter)]
    faults, seen = [], set()
    for slip in catalogue.chapter_slips(chapter):
        if unknown := set(slip.calculators) - set(names):
            faults.append(f"{slip.id}: {sorted(unknown)} are not calculators of this chapter")
        if seen & (uses := {(slip.id, name) for name in slip.calculators}):
            faults.append(f"{slip.id}: two slips of one calculator have this id")
        seen |= uses
        if any("$" in inline.plain(text) for text in (slip.title, slip.did, slip.why)):
            faults.append(f"{slip.id}: its text has an unpaired $")
        possible = [
            result
            for result in results
            if result._calculator.name in slip.calculators and (not slip.when or slip.when(result._inputs))
        ]
        errors = [attempt(result, (slip,), {})[1] for result in possible]
        if bugs := [error for error in errors if isinstance(error, TypeError | AttributeError | NameError)]:
            faults.append(f"{slip.id}: its run breaks with {bugs[0]!r}")
        elif not any(Trials(result).first_changed(slip) for result in possible):
            faults.append(
                f"{slip.id}: it changes no step of the {len(possible)} problems in which it can arise. "
                f"Check its step names {list(slip.steps)} and its symbols, or add a problem that shows it"
            )
    fail_with(faults)
