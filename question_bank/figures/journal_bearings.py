"""Journal bearings with their oil films, housings and caps."""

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
    annulus,
    arc,
    arrow,
    break_line,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    ground,
    leader,
    moment,
    polar,
    torque,
)
from question_bank.figures.outlines import flipped, symmetric_about_y
from question_bank.figures.shaft_shapes import ring, shaft_end, shaft_length

_EXAGGERATED = "The clearance is not to scale."


@figure
def displaced_journal(d: Measure, h_0: Measure, e: Measure, epsilon: Measure) -> Drawing:
    sheet = Drawing()
    bore, radius, ratio = 112, 78, epsilon.number
    # The attitude angle of a short bearing: the thinnest film lies past the load line, in the sense of rotation.
    heading = math.degrees(math.atan2(math.pi * math.sqrt(1 - ratio**2), 4 * ratio)) - 90
    along = polar(1, heading)
    centre = along * (ratio * (bore - radius))
    _bush_and_oil(sheet, bore, bore + 14)
    sheet.circle(centre, radius, Fill.LIGHT)
    centre_line(sheet, along * -(bore + 14), along * (bore + 14))
    for point, name, lean in ((ORIGIN, "$O$", -along), (centre, "$J$", along)):
        sheet.circle(point, 2.5, Fill.INK, Line.NONE)
        sheet.text(point + along.normal * 2, name, along.normal + lean * 0.6, along.normal, along.normal + lean * 2)
    dimension(sheet, ORIGIN, centre, e.label, offset=-20)
    dimension(sheet, centre + along * radius, along * bore, "")
    elbow = along * (bore + 36)
    sheet.line(along * bore, elbow, elbow + RIGHT * 7, style=Line.THIN)
    sheet.text(elbow + RIGHT * 7, h_0.label, RIGHT)
    moment(sheet, centre, radius - 14, heading + 55, heading + 125, "", load=False)
    leader(sheet, centre + polar(radius, 215), Point(-104, -108), d.label)
    leader(sheet, polar(bore - 9, heading + 150), polar(bore + 34, heading + 145), "oil", dot=True)
    sheet.text(Point(0, -bore - 44), "$O$: centre of the bore.  $J$: centre of the journal.", DOWN, small=True)
    sheet.text(Point(0, -bore - 61), _EXAGGERATED, DOWN, small=True)
    return sheet


@figure
def centred_journal(d: Measure, length: Measure, c_r: Measure) -> Drawing:
    sheet = Drawing()
    radius, bore, outside = 42, 51, 66
    _bush_and_oil(sheet, bore, outside)
    sheet.circle(ORIGIN, radius, Fill.LIGHT)
    centre_mark(sheet, ORIGIN, outside)
    moment(sheet, ORIGIN, 28, 20, 160, "", load=False)
    dimension(sheet, Point(-radius, 0), Point(radius, 0), d.label, y=-outside - 30)
    dimension(sheet, Point(radius, 0), Point(bore, 0), c_r.label, y=outside + 18)
    half = radius * length.mm / d.mm
    with sheet.at(Point(outside + half + 56, 0)):
        ring(sheet, -half, half, bore, outside, Fill.HATCH)
        sheet.rectangle(Point(-half, -bore), Point(half, bore), Fill.HIGHLIGHT, Line.THIN)
        shaft_length(sheet, -half - 24, half + 24, radius)
        centre_line(sheet, Point(-half - 24, 0), Point(half + 24, 0))
        dimension(sheet, Point(-half, -outside), Point(half, -outside), length.label, y=-outside - 30)
    sheet.text(Point(96, -outside - 50), _EXAGGERATED, DOWN, small=True)
    return sheet


@figure
def heat_balance(t_o: Measure, t_a: Measure, H_g: Measure, H_d: Measure, H_c: Measure) -> Drawing:
    sheet = Drawing()
    radius, bore, outside, base, pipe = 44, 52, 82, -104, 5
    foot = [Point(outside, base + 18), Point(124, base + 18), Point(124, base)]
    housing = symmetric_about_y([*arc(ORIGIN, outside, 90, 0), *foot])[1:]
    sheet.polygon(housing, Fill.HATCH, holes=[arc(ORIGIN, bore, 0, 360)])
    ground(sheet, Point(-136, base), Point(136, base))
    for corner, opposite in ((Point(-pipe, radius), Point(pipe, 98)), (Point(36, -pipe - 24), Point(102, pipe - 24))):
        sheet.rectangle(corner, opposite, Fill.PAPER)
        sheet.rectangle(corner, opposite, Fill.HIGHLIGHT, Line.NONE)
    sheet.circle(ORIGIN, bore, Fill.PAPER)
    sheet.circle(ORIGIN, bore, Fill.HIGHLIGHT)
    sheet.circle(ORIGIN, radius, Fill.LIGHT)
    for angle in (45, 135, 225, 315):
        arrow(sheet, polar(23, angle), polar(radius + 2, angle), load=True)
    sheet.text(ORIGIN, H_g.label, accent=True)
    for angle in (125, 145, 165):
        arrow(sheet, polar(outside + 4, angle), polar(outside + 36, angle), load=True)
    sheet.text(polar(outside + 38, 145), H_d.label, UP + LEFT, accent=True)
    sheet.text(Point(-outside - 6, -14), "air", LEFT)
    sheet.text(Point(-outside - 6, -32), t_a.label, LEFT)
    arrow(sheet, Point(0, 130), Point(0, 102))
    sheet.text(Point(0, 130), "cool oil in", UP)
    force(sheet, Point(106, -24), RIGHT, H_c.label, pull=True)
    sheet.text(Point(outside + 8, -44), "warm oil out", RIGHT)
    leader(sheet, polar(bore - 4, 65), Point(66, 88), f"film, {t_o.label}", dot=True)
    return sheet


@figure
def rotor_bearing(W: Measure, N: Measure, d: Measure, length: Measure) -> Drawing:
    sheet = Drawing()
    radius, lining, outside, rotor = 36, 44, 72, 96
    half = radius * length.mm / d.mm
    shoulder = -half - 34
    ring(sheet, -half, half, radius, lining, Fill.DARK)
    ring(sheet, -half, half, lining, outside, Fill.HATCH)
    sheet.rectangle(Point(-4, radius), Point(4, outside + 14), Fill.PAPER)
    sheet.rectangle(Point(-4, radius), Point(4, outside + 14), Fill.HIGHLIGHT, Line.NONE)
    arrow(sheet, Point(0, outside + 44), Point(0, outside + 18))
    sheet.text(Point(0, outside + 44), "oil supply", UP)
    shaft_end(sheet, shoulder, half + 50, radius)
    shaft_end(sheet, shoulder, shoulder - 62, rotor)
    sheet.text(Point(shoulder - 30, rotor / 2), "rotor")
    centre_line(sheet, Point(shoulder - 62, 0), Point(half + 50, 0))
    arrow(sheet, Point(0, 0), Point(0, -radius), load=True)
    sheet.text(Point(0, 2), W.label, UP, accent=True)
    torque(sheet, Point(half + 20, 0), radius + 14, "")
    sheet.text(Point(half + 10, radius + 28), N.label, RIGHT, accent=True)
    dimension(sheet, Point(half + 50, -radius), Point(half + 50, radius), d.label, x=half + 68)
    dimension(sheet, Point(-half, -outside), Point(half, -outside), length.label, y=-outside - 28)
    return sheet


@figure
def bearing_cap(W: Measure, a: Measure, length: Measure, n: Measure, t: Measure) -> Drawing:
    sheet = Drawing()
    span, overhang, bolt = 200, 24, 7
    # The thickness is fixed, so that the answer cannot be scaled from the drawing.
    thickness, edge = 44, span / 2 + overhang
    sheet.rectangle(Point(-edge, 0), Point(edge, thickness), Fill.HATCH)
    for side in (-1, 1):
        with sheet.at(Point(side * span / 2, 0)):
            sheet.rectangle(Point(-bolt, -22), Point(bolt, thickness + 18), Fill.LIGHT)
            sheet.rectangle(Point(-13, thickness), Point(13, thickness + 12), Fill.LIGHT)
            break_line(sheet, Point(-bolt, -22), Point(bolt, -22))
            arrow(sheet, Point(0, -28), Point(0, -56), load=True)
    force(sheet, ORIGIN, UP, W.label)
    tops = Point(-span / 2, thickness + 18), Point(span / 2, thickness + 18)
    dimension(sheet, *tops, a.label, y=thickness + 36)
    dimension(sheet, Point(edge, 0), Point(edge, thickness), t.label, x=edge + 20)
    half = span * length.mm / a.mm / 2
    with sheet.at(Point(0, -84 - half)):
        sheet.rectangle(Point(-edge, -half), Point(edge, half), Fill.LIGHT)
        rows = [0.0] if n.count <= 2 else [-0.55 * half, 0.55 * half]
        for side in (-1, 1):
            for hole in flipped([Point(span / 2, y) for y in rows], x=side):
                sheet.circle(hole, bolt, Fill.PAPER)
                centre_mark(sheet, hole, bolt + 3)
        centre_line(sheet, Point(0, -half), Point(0, half))
        dimension(sheet, Point(edge, -half), Point(edge, half), length.label, x=edge + 20)
        sheet.text(Point(0, -half - 10), "The cap from above", DOWN, small=True)
    return sheet


def _bush_and_oil(sheet: Drawing, bore: float, outside: float) -> None:
    annulus(sheet, ORIGIN, outside, bore, Fill.HATCH)
    sheet.circle(ORIGIN, bore, Fill.HIGHLIGHT)
