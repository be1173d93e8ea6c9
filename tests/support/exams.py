"""Setting up an exam, and sitting it, through the site's pages."""

from datetime import timedelta

from exercises import clock
from exercises.display.sheet import sheet_of
from exercises.exams.models import Item, Sitting
from tests.support.site import SHAFT, TWIST, as_answers, as_file, id_in

BLUEPRINT = f"""
title: Midterm
minutes: 30
slots:
  - {{question: {TWIST}, marks: 2}}
  - {{question: {SHAFT}, marks: 10}}
"""
TORSION = """title: Torsion
level: 1
statement: A shaft of {d=} carries {T=}.
given:
  T: {unit: N*m, from: 100, to: 900, step: 10}
  d: {unit: mm, from: 30, to: 60, step: 2}
steps:
  tau: {ask: the shear stress, why: Torsion., is: 32*T/(pi*d^3), unit: MPa}
"""
CORRECTED = TORSION.replace("32*T", "16*T")


def typed_time(**offset):
    return f"{clock.now() + timedelta(**offset):%Y-%m-%dT%H:%M}"


def draft_exam(instructor, course, blueprint=BLUEPRINT):
    return id_in(instructor.post(f"/courses/{course}/exams/new", file=as_file(blueprint)))


def open_exam(instructor, course, blueprint=BLUEPRINT, opens=-5, closes=120, **terms):
    exam = draft_exam(instructor, course, blueprint)
    times = {"opens_at": typed_time(minutes=opens), "closes_at": typed_time(minutes=closes)}
    assert "is scheduled" in instructor.post(f"/exams/{exam}/online", times | terms).text
    return exam


class Desk:
    """One student's sitting."""

    def __init__(self, person, exam, **fields):
        self.person, self.site = person, person.site
        self.first_page = person.post(f"/exams/{exam}", **fields)
        [sitting] = self.site.all(Sitting, exam_id=exam, user_id=person.user.id)
        self.id, self.path = sitting.id, f"/sittings/{sitting.id}"

    @property
    def stored(self):
        return self.site.get(Sitting, self.id)

    def served(self, number):
        self.person.get(f"{self.path}/questions/{number}")
        item = self.site.get(Item, (self.id, number))
        with self.site.inside():
            return sheet_of(item.version, item.setup).served

    def save(self, number, typed, revision=0, writer="tab", sequence=1):
        revisions = {f"revision.{part}": revision for part in typed}
        form = as_answers(typed) | revisions | {"writer": writer, "sequence": sequence}
        return self.person.post(f"{self.path}/questions/{number}", form, json=True)

    def hand_in(self):
        return self.person.post(f"{self.path}/hand-in")
