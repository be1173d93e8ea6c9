"""Parts in direct shear: metal being cut, and the pins and bolts of simple joints."""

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
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    polar,
)
from question_bank.figures.outlines import symmetric_about_x
from question_bank.figures.prisms import block, prism


@figure
def three_cuts(w: Measure, t: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    thickness, radius = 4 + 1.3 * t.mm, 5 + 0.55 * d.mm
    with sheet.at(Point(-10, 0)):
        _guillotine(sheet, w, t, thickness)
    with sheet.at(Point(-100, -175)):
        _bar_cropper(sheet, d, radius)
    with sheet.at(Point(105, -175)):
        _punch(sheet, d, t, radius, thickness)
    for place, caption in ((Point(10, -58), "Straight cut"), (Point(-100, -245), "Bar"), (Point(105, -245), "Hole")):
        sheet.text(place, caption, small=True)
    return sheet


def _guillotine(sheet: Drawing, w: Measure, t: Measure, thickness: float) -> None:
    depth = polar(60 + 0.05 * w.mm, 32)
    block(sheet, Point(-30, -thickness - 28), Point(0, -thickness), depth, Fill.DARK)
    block(sheet, Point(-85, -thickness), Point(62, 0), depth)
    prism(sheet, [Point(0, 0), Point(14, 7), Point(14, 36), Point(0, 36)], depth, Fill.DARK)
    force(sheet, Point(7, 36) + depth * 0.5, DOWN, "", length=38)
    dimension(sheet, Point(-85, 0), Point(-85, 0) + depth, w.label, offset=16)
    dimension(sheet, Point(62, -thickness) + depth, Point(62, 0) + depth, t.label, x=62 + depth.x + 14)


def _bar_cropper(sheet: Drawing, d: Measure, radius: float) -> None:
    sheet.rectangle(Point(-55, -radius), Point(50, radius), Fill.LIGHT)
    centre_line(sheet, Point(-55, 0), Point(50, 0))
    for way in (1, -1):
        blade = [Point(0, radius), Point(22, radius + 6), Point(22, radius + 30), Point(0, radius + 30)]
        sheet.polygon([point * way for point in blade], Fill.DARK)
    force(sheet, Point(11, radius + 30), DOWN, "", length=28)
    dimension(sheet, Point(-55, -radius), Point(-55, radius), "", x=-72)
    sheet.text(Point(-54, radius + 15), d.label, UP)


def _punch(sheet: Drawing, d: Measure, t: Measure, radius: float, thickness: float) -> None:
    for side in (1, -1):
        die = [(radius + 1, 0), (52, 0), (52, -30), (radius + 6, -30), (radius + 1, -9)]
        sheet.polygon([Point(side * x, y - thickness) for x, y in die], Fill.BACK_HATCH)
    sheet.rectangle(Point(-66, -thickness), Point(66, 0), Fill.LIGHT)
    sheet.rectangle(Point(-radius, 0), Point(radius, 50), Fill.DARK)
    centre_line(sheet, Point(0, 42), Point(0, -thickness - 30))
    force(sheet, Point(0, 50), DOWN, "", length=28)
    dimension(sheet, Point(-radius, 36), Point(radius, 36), "")
    sheet.text(Point(radius + 10, 36), d.label, RIGHT)
    dimension(sheet, Point(66, -thickness), Point(66, 0), t.symbol, x=80)


def _hexagon_bolt(sheet: Drawing, radius: float, top: float, bottom: float, protrusion: float) -> None:
    """An upright bolt on x = 0, with its head on `top` and its nut under `bottom`."""
    tip = bottom - 1.6 * radius - protrusion
    sheet.rectangle(Point(-radius, tip), Point(radius, top), Fill.PAPER)
    for face, height in ((top, 1.3 * radius), (bottom, -1.6 * radius)):
        for half in (1.75 * radius, 0.875 * radius):
            sheet.rectangle(Point(-half, face), Point(half, face + height), Fill.PAPER)
    centre_line(sheet, Point(0, top + 1.3 * radius), Point(0, tip), overrun=5)


@figure
def bolts_in_a_row(F: Measure, n: Measure, d: Measure, t: Measure, e: Measure) -> Drawing:
    sheet = Drawing()
    scale = min(26 / d.mm, 44 / t.mm, 52 / (n.count * d.mm))
    radius, end, half_thickness = d.mm * scale / 2, -e.mm * scale, t.mm * scale / 2
    pitch, right, left = 6 * radius, 125, -125
    half_width = n.count * pitch / 2

    sheet.rectangle(Point(end, -half_width), Point(right, half_width), Fill.LIGHT)
    for index in range(n.count):
        y = half_width - pitch * (index + 0.5)
        sheet.rectangle(Point(end, y - radius), Point(0, y + radius), Fill.HIGHLIGHT, Line.NONE)
        for edge in (y - radius, y + radius):
            sheet.line(Point(end, edge), Point(0, edge), style=Line.ACCENT_DASHED)
        sheet.circle(Point(0, y), radius, Fill.PAPER)
        centre_mark(sheet, Point(0, y), radius)
    first = Point(0, half_width - pitch / 2)
    dimension(sheet, Point(end, half_width), first + UP * radius, e.label, y=half_width + 16)
    leader(sheet, first + polar(radius, 55), Point(42, half_width + 16), d.label)
    leader(sheet, Point(end / 2, -first.y - radius), Point(end / 2 - 16, -half_width - 16), "Tear-out plane")
    force(sheet, Point(right, 0), RIGHT, F.symbol, pull=True)
    sheet.text(Point(right, -half_width - 16), "The tie alone", LEFT, small=True)

    cover = max(6, 0.7 * 2 * half_thickness)
    outside = half_thickness + cover
    with sheet.at(Point(0, -half_width - 48 - outside - 1.3 * radius)):
        sheet.rectangle(Point(end, -half_thickness), Point(right, half_thickness), Fill.HATCH)
        for side in (1, -1):
            sheet.rectangle(Point(left, side * half_thickness), Point(3.2 * radius, side * outside), Fill.BACK_HATCH)
            force(sheet, Point(left, side * (half_thickness + cover / 2)), LEFT, "", length=30, pull=True)
            sheet.text(Point(left - 30, side * max(9, outside - cover / 2)), f"{F.symbol}/2", LEFT, accent=True)
        _hexagon_bolt(sheet, radius, outside, -outside, 5)
        force(sheet, Point(right, 0), RIGHT, "", pull=True)
        dimension(sheet, Point(95, -half_thickness), Point(95, half_thickness), "")
        sheet.text(Point(95, half_thickness + 14), t.label, UP)
        sheet.text(Point(right + 3, -5), F.label, DOWN + RIGHT, accent=True)
    return sheet


@figure
def pinned_joint(F: Measure, n: Measure, m: Measure) -> Drawing:
    """A lap joint if each pin has one shear plane, and a forked one if it has two."""
    sheet = Drawing()
    radius, pitch = 9, 40
    pins = [pitch * (index - (n.count - 1) / 2) for index in range(n.count)]
    overlap = pins[-1] + 26
    reach = max(125, overlap + 56)
    if m.count == 1:
        planes, outside, pulls = [0.0], 22, (11, -11)
        sheet.rectangle(Point(-reach, 0), Point(overlap, outside), Fill.HATCH)
        sheet.rectangle(Point(-overlap, -outside), Point(reach, 0), Fill.BACK_HATCH)
    else:
        planes, outside, pulls = [13.0, -13.0], 30, (0, 0)
        throat = -overlap - 7
        upper = [(-reach, 13), (throat - 24, 13), (throat - 10, outside), (overlap, outside), (overlap, 13)]
        upper.append((throat, 13))
        sheet.polygon(symmetric_about_x([Point(x, y) for x, y in upper]), Fill.HATCH)
        sheet.rectangle(Point(-overlap, -13), Point(reach, 13), Fill.BACK_HATCH)
    for x in pins:
        sheet.rectangle(Point(x - radius, -outside - 13), Point(x + radius, outside), Fill.PAPER)
        sheet.rectangle(Point(x - radius - 5, outside), Point(x + radius + 5, outside + 7), Fill.PAPER)
        sheet.circle(Point(x, -outside - 5), 2.2, style=Line.THIN)
        centre_line(sheet, Point(x, outside + 7), Point(x, -outside - 13), overrun=6)
        for y in planes:
            sheet.line(Point(x - radius, y), Point(x + radius, y), style=Line.ACCENT)
    leader(sheet, Point(pins[-1] + 4, planes[-1]), Point(pins[-1] + 30, -outside - 26), "Shear plane")
    force(sheet, Point(-reach, pulls[0]), LEFT, F.symbol, length=38, pull=True)
    force(sheet, Point(reach, pulls[1]), RIGHT, "", length=38, pull=True)
    sheet.text(Point(reach + 3, pulls[1] + 5), F.label, UP + RIGHT, accent=True)
    return sheet


@figure
def bolt_pulled_and_sheared(F_t: Measure, F_s: Measure) -> Drawing:
    sheet = Drawing()
    radius, thickness, reach, protrusion = 15, 28, 110, 10
    for way, fill in ((1, Fill.HATCH), (-1, Fill.BACK_HATCH)):
        sheet.rectangle(Point(-52, 0) * way, Point(reach, thickness) * way, fill)
        force(sheet, Point(reach, thickness / 2) * way, RIGHT * way, "", length=48, pull=True)
    _hexagon_bolt(sheet, radius, thickness, -thickness, protrusion)
    tip = -thickness - 1.6 * radius - protrusion
    for x in (0.8 * radius, -0.8 * radius):
        sheet.line(Point(x, thickness - 7), Point(x, -thickness), style=Line.THIN)
        sheet.line(Point(x, tip + protrusion), Point(x, tip), style=Line.THIN)
    sheet.line(Point(-radius, thickness - 7), Point(radius, thickness - 7))
    sheet.line(Point(-radius, 0), Point(radius, 0), style=Line.ACCENT)
    leader(sheet, Point(-6, 0), Point(-58, 52), "Shear plane")
    force(sheet, Point(0, thickness + 1.3 * radius), UP, F_t.label, pull=True)
    force(sheet, Point(0, tip), DOWN, F_t.symbol, pull=True)
    sheet.text(Point(reach + 3, thickness / 2 + 5), F_s.label, UP + RIGHT, accent=True)
    sheet.text(Point(-reach - 30, -thickness / 2 + 5), F_s.symbol, UP, accent=True)
    return sheet
