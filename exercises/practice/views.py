from dataclasses import asdict

from flask import Blueprint, abort, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from exercises.accounts import browser
from exercises.authoring.published import bank_to_practise
from exercises.classroom.oversight import may_oversee
from exercises.database import db
from exercises.display.answers import marks_from_json, readings_of, typed_in
from exercises.display.sheet import sheet_of
from exercises.exams.lock import refuse_if_locked, unlocked
from exercises.homework.models import HomeworkItem
from exercises.practice import attempts, tutoring
from exercises.practice.models import Attempt
from exercises.practice.tutoring import Checked, Outcome
from exercises.web.navigation import go_to
from question_bank.served import Typed

pages = Blueprint("practice", __name__)


@pages.get("/practise/<chapter>/<name>")
def question(chapter: str, name: str) -> ResponseReturnValue:
    wanted = bank_to_practise(browser.visitor()).question(f"{chapter}/{name}")
    user = browser.learner_or_new_guest()
    refuse_if_locked(user, wanted.id)
    return go_to("practice.attempt", attempt_id=attempts.resume_or_start(user, wanted).id)


@pages.get("/practise/<chapter>")
def any_question(chapter: str) -> ResponseReturnValue:
    found, topic = bank_to_practise(browser.visitor()).chapter(chapter), request.args.get("topic")
    questions = found.in_topic(topic) if topic else list(found.questions.values())
    user = browser.learner_or_new_guest()
    chosen = attempts.least_practised(user, unlocked(user, questions))
    return go_to("practice.attempt", attempt_id=attempts.resume_or_start(user, chosen).id)


@pages.get("/attempts/<id:attempt_id>")
def attempt(attempt_id: int) -> ResponseReturnValue:
    found = _own_attempt(attempt_id, or_overseen=True)
    return _page(found, found.draft, tutoring.checks_of(found))


@pages.post("/attempts/<id:attempt_id>")
def act(attempt_id: int) -> ResponseReturnValue:
    """Replies with the page itself. Sending the same form again changes nothing, so no redirect is needed."""
    own = _own_attempt(attempt_id)
    typed = typed_in(request.form, sheet_of(own.version, own.setup).served)
    checks, outcome = tutoring.checks_of(own), None
    if request.form.get("checks", own.checks, int) != own.checks:
        outcome = Outcome.NOTHING_NEW if checks and typed == checks[-1].typed else Outcome.OUT_OF_DATE
    elif "hint" in request.form:
        tutoring.open_hint(own, typed, request.form.get("hint", 0, int))
    elif "give_up" in request.form:
        tutoring.give_up(own, typed)
    elif "preview" in request.form:
        tutoring.save_draft(own, typed, own.checks)
    else:
        outcome = tutoring.check(own, typed, checks)
    return _page(own, own.draft if own.finished else typed, checks, outcome)


@pages.post("/attempts/<id:attempt_id>/draft")
def draft(attempt_id: int) -> ResponseReturnValue:
    own = _own_attempt(attempt_id)
    served = sheet_of(own.version, own.setup).served
    typed = typed_in(request.form, served)
    saved = tutoring.save_draft(own, typed, request.form.get("checks", -1, int))
    return jsonify(saved=saved, readings={part: asdict(each) for part, each in readings_of(served, typed).items()})


@pages.post("/attempts/<id:attempt_id>/another")
def another(attempt_id: int) -> ResponseReturnValue:
    """The same problem with new numbers; or, as an MCQ has none, another of its topic."""
    own, user = _own_attempt(attempt_id), browser.learner()
    in_topic = bank_to_practise(user).chapter(own.chapter).in_topic(own.topic)
    alike = [each for each in in_topic if each.kind == own.kind and (each.id == own.question_id) == (own.kind != "mcq")]
    chosen = attempts.least_practised(user, unlocked(user, alike or in_topic))
    return go_to("practice.attempt", attempt_id=attempts.start(user, chosen).id)


def _own_attempt(attempt_id: int, or_overseen: bool = False) -> Attempt:
    user = browser.learner()
    found, has_locks = attempts.find(attempt_id, user)
    if not found or not (found.user_id == user.id or (or_overseen and may_oversee(user, found))):
        abort(404)
    if has_locks:
        refuse_if_locked(user, found.question_id)
    return found


def _page(shown: Attempt, typed: Typed, checks: list[Checked], outcome: Outcome | None = None) -> str:
    sheet = sheet_of(shown.version, shown.setup)
    marked = checks[-1].typed if checks else {}
    marks = marks_from_json(checks[-1].marks) if checks else {}
    return render_template(
        "practice/attempt.html",
        attempt=shown,
        sheet=sheet,
        typed=typed,
        # A mark stands beside an answer only while the answer is the one that was marked.
        marks={part: mark for part, mark in marks.items() if marked[part] == typed.get(part)},
        readings=readings_of(sheet.served, typed),
        checks=checks,
        outcome=outcome.name if outcome else "",
        is_own=shown.user_id == browser.learner().id,
        item=db.session.get(HomeworkItem, shown.homework_item_id) if shown.homework_item_id else None,
    )
