"""A named value of a problem or a table: a quantity, a count or a choice."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from solver.formula.dimensions import Kind
from solver.notation import ALL_FIGURES, quantity_text
from solver.units import Unit, Value

# A number in its variable's own unit, or a choice's word: what is stored, shown and exchanged.
Stated: TypeAlias = float | str


@dataclass(frozen=True)
class Variable:
    """`options` maps a choice's words to their phrases. An `exact` value is never rounded, and a count is `whole`."""

    name: str
    symbol: str
    unit: Unit
    options: Mapping[str, str] = field(default_factory=dict)
    exact: bool = False
    whole: bool = False
    signed: bool = False

    @property
    def kind(self) -> Kind:
        return frozenset(self.options) if self.options else self.unit.dimension

    def to_value(self, stated: Stated) -> Value:
        return np.array(stated) if self.options else self.unit.to_si(np.float64(stated))

    def to_stated(self, value: Value) -> Stated:
        if self.options:
            return str(value)
        # What is left of a difference that should be zero is not an answer.
        value = float(value)
        number = 0.0 if abs(value) < 1e-12 * self.unit.scale else float(f"{self.unit.from_si(value):.12g}")
        return int(number) if self.exact and number.is_integer() else number

    def text(self, stated: Stated, figures: int = ALL_FIGURES, space: str = " ") -> str:
        if isinstance(stated, str):
            return self.options.get(stated, stated)
        return quantity_text(stated, self.unit, ALL_FIGURES if self.exact else figures, space)
