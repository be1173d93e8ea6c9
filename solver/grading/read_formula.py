"""A formula as students write it: 16T/πd³, with symbols side by side and Greek letters typed or spelt."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate, product

from solver.errors import SolverError, UnreadableError
from solver.formula.dimensions import Special, describe, kind_of
from solver.formula.evaluate import Formula
from solver.formula.parser import parse
from solver.formula.tree import PI, Apply, Name, Number, Tree
from solver.grading.comparing import equivalent
from solver.grading.typed import normalise, quoted
from solver.notation import GREEK, split_symbol
from solver.problem import FormulaPart, Problem

_FUNCTIONS = {name: name for name in ("sqrt", "cbrt", "abs", "exp", "ln", "log10", "sin", "cos", "tan", "min", "max")}
_FUNCTIONS |= {"√": "sqrt", "∛": "cbrt", "log": "ln"}
_FUNCTIONS |= {prefix + name: "a" + name for name in ("sin", "cos", "tan") for prefix in ("a", "arc")}
TYPEABLE = frozenset({"+", "-", "*", "/", "**", "neg", *_FUNCTIONS.values()})
_SIGNS = {"**": "**", "^": "**", "·": "*", ".": "*", "[": "(", "{": "(", "]": ")", "}": ")"}
_SIGNS |= {sign: sign for sign in "+-*/(),"}
_TOKEN = re.compile(r" ?(?:(\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+)|(\*\*|[-+*/^·.,()\[\]{}])|([√∛]|[^\W\d][\w']*))")
_LATEX_NOISE = re.compile(r"\\(?:left|right|[,; ])|\$|\\(?=[A-Za-z])")
_MORE_THAN_A_SYMBOL = re.compile(r"[-+*/^·√∛]|^ ?(?:\d|sin|cos|tan|ln|log|exp|sqrt)")
_COMMA = re.compile(r"(?<=\d),(?=\d)")
_HABITS = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"(sin|cos|tan) ?(?:\^ ?[({]-1[)}]|\^? ?-1)", r"a\1"),
        (r"(^|[-+*/·(] ?)\^3 ?√|sqrt ?\[3\]", r"\1∛"),
        # No one writes a first power, so this is a root.
        (r"(\^|\*\*) ?(1 ?/ ?\d+)(?![\d.])", r"^(\2)"),
        (r"(\d+(?:\.\d+)?) ?(?:°|deg\b)", r"(\1*pi/180)"),
    )
]


@lru_cache(maxsize=256)
def read_formula(text: str, problem: Problem, part: FormulaPart) -> Formula:
    """The formula in `text`. Where a slash or a power could end in two places, the dimensions decide."""
    tokens = _tokens(_right_hand_side(normalise(text), part), part)
    kinds = {term.name: term.kind for term in part.terms}
    readings, faults = [], []
    for source in dict.fromkeys(_source(tokens, *grouped) for grouped in product((True, False), repeat=2)):
        try:
            tree = _as_meant(parse(source))
        except SolverError:
            raise UnreadableError("That is not a complete formula. Check its brackets and signs.") from None
        try:
            kind = kind_of(tree, kinds)
        except SolverError as fault:
            faults.append(str(fault))
            continue
        if kind in (part.subject.kind, Special.ZERO):
            readings.append(Formula(tree))
        else:
            faults.append(f"This part asks for {describe(part.subject.kind)}, but that formula gives {describe(kind)}.")
    if not readings:
        raise UnreadableError(faults[0])
    if not all(equivalent(readings[0], other, problem) for other in readings[1:]):
        place = "in the power" if _source(tokens, True, True) != _source(tokens, True, False) else "under the slash"
        raise UnreadableError(f"It is not clear how much stands {place}. Add brackets.")
    return readings[0]


def _right_hand_side(text: str, part: FormulaPart) -> str:
    if text.count("=") > 1:
        raise UnreadableError("Give one formula only.")
    left, _, right = _without_latex(text).rpartition("=")
    if _MORE_THAN_A_SYMBOL.search(left):
        subject = "_".join(filter(None, split_symbol(part.subject.symbol)))
        raise UnreadableError(f"Rearrange it, so that {subject} stands alone on the left.")
    for pattern, replacement in _HABITS:
        right = pattern.sub(replacement, right)
    # In min(1,5) a comma parts two numbers.
    return (right if re.search(r"\b(min|max) ?\(", right, re.IGNORECASE) else _COMMA.sub(".", right)).strip()


def _without_latex(text: str) -> str:
    text = _LATEX_NOISE.sub("", re.sub(r"\\(cdot|times)", "*", text))
    text = re.sub(r"_\{([\w,]+)\}", lambda subscript: "_" + subscript[1].replace(",", "_"), text)
    while fraction := re.search(r"d?frac ?\{", text):
        depths = accumulate((letter == "{") - (letter == "}") for letter in text[fraction.end() - 1 :])
        ends = [fraction.end() + place for place, depth in enumerate(depths) if not depth]
        if len(ends) < 2:
            break
        above, below = text[fraction.end() - 1 : ends[0]], text[ends[0] : ends[1]]
        text = f"{text[: fraction.start()]}({above}/{below}){text[ends[1] :]}"
    return text


def _tokens(text: str, part: FormulaPart) -> list[str]:
    tokens: list[str] = []
    position = 0
    spellings = _spellings(tuple((term.name, term.symbol) for term in part.terms))
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            raise UnreadableError(f"{quoted(text[position:].strip()[0])} cannot stand in a formula.")
        number, sign, word = match.groups()
        pieces = [repr(float(number))] if number else [_SIGNS[sign]] if sign else _symbols_in(word, spellings)
        if pieces is None:
            allowed = ", ".join(term.symbol for term in part.terms)
            raise UnreadableError(f"{quoted(word)} is not one of this part's symbols. Use only {allowed} and pi.")
        tokens += pieces
        position = match.end()
    return tokens


@lru_cache(maxsize=256)
def _spellings(terms: tuple[tuple[str, str], ...]) -> dict[str, str]:
    """Each way of typing a symbol or a function, longest first, and the token that it stands for."""
    spellings = {"x": "*", "X": "*", "pi": PI, "π": PI, "Pi": PI, "PI": PI, "e": repr(math.e)} | _FUNCTIONS
    spellings |= {form: function for name, function in _FUNCTIONS.items() for form in (name.capitalize(), name.upper())}
    exact = {form: name for name, symbol in terms for written in (symbol, name) for form in _forms(written)}
    lowered = [form.lower() for form in exact]
    for form, name in exact.items():
        if lowered.count(form.lower()) == 1:
            spellings |= dict.fromkeys((form.lower(), form.upper(), form.capitalize()), name)
    return dict(sorted((spellings | exact).items(), key=lambda item: -len(item[0])))


def _forms(symbol: str) -> Iterator[str]:
    letter, subscript = split_symbol(symbol)
    spelt = symbol.partition("_")
    for start in (letter, spelt[0], *(name for name, greek in GREEK.items() if greek == letter)):
        for end in (subscript.replace(",", "_"), spelt[2]):
            for form in (f"{start}_{end}", start + end.replace("_", "")) if end else (start,):
                yield form
                if "'" in form:
                    yield form.replace("'", "") + "'" * form.count("'")


def _symbols_in(word: str, spellings: dict[str, str]) -> list[str] | None:
    """Split symbols written side by side. Digits straight after one are its power, as in d3."""
    found: dict[int, list[str]] = {len(word): []}
    for start in reversed(range(len(word))):
        digits = re.match(r"\d+", word[start:])
        ends = [(start + len(form), [token]) for form, token in spellings.items() if word.startswith(form, start)]
        if digits:
            ends.append((start + digits.end(), ["#" + repr(float(digits[0]))]))
        for end, tokens in ends:
            if end in found:
                found[start] = tokens + found[end]
                break
    if 0 not in found:
        return None
    pieces: list[str] = []
    for token in found[0]:
        raised = token.startswith("#") and pieces and pieces[-1] not in ("*", *_FUNCTIONS.values())
        pieces += ["**", token[1:]] if raised else [token.removeprefix("#")]
    return pieces


def _source(tokens: list[str], long_divisors: bool, long_powers: bool) -> str:
    """Write in the multiplication signs. Symbols side by side may all divide, as in T/πd, or all raise, as in e^μθ."""
    out: list[str] = []
    # For each open bracket, the brackets of our own inside it that are still to be closed.
    pending: list[list[str]] = [[]]
    previous = "("
    for place, token in enumerate(tokens):
        after_value = previous == ")" or (previous not in _SIGNS and previous not in _FUNCTIONS.values())
        starts_value = token == "(" or token not in _SIGNS
        if after_value and token != "**":
            while pending[-1] and (not starts_value or pending[-1][-1] == "function"):
                out.append(")")
                pending[-1].pop()
        if after_value and starts_value:
            out.append("*")
        if previous in _FUNCTIONS.values() and token != "(":
            out.append("(")
            pending[-1].append("function")
        if token == ")" and len(pending) > 1:
            pending.pop()
        out.append(token)
        if token == "(":
            pending.append([])
        elif (token == "/" and long_divisors) or (token == "**" and long_powers and _is_a_symbol(tokens[place + 1 :])):
            out.append("(")
            pending[-1].append("group")
        previous = token
    return " ".join(out + [")"] * len(pending[-1]))


def _is_a_symbol(tokens: list[str]) -> bool:
    """Whether the first of them is, after any minus sign."""
    return next((token for token in tokens if token != "-"), "")[:1].isalpha()


def _as_meant(tree: Tree) -> Tree:
    """A power of e is the exponential, a power such as 0.333 or 0.67 is thirds, and cos 45 is in degrees."""
    if not isinstance(tree, Apply):
        return tree
    arguments = tuple(_as_meant(argument) for argument in tree.arguments)
    if tree.operator in ("sin", "cos", "tan") and isinstance(angle := arguments[0], Number) and angle.value > math.tau:
        radians = Apply("/", (Apply("*", (angle, Name(PI))), Number(180)))
        return Apply(tree.operator, (radians, *arguments[1:]))
    if tree.operator == "**" and arguments[0] == Number(math.e):
        return Apply("exp", arguments[1:])
    if tree.operator == "**" and isinstance(power := arguments[1], Number):
        third = Fraction(round(3 * power.value), 3)
        if third.denominator == 3 and abs(third - power.value) < 0.004:
            return Apply("**", (arguments[0], Apply("/", (Number(third.numerator), Number(3)))))
    return Apply(tree.operator, arguments)
