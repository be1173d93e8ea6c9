"""A force in three dimensions, with its direction angles."""

import math
from collections.abc import Sequence
from itertools import product

from question_bank.figures.kit import AROUND, ORIGIN, Drawing, Fill, Line, Measure, Point, arrow, figure

_FORCE = 150
_AXIS = 165
_AZIMUTHS = (25, 35, 45, 55, 65)
_ELEVATIONS = (18, 28)
_ARC_RADII = (46, 64, 84)


def _view(azimuth: float, elevation: float) -> list[Point]:
    """Where unit steps along x, y and z land on the page."""
    turn, tilt = math.radians(azimuth), math.radians(elevation)
    return [
        Point(-math.sin(turn), -math.cos(turn) * math.sin(tilt)),
        Point(math.cos(turn), -math.sin(turn) * math.sin(tilt)),
        Point(0, math.cos(tilt)),
    ]


def _project(vector: Sequence[float], view: Sequence[Point]) -> Point:
    return sum((step * amount for step, amount in zip(view, vector, strict=True)), ORIGIN)


def _clearance(cosines: Sequence[float], view: Sequence[Point]) -> float:
    """How far the force's tip stands from the nearest axis on the page. The clearest view is the one drawn."""
    tip = _project(cosines, view)
    return min(abs(tip.x * axis.normal.x + tip.y * axis.normal.y) for axis in view)


def _swing(cosines: Sequence[float], axis: int, view: Sequence[Point], radius: float) -> list[Point]:
    """An arc in space from one axis to the force."""
    angle = math.acos(cosines[axis])
    start, end = view[axis], _project(cosines, view)
    return [
        (start * math.sin(angle * (1 - share)) + end * math.sin(angle * share)) * (radius / math.sin(angle))
        for share in (index / 20 for index in range(21))
    ]


@figure
def direction_angles(F: Measure, theta_x: Measure, theta_y: Measure, theta_z: Measure, Q: Measure) -> Drawing:
    sheet = Drawing()
    angles = (theta_x, theta_y, theta_z)
    cosines = [math.cos(angle.to("rad")) for angle in angles]
    views = (_view(*each) for each in product(_AZIMUTHS, _ELEVATIONS))
    view = max(views, key=lambda each: _clearance(cosines, each))
    edges = [axis * (cosine * _FORCE) for axis, cosine in zip(view, cosines, strict=True)]
    for index, edge in enumerate(edges):
        one, other = edges[index - 1], edges[index - 2]
        for start in (ORIGIN, one, other, one + other):
            sheet.line(start, start + edge, style=Line.FAINT)
    for index, (axis, name) in enumerate(zip(view, "xyz", strict=True)):
        arrow(sheet, axis * min(0, cosines[index] * _FORCE), axis * _AXIS)
        sheet.text(axis * _AXIS, f"${name}$", axis, *AROUND)
        swing = _swing(cosines, index, view, _ARC_RADII[index])
        sheet.line(*swing, style=Line.THIN)
        places = [(swing[at] + swing[at].unit * gap, swing[at]) for gap in (0, 5) for at in (8, 5, 11, 3, 14, 17)]
        places += [(swing[at], side) for at in (8, 4, 12, 0) for side in AROUND]
        sheet.text_at_one_of(places, angles[index].symbol)
    for tip, name in ((_project(cosines, view) * _FORCE, F.symbol), (view[2] * 122, Q.symbol)):
        arrow(sheet, ORIGIN, tip, load=True)
        sheet.text_at_one_of([(tip + side.unit * 3, side) for side in (tip, *AROUND)], name, accent=True)
    sheet.circle(ORIGIN, 3, Fill.INK, Line.NONE)
    lowest = min(box.bottom for box, _ in sheet.shapes)
    sheet.text(Point(0, lowest - 36), f"{F.label},  {theta_x.label},  {theta_y.label},  {Q.label}")
    return sheet
