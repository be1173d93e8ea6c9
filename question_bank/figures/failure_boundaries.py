"""The safe regions of the failure theories, on axes of the two in-plane principal stresses."""

import math

from question_bank.figures.kit import (
    AROUND,
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Line,
    Measure,
    Point,
    arrow,
    figure,
    named_point,
    polar,
)

# The length that stands for the yield strength.
YIELD = 100
_STYLES = {"Rankine": Line.HIDDEN, "Tresca": Line.OUTLINE, "von Mises": Line.ACCENT}
_SQUARE = ((1, 1), (-1, 1), (-1, -1), (1, -1))
_HEXAGON = ((1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1))


def _boundaries(sheet: Drawing, strength: str, named: bool = True) -> None:
    rays = [polar(1, angle) for angle in range(0, 360, 3)]
    outlines = {
        "Rankine": [Point(*corner) for corner in _SQUARE],
        "Tresca": [Point(*corner) for corner in _HEXAGON],
        "von Mises": [ray * (1 / math.sqrt(1 - ray.x * ray.y)) for ray in rays],
    }
    for index, (name, style) in enumerate(_STYLES.items()):
        sheet.polygon([point * YIELD for point in outlines[name]], style=style)
        if named:
            sample = Point(-160 + 108 * index, -172)
            sheet.line(sample, sample + RIGHT * 28, style=style)
            sheet.text(sample + RIGHT * 30, name, RIGHT)
    for axis, reach, name in ((RIGHT, 175, "$sigma_A$"), (UP, 145, "$sigma_B$")):
        arrow(sheet, axis * -145, axis * reach)
        sheet.text(axis * reach, name, axis)
    sheet.text(UP * (YIELD + 2) + LEFT * 3, strength, UP + LEFT)
    sheet.text(LEFT * (YIELD + 2) + UP, "−$S_y$", UP + LEFT)
    sheet.text(DOWN * (YIELD + 2) + RIGHT, "−$S_y$", DOWN + RIGHT)
    sheet.text_at_one_of([(RIGHT * (YIELD + 2), DOWN + RIGHT), (RIGHT * (YIELD + 10), UP + RIGHT)], "$S_y$")


@figure
def three_theories(S_y: Measure) -> Drawing:
    sheet = Drawing()
    _boundaries(sheet, S_y.label)
    return sheet


@figure
def with_load_line(S_y: Measure, sigma_A: Measure, sigma_B: Measure) -> Drawing:
    sheet = Drawing()
    _boundaries(sheet, S_y.label)
    point = Point(sigma_A.to("MPa"), sigma_B.to("MPa")) * (YIELD / S_y.to("MPa"))
    sheet.line(ORIGIN, point.unit * max(point.length, 1.5 * YIELD), style=Line.THIN)
    named_point(sheet, point, "P", point, *AROUND)
    sheet.text(Point(0, -198), f"P:  {sigma_A.label},  {sigma_B.label}")
    return sheet


@figure
def lettered_points() -> Drawing:
    """Four stress states, each inside a different set of the boundaries, which are left unnamed."""
    sheet = Drawing()
    _boundaries(sheet, "$S_y$", named=False)
    states = {"P": (0.55, 0.4), "Q": (1.08, 0.58), "R": (0.8, -0.75), "S": (-1.25, 0.6)}
    for name, state in states.items():
        point = Point(*state) * YIELD
        named_point(sheet, point, name, point, *AROUND)
    return sheet
