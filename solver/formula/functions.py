"""The functions that a formula may call: how each is computed, what it does to dimensions, and how it prints."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce

import numpy as np

from solver.units import Value

# Two values closer than this, relatively, are the same number reached by different roads.
SAME = 1e-9


@dataclass(frozen=True)
class Function:
    """`power` is None where the arguments are plain numbers; otherwise they share a dimension, raised to that power.

    In `latex`, `#1` and `#2` stand for single arguments and `##` for all of them.
    """

    compute: Callable[..., Value]
    latex: str
    power: Fraction | None = None
    fewest: int = 1
    most: int = 1
    rounds: bool = False


def _ceil(x: Value) -> Value:
    return np.ceil(x - SAME * np.maximum(abs(x), 1))


def _floor(x: Value) -> Value:
    return np.floor(x + SAME * np.maximum(abs(x), 1))


def _nearest(x: Value) -> Value:
    return _floor(x + 0.5)


def _poisson_sum(count: Value, mean: Value) -> Value:
    """The chance of at most `count` events, for counts up to 200."""
    events = np.arange(1, 1 + np.max(count, where=count <= 200, initial=0))
    terms = np.cumprod(np.asarray(mean)[..., None] / events, axis=-1) * (events <= np.asarray(count)[..., None])
    return np.where(count <= 200, np.exp(-mean) * (1 + terms.sum(axis=-1)), np.nan)


def _named(name: str) -> str:
    return rf"\text{{{name}}}\left(##\right)"


def _to_multiple(whole: Callable[[Value], Value], words: str) -> Function:
    latex = rf"\left(#1\text{{, {words} multiple of }}#2\right)"
    return Function(lambda x, step: whole(x / step) * step, latex, Fraction(1), 2, 2, rounds=True)


FUNCTIONS = {
    "sqrt": Function(np.sqrt, r"\sqrt{#1}", Fraction(1, 2)),
    "cbrt": Function(np.cbrt, r"\sqrt[3]{#1}", Fraction(1, 3)),
    "abs": Function(np.abs, r"\left|#1\right|", Fraction(1)),
    "min": Function(lambda *xs: reduce(np.minimum, xs), _named("min"), Fraction(1), 2, 12),
    "max": Function(lambda *xs: reduce(np.maximum, xs), _named("max"), Fraction(1), 2, 12),
    "exp": Function(np.exp, _named("exp")),
    "ln": Function(np.log, _named("ln")),
    "log10": Function(np.log10, r"\log_{10}\left(#1\right)"),
    "sin": Function(np.sin, _named("sin")),
    "cos": Function(np.cos, _named("cos")),
    "tan": Function(np.tan, _named("tan")),
    "asin": Function(np.arcsin, _named("arcsin")),
    "acos": Function(np.arccos, _named("arccos")),
    "atan": Function(np.arctan, _named("arctan")),
    "atan2": Function(np.arctan2, _named("atan2"), Fraction(0), 2, 2),
    "sign": Function(np.sign, _named("sign"), Fraction(0)),
    "mod": Function(lambda x, y: x - y * _floor(x / y), r"\left(#1\text{ mod }#2\right)", Fraction(1), 2, 2),
    "ceil": Function(_ceil, r"\left(#1\text{, rounded up}\right)", rounds=True),
    "floor": Function(_floor, r"\left(#1\text{, rounded down}\right)", rounds=True),
    "round": Function(_nearest, r"\left(#1\text{, rounded}\right)", rounds=True),
    "round_up": _to_multiple(_ceil, "up to a"),
    "round_down": _to_multiple(_floor, "down to a"),
    "round_to": _to_multiple(_nearest, "to the nearest"),
    "poisson_sum": Function(_poisson_sum, r"\sum_{k=0}^{#1}\frac{{#2}^{k}\,e^{-#2}}{k!}", None, 2, 2),
}
