from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue
from wtforms import BooleanField, IntegerField, RadioField, SelectChoice
from wtforms.validators import InputRequired, NumberRange

from exercises.accounts import browser
from exercises.authoring.published import bank_to_teach
from exercises.catalogue.searching import search_results
from exercises.exams.access import taught_exam
from exercises.exams.building import planned
from exercises.jobs import queue
from exercises.limits import MOST_VARIANTS
from exercises.lms.export import Entry, Options, entries_by_chapter, entries_of_exam
from exercises.lms.formats import FORMATS
from exercises.lms.job import request_for
from exercises.refusal import RefusalError
from exercises.web.fields import Form, line, whole_number
from exercises.web.navigation import go_to
from question_bank.bank import Bank

pages = Blueprint("exporting", __name__)

# The file is held in memory and in the database. The command line has no such limit.
_MOST_FINISHED = 6000


class ExportForm(Form):
    format = RadioField(
        "Format", choices=[SelectChoice(name, each.label) for name, each in FORMATS.items()], default="moodle"
    )
    variants = IntegerField("Variants of each problem", [InputRequired(), NumberRange(1, MOST_VARIANTS)], default=10)
    seed = line(
        "Seed",
        100,
        default="1",
        description="The same seed gives the same file. For an exam, choose one that no one could guess.",
    )
    split = BooleanField("A file for each chapter, for an LMS that limits uploads")


@pages.route("/export", methods=["GET", "POST"])
def choose() -> ResponseReturnValue:
    user = browser.instructor()
    bank, form = bank_to_teach(user), ExportForm()
    exam = taught_exam(whole_number(request.args["exam"], "The exam", 1, 10**9)) if "exam" in request.args else None
    if form.validate_on_submit():
        with form.showing_refusals():
            options = Options(**form.data)
            entries = entries_of_exam(exam.title, *planned(exam, user), exam.seed) if exam else _ticked(bank, options)
            quizzes = {entry.quiz for entry in entries}
            name = min(quizzes) if len(quizzes) == 1 else "Machine design"
            job = queue.add(
                user, "export", f"{name}, as {FORMATS[options.format].label}", request_for(entries, options, name)
            )
            return go_to("jobs.show", job_id=job.id)
    named = list(map(bank.question, dict.fromkeys(request.values.getlist("id"))))
    return render_template("lms/export.html", form=form, exam=exam, named=named, found=search_results(bank))


def _ticked(bank: Bank, options: Options) -> list[Entry]:
    within = [question for place in request.form.getlist("from") for question in bank.questions_at(place)]
    questions = (
        bank.questions if "everything" in request.form else [*within, *map(bank.question, request.form.getlist("id"))]
    )
    if not questions:
        raise RefusalError("Tick at least one chapter, topic or question.")
    if options.variants * sum(question.kind == "problem" for question in set(questions)) > _MOST_FINISHED:
        raise RefusalError(f"That is more than {_MOST_FINISHED} variants. Choose fewer, or use keyseat export.")
    return entries_by_chapter(bank, questions)
