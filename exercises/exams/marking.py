"""Marking sittings, online or paper."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import timedelta

from sqlalchemy import ColumnElement, func, select, update

from exercises import clock
from exercises.accounts.models import User
from exercises.database import changed, db, hold
from exercises.display.answers import marks_to_json
from exercises.exams.building import questions_of
from exercises.exams.corrected import as_marked
from exercises.exams.history import log_change
from exercises.exams.models import Exam, ExamQuestion, Item, MarkChange, SavedAnswer, Sitting, Treatment
from exercises.refusal import RefusalError
from exercises.shelf import versions
from question_bank.questions import Question
from question_bank.served import Typed, restore
from solver.grading.marks import Marking

# An answer typed in the last second may take this long to arrive.
GRACE = timedelta(seconds=15)
MOST_REASON = 500
# What one odd answer or question may raise. It must not stop the rest.
ODD = (ArithmeticError, LookupError, TypeError, ValueError)

_log = logging.getLogger(__name__)


def mark_item(sitting: Sitting, item: Item, typed: Typed, question: Question, least_percent: float) -> Marking:
    if not item.setup:
        return Marking(0, {})
    served = as_marked(restore(versions.load(item.version), item.setup), question, least_percent)
    return served.mark(typed, sitting.exam.units_required and not sitting.paper_code)


def earned(item: Item, treatment: str, score: float | None = None) -> float | None:
    """An item's marks, with the grader's score or the one given. A dropped question has none.

    An override is set aside, and not lost, while its question is dropped or credited: it must leave no one worse off.
    """
    if treatment != Treatment.MARK:
        return None if treatment == Treatment.DROP else item.marks
    if item.override is not None:
        return item.override
    return round(item.marks * (score if score is not None else item.score or 0), 4)


def total_of(marks: Iterable[tuple[Item, float | None]]) -> float:
    """Scaled up for any dropped question, so that everyone's total is out of the same."""
    everything = list(marks)
    counted = [(item.marks, got) for item, got in everything if got is not None]
    if not counted:
        return 0.0
    scale = sum(item.marks for item, _ in everything) / sum(marks for marks, _ in counted)
    return round(scale * sum(got for _, got in counted), 4)


def earned_in(items: Iterable[Item], questions: Mapping[str, ExamQuestion]) -> list[tuple[Item, float | None]]:
    return [(item, earned(item, questions[item.question_id].treatment)) for item in items]


def items_of(*conditions: ColumnElement[bool]) -> dict[int, list[Item]]:
    found = defaultdict(list)
    for item in db.session.scalars(select(Item).join(Sitting).where(*conditions).order_by(Item.number)):
        found[item.sitting_id].append(item)
    return found


def saved_answers(*conditions: ColumnElement[bool]) -> dict[tuple[int, int], dict[str, str]]:
    """By sitting and question number."""
    columns = select(SavedAnswer.sitting_id, SavedAnswer.number, SavedAnswer.part, SavedAnswer.text)
    found: dict[tuple[int, int], dict[str, str]] = defaultdict(dict)
    for sitting_id, number, part, text in db.session.execute(columns.join(Sitting).where(*conditions)):
        found[sitting_id, number][part] = text
    return found


def is_marked_in(exam: Exam) -> ColumnElement[bool]:
    return (Sitting.exam_id == exam.id) & Sitting.total.is_not(None)


def settle_due(*conditions: ColumnElement[bool], most: int | None = None) -> int:
    """Submit the sittings whose time has run out, and mark those that are submitted. Says how many it marked."""
    is_due = Sitting.submitted_at.is_not(None) | (Sitting.ends_at < clock.now() - GRACE)
    unmarked = select(Sitting).where(Sitting.total.is_(None), is_due, *conditions)
    # At random, so that servers seldom work on the same one.
    due = db.session.scalars(unmarked.order_by(func.random()).limit(most)).all()
    for sitting in due:
        if sitting.submitted_at is None:
            expired = (Sitting.id == sitting.id, Sitting.submitted_at.is_(None), Sitting.ends_at < clock.now() - GRACE)
            db.session.execute(update(Sitting).where(*expired).values(submitted_at=Sitting.ends_at))
            db.session.commit()
            db.session.refresh(sitting)
        if sitting.submitted_at:
            mark_sitting(sitting, "Marked")
    return len(due)


def settle_exam(exam: Exam) -> None:
    settle_due(Sitting.exam_id == exam.id)


def mark_sitting(sitting: Sitting, reason: str, by: str = "") -> None:
    """Mark first and write afterwards, so that the database is not held.

    If another server was quicker, it wins. After a regrade or a reopening meanwhile, it waits for another turn.
    """
    questions, is_this = questions_of(sitting.exam_id), Sitting.id == sitting.id
    items, typed, terms = items_of(is_this)[sitting.id], saved_answers(is_this), _terms(questions)
    markings = [_marking_or_none(sitting, item, typed[sitting.id, item.number], questions) for item in items]
    is_unchanged = (is_this, Sitting.total.is_(None), Sitting.submitted_at == sitting.submitted_at)
    hold(Exam, sitting.exam_id)
    questions, items = questions_of(sitting.exam_id), items_of(is_this)[sitting.id]
    if _terms(questions) == terms and changed(update(Sitting).where(*is_unchanged).values(total=0)):
        for item, marking in zip(items, markings, strict=True):
            before = earned(item, questions[item.question_id].treatment) if item.score is not None else None
            if marking and not sitting.paper_code and _outdoes_override(marking, item):
                item.override, item.override_reason = None, ""
            item.score, item.verdicts = (marking.score, marks_to_json(marking)) if marking else (None, {})
            if before is not None:
                log_change(
                    sitting, item.number, before, earned(item, questions[item.question_id].treatment), reason, by
                )
        last = select(MarkChange.after).where(MarkChange.sitting_id == sitting.id, MarkChange.number.is_(None))
        previous = db.session.scalar(last.order_by(MarkChange.id.desc()).limit(1))
        sitting.total = total_of(earned_in(items, questions))
        log_change(sitting, None, previous, sitting.total, reason, by)
    db.session.commit()


def override(sitting: Sitting, number: int, marks: float | None, reason: str, instructor: User) -> None:
    """Set a question's marks by hand; or, with None, go back to the grader's."""
    hold(Exam, sitting.exam_id)
    items, questions = items_of(Sitting.id == sitting.id)[sitting.id], questions_of(sitting.exam_id)
    item = next((each for each in items if each.number == number), None)
    if item is None or sitting.total is None:
        raise RefusalError("Marks can be changed once the exam has been handed in.")
    if questions[item.question_id].treatment != Treatment.MARK:
        raise RefusalError("This question is dropped or credited for everyone, so its mark cannot be set by hand.")
    if not 0 < len(reason) <= MOST_REASON:
        raise RefusalError(f"Give a reason, in at most {MOST_REASON} characters. The student will see it.")
    if marks is not None and not 0 <= marks <= item.marks:
        raise RefusalError(f"This question's marks go from 0 to {item.marks:g}.")
    before, treatment = earned(item, questions[item.question_id].treatment), questions[item.question_id].treatment
    item.override, item.override_reason = marks, reason if marks is not None else ""
    log_change(sitting, number, before, earned(item, treatment), reason, instructor.name, always=True)
    total = total_of(earned_in(items, questions))
    log_change(sitting, None, sitting.total, total, reason, instructor.name)
    sitting.total = total
    db.session.commit()


def unmarkable_count(exam: Exam) -> int:
    unmarked = (is_marked_in(exam), Item.score.is_(None), Item.override.is_(None))
    return db.session.scalar(select(func.count()).select_from(Item).join(Sitting).where(*unmarked)) or 0


def _outdoes_override(marking: Marking, item: Item) -> bool:
    """An override was for the answer as it then stood. It must not hold down a better one, written since."""
    return marking.score > (item.score or 0) and marking.score * item.marks > (item.override or 0)


def _terms(questions: Mapping[str, ExamQuestion]) -> dict[str, tuple[str, float]]:
    return {name: (rule.version, rule.least_percent) for name, rule in questions.items()}


def _marking_or_none(
    sitting: Sitting, item: Item, typed: Typed, questions: Mapping[str, ExamQuestion]
) -> Marking | None:
    """What cannot be marked is left for the instructor, who is told of it."""
    rule = questions[item.question_id]
    try:
        return mark_item(sitting, item, typed, versions.load(rule.version), rule.least_percent)
    except ODD:
        _log.exception("Question %s of sitting %s could not be marked.", item.number, sitting.id)
        return None
