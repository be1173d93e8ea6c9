"""`keyseat export` and `keyseat import`."""

import json
import sys
from argparse import Namespace
from dataclasses import asdict
from typing import Any

from exercises.commands.files import progress_bar, read_file, write_file
from exercises.exams.blueprint import read_blueprint_file
from exercises.exams.plan import make_plan, questions_in
from exercises.limits import MOST_UPLOAD_BYTES
from exercises.lms import export as exporting
from exercises.lms import importing
from exercises.lms.folder import write_chapter
from exercises.lms.formats import FORMATS
from exercises.refusal import RefusalError
from question_bank.bank import Bank
from question_bank.markup import words_of


def export(arguments: Namespace) -> int:
    options = exporting.Options(arguments.format, arguments.variants, arguments.seed, arguments.split)
    content, notes = exporting.export(_entries(arguments), options, progress_bar("Exporting"))
    write_file(arguments.output, content)
    for note in notes:
        print(note)
    print(f"Written to {arguments.output} ({len(content) / 1e6:.1f} MB). In {FORMATS[options.format].system}:")
    for number, step in enumerate(FORMATS[options.format].steps, 1):
        print(f"  {number}. {step}")
    return 0


def import_questions(arguments: Namespace) -> int:
    if not arguments.into and not arguments.dry_run:
        raise RefusalError("Say where the questions go with --into DIR, or add --dry-run.")
    raw = read_file(arguments.file, MOST_UPLOAD_BYTES)
    try:
        haul = importing.read_file(raw)
    except RefusalError as refusal:
        raise RefusalError(f"{arguments.file}: {refusal}") from None
    is_written = haul.imported and not arguments.dry_run
    chapter = write_chapter(arguments.into, arguments.file.stem or "Imported", haul.imported) if is_written else None
    if arguments.json:
        summary = {
            "imported": list(map(_summary, haul.imported)),
            "skipped": list(map(asdict, haul.skipped)),
            "notes": haul.notes,
        }
        print(json.dumps(summary, ensure_ascii=False))
    else:
        for line in [*(f"Skipped “{each.name}”: {each.reason}" for each in haul.skipped), *haul.notes]:
            print(line)
        print(f"The file is {haul.format}. Questions kept: {len(haul.imported)}. Skipped: {len(haul.skipped)}.")
    if chapter:
        print(
            f"They are in {chapter}. Use them with --bank {arguments.into}",
            file=sys.stderr if arguments.json else sys.stdout,
        )
    return int(not haul.imported and not arguments.dry_run)


def _entries(arguments: Namespace) -> list[exporting.Entry]:
    bank = Bank(arguments.bank)
    if not arguments.exam:
        chosen = [
            *(question for place in arguments.chapter for question in bank.questions_at(place)),
            *map(bank.question, arguments.id),
        ]
        return exporting.entries_by_chapter(bank, chosen if arguments.chapter or arguments.id else bank.questions)
    if arguments.chapter or arguments.id:
        raise RefusalError("Give --exam, or --chapter and --id, but not both.")
    blueprint = read_blueprint_file(arguments.exam)
    plan = make_plan(blueprint, bank, seed := blueprint.seed or arguments.seed)
    questions = questions_in(plan, bank)
    return exporting.entries_of_exam(blueprint.title, plan, questions, seed)


def _summary(imported: importing.Imported) -> dict[str, Any]:
    options = [
        {"text": words_of(each.get("right") or each["wrong"]), "correct": "right" in each}
        for each in imported.fields.get("options", ())
    ]
    summary = {
        "kind": "mcq" if options else "problem",
        "name": imported.name,
        "statement": words_of(imported.fields["statement"]),
    }
    steps = imported.fields.get("steps", {}).values()
    answers = [
        {"key": step.get("choice", {}).get(step["is"].strip("'"), step["is"]), "within": step.get("within", 0)}
        for step in steps
    ]
    return summary | {"options": options} | ({"answers": answers} if answers else {})
