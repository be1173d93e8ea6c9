"""Starting, saving and publishing an instructor's own questions."""

import secrets
from collections.abc import Sequence

from sqlalchemy import select, update

from exercises import clock
from exercises.accounts.models import User
from exercises.authoring.models import OWN_PREFIX, Edition, Offer, OwnQuestion
from exercises.database import changed, db
from exercises.refusal import RefusalError
from exercises.shelf import site_bank, versions
from question_bank.bank import slug
from question_bank.questions import Question

MOST_CHARACTERS = 4_000_000
MOST_QUESTIONS = 5000


def written_by(user: User) -> Sequence[OwnQuestion]:
    return db.session.scalars(
        select(OwnQuestion).where(OwnQuestion.user_id == user.id).order_by(OwnQuestion.id.desc())
    ).all()


def new_id(chapter: str, title: str) -> str:
    return f"{chapter}/{OWN_PREFIX}{slug(title, 30)}-{secrets.token_hex(4)}"


def add_draft(user: User, question_id: str, topic: str, title: str, text: str) -> OwnQuestion:
    """The caller commits."""
    site_bank().chapter(question_id.partition("/")[0]).check_topic(topic)
    own = OwnQuestion(user_id=user.id, question_id=question_id, topic=topic, title=title, draft=text)
    db.session.add(own)
    return own


def refuse_too_many(user: User, more: int) -> None:
    if (
        len(db.session.scalars(select(OwnQuestion.id).where(OwnQuestion.user_id == user.id)).all()) + more
        > MOST_QUESTIONS
    ):
        raise RefusalError(f"An instructor can keep at most {MOST_QUESTIONS} questions here. Use --bank for more.")


def save_draft(own: OwnQuestion, text: str, seen: int) -> None:
    """Whatever it holds, so that work in progress is never refused; but not over a save from another tab."""
    if len(text) > MOST_CHARACTERS:
        raise RefusalError(f"A question can have at most {MOST_CHARACTERS} characters, with its images.")
    if text == own.draft:
        return
    is_as_seen = (OwnQuestion.id == own.id, OwnQuestion.revision == seen)
    if seen != own.revision or not changed(
        update(OwnQuestion).where(*is_as_seen).values(draft=text, revision=seen + 1)
    ):
        raise RefusalError("Not saved: this question was changed in another tab. Copy your text, and reload the page.")
    db.session.commit()
    db.session.refresh(own)


def publish(own: OwnQuestion, question: Question) -> None:
    """Work begun on an earlier version keeps that version. The caller commits."""
    if question.version != own.version:
        own.version = versions.store(question)
        own.editions.append(Edition(version=question.version, text=own.draft, published_at=clock.now()))
    own.title = question.title


def offer(own: OwnQuestion, course_ids: Sequence[int]) -> None:
    """These are the courses that may practise it, once it is published. The caller commits."""
    offered = {each.course_id: each for each in own.offers}
    own.offers = [offered.get(course_id) or Offer(course_id=course_id) for course_id in course_ids]
