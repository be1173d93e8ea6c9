"""Level shafts, and the rings on them in section, for other figures to use."""

from collections.abc import Sequence

from question_bank.figures.kit import Drawing, Fill, Point, broken_end, broken_length
from question_bank.figures.outlines import flipped


def shaft_end(sheet: Drawing, end: float, broken_at: float, radius: float) -> None:
    """A level shaft that ends square at one x, and is broken off at another."""
    outline = [Point(broken_at, radius), Point(end, radius), Point(end, -radius), Point(broken_at, -radius)]
    broken_end(sheet, outline)


def shaft_length(sheet: Drawing, left: float, right: float, radius: float, fill: Fill = Fill.LIGHT) -> None:
    """A level shaft that is broken off at both ends."""
    upper = [Point(left, radius), Point(right, radius)]
    broken_length(sheet, upper, flipped(upper, y=-1), fill)


def revolved(sheet: Drawing, upper: Sequence[Point], fill: Fill) -> None:
    """The section of a ring about the x axis, from its upper half."""
    for side in (1, -1):
        sheet.polygon(flipped(upper, y=side), fill)


def ring(sheet: Drawing, left: float, right: float, inner: float, outer: float, fill: Fill) -> None:
    """The section of a plain ring about the x axis."""
    revolved(sheet, [Point(left, inner), Point(right, inner), Point(right, outer), Point(left, outer)], fill)
