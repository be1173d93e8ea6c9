"""A class's mastery and mistakes. Each takes the same few queries for any size of class."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import case, func, select, tuple_

from exercises import clock
from exercises.classroom.oversight import is_open_to, seen_by
from exercises.courses.membership import members_of, student_ids
from exercises.courses.models import Course, Member
from exercises.database import db
from exercises.practice.models import Attempt, MadeMistake
from exercises.progress.mastery import SHAKY
from exercises.progress.standings import StandingRow
from exercises.shelf import versions
from question_bank.questions import Question

QUIET_AFTER = timedelta(days=7)
STUCK_AFTER_ATTEMPTS = 6
_MOST_MISTAKES = 15
_EXAMPLES = 4


@dataclass(frozen=True)
class HeatMap:
    """Mastery by user and column. A column is a topic; or a chapter, averaged over the topics that were tried."""

    students: list[Member]
    cells: dict[int, dict[str, float]]
    means: dict[str, float]


@dataclass(frozen=True)
class Stalled:
    student: Member
    worked_at: datetime | None
    stuck_topics: int


@dataclass(frozen=True)
class CommonMistake:
    students: int
    question: Question
    examples: list[MadeMistake]


def heat_map(course: Course, chapter: str | None) -> HeatMap:
    column = StandingRow.topic if chapter else StandingRow.chapter
    in_view = StandingRow.chapter.in_([chapter] if chapter else course.chapters)
    found = select(StandingRow.user_id, column, func.avg(StandingRow.mastery)).group_by(StandingRow.user_id, column)
    cells: dict[int, dict[str, float]] = defaultdict(dict)
    columns: dict[str, list[float]] = defaultdict(list)
    for user_id, name, mastery in db.session.execute(
        found.where(StandingRow.user_id.in_(student_ids(course.id)), in_view)
    ):
        cells[user_id][name] = mastery
        columns[name].append(mastery)
    return HeatMap(members_of(course.id), cells, {name: sum(each) / len(each) for name, each in columns.items()})


def stalled(course: Course, students: list[Member]) -> list[Stalled]:
    """Those who have done nothing for a week, and those who keep trying a topic and stay shaky in it."""
    is_stuck = (StandingRow.attempts >= STUCK_AFTER_ATTEMPTS) & (StandingRow.mastery < SHAKY / 2)
    activity = (
        select(StandingRow.user_id, func.max(StandingRow.worked_at), func.count(case((is_stuck, 1))))
        .where(StandingRow.user_id.in_(student_ids(course.id)), StandingRow.chapter.in_(course.chapters))
        .group_by(StandingRow.user_id)
    )
    found = {user_id: (worked_at, stuck) for user_id, worked_at, stuck in db.session.execute(activity)}
    everyone = [Stalled(student, *found.get(student.user_id, (None, 0))) for student in students]
    since = clock.now() - QUIET_AFTER
    return [each for each in everyone if each.stuck_topics or (each.worked_at or each.student.joined_at) < since]


def common_mistakes(course: Course, chapter: str | None) -> list[CommonMistake]:
    """Ranked by how many students made them."""
    in_class = MadeMistake.user_id.in_(student_ids(course.id))
    in_view = MadeMistake.chapter.in_([chapter] if chapter else course.chapters)
    which = (MadeMistake.question_id, MadeMistake.name)
    students = func.count(MadeMistake.user_id.distinct())
    ranked = select(*which, students).where(in_class, in_view).group_by(*which)
    ranked = ranked.having(is_open_to(course, MadeMistake.question_id)).order_by(students.desc(), *which)
    counts = {(question, name): count for question, name, count in db.session.execute(ranked.limit(_MOST_MISTAKES))}

    newest = func.row_number().over(partition_by=which, order_by=MadeMistake.attempt_id.desc()).label("place")
    placed = (
        select(MadeMistake.attempt_id, MadeMistake.name, newest)
        .join(Attempt)
        .where(in_class, tuple_(*which).in_(list(counts)), seen_by(course))
        .subquery()
    )
    is_placed = (MadeMistake.attempt_id == placed.c.attempt_id) & (MadeMistake.name == placed.c.name)
    examples = defaultdict(list)
    questions = {}
    newest_few = (
        select(MadeMistake, Attempt.version).join(placed, is_placed).join(Attempt).where(placed.c.place <= _EXAMPLES)
    )
    for example, version in db.session.execute(newest_few):
        examples[example.question_id, example.name].append(example)
        questions[example.question_id] = versions.load(version)
    return [CommonMistake(n, questions[each[0]], examples[each]) for each, n in counts.items() if each in examples]
