"""From a file to Keyseat's own questions. Each is built, and its key tried, before it is kept."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from exercises.lms.finished import decimal_text
from exercises.lms.readers.detecting import read_questions
from exercises.lms.readers.found import Found, FoundGap, SkipError
from exercises.lms.readers.texts import from_plain
from question_bank import schema
from question_bank.decoding import doubt_about
from question_bank.errors import BankError
from question_bank.markup import words_of
from question_bank.questions import Mcq, ProblemQuestion, Question
from question_bank.selfcheck.presentation import ORDER_DEPENDENT
from question_bank.served import serve
from question_bank.yaml_file import validate
from solver.errors import SolverError
from solver.units import unit

_NAMES_LETTERS = re.compile(
    r"\b(above|below|previous)\b|^(both )?\(?[A-E]\)?(, \(?[A-E]\)?)*,? (and|or|&) \(?[A-E]\)?( only)?\.?$",
    re.IGNORECASE,
)
_NO_WORKING = "This part has a fixed answer."


@dataclass(frozen=True)
class Imported:
    """`fields` is the question as its YAML holds it, without a topic."""

    name: str
    category: str
    fields: dict[str, Any]

    def question(self, id: str = "imported/question", topic: str = "imported") -> Question:
        if "options" in self.fields:
            return Mcq(id, topic, validate(self.fields, schema.MCQ))
        return ProblemQuestion(id, validate(self.fields | {"topic": topic}, schema.PROBLEM), {})


@dataclass(frozen=True)
class Skipped:
    name: str
    reason: str


@dataclass
class Haul:
    format: str
    imported: list[Imported] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_file(raw: bytes) -> Haul:
    format, questions = read_questions(raw)
    haul = Haul(format, notes=[doubt] if (doubt := doubt_about(raw)) else [])
    for found in questions:
        name = " ".join(found.name.split())[:200] or "Untitled"
        try:
            haul.imported.append(_imported(name, found))
            haul.notes += [f"{name}: {note}" for note in dict.fromkeys(found.notes)]
        except (SkipError, BankError) as reason:
            haul.skipped.append(Skipped(name, str(reason)))
    return haul


def _imported(name: str, found: Found) -> Imported:
    if found.fault or not found.statement.strip():
        raise SkipError(found.fault or "It has no text.")
    if not found.blanks:
        imported = Imported(name, found.category, _mcq(found))
        imported.question()
        return imported
    # The fewest figures with which a student who rounds stays inside the tolerance.
    for carry in range(3, 7):
        imported = Imported(name, found.category, _problem(name, found) | ({"carry": carry} if carry > 3 else {}))
        question = imported.question()
        assert isinstance(question, ProblemQuestion)
        _ = question.problem  # A fault in building it is not one that more figures would mend.
        if _accepts_its_key(question):
            return imported
    raise SkipError("Its tolerance is finer than six significant figures.")


def _accepts_its_key(question: Question) -> bool:
    try:
        served = serve(question, "")
    except BankError:
        return False
    return served.mark(served.keys).score == 1


def _mcq(found: Found) -> dict[str, Any]:
    if len(found.options) < 2 or not all(option.text for option in found.options):
        raise SkipError("It has fewer than two options." if len(found.options) < 2 else "One of its options is empty.")
    options = [
        {"right" if each.is_right else "wrong": each.text} | ({"why": each.why} if each.why else {})
        for each in found.options
    ]
    depends_on_order = any(
        ORDER_DEPENDENT.search(each.text) or _NAMES_LETTERS.search(each.text) for each in found.options
    )
    fields = {"level": 1, "statement": found.statement, "options": options}
    return (
        fields
        | ({"explanation": found.explanation} if found.explanation else {})
        | ({"shuffle": False} if depends_on_order or not found.shuffle else {})
    )


def _problem(name: str, found: Found) -> dict[str, Any]:
    names = ["x"] if len(found.blanks) == 1 else [f"x_{number}" for number in range(1, len(found.blanks) + 1)]
    steps = {each: _step(blank) for each, blank in zip(names, found.blanks, strict=True)}
    if len(schema.IMAGE.sub("", found.explanation)) > schema.MOST_CHARACTERS:
        found.notes.append("Its worked solution is too long, and is left out.")
        found.explanation = ""
    explanation = "\n\n".join(filter(None, (found.explanation, *(blank.why for blank in found.blanks))))
    fields = {"title": name, "level": 1, "statement": found.statement, "steps": steps}
    return fields | ({"explanation": explanation} if explanation else {})


def _step(blank: FoundGap) -> dict[str, Any]:
    step: dict[str, Any] = {"ask": blank.prompt or "your answer", "why": _NO_WORKING}
    if blank.accepted is None:
        choice = {f"option{number}": words_of(each.text) for number, each in enumerate(blank.options, 1)}
        return step | {"choice": choice, "is": f"'option{[each.is_right for each in blank.options].index(True) + 1}'"}
    known = _is_known(blank.unit)

    def quantity(number: Decimal) -> str:
        return decimal_text(number) + f" [{blank.unit}]" * known

    step |= {"is": quantity(blank.accepted.key)} | (
        {"within": float(blank.accepted.margin)} if blank.accepted.margin else {"exact": True}
    )
    if blank.unit:
        step |= {"unit": blank.unit} if known else {"ask": f"{step['ask']}, in {from_plain(blank.unit)}"}
    if blank.accepted.lowest <= 0:
        step["signed"] = True
    mistakes = [
        {"name": "A common slip", "is": quantity(number), "says": says}
        for number, says in blank.mistakes
        if len(says) < 1000
    ]
    return step | ({"mistakes": mistakes} if mistakes else {})


def _is_known(name: str) -> bool:
    try:
        return bool(name) and not unit(name).offset
    except SolverError:
        return False
