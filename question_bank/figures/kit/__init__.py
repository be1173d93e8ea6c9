"""The drawing kit. Lengths are in points of the finished figure, y runs upwards, and angles are in degrees."""

from question_bank.figures.kit.annotations import (
    angle_mark,
    arrow,
    centre_line,
    centre_mark,
    diameter,
    dimension,
    distributed_load,
    force,
    leader,
    moment,
    torque,
)
from question_bank.figures.kit.drawing import Drawing, Fill, Line
from question_bank.figures.kit.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Point, arc, placed, polar
from question_bank.figures.kit.measure import Measure, figure
from question_bank.figures.kit.parts import bearing, break_line, ground, pin, round_section, support
from question_bank.figures.kit.plot import Axes

__all__ = [
    "DOWN", "LEFT", "ORIGIN", "RIGHT", "UP", "Axes", "Drawing", "Fill", "Line", "Measure", "Point", "angle_mark",
    "arc", "arrow", "bearing", "break_line", "centre_line", "centre_mark", "diameter", "dimension", "distributed_load",
    "figure", "force", "ground", "leader", "moment", "pin", "placed", "polar", "round_section", "support",
    "torque",
]  # fmt: skip
