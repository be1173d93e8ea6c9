"""Marking and drawing, over every problem in the bank."""

import random
from statistics import median

from benchmarks.figures import summary, timed
from exercises.demo import answers_of
from exercises.server import set_aside_what_lasts
from question_bank.bank import Bank
from question_bank.questions import ProblemQuestion
from question_bank.served import serve

SEEDS = 15


def draw_whole(question: ProblemQuestion, seed: str) -> None:
    variant = question.draw(seed)
    question.picture(variant)
    question.solution(variant)


def run() -> None:
    problems, dice = [each for each in Bank().questions if isinstance(each, ProblemQuestion)], random.Random(1)
    for question in problems:
        draw_whole(question, "warm")
    set_aside_what_lasts()
    # A problem's turns are spread over the run, so that a slow moment of the machine is not charged to it alone.
    turns = [[timed(draw_whole, question, str(seed)) for question in problems] for seed in range(SEEDS)]
    drawing = list(map(median, zip(*turns, strict=True)))
    print(f"A variant with its figure and solution, every draw: {summary([each for turn in turns for each in turn])}")
    print(f"The median of each problem: {summary(drawing)}")
    print(f"Problems under 5 ms: {sum(each < 0.005 for each in drawing)} of {len(drawing)}")
    three_parts = [
        serve(each, str(seed)) for each in problems if len(each.problem.letters) == 3 for seed in range(SEEDS)
    ]
    for label, skill in (("right", 1), ("with a named mistake", 0)):
        print(
            f"Marking three parts, {label}: "
            f"{summary([timed(each.mark, answers_of(each, skill, dice)) for each in three_parts])}"
        )
    wrong = [timed(each.mark, dict.fromkeys(each.letters, "1.234")) for each in three_parts]
    print(f"Marking three parts, all wrong: {summary(wrong)}")
