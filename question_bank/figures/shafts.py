"""Shafts with their bearings, wheels and loads."""

from collections.abc import Mapping

from question_bank.figures.kit import (
    DOWN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arc,
    arrow,
    bearing,
    broken_length,
    centre_line,
    dimension,
    figure,
    force,
    leader,
    moment,
    round_section,
    torque,
)
from question_bank.figures.outlines import flipped

SPAN = 330
RADIUS = 6
WHEEL = 24
_HALF_LENGTH = 110
_STUB_RADIUS = 26


def shaft_on_bearings(sheet: Drawing, length: float, bearings: Mapping[str, float]) -> None:
    """A shaft that runs a little beyond x = 0 and `length`, with a named bearing at each distance."""
    sheet.rectangle(Point(-14, -RADIUS), Point(length + 14, RADIUS), Fill.LIGHT)
    for name, x in bearings.items():
        bearing(sheet, Point(x, 0), RADIUS)
        sheet.text(Point(x, RADIUS + 12), name, UP)


def _shaft_with_wheels(sheet: Drawing, wheels: Mapping[str, float]) -> None:
    """A shaft from bearing A at the origin to bearing B at SPAN, with a named wheel at each distance."""
    shaft_on_bearings(sheet, SPAN, {"A": 0, "B": SPAN})
    for name, x in wheels.items():
        sheet.rectangle(Point(x - 6, -WHEEL), Point(x + 6, WHEEL), Fill.DARK)
        sheet.text(Point(x + 6, WHEEL - 7), name, RIGHT)
    centre_line(sheet, Point(-14, 0), Point(SPAN + 14, 0))


@figure
def loads_in_two_planes(
    L: Measure, a: Measure, b: Measure, F_Cv: Measure, F_Dv: Measure, F_Ch: Measure, F_Dh: Measure
) -> Drawing:
    sheet = Drawing()
    c, d = SPAN * a.mm / L.mm, SPAN * (1 - b.mm / L.mm)
    for title, height, (at_c, at_d) in (("Side view", 0, (F_Cv, F_Dv)), ("Top view", -215, (F_Ch, F_Dh))):
        with sheet.at(Point(0, height)):
            _shaft_with_wheels(sheet, {"C": c, "D": d})
            sheet.text(Point(-26, 96), title, RIGHT, small=True)
            # Arrows of different lengths keep the two labels apart when the pulleys are close.
            force(sheet, Point(c, WHEEL), DOWN, at_c.label, length=26)
            force(sheet, Point(d, WHEEL), DOWN, at_d.label, length=48)
    arrow(sheet, Point(SPAN + 30, -165), Point(SPAN + 30, -200))
    sheet.text(Point(SPAN + 30, -165), "+", UP)
    under_a, under_b = Point(0, -RADIUS - 12), Point(SPAN, -RADIUS - 12)
    dimension(sheet, under_a, Point(c, -WHEEL), a.label, y=-50)
    dimension(sheet, Point(d, -WHEEL), under_b, b.label, y=-50)
    dimension(sheet, under_a, under_b, L.label, y=-92)
    return sheet


@figure
def tube_section(d_o: Measure, d_i: Measure, k: Measure) -> Drawing:
    sheet = Drawing()
    _dimensioned_section(sheet, 70, k.number, d_o.label, d_i.label)
    sheet.text(Point(0, -84), f"{d_i.symbol} / {d_o.symbol} = {k.label}", DOWN)
    return sheet


@figure
def shaft_under_thrust(d_o: Measure, k: Measure, M: Measure, T: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    _stub(sheet, [Point(-_HALF_LENGTH, _STUB_RADIUS), Point(_HALF_LENGTH, _STUB_RADIUS)])
    for side in (-1, 1):
        if k.number:
            bore = side * k.number * _STUB_RADIUS
            sheet.line(Point(-_HALF_LENGTH, bore), Point(_HALF_LENGTH, bore), style=Line.HIDDEN)
        arrow(sheet, Point(side * (_HALF_LENGTH + 80), 0), Point(side * (_HALF_LENGTH + 40), 0), load=True)
    sheet.text(Point(_HALF_LENGTH + 32, 6), F.label, UP + RIGHT, accent=True)
    _end_moments(sheet, M.label)
    _end_torques(sheet, T.label, 42)
    with sheet.at(Point(0, -112)):
        _dimensioned_section(sheet, 42, k.number, d_o.label, f"{k.symbol} {d_o.symbol}")
    return sheet


@figure
def shoulder(feature: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    radius = 44
    *fillet, top = _notch_profile(feature.word, radius)
    _stub(sheet, [Point(-150, radius), *fillet, top, Point(130, top.y)])
    sheet.line(top, Point(0, -top.y))
    dimension(sheet, Point(-90, -radius), Point(-90, radius), d.label)
    dimension(sheet, Point(70, -top.y), Point(70, top.y), "$D$")
    leader(sheet, fillet[len(fillet) // 2], Point(-34, radius + 34), "fillet radius $r$")
    return sheet


@figure
def notched_shaft(feature: Measure, M_v: Measure, M_h: Measure, T: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    for title, height, bending in (("Side view", 0, M_v), ("Top view", -158, M_h)):
        with sheet.at(Point(0, height)):
            _notched_stub(sheet, feature.word, from_above=bending is M_h)
            _end_moments(sheet, bending.label)
            sheet.text(Point(0, -50), title, DOWN, small=True)
    _end_torques(sheet, T.label, 52)
    at, reach = (0, _STUB_RADIUS - 5) if feature.word == "ring-groove" else (-44, _STUB_RADIUS)
    dimension(sheet, Point(at, -reach), Point(at, reach), "")
    sheet.text(Point(at, _STUB_RADIUS), d.label, UP)
    return sheet


def _dimensioned_section(sheet: Drawing, radius: float, bore_ratio: float, outside: str, inside: str) -> None:
    bore = radius * bore_ratio
    round_section(sheet, Point(0, 0), radius, bore)
    dimension(sheet, Point(0, -radius), Point(0, radius), outside, x=radius + 26)
    if bore:
        dimension(sheet, Point(0, -bore), Point(0, bore), inside, x=-radius - 26)


def _stub(sheet: Drawing, upper: list[Point], lower: list[Point] | None = None) -> None:
    """A length of shaft, broken off at both ends. Its lower edge mirrors the upper one unless it is given."""
    broken_length(sheet, upper, lower or flipped(upper, y=-1))
    centre_line(sheet, Point(upper[0].x, 0), Point(upper[-1].x, 0))


def _notched_stub(sheet: Drawing, feature: str, from_above: bool) -> None:
    radius = _STUB_RADIUS
    left, right = Point(-_HALF_LENGTH, radius), Point(_HALF_LENGTH, radius)
    if feature != "end-mill-keyseat":
        notch = _notch_profile(feature, radius)
        _stub(sheet, [left, *notch, Point(right.x, notch[-1].y)])
        for corner in (notch[0], notch[-1]) if feature == "ring-groove" else notch[-1:]:
            sheet.line(corner, Point(corner.x, -corner.y))
    elif from_above:
        _stub(sheet, [left, right])
        sheet.polygon(arc(Point(-21, 0), 7, 90, 270) + arc(Point(21, 0), 7, -90, 90), Fill.DARK)
    else:
        seat = [Point(-28, radius), Point(-28, radius - 8), Point(28, radius - 8), Point(28, radius)]
        _stub(sheet, [left, *seat, right], [-right, -left])
        broken_out = [Point(38, radius), Point(36, 13), Point(22, 7), Point(0, 9), Point(-22, 6), Point(-35, 12)]
        sheet.polygon([Point(-37, radius), *seat, *broken_out], Fill.HATCH, Line.THIN)
        sheet.line(left, *seat, right)
        sheet.line(seat[0], seat[-1])


def _notch_profile(feature: str, radius: float) -> list[Point]:
    """The upper edge of a shaft across a groove or a shoulder at x = 0, from left to right."""
    if feature == "ring-groove":
        return [Point(-7, radius), Point(-7, radius - 5), Point(7, radius - 5), Point(7, radius)]
    fillet = 2 * radius * (0.1 if feature == "rounded-shoulder" else 0.02)
    return [*arc(Point(-fillet, radius + fillet), fillet, -90, 0), Point(0, radius * 1.4)]


def _end_moments(sheet: Drawing, text: str) -> None:
    moment(sheet, Point(28 - _HALF_LENGTH, 0), 58, 222, 138, "")
    moment(sheet, Point(_HALF_LENGTH - 28, 0), 58, -42, 42, "")
    sheet.text(Point(-_HALF_LENGTH - 42, 41), text, UP, accent=True)


def _end_torques(sheet: Drawing, text: str, radius: float) -> None:
    torque(sheet, Point(26 - _HALF_LENGTH, 0), radius, "", downwards=False)
    torque(sheet, Point(_HALF_LENGTH - 42, 0), radius, text)
