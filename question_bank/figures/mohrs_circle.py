"""Mohr's circle, for worked solutions. Shear that turns the element clockwise is plotted upwards."""

import math

from question_bank.figures.kit import (
    AROUND,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arrow,
    figure,
    named_point,
    polar,
)
from solver.notation import number_text

WIDTH = 230
_LINE_HEIGHT = 19


def mohr_diagram(
    sheet: Drawing,
    sigma_x: float,
    sigma_y: float,
    tau_xy: float,
    principals: tuple[Measure, Measure] | None,
    greatest_shear: Measure,
    out_of_plane: bool = False,
) -> None:
    """The in-plane circle for stresses in MPa; with `out_of_plane`, the largest of the three circles too.

    `principals` is None for a problem that never finds them.
    """
    centre, radius = (sigma_x + sigma_y) / 2, math.hypot((sigma_x - sigma_y) / 2, tau_xy)
    low, high = min(0, centre - radius), max(0, centre + radius)
    scale = WIDTH / (high - low)
    middle, r = Point(centre * scale, 0), radius * scale
    has_larger = out_of_plane and abs(centre) > radius
    summit = Point((low + high) / 2 * scale, WIDTH / 2) if has_larger else middle + UP * r

    sheet.circle(middle, r, Fill.HIGHLIGHT, Line.ACCENT)
    if has_larger:
        sheet.circle(Point(summit.x, 0), summit.y, style=Line.ACCENT_DASHED)
    right, top = Point(high * scale + 52, 0), Point(0, summit.y + 34)
    arrow(sheet, Point(low * scale - 40, 0), right)
    arrow(sheet, Point(0, -summit.y - 12), top)
    sheet.text(right, "$sigma$", RIGHT)
    sheet.text(top, "$tau$", UP)

    faces = {"X": (sigma_x, -tau_xy), "Y": (sigma_y, tau_xy)}
    ends = {name: Point(*stresses) * scale for name, stresses in faces.items()}
    sheet.line(*ends.values(), style=Line.THIN)
    for name, end in ends.items():
        named_point(sheet, end, name, end - middle, *AROUND)
    if principals:
        for principal, way in zip(principals, (RIGHT, LEFT), strict=True):
            named_point(sheet, middle + way * r, principal.symbol, way + UP, way + DOWN, -way + UP, -way + DOWN)
    sheet.line(Point(summit.x, 0), summit, style=Line.HIDDEN)
    named_point(sheet, summit, greatest_shear.symbol, UP, polar(1, 60), polar(1, 120), DOWN, *AROUND)

    key = [
        ",  ".join(f"{name} ({number_text(s, 4)}, {number_text(t, 4)})" for name, (s, t) in faces.items()) + " MPa",
        *([",  ".join(principal.label for principal in principals)] if principals else []),
        greatest_shear.label,
    ]
    under = Point((low + high) / 2 * scale, -summit.y - 42)
    for index, line in enumerate(key):
        sheet.text(under + DOWN * (_LINE_HEIGHT * index), line)
    sheet.text(under + DOWN * (_LINE_HEIGHT * len(key)), "Clockwise shear is plotted upwards.", small=True)


@figure
def plane_stress(
    sigma_x: Measure,
    sigma_y: Measure,
    tau_xy: Measure,
    sigma_A: Measure,
    sigma_B: Measure,
    shear: Measure,
    planes: str = "in-plane",
) -> Drawing:
    """`shear` is the greatest shear stress on the `planes` in question: "in-plane" or "all"."""
    sheet = Drawing()
    stresses = sigma_x.to("MPa"), sigma_y.to("MPa"), tau_xy.to("MPa")
    mohr_diagram(sheet, *stresses, (sigma_A, sigma_B), shear, out_of_plane=planes == "all")
    return sheet


@figure
def tension_with_shear(sigma: Measure, tau: Measure, sigma_A: Measure, sigma_B: Measure, tau_max: Measure) -> Drawing:
    sheet = Drawing()
    mohr_diagram(sheet, sigma.to("MPa"), 0, tau.to("MPa"), (sigma_A, sigma_B), tau_max)
    return sheet
