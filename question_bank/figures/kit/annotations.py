"""What is written over a part: dimensions, centre lines, leaders and loads."""

import math

from question_bank.figures.kit.drawing import AROUND, Drawing, Fill, Line
from question_bank.figures.kit.geometry import DOWN, LEFT, RIGHT, UP, Point, arc, placed, polar

_HEAD = 8
_LOAD_HEAD = 11


def arrow(sheet: Drawing, *points: Point, load: bool = False) -> None:
    """A line through `points` with a head at the last. A load is drawn heavy, in the accent colour."""
    *shaft, tip = points
    size = _LOAD_HEAD if load else _HEAD
    while len(shaft) > 1 and (tip - shaft[-1]).length < size * 0.8:
        shaft.pop()
    direction = (tip - shaft[-1]).unit
    sheet.line(*shaft, tip - direction * (size * 0.8), style=Line.ACCENT if load else Line.THIN)
    _head(sheet, tip, direction, load)


def two_way_arrow(sheet: Drawing, start: Point, end: Point, load: bool = False) -> None:
    for tip in (start, end):
        arrow(sheet, start.towards(end), tip, load=load)


def _head(sheet: Drawing, tip: Point, direction: Point, load: bool = False) -> None:
    size, spread = (_LOAD_HEAD, 4.2) if load else (_HEAD, 2.4)
    x, y = tip.x - direction.x * size, tip.y - direction.y * size
    across_x, across_y = -direction.y * spread, direction.x * spread
    sheet.polygon(
        [tip, Point(x + across_x, y + across_y), Point(x - across_x, y - across_y)],
        Fill.ACCENT if load else Fill.INK,
        Line.NONE,
    )


def centre_line(sheet: Drawing, start: Point, end: Point, overrun: float = 8) -> None:
    beyond = (end - start).unit * overrun
    sheet.line(start - beyond, end + beyond, style=Line.CENTRE)


def centre_mark(sheet: Drawing, centre: Point, radius: float) -> None:
    """The two centre lines of a circle."""
    style, reach = (Line.CENTRE, radius + 7) if radius > 14 else (Line.THIN, radius + 3)
    sheet.lines([(centre - arm, centre + arm) for arm in (Point(reach, 0), Point(0, reach))], style)


def named_point(sheet: Drawing, point: Point, text: str, *sides: Point) -> None:
    """A dot, with its text at the nearest clear place on one of `sides`."""
    sheet.circle(point, 3, Fill.INK, Line.NONE)
    sheet.text_at_one_of([(point + side.unit * gap, side) for gap in (2, 9, 16, 24) for side in sides], text)


def dimension(
    sheet: Drawing,
    start: Point,
    end: Point,
    text: str,
    offset: float = 0,
    x: float | None = None,
    y: float | None = None,
) -> None:
    """Dimension the distance between two points, with extension lines from each.

    With `y`, the level distance, drawn at that height; with `x`, the upright distance, drawn there. Otherwise the
    true distance, drawn `offset` to the left of the way from start to end.
    """
    if y is not None:
        a, b = Point(start.x, y), Point(end.x, y)
    elif x is not None:
        a, b = Point(x, start.y), Point(x, end.y)
    else:
        a, b = (point + (end - start).normal * offset for point in (start, end))
    along = (b - a).unit
    back, is_short = -along, (b - a).length < 2.5 * _HEAD
    first, last = (a + back * (_HEAD + 5), b + along * (_HEAD + 5)) if is_short else (a, b)
    lines = [(first, last)]
    for feature, foot in ((start, a), (end, b)):
        if (reach := (foot - feature).length) > 3:
            lines.append((feature.towards(foot, 3 / reach), feature.towards(foot, 1 + 4 / reach)))
    sheet.lines(lines, Line.THIN)
    _head(sheet, a, along if is_short else back)
    _head(sheet, b, back if is_short else along)

    middle, side = a.towards(b), along.normal
    outwards = middle - start.towards(end)
    is_level = abs(along.y) < 0.1
    sides = (-side, side) if (side.y if is_level else side.x * outwards.x + side.y * outwards.y) < 0 else (side, -side)
    places = [(middle, sides[0]), (middle, sides[1]), (last, along), (first, back)]
    places += [(middle + step * 5, step) for step in sides]
    places += [(quarter, step) for quarter in (a.towards(middle), middle.towards(b)) for step in sides]
    places += [(foot, step + way) for foot, way in ((b, along), (a, back)) for step in sides]
    sheet.text_at_one_of(places, text)


def leader(sheet: Drawing, point: Point, elbow: Point, text: str, dot: bool = False) -> None:
    """A note that points at an edge with an arrow, or into a surface with a dot."""
    side = RIGHT if elbow.x >= point.x else LEFT
    if dot:
        sheet.line(elbow + side * 7, elbow, point, style=Line.THIN)
        sheet.circle(point, 2, Fill.INK, Line.NONE)
    else:
        arrow(sheet, elbow + side * 7, elbow, point)
    sheet.text(elbow + side * 7, text, side, side + UP, side + DOWN)


def diameter(sheet: Drawing, centre: Point, radius: float, text: str, angle: float = 45, reach: float = 20) -> None:
    """A diameter across a circle, with its text `reach` outside it at `angle`."""
    direction = polar(1, angle)
    arrow(sheet, centre, centre - direction * radius)
    arrow(sheet, centre, centre + direction * radius)
    elbow, side = centre + direction * (radius + reach), RIGHT if direction.x >= 0 else LEFT
    sheet.line(centre + direction * radius, elbow, elbow + side * 7, style=Line.THIN)
    sheet.text(elbow + side * 7, text, side, side + UP, side + DOWN)


def angle_mark(sheet: Drawing, vertex: Point, start: float, end: float, text: str, radius: float = 36) -> None:
    points = arc(vertex, radius, start, end)
    if math.radians(abs(end - start)) * radius > 2.5 * _HEAD:
        half = len(points) // 2
        arrow(sheet, *points[half:])
        arrow(sheet, *points[half::-1])
    else:
        sheet.line(*points, style=Line.THIN)
    middle, turn = (start + end) / 2, math.copysign(90, end - start)
    places = [(vertex + polar(radius + beyond, middle), polar(1, middle)) for beyond in (0, 10)]
    places += [(points[-1], polar(1, end + turn)), (points[0], polar(1, start - turn))]
    places += [(vertex + polar(radius + beyond, middle), polar(1, middle)) for beyond in (22, 36)]
    sheet.text_at_one_of(places, text)


def force(sheet: Drawing, point: Point, direction: Point, text: str, length: float = 42, pull: bool = False) -> None:
    """A force along `direction` that pushes on `point`, or with `pull`, starts from it."""
    direction = direction.unit
    away = direction if pull else -direction
    free_end = point + away * length
    arrow(sheet, *((point, free_end) if pull else (free_end, point)), load=True)
    across = away.normal if away.normal.y > 0.1 or (abs(away.normal.y) <= 0.1 and away.normal.x > 0) else -away.normal
    beside = [(point.towards(free_end, 0.7) + side * 3, side) for side in (across, -across)]
    corners = [(free_end + side * 3, side + way) for way in (-away, away) for side in (across, -across)]
    # Text in line with a level arrow makes a figure wide, so it goes above if it can.
    places = [*beside[:1], corners[2], (free_end, away)] if abs(away.y) < 0.1 else [(free_end, away), *beside]
    sheet.text_at_one_of([*places, *beside, *corners], text, accent=True)


def moment(
    sheet: Drawing, centre: Point, radius: float, start: float, end: float, text: str, load: bool = True
) -> None:
    """A curved arrow from one angle to another: a moment, or without `load`, a sense of rotation."""
    arrow(sheet, *arc(centre, radius, start, end), load=load)
    angles = [start + (end - start) * share for share in (0.5, 0.75, 0.25, 1, 0)]
    sheet.text_at_one_of([(centre + polar(radius + 3, at), polar(1, at)) for at in angles], text, accent=load)


def torque(
    sheet: Drawing, centre: Point, radius: float, text: str, downwards: bool = True, axis: Point = RIGHT
) -> None:
    """An arrow curled about a shaft that is seen from the side. `downwards` is the way that its near side moves."""
    curl = [Point(0.36 * point.x, point.y if downwards else -point.y) for point in arc(Point(0, 0), radius, 130, -130)]
    arrow(sheet, *placed(curl, centre, axis.angle), load=True)
    ends = [(centre + side * (radius + 2), side) for side in (axis.normal, -axis.normal)]
    sheet.text_at_one_of([*ends, *((end, side) for end, _ in ends for side in AROUND[4:])], text, accent=True)
