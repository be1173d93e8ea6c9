"""An instructor changes an exam while it is being sat."""

from datetime import timedelta

import pytest

from exercises import clock
from tests.support.exams import Desk, draft_exam, open_exam, typed_time
from tests.support.site import TWIST, words


class Running:
    def __init__(self, site, **terms):
        self.instructor, self.course = site.instructor_with_course()
        self.exam, self.student = (
            open_exam(self.instructor, self.course, **terms),
            site.person("ann", course=self.course),
        )
        self.desk = Desk(self.student, self.exam)

    def post(self, page, **fields):
        return self.instructor.post(f"/exams/{self.exam}/{page}", **fields)

    def settle(self):
        self.instructor.get(f"/exams/{self.exam}/results")

    @property
    def minutes_left(self):
        sitting = self.desk.stored
        return None if sitting.submitted_at else round((sitting.ends_at - clock.now()) / timedelta(minutes=1))


@pytest.fixture
def running(site):
    return Running(site)


def test_saving_the_terms_adds_only_what_they_add(running):
    running.desk.hand_in()
    running.post("time", student=running.student.user.id, minutes=5, reopen="")
    running.post("blueprint", title="Midterm", minutes=30, instructions="A slip mended.")
    assert running.minutes_left == 5
    running.post("blueprint", title="Midterm", minutes=40)
    assert running.minutes_left == 15


def test_added_time_mounts_up_for_one_who_has_run_out(running, later):
    later(minutes=50)
    running.settle()
    running.post("time", student="all", minutes=15)
    assert running.minutes_left is None
    running.post("time", student="all", minutes=15)
    assert running.minutes_left == 10


def test_a_longer_limit_reopens_one_who_has_run_out(running, later):
    later(minutes=31)
    running.settle()
    running.post("blueprint", title="Midterm", minutes=60)
    assert running.minutes_left == 29


def test_practice_stays_locked_while_a_student_writes_whatever_the_window(running):
    running.post("online", opens_at=typed_time(days=1), closes_at=typed_time(days=2))
    assert running.student.get(f"/practise/{TWIST}").status_code == 403
    running.desk.hand_in()
    assert running.student.get(f"/practise/{TWIST}").status_code == 200


@pytest.mark.parametrize(("answers_again", "total"), [(True, 10), (False, 1)])
def test_an_override_gives_way_to_a_better_answer_after_reopening(running, answers_again, total):
    desk = running.desk
    desk.hand_in()
    running.settle()
    running.instructor.post(f"{desk.path}/override", number=2, marks=1, reason="For the sketch")
    running.post("time", student=running.student.user.id, minutes=5, reopen="")
    desk.save(2, desk.served(2).keys if answers_again else {})
    desk.hand_in()
    running.settle()
    assert desk.stored.total == total


def test_an_answer_that_could_not_be_read_says_so_in_the_result(site):
    running = Running(site, units_required="y")
    running.desk.save(2, {part: key.split()[0] for part, key in running.desk.served(2).keys.items()})
    running.desk.hand_in()
    running.post("release")
    assert "could not be read. Type the unit" in words(running.student.get(f"/exams/{running.exam}"))


def test_an_access_code_of_signs_alone_is_refused(site):
    instructor, course = site.instructor_with_course()
    terms = {"opens_at": typed_time(), "closes_at": typed_time(days=1), "access_code": "#?!*"}
    assert "needs letters or digits" in words(instructor.post(f"/exams/{draft_exam(instructor, course)}/online", terms))
