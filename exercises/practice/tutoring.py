"""What a student can do within an attempt. Each change applies only if the attempt is still as they saw it."""

from datetime import datetime
from enum import Enum, auto
from typing import Any, NamedTuple

from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.orm.attributes import set_committed_value

from exercises import clock
from exercises.database import adding_once, db, run, table_of
from exercises.display.answers import marks_to_json
from exercises.display.sheet import sheet_of
from exercises.homework.lateness import share_kept_on
from exercises.practice.models import Attempt, Check, MadeMistake
from exercises.progress import mastery, standings
from question_bank.served import Typed
from solver.grading.marks import Marking, Verdict

# Checks with no new wrong answer are free, so something else must bound them.
MOST_CHECKS = 40


class Checked(NamedTuple):
    """What a page shows of a check."""

    typed: dict[str, str]
    marks: dict[str, Any]
    score: float
    checked_at: datetime


_ADD_CHECK = insert(table_of(Check))
_CHECKS = (
    select(*table_of(Check).c[Checked._fields]).where(Check.attempt_id == bindparam("attempt")).order_by(Check.number)
)
_UPDATE_IF_UNCHANGED = update(table_of(Attempt)).where(
    Attempt.id == bindparam("attempt"), Attempt.checks == bindparam("seen"), ~Attempt.finished
)


class Outcome(Enum):
    MARKED = auto()
    UNREADABLE = auto()
    NOTHING_TYPED = auto()
    NOTHING_NEW = auto()
    OUT_OF_DATE = auto()


def checks_of(attempt: Attempt) -> list[Checked]:
    return [Checked(*row) for row in run(_CHECKS, {"attempt": attempt.id})] if attempt.checks else []


def save_draft(attempt: Attempt, typed: Typed, seen: int) -> bool:
    """`seen` is the number of checks on the page that sent it. A draft from before a check is dropped."""
    saved = seen == attempt.checks and _change(attempt, draft=dict(typed))
    db.session.commit()
    return saved


def check(attempt: Attempt, typed: Typed, earlier: list[Checked]) -> Outcome:
    """Mark the answers, and add the new check to `earlier`. Only a new wrong answer spends a try."""
    before = earlier[-1].typed if earlier else {}
    if typed == before:
        return Outcome.NOTHING_NEW
    if attempt.finished:
        return Outcome.OUT_OF_DATE
    marking = sheet_of(attempt.version, attempt.setup).served.mark(typed)
    verdicts = {mark.verdict for mark in marking.parts.values()}
    if Verdict.UNREADABLE in verdicts or verdicts == {Verdict.BLANK}:
        save_draft(attempt, typed, attempt.checks)
        return Outcome.UNREADABLE if Verdict.UNREADABLE in verdicts else Outcome.NOTHING_TYPED

    now, number = clock.now(), attempt.checks + 1
    spends = any(mark.verdict.is_wrong and typed[part] != before.get(part) for part, mark in marking.parts.items())
    credit = mastery.credit(attempt.kind, marking.score, attempt.tries_spent, attempt.hints)
    kept = share_kept_on(attempt.homework_item_id, now) if attempt.homework_item_id else 0
    if not _change(
        attempt,
        draft=dict(typed),
        checks=number,
        tries_spent=attempt.tries_spent + spends,
        score=max(attempt.score, marking.score),
        credit=max(attempt.credit or 0, credit),
        homework_score=max(attempt.homework_score, kept * marking.score),
        worked_at=now,
        finished=marking.score == 1 or attempt.tries_left == spends or number == MOST_CHECKS,
    ):
        return _overtaken(attempt, earlier)
    earlier.append(made := Checked(dict(typed), marks_to_json(marking), marking.score, now))
    run(_ADD_CHECK, made._asdict() | {"attempt_id": attempt.id, "number": number, "hints": attempt.hints})
    _note_mistakes(attempt, typed, marking)
    standings.record(attempt)
    db.session.commit()
    return Outcome.MARKED


def open_hint(attempt: Attempt, typed: Typed, number: int) -> None:
    """Asking by number makes a double click open one hint."""
    available = sheet_of(attempt.version, attempt.setup).hint_count
    _change(attempt, draft=dict(typed), hints=max(attempt.hints, min(number, attempt.hints + 1, available)))
    db.session.commit()


def give_up(attempt: Attempt, typed: Typed) -> None:
    if _change(attempt, draft=dict(typed), finished=True, credit=attempt.credit or 0.0, worked_at=clock.now()):
        standings.record(attempt)
    db.session.commit()


def _change(attempt: Attempt, **values: Any) -> bool:
    if not run(_UPDATE_IF_UNCHANGED, {"attempt": attempt.id, "seen": attempt.checks, **values}).rowcount:
        return False
    for name, value in values.items():
        set_committed_value(attempt, name, value)
    return True


def _overtaken(attempt: Attempt, earlier: list[Checked]) -> Outcome:
    db.session.rollback()
    earlier[:] = checks_of(attempt)
    return Outcome.OUT_OF_DATE


def _note_mistakes(attempt: Attempt, typed: Typed, marking: Marking) -> None:
    whose = {"attempt_id": attempt.id, "user_id": attempt.user_id}
    where = {"chapter": attempt.chapter, "question_id": attempt.question_id}
    rows = [
        whose | where | {"name": mark.mistake, "part": part, "typed": typed[part], "feedback": mark.feedback}
        for part, mark in marking.parts.items()
        if mark.mistake
    ]
    if rows:
        run(adding_once(MadeMistake), rows)
