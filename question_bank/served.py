"""A question as it was put to one student. Its `setup` is all that need be stored beside the question's version."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from string import ascii_uppercase
from typing import Any, TypeAlias

from question_bank.figures import Picture
from question_bank.parts import Part, parts_of
from question_bank.questions import Mcq, ProblemQuestion, Question
from question_bank.schema import OptionSpec
from solver.errors import UnreadableError
from solver.grading.choice import choice_score
from solver.grading.marks import BLANK, CORRECT, Marking, PartMark, Verdict
from solver.grading.problem import mark_problem
from solver.grading.read_formula import read_formula
from solver.grading.read_quantity import read_value
from solver.grading.typed import is_blank, normalise
from solver.variant import Variant
from solver.working.equations import in_symbols

Setup: TypeAlias = dict[str, Any]
# Each part's name, and the answer to it as the student typed it.
Typed: TypeAlias = Mapping[str, str]

_ECHOED_FIGURES = 7


class Served(ABC):
    question: Question

    @property
    @abstractmethod
    def setup(self) -> Setup: ...

    @property
    @abstractmethod
    def statement(self) -> str: ...

    @property
    @abstractmethod
    def picture(self) -> Picture | None: ...

    @property
    @abstractmethod
    def letters(self) -> dict[str, str]:
        """The name and the letter of each part. An MCQ has one part, with no letter."""

    @property
    @abstractmethod
    def keys(self) -> dict[str, str]:
        """Each part's answer, in a form that earns full marks when typed."""

    @abstractmethod
    def reading(self, part: str, text: str, units_required: bool = False) -> str:
        """What an answer is taken to mean, with LaTeX between `$`. Raises UnreadableError."""

    @abstractmethod
    def mark(self, typed: Typed, units_required: bool = False) -> Marking: ...


@dataclass(frozen=True, eq=False)
class ServedProblem(Served):
    question: ProblemQuestion
    variant: Variant

    @property
    def setup(self) -> Setup:
        return {"given": dict(self.variant.given), "percents": dict(self.variant.percents)}

    @property
    def statement(self) -> str:
        return self.question.statement(self.variant)

    @property
    def picture(self) -> Picture | None:
        return self.question.picture(self.variant)

    @cached_property
    def parts(self) -> list[Part]:
        return parts_of(self.question, self.variant)

    @property
    def letters(self) -> dict[str, str]:
        return self.variant.problem.letters

    @property
    def keys(self) -> dict[str, str]:
        return self.variant.keys

    def reading(self, part: str, text: str, units_required: bool = False) -> str:
        problem = self.variant.problem
        if is_blank(text):
            return ""
        for formula_part in problem.formula_parts:
            if formula_part.name == part:
                return f"${in_symbols(read_formula(text, problem, formula_part).tree, problem.variables)}$"
        variable = problem.variables[part]
        return variable.text(read_value(text, variable, units_required), _ECHOED_FIGURES)

    def mark(self, typed: Typed, units_required: bool = False) -> Marking:
        marking = mark_problem(self.variant, typed, units_required)
        fill = self.question.wording.fill
        parts = {
            name: replace(mark, feedback=fill(mark.feedback, self.variant)) if mark.mistake else mark
            for name, mark in marking.parts.items()
        }
        return Marking(marking.score, parts)


@dataclass(frozen=True, eq=False)
class ServedMcq(Served):
    """It is answered with the letters of the options as shown, which say nothing of the author's order."""

    question: Mcq
    order: list[int]
    # A regrade may find a second right option in a question that let students tick only one.
    allows_one_tick: bool = False

    @property
    def is_multiple(self) -> bool:
        return self.question.is_multiple and not self.allows_one_tick

    @property
    def setup(self) -> Setup:
        return {"order": self.order}

    @property
    def statement(self) -> str:
        return self.question.spec.statement

    @property
    def picture(self) -> Picture | None:
        return self.question.picture

    @cached_property
    def options(self) -> dict[str, OptionSpec]:
        return {ascii_uppercase[place]: self.question.spec.options[index] for place, index in enumerate(self.order)}

    @property
    def letters(self) -> dict[str, str]:
        return {Mcq.PART: ""}

    @property
    def keys(self) -> dict[str, str]:
        return {Mcq.PART: "".join(letter for letter, option in self.options.items() if option.right)}

    def chosen(self, text: str) -> set[int]:
        """The options that `text` names, counted in the author's order."""
        letters = set(normalise(text).upper()) - set(" ,;+&().")
        if not letters <= self.options.keys():
            raise UnreadableError(f"Answer with letters from {', '.join(self.options)}.")
        return {self.order[ascii_uppercase.index(letter)] for letter in letters}

    def reading(self, part: str, text: str, units_required: bool = False) -> str:
        return ", ".join(sorted(ascii_uppercase[self.order.index(index)] for index in self.chosen(text)))

    def mark(self, typed: Typed, units_required: bool = False) -> Marking:
        try:
            chosen = self.chosen(typed.get(Mcq.PART, ""))
        except UnreadableError as fault:
            return Marking(0, {Mcq.PART: PartMark(Verdict.UNREADABLE, str(fault))})
        if not self.is_multiple and len(chosen) == 1 and chosen <= self.question.right:
            return Marking(1, {Mcq.PART: CORRECT})
        return Marking(choice_score(chosen, self.question.right, len(self.order)), {Mcq.PART: self._judge(chosen)})

    def _judge(self, chosen: set[int]) -> PartMark:
        if not chosen:
            return BLANK
        if chosen == self.question.right:
            return CORRECT
        if not self.is_multiple:
            why = self.question.spec.options[min(chosen)].why if len(chosen) == 1 else "Only one option is right."
            return PartMark(Verdict.WRONG, why or "That is not the right choice.")
        has_wrong = bool(chosen - self.question.right)
        return PartMark(
            Verdict.WRONG, "At least one of your choices is wrong." if has_wrong else "There is more to choose."
        )


def serve(question: Question, seed: str) -> Served:
    if isinstance(question, Mcq):
        return ServedMcq(question, question.draw(seed))
    assert isinstance(question, ProblemQuestion)
    return ServedProblem(question, question.draw(seed))


def restore(question: Question, setup: Setup) -> Served:
    if isinstance(question, Mcq):
        return ServedMcq(question, setup["order"])
    assert isinstance(question, ProblemQuestion)
    return ServedProblem(question, Variant(question.problem, setup["given"], setup["percents"]))
