"""The lines of maths in a worked solution: formula, the student's numbers, result."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeAlias

from solver.formula.dimensions import kind_of
from solver.formula.evaluate import compiled
from solver.formula.latex import RELATIONS, Piece, quantity_piece, to_latex
from solver.formula.tree import Apply, Name, Tree, Word, names_in
from solver.notation import ALL_FIGURES, symbol_latex, text_latex
from solver.rules import Calculation
from solver.units import PLAIN, Unit, unit
from solver.variable import Variable
from solver.variant import Variant
from solver.working.branches import take_branches
from solver.working.consistent import consistent_form, units_in

# The LaTeX pieces of one line. A narrow page may break the line between them.
Equation: TypeAlias = tuple[str, ...]


def in_symbols(tree: Tree, variables: Mapping[str, Variable]) -> str:
    return _in_symbols(tree, *[(name, variables[name].symbol) for name in names_in(tree)])


@lru_cache(maxsize=4096)
def _in_symbols(tree: Tree, *symbols: tuple[str, str]) -> str:
    return to_latex(tree, {name: Piece(symbol_latex(symbol)) for name, symbol in symbols}.__getitem__)


class Equations:
    """Prints formulas with one variant's values. Givens and exact values are shown unrounded."""

    def __init__(self, variant: Variant) -> None:
        self.given = variant.given
        self.problem = variant.problem
        self.variables = variant.problem.variables
        self.values = variant.values
        self.figures = variant.problem.printed_figures
        self._printed: dict[tuple[str, Unit | None, bool], Piece] = {}

    def result(self, name: str) -> Equation:
        return symbol_latex(self.variables[name].symbol), "= " + self.value(name).latex

    def value(self, name: str, in_unit: Unit | None = None, bare: bool = False) -> Piece:
        key = name, None if in_unit is self.variables[name].unit else in_unit, bare
        return self._printed.get(key) or self._printed.setdefault(key, self._value(*key))

    def _value(self, name: str, in_unit: Unit | None, bare: bool) -> Piece:
        variable, value = self.variables[name], self.values[name]
        if variable.options:
            return Piece(text_latex(variable.text(str(value))))
        shown, figures = in_unit or variable.unit, self.figures
        is_converted = in_unit is not None and in_unit != variable.unit
        if variable.exact or name in self.given:
            figures = figures + 1 if is_converted and not _is_decimal(shown, variable.unit) else ALL_FIGURES
        number = shown.from_si(float(value)) if is_converted else float(variable.to_stated(value))
        return quantity_piece(number, None if bare else shown, figures)

    def calculation(self, name: str, rule: Calculation) -> list[Equation]:
        """The comparisons that chose the branch, and then the branch worked out."""
        passed: list[Apply] = []
        tree = take_branches(rule.formula.tree, rule.inputs(self.values), passed)
        symbol, result = self.result(name)
        forms = [] if isinstance(tree, Word) else [in_symbols(tree, self.variables), self._numbers(tree, rule)]
        if forms and not rule.plain_out:
            forms += self._in_consistent_units(name, tree)
        pieces = dict.fromkeys(f"= {form}" for form in forms if f"= {form}" != result)
        line = (r"\Rightarrow\;" + result.removeprefix("= "),) if isinstance(tree, Word) else (symbol, *pieces, result)
        return [*self._comparisons(passed, rule), line] if passed else [line]

    def _comparisons(self, passed: list[Apply], rule: Calculation) -> list[Equation]:
        comparisons = [self.comparison(outcome, rule) for outcome in passed if not self._compares_words(outcome)]
        # Where a value is found to equal something, or to lie on one side of it, the tests that it failed add nothing.
        settled = {line[0]: line for line in comparisons if not any(r"\ne " in piece for piece in line)}
        return [line for line in comparisons if line[0] not in settled or not any(r"\ne " in p for p in line)]

    def comparison(self, outcome: Apply, rule: Calculation) -> Equation:
        left, right = (self.measured(side, rule, outcome) for side in outcome.arguments)
        if outcome.operator == "==" and left[-1] == f"= {right[-1]}":
            return left
        return (*left, f"{RELATIONS[outcome.operator]} {right[0]}", *right[1:])

    def measured(self, tree: Tree, rule: Calculation, context: Tree) -> Equation:
        """A formula and its value, in the unit of some like quantity in `context`."""
        symbols = in_symbols(tree, self.variables)
        if not names_in(tree):
            return (symbols,)
        if isinstance(tree, Name):
            return symbols, "= " + self._numbers(tree, rule)
        kinds = {name: PLAIN if name in rule.plain_in else self.variables[name].kind for name in names_in(tree)}
        dimension = kind_of(tree, kinds)
        like = [unit("")] + [each for each in units_in(context, self.variables) if each.dimension != PLAIN]
        shown = next((each for each in like if each.dimension == dimension and not each.offset), None)
        if shown is None:
            return symbols, "= " + self._numbers(tree, rule)
        number = float(shown.from_si(compiled(tree)(rule.inputs(self.values))))
        return symbols, "= " + quantity_piece(number, shown, self.figures).latex

    def _numbers(self, tree: Tree, rule: Calculation) -> str:
        if not rule.plain_in:
            return to_latex(tree, self.value)
        return to_latex(tree, lambda name: self.value(name, rule.plain_in.get(name), bare=name in rule.plain_in))

    def _in_consistent_units(self, name: str, tree: Tree) -> list[str]:
        """The same line again in consistent units, if the numbers as shown would not give the result."""
        own = self.variables[name].unit
        if self.variables[name].options or not names_in(tree) or isinstance(tree, Name):
            return []
        form, value = consistent_form(self.problem, name, tree), float(self.values[name])
        as_shown = form.with_numbers_as_shown(self.values)
        if math.isclose(as_shown, own.from_si(value), rel_tol=1e-6, abs_tol=1e-12):
            return []
        result = self.value(name, form.result_unit).latex
        if own.printed == "%" and math.isclose(as_shown, value, rel_tol=1e-6):
            return [result]
        return [to_latex(form.tree, lambda each: self.value(each, form.units[each])), result]

    def _compares_words(self, outcome: Apply) -> bool:
        side = outcome.arguments[0]
        return isinstance(side, Word) or (
            isinstance(side, Name) and side.name in self.variables and bool(self.variables[side.name].options)
        )


def _is_decimal(shown: Unit, written: Unit) -> bool:
    return abs(math.remainder(math.log10(shown.scale / written.scale), 1)) < 1e-9
