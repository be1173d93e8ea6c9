"""How an exam went: the spread of its totals, and how each question behaved."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from sqlalchemy import select

from exercises.database import db
from exercises.display.answers import marks_from_json
from exercises.exams import marking, statistics
from exercises.exams.building import questions_of
from exercises.exams.models import Exam, ExamQuestion, Item, Sitting
from exercises.shelf import versions
from question_bank.questions import Mcq, Question
from question_bank.served import ServedMcq
from solver.errors import UnreadableError
from solver.grading.marks import PartMark, Verdict


@dataclass(frozen=True)
class Response:
    """One student's work on a question, and their marks on the rest of the exam."""

    item: Item
    marks: float
    rest: float
    typed: dict[str, str]
    verdicts: dict[str, PartMark]


@dataclass(frozen=True)
class QuestionReport:
    """`options` counts choices in the author's order. `doubtful` names the parts that strong students get wrong."""

    question: Question
    rule: ExamQuestion
    students: int
    difficulty: float | None
    discrimination: float | None
    options: Counter[int]
    mistakes: list[tuple[str, int]]
    doubtful: list[str]


@dataclass(frozen=True)
class ExamReport:
    students: int
    spread: statistics.Spread | None
    reliability: float | None
    questions: list[QuestionReport]


def analyse(exam: Exam) -> ExamReport:
    marking.settle_exam(exam)
    is_marked = marking.is_marked_in(exam)
    rules, typed = questions_of(exam.id), marking.saved_answers(is_marked)
    responses: dict[str, list[Response]] = defaultdict(list)
    rows = []
    for items in marking.items_of(is_marked).values():
        marks = dict(marking.earned_in(items, rules))
        rows.append({item.position: got for item, got in marks.items() if got is not None})
        for item, got in marks.items():
            own, rest = item.marks * (item.score or 0) if got is None else got, sum(rows[-1].values()) - (got or 0)
            answers = typed[item.sitting_id, item.number]
            responses[item.question_id].append(Response(item, own, rest, answers, marks_from_json(item.verdicts)))
    totals = [total or 0 for total in db.session.scalars(select(Sitting.total).where(is_marked))]
    counted = [position for position in range(len(exam.positions)) if all(position in row for row in rows)]
    in_order = dict.fromkeys(choice for position in exam.plan for choice in position.choices)
    return ExamReport(
        len(totals),
        statistics.spread(totals, exam.marks) if totals else None,
        statistics.reliability([[row[position] for position in counted] for row in rows]),
        [_report(rules[name], responses[name]) for name in in_order if responses[name] or not totals],
    )


def _report(rule: ExamQuestion, responses: list[Response]) -> QuestionReport:
    question = versions.load(rule.version)
    shares = [each.marks / each.item.marks for each in responses]
    made = Counter(name for each in responses for name in {mark.mistake for mark in each.verdicts.values()} if name)
    parts = dict.fromkeys(part for each in responses for part in each.verdicts)
    return QuestionReport(
        question,
        rule,
        len(responses),
        sum(shares) / len(shares) if shares else None,
        statistics.discrimination(shares, [each.rest for each in responses]),
        Counter(index for each in responses for index in _chosen(question, each)),
        sorted(made.items(), key=lambda mistake: (-mistake[1], mistake[0])),
        [part for part in parts if _is_doubtful(part, responses)],
    )


def _chosen(question: Question, response: Response) -> set[int]:
    if not isinstance(question, Mcq) or not response.item.setup:
        return set()
    try:
        return ServedMcq(question, response.item.setup["order"]).chosen(response.typed.get(Mcq.PART, ""))
    except UnreadableError:
        return set()


def _is_doubtful(part: str, responses: list[Response]) -> bool:
    verdicts = [(each.verdicts[part].verdict, each.rest) for each in responses if part in each.verdicts]
    answered = [(verdict.earns, rest) for verdict, rest in verdicts if verdict is not Verdict.BLANK]
    return statistics.strong_students_fail([right for right, _ in answered], [rest for _, rest in answered])
