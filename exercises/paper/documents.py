"""The data of each document, as exam.typ takes it. A paper's data holds no answer."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, TypeAlias

from exercises.paper.nodes import Node, maths, prose, working
from exercises.paper.printed import Printed, Version
from question_bank.bank import Bank
from question_bank.building.tables import StandardTable
from question_bank.figures import Picture
from question_bank.parts import Part, rounding_note, sentence
from question_bank.questions import Question
from question_bank.ranges import accepted_range
from question_bank.schema import ChapterSpec
from question_bank.served import ServedMcq, ServedProblem
from solver.notation import NO_BREAK, symbol_latex
from solver.working.equations import Equation
from solver.working.solution import Grid

Data: TypeAlias = dict[str, Any]

_LETTERS_A_LINE = 80
_RULES = [
    "Write each final answer on its line, in the unit shown. The tolerance beside a part is the one that is applied.",
    "Show your working. A part that is right given your own earlier answers earns its mark.",
    "For multiple-choice questions, tick one box unless you are asked to tick all that apply.",
]


@dataclass(frozen=True)
class Layout:
    """`formula_sheets` holds the chapters whose formulas end each paper, by name."""

    title: str
    course: str
    minutes: int
    instructions: str
    paper: str
    formula_sheets: dict[str, ChapterSpec]


@dataclass(frozen=True)
class KeyRow:
    """`value`, `lowest` and `highest` are for a numeric part, in `unit`."""

    label: str
    question_id: str
    prompt: str
    answer: str
    marks: float
    value: float | None = None
    lowest: float | None = None
    highest: float | None = None
    unit: str = ""
    accepted: str = ""


def formula_sheets(bank: Bank, questions: Iterable[Question]) -> dict[str, ChapterSpec]:
    names = {question.chapter for question in questions}
    return {chapter.name: chapter.spec for chapter in bank.chapters if chapter.name in names}


def paper_data(layout: Layout, version: Version) -> Data:
    problems = [each.served for each in version.questions if isinstance(each.served, ServedProblem)]
    tables = list({table.spec.model_dump_json(): table for each in problems for table in each.question.tables}.values())
    return _head(layout, "paper") | {
        "course": layout.course,
        "minutes": layout.minutes,
        "marks": _marks(sum(each.marks for each in version.questions)),
        "instructions": prose(layout.instructions),
        "rules": _RULES + ["The tables that you need are at the end of the paper."] * bool(tables),
        "code": version.code,
        "name": version.name,
        "student_id": version.student_id,
        "questions": [_stem(each) | _to_answer(each, tables) for each in version.questions],
        "tables": list(map(_table, tables)),
        "formulas": list(map(_formula_sheet, layout.formula_sheets.values())),
    }


def solutions_data(layout: Layout, version: Version) -> Data:
    questions = [_stem(each, with_picture=False) | {"steps": list(_steps(each))} for each in version.questions]
    return _head(layout, "solutions") | {"code": version.code, "questions": questions}


def key_data(layout: Layout, version: Version) -> Data:
    return _head(layout, "key") | {
        "code": version.code,
        "name": version.name,
        "rows": list(map(_key_row, key_rows(version))),
    }


def key_rows(version: Version) -> Iterator[KeyRow]:
    for printed in version.questions:
        served, id = printed.served, printed.served.question.id
        if not isinstance(served, ServedProblem):
            yield KeyRow(str(printed.number), id, "Multiple choice", ", ".join(*served.keys.values()), printed.marks)
            continue
        for part in served.parts:
            row = KeyRow(
                printed.labels[part.name], id, part.prompt, served.keys[part.name], printed.marks / len(served.parts)
            )
            if part.options:
                [letter] = (
                    each
                    for each, word in printed.choices(part.name).items()
                    if word == served.variant.answers[part.name]
                )
                yield replace(row, answer=f"{letter}. {row.answer}")
            elif part.terms:
                yield replace(row, accepted="any equivalent form")
            else:
                span = accepted_range(served.variant, part.name)
                value, lowest, highest = map(float, (span.key, span.lowest, span.highest))
                yield replace(row, unit=part.unit, accepted=span.text, value=value, lowest=lowest, highest=highest)


def _head(layout: Layout, kind: str) -> Data:
    return {"kind": kind, "title": layout.title, "paper": {"a4": "a4", "letter": "us-letter"}[layout.paper]}


def _marks(number: float) -> str:
    return f"{round(number, 2):g}"


def _key_row(row: KeyRow) -> Data:
    shown = {"label": row.label, "prompt": prose(row.prompt), "answer": row.answer, "accepted": row.accepted}
    return shown | {"marks": _marks(row.marks), "is_first": row.label[-1] in "a0123456789"}


def _stem(printed: Printed, with_picture: bool = True) -> Data:
    return {
        "number": printed.number,
        "marks": _marks(printed.marks),
        "worth": f"{_marks(printed.marks)} mark{'s' * (printed.marks != 1)}",
        "is_problem": isinstance(printed.served, ServedProblem),
        "statement": prose(printed.served.statement),
        "picture": _picture(printed.served.picture) if with_picture else None,
    }


def _to_answer(printed: Printed, tables: list[StandardTable]) -> Data:
    served = printed.served
    if isinstance(served, ServedMcq):
        options = [(letter, prose(option.text)) for letter, option in served.options.items()]
        return {"is_multiple": served.question.is_multiple, "options": options}
    assert isinstance(served, ServedProblem)
    specs = [table.spec for table in tables]
    numbers = sorted(specs.index(table.spec) + 1 for table in served.question.tables)
    listed = " and ".join(filter(None, (", ".join(map(str, numbers[:-1])), *map(str, numbers[-1:]))))
    notes = [f"Use Table{'s' * (len(numbers) > 1)} {listed}, at the end of the paper."] * bool(numbers)
    parts = [_part(printed, part) for part in served.parts]
    return {"parts": parts, "note": " ".join([*notes, rounding_note(served.question)]).strip()}


def _part(printed: Printed, part: Part) -> Data:
    terms = ", ".join(f"${symbol_latex(term)}$" for term in part.terms)
    return {
        "letter": part.letter,
        "prompt": prose(part.prompt),
        "guidance": prose(
            f"(in terms of {terms})" if terms else f"({part.tolerance})".replace(" ", NO_BREAK) * bool(part.tolerance)
        ),
        "symbol": maths(part.symbol) if part.symbol else "",
        "unit": part.unit,
        "is_formula": bool(part.terms),
        "options": [(letter, (part.options or {})[word]) for letter, word in printed.choices(part.name).items()],
    }


def _picture(picture: Picture | None) -> Data | None:
    width = re.search(r' width="(\d+)"', picture.svg) if picture else None
    return {"svg": picture.svg, "width": int(width[1]), "alt": picture.description} if picture and width else None


def _grid(grid: Grid) -> Data:
    # A heading can break between its words, but not inside its maths.
    words = [re.findall(r"\$[^$]*\$|\S+", heading) for heading in grid.headings]
    width = sum(
        max(map(_letters_in, (*heading, *cells))) + 3 for heading, *cells in zip(words, *grid.rows, strict=True)
    )
    headings = list(map(prose, grid.headings))
    return {
        "caption": prose(grid.caption),
        "headings": headings,
        "rows": grid.rows,
        "may_be_wide": width > _LETTERS_A_LINE,
    }


def _equation(pieces: Equation) -> list[tuple[Node, bool]]:
    return [(working(piece), _letters_in(piece) > _LETTERS_A_LINE) for piece in pieces]


@lru_cache(maxsize=4096)
def _letters_in(latex: str) -> int:
    """Roughly, and seldom too few: both halves of a fraction are counted."""
    return len(
        re.sub(r"\\(text|frac|left|right|,)|[{}^_$]", "", re.sub(r"\\(?!text|frac|left|right)[a-zA-Z]+", "x", latex))
    )


@lru_cache(maxsize=256)
def _table(table: StandardTable) -> Data:
    layout = f"Entries: {table.cells}. Columns: {table.across}. " if table.across else ""
    return _grid(table.grid) | {"note": prose(f"{layout}{table.spec.note} Source: {table.spec.source}".strip())}


def _formula_sheet(chapter: ChapterSpec) -> Data:
    entries = [entry for topic in chapter.topics.values() for entry in topic.formulas]
    shown = [
        {"name": prose(each.name), "maths": list(map(maths, each.maths)), "note": prose(each.note)} for each in entries
    ]
    return {"title": chapter.title, "entries": shown}


def _steps(printed: Printed) -> Iterator[Data]:
    served = printed.served
    if isinstance(served, ServedMcq):
        for letter, option in served.options.items():
            label = f"{letter}. {'Right' if option.right else 'Wrong'}."
            yield {
                "label": label,
                "why": prose(f"{option.text} — {option.why}".removesuffix(" — ")),
                "working": [],
                "picture": None,
            }
    elif isinstance(served, ServedProblem):
        for step in served.question.solution(served.variant):
            yield {
                "label": f"({step.letter})" * bool(step.letter),
                "why": prose(f"{sentence(step.ask)}. {step.why}" if step.ask else step.why),
                "working": [_grid(item) if isinstance(item, Grid) else _equation(item) for item in step.working],
                "picture": _picture(served.question.picture(served.variant, step.name)),
            }
    if served.question.spec.explanation:
        yield {"label": "", "why": prose(served.question.spec.explanation), "working": [], "picture": None}
