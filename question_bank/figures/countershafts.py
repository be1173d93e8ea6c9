"""Shafts that carry gears, pulleys or a fan, with the wheels drawn to scale."""

from collections.abc import Mapping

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
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    placed,
    polar,
)
from question_bank.figures.shafts import RADIUS, shaft_on_bearings

_SPAN = 280
_UNDER_BEARING = -RADIUS - 12


@figure
def central_gear(L: Measure, D: Measure, phi: Measure, W: Measure) -> Drawing:
    sheet = Drawing()
    scale = min(_SPAN / L.mm, 150 / D.mm)
    span, radius = scale * L.mm, scale * D.mm / 2
    _side_view(sheet, span, {"": (span / 2, radius)})
    dimension(sheet, Point(0, _UNDER_BEARING), Point(span, _UNDER_BEARING), L.label, y=-radius - 30)
    with sheet.at(Point(span / 2, -2 * radius - 106)):
        _gear_face(sheet, radius, 30, Fill.DARK)
        _shaft_end(sheet, radius)
        pitch_point = Point(0, radius)
        sheet.line(pitch_point, pitch_point + RIGHT * 112, style=Line.THIN)
        force(sheet, pitch_point, polar(1, 180 + phi.degrees), W.label, length=104)
        angle_mark(sheet, pitch_point, 0, phi.degrees, phi.label, radius=88)
        dimension(sheet, -pitch_point, pitch_point, D.label, x=-radius - 24)
        sheet.text(Point(0, -radius - 12), "End view", DOWN, small=True)
    return sheet


@figure
def two_gears(
    L: Measure, a: Measure, b: Measure, m: Measure, z_C: Measure, z_D: Measure, F_C: Measure, F_D: Measure
) -> Drawing:
    sheet = Drawing()
    large, small = (_SPAN * m.mm * teeth.count / (2 * L.mm) for teeth in (z_C, z_D))
    bottom = _two_wheels(sheet, L, a, b, large, small)
    with sheet.at(Point(_SPAN / 2, bottom - large - 22)):
        _gear_face(sheet, large, z_C.count, Fill.LIGHT)
        _gear_face(sheet, small, z_D.count, Fill.DARK)
        _shaft_end(sheet, small)
        leader(sheet, polar(large - 12, 150), polar(large + 18, 150), "gear C", dot=True)
        leader(sheet, polar(small * 0.6, 30), polar(large + 18, 30), "pinion D", dot=True)
        # The two forces turn the shaft in opposite senses.
        force(sheet, Point(-large, 0), DOWN, F_C.label, length=large * 0.7, pull=True)
        force(sheet, Point(0, -small), LEFT, "", length=large + 30)
        sheet.text(Point(large + 30, -small), F_D.label, RIGHT, accent=True)
        sheet.text(Point(0, -large - 8), "End view from B", DOWN, small=True)
    return sheet


@figure
def two_pulleys(
    L: Measure,
    a: Measure,
    b: Measure,
    D_C: Measure,
    D_D: Measure,
    F_1: Measure,
    F_2: Measure,
    F_3: Measure,
    F_4: Measure,
) -> Drawing:
    sheet = Drawing()
    large, small = (_SPAN * pulley.mm / (2 * L.mm) for pulley in (D_C, D_D))
    bottom = _two_wheels(sheet, L, a, b, large, small)
    with sheet.at(Point(_SPAN / 2, bottom - large - 20)):
        sheet.circle(ORIGIN, large, Fill.LIGHT)
        sheet.circle(ORIGIN, small, Fill.DARK)
        _shaft_end(sheet, small)
        sheet.line(*arc(ORIGIN, large, 0, 180), style=Line.ACCENT)
        sheet.line(*arc(ORIGIN, small, 90, 270), style=Line.ACCENT)
        sheet.text(polar(large, 135), "C", UP + LEFT)
        sheet.text(polar(small * 0.6, 135), "D")
        # The tight sides, F_1 and F_3, turn the shaft in opposite senses.
        for side, at_c, at_d in ((-1, F_1, F_4), (1, F_2, F_3)):
            force(sheet, Point(side * large, 0), DOWN, at_c.label, length=large + 8, pull=True)
            force(sheet, Point(0, side * small), RIGHT, at_d.label, length=large + 44, pull=True)
        sheet.text(Point(0, -large - 34), "End view from B", DOWN, small=True)
    return sheet


@figure
def overhung_fan(c: Measure, s: Measure, a: Measure, W_f: Measure, W_s: Measure, W_p: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    scale = _SPAN / (c.mm + s.mm + a.mm)
    at_b, at_a, blade, pulley = scale * c.mm, scale * (c.mm + s.mm), 62, 30
    shaft_on_bearings(sheet, _SPAN, {"B": at_b, "A": at_a})
    for side in (-1, 1):
        outline = [(-5, 12), (-15, 44), (-12, blade), (12, blade), (15, 44), (5, 12)]
        sheet.polygon([Point(x, side * y) for x, y in outline], Fill.LIGHT)
    sheet.rectangle(Point(-10, -14), Point(10, 14), Fill.DARK)
    groove = [(-9, pulley), (-6, pulley), (-3, pulley - 9), (3, pulley - 9), (6, pulley), (9, pulley)]
    rim = [Point(x, side * y) for side in (1, -1) for x, y in groove[::side]]
    sheet.polygon([point + RIGHT * _SPAN for point in rim], Fill.DARK)
    centre_line(sheet, Point(-14, 0), Point(_SPAN + 14, 0))
    force(sheet, Point(0, blade), DOWN, W_f.label, length=30)
    force(sheet, Point(_SPAN / 2, RADIUS), DOWN, W_s.label, length=48)
    arrow(sheet, Point(_SPAN, pulley + 30), Point(_SPAN, pulley), load=True)
    sheet.text(Point(_SPAN + 2, pulley + 18), W_p.label, RIGHT, accent=True)
    force(sheet, Point(_SPAN, pulley + 33), DOWN, F.label, length=36)
    under_b, under_a = Point(at_b, _UNDER_BEARING), Point(at_a, _UNDER_BEARING)
    dimension(sheet, Point(0, -blade), under_b, "", y=-blade - 20)
    dimension(sheet, under_b, under_a, s.label, y=-blade - 20)
    dimension(sheet, under_a, Point(_SPAN, -pulley), "", y=-blade - 20)
    for middle, length in ((at_b / 2, c), ((at_a + _SPAN) / 2, a)):
        sheet.text(Point(middle, -blade - 24), length.label, DOWN)
    return sheet


def _side_view(sheet: Drawing, span: float, wheels: Mapping[str, tuple[float, float]]) -> None:
    """`wheels` gives each name its distance from bearing A and its radius."""
    shaft_on_bearings(sheet, span, {"A": 0, "B": span})
    for name, (x, radius) in wheels.items():
        sheet.rectangle(Point(x - 13, -RADIUS - 5), Point(x + 13, RADIUS + 5), Fill.DARK)
        sheet.rectangle(Point(x - 8, -radius), Point(x + 8, radius), Fill.DARK)
        sheet.text(Point(x, radius), name, UP)
    centre_line(sheet, Point(-14, 0), Point(span + 14, 0))


def _two_wheels(sheet: Drawing, L: Measure, a: Measure, b: Measure, radius_c: float, radius_d: float) -> float:
    """The dimensioned side view of the shaft A-C-D-B. Returns the height of its lowest line."""
    c, d = _SPAN * a.mm / L.mm, _SPAN * (1 - b.mm / L.mm)
    _side_view(sheet, _SPAN, {"C": (c, radius_c), "D": (d, radius_d)})
    under_a, under_b, level = Point(0, _UNDER_BEARING), Point(_SPAN, _UNDER_BEARING), -radius_c - 24
    dimension(sheet, under_a, Point(c, -radius_c), a.label, y=level)
    dimension(sheet, Point(d, -radius_d), under_b, b.label, y=level)
    dimension(sheet, under_a, under_b, L.label, y=level - 38)
    return level - 38


def _gear_face(sheet: Drawing, radius: float, teeth: int, fill: Fill) -> None:
    module, pitch = 2 * radius / teeth, 360 / teeth
    tooth = ((-0.33, -1.2), (-0.14, 1), (0.14, 1), (0.33, -1.2))
    corners = [polar(radius + height * module, along * pitch) for along, height in tooth]
    sheet.polygon(placed(corners, ORIGIN, *(index * pitch for index in range(teeth))), fill, Line.THIN)


def _shaft_end(sheet: Drawing, wheel_radius: float) -> None:
    sheet.circle(ORIGIN, RADIUS, Fill.PAPER)
    centre_mark(sheet, ORIGIN, wheel_radius - 7)
