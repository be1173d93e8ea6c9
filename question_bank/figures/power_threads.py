"""The threads of power screws: their forms, their dimensions and their loads."""

import math
from itertools import pairwise

from question_bank.figures.kit import (
    DOWN,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    angle_mark,
    arrow,
    broken_length,
    centre_line,
    dimension,
    figure,
    force,
    ground,
    polar,
)
from question_bank.figures.outlines import flipped

# One pitch of a profile, as (along, depth below the crest), in pitches. The middle of the crest is near 0.25.
Profile = list[tuple[float, float]]
THREAD_ANGLES = {"trapezoidal": 30, "acme": 29}
_RADIUS = 78
_LENGTH = 200
_BUTTRESS: Profile = [(0, 0.66), (0.04, 0), (0.2, 0), (0.86, 0.66)]
_VEE: Profile = [(0, 0.61), (0.35, 0), (0.48, 0), (0.83, 0.61)]


def symmetric_profile(thread_angle: float) -> Profile:
    lean = math.tan(math.radians(thread_angle / 2)) / 4
    return [(-lean, 0.5), (lean, 0), (0.5 - lean, 0), (0.5 + lean, 0.5)]


def _thread_edge(profile: Profile, pitch: float, radius: float, length: float, shift: float = 0) -> list[Point]:
    """The edge of a thread from x = 0 to `length`, with a ridge that starts at x = `shift`."""
    turns = range(-2, math.ceil(length / pitch) + 2)
    start = shift % pitch
    corners = [Point(start + (turn + x) * pitch, radius - depth * pitch) for turn in turns for x, depth in profile]

    def cut(x: float) -> Point:
        a, b = next((a, b) for a, b in pairwise(corners) if a.x <= x < b.x)
        return a.towards(b, (x - a.x) / (b.x - a.x))

    return [cut(0), *(corner for corner in corners if 0 < corner.x < length), cut(length)]


@figure
def square_thread(d: Measure, p: Measure, n: Measure, h: Measure, d_m: Measure, d_r: Measure) -> Drawing:
    sheet = Drawing()
    pitch, length = _screw_section(sheet, 0, d, p, n)
    root, mean = _RADIUS - pitch / 2, _RADIUS - pitch / 4
    for side in (-1, 1):
        sheet.line(Point(0, side * mean), Point(length, side * mean), style=Line.CENTRE)
    dimension(sheet, Point(0, -root), Point(0, root), d_r.symbol, x=-20)
    dimension(sheet, Point(0, -mean), Point(0, mean), d_m.symbol, x=-52)
    crest = Point(length - pitch / 4, _RADIUS)
    dimension(sheet, Point(length, root), crest, "", x=length + 20)
    sheet.text(Point(length + 20, _RADIUS + 13), h.symbol, UP)
    dimension(sheet, Point(length - pitch / 4, -_RADIUS), crest, d.label, x=length + 42)
    dimension(sheet, Point(2.25 * pitch, _RADIUS), Point(3.25 * pitch, _RADIUS), p.label, y=_RADIUS + 22)
    return sheet


@figure
def trapezoidal_thread(form: Measure, d: Measure, p: Measure, n: Measure) -> Drawing:
    sheet = Drawing()
    angle = THREAD_ANGLES[form.word]
    pitch, length = _screw_section(sheet, angle, d, p, n)
    dimension(sheet, Point(length - pitch, -_RADIUS), Point(length - pitch / 2, _RADIUS), d.label, x=length + 26)
    crest_corner = (0.25 + symmetric_profile(angle)[1][0]) * pitch
    dimension(sheet, Point(crest_corner, _RADIUS), Point(crest_corner + pitch, _RADIUS), p.label, y=_RADIUS + 22)
    # The flanks of a groove are a quarter pitch from its middle at the mean diameter.
    below_mean = pitch / 4 / math.tan(math.radians(angle / 2))
    vertex = Point(length - 2 * pitch, _RADIUS - pitch / 4 - below_mean)
    reach = _RADIUS + 34 - vertex.y
    for lean in (-angle / 2, angle / 2):
        sheet.line(vertex + polar(below_mean, 90 + lean), vertex + polar(reach + 6, 90 + lean), style=Line.THIN)
    angle_mark(sheet, vertex, 90 - angle / 2, 90 + angle / 2, "", reach)
    sheet.text(vertex + UP * (reach + 6), f"2$alpha$ = {angle}°", UP)
    return sheet


def _screw_section(sheet: Drawing, thread_angle: float, d: Measure, p: Measure, n: Measure) -> tuple[float, float]:
    """A level screw, cut along its axis. Returns its pitch and its length as drawn."""
    pitch = 2 * _RADIUS * p.mm / d.mm
    length, profile = pitch * round(_LENGTH / pitch), symmetric_profile(thread_angle)
    upper = _thread_edge(profile, pitch, _RADIUS, length, pitch / 4)
    # Half a turn away, the thread has advanced by half a lead.
    lower = _thread_edge(profile, pitch, _RADIUS, length, pitch / 4 + n.count * pitch / 2)
    broken_length(sheet, upper, flipped(lower, y=-1), Fill.HATCH)
    centre_line(sheet, ORIGIN, Point(length, 0))
    return pitch, length


@figure
def lettered_forms() -> Drawing:
    """P is a trapezoidal thread, Q a V thread, R a buttress thread and S a square thread."""
    sheet = Drawing()
    pitch, length = 44, 160
    profiles = (symmetric_profile(30), _VEE, _BUTTRESS, symmetric_profile(0))
    for index, (letter, profile) in enumerate(zip("PQRS", profiles, strict=True)):
        with sheet.at(Point(190 * (index % 2), -100 * (index // 2))):
            edge = _thread_edge(profile, pitch, 56, length, 5)
            sheet.polygon([ORIGIN, *edge, Point(length, 0)], Fill.HATCH, Line.THIN)
            sheet.line(*edge)
            sheet.text(Point(length / 2, -2), letter, DOWN)
    return sheet


@figure
def unrolled_thread(F: Measure, d_m: Measure, l: Measure, lam: Measure, P_R: Measure) -> Drawing:
    sheet = Drawing()
    base, slope = 300, 12 + 0.75 * lam.degrees
    corner, summit = Point(base, 0), Point(base, base * math.tan(math.radians(slope)))
    along, normal = polar(1, slope), polar(1, slope + 90)
    seat = summit * 0.7
    sheet.polygon([ORIGIN, corner, summit], Fill.LIGHT)
    block = [seat + along * x + normal * y for x, y in ((-30, 0), (30, 0), (30, 40), (-30, 40))]
    sheet.polygon(block, Fill.DARK)
    force(sheet, seat + normal * 40, DOWN, F.label)
    force(sheet, block[0].towards(block[3], 0.8), RIGHT, P_R.symbol, length=56)
    arrow(sheet, seat - normal * 34, seat, load=True)
    sheet.text(seat - normal * 24 + along * 4, "$N$", RIGHT, accent=True)
    arrow(sheet, seat + along * 74 + normal * 6, seat + along * 30 + normal * 6, load=True)
    sheet.text(seat + along * 58 + normal * 12, "$f$ $N$", UP, accent=True)
    angle_mark(sheet, ORIGIN, 0, slope, lam.symbol, 96)
    dimension(sheet, ORIGIN, corner, f"π{d_m.symbol}, with {d_m.label}", y=-34)
    dimension(sheet, corner, summit, l.label, x=base + 20)
    sheet.text(Point(base / 2, -42), "Raising the load. The slope is drawn too steep.", DOWN, small=True)
    return sheet


@figure
def screw_in_nut(F: Measure, d: Measure, p: Measure, n_t: Measure) -> Drawing:
    sheet = Drawing()
    radius = 44
    pitch = 2 * radius * p.mm / d.mm
    below, nut = 1.25 * pitch, n_t.count * pitch
    length, wall = below + nut + 2 * pitch, radius + 26
    sheet.rectangle(Point(-wall, below), Point(wall, below + nut), Fill.BACK_HATCH)
    left, right = (
        [Point(side * point.y, point.x) for point in _thread_edge(symmetric_profile(0), pitch, radius, length, shift)]
        for side, shift in ((-1, 0), (1, pitch / 2))
    )
    broken_length(sheet, left, right, Fill.HATCH)
    centre_line(sheet, ORIGIN, Point(0, length))
    ground(sheet, Point(-wall - 8, below), Point(-radius - 8, below))
    ground(sheet, Point(radius + 10, below), Point(wall + 8, below))
    force(sheet, Point(0, length + 8), DOWN, F.label, length=36)
    dimension(sheet, Point(-radius, 0), Point(radius, 0), d.label, y=-34)
    dimension(sheet, Point(-wall, below), Point(-wall, below + nut), f"{n_t.symbol} {p.symbol}", x=-wall - 22)
    with sheet.at(Point(160, length / 2)):
        _thread_as_cantilever(sheet, p)
    return sheet


def _thread_as_cantilever(sheet: Drawing, p: Measure) -> None:
    side, reach, body = 64, 60, 30
    half = side / 2
    edge = [Point(0, reach), Point(0, half), Point(side, half), Point(side, -half), Point(0, -half), Point(0, -reach)]
    sheet.polygon([*edge, Point(-body, -reach), Point(-body, reach)], Fill.HATCH, Line.THIN)
    sheet.line(*edge)
    force(sheet, Point(half, -half), UP, "", length=38)
    sheet.text(Point(half + 4, -half - 24), "$F$ / $n_t$", RIGHT, accent=True)
    dimension(sheet, Point(side, -half), Point(side, half), f"{p.symbol}/2", x=side + 20)
    dimension(sheet, Point(0, -reach), Point(half, -half - 38), "", y=-reach - 26)
    sheet.text(Point(half / 2, -reach - 30), f"{p.symbol}/4", DOWN)
    sheet.text(Point(half, reach + 24), "One thread, enlarged", UP, small=True)
    sheet.text(Point(half, reach + 4), p.label, UP)
