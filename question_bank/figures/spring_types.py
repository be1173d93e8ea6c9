"""Kinds of spring, and their force-deflection curves, to be recognised."""

from question_bank.figures.coils import Coil
from question_bank.figures.kit import (
    DOWN,
    RIGHT,
    UP,
    Axes,
    Drawing,
    Fill,
    Line,
    Point,
    centre_line,
    figure,
    force,
    ground,
    polar,
)
from question_bank.figures.outlines import flipped


@figure
def dished_washer() -> Drawing:
    sheet = Drawing()
    outer, inner, rise, thickness = 150, 70, 26, 14
    normal = Point(outer - inner, -rise).normal * thickness
    right = [Point(outer, 0), Point(inner, rise), Point(inner, rise) + normal, Point(outer, 0) + normal]
    left = flipped(right, x=-1)
    sheet.polygon([right[0], right[1], right[2], left[2], left[1], left[0]], Fill.LIGHT)
    sheet.line(left[1], right[1])
    for section in (left, right):
        sheet.polygon(section, Fill.HATCH)
        force(sheet, section[2], DOWN, "", 34)
    ground(sheet, Point(-outer - 20, 0), Point(outer + 20, 0))
    centre_line(sheet, Point(0, -10), Point(0, rise + thickness + 10))
    return sheet


@figure
def conical_spring() -> Drawing:
    sheet = Drawing()
    coil = Coil(170, 10, 150, 7, top_diameter=40)
    coil.draw(sheet)
    ground(sheet, Point(-130, 0), Point(130, 0))
    centre_line(sheet, Point(0, 0), Point(0, coil.length))
    force(sheet, Point(0, coil.length), DOWN, "$W$")
    return sheet


@figure
def wound_strip() -> Drawing:
    sheet = Drawing()
    last = 4 * 360 + 270
    spiral = [polar(11 + 74 * angle / last, angle) for angle in range(0, last + 1, 6)]
    anchor = spiral[-1] + RIGHT * 110
    sheet.line(*spiral, anchor, style=Line.HEAVY)
    sheet.circle(Point(0, 0), 11, Fill.DARK)
    ground(sheet, anchor + DOWN * 18, anchor + UP * 18, RIGHT)
    return sheet


@figure
def four_characteristics() -> Drawing:
    sheet = Drawing()
    axes = Axes(sheet, (0, 1), (0, 1), 290, 190)
    axes.draw("Deflection", "Force")
    travel = [index / 60 for index in range(61)]
    for name, forces in (
        ("P", [0.25 * at + 0.75 * at**4 for at in travel]),
        ("Q", [0.78 * at for at in travel]),
        ("R", [0.56 * min(at / 0.05, 1) for at in travel]),
        ("S", [0.34 * (1 - (1 - at / 1.3) ** 2) for at in travel]),
    ):
        axes.curve(zip(travel, forces, strict=True))
        sheet.text(axes.point(1, forces[-1]), name, RIGHT)
    return sheet
