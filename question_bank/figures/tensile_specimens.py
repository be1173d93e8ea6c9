"""Test specimens, whole and broken, and the curve that a tensile test draws."""

import math

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Axes,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arc,
    centre_line,
    dimension,
    figure,
    leader,
    torque,
)
from question_bank.figures.outlines import flipped, symmetric_about_x

_SCALE = 2.5
_FILLET = 9
_GRIP = 34


def _specimen(sheet: Drawing, gauge: Measure, radius: float, neck_radius: float) -> None:
    """A round specimen with gripped ends, necked at its middle if `neck_radius` is less than `radius`."""
    mark = gauge.mm * _SCALE / 2
    shoulder = mark + 18
    waist = [
        Point(x, radius - (radius - neck_radius) * math.exp(-((x / (1.3 * radius)) ** 2)))
        for x in (shoulder * index / 40 for index in range(40))
    ]
    end = Point(shoulder + _FILLET + _GRIP, radius + _FILLET)
    quarter = [*waist, *arc(Point(shoulder, radius + _FILLET), _FILLET, -90, 0), end]
    upper = flipped(quarter[:0:-1], x=-1) + quarter
    sheet.polygon(symmetric_about_x(upper), Fill.LIGHT)
    for side in (-1, 1):
        sheet.line(Point(side * (end.x - _GRIP), end.y), Point(side * (end.x - _GRIP), -end.y))
        sheet.line(Point(side * mark, radius), Point(side * mark, -radius), style=Line.THIN)
    centre_line(sheet, Point(-end.x, 0), Point(end.x, 0))
    dimension(sheet, Point(-mark, -radius), Point(mark, -radius), gauge.label, y=-radius - 32)


@figure
def before_and_after(d_0: Measure, L_0: Measure, d_f: Measure, L_f: Measure) -> Drawing:
    sheet = Drawing()
    radius, neck = d_0.mm * _SCALE / 2, d_f.mm * _SCALE / 2
    _specimen(sheet, L_0, radius, radius)
    leader(sheet, Point(0, radius), Point(18, radius + 26), d_0.label)
    sheet.text(Point(-180, 46), "Before the test", RIGHT, small=True)
    with sheet.at(Point(0, -125)):
        _specimen(sheet, L_f, max(neck, 0.93 * radius), neck)
        sheet.line(*(Point(1.8 * (-1) ** index * (0 < index < 6), neck * (1 - index / 3)) for index in range(7)))
        leader(sheet, Point(0, neck), Point(18, radius + 26), d_f.label)
        sheet.text(Point(-180, 46), "Broken halves, fitted together", RIGHT, small=True)
    return sheet


@figure
def mild_steel_curve() -> Drawing:
    """The engineering curve, with its elastic part stretched so that it can be seen."""
    sheet = Drawing()
    axes = Axes(sheet, (0, 1), (0, 1), 310, 180)
    axes.draw("Strain (not to scale)", "Engineering stress")
    shares = [index / 16 for index in range(17)]
    hardening = [(0.25 + 0.45 * share, 0.6 + 0.37 * math.sin(share * math.pi / 2)) for share in shares]
    necking = [(0.7 + 0.26 * share, 0.97 - 0.22 * share**2) for share in shares]
    elastic = [(0, 0), (0.07, 0.5), (0.082, 0.575), (0.098, 0.64), (0.118, 0.68)]
    axes.curve([*elastic, (0.135, 0.62), (0.15, 0.6), *hardening, *necking])
    axes.mark(0.07, 0.5, "P", RIGHT + DOWN)
    axes.mark(0.118, 0.68, "Q", UP)
    axes.mark(0.18, 0.6, "R", DOWN)
    axes.mark(0.7, 0.97, "S", UP)
    axes.mark(0.96, 0.75, "T", RIGHT)
    return sheet


@figure
def twisted_to_fracture() -> Drawing:
    """Two bars broken in torsion: P along a helix, Q square to its axis."""
    sheet = Drawing()
    half, radius = 120, 22
    helix = [Point(radius * math.radians(turn), radius * math.sin(math.radians(turn))) for turn in range(-90, 91, 10)]
    square = [Point(0, -radius), Point(0, radius)]
    for name, height, crack in (("Bar P", 0, helix), ("Bar Q", -105, square)):
        with sheet.at(Point(0, height)):
            for side in (LEFT, RIGHT):
                end = [side * half + UP * radius, side * half + DOWN * radius]
                sheet.polygon([point + side * 5 for point in crack] + end, Fill.LIGHT)
                torque(sheet, side * (half + 20), radius + 10, "$T$", downwards=side is RIGHT)
            centre_line(sheet, LEFT * half, RIGHT * half)
            sheet.text(Point(-half + 20, radius + 2), name, UP)
    return sheet
