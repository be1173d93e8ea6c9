"""The number at the start of a typed answer, in any of the ways in which the world writes numbers."""

import math
import re

from solver.errors import UnreadableError
from solver.grading.typed import quoted

# The 1 of a unit such as 1/min is not a group of digits.
_DIGITS = r"(?:\d+(?:(?! 1 ?/ ?[^\W\d])[.,' ]\d+)*(?:\.(?![\d.]))?|[.,]\d+)"
_POWER = r"(?:\^|\*\*) ?[({]? ?([-+]?) ?(\d+)(?: ?[)}])?"
_TIMES_TEN = re.compile(rf" ?[eE]([-+]?)(\d+)| ?[*xX·] ?10 ?(?:{_POWER}|(-)(\d+))")
_MIXED = re.compile(r"(\d+)[ -](\d{1,2}) ?/ ?(\d{1,3})(?![\d.,])")
_DEGREES_MINUTES = re.compile(r"(\d+) ?° ?(\d+(?:\.\d+)?) ?'(?: ?(\d+(?:\.\d+)?) ?(?:\"|''))?$")
_WHOLE_GROUPS = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+|[1-9]\d?(?:{0}\d\d)+{0}\d{{3}}"
_LARGEST_EXPONENT = 60


def read_number(text: str) -> tuple[float, str]:
    """The number with which normalised text begins, and the rest of the text.

    >>> read_number("1.500,5 N"), read_number("-1 1/2 in")
    ((1500.5, 'N'), (-1.5, 'in'))
    """
    sign = -1 if text.startswith("-") else 1
    number, rest = _unsigned(re.sub(r"^[-+] ?", "", text))
    if not math.isfinite(number):
        raise UnreadableError("That number is too large to be an answer.")
    return sign * number, rest.strip()


def _unsigned(text: str) -> tuple[float, str]:
    if match := _DEGREES_MINUTES.match(text):
        return int(match[1]) + float(match[2]) / 60 + float(match[3] or 0) / 3600, "°"
    if (match := _MIXED.match(text)) and int(match[2]) < int(match[3]):
        return int(match[1]) + int(match[2]) / int(match[3]), text[match.end() :]
    number, rest = _scientific(text)
    if match := re.match(r" ?[/:] ?(?=[.,]?\d)", rest):
        divisor, rest = _scientific(rest[match.end() :])
        if divisor == 0:
            raise UnreadableError("That divides by zero.")
        return number / divisor, rest
    return number, rest


def _scientific(text: str) -> tuple[float, str]:
    if re.match(rf"10 ?{_POWER}", text):
        text = "1*" + text
    match = re.match(_DIGITS, text)
    if not match:
        raise UnreadableError("Start with a number, such as 12.5. A unit may follow it.")
    digits, rest = _plain_decimal(match[0]), text[match.end() :]
    if scale := _TIMES_TEN.match(rest):
        exponent = int("".join(group for group in scale.groups() if group))
        if abs(exponent) > _LARGEST_EXPONENT:
            raise UnreadableError(f"That number is too {'large' if exponent > 0 else 'small'} to be an answer.")
        return float(f"{digits}e{exponent}"), rest[scale.end() :]
    return float(digits), rest


def _plain_decimal(written: str) -> str:
    """Digits with separators, as Python spells them."""
    digits = written.removesuffix(".")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise UnreadableError(f"{quoted(digits)} could mean {thousands} or {decimal}. Type the one that you mean.")
    marks = re.findall("[.,]", digits)
    whole, _, fraction = digits.rpartition(marks[-1]) if marks and marks.count(marks[-1]) == 1 else (digits, "", "")
    separator = re.search(r"\D", whole)
    grouped = not separator or re.fullmatch(_WHOLE_GROUPS.format(re.escape(separator[0])), whole)
    if not grouped or not re.fullmatch(r"\d*|(?:\d{3} )+\d{1,3}", fraction):
        raise UnreadableError(f"{quoted(written)} is not one number. Check its points, commas and spaces.")
    return re.sub(r"\D", "", whole) + "." + fraction.replace(" ", "")
