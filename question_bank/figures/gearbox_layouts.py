"""Gearboxes with sliding gears: a vehicle's three-shaft box, and a machine tool's groups in series."""

from collections.abc import Mapping, Sequence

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
    break_line,
    centre_line,
    figure,
    leader,
    two_way_arrow,
)

_SHAFT_SPACING = 64
_FACE = 11
# For each pair: where its sliding gear and its fixed gear sit, in face widths, and the sliding gear's radius.
_PAIRS = {2: ((0, 0, 22), (1, 3.4, 34)), 3: ((2.2, 0, 20), (3.2, 3.2, 38), (4.2, 6.4, 29))}


def _shaft(sheet: Drawing, start: float, end: float, y: float, bearings: Sequence[float], radius: float = 5) -> None:
    sheet.rectangle(Point(start, y - radius), Point(end, y + radius), Fill.PAPER)
    for x in bearings:
        bearing(sheet, Point(x, y), radius, size=10)


def _gear(sheet: Drawing, centre: Point, radius: float, width: float, fill: Fill) -> None:
    wheel_from_side(sheet, centre, radius, width, teeth=2 * round(radius / 4), fill=fill)


def _slides(sheet: Drawing, centre: Point) -> None:
    two_way_arrow(sheet, centre + LEFT * 17, centre + RIGHT * 17)


def _sliding_mesh(sheet: Drawing, teeth: Mapping[str, int], labels: Mapping[str, str]) -> None:
    """In neutral. The gears are a and b, c1, c2 and cr on the countershaft, and m1 and m2 on the main shaft."""
    drop, face = 100, 20
    tooth_sum = teeth["a"] + teeth["b"]
    counts = {**teeth, "m1": tooth_sum - teeth["c1"], "m2": tooth_sum - teeth["c2"]}
    radii = {name: count * drop / tooth_sum for name, count in counts.items()}
    places = {"a": 50, "b": 50, "m2": 104, "c2": 132, "c1": 208, "m1": 240, "cr": 276}
    # The idler's shaft lies behind the other two.
    idler = Point(places["cr"], -0.62 * drop)
    _shaft(sheet, idler.x - 16, idler.x + 30, idler.y, (), 3)
    _gear(sheet, idler, 30, face, Fill.PAPER)
    _shaft(sheet, -24, 60, 0, (20,))
    _shaft(sheet, 60, 366, 0, (322,))
    for y in (-1.8, 1.8):
        sheet.line(Point(76, y), Point(296, y), style=Line.THIN)
    _shaft(sheet, 10, 332, -drop, (20, 322))
    for start in (60, 86):
        _gear(sheet, Point(start + 4, 0), 14, 8, Fill.PAPER)
    for name, x in places.items():
        is_sliding, is_upper = name.startswith("m"), name in ("a", "m1", "m2")
        centre, radius = Point(x, 0 if is_upper else -drop), radii[name]
        if is_sliding:
            collar = [(10, 13), (14, 13), (14, 9), (20, 9), (20, 13), (23, 13)]
            sheet.polygon([centre + Point(dx, side * y) for side in (1, -1) for dx, y in collar[::side]], Fill.DARK)
            _slides(sheet, centre + UP * (radius + 9))
        _gear(sheet, centre, radius, face, Fill.DARK if is_sliding else Fill.LIGHT)
        edge = centre + (UP * (radius + 13 * is_sliding) if is_upper else DOWN * radius)
        sheet.text(edge, labels.get(name, ""), *((UP, UP + LEFT) if is_upper else (DOWN, DOWN + RIGHT)))
    centre_line(sheet, Point(10, -drop), Point(332, -drop))
    leader(sheet, idler + Point(10, 20), idler + Point(32, 28), labels["idler"])
    sheet.text(Point(-8, 15), "input", UP)
    sheet.text(Point(346, 15), "output", UP)


@figure
def three_speed_box(
    z_a: Measure, z_b: Measure, z_c1: Measure, z_c2: Measure, z_cr: Measure, z_m1: Measure, z_m2: Measure
) -> Drawing:
    sheet = Drawing()
    gears = {"a": z_a, "b": z_b, "c1": z_c1, "c2": z_c2, "cr": z_cr, "m1": z_m1, "m2": z_m2}
    labels = {name: teeth.label for name, teeth in gears.items()}
    _sliding_mesh(sheet, {name: teeth.count for name, teeth in gears.items()}, labels | {"idler": "idler"})
    return sheet


@figure
def lettered_box() -> Drawing:
    sheet = Drawing()
    labels = {"m2": "P", "m1": "Q", "c2": "R", "c1": "S", "idler": "T"}
    _sliding_mesh(sheet, {"a": 19, "b": 35, "c1": 20, "c2": 27, "cr": 15}, labels)
    return sheet


def _group(sheet: Drawing, corner: Point, pairs: int) -> float:
    """A sliding block on the shaft through `corner`, with one pair in mesh. Returns the length that it takes up."""
    for sliding, fixed, radius in _PAIRS[pairs]:
        _gear(sheet, corner + RIGHT * (sliding * _FACE), radius, _FACE, Fill.DARK)
        _gear(sheet, corner + Point(fixed * _FACE, -_SHAFT_SPACING), _SHAFT_SPACING - radius, _FACE, Fill.LIGHT)
    return _PAIRS[pairs][-1][1] * _FACE


@figure
def first_group(layout: Measure) -> Drawing:
    """The later groups are broken off, so that the shafts and gears cannot just be counted."""
    sheet = Drawing()
    pairs = int(layout.word.split("x")[0])
    _shaft(sheet, -30, 190, 0, (20, 180), 3.5)
    _shaft(sheet, 10, 230, -_SHAFT_SPACING, (20,), 3.5)
    break_line(sheet, Point(230, -_SHAFT_SPACING - 12), Point(230, -_SHAFT_SPACING + 12))
    length = _group(sheet, Point(70, 0), pairs)
    block = 70 + _FACE * sum(sliding for sliding, _, _ in _PAIRS[pairs]) / pairs
    _slides(sheet, Point(block, 48))
    sheet.text(Point(block, 52), "sliding block", UP)
    sheet.text(Point(70 + length / 2, -_SHAFT_SPACING - 48), f"group 1, with {pairs} pairs", DOWN)
    sheet.text(Point(-12, 14), "input", UP)
    sheet.text(Point(236, -_SHAFT_SPACING), "to group 2", RIGHT)
    return sheet


@figure
def groups_in_series(layout: Measure) -> Drawing:
    sheet = Drawing()
    counts = [int(count) for count in layout.word.split("x")]
    width = 290
    gap = (width - sum(_PAIRS[pairs][-1][1] * _FACE for pairs in counts)) / (len(counts) + 1)
    for number in range(len(counts) + 1):
        start, end = -36 if number == 0 else -14, width + (36 if number == len(counts) else 14)
        _shaft(sheet, start, end, -number * _SHAFT_SPACING, (-6, width + 6), 3.5)
        sheet.text(Point(-38, -number * _SHAFT_SPACING), f"shaft {number + 1}", LEFT)
    x = gap
    for number, pairs in enumerate(counts):
        x += _group(sheet, Point(x, -number * _SHAFT_SPACING), pairs) + gap
    sheet.text(Point(-24, 14), "input", UP)
    sheet.text(Point(width + 24, -len(counts) * _SHAFT_SPACING - 14), "output", DOWN)
    return sheet
