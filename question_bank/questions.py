"""The two kinds of question. Each can be stored as one self-contained source, and built again from it."""

import hashlib
import json
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, ClassVar

from question_bank import schema
from question_bank.building.problem import build_problem
from question_bank.building.tables import StandardTable, build_table
from question_bank.errors import BankError, within
from question_bank.figures import Figure, Picture
from question_bank.schema import McqSpec, ProblemSpec, TableSpec
from question_bank.wording import Wording
from question_bank.yaml_file import validate
from solver.drawing import draw, shuffled
from solver.problem import Problem
from solver.variant import Variant
from solver.working.hints import hints
from solver.working.solution import WorkedStep, worked_solution

SOURCE_FORMAT = 1


class Question(ABC):
    kind: ClassVar[str]
    spec: ProblemSpec | McqSpec

    def __init__(self, id: str, topic: str, file: str) -> None:
        self.id = id
        self.chapter, _, self.name = id.partition("/")
        self.topic = topic
        self.file = file

    @property
    @abstractmethod
    def title(self) -> str: ...

    @cached_property
    def source(self) -> str:
        """All that the question is made from, as JSON."""
        head = {"format": SOURCE_FORMAT, "id": self.id, "kind": self.kind, "topic": self.topic}
        return json.dumps(head | self._content(), ensure_ascii=False, separators=(",", ":"))

    @cached_property
    def version(self) -> str:
        return hashlib.sha256(self.source.encode()).hexdigest()

    def _content(self) -> dict[str, Any]:
        return {"spec": dump(self.spec)}


class Mcq(Question):
    kind = "mcq"
    PART = "choice"
    spec: McqSpec

    def __init__(self, id: str, topic: str, spec: McqSpec, file: str = "") -> None:
        super().__init__(id, topic, file)
        self.spec = spec
        self.right = frozenset(index for index, option in enumerate(spec.options) if option.right)

    @property
    def title(self) -> str:
        return first_paragraph(self.spec.statement)

    @property
    def is_multiple(self) -> bool:
        return len(self.right) > 1

    def draw(self, seed: str) -> list[int]:
        """The order in which to show the options."""
        order = list(range(len(self.spec.options)))
        return shuffled(order, f"{self.id}/{seed}") if self.spec.shuffle else order

    @cached_property
    def picture(self) -> Picture | None:
        if not self.spec.figure:
            return None
        with within(f"{self.name}.figure", self.file):
            return Figure(self.spec.figure, {}).draw(None, self.spec.figure.alt)


class ProblemQuestion(Question):
    kind = "problem"
    spec: ProblemSpec

    def __init__(self, id: str, spec: ProblemSpec, tables: Mapping[str, StandardTable], file: str = "") -> None:
        super().__init__(id, spec.topic, file)
        self.spec = spec
        self.all_tables = tables

    @property
    def title(self) -> str:
        return self.spec.title

    @cached_property
    def problem(self) -> Problem:
        """Built on first use, so that a large bank starts quickly."""
        with within(file=self.file):
            return build_problem(self.spec, {name: each.table for name, each in self.all_tables.items()})

    @cached_property
    def wording(self) -> Wording:
        with within(file=self.file):
            wording = Wording(self.problem.givens, self.spec.texts)
            for field, text in self.texts():
                with within(field):
                    wording.check(text)
        return wording

    @cached_property
    def figures(self) -> dict[str, Figure]:
        """The statement's figure under the empty name, and the solution's under the names of their steps."""
        figures = {}
        for name, spec in {"": self.spec.figure, **{n: step.figure for n, step in self.spec.steps.items()}}.items():
            if spec:
                with within(f"steps.{name}.figure" if name else "figure", self.file):
                    figures[name] = Figure(spec, self.problem.variables)
        return figures

    @cached_property
    def tables(self) -> list[StandardTable]:
        """The tables that the student needs: those that the shown steps use."""
        names = dict.fromkeys(step.table for step in self.spec.steps.values() if step.table and not step.aside)
        return [self.all_tables[name] for name in names]

    def texts(self) -> Iterator[tuple[str, str]]:
        """Every text that may hold givens, with its field."""
        yield "statement", self.spec.statement
        if self.spec.figure:
            yield "figure.alt", self.spec.figure.alt
        yield from ((f"steps.{n}.figure.alt", step.figure.alt) for n, step in self.spec.steps.items() if step.figure)
        for section in ("steps", "formula_parts"):
            for name, part in getattr(self.spec, section).items():
                yield from ((f"{section}.{name}.ask", part.ask), (f"{section}.{name}.why", part.why))
                yield from ((f"{section}.{name}.mistakes.{i}.says", m.says) for i, m in enumerate(part.mistakes))

    def draw(self, seed: str) -> Variant:
        with within(file=self.file):
            return draw(self.problem, f"{self.id}/{seed}")

    def statement(self, variant: Variant) -> str:
        return self.wording.fill(self.spec.statement, variant)

    def picture(self, variant: Variant, step: str = "") -> Picture | None:
        """The statement's figure, which shows givens only; or a step's, which may show any value."""
        figure = self.figures.get(step)
        return figure.draw(variant, self.wording.fill(figure.alt, variant), solved=bool(step)) if figure else None

    def solution(self, variant: Variant) -> list[WorkedStep]:
        return self._filled(worked_solution(variant), variant)

    def hints(self, variant: Variant) -> list[WorkedStep]:
        return self._filled(hints(variant), variant)

    def _filled(self, steps: list[WorkedStep], variant: Variant) -> list[WorkedStep]:
        fill = self.wording.fill
        return [step._replace(ask=fill(step.ask, variant), why=fill(step.why, variant)) for step in steps]

    def _content(self) -> dict[str, Any]:
        return super()._content() | {"tables": {name: dump(each.spec) for name, each in self.all_tables.items()}}


def question_from_source(source: str) -> Question:
    content = json.loads(source)
    if content["format"] > SOURCE_FORMAT:
        raise BankError("This question was stored by a newer Keyseat.", file=content["id"])
    with within(file=content["id"]):
        if content["kind"] == Mcq.kind:
            return Mcq(content["id"], content["topic"], validate(content["spec"], schema.MCQ), content["id"])
        tables = {name: build_table(name, validate(spec, schema.TABLE)) for name, spec in content["tables"].items()}
        return ProblemQuestion(content["id"], validate(content["spec"], schema.PROBLEM), tables, content["id"])


def dump(spec: ProblemSpec | McqSpec | TableSpec) -> dict[str, Any]:
    return spec.model_dump(mode="json", by_alias=True, exclude_defaults=True)


def first_paragraph(text: str) -> str:
    """Without its images, and on one line."""
    return " ".join(schema.IMAGE.sub("", text).strip().partition("\n\n")[0].split()) or "A question on a picture"
