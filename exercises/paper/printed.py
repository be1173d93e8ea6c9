"""Numbered versions of an exam, each with the code that is printed on its pages."""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass
from string import ascii_uppercase
from typing import Any

from exercises.exams.plan import Position, deal, seed_of
from question_bank.questions import Question
from question_bank.served import Served, ServedMcq, ServedProblem, restore, serve

# Nothing here is mistaken for anything else in handwriting. No code reads as a number, a date or a word.
_LETTERS, _DIGITS = "CDFHJKLMNPRTVWXY", "34679"
_PATTERN = (_LETTERS, _DIGITS, _LETTERS, _LETTERS, _DIGITS)


@dataclass(frozen=True)
class Printed:
    number: int
    marks: float
    served: Served

    @property
    def labels(self) -> dict[str, str]:
        """Each part's name, and its label on the paper: 3 or 4b."""
        return {part: f"{self.number}{letter}" for part, letter in self.served.letters.items()}

    def guidance(self, part: str) -> str:
        """What to enter for a part: a unit, a formula, or one of some letters."""
        if isinstance(self.served, ServedMcq):
            return f"A–{list(self.served.options)[-1]}"
        assert isinstance(self.served, ServedProblem)
        [shown] = (each for each in self.served.parts if each.name == part)
        return f"A–{list(self.choices(part))[-1]}" if shown.options else "formula" if shown.terms else shown.unit

    def choices(self, part: str) -> dict[str, str]:
        """For a part that is answered by ticking a box: each box's letter, and its word."""
        variable = self.served.variant.problem.variables.get(part) if isinstance(self.served, ServedProblem) else None
        return dict(zip(ascii_uppercase, variable.options if variable else (), strict=False))


@dataclass(frozen=True)
class Version:
    """`name` and `student_id` are those of the student whose copy it is, if it is anyone's."""

    code: str
    questions: list[Printed]
    name: str = ""
    student_id: str = ""


def version_name(number: int) -> str:
    return f"paper {number}"


class Codes:
    """Any two differ in at least two places, so that one slip of the pen never gives another version's code."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._near = {mask for code in taken for mask in _masks(code)}

    def new(self, seed: str, items: list[dict[str, Any]]) -> str:
        """It rests on what the paper asks, so a version that comes out differently never answers to the same code."""
        asked = [(each["question_id"], each["marks"], each["setup"].get("given") or each["setup"]) for each in items]
        rolls = f"{seed}/code/{json.dumps(asked)}".encode()
        while True:
            rolls = hashlib.sha256(rolls).digest()
            code = "".join(letters[roll % len(letters)] for letters, roll in zip(_PATTERN, rolls, strict=False))
            if self._near.isdisjoint(_masks(code)):
                self._near |= _masks(code)
                return code


def _masks(code: str) -> set[str]:
    return {f"{code[:place]}?{code[place + 1 :]}" for place in range(len(code))}


def draw_items(
    plan: list[Position], questions: Mapping[str, Question], seed: str, shuffle: bool, number: int
) -> list[dict[str, Any]]:
    """A version as it is stored."""
    name, items = version_name(number), []
    for dealt in deal(plan, seed, name, shuffle):
        question = questions[dealt.question_id]
        setup = serve(question, seed_of(seed, name, dealt.position)).setup
        items.append(asdict(dealt) | {"version": question.version, "setup": setup})
    return items


def printed_from(items: list[dict[str, Any]], question_of: Callable[[str], Question]) -> list[Printed]:
    """`question_of` finds a question by its version."""
    return [
        Printed(item["number"], item["marks"], restore(question_of(item["version"]), item["setup"])) for item in items
    ]
