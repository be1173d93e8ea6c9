import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from solver.drawing import draw
from solver.errors import UnreadableError
from solver.grading.problem import mark_problem
from solver.grading.read_formula import read_formula
from solver.problem import tidy_keys_in
from tests.support.problems import SHAFT, question

PROBLEM = question().problem
BELT = question(
    SHAFT.replace("given:", "given:\n  mu: {of: [0.2, 0.3]}\n  theta: {unit: deg, of: [150, 170]}").partition(
        "formula_parts"
    )[0]
    + ("  R: {why: Friction., is: exp(mu*theta)}\nformula_parts:\n  f: {ask: it, why: So., for: R, in: [mu, theta]}")
).problem


def mark(text, problem=PROBLEM):
    return mark_problem(draw(problem, "1"), {"f": text}).parts["f"]


@pytest.mark.parametrize(
    "text",
    [
        "cbrt(16*T/(pi*tau))",
        "d = (16T/πτ)^(1/3)",
        "∛(16 T/(π τ))",
        "(5.093*T/tau)^0.333",
        "2*(2T/(pi tau))**(1/3)",
        r"(16\cdot T/(\pi \tau))^{1/3}",
        r"\sqrt[3]{\frac{16T}{\pi\tau}}",
        "(16T/πτ)^⅓",
        "(16T/πτ)^1/3",
        "³√(16.T/(π.τ))",
        "CBRT(5,093 X T/tau)",
        "cbrt(32 T sin30/(pi tau))",
        "cbrt(32 T cos(60°)/(pi tau))",
        "cbrt(4 T/(tau tan⁻¹(1)))",
    ],
)
def test_any_equivalent_form(text):
    assert mark(text).verdict == "correct"


@pytest.mark.parametrize("text", ["e^(mu*theta)", "e^(μθ)", "exp(θ μ)", "1/e^(-mu theta)", "2.71828^(mu*theta)"])
def test_an_exponential(text):
    assert mark(text, BELT).verdict == "correct"


def test_a_power_with_no_clear_end_costs_no_try():
    assert (mark("e^μθ", BELT).verdict, "in the power" in mark("e^μθ", BELT).feedback) == ("unreadable", True)


@pytest.mark.parametrize(
    ("text", "verdict", "words"),
    [
        ("cbrt(32*T/(pi*tau))", "mistake", "No."),
        ("-cbrt(16*T/(pi*tau))", "mistake", "signs"),
        ("1000 cbrt(16*T/(pi*tau))", "mistake", "needs no factor"),
        ("d^3 = 16T/(pi tau)", "unreadable", "stands alone on the left"),
        ("cbrt(16*T/tau)", "wrong", "dimensions are right"),
        ("16*T/(pi*tau)", "unreadable", "asks for a length"),
        ("cbrt(16*Q/(pi*tau))", "unreadable", "not one of this part's symbols"),
        ("cbrt(16*T/(pi*tau)", "unreadable", "brackets"),
        ("__import__('os')", "unreadable", ""),
        ("9^9^9^9^9*cbrt(T/tau)", "unreadable", ""),
    ],
)
def test_what_is_not_right(text, verdict, words):
    assert (mark(text).verdict, words in mark(text).feedback) == (verdict, True)


@given(st.integers(1, 40), st.integers(1, 6), st.sampled_from([sympy.expand, sympy.factor, sympy.together]))
def test_the_judge_agrees_with_sympy(coefficient, split, rearrange):
    T, tau = sympy.symbols("T tau", positive=True)
    answer = rearrange((split + 1) * sympy.cbrt(coefficient * T / (sympy.pi * tau)) / 2)
    ratio = float(answer / sympy.cbrt(16 * T / (sympy.pi * tau)))
    assert (mark(str(answer)).verdict == "correct") == (abs(ratio - 1) <= 0.005)


PIECES = [
    *"+-*/^()[]{},=. _'√²",
    "T",
    "tau",
    "τ",
    "pi",
    "16",
    "0",
    "1e308",
    "0.333",
    "cbrt",
    "sqrt",
    "min",
    "e",
    "x",
    "\\",
    "**",
    "\\frac{",
    "tan",
    "-1",
    "°",
]


@given(st.text(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_anything_is_a_formula_or_a_sentence(text):
    try:
        assert read_formula(text, PROBLEM, PROBLEM.formula_parts[0]).names <= {"T", "tau"}
    except UnreadableError as refusal:
        assert str(refusal).endswith(".")
    assert mark(text).feedback


def test_a_key_keeps_the_order_of_the_steps_wherever_it_is_tidied():
    text = SHAFT.replace("in: [T, tau], mistakes: [{name: Two, is: cbrt(32*T/(pi*tau)), says: No.}]", "in: [P, N, tau]")
    [here], [apart] = (question(text).problem.formula_parts for _ in range(2))
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        tidy_keys_in(pool, [apart])
    assert "key" in vars(apart)
    assert here.key_text == apart.key_text == "cbrt(8*P/(pi^2*N*tau))"
