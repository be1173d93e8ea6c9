"""Kinds of key, drawn without names for students to recognise."""

import math

from question_bank.figures.kit import (
    ORIGIN,
    Drawing,
    Fill,
    Line,
    Point,
    arc,
    centre_line,
    centre_mark,
    figure,
    leader,
    polar,
)
from question_bank.figures.shaft_shapes import shaft_end, shaft_length

_RADIUS = 58
_HUB = 104


@figure
def saddle_key(seat: str) -> Drawing:
    """`seat` is 'hollow' or 'flat'."""
    half_width, top = 22, _RADIUS + 16
    edge = math.degrees(math.acos(half_width / _RADIUS))
    underside = arc(ORIGIN, _RADIUS, edge, 180 - edge)
    sheet = _sectioned_hub()
    if seat == "flat":
        # The flat is wider than the key, so that it cannot be taken for a shallow keyway.
        cut_away = arc(ORIGIN, _RADIUS, 52, 128)
        sheet.polygon(cut_away, Fill.PAPER)
        underside = [Point(x, cut_away[0].y) for x in (half_width, -half_width)]
    sheet.polygon([*underside, Point(-half_width, top), Point(half_width, top)], Fill.DARK)
    leader(sheet, Point(12, top - 8), Point(96, 100), "key", dot=True)
    return sheet


@figure
def round_key() -> Drawing:
    sheet = _sectioned_hub()
    sheet.circle(Point(0, _RADIUS), 13, Fill.DARK)
    leader(sheet, Point(3, _RADIUS + 3), Point(96, 100), "key", dot=True)
    return sheet


@figure
def woodruff_key() -> Drawing:
    sheet = Drawing()
    radius = 44
    shaft_length(sheet, -150, 150, radius)
    _hub_section(sheet, -76, 76, radius, keyway_top=(radius + 14, radius + 14))
    broken_out = [Point(-62, radius), Point(-58, 20), Point(-32, 5), Point(0, 7), Point(34, 4), Point(60, 22)]
    sheet.polygon([*broken_out, Point(63, radius)], Fill.HATCH, Line.THIN)
    sheet.line(Point(-76, radius), Point(76, radius))
    sheet.polygon(arc(Point(0, radius + 20), 48, 190, 350), Fill.DARK)
    centre_line(sheet, Point(-150, 0), Point(150, 0))
    leader(sheet, Point(20, radius - 4), Point(104, 84), "key", dot=True)
    return sheet


@figure
def gib_head_key() -> Drawing:
    sheet = Drawing()
    radius, floor = 44, 32
    shaft_end(sheet, 130, -150, radius)
    broken_out = [Point(-104, radius), Point(-100, 22), Point(-40, 14), Point(30, 19), Point(130, 14)]
    keyway = [Point(130, floor), Point(-90, floor), Point(-90, radius)]
    sheet.polygon([*broken_out, *keyway], Fill.HATCH, Line.THIN)
    sheet.line(broken_out[0], *keyway[::-1], broken_out[-1])
    # The slope is far more than 1 in 100, so that it can be seen.
    _hub_section(sheet, -76, 56, radius, keyway_top=(52, 58))
    head = [Point(78, 59), Point(78, 78), Point(90, 78), Point(106, 60), Point(106, floor)]
    sheet.polygon([Point(-76, floor), Point(-76, 52), *head], Fill.DARK)
    centre_line(sheet, Point(-150, 0), Point(130, 0))
    leader(sheet, Point(89, 66), Point(120, 98), "P", dot=True)
    return sheet


def _sectioned_hub() -> Drawing:
    sheet = Drawing()
    sheet.circle(ORIGIN, _HUB, Fill.BACK_HATCH)
    sheet.circle(ORIGIN, _RADIUS, Fill.HATCH)
    centre_mark(sheet, ORIGIN, _HUB)
    leader(sheet, polar(84, 205), Point(-112, -66), "hub", dot=True)
    leader(sheet, polar(36, -35), Point(110, -66), "shaft", dot=True)
    return sheet


def _hub_section(sheet: Drawing, left: float, right: float, bore: float, keyway_top: tuple[float, float]) -> None:
    outside = 2 * bore
    roof = [Point(left, keyway_top[0]), Point(right, keyway_top[1])]
    sheet.polygon([*roof, Point(right, outside), Point(left, outside)], Fill.BACK_HATCH)
    sheet.rectangle(Point(left, -bore), Point(right, -outside), Fill.BACK_HATCH)
    for corner in roof:
        sheet.line(corner, Point(corner.x, bore))
    leader(sheet, Point(left + 16, outside - 14), Point(left - 20, outside + 10), "hub", dot=True)
