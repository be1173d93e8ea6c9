"""Worms, alone and in mesh, seen square to their axis."""

import math

from question_bank.figures.gear_shapes import ToothForm, Wheel, pitch_circle, toothed_wheel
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
    centre_line,
    diameter,
    dimension,
    figure,
    leader,
    polar,
    torque,
)
from question_bank.figures.outlines import symmetric_about_x
from question_bank.figures.worm_shapes import Worm, pitch_lines, worm_from_side


@figure
def unrolled_thread(
    m: Measure, d_w: Measure, z_w: Measure, p_x: Measure, L: Measure, lam: Measure, psi_w: Measure
) -> Drawing:
    """The triangle lies with its lead along the worm's axis, and is to the same scale as the worm."""
    sheet = Drawing()
    quotient = d_w.mm / m.mm
    worm = Worm(min(8, 84 / quotient), quotient, z_w.count, pitches_long=6)
    worm_from_side(sheet, worm, stub=10)
    pitch_lines(sheet, worm)
    left = -worm.half_length
    dimension(sheet, Point(left, -worm.pitch_radius), Point(left, worm.pitch_radius), d_w.symbol, x=left - 24)
    crest = Point(-worm.pitch * (z_w.count % 2 + 2) / 2, worm.tip_radius)
    dimension(sheet, crest, crest + RIGHT * worm.pitch, p_x.label, y=crest.y + 18)
    sheet.text(Point(0, -worm.tip_radius - 8), f"{d_w.label}, {z_w.label}", DOWN)

    circumference, lead = 2 * math.pi * worm.pitch_radius, z_w.count * worm.pitch
    with sheet.at(Point(worm.half_length + 84, -circumference / 2)):
        apex, end = UP * circumference, RIGHT * lead
        sheet.polygon([ORIGIN, apex, end], Fill.LIGHT, Line.THIN)
        sheet.line(apex, end, style=Line.ACCENT)
        dimension(sheet, ORIGIN, apex, f"π{d_w.symbol}", x=-14)
        dimension(sheet, ORIGIN, end, L.label, y=-18)
        slope = (end - apex).angle
        angle_mark(sheet, apex, -90, slope, "", radius=0.45 * circumference)
        on_arc = apex + polar(0.45 * circumference, (slope - 90) / 2)
        leader(sheet, on_arc, apex + polar(0.45 * circumference, slope) + Point(18, 16), lam.label, dot=True)
        # Between the thread and the axis, marked at the vertically opposite angle, where there is room.
        sheet.line(end, end + polar(40, slope), style=Line.THIN)
        centre_line(sheet, end, end + RIGHT * 42, overrun=0)
        angle_mark(sheet, end, slope, 0, psi_w.label, radius=34)
        sheet.text(apex + RIGHT * 20, "One turn, unrolled", UP, small=True)
    return sheet


def _set_in_mesh(sheet: Drawing, worm: Worm, teeth: int, stub: float) -> Wheel:
    """A worm above its wheel, which is shown as it is in its mid-plane."""
    centre = DOWN * (worm.pitch_radius + worm.module * teeth / 2)
    wheel = Wheel(centre, teeth, worm.module, ToothForm(dedendum=worm.dedendum), phase=90 + 180 / teeth)
    toothed_wheel(sheet, wheel)
    worm_from_side(sheet, worm, stub)
    return wheel


@figure
def pitch_sizes(z_w: Measure, z_g: Measure, q: Measure, d_w: Measure, d_g: Measure, C: Measure) -> Drawing:
    sheet = Drawing()
    worm = Worm(255 / (z_g.count + q.number), q.number, z_w.count)
    wheel = _set_in_mesh(sheet, worm, z_g.count, stub=26)
    pitch_lines(sheet, worm)
    pitch_circle(sheet, wheel)
    end = worm.half_length
    dimension(sheet, Point(end, -worm.pitch_radius), Point(end, worm.pitch_radius), d_w.label, x=end + 48)
    diameter(sheet, wheel.centre, wheel.pitch_radius, d_g.label, angle=-35, reach=34)
    dimension(sheet, wheel.centre + LEFT * 16, LEFT * (end + 30), C.label, x=-wheel.tip_radius - 24)
    sheet.text(UP * (worm.tip_radius + 3), f"Worm, {z_w.label}", UP)
    sheet.text(wheel.at(wheel.tip_radius + 3, -90), f"Wheel, {z_g.label}", DOWN)
    return sheet


@figure
def turning_worm() -> Drawing:
    sheet = Drawing()
    worm = Worm(6, 10, starts=2)
    _set_in_mesh(sheet, worm, 28, stub=84)
    torque(sheet, LEFT * (worm.half_length + 48), worm.shaft_radius + 13, "")
    sheet.text(Point(-worm.half_length - 48, worm.tip_radius + 6), "Near side moves down", UP, accent=True)
    return sheet


@figure
def waisted_worm() -> Drawing:
    """A two-start worm and its wheel, cut in the wheel's mid-plane, where the threads are the teeth of a ring."""
    sheet = Drawing()
    module, teeth, waist = 9, 38, 34
    wheel = Wheel(DOWN * (waist + module * teeth / 2), teeth, module, phase=90)
    ring = Wheel(wheel.centre, teeth, module, ToothForm(addendum=0.8), phase=90, internal=True)
    # Each end face runs out of the bottom of a groove, so that no sliver of thread is left.
    flank = len(ring.tooth()) // 2
    lower = ring.outline(range(-3, 4))[flank - 1 : 1 - flank]
    sheet.rectangle(Point(-165, -17), Point(165, 17), Fill.LIGHT)
    sheet.polygon(symmetric_about_x(lower), Fill.HATCH)
    half_span, inside = 5.3 * wheel.angular_pitch, wheel.root_radius - 26
    rim = [*wheel.outline(range(-5, 6)), *arc(wheel.centre, inside, 90 + half_span, 90 - half_span)]
    sheet.polygon(rim, Fill.BACK_HATCH)
    centre_line(sheet, LEFT * 165, RIGHT * 165)
    sheet.text(Point(135, 17), "Worm", UP)
    sheet.text(wheel.at(inside - 24, 90), "Part of the wheel", DOWN)
    return sheet
