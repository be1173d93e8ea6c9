"""How numbers and symbols are printed, as plain text and as LaTeX."""

import math
import re
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from solver.units import SUPERSCRIPTS, Unit

ALL_FIGURES = 10
NO_BREAK = "\u00a0"
THIN_SPACE = "\u202f"

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ",
    "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Sigma": "Σ",
    "Phi": "Φ", "Omega": "Ω",
}  # fmt: skip
_GREEK_LATEX = {letter: rf"\{name} " for name, letter in GREEK.items()} | {"φ": r"\varphi ", "ε": r"\varepsilon "}


def number_text(number: float, figures: int = ALL_FIGURES) -> str:
    """A number to so many significant figures, without trailing zeros and never with a comma.

    >>> number_text(2148.59, 4), number_text(-0.5), number_text(2.5e-7)
    ('2149', '−0.5', '2.5 × 10⁻⁷')
    """
    digits, exponent = _digits(number, figures)
    digits = digits.replace("-", "−")
    return f"{digits} × 10{str(exponent).translate(SUPERSCRIPTS)}" if exponent else digits


def number_latex(number: float, figures: int = ALL_FIGURES) -> str:
    digits, exponent = _digits(number, figures)
    digits = digits.replace(THIN_SPACE, r"\,")
    return rf"{digits} \times 10^{{{exponent}}}" if exponent else digits


def quantity_text(number: float, unit: Unit, figures: int = ALL_FIGURES, space: str = " ") -> str:
    gap = "" if unit.printed in ("", "°") else space
    return number_text(number, figures) + gap + unit.printed


@lru_cache(maxsize=4096)
def _digits(number: float, figures: int) -> tuple[str, int]:
    if number == 0 or not math.isfinite(number):
        return "0" if number == 0 else "?", 0
    # Halves round up, as on paper, and not by the accidents of binary fractions.
    exact = Decimal(f"{number:.12g}")
    rounded = exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP).normalize()
    exponent = rounded.adjusted()
    if not -5 < exponent < 7:
        return f"{rounded.scaleb(-exponent):f}", exponent
    return (f"{rounded:,f}".replace(",", THIN_SPACE) if exponent > 4 else f"{rounded:f}"), 0


@lru_cache(maxsize=4096)
def split_symbol(symbol: str) -> tuple[str, str]:
    """The letter and the subscript of a name.

    >>> split_symbol("tau_allow"), split_symbol("k_b_stock")
    (('τ', 'allow'), ('k', 'b,stock'))
    """
    letter, *subscripts = (re.sub("[A-Za-z]+", lambda m: GREEK.get(m[0], m[0]), part) for part in symbol.split("_"))
    return letter, ",".join(subscripts)


@lru_cache(maxsize=4096)
def symbol_latex(symbol: str) -> str:
    letter, subscript = (_letters_latex(part) for part in split_symbol(symbol))
    return f"{letter}_{{{subscript}}}" if subscript else letter


def _letters_latex(letters: str) -> str:
    upright = re.sub("[A-Za-z]{2,}", lambda word: rf"\text{{{word[0]}}}", letters)
    return "".join(_GREEK_LATEX.get(letter, letter) for letter in upright).strip()


def text_latex(words: str) -> str:
    return r"\text{" + re.sub(r"[\\{}$%#&_^~]", " ", words) + "}"
