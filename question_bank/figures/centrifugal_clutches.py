"""Centrifugal clutches, seen along the shaft."""

from question_bank.figures.coils import zigzag_spring
from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    angle_mark,
    annulus,
    arc,
    centre_line,
    centre_mark,
    dimension,
    figure,
    leader,
    placed,
    polar,
)
from question_bank.figures.outlines import flipped

_LINING = 5
_DRUM_WALL = 9


def _sector(inner: float, outer: float, middle: float, span: float) -> list[Point]:
    start, end = middle - span / 2, middle + span / 2
    return arc(ORIGIN, outer, start, end) + arc(ORIGIN, inner, end, start)


def _shoe(sheet: Drawing, inner: float, outer: float, middle: float, span: float) -> None:
    sheet.polygon(_sector(inner, outer - _LINING, middle, span), Fill.LIGHT)
    sheet.polygon(_sector(outer - _LINING, outer, middle, span), Fill.DARK)


def _guides(sheet: Drawing, half_gap: float, start: float, end: float, direction: float) -> None:
    guide = [Point(start, half_gap), Point(end, half_gap), Point(end, half_gap + 4), Point(start, half_gap + 4)]
    for side in (1, -1):
        sheet.polygon(placed(flipped(guide, y=side), ORIGIN, direction), Fill.PAPER)


def _centre_of_mass(sheet: Drawing, radius: float, side: Point) -> Point:
    centre = Point(0, radius)
    sheet.circle(centre, 2.5, Fill.INK, Line.NONE)
    sheet.text(centre + side * 2, "G", side, side + DOWN, small=True)
    return centre


@figure
def shoes_in_drum(z: Measure, R: Measure, r_g: Measure, theta: Measure) -> Drawing:
    sheet = Drawing()
    drum, hub, span = 104, 22, theta.degrees
    mass_radius = drum * r_g.mm / R.mm
    inner = 2 * mass_radius - drum
    annulus(sheet, ORIGIN, drum + _DRUM_WALL, drum, Fill.HATCH)
    for index in range(z.count):
        direction = 90 + 360 * index / z.count
        _guides(sheet, 7, hub - 6, inner + 2, direction)
        zigzag_spring(sheet, polar(hub, direction), polar(inner, direction), 4)
        _shoe(sheet, inner, drum, direction, span)
    sheet.circle(ORIGIN, hub, Fill.PAPER)
    sheet.circle(ORIGIN, 10, Fill.HATCH)
    centre_mark(sheet, ORIGIN, 10)
    centre = _centre_of_mass(sheet, mass_radius, RIGHT)
    dimension(sheet, ORIGIN, centre, r_g.label, x=-drum - 22)
    dimension(sheet, ORIGIN, Point(0, -drum), R.label, x=drum + 22)
    start, end = 90 - span / 2, 90 + span / 2
    for edge in (start, end):
        sheet.line(polar(drum, edge), polar(drum + 30, edge), style=Line.THIN)
    angle_mark(sheet, ORIGIN, start, end, theta.label, radius=drum + 24)
    return sheet


@figure
def shoe_on_stop(R: Measure, r_0: Measure, c: Measure, m: Measure, k: Measure) -> Drawing:
    sheet = Drawing()
    drum, hub, gap, span = 190, 26, 11, 50
    mass_radius = drum * r_0.mm / R.mm
    inner = 2 * mass_radius - (drum - gap)
    sheet.polygon(_sector(drum, drum + _DRUM_WALL + 3, 90, 72), Fill.HATCH)
    _guides(sheet, 13, hub - 8, inner, 90)
    for side in (1, -1):
        sheet.rectangle(Point(side * 13, inner - 11), Point(side * 30, inner), Fill.DARK)
    zigzag_spring(sheet, Point(0, hub), Point(0, inner), 8)
    _shoe(sheet, inner, drum - gap, 90, span)
    sheet.circle(ORIGIN, hub, Fill.PAPER)
    sheet.circle(ORIGIN, 13, Fill.HATCH)
    centre_line(sheet, Point(-hub, 0), Point(hub, 0))
    centre_line(sheet, Point(0, -hub), Point(0, hub), 4)
    centre = _centre_of_mass(sheet, mass_radius, RIGHT)
    dimension(sheet, Point(-hub, 0), centre, r_0.label, x=-126)
    dimension(sheet, Point(hub, 0), Point(0, drum), R.label, x=132)
    dimension(sheet, polar(drum - gap, 104), polar(drum, 104), "")
    sheet.line(polar(drum, 104), polar(drum + 30, 104), style=Line.THIN)
    sheet.text(polar(drum + 30, 104) + LEFT * 2, f"{c.label} (drawn larger)", UP + RIGHT)
    leader(sheet, Point(-26, inner - 11), Point(-46, inner - 34), "stop")
    leader(sheet, Point(4, hub + 16), Point(24, hub + 4), k.label)
    sheet.text(Point(36, inner - 22), m.label, RIGHT)
    sheet.line(Point(44, inner - 13), polar(inner + 14, 72), style=Line.THIN)
    sheet.circle(polar(inner + 14, 72), 2, Fill.INK, Line.NONE)
    return sheet
