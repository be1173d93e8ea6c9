"""Toothed wheels for other figures to use: true involute outlines, wheels in mesh, and wheels seen from the side."""

import math
from dataclasses import dataclass, replace

from question_bank.figures.kit import Drawing, Fill, Line, Point, arc, centre_mark, placed, polar

# Below this module, in points, a full-weight outline would fill the gaps between the teeth.
_FINE_MODULE = 4.5


@dataclass(frozen=True)
class ToothForm:
    """The pressure angle in degrees, and the addendum and dedendum in modules."""

    pressure_angle: float = 20
    addendum: float = 1
    dedendum: float = 1.25


@dataclass(frozen=True)
class Wheel:
    """A spur gear seen along its axis. Its `module` is in points.

    `phase` is the direction of the middle of tooth 0; on an `internal` gear, of gap 0. Numbers run anticlockwise.
    """

    centre: Point
    teeth: int
    module: float
    form: ToothForm = ToothForm()
    phase: float = 0
    internal: bool = False

    @property
    def pitch_radius(self) -> float:
        return self.module * self.teeth / 2

    @property
    def base_radius(self) -> float:
        return self.pitch_radius * math.cos(math.radians(self.form.pressure_angle))

    @property
    def tip_radius(self) -> float:
        return self.pitch_radius + self.form.addendum * self.module * (-1 if self.internal else 1)

    @property
    def root_radius(self) -> float:
        return self.pitch_radius - self.form.dedendum * self.module * (-1 if self.internal else 1)

    @property
    def outside_radius(self) -> float:
        """How far the wheel reaches, with the rim of an internal gear."""
        return self.root_radius + max(2.5 * self.module, 8) if self.internal else self.tip_radius

    @property
    def angular_pitch(self) -> float:
        return 360 / self.teeth

    def at(self, radius: float, angle: float) -> Point:
        return self.centre + polar(radius, angle)

    def mate(self, teeth: int, direction: float = 0, internal: bool = False) -> "Wheel":
        """The wheel that meshes with this external one, at the pitch point that lies in `direction` from its centre."""
        pitches_past_tooth = (direction - self.phase) / self.angular_pitch
        radius, pitch = self.module * teeth / 2, 360 / teeth
        if internal:
            distance, phase = self.pitch_radius - radius, direction - pitches_past_tooth * pitch
        else:
            distance, phase = self.pitch_radius + radius, direction + 180 + (pitches_past_tooth + 0.5) * pitch
        return replace(self, centre=self.at(distance, direction), teeth=teeth, phase=phase, internal=internal)

    def half_angle(self, radius: float) -> float:
        """From the middle of a tooth to its side, at a radius. Inside the base circle, the side is radial."""
        here = math.acos(min(1, self.base_radius / radius))
        on_pitch_circle = math.radians(self.form.pressure_angle)
        return max(0, 90 / self.teeth + math.degrees(_involute(on_pitch_circle) - _involute(here)))

    def tooth(self) -> list[Point]:
        """Up one side of tooth 0 and down the other, anticlockwise. The two halves are equally long."""
        return self.outline(range(1))

    def outline(self, numbers: range | None = None) -> list[Point]:
        """The edge of all the teeth, or of those with the given numbers."""
        side = self._side()
        tooth = [polar(radius, -angle) for radius, angle in side] + [polar(*place) for place in reversed(side)]
        middles = (self.phase + number * self.angular_pitch for number in numbers or range(self.teeth))
        return placed(tooth, self.centre, *middles)

    def _side(self) -> list[tuple[float, float]]:
        """Radii and half-angles from the inside outwards, in as much detail as the size can show."""
        inner, outer = sorted((self.root_radius, self.tip_radius))
        steps = max(2, round(1.8 * math.sqrt(self.module)) - 1)
        has_fillet = self.module > 10 and not self.internal
        fillet = 0.25 * self.module * has_fillet
        radii = [inner + fillet + (outer - inner - fillet) * step / steps for step in range(steps + 1)]
        side = [(radius, self.half_angle(radius)) for radius in radii]
        for turn in (70, 45, 20, 0) if has_fillet else ():
            bend = polar(fillet, turn)
            radius = inner + fillet - bend.x
            side.insert(0, (radius, self.half_angle(radius) + math.degrees((fillet - bend.y) / radius)))
        return [(radius, min(angle, self.angular_pitch / 2)) for radius, angle in side]


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def tooth_style(module: float) -> Line:
    return Line.OUTLINE if module >= _FINE_MODULE else Line.THIN


def toothed_wheel(sheet: Drawing, wheel: Wheel, fill: Fill = Fill.LIGHT, with_shaft: bool = True) -> None:
    """A whole wheel with all its teeth. An internal gear is a ring, and has no shaft."""
    style = tooth_style(wheel.module)
    if wheel.internal:
        sheet.polygon(arc(wheel.centre, wheel.outside_radius, 0, 360), fill, style, holes=[wheel.outline()])
        return
    sheet.polygon(wheel.outline(), fill, style)
    if with_shaft:
        shaft_radius = min(0.3 * wheel.root_radius, 12)
        sheet.circle(wheel.centre, shaft_radius, Fill.PAPER)
        centre_mark(sheet, wheel.centre, shaft_radius)


def pitch_circle(sheet: Drawing, wheel: Wheel, style: Line = Line.CENTRE) -> None:
    sheet.circle(wheel.centre, wheel.pitch_radius, style=style)


def wheel_from_side(
    sheet: Drawing,
    centre: Point,
    radius: float,
    width: float,
    helix_angle: float = 0,
    teeth: int = 24,
    fill: Fill = Fill.LIGHT,
) -> None:
    """A wheel on a level axis, with a line for each tooth in view. A positive helix angle is right-handed."""
    corner = Point(width / 2, radius)
    sheet.rectangle(centre - corner, centre + corner, fill)
    twist = -math.tan(math.radians(helix_angle)) / radius
    steps = 12 if twist else 1
    stations = [width * (step / steps - 0.5) for step in range(steps + 1)]
    lines = []
    for number in range(teeth):
        middle = 2 * math.pi * (number / teeth - 0.5)
        turns = [(x, turn) for x in stations if abs(turn := middle + twist * x) <= math.pi / 2]
        if len(turns) > 1:
            lines.append([Point(centre.x + x, centre.y + radius * math.sin(turn)) for x, turn in turns])
    sheet.lines(lines, Line.THIN)
