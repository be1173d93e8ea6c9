"""The student's pages: starting, writing, handing in, and the marks once they are released."""

from flask import Blueprint, abort, flash, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from exercises import clock
from exercises.accounts import browser
from exercises.courses.access import is_teaching, own_place
from exercises.display.answers import readings_of, typed_in
from exercises.display.sheet import sheet_of
from exercises.exams import marking, sitting
from exercises.exams.access import own_sitting, visible_exam
from exercises.exams.history import history_of
from exercises.exams.lock import locked_for
from exercises.exams.models import Item, Sitting
from exercises.exams.review import review
from exercises.exams.scheduling import window_for
from exercises.exams.sitting import Answer
from exercises.web.errors import wants_json
from exercises.web.fields import Form, line
from exercises.web.navigation import go_to

pages = Blueprint("exams", __name__)

_LARGEST_COUNT = 10**9


class StartForm(Form):
    access_code = line("Access code", 60, required=False, render_kw={"autocomplete": "off", "autocapitalize": "none"})


@pages.route("/exams/<id:exam_id>", methods=["GET", "POST"])
def show(exam_id: int) -> ResponseReturnValue:
    exam, user, form = visible_exam(exam_id), browser.account(), StartForm()
    if is_teaching(own_place(exam.course_id)):
        return go_to("running.show" if exam.opens_at else "blueprints.edit", exam_id=exam_id)
    if form.validate_on_submit():
        with form.showing_refusals():
            # The first question comes in this same reply, so that no time passes in a queue once the clock runs.
            return _question_page(sitting.start(exam, user, form.data["access_code"]), 1)
    own = sitting.sitting_of(exam, user.id)
    if own and exam.is_released and own.total is not None:
        reviewed = list(review(own, locked_for(user)))
        return render_template("exams/result.html", exam=exam, sitting=own, reviewed=reviewed, changes=history_of(own))
    state = {"is_writing": own and sitting.is_open(own), "window": window_for(exam, user.id), "now": clock.now()}
    return render_template("exams/start.html", exam=exam, sitting=own, form=form, **state)


@pages.get("/sittings/<id:sitting_id>/questions/<id:number>")
def question(sitting_id: int, number: int) -> ResponseReturnValue:
    return _question_page(own_sitting(sitting_id), number)


@pages.post("/sittings/<id:sitting_id>/questions/<id:number>")
def save(sitting_id: int, number: int) -> ResponseReturnValue:
    """For the page's script, which sends each change; and for the plain form, which sends all with every button."""
    own = own_sitting(sitting_id)
    item = sitting.open_item(own, number) or abort(404)
    sent = _changed_answers(item)
    try:
        standing = sitting.save(own, number, sent, request.form.get("writer", "")[:40], _count("sequence"))
    except sitting.ClosedError as fault:
        if wants_json():
            return jsonify(error=str(fault), closed=True), 409
        if sent:
            flash(str(fault), "problem")
        return go_to("exams.show", exam_id=own.exam_id)
    if wants_json():
        served = sheet_of(item.version, item.setup).served
        readings = readings_of(served, {part: standing[part].text for part in sent}, own.exam.units_required)
        answers = {
            part: vars(standing[part]) | vars(readings[part]) | {"is_yours": standing[part].text == answer.text}
            for part, answer in sent.items()
        }
        return jsonify(answers=answers, seconds_left=_seconds_left(own))
    if refused := {part: answer.text for part, answer in sent.items() if standing[part].text != answer.text}:
        return _question_page(own, number, refused)
    target = request.form.get("go", number, int)
    if 0 < target <= len(own.exam.positions):
        return go_to("exams.question", sitting_id=sitting_id, number=target)
    return go_to("exams.hand_in", sitting_id=sitting_id)


@pages.get("/sittings/<id:sitting_id>/clock")
def time_left(sitting_id: int) -> ResponseReturnValue:
    return jsonify(seconds_left=_seconds_left(own_sitting(sitting_id)))


@pages.route("/sittings/<id:sitting_id>/hand-in", methods=["GET", "POST"])
def hand_in(sitting_id: int) -> ResponseReturnValue:
    own = own_sitting(sitting_id)
    if request.method == "POST":
        sitting.submit(own)
    if request.method == "POST" or not sitting.is_open(own):
        return go_to("exams.show", exam_id=own.exam_id)
    answers, rows = sitting.all_answers(own), []
    for item in marking.items_of(Sitting.id == own.id)[own.id]:
        served = sheet_of(item.version, item.setup).served if item.setup else None
        typed = {part: text for part, text in answers.get(item.number, {}).items() if text}
        readings = readings_of(served, typed, own.exam.units_required).values() if served else ()
        rows.append(
            (item, len(typed), len(served.letters) if served else 0, sum(not each.readable for each in readings))
        )
    return render_template("exams/hand_in.html", exam=own.exam, sitting=own, rows=rows, seconds_left=_seconds_left(own))


def _question_page(own: Sitting, number: int, refused: dict[str, str] | None = None) -> ResponseReturnValue:
    if not sitting.is_open(own):
        return go_to("exams.show", exam_id=own.exam_id)
    item = sitting.open_item(own, number) or abort(404)
    sheet, answers = sheet_of(item.version, item.setup), sitting.answers_to(own, number)
    typed = {part: answer.text for part, answer in answers.items()}
    return render_template(
        "exams/question.html",
        exam=own.exam,
        sitting=own,
        item=item,
        sheet=sheet,
        answers={part: answers.get(part, Answer()) for part in sheet.served.letters},
        typed=typed,
        readings=readings_of(sheet.served, typed, own.exam.units_required),
        answered={number for number, parts in sitting.all_answers(own).items() if any(parts.values())},
        refused=refused,
        seconds_left=_seconds_left(own),
    )


def _changed_answers(item: Item) -> dict[str, Answer]:
    """Each comes with the revision that its page last saw. What the page did not change is not sent on."""
    typed = typed_in(request.form, sheet_of(item.version, item.setup).served)
    return {
        part: Answer(text, _count(f"revision.{part}"))
        for part, text in typed.items()
        if f"revision.{part}" in request.form and text != request.form.get(f"was.{part}")
    }


def _count(field: str) -> int:
    return min(max(request.form.get(field, 0, int), 0), _LARGEST_COUNT)


def _seconds_left(own: Sitting) -> float:
    return 0 if own.submitted_at else max(0, round((own.ends_at - clock.now()).total_seconds(), 1))
