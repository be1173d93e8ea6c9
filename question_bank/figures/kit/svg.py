"""A drawing as SVG. It stands alone in black on white; inside a page, its classes let the page recolour it."""

import math
from functools import cache, lru_cache
from html import escape

from question_bank.figures.kit.drawing import Drawing, Fill, Line, Shape
from question_bank.figures.kit.geometry import Box
from question_bank.figures.kit.lettering import SUBSCRIPT, Label, runs_of

_MARGIN = 6
_CIRCLE = '<circle cx="%.1f" cy="%.1f" r="%.1f"'
_ACCENT = "#0b5cad"
_ACCENT_LINE = f'class="accent-line" stroke="{_ACCENT}"'
_LINES = {
    Line.OUTLINE: 'stroke-width="1.6"',
    Line.HEAVY: 'stroke-width="3.2"',
    Line.THIN: 'stroke-width=".7"',
    Line.CENTRE: 'stroke-width=".7" stroke-dasharray="14 3 2 3"',
    Line.HIDDEN: 'stroke-width="1" stroke-dasharray="5 3"',
    Line.PHANTOM: 'stroke-width=".7" stroke-dasharray="14 3 2 3 2 3"',
    Line.FAINT: 'stroke-width=".6" stroke-opacity=".3"',
    Line.ACCENT: f'{_ACCENT_LINE} stroke-width="2.2"',
    Line.ACCENT_DASHED: f'{_ACCENT_LINE} stroke-width="1.4" stroke-dasharray="6 4"',
}
_FILLS = {
    Fill.PAPER: 'class="paper" fill="#fff"',
    Fill.LIGHT: 'class="light" fill="#e7eaee"',
    Fill.DARK: 'class="dark" fill="#b6bec8"',
    Fill.INK: 'fill="currentColor"',
    Fill.ACCENT: f'class="accent" fill="{_ACCENT}"',
    Fill.HIGHLIGHT: f'class="accent" fill="{_ACCENT}" fill-opacity=".16"',
}


def extent(drawing: Drawing, labels: list[tuple[Box, Label]]) -> Box:
    left, bottom, right, top = Box.joining([box for box, _ in (*drawing.shapes, *labels)])
    return Box(
        math.floor(left - _MARGIN), math.floor(bottom - _MARGIN), math.ceil(right + _MARGIN), math.ceil(top + _MARGIN)
    )


def to_svg(drawing: Drawing, description: str) -> str:
    labels = drawing.layout()
    box = extent(drawing, labels)
    width, height = box.right - box.left, box.top - box.bottom
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box.left} {-box.top} {width} {height}" '
        f'width="{width}" height="{height}" role="img"><title>{escape(description)}</title>'
        '<g fill="none" fill-rule="evenodd" stroke="currentColor" stroke-linejoin="round">'
        f"{_shapes([shape for _, shape in drawing.shapes])}</g>"
        '<g fill="currentColor" font-family="Arial,Helvetica,Liberation Sans,sans-serif" text-anchor="middle">'
        f"{''.join(_label(*placed) for placed in labels)}</g></svg>"
    )


def _shapes(shapes: list[Shape]) -> str:
    """All their numbers are formatted at one go, which takes a third of the time."""
    patterns: list[str] = []
    numbers: list[float] = []
    for paths, line, fill, closed, radius in shapes:
        pattern = _CIRCLE if radius else _path_pattern(closed, *map(len, paths))
        for style in _styles(line, fill):
            patterns += (pattern, style)
            for path in paths:
                for point in path:
                    numbers.append(point.x)
                    numbers.append(-point.y)
            if radius:
                numbers.append(radius)
    return ("".join(patterns) % tuple(numbers)).replace(".0", "")


@lru_cache(maxsize=512)
def _path_pattern(closed: bool, *lengths: int) -> str:
    return '<path d="' + "".join(f"M{' '.join(['%.1f,%.1f'] * length)}{'Z' * closed}" for length in lengths) + '"'


@cache
def _styles(line: Line, fill: Fill) -> tuple[str, ...]:
    """An element has one class, so a shape whose fill and line both need one is drawn twice."""
    inside, edge = _FILLS.get(fill, ""), _LINES.get(line, 'stroke="none"')
    if inside.startswith("class") and edge.startswith("class"):
        return f' {inside} stroke="none"/>', f" {edge}/>"
    return (f" {inside} {edge}/>" if inside else f" {edge}/>",)


def _label(box: Box, label: Label) -> str:
    colour = f" {_FILLS[Fill.ACCENT]}" * label.accent
    x, baseline = (box.left + box.right) / 2, box.bottom + label.size * 0.24
    spans = _spans(label.text, label.size)
    return f'<text x="{x:.1f}" y="{-baseline:.1f}" font-size="{label.size}"{colour}>{spans}</text>'


@lru_cache(maxsize=2048)
def _spans(text: str, size: float) -> str:
    spans, level = [], 0.0
    for run in runs_of(text):
        drop = size * 0.22 * run.lowered
        attributes = f' dy="{drop - level:.1f}"' * (drop != level) + ' font-style="italic"' * run.italic
        attributes += f' font-size="{size * SUBSCRIPT:g}"' * run.lowered
        # Renderers differ on spaces at the ends of a span, but all keep no-break ones.
        spans.append(f"<tspan{attributes}>{escape(run.text).replace(' ', chr(0xA0))}</tspan>")
        level = drop
    return "".join(spans)
