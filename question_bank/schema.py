"""The shape of the bank's files. docs/authoring.md says what each field means."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    FiniteFloat,
    StringConstraints,
    TypeAdapter,
    model_validator,
)

IMAGE = re.compile(r"!\[((?:\\.|[^\]\\\n]){0,500})\]\((data:image/(?:png|jpeg);base64,[A-Za-z0-9+/=]+)\)")
MOST_CHARACTERS = 5000


def _within_length(text: str) -> str:
    if len(IMAGE.sub("", text)) > MOST_CHARACTERS:
        raise ValueError(f"A text can have at most {MOST_CHARACTERS} characters.")
    return text


Text = Annotated[str, StringConstraints(min_length=1, max_length=MOST_CHARACTERS)]
# Text that may be empty, and may hold images.
Prose = Annotated[str, StringConstraints(max_length=3_000_000), AfterValidator(_within_length)]
Statement = Annotated[Prose, StringConstraints(min_length=1)]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=80)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=40)]
Symbol = Annotated[str, StringConstraints(pattern=r"^[\w'/%()+-]*$", max_length=40)]
Level = Annotated[int, Field(ge=1, le=3)]
# Words with the phrases that students see. A plain list of words stands for itself.
Options = Annotated[
    dict[Text, Text],
    BeforeValidator(
        lambda words: {str(w): str(w).replace("-", " ") for w in words} if isinstance(words, list) else words
    ),
]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)


class VariableSpec(Spec):
    unit: str = ""
    choice: Options = {}
    symbol: Symbol | None = None
    signed: bool = False


class RuleSpec(Spec):
    formula: Text | None = Field(None, alias="is")
    empirical: dict[Identifier, str] | None = None
    start: Text | None = None
    next: Text | None = None
    table: Slug | None = None
    take: Identifier | None = None
    where: Text | None = None
    pick: Literal["first", "last"] | None = None
    nearest: dict[Identifier, Text] | None = Field(None, min_length=1, max_length=1)
    interpolate: dict[Identifier, Text] | None = Field(None, min_length=1, max_length=1)
    ends: Literal["refuse", "hold"] | None = None
    until: Text | None = None

    def rule_fields(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in RuleSpec.model_fields if getattr(self, name) is not None}


class GivenSpec(VariableSpec, RuleSpec):
    low: FiniteFloat | None = Field(None, alias="from")
    high: FiniteFloat | None = Field(None, alias="to")
    step: FiniteFloat | None = Field(None, gt=0)
    of: list[FiniteFloat] = []


class MistakeSpec(RuleSpec):
    name: Annotated[str, StringConstraints(min_length=1, max_length=80)]
    says: Text
    others: dict[Identifier, Annotated[RuleSpec, BeforeValidator(lambda r: {"is": r} if isinstance(r, str) else r)]] = (
        Field({}, alias="with")
    )


class FigureSpec(Spec):
    kind: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*\.[a-z][a-z0-9_]*$")]
    alt: Text
    names: dict[Identifier, Identifier] = Field({}, alias="with")
    options: dict[Identifier, str] = {}


class StepSpec(VariableSpec, RuleSpec):
    why: Prose = ""
    ask: Prose = ""
    exact: bool = False
    aside: bool = False
    within: FiniteFloat | None = Field(None, gt=0)
    least_tolerance: int = Field(1, ge=1, le=5)
    mistakes: list[MistakeSpec] = Field([], max_length=12)
    figure: FigureSpec | None = None

    @model_validator(mode="after")
    def _is_explained(self) -> Self:
        if self.aside and (self.ask or self.figure):
            raise ValueError("An aside is never shown, so it cannot be asked or have a figure.")
        if self.exact and self.within:
            raise ValueError("An exact answer has no tolerance. Remove 'exact' or 'within'.")
        if not self.aside and not self.why:
            raise ValueError("A step needs 'why': the reason for it.")
        return self


class FormulaMistakeSpec(Spec):
    name: Annotated[str, StringConstraints(min_length=1, max_length=80)]
    formula: Text = Field(alias="is")
    says: Text


class FormulaPartSpec(Spec):
    ask: Text
    why: Text
    subject: Identifier = Field(alias="for")
    terms: list[Identifier] = Field(alias="in", min_length=1)
    mistakes: list[FormulaMistakeSpec] = []


class ProblemSpec(Spec):
    title: Text
    topic: Slug
    level: Level
    statement: Statement
    texts: dict[Identifier, dict[Text, str]] = {}
    figure: FigureSpec | None = None
    dice: dict[Identifier, GivenSpec] = Field({}, max_length=20)
    given: dict[Identifier, GivenSpec] = Field({}, max_length=30)
    steps: dict[Identifier, StepSpec] = Field(min_length=1, max_length=60)
    formula_parts: dict[Identifier, FormulaPartSpec] = Field({}, max_length=4)
    require: list[Text] = Field([], max_length=40)
    carry: int = Field(3, ge=3, le=6)
    few_variants: str = ""
    explanation: Prose = ""


class OptionSpec(Spec):
    right: Statement | None = None
    wrong: Statement | None = None
    why: Prose = ""

    @property
    def text(self) -> str:
        return self.right or self.wrong or ""

    @model_validator(mode="after")
    def _is_right_or_wrong(self) -> Self:
        if bool(self.right) == bool(self.wrong):
            raise ValueError("An option needs either 'right' or 'wrong'.")
        return self


class McqSpec(Spec):
    level: Level
    skill: Literal["recall", "apply"] = "recall"
    statement: Statement
    figure: FigureSpec | None = None
    options: list[OptionSpec] = Field(min_length=2, max_length=26)
    explanation: Prose = ""
    shuffle: bool = True

    @model_validator(mode="after")
    def _can_be_answered(self) -> Self:
        if len({bool(option.right) for option in self.options}) < 2:
            raise ValueError("A question needs a right option and a wrong one.")
        if len({option.text for option in self.options}) < len(self.options):
            raise ValueError("Two options have the same text.")
        return self


class ColumnSpec(VariableSpec):
    heading: str = ""
    words: bool = False


class AcrossSpec(ColumnSpec):
    name: Identifier
    values: list[Text] = Field(min_length=1)


class CellsSpec(ColumnSpec):
    name: Identifier


class TableSpec(Spec):
    title: Text
    source: Text
    note: str = ""
    columns: dict[Identifier, ColumnSpec] = Field(min_length=1)
    across: AcrossSpec | None = None
    cells: CellsSpec | None = None
    rows: list[Annotated[list[str | list[str]], BeforeValidator(lambda r: [r] if isinstance(r, str) else r)]] = Field(
        min_length=1, max_length=500
    )


class SheetEntrySpec(Spec):
    name: Text
    maths: Annotated[list[Text], BeforeValidator(lambda lines: [lines] if isinstance(lines, str) else lines)]
    note: str = ""


class TopicSpec(Spec):
    title: Text
    formulas: list[SheetEntrySpec] = []


class ChapterSpec(Spec):
    title: Text
    group: Text = "Added here"
    order: int = 1000
    summary: Text
    conventions: list[Text] = []
    topics: dict[Slug, TopicSpec] = Field(min_length=1)


CHAPTER = TypeAdapter(ChapterSpec)
PROBLEM = TypeAdapter(ProblemSpec)
MCQ = TypeAdapter(McqSpec)
MCQS = TypeAdapter(dict[Slug, McqSpec])
TABLE = TypeAdapter(TableSpec)
TABLES = TypeAdapter(dict[Slug, TableSpec])
