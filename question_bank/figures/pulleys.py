"""Pulleys: their faces, their arms, and sections through their grooves."""

import math
from collections.abc import Sequence

from question_bank.figures.kit import (
    DOWN,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    angle_mark,
    annulus,
    arc,
    broken_length,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    placed,
    polar,
)
from question_bank.figures.outlines import symmetric_about_y

_GROOVE_TOP = 30
_GROOVE_DEPTH = 54
_BELT_HEIGHT = 36


def pulley(sheet: Drawing, centre: Point, radius: float, fill: Fill = Fill.LIGHT) -> None:
    """A webbed pulley seen along its shaft."""
    sheet.circle(centre, radius, fill)
    if radius > 18:
        sheet.circle(centre, radius - 5, style=Line.THIN)
        sheet.circle(centre, 4 + radius * 0.12, Fill.DARK, Line.THIN)
    sheet.circle(centre, 2 + radius * 0.05, Fill.PAPER, Line.THIN)
    centre_mark(sheet, centre, radius)


def _half_width(angle: float, depth: float) -> float:
    """Half the width of a groove at a depth below the rim."""
    return _GROOVE_TOP - depth * math.tan(math.radians(angle / 2))


def _rim(sheet: Drawing, surface: Sequence[Point], depth: float) -> None:
    """A hatched rim under `surface`, cut short at both sides."""
    broken_length(sheet, surface, [Point(end.x, -depth) for end in (surface[0], surface[-1])], Fill.HATCH)


def _v_groove(sheet: Drawing, angle: float) -> None:
    half = [Point(_GROOVE_TOP + 20, 0), Point(_GROOVE_TOP, 0), Point(_half_width(angle, _GROOVE_DEPTH), -_GROOVE_DEPTH)]
    _rim(sheet, symmetric_about_y(half), _GROOVE_DEPTH + 18)


def _v_belt(sheet: Drawing, angle: float, sunk: float = 0, gap: float = 0) -> None:
    """A belt whose back is `sunk` below the rim, and whose sides are `gap` short of the flanks."""
    half = [Point(_half_width(angle, depth) - gap, -depth) for depth in (sunk, sunk + _BELT_HEIGHT)]
    sheet.polygon(symmetric_about_y(half), Fill.DARK)
    reach = _half_width(angle, sunk + 10) - gap - 6
    for index in range(-3, 4):
        sheet.circle(Point(reach * index / 3, -sunk - 10), 1.8, Fill.INK, Line.NONE)


def _groove_angle(sheet: Drawing, alpha: Measure, rise: float = 24) -> None:
    """Carries both flanks on above the rim, and marks the angle between them."""
    half = alpha.degrees / 2
    apex = Point(0, -_GROOVE_TOP / math.tan(math.radians(half)))
    to_rim = (Point(_GROOVE_TOP, 0) - apex).length
    for angle in (90 - half, 90 + half):
        sheet.line(apex + polar(to_rim + 3, angle), apex + polar(to_rim + rise + 5, angle), style=Line.THIN)
    angle_mark(sheet, apex, 90 - half, 90 + half, alpha.label, to_rim + rise)


def v_belt_in_groove(sheet: Drawing, alpha: Measure) -> None:
    """A section through one groove and its belt. The middle of the groove's mouth is at the origin."""
    _v_groove(sheet, alpha.degrees)
    _v_belt(sheet, alpha.degrees)
    centre_line(sheet, Point(0, -_GROOVE_DEPTH - 18), ORIGIN)
    _groove_angle(sheet, alpha)


@figure
def v_belt_seatings() -> Drawing:
    sheet = Drawing()
    on_the_bottom = _GROOVE_DEPTH - _BELT_HEIGHT
    for index, (name, sunk, gap) in enumerate((("P", on_the_bottom, 3), ("Q", 0, 0), ("R", -22, 0))):
        with sheet.at(Point(130 * index, 0)):
            _v_groove(sheet, 36)
            _v_belt(sheet, 36, sunk, gap)
            sheet.text(Point(0, -_GROOVE_DEPTH - 22), name, DOWN)
    return sheet


@figure
def v_belt_layers() -> Drawing:
    sheet = Drawing()
    sheet.polygon(symmetric_about_y([Point(90, 0), Point(50, -110)]), Fill.DARK)
    sheet.polygon(symmetric_about_y([Point(80, -7), Point(45, -103)]), Fill.LIGHT, Line.THIN)
    for index in range(-4, 5):
        sheet.circle(Point(14 * index, -34), 5, Fill.PAPER)
    leader(sheet, Point(-30, -17), Point(-130, 10), "P", dot=True)
    leader(sheet, Point(56, -34), Point(130, -14), "Q", dot=True)
    leader(sheet, Point(-20, -75), Point(-130, -90), "R", dot=True)
    leader(sheet, Point(61, -80), Point(130, -96), "S")
    return sheet


@figure
def ropes_in_grooves(alpha: Measure) -> Drawing:
    sheet = Drawing()
    half, spacing, rope, fillet = alpha.degrees / 2, 84, 24, 7
    sine = math.sin(math.radians(half))
    apex = -_GROOVE_TOP / math.tan(math.radians(half))
    bottom = arc(Point(0, apex + fillet / sine), fillet, 180 + half, 360 - half)
    groove = [Point(-_GROOVE_TOP, 0), *bottom, Point(_GROOVE_TOP, 0)]
    middles = [Point(spacing * index, 0) for index in (-1, 0, 1)]
    surface = [middle + point for middle in middles for point in groove]
    _rim(sheet, [Point(-spacing * 1.6, 0), *surface, Point(spacing * 1.6, 0)], 92)
    centres = [middle + Point(0, apex + rope / sine) for middle in middles]
    for centre in centres:
        sheet.circle(centre, rope, Fill.LIGHT)
        for strand in (90, 210, 330):
            sheet.circle(centre + polar(rope * 0.536, strand), rope * 0.464, Fill.DARK, Line.THIN)
    centre_line(sheet, Point(0, -92), Point(0, 8))
    _groove_angle(sheet, alpha, rise=32)
    leader(sheet, centres[2] + polar(rope, 60), Point(spacing * 1.6, 34), "rope")
    leader(sheet, Point(-spacing * 1.45, -66), Point(-spacing * 1.8, -40), "rim", dot=True)
    return sheet


@figure
def pulley_arms(D: Measure, d_h: Measure, n: Measure, F: Measure, a: Measure, b: Measure) -> Drawing:
    sheet = Drawing()
    rim, inside = 100, 94
    hub = rim * d_h.mm / D.mm
    root, tip = hub * 0.42, hub * 0.28
    annulus(sheet, ORIGIN, rim, inside, Fill.LIGHT, Line.NONE)
    arm = [Point(hub * 0.8, -root), Point(inside, -tip), Point(inside, tip), Point(hub * 0.8, root)]
    for index in range(n.count):
        corners = placed(arm, ORIGIN, 90 + 360 * index / n.count)
        sheet.polygon(corners, Fill.LIGHT, Line.NONE)
        sheet.line(*corners[:2])
        sheet.line(*corners[2:])
    for radius, fill in ((rim, Fill.NONE), (inside, Fill.NONE), (hub, Fill.LIGHT), (hub / 2, Fill.PAPER)):
        sheet.circle(ORIGIN, radius, fill)
    centre_mark(sheet, ORIGIN, rim)
    force(sheet, Point(0, rim + 2), RIGHT, F.label, length=52, pull=True)
    cut = hub + 10
    for side in (-1, 1):
        sheet.line(Point(side * (root + 3), cut), Point(side * (root + 11), cut), style=Line.HEAVY)
    sheet.text(Point(root + 6, cut + 2), "X", UP + RIGHT, small=True)
    sheet.text(Point(-root - 6, cut + 2), "X", UP - RIGHT, small=True)
    dimension(sheet, Point(-hub, 0), Point(hub, 0), d_h.label, y=-rim - 30)
    dimension(sheet, Point(-rim, 0), Point(rim, 0), D.label, y=-rim - 62)
    with sheet.at(Point(rim + 95, 10)):
        _elliptical_section(sheet, a, b)
    return sheet


def _elliptical_section(sheet: Drawing, a: Measure, b: Measure) -> None:
    major, minor = 42, 21
    sheet.polygon([Point(point.x, point.y / 2) for point in arc(ORIGIN, major, 0, 360)], Fill.HATCH)
    centre_line(sheet, Point(-major, 0), Point(major, 0), 5)
    centre_line(sheet, Point(0, -minor), Point(0, minor), 5)
    dimension(sheet, Point(-major, 0), Point(major, 0), b.label, y=-minor - 30)
    dimension(sheet, Point(0, -minor), Point(0, minor), a.label, x=major + 16)
    sheet.text(Point(0, minor + 14), "Section X–X, enlarged", UP, small=True)
