import base64
import io
import json
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from exercises.archives import zipped
from exercises.lms.importing import read_file
from exercises.lms.readers import aiken, gift, spreadsheet
from exercises.lms.readers.texts import Converter, from_plain
from exercises.refusal import RefusalError
from question_bank.bank import Bank
from question_bank.markup import block_html, words_of
from question_bank.served import serve

CLEAN = {
    "gift": "// café\n::One::Which café?{=Zoë’s#Yes ~Bob's}\n\n::Two::Is it 20 °C?{F}\n",
    "aiken": "Which café?\nA. Zoë’s\nB) Bob's\nANSWER: A\n\nIs it 20 °C?\nA. True\nB. False\nANSWER: B\n",
    "csv": "Question,A,B,Answer\nWhich café?,Zoë’s,Bob's,A\nIs it 20 °C?,TRUE,FALSE,b\n",
    "moodle": '<?xml version="1.0" encoding="UTF-8"?>\n<quiz><question type="multichoice">'
    "<questiontext><text>Which café?</text>"
    '</questiontext><answer fraction="100"><text>Zoë’s</text></answer>'
    '<answer fraction="0"><text>Bob\'s</text></answer></question>\n'
    '<question type="truefalse"><questiontext><text>Is it 20 °C?</text>'
    '</questiontext><answer fraction="100"><text>false</text>'
    '</answer><answer fraction="0"><text>true</text></answer></question></quiz>',
}


def keys(haul):
    return [[words_of(o["right"]) for o in each.fields.get("options", []) if "right" in o] for each in haul.imported]


def moodle(
    text,
    kind="multichoice",
    rest='<answer fraction="100"><text>a</text></answer><answer fraction="0"><text>b</text></answer>',
    file="",
):
    return (
        f'<quiz><question type="{kind}"><questiontext><text><![CDATA[{text}]]>'
        f"</text>{file}</questiontext>{rest}</question></quiz>"
    ).encode()


def marks(haul, *answers):
    served = serve(haul.imported[0].question(), "")
    return [served.mark({"x": answer}).score for answer in answers]


@pytest.mark.parametrize("format", CLEAN)
@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_a_file_as_people_save_it(format, encoding, line_end):
    haul = read_file(CLEAN[format].replace("\n", line_end).encode(encoding))
    assert [each.fields["statement"] for each in haul.imported] == ["Which café?", "Is it 20 °C?"]
    assert keys(haul) == [["Zoë’s"], ["False"]]


def test_a_spreadsheet_with_semicolons_a_title_and_bad_rows():
    text = "My quiz\n\n" + CLEAN["csv"].replace(",", ";") + "Third?;x;y;E\nFourth?;2;1;1\n"
    haul = read_file(text.encode())
    assert keys(haul) == [["Zoë’s"], ["False"]]
    assert [(each.name, each.reason[:16]) for each in haul.skipped] == [
        ("Row 6", "Its answer, “e”,"),
        ("Row 7", "Its answer, “1”,"),
    ]


def test_the_template_imports():
    haul = read_file(spreadsheet.template())
    assert keys(haul) == [["8"], ["A roller chain", "A gear pair"], ["True"]]
    assert "<math" in block_html(haul.imported[0].fields["statement"])


@pytest.mark.parametrize(
    ("name", "kept", "skipped", "some_keys"),
    [
        ("moodle-xml/multichoice.xml", 1, 0, [["[French flag] French"]]),
        ("moodle-xml/multianswer.xml", 0, 1, []),
        ("moodle-xml/nested_categories_with_questions.xml", 4, 1, []),
        ("moodle-xml/error_invalid_grades.xml", 1, 0, [["2", "3", "5"]]),
        ("moodle-xml/numerical.xml", 1, 0, []),
        ("gift/questions.gift.txt", 6, 3, [["yellow"], ["yellow", "off-beige"], ["False"], ["True"]]),
        ("gift/questions_encoding_windows-1252.gift.txt", 0, 3, []),
        ("aiken/questions.aiken.txt", 2, 0, [["Martin Dougiamas"], ["True"]]),
        ("canvas-qti12/test_qti_1.2_canvas", 3, 1, [["True"], ["ssdsd", "asdsad"]]),
        ("canvas-qti12/all_canvas_simple_1.2.xml", 4, 6, [["C"], ["A", "B", "C"]]),
        ("canvas-qti12/question_group.xml", 10, 0, []),
        ("canvas-qti12/numeric_margin_error.xml", 1, 0, []),
        ("qti21/choice.xml", 1, 0, [["You must stay with your luggage at all times."]]),
        ("qti21/choice_multiple.xml", 1, 0, [["Hydrogen", "Oxygen"]]),
    ],
)
def test_the_public_samples(shared, name, kept, skipped, some_keys):
    path = shared / "lms-samples" / name
    files = [(str(each.relative_to(path)), each.read_bytes()) for each in path.rglob("*.xml")]
    haul = read_file(zipped(files) if files else path.read_bytes())
    assert (len(haul.imported), len(haul.skipped)) == (kept, skipped), haul.skipped
    assert [each for each in some_keys if each not in keys(haul)] == []
    if "all_canvas" in name:
        assert "It also accepted 0" in haul.notes[0]
    if "margin" in name:
        assert marks(haul, "69.9", "70", "84", "84.1") == [0, 1, 1, 0]


def test_a_cloze_of_numbers_and_choices_becomes_a_problem():
    haul = read_file(moodle("Stress {1:NM:=50:1#Yes~%0%25:1#Half} so it {1:MC:fails~=holds}.", "cloze", ""))
    served = serve(haul.imported[0].question(), "")
    assert words_of(served.statement) == "Stress [gap a] so it [gap b]."
    assert [served.mark({"x_1": x, "x_2": word}).score for x, word in (("51", "holds"), ("25", "fails"))] == [1, 0]


def test_numbers_keep_their_tolerance_unit_and_feedback():
    answers = (
        '<answer fraction="100"><text>119.4</text><tolerance>0.1</tolerance></answer><answer fraction="0">'
        "<text>59.7</text><feedback><text>Half.</text></feedback></answer>"
    )
    haul = read_file(
        moodle("Stress {x} for $5?", "numerical", answers + "<units><unit><unit_name>MPa</unit_name></unit></units>")
    )
    served = serve(haul.imported[0].question(), "")
    assert marks(haul, "119.3", "119500 kPa", "119.51") == [1, 1, 0]
    assert served.mark({"x": "59.7"}).parts["x"].feedback == "Half."
    assert block_html(served.statement) == "<p>Stress {x} for $5?</p>\n"
    assert marks(read_file(b"Range?{#-2..4}"), "-2", "0", "4", "4.1") == [1, 1, 1, 0]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Q{#120 MPa:1}", "not a plain number"),
        ("Q{#1,5:0.1}", "not a plain number"),
        ("Q{#=1:0 =5:0}", "several separate numbers"),
        ("Q{~a ~b}", "No option is marked as right"),
        ("Q{=a =b ~c}", "any one of several"),
        ("Q{=a ~a}", "same text"),
        ("Q\nA. a\nB. b\nANSWER: E", "not one of its options"),
    ],
)
def test_a_key_is_never_guessed(text, reason):
    haul = read_file(text.encode())
    assert (haul.imported, reason in haul.skipped[0].reason) == ([], True)


def test_options_that_point_to_each_other_keep_their_order():
    [imported] = read_file(b"Q\nA. x\nB. y\nC. z\nD. All of the above\nANSWER: D").imported
    assert {tuple(imported.question().draw(seed)) for seed in "abcdef"} == {(0, 1, 2, 3)}


def bomb():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.xml", bytes(101_000_000))
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"::A::Fine{T}\n\n::B::Broken{=a\n\n~b}", "Line 3"),
        (lambda: b"Q\nA. a\nB. b\nANSWER: A\n\nLast\nA. a\nB. b\n", "Line 6"),
        (lambda: b"<quiz>\n<question>\n</quiz>", "Line 3"),
        (
            lambda: b'<?xml version="1.0"?>\n<!DOCTYPE q [<!ENTITY x SYSTEM "file:///secret">]><quiz>&x;</quiz>',
            "Line 2: XML entities",
        ),
        (lambda: b"<quiz>" + b"<a>" * 5000, "nested"),
        (lambda: b"<quiz>" + b"<a>" * 150 + b"</a>" * 150 + b"</quiz>", "nested"),
        (lambda: zipped([("../outside.xml", b"<quiz/>")]), "leads out"),
        (lambda: zipped([("inner.zip", zipped([("a.xml", b"<quiz/>")]))]), "unpack it first"),
        (bomb, "larger than 100 MB"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0", "not Moodle XML"),
    ],
)
def test_a_broken_or_hostile_file_is_refused_whole(keyseat, tmp_path, make, cause):
    (tmp_path / "in").write_bytes(make())
    status, _, error = keyseat("import", tmp_path / "in", "--into", tmp_path / "bank")
    assert (status, cause in error, [each.name for each in tmp_path.iterdir()]) == (1, True, ["in"]), error


def test_imported_html_and_svg_cannot_run_script():
    svg = (
        b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20" onload="x()">'
        b'<script>x()</script><rect width="40" height="20" fill="red"/></svg>'
    )
    file = f'<file name="f.svg" encoding="base64">{base64.b64encode(svg).decode()}</file>'
    text = (
        r'<p onclick="x()">H<sub>2</sub>O \(a&lt;b\) <a href="javascript:x()">link</a></p><script>x()</script>'
        r'<img src="@@PLUGINFILE@@/f.svg" onerror="x()"><img src="http://elsewhere.test/a.png" alt="far">'
    )
    haul = read_file(moodle(text, file=file))
    page = block_html(haul.imported[0].fields["statement"])
    assert not any(each in page for each in ("x()", "elsewhere", "svg"))
    assert all(each in page for each in ("H₂O", "<math", "link", "[Image: far]"))
    picture = Image.open(io.BytesIO(base64.b64decode(page.partition("base64,")[2].partition('"')[0])))
    assert picture.getpixel((20, 10)) == (255, 0, 0)
    assert "not in the file" in haul.notes[0]


def test_the_command_makes_a_chapter_that_every_command_can_use(keyseat, tmp_path):
    (tmp_path / "Week 1.txt").write_text(
        "$CATEGORY: top/Keys\n\n" + CLEAN["gift"] + "\nStress?{#50:1}\n\nEssay{}\n", "utf-8"
    )
    _, output, _ = keyseat("import", tmp_path / "Week 1.txt", "--into", tmp_path / "bank", "--dry-run", "--json")
    summary = json.loads(output)
    assert [each["kind"] for each in summary["imported"]] == ["mcq", "mcq", "problem"]
    assert summary["imported"][0]["options"] == [
        {"text": "Zoë’s", "correct": True},
        {"text": "Bob's", "correct": False},
    ]
    assert (summary["skipped"][0]["name"], (tmp_path / "bank").exists()) == ("Essay", False)
    for _ in range(2):
        assert keyseat("import", tmp_path / "Week 1.txt", "--into", tmp_path / "bank")[0] == 0
    assert Bank(tmp_path / "bank").own_chapter_names == ["imported-week-1"]
    assert (
        "Problems: 1, each over 1000 variants. MCQs: 2. Faults: 0" in keyseat("check", "--bank", tmp_path / "bank")[1]
    )
    assert (
        keyseat(
            "exam",
            "--bank",
            tmp_path / "bank",
            "--chapter",
            "imported-week-1",
            "--mcqs",
            2,
            "--problems",
            1,
            "-o",
            tmp_path / "e",
        )[0]
        == 0
    )


def texts_of(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=3), max_size=30).map("".join)


GIFT = texts_of(
    *"{}=~#:%\\\n",
    "::",
    "\n\n",
    "Q{",
    "{#",
    "..",
    "%50%",
    "####",
    "[html]",
    "[markdown]",
    "<b>",
    "<img src=",
    "T",
    "1",
    "1e5",
    "-",
    "->",
    "//",
    "$CATEGORY:",
    "\\(",
    "\\)",
)
AIKEN = texts_of("Q\n", "A. a\n", "B) b\n", "c. c\n", "ANSWER: ", "A\n", "B,", "\n", "$$", "\\(")


@given(GIFT | GIFT.map("::n::Q{{{}}}".format) | GIFT.map("Q{{#{}}}".format))
def test_anything_is_read_as_gift_or_refused(text):
    assert_read_or_refused(text, gift.read)


@given(AIKEN | AIKEN.map("Q\nA. a\nB. {}\nANSWER: A".format))
def test_anything_is_read_as_aiken_or_refused(text):
    assert_read_or_refused(text, aiken.read)


def assert_read_or_refused(text, read):
    try:
        assert all(found.fault or found.options or found.blanks for found in read(text))
        haul = read_file(text.encode())
    except RefusalError as refusal:
        assert str(refusal)
        return
    for each in haul.imported:
        served = serve(each.question(), "")
        assert served.mark(served.keys).score == 1
        assert "<script" not in block_html(served.statement)


@given(
    texts_of(*"*_`[]()<>&#!|{}$-+.~ ", "1.", "&amp;", "http://a.b", "a", "](").filter(
        lambda text: "$$" not in text and "\\" not in text
    )
)
def test_plain_words_survive_as_markdown(text):
    printable = "".join(each for each in text if each.isprintable())
    assert words_of(from_plain(printable)).split() == printable.split()


def test_html_structure_survives():
    page = block_html(
        Converter(lambda _: None, []).text(
            "<ol><li>One <b>x</b></li><li>a < b</li></ol><table><tr><td>d</td></tr><tr><td>1|2</td></tr></table>a<br>b"
        )
    )
    assert "".join(page.split()) == (
        "<ol><li>One<strong>x</strong></li><li>a&lt;b</li></ol><table><thead><tr><th>d</th>"
        "</tr></thead><tbody><tr><td>1|2</td></tr></tbody></table><p>a<br/>b</p>"
    )
