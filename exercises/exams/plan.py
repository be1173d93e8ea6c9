"""From a blueprint to its versions. All versions have the same marks, topics and levels."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from itertools import zip_longest

from exercises.exams.blueprint import MOST_QUESTIONS, Blueprint, Slot
from exercises.refusal import RefusalError
from question_bank.bank import Bank, NotInBankError
from question_bank.questions import Mcq, Question
from solver.drawing import shuffled


@dataclass(frozen=True)
class Position:
    """One question's worth of the exam. Any of `choices`, which are alike in topic, kind and level, can fill it."""

    marks: float
    kind: str
    choices: list[str]


@dataclass(frozen=True)
class Dealt:
    """A question of one version. `position` is its place in the plan, and `number` its place on the paper."""

    number: int
    position: int
    question_id: str
    marks: float


class UnmetSlotError(RefusalError):
    def __init__(self, index: int, reason: str) -> None:
        super().__init__(f"Slot {index + 1} cannot be filled. {reason}")
        self.index = index


def candidates(slot: Slot, bank: Bank) -> list[Question]:
    if slot.question:
        return [bank.question(slot.question)]
    found = dict.fromkeys(question for place in slot.places for question in bank.questions_at(place))
    return [question for question in found if question.kind == slot.kind and slot.level in (None, question.spec.level)]


def make_plan(blueprint: Blueprint, bank: Bank, seed: str) -> list[Position]:
    if not 0 < blueprint.questions <= MOST_QUESTIONS:
        raise RefusalError(f"An exam needs from 1 to {MOST_QUESTIONS} questions. This one has {blueprint.questions}.")
    pools = [_pool(index, slot, bank, seed) for index, slot in enumerate(blueprint.slots)]
    chosen = _fill(blueprint.slots, pools)
    fixed = {slot.question for slot in blueprint.slots}
    plan = []
    for index, slot in enumerate(blueprint.slots):
        for question in (each for each in pools[index] if chosen.get(each.id) == index):
            alike = sorted(
                each.id for each in pools[index] if _sort_of(each) == _sort_of(question) and each.id not in fixed
            )
            plan.append(
                Position(
                    slot.marks, question.kind, [question.id] if blueprint.same_questions or slot.question else alike
                )
            )
    return plan


def questions_in(plan: list[Position], bank: Bank) -> dict[str, Question]:
    return {choice: bank.question(choice) for position in plan for choice in position.choices}


def as_drawn(blueprint: Blueprint, plan: list[Position]) -> Blueprint:
    """With the questions that were drawn named, so that a bank with more in it gives the same exam."""
    if not blueprint.same_questions:
        return blueprint
    return blueprint.model_copy(update={"slots": [Slot(question=each.choices[0], marks=each.marks) for each in plan]})


def deal(plan: list[Position], seed: str, version: str, shuffle: bool) -> list[Dealt]:
    """One version's questions, in its own order. Shuffling keeps the MCQs together, before the problems."""
    taken: list[str] = []
    for index, position in enumerate(plan):
        free = [each for each in position.choices if each not in taken]
        taken.append(shuffled(free, f"{seed}/{version}/choice/{index}")[0] if len(free) > 1 else free[0])
    order = list(range(len(plan)))
    if shuffle:
        order = sorted(shuffled(order, f"{seed}/{version}/order"), key=lambda index: plan[index].kind != Mcq.kind)
    return [Dealt(number, index, taken[index], plan[index].marks) for number, index in enumerate(order, 1)]


def seed_of(seed: str, version: str, position: int) -> str:
    """Hashed, so that working out one question's seed says nothing of the exam's."""
    return hashlib.sha256(f"{seed}/{version}/{position}".encode()).hexdigest()


def _sort_of(question: Question) -> tuple[str, str, str, int]:
    return question.chapter, question.topic, question.kind, question.spec.level


def _pool(index: int, slot: Slot, bank: Bank, seed: str) -> list[Question]:
    """A slot's candidates in order of preference: a turn for each chapter, and within it for each topic."""
    try:
        found = shuffled(sorted(candidates(slot, bank), key=lambda each: each.id), f"{seed}/slot/{index}")
    except NotInBankError as fault:
        raise UnmetSlotError(index, str(fault)) from None
    if len(found) < slot.draw:
        level = f" of level {slot.level}" if slot.level else ""
        wanted = f"{slot.draw} {'MCQ' if slot.kind == Mcq.kind else 'problem'}{'s' * (slot.draw > 1)}{level}"
        raise UnmetSlotError(
            index,
            f"It asks for {wanted}, but there {'is' if len(found) == 1 else 'are'} "
            f"{len(found)} in {', '.join(slot.places)}.",
        )
    chapters: dict[str, dict[str, list[Question]]] = {}
    for question in found:
        chapters.setdefault(question.chapter, {}).setdefault(question.topic, []).append(question)
    return _in_turns([_in_turns(list(topics.values())) for topics in chapters.values()])


def _in_turns(groups: list[list[Question]]) -> list[Question]:
    return [question for turn in zip_longest(*groups) for question in turn if question]


def _fill(slots: list[Slot], pools: list[list[Question]]) -> dict[str, int]:
    """Give each slot its questions, none twice. A slot gives one up for another when a later slot has no other."""
    holder: dict[str, int] = {}

    def find_one(index: int, asked: set[int]) -> bool:
        asked.add(index)
        for question in sorted(pools[index], key=lambda each: each.id in holder):
            if question.id not in holder or (holder[question.id] not in asked and find_one(holder[question.id], asked)):
                holder[question.id] = index
                return True
        return False

    for index, slot in enumerate(slots):
        for _ in range(slot.draw):
            if not find_one(index, rivals := set[int]()):
                others = ", ".join(str(rival + 1) for rival in sorted(rivals - {index}))
                has = Counter(holder.values())[index]
                raise UnmetSlotError(
                    index, f"It needs {slot.draw}, but slot {others} leaves it only {has}: no question is set twice."
                )
    return holder
