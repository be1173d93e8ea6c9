"""The ways in which a step finds its value: a formula, a look-up, an interpolation, a selection or an iteration."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from solver.formula.evaluate import LEAN, Formula, Values
from solver.formula.functions import SAME
from solver.formula.tree import PI
from solver.tables import ROW, Table
from solver.units import Unit, Value

# Given values that hold a trial value of a step, works out the later steps that judge the trial.
Rework: TypeAlias = Callable[[Values], Values]

MOST_ROUNDS = 40
SETTLED = 5e-4
# Standard sizes can lie only a few per cent apart, so a choice of the nearest is tilted less than other close calls.
_NEAREST_LEANS = 0.3


@dataclass(frozen=True)
class Calculation:
    """A formula. An empirical one works on plain numbers in the units `plain_in`, and gives one in `plain_out`."""

    formula: Formula
    plain_in: Mapping[str, Unit] = field(default_factory=dict)
    plain_out: Unit | None = None

    @property
    def names(self) -> frozenset[str]:
        return self.formula.names

    def inputs(self, values: Values) -> Values:
        if not self.plain_in:
            return values
        return values | {name: unit.from_si(values[name]) for name, unit in self.plain_in.items() if name in values}

    def evaluate(self, values: Values) -> Value:
        result = self.formula.evaluate(self.inputs(values))
        return self.plain_out.to_si(result) if self.plain_out else result


@dataclass(frozen=True)
class TableRule:
    """Takes a value from one column, among the records for which `where` holds."""

    table: Table
    take: str
    where: Formula | None

    def _names(self, *formulas: Formula | None) -> frozenset[str]:
        used = (name for formula in (self.where, *formulas) if formula for name in formula.names)
        return frozenset(name for name in used if not name.startswith(ROW))

    def allowed(self, values: Values) -> Value:
        """Whether each record may be used. Records run along a new, last axis."""
        every = np.ones(len(self.table.records), bool)
        if not self.where:
            return every
        needed = {name: values[name] for name in (*self.where.names, PI, LEAN) if name in values}
        return every & self.where.evaluate(widen(needed) | self.table.values)

    def taken(self, record: Value) -> Value:
        """The value in a record, or no value where the record is -1."""
        column = self.table.values[self.take]
        return np.where(record >= 0, column[record], "" if column.dtype.kind == "U" else np.nan)


@dataclass(frozen=True)
class LookUp(TableRule):
    """The first or last allowed record, or the one whose column `along` is nearest to a value."""

    last: bool = False
    along: str = ""
    nearest: Formula | None = None

    @property
    def names(self) -> frozenset[str]:
        return self._names(self.nearest)

    def record(self, values: Values) -> Value:
        allowed = self.allowed(values)
        if self.nearest:
            lean = values.get(LEAN, 0) if self.nearest.is_inexact else 0
            target = np.asarray(self.nearest.evaluate(values) * (1 + _NEAREST_LEANS * lean))[..., None]
            distance = np.where(allowed, abs(self.table.values[self.along] - target), np.inf)
            allowed = allowed & (distance <= distance.min(axis=-1, keepdims=True) * (1 + SAME))
        return _last(allowed) if self.last else _first(allowed)

    def evaluate(self, values: Values) -> Value:
        return self.taken(self.record(values))


@dataclass(frozen=True)
class Interpolation(TableRule):
    """A straight line between the two allowed records whose column `along` lies either side of a value."""

    along: str
    at: Formula
    hold_ends: bool

    @property
    def names(self) -> frozenset[str]:
        return self._names(self.at)

    def records(self, values: Values) -> tuple[Value, Value]:
        allowed, column = self.allowed(values), self.table.values[self.along]
        target = np.asarray(self.at.evaluate(values))[..., None]
        slack = SAME * abs(target)
        below, above = _last(allowed & (column <= target + slack)), _first(allowed & (column >= target - slack))
        if self.hold_ends:
            return np.where(below < 0, above, below), np.where(above < 0, below, above)
        return below, above

    def evaluate(self, values: Values) -> Value:
        column, target = self.table.values[self.along], self.at.evaluate(values)
        if self.where is None:
            beyond = None if self.hold_ends else np.nan
            reach = np.concatenate(
                [[column[0] - SAME * abs(column[0])], column[1:-1], [column[-1] + SAME * abs(column[-1])]]
            )
            return np.interp(target, reach, self.table.values[self.take], beyond, beyond)
        below, above = self.records(values)
        share = np.where(below == above, 0, (target - column[below]) / (column[above] - column[below]))
        return self.taken(below) + share * (self.taken(above) - self.taken(below))


@dataclass(frozen=True)
class Selection(TableRule):
    """Tries the allowed records in order, and keeps the first for which `until`, a test on later steps, holds."""

    until: Formula

    @property
    def names(self) -> frozenset[str]:
        return self._names(self.until)

    def trials(self, name: str, values: Values, rework: Rework) -> tuple[Values, Value]:
        """The later steps for every record at once, and the record that is kept."""
        tried = rework(widen(values) | {name: self.table.values[self.take]})
        return tried, _first(self.allowed(values) & self.until.evaluate(tried | self.table.values))

    def settle(self, name: str, values: Values, rework: Rework) -> Value:
        return self.taken(self.trials(name, values, rework)[1])


@dataclass(frozen=True)
class Iteration:
    """Starts from a guess, and replaces it by `improved`, a formula in later steps, until it settles."""

    start: Calculation
    improved: Calculation

    @property
    def names(self) -> frozenset[str]:
        return self.start.names | self.improved.names

    def rounds(self, name: str, values: Values, rework: Rework) -> Iterator[tuple[Values, Value, Value]]:
        """For each round: its steps, the improved guess, and whether that guess is final."""
        guess, settled = self.start.evaluate(values), np.False_
        for _ in range(MOST_ROUNDS):
            tried = rework(values | {name: guess})
            # A settled guess is kept, so that no variant's value depends on those worked out beside it.
            improved: Value = np.where(settled, guess, self.improved.evaluate(tried))
            guess, settled = improved, ~(abs(improved - guess) > SETTLED * abs(improved))
            yield tried, guess, settled
            if settled.all():
                return

    def settle(self, name: str, values: Values, rework: Rework) -> Value:
        *_, (_, guess, settled) = self.rounds(name, values, rework)
        return np.where(settled, guess, np.nan)


Rule: TypeAlias = Calculation | LookUp | Interpolation | Selection | Iteration


def widen(values: Values) -> Values:
    """Give every array a new, last axis, along which a table's records can run."""
    return {name: value[..., None] if value.ndim else value for name, value in values.items()}


def _first(mask: Value) -> Value:
    return np.where(np.logical_or.reduce(mask, -1), mask.argmax(-1), -1)


def _last(mask: Value) -> Value:
    return np.where(np.logical_or.reduce(mask, -1), mask.shape[-1] - 1 - mask[..., ::-1].argmax(-1), -1)
