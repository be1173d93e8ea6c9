"""Who may see a course. To everyone else it does not exist."""

from flask import abort, g, request

from exercises.accounts import browser
from exercises.courses.membership import place_of, places_of
from exercises.courses.models import Course, Member
from exercises.database import db


def own_place(course_id: int) -> Member:
    # The session forgets a row that nothing holds, and a view may ask for this one several times.
    g.place = place = place_of(browser.account(), course_id) or abort(404)
    return place


def is_teaching(place: Member) -> bool:
    """Someone whose role was taken away keeps their place, but not its powers."""
    return place.teaches and place.user.can_teach


def taught_course(course_id: int) -> Course:
    place = own_place(course_id)
    return place.course if is_teaching(place) else abort(403, "This page is for the course's instructors.")


def taught_courses() -> list[Course]:
    return [place.course for place in places_of(browser.account()) if place.teaches]


def ticked_courses() -> list[int]:
    return [course.id for course in taught_courses() if str(course.id) in request.form.getlist("course")]


def student_in(course: Course, user_id: int) -> Member:
    member = db.session.get(Member, (course.id, user_id))
    return member if member and not member.teaches else abort(404)
