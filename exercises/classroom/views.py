from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup
from sqlalchemy import select

from exercises.accounts import browser
from exercises.classroom import flags, summary
from exercises.classroom.oversight import courses_seeing, seen_by
from exercises.courses.access import student_in, taught_course
from exercises.courses.models import Course
from exercises.database import db
from exercises.practice import attempts
from exercises.practice.models import Attempt, MadeMistake
from exercises.progress import report
from exercises.progress.mastery import band
from exercises.progress.standings import standings_of
from exercises.shelf import chapters_named
from exercises.web.navigation import PAGE_SIZE, go_to, page_number

pages = Blueprint("classroom", __name__)


@pages.get("/courses/<id:course_id>/progress")
def heat_map(course_id: int) -> ResponseReturnValue:
    course = taught_course(course_id)
    chapters, chosen = chapters_named(course.chapters), _chosen_chapter(course)
    columns = {each.name: each.spec.title for each in chapters}
    if chosen:
        columns = {name: topic.title for each in chapters_named([chosen]) for name, topic in each.spec.topics.items()}
    found = summary.heat_map(course, chosen)
    return render_template(
        "classroom/heat_map.html",
        course=course,
        chapters=chapters,
        chosen=chosen,
        columns=columns,
        heat=found,
        heat_cells=_heat_cells,
        stalled=summary.stalled(course, found.students),
    )


@pages.get("/courses/<id:course_id>/mistakes")
def mistakes(course_id: int) -> ResponseReturnValue:
    course = taught_course(course_id)
    chosen = _chosen_chapter(course)
    found = summary.common_mistakes(course, chosen)
    chapters = chapters_named(course.chapters)
    return render_template("classroom/mistakes.html", course=course, chapters=chapters, chosen=chosen, mistakes=found)


@pages.get("/courses/<id:course_id>/students/<id:user_id>")
def student(course_id: int, user_id: int) -> ResponseReturnValue:
    course = taught_course(course_id)
    member = student_in(course, user_id)
    found = attempts.history(user_id, page_number(), PAGE_SIZE, seen_by(course))
    in_course = MadeMistake.attempt_id.in_(select(Attempt.id).where(Attempt.user_id == user_id, seen_by(course)))
    progress = report.chapter_progress(chapters_named(course.chapters), standings_of(user_id))
    return render_template(
        "classroom/student.html",
        course=course,
        member=member,
        chapters=[each for each in progress if each.is_started],
        weeks=report.trend(user_id, seen_by(course)),
        habits=report.recurring_mistakes(user_id, in_course),
        attempts=found[:PAGE_SIZE],
        has_more=len(found) > PAGE_SIZE,
    )


@pages.post("/attempts/<id:attempt_id>/flag")
def raise_flag(attempt_id: int) -> ResponseReturnValue:
    user, attempt = browser.learner(), db.get_or_404(Attempt, attempt_id)
    if attempt.user_id != user.id:
        abort(404)
    courses = courses_seeing(user, attempt)
    flags.raise_flag(attempt, courses, request.form.get("message", "").replace("\r\n", "\n").strip())
    flash(f"Thank you. Your flag has gone to {'your instructor' if courses else 'this site’s administrator'}.")
    return go_to("practice.attempt", attempt_id=attempt_id)


@pages.get("/courses/<id:course_id>/flags")
def course_flags(course_id: int) -> ResponseReturnValue:
    return render_template("classroom/flags.html", course=taught_course(course_id), flags=flags.flags_for(course_id))


@pages.get("/admin/flags")
def site_flags() -> ResponseReturnValue:
    browser.administrator()
    return render_template("classroom/flags.html", course=None, flags=flags.flags_for(None))


@pages.post("/flags/<id:flag_id>/settle")
def settle_flag(flag_id: int) -> ResponseReturnValue:
    browser.instructor()
    flag = db.get_or_404(flags.Flag, flag_id)
    if flag.course_id:
        taught_course(flag.course_id)
    else:
        browser.administrator()
    flag.is_settled = True
    db.session.commit()
    return (
        go_to("classroom.course_flags", course_id=flag.course_id) if flag.course_id else go_to("classroom.site_flags")
    )


def _heat_cells(mastery: dict[str, float], columns: dict[str, str]) -> Markup:
    """Not in the template, which would take several times as long over a large class."""
    cells = (
        f'<td class="{band(mastery[name])}">{100 * mastery[name]:.0f}' if name in mastery else '<td class="new">'
        for name in columns
    )
    return Markup("".join(cells))


def _chosen_chapter(course: Course) -> str | None:
    chosen = request.args.get("chapter") or (course.chapters[0] if len(course.chapters) == 1 else None)
    return chosen if chosen is None or chosen in course.chapters else abort(404)
