"""A roster as Moodle, Canvas or Excel save it."""

import re
from dataclasses import dataclass, field, replace

from exercises.refusal import RefusalError
from exercises.spreadsheets.reading import Row, Skipped, folded, read_rows
from question_bank.decoding import doubt_about

MOST_STUDENTS = 5000
_MOST_CHARACTERS = 120

_HEADINGS = {
    "name": "name, full name, student name, name of student, display name, nombre completo, nom complet, الاسم, "
    "اسم الطالب, الاسم الكامل, 姓名, 氏名, ФИО",
    "student": "student, sortable name",
    "first": "first name, first names, first, given name, given names, forename, forenames, Vorname, prénom, nombre, "
    "nome, voornaam, имя, الاسم الأول",
    "middle": "middle name",
    "last": "last name, last, surname, family name, Nachname, nom, nom de famille, apellido, apellidos, sobrenome, "
    "cognome, achternaam, фамилия, اسم العائلة, الاسم الأخير",
    "email": "email, email address, mail, student email, E-Mail-Adresse, courriel, adresse de courriel, correo, "
    "correo electrónico, dirección de correo, البريد الإلكتروني, عنوان البريد الإلكتروني, 邮箱",
    "id": "ID number, student ID, student number, student no, student ID number, ID no, SIS user ID, roll number, "
    "roll no, registration number, reg no, matriculation number, matric no, Matrikelnummer, ID-Nummer, "
    "numéro d'identification, número de ID, الرقم الجامعي, رقم الطالب, 学号",
    "bare id": "ID",
    "user name": "username, user ID, login, login ID",
    "canvas login": "SIS login ID",
    "section": "section, group, groups",
}
_COLUMNS = {folded(heading): column for column, headings in _HEADINGS.items() for heading in headings.split(",")}
_NEEDS = "A roster needs a column headed Name (or First name and Last name), ID or Email."
_EMAIL = re.compile(r"[^@\s,;<>]+@[^@\s,;<>]+\.[^@\s,;<>.]+")
_CANVAS_ROWS = {
    "pointspossible": "Canvas's row of points is not a student.",
    "studenttest": "Canvas's test student is left out.",
    "teststudent": "Canvas's test student is left out.",
}


@dataclass(frozen=True)
class Student:
    """`canvas_id` is Canvas's own number, which is no student id."""

    row: int
    name: str
    student_id: str
    email: str
    canvas_id: str
    canvas_login: str
    section: str

    @property
    def keys(self) -> set[tuple[str, str]]:
        return keys_of(self.student_id, self.email, self.canvas_id)


@dataclass
class Roster:
    doubt: str = ""
    students: list[Student] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)


def keys_of(student_id: str, email: str, canvas_id: str) -> set[tuple[str, str]]:
    """What tells one student from another."""
    keys = {"id": student_id, "email address": email, "Canvas id": canvas_id}
    return {(kind, value.casefold()) for kind, value in keys.items() if value}


def read_roster(raw: bytes) -> Roster:
    roster = Roster(doubt_about(raw))
    first_rows: dict[tuple[str, str], int] = {}
    for row in read_rows(raw, _COLUMNS.get, lambda found: bool(found - {"section", "middle"}), _NEEDS):
        student = _student_in(row)
        keys = student.keys or {("name", student.name.casefold())}
        fault = _fault_in(row, student) or next(
            (f"It has the same {key[0]} as row {first_rows[key]}." for key in sorted(keys) if key in first_rows), ""
        )
        if fault:
            roster.skipped.append(Skipped(row.number, student.name[:_MOST_CHARACTERS], fault))
        else:
            roster.students.append(student)
            first_rows |= dict.fromkeys(keys, row.number)
    if len(roster.students) > MOST_STUDENTS:
        raise RefusalError(f"A roster can have at most {MOST_STUDENTS} students.")
    return roster


def _student_in(row: Row) -> Student:
    row = replace(row, cells={column: " ".join(cell.split()) for column, cell in row.cells.items()})
    is_canvas = "bare id" in row.cells and ("canvas login" in row.cells or {"student", "section"} <= row.cells.keys())
    email = re.sub(r"^mailto:|^.*<(?=.*>$)|>$", "", row["email"][:500])
    student_id = row["id"] or ("" if is_canvas else row["bare id"]) or ("" if "id" in row.cells else row["user name"])
    return Student(
        row.number,
        _name_in(row) or email or student_id,
        student_id,
        email,
        row["bare id"] if is_canvas else "",
        row["canvas login"],
        row["section"][:_MOST_CHARACTERS],
    )


def _name_in(row: Row) -> str:
    whole = row["name"] or row["student"]
    if whole and row["first"] in whole and row["last"] in whole:
        return whole
    # Beside a column of first names or of last names, one headed 'Name' holds the other half.
    halves = [row[half] if half in row.cells else whole for half in ("first", "last")]
    return " ".join(filter(None, (halves[0], row["middle"], halves[1])))


def _fault_in(row: Row, student: Student) -> str:
    if folded(student.name) in _CANVAS_ROWS and "bare id" in row.cells:
        return _CANVAS_ROWS[folded(student.name)]
    if not student.name:
        return "It has no name, id or email address."
    if not student.keys and row.cells.keys() & {"id", "bare id", "email"}:
        return "It has no id and no email address."
    if row.overflows:
        return "It has more cells than there are headings. A name with a comma needs quotation marks."
    if (
        max(map(len, (student.name, student.student_id, student.email, student.canvas_id, student.canvas_login)))
        > _MOST_CHARACTERS
    ):
        return f"A cell has more than {_MOST_CHARACTERS} characters."
    if student.email and not _EMAIL.fullmatch(student.email):
        return f"“{student.email}” is not an email address."
    if re.fullmatch(r"\d[.,]\d+E\+\d+", student.student_id):
        return f"The spreadsheet has rounded the id to {student.student_id}. Format that column as text."
    return ""
