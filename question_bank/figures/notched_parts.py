"""Plates with holes and bars with shoulders: where fatigue cracks start."""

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
    arc,
    arrow,
    break_line,
    broken_length,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    moment,
    two_way_arrow,
)
from question_bank.figures.outlines import flipped
from question_bank.figures.stress_cycles import cycle_plot


def _cut_strip(sheet: Drawing, upper: list[Point]) -> None:
    """A part that is symmetrical about the x axis and cut short at both ends. `upper` is its top edge."""
    broken_length(sheet, upper, flipped(upper, y=-1))


def _shouldered_bar(sheet: Drawing, half_length: float, small: float, large: float, fillet: float) -> None:
    """A round bar whose radius steps up from `small` to `large` at x = 0."""
    corner = arc(Point(-fillet, small + fillet), fillet, -90, 0)
    _cut_strip(sheet, [Point(-half_length, small), *corner, Point(0, large), Point(half_length, large)])
    sheet.line(Point(0, large), Point(0, -large))
    centre_line(sheet, Point(-half_length, 0), Point(half_length, 0))


@figure
def elliptical_hole(a: Measure, b: Measure, sigma_0: Measure) -> Drawing:
    sheet = Drawing()
    half_length, half_width = 145, 100
    scale = 36 / max(a.mm, b.mm)
    across, along = scale * a.mm, scale * b.mm
    corners = [Point(x * half_length, y * half_width) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    sheet.polygon(corners, Fill.LIGHT, Line.NONE)
    for index, corner in enumerate(corners):
        break_line(sheet, corners[index - 1], corner)
    sheet.polygon([Point(point.x * along / 60, point.y * across / 60) for point in arc(ORIGIN, 60, 0, 360)], Fill.PAPER)
    centre_line(sheet, Point(-along, 0), Point(along, 0), 12)
    centre_line(sheet, Point(0, -across), Point(0, across), 12)
    dimension(sheet, Point(along, 0), Point(0, across), a.label, x=along + 22)
    dimension(sheet, Point(-along, 0), Point(0, -across), "", y=-across - 22)
    sheet.text(Point(-along / 2, -across - 28), b.label, DOWN)
    for side in (LEFT, RIGHT):
        for y in range(-90, 91, 36):
            edge = Point(side.x * half_length, y)
            arrow(sheet, edge, edge + side * 28, load=True)
        sheet.text(Point(side.x * (half_length + 32), half_width + 6), sigma_0.label, UP - side, accent=True)
    return sheet


@figure
def link_with_hole(F_a: Measure, w: Measure, d_h: Measure, t: Measure) -> Drawing:
    sheet = Drawing()
    half_length, half_width = 115, 55
    radius = half_width * d_h.mm / w.mm
    _cut_strip(sheet, [Point(-half_length, half_width), Point(half_length, half_width)])
    sheet.circle(ORIGIN, radius, Fill.PAPER)
    centre_mark(sheet, ORIGIN, radius)
    leader(sheet, Point(0.5, 0.866) * radius, Point(42, half_width + 16), d_h.label)
    dimension(sheet, Point(-104, -half_width), Point(-104, half_width), "")
    sheet.text(Point(-104, 32), w.label, RIGHT)
    for side in (LEFT, RIGHT):
        start, end = side * (half_length + 8), side * (half_length + 62)
        two_way_arrow(sheet, start, end, load=True)
        sheet.text(start + UP * 6, F_a.label if side is RIGHT else F_a.symbol, UP + side, accent=True)
    # The thickness is asked for, so the edge view has a fixed one.
    with sheet.at(Point(0, -half_width - 34)):
        _cut_strip(sheet, [Point(-half_length, 8), Point(half_length, 8)])
        for x in (-radius, radius):
            sheet.line(Point(x, -8), Point(x, 8), style=Line.HIDDEN)
        centre_line(sheet, Point(0, -8), Point(0, 8))
        dimension(sheet, Point(half_length, -8), Point(half_length, 8), t.symbol, x=half_length + 22)
    return sheet


@figure
def shouldered_rod(F_max: Measure, F_min: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    with sheet.at(Point(60, 215)):
        _shouldered_bar(sheet, 105, 20, 32, 7)
        dimension(sheet, Point(-45, -20), Point(-45, 20), "")
        sheet.text(Point(-45, 21), d.symbol, UP)
        for side in (LEFT, RIGHT):
            force(sheet, side * 116, side, "$F$", pull=True)
    cycle_plot(sheet, "$F$", F_min, F_max, 190, 110)
    return sheet


@figure
def rotating_bar(M: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    _shouldered_bar(sheet, 130, 26, 40, 8)
    dimension(sheet, Point(-42, -26), Point(-42, 26), "")
    sheet.text(Point(-42, 27), d.symbol, UP)
    leader(sheet, Point(-2.5, -28.5), Point(-34, -60), "Fillet")
    moment(sheet, Point(-104, 0), 58, 230, 130, "")
    moment(sheet, Point(104, 0), 64, -50, 50, "")
    sheet.text(Point(-135, 50), M.label, UP, accent=True)
    sheet.text(Point(145, 54), M.symbol, UP, accent=True)
    # Thin, so that it is not taken for a torque.
    arrow(sheet, *(Point(62 + 0.36 * point.x, point.y) for point in arc(ORIGIN, 56, 130, -130)))
    sheet.text(Point(62, 57), "Rotation", UP)
    return sheet


@figure
def four_shoulders() -> Drawing:
    sheet = Drawing()
    shoulders = {"P": (38, 2.5), "Q": (28, 8), "R": (28, 2.5), "S": (38, 8)}
    for index, (name, (large, fillet)) in enumerate(shoulders.items()):
        with sheet.at(Point(190 * (index % 2), -115 * (index // 2))):
            _shouldered_bar(sheet, 72, 19, large, fillet)
            sheet.text(Point(-45, 22), name, UP)
    return sheet
