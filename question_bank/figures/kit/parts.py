"""Small conventional parts that many figures share."""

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


def round_section(sheet: Drawing, centre: Point, radius: float, bore_radius: float = 0) -> None:
    """A hatched cross-section of a bar or a tube, with its centre lines."""
    holes = [arc(centre, bore_radius, 0, 360)] if bore_radius > 0 else []
    sheet.polygon(arc(centre, radius, 0, 360), Fill.HATCH, holes=holes)
    centre_mark(sheet, centre, radius)
