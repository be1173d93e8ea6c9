"""Compound and reverted trains in plan. Each gear is drawn to its pitch diameter."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.figures.gear_shapes import wheel_from_side
from question_bank.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    bearing,
    centre_line,
    dimension,
    figure,
    leader,
)

_SHAFT = 3.5
_HALF_FACE = 9
_PLANE_SPACING = 58
_TO_BEARING = 21
_RIM = 7


@dataclass(frozen=True)
class _Mesh:
    """The pitch diameters of a driver and its driven gear, in any one unit, and their labels."""

    driver: float
    driven: float
    driver_label: str
    driven_label: str
    internal: bool = False

    @property
    def centre_distance(self) -> float:
        return (self.driven + (-self.driver if self.internal else self.driver)) / 2


def _upright_gear(sheet: Drawing, x: float, top: float, bottom: float, radius: float, fill: Fill) -> None:
    sheet.rectangle(Point(x - radius, top + _HALF_FACE), Point(x + radius, bottom - _HALF_FACE), fill)
    lines = max(4, round(radius / 3.5))
    teeth = [x + radius * math.cos(math.pi * number / lines) for number in range(1, lines)]
    sheet.lines([(Point(at, top + _HALF_FACE), Point(at, bottom - _HALF_FACE)) for at in teeth], Line.THIN)


def _ring_in_section(sheet: Drawing, centre: Point, radius: float) -> None:
    """An internal gear: a cup that is open upwards."""
    floor = -_HALF_FACE - 5
    half = [(radius, floor), (radius, _HALF_FACE), (radius + _RIM, _HALF_FACE), (radius + _RIM, floor - _RIM)]
    sheet.polygon([centre + Point(side * x, y) for side in (1, -1) for x, y in half[::side]], Fill.HATCH)
    sheet.line(centre + Point(-radius, _HALF_FACE), centre + Point(radius, _HALF_FACE), style=Line.THIN)


def _upright_shaft(sheet: Drawing, x: float, top: float, bottom: float, bearings: Sequence[float]) -> None:
    sheet.rectangle(Point(x - _SHAFT, top), Point(x + _SHAFT, bottom), Fill.PAPER)
    for y in bearings:
        bearing(sheet, Point(x, y), _SHAFT, UP, size=9)


def _plan(sheet: Drawing, meshes: Sequence[_Mesh], width: float) -> list[Point]:
    """Each mesh lies in a plane of its own, below the one before. Returns the lower end of each shaft."""
    scale = width / (sum(mesh.centre_distance for mesh in meshes) + (meshes[0].driver + meshes[-1].driven) / 2)
    xs = [scale * sum(mesh.centre_distance for mesh in meshes[:index]) for index in range(len(meshes) + 1)]
    ys = [-_PLANE_SPACING * index for index in range(len(meshes))]
    ends = []
    for index, x in enumerate(xs):
        upper, lower = ys[max(0, index - 1)], ys[min(index, len(ys) - 1)]
        is_output = index == len(meshes)
        bearings = [upper + _TO_BEARING, lower - _TO_BEARING]
        top, bottom = bearings[0] + (26 if index == 0 else 7), bearings[1] - (26 if is_output else 7)
        if is_output and meshes[-1].internal:
            top, bottom, bearings = lower - _HALF_FACE - 8, lower - 62, [lower - 31, lower - 47]
        elif not is_output and meshes[index].internal:
            # The ring's web is in the way of a lower bearing, so this shaft is overhung.
            top, bottom, bearings = upper + 40, lower, [upper + 18, upper + 32]
        _upright_shaft(sheet, x, top, bottom, bearings)
        ends.append(Point(x, bottom))
    for index, (mesh, y) in enumerate(zip(meshes, ys, strict=True)):
        driver, driven = scale * mesh.driver / 2, scale * mesh.driven / 2
        is_idler = index > 0 and not mesh.driver_label
        if mesh.internal:
            _ring_in_section(sheet, Point(xs[index + 1], y), driven)
        else:
            _upright_gear(sheet, xs[index + 1], y, y, driven, Fill.LIGHT)
        _upright_gear(sheet, xs[index], ys[index - is_idler], y, driver, Fill.LIGHT if is_idler else Fill.DARK)
        if mesh.internal and not is_idler:
            leader(
                sheet, Point(xs[index] - driver / 2, y), Point(xs[index] - driver - 20, y - 16), mesh.driver_label, True
            )
        else:
            end = Point(xs[index] - driver, y)
            # The last place is beyond the extension line from the input shaft.
            sheet.text_at_one_of(
                [(end, LEFT), (Point(xs[index] - _SHAFT, y + _HALF_FACE), UP + LEFT), (Point(0, y), LEFT)],
                mesh.driver_label,
            )
        sheet.text(Point(xs[index + 1] + driven + _RIM * mesh.internal, y), mesh.driven_label, RIGHT)
    sheet.text(Point(0, _TO_BEARING + 26), "input", UP)
    sheet.text(ends[-1] + Point(_SHAFT + 9, 4), "output", RIGHT)
    return ends


@figure
def two_stages(
    z_1: Measure, z_2: Measure, z_3: Measure, z_4: Measure, m_1: Measure, m_2: Measure, L: Measure
) -> Drawing:
    sheet = Drawing()
    pairs = ((m_1, z_1, z_2), (m_2, z_3, z_4))
    ends = _plan(sheet, [_Mesh(m.mm * a.count, m.mm * b.count, a.label, b.label) for m, a, b in pairs], 270)
    dimension(sheet, ends[0], ends[-1], L.label, y=ends[-1].y - 20)
    return sheet


@figure
def four_meshes(
    z_1: Measure,
    z_2: Measure,
    z_3: Measure,
    z_4: Measure,
    z_5: Measure,
    z_6: Measure,
    z_7: Measure,
    z_8: Measure,
    last: Measure,
) -> Drawing:
    sheet = Drawing()
    meshes = [_Mesh(a.count, b.count, a.label, b.label) for a, b in ((z_1, z_2), (z_3, z_4))]
    is_idler = z_6.count == z_7.count
    meshes += [
        _Mesh(z_5.count, z_6.count, z_5.label, f"{z_6.symbol} = {z_7.label}" if is_idler else z_6.label),
        _Mesh(z_7.count, z_8.count, "" if is_idler else z_7.label, z_8.label, last.word == "internal"),
    ]
    _plan(sheet, meshes, 290)
    return sheet


@figure
def double_reduction(
    m_1: Measure, m_2: Measure, z_A: Measure, z_B: Measure, z_C: Measure, z_D: Measure, C_1: Measure, C_2: Measure
) -> Drawing:
    sheet = Drawing()
    pairs = ((m_1, z_A, z_B, "AB"), (m_2, z_C, z_D, "CD"))
    ends = _plan(sheet, [_Mesh(m.mm * a.count, m.mm * b.count, *names) for m, a, b, names in pairs], 330)
    for start, end, size in ((ends[0], ends[1], C_1), (ends[1], ends[2], C_2)):
        dimension(sheet, start, end, size.label, y=ends[-1].y - 20)
    return sheet


def _reverted(sheet: Drawing, first_ratio: float, second_ratio: float) -> float:
    """Gears 1 to 4, with the main axis at height zero. Returns the height of the countershaft."""
    drop, first, second = 110, 85, 215
    for start, end, y, bearings in (
        (0, first + 22, 0, (22, 52)),
        (second - 26, 300, 0, (250, 278)),
        (40, 262, -drop, (52, 250)),
    ):
        sheet.rectangle(Point(start, y - 5), Point(end, y + 5), Fill.PAPER)
        for x in bearings:
            bearing(sheet, Point(x, y), 5, size=11)
    pinion_1, pinion_3 = drop / (1 + first_ratio), drop / (1 + second_ratio)
    for number, (x, y, radius, width) in enumerate(
        (
            (first, 0, pinion_1, 22),
            (first, -drop, drop - pinion_1, 22),
            (second, -drop, pinion_3, 30),
            (second, 0, drop - pinion_3, 30),
        ),
        1,
    ):
        outwards = DOWN if y else UP
        fill = Fill.DARK if number % 2 else Fill.LIGHT
        wheel_from_side(sheet, Point(x, y), radius, width, teeth=2 * round(radius / 4), fill=fill)
        sheet.text(Point(x, y) + outwards * radius, str(number), outwards)
    centre_line(sheet, Point(0, 0), Point(300, 0))
    centre_line(sheet, Point(40, -drop), Point(262, -drop))
    sheet.text(Point(8, 18), "input", UP)
    sheet.text(Point(290, 18), "output", UP)
    return -drop


@figure
def reverted_reducer(C: Measure, z_1: Measure, z_2: Measure, z_3: Measure, z_4: Measure) -> Drawing:
    sheet = Drawing()
    countershaft = _reverted(sheet, z_2.count / z_1.count, z_4.count / z_3.count)
    dimension(sheet, Point(304, 0), Point(266, countershaft), C.label, x=318)
    return sheet


@figure
def coaxial_train() -> Drawing:
    sheet = Drawing()
    _reverted(sheet, 2.6, 2)
    return sheet
