"""Seals between a turning shaft and its housing, in section."""

from collections.abc import Sequence

from question_bank.figures.kit import DOWN, LEFT, RIGHT, Drawing, Fill, Point, centre_line, figure, leader
from question_bank.figures.shaft_shapes import revolved

_SHAFT = 26
_HALF_LENGTH = 120


def _both_halves(sheet: Drawing, corners: Sequence[tuple[float, float]], fill: Fill) -> None:
    """A ring, from its upper half-section with heights measured from the shaft's surface."""
    revolved(sheet, [Point(x, _SHAFT + y) for x, y in corners], fill)


def _shaft(sheet: Drawing) -> None:
    sheet.rectangle(Point(-_HALF_LENGTH, -_SHAFT), Point(_HALF_LENGTH, _SHAFT), Fill.LIGHT)
    centre_line(sheet, LEFT * _HALF_LENGTH, RIGHT * _HALF_LENGTH)
    sheet.text(Point(-_HALF_LENGTH + 30, _SHAFT - 2), "Shaft", DOWN)


@figure
def with_lip() -> Drawing:
    sheet = Drawing()
    _shaft(sheet)
    _both_halves(sheet, [(-40, 46), (28, 46), (28, 14), (44, 14), (44, 68), (-40, 68)], Fill.HATCH)
    lip = [(28, 46), (28, 16), (6, 10), (-14, 0), (-26, 10), (-26, 15), (-6, 17), (18, 23), (18, 37), (-24, 37)]
    _both_halves(sheet, [*lip, (-24, 46)], Fill.DARK)
    _both_halves(sheet, [(-20, 43), (25, 43), (25, 22), (22, 22), (22, 40), (-20, 40)], Fill.INK)
    for side in (1, -1):
        sheet.circle(Point(-15, side * (_SHAFT + 21)), 5, Fill.PAPER)
    leader(sheet, Point(-20, _SHAFT + 22), Point(-62, _SHAFT + 36), "Spring")
    leader(sheet, Point(44, _SHAFT + 50), Point(66, _SHAFT + 60), "Housing")
    sheet.text(Point(-70, -_SHAFT - 22), "Oil", LEFT)
    sheet.text(Point(70, -_SHAFT - 22), "Air", RIGHT)
    return sheet


@figure
def with_fins() -> Drawing:
    sheet = Drawing()
    _shaft(sheet)
    rotor: list[tuple[float, float]] = [(-66, 0), (-66, 7)]
    for x in (-40, -4, 32):
        rotor += [(x, 7), (x, 31), (x + 8, 31), (x + 8, 7)]
    _both_halves(sheet, [*rotor, (66, 7), (66, 0)], Fill.DARK)
    housing: list[tuple[float, float]] = [(-58, 62)]
    for x in (-58, -22, 14, 50):
        housing += [(x, 35), (x, 11), (x + 8, 11), (x + 8, 35)]
    _both_halves(sheet, [*housing, (58, 62)], Fill.HATCH)
    leader(sheet, Point(58, _SHAFT + 46), Point(80, _SHAFT + 56), "Housing")
    return sheet
