"""All the files of an exam on paper. The versions are shared out among the processor's cores."""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, TypeAlias

import pypdfium2

from exercises.exams.corrected import as_marked
from exercises.paper.documents import KeyRow, Layout, key_data, key_rows, paper_data, solutions_data
from exercises.paper.printed import Printed, Version, printed_from
from exercises.parallel import in_parallel
from exercises.spreadsheets.writing import Cell, to_csv
from exercises.typesetting import can_print, to_pdf
from question_bank.questions import Question, question_from_source
from solver.errors import SolverError

# For each question: the version by which it is now marked, and its least tolerance.
Terms: TypeAlias = dict[str, tuple[str, float]]

_EXAM = Path(__file__).with_name("exam.typ")
_VERSIONS_WORTH_A_PROCESS = 6
_KEY_HEADINGS = [
    "Version",
    "Student",
    "Student ID",
    "Part",
    "Question",
    "Answer",
    "Value",
    "Lowest",
    "Highest",
    "Unit",
    "Marks",
]


@dataclass(frozen=True)
class Copy:
    """A version as it is stored, and whose it is."""

    number: int
    code: str
    items: list[dict[str, Any]]
    name: str = ""
    student_id: str = ""


@dataclass(frozen=True)
class _Set:
    paper: bytes
    solutions: bytes
    key: bytes
    rows: list[KeyRow]


def print_exam(
    layout: Layout,
    questions: Sequence[Question],
    copies: list[Copy],
    report: Callable[[float], None],
    terms: Terms | None = None,
) -> tuple[dict[str, bytes], list[str]]:
    """The files by name, and notes for the instructor. Keys and solutions follow `terms`; papers stay as they were."""
    files, sets = {}, []
    work = partial(_set, layout, {question.version: question.source for question in questions}, terms or {})
    for copy, done in zip(copies, in_parallel(work, copies, _VERSIONS_WORTH_A_PROCESS), strict=True):
        files[f"papers/{copy.number:03}-{copy.code}.pdf"] = done.paper
        files[f"solutions/{copy.number:03}-{copy.code}.pdf"] = done.solutions
        sets.append(done)
        report(0.95 * len(sets) / len(copies))
    pairs = list(zip(copies, sets, strict=True))
    files["all-papers-duplex.pdf"] = _merged([done.paper for done in sets])
    files["key.pdf"] = _merged([done.key for done in sets])
    files["keys.csv"] = to_csv([_KEY_HEADINGS, *(_csv_row(copy, row) for copy, done in pairs for row in done.rows)])
    report(1)
    return files, list(filter(None, map(_missing_letters, copies)))


def _set(layout: Layout, sources: dict[str, str], terms: Terms, copy: Copy) -> _Set:
    questions = printed_from(copy.items, lambda version: _built(sources[version]))
    seen = Version(copy.code, questions, copy.name, copy.student_id)
    marked = replace(seen, questions=[_as_marked(each, sources, terms) for each in questions])
    documents = paper_data(layout, seen), solutions_data(layout, marked), key_data(layout, marked)
    paper, solutions, key = (to_pdf(_EXAM, data) for data in documents)
    return _Set(paper, solutions, key, list(key_rows(marked)))


def _as_marked(printed: Printed, sources: dict[str, str], terms: Terms) -> Printed:
    question = printed.served.question
    version, least_percent = terms.get(question.id, (question.version, 0))
    try:
        return replace(printed, served=as_marked(printed.served, _built(sources[version]), least_percent))
    except SolverError:
        return printed


_built = lru_cache(maxsize=512)(question_from_source)


def _merged(papers: list[bytes]) -> bytes:
    whole, buffer = pypdfium2.PdfDocument.new(), io.BytesIO()
    for paper in papers:
        whole.import_pages(pypdfium2.PdfDocument(paper))
    whole.save(buffer)
    return buffer.getvalue()


def _csv_row(copy: Copy, row: KeyRow) -> list[Cell]:
    whose: list[Cell] = [copy.code, copy.name, copy.student_id, row.label, row.question_id]
    return [*whose, row.answer, row.value, row.lowest, row.highest, row.unit, round(row.marks, 4)]


def _missing_letters(copy: Copy) -> str:
    if copy.name.isascii() or can_print(copy.name):
        return ""
    return (
        f"No font on this machine has all the letters of “{copy.name}” "
        f"(version {copy.code}). Install one, such as Noto."
    )
