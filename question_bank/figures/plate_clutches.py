"""Linings of plate clutches, the pressure on them, and the single-plate clutch of a vehicle."""

from question_bank.figures.coils import zigzag_spring
from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Axes,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    annulus,
    arrow,
    centre_line,
    centre_mark,
    dimension,
    figure,
    leader,
)
from question_bank.figures.shaft_shapes import revolved, ring, shaft_end

_FACE_RADIUS = 84
_PLATE_RADIUS = 92
_SHAFT_RADIUS = 9
_COVER_BACK = 60
_CURVE_POINTS = 24


def _lining_face(sheet: Drawing, d_o: Measure, d_i: Measure) -> float:
    """Returns the inner radius as drawn."""
    outer, inner = _FACE_RADIUS, _FACE_RADIUS * d_i.mm / d_o.mm
    annulus(sheet, ORIGIN, outer, inner, Fill.DARK)
    centre_mark(sheet, ORIGIN, outer)
    dimension(sheet, Point(-inner, 0), Point(inner, 0), d_i.label, y=outer + 18)
    dimension(sheet, Point(-outer, 0), Point(outer, 0), d_o.label, y=-outer - 34)
    return inner


def _across(inner: float, outer: float) -> list[float]:
    return [inner + (outer - inner) * index / _CURVE_POINTS for index in range(_CURVE_POINTS + 1)]


@figure
def lining_with_pressure(d_o: Measure, d_i: Measure) -> Drawing:
    sheet = Drawing()
    inner, outer = _lining_face(sheet, d_o, d_i), _FACE_RADIUS
    with sheet.at(Point(outer + 60, 0)):
        for side in (1, -1):
            curve = [Point(80 * inner / radius, side * radius) for radius in _across(inner, outer)]
            sheet.polygon([Point(0, side * inner), *curve, Point(0, side * outer)], Fill.HIGHLIGHT, Line.NONE)
            sheet.line(*curve, style=Line.ACCENT)
            for point in curve[:: _CURVE_POINTS // 3]:
                arrow(sheet, point, Point(0, point.y))
        ring(sheet, -9, 0, inner, outer, Fill.DARK)
        for x in (-9, 0):
            sheet.line(Point(x, -inner), Point(x, inner))
        centre_line(sheet, Point(-20, 0), Point(80, 0))
        sheet.text(Point(36, outer + 4), "pressure $p$", UP, accent=True)
    return sheet


@figure
def pressure_across_lining(r_i: Measure, r_o: Measure, p_max: Measure, p_min: Measure, p_avg: Measure) -> Drawing:
    sheet = Drawing()
    inner, outer, peak = r_i.mm, r_o.mm, p_max.number
    margin = 0.25 * (outer - inner)
    axes = Axes(sheet, (inner - margin, outer + margin), (0, 1.15 * peak), width=270, height=190)
    axes.draw("$r$ (mm)", "$p$")
    axes.curve([(radius, peak * inner / radius) for radius in _across(inner, outer)], shaded=True)
    axes.curve([(inner, p_avg.number), (outer, p_avg.number)], Line.HIDDEN)
    axes.x_ticks([inner, outer])
    axes.mark(inner, peak, p_max.label, UP + RIGHT)
    axes.mark(outer, p_min.number, p_min.label, DOWN + RIGHT)
    sheet.text(axes.point(outer, p_avg.number), p_avg.label, UP + RIGHT)
    return sheet


@figure
def pressure_shapes() -> Drawing:
    sheet = Drawing()
    radii = _across(1, 2)
    shapes = {
        "W": [(r, 0.7) for r in radii],
        "X": [(r, r / 2) for r in radii],
        "Y": [(r, 1 / r) for r in radii],
        "Z": [(r, 4 * (r - 1) * (2 - r)) for r in radii],
    }
    for index, (name, pressures) in enumerate(shapes.items()):
        with sheet.at(Point(185 * (index % 2), -140 * (index // 2))):
            axes = Axes(sheet, (0, 2.1), (0, 1), width=120, height=66)
            axes.draw("$r$", "$p$")
            axes.curve(pressures, shaded=True)
            axes.x_ticks({1: "$r_i$", 2: "$r_o$"})
            sheet.text(Point(26, 66), name)
    return sheet


@figure
def lining_and_plates(d_o: Measure, d_i: Measure, n: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    inner, outer = _lining_face(sheet, d_o, d_i), _FACE_RADIUS
    thickness = 9
    end = thickness * (n.count + 1)
    with sheet.at(Point(outer + 70, 0)):
        shaft_end(sheet, 0, end + 36, _SHAFT_RADIUS)
        for index in range(n.count + 1):
            left = index * thickness
            if index % 2:
                ring(sheet, left + 3, left + thickness - 3, _SHAFT_RADIUS, inner, Fill.PAPER)
                ring(sheet, left, left + thickness, inner, outer, Fill.DARK)
            else:
                ring(sheet, left, left + thickness, inner, outer + 8, Fill.LIGHT)
        for y in ((inner + outer) / 2, -(inner + outer) / 2):
            arrow(sheet, Point(-36, y), Point(0, y), load=True)
            arrow(sheet, Point(end + 36, y), Point(end, y), load=True)
        centre_line(sheet, Point(-10, 0), Point(end + 36, 0))
        sheet.text(Point(end / 2, outer + 14), F.label, UP, accent=True)
    return sheet


def _vehicle_clutch(sheet: Drawing, inner: float) -> None:
    """The flywheel's face is at x = 0, and the lining runs from the radius `inner` to _PLATE_RADIUS."""
    outer, rim, back = _PLATE_RADIUS, _PLATE_RADIUS + 24, _COVER_BACK
    shaft_end(sheet, -12, -62, 12)
    flywheel = [(-36, 12), (-12, 12), (-12, inner - 8), (0, inner - 8), (0, rim), (-26, rim), (-26, 26), (-36, 26)]
    revolved(sheet, [Point(*corner) for corner in flywheel], Fill.HATCH)
    shaft_end(sheet, -6, back + 40, _SHAFT_RADIUS)
    for spline in (-4, 4):
        sheet.line(Point(-6, spline), Point(34, spline), style=Line.THIN)
    ring(sheet, 5, 8, 17, outer, Fill.INK)
    ring(sheet, -3, 24, _SHAFT_RADIUS, 18, Fill.BACK_HATCH)
    for left in (0, 8):
        ring(sheet, left, left + 5, inner, outer, Fill.DARK)
    ring(sheet, 13, 27, inner - 3, outer + 3, Fill.BACK_HATCH)
    cover = [(0, rim), (4, rim), (4, outer + 14), (back + 4, outer + 14), (back + 4, inner - 10), (back, inner - 10)]
    revolved(sheet, [Point(*corner) for corner in (*cover, (back, outer + 10), (0, outer + 10))], Fill.LIGHT)
    for y in ((inner + outer) / 2, -(inner + outer) / 2):
        zigzag_spring(sheet, Point(27, y), Point(back, y))
    centre_line(sheet, Point(-62, 0), Point(back + 40, 0))


@figure
def single_plate(x: Measure, r_i: Measure, r_o: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    inner, outer = _PLATE_RADIUS / x.number, _PLATE_RADIUS
    _vehicle_clutch(sheet, inner)
    dimension(sheet, Point(-70, 0), Point(0, inner), r_i.label, x=-82)
    dimension(sheet, Point(-70, 0), Point(0, outer), r_o.label, x=-116)
    middle = (inner + outer) / 2
    leader(sheet, Point(46, middle + 5), Point(84, outer + 24), f"springs, total force {F.label}")
    leader(sheet, Point(8, 32), Point(84, 36), "lined plate")
    leader(sheet, Point(24, 3 - inner), Point(84, -28), "pressure plate")
    leader(sheet, Point(-14, -middle), Point(-46, -outer - 8), "flywheel", dot=True)
    return sheet


@figure
def numbered_vehicle_clutch() -> Drawing:
    sheet = Drawing()
    _vehicle_clutch(sheet, 58)
    leader(sheet, Point(-14, 80), Point(-52, 104), "1", dot=True)
    leader(sheet, Point(8, 32), Point(88, 36), "2")
    leader(sheet, Point(24, -55), Point(88, -32), "3")
    leader(sheet, Point(_COVER_BACK + 4, 90), Point(88, 104), "4")
    sheet.text(Point(-72, 0), "engine", LEFT)
    sheet.text(Point(_COVER_BACK + 50, 0), "gearbox", RIGHT)
    return sheet
