"""The neutral form of a finished question, from which every format is written. Its texts are Markdown."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from question_bank.parts import Part, rounding_note
from question_bank.questions import Question
from question_bank.ranges import Range, accepted_range
from question_bank.served import Served, ServedMcq, ServedProblem, serve
from solver.working.solution import WorkedStep

_REFERS_TO_FIGURE = re.compile(r"\b(figure|drawing|diagram|sketch|shown|shows|drawn|picture)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Option:
    text: str
    is_right: bool
    why: str = ""


@dataclass(frozen=True)
class Gap:
    """A part that an LMS can mark: a choice among `options`, or else a number in `accepted`."""

    part: Part
    options: list[Option] = field(default_factory=list)
    accepted: Range = field(default_factory=lambda: Range(Decimal(0), Decimal(0)))
    mistakes: list[tuple[Range, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Finished:
    """An MCQ, which has `options`; or one variant of a problem, which has `gaps`."""

    served: Served
    number: int

    @cached_property
    def statement(self) -> str:
        note = rounding_note(self.served.question) if isinstance(self.served, ServedProblem) else ""
        return f"{self.served.statement}\n\n{note}".strip()

    @cached_property
    def options(self) -> list[Option]:
        specs = self.served.options.values() if isinstance(self.served, ServedMcq) else ()
        return [Option(each.text, bool(each.right), each.why) for each in specs]

    @property
    def is_true_or_false(self) -> bool:
        return {option.text for option in self.options} == {"True", "False"}

    @property
    def is_multiple(self) -> bool:
        return sum(option.is_right for option in self.options) > 1

    @property
    def may_shuffle(self) -> bool:
        return isinstance(self.served, ServedMcq) and self.served.question.spec.shuffle

    @property
    def explanation(self) -> str:
        return self.served.question.spec.explanation

    @cached_property
    def gaps(self) -> list[Gap]:
        served = self.served
        return (
            [_gap(served, part) for part in served.parts if not part.terms] if isinstance(served, ServedProblem) else []
        )

    @cached_property
    def steps(self) -> list[WorkedStep]:
        """Without those of formula parts."""
        served = self.served
        steps = served.question.solution(served.variant) if isinstance(served, ServedProblem) else []
        return [
            step
            for step in steps
            if isinstance(served, ServedProblem) and step.name in served.variant.problem.chain.steps
        ]

    @property
    def needs_its_figure(self) -> bool:
        """Unless its words give every value, and never point to the figure."""
        served = self.served
        if not isinstance(served, ServedProblem):
            return bool(served.question.spec.figure)
        texts = [served.question.spec.statement, *(step.ask for step in served.variant.problem.asks)]
        in_words = set().union(*(served.question.wording.givens_shown(text, served.variant) for text in texts))
        points_to_it = _REFERS_TO_FIGURE.search(" ".join([served.statement, *(part.prompt for part in served.parts)]))
        return bool(served.question.spec.figure and (points_to_it or served.variant.given.keys() - in_words))


@dataclass(frozen=True)
class Group:
    """The variants of one question, of which a student is to get one. `place` is its chapter and topic, by title."""

    question: Question
    place: tuple[str, str]
    marks: float | None
    variants: list[Finished]


def finish(question: Question, variants: int, seed: str) -> list[Finished]:
    """Different variants, as many as are asked for and can be found."""
    found: dict[str, Served] = {}
    wanted = variants if question.kind == "problem" else 1
    for index in range(5 * wanted):
        served = serve(question, f"export/{seed}/{index}")
        found.setdefault(repr(served.setup), served)
        if len(found) == wanted:
            break
    return [Finished(served, number) for number, served in enumerate(found.values(), 1)]


def decimal_text(number: Decimal) -> str:
    """A point, and no exponent, plus sign or grouping: the only form that every LMS reads.

    >>> decimal_text(Decimal("1.2E+3")), decimal_text(Decimal("-2.50E-7")), decimal_text(Decimal("-0.0"))
    ('1200', '-0.00000025', '0')
    """
    if not number.is_finite():
        raise ValueError(f"{number} cannot be a key.")
    return f"{number.normalize():f}" if number else "0"


def _gap(served: ServedProblem, part: Part) -> Gap:
    if part.options:
        return Gap(
            part, [Option(phrase, word == served.variant.answers[part.name]) for word, phrase in part.options.items()]
        )
    return Gap(part, accepted=accepted_range(served.variant, part.name), mistakes=list(_mistakes(served, part.name)))


def _mistakes(served: ServedProblem, name: str) -> Iterator[tuple[Range, str]]:
    """Those that Keyseat would name on this part, and whose numbers it would not accept."""
    variant, problem = served.variant, served.variant.problem
    step, key = problem.chain.steps[name], float(variant.answers[name])
    for mistake in problem.mistakes_seen_in(step, problem.letters.keys()):
        wrong = float(step.variable.unit.from_si(mistake.outcome(name, variant.values, {})[name]))
        if math.isfinite(wrong) and 1e-9 < abs(wrong) < 1e14 and not variant.tolerance(step).accepts(wrong, key):
            yield accepted_range(variant, name, wrong), served.question.wording.fill(mistake.says, variant)
