"""The instructor's pages afterwards: statistics, single scripts, overrides, regrading and release."""

from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from wtforms import FloatField, RadioField, SelectChoice, TextAreaField
from wtforms.validators import InputRequired, NumberRange, Optional

from exercises.accounts import browser
from exercises.accounts.models import User
from exercises.authoring.published import latest_version_of
from exercises.authoring.sandbox import vetted
from exercises.courses.membership import members_of
from exercises.database import db
from exercises.exams import analysis, marking, regrade, scheduling
from exercises.exams.access import taught_exam, taught_sitting
from exercises.exams.building import questions_of
from exercises.exams.history import history_of
from exercises.exams.models import Exam, Sitting, Treatment
from exercises.exams.review import review
from exercises.exams.sitting import sittings_by_student
from exercises.paper import scripts
from exercises.shelf import site_bank, versions
from exercises.web.fields import Form, decimal_number, line, whole_number
from exercises.web.navigation import go_to
from question_bank.bank import NotInBankError
from question_bank.questions import Question
from question_bank.standalone import text_of

pages = Blueprint("results", __name__)


class CorrectionForm(Form):
    treatment = RadioField(
        "This question",
        choices=[
            SelectChoice(Treatment.MARK, "is marked"),
            SelectChoice(Treatment.DROP, "is dropped, and the rest are scaled up to the full marks"),
            SelectChoice(Treatment.CREDIT, "earns full marks for everyone"),
        ],
    )
    least_percent = FloatField(
        "Accept at least ± this many per cent",
        [Optional(), NumberRange(0, 50)],
        description="Standard sizes, counts and parts with an absolute tolerance keep theirs.",
    )
    text = TextAreaField(
        "The question", [InputRequired()], render_kw={"class": "code", "rows": 22, "spellcheck": "false"}
    )
    reason = line("Reason", 300, description="It goes into each student's history of marks.")


@pages.get("/exams/<id:exam_id>/results")
def show(exam_id: int) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    report = analysis.analyse(exam)
    sittings = sittings_by_student(exam)
    state = {"students": members_of(exam.course_id), "sittings": sittings, "unmarkable": marking.unmarkable_count(exam)}
    return render_template("exams/results.html", exam=exam, report=report, **state)


@pages.post("/exams/<id:exam_id>/release")
def release(exam_id: int) -> ResponseReturnValue:
    (scheduling.hide if "hide" in request.form else scheduling.release)(taught_exam(exam_id))
    return go_to("results.show", exam_id=exam_id)


@pages.get("/sittings/<id:sitting_id>")
def script(sitting_id: int) -> ResponseReturnValue:
    sitting = taught_sitting(sitting_id)
    marking.settle_due(Sitting.id == sitting_id)
    shown = {
        "reviewed": list(review(sitting)),
        "changes": history_of(sitting),
        "may_be_removed": not scripts.why_it_stays(sitting),
    }
    name = _names(sitting.exam)[sitting.user_id]
    return render_template("exams/script.html", exam=sitting.exam, sitting=sitting, name=name, **shown)


@pages.post("/sittings/<id:sitting_id>/remove")
def remove_script(sitting_id: int) -> ResponseReturnValue:
    sitting = taught_sitting(sitting_id)
    scripts.remove(sitting)
    flash("The script is removed.")
    return go_to("results.show", exam_id=sitting.exam_id)


@pages.post("/sittings/<id:sitting_id>/override")
def override(sitting_id: int) -> ResponseReturnValue:
    sitting = taught_sitting(sitting_id)
    number = whole_number(request.form.get("number"), "The question", 1, 1000)
    marks = None if "undo" in request.form else decimal_number(request.form.get("marks"), "Marks", 0, 1000)
    marking.override(sitting, number, marks, " ".join(request.form.get("reason", "").split()), browser.account())
    return go_to("results.script", sitting_id=sitting_id, _anchor=f"question-{number}")


@pages.route("/exams/<id:exam_id>/regrade/<chapter>/<name>", methods=["GET", "POST"])
def correct(exam_id: int, chapter: str, name: str) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    rule = questions_of(exam_id).get(f"{chapter}/{name}") or abort(404)
    current, outcomes, previewed = versions.load(rule.version), None, ""
    newer = _newer_version_of(current)
    text = text_of(newer if newer and "newer" in request.args else current, site_bank())
    form = CorrectionForm(data={"treatment": rule.treatment, "least_percent": rule.least_percent or None, "text": text})
    if form.validate_on_submit():
        with form.showing_refusals():
            question = vetted(current.id, current.topic, form.data["text"])
            correction = regrade.Correction(question, form.data["least_percent"] or 0.0, form.data["treatment"])
            if "apply" in request.form:
                regrade.apply(exam, correction, request.form["apply"], form.data["reason"], browser.account())
                flash("The regrade is applied.")
                return go_to("results.show", exam_id=exam_id)
            outcomes = regrade.preview(exam, correction)
            previewed = regrade.fingerprint(correction, outcomes)
    shown = {"outcomes": outcomes, "previewed": previewed, "names": _names(exam), "has_newer": bool(newer)}
    return render_template("exams/regrade.html", exam=exam, question=current, form=form, **shown)


def _newer_version_of(question: Question) -> Question | None:
    try:
        latest = latest_version_of(question.id)
    except NotInBankError:
        return None
    return latest if latest.version != question.version else None


def _names(exam: Exam) -> dict[int, str]:
    """As the course has them, or for those who have left it as their accounts do."""
    sitters = select(User.id, User.name).join(Sitting, Sitting.user_id == User.id).where(Sitting.exam_id == exam.id)
    return dict(db.session.execute(sitters).all()) | {each.user_id: each.name for each in members_of(exam.course_id)}
