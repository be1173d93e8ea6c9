from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from exercises.accounts.models import belongs_to_user
from exercises.courses.models import Course, belongs_to_course
from exercises.database import NEVER_REUSE_IDS, Base
from exercises.exams.blueprint import Blueprint
from exercises.exams.plan import Position
from exercises.shelf.versions import is_a_version


class Exam(Base):
    """It is a draft until `positions` fixes its questions.

    `shared` names the own questions that their authors have put in, which the other instructors may then use here.
    The questions in `locked` cannot be practised from the opening until `locked_until`.
    """

    __tablename__ = "exams"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(belongs_to_course(), index=True)
    title: Mapped[str]
    minutes: Mapped[int]
    instructions: Mapped[str]
    same_questions: Mapped[bool]
    shuffle: Mapped[bool]
    seed: Mapped[str]
    slots: Mapped[list[Any]]
    shared: Mapped[list[str]]
    positions: Mapped[list[Any]] = mapped_column(default=list)
    opens_at: Mapped[datetime | None]
    closes_at: Mapped[datetime | None]
    access_code: Mapped[str] = mapped_column(default="")
    units_required: Mapped[bool] = mapped_column(default=False)
    locked: Mapped[list[str]] = mapped_column(default=list, deferred=True)
    locked_until: Mapped[datetime | None]
    is_released: Mapped[bool] = mapped_column(default=False)

    course: Mapped[Course] = relationship()

    @property
    def blueprint(self) -> Blueprint:
        return Blueprint.model_validate({name: getattr(self, name) for name in Blueprint.model_fields})

    @property
    def plan(self) -> list[Position]:
        return [Position(**position) for position in self.positions]

    @property
    def marks(self) -> float:
        return float(sum(slot.get("draw", 1) * slot["marks"] for slot in self.slots))


def _belongs_to_exam() -> ForeignKey:
    return ForeignKey("exams.id", ondelete="CASCADE")


def _belongs_to_sitting() -> ForeignKey:
    return ForeignKey("sittings.id", ondelete="CASCADE")


class Treatment(StrEnum):
    MARK = "mark"
    DROP = "drop"
    CREDIT = "credit"


class ExamQuestion(Base):
    """How a question is marked now. A regrade changes this row."""

    __tablename__ = "exam_questions"

    exam_id: Mapped[int] = mapped_column(_belongs_to_exam(), primary_key=True)
    question_id: Mapped[str] = mapped_column(primary_key=True)
    version: Mapped[str] = mapped_column(is_a_version())
    least_percent: Mapped[float] = mapped_column(default=0.0)
    treatment: Mapped[str] = mapped_column(default=Treatment.MARK)


class ExtraTime(Base):
    __tablename__ = "extra_time"

    exam_id: Mapped[int] = mapped_column(_belongs_to_exam(), primary_key=True)
    user_id: Mapped[int] = mapped_column(belongs_to_user(), primary_key=True, index=True)
    minutes: Mapped[int]


class Paper(Base):
    """A printed version. Each of `items` holds the fields of an Item. `user_id` is whose name it bears."""

    __tablename__ = "papers"

    exam_id: Mapped[int] = mapped_column(_belongs_to_exam(), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    code: Mapped[str]
    items: Mapped[list[Any]]
    user_id: Mapped[int | None] = mapped_column(ForeignKey("users.id", ondelete="SET NULL"))


class Sitting(Base):
    """One student's exam, online or, with a `paper_code`, on paper. `total` is None until it has been marked."""

    __tablename__ = "sittings"
    __table_args__ = (UniqueConstraint("exam_id", "user_id"), Index(None, "total", "ends_at"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    exam_id: Mapped[int] = mapped_column(_belongs_to_exam())
    user_id: Mapped[int] = mapped_column(belongs_to_user(), index=True)
    paper_code: Mapped[str | None]
    started_at: Mapped[datetime]
    ends_at: Mapped[datetime]
    saved_at: Mapped[datetime | None]
    submitted_at: Mapped[datetime | None]
    total: Mapped[float | None]

    exam: Mapped[Exam] = relationship()


class Item(Base):
    """One question of a sitting. `version` is what the student saw, and `setup` is empty until they first see it.

    `score` is the grader's, from 0 to 1. `override` is an instructor's, in marks, and wins.
    """

    __tablename__ = "items"

    sitting_id: Mapped[int] = mapped_column(_belongs_to_sitting(), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    position: Mapped[int]
    question_id: Mapped[str]
    version: Mapped[str] = mapped_column(is_a_version())
    setup: Mapped[dict[str, Any]] = mapped_column(default=dict)
    marks: Mapped[float]
    score: Mapped[float | None]
    verdicts: Mapped[dict[str, Any]] = mapped_column(default=dict)
    override: Mapped[float | None]
    override_reason: Mapped[str] = mapped_column(default="")


class SavedAnswer(Base):
    """`revision` counts its saves. `writer` is the tab that made the last, and `sequence` that tab's own count."""

    __tablename__ = "saved_answers"

    sitting_id: Mapped[int] = mapped_column(_belongs_to_sitting(), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    part: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str]
    revision: Mapped[int] = mapped_column(default=1)
    writer: Mapped[str] = mapped_column(default="")
    sequence: Mapped[int] = mapped_column(default=0)


class MarkChange(Base):
    """The history of a sitting's marks, which only grows. With no `number`, it is the total that changed."""

    __tablename__ = "mark_changes"

    id: Mapped[int] = mapped_column(primary_key=True)
    sitting_id: Mapped[int] = mapped_column(_belongs_to_sitting(), index=True)
    number: Mapped[int | None]
    before: Mapped[float | None]
    after: Mapped[float | None]
    reason: Mapped[str]
    changed_by: Mapped[str]
    changed_at: Mapped[datetime]
