"""A step's rule, with every name resolved and every dimension checked."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from question_bank.errors import BankError, within
from question_bank.schema import RuleSpec
from solver.formula.dimensions import Kind, Special, describe, expect
from solver.formula.evaluate import Formula
from solver.formula.tree import Name
from solver.library import formula
from solver.rules import Calculation, Interpolation, Iteration, LookUp, Rule, Selection
from solver.tables import ROW, Table
from solver.units import PLAIN, unit
from solver.variable import Variable

# The field that marks each kind of rule, the fields that it also needs, and those that it may have.
_SHAPES = {
    "formula": (set(), {"empirical"}),
    "next": ({"start"}, {"empirical"}),
    "until": ({"table", "take"}, {"where"}),
    "interpolate": ({"table", "take"}, {"where", "ends"}),
    "table": ({"take"}, {"where", "pick", "nearest"}),
}


@dataclass(frozen=True)
class Scope:
    """What a rule may refer to. Only `until` and `next` look ahead to the steps that are not in `earlier`."""

    earlier: Mapping[str, Kind]
    everything: Mapping[str, Kind]
    inexact: frozenset[str]
    tables: Mapping[str, Table]

    def checked(self, field: str, text: str, kinds: Mapping[str, Kind], wanted: Kind) -> Formula:
        with within(field):
            tree = formula(text)
            expect(tree, kinds, wanted)
        return Formula(tree, self.inexact)


def build_rule(spec: RuleSpec, variable: Variable, scope: Scope) -> Rule:
    _check_shape(spec)
    if spec.formula:
        return _calculation("is", spec.formula, spec, variable, scope, scope.earlier)
    if spec.start and spec.next:
        start = scope.checked("start", spec.start, scope.earlier, variable.kind)
        return Iteration(Calculation(start), _calculation("next", spec.next, spec, variable, scope, scope.everything))
    return _table_rule(spec, variable, scope)


def amended(spec: RuleSpec, changes: RuleSpec) -> RuleSpec:
    """The rule as a mistake has it: the same, but for the fields that the mistake gives."""
    fields, changed = spec.rule_fields(), changes.rule_fields()
    if marks := [mark for mark in _SHAPES if mark in changed and mark != "table"] or ["table"] * ("nearest" in changed):
        needed, optional = _SHAPES[marks[0]]
        fields = {name: value for name, value in fields.items() if name in needed | optional | {marks[0]}}
    elif "table" in changed and "table" not in fields:
        fields = {}
    return RuleSpec.model_construct(**fields | changed)


def _check_shape(spec: RuleSpec) -> None:
    present = spec.rule_fields().keys()
    mark = next((mark for mark in _SHAPES if mark in present), None)
    if mark is None:
        raise BankError("Say how the value is found: with 'is', with 'table', or with 'start' and 'next'.")
    needed, optional = _SHAPES[mark]
    written = RuleSpec.model_fields[mark].alias or mark
    if missing := needed - present:
        raise BankError(f"This field is needed with '{written}'.", min(missing))
    if extra := present - needed - optional - {mark}:
        raise BankError(f"This field cannot go with '{written}'.", min(extra))


def _calculation(
    field: str, text: str, spec: RuleSpec, variable: Variable, scope: Scope, kinds: Mapping[str, Kind]
) -> Calculation:
    if spec.empirical is None:
        return Calculation(scope.checked(field, text, kinds, variable.kind))
    with within("empirical"):
        plain_in = {name: unit(written) for name, written in spec.empirical.items()}
        for name, measured_in in plain_in.items():
            expect(Name(name), kinds, measured_in.dimension)
    plain = scope.checked(
        field, text, {**kinds, **dict.fromkeys(plain_in, PLAIN)}, variable.kind if variable.options else PLAIN
    )
    return Calculation(plain, plain_in, None if variable.options else variable.unit)


def _table_rule(spec: RuleSpec, variable: Variable, scope: Scope) -> Rule:
    table = scope.tables[str(spec.table)]
    take = _column(table, "take", str(spec.take))
    found = table.kinds[take]
    if found != variable.kind and not (isinstance(found, frozenset) and found & variable.options.keys()):
        raise BankError(f"The column holds {describe(found)}, but {describe(variable.kind)} is needed.", "take")
    where = scope.checked("where", spec.where, {**scope.earlier, **table.kinds}, Special.TRUTH) if spec.where else None
    if spec.until:
        until = scope.checked("until", spec.until, {**scope.everything, **table.kinds}, Special.TRUTH)
        return Selection(table, take, where, until)
    if not (entry := spec.interpolate or spec.nearest):
        return LookUp(table, take, where, spec.pick == "last")
    field = "interpolate" if spec.interpolate else "nearest"
    [(column, text)] = entry.items()
    along = _column(table, field, column)
    if table.variables[along].options or (spec.interpolate and variable.options):
        raise BankError("This needs columns of numbers.", field)
    target = scope.checked(field, text, scope.earlier, table.kinds[along])
    if spec.nearest:
        return LookUp(table, take, where, spec.pick == "last", along, target)
    if where is None and not (np.diff(table.values[along]) > 0).all():
        raise BankError(f"The column '{column}' must rise from row to row, or 'where' must pick rows that do.", field)
    return Interpolation(table, take, where, along, target, spec.ends == "hold")


def _column(table: Table, field: str, name: str) -> str:
    if ROW + name not in table.variables:
        columns = ", ".join(column.variable.name for column in table.columns)
        raise BankError(f"The table has no column '{name}'. Its columns are {columns}.", field)
    return ROW + name
