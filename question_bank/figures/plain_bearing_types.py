"""Kinds of sliding bearing, drawn without names for students to recognise."""

from question_bank.figures.kit import (
    DOWN,
    ORIGIN,
    RIGHT,
    Drawing,
    Fill,
    Line,
    Point,
    angle_mark,
    arc,
    broken_end,
    centre_line,
    centre_mark,
    figure,
    force,
    ground,
    leader,
    polar,
    torque,
)
from question_bank.figures.outlines import symmetric_about_y
from question_bank.figures.shaft_shapes import revolved, shaft_length


@figure
def partial_bearing() -> Drawing:
    sheet = Drawing()
    radius, bore, top = 66, 71, 96
    lining = arc(ORIGIN, bore, 30, 150)
    sheet.polygon([*lining, polar(top, 150), Point(-83, top), Point(83, top), polar(top, 30)], Fill.HATCH)
    sheet.circle(ORIGIN, radius, Fill.LIGHT)
    centre_mark(sheet, ORIGIN, 4)
    for angle in (30, 150):
        sheet.line(ORIGIN, polar(radius, angle), style=Line.THIN)
    angle_mark(sheet, ORIGIN, 30, 150, "120°", radius=28)
    force(sheet, Point(0, top), DOWN, "load")
    leader(sheet, Point(66, 76), Point(108, 100), "bearing", dot=True)
    leader(sheet, polar(44, 215), Point(-92, -52), "journal", dot=True)
    return sheet


@figure
def collar_bearing() -> Drawing:
    sheet = Drawing()
    radius, collar, width = 26, 52, 16
    starts = (-56, -8, 40)
    grooves = [
        Point(x, y)
        for start in starts
        for x, y in (
            (start - 4, radius + 3),
            (start - 4, collar + 4),
            (start + width, collar + 4),
            (start + width, radius + 3),
        )
    ]
    housing = [Point(-84, 76), Point(-84, radius + 3), *grooves, Point(84, radius + 3), Point(84, 76)]
    revolved(sheet, housing, Fill.HATCH)
    shaft_length(sheet, -130, 130, radius)
    for start in starts:
        sheet.rectangle(Point(start, -collar), Point(start + width, collar), Fill.LIGHT)
    centre_line(sheet, Point(-130, 0), Point(130, 0))
    force(sheet, Point(-142, 0), RIGHT, "load")
    ground(sheet, Point(-100, -76), Point(100, -76))
    return sheet


@figure
def footstep_bearing() -> Drawing:
    sheet = Drawing()
    radius, top = 30, 128
    cup = [Point(radius + 8, -12), Point(radius + 8, 62), Point(62, 62), Point(62, -16), Point(112, -16)]
    sheet.polygon(symmetric_about_y([*cup, Point(112, -36)]), Fill.HATCH)
    ground(sheet, Point(-126, -36), Point(126, -36))
    sheet.rectangle(Point(-radius - 8, -12), Point(radius + 8, 0), Fill.DARK)
    for side in (-1, 1):
        sheet.rectangle(Point(side * radius, 0), Point(side * (radius + 8), 62), Fill.DARK)
    broken_end(sheet, symmetric_about_y([Point(-radius, top), Point(-radius, 0)]))
    centre_line(sheet, Point(0, -12), Point(0, top), overrun=0)
    torque(sheet, Point(0, 98), radius + 16, "", axis=DOWN)
    force(sheet, Point(0, top + 6), DOWN, "load")
    return sheet
