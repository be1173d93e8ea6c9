import math

import pytest

from solver.drawing import draw
from solver.grading.problem import mark_problem
from solver.variant import solve
from tests.support.problems import GIVEN, SHAFT, question

PROBLEM = question().problem
VARIANT = solve(PROBLEM, GIVEN)
T = 20_000 * 60 / (2 * math.pi * 720)


def verdicts(**typed):
    return [mark.verdict for part, mark in mark_problem(VARIANT, typed).parts.items() if part in typed]


def test_the_key():
    assert VARIANT.answers == pytest.approx({"T": T, "d": (16_000 * T / (40 * math.pi)) ** (1 / 3), "d_stock": 35})
    assert mark_problem(VARIANT, VARIANT.keys).score == 1


@pytest.mark.parametrize(("unit", "scale"), [("", 1), ("kN m", 1e-3), ("Nmm", 1e3), ("lbf ft", 0.737562149277265)])
def test_the_tolerance_shown_is_applied_with_its_limits_in_any_unit(unit, scale):
    assert VARIANT.tolerance(PROBLEM.asks[0]).text(PROBLEM.asks[0].variable.unit) == "±1 %"
    marked = [verdicts(T=f"{T * scale * factor!r} {unit}")[0] for factor in (0.9899, 0.99, 1.01, 1.0101)]
    assert marked == ["wrong", "correct", "correct", "wrong"]


def test_follow_through_runs_down_the_chain():
    assert verdicts(T="400", d="37.07", d_stock="40") == ["wrong", "follow-through", "follow-through"]
    assert verdicts(T="400", d="32.3") == ["wrong", "correct"]
    assert verdicts(T="400", d="40", d_stock="45") == ["wrong", "wrong", "wrong"]


@pytest.mark.parametrize(("torque", "diameter"), [("0", "0"), ("-400", "-37.07"), ("4e20", "3.707e7")])
def test_a_senseless_answer_buys_nothing(torque, diameter):
    assert mark_problem(VARIANT, {"T": torque, "d": diameter}).score == 0


@pytest.mark.parametrize(
    ("factor", "name"),
    [
        (2, "Half turn"),
        (-1, "Wrong sign"),
        (1000, "Unit prefixes mixed"),
        (1 / 60, "Units of time mixed"),
        (math.tau, "Revolutions and radians mixed"),
    ],
)
def test_a_mistake_is_named_without_its_size(factor, name):
    mark = mark_problem(VARIANT, {"T": f"{T * factor:.4g}"}).parts["T"]
    assert (mark.verdict, mark.mistake) == ("mistake", name)
    assert not any(character.isdigit() for character in mark.feedback)


def test_a_mistake_is_recognised_on_top_of_an_earlier_one_and_in_a_later_part():
    assert mark_problem(VARIANT, {"T": "400", "d": "46.7"}).parts["d"].mistake == "Bending"
    assert verdicts(d="40.73") == ["mistake"]


def test_a_choice_can_rest_on_an_empirical_test():
    step = (
        """  v: {ask: it, why: So., choice: [slow, fast], is: "'slow' if N < 700 else 'fast'", empirical: {N: rpm}}\n"""
    )
    problem = question(SHAFT.replace("formula_parts:", step + "formula_parts:")).problem
    assert solve(problem, GIVEN).answers["v"] == "fast"


def test_a_standard_size_is_exact():
    assert [verdicts(d_stock=text)[0] for text in ("35", "0.035 m", "35.1")] == ["correct", "correct", "wrong"]


def test_a_small_difference_of_large_numbers_gets_room_or_is_not_served():
    steps = (
        "  a: {why: A., is: 1.00437*P, unit: kW}\n  gap: {ask: it, why: B., is: a - 0.9*P, unit: kW}\nformula_parts:"
    )
    problem = question(SHAFT.replace("formula_parts:", steps)).problem
    variants = [draw(problem, str(seed)) for seed in range(60)]
    assert len({variant.percents["gap"] for variant in variants}) > 1
    for variant in variants:
        rounded = float(f"{1.00437 * variant.given['P']:.3g}") - 0.9 * variant.given["P"]
        assert mark_problem(variant, {"gap": f"{rounded:.3g}"}).parts["gap"].verdict == "correct"


def test_no_served_size_is_a_close_call():
    diameters = [draw(PROBLEM, str(seed)).answers["d"] for seed in range(200)]
    assert min(abs(each - 5 * round(each / 5)) / each for each in diameters) > 0.005


def test_a_seed_means_the_same_everywhere():
    assert draw(PROBLEM, "7").given == {"P": 45, "N": 480, "tau": 60}
