"""The line of action of a spur pair, and the limit that interference sets on it."""

import math

from question_bank.figures.gear_shapes import ToothForm, Wheel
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
    arrow,
    centre_line,
    figure,
    leader,
    named_point,
    polar,
)


def _about_pitch_point(z_p: Measure, z_g: Measure, form: ToothForm, module: float) -> tuple[Wheel, Wheel]:
    """The pinion above a pitch point at the origin, and the gear below it."""
    pinion = Wheel(UP * (module * z_p.count / 2), z_p.count, module, form)
    return pinion, pinion.mate(z_g.count, -90)


def _span(wheel: Wheel, half_width: float, most: float) -> float:
    """The angle to each side of the line of centres at which a wheel's arcs stop."""
    return min(most, math.degrees(math.asin(min(1, half_width / wheel.pitch_radius))))


@figure
def line_of_action(z_p: Measure, z_g: Measure, phi: Measure, k_a: Measure, ra_g: Measure) -> Drawing:
    """The gear's tip circle stops short of the line of action, so that the verdict cannot be read off."""
    sheet = Drawing()
    angle = phi.degrees
    pinion, gear = _about_pitch_point(z_p, z_g, ToothForm(angle, k_a.number), 600 / (z_p.count + z_g.count))
    reach = _span(gear, 150, 55)
    sheet.polygon([gear.centre, *arc(gear.centre, gear.base_radius, 90 - reach, 90 + reach)], Fill.LIGHT, Line.NONE)
    sheet.polygon(arc(pinion.centre, pinion.base_radius, 180, 360), Fill.LIGHT, Line.NONE)
    for wheel, start, end in ((pinion, 180, 360), (gear, 90 - reach, 90 + reach)):
        sheet.line(*arc(wheel.centre, wheel.base_radius, start, end))
        sheet.line(*arc(wheel.centre, wheel.pitch_radius, start, end), style=Line.CENTRE)
    sheet.line(*arc(gear.centre, gear.tip_radius, 90 - reach, 82), style=Line.HIDDEN)
    centre_line(sheet, pinion.centre, gear.centre)
    a, b = pinion.at(pinion.base_radius, -90 - angle), gear.at(gear.base_radius, 90 - angle)
    sheet.line(pinion.centre, a, style=Line.THIN)
    sheet.line(gear.centre, b, style=Line.THIN)
    far_end = a + polar(85, 180 - angle)
    sheet.line(far_end, b, style=Line.ACCENT)
    sheet.text(far_end, "Line of action", LEFT, UP + LEFT, small=True, accent=True)
    named_point(sheet, a, "A", UP + LEFT, DOWN + LEFT, UP)
    named_point(sheet, b, "B", DOWN + RIGHT, DOWN + LEFT, DOWN)
    named_point(sheet, pinion.centre, f"Pinion, {z_p.label}", UP + RIGHT)
    named_point(sheet, gear.centre, f"Gear, {z_g.label}", DOWN + RIGHT)
    angle_mark(sheet, gear.centre, 90 - angle, 90, phi.symbol, radius=0.5 * gear.base_radius)
    tip = gear.at(gear.tip_radius, 90 - 0.85 * reach)
    arrow(sheet, gear.centre, tip)
    sheet.text(tip, ra_g.symbol, UP + RIGHT, RIGHT)
    base = gear.at(gear.base_radius, 90 + 0.9 * reach)
    leader(sheet, base, base + Point(-4, -44), "Base")
    pitch = gear.at(gear.pitch_radius, 90 + 0.9 * reach)
    leader(sheet, pitch, pitch + Point(-12, 16), "Pitch")
    return sheet


@figure
def interference_limit(
    z_p: Measure, z_g: Measure, phi: Measure, k_a: Measure, ra_g: Measure, ra_max: Measure
) -> Drawing:
    sheet = Drawing()
    angle, form = phi.degrees, ToothForm(phi.degrees, k_a.number)
    sine = math.sin(math.radians(angle))
    _, unit_gear = _about_pitch_point(z_p, z_g, form, 1)
    to_limit = z_p.count / 2 * sine
    to_first_contact = math.sqrt(unit_gear.tip_radius**2 - unit_gear.base_radius**2) - unit_gear.pitch_radius * sine
    module = 230 / max(to_limit, to_first_contact)
    pinion, gear = _about_pitch_point(z_p, z_g, form, module)
    left, right = -275, 70

    def across(wheel: Wheel, radius: float, middle: float) -> list[Point]:
        return [point for point in arc(wheel.centre, radius, middle - 60, middle + 60) if left <= point.x <= right]

    base, tip = across(pinion, pinion.base_radius, -90), across(gear, gear.tip_radius, 90)
    sheet.polygon([*base, Point(base[-1].x, base[0].y)], Fill.LIGHT, Line.NONE)
    sheet.line(*base)
    sheet.text(Point(base[-1].x, base[0].y), "Pinion's base circle", UP + LEFT, small=True)
    sheet.line(*tip, style=Line.HIDDEN)
    sheet.line(polar(280, 180 - angle), polar(50, -angle), style=Line.ACCENT)
    named_point(sheet, ORIGIN, "Pitch point", DOWN + LEFT)
    named_point(sheet, polar(to_limit * module, 180 - angle), "A", UP + RIGHT, UP)
    contact = polar(to_first_contact * module, 180 - angle)
    sheet.circle(contact, 3.5, Fill.PAPER)
    arrow(sheet, Point(contact.x, -34), contact + DOWN * 4)
    sheet.text(Point(left, -34), f"The gear's tip circle crosses here: {ra_g.label}", DOWN + RIGHT)
    sheet.text(Point(left, -56), f"A circle through A would have {ra_max.label}", DOWN + RIGHT)
    return sheet
