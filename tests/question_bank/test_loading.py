import pytest

from question_bank.bank import Bank
from question_bank.errors import BankError
from question_bank.markup import block_html
from question_bank.selfcheck import check_chapter
from tests.support.problems import SHAFT

FILE = "topic: rigidity\n" + SHAFT.replace("A shaft", "A café’s shaft")


def folder_with(tmp_path, content, name="chapters/shafts/problems/mine.yaml"):
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return tmp_path


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\n")])
def test_a_file_as_editors_save_it(tmp_path, encoding, line_end):
    clean = Bank(folder_with(tmp_path, FILE)).question("shafts/mine").version
    assert (
        Bank(folder_with(tmp_path, FILE.replace("\n", line_end).encode(encoding))).question("shafts/mine").version
        == clean
    )


def test_a_loose_file_needs_no_chapter(tmp_path):
    bank = Bank(folder_with(tmp_path, FILE, "My Shaft.YML"))
    assert [each.id for each in bank.questions_at("own/rigidity")] == ["own/my-shaft"]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("level: 1", "levl: 1", "levl: There is no such field"),
        ("from: 5,", "from: five,", "given.P.from: This must be a number"),
        ("unit: kW", "unit: kilowhat", "given.P"),
        ("topic: rigidity", "topic: rigid", "topic: There is no topic 'rigid'. Did you mean 'rigidity'?"),
        ("    why: Power", "\twhy: Power", "line 12"),
        ("exact: true", "exact: true, within: 1", "An exact answer has no tolerance"),
        ("level: 1", "level: 1\nlevel: 2", "'level' is given twice"),
        ("{N=}", "{T=}", "statement: {T} is not a given"),
        ("is: P/(2*pi*N)", "is: P/(2*pi*n)", "steps.T.is"),
    ],
)
def test_a_malformed_file_is_refused_with_file_field_and_reason(tmp_path, old, new, fault):
    [found] = check_chapter(folder_with(tmp_path, FILE.replace(old, new)), "shafts").faults
    assert "mine.yaml: " in found
    assert fault in found


def test_an_own_file_cannot_take_a_built_in_id(tmp_path):
    with pytest.raises(BankError, match="also used in"):
        Bank(folder_with(tmp_path, FILE, "chapters/shafts/problems/solid-shaft-torque.yaml")).questions_at("shafts")


@pytest.mark.parametrize(
    "text",
    [
        "<script>x()</script>",
        r"$\text{<img src=x onerror=x()>}$",
        r"$\href{javascript:x()}{a}$",
        "[a](javascript:x())",
        "![a](http://elsewhere.test/a.png)",
        r"$\style{color:red}{a}$",
    ],
)
def test_an_authors_text_stays_text(text):
    page = block_html(text)
    assert not any(live in page for live in ("<script", "<img", "href=", "style="))
