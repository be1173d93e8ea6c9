"""Short cuts from one answer to another that the chain does not take, as from a gear's diameter to its mate's."""

from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from solver.drawing import sample
from solver.problem import Problem

_POWERS = (1, -1, 2, -2, 0.5, -0.5)
_VARIANTS = 12
_STRETCHES = np.array([1, 1.07, 1.19])


class Proportion(NamedTuple):
    earlier: str
    power: float


@lru_cache(maxsize=512)
def proportions(problem: Problem) -> dict[str, list[Proportion]]:
    """For each part, the earlier answers to a power of which it is proportional, as some given that they share varies.

    The earlier answer can then stand in for that given, and a student may well work from it.
    """
    drawn = sample(problem, _VARIANTS)
    asks = [step for step in problem.asks if not step.variable.options and not step.variable.unit.offset]
    varied = [name for name, given in problem.givens.items() if not given.options]
    if not drawn.size or not varied:
        return {}
    # The axes are the given that is stretched, how far, and the variant.
    chosen = np.array(varied)[:, None, None]
    stretched = {name: drawn.values[name] * np.where(chosen == name, _STRETCHES[:, None], 1) for name in varied}
    values = problem.chain.solve({name: drawn.values[name] for name in problem.givens} | stretched)
    shape, found = (len(varied), len(_STRETCHES), drawn.size), dict[str, list[Proportion]]()
    with np.errstate(all="ignore"):
        logarithms = {step.name: np.log(abs(np.broadcast_to(values[step.name], shape))) for step in asks}
        changes = {name: (each[:, 1:] - each[:, :1]).reshape(len(varied), -1) for name, each in logarithms.items()}
        for earlier, later in combinations(asks, 2):
            if any(step.name == earlier.name for step in problem.chain.leading_to(later.name)):
                continue
            ratios = changes[later.name] / changes[earlier.name]
            powers = [power for power in _POWERS if (abs(ratios - power) < 1e-6).all(axis=1).any()]
            found.setdefault(later.name, []).extend(Proportion(earlier.name, power) for power in powers)
    return found
