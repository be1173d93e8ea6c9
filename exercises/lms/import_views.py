from flask import Blueprint, flash, render_template, request
from flask.typing import ResponseReturnValue

from exercises.accounts import browser
from exercises.authoring import drafts
from exercises.courses.access import taught_courses, ticked_courses
from exercises.database import db
from exercises.display.sheet import Sheet
from exercises.web.navigation import download, go_to
from exercises.web.uploads import uploaded
from question_bank.served import serve
from question_bank.standalone import to_yaml

pages = Blueprint("importing", __name__, url_prefix="/import")

_MOST_PREVIEWED = 40


@pages.route("", methods=["GET", "POST"])
def upload() -> ResponseReturnValue:
    # The readers bring in lxml, Pillow and Typst, which a server need not hold until someone imports.
    from exercises.lms.importing import read_file

    user = browser.instructor()
    if request.method == "GET":
        return render_template("lms/import.html")
    raw = uploaded()
    haul = read_file(raw)
    drafts.refuse_too_many(user, len(haul.imported))
    if "confirm" not in request.form:
        sheets = [Sheet(serve(each.question(), "")) for each in haul.imported[:_MOST_PREVIEWED]]
        return render_template("lms/import_preview.html", haul=haul, sheets=sheets, raw=raw, courses=taught_courses())
    chapter, _, topic = request.form.get("topic", "").partition("/")
    known, courses = {own.draft for own in drafts.written_by(user)}, ticked_courses()
    texts = {to_yaml(each.fields): each for each in haul.imported}
    new = {
        text: each.question(drafts.new_id(chapter, topic), topic) for text, each in texts.items() if text not in known
    }
    for text, question in new.items():
        own = drafts.add_draft(user, question.id, topic, question.title, text)
        drafts.publish(own, question)
        drafts.offer(own, courses)
    db.session.commit()
    repeats = len(haul.imported) - len(new)
    flash(f"Questions imported: {len(new)}." + f" Left out because you already have them: {repeats}." * bool(repeats))
    return go_to("authoring.index")


@pages.get("/template.xlsx")
def template() -> ResponseReturnValue:
    from exercises.lms.readers import spreadsheet

    browser.instructor()
    return download(spreadsheet.template(), "keyseat-mcqs.xlsx")
