"""The parts of a variant as they are put to a student, on any medium."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from question_bank.questions import ProblemQuestion
from solver.chain import Step
from solver.formula.tree import PI, Name, walk
from solver.grading.read_quantity import needs_unit
from solver.notation import symbol_latex
from solver.problem import USUAL_FIGURES, FormulaPart
from solver.rules import Calculation
from solver.variant import Variant


@dataclass(frozen=True, slots=True)
class Part:
    """`symbol` is LaTeX, and `terms` are the names that a formula part lets the student type."""

    name: str
    letter: str
    prompt: str
    symbol: str
    unit: str = ""
    tolerance: str = ""
    options: Mapping[str, str] | None = field(default=None, hash=False)
    terms: tuple[str, ...] = ()
    needs_unit: bool = False

    @property
    def guidance(self) -> str:
        if self.options:
            return " / ".join(self.options.values())
        if self.terms:
            return f"a formula in {', '.join(self.terms)}"
        return ", ".join(filter(None, (self.unit, self.tolerance)))


def parts_of(question: ProblemQuestion, variant: Variant) -> list[Part]:
    problem = question.problem
    return [_answer_part(question, variant, step) for step in problem.asks] + [
        _formula_part(question, variant, part) for part in problem.formula_parts
    ]


def rounding_note(question: ProblemQuestion) -> str:
    if question.problem.carry == USUAL_FIGURES:
        return ""
    formulas = (step.rule.formula.tree for step in question.problem.shown_steps if isinstance(step.rule, Calculation))
    of_pi = ", and do not round π" if any(Name(PI) in walk(tree) for tree in formulas) else ""
    return f"Rounding matters here: keep {question.problem.carry} significant figures in every step{of_pi}."


def sentence(words: str) -> str:
    return words[:1].upper() + words[1:]


def _answer_part(question: ProblemQuestion, variant: Variant, step: Step) -> Part:
    variable, letter = step.variable, question.problem.letters[step.name]
    prompt = sentence(question.wording.fill(step.ask, variant))
    if variable.options:
        return Part(step.name, letter, prompt, "", options=variable.options)
    tolerance = "whole number" if variable.whole else variant.tolerance(step).text(variable.unit)
    symbol, unit = symbol_latex(variable.symbol), variable.unit
    return Part(step.name, letter, prompt, symbol, unit.printed, tolerance, needs_unit=needs_unit(unit))


def _formula_part(question: ProblemQuestion, variant: Variant, part: FormulaPart) -> Part:
    prompt = sentence(question.wording.fill(part.ask, variant))
    terms = tuple(term.symbol for term in part.terms)
    return Part(part.name, question.problem.letters[part.name], prompt, symbol_latex(part.subject.symbol), terms=terms)
