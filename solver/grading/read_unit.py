"""The unit in a typed answer. The box's own unit decides between spellings that could mean several things."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from solver.errors import UnreadableError
from solver.grading.typed import quoted
from solver.unit_names import PINT_NAMES
from solver.units import PLAIN, Factors, Unit, product, split_factors, unit

_MOST_FACTORS = 5
_MOST_JOINED = 3
_MOST_READINGS = 500

_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\br\. ?p\. ?([ms])\b\.?", r"rp\1"),
        (r"\bp\.s\.i\b\.?", "psi"),
        (r"\bh\.p\b\.?", "hp"),
        (r"\bper ?cent\b", "%"),
        (r"\b(?:millions?|mill?\.?) (?:of )?(?:rev|revolution|cycle)s?\b|^millions?$", "Mrev"),
        (r"\b(milli|centi|kilo|mega|giga)[ -](?=[a-z]{4})", r"\1"),
        (r"^kg(?= ?/ ?[cm]m ?\^?2$)", "kgf"),
        (r"\bM revs?\b|\bMrevs\b", "Mrev"),
        (r"(?:°|\bdeg(?:rees?)?\.?) ?(?:C|celsius|centigrade)\b", "degC"),
        (r"(?:°|\bdeg(?:rees?)?\.?) ?(?:F|fahrenheit)\b", "degF"),
        (r"(?:°|\bdeg(?:rees?)?\.?) ?K\b", "K"),
        (r"\bpounds?[- ]force\b", "lbf"),
        (r"\bper\b", "/"),
        (r"\b(?:square |sq[. ] ?|sq(?=[cm]?m\b))([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu\.?) ([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r'^"$', "in"),
        (r"\.$", ""),
    )
]
# Things that are counted, which may follow a plain number.
_COUNTED = re.compile(
    r"(teeth|tooth|times|(ball|bar|bearing|belt|bolt|coil|disc|disk|gear|joint|link|pair|part|pitch|plate|rivet|rope|"
    r"row|shoe|spare|speed|spring|start|step|strand|stud|surface|thread)(s|es)?|leaf|leaves)",
    re.IGNORECASE,
)
# What may be written with no sign between: Nmm, kNm, lbfin, Pas.
_JOINABLE = frozenset("N kN MN kgf lbf lb kip kg m mm cm in ft s h Pa mPa W kW K".split())  # noqa: SIM905
_ALSO_MEANS = {"pound": "lbf"}
_ANY_CASE = defaultdict(list)
for _spelling in PINT_NAMES:
    _ANY_CASE[_spelling.lower()].append(_spelling)


class Conversion(NamedTuple):
    """Turns a number in the typed unit into one in the box's unit."""

    factor: float
    shift: float = 0.0


@lru_cache(maxsize=2048)
def read_unit(text: str, box: Unit) -> Conversion:
    """How to convert from the unit in normalised `text` to `box`."""
    if not box.factors and _COUNTED.fullmatch(text):
        return Conversion(1.0)
    spelt = text
    for pattern, replacement in _PHRASES:
        spelt = pattern.sub(replacement, spelt)
    factors = split_factors(spelt) or ()
    if not 0 < len(factors) <= _MOST_FACTORS or any(power == 0 for _, power in factors):
        raise _unknown(text, box)
    as_typed = _readings(factors, any_case=False)
    fitting = _fitting(as_typed, box)
    # A valid spelling with a capital in it was meant: Nm is never nanometres.
    if not fitting and (not as_typed or text.islower()):
        any_case = _readings(factors, any_case=True)
        fitting = _prefer_likely(_fitting(any_case, box), text)
        as_typed = as_typed or any_case
    if not as_typed:
        raise _unknown(text, box)
    if not fitting:
        raise UnreadableError(
            f"This part asks for {box.measures}{f' ({box.printed})' if box.printed else ''}, "
            f"but {quoted(text)} is the unit of {as_typed[0].measures}."
        )
    if len({f"{conversion.factor:.9g}" for _, conversion in fitting}) > 1:
        spellings = " or ".join(dict.fromkeys(reading.printed for reading, _ in fitting))
        raise UnreadableError(f"{quoted(text)} could mean {spellings}. Capital letters matter here.")
    return fitting[0][1]


def _unknown(text: str, box: Unit) -> UnreadableError:
    advice = (
        f"Give the answer in {box.printed} or another unit of its kind." if box.printed else "Type the number alone."
    )
    return UnreadableError(f"{quoted(text)} is not a unit that Keyseat knows. {advice}")


def _prefer_likely(fitting: list[tuple[Unit, Conversion]], text: str) -> list[tuple[Unit, Conversion]]:
    """Of readings that differ in case: the box's own unit, or else one that keeps a typed capital prefix."""
    own = [pair for pair in fitting if math.isclose(pair[1].factor, 1)]
    capital = [pair for pair in fitting if text[0].isupper() and pair[0].printed[0] == text[0]]
    return own or capital or fitting


def _readings(factors: Factors, any_case: bool) -> list[Unit]:
    """Every unit that the factors could spell, those with the fewest pieces first."""
    ways = [list(_ways_to_read(word, power, any_case)) for word, power in factors]
    combinations = itertools.islice(itertools.product(*ways), _MOST_READINGS)
    return [product(pieces) for pieces in sorted((sum(each, ()) for each in combinations), key=len)]


def _ways_to_read(word: str, power: int, any_case: bool) -> Iterator[Factors]:
    for spelling in _spellings(word, any_case):
        yield ((spelling, power),)
    for *first, last in _joined(word, any_case, _MOST_JOINED):
        if first and "K" not in first:
            # The power belongs to the last piece, as in kgm2. Under a slash all divide, but in ms-1 only the last.
            yield (*((piece, 1) for piece in first), (last, power))
            if power < 0:
                yield (*((piece, -1) for piece in first), (last, power))


def _joined(word: str, any_case: bool, most: int) -> Iterator[list[str]]:
    if not word:
        yield []
    for length in range(1, min(len(word), 3) + 1) if most else ():
        for piece in _JOINABLE.intersection(_spellings(word[:length], any_case)):
            yield from ([piece, *rest] for rest in _joined(word[length:], any_case, most - 1))


def _spellings(word: str, any_case: bool) -> list[str]:
    found = _ANY_CASE.get(word.lower(), []) if any_case else [word] if word in PINT_NAMES else []
    return found + [_ALSO_MEANS[PINT_NAMES[spelling]] for spelling in found if PINT_NAMES[spelling] in _ALSO_MEANS]


def _fitting(readings: list[Unit], box: Unit) -> list[tuple[Unit, Conversion]]:
    return [(reading, conversion) for reading in readings if (conversion := _conversion(reading, box))]


def _conversion(typed: Unit, box: Unit) -> Conversion | None:
    if (typed.scale, typed.angles) == (unit("deg").scale, 1) and box.printed == "°C":
        return Conversion(1.0)
    if typed.dimension != box.dimension:
        return None
    factor = typed.scale / box.scale
    if typed.angles == box.angles:
        factor *= math.tau ** (typed.turns - box.turns)
    elif typed.angles == 0 and box.dimension != PLAIN:
        pass  # The box's own angle is understood: min⁻¹ for rpm, and s⁻¹ for rad/s.
    elif box.angles or typed.angles != typed.turns:
        return None  # Only whole turns can be dropped, as in cycles for a count or mm/rev for a lead.
    is_difference = box.factors == unit("delta_degC").factors
    return Conversion(factor, 0.0 if is_difference else (typed.offset - box.offset) / box.scale)
