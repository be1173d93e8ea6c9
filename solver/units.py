"""Units and dimensions. Pint defines each single unit; products of them are worked out here, once."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import Any, TypeAlias

from solver.errors import SolverError
from solver.unit_names import COUNTS_TURNS, PINT_NAMES, PRINTED

# A NumPy scalar or array of numbers, words or truths: one variant and ten thousand take the same path.
Value: TypeAlias = Any
Factors: TypeAlias = tuple[tuple[str, int], ...]

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FACTOR = re.compile(r"[\s*·.()\-]*(/)?[\s(]*([^\W\d]+|°[CF]?|%)(?:\s*(?:\^|\*\*)\s*[({]?([-+]?\d)[)}]?|(-?\d))?\)*")


@dataclass(frozen=True)
class Dimension:
    """Powers of mass, length, time and temperature."""

    powers: tuple[Fraction | int, ...] = (0, 0, 0, 0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers))

    def __str__(self) -> str:
        for text, name in _DIMENSION_NAMES.items():
            if unit(text).dimension == self:
                return name
        bases = zip(("kg", "m", "s", "K"), self.powers, strict=True)
        return "a quantity in " + "·".join(base if n == 1 else f"{base}^{n}" for base, n in bases if n)


PLAIN = Dimension()

_DIMENSION_NAMES = {
    "": "a plain number", "m": "a length", "m^2": "an area", "m^3": "a volume or section modulus",
    "m^4": "a second moment of area", "kg": "a mass", "s": "a time", "K": "a temperature", "N": "a force",
    "Pa": "a stress or pressure", "N*m": "a torque, moment or energy", "W": "a power", "m/s": "a speed",
    "m/s^2": "an acceleration", "rpm": "a speed of rotation or frequency", "N/m": "a force per length",
    "Pa*s": "a viscosity", "kg/m^3": "a density",
}  # fmt: skip


@dataclass(frozen=True)
class Unit:
    """A product of named units. `angles` is its power of angle, and `turns` how much of that counts whole turns."""

    factors: Factors
    scale: float
    dimension: Dimension
    angles: int = 0
    turns: int = 0
    offset: float = 0.0

    def __hash__(self) -> int:
        return hash(self.factors)

    def to_si(self, number: Value) -> Value:
        return number * self.scale + self.offset if self.offset else number * self.scale

    def from_si(self, value: Value) -> Value:
        return (value - self.offset) / self.scale if self.offset else value / self.scale

    @cached_property
    def printed(self) -> str:
        """The unit as a textbook prints it.

        >>> unit("W/(m**2*K)").printed
        'W/(m²·K)'
        """
        above, below = (
            [
                PRINTED.get(name, name) + (str(abs(power)).translate(SUPERSCRIPTS) if abs(power) > 1 else "")
                for name, power in self.factors
                if power * sign > 0
            ]
            for sign in (1, -1)
        )
        if not below:
            return "·".join(above)
        return ("·".join(above) or "1") + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")

    @cached_property
    def latex(self) -> str:
        if self.printed == "°":
            return r"^{\circ}"
        return r"\,\text{" + self.printed.replace("%", r"\%") + "}" if self.printed else ""

    @property
    def measures(self) -> str:
        if self.dimension == PLAIN and self.angles:
            return "a number of revolutions" if self.turns else "an angle"
        return str(self.dimension)


def split_factors(text: str) -> Factors | None:
    """The names and powers in a written unit, or None. All that follows a slash divides, as in J/kg·K."""
    factors, sign, position = [], 1, 0
    text = re.sub(r"^1\s*(?=/)", "", text.strip())
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match:
            return None
        sign = -1 if match[1] else sign
        factors.append((match[2], sign * int(match[3] or match[4] or 1)))
        position = match.end()
    return tuple(factors)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The unit that an author wrote, spelt exactly.

    >>> unit("kN*m").to_si(2)
    2000.0
    """
    factors = split_factors(text)
    if factors is None or any(name not in PINT_NAMES for name, _ in factors):
        raise SolverError(f"'{text}' is not a unit that Keyseat knows.")
    return product(factors)


def product(factors: Iterable[tuple[str, int]]) -> Unit:
    factors = tuple(factors)
    singles = [(_single(PINT_NAMES[name]), power) for name, power in factors]
    return Unit(
        factors,
        scale=math.prod((single.scale**power for single, power in singles), start=1.0),
        dimension=math.prod((single.dimension**power for single, power in singles), start=PLAIN),
        angles=sum(single.angles * power for single, power in singles),
        turns=sum(single.turns * power for single, power in singles),
        offset=singles[0][0].offset if len(singles) == 1 and singles[0][1] == 1 else 0.0,
    )


@cache
def _single(pint_name: str) -> Unit:
    zero, one = (_registry().Quantity(number, pint_name).to_base_units() for number in (0.0, 1.0))
    bases = dict(one.unit_items())
    turns = int(pint_name in COUNTS_TURNS)
    # Fifteen figures drop the last-digit noise of Pint's chain of conversions.
    scale = float(f"{(one.magnitude - zero.magnitude) / math.tau**turns:.15g}")
    powers = tuple(int(bases.get(base, 0)) for base in ("kilogram", "meter", "second", "kelvin"))
    return Unit((), scale, Dimension(powers), int(bases.get("radian", 0)), turns, zero.magnitude)


@cache
def _registry() -> Any:
    import pint  # Half a second, which pages without a problem on them need not wait for.

    return pint.UnitRegistry()
