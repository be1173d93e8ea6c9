"""One problem with one set of givens, solved."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from solver.chain import Step, is_found
from solver.errors import SolverError
from solver.formula.evaluate import Values
from solver.problem import Problem
from solver.rules import Calculation, Iteration
from solver.tolerance import Tolerance, fair_percents, tolerance_of
from solver.variable import Stated


@dataclass(frozen=True)
class Variant:
    """The problem, the givens and the percentage allowed on each part are all that need be stored."""

    problem: Problem
    given: Mapping[str, Stated]
    percents: Mapping[str, float]
    solved: Values | None = field(default=None, compare=False, repr=False)

    @cached_property
    def values(self) -> Values:
        return self.solved or self.problem.chain.solve(self.problem.given_values(self.given))

    @cached_property
    def answers(self) -> dict[str, Stated]:
        return {step.name: self.stated(step.name) for step in self.problem.asks}

    @cached_property
    def keys(self) -> dict[str, str]:
        """Every part's answer, as the worked solution prints it."""
        keys = {name: self.text(name) for name in self.answers}
        return keys | {part.name: part.key_text for part in self.problem.formula_parts}

    def stated(self, name: str) -> Stated:
        return self.given[name] if name in self.given else self.problem.variables[name].to_stated(self.values[name])

    def text(self, name: str, space: str = " ") -> str:
        return self.problem.variables[name].text(self.stated(name), self.problem.printed_figures, space)

    def tolerance(self, step: Step) -> Tolerance:
        return tolerance_of(step, self.percents[step.name])


def solve(problem: Problem, given: Mapping[str, Stated]) -> Variant:
    """The variant for any givens, whether or not the problem's ranges and conditions would have served them."""
    values = problem.chain.solve(problem.given_values(given))
    for ask in problem.asks:
        if not is_found(values[ask.name]):
            route = problem.chain.leading_to(ask.name)
            raise SolverError(_why_not_found(next(step for step in route if not is_found(values[step.name]))))
    percents, _ = fair_percents(problem, values)
    return Variant(problem, dict(given), {name: float(percent[0]) for name, percent in percents.items()}, values)


def _why_not_found(step: Step) -> str:
    if isinstance(step.rule, Calculation):
        reason = "its formula divides by zero or has no real value"
    elif isinstance(step.rule, Iteration):
        reason = "its iteration does not settle"
    else:
        reason = f"no row of the table '{step.rule.table.title}' fits"
    return f"With these givens {step.name} cannot be found: {reason}."
