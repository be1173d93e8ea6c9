"""Points, boxes and arcs."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeVar

Thing = TypeVar("Thing")

_DEGREE = math.pi / 180


@dataclass(slots=True)
class Point:
    """A place, or a step from one place to another."""

    x: float
    y: float

    def __add__(self, other: "Point") -> "Point":
        return Point(self.x + other.x, self.y + other.y)

    def __sub__(self, other: "Point") -> "Point":
        return Point(self.x - other.x, self.y - other.y)

    def __mul__(self, factor: float) -> "Point":
        return Point(self.x * factor, self.y * factor)

    def __neg__(self) -> "Point":
        return Point(-self.x, -self.y)

    @property
    def length(self) -> float:
        return math.hypot(self.x, self.y)

    @property
    def angle(self) -> float:
        return math.degrees(math.atan2(self.y, self.x))

    @property
    def unit(self) -> "Point":
        length = math.hypot(self.x, self.y) or 1
        return Point(self.x / length, self.y / length)

    @property
    def normal(self) -> "Point":
        """The unit step a quarter turn anticlockwise from this one."""
        length = math.hypot(self.x, self.y) or 1
        return Point(-self.y / length, self.x / length)

    def rotated(self, degrees: float) -> "Point":
        cos, sin = math.cos(degrees * _DEGREE), math.sin(degrees * _DEGREE)
        return Point(self.x * cos - self.y * sin, self.x * sin + self.y * cos)

    def towards(self, other: "Point", share: float = 0.5) -> "Point":
        return Point(self.x + (other.x - self.x) * share, self.y + (other.y - self.y) * share)


ORIGIN, UP, DOWN, LEFT, RIGHT = Point(0, 0), Point(0, 1), Point(0, -1), Point(-1, 0), Point(1, 0)


def polar(radius: float, degrees: float) -> Point:
    return Point(radius * math.cos(degrees * _DEGREE), radius * math.sin(degrees * _DEGREE))


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points along an arc, whose chords stray 0.2 at most. It runs clockwise if `end` is less than `start`."""
    steps = max(2, math.ceil(abs(end - start) * math.sqrt(abs(radius)) / 72))
    x, y = centre.x, centre.y
    return [Point(x + radius * cos, y + radius * sin) for cos, sin in _directions(start, end, steps)]


@lru_cache(maxsize=256)
def _directions(start: float, end: float, steps: int) -> list[tuple[float, float]]:
    angles = [(start + (end - start) * index / steps) * _DEGREE for index in range(steps + 1)]
    return list(zip(map(math.cos, angles), map(math.sin, angles), strict=True))


def placed(points: Sequence[Point], origin: Point, *turns: float) -> list[Point]:
    """`points` turned through an angle and moved to `origin`. Several angles give one copy after another."""
    x, y = origin.x, origin.y
    directions = [(math.cos(turn * _DEGREE), math.sin(turn * _DEGREE)) for turn in turns or (0,)]
    return [Point(x + p.x * cos - p.y * sin, y + p.x * sin + p.y * cos) for cos, sin in directions for p in points]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(*paths: Iterable[Point], margin: float = 0) -> "Box":
        left = bottom = math.inf
        right = top = -math.inf
        # Plain comparisons: most paths are short, and min() and max() take longer to call than to run.
        for path in paths:
            for point in path:
                x, y = point.x, point.y
                if x < left:
                    left = x
                if x > right:
                    right = x
                if y < bottom:
                    bottom = y
                if y > top:
                    top = y
        return Box(left - margin, bottom - margin, right + margin, top + margin)

    @staticmethod
    def joining(boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    def meeting(self, others: Iterable[tuple["Box", Thing]]) -> list[Thing]:
        """The things whose boxes overlap this one."""
        left, bottom, right, top = self
        return [thing for box, thing in others if left < box[2] and box[0] < right and bottom < box[3] and box[1] < top]

    def is_crossed_by_path(self, path: Sequence[Point], closed: bool) -> bool:
        left, bottom, right, top = self
        start = path[-1 if closed else 0]
        x_0, y_0 = start.x, start.y
        for end in path:
            x, y = end.x, end.y
            if (x > left or x_0 > left) and (x < right or x_0 < right):  # noqa: SIM102
                if (y > bottom or y_0 > bottom) and (y < top or y_0 < top):
                    sides = [
                        (x - x_0) * (b - y_0) - (y - y_0) * (a - x_0) for a in (left, right) for b in (bottom, top)
                    ]
                    if min(sides) < 0 < max(sides):
                        return True
            x_0, y_0 = x, y
        return False

    def is_crossed_by_circle(self, centre: Point, radius: float) -> bool:
        left, bottom, right, top = (
            self.left - centre.x,
            self.bottom - centre.y,
            self.right - centre.x,
            self.top - centre.y,
        )
        nearest = math.hypot(max(left, 0, -right), max(bottom, 0, -top))
        return nearest < radius < math.hypot(max(-left, right), max(-bottom, top))


def hatch_lines(outlines: Sequence[Sequence[Point]], slope: int, spacing: float) -> list[tuple[Point, Point]]:
    """Lines at 45° inside the first outline and outside the others. `slope` is 1 or -1."""
    crossings: list[tuple[int, float]] = []
    for outline in outlines:
        x_0, level_0 = outline[-1].x, (outline[-1].y - slope * outline[-1].x) / spacing
        line_0 = math.ceil(level_0)
        for point in outline:
            x, level = point.x, (point.y - slope * point.x) / spacing
            if (line := math.ceil(level)) != line_0:
                for crossed in range(line_0, line) or range(line, line_0):
                    crossings.append((crossed, x_0 + (x - x_0) * (crossed - level_0) / (level - level_0)))
            x_0, level_0, line_0 = x, level, line
    # A line crosses closed outlines an even number of times, so in order its crossings pair off.
    ends = [Point(x, line * spacing + slope * x) for line, x in sorted(crossings)]
    return list(zip(ends[::2], ends[1::2], strict=True))
