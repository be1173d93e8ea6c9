from pathlib import Path
from typing import Any

from flask import Blueprint, abort, flash, jsonify, render_template, request
from flask.typing import ResponseReturnValue

from exercises.accounts import browser
from exercises.authoring import drafts, sandbox
from exercises.authoring.findings import in_plain_words
from exercises.authoring.models import OwnQuestion
from exercises.authoring.published import bank_to_teach
from exercises.catalogue.searching import search_results
from exercises.courses.access import taught_courses, ticked_courses
from exercises.database import db
from exercises.display.sheet import Sheet
from exercises.refusal import RefusalError
from exercises.shelf import site_bank
from exercises.web.navigation import go_to
from question_bank.served import serve
from question_bank.standalone import text_of

pages = Blueprint("authoring", __name__, url_prefix="/own")

_STARTERS = Path(__file__).parent / "starters"


@pages.get("")
def index() -> ResponseReturnValue:
    user = browser.instructor()
    return render_template(
        "authoring/index.html", questions=drafts.written_by(user), found=search_results(bank_to_teach(user))
    )


@pages.post("")
def create() -> ResponseReturnValue:
    user = browser.instructor()
    drafts.refuse_too_many(user, 1)
    if "copy" in request.form:
        original = bank_to_teach(user).question(request.form["copy"])
        chapter, topic, title, text = original.chapter, original.topic, original.title, text_of(original, site_bank())
    else:
        chapter, _, topic = request.form["topic"].partition("/")
        kind = "mcq" if request.form.get("kind") == "mcq" else "problem"
        title, text = "New MCQ" if kind == "mcq" else "New problem", (_STARTERS / f"{kind}.yaml").read_text("utf-8")
    own = drafts.add_draft(user, drafts.new_id(chapter, topic), topic, title, text)
    db.session.commit()
    return go_to("authoring.edit", own_id=own.id)


@pages.route("/<id:own_id>", methods=["GET", "POST"])
def edit(own_id: int) -> ResponseReturnValue:
    own = _own(own_id)
    if request.method == "GET":
        earlier = [each.text for each in own.editions if each.id == request.args.get("edition", type=int)]
        return _editor(own, earlier[0] if earlier else own.draft, own.revision)
    text, seen = _text_sent(), request.form.get("revision", 0, int)
    try:
        drafts.save_draft(own, text, seen)
        seen = own.revision
        drafts.offer(own, ticked_courses())
        db.session.commit()
        if "publish" in request.form:
            _publish(own, text)
            return go_to("authoring.edit", own_id=own_id)
    except RefusalError as refusal:
        db.session.rollback()
        flash(in_plain_words(str(refusal)), "problem")
    return _editor(own, text, seen)


@pages.post("/<id:own_id>/preview")
def preview(own_id: int) -> ResponseReturnValue:
    own, text = _own(own_id), _text_sent()
    drafts.save_draft(own, text, request.form.get("revision", 0, int))
    return jsonify(revision=own.revision, html=render_template("authoring/preview.html", **_tried(own, text)))


@pages.post("/<id:own_id>/delete")
def delete(own_id: int) -> ResponseReturnValue:
    db.session.delete(_own(own_id))
    db.session.commit()
    flash("The question is deleted. Work already done on it is kept.")
    return go_to("authoring.index")


def _own(own_id: int) -> OwnQuestion:
    user, own = browser.instructor(), db.get_or_404(OwnQuestion, own_id)
    return own if own.user_id == user.id else abort(404)


def _text_sent() -> str:
    return request.form["text"].replace("\r\n", "\n")


def _publish(own: OwnQuestion, text: str) -> None:
    trial = sandbox.try_out(own.question_id, own.topic, text)
    if trial.findings and "despite_findings" not in request.form:
        raise RefusalError("Saved, but not published: the self-check found something. Mend it, or tick the box.")
    drafts.publish(own, trial.question)
    db.session.commit()
    flash("Published. You can now use it in homework, exams and exports.")


def _editor(own: OwnQuestion, text: str, revision: int) -> str:
    state = {"own": own, "text": text, "revision": revision, "courses": taught_courses()}
    return render_template("authoring/edit.html", **state, **_tried(own, text))


def _tried(own: OwnQuestion, text: str) -> dict[str, Any]:
    seed = request.form.get("next_seed", type=int) or request.form.get("seed", 1, int)
    try:
        trial = sandbox.try_out(own.question_id, own.topic, text, str(seed))
    except RefusalError as refusal:
        return {"seed": seed, "fault": in_plain_words(str(refusal))}
    findings = list(map(in_plain_words, trial.findings))
    return {"seed": seed, "sheet": Sheet(serve(trial.question, str(seed))), "findings": findings}
