"""Small conventional parts that many figures share."""

from collections.abc import Sequence

from question_bank.figures.kit.annotations import centre_mark
from question_bank.figures.kit.drawing import Drawing, Fill, Line
from question_bank.figures.kit.geometry import DOWN, RIGHT, Point, arc


def ground(sheet: Drawing, start: Point, end: Point, side: Point = DOWN) -> None:
    """A fixed surface, with the solid on `side` of it."""
    sheet.line(start, end)
    count = max(2, round((end - start).length / 7))
    stroke = side.unit * 7 - (end - start).unit * 6
    feet = [start.towards(end, index / count) for index in range(1, count + 1)]
    sheet.lines([(foot, foot + stroke) for foot in feet], Line.THIN)


def pin(sheet: Drawing, centre: Point, radius: float = 3.5) -> None:
    sheet.circle(centre, radius, Fill.PAPER)


def link(sheet: Drawing, start: Point, end: Point, half_width: float = 5.5, fill: Fill = Fill.LIGHT) -> None:
    """A straight bar with round ends."""
    along = (end - start).angle
    ends = arc(start, half_width, along + 90, along + 270) + arc(end, half_width, along - 90, along + 90)
    sheet.polygon(ends, fill)


def support(sheet: Drawing, point: Point, side: Point = DOWN, roller: bool = False) -> None:
    """A simple support that stands on `side` of `point`."""
    side = side.unit
    base, across = point + side * 15, side.normal
    sheet.polygon([point, base + across * 9, base - across * 9], Fill.PAPER)
    if roller:
        for wheel in (-5, 5):
            sheet.circle(base + side * 3 + across * wheel, 3, Fill.PAPER, Line.THIN)
        base += side * 6
    ground(sheet, base - across * 15, base + across * 15, side)


def bearing(sheet: Drawing, centre: Point, shaft_radius: float, axis: Point = RIGHT, size: float = 14) -> None:
    """A rolling bearing on a shaft seen from the side: a crossed box on each side of the shaft."""
    along = axis.unit * (size / 2)
    for side in (axis.normal, -axis.normal):
        inner, outer = centre + side * shaft_radius, centre + side * (shaft_radius + size * 0.85)
        corners = [inner - along, inner + along, outer + along, outer - along]
        sheet.polygon(corners, Fill.PAPER)
        sheet.lines([corners[::2], corners[1::2]], Line.THIN)


def break_line(sheet: Drawing, start: Point, end: Point) -> None:
    """The thin line with a zigzag, where a part is cut short."""
    middle, along = start.towards(end), (end - start).unit * 3
    kink = along.normal * 4
    zigzag = (middle - along, middle - along * 0.4 + kink, middle + along * 0.4 - kink, middle + along)
    sheet.line(start - along, *zigzag, end + along, style=Line.THIN)


def broken_end(sheet: Drawing, outline: Sequence[Point], fill: Fill = Fill.LIGHT) -> None:
    """A part that is cut short between the first point of its outline and the last."""
    sheet.polygon(outline, fill, Line.NONE)
    sheet.line(*outline)
    break_line(sheet, outline[0], outline[-1])


def broken_length(sheet: Drawing, edge: Sequence[Point], other_edge: Sequence[Point], fill: Fill = Fill.LIGHT) -> None:
    """A part that is cut short at both ends. Its two edges run the same way."""
    sheet.polygon([*edge, *reversed(other_edge)], fill, Line.NONE)
    sheet.lines([edge, other_edge])
    for end in (0, -1):
        break_line(sheet, edge[end], other_edge[end])


def annulus(sheet: Drawing, centre: Point, outer: float, inner: float, fill: Fill, style: Line = Line.OUTLINE) -> None:
    """A ring between two radii, seen along its axis. What lies behind its hole stays in view."""
    sheet.polygon(arc(centre, outer, 0, 360), fill, style, holes=[arc(centre, inner, 0, 360)] if inner > 0 else [])


def round_section(sheet: Drawing, centre: Point, radius: float, bore_radius: float = 0) -> None:
    """A hatched cross-section of a bar or a tube, with its centre lines."""
    annulus(sheet, centre, radius, bore_radius, Fill.HATCH)
    centre_mark(sheet, centre, radius)
