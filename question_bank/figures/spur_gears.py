"""Pairs of spur gears: their layout, their blanks and the forces between them."""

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
    break_line,
    centre_mark,
    diameter,
    dimension,
    figure,
    leader,
    moment,
    polar,
)


def _pair(pinion_teeth: int, gear_teeth: int, width: float, pressure_angle: float = 20) -> tuple[Wheel, Wheel]:
    """A pinion at the origin and a gear to its right, whose pitch diameters add up to `width`."""
    pinion = Wheel(ORIGIN, pinion_teeth, width / (pinion_teeth + gear_teeth), ToothForm(pressure_angle))
    return pinion, pinion.mate(gear_teeth)


@figure
def pair_layout(m: Measure, z_p: Measure, z_g: Measure, d_p: Measure, d_g: Measure, C: Measure) -> Drawing:
    sheet = Drawing()
    pinion, gear = _pair(z_p.count, z_g.count, 310)
    toothed_wheel(sheet, gear)
    toothed_wheel(sheet, pinion, Fill.DARK)
    for wheel, teeth, size, side in ((pinion, z_p, d_p, -1), (gear, z_g, d_g, 1)):
        pitch_circle(sheet, wheel, Line.ACCENT_DASHED)
        bottom, top = (wheel.at(wheel.pitch_radius, angle) for angle in (-90, 90))
        dimension(sheet, bottom, top, size.label, x=wheel.centre.x + side * (wheel.tip_radius + 14))
        sheet.text(wheel.at(wheel.tip_radius + 4, 90), teeth.label, UP, UP + LEFT)
    dimension(sheet, pinion.at(14, -90), gear.at(16, -90), C.label, y=-gear.tip_radius - 24)
    sheet.text(Point(gear.centre.x + 24, -gear.tip_radius - 24), m.label, RIGHT)
    return sheet


@figure
def blanks(
    d_p: Measure,
    z_p: Measure,
    z_g: Measure,
    phi: Measure,
    k_a: Measure,
    k_f: Measure,
    da_p: Measure,
    df_p: Measure,
    da_g: Measure,
    df_g: Measure,
) -> Drawing:
    """Only the teeth in mesh are drawn, so that they cannot be counted."""
    sheet = Drawing()
    pinion = Wheel(ORIGIN, z_p.count, 180 / z_p.count, ToothForm(phi.degrees, k_a.number, k_f.number))
    gear = pinion.mate(z_g.count)
    reach = min(58, 125 / gear.tip_radius * 57)
    each_side = round(15 / pinion.module)
    _blank(sheet, gear, range(-each_side - 1, each_side + 1), 180 - reach, 180 + reach)
    _blank(sheet, pinion, range(-each_side, each_side + 1), -180, 180)
    centre_mark(sheet, ORIGIN, 15)
    diameter(sheet, ORIGIN, pinion.pitch_radius, d_p.label, angle=100, reach=36)
    for wheel, radius, angle, step, size in (
        (pinion, pinion.tip_radius, 235, 22, da_p),
        (pinion, pinion.root_radius, 200, -20, df_p),
        (gear, gear.tip_radius, 180 + 0.92 * reach, 22, da_g),
        (gear, gear.root_radius, 180 - 0.85 * reach, -22, df_g),
    ):
        leader(sheet, wheel.at(radius, angle), wheel.at(radius + step, angle), size.label)
    sheet.text(Point(-18, 26), "Pinion", LEFT, small=True)
    sheet.text(gear.at(gear.root_radius - 14, 180) + UP * 16, "Gear", RIGHT, small=True)
    return sheet


def _blank(sheet: Drawing, wheel: Wheel, cut: range, start: float, end: float) -> None:
    """A blank between two angles, with only the teeth numbered in `cut`. Less than a whole turn is broken off."""
    teeth = wheel.outline(cut)
    middle = wheel.phase + (cut[0] + cut[-1]) / 2 * wheel.angular_pitch
    half = len(cut) / 2 * wheel.angular_pitch
    before, after = middle - half, middle + half
    edge = [*arc(wheel.centre, wheel.tip_radius, start, before), wheel.at(wheel.root_radius, before), *teeth]
    edge += [wheel.at(wheel.root_radius, after), *arc(wheel.centre, wheel.tip_radius, after, end)]
    if end - start < 360:
        back = max(edge[0].x + 60, wheel.centre.x - wheel.root_radius + 110)
        corners = [Point(back, edge[-1].y), Point(back, edge[0].y)]
        sheet.polygon(edge + corners, Fill.LIGHT, Line.NONE)
        sheet.line(edge[-1], corners[0], style=Line.THIN)
        sheet.line(edge[0], corners[1], style=Line.THIN)
        break_line(sheet, *corners)
    else:
        sheet.polygon(edge, Fill.LIGHT, Line.NONE)
    sheet.line(*edge)
    sheet.line(*arc(wheel.centre, wheel.pitch_radius, start, end), style=Line.CENTRE)
    for ends in ((start, before), (after, end)):
        sheet.line(*arc(wheel.centre, wheel.root_radius, *ends), style=Line.THIN)


def tooth_forces(
    sheet: Drawing, wheel: Wheel, facing: float, length: float, phi: Measure, F_t: Measure, F_r: Measure, F_n: Measure
) -> None:
    """The force that turns a wheel anticlockwise, and its components. `facing` is 0 or 180, towards the mate."""
    point, outwards = wheel.at(wheel.pitch_radius, facing), polar(1, facing)
    resultant = polar(length, facing - 90 + phi.degrees)
    tangential, radial = Point(0, resultant.y), Point(resultant.x, 0)
    sheet.line(point + tangential, point + resultant, point + radial, style=Line.HIDDEN)
    for size, step in ((F_t, tangential), (F_n, resultant), (F_r, radial)):
        arrow(sheet, point + step, point, load=True)
        side = outwards if size is F_r else tangential.unit + outwards * (size is F_n)
        sheet.text(point + step, size.label, side, accent=True)
    radius = round(0.6 * length)
    sheet.line(*arc(point, radius, facing - 90, facing - 90 + phi.degrees), style=Line.THIN)
    sheet.text(point + polar(radius + 14, facing - 90 + phi.degrees / 2), phi.symbol)


@figure
def free_bodies(
    z_p: Measure, z_g: Measure, phi: Measure, N_p: Measure, F_t: Measure, F_r: Measure, F_n: Measure
) -> Drawing:
    sheet = Drawing()
    pinion, gear = _pair(z_p.count, z_g.count, 250, phi.degrees)
    gear = replace(gear, centre=gear.centre + RIGHT * 150)
    # The pinion turns clockwise, so it is pushed up and the gear is pushed down.
    for wheel, teeth, facing in ((pinion, z_p, 0), (gear, z_g, 180)):
        toothed_wheel(sheet, wheel)
        sheet.text(wheel.at(wheel.tip_radius + 2, -90), teeth.label, DOWN, DOWN + LEFT)
        tooth_forces(sheet, wheel, facing, 116, phi, F_t, F_r, F_n)
    moment(sheet, ORIGIN, pinion.tip_radius + 10, 125, 55, N_p.label, load=False)
    moment(sheet, gear.centre, gear.tip_radius + 10, 45, 80, "", load=False)
    sheet.text(Point(pinion.pitch_radius + 64, -92), phi.label, RIGHT, DOWN + RIGHT)
    return sheet


@figure
def external_or_internal(mesh: Measure, z_p: Measure, z_g: Measure, phi: Measure) -> Drawing:
    sheet = Drawing()
    pinion, gear = _pair(z_p.count, z_g.count, 300, phi.degrees)
    if mesh.word == "internal":
        pinion = replace(pinion, module=230 / z_g.count)
        gear = pinion.mate(z_g.count, internal=True)
    toothed_wheel(sheet, gear)
    toothed_wheel(sheet, pinion, Fill.DARK)
    angle = 160 if gear.internal else 110
    leader(sheet, pinion.at(pinion.tip_radius, angle), pinion.at(pinion.tip_radius + 22, angle), z_p.label)
    leader(sheet, gear.at(gear.outside_radius, 55), gear.at(gear.outside_radius + 18, 55), z_g.label)
    return sheet


@figure
def pinion_in_ring() -> Drawing:
    sheet = Drawing()
    pinion = Wheel(ORIGIN, 20, 3.6)
    ring = pinion.mate(60, internal=True)
    toothed_wheel(sheet, ring)
    toothed_wheel(sheet, pinion, Fill.DARK)
    moment(sheet, ORIGIN, pinion.tip_radius + 10, 215, 145, "Pinion", load=False)
    leader(sheet, ring.at(ring.outside_radius, 40), ring.at(ring.outside_radius + 20, 40), "Internal gear")
    return sheet


@figure
def driver_and_driven() -> Drawing:
    sheet = Drawing()
    pinion, gear = _pair(20, 40, 310)
    toothed_wheel(sheet, gear)
    toothed_wheel(sheet, pinion, Fill.DARK)
    moment(sheet, ORIGIN, pinion.tip_radius + 10, 130, 65, "Driver", load=False)
    sheet.text(gear.at(40, 90), "Driven gear")
    return sheet
