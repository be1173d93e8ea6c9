"""While an exam is open, its students cannot reach its questions anywhere else.

All that a slot could have drawn is locked, so that the lock does not tell which were drawn.
"""

from collections.abc import Iterable

from flask import abort
from sqlalchemy import bindparam, select

from exercises import clock
from exercises.accounts.models import User
from exercises.courses.models import Member
from exercises.database import run, table_of
from exercises.exams.models import Exam, Sitting
from question_bank.questions import Question

_EXAMS, _MEMBERS, _SITTINGS = table_of(Exam), table_of(Member), table_of(Sitting)
_OPEN = (
    select(_EXAMS.c.locked)
    .join(_MEMBERS, _MEMBERS.c.course_id == _EXAMS.c.course_id)
    .where(_MEMBERS.c.user_id == bindparam("user"), ~_MEMBERS.c.teaches)
    .where(_EXAMS.c.opens_at <= bindparam("now"), _EXAMS.c.locked_until > bindparam("now"))
)
# A student may still be writing after the window has been moved, or after leaving the course.
_BEING_WRITTEN = (
    select(_EXAMS.c.locked)
    .join(_SITTINGS)
    .where(_SITTINGS.c.user_id == bindparam("user"), _SITTINGS.c.submitted_at.is_(None))
    .where(_SITTINGS.c.ends_at > bindparam("now"))
)
_LOCKS = _OPEN.union_all(_BEING_WRITTEN)
# Nearly always false, so a busy page asks this within a query of its own, with the values `user` and `now`.
HAS_LOCKS = _OPEN.exists() | _BEING_WRITTEN.exists()


def locked_for(user: User) -> set[str]:
    if user.is_guest:
        return set()
    return {each for locked in run(_LOCKS, {"user": user.id, "now": clock.now()}).scalars() for each in locked}


def unlocked(user: User, questions: Iterable[Question]) -> list[Question]:
    locked = locked_for(user)
    return [question for question in questions if question.id not in locked]


def refuse_if_locked(user: User, question_id: str) -> None:
    if question_id in locked_for(user):
        abort(403, "One of your courses has an exam open. This question comes back when the exam closes.")
