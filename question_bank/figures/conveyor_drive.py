"""The drive of a belt conveyor, from its motor to its drum."""

import math

from question_bank.figures.kit import (
    DOWN,
    LEFT,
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
    figure,
    force,
    ground,
    leader,
    polar,
)

FLOOR = -36
DRUM_CENTRE = Point(250, 122)
OUTPUT_SHAFT = Point(172, 14)


@figure
def motor_to_drum(F: Measure, v: Measure, D: Measure, eta_1: Measure, eta_2: Measure) -> Drawing:
    sheet = Drawing()
    radius = 30 + D.mm / 30
    _belt_on_drum(sheet, radius)
    _motor_and_gearbox(sheet)
    chain_side = _chain(sheet, small=10, large=24)
    ground(sheet, Point(-8, FLOOR), Point(225, FLOOR))

    top = DRUM_CENTRE.y + radius
    force(sheet, Point(70, top), LEFT, F.label, length=54, pull=True)
    arrow(sheet, Point(140, top + 12), Point(200, top + 12))
    sheet.text(Point(170, top + 14), v.label, UP)
    leader(sheet, DRUM_CENTRE + polar(radius, 40), DRUM_CENTRE + polar(radius + 22, 50), D.label)
    leader(sheet, chain_side, chain_side + Point(34, -16), f"Chain, {eta_2.label}")
    sheet.text(Point(46, FLOOR - 8), "Motor", DOWN)
    sheet.text(Point(172, FLOOR - 8), f"Gearbox, {eta_1.label}", DOWN)
    return sheet


def _belt_on_drum(sheet: Drawing, radius: float) -> None:
    cut_at = 70
    top, bottom = Point(cut_at, DRUM_CENTRE.y + radius), Point(cut_at, DRUM_CENTRE.y - radius)
    sheet.circle(DRUM_CENTRE, radius, Fill.LIGHT)
    sheet.line(top, *arc(DRUM_CENTRE, radius, 90, -90), bottom, style=Line.HEAVY)
    break_line(sheet, bottom + DOWN * 8, bottom + UP * 8)
    for x in (105, 165):
        sheet.circle(Point(x, top.y - 9), 7, Fill.LIGHT)


def _motor_and_gearbox(sheet: Drawing) -> None:
    sheet.rectangle(Point(88, -12), Point(136, -4), Fill.PAPER)
    for left in (104, 112):
        sheet.rectangle(Point(left, -19), Point(left + 8, 3), Fill.DARK)
    with sheet.at(Point(0, -8)):
        sheet.rectangle(Point(22, FLOOR + 8), Point(76, -20), Fill.DARK)
        sheet.rectangle(Point(36, 20), Point(60, 32), Fill.LIGHT)
        sheet.polygon([Point(0, -15), Point(0, 15), Point(14, 23), Point(14, -23)], Fill.DARK)
        sheet.polygon([Point(90, -13), Point(90, 13), Point(82, 23), Point(82, -23)], Fill.DARK)
        sheet.rectangle(Point(14, -23), Point(82, 23), Fill.LIGHT)
        sheet.lines([(Point(19, fin), Point(77, fin)) for fin in range(-15, 16, 6)], Line.THIN)
    sheet.rectangle(Point(130, FLOOR), Point(214, FLOOR + 6), Fill.DARK)
    sheet.polygon([Point(136, FLOOR + 6), Point(208, FLOOR + 6), *arc(OUTPUT_SHAFT + DOWN * 4, 36, 0, 180)], Fill.LIGHT)


def _chain(sheet: Drawing, small: float, large: float) -> Point:
    """Draw the sprockets and the chain, and return a point on its lower strand."""
    span = DRUM_CENTRE - OUTPUT_SHAFT
    spread = 90 + math.degrees(math.asin((large - small) / span.length))
    for centre, radius in ((OUTPUT_SHAFT, small), (DRUM_CENTRE, large)):
        teeth = round(radius * 0.9)
        corners = [centre + polar(radius + (2 if at % 2 else -2), 180 * at / teeth) for at in range(2 * teeth)]
        sheet.polygon(corners, Fill.DARK, Line.THIN)
        sheet.circle(centre, radius / 4, Fill.PAPER)
    centre_mark(sheet, DRUM_CENTRE, large)
    with_large = arc(DRUM_CENTRE, large, span.angle - spread, span.angle + spread)
    with_small = arc(OUTPUT_SHAFT, small, span.angle + spread, span.angle - spread + 360)
    sheet.polygon(with_large + with_small, style=Line.OUTLINE)
    return with_small[-1].towards(with_large[0], 0.42)
