"""`keyseat exam`."""

import secrets
import sys
from argparse import Namespace

from exercises.commands.files import progress_bar, read_file, write_file
from exercises.exams.blueprint import BLUEPRINT, USUAL_MARKS, Blueprint, read_blueprint_file
from exercises.exams.plan import as_drawn, make_plan, questions_in
from exercises.limits import MOST_UPLOAD_BYTES, MOST_VERSIONS
from exercises.paper.documents import Layout, formula_sheets
from exercises.paper.printed import Codes, draw_items
from exercises.paper.printing import Copy, print_exam
from exercises.refusal import RefusalError
from exercises.roster.reading import read_roster
from question_bank.bank import Bank
from question_bank.yaml_file import validate

_SAVED_AS = "blueprint.yaml"


def exam(arguments: Namespace) -> int:
    bank, blueprint, students = Bank(arguments.bank), _blueprint(arguments), _students(arguments)
    seed = blueprint.seed or ""
    count = arguments.versions or min(len(students), MOST_VERSIONS) or 1
    plan = make_plan(blueprint, bank, seed)
    questions = questions_in(plan, bank)
    codes, drawn = Codes(), [draw_items(plan, questions, seed, blueprint.shuffle, n + 1) for n in range(count)]
    versions = [(codes.new(seed, items), items) for items in drawn]
    # With more students than versions, the versions come round again. With fewer, the rest are spares with no name.
    people = students + [("", "")] * (count - len(students))
    copies = [Copy(index + 1, *versions[index % count], *person) for index, person in enumerate(people)]
    sheets = formula_sheets(bank, questions.values() if arguments.formula_sheet else ())
    layout = Layout(blueprint.title, "", blueprint.minutes, blueprint.instructions, arguments.paper, sheets)
    files, notes = print_exam(layout, list(questions.values()), copies, progress_bar("Typesetting"))
    # The instructor's own file is never written over.
    is_taken = arguments.blueprint and arguments.blueprint.resolve() == (arguments.output / _SAVED_AS).resolve()
    saved_as = f"printed-{_SAVED_AS}" if is_taken else _SAVED_AS
    files[saved_as] = as_drawn(blueprint, plan).to_yaml().encode()
    earlier = {path for folder in ("papers", "solutions") for path in arguments.output.glob(f"{folder}/*.pdf")}
    if earlier - {arguments.output / name for name in files}:
        raise RefusalError(
            f"{arguments.output} holds the papers of another exam, whose key would be lost. Choose another folder."
        )
    for name, content in files.items():
        write_file(arguments.output / name, content)
    for note in notes:
        print(note, file=sys.stderr)
    print(f"Papers: {len(copies)}. Versions: {count}. Questions: {blueprint.questions}. Marks: {blueprint.marks:g}.")
    print(f"They are in {arguments.output}. Keep {saved_as} secret: it holds the seed.")
    return 0


def _blueprint(arguments: Namespace) -> Blueprint:
    counts = {"mcq": arguments.mcqs, "problem": arguments.problems}
    if arguments.blueprint and (arguments.chapter or any(counts.values())):
        raise RefusalError("Give a blueprint, or --chapter with --mcqs and --problems, but not both.")
    if arguments.blueprint:
        fields = read_blueprint_file(arguments.blueprint).model_dump(by_alias=True)
    elif arguments.chapter and any(counts.values()):
        slots = [
            {"draw": n, "kind": kind, "from": arguments.chapter, "marks": USUAL_MARKS[kind]}
            for kind, n in counts.items()
            if n
        ]
        fields = {"slots": slots}
    else:
        raise RefusalError("Give a blueprint, or --chapter with --mcqs or --problems.")
    given = {name: getattr(arguments, name) for name in ("title", "minutes", "seed") if getattr(arguments, name)}
    return validate(fields | {"seed": fields.get("seed") or secrets.token_hex(16)} | given, BLUEPRINT)


def _students(arguments: Namespace) -> list[tuple[str, str]]:
    if not arguments.roster:
        return []
    roster = read_roster(read_file(arguments.roster, MOST_UPLOAD_BYTES))
    if roster.doubt:
        print(roster.doubt, file=sys.stderr)
    for skipped in roster.skipped:
        print(f"No paper for row {skipped.row} of the roster ({skipped.name}): {skipped.reason}", file=sys.stderr)
    if not roster.students:
        raise RefusalError(f"{arguments.roster} holds no students.")
    return [(student.name, student.student_id) for student in roster.students]
