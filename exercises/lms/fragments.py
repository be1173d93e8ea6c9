"""A finished question as the HTML that an LMS shows. It is also well-formed XML, and carries no styles."""

import base64
import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape

from exercises.lms.finished import Finished, Gap
from question_bank.figures import Picture
from question_bank.markup import html_for_elsewhere, mathml
from question_bank.parts import sentence
from question_bank.served import ServedProblem
from solver.working.solution import Grid

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_tex(latex: str, displayed: bool) -> str:
    """Never between single dollars, which an LMS leaves alone."""
    return escape(rf"\[{latex}\]" if displayed else rf"\({latex}\)", quote=False)


def as_mathml(latex: str, displayed: bool) -> str:
    """With its LaTeX inside, for a reader that prefers it."""
    inner = re.fullmatch(r"<math[^>]*>(.*)</math>", mathml(latex).replace("&nbsp;", "\u00a0"), re.DOTALL)
    if inner is None:
        return escape(latex)
    source = f'<annotation encoding="application/x-tex">{escape(latex)}</annotation>'
    head = f'<math xmlns="http://www.w3.org/1998/Math/MathML" display="{"block" if displayed else "inline"}">'
    return f"{head}<semantics>{inner[1]}{source}</semantics></math>"


def xml_text(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text))


def xml_document(body: str) -> bytes:
    return _NOT_IN_XML.sub("", f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n').encode()


@dataclass
class Pages:
    """`figures` is 'svg' or 'png', or empty where there can be no files. Images gather in `files`, under `folder`."""

    maths: Callable[[str, bool], str]
    figures: str = ""
    folder: str = ""
    files: dict[str, bytes] = field(default_factory=dict)

    def block(self, text: str) -> str:
        return self._html(text, inline=False)

    def inline(self, text: str) -> str:
        return self._html(text, inline=True)

    def stem(self, finished: Finished) -> str:
        served = finished.served
        html = self.block(finished.statement) + self.figure(served.picture)
        for table in served.question.tables if isinstance(served, ServedProblem) else ():
            layout = f"Entries: {table.cells}. Columns: {table.across}. " if table.across else ""
            html += (
                self.grid(table.grid)
                + f"<p>{self.inline(f'{layout}{table.spec.note} Source: {table.spec.source}')}</p>"
            )
        return html

    def prompt(self, gap: Gap) -> str:
        return f"({gap.part.letter}) {self.inline(gap.part.prompt)}"

    def lone_part(self, finished: Finished, gap: Gap, unit: str, tolerance: str) -> str:
        """For an LMS with one answer to a question. The parts before are named, since this one may rest on them."""
        earlier = "".join(
            f"<li>{self.inline(each.part.prompt)}</li>" for each in finished.gaps[: finished.gaps.index(gap)]
        )
        html = (
            f"<p>Work these out from the numbers in this question, as far as you need them:</p><ul>{earlier}</ul>"
            * bool(earlier)
        )
        terms = "" if gap.options else f". Give a number{f' in {unit}' * bool(unit)}, with no unit typed ({tolerance})."
        return (
            f"{html}<p><strong>{'Now answer' if earlier else 'Answer'} this:</strong> "
            f"{self.inline(gap.part.prompt)}{escape(terms)}</p>"
        )

    def solution(self, finished: Finished, as_far_as: Gap | None = None) -> str:
        served, html = finished.served, self.block(finished.explanation)
        for step in finished.steps:
            label = f"<strong>({step.letter}) {self.inline(sentence(step.ask))}.</strong> " if step.letter else ""
            html += f"<p>{label}{self.inline(step.why)}</p>"
            for item in step.working:
                html += self.grid(item) if isinstance(item, Grid) else f"<p>{self.maths(' '.join(item), True)}</p>"
            if self.figures and isinstance(served, ServedProblem):
                html += self.figure(served.question.picture(served.variant, step.name))
            if as_far_as and step.name == as_far_as.part.name:
                break
        return html

    def figure(self, picture: Picture | None) -> str:
        if picture is None or not self.figures:
            return f"<p>{escape(picture.description)}</p>" if picture else ""
        size = re.search(r'width="\d+" height="\d+"', picture.svg)
        # An image has no page to take its colours from, so it brings its own white ground.
        svg = picture.svg.replace(
            "</title>", '</title><rect x="-9999" y="-9999" width="19999" height="19999" fill="#fff"/>', 1
        )
        address = self._file(_png(svg) if self.figures == "png" else svg.encode(), self.figures)
        return f'<p><img src="{address}" alt="{escape(picture.description)}" {size[0] if size else ""} /></p>'

    def grid(self, grid: Grid) -> str:
        if len(grid.headings) == 1:
            return (
                f"<p>{self.inline(grid.caption)}. {self.inline(grid.headings[0])}: "
                f"{escape(', '.join(row[0] for row in grid.rows))}</p>"
            )
        head = "".join(f"<th>{self.inline(heading)}</th>" for heading in grid.headings)
        rows = "".join("<tr><td>" + "</td><td>".join(map(_cell, row)) + "</td></tr>" for row in grid.rows)
        caption = f"<caption>{self.inline(grid.caption)}</caption>"
        return (
            f'<table class="table table-sm table-bordered">{caption}<thead>'
            f"<tr>{head}</tr></thead><tbody>{rows}</tbody></table>"
        )

    def _html(self, text: str, inline: bool) -> str:
        if "data:" in text:
            return _tidy(html_for_elsewhere(text, inline, self.maths, self._embedded))
        return _without_images(text, inline, self.maths)

    def _embedded(self, source: str) -> str:
        return self._file(base64.b64decode(source.partition(",")[2]), "png" if "/png" in source[:20] else "jpg")

    def _file(self, content: bytes, extension: str) -> str:
        """Names are of one length, because Canvas matches a path by its end."""
        name = f"{hashlib.sha256(content).hexdigest()[:20]}.{extension}"
        self.files[name] = content
        return self.folder + name


@lru_cache(maxsize=4096)
def _without_images(text: str, inline: bool, maths: Callable[[str, bool], str]) -> str:
    return _tidy(html_for_elsewhere(text, inline, maths, str))


def _tidy(html: str) -> str:
    """Without the attributes that the QTI schema refuses."""
    return re.sub(r'<(ol|td|th|a href="[^"]*") (?:start|style|title)="[^"]*"', r"<\1", html).strip()


@lru_cache(maxsize=256)
def _png(svg: str) -> bytes:
    from exercises.typesetting import to_png  # A server only lists the formats, and need not hold Typst for that.

    return to_png(svg)


_cell = lru_cache(maxsize=4096)(escape)
