"""Cracked plates, and the faces of broken parts."""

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
    arc,
    arrow,
    break_line,
    centre_mark,
    dimension,
    figure,
    leader,
    polar,
)
from question_bank.figures.outlines import flipped

PLATE_WIDTH, PLATE_HALF_HEIGHT = 370, 72
CRACK_LENGTH = 110


@figure
def stop_drilled_plate(flaw: Measure, c: Measure, d_h: Measure, sigma_0: Measure) -> Drawing:
    sheet = Drawing()
    is_at_edge = flaw.word == "surface"
    radius = CRACK_LENGTH * d_h.mm / c.mm / 2
    top = PLATE_HALF_HEIGHT + radius / 2
    sheet.rectangle(Point(0, -top), Point(PLATE_WIDTH, top), Fill.LIGHT, Line.NONE)
    break_line(sheet, Point(PLATE_WIDTH, -top), Point(PLATE_WIDTH, top))
    if is_at_edge:
        sheet.line(Point(0, -top), Point(0, top))
    else:
        break_line(sheet, Point(0, -top), Point(0, top))
    for side in (UP, DOWN):
        sheet.line(side * top, side * top + RIGHT * PLATE_WIDTH, style=Line.THIN)
        for index in range(9):
            foot = side * top + RIGHT * (PLATE_WIDTH * (index + 0.5) / 9)
            arrow(sheet, foot, foot + side * 24, load=True)
    sheet.text(Point(PLATE_WIDTH / 2, top + 24), sigma_0.label, UP, accent=True)

    start = ORIGIN if is_at_edge else Point((PLATE_WIDTH - CRACK_LENGTH) / 2, 0)
    end = start + RIGHT * CRACK_LENGTH
    widest = start if is_at_edge else start.towards(end)
    sheet.polygon([start, widest + UP * 2.5, end, widest + DOWN * 2.5], Fill.INK, Line.THIN)
    for tip in [end] if is_at_edge else [start, end]:
        sheet.circle(tip, radius, Fill.PAPER)
        centre_mark(sheet, tip, radius)
    dimension(sheet, start, end, "", y=-radius - 18)
    sheet.text(start.towards(end) + DOWN * (radius + 20), c.label, DOWN)
    leader(sheet, end + polar(radius, 55), end + polar(radius, 55) + Point(10, 26), d_h.label)
    return sheet


@figure
def fatigued_shaft_face() -> Drawing:
    """The face of a broken shaft: P is a keyway's corner, Q the beach marks and R the final fracture."""
    sheet = Drawing()
    radius, half_width, floor = 95, 20, 72
    corner = Point(half_width, floor)
    mouth = math.degrees(math.acos(half_width / radius))
    outline = [*arc(ORIGIN, radius, 180 - mouth, 360 + mouth), corner, Point(-half_width, floor)]
    sheet.polygon(outline, Fill.PAPER)

    def is_metal(point: Point) -> bool:
        return point.length < radius and not (abs(point.x) < half_width and point.y > floor)

    def front(reach: float) -> list[Point]:
        """Where the crack had got to. It starts below the keyway's floor or beside its wall, and is one stretch."""
        return [point for angle in range(150, 450) if is_metal(point := corner + polar(reach, angle))]

    sheet.lines([front(reach) for reach in (14, 30, 62, 78, 94, 110)], Line.THIN)
    last = front(126)
    sheet.polygon([*last, *arc(ORIGIN, radius, last[-1].angle % 360, last[0].angle % 360)], Fill.DARK)
    for index in range(900):
        speck = polar((radius - 3) * math.sqrt(index / 900), 137.5 * index)
        if (speck - corner).length > 129:
            sheet.circle(speck, 0.9, Fill.INK, Line.NONE)
    leader(sheet, corner, Point(radius - 15, radius + 8), "P")
    leader(sheet, Point(52, -6), Point(radius + 25, -16), "Q", dot=True)
    leader(sheet, Point(-32, -70), Point(-radius - 10, -radius + 5), "R", dot=True)
    return sheet


@figure
def cup_and_cone() -> Drawing:
    """The two halves of a round bar that necked and broke in tension, with the cup shown as hidden detail."""
    sheet = Drawing()
    length, neck_length, full, neck = 130, 70, 30, 18
    lip, flat = 9, 9

    def radius_at(distance: float) -> float:
        return full - (full - neck) * (1 + math.cos(math.pi * min(1, distance / neck_length))) / 2

    for side in (LEFT, RIGHT):
        with sheet.at(side * 18):
            upper = [side * distance + UP * radius_at(distance) for distance in range(0, length + 1, 5)]
            lower = flipped(upper, y=-1)
            slopes = [Point(0, neck), Point(lip, flat), Point(lip, -flat), Point(0, -neck)]
            if side is LEFT:
                sheet.polygon(slopes, Fill.DARK)
            sheet.polygon(upper + lower[::-1], Fill.LIGHT, Line.NONE)
            sheet.line(*upper[::-1], *lower)
            if side is RIGHT:
                sheet.line(*slopes, style=Line.HIDDEN)
            break_line(sheet, upper[-1], lower[-1])
    return sheet
