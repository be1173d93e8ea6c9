"""Starting attempts, and finding them again."""

import secrets
from collections.abc import Collection, Sequence

from sqlalchemy import ColumnElement, bindparam, func, select

from exercises import clock
from exercises.accounts.merging import hand_over
from exercises.accounts.models import User
from exercises.database import db
from exercises.exams.lock import HAS_LOCKS
from exercises.practice.models import Attempt
from exercises.progress import standings
from exercises.refusal import RefusalError
from exercises.shelf import versions
from question_bank.questions import Mcq, Question
from question_bank.served import serve

TRIES = 3
MOST_FOR_A_GUEST = 200

_BY_ID = select(Attempt, HAS_LOCKS).where(Attempt.id == bindparam("id"))
_LATEST = (
    select(Attempt)
    .where(
        Attempt.user_id == bindparam("user"),
        Attempt.question_id == bindparam("question"),
        Attempt.homework_item_id.is_(None),
    )
    .order_by(Attempt.id.desc())
    .limit(1)
)


def find(attempt_id: int, user: User) -> tuple[Attempt | None, bool]:
    """The attempt, and whether any exam has locked questions for `user`."""
    row = db.session.execute(_BY_ID, {"id": attempt_id, "user": user.id, "now": clock.now()}).first()
    return (row[0], bool(row[1])) if row else (None, False)


def start(user: User, question: Question, tries: int = TRIES, homework_item_id: int | None = None) -> Attempt:
    if user.is_guest and count_of(user) >= MOST_FOR_A_GUEST:
        raise RefusalError(f"A guest can keep {MOST_FOR_A_GUEST} questions. Make an account: your work comes with you.")
    setup = serve(question, secrets.token_hex(16)).setup
    attempt = Attempt(
        user_id=user.id,
        question_id=question.id,
        chapter=question.chapter,
        topic=question.topic,
        kind=question.kind,
        version=versions.store(question),
        setup=setup,
        homework_item_id=homework_item_id,
        # The last option left would be no test.
        tries=min(tries, len(question.spec.options) - 1) if isinstance(question, Mcq) else tries,
        started_at=clock.now(),
    )
    db.session.add(attempt)
    db.session.commit()
    return attempt


def resume_or_start(user: User, question: Question) -> Attempt:
    latest = db.session.scalar(_LATEST, {"user": user.id, "question": question.id})
    return latest if latest and not latest.finished else start(user, question)


def least_practised(user: User, questions: Sequence[Question]) -> Question:
    """A question that they have not met, easiest first; or else one of those that they met longest ago."""
    if not questions:
        raise RefusalError("There is no question here that you can practise just now.")
    mine = (Attempt.user_id == user.id, Attempt.question_id.in_([question.id for question in questions]))
    last_met = dict(
        db.session.execute(
            select(Attempt.question_id, func.max(Attempt.id)).where(*mine).group_by(Attempt.question_id)
        ).all()
    )
    # Problems are what a course is for, but there are far more MCQs. So each kind gets half of the turns.
    last_kind = max(questions, key=lambda each: last_met.get(each.id, 0)).kind if last_met else Mcq.kind
    due = [question for question in questions if question.kind != last_kind] or questions
    return min(due, key=lambda each: (last_met.get(each.id, 0), each.spec.level, secrets.randbits(16)))


def best_scores(user: User, question_ids: Collection[str]) -> dict[str, float]:
    best = select(Attempt.question_id, func.max(Attempt.score)).group_by(Attempt.question_id)
    worked = best.where(
        Attempt.user_id == user.id, Attempt.question_id.in_(question_ids), Attempt.worked_at.is_not(None)
    )
    return dict(db.session.execute(worked).all())


def history(user_id: int, page: int, size: int, *conditions: ColumnElement[bool]) -> list[Attempt]:
    """One more than a page, so that the caller can tell whether another follows."""
    found = select(Attempt).where(Attempt.user_id == user_id, *conditions)
    return list(db.session.scalars(found.order_by(Attempt.id.desc()).offset((page - 1) * size).limit(size + 1)))


def count_of(user: User) -> int:
    return db.session.scalar(select(func.count()).where(Attempt.user_id == user.id)) or 0


def adopt_guest_work(guest: User, user: User) -> int:
    """Move a guest's attempts into an account, and say how many there were."""
    moved = count_of(guest)
    hand_over(guest, user)
    if moved:
        standings.rebuild(user.id)
    db.session.commit()
    return moved
