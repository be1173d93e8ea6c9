"""Lapped bars held by fillet welds. A weld whose length is asked is not drawn to scale."""

import math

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
    angle_mark,
    broken_end,
    broken_length,
    centre_line,
    dimension,
    figure,
    force,
    leader,
    polar,
)
from question_bank.figures.outlines import flipped
from question_bank.figures.weld_beads import bead, fillet

_WELD_LENGTH = 120
_BAR_END = 196


def _bar_on_gusset(sheet: Drawing, half_width: float, leg: float) -> None:
    """A bar that starts at the origin and runs to the right, with a weld along each side."""
    edge, top = _WELD_LENGTH + 8, half_width + leg + 12
    outline = [Point(-40, top + 12), Point(edge, top), Point(edge, -top), Point(-40, -top - 12)]
    broken_end(sheet, outline)
    bar = [Point(_BAR_END, half_width), Point(0, half_width), Point(0, -half_width), Point(_BAR_END, -half_width)]
    broken_end(sheet, bar, Fill.PAPER)
    for side in (UP, DOWN):
        bead(sheet, side * half_width, side * half_width + RIGHT * _WELD_LENGTH, side, leg)


def _weld_length(sheet: Drawing, toe: float, label: str) -> None:
    """Dimension the side weld whose outer edge is at the height `toe`."""
    dimension(sheet, Point(0, toe), Point(_WELD_LENGTH, toe), label, y=toe + (40 if toe > 0 else -52))


def _pull(sheet: Drawing, point: Point, label: str) -> None:
    force(sheet, point, RIGHT, "", length=40, pull=True)
    sheet.text(point + Point(4, 5), label, UP + RIGHT, accent=True)


def _lap_section(sheet: Drawing, leg: float) -> None:
    """An enlarged section of one fillet, with its root at the origin and the lapped part on the left."""
    sheet.rectangle(Point(-1.1 * leg - 20, -22), Point(leg + 34, 0), Fill.BACK_HATCH)
    sheet.rectangle(Point(-1.1 * leg - 20, 0), Point(0, leg), Fill.HATCH)
    fillet(sheet, ORIGIN, RIGHT * leg, UP * leg, Fill.LIGHT)


@figure
def side_welds(P: Measure, h: Measure, t_w: Measure) -> Drawing:
    sheet = Drawing()
    _bar_on_gusset(sheet, 30, 8)
    _weld_length(sheet, 38, "$L$")
    _pull(sheet, Point(_BAR_END + 5, 0), P.label)
    with sheet.at(Point(90, -160)):
        leg = 52
        _lap_section(sheet, leg)
        dimension(sheet, ORIGIN, Point(leg / 2, leg / 2), "")
        sheet.text(Point(leg / 2, leg / 2), t_w.symbol, UP + RIGHT)
        dimension(sheet, Point(leg + 34, 0), Point(0, leg), h.label, x=leg + 50)
        sheet.text(Point(0, -26), "Section of one weld, enlarged", DOWN, small=True)
    return sheet


@figure
def side_and_end_welds(P: Measure, w: Measure, h: Measure) -> Drawing:
    scale = 117 / (w.mm + 2 * h.mm)
    half, leg = w.mm * scale / 2, h.mm * scale
    sheet = Drawing()
    _bar_on_gusset(sheet, half, leg)
    bead(sheet, Point(0, -half), Point(0, half), LEFT, leg)
    _weld_length(sheet, half + leg, "$L$")
    dimension(sheet, Point(24, -half), Point(24, half), "", x=24)
    sheet.text(Point(24, 0), w.label, RIGHT)
    leader(sheet, Point(_WELD_LENGTH - 20, -half - leg), Point(_WELD_LENGTH + 20, -half - leg - 34), h.label)
    _pull(sheet, Point(_BAR_END + 5, 0), P.label)
    return sheet


@figure
def two_transverse_welds(w: Measure, t: Measure, h: Measure) -> Drawing:
    reach, lap, half = 135, 45, 65
    # The edge view is enlarged, so that thin plates can still be seen.
    thickness = 10 + t.mm * 0.7
    leg = thickness * h.mm / t.mm
    run = 0.82 * half
    sheet = Drawing()
    edge = [Point(-reach, half), Point(reach, half)]
    broken_length(sheet, edge, flipped(edge, y=-1))
    sheet.line(Point(lap, -half), Point(lap, half))
    sheet.line(Point(-lap, -half), Point(-lap, half), style=Line.HIDDEN)
    bead(sheet, Point(lap, -run), Point(lap, run), RIGHT, leg)
    under = [Point(-lap, -run), Point(-lap - leg, -run), Point(-lap - leg, run), Point(-lap, run)]
    sheet.line(*under, style=Line.HIDDEN)
    dimension(sheet, Point(lap + leg, -run), Point(lap + leg, run), "$L$", x=lap + leg + 18)
    dimension(sheet, Point(reach, -half), Point(reach, half), w.label, x=reach + 16)
    with sheet.at(Point(0, -half - 66)):
        sheet.rectangle(Point(-reach, 0), Point(lap, thickness), Fill.HATCH)
        sheet.rectangle(Point(-lap, -thickness), Point(reach, 0), Fill.BACK_HATCH)
        fillet(sheet, Point(lap, 0), RIGHT * leg, UP * leg)
        fillet(sheet, Point(-lap, 0), LEFT * leg, DOWN * leg)
        force(sheet, Point(-reach, thickness / 2), LEFT, "$P$", length=32, pull=True)
        force(sheet, Point(reach, -thickness / 2), RIGHT, "$P$", length=32, pull=True)
        dimension(sheet, Point(-reach + 20, 0), Point(-reach + 20, thickness), "", x=-reach + 20)
        sheet.text(Point(-reach + 20, -14), t.label, DOWN)
        leader(sheet, Point(lap + leg / 2, leg / 2), Point(lap + leg + 18, thickness + 14), h.label)
    return sheet


def _angle_on_gusset(centroid_share: float, labels: tuple[str, str, str]) -> Drawing:
    """`labels` are those of the load, the leg's width and the centroid's distance from the heel."""
    half, wall, leg = 45, 9, 8
    axis = half - 2 * half * centroid_share
    sheet = Drawing()
    _bar_on_gusset(sheet, half, leg)
    sheet.rectangle(Point(0, half - wall), Point(_BAR_END, half), Fill.LIGHT)
    centre_line(sheet, Point(0, axis), Point(_BAR_END, axis), overrun=4)
    _weld_length(sheet, half + leg, "$L_heel$")
    _weld_length(sheet, -half - leg, "$L_toe$")
    sheet.text(Point(_WELD_LENGTH + 42, half), "heel", UP, small=True)
    sheet.text(Point(_WELD_LENGTH + 42, -half), "toe", DOWN, small=True)
    _pull(sheet, Point(_BAR_END + 5, axis), labels[0])
    dimension(sheet, Point(24, -half), Point(24, half), "", x=24)
    sheet.text(Point(24, (axis - half) / 2), labels[1], RIGHT)
    dimension(sheet, Point(0, axis), Point(0, half), labels[2], x=-52)
    with sheet.at(Point(_BAR_END + 30, -half - 70)):
        corner = [ORIGIN, Point(6, 0), Point(6, 44), Point(36, 44), Point(36, 50), Point(0, 50)]
        sheet.polygon(corner, Fill.DARK)
        sheet.text(Point(14, -2), "Section", DOWN, small=True)
    sheet.text(Point(_WELD_LENGTH / 2, -half - leg - 58), "Weld lengths not to scale", DOWN, small=True)
    return sheet


@figure
def welded_angle(P: Measure, b: Measure, y: Measure) -> Drawing:
    return _angle_on_gusset(y.mm / b.mm, (P.label, b.label, y.label))


@figure
def plain_welded_angle() -> Drawing:
    return _angle_on_gusset(0.3, ("$P$", "$b$", "$y$"))


@figure
def cut_through_fillet(P: Measure, h: Measure, theta: Measure) -> Drawing:
    leg = 130
    sheet = Drawing()
    sheet.rectangle(Point(-80, -24), Point(leg + 76, 0), Fill.BACK_HATCH)
    sheet.rectangle(Point(-80, 0), Point(0, leg), Fill.HATCH)
    fillet(sheet, ORIGIN, RIGHT * leg, UP * leg, Fill.LIGHT)
    angle = math.radians(theta.degrees)
    on_face = polar(leg / (math.sin(angle) + math.cos(angle)), theta.degrees)
    sheet.line(ORIGIN, on_face, style=Line.ACCENT)
    radius = leg + 16
    sheet.line(on_face, polar(radius + 6, theta.degrees), style=Line.THIN)
    angle_mark(sheet, ORIGIN, 0, theta.degrees, theta.label, radius)
    sheet.text(on_face * 0.6, "cut", on_face.normal, -on_face.normal, accent=True)
    dimension(sheet, Point(0, -24), Point(leg, 0), h.label, y=-56)
    force(sheet, Point(-80, leg / 2), LEFT, "", length=40, pull=True)
    sheet.text(Point(-82, leg / 2 + 5), P.label, UP + LEFT, accent=True)
    force(sheet, Point(leg + 76, -12), RIGHT, "$P$", length=32, pull=True)
    return sheet


@figure
def shear_on_every_cut(theta: Measure, tau_theta: Measure, tau_max: Measure) -> Drawing:
    def shape(degrees: float) -> float:
        angle = math.radians(degrees)
        return math.cos(angle) * (math.sin(angle) + math.cos(angle))

    peak_angle = 22.5
    sheet = Drawing()
    axes = Axes(sheet, (0, 90), (0, 1.45), width=290, height=170)
    axes.draw("$theta$", "Shear stress")
    axes.x_ticks({0: "0", peak_angle: "22.5°", 45: "45°", 67.5: "67.5°", 90: "90°"})
    axes.curve((degrees, shape(degrees)) for degrees in range(0, 91, 2))
    sheet.line(axes.point(peak_angle, 0), axes.point(peak_angle, shape(peak_angle)), style=Line.FAINT)
    axes.mark(peak_angle, shape(peak_angle), tau_max.label, UP)
    axes.mark(theta.degrees, shape(theta.degrees))
    on_curve = axes.point(theta.degrees, shape(theta.degrees))
    # Left of the peak there is room for the label only under the curve.
    elbow = on_curve + (Point(10, -48) if theta.degrees < peak_angle else Point(34, 12))
    leader(sheet, on_curve, elbow, tau_theta.label)
    return sheet


@figure
def lettered_fillet() -> Drawing:
    leg = 110
    sheet = Drawing()
    _lap_section(sheet, leg)
    dimension(sheet, Point(0, -22), Point(leg, 0), "W", y=-50)
    dimension(sheet, ORIGIN, Point(leg / 2, leg / 2), "X")
    dimension(sheet, Point(0, leg), Point(leg, 0), "Y", offset=20)
    dimension(sheet, Point(leg + 34, -22), Point(leg + 34, 0), "Z", x=leg + 52)
    return sheet
