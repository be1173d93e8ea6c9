"""Bringing a roster's students into a course.

A roster reaches only the course's own members, and accounts that the same instructor's rosters made. For anyone
else it makes a new account; with its slip, a student can move that place into an account that they already have.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from sqlalchemy import select

from exercises import clock
from exercises.accounts.models import Role, User
from exercises.accounts.rules import SLIP_LASTS, issue_code, may_issue_code
from exercises.courses.membership import members_of, student_ids
from exercises.courses.models import ROSTER_FIELDS, Course, FormerMember, Member
from exercises.database import db, hold
from exercises.roster.reading import Roster, Student, keys_of
from exercises.spreadsheets.reading import Skipped


class Change(StrEnum):
    NEW = "New account"
    RETURNING = "Has an account from before"
    UPDATED = "Details updated"
    SAME = "Already in the course"


@dataclass(frozen=True)
class Entry:
    student: Student
    change: Change
    match: Member | None = None


def plan(course: Course, instructor: User, roster: Roster) -> tuple[list[Entry], list[Skipped]]:
    """What enrolling would do. Nothing is changed."""
    is_own = (User.rostered_by == instructor.id, User.role == Role.STUDENT, User.id.not_in(student_ids(course.id)))
    own_courses = select(Member.course_id).where(Member.user_id == instructor.id, Member.teaches)
    elsewhere = _by_key(db.session.scalars(select(Member).join(User).where(*is_own, Member.course_id.in_(own_courses))))
    here, before = _by_key(members_of(course.id)), _by_key(_former_members(course))
    entries, skipped, taken = [], list(roster.skipped), set[int]()
    for student in roster.students:
        found = (
            _matches(student, here)
            or _matches(student, before)
            or (_matches(student, elsewhere) if student.keys else {})
        )
        match = next(iter(found.values()), None)
        if len(found) > 1 or found.keys() & taken or (match and _contradicts(student, match)):
            who = " and ".join(member.name for member in found.values())
            skipped.append(
                Skipped(student.row, student.name, f"Its id or email address already belongs to {who}, in the course.")
            )
            continue
        taken |= found.keys()
        entries.append(Entry(student, _change(course, student, match), match))
    return entries, sorted(skipped, key=lambda each: each.row)


def enrol(course: Course, instructor: User, roster: Roster) -> list[Entry]:
    # Holding the course's row makes a double click wait for the first, and then find nothing to do.
    hold(Course, course.id)
    entries, _ = plan(course, instructor, roster)
    now = clock.now()
    for entry in entries:
        member = entry.match
        if member is None or entry.change is Change.RETURNING:
            alike = {"role": Role.STUDENT, "created_at": now, "rostered_by": instructor.id}
            user = db.session.get_one(User, member.user_id) if member else User(name=entry.student.name, **alike)
            member = Member(course_id=course.id, user=user, joined_at=now)
            db.session.add(member)
        for name in ROSTER_FIELDS:
            setattr(member, name, getattr(entry.student, name) or getattr(member, name) or "")
    db.session.commit()
    return entries


def new_slips(course: Course, instructor: User) -> list[tuple[Member, str]]:
    """For the accounts that no one has opened yet. Their earlier slips stop working."""
    unopened = db.session.scalars(select(User).where(User.id.in_(student_ids(course.id)), User.login.is_(None)))
    users = {user.id: user for user in unopened if may_issue_code(instructor, user)}
    slips = [
        (each, issue_code(users[each.user_id], SLIP_LASTS)) for each in members_of(course.id) if each.user_id in users
    ]
    db.session.commit()
    return slips


def _former_members(course: Course) -> list[Member]:
    """As places in no course, which are never stored."""
    is_back = FormerMember.user_id.in_(select(Member.user_id).where(Member.course_id == course.id))
    gone = db.session.scalars(select(FormerMember).where(FormerMember.course_id == course.id, ~is_back))
    return [Member(user_id=each.user_id, **each.details) for each in gone]


def _is_rostered(member: Member) -> bool:
    return bool(db.session.get_one(User, member.user_id).rostered_by)


def _by_key(members: Iterable[Member]) -> dict[tuple[str, str], dict[int, Member]]:
    found: dict[tuple[str, str], dict[int, Member]] = {}
    for member in members:
        keys = keys_of(member.student_id, member.email, member.canvas_id)
        for key in keys | {("name" if keys else "name alone", member.name.casefold())}:
            found.setdefault(key, {})[member.user_id] = member
    return found


def _matches(student: Student, known: dict[tuple[str, str], dict[int, Member]]) -> dict[int, Member]:
    """By id or email address. A name is enough only where one side has nothing else, and the account is a roster's."""
    if by_key := {user_id: member for key in student.keys for user_id, member in known.get(key, {}).items()}:
        return by_key
    name = student.name.casefold()
    named = known.get(("name alone", name), {}) | ({} if student.keys else known.get(("name", name), {}))
    return {user_id: member for user_id, member in named.items() if _is_rostered(member) or not student.keys}


def _contradicts(student: Student, member: Member) -> bool:
    """A corrected id comes with the same name. An id that someone typed for themselves needs some of the name too."""
    shares_a_name = {*re.findall(r"\w+", student.name.casefold())} & {*re.findall(r"\w+", member.name.casefold())}
    if not shares_a_name and not _is_rostered(member):
        return True
    has_other_id = bool(student.student_id and member.student_id) and student.student_id != member.student_id
    return has_other_id and student.name.casefold() != member.name.casefold()


def _change(course: Course, student: Student, match: Member | None) -> Change:
    if match is None:
        return Change.NEW
    if match.course_id != course.id:
        return Change.RETURNING
    return (
        Change.UPDATED
        if any(getattr(student, name) not in ("", getattr(match, name)) for name in ROSTER_FIELDS)
        else Change.SAME
    )
