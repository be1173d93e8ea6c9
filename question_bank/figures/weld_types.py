"""Kinds of welded joint, their edge preparations, and the symbols that call for them."""

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Point,
    angle_mark,
    arc,
    arrow,
    centre_line,
    dimension,
    figure,
    leader,
)
from question_bank.figures.outlines import flipped
from question_bank.figures.weld_beads import fillet

_PLATE = 14


def _butt(sheet: Drawing) -> None:
    for side, fill in ((-1, Fill.HATCH), (1, Fill.BACK_HATCH)):
        sheet.polygon(
            [Point(side * 2, 0), Point(side * 10, _PLATE), Point(side * 52, _PLATE), Point(side * 52, 0)], fill
        )
    sheet.polygon([Point(-2, 0), Point(2, 0), *arc(Point(0, _PLATE - 10), 14.1, 45, 135)], Fill.INK, Line.THIN)


def _lap(sheet: Drawing) -> None:
    sheet.rectangle(Point(-52, _PLATE), Point(16, 2 * _PLATE), Fill.HATCH)
    sheet.rectangle(Point(-16, 0), Point(52, _PLATE), Fill.BACK_HATCH)
    fillet(sheet, Point(16, _PLATE), RIGHT * _PLATE, UP * _PLATE)
    fillet(sheet, Point(-16, _PLATE), LEFT * _PLATE, DOWN * _PLATE)


def _unwelded_tee(sheet: Drawing, half_length: float, height: float) -> None:
    sheet.rectangle(Point(-half_length, 0), Point(half_length, _PLATE), Fill.HATCH)
    sheet.rectangle(Point(-_PLATE / 2, _PLATE), Point(_PLATE / 2, height), Fill.BACK_HATCH)


def _tee(sheet: Drawing) -> None:
    _unwelded_tee(sheet, 48, 66)
    for side in (LEFT, RIGHT):
        fillet(sheet, side * (_PLATE / 2) + UP * _PLATE, side * 12, UP * 12)


def _corner(sheet: Drawing) -> None:
    root = Point(-22, 52)
    sheet.rectangle(Point(-22 - _PLATE, 0), Point(-22, 52), Fill.HATCH)
    sheet.rectangle(root, Point(40, 52 + _PLATE), Fill.BACK_HATCH)
    fillet(sheet, root, LEFT * _PLATE, UP * _PLATE)


def _edge(sheet: Drawing) -> None:
    for side, fill in ((-1, Fill.HATCH), (1, Fill.BACK_HATCH)):
        sheet.rectangle(ORIGIN, Point(side * 10, 58), fill)
    sheet.polygon(arc(Point(0, 58), 10, 0, 180), Fill.INK, Line.THIN)


@figure
def five_joints() -> Drawing:
    sheet = Drawing()
    places = (Point(0, 0), Point(125, 0), Point(250, 0), Point(55, -100), Point(195, -100))
    for number, (draw, place) in enumerate(zip((_tee, _edge, _corner, _lap, _butt), places, strict=True), 1):
        with sheet.at(place + UP * (0 if number <= 3 else 20)):
            draw(sheet)
            sheet.text(Point(0, -4), f"Joint {number}", DOWN)
    return sheet


@figure
def open_corner() -> Drawing:
    sheet = Drawing()
    thickness = 30
    sheet.rectangle(Point(-thickness, -90), ORIGIN, Fill.HATCH)
    sheet.rectangle(ORIGIN, Point(200, thickness), Fill.BACK_HATCH)
    fillet(sheet, ORIGIN, LEFT * thickness, UP * thickness)
    return sheet


@figure
def filled_hole() -> Drawing:
    sheet = Drawing()
    thickness, radius = 22, 24
    sheet.rectangle(Point(-160, 0), Point(70, thickness), Fill.HATCH)
    sheet.rectangle(Point(-70, -thickness), Point(160, 0), Fill.BACK_HATCH)
    sheet.polygon([Point(radius, thickness), Point(-radius, thickness), *arc(Point(0, 45), 51, 242, 298)], Fill.INK)
    centre_line(sheet, Point(0, -thickness), Point(0, thickness))
    leader(sheet, Point(12, thickness), Point(44, thickness + 26), "weld metal")
    return sheet


@figure
def lettered_groove() -> Drawing:
    sheet = Drawing()
    gap, face, thickness, mouth = 12, 22, 84, 12 + 62 * 0.577
    for side, fill in ((-1, Fill.HATCH), (1, Fill.BACK_HATCH)):
        edge = [Point(gap, 0), Point(gap, face), Point(mouth, thickness), Point(140, thickness), Point(140, 0)]
        sheet.polygon(flipped(edge, x=side), fill)
        sheet.line(Point(side * mouth, thickness), Point(side * (mouth + 21), thickness + 36), style=Line.THIN)
    angle_mark(sheet, Point(0, face - gap / 0.577), 60, 120, "W", radius=128)
    dimension(sheet, Point(-gap, 0), Point(gap, 0), "", y=-18)
    sheet.text(Point(0, -21), "X", DOWN)
    dimension(sheet, Point(140, 0), Point(gap, face), "Y", x=160)
    dimension(sheet, Point(-140, 0), Point(-140, thickness), "Z", x=-160)
    return sheet


@figure
def fillet_symbol(position: str, size: str, spacing: str, tail: str) -> Drawing:
    """An AWS symbol that points at the right of a tee joint. `position` is 'above' or 'below' the reference line."""
    sheet = Drawing()
    _unwelded_tee(sheet, 80, 96)
    elbow, end, foot = Point(64, 76), Point(214, 76), Point(112, 76)
    arrow(sheet, end, elbow, Point(_PLATE / 2, _PLATE))
    rise = UP * (20 if position == "above" else -20)
    sheet.line(foot, foot + rise, foot + RIGHT * 20, foot)
    sheet.text(foot + rise * 0.55, size, LEFT)
    sheet.text(foot + rise * 0.55 + RIGHT * 20, spacing, RIGHT)
    if tail:
        sheet.line(end + Point(13, 13), end, end + Point(13, -13), style=Line.THIN)
        sheet.text(end + RIGHT * 11, tail, RIGHT)
    return sheet
