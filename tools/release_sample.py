"""Write a small site that every later release must open: python -m tools.release_sample VERSION

It goes into tests/exercises/database/releases/, with a row in every table. Run it once for each release.
"""

import sys
import tempfile
from datetime import timedelta
from pathlib import Path

from flask import Flask

from exercises import clock
from exercises.accounts import rules
from exercises.accounts.browser import sign_in
from exercises.accounts.models import Role, User
from exercises.accounts.throttle import Limit, spend
from exercises.application import create_app
from exercises.authoring import drafts
from exercises.classroom.flags import raise_flag
from exercises.courses.membership import create_course, join, members_of, remove
from exercises.courses.models import Course, Member
from exercises.database import db, sqlite_url
from exercises.database.backup import write_backup
from exercises.display.sheet import sheet_of
from exercises.exams import building, marking, scheduling, sitting
from exercises.exams.blueprint import read_blueprint
from exercises.homework import rules as homework_rules
from exercises.homework.models import Homework, LateRule
from exercises.jobs import queue
from exercises.paper import scripts
from exercises.paper.job import stored_papers
from exercises.practice import attempts, tutoring
from exercises.shelf import site_bank
from question_bank.standalone import question_from_text

ROOT = Path(__file__).parents[1]
PASSWORD = "correct horse"
SHAFT = "shafts/solid-shaft-torque"
BLUEPRINT = f"slots: [{{draw: 1, kind: mcq, from: shafts, marks: 2}}, {{question: {SHAFT}, marks: 10}}]"


def practise(course: Course, student: User) -> None:
    terms = {"tries": 3, "late_rule": LateRule.ONCE, "late_percent": 10, "is_set": True}
    homework = Homework(course=course, title="Week 1", due_at=clock.now() + timedelta(days=1), **terms)
    db.session.add(homework)
    homework_rules.add_questions(homework, [site_bank().question(SHAFT)])
    first = homework_rules.attempt_at(homework.items[0], student)
    keys = sheet_of(first.version, first.setup).served.keys
    tutoring.check(first, keys | {"d": f"-{keys['d']}", "d_formula": ""}, [])
    raise_flag(first, [course], "Is the table right?")
    for name in ("rolling-bearings/select-series-for-combined-load", "shafts/equal-torsional-stiffness"):
        attempt = attempts.start(student, site_bank().question(name))
        tutoring.check(attempt, sheet_of(attempt.version, attempt.setup).served.keys, [])


def examine(course: Course, instructor: User, student: User) -> None:
    online, on_paper = (building.create_exam(course, read_blueprint(BLUEPRINT), instructor) for _ in range(2))
    scheduling.schedule(online, instructor, clock.now(), clock.now() + timedelta(hours=2))
    scheduling.add_time(online, [student.id], 15)
    own = sitting.start(online, student, "")
    item = sitting.open_item(own, 2)
    assert item
    sitting.save(own, 2, {"T_mean": sitting.Answer(sheet_of(item.version, item.setup).served.keys["T_mean"])}, "tab", 1)
    sitting.submit(own)
    scheduling.release(online)
    marking.override(own, 1, 2, "Answered aloud", instructor)
    building.fix(on_paper, instructor)
    script = scripts.as_entered(on_paper, members_of(course.id)[0], stored_papers(on_paper, [], 1)[0])
    script.written["1"] = script.questions[0].served.keys["choice"]
    scripts.enter(on_paper, script, instructor)


def fill(app: Flask) -> None:
    with app.test_request_context():
        instructor = rules.create_account("teacher", "Teacher", PASSWORD, Role.INSTRUCTOR)
        student = rules.create_account("ann", "Ann", PASSWORD)
        course = join(student, create_course(instructor, "Design", "Africa/Cairo", ["shafts"]).join_code or "", "00123")
        practise(course, student)
        examine(course, instructor, student)
        text = (ROOT / "exercises/authoring/starters/problem.yaml").read_text("utf-8")
        own = drafts.add_draft(instructor, drafts.new_id("shafts", "rod"), "rigidity", "Rod", text)
        drafts.publish(own, question_from_text(own.question_id, own.topic, text, site_bank()))
        drafts.offer(own, [course.id])
        leaver = rules.create_account("ben", "Ben", PASSWORD)
        remove(db.session.get_one(Member, (join(leaver, course.join_code or "").id, leaver.id)))
        rules.issue_code(student)
        queue.finish(queue.add(instructor, "export", "An export", {}).id, "export.txt", b"text", [])
        spend(Limit("a sample", 1))
        sign_in(student)


def main() -> None:
    target = ROOT / "tests/exercises/database/releases" / f"{sys.argv[1]}.sqlite"
    if target.exists():
        sys.exit(f"{target} is already there, and a release's sample is never written again.")
    with tempfile.TemporaryDirectory() as folder:
        fill(app := create_app(Path(folder), url=sqlite_url(Path(folder))))
        with app.app_context():
            write_backup(db.engine, target)


if __name__ == "__main__":
    main()
