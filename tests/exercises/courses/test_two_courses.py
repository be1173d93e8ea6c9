"""A student in two courses. Neither instructor sees what belongs to the other."""

import pytest

from exercises.authoring.models import OwnQuestion
from exercises.courses.membership import join
from exercises.courses.models import Course
from exercises.homework.models import HomeworkItem
from exercises.practice.models import Attempt
from tests.support.exams import TORSION, typed_time
from tests.support.site import SHAFT, Work, id_in, words


@pytest.fixture
def both(site):
    first, second = site.instructor_with_course("first"), site.instructor_with_course("second")
    student = site.person("ann", course=first[1])
    with site.inside() as session:
        join(session.merge(student.user), session.get(Course, second[1]).join_code)
    return first, second, student


def homework_opened(student, instructor, course, **items):
    terms = {"title": "Week 1", "due_at": typed_time(days=2), "tries": 3, "late_rule": "nothing", "late_percent": 0}
    homework = id_in(instructor.post(f"/courses/{course}/homework/new", terms))
    instructor.post(f"/homework/{homework}/items", items)
    instructor.post(f"/homework/{homework}/state", set="")
    return [id_in(student.get(f"/homework/{homework}/items/{item.id}")) for item in student.site.all(HomeworkItem)]


def test_an_own_question_is_drawn_and_practised_only_where_it_is_offered(site, both):
    first, (author, course), student = both
    own = id_in(author.post("/own", topic="shafts/rigidity"))
    author.post(f"/own/{own}", text=TORSION, revision=0, publish="", course=course)
    question = site.get(OwnQuestion, own).question_id
    assert len(homework_opened(student, *first, topic="shafts/rigidity", kind="problem", count=6)) == 6
    assert question not in {each.question_id for each in site.all(Attempt)}
    assert student.get(f"/practise/{question}").status_code == 200
    author.post(f"/own/{own}", text=TORSION, revision=1, save="")
    assert student.get(f"/practise/{question}").status_code == 404


def test_a_mistake_in_homework_is_shown_to_that_course_alone(both):
    first, second, student = both
    work = Work(student, *homework_opened(student, *second, id=SHAFT))
    work.check(T_mean=f"-{work.keys['T_mean']}")
    pages = [words(instructor.get(f"/courses/{course}/mistakes")) for instructor, course in (first, second)]
    assert ["Wrong sign" in page for page in pages] == [False, True]
