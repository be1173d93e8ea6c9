"""Drawing variants at random. The numbers come from a hash, so a seed means the same on every machine and version."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from solver.chain import is_found
from solver.errors import SolverError
from solver.formula.evaluate import Values
from solver.problem import Problem
from solver.tolerance import fair_percents
from solver.units import Value
from solver.variant import Variant

Item = TypeVar("Item")

# How many candidates each round of a draw tries. Changing these changes what every seed means.
_ROUNDS = (48, 192, *[768] * 14)
# Fairness costs most to judge, and one of the first few sensible candidates nearly always has it.
_TRIED_FIRST = 4
_SAMPLE_ROUND = 2000
_MOST_SAMPLE_ROUNDS = 60


@dataclass
class Losses:
    """Where the candidates went: refused by a condition, left without a value, or unfair on some part."""

    tried: int = 0
    refused: Counter[str] = field(default_factory=Counter)
    unsolved: Counter[str] = field(default_factory=Counter)
    unfair: Counter[str] = field(default_factory=Counter)
    sensible: int = 0
    served: int = 0


@dataclass(frozen=True)
class Sample:
    """Many variants that could be served, as arrays."""

    problem: Problem
    size: int
    values: Values
    percents: Values
    losses: Losses

    def variant(self, index: int) -> Variant:
        # A word must stay an array: taken out bare, it would compare as Python's strings do.
        values = {
            name: each[index, ...] if each.dtype.kind == "U" else each[index] for name, each in self.values.items()
        }
        given = {name: given.to_stated(values[name]) for name, given in self.problem.givens.items()}
        percents = {name: float(column[index]) for name, column in self.percents.items()}
        return Variant(self.problem, given, percents, values)


def draw(problem: Problem, seed: str) -> Variant:
    losses = Losses()
    for index, size in enumerate(_ROUNDS):
        values, sensible = _candidates(problem, f"{seed}/{index}", size, losses)
        for chosen in (sensible[:_TRIED_FIRST], sensible[_TRIED_FIRST:]):
            if len(chosen) and (found := _fair_ones(problem, values, chosen, losses)).size:
                return found.variant(0)
    causes = {f"'{text}' does not hold": count for text, count in losses.refused.items()}
    causes |= {f"{name} has no finite value": count for name, count in losses.unsolved.items()}
    causes |= {f"rounding changes {name} too much": count for name, count in losses.unfair.items()}
    raise SolverError(f"None of {losses.tried} draws can be served. In most, {max(causes, key=causes.__getitem__)}.")


def sample(problem: Problem, size: int) -> Sample:
    """Up to `size` variants, as `draw` would serve them; fewer if they are very hard to come by."""
    losses = Losses()
    rounds: list[Sample] = []
    while losses.served < size and len(rounds) < _MOST_SAMPLE_ROUNDS:
        candidates = _candidates(problem, f"sample/{len(rounds)}", min(_SAMPLE_ROUND, 8 * size), losses)
        rounds.append(_fair_ones(problem, *candidates, losses))

    def joined(parts: list[Values]) -> Values:
        return {name: np.concatenate([part[name] for part in parts])[:size] for name in parts[0]}

    values, percents = joined([found.values for found in rounds]), joined([found.percents for found in rounds])
    return Sample(problem, min(size, losses.served), values, percents, losses)


def shuffled(items: list[Item], seed: str) -> list[Item]:
    return [items[index] for index in np.argsort(random_numbers(seed, len(items)), kind="stable")]


def random_numbers(seed: str, count: int) -> Value:
    return np.frombuffer(hashlib.shake_256(seed.encode()).digest(4 * count), "<u4")


def _candidates(problem: Problem, seed: str, size: int, losses: Losses) -> tuple[Values, Value]:
    """`size` candidates, solved, and the places of those that are sensible."""
    rolls = random_numbers(seed, size * len(problem.pools)).reshape(len(problem.pools), size).astype(np.intp)
    drawn = {
        pool.variable.name: pool.values.take(roll % len(pool.values))
        for pool, roll in zip(problem.pools, rolls, strict=True)
    }
    tied = problem.ties.solve(drawn)
    values = problem.chain.solve({name: tied[name] for name in problem.givens})
    keep = np.ones(size, bool)
    with np.errstate(all="ignore"):
        for text, condition in problem.conditions.items():
            holds = condition.evaluate(values)
            losses.refused[text] += size - int(np.count_nonzero(holds) if holds.ndim else size * holds)
            keep &= holds
    left = int(np.count_nonzero(keep))
    for name in (*problem.givens, *(step.name for step in problem.shown_steps)):
        keep &= is_found(values[name])
        if lost := left - int(np.count_nonzero(keep)):
            losses.unsolved[name] += lost
            left -= lost
    losses.tried += size
    return values, np.flatnonzero(keep)


def _fair_ones(problem: Problem, values: Values, chosen: Value, losses: Losses) -> Sample:
    values = _picked(values, chosen)
    percents, fair = fair_percents(problem, values, len(chosen))
    served = np.flatnonzero(np.logical_and.reduce(list(fair.values())))
    losses.sensible += len(chosen)
    losses.served += len(served)
    if len(served) < len(chosen):
        losses.unfair.update({name: len(flags) - np.count_nonzero(flags) for name, flags in fair.items()})
        values, percents = _picked(values, served), _picked(percents, served)
    return Sample(problem, len(served), values, percents, losses)


def _picked(values: Values, places: Value) -> Values:
    return {name: value[places] if value.ndim else np.full(len(places), value) for name, value in values.items()}
