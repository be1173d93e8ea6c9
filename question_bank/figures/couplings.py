"""Rigid and flexible shaft couplings."""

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
    break_line,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
)
from question_bank.figures.outlines import flipped, symmetric_about_y
from question_bank.figures.shaft_shapes import ring, shaft_end

_SIDES = ((-1, Fill.HATCH), (1, Fill.BACK_HATCH))
_FLANGE_SHAFT = 58


@figure
def muff_coupling(d: Measure, D: Measure, L: Measure) -> Drawing:
    sheet = Drawing()
    radius, key = 32, 7
    outside, half = radius * D.mm / d.mm, radius * L.mm / d.mm
    end = half + 44
    ring(sheet, -half, half, radius, outside, Fill.HATCH)
    for side in (-1, 1):
        shaft_end(sheet, 0, side * end, radius)
        sheet.rectangle(Point(0, radius - key), Point(side * half, radius + key), Fill.DARK)
    centre_line(sheet, Point(-end, 0), Point(end, 0))
    dimension(sheet, Point(-end + 16, -radius), Point(-end + 16, radius), d.label)
    dimension(sheet, Point(half, -outside), Point(half, outside), D.label, x=end + 24)
    dimension(sheet, Point(-half, -outside), Point(half, -outside), L.label, y=-outside - 26)
    dimension(sheet, Point(0, radius + key), Point(half, outside), f"{L.symbol}/2", y=outside + 18)
    leader(sheet, Point(-half + 20, radius), Point(-half - 16, outside - 4), "key", dot=True)
    leader(sheet, Point(-40, outside - 12), Point(-58, outside + 20), "sleeve", dot=True)
    return sheet


@figure
def clamp_coupling(d: Measure, n: Measure, f: Measure, Q: Measure) -> Drawing:
    sheet = Drawing()
    radius, outside, gap, seat, recess, bolt = 34, 86, 3, 28, 42, 58

    def rising_to(height: float, of_radius: float) -> float:
        return math.degrees(math.asin(height / of_radius))

    quarter = [
        *arc(ORIGIN, radius, 90, rising_to(gap, radius)),
        *arc(ORIGIN, outside, rising_to(gap, outside), rising_to(seat, outside)),
        Point(recess, seat),
        *arc(ORIGIN, outside, 90 - rising_to(recess, outside), 90),
    ]
    for side, fill in _SIDES:
        sheet.polygon(flipped(symmetric_about_y(quarter)[1:-1], y=side), fill)
    sheet.circle(ORIGIN, radius, Fill.LIGHT)
    centre_mark(sheet, ORIGIN, outside)
    for x in (-bolt, bolt):
        sheet.rectangle(Point(x - 7, -seat - 18), Point(x + 7, seat), Fill.DARK)
        sheet.rectangle(Point(x - 12, seat), Point(x + 12, seat + 10), Fill.DARK)
        sheet.rectangle(Point(x - 12, -seat), Point(x + 12, -seat - 12), Fill.DARK)
    leader(sheet, Point(bolt, seat + 10), Point(bolt + 12, outside + 22), f"{n.label} bolts in all")
    with sheet.at(Point(178, 0)):
        sheet.circle(ORIGIN, radius, Fill.LIGHT)
        centre_mark(sheet, ORIGIN, radius)
        for outwards, along in ((UP, LEFT), (DOWN, RIGHT)):
            force(sheet, outwards * radius, -outwards, Q.symbol, length=36)
            force(sheet, outwards * radius, along, f"{f.symbol} {Q.symbol}", length=44, pull=True)
        leader(sheet, Point(radius * 0.8, radius * 0.6), Point(42, 44), d.label)
        sheet.text(Point(0, -outside - 8), "Forces on one shaft", DOWN, small=True)
    return sheet


@figure
def flange_coupling(d: Measure, d_h: Measure, D: Measure, t_f: Measure) -> Drawing:
    sheet = Drawing()
    scale = _FLANGE_SHAFT / d.mm
    radius, hub, circle, thickness = _FLANGE_SHAFT / 2, d_h.mm * scale / 2, D.mm * scale / 2, t_f.mm * scale
    rim, length = 2 * circle - hub, 1.5 * _FLANGE_SHAFT
    _bolted_flanges(sheet, hub, circle, thickness, shroud=0)
    dimension(sheet, Point(-length - 24, -radius), Point(-length - 24, radius), d.label)
    dimension(sheet, Point(-length, -hub), Point(-length, hub), d_h.label, x=-length - 72)
    dimension(sheet, Point(thickness + 22, -circle), Point(thickness + 22, circle), D.label, x=length + 72)
    dimension(sheet, Point(-thickness, rim), Point(0, rim), t_f.label, y=rim + 18)
    leader(sheet, Point(thickness + 8, circle + 11), Point(thickness + 30, rim + 8), "fitted bolt")
    return sheet


@figure
def protected_flange_coupling() -> Drawing:
    sheet = Drawing()
    hub, circle, thickness = _FLANGE_SHAFT, 1.5 * _FLANGE_SHAFT, _FLANGE_SHAFT / 2
    _bolted_flanges(sheet, hub, circle, thickness, shroud=26)
    leader(sheet, Point(thickness + 18, 2 * circle - hub - 4), Point(thickness + 56, 2 * circle - hub + 16), "P", True)
    return sheet


@figure
def bushed_pin(d: Measure, D: Measure, g: Measure, D_b: Measure, d_1: Measure, d_2: Measure) -> Drawing:
    """The upper half of the coupling, through one pin."""
    sheet = Drawing()
    scale = min(215 / (D.mm / 2 + D_b.mm), 250 / (2 * d.mm + g.mm))
    hub, axis, gap, bush = d.mm * scale, D.mm * scale / 2, g.mm * scale, D_b.mm * scale
    shank, body = d_1.mm * scale / 2, d_2.mm * scale / 2
    rim, left, right = axis + 0.85 * bush, -0.5 * hub, gap + bush
    ends = (-hub, max(gap + hub, right + 14))
    for face, back, end, (side, fill) in zip((0, gap), (left, right), ends, _SIDES, strict=True):
        outline = [(face, hub / 2), (face, rim), (back, rim), (back, hub), (end, hub), (end, hub / 2)]
        sheet.polygon([Point(x, y) for x, y in outline], fill)
        broken = end + side * 22
        sheet.rectangle(Point(face, 0), Point(broken, hub / 2), Fill.LIGHT, Line.NONE)
        sheet.line(Point(face, 0), Point(face, hub / 2), Point(broken, hub / 2))
        break_line(sheet, Point(broken, hub / 2), Point(broken, 0))
    centre_line(sheet, Point(ends[0] - 22, 0), Point(ends[1] + 22, 0))
    with sheet.at(Point(0, axis)):
        sheet.rectangle(Point(gap, -bush / 2), Point(right, bush / 2), Fill.DARK)
        sheet.rectangle(Point(left - 16, -shank), Point(0, shank), Fill.LIGHT)
        sheet.rectangle(Point(left - 11, -1.7 * shank), Point(left, 1.7 * shank), Fill.LIGHT)
        sheet.rectangle(Point(0, -body), Point(right, body), Fill.LIGHT)
        sheet.rectangle(Point(right, -body - 5), Point(right + 6, body + 5), Fill.LIGHT)
        centre_line(sheet, Point(left - 16, 0), Point(right + 6, 0))
        dimension(sheet, Point(right, -bush / 2), Point(right, bush / 2), D_b.label, x=right + 34)
        above = rim - axis
        leader(sheet, Point(left / 2, shank), Point(left - 20, above - 12), f"shank {d_1.label}")
        leader(sheet, Point(right - 8, body / 2), Point(right + 50, above - 4), f"pin {d_2.label}", dot=True)
        leader(sheet, Point(right - 12, (body + bush / 2) / 2), Point(right + 26, above + 22), "rubber bush", dot=True)
    dimension(sheet, Point(gap, rim), Point(right, rim), D_b.label, y=rim + 16)
    dimension(sheet, Point(0, rim), Point(gap, rim), g.label, y=rim + 44)
    dimension(sheet, Point(ends[0] - 30, 0), Point(left - 24, axis), f"{D.symbol}/2", x=ends[0] - 42)
    return sheet


@figure
def oldham_coupling() -> Drawing:
    """The three parts, drawn apart."""
    sheet = Drawing()
    disc, tongue, depth = 56, 11, 15
    for side, height in ((-1, 8), (1, -8)):
        with sheet.at(Point(0, height)):
            shaft_end(sheet, side * 120, side * 176, 16)
            sheet.rectangle(Point(side * 88, -30), Point(side * 130, 30), Fill.LIGHT)
            # One slot is seen end on. The other runs up the page, so it is hidden.
            slot = [Point(58, tongue), Point(58 + depth, tongue), Point(58 + depth, -tongue), Point(58, -tongue)]
            outline = [
                Point(58, -disc),
                Point(88, -disc),
                Point(88, disc),
                Point(58, disc),
                *(slot if side < 0 else []),
            ]
            sheet.polygon(flipped(outline, x=side), Fill.LIGHT)
            centre_line(sheet, Point(side * 58, 0), Point(side * 176, 0))
    sheet.line(Point(58 + depth, disc - 8), Point(58 + depth, -disc - 8), style=Line.HIDDEN)
    with sheet.at(Point(0, 8)):
        sheet.rectangle(Point(-10, -disc), Point(10, disc), Fill.DARK)
        sheet.rectangle(Point(-10 - depth, -tongue), Point(-10, tongue), Fill.DARK)
        sheet.rectangle(Point(10, -disc), Point(10 + depth, disc), Fill.DARK)
    leader(sheet, Point(-19, 8 - tongue), Point(-40, -78), "tongue")
    leader(sheet, Point(18, 8 + disc), Point(36, 88), "tongue, at 90° to the other")
    return sheet


def _bolted_flanges(sheet: Drawing, hub: float, circle: float, thickness: float, shroud: float) -> None:
    """Two keyed halves in section, with a rim that reaches `shroud` beyond the back of each flange."""
    radius, length, rim = _FLANGE_SHAFT / 2, 1.5 * _FLANGE_SHAFT, 2 * circle - hub
    back = thickness + shroud
    edge = [Point(0, rim), Point(back, rim), Point(back, rim - 9), Point(thickness, rim - 9)]
    quarter = [Point(0, radius), *edge, Point(thickness, hub), Point(length, hub), Point(length, radius)]
    for side, fill in _SIDES:
        for half in (-1, 1):
            sheet.polygon(flipped(quarter, side, half), fill)
        shaft_end(sheet, 0, side * (length + 40), radius)
        sheet.rectangle(Point(0, radius - 6), Point(side * length, radius + 6), Fill.DARK)
    for y in (-circle, circle):
        sheet.rectangle(Point(-thickness, y - 7), Point(thickness + 18, y + 7), Fill.LIGHT)
        sheet.rectangle(Point(-thickness - 10, y - 11), Point(-thickness, y + 11), Fill.LIGHT)
        sheet.rectangle(Point(thickness, y - 11), Point(thickness + 12, y + 11), Fill.LIGHT)
        centre_line(sheet, Point(-thickness - 10, y), Point(thickness + 18, y), overrun=5)
    centre_line(sheet, Point(-length - 40, 0), Point(length + 40, 0))
