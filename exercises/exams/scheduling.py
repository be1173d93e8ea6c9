"""When an exam is open, and for how long each student may write."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import exists, func, select

from exercises import clock
from exercises.accounts.models import User
from exercises.courses.models import Course
from exercises.database import db, hold
from exercises.exams import building
from exercises.exams.history import log_change
from exercises.exams.marking import GRACE, settle_exam
from exercises.exams.models import Exam, ExtraTime, Sitting
from exercises.refusal import RefusalError


@dataclass(frozen=True)
class Window:
    """One student's terms. Extra time lengthens their limit, and moves their closing time with it."""

    opens_at: datetime
    closes_at: datetime
    limit: timedelta

    def end_if_started(self, at: datetime) -> datetime:
        return min(at + self.limit, self.closes_at)


def exams_of(course: Course, with_drafts: bool = False) -> Sequence[Exam]:
    found = select(Exam).where(Exam.course_id == course.id).order_by(Exam.id)
    return db.session.scalars(
        found if with_drafts else found.where(Exam.opens_at.is_not(None) | Exam.is_released)
    ).all()


def window_for(exam: Exam, user_id: int) -> Window | None:
    if not exam.opens_at or not exam.closes_at:
        return None
    granted = db.session.get(ExtraTime, (exam.id, user_id))
    extra = timedelta(minutes=granted.minutes if granted else 0)
    return Window(exam.opens_at, exam.closes_at + extra, timedelta(minutes=exam.minutes) + extra)


def schedule(exam: Exam, instructor: User, opens_at: datetime, closes_at: datetime) -> None:
    if closes_at <= opens_at:
        raise RefusalError("The exam must close after it opens.")
    if exam.is_released:
        raise RefusalError("Marks and solutions are released. Hide them before you open the exam again.")
    building.fix(exam, instructor)
    with changing_terms(exam, instructor.name):
        exam.opens_at, exam.closes_at = opens_at, closes_at


@contextmanager
def changing_terms(exam: Exam, by: str) -> Iterator[None]:
    """Those who are writing, or whose time ran out, gain any time that the new terms add. No one loses any."""
    before = {sitting: _end_by_terms(sitting) for sitting in _online_sittings(exam)}
    yield
    for sitting, old_end in before.items():
        new_end = _end_by_terms(sitting)
        if (ends_at := min(new_end, sitting.ends_at + (new_end - old_end))) > sitting.ends_at:
            _move_end(sitting, ends_at, "Reopened by a change to the exam's times", by)
    _commit_with_practice_lock(exam)


def add_time(exam: Exam, user_ids: Sequence[int], minutes: int, by: str = "") -> int:
    """A negative number takes back time that was added. Says how many had finished, and gain nothing.

    A student whose time has run out can write again, if the new end is still to come.
    """
    hold(Exam, exam.id)
    sittings, finished = {sitting.user_id: sitting for sitting in _online_sittings(exam)}, 0
    for user_id in user_ids:
        granted = db.session.get(ExtraTime, (exam.id, user_id)) or ExtraTime(
            exam_id=exam.id, user_id=user_id, minutes=0
        )
        added = max(minutes, -granted.minutes)
        granted.minutes += added
        db.session.add(granted)
        if sitting := sittings.get(user_id):
            ends_at = sitting.ends_at + timedelta(minutes=added)
            if sitting.submitted_at:
                # Earlier additions that were too small to reopen it count now.
                db.session.flush()
                ends_at = max(ends_at, _end_by_terms(sitting))
            finished += not _move_end(sitting, ends_at, f"Reopened by {added} min of extra time", by)
    _commit_with_practice_lock(exam)
    return finished


def reopen(sitting: Sitting, minutes: int, instructor: User) -> None:
    hold(Exam, sitting.exam_id)
    if sitting.paper_code:
        raise RefusalError("This exam was sat on paper. Enter the script again to change its answers.")
    if sitting.exam.is_released:
        raise RefusalError("This student can see the solutions. Hide the marks before you reopen an attempt.")
    if sitting.submitted_at is None and clock.now() < sitting.ends_at:
        raise RefusalError("This student is still writing. Add time instead.")
    _open_until(sitting, clock.now() + timedelta(minutes=minutes), f"Reopened for {minutes} min", instructor.name)
    _commit_with_practice_lock(sitting.exam)


def _online_sittings(exam: Exam) -> Sequence[Sitting]:
    return db.session.scalars(select(Sitting).where(Sitting.exam_id == exam.id, Sitting.paper_code.is_(None))).all()


def _end_by_terms(sitting: Sitting) -> datetime:
    window = window_for(sitting.exam, sitting.user_id)
    return window.end_if_started(sitting.started_at) if window else sitting.ends_at


def _move_end(sitting: Sitting, ends_at: datetime, reason: str, by: str) -> bool:
    """Says whether the student can use it: one who handed in, or whose new end is past too, cannot."""
    if sitting.submitted_at is None:
        sitting.ends_at = ends_at
    elif sitting.submitted_at == sitting.ends_at and ends_at > clock.now() and not sitting.exam.is_released:
        _open_until(sitting, ends_at, reason, by)
    return sitting.submitted_at is None


def _open_until(sitting: Sitting, ends_at: datetime, reason: str, by: str) -> None:
    log_change(sitting, None, sitting.total, None, reason, by, always=True)
    sitting.submitted_at, sitting.total, sitting.ends_at = None, None, ends_at


def release(exam: Exam) -> None:
    settle_exam(exam)
    if not exam.positions:
        raise RefusalError("This exam is still a draft.")
    if db.session.scalar(select(exists().where(Sitting.exam_id == exam.id, Sitting.submitted_at.is_(None)))):
        raise RefusalError("Some students are still writing. Release the marks when they have finished.")
    exam.is_released = True
    _commit_with_practice_lock(exam)


def hide(exam: Exam) -> None:
    exam.is_released = False
    _commit_with_practice_lock(exam)


def _being_written(exam: Exam) -> Sequence[Sitting]:
    return db.session.scalars(select(Sitting).where(Sitting.exam_id == exam.id, Sitting.submitted_at.is_(None))).all()


def _commit_with_practice_lock(exam: Exam) -> None:
    """Practice stays locked until the last student's closing time. Releasing ends the exam, and so the lock."""
    exam.locked_until = None
    if exam.closes_at and not exam.is_released:
        most_extra = db.session.scalar(select(func.max(ExtraTime.minutes)).where(ExtraTime.exam_id == exam.id))
        ends = [exam.closes_at + timedelta(minutes=most_extra or 0), *(each.ends_at for each in _being_written(exam))]
        exam.locked_until = max(ends) + GRACE
    db.session.commit()
