"""Puts a variant's givens into an author's text. Only givens can go in, so no text can give an answer away."""

import re
from collections.abc import Callable, Iterator, Mapping

from question_bank.errors import BankError, within
from solver.formula.dimensions import Special, expect
from solver.formula.evaluate import Formula
from solver.library import formula
from solver.notation import NO_BREAK, symbol_latex
from solver.variable import Variable
from solver.variant import Variant

OTHERWISE = "otherwise"
# Braces after a backslash are plain text, and those inside $...$ belong to LaTeX.
_MATHS_OR_SLOT = re.compile(r"\\.|\$\$[^$]*\$\$|\$[^$]*\$|\{(\w+)(=?)\}")


class Wording:
    """`{P}` is a given's value, `{P=}` its symbol and value, and `{name}` may also be one of the problem's `texts`."""

    def __init__(self, givens: Mapping[str, Variable], texts: Mapping[str, Mapping[str, str]]) -> None:
        self._givens = givens
        self._texts: dict[str, list[tuple[Formula | None, str]]] = {}
        for name, cases in texts.items():
            with within(f"texts.{name}"):
                if name in givens:
                    raise BankError("This name is already a given's.")
                for text in cases.values():
                    self.check(text)
                self._texts[name] = [(self._condition(condition), text) for condition, text in cases.items()]

    def check(self, text: str) -> None:
        for name in _slots(text):
            if name not in self._givens and name not in self._texts:
                raise BankError(f"{{{name}}} is not a given, or a text defined above it.")

    def fill(self, text: str, variant: Variant, quantity: Callable[[str], str] = str) -> str:
        """Each number, with its unit, goes through `quantity` on its way in."""

        def replacement(match: re.Match[str]) -> str:
            name = match[1]
            if name is None:
                return match[0]
            if name in self._texts:
                return self.fill(self._pick(name, variant), variant, quantity)
            symbol = f"${symbol_latex(self._givens[name].symbol)}${NO_BREAK}={NO_BREAK}" if match[2] else ""
            value = variant.text(name, NO_BREAK)
            return symbol + (value if self._givens[name].options else quantity(value))

        return _MATHS_OR_SLOT.sub(replacement, text) if "{" in text else text

    def givens_shown(self, text: str, variant: Variant) -> set[str]:
        """The givens whose values `text` states for this variant, or whose values choose its words."""
        shown = set()
        for name in _slots(text):
            if name in self._givens:
                shown.add(name)
                continue
            shown |= self.givens_shown(self._pick(name, variant), variant)
            shown.update(*(condition.names for condition, _ in self._texts[name] if condition))
        return shown

    def _pick(self, name: str, variant: Variant) -> str:
        return next((text for test, text in self._texts[name] if not test or test.evaluate(variant.values)), "")

    def _condition(self, text: str) -> Formula | None:
        if text == OTHERWISE:
            return None
        tree = formula(text)
        expect(tree, {name: given.kind for name, given in self._givens.items()}, Special.TRUTH)
        return Formula(tree)


def _slots(text: str) -> Iterator[str]:
    return (match[1] for match in _MATHS_OR_SLOT.finditer(text) if match[1])
