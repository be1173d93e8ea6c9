"""Tree to LaTeX, in the order and shape in which the formula was written."""

import re
from collections.abc import Callable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from solver.formula.functions import FUNCTIONS
from solver.formula.tree import PI, Apply, Name, Number, Tree, Word
from solver.notation import ALL_FIGURES, number_latex, text_latex
from solver.units import Unit

RELATIONS = {"<": r"\lt", "<=": r"\le", ">": r"\gt", ">=": r"\ge", "==": "=", "!=": r"\ne"}

_SMALL_POWERS = [Number(power) for power in range(2, 9)]
_QUARTER = Apply("/", (Number(1), Number(4)))
_STARTS_WITH_A_NUMBER = re.compile(r"(\\frac)?{*\d|{?\\left\(-?\d")


class Grip(IntEnum):
    """How firmly a piece holds together. It needs brackets inside an operator that grips more firmly."""

    LOGIC = 0
    SUM = 1
    PRODUCT = 2
    ATOM = 3


class Piece(NamedTuple):
    latex: str
    grip: Grip = Grip.ATOM
    has_unit: bool = False


_PI = Piece(r"\pi")


def quantity_piece(number: float, unit: Unit | None, figures: int = ALL_FIGURES) -> Piece:
    digits, suffix = number_latex(number, figures), unit.latex if unit else ""
    grip = Grip.SUM if number < 0 else Grip.PRODUCT if suffix or "times" in digits else Grip.ATOM
    return Piece(digits + suffix, grip, bool(suffix))


def to_latex(tree: Tree, show: Callable[[str], Piece]) -> str:
    """`show` prints a name: as its symbol, or as its value."""
    return _Printer(show).piece(tree).latex


class _Printer:
    def __init__(self, show: Callable[[str], Piece], in_exponent: bool = False) -> None:
        self.show = show
        self.in_exponent = in_exponent

    def piece(self, tree: Tree) -> Piece:
        if isinstance(tree, Name):
            return _PI if tree.name == PI else self.show(tree.name)
        if not isinstance(tree, Apply):
            return _literal(tree)
        operator = tree.operator
        if operator == "**":
            return self.power(*tree.arguments)
        if operator == "if":
            return self.cases(tree)
        if operator == "*" and "neg" in tree.operators and (positive := _without_leading_minus(tree)):
            return self.operation("neg", [self.piece(positive)])
        return self.operation(operator, list(map(self.piece, tree.arguments)))

    def operation(self, operator: str, pieces: list[Piece]) -> Piece:
        left, right = pieces[0], pieces[-1]
        if operator in ("+", "-"):
            loose = operator == "-" or right.latex.startswith("-")
            return Piece(f"{left.latex} {operator} {_held(right, Grip.PRODUCT if loose else Grip.SUM)}", Grip.SUM)
        if operator == "neg":
            return Piece("-" + _held(left, Grip.PRODUCT), Grip.SUM)
        if operator == "*":
            first, second = _held(left, Grip.PRODUCT), _held(right, Grip.PRODUCT)
            crossed = left.has_unit or right.has_unit or bool(_STARTS_WITH_A_NUMBER.match(second))
            # Side by side, a number and a fraction would read as a mixed number.
            crossed = crossed or (second.startswith(r"\frac") and (first[-1].isdigit() or r"\frac" in first))
            crossed = crossed or (second == r"\pi" and bool(re.fullmatch(r"\d+\.\d+", first)))
            sign = r" \times " if crossed else r"\,"
            return Piece(first + sign + second, Grip.PRODUCT, right.has_unit)
        if operator == "/" and self.in_exponent:
            return Piece(f"{_held(left, Grip.PRODUCT)}/{_held(right, Grip.ATOM)}", Grip.PRODUCT)
        if operator == "/":
            return Piece(rf"\frac{{{left.latex}}}{{{right.latex}}}", Grip.PRODUCT)
        if operator in RELATIONS:
            return Piece(f"{left.latex} {RELATIONS[operator]} {right.latex}", Grip.SUM)
        if operator == "not":
            return Piece(r"\text{not }" + _held(left, Grip.ATOM), Grip.SUM)
        if operator in ("and", "or"):
            return Piece(rf"{_held(left, Grip.SUM)}\text{{ {operator} }}{_held(right, Grip.SUM)}", Grip.LOGIC)
        every = r",\;".join([piece.latex for piece in pieces])
        return Piece(
            FUNCTIONS[operator].latex.replace("##", every).replace("#1", left.latex).replace("#2", right.latex)
        )

    def power(self, base: Tree, exponent: Tree) -> Piece:
        raised = self.piece(base)
        if exponent == _QUARTER:
            return Piece(rf"\sqrt[4]{{{raised.latex}}}")
        if isinstance(base, Apply) and base.operator in ("sin", "cos", "tan") and exponent in _SMALL_POWERS:
            name, _, angle = raised.latex.partition(r"\left")
            return Piece(rf"{name}^{{{self.piece(exponent).latex}}}\left{angle}", Grip.PRODUCT)
        held = _bracketed(raised) if isinstance(base, Apply) and base.operator == "**" else _held(raised, Grip.ATOM)
        # Without braces a subscript and a power stack over each other, as in print.
        held = held if isinstance(base, Name) and not held[0].isdigit() and "'" not in held else f"{{{held}}}"
        return Piece(f"{held}^{{{_Printer(self.show, in_exponent=True).piece(exponent).latex}}}")

    def cases(self, tree: Tree) -> Piece:
        rows = []
        while isinstance(tree, Apply) and tree.operator == "if":
            condition, then, tree = tree.arguments
            rows.append(rf"{self.piece(then).latex} & \text{{if }}{self.piece(condition).latex}")
        rows.append(rf"{self.piece(tree).latex} & \text{{otherwise}}")
        return Piece(r"\begin{cases}" + r" \\ ".join(rows) + r"\end{cases}", Grip.SUM)


@lru_cache(maxsize=1024)
def _literal(tree: Number | Word) -> Piece:
    if isinstance(tree, Word):
        return Piece(text_latex(tree.text.replace("-", " ")))
    return quantity_piece(tree.value, tree.unit)


def _without_leading_minus(tree: Tree) -> Tree | None:
    """For a product that starts with a minus sign, the same product without it."""
    match tree:
        case Apply("neg", (positive,)):
            return positive
        case Apply("*", (left, right)) if rest := _without_leading_minus(left):
            return Apply("*", (rest, right))
    return None


def _held(piece: Piece, grip: Grip) -> str:
    return piece.latex if piece.grip >= grip else _bracketed(piece)


def _bracketed(piece: Piece) -> str:
    return rf"\left({piece.latex}\right)"
