"""Whether right answers earn their marks, and whether wrong or lazy ones do not."""

from collections.abc import Iterator

import numpy as np

from solver.chain import FIGURES_ASKED, FIGURES_OTHER, Step, is_found
from solver.drawing import Sample
from solver.errors import UnreadableError
from solver.formula.evaluate import same
from solver.formula.tree import PI
from solver.grading.comparing import equivalent
from solver.grading.problem import mark_problem
from solver.grading.read_quantity import read_quantity
from solver.notation import number_text
from solver.problem import USUAL_FIGURES
from solver.tolerance import tolerance_of, within
from solver.units import Value

MOSTLY = 0.5
# With few choices, the commonest is bound to be right often.
_COMMONEST_CHOICE = {2: 0.75, 3: 0.65}
_LEAST_APPLICABLE = 0.05
_TRIED_AS_CONSTANTS = 100


def faults(drawn: Sample) -> Iterator[str]:
    # A problem with no givens has one answer, and says so.
    checks = (_key, _copying, _constant) if drawn.problem.givens else (_key,)
    for step in drawn.problem.asks:
        yield from (f"steps.{step.name}: {fault}" for check in checks for fault in check(drawn, step))
    yield from _rounding_student(drawn)
    yield from _mistakes(drawn)
    yield from _formula_parts(drawn)


def _passes(drawn: Sample, step: Step, numbers: Value) -> Value:
    """Which variants would accept `numbers`, typed in the step's own unit."""
    key = step.variable.unit.from_si(drawn.values[step.name])
    tolerance = tolerance_of(step, drawn.percents[step.name])
    return within(numbers, key, tolerance.percent, tolerance.amount)


def _key(drawn: Sample, step: Step) -> Iterator[str]:
    variable = step.variable
    if variable.options:
        return
    keys, places = np.unique(drawn.values[step.name], return_inverse=True)
    texts = [variable.text(variable.to_stated(key), drawn.problem.printed_figures) for key in keys.tolist()]
    try:
        passes = _passes(drawn, step, np.array([read_quantity(text, variable.unit) for text in texts])[places])
    except UnreadableError as fault:
        yield f"The printed key cannot be read. {fault}"
        return
    if not passes.all():
        yield f"The printed key, {texts[places[passes.argmin()]]}, is marked wrong."


def _copying(drawn: Sample, step: Step) -> Iterator[str]:
    for name, given in drawn.problem.givens.items():
        if step.variable.options or given.options:
            continue
        share = _passes(drawn, step, given.unit.from_si(drawn.values[name])).mean()
        if share > MOSTLY:
            yield f"Copying the given {name} earns the mark in {share:.0%} of variants."


def _constant(drawn: Sample, step: Step) -> Iterator[str]:
    variable, answers = step.variable, drawn.values[step.name]
    if variable.options:
        words, counts = np.unique(answers, return_counts=True)
        best, share, limit = (
            f"'{words[counts.argmax()]}'",
            counts.max() / drawn.size,
            _COMMONEST_CHOICE.get(len(variable.options), MOSTLY),
        )
    else:
        guesses = variable.unit.from_si(np.sort(answers)[:: max(1, drawn.size // _TRIED_AS_CONSTANTS)])
        shares = _passes(drawn, step, guesses[:, None]).mean(axis=1)
        best, share, limit = number_text(guesses[shares.argmax()], 4), shares.max(), MOSTLY
    if share > limit:
        yield f"Always answering {best} earns the mark in {share:.0%} of variants."


def _rounding_student(drawn: Sample) -> Iterator[str]:
    """A student whose habits the tolerances were not fitted to: π is 22/7, and every step is rounded."""
    problem = drawn.problem
    figures = np.array(problem.carry)
    habits = {
        PI: np.float64(22 / 7 if problem.carry == USUAL_FIGURES else np.pi),
        FIGURES_ASKED: figures,
        FIGURES_OTHER: figures,
    }
    theirs = problem.chain.solve({name: drawn.values[name] for name in problem.givens} | habits)
    doubtful = np.zeros(drawn.size, bool)
    for step in problem.asks:
        value, unit = theirs[step.name], step.variable.unit
        doubtful |= (
            value != drawn.values[step.name] if step.variable.options else ~_passes(drawn, step, unit.from_si(value))
        )
    for index in np.flatnonzero(doubtful).tolist():
        variant = drawn.variant(index)
        typed = {
            s.name: str(s.variable.to_stated(np.broadcast_to(theirs[s.name], drawn.size)[index])) for s in problem.asks
        }
        marks = mark_problem(variant, typed).parts
        if name := next((name for name in typed if not marks[name].verdict.earns), None):
            yield (
                f"steps.{name}: A student who rounds each step to {problem.carry} figures gets {typed[name]} for "
                f"{variant.keys[name]} and is marked wrong, with {dict(variant.given)}. "
                "Set 'least_tolerance' or 'carry'."
            )
            return


def _mistakes(drawn: Sample) -> Iterator[str]:
    problem = drawn.problem
    for mistake in problem.mistakes:
        field = f"steps.{mistake.step}.mistakes: '{mistake.name}'"
        step = next(
            (s for s in problem.asks if problem.chain.steps[mistake.step] in problem.chain.leading_to(s.name)), None
        )
        if step is None:
            yield f"{field} leads to no asked part, so it can never be recognised."
            continue
        key = drawn.values[step.name]
        wrong = np.broadcast_to(mistake.outcome(step.name, drawn.values, {})[step.name], drawn.size)
        applies = is_found(wrong) & ~same(wrong, key)
        if applies.mean() < _LEAST_APPLICABLE:
            yield f"{field} gives an answer of its own for {step.name} in only {applies.mean():.0%} of variants."
        elif not step.variable.options:
            share = _passes(drawn, step, step.variable.unit.from_si(wrong))[applies].mean()
            if share > MOSTLY:
                yield f"{field} falls inside the tolerance of {step.name} in {share:.0%} of the variants it changes."


def _formula_parts(drawn: Sample) -> Iterator[str]:
    problem = drawn.problem
    for part in problem.formula_parts:
        mark = mark_problem(drawn.variant(0), {part.name: part.key_text}).parts[part.name]
        if not mark.verdict.earns:
            yield f"formula_parts.{part.name}: The printed key, {part.key_text}, is not accepted. {mark.feedback}"
        for mistake in part.mistakes:
            if equivalent(mistake.formula, part.formula, problem):
                yield f"formula_parts.{part.name}.mistakes: '{mistake.name}' is the same as the key."
