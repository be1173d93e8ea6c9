"""Marking the answer to a formula part."""

from solver.errors import UnreadableError
from solver.grading.comparing import EQUIVALENT, equivalent, factor_between
from solver.grading.marks import BLANK, CORRECT, PartMark, Verdict
from solver.grading.read_formula import read_formula
from solver.grading.slips import recognise_slip
from solver.grading.typed import is_blank
from solver.problem import FormulaPart, Problem
from solver.tolerance import Tolerance

_IN_A_FORMULA = "Each symbol brings its own unit, so a formula needs no factor to convert one."


def mark_formula(problem: Problem, part: FormulaPart, text: str) -> PartMark:
    if is_blank(text):
        return BLANK
    try:
        formula = read_formula(text, problem, part)
    except UnreadableError as fault:
        return PartMark(Verdict.UNREADABLE, str(fault))
    if equivalent(formula, part.formula, problem):
        return CORRECT
    for mistake in part.mistakes:
        if equivalent(formula, mistake.formula, problem):
            return PartMark(Verdict.MISTAKE, mistake.says, mistake.name)
    factor = factor_between(formula, part.formula, problem)
    if factor and (slip := recognise_slip(factor, 1, Tolerance(100 * EQUIVALENT), part.subject.unit)):
        return PartMark(slip.verdict, f"{slip.feedback} {_IN_A_FORMULA}", slip.mistake) if factor > 0 else slip
    return PartMark(Verdict.WRONG, "The dimensions are right, but the formula is not. Check each factor and power.")
