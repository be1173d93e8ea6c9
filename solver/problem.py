"""A problem: givens, a chain of steps, conditions on its variants, and the mistakes that students make in it."""

from collections.abc import Iterable, Mapping, Set
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import cached_property

from solver.chain import Chain, Step
from solver.formula.evaluate import Formula, Values
from solver.formula.plain import to_text
from solver.formula.tree import Name, Tree, substitute
from solver.units import Value
from solver.variable import Stated, Variable

USUAL_FIGURES = 3


@dataclass(frozen=True)
class Pool:
    """The values from which a given, or a die that ties givens together, is drawn. They are in SI units."""

    variable: Variable
    values: Value


@dataclass(frozen=True)
class Mistake:
    """A known wrong way of finding `step`: the problem's chain with the rules of the steps in `changed` replaced."""

    name: str
    says: str
    step: str
    chain: Chain
    changed: frozenset[str]

    def outcome(self, name: str, values: Values, held: Values) -> Values:
        """What a student who makes this mistake finds on the way to the step `name`."""
        return self.chain.redo(name, values, self.changed, held)


@dataclass(frozen=True)
class FormulaMistake:
    name: str
    says: str
    formula: Formula


@dataclass(frozen=True, eq=False)
class FormulaPart:
    """Asks for the step `subject` as a formula in `terms`. Its key is the chain's own formulas, put into each other."""

    name: str
    ask: str
    why: str
    subject: Variable
    terms: tuple[Variable, ...]
    formula: Formula
    is_combined: bool
    mistakes: tuple[FormulaMistake, ...]

    @cached_property
    def key(self) -> Tree:
        return _tidied(self.formula.tree) if self.is_combined else self.formula.tree

    @cached_property
    def key_text(self) -> str:
        """The key as a student could type it."""
        return to_text(substitute(self.key, {term.name: Name(term.symbol) for term in self.terms}))


def tidy_keys_in(pool: Executor, parts: Iterable[FormulaPart]) -> None:
    """Once imported, SymPy holds 35 MB for good. In a pool's process, that goes when the pool does."""
    combined = [part for part in parts if part.is_combined]
    for part, key in zip(combined, pool.map(_tidied, [part.formula.tree for part in combined]), strict=True):
        vars(part)["key"] = key


def _tidied(tree: Tree) -> Tree:
    from solver.formula.algebra import tidy  # SymPy is slow to import, and marking does not need it.

    return tidy(tree)


@dataclass(frozen=True, eq=False)
class Problem:
    """`ties` works out the givens that are not drawn from a pool. `carry` is the figures that students should keep."""

    givens: Mapping[str, Variable]
    pools: tuple[Pool, ...]
    ties: Chain
    chain: Chain
    conditions: Mapping[str, Formula]
    mistakes: tuple[Mistake, ...]
    formula_parts: tuple[FormulaPart, ...]
    carry: int = USUAL_FIGURES

    @cached_property
    def variables(self) -> dict[str, Variable]:
        return {**self.givens, **{name: step.variable for name, step in self.chain.steps.items()}}

    @cached_property
    def asks(self) -> tuple[Step, ...]:
        return tuple(step for step in self.chain.steps.values() if step.ask)

    @cached_property
    def shown_steps(self) -> tuple[Step, ...]:
        return tuple(step for step in self.chain.steps.values() if not step.aside)

    @cached_property
    def letters(self) -> dict[str, str]:
        """Each part's name and its letter, in the order in which the parts are asked."""
        names = [step.name for step in self.asks] + [part.name for part in self.formula_parts]
        return {name: chr(ord("a") + index) for index, name in enumerate(names)}

    @property
    def printed_figures(self) -> int:
        return self.carry + 1

    def mistakes_seen_in(self, step: Step, answered: Set[str]) -> list[Mistake]:
        """A step's own mistakes, then those in steps on the way to it that are not among the `answered`."""
        own = [mistake for mistake in self.mistakes if mistake.step == step.name]
        # A size or a choice would match the others by chance.
        route = () if step.variable.exact else self.chain.leading_to(step.name)[:-1]
        unseen = {earlier.name for earlier in route} - answered
        others = [each for each in self.mistakes if each.step != step.name and each.step not in answered]
        return own + [mistake for mistake in others if mistake.changed & unseen]

    def given_values(self, given: Mapping[str, Stated]) -> Values:
        return {name: variable.to_value(given[name]) for name, variable in self.givens.items()}
