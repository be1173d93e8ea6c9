"""Pinned linkages: the four-bar, the slider-crank, and chains whose links are to be counted."""

import math
from itertools import pairwise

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
    arrow,
    centre_line,
    dimension,
    figure,
    force,
    leader,
    link,
    pin,
    polar,
    support,
)
from question_bank.figures.kit.geometry import Box


def _pinned_chain(sheet: Drawing, *joints: Point) -> None:
    for start, end in pairwise(joints):
        link(sheet, start, end)
    for joint in joints:
        pin(sheet, joint, 2.6)


def list_values(sheet: Drawing, top_left: Point, *measures: Measure) -> None:
    """Values in a column, for a drawing that has room only for their symbols."""
    for row, measure in enumerate(measures):
        sheet.text(top_left + DOWN * (21 * row), measure.label, RIGHT)


def _name_beside(sheet: Drawing, start: Point, end: Point, text: str, gap: float = 6) -> None:
    """A label on the left of the way from start to end, or failing that on the right."""
    left = (end - start).normal
    shares = (0.5, 0.4, 0.6, 0.3, 0.7, 0.85, 0.15, 1)
    places = [(start.towards(end, share) + side * gap, side) for side in (left, -left) for share in shares]
    sheet.text_at_one_of(places, text)


def _coupler_pin(crank_pin: Point, output_pivot: Point, coupler: float, output: float) -> Point:
    diagonal = output_pivot - crank_pin
    cosine = (coupler**2 + diagonal.length**2 - output**2) / (2 * coupler * diagonal.length)
    return crank_pin + polar(coupler, diagonal.angle + math.degrees(math.acos(cosine)))


def _mark_acute_angle(sheet: Drawing, joint: Point, along_coupler: Point, along_output: Point, text: str) -> None:
    start = along_coupler.angle
    opening = (along_output.angle - start) % 360
    if opening <= 90:
        angle_mark(sheet, joint, start, start + opening, text, radius=32)
    else:
        sheet.line(joint, joint - along_coupler.unit * 42, style=Line.THIN)
        angle_mark(sheet, joint, start + opening, start + 180, text, radius=32)


@figure
def four_bar(
    L_1: Measure, L_2: Measure, L_3: Measure, L_4: Measure, theta_2: Measure, z: Measure, mu: Measure
) -> Drawing:
    sheet = Drawing()
    b, d = polar(L_2.mm, theta_2.degrees), Point(L_1.mm, 0)
    c = _coupler_pin(b, d, L_3.mm, L_4.mm)
    box = Box.around([ORIGIN, b, c, d])
    scale = min(240 / (box.right - box.left), 260 / (box.top - box.bottom))
    b, c, d = b * scale, c * scale, d * scale
    for pivot in (ORIGIN, d):
        support(sheet, pivot)
    centre_line(sheet, ORIGIN, d, overrun=0)
    sheet.line(b, d, style=Line.ACCENT_DASHED)
    sheet.line(*arc(ORIGIN, 19, 0, theta_2.degrees), style=Line.THIN)
    _pinned_chain(sheet, ORIGIN, b, c, d)
    for start, end, length in ((ORIGIN, b, L_2), (b, c, L_3), (c, d, L_4)):
        _name_beside(sheet, start, end, length.symbol)
    _name_beside(sheet, b, d, z.label, gap=0)
    dimension(sheet, DOWN * 22, d + DOWN * 22, L_1.symbol, y=-50)
    inside = [polar(1, theta_2.degrees * share) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
    places = [(way * reach, way) for reach in (19, 28, 38) for way in inside]
    sheet.text_at_one_of([*places, (Point(14, 0), DOWN + RIGHT), (LEFT * 8, LEFT)], theta_2.symbol)
    _mark_acute_angle(sheet, c, b - c, d - c, mu.label)
    list_values(sheet, Point(box.right * scale + 54, 70), L_1, L_2, L_3, L_4, theta_2)
    return sheet


@figure
def slider_crank(r: Measure, l: Measure, theta: Measure, F_p: Measure, phi: Measure, x: Measure) -> Drawing:
    sheet = Drawing()
    dead_centre, half_bore = 240, 33
    scale = dead_centre / (r.mm + l.mm)
    radius = r.mm * scale
    crank_pin, wrist = polar(radius, theta.degrees), Point(dead_centre - x.mm * scale, 0)
    for side in (-1, 1):
        inside = Point(dead_centre - 2 * radius - 10, side * (half_bore + 1))
        sheet.rectangle(inside, Point(dead_centre + 36, side * (half_bore + 9)), Fill.HATCH)
    sheet.rectangle(wrist + Point(-16, -half_bore), wrist + Point(24, half_bore), Fill.DARK)
    sheet.circle(ORIGIN, radius, style=Line.PHANTOM)
    centre_line(sheet, LEFT * radius, wrist)
    support(sheet, ORIGIN)
    slant = arc(wrist, wrist.x - radius - 14, 180, 180 - phi.degrees)
    for angle in (slant, arc(ORIGIN, 24, 0, theta.degrees)):
        sheet.line(*angle, style=Line.THIN)
    _pinned_chain(sheet, ORIGIN, crank_pin, wrist)
    leader(sheet, polar(24, 6), Point(36, -radius - 18), theta.label, dot=True)
    sheet.text(slant[0], phi.label, DOWN)
    on_crank = crank_pin * 0.55
    leader(sheet, on_crank, Point(min(on_crank.x, 0) - 6, radius + 22), r.label, dot=True)
    on_rod = crank_pin.towards(wrist, 0.3)
    leader(sheet, on_rod, Point(max(on_rod.x + 6, 46), radius + 44), l.label, dot=True)
    dimension(sheet, wrist, Point(dead_centre, -half_bore - 8), x.label, y=-half_bore - 34)
    sheet.text(Point(dead_centre + 14, -half_bore - 46), "Dead centre", RIGHT + DOWN, small=True)
    sheet.line(Point(dead_centre, -half_bore - 38), Point(dead_centre + 14, -half_bore - 52), style=Line.THIN)
    crown = wrist + RIGHT * 24
    force(sheet, crown, LEFT, "", length=40)
    sheet.text(Point(dead_centre + 30, half_bore + 12), F_p.label, UP, accent=True)
    arrow(sheet, *arc(ORIGIN, radius + 9, 165, 205))
    return sheet


@figure
def loop_of_bars() -> Drawing:
    """Four moving bars between two fixed pivots."""
    sheet = Drawing()
    joints = [ORIGIN, Point(-24, 74), Point(96, 132), Point(226, 84), Point(200, 0)]
    for pivot in (joints[0], joints[-1]):
        support(sheet, pivot)
    _pinned_chain(sheet, *joints)
    return sheet


@figure
def braced_loop() -> Drawing:
    """A four-bar with a fifth link along one diagonal."""
    sheet = Drawing()
    crank_pin, output_pivot = Point(34, 84), Point(230, 0)
    for pivot in (ORIGIN, output_pivot):
        support(sheet, pivot)
    link(sheet, crank_pin, output_pivot, fill=Fill.DARK)
    _pinned_chain(sheet, ORIGIN, crank_pin, Point(204, 122), output_pivot)
    return sheet
