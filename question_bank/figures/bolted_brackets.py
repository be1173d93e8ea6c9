"""Brackets whose bolts carry an off-centre load."""

import math

from question_bank.figures.bolt_shapes import HEAD_HEIGHT, BoltLine, head_from_above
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
    arc,
    arrow,
    broken_length,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    pin,
    polar,
)

_PLATE = 10
_EYE = 14


@figure
def bolt_circle(P: Measure, e: Measure, n: Measure, D_b: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    scale = min(330 / (e.mm + 0.8 * D_b.mm), 140 / D_b.mm)
    radius, size, eye = D_b.mm * scale / 2, d.mm * scale, Point(e.mm * scale, 0)
    hub = radius + max(1.6 * size, 16)
    _member(sheet, Point(-hub - 8, -hub - 12), Point(hub + 8, hub + 12), upright=True)
    tangent = math.degrees(math.acos((hub - _EYE) / eye.x))
    sheet.polygon(arc(ORIGIN, hub, tangent, 360 - tangent) + arc(eye, _EYE, -tangent, tangent), Fill.LIGHT)
    sheet.circle(ORIGIN, radius, style=Line.CENTRE)
    centre_line(sheet, LEFT * hub, eye + RIGHT * _EYE)
    centre_line(sheet, DOWN * hub, UP * hub)
    for index in range(n.count):
        head_from_above(sheet, polar(radius, 360 * index / n.count), size, marked=False)
    sheet.text(ORIGIN, "G", UP + RIGHT)
    pin(sheet, eye, 5)
    force(sheet, eye + DOWN * 5, DOWN, P.label, length=52, pull=True)
    dimension(sheet, UP * hub, eye + UP * _EYE, e.label, y=hub + 34)
    dimension(sheet, LEFT * radius, RIGHT * radius, D_b.label, y=-hub - 48)
    return sheet


@figure
def forces_on_bolt_circle(n: Measure, F_1: Measure, F_2: Measure, F_R: Measure) -> Drawing:
    sheet = Drawing()
    radius, secondary = 104, 56
    primary = max(15, secondary * F_1.to("kN") / F_2.to("kN"))
    sheet.circle(ORIGIN, radius, style=Line.CENTRE)
    centre_mark(sheet, ORIGIN, 6)
    sheet.text(ORIGIN, "G", UP + RIGHT)
    for index in range(n.count):
        angle = 360 * index / n.count
        bolt = polar(radius, angle)
        tip = bolt + polar(secondary, angle - 90)
        # At the worst bolt the two forces are drawn head to tail.
        tail = bolt if index else tip
        arrow(sheet, bolt, tip, load=True)
        arrow(sheet, tail, tail + DOWN * primary)
        sheet.circle(bolt, 4, Fill.PAPER if index else Fill.INK)
    sheet.text(Point(radius + 4, -secondary / 2), F_2.label, RIGHT, accent=True)
    sheet.text(Point(radius + 4, -secondary - primary / 2), F_1.label, RIGHT)
    leader(sheet, Point(radius + 3, 3), Point(radius + 20, 18), F_R.label)
    return sheet


@figure
def lettered_bolt_group() -> Drawing:
    """Six bolts in two columns. W and X are in the column nearer the load, and X and Z are in the middle row."""
    sheet = Drawing()
    column, row, eye = 38, 52, Point(250, 0)
    _member(sheet, Point(-84, -100), Point(84, 100), upright=True)
    corners = [Point(74, 78), Point(-74, 78), Point(-74, -78), Point(74, -78)]
    sheet.polygon(corners + arc(eye, _EYE, -70, 70), Fill.LIGHT)
    letters = {(1, 1): "W", (1, 0): "X", (-1, 1): "Y", (-1, 0): "Z"}
    for side in (-1, 1):
        for level in (-1, 0, 1):
            bolt = Point(side * column, level * row)
            head_from_above(sheet, bolt, 11)
            sheet.text(bolt + RIGHT * (13 * side), letters.get((side, level), ""), RIGHT * side)
    pin(sheet, eye, 5)
    force(sheet, eye + DOWN * 5, DOWN, "$P$", length=52, pull=True)
    return sheet


@figure
def wall_bracket(P: Measure, e: Measure, n_r: Measure, l_1: Measure, l_2: Measure) -> Drawing:
    sheet = Drawing()
    scale = min(220 / e.mm, 190 / (l_1.mm + l_2.mm))
    lower, upper, reach, wall = l_1.mm * scale, l_2.mm * scale, e.mm * scale, 12
    top, tip = upper + lower + _PLATE, reach + 18
    _member(sheet, Point(-wall, -34), Point(0, top + 14), upright=True)
    rib = [Point(_PLATE, 0), Point(_PLATE + 18, 0), Point(tip, top - _PLATE - 12), Point(tip, top), Point(_PLATE, top)]
    sheet.polygon(rib, Fill.PAPER)
    flanges = [(0, 0), (_PLATE, 0), (_PLATE, top - _PLATE), (tip, top - _PLATE), (tip, top), (0, top)]
    sheet.polygon([Point(*corner) for corner in flanges], Fill.LIGHT)
    for height in (lower, upper):
        _bolt_in_view(BoltLine(sheet, Point(_PLATE, height), LEFT, 10), _PLATE + wall)
    force(sheet, Point(reach, top), DOWN, P.label, length=56)
    dimension(sheet, Point(0, top + 14), Point(reach, top + 32), e.label, y=top + 32)
    dimension(sheet, Point(-wall, 0), Point(-wall - 16, lower), "", x=-46)
    sheet.text(Point(-wall - 6, -14), l_1.label, DOWN + LEFT)
    dimension(sheet, Point(-wall, 0), Point(-wall - 16, upper), l_2.label, x=-66)
    pin(sheet, ORIGIN, 3)
    leader(sheet, Point(2, -3), Point(24, -26), "tipping edge")
    sheet.text(Point(24, -50), f"{n_r.label} bolts in each row", RIGHT, small=True)
    return sheet


@figure
def hanger_bracket(P: Measure, e: Measure, n_r: Measure, l_1: Measure, l_2: Measure) -> Drawing:
    sheet = Drawing()
    reach, beam, drop = 300, 14, 84
    near, far = reach * l_1.mm / e.mm, reach * l_2.mm / e.mm
    end, eye = far + near, Point(reach, -drop)
    _member(sheet, Point(-34, 0), Point(end + 22, beam), upright=False)
    rib = [Point(0, -_PLATE), Point(0, -_PLATE - 20), *arc(eye, _EYE, -103, 50), Point(end, -_PLATE - 14)]
    sheet.polygon([*rib, Point(end, -_PLATE)], Fill.PAPER)
    sheet.rectangle(ORIGIN, Point(end, -_PLATE), Fill.LIGHT)
    for x in (near, far):
        _bolt_in_view(BoltLine(sheet, Point(x, -_PLATE), UP, 11), _PLATE + beam)
    pin(sheet, eye, 5)
    force(sheet, eye + DOWN * 5, DOWN, P.label, length=46, pull=True)
    pin(sheet, ORIGIN, 3)
    sheet.text(Point(-3, -3), "A", DOWN + LEFT)
    edge = Point(0, beam)
    dimension(sheet, edge, Point(near, beam + 16), "", y=48)
    sheet.text(Point(near + 14, 48), l_1.label, RIGHT)
    dimension(sheet, edge, Point(far, beam + 16), l_2.label, y=72)
    dimension(sheet, edge, eye + UP * _EYE, e.label, y=102)
    sheet.text(Point(0, -drop - 30), f"{n_r.label} bolts in each row", RIGHT, small=True)
    return sheet


def _bolt_in_view(line: BoltLine, grip: float) -> None:
    """A through bolt in parts that are not cut open, so that its shank is hidden."""
    tip = grip + 1.2 * line.size
    for edge in (-line.size / 2, line.size / 2):
        line.sheet.line(line.point(0, edge), line.point(grip, edge), style=Line.HIDDEN)
    line.shank(grip, tip)
    line.head()
    line.nut(grip)
    line.axis(-HEAD_HEIGHT * line.size, tip)


def _member(sheet: Drawing, corner: Point, opposite: Point, upright: bool) -> None:
    """A length of column or beam, broken off at both ends."""
    across = Point(opposite.x - corner.x, 0) if upright else Point(0, opposite.y - corner.y)
    broken_length(sheet, (corner, opposite - across), (corner + across, opposite), Fill.DARK)
