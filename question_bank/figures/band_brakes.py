"""Band brakes. The drum is at the origin, and the band leaves its right side straight down to a level lever."""

import math
from dataclasses import dataclass

from question_bank.figures.braked_machines import hanging_load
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
    centre_mark,
    diameter,
    dimension,
    figure,
    force,
    ground,
    link,
    moment,
    pin,
    polar,
)

_HALF_BAR = 4
_PEDESTAL = 34
_TALLEST = 250


@dataclass(frozen=True)
class _Layout:
    """`near_arm` is the arm of the end that helps the effort, and is zero if that end is fixed at the pivot."""

    radius: float
    wrap: float
    near_arm: float
    far_arm: float
    length: float

    @property
    def pivot(self) -> Point:
        """Placed so that both ends of the band are tangent to the drum and square to their arms."""
        x, wrap = self.radius - self.far_arm, math.radians(self.wrap)
        return Point(x, (self.radius - self.near_arm - x * math.cos(wrap)) / math.sin(wrap))

    @property
    def near_end(self) -> Point:
        return self.pivot + polar(self.near_arm, self.wrap)

    @property
    def far_end(self) -> Point:
        return self.pivot + RIGHT * self.far_arm

    @property
    def handle(self) -> Point:
        return self.pivot + RIGHT * self.length

    def fitted(self, width: float) -> "_Layout":
        scale = min(width / (self.radius + self.handle.x), _TALLEST / (self.radius - self.pivot.y))
        return _Layout(self.radius * scale, self.wrap, self.near_arm * scale, self.far_arm * scale, self.length * scale)


def _brake(sheet: Drawing, layout: _Layout, clockwise: bool, effort: str, arrow_share: float = 0.72) -> None:
    radius, pivot = layout.radius, layout.pivot
    sheet.circle(ORIGIN, radius - 2, Fill.LIGHT, Line.THIN)
    sheet.circle(ORIGIN, 6, Fill.PAPER)
    centre_mark(sheet, ORIGIN, radius)
    foot = pivot + DOWN * _PEDESTAL
    sheet.polygon([pivot, foot + LEFT * 8, foot + RIGHT * 8], Fill.PAPER)
    ground(sheet, foot + LEFT * 13, foot + RIGHT * 13)
    if layout.near_arm:
        link(sheet, pivot, layout.near_end, _HALF_BAR)
    link(sheet, pivot, layout.handle, _HALF_BAR)
    sheet.line(layout.far_end, *arc(ORIGIN, radius, 0, layout.wrap), layout.near_end, style=Line.HEAVY)
    for joint in (layout.near_end, layout.far_end, pivot):
        pin(sheet, joint, 3)
    start, end = (168, 102) if clockwise else (102, 168)
    moment(sheet, ORIGIN, arrow_share * radius, start, end, "")
    force(sheet, layout.handle + UP * _HALF_BAR, DOWN, effort, length=34)


def _name_joints(sheet: Drawing, layout: _Layout, pulled_end: str = "A") -> None:
    sheet.text(layout.far_end + Point(2, 4), "B" if layout.near_arm else pulled_end, UP + RIGHT)
    if layout.near_arm:
        sheet.text(layout.pivot + Point(1, 4), "O", UP + RIGHT, UP)
        sheet.text(layout.near_end + Point(-3, -2), "A", DOWN + LEFT, LEFT)
    else:
        sheet.text(layout.pivot + Point(-4, -3), "O", DOWN + LEFT)


def _dimensions(sheet: Drawing, layout: _Layout, d: Measure, theta: Measure, arm: Measure, l: Measure) -> None:
    radius = layout.radius
    diameter(sheet, ORIGIN, radius - 2, d.label, angle=22, reach=30)
    for edge in (0, layout.wrap):
        sheet.line(polar(7, edge), polar(radius + 20, edge), style=Line.THIN)
    angle_mark(sheet, ORIGIN, 0, layout.wrap, "", radius=radius + 14)
    sheet.text(Point(0, radius + 16), theta.label, UP)
    foot = layout.pivot + DOWN * (_PEDESTAL + 6)
    dimension(sheet, foot, layout.far_end + DOWN * _HALF_BAR, "", y=foot.y - 14)
    tail = Point(layout.far_end.x + 13, foot.y - 14)
    sheet.line(Point(layout.far_end.x, tail.y), tail, style=Line.THIN)
    sheet.text_at_one_of([(tail, RIGHT), (Point(foot.x - 13, tail.y), LEFT)], arm.label)
    dimension(sheet, foot, layout.handle + DOWN * _HALF_BAR, l.label, y=foot.y - 54)


@figure
def simple_band(d: Measure, theta: Measure, a: Measure, l: Measure, P: Measure, lever_end: Measure) -> Drawing:
    sheet = Drawing()
    layout = _Layout(d.mm / 2, theta.degrees, 0, a.mm, l.mm).fitted(330)
    _brake(sheet, layout, lever_end.word == "slack", P.label)
    _name_joints(sheet, layout)
    _dimensions(sheet, layout, d, theta, a, l)
    return sheet


@figure
def differential_band(
    d: Measure, theta: Measure, a: Measure, b: Measure, l: Measure, P: Measure, tight_end: Measure
) -> Drawing:
    sheet = Drawing()
    layout = _Layout(d.mm / 2, theta.degrees, a.mm, b.mm, l.mm).fitted(350)
    _brake(sheet, layout, tight_end.word == "helping", P.label)
    _name_joints(sheet, layout)
    _dimensions(sheet, layout, d, theta, b, l)
    back = polar(20, layout.wrap - 90)
    dimension(sheet, layout.pivot, layout.near_end, "", offset=-back.length)
    sheet.text(layout.near_end + back + polar(14, layout.wrap), a.label, LEFT, DOWN + LEFT)
    return sheet


@figure
def hoist_band(
    d: Measure, theta: Measure, a: Measure, l: Measure, P: Measure, R: Measure, m: Measure, v: Measure, h: Measure
) -> Drawing:
    sheet = Drawing()
    layout = _Layout(d.mm / 2, theta.degrees, 0, a.mm, l.mm).fitted(285)
    rope_drum, guide = 2 * layout.radius * R.mm / d.mm, 10
    _brake(sheet, layout, True, P.label, arrow_share=0.8)
    sheet.circle(ORIGIN, rope_drum, Fill.PAPER)
    centre_mark(sheet, ORIGIN, 6)
    _name_joints(sheet, layout)
    _dimensions(sheet, layout, d, theta, a, l)
    arrow(sheet, ORIGIN, polar(rope_drum, -18))
    elbow = polar(layout.radius + 22, -18)
    sheet.line(polar(rope_drum, -18), elbow, style=Line.THIN)
    sheet.text(elbow, R.label, RIGHT)
    axle = Point(-layout.radius - 26, -rope_drum - guide)
    hook = Point(axle.x - guide, -layout.radius - 62)
    sheet.circle(axle, guide, Fill.LIGHT, Line.THIN)
    pin(sheet, axle, 2)
    sheet.line(Point(0, -rope_drum), *arc(axle, guide, 90, 180), hook)
    hanging_load(sheet, hook, 44, m, v, h)
    return sheet


@figure
def band_to_judge(rotation: str) -> Drawing:
    sheet = Drawing()
    layout = _Layout(72, 240, 0, 40, 230)
    _brake(sheet, layout, rotation == "clockwise", "$P$")
    _name_joints(sheet, layout, pulled_end="X")
    return sheet
