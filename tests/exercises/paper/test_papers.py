import csv
import io
import re
import unicodedata
import zipfile

import openpyxl
import pypdf
import pytest

from exercises.background import run_next_job
from exercises.commands import main
from exercises.exams.blueprint import read_blueprint_file
from exercises.exams.models import Paper, Sitting
from exercises.exams.plan import make_plan
from exercises.jobs import queue
from exercises.paper import nodes
from exercises.paper.printed import draw_items, printed_from
from exercises.shelf import versions
from exercises.typesetting import can_print
from question_bank.served import ServedProblem
from tests.support.exams import Desk, draft_exam, open_exam
from tests.support.site import as_file, hidden, id_in, words

ARABIC = "محمد"


def pages_of(pdf):
    reader = pypdf.PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)
    return [squeezed(page.extract_text()) for page in reader.pages]


def squeezed(text):
    return "".join(unicodedata.normalize("NFKC", text).split())


@pytest.fixture(scope="module")
def printed(tmp_path_factory, bank):
    """The folder that the command wrote, and each version drawn again from the blueprint that it saved."""
    folder = tmp_path_factory.mktemp("exam")
    (folder / "roster.csv").write_text(f'name,id\n{ARABIC},00123\n#read("x") *Ann*,7\n', "utf-8")
    slots = "--chapter shafts riveted-joints --chapter rolling-bearings --mcqs 6 --problems 6".split()  # noqa: SIM905
    assert (
        main(
            [
                "exam",
                *slots,
                "--versions",
                "3",
                "--seed",
                "5",
                "--roster",
                str(folder / "roster.csv"),
                "-o",
                str(folder),
            ]
        )
        == 0
    )
    blueprint = read_blueprint_file(folder / "blueprint.yaml")
    plan = make_plan(blueprint, bank, blueprint.seed)
    questions = {position.choices[0]: bank.question(position.choices[0]) for position in plan}
    by_version = {question.version: question for question in questions.values()}
    drawn = [printed_from(draw_items(plan, questions, "5", True, number), by_version.get) for number in (1, 2, 3)]
    return folder, dict(zip(sorted(folder.glob("papers/*.pdf")), drawn, strict=True))


def test_each_paper_has_its_givens_and_no_answer_and_its_key_has_the_answers(printed):
    folder, papers = printed
    key_pages = pages_of(folder / "key.pdf")
    for path, questions in papers.items():
        code, pages = path.stem[-5:], pages_of(path)
        key = "".join(page for page in key_pages if f"Keytoversion{code}" in page)
        solutions = "".join(pages_of(folder / "solutions" / path.name))
        assert all(f"Version{code}" in page for page in pages)
        for each in (each for each in questions if isinstance(each.served, ServedProblem)):
            variant, picture = each.served.variant, each.served.picture
            # All on one page, so no figure has left its statement.
            [page] = (page for page in pages if re.search(f"Question{each.number}10marks", page))
            stated = [name for name, value in variant.given.items() if not isinstance(value, str)]
            shown = [
                name
                for name in stated
                if variant.text(name) in each.served.statement.replace("\xa0", " ")
                or (picture and name in picture.labelled)
            ]
            assert len(shown) > len(stated) / 2
            assert [name for name in shown if squeezed(variant.text(name)) not in page] == []
            assert [part for part, text in variant.keys.items() if squeezed(text) not in key] == []
            worked = [
                squeezed(variant.keys[step.name])
                for step in variant.problem.asks
                if not step.variable.exact and step.variable.unit.printed
            ]
            givens = {squeezed(variant.text(name)) for name in stated}
            assert [
                text for text in worked if text not in givens and re.search(rf"(?<![\d.]){re.escape(text)}", page)
            ] == []
            assert all(re.match(r"[−\d.]+", text)[0] in solutions for text in worked)


def test_the_merged_file_starts_each_paper_on_a_fresh_sheet(printed):
    folder, papers = printed
    lengths = [len(pages_of(path)) for path in papers]
    assert [length % 2 for length in lengths] == [0, 0, 0]
    assert len(pages_of(folder / "all-papers-duplex.pdf")) == sum(lengths)


def test_names_are_printed_as_text_in_any_script(printed):
    first, second, spare = (pages_of(path)[0] for path in printed[1])
    assert set(ARABIC) <= set(first)
    assert "00123" in first
    assert '#read("x")*Ann*' in second
    assert "NameStudentid" in spare
    assert (can_print(ARABIC), can_print("\U000f1234")) == (True, False)


def test_the_limits_in_the_key_are_the_graders(printed):
    folder, papers = printed
    rows = list(csv.DictReader(io.StringIO((folder / "keys.csv").read_text("utf-8-sig"))))
    [(path, questions), *_] = papers.items()
    parts = {label: (each.served, part) for each in questions for part, label in each.labels.items()}
    numeric = [row for row in rows if row["Version"] == path.stem[-5:] and row["Lowest"] != row["Highest"]]
    assert len(numeric) > 10
    for row in numeric:
        (served, part), lowest, highest = parts[row["Part"]], float(row["Lowest"]), float(row["Highest"])
        step = (highest - lowest) / 1000
        tried = (lowest - step, lowest + step, highest - step, highest + step)
        assert [served.mark({part: f"{each:.12f}"}).parts[part].verdict == "correct" for each in tried] == [
            False,
            True,
            True,
            False,
        ]


def test_an_authors_text_never_becomes_typst_code(tmp_path, keyseat):
    text = r"Is #read('/etc/passwd') $\text{#panic(1)}$ @ref <x> ]) safe?"
    (tmp_path / "odd.yaml").write_text(
        f"q:\n  level: 1\n  statement: |\n    {text}\n  options: [{{right: '#1 + 1'}}, {{wrong: '$#a$'}}]"
    )
    status, _, _ = keyseat(
        "exam", "--bank", tmp_path, "--chapter", "own", "--mcqs", 1, "--paper", "letter", "-o", tmp_path / "out"
    )
    [paper] = (tmp_path / "out").glob("papers/*.pdf")
    assert status == 0
    assert "#read('/etc/passwd')#panic(1)@ref<x>])safe?" in "".join(pages_of(paper))
    assert pypdf.PdfReader(paper).pages[0].mediabox[2:] == [612, 792]


def test_another_exams_key_is_not_overwritten(printed, keyseat):
    before = (printed[0] / "keys.csv").read_bytes()
    status, _, error = keyseat("exam", "--chapter", "cams", "--mcqs", 1, "-o", printed[0])
    assert (status, "another exam" in error, (printed[0] / "keys.csv").read_bytes()) == (1, True, before)


def test_maths_as_data():
    assert nodes.maths(r"\frac{T_a}{\sqrt[3]{2}}") == [
        "frac",
        ["sub", "T", "a"],
        ["root", ["text", "2"], ["text", "3"]],
    ]


class Printing:
    def __init__(self, site):
        self.site = site
        self.instructor, self.course = site.instructor_with_course()
        self.students = [site.person(name, course=self.course) for name in ("ann", "ben")]
        self.exam = draft_exam(self.instructor, self.course)
        self.job = id_in(
            self.instructor.post(f"/exams/{self.exam}/paper", named="y", unnamed=1, paper="a4", formula_sheet="y")
        )

    def run(self):
        with self.site.inside():
            run_next_job()
            self.papers = sorted(self.site.all(Paper), key=lambda paper: paper.number)
            self.questions = [printed_from(paper.items, versions.load) for paper in self.papers]
        return self

    def answers(self, index):
        """The MCQ right; (a) twice too large; and (b) following from it."""
        mcq, problem = self.questions[index]
        doubled = {
            f"2{letter}": f"{2 * problem.served.variant.answers[part]:.4g}"
            for letter, part in (("a", "T_mean"), ("b", "T_max"))
        }
        return {"1": mcq.served.keys["choice"].lower()} | doubled


def test_papers_ordered_on_the_site_are_made_apart_and_marked_from_the_grid(site):
    printing = Printing(site)
    instructor, job = printing.instructor, f"/files/{printing.job}"
    assert "You can close this tab" in words(instructor.get(job))
    printing.run()
    archive = zipfile.ZipFile(io.BytesIO(instructor.get(f"{job}/download").data))
    code = printing.papers[0].code
    assert len([name for name in archive.namelist() if name.startswith("papers/")]) == 3
    assert "Formulas:Shafts" in "".join(pages_of(archive.read(f"papers/001-{code}.pdf")))

    grid = f"/exams/{printing.exam}/scripts?student=ann&code={code.lower()}"
    typed = {f"answer.{label}": text for label, text in printing.answers(0).items()}
    assert "could mean 1500 or 1.500" in words(instructor.post(grid, typed | {"answer.2c": "1,500"}))
    assert site.all(Sitting) == []
    assert "Ann: 4 out of 12" in words(instructor.post(grid, typed))
    assert f'value="{typed["answer.2a"]}"' in instructor.get(grid).text
    assert "Ann: 2 out of 12" in words(instructor.post(grid, typed | {"answer.1": ""}))
    assert "Ann 2 2" in words(instructor.get(f"/courses/{printing.course}/gradebook"))
    assert "No printed version" in words(instructor.get(grid.replace(code.lower(), "zzzzz")))


def test_a_sheet_of_scripts(site):
    printing = Printing(site).run()
    instructor, path = printing.instructor, f"/exams/{printing.exam}/scripts/sheet"
    book = openpyxl.load_workbook(io.BytesIO(instructor.get(f"{path}.xlsx").data))
    headings = [cell.value for cell in book.active[1]]
    assert headings == ["Student ID", "Name", "Version", "1", "2a", "2b", "2c", "2d", "2e"]
    for label, text in (printing.answers(1) | {"Version": printing.papers[1].code}).items():
        book.active.cell(3, headings.index(label) + 1, float(text) if label[0] == "2" else text)
    book.active.append(["", "Nobody", printing.papers[0].code, "A"])
    book.save(buffer := io.BytesIO())
    preview = instructor.post(path, file=as_file(buffer.getvalue()))
    assert "Row 4, Nobody: No student in the course matches" in words(preview)
    assert site.all(Sitting) == []
    instructor.post(path, carried=hidden(preview, "carried"), confirm="")
    assert [(each.user_id, each.total) for each in site.all(Sitting)] == [(printing.students[1].user.id, 4)]


def test_a_script_never_replaces_an_online_sitting(site):
    instructor, course = site.instructor_with_course()
    exam = open_exam(instructor, course)
    Desk(site.person("ann", course=course), exam)
    instructor.post(f"/exams/{exam}/paper", unnamed=1, paper="a4")
    with site.inside():
        run_next_job()
    assert "sat this exam online" in words(
        instructor.post(f"/exams/{exam}/scripts?student=ann&code={site.all(Paper)[0].code}")
    )


def test_a_job_whose_server_died_is_taken_again(site, later):
    printing = Printing(site)
    with site.inside():
        assert (queue.take_next(), queue.take_next()) == (printing.job, None)
    later(seconds=61)
    assert len(printing.run().papers) == 3


def test_a_sheet_never_drops_a_column_or_blanks_a_script_in_silence(site):
    printing = Printing(site).run()
    code = printing.papers[0].code
    sheet = f"Name,Version,1,2c (mm)\nAnn,{code},A,40\nBen,{code},,\n"
    page = words(printing.instructor.post(f"/exams/{printing.exam}/scripts/sheet", file=as_file(sheet)))
    assert all(each in page for each in ("has no part 2cmm", "Ben: It has no answers", "0 scripts"))
