"""Printing a course's exam. Its versions are stored, so that scripts can be marked against them later."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import select

from exercises.archives import zipped
from exercises.courses.membership import members_of
from exercises.database import adding_once, db
from exercises.exams.building import questions_of
from exercises.exams.models import Exam, Paper
from exercises.limits import MOST_VERSIONS
from exercises.paper.documents import Layout, formula_sheets
from exercises.paper.printed import Codes, draw_items
from exercises.paper.printing import Copy, print_exam
from exercises.refusal import RefusalError
from exercises.shelf import site_bank, versions


def papers_job(request: dict[str, Any], report: Callable[[float], None]) -> tuple[str, bytes, list[str]]:
    exam = db.session.get(Exam, request["exam"])
    if exam is None or not exam.positions:
        raise RefusalError("The exam was deleted, or made a draft again, before its papers were printed.")
    students = {each.user_id: each for each in members_of(exam.course_id)} if request["named"] else {}
    papers = stored_papers(exam, list(students), request["unnamed"])
    people = [(each.name, each.student_id) for each in students.values()] + [("", "")] * request["unnamed"]
    copies = [Copy(each.number, each.code, each.items, *person) for each, person in zip(papers, people, strict=True)]
    rules = questions_of(exam.id)
    needed = {item["version"] for paper in papers for item in paper.items} | {rule.version for rule in rules.values()}
    questions = list(map(versions.load, needed))
    sheets = formula_sheets(site_bank(), questions if request["formula_sheet"] else ())
    layout = Layout(exam.title, exam.course.title, exam.minutes, exam.instructions, request["paper"], sheets)
    terms = {name: (rule.version, rule.least_percent) for name, rule in rules.items()}
    files, notes = print_exam(layout, questions, copies, report, terms)
    return f"{exam.title}.zip", zipped(files.items()), notes


def stored_papers(exam: Exam, user_ids: list[int], spares: int) -> list[Paper]:
    """Each student's version, and then those with no name. One that has been printed before stays as it was."""
    found = select(Paper).where(Paper.exam_id == exam.id).order_by(Paper.number)
    known = db.session.scalars(found).all()
    named, spares_known = {paper.user_id for paper in known}, sum(paper.user_id is None for paper in known)
    owners = [*(each for each in user_ids if each not in named), *[None] * (spares - spares_known)]
    if len(known) + len(owners) > MOST_VERSIONS:
        raise RefusalError(f"With those made already, the exam would have more than {MOST_VERSIONS} versions.")
    questions = {name: versions.load(row.version) for name, row in questions_of(exam.id).items()}
    codes, rows = Codes(paper.code for paper in known), []
    for number, owner in enumerate(owners, len(known) + 1):
        items = draw_items(exam.plan, questions, exam.seed, exam.shuffle, number)
        rows.append({"number": number, "code": codes.new(exam.seed, items), "items": items, "user_id": owner})
    if rows:
        db.session.execute(adding_once(Paper), [row | {"exam_id": exam.id} for row in rows])
    db.session.commit()
    papers = db.session.scalars(found).all()
    own, unnamed = {paper.user_id: paper for paper in papers}, [paper for paper in papers if paper.user_id is None]
    if len(unnamed) < spares or not own.keys() >= set(user_ids):
        # Another order took some of the same numbers meanwhile.
        return stored_papers(exam, user_ids, spares)
    return [own[each] for each in user_ids] + unnamed[:spares]
