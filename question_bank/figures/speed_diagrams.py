"""The speeds of a stepped gearbox: its series, and its structure and ray diagrams."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Axes,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    dimension,
    figure,
)

_NUMERALS = ("I", "II", "III", "IV", "V")


@dataclass(frozen=True)
class _Diagram:
    """Upright shafts `spacing` apart, on which one step of speed is `rise` high. Speeds are counted in steps."""

    sheet: Drawing
    spacing: float
    rise: float

    def point(self, shaft: int, level: float) -> Point:
        return Point(shaft * self.spacing, level * self.rise)

    def shafts(self, names: Sequence[str], lowest: float, highest: float) -> None:
        for shaft, name in enumerate(names):
            foot = self.point(shaft, lowest) + DOWN * 10
            self.sheet.line(foot, self.point(shaft, highest) + UP * 10)
            self.sheet.text(foot, name, DOWN)

    def speed_lines(self, levels: Iterable[float], last_shaft: int) -> None:
        self.sheet.lines([(self.point(0, level), self.point(last_shaft, level)) for level in levels], Line.FAINT)

    def dot(self, shaft: int, level: float) -> None:
        self.sheet.circle(self.point(shaft, level), 3, Fill.INK, Line.NONE)

    def fan(self, shaft: int, level: float, climbs: Iterable[float], style: Line = Line.ACCENT) -> None:
        """The rays of one group from one speed of its driving shaft."""
        for climb in climbs:
            self.sheet.line(self.point(shaft, level), self.point(shaft + 1, level + climb), style=style)
            self.dot(shaft + 1, level + climb)
        self.dot(shaft, level)

    def groups(self, start: float, climbs_of_groups: Sequence[Sequence[float]]) -> None:
        levels = [start]
        for shaft, climbs in enumerate(climbs_of_groups):
            for level in levels:
                self.fan(shaft, level, climbs)
            levels = [level + climb for level in levels for climb in climbs]


@figure
def two_series(N_min: Measure, N_max: Measure, Z: Measure, j: Measure) -> Drawing:
    sheet = Drawing()
    axes = Axes(sheet, (0, Z.count), (0, N_max.number), width=290, height=190)
    axes.draw(j.symbol, "$N$ (rpm)")
    axes.x_ticks(sorted({1, j.count, Z.count}), grid=True)
    axes.y_ticks([N_min.number, N_max.number], grid=True)
    shares = [index / (Z.count - 1) for index in range(Z.count)]
    arithmetic = [N_min.number + share * (N_max.number - N_min.number) for share in shares]
    geometric = [N_min.number * (N_max.number / N_min.number) ** share for share in shares]
    for name, speeds, style, side in (
        ("arithmetic", arithmetic, Line.THIN, UP + LEFT),
        ("geometric", geometric, Line.ACCENT, DOWN + RIGHT),
    ):
        points = list(enumerate(speeds, 1))
        axes.curve(points, style)
        for point in points:
            axes.mark(*point)
        sheet.text(axes.point(*points[2 * Z.count // 3]) + side * 3, name, side, accent=style is Line.ACCENT)
    return sheet


@figure
def rays_of_a_group(p: Measure, x: Measure, k: Measure, N_in: Measure) -> Drawing:
    sheet = Drawing()
    climbs = [pair * x.count - k.number for pair in range(p.count)]
    lowest, highest = climbs[0], max(0, climbs[-1])
    diagram = _Diagram(sheet, 150, min(64, 200 / (highest - lowest)))
    diagram.speed_lines((lowest + step for step in range(math.floor(highest - lowest) + 1)), 1)
    diagram.shafts(("driving shaft", "driven shaft"), lowest, highest)
    diagram.fan(0, 0, climbs)
    for number, climb in enumerate(climbs, 1):
        sheet.text(diagram.point(1, climb) + RIGHT * 26, f"pair {number}", RIGHT)
    sheet.text(Point(-2, 4), N_in.label, UP + LEFT)
    dimension(sheet, diagram.point(0, lowest), diagram.point(0, 0), k.label, x=-20)
    dimension(sheet, diagram.point(1, lowest), diagram.point(1, climbs[1]), x.label, x=diagram.spacing + 20)
    return sheet


def _last_group(sheet: Drawing, speeds: int, pairs: int, fall: float, labels: Sequence[str]) -> _Diagram:
    """The spindle's speeds, and the rays from the lowest speed of the shaft before it."""
    characteristic = speeds // pairs
    highest = max(speeds - 1, fall + characteristic - 1)
    diagram = _Diagram(sheet, 160, 230 / highest)
    diagram.shafts(("shaft before", "spindle"), 0, highest)
    diagram.fan(0, fall, [pair * characteristic - fall for pair in range(pairs)])
    for level in range(speeds):
        diagram.dot(1, level)
    for (shaft, height), label in zip(((1, 0), (1, speeds - 1), (0, fall)), labels, strict=True):
        side = RIGHT if shaft else LEFT
        sheet.text(diagram.point(shaft, height) + side * 3, label, side)
    return diagram


@figure
def last_group_in_outline(Z: Measure, p: Measure, N_min: Measure, N_max: Measure, N_low: Measure) -> Drawing:
    """The rays start at an arbitrary height, so that their falls cannot be read off."""
    sheet = Drawing()
    start = Z.count // 2 - 0.5
    diagram = _last_group(sheet, Z.count, p.count, start, (N_min.label, N_max.label, N_low.label))
    sheet.text(diagram.point(0, start) + Point(-3, -18), "(not to scale)", LEFT, small=True)
    return sheet


@figure
def last_group_in_full(Z: Measure, p: Measure, k: Measure, N_min: Measure, N_max: Measure, N_low: Measure) -> Drawing:
    sheet = Drawing()
    diagram = _last_group(sheet, Z.count, p.count, k.count, (N_min.label, N_max.label, N_low.label))
    characteristic = Z.count // p.count
    diagram.speed_lines(range(max(Z.count, k.count + characteristic)), 1)
    for above in range(1, characteristic):
        diagram.fan(0, k.count + above, [pair * characteristic - k.count for pair in range(p.count)], Line.THIN)
    return sheet


@figure
def structure_diagram(layout: str) -> Drawing:
    sheet = Drawing()
    counts = [int(count) for count in layout.split("x")]
    top = math.prod(counts) - 1
    diagram = _Diagram(sheet, 300 / len(counts), 220 / top)
    diagram.speed_lines(range(top + 1), len(counts))
    diagram.shafts(_NUMERALS[: len(counts) + 1], 0, top)
    climbs = [
        [(pair - (pairs - 1) / 2) * math.prod(counts[:group]) for pair in range(pairs)]
        for group, pairs in enumerate(counts)
    ]
    diagram.groups(top / 2, climbs)
    for level in range(top + 1):
        sheet.text(diagram.point(len(counts), level) + RIGHT * 3, f"$N_{level + 1}$", RIGHT)
    return sheet


@figure
def six_speed_rays() -> Drawing:
    sheet = Drawing()
    speeds = (125, 180, 250, 355, 500, 710)
    diagram = _Diagram(sheet, 135, 38)
    diagram.speed_lines(range(len(speeds)), 2)
    diagram.shafts(_NUMERALS[:3], 0, len(speeds) - 1)
    diagram.groups(5, ((-2, -1, 0), (-3, 0)))
    for level, speed in enumerate(speeds):
        sheet.text(diagram.point(2, level) + RIGHT * 3, f"{speed} rpm", RIGHT)
    return sheet
