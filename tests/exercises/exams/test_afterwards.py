import math
import re
import statistics as plain
from concurrent.futures import ThreadPoolExecutor

import pytest

from exercises.authoring.models import OwnQuestion
from exercises.exams import analysis, marking, statistics
from exercises.exams.models import Exam, MarkChange, SavedAnswer, Sitting
from question_bank.standalone import text_of
from tests.support.exams import CORRECTED, TORSION, Desk, open_exam
from tests.support.site import TWIST, hidden, id_in, words


class Class:
    """Thirty students sit an exam whose torsion formula is wrong. Twenty use the right one, and eight the key's."""

    def __init__(self, site, count=30):
        self.site = site
        self.instructor, course = site.instructor_with_course()
        own = id_in(self.instructor.post("/own", topic="shafts/rigidity"))
        self.instructor.post(f"/own/{own}", text=TORSION, revision=0, publish="")
        self.question = site.get(OwnQuestion, own).question_id
        blueprint = f"slots: [{{question: {TWIST}, marks: 2}}, {{question: {self.question}, marks: 8}}]"
        self.exam = open_exam(self.instructor, course, blueprint)
        self.desks = [Desk(site.person(f"s{index}", course=course), self.exam) for index in range(count)]
        for index, desk in enumerate(self.desks):
            if index < 28:
                given = desk.served(2).variant.given
                tau = (16 if index < 20 else 32) * given["T"] * 1000 / (math.pi * given["d"] ** 3)
                desk.save(2, {"tau": f"{tau:.3g} MPa"})
                mcq = desk.served(1)
                wrong = next(letter for letter, option in mcq.options.items() if option.text == "0.2°")
                desk.save(1, mcq.keys if index < 15 else {"choice": wrong})
            elif index == 28:
                desk.save(2, {"tau": "no idea"})
            desk.hand_in()
        self.results = self.instructor.get(f"/exams/{self.exam}/results")

    @property
    def totals(self):
        return [desk.stored.total for desk in self.desks]

    def regrade(self, text, question=None, apply=True, **terms):
        path = f"/exams/{self.exam}/regrade/{question or self.question}"
        form = {"text": text, "treatment": "mark", "reason": "The key was wrong"} | terms
        preview = self.instructor.post(path, form)
        if apply:
            assert "The regrade is applied" in words(self.instructor.post(path, form, apply=hidden(preview, "apply")))
        return preview


def test_a_wrong_torsion_formula_is_flagged_corrected_and_regraded(site):
    sat = Class(site)
    assert sat.totals == [2] * 15 + [0] * 5 + [8] * 8 + [0] * 2
    assert "Torsion Possible bad key. Strong students get (a) wrong" in words(sat.results)
    sat.instructor.post(f"{sat.desks[20].path}/override", number=2, marks="6,5", reason="Right method")
    typed = sorted((each.sitting_id, each.part, each.text) for each in site.all(SavedAnswer))

    assert "20 would rise, 7 would fall, 3 would stay" in words(sat.regrade(CORRECTED, apply=False))
    assert sat.totals[0] == 2
    sat.regrade(CORRECTED)
    assert sat.totals == [10] * 15 + [8] * 5 + [6.5] + [0] * 9
    assert sorted((each.sitting_id, each.part, each.text) for each in site.all(SavedAnswer)) == typed
    history = sorted(site.all(MarkChange, sitting_id=sat.desks[0].id), key=lambda change: change.id)
    assert [(each.number, each.before, each.after) for each in history] == [(None, None, 2), (2, 0, 8), (None, 2, 10)]
    assert "Possible bad key" not in words(sat.instructor.post(f"/exams/{sat.exam}/release"))
    assert "Regrade: The key was wrong" in words(sat.desks[0].person.get(f"/exams/{sat.exam}"))

    with site.inside() as session:
        report = analysis.analyse(session.get(Exam, sat.exam))
    mcq, problem = [2] * 15 + [0] * 15, [8] * 20 + [6.5] + [0] * 9
    alpha = 2 * (1 - (plain.variance(mcq) + plain.variance(problem)) / plain.variance(sat.totals))
    assert report.reliability == pytest.approx(alpha)
    assert (report.spread.mean, report.spread.deviation) == pytest.approx((196.5 / 30, plain.stdev(sat.totals)))
    assert report.spread.counts == [9, 0, 0, 0, 0, 0, 1, 0, 5, 15]
    assert [each.difficulty for each in report.questions] == pytest.approx([0.5, 166.5 / 240])
    assert [each.discrimination for each in report.questions] == pytest.approx([plain.correlation(mcq, problem)] * 2)
    assert report.questions[0].options == {0: 15, 1: 13}


def test_dropping_crediting_and_widening(site):
    sat = Class(site, count=2)
    sat.regrade(TORSION, treatment="drop")
    assert sat.totals == [10, 10]
    sat.regrade(TORSION.replace("32*T", "16.6*T"))
    assert sat.totals == [2, 2]
    sat.regrade(TORSION.replace("32*T", "16.6*T"), least_percent=5)
    assert sat.totals == [10, 10]
    sat.regrade(TORSION, treatment="credit")
    assert sat.totals == [10, 10]


def test_correcting_an_mcqs_key(site):
    sat = Class(site, count=2)
    page = sat.instructor.get(f"/exams/{sat.exam}/regrade/{TWIST}")
    text = re.search(r"<textarea[^>]*>(.*?)</textarea>", page.text, re.DOTALL)[1]
    sat.regrade(text.replace("right: 0.1", "wrong: 0.1").replace("wrong: 0.2", "right: 0.2"), TWIST)
    assert sat.totals == [0, 0]
    reordered = text.replace("0.1°", "X").replace("0.2°", "0.1°").replace("X", "0.2°")
    assert "Keep the options in their places" in words(sat.regrade(reordered, TWIST, apply=False))


def test_a_regrade_refuses_other_givens_and_a_stale_preview(site):
    sat = Class(site, count=2)
    assert "same givens" in words(sat.regrade(CORRECTED.replace("unit: N*m", "unit: kN*m"), apply=False))
    previewed = hidden(sat.regrade(CORRECTED, apply=False), "apply")
    sat.instructor.post(f"{sat.desks[0].path}/override", number=1, marks=1, reason="Half")
    form = {"text": CORRECTED, "treatment": "mark", "reason": "Key", "apply": previewed}
    assert "Preview it again" in words(sat.instructor.post(f"/exams/{sat.exam}/regrade/{sat.question}", form))
    assert sat.totals == [1, 2]


def test_an_attempt_that_the_correction_cannot_solve_does_not_stop_the_rest(site):
    sat = Class(site, count=3)
    torques = [desk.served(2).variant.given["T"] for desk in sat.desks]
    odd = CORRECTED.replace(
        "is: 16*T/(pi*d^3)", f"is: '16*T/(pi*d^3)*(T - {torques[0]} [N*m])/(T - {torques[0]} [N*m])'"
    )
    assert "S0 keeps their old mark" in words(sat.regrade(odd))
    assert sat.totals == [2 if torque == torques[0] else 10 for torque in torques]


def test_an_override_needs_a_reason_and_can_be_undone(site):
    sat = Class(site, count=1)
    path = f"{sat.desks[0].path}/override"
    assert "Give a reason" in words(sat.instructor.post(path, number=2, marks=3, reason=" "))
    assert "from 0 to 8" in words(sat.instructor.post(path, number=2, marks=9, reason="Generous"))
    sat.instructor.post(path, number=2, marks=3, reason="Method")
    assert site.all(Sitting)[0].total == 5
    sat.instructor.post(path, number=2, undo="", reason="A slip")
    assert site.all(Sitting)[0].total == 2


def test_statistics_against_a_case_worked_by_hand():
    # Item variances 3/16, 4/16 and 3/16; totals 3, 2, 1 and 0 have the variance 20/16. So alpha = 1.5 × (1 − 0.5).
    marks = [[1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 0, 0]]
    assert statistics.reliability(marks) == pytest.approx(0.75)
    # The middle item against the rest (2, 1, 1, 0): covariance 1/4, deviations 1/2 and √(1/2).
    assert statistics.discrimination([1, 1, 0, 0], [2, 1, 1, 0]) == pytest.approx(math.sqrt(0.5))
    assert (
        statistics.reliability([[1, 1], [1, 1]])
        is statistics.reliability([])
        is statistics.discrimination([1, 1, 1], [1, 2, 3])
        is None
    )


def test_a_hard_question_that_strong_students_get_right_is_not_flagged():
    rest = list(range(12))
    assert not statistics.strong_students_fail([marks >= 9 for marks in rest], rest)
    assert statistics.strong_students_fail([marks < 6 for marks in rest], rest)


def test_an_override_leaves_no_one_worse_off_when_its_question_is_dropped(site):
    sat = Class(site, count=2)
    sat.instructor.post(f"{sat.desks[0].path}/override", number=2, marks=3, reason="Method")
    sat.regrade(TORSION, treatment="drop")
    assert sat.totals == [10, 10]
    sat.regrade(CORRECTED)
    assert sat.totals == [5, 10]


def test_a_regrade_during_marking_is_not_missed(site, monkeypatch):
    sat = Class(site, count=1)
    student = sat.desks[0].person.user.id
    sat.instructor.post(f"/exams/{sat.exam}/time", student=student, minutes=5, reopen="")
    sat.desks[0].hand_in()
    hold = marking.hold

    def regrade_first(*row):
        monkeypatch.setattr(marking, "hold", hold)
        with ThreadPoolExecutor(1) as elsewhere:
            elsewhere.submit(sat.regrade, CORRECTED).result()
        hold(*row)

    monkeypatch.setattr(marking, "hold", regrade_first)
    sat.instructor.get(f"/exams/{sat.exam}/results")
    assert sat.totals == [10]


def test_a_second_right_option_costs_nothing_to_those_who_could_tick_only_one(site, bank):
    sat = Class(site, count=17)
    assert sat.totals == [2] * 15 + [0] * 2
    sat.regrade(text_of(bank.question(TWIST), bank).replace("wrong: 0.2", "right: 0.2"), TWIST)
    assert sat.totals == [2] * 17
