"""Labels: their runs of upright, italic and lowered letters, and how much room they take."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from question_bank.figures.kit.geometry import Box, Point
from solver.notation import split_symbol

SIZE = 14
SMALL_SIZE = 12
SUBSCRIPT = 0.75
_GAP = 4

# Widths in ems, a little over those of Arial and its look-alikes.
_WIDTHS = {
    letter: width
    for letters, width in (
        ("ijl'\u202f", 0.24),
        (" \u00a0.,:;/·ftI()[]", 0.3),
        ("r-°²³⁴", 0.37),
        ("ABEFKPSTVXYZ", 0.68),
        ("CDGHNOQRUwπωΔΩ", 0.76),
        ("mMW%", 0.9),
    )
    for letter in letters
}


class Run(NamedTuple):
    text: str
    italic: bool = False
    lowered: bool = False


@lru_cache(maxsize=4096)
def runs_of(text: str) -> tuple[Run, ...]:
    """Between `$` signs stands one symbol, spelt as in formulas: `$tau_max$`."""
    runs = []
    for index, piece in enumerate(text.split("$")):
        if index % 2:
            letter, subscript = split_symbol(piece)
            runs += [Run(letter, italic=sum(map(str.isalpha, letter)) < 3), Run(subscript, lowered=True)]
        else:
            runs.append(Run(piece))
    return tuple(run for run in runs if run.text)


@lru_cache(maxsize=2048)
def text_width(text: str, size: float = SIZE) -> float:
    return size * sum(
        _WIDTHS.get(letter, 0.57) * (SUBSCRIPT if run.lowered else 1) for run in runs_of(text) for letter in run.text
    )


class Label(NamedTuple):
    """Text beside a point. Each of `places` is a point and a direction from it; the first that is clear is used."""

    text: str
    places: Sequence[tuple[Point, Point]]
    size: float = SIZE
    accent: bool = False

    def box(self, point: Point, side: Point) -> Box:
        half_width, half_height = text_width(self.text, self.size) / 2, self.size * 0.55
        side = side.unit
        # A label beside a slanting line touches it with a corner; beside a level or upright one, with an edge.
        x = point.x + _GAP * side.x + half_width * max(-1, min(1, 3 * side.x))
        y = point.y + _GAP * side.y + half_height * max(-1, min(1, 3 * side.y))
        return Box(x - half_width, y - half_height, x + half_width, y + half_height)
