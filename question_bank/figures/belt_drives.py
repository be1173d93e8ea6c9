"""Belts on their pulleys, seen along the shafts."""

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
    angle_mark,
    arc,
    arrow,
    centre_line,
    dimension,
    figure,
    force,
    ground,
    leader,
    moment,
    polar,
)
from question_bank.figures.pulleys import pulley, v_belt_in_groove


def _belt(
    sheet: Drawing, left: Point, left_radius: float, right: Point, right_radius: float, crossed: bool = False
) -> float:
    """A belt round two pulleys on a level line. Returns its wrap on the left one, in degrees."""
    offset = right_radius + left_radius if crossed else left_radius - right_radius
    slope = math.degrees(math.asin(offset / (right.x - left.x)))
    on_left = arc(left, left_radius, 90 - slope, 270 + slope)
    if crossed:
        on_right = arc(right, right_radius, 90 + slope, -90 - slope)
    else:
        on_right = arc(right, right_radius, -90 + slope, 90 - slope)
    sheet.polygon(on_left + on_right, style=Line.HEAVY)
    return 180 + 2 * slope


def _drive(sheet: Drawing, small: float, large: float, span: float, crossed: bool = False) -> float:
    """A small pulley at the origin, belted to a large one on its right. Returns the wrap on the small one."""
    pulley(sheet, ORIGIN, small)
    pulley(sheet, Point(span, 0), large)
    centre_line(sheet, Point(small + 10, 0), Point(span - large - 10, 0), 0)
    return _belt(sheet, ORIGIN, small, Point(span, 0), large, crossed)


def _wrap_angle(sheet: Drawing, radius: float, wrap: float, text: str) -> None:
    ends = (180 - wrap / 2, 180 + wrap / 2)
    for angle in ends:
        sheet.line(ORIGIN, polar(radius + 19, angle), style=Line.THIN)
    angle_mark(sheet, ORIGIN, *ends, text, radius + 14)


def _name_pulley(sheet: Drawing, centre: Point, radius: float, angle: float, height: float, text: str) -> None:
    """Points at a pulley's rim from a label at the given height."""
    rim = centre + polar(radius + 1, angle)
    leader(sheet, rim, rim + polar((height - rim.y) / math.sin(math.radians(angle)), angle), text)


@figure
def two_pulleys(d: Measure, D: Measure, C: Measure, theta: Measure, layout: Measure | None = None) -> Drawing:
    sheet = Drawing()
    scale = 340 / (C.mm + (d.mm + D.mm) / 2)
    small, large, span = scale * d.mm / 2, scale * D.mm / 2, scale * C.mm
    wrap = _drive(sheet, small, large, span, crossed=layout is not None and layout.word == "crossed")
    _wrap_angle(sheet, small, wrap, theta.symbol)
    # The label on the small pulley must clear the span that climbs behind it.
    above_span = min(large, small + (large - small) * 140 / span) + 26
    _name_pulley(sheet, ORIGIN, small, 76, above_span, d.label)
    _name_pulley(sheet, Point(span, 0), large, 104, large + 26, D.label)
    dimension(sheet, Point(0, -small - 6), Point(span, -large - 6), C.label, y=-large - 32)
    return sheet


@figure
def v_belt_drive(d: Measure, theta: Measure, alpha: Measure) -> Drawing:
    sheet = Drawing()
    small, span = 26, 150
    large = small + span * math.cos(math.radians(theta.degrees / 2))
    _wrap_angle(sheet, small, _drive(sheet, small, large, span), theta.label)
    _name_pulley(sheet, ORIGIN, small, 80, large + 24, d.label)
    with sheet.at(Point(60, -large - 75)):
        v_belt_in_groove(sheet, alpha)
        sheet.text(Point(60, -34), "One groove, enlarged", RIGHT, small=True)
    return sheet


@figure
def compound_drive(N_1: Measure, d_1: Measure, d_2: Measure, d_3: Measure, d_4: Measure) -> Drawing:
    sheet = Drawing()
    scale = 110 / max(d_1.mm, d_3.mm)
    first, second, third, fourth = (scale * each.mm / 2 for each in (d_1, d_2, d_3, d_4))
    middle, last = Point(155, 0), Point(305, 0)
    pulley(sheet, middle, third)
    pulley(sheet, last, fourth)
    _belt(sheet, middle, third, last, fourth)
    pulley(sheet, ORIGIN, first)
    pulley(sheet, middle, second, Fill.PAPER)
    _belt(sheet, ORIGIN, first, middle, second)
    _name_pulley(sheet, ORIGIN, first, -70, -78, d_1.label)
    _name_pulley(sheet, middle, second, -75, -102, d_2.label)
    _name_pulley(sheet, middle, third, 75, 80, d_3.label)
    _name_pulley(sheet, last, fourth, -100, -72, d_4.label)
    arrow(sheet, *arc(ORIGIN, first + 13, 125, 55))
    sheet.text(Point(0, first + 15), N_1.label, UP)
    return sheet


@figure
def axle_drive(
    F_t: Measure, D_w: Measure, d: Measure, D: Measure, C: Measure, T_1: Measure, T_2: Measure, F_B: Measure
) -> Drawing:
    """The kart moves to the left, so the wheel turns anticlockwise and the upper span is the tight one."""
    sheet = Drawing()
    scale = min(290 / (C.mm + (d.mm + D_w.mm) / 2), 170 / D_w.mm)
    small, large, wheel, span = scale * d.mm / 2, scale * D.mm / 2, scale * D_w.mm / 2, scale * C.mm
    axle = Point(span, 0)
    sheet.circle(axle, wheel, Fill.DARK)
    sheet.circle(axle, wheel * 0.86, Fill.PAPER, Line.THIN)
    slope = (180 - _drive(sheet, small, large, span)) / 2
    ground(sheet, Point(span - 60, -wheel), Point(span + 60, -wheel))
    force(sheet, Point(span - 4, -wheel - 14), LEFT, "", length=56, pull=True)
    sheet.text(Point(span - 60, -wheel - 14), F_t.label, LEFT, accent=True)
    dimension(sheet, Point(0, small + 6), Point(span, wheel), C.label, y=wheel + 18)
    under_motor = Point(-12, -small - 22)
    arrow(sheet, under_motor, under_motor.unit * (small + 1))
    sheet.text(under_motor, d.label, DOWN, DOWN + LEFT)
    _name_pulley(sheet, axle, large, -35, -wheel * 0.8, D.label)
    _name_pulley(sheet, axle, wheel, 55, wheel + 4, D_w.label)
    with sheet.at(Point(span * 0.7, -wheel - 110)):
        _loaded_pulley(sheet, slope, T_1, T_2, F_B)
    return sheet


def _loaded_pulley(sheet: Drawing, slope: float, tight: Measure, slack: Measure, reaction: Measure) -> None:
    """The large pulley as a free body, with the reaction of its bearings."""
    radius = 42
    pulley(sheet, ORIGIN, radius)
    sheet.line(*arc(ORIGIN, radius, -90 - slope, 90 + slope), style=Line.HEAVY)
    force(sheet, polar(radius, 90 + slope), polar(1, 180 + slope), tight.symbol, length=84, pull=True)
    force(sheet, polar(radius, -90 - slope), polar(1, 180 - slope), slack.symbol, length=50, pull=True)
    force(sheet, ORIGIN, polar(1, slope / 2), reaction.symbol, length=100, pull=True)
    sheet.text(Point(0, -radius - 10), "Forces on the axle's pulley", DOWN, small=True)


@figure
def driven_belt(layout: str) -> Drawing:
    """A drive whose small pulley turns clockwise. An open belt has four places for an idler marked on it."""
    sheet = Drawing()
    small, large, span = 32, 62, 250
    _drive(sheet, small, large, span, crossed=layout == "crossed")
    moment(sheet, ORIGIN, small + 14, 220, 140, "", load=False)
    sheet.text(Point(-8, -small - 12), "driver", DOWN + LEFT)
    sheet.text(Point(span, -large - 8), "driven", DOWN)
    if layout == "crossed":
        return sheet
    for name, share, side in (("P", 0.22, UP), ("Q", 0.78, UP), ("R", 0.22, DOWN), ("S", 0.78, DOWN)):
        centre = Point(span * share, 0) + side * (small + (large - small) * share + 14)
        sheet.circle(centre, 12, style=Line.HIDDEN)
        sheet.text(centre, name)
    return sheet
