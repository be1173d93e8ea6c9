"""Upright screws that lift a load on a collar. The top of the nut is at y = 0."""

import math

from question_bank.figures.kit import (
    DOWN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    break_line,
    centre_line,
    dimension,
    figure,
    force,
    ground,
    leader,
    torque,
)
from question_bank.figures.outlines import flipped, symmetric_about_y
from question_bank.figures.power_threads import THREAD_ANGLES, symmetric_profile

_RADIUS = 26
_NUT = 58
_NUT_RADIUS = _RADIUS + 14
_FOOT = -92
_NECK = 48
_HEAD_TOP = _NECK + 32
_HANDLE = (_NECK + _HEAD_TOP) / 2
_COLLAR_HALF_WIDTH = 7
_CUP_BOTTOM = _HEAD_TOP + 6
_CUP_TOP = _CUP_BOTTOM + 26
_FLOOR = -140


@figure
def screw_with_collar(F: Measure, d: Measure, p: Measure, n: Measure, d_c: Measure) -> Drawing:
    sheet = Drawing()
    for side in (-1, 1):
        sheet.rectangle(Point(side * _NUT_RADIUS, -12), Point(side * 130, -_NUT), Fill.BACK_HATCH)
        ground(sheet, Point(side * 110 - 28, -_NUT), Point(side * 110 + 28, -_NUT))
    _nut(sheet)
    _screw(sheet, p.mm / d.mm, n.count, 0)
    collar = _RADIUS * d_c.mm / d.mm
    _head_and_cup(sheet, collar, d_c.label, F.label)
    torque(sheet, Point(0, _HANDLE - 2), collar + 34, "$T$", downwards=False, axis=DOWN)
    dimension(sheet, Point(-_RADIUS, _FOOT), Point(_RADIUS, _FOOT), "", y=_FOOT - 20)
    sheet.text(Point(0, _FOOT - 25), f"{d.label},  {p.label}", DOWN)
    _name_collar(sheet, collar)
    leader(sheet, Point(_NUT_RADIUS + 4, -6), Point(96, 18), "fixed nut", dot=True)
    return sheet


@figure
def hand_jack(F: Measure, d: Measure, p: Measure, n: Measure, d_c: Measure, a: Measure) -> Drawing:
    sheet = Drawing()
    collar, hand = _RADIUS * d_c.mm / d.mm, 236
    _body(sheet)
    _screw(sheet, p.mm / d.mm, n.count, THREAD_ANGLES["acme"])
    _handle(sheet, collar, hand + 14)
    _head_and_cup(sheet, collar, d_c.label, F.label)
    dimension(sheet, Point(0, _FLOOR), Point(hand, _HANDLE - 6), a.label, y=_FLOOR - 36)
    sheet.circle(Point(hand, _HANDLE), 3, Fill.ACCENT, Line.NONE)
    sheet.text(Point(hand, _HANDLE + 8), "hand", UP, accent=True)
    leader(sheet, Point(_RADIUS, 24), Point(60, 24), f"{d.label},  {p.label}")
    _name_collar(sheet, collar)
    return sheet


@figure
def jack_to_design(F: Measure, k_c: Measure) -> Drawing:
    """The screw and the nut have fixed proportions, because their sizes are asked for."""
    sheet = Drawing()
    collar = _RADIUS * k_c.number
    _body(sheet)
    _screw(sheet, 1 / 5.5, 1, 0)
    _handle(sheet, collar, 200)
    _head_and_cup(sheet, collar, f"{k_c.shown} $d$", F.label)
    _name_collar(sheet, collar)
    leader(sheet, Point(-collar - 12, _CUP_TOP - 8), Point(-collar - 44, _CUP_TOP + 16), "cup", dot=True)
    leader(sheet, Point(_RADIUS, 28), Point(84, 28), "screw, diameter $d$")
    leader(sheet, Point(_NUT_RADIUS + 4, -6), Point(84, 2), "bronze nut", dot=True)
    leader(sheet, Point(_NUT_RADIUS + 12, -42), Point(84, -26), "frame", dot=True)
    return sheet


def _nut(sheet: Drawing) -> None:
    half = [
        Point(_NUT_RADIUS + 12, 0),
        Point(_NUT_RADIUS + 12, -12),
        Point(_NUT_RADIUS, -12),
        Point(_NUT_RADIUS, -_NUT),
    ]
    sheet.polygon(symmetric_about_y(half), Fill.HATCH)


def _body(sheet: Drawing) -> None:
    inner, outer = _NUT_RADIUS, _NUT_RADIUS + 18
    outside = [(outer, -12), (outer, -_NUT), (outer + 18, _FLOOR + 12), (outer + 44, _FLOOR + 12), (outer + 44, _FLOOR)]
    wall = [Point(*corner) for corner in (*outside, (inner + 22, _FLOOR), (inner, -_NUT), (inner, -12))]
    for outline in (wall, flipped(wall, x=-1)):
        sheet.polygon(outline, Fill.BACK_HATCH)
    ground(sheet, Point(-outer - 56, _FLOOR), Point(outer + 56, _FLOOR))
    centre_line(sheet, Point(0, _FLOOR), Point(0, _FOOT), overrun=0)
    _nut(sheet)


def _screw(sheet: Drawing, pitch_ratio: float, starts: int, thread_angle: float) -> None:
    """A right-hand screw seen from outside: each ridge rises by half a lead from left to right."""
    pitch = 2 * _RADIUS * pitch_ratio
    rise, core = starts * pitch / 2, _RADIUS - pitch / 2
    sheet.rectangle(Point(-core, _FOOT), Point(core, _NECK), Fill.DARK)
    for turn in range(math.floor((_NECK - _FOOT - rise - 4 - pitch / 2) / pitch) + 1):
        start = _FOOT + 2 + turn * pitch
        ridge = [Point(_RADIUS - depth * pitch, start + x * pitch) for x, depth in symmetric_profile(thread_angle)]
        left, right = flipped(ridge[::-1], x=-1), [corner + UP * rise for corner in ridge]
        for tooth in (right, left):
            sheet.polygon(tooth, Fill.DARK, Line.THIN)
        sheet.polygon([*right[1:3], *left[1:3]], Fill.PAPER, Line.THIN)


def _handle(sheet: Drawing, collar: float, end: float) -> None:
    cut = (collar + end) / 2
    sheet.rectangle(Point(-collar - 26, _HANDLE - 6), Point(end, _HANDLE + 6), Fill.DARK)
    sheet.rectangle(Point(cut - 5, _HANDLE - 8), Point(cut + 5, _HANDLE + 8), Fill.PAPER, Line.NONE)
    for x in (cut - 5, cut + 5):
        break_line(sheet, Point(x, _HANDLE - 7), Point(x, _HANDLE + 7))


def _head_and_cup(sheet: Drawing, collar: float, collar_text: str, load_text: str) -> None:
    """`collar` is the mean radius of the ring on which the cup rests."""
    rim, spigot = collar + _COLLAR_HALF_WIDTH, 9
    sheet.rectangle(Point(-rim, _NECK), Point(rim, _HEAD_TOP), Fill.LIGHT)
    half = [Point(rim, _CUP_BOTTOM), Point(rim + 12, _CUP_TOP), Point(rim - 4, _CUP_TOP), Point(rim - 9, _CUP_TOP - 5)]
    sheet.polygon(symmetric_about_y(half), Fill.HATCH)
    sheet.rectangle(Point(-spigot, _HEAD_TOP), Point(spigot, _CUP_BOTTOM + 12), Fill.LIGHT)
    for side in (-1, 1):
        inside = Point(side * (collar - _COLLAR_HALF_WIDTH), _HEAD_TOP)
        sheet.rectangle(inside, Point(side * rim, _CUP_BOTTOM), Fill.INK)
    centre_line(sheet, Point(0, _FOOT), Point(0, _CUP_TOP + 14))
    level = _CUP_TOP + 16
    dimension(sheet, Point(-collar, _CUP_BOTTOM - 3), Point(collar, _CUP_BOTTOM - 3), "", y=level)
    sheet.text(Point(collar + 3, level), collar_text, RIGHT)
    force(sheet, Point(0, level + 7), DOWN, load_text, length=34)


def _name_collar(sheet: Drawing, collar: float) -> None:
    edge = Point(-collar - _COLLAR_HALF_WIDTH, _CUP_BOTTOM - 3)
    leader(sheet, edge, edge + Point(-36, 14), "collar")
