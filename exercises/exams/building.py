"""Drafting an exam, and fixing its questions."""

import secrets
from dataclasses import asdict

from sqlalchemy import delete, exists, select

from exercises.accounts.models import User
from exercises.authoring.models import OwnQuestion
from exercises.authoring.published import bank_to_teach
from exercises.courses.models import Course
from exercises.database import db
from exercises.exams.blueprint import MOST_QUESTIONS, Blueprint, Slot
from exercises.exams.models import Exam, ExamQuestion, Paper, Sitting
from exercises.exams.plan import Position, candidates, make_plan, questions_in
from exercises.refusal import RefusalError
from exercises.shelf import versions
from question_bank.bank import Bank
from question_bank.questions import Question


def create_exam(course: Course, blueprint: Blueprint, instructor: User) -> Exam:
    fields = blueprint.model_dump(exclude={"slots", "seed"})
    exam = Exam(course=course, seed=blueprint.seed or secrets.token_hex(16), shared=[], **fields)
    set_slots(exam, blueprint.slots, instructor)
    return exam


def set_slots(exam: Exam, slots: list[Slot], instructor: User) -> None:
    refuse_if_fixed(exam)
    if sum(slot.draw for slot in slots) > MOST_QUESTIONS:
        raise RefusalError(f"An exam can have at most {MOST_QUESTIONS} questions.")
    exam.slots = [slot.model_dump(by_alias=True, exclude_defaults=True) for slot in slots]
    db.session.add(exam)
    named = OwnQuestion.question_id.in_([slot.question for slot in slots if slot.question])
    own = db.session.scalars(select(OwnQuestion.question_id).where(named, OwnQuestion.user_id == instructor.id))
    exam.shared = sorted({*exam.shared, *own})
    db.session.commit()


def refuse_if_fixed(exam: Exam) -> None:
    if exam.positions:
        raise RefusalError("This exam's questions are fixed. Make it a draft again to change them.")


def bank_for(exam: Exam, instructor: User) -> Bank:
    """With the instructor's own questions, and any that a co-instructor has put into this exam."""
    shared = db.session.scalars(select(OwnQuestion.version).where(OwnQuestion.question_id.in_(exam.shared)))
    return bank_to_teach(instructor, filter(None, shared))


def planned(exam: Exam, instructor: User) -> tuple[list[Position], dict[str, Question]]:
    """The plan and its questions: as fixed, or for a draft as they would be fixed now."""
    if exam.positions:
        return exam.plan, {name: versions.load(row.version) for name, row in questions_of(exam.id).items()}
    bank = bank_for(exam, instructor)
    plan = make_plan(exam.blueprint, bank, exam.seed)
    return plan, questions_in(plan, bank)


def fix(exam: Exam, instructor: User) -> None:
    """From here on, changes to the bank do not reach the exam. The caller commits."""
    if exam.positions:
        return
    plan, questions = planned(exam, instructor)
    for question in questions.values():
        db.session.add(ExamQuestion(exam_id=exam.id, question_id=question.id, version=versions.store(question)))
    bank = bank_for(exam, instructor)
    exam.positions = [asdict(position) for position in plan]
    exam.locked = sorted({question.id for slot in exam.blueprint.slots for question in candidates(slot, bank)})


def back_to_draft(exam: Exam) -> None:
    """Any papers are void, and a new seed gives the next ones other codes."""
    refuse_if_sat(exam)
    if db.session.scalar(select(exists().where(Paper.exam_id == exam.id))):
        exam.seed = secrets.token_hex(16)
    for model in (ExamQuestion, Paper):
        db.session.execute(delete(model).where(model.exam_id == exam.id))
    exam.positions, exam.opens_at, exam.closes_at, exam.locked_until = [], None, None, None
    exam.is_released = False
    db.session.commit()


def refuse_if_sat(exam: Exam) -> None:
    if db.session.scalar(select(exists().where(Sitting.exam_id == exam.id))):
        raise RefusalError("Students have already sat this exam. To correct a question, use Regrade.")


def questions_of(exam_id: int) -> dict[str, ExamQuestion]:
    found = db.session.scalars(select(ExamQuestion).where(ExamQuestion.exam_id == exam_id))
    return {row.question_id: row for row in found}
