"""Which branch of an `if` a variant takes, and the comparisons that sent it there."""

from collections.abc import Callable

from solver.formula.evaluate import Values, compiled
from solver.formula.tree import COMPARISONS, Apply, Tree

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def take_branches(
    tree: Tree, values: Values, passed: list[Apply], may_decide: Callable[[Tree], bool] = lambda condition: True
) -> Tree:
    """`tree` with each `if` replaced by the branch taken. The conditions met on the way are added to `passed`."""
    if not isinstance(tree, Apply) or "if" not in tree.operators:
        return tree
    if tree.operator == "if" and may_decide(tree.arguments[0]):
        condition, then, otherwise = tree.arguments
        return take_branches(then if _holds(condition, values, passed) else otherwise, values, passed, may_decide)
    return Apply(
        tree.operator, tuple(take_branches(argument, values, passed, may_decide) for argument in tree.arguments)
    )


def _holds(condition: Tree, values: Values, passed: list[Apply]) -> bool:
    """Decide a condition, noting each comparison as it really came out."""
    condition = take_branches(condition, values, passed) if _is(condition, "if") else condition
    assert isinstance(condition, Apply)
    if condition.operator in COMPARISONS:
        holds = bool(compiled(condition)(values))
        sides = tuple(take_branches(side, values, passed) for side in condition.arguments)
        outcome = Apply(condition.operator if holds else _OPPOSITE[condition.operator], sides)
        if outcome not in passed:
            passed.append(outcome)
        return holds
    outcomes = (_holds(argument, values, passed) for argument in condition.arguments)
    return (
        not next(outcomes) if condition.operator == "not" else (all if condition.operator == "and" else any)(outcomes)
    )


def _is(tree: Tree, operator: str) -> bool:
    return isinstance(tree, Apply) and tree.operator == operator
