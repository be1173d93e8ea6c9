"""The instructor's page while an exam runs: its window, who is writing, extra time and reopening."""

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from wtforms import BooleanField, StringField, ValidationError
from wtforms.validators import InputRequired

from exercises import clock
from exercises.accounts import browser
from exercises.accounts.credentials import tidy_code
from exercises.courses.access import student_in
from exercises.courses.membership import members_of, student_ids
from exercises.database import db
from exercises.exams import scheduling
from exercises.exams.access import taught_exam
from exercises.exams.blueprint import MOST_MINUTES
from exercises.exams.models import ExtraTime
from exercises.exams.sitting import sitting_of, sittings_by_student
from exercises.homework.rules import homework_of
from exercises.refusal import RefusalError
from exercises.web.fields import Form, MomentField, line, whole_number
from exercises.web.navigation import go_to

pages = Blueprint("running", __name__, url_prefix="/exams/<id:exam_id>")


class WindowForm(Form):
    opens_at = MomentField("Opens", [InputRequired()])
    closes_at = MomentField("Closes", [InputRequired()])
    access_code = line(
        "Access code, if you want one", 60, required=False, description="Tell it to the room at the start."
    )
    units_required = BooleanField("Students must type the unit with each number")

    def validate_access_code(self, field: StringField) -> None:
        if field.data and not tidy_code(field.data):
            raise ValidationError("A code needs letters or digits. Its signs and spaces are ignored.")


@pages.route("/online", methods=["GET", "POST"])
def show(exam_id: int) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    sittings = sittings_by_student(exam)
    form = WindowForm(obj=exam, meta={"zone": exam.course.zone})
    if sittings:
        del form.units_required
    if form.validate_on_submit():
        with form.showing_refusals():
            exam.access_code = form.data["access_code"]
            exam.units_required = form.data.get("units_required", exam.units_required)
            scheduling.schedule(exam, browser.account(), form.data["opens_at"], form.data["closes_at"])
            flash("The exam is scheduled, and students can see it in the course.")
            for homework in homework_of(exam.course):
                if form.data["opens_at"] < homework.due_at < form.data["closes_at"]:
                    flash(f"“{homework.title}” is due while the exam is open, and may be locked then.", "problem")
            return go_to("running.show", exam_id=exam_id)
    extra = db.session.execute(select(ExtraTime.user_id, ExtraTime.minutes).where(ExtraTime.exam_id == exam_id))
    state = {"students": members_of(exam.course_id), "sittings": sittings, "extra": dict(extra.all())}
    return render_template("exams/running.html", exam=exam, form=form, now=clock.now(), **state)


@pages.post("/time")
def change_time(exam_id: int) -> ResponseReturnValue:
    exam, who = taught_exam(exam_id), request.form.get("student", "")
    minutes = whole_number(request.form.get("minutes"), "Minutes", 1, MOST_MINUTES)
    if who == "all" and "reopen" not in request.form:
        user_ids = list(db.session.scalars(student_ids(exam.course_id)))
    elif who.isdecimal() and len(who) < 10:
        user_ids = [student_in(exam.course, int(who)).user_id]
    else:
        raise RefusalError("Choose one student.")
    if "reopen" in request.form:
        if not (sitting := sitting_of(exam, user_ids[0])):
            raise RefusalError("This student has not started. Extra time moves their closing time too.")
        scheduling.reopen(sitting, minutes, browser.account())
        flash(f"The attempt is open again for {minutes} min from now.")
    else:
        added = -minutes if "take_back" in request.form else minutes
        finished = scheduling.add_time(exam, user_ids, added, browser.account().name)
        flash("The time is changed." + f" Already finished, and not reopened: {finished}." * bool(finished))
    return go_to("running.show", exam_id=exam_id)
