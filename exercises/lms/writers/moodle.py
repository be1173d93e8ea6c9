"""Moodle XML. A problem's variants are Cloze questions in a category of their own."""

import base64
import re
from html import escape

from exercises.lms.finished import Finished, Gap, Group, Option, decimal_text
from exercises.lms.fragments import Pages, as_tex, xml_document, xml_text
from exercises.lms.writers.common import Written, moodle_category, moodle_fraction, name_of
from question_bank.ranges import Range


def write(group: Group) -> Written:
    category = (
        f'<question type="category"><category><text>{xml_text(moodle_category(group))}</text></category></question>'
    )
    questions = [(_cloze if variant.gaps else _choice)(group, variant) for variant in group.variants]
    return Written(group.question.id, "\n".join([category, *questions]))


def assemble(quizzes: dict[str, list[Written]]) -> bytes:
    return xml_document("\n".join(["<quiz>", *(each.text for quiz in quizzes.values() for each in quiz), "</quiz>"]))


def _pages() -> Pages:
    return Pages(as_tex, "svg", "@@PLUGINFILE@@/")


def _field(tag: str, html: str, pages: Pages, attributes: str = "", more: str = "") -> str:
    """Moodle wants each image again beside every text that shows it."""
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">{base64.b64encode(content).decode()}</file>'
        for name, content in pages.files.items()
        if name in html
    )
    text = html.replace("]]>", "]]]]><![CDATA[>")
    return f'<{tag}{attributes} format="html"><text><![CDATA[{text}]]></text>{files}{more}</{tag}>'


def _question(kind: str, group: Group, variant: Finished, html: str, pages: Pages, rest: str = "") -> str:
    idnumber = f"{group.question.id[-92:]}{f'/v{variant.number:02}' * bool(variant.gaps)}"
    return (
        f'<question type="{kind}"><name><text>{xml_text(name_of(group, variant))}</text></name>'
        f"{_field('questiontext', html, pages)}{_field('generalfeedback', pages.solution(variant), pages)}"
        f"<penalty>{1 if kind == 'truefalse' else 0.3333333}</penalty>"
        f"<idnumber>{xml_text(idnumber)}</idnumber>{rest}</question>"
    )


def _choice(group: Group, variant: Finished) -> str:
    pages, rest = _pages(), f"<defaultgrade>{group.marks or 1:g}</defaultgrade>"
    if variant.is_true_or_false:
        # In small letters, and true first: otherwise Moodle can turn the key round.
        for option in sorted(variant.options, key=lambda each: each.text != "True"):
            feedback = _field("feedback", pages.inline(option.why), pages)
            rest += (
                f'<answer fraction="{moodle_fraction(option, variant)}">'
                f"<text>{option.text.lower()}</text>{feedback}</answer>"
            )
        return _question("truefalse", group, variant, pages.stem(variant), pages, rest)
    rest += (
        f"<single>{_truth(not variant.is_multiple)}</single>"
        f"<shuffleanswers>{_truth(variant.may_shuffle)}</shuffleanswers>"
    )
    rest += "<answernumbering>abc</answernumbering>"
    for option in variant.options:
        feedback = _field("feedback", pages.inline(option.why), pages)
        rest += _field(
            "answer", pages.inline(option.text), pages, f' fraction="{moodle_fraction(option, variant)}"', feedback
        )
    return _question("multichoice", group, variant, pages.stem(variant), pages, rest)


def _truth(value: bool) -> str:
    return "true" if value else "false"


def _cloze(group: Group, variant: Finished) -> str:
    pages = _pages()
    html = _outside_gaps(pages.stem(variant)) + "<p>Type each number with a decimal point, and without its unit.</p>"
    for gap in variant.gaps:
        html += f"<p>{_outside_gaps(pages.prompt(gap))}<br />{_gap(gap, pages)}</p>"
    return _question("cloze", group, variant, html, pages)


def _gap(gap: Gap, pages: Pages) -> str:
    if gap.options:
        return "{1:MULTICHOICE:" + "~".join(map(_gap_option, gap.options)) + "}"
    # The first that matches wins, so the key goes first.
    answers = [
        f"={_number(gap.accepted)}",
        *(f"%0%{_number(wrong)}#{_inside_gap(pages.inline(says))}" for wrong, says in gap.mistakes),
    ]
    return (
        f"{as_tex(gap.part.symbol + ' =', False)} {{1:NUMERICAL:{'~'.join(answers)}}} "
        f"{escape(gap.part.unit)} ({escape(gap.part.tolerance)})"
    )


def _number(accepted: Range) -> str:
    return f"{decimal_text(accepted.key)}:{decimal_text(accepted.margin)}"


def _gap_option(option: Option) -> str:
    return ("=" if option.is_right else "%0%") + _inside_gap(escape(option.text.replace("~", "∼"), quote=False))


def _inside_gap(html: str) -> str:
    escaped = " ".join(html.split()).replace("}", r"\}").replace("#", r"\#").replace("~", "&#126;")
    return escaped + " " * escaped.endswith("\\")


def _outside_gaps(html: str) -> str:
    """An author's text must not turn into a gap, or into Moodle's own mark for one."""
    return re.sub(r"\{(?=\d*:[A-Z_]+:|#\d+\})", "&#123;", html)
