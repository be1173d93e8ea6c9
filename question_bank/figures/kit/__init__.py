"""The drawing kit. Lengths are in points of the finished figure, y runs upwards, and angles are in degrees."""

from question_bank.figures.kit.annotations import (
    angle_mark,
    arrow,
    centre_line,
    centre_mark,
    diameter,
    dimension,
    force,
    leader,
    moment,
    named_point,
    torque,
    two_way_arrow,
)
from question_bank.figures.kit.drawing import AROUND, Drawing, Fill, Line
from question_bank.figures.kit.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Point, arc, placed, polar
from question_bank.figures.kit.measure import Measure, figure
from question_bank.figures.kit.parts import (
    annulus,
    bearing,
    break_line,
    broken_end,
    broken_length,
    ground,
    link,
    pin,
    round_section,
    support,
)
from question_bank.figures.kit.plot import Axes

__all__ = [
    "AROUND", "DOWN", "LEFT", "ORIGIN", "RIGHT", "UP", "Axes", "Drawing", "Fill", "Line", "Measure", "Point",
    "angle_mark", "annulus", "arc", "arrow", "bearing", "break_line", "broken_end", "broken_length", "centre_line",
    "centre_mark", "diameter", "dimension", "figure", "force", "ground", "leader", "link", "moment", "named_point",
    "pin", "placed", "polar", "round_section", "support", "torque", "two_way_arrow",
]  # fmt: skip
