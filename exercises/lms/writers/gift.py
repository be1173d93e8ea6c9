"""GIFT. It has no files and one answer to a question, so each part of a problem stands alone."""

import re

from exercises.lms.finished import Finished, Gap, Group, Option, decimal_text
from exercises.lms.fragments import Pages, as_tex
from exercises.lms.writers.common import LeftOutError, Written, moodle_category, moodle_fraction, name_of


def write(group: Group) -> Written:
    pages, first, written = Pages(as_tex), group.variants[0], Written(group.question.id)
    if any(variant.needs_its_figure for variant in group.variants):
        raise LeftOutError("It needs its figure, and GIFT has no files.")
    if group.question.spec.figure:
        written.notes.append("Its figure is replaced by a description.")
    blocks = []
    if first.options:
        answers = _true_or_false(first, pages) if first.is_true_or_false else _options(first, first.options, pages)
        blocks += [
            _category(group),
            _question(name_of(group, first), pages.stem(first), answers, pages.solution(first)),
        ]
    for index, gap in enumerate(first.gaps):
        blocks += [
            _category(group, gap.part.letter),
            *(_part(group, each, each.gaps[index], pages) for each in group.variants),
        ]
    if pages.files:
        raise LeftOutError("It has an image, and GIFT has no files.")
    written.text = "\n\n".join(blocks)
    return written


def escaped(html: str) -> str:
    r"""Backslashes first, or \nu would become a new line and a u. A blank line would end the question."""
    return re.sub(r"([\\~=#{}:])", r"\\\1", " ".join(html.split("\n"))).replace("->", "-&gt;")


def _category(group: Group, letter: str = "") -> str:
    return f"$CATEGORY: {moodle_category(group, letter)}"


def _question(name: str, html: str, answers: str, solution: str) -> str:
    general = f"\n####{escaped(solution)}" if solution else ""
    return f"::{escaped(name)}::[html]{escaped(html)}{{{answers}{general}\n}}"


def _part(group: Group, variant: Finished, gap: Gap, pages: Pages) -> str:
    html = pages.stem(variant) + pages.lone_part(variant, gap, gap.part.unit, gap.part.tolerance)
    if gap.options:
        answers = _options(variant, gap.options, pages)
    else:
        answers = f"#\n=%100%{decimal_text(gap.accepted.key)}:{decimal_text(gap.accepted.margin)}"
        for wrong, says in gap.mistakes:
            answers += f"\n=%0%{decimal_text(wrong.key)}:{decimal_text(wrong.margin)}#{escaped(pages.inline(says))}"
    return _question(name_of(group, variant, gap.part.letter), html, answers, pages.solution(variant, gap))


def _true_or_false(variant: Finished, pages: Pages) -> str:
    wrong, right = sorted(variant.options, key=lambda option: option.is_right)
    return right.text.upper() + "".join(
        f"#{escaped(pages.inline(each.why)) or ' '}" for each in (wrong, right) if wrong.why or right.why
    )


def _options(variant: Finished, options: list[Option], pages: Pages) -> str:
    """One bare = makes Moodle offer a single choice. Text is led by its format, so it cannot be taken for a weight."""
    lines = ""
    for option in options:
        lead = f"~%{moodle_fraction(option, variant)}%" if variant.is_multiple else "=" if option.is_right else "~"
        text = escaped(pages.inline(option.text))
        lines += (
            f"\n{lead}{'[html]' * text.startswith(('%', '['))}{text}"
            + f"#{escaped(pages.inline(option.why))}" * bool(option.why)
        )
    return lines
