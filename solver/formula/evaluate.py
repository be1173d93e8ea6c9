"""Tree to NumPy function, in SI units."""

import operator
from collections.abc import Callable, Set
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from solver.formula.functions import FUNCTIONS, SAME, Function
from solver.formula.tree import ORDERINGS, PI, Apply, Name, Number, Tree, Word, names_in
from solver.units import Value

Values: TypeAlias = dict[str, Value]
Compiled: TypeAlias = Callable[[Values], Value]

# Where present, this fraction tilts every decision that rests on a worked-out value, to find the close calls.
LEAN = "~lean"
# Leaning moves a value that is about to be rounded by no more than this share of the rounding step.
_MOST_LEAN = 0.1


def same(a: Value, b: Value) -> Value:
    return a == b if a.dtype.kind == "U" else abs(a - b) <= SAME * abs(b)


_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow,
    "neg": operator.neg, "and": np.logical_and, "or": np.logical_or, "not": np.logical_not, "if": np.where,
    "==": same, "!=": lambda a, b: ~np.asarray(same(a, b)),
}  # fmt: skip


class Formula:
    """A tree with its compiled function. `inexact` names the values that a student would have rounded."""

    def __init__(self, tree: Tree, inexact: frozenset[str] = frozenset()) -> None:
        self.tree = tree
        self.names = names_in(tree)
        self.is_inexact = bool(self.names & inexact)
        self.evaluate = compiled(tree, inexact)


def compiled(tree: Tree, inexact: Set[str] = frozenset()) -> Compiled:
    return _compile(tree, *sorted(names_in(tree) & inexact))


@lru_cache(maxsize=2048)
def _compile(tree: Tree, *inexact: str) -> Compiled:
    """A step, its mistakes and its printed forms have most of their pieces in common."""
    match tree:
        case Number(number, unit):
            constant = np.float64(unit.to_si(number) if unit else number)
            return lambda values: constant
        case Word(text):
            word = np.array(text)
            return lambda values: word
        case Name(name) if name == PI:
            exact_pi = np.float64(np.pi)
            return lambda values: values.get(PI, exact_pi)
        case Name(name):
            return operator.itemgetter(name)
        case Apply(name, arguments):
            parts = [compiled(argument, set(inexact)) for argument in arguments]
            function = FUNCTIONS.get(name)
            if name in ORDERINGS:
                return _ordering(name, parts[0], parts[1], leans=bool(inexact))
            if function and function.rounds and inexact:
                return _leaning_rounding(function, parts)
            return _call(function.compute if function else _OPERATORS[name], parts)


def _call(compute: Callable[..., Value], parts: list[Compiled]) -> Compiled:
    if len(parts) == 1:
        [only] = parts
        return lambda values: compute(only(values))
    if len(parts) == 2:
        left, right = parts
        return lambda values: compute(left(values), right(values))
    return lambda values: compute(*[part(values) for part in parts])


def _ordering(relation: str, left: Compiled, right: Compiled, leans: bool) -> Compiled:
    lesser, greater = (left, right) if relation[0] == "<" else (right, left)
    strict = "=" not in relation

    def compare(values: Values) -> Value:
        low, high = lesser(values), greater(values)
        margin = SAME if strict else -SAME
        if leans and LEAN in values:
            margin = margin + values[LEAN]
        return high - low > margin * abs(high) if strict else high - low >= margin * abs(high)

    return compare


def _leaning_rounding(function: Function, parts: list[Compiled]) -> Compiled:
    def compute(values: Values) -> Value:
        x, *step = (part(values) for part in parts)
        if LEAN in values:
            most = _MOST_LEAN * (step[0] if step else 1)
            x = x + np.clip(values[LEAN] * x, -most, most)
        return function.compute(x, *step)

    return compute
