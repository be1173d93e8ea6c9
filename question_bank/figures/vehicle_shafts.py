"""Axles and drive shafts of road and rail vehicles."""

from question_bank.figures.kit import (
    DOWN,
    ORIGIN,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arc,
    bearing,
    break_line,
    centre_line,
    dimension,
    figure,
    force,
    ground,
    leader,
    placed,
)

# Half of a rail's section, from the top of its head to the edge of its foot.
_RAIL = ((5, 0), (5, -6), (1.5, -8), (1.5, -16), (9, -19), (9, -21))


@figure
def wagon_axle(W: Measure, a: Measure, gauge: Measure) -> Drawing:
    sheet = Drawing()
    end, tread = 160, 62
    wheel = end * gauge.mm / (gauge.mm + 2 * a.mm)
    sheet.rectangle(Point(-end, -6), Point(end, 6), Fill.LIGHT)
    sheet.rectangle(Point(-wheel, -9), Point(wheel, 9), Fill.LIGHT)
    rim = [(7, tread - 1), (-6, tread + 1), (-7, tread + 7), (-11, tread + 7), (-11, tread - 9), (-4, tread - 14)]
    profile = [(9, 15), (3, 20), (3, tread - 14), (7, tread - 9), *rim, (-4, 20), (-11, 15)]
    profile += [(x, -y) for x, y in profile[::-1]]
    rail = [*_RAIL, *((-x, y) for x, y in _RAIL[::-1])]
    for side in (-1, 1):
        sheet.polygon([Point(side * (wheel + x), y) for x, y in profile], Fill.DARK)
        sheet.polygon([Point(side * wheel + x, y - tread) for x, y in rail], Fill.LIGHT)
        sheet.rectangle(Point(side * end - 9, -13), Point(side * end + 9, 13), Fill.PAPER)
        force(sheet, Point(side * end, 13), DOWN, W.label, length=62)
        dimension(sheet, Point(side * wheel, -tread - 21), Point(side * end, -13), "", y=-tread - 44)
        sheet.text(Point(side * (wheel + end) / 2, -tread - 48), a.label, DOWN)
    centre_line(sheet, Point(-end - 9, 0), Point(end + 9, 0))
    dimension(sheet, Point(-wheel, -tread - 21), Point(wheel, -tread - 21), gauge.label, y=-tread - 44)
    return sheet


@figure
def driveline(T_eng: Measure, i_g: Measure, i_f: Measure, r_w: Measure) -> Drawing:
    sheet = Drawing()
    axle, track, tyre = 330, 88, r_w.mm / 8
    sheet.rectangle(Point(120, -3), Point(axle, 3), Fill.LIGHT)
    _rounded_box(sheet, Point(36, 0), 36, 24, 5, Fill.LIGHT)
    for cylinder in range(4):
        sheet.circle(Point(12 + 16 * cylinder, 0), 6, Fill.PAPER, Line.THIN)
    casing = [(72, 27), (80, 27), (94, 15), (124, 13), (130, 7)]
    sheet.polygon([Point(x, side * y) for side in (1, -1) for x, y in casing[::side]], Fill.DARK)
    sheet.rectangle(Point(158, -6), Point(272, 6), Fill.LIGHT)
    for joint in (148, 282):
        _universal_joint(sheet, Point(joint, 0))
    sheet.rectangle(Point(axle - 5, -track), Point(axle + 5, track), Fill.LIGHT)
    sheet.polygon([Point(axle - 32, -7), *arc(Point(axle, 0), 20, -110, 110), Point(axle - 32, 7)], Fill.DARK)
    for side in (-1, 1):
        _rounded_box(sheet, Point(axle, side * track), tyre, 13, 7, Fill.DARK)
    centre_line(sheet, Point(axle, -track - 13), Point(axle, track + 13), overrun=4)
    dimension(sheet, Point(axle - tyre, track + 8), Point(axle, track + 13), r_w.label, y=track + 28)
    sheet.text(Point(36, 28), "engine", UP)
    sheet.text(Point(36, 46), T_eng.label, UP)
    leader(sheet, Point(108, -14), Point(98, -52), f"gearbox, {i_g.label}")
    leader(sheet, Point(262, 6), Point(258, 58), "propeller shaft")
    leader(sheet, Point(146, 10), Point(152, 32), "universal joint")
    leader(sheet, Point(axle - 20, -14), Point(axle - 52, -52), f"final drive, {i_f.label}")
    return sheet


@figure
def half_shaft(D_w: Measure, W: Measure, i_f: Measure) -> Drawing:
    sheet = Drawing()
    wheel, tyre = 226, D_w.mm / 8
    _differential(sheet)
    for side in (-1, 1):
        casing = [(-44, 50), (16, 50), (52, 15), (wheel + 16, 15), (wheel + 16, 9), (49, 9), (13, 44), (-44, 44)]
        sheet.polygon([Point(x, side * y) for x, y in casing], Fill.HATCH)
        sheet.rectangle(Point(wheel - 20, side * 24), Point(wheel + 22, side * 33), Fill.BACK_HATCH)
        sheet.rectangle(Point(wheel - 3, side * 33), Point(wheel + 3, side * (tyre - 34)), Fill.LIGHT)
        _rounded_box(sheet, Point(wheel, side * (tyre - 17)), 22, 17, 9, Fill.DARK)
    for offset in (-12, 9):
        bearing(sheet, Point(wheel + offset, 0), 15, size=10.5)
    flanged = [(17, 4.5), (wheel + 22, 4.5), (wheel + 22, 33), (wheel + 28, 33)]
    sheet.polygon([Point(x, side * y) for side in (1, -1) for x, y in flanged[::side]], Fill.LIGHT)
    break_line(sheet, Point(-44, -50), Point(-44, 50))
    centre_line(sheet, Point(-44, 0), Point(wheel + 28, 0))
    ground(sheet, Point(wheel - 44, -tyre), Point(wheel + 44, -tyre))
    force(sheet, Point(wheel, -tyre), UP, W.label, length=36)
    dimension(sheet, Point(wheel + 14, -tyre), Point(wheel + 14, tyre), "", x=wheel + 56)
    sheet.text(Point(wheel + 56, tyre + 2), D_w.label, UP)
    leader(sheet, Point(150, 3), Point(140, 44), "half-shaft")
    leader(sheet, Point(-24, 38), Point(-10, 76), f"final drive, {i_f.label}")
    leader(sheet, Point(6, -16), Point(32, -68), "differential")
    return sheet


def _differential(sheet: Drawing) -> None:
    """The crown wheel, and four bevel gears that meet at the origin."""
    sheet.rectangle(Point(-44, -4.5), Point(-17, 4.5), Fill.LIGHT)
    sheet.rectangle(Point(-22, -22), Point(22, 22), Fill.NONE, Line.THIN)
    for side in (-1, 1):
        crown = [(-30, 7), (-30, 39), (-24, 39), (-19, 27), (-22, 27), (-22, 7)]
        sheet.polygon([Point(x, side * y) for x, y in crown], Fill.DARK)
    bevel = [Point(10, -10), Point(17, -17), Point(17, 17), Point(10, 10)]
    for turn in (0, 90, 180, 270):
        sheet.polygon(placed(bevel, ORIGIN, turn), Fill.DARK)


def _universal_joint(sheet: Drawing, centre: Point) -> None:
    """Two yokes a quarter turn apart: one is seen as a fork, and the other edge on."""
    with sheet.at(centre):
        fork = [(3, 10), (-6, 10), (-11, 5), (-11, -5), (-6, -10), (3, -10), (3, -6), (-6, -6), (-6, 6), (3, 6)]
        sheet.polygon([Point(x, y) for x, y in fork], Fill.DARK)
        sheet.rectangle(Point(-2, -6), Point(2, 6), Fill.PAPER, Line.THIN)
        sheet.polygon([*arc(ORIGIN, 4, 90, 270), Point(11, -5), Point(11, 5)], Fill.DARK)
        sheet.circle(ORIGIN, 1.5, Fill.INK, Line.NONE)


def _rounded_box(
    sheet: Drawing, centre: Point, half_width: float, half_height: float, fillet: float, fill: Fill
) -> None:
    x, y = half_width - fillet, half_height - fillet
    corners = (Point(x, y), Point(-x, y), Point(-x, -y), Point(x, -y))
    arcs = (arc(centre + corner, fillet, 90 * index, 90 * index + 90) for index, corner in enumerate(corners))
    sheet.polygon([point for quarter in arcs for point in quarter], fill)
