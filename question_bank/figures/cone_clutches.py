"""Cone clutches in section. The small end of the face is at x = 0, and the cone is pushed in from the right."""

import math
from dataclasses import dataclass

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    angle_mark,
    arrow,
    centre_line,
    dimension,
    figure,
    force,
    polar,
)
from question_bank.figures.outlines import symmetric_about_x
from question_bank.figures.shaft_shapes import revolved, shaft_end

_LARGE_RADIUS = 112
_SHAFT_RADIUS = 11
_CUP_BACK = -24


@dataclass(frozen=True)
class _Face:
    """The upper line of contact, as drawn."""

    width: float
    angle: float

    @property
    def large(self) -> Point:
        return Point(polar(self.width, self.angle).x, _LARGE_RADIUS)

    @property
    def small(self) -> Point:
        return self.large - polar(self.width, self.angle)

    @property
    def middle(self) -> Point:
        return self.small.towards(self.large)


def _face(b: Measure, alpha: Measure, large_diameter: float) -> _Face:
    return _Face(2 * _LARGE_RADIUS * b.mm / large_diameter, alpha.degrees)


def _opposite(point: Point) -> Point:
    return Point(point.x, -point.y)


def _cup(sheet: Drawing, face: _Face, rim: float) -> None:
    root = face.small - polar(10, face.angle)
    top = _LARGE_RADIUS + rim
    shaft_end(sheet, root.x, -48, _SHAFT_RADIUS)
    outline = [Point(-34, _SHAFT_RADIUS), Point(root.x, _SHAFT_RADIUS), root, face.large, Point(face.large.x, top)]
    revolved(sheet, [*outline, Point(_CUP_BACK, top), Point(_CUP_BACK, 24), Point(-34, 24)], Fill.HATCH)


def _cone(sheet: Drawing, face: _Face) -> float:
    """Returns where its shaft is broken off."""
    lining, wall, hub_end = DOWN * 4, DOWN * 13, face.large.x + 6
    shaft_end(sheet, 0, hub_end + 14, _SHAFT_RADIUS)
    web = face.small + polar(10, face.angle) + wall
    outline = [Point(0, _SHAFT_RADIUS), face.small + lining, face.large + lining, face.large + wall, web]
    revolved(sheet, [*outline, Point(web.x, 23), Point(hub_end, 23), Point(hub_end, _SHAFT_RADIUS)], Fill.BACK_HATCH)
    revolved(sheet, [face.small, face.large, face.large + lining, face.small + lining], Fill.DARK)
    return hub_end + 14


def _clutch(sheet: Drawing, face: _Face, b: Measure, alpha: Measure, rim: float = 11) -> float:
    """Returns where the driven shaft is broken off."""
    _cup(sheet, face, rim)
    end = _cone(sheet, face)
    centre_line(sheet, Point(-48, 0), Point(end, 0), 5)
    dimension(sheet, _opposite(face.small), _opposite(face.large), b.label, offset=-rim - 20 - 0.26 * face.width)
    for angle in (0, face.angle):
        sheet.line(face.large + polar(3, angle), face.large + polar(66, angle), style=Line.THIN)
    angle_mark(sheet, face.large, 0, face.angle, alpha.label, radius=60)
    return end


def _held_in(sheet: Drawing, face: _Face, shaft_break: float, d_o: Measure, F: Measure) -> None:
    arrow(sheet, Point(shaft_break + 44, 0), Point(shaft_break + 8, 0), load=True)
    sheet.text(Point(shaft_break + 10, 5), F.label, UP + RIGHT, accent=True)
    x = shaft_break + 106
    dimension(sheet, _opposite(face.large), face.large, "", x=x)
    sheet.text(Point(x, _LARGE_RADIUS / 2), d_o.label, LEFT)


@figure
def cone_between_diameters(d_o: Measure, d_i: Measure, alpha: Measure, b: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    face = _face(b, alpha, d_o.mm)
    _held_in(sheet, face, _clutch(sheet, face, b, alpha), d_o, F)
    dimension(sheet, _opposite(face.small), face.small, d_i.label, x=-64)
    return sheet


@figure
def cone_in_flywheel(d_o: Measure, alpha: Measure, b: Measure, R: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    face = _face(b, alpha, d_o.mm)
    _held_in(sheet, face, _clutch(sheet, face, b, alpha, rim=28), d_o, F)
    dimension(sheet, Point(-52, 0), face.middle, R.label, x=-68)
    sheet.text(Point(_CUP_BACK, -_LARGE_RADIUS), "flywheel", LEFT)
    return sheet


@figure
def cone_being_engaged(D_m: Measure, alpha: Measure, b: Measure, F_n: Measure, F_e: Measure) -> Drawing:
    sheet = Drawing()
    face = _face(b, alpha, D_m.mm + b.mm * math.sin(math.radians(alpha.degrees)))
    end = _clutch(sheet, face, b, alpha)
    dimension(sheet, _opposite(face.middle), face.middle, D_m.label, x=-62)
    with sheet.at(Point(end + 78, -24)):
        _forces_on_cone(sheet, face, F_n.label, F_e.label)
    return sheet


def _forces_on_cone(sheet: Drawing, face: _Face, normal: str, engaging: str) -> None:
    small, large = face.small * 0.55, face.large * 0.55
    sheet.polygon(symmetric_about_x([small, large]), Fill.LIGHT)
    centre_line(sheet, Point(0, 0), Point(large.x, 0), 5)
    middle, slant = small.towards(large), large - small
    force(sheet, middle, -slant.normal, normal, length=36)
    force(sheet, middle + slant.normal * 4, slant, "", length=42, pull=True)
    sheet.text(middle + slant.unit * 38 + UP * 10, "friction", UP, small=True, accent=True)
    force(sheet, Point(large.x + 6, 0), LEFT, engaging, length=36)
    sheet.text(Point(large.x / 2, -large.y - 4), "the cone alone", DOWN, small=True)
