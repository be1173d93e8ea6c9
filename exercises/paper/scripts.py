"""Students' paper scripts, typed in or uploaded. They become sittings, and the one grader marks them."""

import re
from dataclasses import dataclass

from sqlalchemy import delete, exists, select

from exercises import clock
from exercises.accounts.credentials import tidy_code
from exercises.accounts.models import User
from exercises.courses.membership import members_of
from exercises.courses.models import Member
from exercises.database import db
from exercises.display.answers import MOST_KEPT
from exercises.exams import marking
from exercises.exams.models import Exam, Item, Paper, SavedAnswer, Sitting
from exercises.exams.sitting import all_answers, sitting_of
from exercises.paper.printed import Printed, printed_from
from exercises.refusal import RefusalError
from exercises.shelf import versions
from exercises.spreadsheets.reading import Row, Skipped, read_rows
from exercises.spreadsheets.writing import Cell, to_xlsx
from solver.errors import UnreadableError

_COLUMNS = dict.fromkeys(("studentid", "id", "idnumber", "email", "emailaddress"), "id")
_COLUMNS |= dict.fromkeys(("name", "student", "fullname"), "name") | dict.fromkeys(
    ("version", "versioncode", "code"), "version"
)
_NEEDS = "The sheet needs a column headed Version, one headed Student ID or Name, and one for each part: 1, 2, 3a, 3b."


@dataclass(frozen=True)
class Script:
    """`written` holds the answers by their labels on the paper."""

    student: Member
    paper: Paper
    written: dict[str, str]

    @property
    def questions(self) -> list[Printed]:
        return printed_from(self.paper.items, versions.load)

    def typed(self, question: Printed) -> dict[str, str]:
        """A ticked box is entered by its letter."""
        texts = {part: self.written.get(label, "")[:MOST_KEPT].strip() for part, label in question.labels.items()}
        return {part: question.choices(part).get(text.upper(), text) for part, text in texts.items()}

    def unreadable(self) -> dict[str, str]:
        faults = {}
        for question in self.questions:
            for part, text in self.typed(question).items():
                try:
                    question.served.reading(part, text)
                except UnreadableError as fault:
                    faults[question.labels[part]] = str(fault)
        return faults


def paper_with(exam: Exam, code: str) -> Paper:
    paper = db.session.scalar(select(Paper).where(Paper.exam_id == exam.id, Paper.code == tidy_code(code)))
    if paper is None:
        raise RefusalError(f"No printed version of this exam has the code “{code[:20]}”.")
    return paper


def student_named(students: list[Member], words: str) -> Member:
    """By id, email address or name. A spreadsheet may have dropped the zeros from the front of an id."""
    wanted = " ".join(words.split()).casefold()
    found = [
        each
        for each in students
        if wanted and wanted in map(str.casefold, (each.student_id, each.email, each.name, label_of(each)))
    ]
    found = found or [each for each in students if wanted.isdecimal() and each.student_id.lstrip("0") == wanted]
    if len(found) != 1:
        raise RefusalError(
            f"{'Several students match' if found else 'No student in the course matches'} “{words[:60]}”."
        )
    return found[0]


def label_of(student: Member) -> str:
    return f"{student.name} ({student.student_id or student.email or f'account {student.user_id}'})"


def as_entered(exam: Exam, student: Member, paper: Paper) -> Script:
    script, sitting = Script(student, paper, {}), _paper_sitting(exam, student)
    saved = all_answers(sitting) if sitting and sitting.paper_code == paper.code else {}
    for question in script.questions:
        for part, text in saved.get(question.number, {}).items():
            letters = {word: letter for letter, word in question.choices(part).items()}
            script.written[question.labels[part]] = letters.get(text, text)
    return script


def enter(exam: Exam, script: Script, instructor: User) -> Sitting:
    """Entering a script again replaces its answers. Overrides stay, unless it was entered under the wrong version."""
    now, earlier = clock.now(), _paper_sitting(exam, script.student)
    sitting = earlier or Sitting(exam=exam, user_id=script.student.user_id, started_at=now, ends_at=now)
    is_new_paper = sitting.paper_code != script.paper.code
    sitting.paper_code, sitting.submitted_at, sitting.total = script.paper.code, now, None
    db.session.add(sitting)
    db.session.flush()
    db.session.execute(delete(SavedAnswer).where(SavedAnswer.sitting_id == sitting.id))
    if is_new_paper:
        db.session.execute(delete(Item).where(Item.sitting_id == sitting.id))
        db.session.add_all(Item(sitting_id=sitting.id, **item) for item in script.paper.items)
    for question in script.questions:
        answers = ((part, text) for part, text in script.typed(question).items() if text)
        db.session.add_all(
            SavedAnswer(sitting_id=sitting.id, number=question.number, part=part, text=text) for part, text in answers
        )
    marking.mark_sitting(
        sitting, f"Script of version {script.paper.code} entered{' again' * bool(earlier)}", instructor.name
    )
    return sitting


def why_it_stays(sitting: Sitting) -> str:
    """Empty if the script may be removed."""
    if not sitting.paper_code and any(text for parts in all_answers(sitting).values() for text in parts.values()):
        return "This student gave answers online, so their attempt stays."
    is_set_by_hand = exists().where(Item.sitting_id == sitting.id, Item.override.is_not(None))
    if sitting.exam.is_released or db.session.scalar(select(is_set_by_hand)):
        return "Its marks are released or were set by hand, so the script and its history stay. Enter it again instead."
    return ""


def remove(sitting: Sitting) -> None:
    """For a script entered under the wrong student, or for one who pressed Start and then wrote on paper."""
    if reason := why_it_stays(sitting):
        raise RefusalError(reason)
    db.session.execute(delete(Sitting).where(Sitting.id == sitting.id))
    db.session.commit()


def read_sheet(exam: Exam, raw: bytes) -> tuple[list[Script], list[Skipped]]:
    students, scripts, skipped = members_of(exam.course_id), dict[int, Script](), []
    for row in read_rows(raw, _column_named, lambda found: "version" in found and bool(found & {"id", "name"}), _NEEDS):
        try:
            script = _script_in(exam, students, row)
            if scripts.setdefault(script.student.user_id, script) is not script:
                raise RefusalError("An earlier row is for the same student.")
        except RefusalError as refusal:
            skipped.append(Skipped(row.number, row["name"] or row["id"], str(refusal)))
    return list(scripts.values()), skipped


def blank_sheet(exam: Exam) -> bytes:
    """A column for each label that any version has."""
    papers = db.session.scalars(select(Paper).where(Paper.exam_id == exam.id))
    labels = {
        label for paper in papers for each in printed_from(paper.items, versions.load) for label in each.labels.values()
    }
    headings: list[Cell] = [
        "Student ID",
        "Name",
        "Version",
        *sorted(labels, key=lambda label: (int(re.sub(r"\D", "", label)), label)),
    ]
    rows = ([each.student_id or each.email, each.name] for each in members_of(exam.course_id))
    return to_xlsx([headings, *rows], range(len(headings)))


def _column_named(heading: str) -> str | None:
    """Any heading that starts like a label is kept, so that a misspelt one is refused and not passed over."""
    label = re.fullmatch(r"(?:q|question|part)?0*([1-9].*)", heading)
    return label[1] if label else _COLUMNS.get(heading)


def _script_in(exam: Exam, students: list[Member], row: Row) -> Script:
    written = {label: text for label, text in row.cells.items() if label[0].isdigit() and text}
    if not row["version"] or not written:
        raise RefusalError("It has no version code." if written else "It has no answers.")
    if row.overflows:
        raise RefusalError("It has more cells than there are headings. A number with a comma needs quotation marks.")
    script = Script(student_named(students, row["id"] or row["name"]), paper_with(exam, row["version"]), written)
    _paper_sitting(exam, script.student)
    if strays := written.keys() - {label for each in script.questions for label in each.labels.values()}:
        raise RefusalError(
            f"Version {script.paper.code} has no part {min(strays)}. Check the code, and head each column like 3a."
        )
    return script


def _paper_sitting(exam: Exam, student: Member) -> Sitting | None:
    sitting = sitting_of(exam, student.user_id)
    if sitting and not sitting.paper_code:
        raise RefusalError(f"{student.name} sat this exam online. If they saved nothing, remove that attempt first.")
    return sitting
