"""A sheet to draw on. It grows to fit, so nothing is ever clipped."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import IntEnum, auto
from typing import NamedTuple

from question_bank.figures.kit.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Box, Point, arc, hatch_lines
from question_bank.figures.kit.lettering import SIZE, SMALL_SIZE, Label

AROUND = (UP, RIGHT, LEFT, DOWN, UP + RIGHT, UP + LEFT, DOWN + RIGHT, DOWN + LEFT)
_HATCH_SPACING = 8


class Line(IntEnum):
    OUTLINE = auto()
    HEAVY = auto()
    THIN = auto()
    CENTRE = auto()
    HIDDEN = auto()
    PHANTOM = auto()
    FAINT = auto()
    ACCENT = auto()
    ACCENT_DASHED = auto()
    NONE = auto()


class Fill(IntEnum):
    """All but NONE and HIGHLIGHT hide what was drawn before."""

    NONE = auto()
    PAPER = auto()
    LIGHT = auto()
    DARK = auto()
    INK = auto()
    ACCENT = auto()
    HIGHLIGHT = auto()
    HATCH = auto()
    BACK_HATCH = auto()


_HATCH_SLOPES = {Fill.HATCH: 1, Fill.BACK_HATCH: -1}


class Shape(NamedTuple):
    """Paths drawn in one style. A circle keeps its `radius`, and prints as a true circle."""

    paths: Sequence[Sequence[Point]]
    line: Line
    fill: Fill = Fill.NONE
    closed: bool = False
    radius: float = 0

    def crosses(self, box: Box) -> bool:
        if self.line in (Line.FAINT, Line.NONE) and self.fill not in (Fill.INK, Fill.ACCENT):
            return False
        if self.radius:
            return box.is_crossed_by_circle(self.paths[0][0], self.radius)
        return any(box.is_crossed_by_path(path, self.closed) for path in self.paths)


class Drawing:
    def __init__(self) -> None:
        self.shapes: list[tuple[Box, Shape]] = []
        self.labels: list[Label] = []
        self._origin = ORIGIN

    @contextmanager
    def at(self, origin: Point) -> Iterator[None]:
        """Draw one view of several about an origin of its own."""
        before, self._origin = self._origin, self._origin + origin
        yield
        self._origin = before

    def line(self, *points: Point, style: Line = Line.OUTLINE) -> None:
        self._add([points], style)

    def lines(self, paths: Sequence[Sequence[Point]], style: Line = Line.OUTLINE) -> None:
        """Many lines of one style, more cheaply than one at a time."""
        if paths:
            self._add(paths, style)

    def polygon(
        self,
        points: Sequence[Point],
        fill: Fill = Fill.NONE,
        style: Line = Line.OUTLINE,
        holes: Sequence[Sequence[Point]] = (),
    ) -> None:
        slope = _HATCH_SLOPES.get(fill)
        box, shape = self._add((points, *holes), style, Fill.PAPER if slope else fill, closed=True)
        if slope and (lines := hatch_lines(shape.paths, slope, _HATCH_SPACING)):
            self.shapes.append((box, Shape(lines, Line.THIN)))

    def rectangle(self, corner: Point, opposite: Point, fill: Fill = Fill.NONE, style: Line = Line.OUTLINE) -> None:
        self.polygon([corner, Point(opposite.x, corner.y), opposite, Point(corner.x, opposite.y)], fill, style)

    def circle(self, centre: Point, radius: float, fill: Fill = Fill.NONE, style: Line = Line.OUTLINE) -> None:
        if fill in _HATCH_SLOPES:
            self.polygon(arc(centre, radius, 0, 360), fill, style)
        else:
            self._add([[centre]], style, fill, closed=True, radius=radius)

    def text(self, point: Point, text: str, *sides: Point, small: bool = False, accent: bool = False) -> None:
        """Write beside a point, on the first of `sides` that is clear; or with no sides, centred on it."""
        self.text_at_one_of([(point, side) for side in sides or [ORIGIN]], text, small, accent)

    def text_at_one_of(
        self, places: Sequence[tuple[Point, Point]], text: str, small: bool = False, accent: bool = False
    ) -> None:
        """Write at the first of several places, each a point and a side of it, that is clear of all else."""
        if text:
            if self._origin is not ORIGIN:
                places = [(point + self._origin, side) for point, side in places]
            self.labels.append(Label(text, places, SMALL_SIZE if small else SIZE, accent))

    def layout(self) -> list[tuple[Box, Label]]:
        """Where each label goes. Those with fewest places to choose from choose first."""
        placed: list[tuple[Box, Label]] = []
        for label in sorted(self.labels, key=lambda label: len(label.places)):
            boxes = (label.box(*place) for place in label.places) if len(label.places) > 1 else ()
            clear = next((box for box in boxes if not self._obstacle(box, placed)), None)
            placed.append((clear or label.box(*label.places[0]), label))
        return placed

    def collisions(self) -> list[str]:
        placed = self.layout()
        found = ((label, self._obstacle(box, placed[:index])) for index, (box, label) in enumerate(placed))
        return [f"the label '{label.text}' runs into {obstacle}" for label, obstacle in found if obstacle]

    def _obstacle(self, box: Box, placed: list[tuple[Box, Label]]) -> str:
        if labels := Box(box.left - 3, box.bottom, box.right + 3, box.top).meeting(placed):
            return f"the label '{labels[0].text}'"
        return "a line" if any(shape.crosses(box) for shape in box.meeting(self.shapes)) else ""

    def _add(
        self,
        paths: Sequence[Sequence[Point]],
        line: Line,
        fill: Fill = Fill.NONE,
        closed: bool = False,
        radius: float = 0,
    ) -> tuple[Box, Shape]:
        if self._origin is not ORIGIN:
            x, y = self._origin.x, self._origin.y
            paths = [[Point(point.x + x, point.y + y) for point in path] for path in paths]
        self.shapes.append(added := (Box.around(*paths, margin=radius), Shape(paths, line, fill, closed, radius)))
        return added
