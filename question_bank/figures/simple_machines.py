"""Levers, pulley blocks, friction wheels and ratchets."""

import math

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arc,
    arrow,
    centre_mark,
    diameter,
    dimension,
    figure,
    force,
    ground,
    link,
    pin,
    polar,
    support,
)

_LEVER = 280
_HALF_BAR = 5.5
_SHEAVE = 20
_DROP = 96


def _upright_force(sheet: Drawing, x: float, direction: Point, text: str, length: float) -> None:
    force(sheet, Point(x, _HALF_BAR), direction, text, length, pull=direction is UP)


def _straight_lever(sheet: Drawing, load_at: float, effort_at: float, load: str, effort: str) -> None:
    """A level bar with its fulcrum at the origin."""
    support(sheet, ORIGIN)
    link(sheet, Point(min(0, load_at), 0), Point(max(load_at, effort_at), 0), _HALF_BAR)
    pin(sheet, ORIGIN, 2.6)
    # Arrows of different lengths keep the labels apart when the forces are close.
    _upright_force(sheet, load_at, DOWN, load, 58)
    _upright_force(sheet, effort_at, DOWN if load_at < 0 else UP, effort, 34)


def _bell_crank(sheet: Drawing, W: Measure, F: Measure, a: Measure, b: Measure) -> None:
    reach = 210
    top, end = UP * (reach * a.mm / b.mm), RIGHT * reach
    support(sheet, ORIGIN)
    outline = [
        *arc(ORIGIN, _HALF_BAR, 180, 270),
        *arc(end, _HALF_BAR, -90, 90),
        Point(_HALF_BAR, _HALF_BAR),
        *arc(top, _HALF_BAR, 0, 180),
    ]
    sheet.polygon(outline, Fill.LIGHT)
    pin(sheet, ORIGIN, 2.6)
    force(sheet, top, LEFT, "", length=50, pull=True)
    sheet.text(top + Point(-50, 6), W.label, UP, accent=True)
    _upright_force(sheet, reach, DOWN, F.label, 34)
    dimension(sheet, ORIGIN, top + LEFT * 50, a.label, x=-64)
    dimension(sheet, DOWN * 22, end, b.label, y=-52)


@figure
def lever(kind: Measure, W: Measure, a: Measure, b: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    if kind.word == "bell-crank":
        _bell_crank(sheet, W, F, a, b)
        return sheet
    fulcrum_between = kind.word == "first-class"
    scale = _LEVER / (a.mm + b.mm if fulcrum_between else max(a.mm, b.mm))
    load_at, effort_at = a.mm * scale * (-1 if fulcrum_between else 1), b.mm * scale
    _straight_lever(sheet, load_at, effort_at, W.label, F.label)
    for x, arm in ((load_at, a), (effort_at, b)):
        level = -52 if fulcrum_between or x < max(load_at, effort_at) else -84
        dimension(sheet, DOWN * 22, Point(x, -_HALF_BAR), arm.label, y=level)
    return sheet


@figure
def lever_with_effort_inside() -> Drawing:
    sheet = Drawing()
    _straight_lever(sheet, _LEVER, _LEVER / 3, "Load", "Effort")
    return sheet


def _sheave(sheet: Drawing, centre: Point, side: Point) -> None:
    """A sheave with the rope round its `side`, and a strap to the block on that side."""
    sheet.circle(centre, _SHEAVE - 1.5, Fill.LIGHT)
    sheet.line(*arc(centre, _SHEAVE, side.angle - 90, side.angle + 90), style=Line.ACCENT)
    link(sheet, centre, centre + side * (_SHEAVE + 14), 4.5, Fill.DARK)
    pin(sheet, centre, 2)


def _tackle(sheet: Drawing, parts: int, load: str, pull: str) -> Point:
    """The sheaves are spread out in one plane, so that the rope can be followed. Returns the load's right side."""
    pitch, beam, yoke = 2 * _SHEAVE, _DROP + _SHEAVE + 12, -_SHEAVE - 12
    last, hauled = (parts - 1) * pitch, parts * pitch
    for index in range(parts):
        is_fixed = (parts - index) % 2 == 1
        _sheave(sheet, Point((index + 0.5) * pitch, _DROP * is_fixed), UP if is_fixed else DOWN)
        sheet.line(Point(index * pitch, 0), Point(index * pitch, _DROP), style=Line.ACCENT)
    dead_end = Point(0, yoke if parts % 2 else beam)
    sheet.line(ORIGIN, dead_end, style=Line.ACCENT)
    sheet.rectangle(Point(-14, beam), Point(hauled + 4, beam + 9), Fill.DARK)
    ground(sheet, Point(-30, beam + 9), Point(hauled + 20, beam + 9), UP)
    sheet.rectangle(Point(-8, yoke), Point(last + 8, yoke - 9), Fill.DARK)
    pin(sheet, dead_end, 2.6)
    force(sheet, Point(hauled, _DROP), DOWN, "", length=_DROP - 10, pull=True)
    sheet.text(Point(hauled + 4, 24), pull, RIGHT, accent=True)
    hook = Point(last / 2, yoke - 27)
    sheet.line(Point(hook.x, yoke - 9), hook, style=Line.HEAVY)
    sheet.rectangle(hook + LEFT * 50, hook + Point(50, -40), Fill.LIGHT)
    sheet.text(hook + DOWN * 20, load)
    return hook + Point(50, -20)


@figure
def tackle(n: Measure, m: Measure, v: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    beside = _tackle(sheet, n.count, m.label, F.label) + RIGHT * 14
    arrow(sheet, beside + DOWN * 16, beside + UP * 16)
    sheet.text(beside + RIGHT * 2, v.label, RIGHT)
    sheet.text(Point(-6, _DROP / 2), f"{n.label} parts", LEFT)
    return sheet


@figure
def tackle_to_count(parts: str) -> Drawing:
    sheet = Drawing()
    _tackle(sheet, int(parts), "Load", "Pull")
    return sheet


@figure
def friction_wheels(contact: Measure, D_1: Measure, D_2: Measure, C: Measure, F_n: Measure) -> Drawing:
    sheet = Drawing()
    is_internal = contact.word == "internal"
    scale = 190 / D_2.mm if is_internal else min(190 / D_2.mm, 260 / (D_1.mm + D_2.mm))
    small, large, rim = D_1.mm * scale / 2, D_2.mm * scale / 2, 8 * is_internal
    driver = LEFT * (C.mm * scale)
    sheet.circle(ORIGIN, large + rim, Fill.LIGHT)
    if is_internal:
        sheet.circle(ORIGIN, large, Fill.PAPER)
    sheet.circle(driver, small, Fill.DARK)
    for centre, radius in ((ORIGIN, large + rim), (driver, small)):
        centre_mark(sheet, centre, radius)
    clear_of_ring = math.sqrt(large**2 - driver.x**2) + 24 - small if is_internal else 18
    diameter(sheet, driver, small, D_1.label, angle=118, reach=clear_of_ring)
    diameter(sheet, ORIGIN, large, D_2.label, angle=60, reach=18 + rim)
    dimension(sheet, driver + DOWN * small, DOWN * (large + rim), C.label, y=-large - rim - 30)
    reach = small + rim + 34
    force(sheet, driver, LEFT if is_internal else RIGHT, "", length=reach, pull=is_internal)
    sheet.text(driver + LEFT * reach, F_n.label, LEFT, accent=True)
    return sheet


@figure
def ratchet() -> Drawing:
    """The pawl lies at the top left, against the steep face of a tooth."""
    sheet = Drawing()
    root, tip = 58, 72
    sheet.polygon([polar(radius, angle) for angle in range(0, 360, 30) for radius in (tip, root)], Fill.LIGHT)
    sheet.circle(ORIGIN, 10, Fill.PAPER)
    centre_mark(sheet, ORIGIN, 11)
    pivot = Point(-88, 106)
    support(sheet, pivot, LEFT)
    sheet.polygon([Point(-1, root + 1), Point(-1, tip - 2), *arc(pivot, 9, 75, 255)], Fill.DARK)
    pin(sheet, pivot, 3)
    sheet.text(Point(-40, 96), "Pawl", UP + RIGHT)
    return sheet
