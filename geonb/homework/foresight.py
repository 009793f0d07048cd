"""The wrong answers that can be foreseen, for a quiz that marks without the checker."""

from typing import Any

from geonb.core.results import Result
from geonb.core.teaching import Slip
from geonb.core.working import Step
from geonb.homework._answers import Answer, floor_of
from geonb.homework._trials import Trials, differ


def slipped_values(result: Result, step: Step) -> list[tuple[Slip, Any]]:
    """Each slip that changes a step, with the value it gives. Call it inside the result's `unit_system`."""
    trials = Trials.of(result)
    values = [(slip, trials.values((slip,)).get(step.key, step.value)) for slip in trials.slips]
    return [(slip, value) for slip, value in values if differ(value, step.value)]


def margin(result: Result, step: Step, value: float, share: float) -> float:
    """How far from `value` an answer may lie at a relative tolerance. A count must be exact."""
    return 0.0 if Answer(step, value).is_count else share * max(abs(value), floor_of(result, step))
