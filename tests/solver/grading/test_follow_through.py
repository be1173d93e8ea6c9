"""One error costs one mark, by whichever road the student went on from it."""

import pytest

from solver.grading.problem import mark_problem
from solver.variant import solve
from tests.support.problems import question

DRIVE = question("""title: Drive
level: 1
statement: A pulley of {d=} turns at {N=}, with tensions of {a=} and {b=}, and drives one of {D=}.
given:
  d: {unit: mm, from: 100, to: 200, step: 10}
  D: {unit: mm, from: 250, to: 500, step: 10}
  N: {unit: rpm, of: [480, 720, 960]}
  a: {unit: N, from: 1000, to: 1500, step: 50}
  b: {unit: N, from: 500, to: 900, step: 50}
steps:
  v: {why: Speed., is: pi*d*N, unit: m/s}
  T_1: {ask: tight, why: So., is: 1.1*a, unit: N}
  T_2: {ask: slack, why: So., is: 1.1*b, unit: N}
  P: {ask: power, why: So., is: (T_1 - T_2)*v, unit: kW}
  F_c:
    ask: the pull of inertia
    why: So.
    is: v^2*1 [kg/m] + 20 N
    unit: N
    mistakes: [{name: Radius, with: {v: pi*d*N/2}, says: Use the diameter.}]
  N_2: {ask: the driven speed, why: So., is: N*d/D, unit: rpm}
  Q: {ask: the driven torque, why: So., is: (T_1 - T_2)*D/2, unit: N*m}
  L: {ask: a length, why: So., is: "D + v^3*1 [s^3/m^2]/1000", unit: mm}
""").problem
# v = 7.540 m/s, P = 3.318 kW, F_c = 76.85 N, N_2 = 360 rpm, Q = 88 N·m and L = 828.6 mm.
VARIANT = solve(DRIVE, {"d": 200, "D": 400, "N": 720, "a": 1200, "b": 800})


def marks(**typed):
    return [mark for part, mark in mark_problem(VARIANT, typed).parts.items() if part in typed]


def verdicts(**typed):
    return [mark.verdict for mark in marks(**typed)]


def test_a_mistake_in_a_hidden_step_is_charged_once():
    first, second = marks(F_c="34.2", L="453.6")
    assert (first.mistake, second.verdict, "answer to (d)" in second.feedback) == ("Radius", "follow-through", True)
    assert marks(L="453.6")[0].mistake == "Radius"


@pytest.mark.parametrize(("speed", "verdict"), [("432", "follow-through"), ("450", "wrong"), ("360", "correct")])
def test_an_answer_may_be_scaled_from_one_that_the_chain_does_not_use(speed, verdict):
    assert verdicts(P="3.981", N_2=speed) == ["wrong", verdict]


def test_answers_that_share_no_given_do_not_follow_from_each_other():
    assert verdicts(T_1="1584", N_2="432") == ["wrong", "wrong"]


@pytest.mark.parametrize(("torque", "verdict"), [("40.9", "follow-through"), ("42", "wrong")])
def test_a_wrong_value_may_be_kept_unrounded(torque, verdict):
    """1084.5 N is typed as 1080, and the difference of the tensions makes much of that."""
    assert verdicts(T_1="1080", Q=torque) == ["wrong", verdict]


def test_rounding_does_not_open_a_part_to_any_number():
    assert verdicts(T_1="1000", T_2="1000", Q="1") == ["wrong", "wrong", "wrong"]
