"""A marked sitting, question by question, for its student or their instructor."""

from collections.abc import Iterator, Set
from dataclasses import dataclass

from exercises.display.answers import marks_from_json
from exercises.display.sheet import Sheet, sheet_of
from exercises.exams import marking
from exercises.exams.building import questions_of
from exercises.exams.corrected import as_marked
from exercises.exams.models import ExamQuestion, Item, Sitting
from exercises.exams.sitting import setup_of
from exercises.shelf import versions
from solver.errors import SolverError
from solver.grading.marks import PartMark


@dataclass(frozen=True)
class Reviewed:
    """`seen` is the question as it was set, and `marked` as it now stands. Both are None if it is not to be shown."""

    item: Item
    rule: ExamQuestion
    earned: float | None
    typed: dict[str, str]
    verdicts: dict[str, PartMark]
    seen: Sheet | None
    marked: Sheet | None


def review(sitting: Sitting, hidden: Set[str] = frozenset()) -> Iterator[Reviewed]:
    rules, is_this = questions_of(sitting.exam_id), Sitting.id == sitting.id
    typed = marking.saved_answers(is_this)
    for stored, earned in marking.earned_in(marking.items_of(is_this)[sitting.id], rules):
        rule, seen, marked = rules[stored.question_id], None, None
        if stored.question_id not in hidden:
            seen = sheet_of(stored.version, setup_of(sitting, stored))
            try:
                marked = Sheet(as_marked(seen.served, versions.load(rule.version), rule.least_percent))
            except SolverError:
                marked = seen
        yield Reviewed(
            stored, rule, earned, typed[sitting.id, stored.number], marks_from_json(stored.verdicts), seen, marked
        )
