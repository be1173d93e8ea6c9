"""The history of a sitting's marks."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import select

from exercises import clock
from exercises.database import db
from exercises.exams.models import MarkChange, Sitting


def log_change(
    sitting: Sitting,
    number: int | None,
    before: float | None,
    after: float | None,
    reason: str,
    by: str,
    always: bool = False,
) -> None:
    if always or before != after:
        change: dict[str, Any] = {"number": number, "before": before, "after": after, "reason": reason}
        db.session.add(MarkChange(sitting_id=sitting.id, changed_by=by, changed_at=clock.now(), **change))


def history_of(sitting: Sitting) -> Sequence[MarkChange]:
    return db.session.scalars(
        select(MarkChange).where(MarkChange.sitting_id == sitting.id).order_by(MarkChange.id)
    ).all()
