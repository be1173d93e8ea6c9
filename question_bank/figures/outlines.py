"""Mirror images of outlines."""

from collections.abc import Sequence

from question_bank.figures.kit import Point


def flipped(points: Sequence[Point], x: int = 1, y: int = 1) -> list[Point]:
    """The points with each coordinate multiplied by 1 or -1."""
    return [Point(x * point.x, y * point.y) for point in points]


def symmetric_about_x(half: Sequence[Point]) -> list[Point]:
    """A whole outline from its upper or lower half."""
    return [*half, *flipped(half, y=-1)[::-1]]


def symmetric_about_y(half: Sequence[Point]) -> list[Point]:
    """A whole outline from its left or right half."""
    return [*half, *flipped(half, x=-1)[::-1]]
