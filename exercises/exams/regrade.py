"""Marking one question again for everyone: the same givens and the same typed text, under corrected terms."""

import hashlib
from dataclasses import dataclass

from sqlalchemy import select

from exercises.accounts.models import User
from exercises.database import db, hold
from exercises.display.answers import marks_to_json
from exercises.exams import marking
from exercises.exams.building import questions_of
from exercises.exams.history import log_change
from exercises.exams.models import Exam, Item, Sitting, Treatment
from exercises.refusal import RefusalError
from exercises.shelf import versions
from question_bank.questions import Mcq, ProblemQuestion, Question
from solver.grading.marks import Marking


@dataclass(frozen=True)
class Correction:
    question: Question
    least_percent: float = 0.0
    treatment: str = Treatment.MARK


@dataclass(frozen=True)
class Outcome:
    """What a correction does to one sitting. With a `fault`, the grader's old score stands."""

    sitting: Sitting
    item: Item
    new_marking: Marking | None
    fault: str
    before: float | None
    after: float | None
    total: float

    @property
    def shift(self) -> float:
        return round(self.total - (self.sitting.total or 0), 4)

    @property
    def is_change(self) -> bool:
        return bool(self.shift) or self.before != self.after


def preview(exam: Exam, correction: Correction) -> list[Outcome]:
    marking.settle_exam(exam)
    return _outcomes(exam, correction)


def _outcomes(exam: Exam, correction: Correction) -> list[Outcome]:
    question, rules = correction.question, questions_of(exam.id)
    _refuse_if_another_question(versions.load(rules[question.id].version), question)
    is_marked = marking.is_marked_in(exam)
    items, typed = marking.items_of(is_marked), marking.saved_answers(is_marked)
    outcomes = []
    for sitting in db.session.scalars(select(Sitting).where(is_marked).order_by(Sitting.id)):
        marks = dict(marking.earned_in(items[sitting.id], rules))
        for item in (each for each in items[sitting.id] if each.question_id == question.id):
            try:
                answers = typed[sitting.id, item.number]
                new, fault = marking.mark_item(sitting, item, answers, question, correction.least_percent), ""
            except marking.ODD as error:
                new, fault = None, str(error)
            before, marks[item] = marks[item], marking.earned(item, correction.treatment, new.score if new else None)
            outcomes.append(Outcome(sitting, item, new, fault, before, marks[item], marking.total_of(marks.items())))
    return outcomes


def fingerprint(correction: Correction, outcomes: list[Outcome]) -> str:
    terms = (correction.question.version, correction.least_percent, str(correction.treatment))
    return hashlib.sha256(
        repr((terms, [(o.sitting.id, o.before, o.after, o.total) for o in outcomes])).encode()
    ).hexdigest()


def apply(exam: Exam, correction: Correction, previewed: str, reason: str, instructor: User) -> list[Outcome]:
    """Does exactly what was previewed, or nothing."""
    marking.settle_exam(exam)
    hold(Exam, exam.id)
    outcomes = _outcomes(exam, correction)
    if fingerprint(correction, outcomes) != previewed:
        raise RefusalError("The correction or the marks have changed since the preview. Preview it again.")
    rule = questions_of(exam.id)[correction.question.id]
    rule.version = versions.store(correction.question)
    rule.least_percent, rule.treatment = correction.least_percent, correction.treatment
    why = f"Regrade: {reason}"
    for outcome in outcomes:
        sitting, item = outcome.sitting, outcome.item
        if outcome.new_marking:
            item.score, item.verdicts = outcome.new_marking.score, marks_to_json(outcome.new_marking)
        log_change(sitting, item.number, outcome.before, outcome.after, why, instructor.name)
        log_change(sitting, None, sitting.total, outcome.total, why, instructor.name)
        sitting.total = outcome.total
    db.session.commit()
    return outcomes


def _refuse_if_another_question(old: Question, new: Question) -> None:
    """What the students were given, and what they were asked for, cannot change afterwards."""
    if isinstance(old, Mcq) and isinstance(new, Mcq):
        before, after = ([option.text for option in each.spec.options] for each in (old, new))
        if len(before) != len(after) or any(text in before and before.index(text) != i for i, text in enumerate(after)):
            raise RefusalError(
                "Keep the options in their places. To change the key, swap the words 'right' and 'wrong'."
            )
    elif isinstance(old, ProblemQuestion) and isinstance(new, ProblemQuestion):
        if _terms_of(old) != _terms_of(new):
            raise RefusalError(
                "Keep the same givens and the same parts, with their units. Only the working can change."
            )
    else:
        raise RefusalError("A regrade cannot turn a problem into an MCQ, or an MCQ into a problem.")


def _terms_of(question: ProblemQuestion) -> tuple[object, ...]:
    problem = question.problem
    stated = [*problem.givens.values(), *(step.variable for step in problem.asks)]
    return problem.letters, {each.name: (each.unit, set(each.options)) for each in stated}
