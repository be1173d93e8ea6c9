"""Printing an exam again: after a regrade, for a newcomer, or on the site after the command line."""

import csv
import io
import zipfile

import pytest

from exercises.authoring.models import OwnQuestion
from exercises.exams.models import MarkChange, Sitting
from exercises.jobs import queue, worker
from tests.support.exams import CORRECTED, TORSION, draft_exam
from tests.support.site import hidden, id_in, words


def keys_in(text):
    return list(csv.DictReader(io.StringIO(text.lstrip("\ufeff"))))


def printed(instructor, exam, **order):
    job = id_in(instructor.post(f"/exams/{exam}/paper", {"paper": "a4", "unnamed": 0} | order))
    with instructor.site.inside():
        worker.run(queue.take_next())
    return keys_in(zipfile.ZipFile(io.BytesIO(instructor.get(f"/files/{job}/download").data)).read("keys.csv").decode())


@pytest.fixture
def teaching(site):
    """An instructor, their course, and their own question, whose key is twice too large."""
    instructor, course = site.instructor_with_course()
    own = id_in(instructor.post("/own", topic="shafts/rigidity"))
    instructor.post(f"/own/{own}", text=TORSION, revision=0, publish="")
    return instructor, course, site.get(OwnQuestion, own).question_id


def test_each_student_keeps_their_version_and_the_key_follows_a_regrade(site, teaching):
    instructor, course, question = teaching
    exam = draft_exam(instructor, course, f"slots: [{{question: {question}, marks: 8}}]")
    site.person("bob", course=course)
    [first] = printed(instructor, exam, named="y")
    path, form = f"/exams/{exam}/regrade/{question}", {"text": CORRECTED, "treatment": "mark", "reason": "Wrong key"}
    instructor.post(path, form, apply=hidden(instructor.post(path, form), "apply"))
    site.person("ann", course=course)
    ann, bob, spare = printed(instructor, exam, named="y", unnamed=1)
    assert (bob["Student"], bob["Version"]) == ("Bob", first["Version"])
    assert float(bob["Value"]) == pytest.approx(float(first["Value"]) / 2, rel=1e-3)
    assert len({each["Version"] for each in (ann, bob, spare)}) == 3
    assert printed(instructor, exam, unnamed=1) == [spare]


def test_the_site_prints_what_the_command_did_though_it_has_more_questions(teaching, keyseat, tmp_path):
    instructor, course, _ = teaching
    keyseat("exam", "--chapter", "shafts", "--problems", 3, "--versions", 2, "--seed", 1, "-o", tmp_path)
    exam = draft_exam(instructor, course, (tmp_path / "blueprint.yaml").read_text("utf-8"))
    assert printed(instructor, exam, unnamed=2) == keys_in((tmp_path / "keys.csv").read_text("utf-8"))


def test_the_command_overwrites_neither_another_exam_of_the_same_seed_nor_its_blueprint(keyseat, tmp_path):
    (own := tmp_path / "blueprint.yaml").write_text(text := "slots: [{kind: mcq, from: shafts, marks: 1}] # Mine")
    assert keyseat("exam", own, "--seed", 1, "-o", tmp_path)[0] == 0
    status, _, error = keyseat("exam", "--chapter", "springs", "--mcqs", 1, "--seed", 1, "-o", tmp_path)
    assert (status, "another exam" in error, own.read_text()) == (1, True, text)


def test_a_released_script_keeps_its_history(site, teaching):
    instructor, course, _ = teaching
    site.person("bob", course=course)
    exam = draft_exam(instructor, course)
    code = printed(instructor, exam, named="y")[0]["Version"]
    instructor.post(f"/exams/{exam}/scripts?student=Bob&code={code}", {"answer.1": "A"})
    instructor.post(f"/exams/{exam}/release")
    [sitting] = site.all(Sitting)
    assert "its history stay" in words(instructor.post(f"/sittings/{sitting.id}/remove"))
    assert len(site.all(MarkChange)) == 1
