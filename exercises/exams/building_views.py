"""The instructor's pages for an exam's blueprint."""

from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import delete
from wtforms import BooleanField, IntegerField, TextAreaField
from wtforms.validators import InputRequired, Length, NumberRange

from exercises.accounts import browser
from exercises.catalogue.searching import search_results
from exercises.courses.access import taught_course
from exercises.database import db
from exercises.display.sheet import Sheet
from exercises.exams import building, scheduling
from exercises.exams.access import taught_exam
from exercises.exams.blueprint import BLUEPRINT, MOST_MINUTES, SLOT, USUAL_MARKS, Slot, read_blueprint
from exercises.exams.models import Exam
from exercises.exams.plan import UnmetSlotError, deal, seed_of
from exercises.limits import MOST_VERSIONS
from exercises.paper.printed import version_name
from exercises.refusal import RefusalError
from exercises.shelf import chapter_title, topic_title
from exercises.web.fields import Form, decimal_number, line, whole_number
from exercises.web.navigation import download, go_to
from exercises.web.uploads import uploaded
from question_bank.bank import Bank, NotInBankError
from question_bank.decoding import decode
from question_bank.served import serve
from question_bank.yaml_file import validate

pages = Blueprint("blueprints", __name__)


class ExamForm(Form):
    title = line("Title", 120)
    minutes = IntegerField("Time limit, in minutes", [InputRequired(), NumberRange(1, MOST_MINUTES)], default=90)
    instructions = TextAreaField("Instructions to students", [Length(max=3000)], filters=[lambda text: text or ""])
    same_questions = BooleanField("Everyone gets the same questions, with their own numbers", default=True)
    shuffle = BooleanField("Everyone gets their own order", default=True)


@pages.route("/courses/<id:course_id>/exams/new", methods=["GET", "POST"])
def create(course_id: int) -> ResponseReturnValue:
    course, form = taught_course(course_id), ExamForm()
    if "file" in request.files:
        blueprint = read_blueprint(decode(uploaded()))
    elif form.validate_on_submit():
        blueprint = validate(form.data, BLUEPRINT)
    else:
        return render_template("exams/create.html", course=course, form=form)
    return go_to("blueprints.edit", exam_id=building.create_exam(course, blueprint, browser.account()).id)


@pages.route("/exams/<id:exam_id>/blueprint", methods=["GET", "POST"])
def edit(exam_id: int) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    form = ExamForm(obj=exam)
    if exam.positions:
        del form.same_questions, form.shuffle
    if form.validate_on_submit():
        with scheduling.changing_terms(exam, browser.account().name):
            form.populate_obj(exam)
        flash("The exam is saved.")
        return go_to("blueprints.edit", exam_id=exam_id)
    bank, unmet = building.bank_for(exam, browser.account()), None
    try:
        if exam.slots:
            building.planned(exam, browser.account())
    except UnmetSlotError as fault:
        unmet = fault
    found = None if exam.positions else search_results(bank)
    return render_template(
        "exams/blueprint.html", exam=exam, form=form, bank=bank, unmet=unmet, found=found, describe=_describe
    )


@pages.post("/exams/<id:exam_id>/slots")
def change_slots(exam_id: int) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    slots = exam.blueprint.slots
    if "update" in request.form:
        slots = [
            _updated(index, slot)
            for index, slot in enumerate(slots)
            if str(index) not in request.form.getlist("remove")
        ]
    elif "kind" in request.form:
        slots.append(_drawn_slot())
    else:
        bank, taken = building.bank_for(exam, browser.account()), {slot.question for slot in slots}
        ticked = [bank.question(id) for id in dict.fromkeys(request.form.getlist("id")) if id not in taken]
        slots += [Slot(question=question.id, marks=USUAL_MARKS[question.kind]) for question in ticked]
    building.set_slots(exam, slots, browser.account())
    return go_to("blueprints.edit", exam_id=exam_id)


@pages.get("/exams/<id:exam_id>/blueprint.yaml")
def as_yaml(exam_id: int) -> ResponseReturnValue:
    """Without the seed, so that the file can be shared and used again."""
    exam = taught_exam(exam_id)
    return download(exam.blueprint.model_copy(update={"seed": None}).to_yaml().encode(), f"{exam.title}.yaml")


@pages.get("/exams/<id:exam_id>/preview")
def preview(exam_id: int) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    number = whole_number(request.args.get("version", "1"), "The version", 1, MOST_VERSIONS)
    (plan, questions), name = building.planned(exam, browser.account()), version_name(number)
    sheets = [
        (each, Sheet(serve(questions[each.question_id], seed_of(exam.seed, name, each.position))))
        for each in deal(plan, exam.seed, name, exam.shuffle)
    ]
    return render_template("exams/preview.html", exam=exam, number=number, sheets=sheets)


@pages.post("/exams/<id:exam_id>/draft")
def back_to_draft(exam_id: int) -> ResponseReturnValue:
    building.back_to_draft(taught_exam(exam_id))
    return go_to("blueprints.edit", exam_id=exam_id)


@pages.post("/exams/<id:exam_id>/delete")
def delete_exam(exam_id: int) -> ResponseReturnValue:
    exam = taught_exam(exam_id)
    building.refuse_if_fixed(exam)
    db.session.execute(delete(Exam).where(Exam.id == exam_id))
    db.session.commit()
    return go_to("courses.show", course_id=exam.course_id)


def _describe(slot: Slot, bank: Bank) -> str:
    try:
        if slot.question:
            return bank.question(slot.question).title
    except NotInBankError:
        return f"`{slot.question}`"
    places = [
        (chapter_title(chapter), topic and topic_title(chapter, topic))
        for chapter, _, topic in (each.partition("/") for each in slot.places)
    ]
    kind, level = "MCQs" if slot.kind == "mcq" else "Problems", f" of level {slot.level}" if slot.level else ""
    return f"{kind}{level} from {'; '.join(' › '.join(filter(None, place)) for place in places)}"


def _drawn_slot() -> Slot:
    if not request.form.getlist("from"):
        raise RefusalError("Tick at least one chapter or topic to draw from.")
    fields = {name: request.form.get(name) or None for name in ("kind", "level")}
    return validate(fields | {"from": request.form.getlist("from"), **_amounts("")}, SLOT)


def _updated(index: int, slot: Slot) -> Slot:
    return (
        slot.model_copy(update=_amounts(f".{index}", fixed=bool(slot.question)))
        if f"marks.{index}" in request.form
        else slot
    )


def _amounts(suffix: str, fixed: bool = False) -> dict[str, float]:
    draw = 1 if fixed else whole_number(request.form.get(f"draw{suffix}"), "The number of questions", 1, 100)
    return {"draw": draw, "marks": decimal_number(request.form.get(f"marks{suffix}"), "Marks", 0.1, 1000)}
