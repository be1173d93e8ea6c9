"""The parts of a question's page that never change, each rendered once."""

import json
from collections.abc import Iterable
from functools import cached_property, lru_cache, partial

from flask import get_template_attribute
from markupsafe import Markup

from exercises.shelf import versions
from question_bank.building.tables import StandardTable
from question_bank.markup import block_html, filled_html, inline_html, mathml
from question_bank.parts import Part, rounding_note
from question_bank.served import Served, ServedProblem, Setup, restore
from solver.working.solution import WorkedStep

# About 9 kB each.
_SHEETS_KEPT = 1024


class Sheet:
    def __init__(self, served: Served) -> None:
        self.served = served
        self.question = served.question
        self.is_problem = isinstance(served, ServedProblem)

    @property
    def statement(self) -> Markup:
        """With its figure and tables."""
        tables = self.served.question.tables if isinstance(self.served, ServedProblem) else ()
        return Markup("".join([self._words_and_figure.decode(), *map(table_html, tables)]))

    @cached_property
    def _words_and_figure(self) -> bytes:
        """As text, one Greek letter would double the size of it."""
        served, picture = self.served, self.served.picture
        figure = f"<figure>{picture.svg}</figure>" if picture else ""
        if not isinstance(served, ServedProblem):
            return (block_html(served.statement) + figure).encode()
        question, note = served.question, rounding_note(served.question)
        words = filled_html(partial(question.wording.fill, question.spec.statement, served.variant))
        return (words + figure + (f'<p class="quiet">{note}</p>' if note else "")).encode()

    @property
    def parts(self) -> list[tuple[Part, Markup, Markup, Markup]]:
        """Each part, with its prompt, its symbol, and the names that a formula may use."""
        return _with_html(self.served.parts if isinstance(self.served, ServedProblem) else ())

    @property
    def empty_boxes(self) -> Markup:
        """A problem's parts, before anything is typed."""
        assert isinstance(self.served, ServedProblem)
        return Markup(_empty_boxes(tuple(self.served.parts)).decode())

    @property
    def hint_count(self) -> int:
        return len(self.served.variant.problem.shown_steps) if isinstance(self.served, ServedProblem) else 0

    @cached_property
    def hints(self) -> list[WorkedStep]:
        served = self.served
        return served.question.hints(served.variant) if isinstance(served, ServedProblem) else []

    def solution(self) -> Markup:
        served = self.served
        if not isinstance(served, ServedProblem):
            return Markup()
        question, variant = served.question, served.variant
        pictures = {step: question.picture(variant, step) for step in question.figures if step}
        return _render("steps", question.solution(variant), pictures) + Markup(block_html(question.spec.explanation))


def sheet_of(version: str, setup: Setup) -> Sheet:
    return _sheet(version, json.dumps(setup))


@lru_cache(maxsize=_SHEETS_KEPT)
def _sheet(version: str, setup: str) -> Sheet:
    return Sheet(restore(versions.load(version), json.loads(setup)))


@lru_cache(maxsize=512)
def _empty_boxes(parts: tuple[Part, ...]) -> bytes:
    """Most variants of a problem ask for the same parts, with the same tolerances."""
    return str(get_template_attribute("display/answering.html", "boxes")(_with_html(parts), {})).encode()


def _with_html(parts: Iterable[Part]) -> list[tuple[Part, Markup, Markup, Markup]]:
    return [(part, *_part_html(part.prompt, part.symbol, part.terms)) for part in parts]


@lru_cache(maxsize=2048)
def _part_html(prompt: str, symbol: str, terms: tuple[str, ...]) -> tuple[Markup, Markup, Markup]:
    names = Markup(", ").join(Markup("<code>{}</code>").format(term) for term in terms)
    return Markup(inline_html(prompt)), Markup(mathml(f"{symbol} =")), names


@lru_cache(maxsize=256)
def table_html(table: StandardTable) -> Markup:
    return _render("standard_table", table)


def _render(macro: str, *arguments: object) -> Markup:
    return Markup(get_template_attribute("display/working.html", macro)(*arguments))
