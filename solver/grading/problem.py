"""Marking the answers to a problem: right, right given earlier answers, a known mistake, or wrong."""

import math
from collections.abc import Iterator, Mapping, Set
from itertools import product

import numpy as np

from solver.chain import Step
from solver.errors import SolverError, UnreadableError
from solver.formula.evaluate import Values
from solver.grading.formula_part import mark_formula
from solver.grading.marks import BLANK, CORRECT, Marking, PartMark, Verdict
from solver.grading.proportions import proportions
from solver.grading.read_quantity import read_value
from solver.grading.slips import recognise_slip
from solver.grading.typed import is_blank
from solver.problem import Mistake
from solver.variable import Stated
from solver.variant import Variant

# An unexplained answer further than this factor from the key is senseless, and nothing follows from it.
SENSELESS = 1e5
# A wrong answer within this many tolerances of the key is pointed to its rounding.
_NEAR = 2
_MOST_UNROUNDED = 4
# If rounding leaves a later answer more open than this, almost any number would follow.
_MOST_SPREAD = 0.2


def mark_problem(variant: Variant, typed: Mapping[str, str], units_required: bool = False) -> Marking:
    problem = variant.problem
    if unknown := sorted(typed.keys() - problem.letters.keys()):
        raise SolverError(f"There is no part '{unknown[0]}'. The parts are {', '.join(problem.letters)}.")
    script = _Script(variant, units_required)
    parts = {step.name: script.mark(step, typed.get(step.name, "")) for step in problem.asks}
    parts |= {part.name: mark_formula(problem, part, typed.get(part.name, "")) for part in problem.formula_parts}
    return Marking(sum(mark.verdict.earns for mark in parts.values()) / len(parts), parts)


class _Script:
    """One student's answers, read from the top as a marker would, remembering what they have said so far."""

    def __init__(self, variant: Variant, units_required: bool) -> None:
        self.variant = variant
        self.units_required = units_required
        self.problem = variant.problem
        self.answered: set[str] = set()
        self.sensible: Values = {}
        self.off_key: set[str] = set()
        self.lost: set[str] = set()
        # Each mistake that has been recognised, and the part in which it showed.
        self.mistakes: list[tuple[Mistake, str]] = []

    def mark(self, step: Step, text: str) -> PartMark:
        if is_blank(text):
            return BLANK
        try:
            answer = read_value(text, step.variable, self.units_required)
        except UnreadableError as fault:
            return PartMark(Verdict.UNREADABLE, str(fault))
        mark = self._judge(step, answer)
        self.answered.add(step.name)
        if mark.verdict is not Verdict.CORRECT:
            self.off_key.add(step.name)
        if not mark.verdict.earns:
            self.lost.add(step.name)
        if mark.verdict.earns or self._is_sensible(step, answer, explained=mark.verdict is Verdict.MISTAKE):
            self.sensible[step.name] = step.variable.to_value(answer)
        return mark

    def _judge(self, step: Step, answer: Stated) -> PartMark:
        if self._matches(step, answer, self.variant.values):
            return CORRECT
        may_follow = self._is_sensible(step, answer, explained=True)
        workings: list[tuple[Values, Values]] = [(self.variant.values, {})]
        for values, held, sources in self._own_workings(step):
            if may_follow and self._matches(step, answer, values):
                return self._follow_through(sources)
            workings.append((values, held))
        if may_follow and (
            sources := self._follows_unrounded(step, answer) or self._follows_in_proportion(step, answer)
        ):
            return self._follow_through(sources)
        for mistake in self.problem.mistakes_seen_in(step, self.answered):
            if any(self._matches(step, answer, mistake.outcome(step.name, *working)) for working in workings):
                self.mistakes.append((mistake, step.name))
                return PartMark(Verdict.MISTAKE, mistake.says, mistake.name)
        if isinstance(answer, str):
            return PartMark(Verdict.WRONG, "That is not the right choice.")
        tolerance, unit = self.variant.tolerance(step), step.variable.unit
        for values, _ in workings:
            if slip := recognise_slip(answer, float(unit.from_si(values[step.name])), tolerance, unit):
                return slip
        key = float(self.variant.answers[step.name])
        if tolerance.accepts(key + (answer - key) / _NEAR, key):
            return PartMark(Verdict.WRONG, "Not quite. Check each value that you used, and keep more figures.")
        return PartMark(Verdict.WRONG, "That is not right. Check your method, then your arithmetic.")

    def _own_workings(self, step: Step) -> Iterator[tuple[Values, Values, list[str]]]:
        """The ways in which this student may have reached a step: values, the answers used, and the parts to cite."""
        wrong, tried = self._held(step, self.off_key), list[Set[str]]()
        # They may have gone on from each answer as typed, or from an unrounded value in their calculator.
        for held in (wrong, self._held(step, self.answered), self._held(step, self.lost)):
            if held and held.keys() not in tried:
                tried.append(held.keys())
                sources = [name for name in held if name in self.off_key] or list(held)
                yield self.problem.chain.redo(step.name, self.variant.values, set(), held), held, sources
        # The mistake behind an earlier answer also spoils the steps that were not asked for.
        route = {earlier.name for earlier in self.problem.chain.leading_to(step.name)[:-1]}
        for mistake, part in self.mistakes:
            if mistake.changed & route - self.answered:
                yield mistake.outcome(step.name, self.variant.values, wrong), wrong, list(wrong) or [part]

    def _held(self, step: Step, among: Set[str]) -> Values:
        route = (earlier.name for earlier in self.problem.chain.leading_to(step.name))
        return {name: self.sensible[name] for name in route if name in among and name in self.sensible}

    def _follows_unrounded(self, step: Step, answer: Stated) -> list[str]:
        """A wrong answer was rounded to be typed. The student may have gone on from any number that rounds to it."""
        held = self._held(step, self.lost)
        rounded = [name for name in held if not self.problem.variables[name].exact][-_MOST_UNROUNDED:]
        if isinstance(answer, str) or step.variable.exact or not rounded:
            return []
        for name, leans in zip(rounded, np.transpose(list(product((-0.5, 0.5), repeat=len(rounded)))), strict=True):
            unit = self.problem.variables[name].unit
            typed = float(unit.from_si(held[name]))
            last_figure = 10.0 ** (math.floor(math.log10(abs(typed) or 1)) + 1 - self.problem.carry)
            is_rounded = abs(math.remainder(typed / last_figure, 1)) < 1e-6
            held[name] = unit.to_si(typed + leans * last_figure * is_rounded)
        ends = step.variable.unit.from_si(
            self.problem.chain.redo(step.name, self.variant.values, set(), held)[step.name]
        )
        if not np.ptp(ends) <= _MOST_SPREAD * np.min(abs(ends)):
            return []
        nearest = np.clip(answer, np.min(ends), np.max(ends))
        return list(held) if self.variant.tolerance(step).accepts(answer, nearest) else []

    def _follows_in_proportion(self, step: Step, answer: Stated) -> list[str]:
        if isinstance(answer, str) or not self.off_key & self.sensible.keys():
            return []
        for earlier, power in proportions(self.problem).get(step.name, ()):
            if earlier in self.off_key and earlier in self.sensible:
                with np.errstate(all="ignore"):
                    scale = (self.sensible[earlier] / self.variant.values[earlier]) ** power
                if self._matches(step, answer, {step.name: scale * self.variant.values[step.name]}):
                    return [earlier]
        return []

    def _matches(self, step: Step, answer: Stated, values: Values) -> bool:
        if isinstance(answer, str):
            return bool(answer == values[step.name])
        right = float(step.variable.unit.from_si(values[step.name]))
        return math.isfinite(right) and self.variant.tolerance(step).accepts(answer, right)

    def _is_sensible(self, step: Step, answer: Stated, explained: bool) -> bool:
        if isinstance(answer, str):
            return True
        key = float(self.variant.answers[step.name])
        if answer == 0 or (answer * key < 0 and not step.variable.signed):
            return False
        if step.variable.whole and not float(answer).is_integer():
            return False
        return explained or key == 0 or 1 / SENSELESS <= abs(answer / key) <= SENSELESS

    def _follow_through(self, sources: list[str]) -> PartMark:
        *others, last = (f"({self.problem.letters[name]})" for name in sources)
        source = f"answers to {', '.join(others)} and {last}" if others else f"answer to {last}"
        return PartMark(Verdict.FOLLOW_THROUGH, f"Right method. This follows from your {source}, so it earns its mark.")
