"""A typed number with or without a unit, and a typed choice."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

from solver.errors import UnreadableError
from solver.grading.read_number import read_number
from solver.grading.read_unit import read_unit
from solver.grading.typed import normalise, quoted
from solver.units import Unit, unit
from solver.variable import Stated, Variable

_LEAD_IN = re.compile(r"(?:[^\W\d][\w,'{}() ]{0,20}[=≈] ?|[=≈~] ?|(?:about|approx\.?) )", re.IGNORECASE)
_DIAMETER_SIGN = re.compile(r"^[ØøφΦ⌀∅] ?(?=\d)")
# A metric thread, perhaps with its pitch: M16 or M16 × 2.
_THREAD = re.compile(r"^[Mm] ?(\d+(?:[.,]\d+)?)(?: ?[xX*] ?\d(?:[.,]\d+)?)?(?: ?mm)?$")


@lru_cache(maxsize=512)  # An answer is read for its echo, and again for its mark.
def read_quantity(text: str, box: Unit, units_required: bool = False) -> float:
    """What `text` means in the unit `box`. A bare number is in that unit, unless units are required.

    >>> read_quantity("1.2 kN", unit("N"))
    1200.0
    """
    text = normalise(text)
    if not text:
        raise UnreadableError("Nothing has been typed.")
    if match := _LEAD_IN.match(text):
        text = text[match.end() :]
    if box.dimension == unit("mm").dimension:
        text = _THREAD.sub(r"\1 mm", _DIAMETER_SIGN.sub("", text))
    number, rest = read_number(text)
    rest = re.sub(r"^[\[(]([^()\[\]]+)[\])]$", r"\1", rest)
    if box.printed.startswith("°") and rest.startswith("^0"):
        rest = "°" + rest[2:]  # A phone offers a raised zero sooner than a degree sign.
    if not rest and units_required and needs_unit(box):
        raise UnreadableError("Type the unit after the number.")
    if not rest:
        return number
    if re.match(r"(or|and|to)\b|[;,&±]|\+/?-", rest, re.IGNORECASE):
        raise UnreadableError("Give one number only.")
    if re.match(r"[.,]?\d(?!/)", rest) or rest[0] == ".":
        raise UnreadableError(f"{quoted(text)} is not one number. Check its points, commas and spaces.")
    if re.match(r"[-+*/^xX·:] ?[-+*(\d.]|[*/·]? ?(π|pi\b)", rest):
        raise UnreadableError("Work it out first, and type the result as one number. For powers of ten, type 2.5e6.")
    factor, shift = read_unit(rest, box)
    value = number * factor + shift
    if not math.isfinite(value):
        raise UnreadableError("That number is too large to be an answer.")
    return value


def needs_unit(box: Unit) -> bool:
    return box.printed not in ("", "%")


def read_choice(text: str, options: Mapping[str, str]) -> str:
    """The word of the option that `text` names, by its word or by its phrase."""
    if text in options:
        return text
    typed = _letters(normalise(text))
    for word, phrase in options.items():
        if typed in (_letters(word), _letters(normalise(phrase))):
            return word
    raise UnreadableError(f"Choose one of: {', '.join(options)}.")


def read_value(text: str, variable: Variable, units_required: bool = False) -> Stated:
    if variable.options:
        return read_choice(text, variable.options)
    # Where a sign means nothing, as in a tolerance, ± may stand before the number.
    size = text if variable.signed else re.sub(r"^\s*(±|\+/?-)", "", text)
    return read_quantity(size, variable.unit, units_required)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())
