"""Gears in a row, seen along their axes, and the rack and pinion."""

import math
from collections.abc import Sequence
from dataclasses import replace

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
    arc,
    arrow,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    ground,
    leader,
    moment,
    polar,
)
from question_bank.figures.spur_gears import tooth_forces


def _row(sheet: Drawing, teeth: Sequence[int], width: float, pressure_angle: float = 20) -> list[Wheel]:
    """Wheels in mesh from left to right, with the driver dark."""
    wheels = [Wheel(ORIGIN, teeth[0], width / sum(teeth), ToothForm(pressure_angle))]
    for count in teeth[1:]:
        wheels.append(wheels[-1].mate(count))
    for wheel in wheels:
        toothed_wheel(sheet, wheel, Fill.DARK if wheel is wheels[0] else Fill.LIGHT)
    centre_line(sheet, wheels[0].centre, wheels[-1].centre, overrun=0)
    return wheels


def _turning(sheet: Drawing, wheel: Wheel, text: str = "", clockwise: bool = True) -> None:
    radius = wheel.tip_radius + 8
    half = min(30, math.degrees(22 / radius)) * (1 if clockwise else -1)
    arrow(sheet, *arc(wheel.centre, radius, 90 + half, 90 - half))
    sheet.text(wheel.at(radius + 2, 90), text, UP, UP + LEFT)


@figure
def idlers_in_line(z_in: Measure, z_id: Measure, z_out: Measure, k: Measure, N_in: Measure, L: Measure) -> Drawing:
    sheet = Drawing()
    wheels = _row(sheet, [z_in.count, *[z_id.count] * k.count, z_out.count], 350)
    first, idler, last = wheels[0], wheels[-2], wheels[-1]
    reach = max(wheel.tip_radius for wheel in wheels)
    _turning(sheet, first, N_in.symbol)
    leader(sheet, idler.at(idler.tip_radius, 88), idler.at(reach + 36, 88), z_id.label)
    dimension(sheet, first.at(14, -90), last.at(14, -90), L.label, y=-reach - 26)
    for wheel, teeth in ((first, z_in), (last, z_out)):
        sheet.text(wheel.at(reach + 32, -90), teeth.label, DOWN)
    return sheet


@figure
def senses_in_line(z_in: Measure, z_id: Measure, z_out: Measure, k: Measure) -> Drawing:
    sheet = Drawing()
    wheels = _row(sheet, [z_in.count, *[z_id.count] * k.count, z_out.count], 350)
    for index, wheel in enumerate(wheels):
        _turning(sheet, wheel, clockwise=index % 2 == 0)
    sheet.text(wheels[0].at(wheels[0].tip_radius, -90), "input", DOWN, DOWN + LEFT)
    sheet.text(wheels[-1].at(wheels[-1].tip_radius, -90), "output", DOWN, DOWN + RIGHT)
    return sheet


@figure
def lettered_row() -> Drawing:
    sheet = Drawing()
    wheels = _row(sheet, [20, 32, 24, 40], 350)
    _turning(sheet, wheels[0], "300 rpm")
    for letter, wheel in zip("WXYZ", wheels, strict=True):
        sheet.text(wheel.at(wheels[-1].tip_radius + 2, -90), f"{letter}: {wheel.teeth} teeth", DOWN)
    return sheet


@figure
def idler_loads(
    z_A: Measure, z_B: Measure, z_C: Measure, phi: Measure, T_A: Measure, F_t: Measure, F_r: Measure, F_n: Measure
) -> Drawing:
    sheet = Drawing()
    wheels = _row(sheet, [z_A.count, z_B.count, z_C.count], 350, phi.degrees)
    _turning(sheet, wheels[0], "A")
    for letter, wheel in zip("BC", wheels[1:], strict=True):
        sheet.text(wheel.at(wheel.tip_radius, 90), letter, UP)
    for wheel, teeth in zip(wheels, (z_A, z_B, z_C), strict=True):
        sheet.text(wheel.at(wheel.tip_radius + 2, -90), teeth.label, DOWN, DOWN + LEFT)
    with sheet.at(Point(130, -max(wheel.tip_radius for wheel in wheels) - 106)):
        pinion = replace(wheels[0], module=80 / z_A.count)
        toothed_wheel(sheet, pinion, Fill.DARK)
        moment(sheet, ORIGIN, pinion.tip_radius + 10, 130, 60, T_A.label)
        sheet.text(Point(-pinion.tip_radius - 6, 0), "Free body of A", LEFT)
        # A turns clockwise, so the idler pushes its teeth up and towards its centre.
        tooth_forces(sheet, pinion, 0, 104, phi, F_t, F_r, F_n)
    return sheet


@figure
def force_on_two_radii(F_t: Measure, r_1: Measure, r_2: Measure) -> Drawing:
    sheet = Drawing()
    scale = 160 / (r_1.mm + r_2.mm)
    pitch_point = RIGHT * (r_1.mm * scale)
    for centre, size, fill, angle in ((ORIGIN, r_1, Fill.DARK, 235), (RIGHT * 160, r_2, Fill.LIGHT, -55)):
        radius, side = size.mm * scale, LEFT if size is r_1 else RIGHT
        sheet.circle(centre, radius, fill)
        centre_mark(sheet, centre, radius)
        arrow(sheet, centre, centre + polar(radius, angle))
        elbow = centre + polar(radius + 16, angle)
        sheet.line(centre + polar(radius, angle), elbow, style=Line.THIN)
        sheet.text(elbow, size.label, DOWN, DOWN + side)
    moment(sheet, ORIGIN, pitch_point.x + 12, 165, 110, "driver", load=False)
    tail = pitch_point + UP * (r_2.mm * scale + 6)
    arrow(sheet, tail, pitch_point, load=True)
    sheet.text(tail, F_t.label, UP, UP + LEFT, accent=True)
    return sheet


@figure
def rack_and_pinion(z: Measure, N_p: Measure, F: Measure, v: Measure) -> Drawing:
    sheet = Drawing()
    pinion = Wheel(ORIGIN, z.count, 140 / z.count, phase=-90)
    module, level = pinion.module, -pinion.pitch_radius
    pitch, slope = math.pi * module, math.tan(math.radians(pinion.form.pressure_angle))
    each_side = round(140 / pitch)
    end, bottom = each_side * pitch, level - 1.25 * module - 18
    teeth = [
        Point((number + 0.5) * pitch + side * (pitch / 4 - height * module * slope), level + height * module)
        for number in range(-each_side, each_side)
        for side, height in ((-1, -1.25), (-1, 1), (1, 1), (1, -1.25))
    ]
    root = level - 1.25 * module
    sheet.polygon([Point(-end, bottom), Point(-end, root), *teeth, Point(end, root), Point(end, bottom)], Fill.LIGHT)
    ground(sheet, Point(-end - 12, bottom), Point(end + 12, bottom))
    toothed_wheel(sheet, pinion, Fill.DARK)
    pitch_circle(sheet, pinion)
    centre_line(sheet, Point(-end, level), Point(end, level), overrun=2)
    moment(sheet, ORIGIN, pinion.tip_radius + 10, 65, 115, N_p.label, load=False)
    leader(sheet, pinion.at(pinion.tip_radius, 150), pinion.at(pinion.tip_radius + 22, 150), z.label)
    force(sheet, Point(end, root - 9), LEFT, F.label, length=48)
    arrow(sheet, Point(88, level + 28), Point(132, level + 28))
    sheet.text(Point(110, level + 30), v.label, UP)
    return sheet
