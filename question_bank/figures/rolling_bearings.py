"""Rolling bearings, seen along the axis and in section."""

import math
from collections.abc import Callable, Sequence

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
    annulus,
    arc,
    arrow,
    centre_line,
    centre_mark,
    figure,
    leader,
    polar,
)

_PITCH_RADIUS = 72
_RING_THICKNESS = 13

# A section is drawn about the centre of its rolling element, which lies this far from the axis.
_SECTION_PITCH = 74
_HALF_WIDTH = 30
_HALF_HEIGHT = 34
_BALL = 20

Part = tuple[Sequence[Point], Fill]


@figure
def ball_loads(z: Measure, d_b: Measure, Q: Measure) -> Drawing:
    sheet = Drawing()
    ball, outside = _face(sheet, z.count)
    for angle in _ball_angles(z.count):
        if (alignment := -math.sin(math.radians(angle))) > 0.05:
            # By Hertz's law a ball's force grows as its squeeze to the power 3/2.
            length = max(12, 52 * alignment**1.5)
            arrow(sheet, polar(outside + length, angle), polar(outside, angle), load=True)
    sheet.text(Point(0, -outside - 52), f"{Q.label} on the most heavily loaded ball", DOWN, accent=True)
    arrow(sheet, ORIGIN, Point(0, ball + _RING_THICKNESS - _PITCH_RADIUS), load=True)
    sheet.text(Point(0, 4), "load", UP, accent=True)
    shown = min(_ball_angles(z.count), key=lambda angle: abs(angle - 40))
    leader(sheet, polar(_PITCH_RADIUS, shown), polar(outside + 26, shown), d_b.label, dot=True)
    sheet.text(polar(outside + 8, 140), f"{z.label} balls", UP + LEFT)
    return sheet


@figure
def marked_cage() -> Drawing:
    sheet = Drawing()
    _, outside = _face(sheet, 8, cage=True)
    centre_mark(sheet, ORIGIN, 34)
    leader(sheet, polar(_PITCH_RADIUS, 22.5), polar(outside + 30, 22.5), "X", dot=True)
    return sheet


@figure
def section(kind: str) -> Drawing:
    """A bearing cut through its axis. The cage is left out."""
    sheet = Drawing()
    parts = _SECTIONS[kind]()
    for x in _faces_of(parts):
        sheet.line(Point(x, -_SECTION_PITCH - 28), Point(x, _SECTION_PITCH + 28))
    for side in (-1, 1):
        for outline, fill in parts:
            sheet.polygon([Point(point.x, side * (_SECTION_PITCH + point.y)) for point in outline], fill)
    centre_line(sheet, Point(-110, 0), Point(110, 0))
    sheet.text(Point(120, 0), "axis", RIGHT, small=True)
    return sheet


def _ball_angles(count: int) -> list[float]:
    return [-90 + 360 * index / count for index in range(count)]


def _face(sheet: Drawing, count: int, cage: bool = False) -> tuple[float, float]:
    """Rings and balls, with one ball at the bottom. Returns the radii of a ball and of the outside."""
    ball = min(19, 0.68 * _PITCH_RADIUS * math.sin(math.pi / count))
    outside = _PITCH_RADIUS + ball + _RING_THICKNESS
    for radius, fill in (
        (outside, Fill.LIGHT),
        (_PITCH_RADIUS + ball, Fill.PAPER),
        (_PITCH_RADIUS - ball, Fill.LIGHT),
        (_PITCH_RADIUS - ball - _RING_THICKNESS, Fill.PAPER),
    ):
        sheet.circle(ORIGIN, radius, fill)
    for angle in _ball_angles(count):
        sheet.circle(polar(_PITCH_RADIUS, angle), ball, Fill.DARK)
    if cage:
        annulus(sheet, ORIGIN, _PITCH_RADIUS + 6, _PITCH_RADIUS - 6, Fill.LIGHT, Line.THIN)
    return ball, outside


def _faces_of(parts: Sequence[Part]) -> list[float]:
    """Where the flat sides of the rings lie. They are seen behind the cut."""
    rings = [outline for outline, fill in parts if fill is not Fill.LIGHT]
    return sorted({round(pick(point.x for point in ring), 1) for ring in rings for pick in (min, max)})


def _ring(raceway: Sequence[Point], outer: bool) -> Part:
    """A ring from its raceway, which runs from left to right."""
    back = _HALF_HEIGHT if outer else -_HALF_HEIGHT
    left, right = Point(-_HALF_WIDTH, raceway[0].y), Point(_HALF_WIDTH, raceway[-1].y)
    outline = [left, *raceway, right, Point(right.x, back), Point(left.x, back)]
    return outline, Fill.HATCH if outer else Fill.BACK_HATCH


def _ball(centre: Point = ORIGIN, radius: float = _BALL) -> Part:
    return arc(centre, radius, 0, 360), Fill.LIGHT


def _deep_groove() -> list[Part]:
    return [_ring(arc(ORIGIN, _BALL, 140, 40), True), _ring(arc(ORIGIN, _BALL, 220, 320), False), _ball()]


def _angular_contact() -> list[Part]:
    outer = [*arc(ORIGIN, _BALL, 162, 90), Point(_HALF_WIDTH, _BALL + 3)]
    inner = [Point(-_HALF_WIDTH, -_BALL - 3), *arc(ORIGIN, _BALL, 270, 342)]
    return [_ring(outer, True), _ring(inner, False), _ball()]


def _cylindrical_roller() -> list[Part]:
    ribbed = [Point(-18, 9), Point(-18, 17), Point(18, 17), Point(18, 9)]
    roller = [Point(-18, -17), Point(18, -17), Point(18, 17), Point(-18, 17)]
    return [_ring(ribbed, True), _ring([Point(0, -17)], False), (roller, Fill.LIGHT)]


def _tapered_roller() -> list[Part]:
    # Both edges of the roller, when extended, meet the axis at this point.
    apex, outer_angle, inner_angle = Point(-290, -_SECTION_PITCH), 16.6, 11.8
    small, large = 280, 320
    roller = [
        apex + polar(distance, angle)
        for distance, angle in ((small, inner_angle), (large, inner_angle), (large, outer_angle), (small, outer_angle))
    ]
    cup = [Point(x, apex.y + (x - apex.x) * math.tan(math.radians(outer_angle))) for x in (-_HALF_WIDTH, _HALF_WIDTH)]
    cone = [roller[0].towards(roller[3], 0.2), roller[0], roller[1], roller[1].towards(roller[2], 0.3)]
    return [_ring(cup, True), _ring(cone, False), (roller, Fill.LIGHT)]


def _self_aligning() -> list[Part]:
    ball, sphere_centre = 12, Point(0, -_SECTION_PITCH)
    sphere = _SECTION_PITCH + ball + 4
    left, right = (sphere_centre + polar(sphere - ball, angle) for angle in (100.5, 79.5))
    reach = math.degrees(math.asin(_HALF_WIDTH / sphere))
    grooves = [*arc(left, ball, 222, 318), *arc(right, ball, 222, 318)]
    outer = _ring(arc(sphere_centre, sphere, 90 + reach, 90 - reach), True)
    return [outer, _ring(grooves, False), _ball(left, ball), _ball(right, ball)]


def _thrust_ball() -> list[Part]:
    washer, _ = _ring(arc(ORIGIN, _BALL, 135, 45), True)
    return [
        ([Point(point.y, point.x) for point in washer], Fill.HATCH),
        ([Point(-point.y, point.x) for point in washer], Fill.BACK_HATCH),
        _ball(),
    ]


_SECTIONS: dict[str, Callable[[], list[Part]]] = {
    "deep-groove": _deep_groove,
    "angular-contact": _angular_contact,
    "cylindrical-roller": _cylindrical_roller,
    "tapered-roller": _tapered_roller,
    "self-aligning": _self_aligning,
    "thrust-ball": _thrust_ball,
}
