"""A problem file as the solver's `Problem`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from question_bank.building.formula_parts import build_formula_part
from question_bank.building.rules import Scope, amended, build_rule
from question_bank.building.variables import build_given, build_variable
from question_bank.errors import BankError, within
from question_bank.schema import MistakeSpec, ProblemSpec, RuleSpec
from solver.chain import Chain, Step
from solver.formula.dimensions import Special
from solver.problem import Mistake, Pool, Problem
from solver.tables import Table
from solver.variable import Variable

MOST_PARTS = 16


def tables_named(spec: ProblemSpec) -> Iterator[tuple[str, str]]:
    """Each table that any rule names, with the field that names it."""
    rules: dict[str, RuleSpec] = {}
    for section in ("dice", "given", "steps"):
        rules |= {f"{section}.{name}": rule for name, rule in getattr(spec, section).items()}
    for name, step in spec.steps.items():
        for index, mistake in enumerate(step.mistakes):
            field = f"steps.{name}.mistakes.{index}"
            rules |= {field: mistake} | {f"{field}.with.{other}": rule for other, rule in mistake.others.items()}
    return ((rule.table, f"{field}.table") for field, rule in rules.items() if rule.table)


def build_problem(spec: ProblemSpec, tables: Mapping[str, Table]) -> Problem:
    names = [*spec.dice, *spec.given, *spec.steps, *spec.formula_parts]
    if twice := [name for name in names if names.count(name) > 1]:
        raise BankError(f"The name '{twice[0]}' is used twice.")
    if not 0 < sum(bool(step.ask) for step in spec.steps.values()) <= MOST_PARTS:
        raise BankError(f"From 1 to {MOST_PARTS} steps must have 'ask'.", "steps")
    givens, pools, ties = _givens(spec, tables)
    variables = dict(givens)
    for name, step in spec.steps.items():
        with within(f"steps.{name}"):
            variables[name] = build_variable(name, step, step.exact)
    kinds = {name: variable.kind for name, variable in variables.items()}
    inexact = frozenset(name for name, step in spec.steps.items() if _is_inexact(step, variables[name]))
    whole = Scope(kinds, kinds, inexact, tables)
    scopes = {name: replace(whole, earlier=dict(list(kinds.items())[:index])) for index, name in enumerate(kinds)}

    steps = []
    for name, step in spec.steps.items():
        with within(f"steps.{name}"):
            rule = build_rule(step, variables[name], scopes[name])
        steps.append(Step(variables[name], rule, step.why, step.ask, step.aside, step.within, step.least_tolerance))
    chain = Chain(steps)

    mistakes = []
    for name, step in spec.steps.items():
        for index, mistake in enumerate(step.mistakes):
            with within(f"steps.{name}.mistakes.{index}"):
                mistakes.append(_mistake(name, mistake, spec, chain, scopes))
    formula_parts = []
    for name, part in spec.formula_parts.items():
        with within(f"formula_parts.{name}"):
            formula_parts.append(build_formula_part(name, part, chain, variables, whole))
    conditions = {
        text: whole.checked(f"require.{i}", text, kinds, Special.TRUTH) for i, text in enumerate(spec.require)
    }
    return Problem(givens, pools, ties, chain, conditions, tuple(mistakes), tuple(formula_parts), spec.carry)


def _is_inexact(rule: RuleSpec, variable: Variable) -> bool:
    return not variable.exact and (rule.table is None or rule.interpolate is not None)


def _givens(spec: ProblemSpec, tables: Mapping[str, Table]) -> tuple[dict[str, Variable], tuple[Pool, ...], Chain]:
    variables: dict[str, Variable] = {}
    pools, ties = [], []
    for section, specs in (("dice", spec.dice), ("given", spec.given)):
        for name, given in specs.items():
            with within(f"{section}.{name}"):
                variable, pool = build_given(name, given)
                kinds = {earlier: each.kind for earlier, each in variables.items()}
                if pool:
                    pools.append(pool)
                else:
                    ties.append(Step(variable, build_rule(given, variable, Scope(kinds, kinds, frozenset(), tables))))
            variables[name] = variable
    return {name: variables[name] for name in spec.given}, tuple(pools), Chain(ties)


def _mistake(name: str, mistake: MistakeSpec, spec: ProblemSpec, chain: Chain, scopes: Mapping[str, Scope]) -> Mistake:
    changes: dict[str, RuleSpec] = {**mistake.others, **({name: mistake} if mistake.rule_fields() else {})}
    if not changes:
        raise BankError("Say what goes wrong: with 'is', with a look-up's fields, or with 'with'.")
    rules = {}
    for changed, change in changes.items():
        with within("" if changed == name else f"with.{changed}"):
            if changed not in chain.steps:
                raise BankError("This is not a step.")
            rules[changed] = build_rule(
                amended(spec.steps[changed], change), chain.steps[changed].variable, scopes[changed]
            )
    return Mistake(mistake.name, mistake.says, name, chain.with_rules(rules), frozenset(rules) | {name})
