"""A jaw clutch, seen from the side with its halves drawn apart."""

import math

from question_bank.figures.kit import DOWN, UP, Drawing, Fill, Point, arrow, centre_line, figure
from question_bank.figures.shaft_shapes import shaft_end

_RADIUS = 54
_DEPTH = 20
_JAW_EDGES = (-90, -45, 0, 45, 90)
_RAMP_POINTS = 8


def _ramped_edge(x: float) -> list[Point]:
    """Each jaw rises along a helix, and drops back along a face that is parallel to the axis."""
    return [
        Point(x + _DEPTH * step / _RAMP_POINTS, _RADIUS * math.sin(math.radians(start + 45 * step / _RAMP_POINTS)))
        for start in _JAW_EDGES[:-1]
        for step in range(_RAMP_POINTS + 1)
    ]


@figure
def spiral_jaws() -> Drawing:
    sheet = Drawing()
    shaft_end(sheet, -40, -160, 16)
    shaft_end(sheet, 40, 180, 16)
    sheet.rectangle(Point(110, -4), Point(156, 4), Fill.DARK)
    sheet.polygon([Point(-84, -_RADIUS), *_ramped_edge(-32), Point(-84, _RADIUS)], Fill.LIGHT)
    sheet.polygon([Point(76, -_RADIUS), *_ramped_edge(8), Point(76, _RADIUS)], Fill.LIGHT)
    sheet.rectangle(Point(76, -30), Point(96, 30), Fill.DARK)
    sheet.rectangle(Point(96, -42), Point(110, 42), Fill.LIGHT)
    centre_line(sheet, Point(-160, 0), Point(180, 0))
    arrow(sheet, Point(76, _RADIUS + 14), Point(30, _RADIUS + 14), load=True)
    sheet.text(Point(54, _RADIUS + 20), "slides to engage", UP, accent=True)
    sheet.text(Point(-56, -_RADIUS - 4), "driving half", DOWN)
    sheet.text(Point(58, -_RADIUS - 4), "driven half", DOWN)
    return sheet
