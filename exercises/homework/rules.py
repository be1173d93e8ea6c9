"""Building homework, serving it to a student, and adding up its marks."""

import secrets
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from sqlalchemy import func, select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import selectinload

from exercises.accounts.models import User
from exercises.authoring.published import bank_offered_to, latest_version_of
from exercises.courses.models import Course
from exercises.database import db
from exercises.exams.lock import refuse_if_locked, unlocked
from exercises.homework.lateness import share_kept
from exercises.homework.models import Homework, HomeworkItem
from exercises.practice import attempts
from exercises.practice.models import Attempt, Check
from exercises.refusal import RefusalError
from exercises.shelf import versions
from question_bank.bank import Bank, NotInBankError
from question_bank.questions import Question

MOST_ITEMS = 60
USUAL_MARKS = {"problem": 4, "mcq": 1}


def homework_of(course: Course, with_drafts: bool = False) -> Sequence[Homework]:
    found = select(Homework).where(Homework.course_id == course.id).options(selectinload(Homework.items))
    return db.session.scalars((found if with_drafts else found.where(Homework.is_set)).order_by(Homework.due_at)).all()


def add_questions(homework: Homework, questions: Iterable[Question]) -> None:
    _add(homework, [_item(question, fixed=True) for question in questions])


def add_topic(homework: Homework, bank: Bank, chapter: str, topic: str, kind: str, count: int) -> None:
    questions = [question for question in bank.chapter(chapter).in_topic(topic) if question.kind == kind]
    if not questions:
        raise RefusalError(f"That topic has no {'problems' if kind == 'problem' else 'MCQs'}.")
    taken = sum((item.chapter, item.topic, item.kind) == (chapter, topic, kind) for item in homework.items)
    if kind == "mcq" and taken + count > len(questions):
        raise RefusalError(f"That topic has only {len(questions)} MCQs.")
    _add(homework, [_item(questions[0], fixed=False) for _ in range(count)])


def attempts_at(homework: Homework, user_id: int) -> dict[int | None, Attempt]:
    items = [item.id for item in homework.items]
    found = db.session.scalars(select(Attempt).where(Attempt.homework_item_id.in_(items), Attempt.user_id == user_id))
    return {attempt.homework_item_id: attempt for attempt in found}


def attempt_at(item: HomeworkItem, user: User) -> Attempt:
    """A student has one attempt at each item, with their own numbers."""
    begun = attempts_at(item.homework, user.id)
    if item.id in begun:
        return begun[item.id]
    met = Counter([each.question_id for each in begun.values()] + [each.question_id for each in item.homework.items])
    pool = _pool(item)
    question = min(unlocked(user, pool) or pool, key=lambda each: (met[each.id], secrets.randbits(16)))
    refuse_if_locked(user, question.id)
    try:
        return attempts.start(user, question, item.homework.tries, item.id)
    except IntegrityError:
        db.session.rollback()
        return attempts_at(item.homework, user.id)[item.id]


def marks_by_student(course: Course) -> dict[tuple[int, int], float]:
    """For each homework and student with any work done, the marks earned."""
    earned = (
        select(Homework.id, Attempt.user_id, func.sum(Attempt.homework_score * HomeworkItem.marks))
        .select_from(Homework)
        .join(HomeworkItem)
        .join(Attempt)
        .where(Homework.course_id == course.id, Attempt.worked_at.is_not(None))
        .group_by(Homework.id, Attempt.user_id)
    )
    return {(homework_id, user_id): marks for homework_id, user_id, marks in db.session.execute(earned)}


def marks_of(homework: Iterable[Homework], user_id: int) -> dict[int, float]:
    items = {item.id: item for each in homework for item in each.items}
    scores = select(Attempt.homework_item_id, Attempt.homework_score, Attempt.worked_at)
    earned: dict[int, float] = defaultdict(float)
    for item_id, score, worked_at in db.session.execute(
        scores.where(Attempt.homework_item_id.in_(items), Attempt.user_id == user_id)
    ):
        if item_id and worked_at:
            earned[items[item_id].homework_id] += score * items[item_id].marks
    return earned


def apply_terms(homework: Homework) -> None:
    """After the due date, the late rule or the tries have changed, bring work already begun into line."""
    in_homework = Attempt.homework_item_id.in_([item.id for item in homework.items])
    best: dict[int, float] = defaultdict(float)
    for attempt_id, score, at in db.session.execute(
        select(Check.attempt_id, Check.score, Check.checked_at).join(Attempt).where(in_homework)
    ):
        best[attempt_id] = max(best[attempt_id], score * share_kept(homework, at))
    if best:
        db.session.execute(update(Attempt), [{"id": id, "homework_score": score} for id, score in best.items()])
    can_gain = (~Attempt.finished, Attempt.kind == "problem", Attempt.tries < homework.tries)
    db.session.execute(update(Attempt).where(in_homework, *can_gain).values(tries=homework.tries))
    db.session.commit()


def _pool(item: HomeworkItem) -> list[Question]:
    try:
        if item.question_id:
            return [latest_version_of(item.question_id)]
        in_topic = bank_offered_to(item.homework.course_id).chapter(item.chapter).in_topic(item.topic)
    except NotInBankError:
        in_topic = []
    return [question for question in in_topic if question.kind == item.kind] or [versions.load(item.version)]


def _item(question: Question, fixed: bool) -> HomeworkItem:
    return HomeworkItem(
        question_id=question.id if fixed else None,
        chapter=question.chapter,
        topic=question.topic,
        kind=question.kind,
        version=versions.store(question),
        marks=USUAL_MARKS[question.kind],
    )


def _add(homework: Homework, items: list[HomeworkItem]) -> None:
    if not items:
        raise RefusalError("Tick at least one question.")
    if len(homework.items) + len(items) > MOST_ITEMS:
        raise RefusalError(f"Homework can have at most {MOST_ITEMS} questions.")
    homework.items.extend(items)
    db.session.commit()
