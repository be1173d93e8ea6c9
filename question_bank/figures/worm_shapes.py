"""Worms and the rims of their wheels, for other figures to use. Lengths are in points."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.figures.gear_shapes import tooth_style
from question_bank.figures.kit import RIGHT, UP, Drawing, Fill, Line, Point, arc, centre_line
from question_bank.figures.outlines import symmetric_about_y

_FLANK_SLOPE = math.tan(math.radians(20))
_WEB_STUB = 22


@dataclass(frozen=True)
class Worm:
    """A right-hand worm on a level axis through the origin, with a thread at the bottom of its middle.

    The pitch diameter (`quotient`) and the dedendum are in modules; the addendum is one module.
    """

    module: float
    quotient: float
    starts: int = 1
    pitches_long: int = 5
    dedendum: float = 1.2

    @property
    def pitch(self) -> float:
        return math.pi * self.module

    @property
    def pitch_radius(self) -> float:
        return self.quotient * self.module / 2

    @property
    def tip_radius(self) -> float:
        return self.pitch_radius + self.module

    @property
    def root_radius(self) -> float:
        return self.pitch_radius - self.dedendum * self.module

    @property
    def shaft_radius(self) -> float:
        return 0.75 * self.root_radius

    @property
    def half_length(self) -> float:
        return self.pitches_long * self.pitch / 2

    def half_thickness(self, radius: float) -> float:
        return self.pitch / 4 - (radius - self.pitch_radius) * _FLANK_SLOPE

    def crossings(self) -> list[tuple[float, float]]:
        """For each thread on the near side, where along the axis it passes the top and the bottom."""
        bottoms = (number * self.pitch for number in range(-self.pitches_long, self.pitches_long + self.starts))
        return [(bottom - self.starts * self.pitch / 2, bottom) for bottom in bottoms]

    def profile(self, middle: float, side: int) -> list[Point]:
        """One thread in an axial section, from left to right. `side` is 1 above the axis and -1 below."""
        corners = ((-1, self.root_radius), (-1, self.tip_radius), (1, self.tip_radius), (1, self.root_radius))
        return [Point(middle + way * self.half_thickness(radius), side * radius) for way, radius in corners]

    def outline(self) -> list[Point]:
        top = [point for middle, _ in self.crossings() for point in self.profile(middle, 1)]
        bottom = [point for _, middle in self.crossings() for point in self.profile(middle, -1)]
        return _trimmed(top + bottom[::-1], self.half_length)


def _trimmed(polygon: Sequence[Point], half_length: float) -> list[Point]:
    """The part of a polygon that lies within `half_length` to either side of the origin."""
    points = list(polygon)
    for way in (1, -1):
        kept = []
        for start, end in zip(points, points[1:] + points[:1], strict=True):
            start_room, end_room = half_length - way * start.x, half_length - way * end.x
            if start_room >= 0:
                kept.append(start)
            if start_room * end_room < 0:
                kept.append(start.towards(end, start_room / (start_room - end_room)))
        points = kept
    return points


def worm_from_side(sheet: Drawing, worm: Worm, stub: float = 20) -> None:
    """The worm on its shaft, with each crest drawn straight, as is usual for threads."""
    end = Point(worm.half_length + stub, worm.shaft_radius)
    style = tooth_style(worm.module)
    sheet.rectangle(-end, end, Fill.LIGHT, style)
    sheet.polygon(worm.outline(), Fill.DARK, style)
    for top, bottom in worm.crossings():
        crest = [*worm.profile(top, 1)[1:3], *worm.profile(bottom, -1)[2:0:-1]]
        if in_view := _trimmed(crest, worm.half_length):
            sheet.polygon(in_view, Fill.PAPER, Line.THIN)
    centre_line(sheet, RIGHT * -end.x, RIGHT * end.x, overrun=5)


def worm_in_section(sheet: Drawing, worm: Worm) -> None:
    sheet.polygon(worm.outline(), Fill.HATCH)
    centre_line(sheet, RIGHT * -worm.half_length, RIGHT * worm.half_length)


def pitch_lines(sheet: Drawing, worm: Worm) -> None:
    for y in (worm.pitch_radius, -worm.pitch_radius):
        centre_line(sheet, Point(-worm.half_length, y), Point(worm.half_length, y), overrun=4)


@dataclass(frozen=True)
class Rim:
    """The hollowed rim of a wheel, cut along the wheel's axis. It lies below the worm's axis, which is the origin.

    Its radii are struck from the worm's axis, and `outside_drop` is how far below that axis the rim begins.
    """

    width: float
    outside_drop: float
    tip_radius: float
    pitch_radius: float
    root_radius: float
    under_radius: float

    @staticmethod
    def around(worm: Worm, width: float, dedendum: float = 1.2, addendum: float = 1) -> "Rim":
        """The rim that suits a worm, with the wheel's own tooth heights in modules."""
        tip, root = worm.pitch_radius - addendum * worm.module, worm.pitch_radius + dedendum * worm.module
        # A very wide face needs higher edges, or its teeth would run out before they reach them.
        outside_drop = min(tip - worm.module / 2, math.sqrt(root**2 - width**2 / 4) - 0.4 * worm.module)
        return Rim(width, outside_drop, tip, worm.pitch_radius, root, root + 2 * worm.module)

    @property
    def half_web(self) -> float:
        return 0.17 * self.width

    @property
    def corner(self) -> Point:
        """The right-hand edge of the outside diameter."""
        return Point(self.width / 2, -self.outside_drop)

    def teeth(self) -> list[Point]:
        half_hollow = min(self.width / 2, math.sqrt(self.tip_radius**2 - self.outside_drop**2))
        hollow = arc_below(self.tip_radius, -half_hollow, half_hollow)
        roots = arc_below(self.root_radius, self.corner.x, -self.corner.x)
        return [Point(-self.corner.x, self.corner.y), *hollow, self.corner, *roots]

    def body(self, right_of_web: Sequence[Point]) -> list[Point]:
        """The metal under the teeth. `right_of_web` carries its right-hand edge on down from the rim."""
        right = [*arc_below(self.under_radius, self.corner.x, self.half_web), *right_of_web]
        return [*arc_below(self.root_radius, -self.corner.x, self.corner.x), *symmetric_about_y(right)]


def arc_below(radius: float, from_x: float, to_x: float) -> list[Point]:
    start, end = (math.degrees(math.asin(x / radius)) - 90 for x in (from_x, to_x))
    return arc(Point(0, 0), radius, start, end)


def rim_in_section(sheet: Drawing, rim: Rim) -> None:
    """The rim and a stub of its web. The teeth are left unhatched, as on a gear drawing."""
    foot = Point(rim.half_web, -rim.under_radius - _WEB_STUB)
    body = rim.body([foot])
    sheet.polygon(body, Fill.BACK_HATCH, Line.NONE)
    cut = body.index(foot) + 1
    sheet.line(*body[cut:], *body[:cut])
    ragged = (Point(foot.x * (step / 2 - 1), foot.y + rise) for step, rise in enumerate((0, 2, 0, -2, 0)))
    sheet.line(*ragged, style=Line.THIN)
    sheet.polygon(rim.teeth(), Fill.LIGHT)
    centre_line(sheet, UP * -rim.outside_drop, UP * foot.y, overrun=6)


def wheel_in_section(sheet: Drawing, rim: Rim, centre_distance: float) -> None:
    """The whole wheel, with its axis `centre_distance` below the origin."""
    radius = centre_distance - rim.pitch_radius
    bore, hub, half_hub = 0.15 * radius, 0.3 * radius, 0.7 * rim.width
    edge = [Point(x, y - centre_distance) for x, y in ((rim.half_web, hub), (half_hub, hub), (half_hub, bore))]
    for outline, fill in ((rim.body(edge), Fill.BACK_HATCH), (rim.teeth(), Fill.LIGHT)):
        sheet.polygon(outline, fill)
        sheet.polygon([Point(point.x, -2 * centre_distance - point.y) for point in outline], fill)
    sheet.rectangle(Point(-half_hub, bore - centre_distance), Point(half_hub, -bore - centre_distance))
    centre_line(sheet, Point(-half_hub, -centre_distance), Point(half_hub, -centre_distance))
