"""Sitting an exam online. The server owns the clock, and the database settles every race."""

import hmac
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from sqlalchemy import Executable, bindparam, insert, select, update

from exercises import clock
from exercises.accounts import throttle
from exercises.accounts.credentials import tidy_code
from exercises.accounts.models import User
from exercises.database import db, run, table_of, upsert
from exercises.exams.marking import GRACE
from exercises.exams.models import Exam, ExamQuestion, Item, SavedAnswer, Sitting
from exercises.exams.plan import deal, seed_of
from exercises.exams.scheduling import window_for
from exercises.refusal import RefusalError
from exercises.shelf import versions
from question_bank.served import Setup, serve

_SITTINGS, _ANSWERS = table_of(Sitting), table_of(SavedAnswer)
# This also locks the row, so a save and a submission cannot pass each other.
_NOTE_SAVE = update(_SITTINGS).where(
    _SITTINGS.c.id == bindparam("sitting"), _SITTINGS.c.submitted_at.is_(None), _SITTINGS.c.ends_at >= bindparam("late")
)
_SUBMIT = update(_SITTINGS).where(_SITTINGS.c.id == bindparam("sitting"), _SITTINGS.c.submitted_at.is_(None))
_SITTING_OF = select(Sitting).where(Sitting.exam_id == bindparam("exam"), Sitting.user_id == bindparam("user"))
_VERSIONS = select(ExamQuestion.question_id, ExamQuestion.version).where(ExamQuestion.exam_id == bindparam("exam"))
_ADD_ITEMS = insert(table_of(Item))
_ANSWERS_TO = select(*_ANSWERS.c["number", "part", "text", "revision", "writer"]).where(
    _ANSWERS.c.sitting_id == bindparam("sitting")
)
_ANSWERS_TO_ONE = _ANSWERS_TO.where(_ANSWERS.c.number == bindparam("number"))


class ClosedError(RefusalError):
    def __init__(self) -> None:
        super().__init__("This exam has ended, so nothing more can be saved.")


@dataclass(frozen=True)
class Answer:
    """As saved; or as sent, when `revision` is the one that the sender last saw."""

    text: str = ""
    revision: int = 0
    writer: str = ""


def sitting_of(exam: Exam, user_id: int) -> Sitting | None:
    return db.session.scalar(_SITTING_OF, {"exam": exam.id, "user": user_id})


def sittings_by_student(exam: Exam) -> dict[int, Sitting]:
    return {each.user_id: each for each in db.session.scalars(select(Sitting).where(Sitting.exam_id == exam.id))}


def is_open(sitting: Sitting) -> bool:
    return sitting.submitted_at is None and clock.now() < sitting.ends_at


def start(exam: Exam, user: User, access_code: str) -> Sitting:
    """Starting twice gives the same sitting."""
    if begun := sitting_of(exam, user.id):
        return begun
    window = window_for(exam, user.id)
    if not window or clock.now() < window.opens_at:
        raise RefusalError("This exam is not open yet.")
    if clock.now() >= window.closes_at or exam.is_released:
        raise RefusalError("This exam has closed.")
    if exam.access_code:
        _check_access_code(exam, user, access_code)
    current = {row.question_id: row.version for row in run(_VERSIONS, {"exam": exam.id})}
    dealt = deal(exam.plan, exam.seed, f"student {user.id}", exam.shuffle)
    items: list[dict[str, Any]] = [vars(each) | {"version": current[each.question_id], "setup": {}} for each in dealt]
    items[0]["setup"] = _drawn_for(exam, user.id, items[0]["version"], dealt[0].position)
    now = clock.now()
    row = {"exam_id": exam.id, "user_id": user.id, "started_at": now, "ends_at": window.end_if_started(now)}
    if sitting_id := db.session.scalar(upsert(Sitting).on_conflict_do_nothing().returning(_SITTINGS.c.id), row):
        run(_ADD_ITEMS, [item | {"sitting_id": sitting_id} for item in items])
    db.session.commit()
    begun = sitting_of(exam, user.id)
    assert begun
    return begun


def open_item(sitting: Sitting, number: int) -> Item | None:
    """A question's numbers are drawn when it is first seen, so that a whole class can start at once."""
    item = db.session.get(Item, (sitting.id, number))
    if item and not item.setup:
        item.setup = setup_of(sitting, item)
        db.session.commit()
    return item


def setup_of(sitting: Sitting, item: Item) -> Setup:
    return item.setup or _drawn_for(sitting.exam, sitting.user_id, item.version, item.position)


def _drawn_for(exam: Exam, user_id: int, version: str, position: int) -> Setup:
    return serve(versions.load(version), seed_of(exam.seed, f"student {user_id}", position)).setup


def answers_to(sitting: Sitting, number: int) -> dict[str, Answer]:
    rows = run(_ANSWERS_TO_ONE, {"sitting": sitting.id, "number": number})
    return {part: Answer(*answer) for _, part, *answer in rows}


def all_answers(sitting: Sitting) -> dict[int, dict[str, str]]:
    found: dict[int, dict[str, str]] = {}
    for number, part, text, *_ in run(_ANSWERS_TO, {"sitting": sitting.id}):
        found.setdefault(number, {})[part] = text
    return found


def save(sitting: Sitting, number: int, sent: Mapping[str, Answer], writer: str, sequence: int) -> dict[str, Answer]:
    """Save what is not stale, and return the question's answers as they now stand.

    An answer is replaced only by a sender that has seen it, or by a later request from the tab that wrote it.
    """
    now = clock.now()
    if not run(_NOTE_SAVE, {"sitting": sitting.id, "late": now - GRACE, "saved_at": now}).rowcount:
        db.session.rollback()
        raise ClosedError
    origin: dict[str, Any] = {"sitting_id": sitting.id, "number": number, "writer": writer, "sequence": sequence}
    for part, answer in sent.items():
        run(_saving(db.engine.dialect.name), origin | {"part": part, "text": answer.text, "seen": answer.revision})
    standing = answers_to(sitting, number)
    db.session.commit()
    return standing


def submit(sitting: Sitting) -> None:
    """It is marked a moment later, so that a whole class can submit at once."""
    at = min(clock.now(), sitting.ends_at)
    run(_SUBMIT, {"sitting": sitting.id, "submitted_at": at})
    db.session.commit()


def _check_access_code(exam: Exam, user: User, typed: str) -> None:
    """Counted for each student, so one who guesses locks out no one else."""
    limit = throttle.Limit(f"access code of {exam.id} by {user.id}", throttle.PER_PERSON)
    with throttle.guessing(limit):
        if not hmac.compare_digest(tidy_code(typed).encode(), tidy_code(exam.access_code).encode()):
            raise RefusalError("That is not the access code.")


@cache
def _saving(_dialect: str) -> Executable:
    saving = upsert(SavedAnswer)
    new, old = saving.excluded, _ANSWERS.c
    is_same_tab = (old.writer == new.writer) & (new.writer != "")
    is_newer = (is_same_tab & (old.sequence < new.sequence)) | (~is_same_tab & (old.revision == bindparam("seen")))
    replaced = {"text": new.text, "revision": old.revision + 1, "writer": new.writer, "sequence": new.sequence}
    return saving.on_conflict_do_update(index_elements=["sitting_id", "number", "part"], set_=replaced, where=is_newer)
