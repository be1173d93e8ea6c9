"""Straight bevel gears in axial section, drawn about the apex of their pitch cones."""

import math
from dataclasses import dataclass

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
    dimension,
    figure,
    force,
    leader,
    placed,
    polar,
)
from question_bank.figures.outlines import flipped


@dataclass(frozen=True)
class BevelWheel:
    """One of a pair on shafts at 90°, with its apex at the origin and its body in the direction `axis`."""

    teeth: int
    mating_teeth: int
    module: float
    face_width: float
    axis: float = 0

    @property
    def pitch_angle(self) -> float:
        return math.degrees(math.atan2(self.teeth, self.mating_teeth))

    @property
    def cone_distance(self) -> float:
        return self.module * math.hypot(self.teeth, self.mating_teeth) / 2

    def on_cone(self, from_large_end: float, side: int = 1) -> Point:
        """A point of the pitch cone. `side` is 1 anticlockwise of the axis, and -1 clockwise of it."""
        return polar(self.cone_distance - from_large_end, self.axis + side * self.pitch_angle)


def _bevel_section(sheet: Drawing, wheel: BevelWheel, hatch: Fill = Fill.HATCH) -> float:
    """Draw a wheel with its teeth unhatched, as is the custom. Returns the distance from the apex to its hub's end."""
    large_end = polar(wheel.cone_distance, wheel.pitch_angle)
    tip, root, back = (large_end + large_end.normal * (modules * wheel.module) for modules in (1, -1.25, -2.75))
    taper = 1 - wheel.face_width / wheel.cone_distance
    small_tip, small_root = tip * taper, root * taper
    bore = min(0.45 * small_root.y, 13)
    hub_radius, hub_end = min(back.y, 2.1 * bore), back.x + 18
    body = [root, small_root, Point(small_root.x, bore), Point(hub_end, bore), Point(hub_end, hub_radius)]
    body += [Point(back.x, hub_radius), back]

    def turned(points: list[Point], side: int) -> list[Point]:
        return placed(flipped(points, y=side), ORIGIN, wheel.axis)

    sheet.polygon(turned(body[2:4], 1) + turned(body[3:1:-1], -1), Fill.PAPER)
    for side in (1, -1):
        sheet.polygon(turned(body, side), hatch)
        sheet.polygon(turned([root, tip, small_tip, small_root], side), Fill.LIGHT)
    centre_line(sheet, ORIGIN, polar(hub_end, wheel.axis))
    return hub_end


def _pitch_cone(sheet: Drawing, wheel: BevelWheel) -> None:
    sheet.line(wheel.on_cone(0), ORIGIN, wheel.on_cone(0, -1), style=Line.ACCENT_DASHED)
    sheet.circle(ORIGIN, 2.5, Fill.INK, Line.NONE)


@figure
def pitch_cones(
    m: Measure, z_p: Measure, z_g: Measure, gamma_p: Measure, gamma_g: Measure, A_0: Measure, b_max: Measure
) -> Drawing:
    sheet = Drawing()
    module = 320 / math.hypot(z_p.count, z_g.count)
    face = module * b_max.mm / m.mm
    pinion = BevelWheel(z_p.count, z_g.count, module, face)
    gear = BevelWheel(z_g.count, z_p.count, module, face, axis=-90)
    gear_end = _bevel_section(sheet, gear, Fill.BACK_HATCH)
    pinion_end = _bevel_section(sheet, pinion)
    sheet.line(ORIGIN, gear.on_cone(0, -1), style=Line.ACCENT_DASHED)
    _pitch_cone(sheet, pinion)
    angle_mark(sheet, ORIGIN, 0, pinion.pitch_angle, gamma_p.label, radius=70)
    sweep = arc(ORIGIN, 22, -90, -90 - gear.pitch_angle)
    sheet.line(*sweep, style=Line.THIN)
    leader(sheet, sweep[len(sweep) // 2], Point(-48, 8), gamma_g.label, dot=True)
    dimension(sheet, ORIGIN, pinion.on_cone(0), A_0.label, offset=30)
    sheet.text(Point(pinion_end - 14, pinion.on_cone(0).y + 32), z_p.label, UP)
    sheet.text(Point(-32, -gear_end), z_g.label, LEFT + DOWN)
    sheet.text(Point(32, -gear_end), m.label, RIGHT + DOWN)
    return sheet


@figure
def pinion_forces(
    m: Measure,
    z_p: Measure,
    z_g: Measure,
    b: Measure,
    gamma_p: Measure,
    r_av: Measure,
    W_t: Measure,
    W_r: Measure,
    W_a: Measure,
) -> Drawing:
    sheet = Drawing()
    module = min(500 / z_g.count, 210 / z_p.count)
    pinion = BevelWheel(z_p.count, z_g.count, module, module * b.mm / m.mm)
    hub_end = _bevel_section(sheet, pinion)
    _pitch_cone(sheet, pinion)
    sheet.text(LEFT * 8, "Apex", LEFT, small=True)
    angle_mark(sheet, ORIGIN, 0, -pinion.pitch_angle, gamma_p.label, radius=62)
    small_end, large_end = (pinion.on_cone(along, -1) for along in (pinion.face_width, 0))
    dimension(sheet, small_end, large_end, b.label, offset=-module - 20)
    middle = pinion.on_cone(pinion.face_width / 2)
    dimension(sheet, Point(hub_end + 6, 0), middle + RIGHT * 4, r_av.label, x=hub_end + 24)
    force(sheet, middle + UP * 6, DOWN, W_r.label, length=58)
    force(sheet, middle + LEFT * 6, RIGHT, W_a.label, length=78)
    sheet.circle(middle, 6, Fill.PAPER, Line.ACCENT)
    for angle in (45, 135):
        sheet.line(middle + polar(6, angle), middle - polar(6, angle))
    note = middle + Point(34, 52)
    arrow(sheet, note, middle + (note - middle).unit * 7)
    sheet.text(note, f"{W_t.label}, into the page", UP + RIGHT, RIGHT, accent=True)
    return sheet
