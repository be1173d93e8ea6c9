"""Tidies a formula made by putting steps into one another. SymPy gets our tree, never anyone's text."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from solver.formula.tree import PI, Apply, Name, Number, Tree, Word, names_in, walk

_ARITHMETIC: dict[str, Any] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
}
_LARGEST_POWER = 12


def tidy(tree: Tree) -> Tree:
    """Cancel and collect factors. Roots and functions keep their shape, where SymPy would split them up."""
    names = dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Name))
    return _as_written(_from_sympy(_to_sympy(tree)), [PI, *names])


def _as_written(tree: Tree, order: list[str]) -> Tree:
    """SymPy sorts factors by the alphabet. Put constants first, then symbols as the steps have them, then brackets."""
    if not isinstance(tree, Apply):
        return tree
    if tree.operator != "*":
        return Apply(tree.operator, tuple(_as_written(each, order) for each in tree.arguments))

    def rank(factor: Tree) -> tuple[int, int]:
        base = factor.arguments[0] if isinstance(factor, Apply) and factor.operator == "**" else factor
        if isinstance(base, Name):
            return 1, order.index(base.name)
        return (2, min(map(order.index, names_in(base)))) if names_in(base) else (0, isinstance(base, Apply))

    return _product(_as_written(factor, order) for factor in sorted(_factors(tree), key=rank))


def _factors(tree: Tree) -> list[Tree]:
    if isinstance(tree, Apply) and tree.operator == "*":
        return [factor for each in tree.arguments for factor in _factors(each)]
    return [tree]


def _product(factors: Iterable[Tree]) -> Tree:
    return reduce(lambda a, b: Apply("*", (a, b)), factors)


def _to_sympy(tree: Tree) -> Any:
    match tree:
        case Number(number, None):
            return sympy.Rational(Fraction(repr(number)))
        case Name(name):
            return sympy.pi if name == PI else sympy.Symbol(name, positive=True)
        case Apply("**", (base, Number(power))) if power.is_integer() and power <= _LARGEST_POWER:
            inner = _to_sympy(base)
            return (
                sympy.Function("**")(inner, int(power)) if inner.is_Number and abs(inner) > 1e6 else inner ** int(power)
            )
        case Apply(name, arguments):
            return (_ARITHMETIC.get(name) or sympy.Function(name))(*map(_to_sympy, arguments))
        case Number() | Word():
            raise TypeError("Only plain arithmetic can be tidied.")


def _from_sympy(expression: Any) -> Tree:
    if expression.could_extract_minus_sign() and not expression.is_Add:
        return Apply("neg", (_from_sympy(-expression),))
    if expression.is_Integer or (expression.is_Rational and expression.q > 64):
        return Number(float(expression))
    if expression.is_Symbol or expression is sympy.pi:
        return Name(str(expression))
    if expression.is_Add:
        terms = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        return reduce(_add_term, terms[1:], _from_sympy(terms[0]))
    above, below = sympy.fraction(expression)
    if below != 1:
        return Apply("/", (_from_sympy(above), _from_sympy(below)))
    if expression.is_Mul:
        return _product(map(_from_sympy, expression.as_ordered_factors()))
    return Apply("**" if expression.is_Pow else expression.func.__name__, tuple(map(_from_sympy, expression.args)))


def _add_term(total: Tree, term: Any) -> Tree:
    if term.could_extract_minus_sign():
        return Apply("-", (total, _from_sympy(-term)))
    return Apply("+", (total, _from_sympy(term)))
