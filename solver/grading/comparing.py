"""Comparing formulas at many realistic points. Unlike a search for a proof, this takes a fixed time."""

from functools import lru_cache

import numpy as np

from solver.drawing import random_numbers, sample
from solver.formula.evaluate import Formula, Values
from solver.problem import Problem

# Room for a constant given to three figures, such as 5.09 for 16/π.
EQUIVALENT = 5e-3
_POINTS = 32


def equivalent(formula: Formula, key: Formula, problem: Problem, factor: float = 1) -> bool:
    """Whether `formula` is `key`, times `factor`."""
    points = _probes(problem)
    with np.errstate(all="ignore"):
        theirs, right = np.broadcast_arrays(formula.evaluate(points), factor * key.evaluate(points))
        defined = np.isfinite(right)
        return bool(defined.any() and (abs(theirs - right) <= EQUIVALENT * abs(right))[defined].all())


def factor_between(formula: Formula, key: Formula, problem: Problem) -> float | None:
    """The number by which `key` is multiplied to give `formula`, if there is one."""
    points = _probes(problem)
    with np.errstate(all="ignore"):
        ratios = np.ravel(formula.evaluate(points) / key.evaluate(points))
    return next(
        (float(each) for each in ratios[np.isfinite(ratios)][:1] if equivalent(formula, key, problem, each)), None
    )


@lru_cache(maxsize=512)
def _probes(problem: Problem) -> Values:
    """Realistic values of every quantity, jittered apart."""
    found = sample(problem, _POINTS)
    return {
        name: column * (0.9 + 0.2 * random_numbers(name, found.size) / 2**32)
        for name, column in found.values.items()
        if column.dtype.kind != "U"
    }
