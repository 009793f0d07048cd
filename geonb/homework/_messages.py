"""Word a finding for the student. Messages hold `$formulas$`, and never the right value."""

import re
from collections.abc import Sequence

from geonb.core import catalogue
from geonb.core.errors import InputError
from geonb.core.formula import formula, sides
from geonb.core.kinds import coherent_size, format_number
from geonb.core.teaching import Slip
from geonb.core.working import Step
from geonb.homework._answers import Answer
from geonb.homework._diagnosis import Diagnosis, Finding, Fit
from geonb.homework._general import ROUNDING, UNCHECKED_ROOT
from geonb.homework._trials import Trials, attempt
from geonb.homework.verdicts import Verdict
from geonb.report.inline import literal

_MOST_OFFERED = 3


def unreadable(step: Step, error: InputError) -> Verdict:
    unit = "" if isinstance(step.value, bool | str) else step.kind.label
    wanted = (
        f" Give one number and its unit, such as {unit}."
        if unit and not re.search("unit such|a list of", str(error))
        else ""
    )
    return Verdict("unreadable", f"Not marked, because {literal(str(error)).rstrip('.')}.{wanted}")


def worded(finding: Finding, diagnosis: Diagnosis, tolerance: float) -> Verdict:
    answer, trials = finding.answer, diagnosis.trials
    verdict = finding.verdict
    slips = tuple({slip.id: slip for fit in finding.fits for slip in fit.slips}.values())
    within = f"{format_number(100 * tolerance)} %"
    earlier = " and ".join(map(_label, finding.after[:_MOST_OFFERED]))
    carried = f"Even allowing for your {earlier}, there is an error here. " if earlier else ""
    if finding.rounding and verdict == "right":
        text = f"Right, but for rounding: it fits working with {finding.rounding}. Carry more figures."
    elif finding.rounding:
        slips = (ROUNDING,)
        text = f"This is more than {within} out, and fits working with {finding.rounding}. {ROUNDING.why}"
    elif verdict == "right":
        text = "Right." if answer.is_word or answer.is_count else f"Right, to within {within}."
        if finding.fits:
            text += f" Even so, a slip fits it better. {_offered(finding.fits, trials)}"
    elif verdict == "follow_through":
        text = f"This is wrong only because of the error behind your {earlier}. Put that right first."
    elif verdict == "slip":
        text = carried + _offered(finding.fits, trials)
    elif not finding.examined:
        text = "This is not right. So many earlier answers are wrong that no slip was looked for."
    else:
        unchecked = _unchecked(answer, diagnosis)
        residual = _residual(answer, diagnosis)
        if residual and answer.step.solves and not unchecked and trials.sources[answer.step.key]:
            verdict, slips = "slip", (UNCHECKED_ROOT,)
            text = f"{UNCHECKED_ROOT.did} {residual} {UNCHECKED_ROOT.why}"
        else:
            text = " ".join(
                filter(
                    None, [carried.strip(), _missed(answer, within), _where(answer.step, unchecked), residual]
                )
            )
    tentative = len(finding.fits) > 1 or not all(fit.confident for fit in finding.fits)
    return Verdict(verdict, f"{text} {answer.note}".strip(), slips, tentative)


def _label(step: Step) -> str:
    return f"${step.symbol}$" if step.symbol else f"“{step.title}”"


def _titled(step: Step) -> str:
    return f"“{step.title}”" + (
        f" (${step.symbol}$)" if step.symbol and f"${step.symbol}$" not in step.title else ""
    )


def _offered(fits: Sequence[Fit], trials: Trials) -> str:
    if len(fits) == 1:
        text = _explained(fits[0], trials, sure=fits[0].confident)
        return (
            text if fits[0].confident else f"One possibility, though it may fit by chance: {_lowered(text)}"
        )
    options = [
        f"({n}) {_explained(fit, trials, sure=False)}" for n, fit in enumerate(fits[:_MOST_OFFERED], 1)
    ]
    others = [" with ".join(f"“{slip.title}”" for slip in fit.slips) for fit in fits[_MOST_OFFERED:]]
    rest = f" These fit as well: {'; '.join(others)}." if others else ""
    return (
        f"More than one slip gives this value. {' '.join(options)}{rest} "
        "An earlier value from your working may tell them apart."
    )


def _lowered(text: str) -> str:
    return "y" + text[1:] if text.startswith("You") else text


def _explained(fit: Fit, trials: Trials, sure: bool) -> str:
    texts = [_one_slip(slip, trials if slip in fit.fresh else None) for slip in fit.slips]
    text = (
        texts[0]
        if len(texts) == 1
        else f"two slips together. First, {' Second, '.join(map(_lowered, texts))}"
    )
    text = (
        text[0].upper() + text[1:]
        if sure
        else text.replace("You seem to", "You may").replace("you seem to", "you may")
    )
    return text


def _one_slip(slip: Slip, trials: Trials | None) -> str:
    text = f"{slip.did} {slip.why}"
    if trials and (step := trials.first_changed(slip)):
        text += f" It enters at the step {_titled(step)}."
    if trials and slip.section:
        chapter = catalogue.chapter_title(trials.result._calculator.chapter)
        text += f" See “{slip.section}” in the chapter “{chapter}”."
    return text


def _missed(answer: Answer, within: str) -> str:
    if answer.is_word or answer.is_count:
        return "This is not right."
    kind = answer.step.kind
    taken = f"Read as {kind.show(answer.value)}, this" if answer.bare_size and kind.unit else "This"
    return f"{taken} is not within {within} of the answer, and no known slip gives it."


def _unchecked(answer: Answer, diagnosis: Diagnosis) -> list[Step]:
    """The printed steps behind an answer that none of the student's other answers vouches for."""
    trials = diagnosis.trials
    given = [finding.answer.step.key for finding in diagnosis.findings if finding.answer is not answer]
    order = list(trials.steps)
    given = [key for key in given if order.index(key) < order.index(answer.step.key)]
    covered = {*given, *(step.key for step in trials.feeding(*given))}
    return [step for step in trials.feeding(answer.step.key) if not step.quiet and step.key not in covered]


def _where(step: Step, unchecked: Sequence[Step]) -> str:
    if unchecked:
        return (
            f"Start at {_titled(unchecked[0])}, the earliest step behind it that has not been checked: "
            "hand in your value for that too."
        )
    if step.statement and step.terms and not step.solves:
        written = re.sub(
            r"\w+", lambda m: step.terms[m[0]].symbol if m[0] in step.terms else m[0], step.statement
        )
        return (
            f"Look at the step “{step.title}” itself: ${f'{step.symbol} = ' * bool(step.symbol)}{written}$."
        )
    return f"Look at the step {_titled(step)} itself."


def _residual(answer: Answer, diagnosis: Diagnosis) -> str:
    """What the student's root leaves in its equation, given their own earlier values."""
    trials = diagnosis.trials
    roots = [step for step in (answer.step, *trials.sources[answer.step.key]) if step.solves]
    others = [finding.answer for finding in diagnosis.findings if finding.answer is not answer]
    if not roots or answer.is_word or any(other.step.key == roots[0].key for other in others):
        return ""
    steps = attempt(trials.result, (), diagnosis.pins((), others))[0].steps
    root, step = steps.get(roots[0].key), steps.get(answer.step.key)
    if root is None or step is None:
        return ""
    value, lead = answer.value, ""
    if step is not root:
        # Only a sum, such as D = L3 + L4, is undone to find the root that the student had.
        if not re.fullmatch(r"\w+( \+ \w+)+", step.statement):
            return ""
        value += root.value - step.value
        lead = f"Your answer means ${root.symbol}$ = {root.kind.show(value)}. "
    known = {role: term.value for role, term in root.terms.items()} | {root.symbol: value}
    try:
        left, right = (formula(side).evaluate(known) for side in sides(root.statement)[::2])
    except (ArithmeticError, ValueError, KeyError):
        return ""
    units = ", in m and kN" if coherent_size(root.kind.dimension) != 1 else ""
    return (
        f"{lead}Put back into the equation for ${root.symbol}$, that leaves {format_number(left - right, 3)} "
        f"between the two sides{units}, where a root leaves nothing."
    )
