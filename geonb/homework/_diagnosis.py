"""Find what best explains each of a student's answers, going through them in working order."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import Any, Literal, NamedTuple

from geonb.core.teaching import Slip
from geonb.core.working import Step
from geonb.homework._answers import Answer
from geonb.homework._general import COMMONEST_HABITS, factors, one_rounded
from geonb.homework._trials import Story, Trials, Values, differ

_ARITHMETIC = 0.002  # what careful hand work loses, beyond the figures typed
_WIDEST = 0.01  # the loosest fit at which a slip is offered
_COARSEST = 0.02  # the most that is allowed for an answer typed with few figures
_NEARBY = 0.35  # rivals are counted within this distance, in natural logarithms
# The share of nearby wrong values that may be given a name by chance.
_SINGLE_CHANCE, _PAIR_CHANCE, _CONFIDENT_CHANCE = 0.06, 0.015, 0.015
_PAIRS_RUN = 12
_STORIES_KEPT = 3
_FAULTS_EXAMINED = 12
_ROUNDING_REACH = 0.15  # a larger error is never put down to rounding
_ROUNDING_MOVES = 0.04  # how far ordinary rounding can take a slipped answer
_ROUNDING_PASSES = 2.5  # in tolerances
_ROUNDED_STEPS_RUN = 12


class Fit(NamedTuple):
    """Fresh mistakes that give an answer, on top of an earlier `story` and the student's `pins`.

    `factor` is the mistake among them that only multiplies the finished value. `support` counts the
    later answers that bear it out, and `chance` is how often an arbitrary value would fit as well.
    """

    fresh: Story
    story: Story
    pins: Values
    value: Any
    factor: Slip | None = None
    misfit: float = 0.0
    support: int = 0
    chance: float = 1.0

    @property
    def slips(self) -> Story:
        return (*self.fresh, self.factor) if self.factor else self.fresh

    @property
    def confident(self) -> bool:
        # Two departures at once are rarer than one, so they need a better fit.
        several = len(self.slips) > 1 or any(habit.id in COMMONEST_HABITS for habit in self.story)
        return self.support > 0 or self.chance <= _CONFIDENT_CHANCE / (3 if several else 1)


class Finding(NamedTuple):
    """`after` holds the earlier answers whose errors are carried into this one."""

    answer: Answer
    verdict: Literal["right", "slip", "follow_through", "wrong"]
    fits: Sequence[Fit] = ()
    rounding: str = ""
    after: Sequence[Step] = ()
    examined: bool = True


def _window(answer: Answer) -> float:
    return _ARITHMETIC + min(answer.blur, _COARSEST)


class Diagnosis:
    """`findings` has one entry for each answer. Answers must come in working order."""

    def __init__(self, trials: Trials, answers: Sequence[Answer], tolerance: float) -> None:
        self.trials = trials
        self.findings: list[Finding] = []
        self._answers = answers
        self._tolerance = tolerance * (1 + 1e-9)
        self._stories: list[Story] = [()]
        for answer in answers:
            finding = self._judge(answer)
            self.findings.append(finding)
            if finding.verdict == "slip" and finding.fits:
                self._adopt([fit.story + fit.fresh for fit in finding.fits])

    def _adopt(self, stories: Sequence[Story]) -> None:
        distinct = {tuple(slip.id for slip in story): story for story in stories}
        self._stories = list(distinct.values())[:_STORIES_KEPT]

    def _judge(self, answer: Answer) -> Finding:
        error = answer.misfit(answer.step.value)
        if error <= self._tolerance:
            return Finding(answer, "right", self._hidden_slips(answer, error))
        if any(finding.verdict != "right" for finding in self.findings) and self._follows(answer):
            return Finding(answer, "follow_through", after=self._causes(answer))
        if sum(finding.verdict in ("slip", "wrong") for finding in self.findings) >= _FAULTS_EXAMINED:
            return Finding(answer, "wrong", examined=False)
        fits = self._fits(answer)
        settled = fits and (fits[0].support or fits[0].misfit <= min(answer.blur, _ARITHMETIC / 2) + 1e-9)
        misfit, rounding = (math.inf, "") if settled else self._rounding(answer, error)
        if rounding and not (fits and fits[0].misfit <= misfit):
            passes = error <= _ROUNDING_PASSES * self._tolerance
            return Finding(answer, "right" if passes else "slip", rounding=rounding)
        story, pins = (fits[0].story, fits[0].pins) if fits else ((), self.pins((), self._earlier))
        carried = differ(self._at(answer, story, pins), answer.step.value)
        return Finding(
            answer, "slip" if fits else "wrong", fits, after=self._causes(answer) if carried else ()
        )

    @property
    def _earlier(self) -> Sequence[Answer]:
        return self._answers[: len(self.findings)]

    def _at(self, answer: Answer, story: Story, pins: Values | None = None) -> Any:
        return self.trials.values(story, pins).get(answer.step.key)

    def pins(self, story: Story, answers: Sequence[Answer]) -> Values:
        """The student's own values, wherever the story does not give them already."""
        return _pinned([each for each in answers if each.misfit(self._at(each, story)) > _window(each)])

    def _follows(self, answer: Answer) -> bool:
        earlier = self._earlier
        for pins_for in (self.pins, lambda story, answers: _pinned(answers), lambda story, answers: {}):
            kept = [
                story
                for story in self._stories
                if answer.misfit(self._at(answer, story, pins_for(story, earlier))) <= self._tolerance
            ]
            if kept:
                self._adopt(kept)
                return True
        return answer.misfit(self._at(answer, (), self.pins((), earlier))) <= self._tolerance

    def _causes(self, answer: Answer) -> Sequence[Step]:
        """The earlier errors that feed this answer; a slip can also reach it by another way."""
        faults = [each.answer.step for each in self.findings if each.verdict in ("slip", "wrong")]
        feeding = {step.key for step in self.trials.feeding(answer.step.key)}
        return [step for step in faults if step.key in feeding] or faults[:1]

    def _hidden_slips(self, answer: Answer, error: float) -> Sequence[Fit]:
        """Slips that fit an accepted answer far better than the right working or any rounding of it."""
        if error <= 2 * _window(answer) or any(
            each.fits or each.verdict != "right" for each in self.findings
        ):
            return ()
        singles = [fit for fit in self._singles(answer, (), {}) if not fit.factor]
        fits = self._best(answer, singles, 0, min(_window(answer), error / 5))
        return () if not fits or self._rounding(answer, error)[1] else fits

    def _fits(self, answer: Answer) -> list[Fit]:
        # A wrong value may have been miscopied and never used, so try with and without it.
        bases = [(story, self.pins(story, self._earlier)) for story in self._stories]
        bases += [(story, {}) for story, pins in bases[:1] if pins]
        groups = [list(self._singles(answer, story, pins)) for story, pins in bases]
        singles = self._best(
            answer, [fit for group in groups for fit in group], _SINGLE_CHANCE, _window(answer)
        )
        if answer.is_word or (singles and singles[0].misfit <= _window(answer) / 2):
            return singles
        pairs, rivals = self._pairs(answer, groups[0])
        doubles = self._best(answer, pairs, _PAIR_CHANCE, 0, rivals)
        if singles and doubles:
            return min(singles, doubles, key=lambda fits: (-fits[0].support, fits[0].chance))
        return singles or doubles

    def _singles(self, answer: Answer, story: Story, pins: Values) -> Iterator[Fit]:
        base = self._at(answer, story, pins)
        for slip in self.trials.slips:
            if slip in story or not differ(self._at(answer, (slip,)), answer.step.value):
                continue
            if self._ruled_out(slip):
                continue
            value = self._at(answer, (*story, slip), pins)
            if value is not None and differ(value, base):
                yield Fit((slip,), story, pins, value)
        if base:
            for slip, factor in factors(self.trials.result, answer):
                yield Fit((), story, pins, base * factor, slip)

    def _ruled_out(self, slip: Slip) -> bool:
        """Whether an earlier answer is right that this slip would have spoilt."""
        return any(
            finding.verdict == "right"
            and _tells_against(finding.answer, self._at(finding.answer, (slip,)), finding.answer.step.value)
            for finding in self.findings
        )

    def _pairs(self, answer: Answer, singles: Sequence[Fit]) -> tuple[list[Fit], list[float]]:
        """The likeliest pairs, and an estimate of every pair's value. Only the likeliest are run."""
        slipped = [fit for fit in singles if fit.fresh]
        base = self._at(answer, slipped[0].story, slipped[0].pins) if slipped else None
        if not base:
            return [], []
        pairs = [
            fit._replace(value=fit.value * factor, factor=slip)
            for fit in slipped
            for slip, factor in factors(self.trials.result, answer)
        ]
        rivals = [fit.value for fit in pairs]
        ranked = []
        for first, second in combinations(slipped, 2):
            estimates = (first.value * second.value / base, first.value + second.value - base)
            rivals.append(estimates[0])
            ranked.append((min(map(answer.misfit, estimates)), first, second))
        for _, first, second in sorted(ranked, key=lambda entry: entry[0])[:_PAIRS_RUN]:
            fresh = first.fresh + second.fresh
            value = self._at(answer, first.story + fresh, first.pins)
            if value is not None and differ(value, first.value) and differ(value, second.value):
                pairs.append(first._replace(fresh=fresh, value=value))
        rounded = list(self._with_rounding(answer, slipped))
        return pairs + rounded, rivals + [fit.value for fit in rounded]

    def _with_rounding(self, answer: Answer, singles: Sequence[Fit]) -> Iterator[Fit]:
        """Slips that come near, made by someone who also rounds in the commonest ways."""
        near = [fit for fit in singles if answer.misfit(fit.value) <= _ROUNDING_MOVES and not fit.story]
        habits = [habit for habit in self.trials.roundings if habit.id in COMMONEST_HABITS]
        for fit, habit in product(near, habits):
            if self._ruled_out(habit):
                continue
            value = self._at(answer, (habit, *fit.fresh), fit.pins)
            if value is not None and differ(value, fit.value):
                yield fit._replace(story=(habit,), value=value)

    def _best(
        self, answer: Answer, fits: Sequence[Fit], chance: float, least: float, rivals: Sequence[float] = ()
    ) -> list[Fit]:
        """The fits that stand. The more rivals there are near the answer, the closer a fit must be."""
        density = _density(answer, rivals or [fit.value for fit in fits])
        window = max(least, min(chance / (2 * density), _WIDEST))
        reach = max(window, _WIDEST) if chance else window
        standing: dict[tuple[str, ...], Fit] = {}
        for fit in sorted(fits, key=lambda fit: answer.misfit(fit.value)):
            misfit = answer.misfit(fit.value)
            if misfit > reach:
                break
            support = self._support(answer, fit)
            if support is not None and (support or misfit <= window):
                luck = 2 * density * max(misfit, min(answer.blur, _WIDEST / 2))
                fit = fit._replace(
                    misfit=misfit, support=support, chance=1.0 if answer.is_word or answer.is_count else luck
                )
                standing.setdefault(tuple(slip.id for slip in fit.slips), fit)
        ranked = sorted(standing.values(), key=lambda fit: (-fit.support, fit.misfit))
        return [
            fit
            for fit in ranked
            if fit.support == ranked[0].support and fit.misfit <= max(2 * ranked[0].misfit, _window(answer))
        ]

    def _support(self, answer: Answer, fit: Fit) -> int | None:
        """How many later answers only this fit explains; None if another answer contradicts it."""
        if not fit.fresh:
            return 0
        story = fit.story + fit.fresh
        for other in self._earlier:
            without = self._at(other, fit.story, fit.pins)
            if other.misfit(without) <= self._tolerance and _tells_against(
                other, self._at(other, story, fit.pins), without
            ):
                return None
        support, pins = 0, {**fit.pins, **({} if fit.factor else _pinned([answer]))}
        for other in self._answers[len(self.findings) + 1 :]:
            slipped, without = self._at(other, story, pins), self._at(other, fit.story, pins)
            if not differ(slipped, without):
                continue
            misfit = min(other.misfit(slipped), other.misfit(self._at(other, story, fit.pins)))
            if misfit <= _window(other) + _ARITHMETIC:
                support += not other.is_word and other.misfit(without) > 2 * (_window(other) + _ARITHMETIC)
            elif any(
                other.misfit(sound) <= _window(other) and misfit > _WIDEST + _window(other)
                for sound in (without, other.step.value)
            ):
                return None
        return support

    def _rounding(self, answer: Answer, error: float) -> tuple[float, str]:
        """The habit of hand rounding that gives this answer most nearly, if any does."""
        if error > _ROUNDING_REACH:
            return math.inf, ""
        if abs(answer.value - answer.step.value) <= answer.blur * abs(answer.value) * (1 + 1e-9):
            return _ARITHMETIC, "the answer itself rounded to few figures"
        feeding = [step for step in self.trials.feeding(answer.step.key) if type(step.value) is float]
        habits = [*self.trials.roundings, *map(one_rounded, feeding[-_ROUNDED_STEPS_RUN:])]
        tried = [(answer.misfit(self._at(answer, (habit,))), habit.did) for habit in habits]
        accepted = _pinned([finding.answer for finding in self.findings if finding.verdict == "right"])
        tried.insert(
            0, (answer.misfit(self._at(answer, (), accepted)), "your earlier answers as you rounded them")
        )
        misfit, did = min(tried, key=lambda entry: entry[0])
        return (misfit, did) if misfit <= min(_window(answer), error / 3) else (math.inf, "")


def _tells_against(answer: Answer, slipped: Any, sound: Any) -> bool:
    misfit = answer.misfit(slipped)
    return misfit > _window(answer) + _ARITHMETIC and misfit > 2 * answer.misfit(sound)


def _pinned(answers: Sequence[Answer]) -> Values:
    """A wild count or size is not followed, because it could keep a calculator busy for ever."""
    return {
        answer.step.key: answer.value
        for answer in answers
        if answer.is_word
        or abs(answer.value) <= max(abs(answer.step.value), 1) * (2e6 if answer.step.kind.unit else 120)
    }


def _density(answer: Answer, values: Sequence[Any]) -> float:
    """Distinct explanations for each unit of the logarithm, around the answer."""
    if answer.is_word or not answer.value:
        return 1 / (2 * _NEARBY)
    logarithms = {round(math.log(ratio), 3) for value in values if (ratio := value / answer.value) > 0}
    return max(sum(abs(each) <= _NEARBY for each in logarithms), 1) / (2 * _NEARBY)
