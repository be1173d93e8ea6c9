from flask import Blueprint, flash, render_template
from flask.typing import ResponseReturnValue

from exercises import clock
from exercises.accounts import browser
from exercises.accounts.models import User
from exercises.authoring.published import bank_to_practise
from exercises.courses.membership import places_of
from exercises.exams.lock import locked_for, unlocked
from exercises.practice import attempts
from exercises.practice.models import MadeMistake
from exercises.progress import report
from exercises.progress.picker import Reason, pick
from exercises.progress.standings import standings_of
from exercises.refusal import RefusalError
from exercises.shelf import site_bank, topic_title
from exercises.web.navigation import PAGE_SIZE, go_to, page_number
from question_bank.bank import Chapter

pages = Blueprint("progress", __name__, url_prefix="/progress")

_WHY = {
    Reason.REVIEW: "“{}” is due for review. Coming back now helps it last.",
    Reason.WEAK: "“{}” needs more practice.",
    Reason.NEW: "“{}” is new ground for you.",
    Reason.WEAKEST: "Nothing is due. “{}” is your weakest topic.",
}


@pages.get("")
def show() -> ResponseReturnValue:
    if browser.visitor() is None:
        return render_template("progress/show.html", chapters=[])
    user = browser.learner()
    standings = standings_of(user.id)
    return render_template(
        "progress/show.html",
        chapters=[each for each in report.chapter_progress(site_bank().chapters, standings) if each.is_started],
        due=sum(bool(each.due_at and each.due_at <= clock.now()) for each in standings.values()),
        weeks=report.trend(user.id),
        habits=report.recurring_mistakes(user.id, MadeMistake.question_id.not_in(locked_for(user))),
        attempts=attempts.history(user.id, 1, 5)[:5],
    )


@pages.get("/history")
def history() -> ResponseReturnValue:
    found = attempts.history(browser.learner().id, page_number(), PAGE_SIZE)
    return render_template("progress/history.html", attempts=found[:PAGE_SIZE], has_more=len(found) > PAGE_SIZE)


@pages.post("/next")
def practise_next() -> ResponseReturnValue:
    user = browser.learner_or_new_guest()
    bank, standings = bank_to_practise(user), standings_of(user.id)
    topics = [
        (each.name, topic) for each in _in_scope(user, {name for name, _ in standings}) for topic in each.spec.topics
    ]
    while topics:
        (chapter, topic), reason = pick(topics, standings, clock.now())
        if questions := unlocked(user, bank.chapter(chapter).in_topic(topic)):
            attempt = attempts.resume_or_start(user, attempts.least_practised(user, questions))
            flash(_WHY[reason].format(topic_title(chapter, topic)))
            return go_to("practice.attempt", attempt_id=attempt.id)
        topics.remove((chapter, topic))
    raise RefusalError("There is nothing that you can practise just now.")


def _in_scope(user: User, started: set[str]) -> list[Chapter]:
    """Their courses' chapters, or else all. New ground is sought first in chapters that they have started."""
    taught = {chapter for place in places_of(user) for chapter in place.course.chapters}
    chapters = [each for each in site_bank().chapters if each.name in taught] or site_bank().chapters
    return sorted(chapters, key=lambda chapter: chapter.name not in started)
