from collections import Counter
from itertools import combinations

import pytest

from exercises.exams.blueprint import read_blueprint
from exercises.exams.plan import deal, make_plan
from exercises.paper.printed import Codes
from exercises.refusal import RefusalError
from question_bank.errors import BankError
from tests.support.site import SHAFT

MIXED = """
same_questions: {same}
slots:
  - {{draw: 8, kind: mcq, from: [shafts, springs], marks: 2}}
  - {{draw: 3, kind: problem, level: 2, from: shafts, marks: 10}}
  - {{question: shafts/solid-shaft-torque, marks: 5}}
"""


def versions(bank, same):
    plan = make_plan(read_blueprint(MIXED.format(same=same)), bank, "seed")
    return [deal(plan, "seed", str(number), shuffle=True) for number in range(20)]


@pytest.mark.parametrize("same", ["true", "false"])
def test_versions_are_equal_in_marks_topics_and_levels(bank, same):
    def make_up(version):
        questions = [(bank.question(each.question_id), each.marks) for each in version]
        return Counter((q.chapter, q.topic, q.kind, q.spec.level, marks) for q, marks in questions)

    dealt = versions(bank, same)
    assert all(make_up(version) == make_up(dealt[0]) for version in dealt)
    assert all(len({each.question_id for each in version}) == 12 for version in dealt)
    assert len({tuple(each.question_id for each in version) for version in dealt}) == 20
    assert (len({frozenset(each.question_id for each in version) for version in dealt}) == 1) == (same == "true")


def test_a_slot_spreads_over_its_chapters(bank):
    assert Counter(each.question_id.partition("/")[0] for each in versions(bank, "true")[0][:8]) == {
        "shafts": 4,
        "springs": 4,
    }


def test_a_wide_slot_leaves_a_narrow_one_what_it_needs(bank):
    problems = sum(each.kind == "problem" for each in bank.questions_at("shafts"))
    text = f"slots: [{{draw: {problems - 1}, kind: problem, from: shafts, marks: 1}}, {{question: {SHAFT}, marks: 9}}]"
    for seed in "abcde":
        assert len({each.choices[0] for each in make_plan(read_blueprint(text), bank, seed)}) == problems


@pytest.mark.parametrize(
    ("slot", "cause"),
    [
        (
            "{draw: 40, kind: problem, level: 3, from: cams, marks: 1}",
            r"Slot 2 .* 40 problems of level 3, but there \w+ \d in cams",
        ),
        (f"{{question: {SHAFT}, marks: 1}}", "Slot 2 .* slot 1 leaves it only 0"),
        ("{kind: mcq, from: shaft, marks: 1}", "Slot 2 .* Did you mean 'shafts'"),
        ("{kind: mcq, from: shafts}", "slot 2: marks: This field is needed"),
        ("{marks: 1}", "slot 2: A slot needs"),
    ],
)
def test_a_slot_that_cannot_be_met_is_named(bank, slot, cause):
    with pytest.raises((RefusalError, BankError), match=cause):
        make_plan(read_blueprint(f"slots: [{{question: {SHAFT}, marks: 1}}, {slot}]"), bank, "seed")


def test_a_blueprint_saves_and_reads_back():
    blueprint = read_blueprint(MIXED.format(same="no") + "title: 'Exam: 1'\ninstructions: |\n  One.\n\n  Two.")
    assert read_blueprint(blueprint.to_yaml()) == blueprint
    with pytest.raises(BankError, match="format 1"):
        read_blueprint("format: 2")


def test_one_slip_of_the_pen_never_gives_another_code():
    items = [{"question_id": "shafts/one", "marks": 2, "setup": {"order": [1, 0]}}]
    first = Codes()
    found = [first.new("seed", items) for _ in range(150)]
    later = Codes(found)
    found += [later.new("seed", items) for _ in range(150)]
    assert all(sum(a != b for a, b in zip(*pair, strict=True)) > 1 for pair in combinations(found, 2))
    assert Codes().new("seed", items) == found[0] != Codes().new("seed", [items[0] | {"question_id": "shafts/two"}])
