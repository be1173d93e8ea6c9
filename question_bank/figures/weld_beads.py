"""Weld metal, as it is drawn from above and in section."""

from question_bank.figures.kit import Drawing, Fill, Line, Point

_RIPPLE_SPACING = 5


def bead(sheet: Drawing, start: Point, end: Point, side: Point, leg: float) -> None:
    """A fillet seen from above. It runs along an edge from `start` to `end`, and lies on `side` of it."""
    across, along = side.unit * leg, (end - start).unit
    sheet.polygon([start, end, end + across, start + across], Fill.DARK, Line.THIN)
    count = max(2, round((end - start).length / _RIPPLE_SPACING))
    feet = [start.towards(end, index / count) for index in range(1, count)]
    sheet.lines([(foot, foot + across * 0.5 + along * 1.8, foot + across) for foot in feet], Line.THIN)


def fillet(sheet: Drawing, root: Point, first_leg: Point, second_leg: Point, fill: Fill = Fill.INK) -> None:
    """A fillet seen end on. Each leg is a step from the root to a toe."""
    sheet.polygon([root, root + first_leg, root + second_leg], fill, Line.THIN if fill is Fill.INK else Line.OUTLINE)
