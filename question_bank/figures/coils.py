"""Helical springs as parts of a figure. A `Coil` stands upright on the origin, and is wound right-handed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from question_bank.figures.kit import ORIGIN, Drawing, Fill, Line, Point, arc, centre_line

# Thinner wire has no room for hatching, and its section is filled in.
_LEAST_HATCHED = 17
_LEAST_OUTLINED = 5
SHORTENED_TURNS = 7
_OMITTED_TURN = 3
_SPRING_STROKES = 8


def _wire_between(start: Point, end: Point, thickness: float) -> list[Point]:
    """The outline of half a turn, seen from the side."""
    outline = _wire_to(round(end.x - start.x, 2), round(end.y - start.y, 2), thickness)
    return [Point(start.x + point.x, start.y + point.y) for point in outline]


@lru_cache(maxsize=16)
def _wire_to(x: float, y: float, thickness: float) -> list[Point]:
    """Most turns of a coil are alike."""
    angle = Point(x, y).angle
    return arc(ORIGIN, thickness / 2, angle + 90, angle + 270) + arc(Point(x, y), thickness / 2, angle - 90, angle + 90)


@dataclass(frozen=True)
class Coil:
    """`closed` ends are squared and ground. `top_diameter` makes the coil a cone."""

    diameter: float
    wire: float
    length: float
    turns: int
    closed: bool = True
    top_diameter: float | None = None

    def centre(self, turn: float) -> Point:
        """The wire's centre: on the right after each whole turn, and on the left halfway between."""
        taper = 0 if self.top_diameter is None else self.top_diameter - self.diameter
        x = (self.diameter + taper * turn / self.turns) / 2 * (1 if turn == int(turn) else -1)
        if not self.closed:
            return Point(x, self.length * turn / self.turns)
        active = self.turns - 2
        opened = min(max(turn - 1, 0), active) / active
        return Point(x, self.wire * turn + (self.length - self.wire * self.turns) * opened)

    def draw(self, sheet: Drawing, first_turn: int = 0) -> None:
        """The outside view, from `first_turn` upwards."""
        halves = list(pairwise(self.centre(half / 2) for half in range(2 * first_turn, 2 * self.turns + 1)))
        for first, fill in ((0, Fill.DARK), (1, Fill.LIGHT)):
            for start, end in halves[first::2]:
                self._half_turn(sheet, start, end, fill)

    def draw_shortened_section(self, sheet: Drawing) -> None:
        """A section along the axis with the middle coils left out, so that their number cannot be counted."""
        for turn in range(self.turns):
            if turn != _OMITTED_TURN:
                self._half_turn(sheet, self.centre(turn), self.centre(turn + 0.5), Fill.LIGHT)
        for half in range(2 * self.turns + 1):
            if half // 2 != _OMITTED_TURN:
                self.cut_face(sheet, half / 2)
        for x in (-self.diameter / 2, 0, self.diameter / 2):
            centre_line(sheet, Point(x, 0), Point(x, self.length), 6)

    def cut_face(self, sheet: Drawing, turn: float) -> None:
        outline = self._ground(arc(self.centre(turn), self.wire / 2, 0, 360))
        sheet.polygon(outline, Fill.HATCH if self.wire >= _LEAST_HATCHED else Fill.DARK)

    def _half_turn(self, sheet: Drawing, start: Point, end: Point, fill: Fill) -> None:
        outline: Sequence[Point] = _wire_between(start, end, self.wire)
        if start.y < self.wire or end.y > self.length - self.wire:
            outline = self._ground(outline)
        sheet.polygon(outline, fill, Line.OUTLINE if self.wire >= _LEAST_OUTLINED else Line.THIN)

    def _ground(self, outline: Sequence[Point]) -> Sequence[Point]:
        if not self.closed:
            return outline
        top = self.length
        return [point if 0 <= point.y <= top else Point(point.x, 0 if point.y < 0 else top) for point in outline]


def shortened_coil(diameter: float, index: float) -> Coil:
    """A free compression spring of this index, with a usual pitch, for `draw_shortened_section`."""
    wire = diameter / index
    pitch = wire + 0.14 * diameter
    return Coil(diameter, wire, 2 * wire + (SHORTENED_TURNS - 2) * pitch, SHORTENED_TURNS)


def plate(sheet: Drawing, height: float, half_width: float, thickness: float = 6) -> None:
    sheet.rectangle(Point(-half_width, height), Point(half_width, height + thickness), Fill.DARK)


def zigzag_spring(sheet: Drawing, start: Point, end: Point, half_width: float = 6) -> None:
    """The schematic symbol for a spring."""
    first, last = start.towards(end, 0.1), start.towards(end, 0.9)
    across = (end - start).normal * half_width
    corners = [
        first.towards(last, (stroke + 0.5) / _SPRING_STROKES) + across * (-1) ** stroke
        for stroke in range(_SPRING_STROKES)
    ]
    sheet.line(start, first, *corners, last, end)
