"""The site's bank, with the own questions that a person may use added to it."""

from collections.abc import Iterable
from functools import lru_cache

from sqlalchemy import bindparam, select

from exercises.accounts.models import User
from exercises.authoring.models import Offer, OwnQuestion
from exercises.courses.models import Member
from exercises.database import db
from exercises.shelf import site_bank, versions
from question_bank.bank import Bank
from question_bank.questions import Question

_PUBLISHED = select(OwnQuestion.version).where(OwnQuestion.version.is_not(None)).order_by(OwnQuestion.id)
_WRITTEN = _PUBLISHED.where(OwnQuestion.user_id == bindparam("user"))
_OFFERED = (
    _PUBLISHED.join(Offer).join(Member, Member.course_id == Offer.course_id).where(Member.user_id == bindparam("user"))
)


def bank_to_practise(user: User | None) -> Bank:
    if user is None or user.is_guest:
        return site_bank()
    statements = (_OFFERED, _WRITTEN) if user.can_teach else (_OFFERED,)
    return _with(version for each in statements for version in db.session.scalars(each, {"user": user.id}))


def bank_offered_to(course_id: int) -> Bank:
    """For drawing homework: a student's other courses have no part in it."""
    return _with(db.session.scalars(_PUBLISHED.join(Offer).where(Offer.course_id == course_id)))


def bank_to_teach(user: User, also: Iterable[str] = ()) -> Bank:
    """For homework, exams and exports. `also` holds the versions of a co-instructor's questions already in use."""
    return _with([*also, *db.session.scalars(_WRITTEN, {"user": user.id})])


def latest_version_of(question_id: str) -> Question:
    """Of a question that an instructor has already set, whoever wrote it."""
    version = db.session.scalar(_PUBLISHED.where(OwnQuestion.question_id == question_id))
    return versions.load(version) if version else site_bank().question(question_id)


def _with(found: Iterable[str | None]) -> Bank:
    return _extended(site_bank(), tuple(filter(None, found)))


@lru_cache(maxsize=64)
def _extended(bank: Bank, own_versions: tuple[str, ...]) -> Bank:
    return bank.with_questions(map(versions.load, own_versions)) if own_versions else bank
