"""Procedures that several problems share.

A procedure takes formulas and returns a formula. It is written out in place wherever a step calls it, so the worked
solution shows real maths rather than a function's name. Every module of this package is searched for them.
"""

import importlib
import inspect
import pkgutil
from collections.abc import Callable
from functools import cache, lru_cache
from typing import TypeVar

from solver.errors import SolverError
from solver.formula.functions import FUNCTIONS
from solver.formula.parser import parse, within_size
from solver.formula.tree import Apply, Tree, substitute

Procedure = TypeVar("Procedure", bound=Callable[..., Tree])
_PROCEDURES: dict[str, Callable[..., Tree]] = {}


def procedure(function: Procedure) -> Procedure:
    """Let steps call this function by its name."""
    if function.__name__ in _PROCEDURES.keys() | FUNCTIONS.keys():
        raise ValueError(f"There is already a function named {function.__name__}.")
    _PROCEDURES[function.__name__] = function
    return function


def formula(text: str, /, **arguments: Tree) -> Tree:
    """Parse `text`, write out the procedures that it calls, and put `arguments` in for their names."""
    return substitute(_written_out(text), arguments)


@lru_cache(maxsize=512)
def _written_out(text: str) -> Tree:
    return _expand(parse(text))


def _expand(tree: Tree) -> Tree:
    if not isinstance(tree, Apply):
        return tree
    arguments = tuple(_expand(argument) for argument in tree.arguments)
    called = _procedures().get(tree.operator)
    if called is None:
        return Apply(tree.operator, arguments)
    signature = inspect.signature(called)
    try:
        signature.bind(*arguments)
    except TypeError:
        raise SolverError(f"{tree.operator}() takes {', '.join(signature.parameters)}.") from None
    return within_size(called(*arguments))


@cache
def _procedures() -> dict[str, Callable[..., Tree]]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return _PROCEDURES
