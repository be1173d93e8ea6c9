"""Frames and tools of pinned members, whole and as free bodies."""

import math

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
    arc,
    centre_line,
    dimension,
    figure,
    force,
    ground,
    link,
    pin,
    polar,
    support,
)
from question_bank.figures.linkages import list_values
from question_bank.figures.outlines import flipped

LEG = 205
_TONG_REACH = 95
_HALF_LOAD = 122


def _joint(sheet: Drawing, point: Point, name: str, *sides: Point) -> None:
    pin(sheet, point, 2.6)
    sheet.text_at_one_of([(point + side.unit * gap, side) for gap in (6, 12) for side in sides], name)


@figure
def a_frame(P: Measure, L: Measure, theta: Measure, b: Measure, c: Measure) -> Drawing:
    sheet = Drawing()
    apex = polar(LEG, theta.degrees)
    right_foot = Point(2 * apex.x, 0)
    left_tie, right_tie = (apex.towards(foot, b.mm / L.mm) for foot in (ORIGIN, right_foot))
    loaded = apex.towards(right_foot, c.mm / L.mm)
    support(sheet, ORIGIN)
    support(sheet, right_foot, roller=True)
    centre_line(sheet, ORIGIN, right_foot, overrun=0)
    for foot in (ORIGIN, right_foot):
        link(sheet, foot, apex)
    link(sheet, left_tie, right_tie, 4.5, Fill.DARK)
    _joint(sheet, ORIGIN, "A", LEFT + DOWN * 0.2, LEFT)
    _joint(sheet, left_tie, "B", DOWN + RIGHT)
    _joint(sheet, apex, "C", UP)
    _joint(sheet, right_tie, "D", RIGHT + DOWN * 0.2, DOWN + LEFT)
    _joint(sheet, right_foot, "E", RIGHT)
    angle_mark(sheet, ORIGIN, 0, theta.degrees - 12, theta.symbol, radius=26)
    dimension(sheet, left_tie, apex, b.symbol, offset=22)
    dimension(sheet, ORIGIN, apex, L.symbol, offset=48)
    dimension(sheet, apex, loaded, c.symbol, offset=26)
    sheet.circle(loaded, 2.6, Fill.ACCENT, Line.NONE)
    force(sheet, loaded, RIGHT, "", length=70, pull=True)
    sheet.text(loaded + RIGHT * 70, P.label, RIGHT, accent=True)
    list_values(sheet, Point(max(right_foot.x + 22, loaded.x + 70), 20), L, b, c, theta)
    return sheet


@figure
def a_frame_leg(
    P: Measure, L: Measure, theta: Measure, b: Measure, R_E: Measure, F_BD: Measure, C_x: Measure
) -> Drawing:
    """The free body of the left leg."""
    sheet = Drawing()
    apex = polar(LEG, theta.degrees)
    tie = apex * (1 - b.mm / L.mm)
    link(sheet, ORIGIN, apex)
    for point, name, side in ((ORIGIN, "A", RIGHT), (tie, "B", LEFT + UP), (apex, "C", RIGHT)):
        _joint(sheet, point, name, side)
    for point, direction, measure in (
        (ORIGIN, LEFT, P),
        (ORIGIN, DOWN, R_E),
        (tie, RIGHT, F_BD),
        (apex, LEFT, C_x),
        (apex, UP, R_E),
    ):
        force(sheet, point, direction, "", length=46, pull=True)
        sheet.text(point + direction * 46, measure.label, direction, accent=True)
    return sheet


def _left_tong(sheet: Drawing, link_height: float, side: int = 1) -> tuple[Point, Point, Point]:
    """One tong, or with `side` of -1 its mirror image. Returns its top A, its pin D and its jaw F."""
    top = Point(_TONG_REACH - _HALF_LOAD, link_height + 74)
    hinge, jaw = Point(-_HALF_LOAD - 18, link_height), Point(-_HALF_LOAD, 0)
    lean = math.degrees(math.atan2(top.y - hinge.y, top.x - hinge.x))
    outline = [
        *arc(top, 6, lean - 90, lean + 90),
        *arc(hinge, 10, lean + 90, 180),
        *arc(Point(hinge.x + 2, 6), 12, 180, 270),
        jaw + Point(-8, -6),
        jaw,
        jaw + Point(-8, 6),
        hinge + Point(10, -5),
    ]
    sheet.polygon(flipped(outline, x=side), Fill.DARK)
    return Point(side * top.x, top.y), Point(side * hinge.x, hinge.y), Point(side * jaw.x, 0)


@figure
def tongs(W: Measure, a: Measure, b: Measure) -> Drawing:
    sheet = Drawing()
    height = _TONG_REACH * b.mm / a.mm
    sheet.rectangle(Point(-_HALF_LOAD, -62), Point(_HALF_LOAD, 9), Fill.LIGHT)
    (top, hinge, jaw), (far_top, far_hinge, far_jaw) = (_left_tong(sheet, height, side) for side in (1, -1))
    link(sheet, hinge, far_hinge, 4.5, Fill.PAPER)
    beam, far_beam = top + UP * 48, far_top + UP * 48
    link(sheet, beam, far_beam, 7)
    for low, high in ((top, beam), (far_top, far_beam)):
        link(sheet, low, high, 3.5, Fill.PAPER)
    for point in (far_top, far_hinge, beam, far_beam):
        pin(sheet, point, 2.6)
    _joint(sheet, top, "A", DOWN + RIGHT)
    pin(sheet, hinge, 2.6)
    sheet.text(hinge + LEFT * 10, "D", LEFT)
    sheet.text(jaw + DOWN * 4, "F", RIGHT)
    force(sheet, beam.towards(far_beam) + UP * 7, UP, "", length=28, pull=True)
    force(sheet, DOWN * 14, DOWN, "", length=36, pull=True)
    sheet.text(Point(4, -30), W.label, RIGHT, accent=True)
    dimension(sheet, jaw, top, a.label, y=top.y + 20)
    dimension(sheet, far_jaw, far_hinge, b.label, x=far_hinge.x + 26)
    return sheet


@figure
def one_tong(a: Measure, b: Measure, V: Measure, F_D: Measure) -> Drawing:
    sheet = Drawing()
    top, hinge, jaw = _left_tong(sheet, _TONG_REACH * b.mm / a.mm)
    _joint(sheet, top, "A", RIGHT)
    pin(sheet, hinge, 2.6)
    sheet.text(hinge + LEFT * 10, "D", LEFT)
    sheet.text(jaw + Point(-10, -8), "F", DOWN + LEFT)
    force(sheet, top, UP, V.label, length=36, pull=True)
    force(sheet, hinge, RIGHT, "", length=96, pull=True)
    sheet.text(hinge + RIGHT * 96, f"Link: {F_D.label}", RIGHT, accent=True)
    force(sheet, jaw, LEFT, "", length=78)
    sheet.text(jaw + RIGHT * 78, f"Grip: {F_D.label}", RIGHT, accent=True)
    force(sheet, jaw, DOWN, "", length=36, pull=True)
    sheet.text(jaw + DOWN * 36, f"Friction: {V.label}", DOWN, accent=True)
    return sheet


@figure
def wall_crane() -> Drawing:
    """A level boom WXY, loaded at its tip and propped by a strut XZ."""
    sheet = Drawing()
    wall = -15
    propped, tip, foot = Point(150, 0), Point(260, 0), Point(0, -100)
    ground(sheet, Point(wall, 26), Point(wall, -126), LEFT)
    for pivot in (ORIGIN, foot):
        sheet.polygon([pivot, pivot + Point(wall, 10), pivot + Point(wall, -10)], Fill.PAPER)
    link(sheet, ORIGIN, tip)
    link(sheet, foot, propped)
    for point, name, side in ((ORIGIN, "W", UP), (propped, "X", UP), (tip, "Y", UP), (foot, "Z", DOWN + RIGHT)):
        _joint(sheet, point, name, side)
    force(sheet, tip, DOWN, "Load", pull=True)
    return sheet
