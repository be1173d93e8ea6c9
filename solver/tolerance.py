"""Tolerances that leave room for honest rounding, found by solving again as students would."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from solver.chain import FIGURES_ASKED, FIGURES_OTHER, Step, is_found, round_figures
from solver.formula.evaluate import LEAN, Values, same
from solver.formula.functions import SAME
from solver.formula.tree import PI
from solver.notation import number_text, quantity_text
from solver.problem import Problem
from solver.units import Unit, Value

PERCENTS = (1, 2, 3, 5)
# A tolerance must be this many times the worst error that rounding causes.
ROOM = 1.25
# A decision that this much error would reverse is too close to call.
CLOSE_CALL = 0.01
_UNROUNDED = 12

# π; whether asked steps are rounded; whether the others are; how far close calls lean.
_HABITS = np.array(
    [
        (3.14, 1, 1, 0),
        (np.pi, 1, 1, 0),
        (3.14, 1, 0, 0),
        (np.pi, 1, 0, 0),
        (3.14, 0, 0, 0),
        (np.pi, 0, 0, CLOSE_CALL),
        (np.pi, 0, 0, -CLOSE_CALL),
    ]
).T[..., None]


@dataclass(frozen=True)
class Tolerance:
    """A percentage of the key, or an amount in the answer's unit. With neither, the answer must be exact."""

    percent: float = 0
    amount: float = 0

    def accepts(self, number: float, key: float) -> bool:
        return bool(within(number, key, self.percent, self.amount))

    def text(self, unit: Unit) -> str:
        if self.amount:
            return "±" + (
                f"{number_text(self.amount)} points" if unit.printed == "%" else quantity_text(self.amount, unit)
            )
        return f"±{number_text(self.percent)} %" if self.percent else "exact"


def within(number: Value, key: Value, percent: Value, amount: float) -> Value:
    """The limits themselves are inside, however the binary fractions fall."""
    return abs(number - key) <= abs(key) * (percent / 100 + SAME) + amount + 1e-12


def tolerance_of(step: Step, percent: float) -> Tolerance:
    if step.variable.exact:
        return Tolerance()
    return Tolerance(amount=step.within) if step.within else Tolerance(percent=percent)


def fair_percents(problem: Problem, values: Values, count: int = 1) -> tuple[dict[str, Value], dict[str, Value]]:
    """For each asked step of `count` solved variants: the percentage to allow, and whether it is fair to all."""
    pi, rounds_asked, rounds_other, lean = _HABITS
    habits = {
        PI: pi,
        FIGURES_ASKED: np.where(rounds_asked, problem.carry, _UNROUNDED),
        FIGURES_OTHER: np.where(rounds_other, problem.carry, _UNROUNDED),
        LEAN: lean,
    }
    students = problem.chain.solve({name: values[name] for name in problem.givens} | habits)
    percents, fair = {}, {}
    measured = [step for step in problem.asks if not step.variable.exact]
    with np.errstate(all="ignore"):
        errors, rungs = _worst_errors(measured, values, students, problem.carry, count)
        for step in problem.asks:
            if step.variable.exact:
                key, everyone = values[step.name], np.ones((len(pi), count), bool)
                fair[step.name] = (everyone & same(students[step.name], key) & is_found(key)).all(axis=0)
                percents[step.name] = np.zeros(count)
                continue
            error, rung = next(errors), next(rungs)
            percents[step.name] = _ladder(step.least_percent)[rung]
            fair[step.name] = error <= step.within if step.within else rung < len(PERCENTS)
    return percents, fair


def _worst_errors(
    steps: list[Step], values: Values, students: Values, figures: int, count: int
) -> tuple[Iterator[Value], Iterator[Value]]:
    """For each step: the room that the worst student needs, and which of PERCENTS is the first to give it."""
    keys, theirs = np.empty((len(steps), 1, count)), np.empty((len(steps), _HABITS.shape[1], count))
    for row, step in enumerate(steps):
        unit = step.variable.unit
        keys[row], theirs[row] = unit.from_si(values[step.name]), unit.from_si(students[step.name])
    errors = ROOM * abs(round_figures(theirs, figures) - keys).max(axis=1)
    return iter(errors), iter(np.searchsorted(PERCENTS, np.where(errors <= 1e-12, 0, 100 * errors / abs(keys[:, 0]))))


@cache
def _ladder(least_percent: int) -> Value:
    """The percentage allowed on each rung, and on the one above them all."""
    return np.maximum([*PERCENTS, PERCENTS[-1]], min(each for each in PERCENTS if each >= least_percent))
