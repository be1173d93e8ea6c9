"""What a student was set, under its question as a regrade has left it."""

from dataclasses import replace

from question_bank.questions import Mcq, Question
from question_bank.served import Served, ServedMcq, ServedProblem, restore
from solver.variant import solve


def as_marked(seen: Served, question: Question, least_percent: float) -> Served:
    """The student's own givens or order of options. No tolerance is tighter than the one shown."""
    is_unchanged = question.version == seen.question.version
    if isinstance(seen, ServedMcq):
        assert isinstance(question, Mcq)
        return ServedMcq(question, seen.order, allows_one_tick=not seen.is_multiple)
    if is_unchanged and not least_percent:
        return seen
    served = restore(question, seen.setup)
    assert isinstance(served, ServedProblem)
    shown = served.variant.percents
    solved = served.variant if is_unchanged else solve(served.variant.problem, served.variant.given)
    percents = {part: max(fair, shown.get(part, 0), least_percent) for part, fair in solved.percents.items()}
    return ServedProblem(served.question, replace(solved, percents=percents))
