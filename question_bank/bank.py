"""The bank on disk: the built-in questions, and an instructor's own folder. Files are read when first needed."""

import copy
import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from question_bank import schema
from question_bank.building.problem import tables_named
from question_bank.building.tables import StandardTable, build_table
from question_bank.errors import BankError, within
from question_bank.questions import Mcq, ProblemQuestion, Question
from question_bank.yaml_file import load, read_data, validate

BUILT_IN = Path(__file__).parent
# The chapter of the files that lie loose at the top of an instructor's folder.
LOOSE = "own"


class NotInBankError(BankError):
    """A chapter, topic or question that was asked for by a name that the bank lacks."""

    def __init__(self, what: str, name: str, known: Iterable[str]) -> None:
        close = difflib.get_close_matches(name[:200], list(known), n=1)
        super().__init__(f"There is no {what} '{name[:200]}'." + (f" Did you mean '{close[0]}'?" if close else ""))


class Bank:
    def __init__(self, own: Path | None = None) -> None:
        if own and not own.is_dir():
            raise BankError(f"There is no folder {own}.")
        self.own = own
        self.roots = [BUILT_IN, own] if own and own.resolve() != BUILT_IN else [BUILT_IN]
        self._chapters: dict[str, Chapter] = {}
        self._tables: dict[str, StandardTable] = {}

    @cached_property
    def chapter_names(self) -> list[str]:
        built_in = {path.parent.name for path in BUILT_IN.glob("chapters/*/chapter.yaml")}
        return sorted(built_in | set(self.own_chapter_names))

    @cached_property
    def own_chapter_names(self) -> list[str]:
        if not self.own:
            return []
        names = {path.name for path in self.own.glob("chapters/[!.]*") if path.is_dir()}
        return sorted(names | ({LOOSE} if yaml_files(self.own) else set()))

    @cached_property
    def chapters(self) -> list["Chapter"]:
        """In teaching order."""
        return sorted(map(self.chapter, self.chapter_names), key=lambda chapter: chapter.spec.order)

    @property
    def questions(self) -> list[Question]:
        return [question for chapter in self.chapters for question in chapter.questions.values()]

    def chapter(self, name: str) -> "Chapter":
        if name not in self._chapters:
            if name not in self.chapter_names:
                raise NotInBankError("chapter", name, self.chapter_names)
            self._chapters[name] = Chapter(self, name)
        return self._chapters[name]

    def question(self, id: str) -> Question:
        questions = self.chapter(id.partition("/")[0]).questions
        if id not in questions:
            raise NotInBankError("question", id, questions)
        return questions[id]

    def problem(self, id: str) -> ProblemQuestion:
        question = self.question(id)
        if not isinstance(question, ProblemQuestion):
            raise BankError(f"'{id}' is an MCQ, not a problem.")
        return question

    def questions_at(self, place: str) -> list[Question]:
        """The questions of `chapter` or of `chapter/topic`."""
        name, _, topic = place.partition("/")
        return self.chapter(name).in_topic(topic) if topic else list(self.chapter(name).questions.values())

    def table(self, name: str) -> StandardTable:
        if name not in self._tables:
            paths = {path.stem: path for root in reversed(self.roots) for path in yaml_files(root / "tables")}
            if name not in paths:
                raise NotInBankError("table", name, paths)
            with within(file=str(paths[name])):
                self._tables[name] = build_table(name, load(paths[name], schema.TABLE))
        return self._tables[name]

    def with_questions(self, questions: Iterable[Question]) -> "Bank":
        """A bank that also holds these, each in its own chapter."""
        added: dict[str, list[Question]] = {}
        for question in questions:
            added.setdefault(question.chapter, []).append(question)
        wider = copy.copy(self)
        wider.chapters = [
            each.with_questions(added[each.name]) if each.name in added else each for each in self.chapters
        ]
        wider._chapters = {chapter.name: chapter for chapter in wider.chapters}
        return wider


class Chapter:
    def __init__(self, bank: Bank, name: str) -> None:
        self.name = name
        self._bank = bank
        folders = [root / "chapters" / name for root in bank.roots]
        self.files = [
            path for folder in folders for kind in ("problems", "questions") for path in yaml_files(folder / kind)
        ]
        self.files += yaml_files(bank.own) if bank.own and name == LOOSE else []
        self.spec_file = next((each / "chapter.yaml" for each in folders if (each / "chapter.yaml").exists()), None)
        self.spec = load(self.spec_file, schema.CHAPTER) if self.spec_file else self._implied_spec()

    @cached_property
    def questions(self) -> dict[str, Question]:
        """By topic; within one, problems before MCQs and easier before harder."""
        found: dict[str, Question] = {}
        for path in self.files:
            for question in self.read(path):
                if found.setdefault(question.id, question) is not question:
                    raise BankError(
                        f"The id '{question.id}' is also used in {found[question.id].file}.", file=str(path)
                    )
        return self._in_order(found.values())

    @property
    def tables(self) -> list[StandardTable]:
        problems = [question for question in self.questions.values() if isinstance(question, ProblemQuestion)]
        return list({table.name: table for problem in problems for table in problem.tables}.values())

    def in_topic(self, topic: str) -> list[Question]:
        self.check_topic(topic)
        return [question for question in self.questions.values() if question.topic == topic]

    def with_questions(self, questions: list[Question]) -> "Chapter":
        wider = copy.copy(self)
        wider.questions = self._in_order(
            [*self.questions.values(), *(q for q in questions if q.topic in self.spec.topics)]
        )
        return wider

    def read(self, path: Path) -> list[Question]:
        with within(file=str(path)):
            data = read_data(path)
            if not _is_problem(path, data):
                self.check_topic(topic := slug(path.stem))
                specs = validate(data, schema.MCQS)
                return [Mcq(f"{self.name}/{name}", topic, spec, str(path)) for name, spec in specs.items()]
            spec = validate(data, schema.PROBLEM)
            with within("topic"):
                self.check_topic(spec.topic)
            tables = {}
            for name, field in tables_named(spec):
                with within(field):
                    tables[name] = self._bank.table(name)
            return [ProblemQuestion(f"{self.name}/{slug(path.stem)}", spec, tables, str(path))]

    def check_topic(self, topic: str) -> None:
        if topic not in self.spec.topics:
            raise NotInBankError("topic", topic, self.spec.topics)

    def _in_order(self, questions: Iterable[Question]) -> dict[str, Question]:
        topics = list(self.spec.topics)
        ordered = sorted(questions, key=lambda each: (topics.index(each.topic), each.kind == Mcq.kind, each.spec.level))
        return {question.id: question for question in ordered}

    def _implied_spec(self) -> schema.ChapterSpec:
        """An instructor's chapter needs no chapter.yaml: its topics are those that its files name."""
        if self.name != slug(self.name):
            raise BankError(f"Name this folder in small letters and dashes: {slug(self.name)}.", file=self.name)
        names = []
        for path in self.files:
            try:
                data = read_data(path)
            except BankError:
                continue  # It is reported when the questions are read.
            names.append(
                slug(str(data.get("topic", "")) if isinstance(data, dict) and _is_problem(path, data) else path.stem)
            )
        topics = {name: schema.TopicSpec(title=_as_title(name)) for name in names or ["questions"]}
        title = "Own questions" if self.name == LOOSE else _as_title(self.name)
        return schema.ChapterSpec(title=title, summary="Written at this site.", topics=topics)


def yaml_files(folder: Path) -> list[Path]:
    # Some systems leave hidden copies, such as ._name.yaml, beside the real files.
    return sorted(path for path in folder.glob("[!.]*") if path.suffix.lower() in (".yaml", ".yml"))


def slug(words: str, most: int = 80) -> str:
    """A name fit for an id.

    >>> slug("My Problème (2)")
    'my-probleme-2'
    """
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall("[a-z0-9]+", plain))[:most].strip("-") or "untitled"


def _is_problem(path: Path, data: object) -> bool:
    if path.parent.name in ("problems", "questions") and path.parent.parent.parent.name == "chapters":
        return path.parent.name == "problems"
    return isinstance(data, dict) and bool(data.keys() & {"steps", "given", "statement"})


def _as_title(name: str) -> str:
    return name.replace("-", " ").capitalize()
