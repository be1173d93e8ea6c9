"""Roller chains: on their sprockets, and cut open."""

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
    arc,
    centre_line,
    centre_mark,
    dimension,
    figure,
    leader,
    placed,
    polar,
)
from question_bank.figures.outlines import flipped
from question_bank.figures.sprockets import Sprocket

_USUAL_PITCHES = 36
_LINKS_IN_A_SPAN = 9


def _link_plate(pitch: float, half_height: float) -> list[Point]:
    """A waisted plate round a pin at the origin and another to its right."""
    hollow = pitch - half_height
    return [
        *arc(ORIGIN, half_height, 60, 300)[1:],
        *arc(polar(pitch, -60), hollow, 120, 60)[1:],
        *arc(Point(pitch, 0), half_height, -120, 120)[1:],
        *arc(polar(pitch, 60), hollow, -60, -120)[1:],
    ]


def _links(sheet: Drawing, pins: list[Point], pitch: float) -> None:
    plate = _link_plate(pitch, 0.42 * pitch)
    plates = [placed(plate, start, (end - start).angle) for start, end in pairwise(pins)]
    for outlines, fill in ((plates[1::2], Fill.PAPER), (plates[::2], Fill.DARK)):
        for outline in outlines:
            sheet.polygon(outline, fill, Line.THIN)
    for pin in pins:
        sheet.circle(pin, 0.14 * pitch, Fill.INK, Line.NONE)


def _pins_round(sprocket: Sprocket, leaves_at: float) -> list[Point]:
    """The pins on a sprocket at the origin, and the first few in each span."""
    count = round((360 - 2 * leaves_at) / sprocket.pitch_angle)
    seated = [polar(sprocket.radius, 180 + (index - count / 2) * sprocket.pitch_angle) for index in range(count + 1)]
    upper = [seated[0] + polar(sprocket.pitch * index, leaves_at - 90) for index in range(1, _LINKS_IN_A_SPAN)]
    return upper[::-1] + seated + flipped(upper, y=-1)


@figure
def two_sprockets(z_1: Measure, z_2: Measure, p: Measure, C: Measure, C_0: Measure) -> Drawing:
    """Only some links and teeth are drawn, so that neither can be counted. A pitch yet to be found is not to scale."""
    sheet = Drawing()
    pitches = C_0.mm / p.mm if p.shown else _USUAL_PITCHES
    pitch = 375 / (pitches + (z_1.count + z_2.count) / (2 * math.pi))
    small, large = (Sprocket(z.count, pitch, 0.62 * pitch, 0.3 * pitch) for z in (z_1, z_2))
    far = Point(pitches * pitch, 0)
    leaves_at = 90 + math.degrees(math.asin((large.radius - small.radius) / far.x))
    pins = _pins_round(small, leaves_at)
    sheet.polygon(small.outline(pins[_LINKS_IN_A_SPAN].angle, small.teeth), Fill.LIGHT, Line.THIN)
    with sheet.at(far):
        _large_sprocket(sheet, large)
    sheet.line(pins[0], *arc(far, large.radius, leaves_at, -leaves_at), pins[-1], style=Line.HEAVY)
    _links(sheet, pins, pitch)
    for centre, sprocket, z in ((ORIGIN, small, z_1), (far, large, z_2)):
        sheet.circle(centre, 4 + 0.14 * sprocket.radius, Fill.DARK, Line.THIN)
        sheet.circle(centre, 2 + 0.08 * sprocket.radius, Fill.PAPER, Line.THIN)
        centre_mark(sheet, centre, sprocket.radius)
        sheet.text_at_one_of([(centre + Point(0, sprocket.radius + gap), UP) for gap in (8, 16, 24)], z.label)
    centre_line(sheet, Point(small.radius + 10, 0), Point(far.x - large.radius - 10, 0), 0)
    dimension(sheet, Point(0, -small.radius - 6), Point(far.x, -large.radius - 6), C.label, y=-large.radius - 34)
    leader(sheet, pins[1] + UP * 3, Point(pins[1].x + 12, large.radius + 24), f"pitch {p.label}")
    sheet.text(Point(far.x / 2, -large.radius - 42), "Only some of the links are drawn", DOWN, small=True)
    return sheet


def _large_sprocket(sheet: Drawing, sprocket: Sprocket) -> None:
    """Teeth on the side that the chain leaves free, and the plain circle where the chain hides them."""
    gaps = round(130 / sprocket.pitch_angle)
    teeth = sprocket.outline(180 + (gaps - 1) * sprocket.pitch_angle / 2, gaps)
    sheet.polygon(teeth + arc(ORIGIN, sprocket.radius, teeth[-1].angle, teeth[0].angle), Fill.LIGHT, Line.THIN)


@figure
def chain_joint() -> Drawing:
    """Three joints of a roller chain, cut through their pins."""
    sheet = Drawing()
    pitch, joints = 110, (0, 110, 220)
    for side in (1, -1):
        for left, inner, outer in ((0, 28, 40), (pitch, 42, 54)):
            sheet.rectangle(Point(left - 44, side * inner), Point(left + pitch + 44, side * outer), Fill.HATCH)
        sheet.rectangle(Point(2 * pitch - 44, side * 28), Point(2 * pitch + 75, side * 40), Fill.HATCH)
        sheet.rectangle(Point(-75, side * 42), Point(44, side * 54), Fill.HATCH)
    for x in joints:
        for side in (1, -1):
            sheet.rectangle(Point(x + side * 23, -26), Point(x + side * 34, 26), Fill.BACK_HATCH)
            sheet.rectangle(Point(x + side * 13, -40), Point(x + side * 22, 40), Fill.DARK)
        sheet.rectangle(Point(x - 12, -60), Point(x + 12, 60), Fill.LIGHT)
        centre_line(sheet, Point(x, -60), Point(x, 60))
    leader(sheet, Point(6, 48), Point(34, 84), "P", dot=True)
    leader(sheet, Point(pitch - 17.5, -12), Point(pitch - 46, -84), "Q", dot=True)
    leader(sheet, Point(pitch + 28.5, -10), Point(pitch + 56, -84), "R", dot=True)
    leader(sheet, Point(1.5 * pitch, 48), Point(1.5 * pitch + 18, 84), "S", dot=True)
    return sheet


@figure
def link_sizes() -> Drawing:
    """Three links from the side, with four distances that could be taken for the pitch."""
    sheet = Drawing()
    pitch, roller = 96, 29
    pins = [Point(pitch * index, 0) for index in range(4)]
    for index, fill in ((0, Fill.PAPER), (2, Fill.PAPER), (1, Fill.LIGHT)):
        sheet.polygon(placed(_link_plate(pitch, 40), pins[index]), fill)
    for pin in pins:
        sheet.circle(pin, roller, style=Line.HIDDEN)
        sheet.circle(pin, 12, Fill.DARK)
        centre_mark(sheet, pin, 12)
    dimension(sheet, pins[0] + UP * 14, pins[1] + UP * 14, "P", y=60)
    dimension(sheet, pins[2] + RIGHT * roller, pins[3] - RIGHT * roller, "Q", y=60)
    dimension(sheet, pins[1] - RIGHT * 40, pins[2] + RIGHT * 40, "R", y=-68)
    dimension(sheet, pins[0] + DOWN * 14, pins[2] + DOWN * 14, "S", y=-100)
    return sheet
