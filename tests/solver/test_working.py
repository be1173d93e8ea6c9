import pytest

from question_bank.plain_text import solution_text
from solver.variant import solve
from solver.working.solution import Grid
from tests.support.problems import GIVEN, SHAFT, question

STEPS = """title: T
level: 1
statement: Take {x=}.
given:
  x: {unit: mm, from: 11, to: 29, step: 1}
tables:
  sizes: {title: Sizes, source: Made up, columns: {d: {unit: mm}, k: {}}, rows: [[10, 1], [20, 3], [30, 4]]}
steps:
  d: {ask: it, why: Next size., table: sizes, take: d, where: row.d >= x, unit: mm, exact: true}
  k: {ask: it, why: Between., table: sizes, take: k, interpolate: {d: x}}
  s: {ask: it, why: Try., table: sizes, take: d, until: A >= 30*x*1 mm, unit: mm, exact: true}
  A: {why: Area., is: s^2, unit: mm^2}
  r: {ask: it, why: Root., start: 4 mm, next: (r + q)/2, unit: mm}
  q: {why: Other side., is: x*1 mm/r, unit: mm}
  b: {ask: it, why: Branch., is: 2*x if x > 20 mm else 3*x, unit: mm}
"""


def test_a_step_shows_reason_formula_numbers_and_result():
    shaft = question()
    text = solution_text(shaft, solve(shaft.problem, GIVEN))
    assert (
        r"(a) Power over speed."
        "\n"
        r"$T = \frac{P}{2\,\pi\,N} = \frac{20\,\text{kW}}{2\,\pi \times 720\,\text{rpm}}" in text
    )
    assert r"12\,\text{rev/s}} = 265.3\,\text{N·m}$" in text


def test_each_kind_of_step_shows_its_working():
    made = question(STEPS)
    variant = solve(made.problem, {"x": 15})
    assert variant.answers == pytest.approx({"d": 20, "k": 2, "s": 30, "r": 15**0.5, "b": 45}, rel=1e-4)
    working = {step.name: step.working for step in made.solution(variant)}
    grids = {
        name: next(item.rows for item in items if isinstance(item, Grid))
        for name, items in working.items()
        if name in "dksr"
    }
    assert (grids["d"], grids["k"]) == ((("20", "3"),), (("10", "1"), ("20", "3")))
    assert [row[-1] for row in grids["s"]] == ["fails", "fails", "passes"]
    assert [row[1] for row in grids["r"]][:2] == ["4", "3.875"]
    assert " ".join(working["b"][0]) == r"x = 15\,\text{mm} \le 20\,\text{mm}"
    assert [table.spec.title for table in made.tables] == ["Sizes"]


def test_hints_hold_no_worked_number():
    shaft = question()
    hints = shaft.hints(solve(shaft.problem, GIVEN))
    assert [hint.why for hint in hints] == ["Power over speed.", "The stress at the surface.", "Round up."]
    assert "265" not in repr(hints)
    assert hints[1].working == ()  # It is the key of the formula part.


def test_a_difference_of_temperatures_stays_in_celsius_and_a_verdict_needs_no_symbol(bank):
    cooling = bank.question("journal-bearings/artificial-cooling")
    [line] = next(step for step in cooling.solution(cooling.draw("1")) if step.name == "H_d").working
    assert (line[-2].count("°C"), r"\text{K}" in "".join(line)) == (2, False)
    step = """  v: {ask: it, why: So., choice: [slow, fast], is: "'slow' if N < 700 rpm else 'fast'"}\n"""
    own = question(SHAFT.replace("formula_parts:", step + "formula_parts:"))
    assert own.solution(solve(own.problem, GIVEN))[3].working[-1] == (r"\Rightarrow\;\text{fast}",)
