"""Round bars that are bent, twisted, or both."""

import math

from question_bank.figures.beam_diagrams import WIDTH, shear_over_moment
from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arc,
    bearing,
    centre_line,
    diameter,
    dimension,
    figure,
    force,
    leader,
    moment,
    polar,
    round_section,
    support,
    torque,
)
from question_bank.figures.prisms import block
from question_bank.figures.shaft_shapes import shaft_length
from question_bank.figures.stress_elements import element


@figure
def simple_beam(W: Measure, L: Measure, a: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    radius, load_at = max(3, WIDTH * d.mm / L.mm / 2), WIDTH * a.mm / L.mm
    sheet.rectangle(Point(-8, -radius), Point(WIDTH + 8, radius), Fill.LIGHT)
    centre_line(sheet, Point(-8, 0), Point(WIDTH + 8, 0))
    for name, x in (("A", 0), ("B", WIDTH)):
        support(sheet, Point(x, -radius), roller=name == "B")
        sheet.text(Point(x, radius), name, UP)
    force(sheet, Point(load_at, radius), DOWN, W.label)
    under = -radius - 27
    dimension(sheet, Point(0, under), Point(load_at, -radius), a.label, y=under - 26)
    dimension(sheet, Point(0, under), Point(WIDTH, under), L.label, y=under - 56)
    section, section_radius = Point(WIDTH / 2 - 30, under - 102), 12 + 0.18 * d.mm
    round_section(sheet, section, section_radius)
    dimension(sheet, section + DOWN * section_radius, section + UP * section_radius, d.label, x=section.x + 46)
    sheet.text(section + LEFT * 38, "Section, enlarged", LEFT, small=True)
    return sheet


@figure
def simple_beam_diagrams(W: Measure, L: Measure, a: Measure, R_A: Measure, M: Measure) -> Drawing:
    stations = {"A": 0, "Load": a.mm, "B": L.mm}
    return shear_over_moment(stations, "N", [R_A.to("N"), R_A.to("N") - W.to("N")], [0, M.to("N*m"), 0])


@figure
def shaft_with_three_gears(d: Measure, T_B: Measure, T_C: Measure, L_1: Measure, L_2: Measure) -> Drawing:
    sheet = Drawing()
    span, wheel = 270, 30
    scale = span / (L_1.mm + L_2.mm)
    radius, middle = max(4, d.mm * scale / 2), L_1.mm * scale
    sheet.rectangle(Point(-58, -radius), Point(span + 58, radius), Fill.LIGHT)
    for x in (-44.0, span + 44.0):
        bearing(sheet, Point(x, 0), radius)
    gears = (("B", 0, T_B.label), ("C", middle, T_C.label), ("D", span, "$T_D$"))
    for name, x, label in gears:
        sheet.rectangle(Point(x - 7, -wheel), Point(x + 7, wheel), Fill.DARK)
        sheet.text(Point(x + 9, -wheel), name, RIGHT)
        torque(sheet, Point(x - 4, 0), wheel + 14, "", downwards=name == "C")
        sheet.text_at_one_of([(Point(x, wheel + rise), UP) for rise in (16, 34)], label, accent=True)
    centre_line(sheet, Point(-58, 0), Point(span + 58, 0))
    feet = [Point(x, -wheel - 14) for _, x, _ in gears]
    dimension(sheet, feet[0], feet[1], L_1.label, y=-76)
    dimension(sheet, feet[1], feet[2], L_2.label, y=-76)
    on_longer = 22 + (middle if middle < span / 2 else 0)
    leader(sheet, Point(on_longer, radius), Point(on_longer + 8, 28), d.label)
    return sheet


@figure
def bent_and_twisted(M: Measure, T: Measure, d_o: Measure, k: Measure) -> Drawing:
    sheet = Drawing()
    half, radius = 105, 22
    shaft_length(sheet, -half, half, radius)
    for side in (-1, 1):
        if bore := side * radius * k.number:
            sheet.line(Point(-half, bore), Point(half, bore), style=Line.HIDDEN)
        torque(sheet, Point(side * (half + 18), 0), 34, "", downwards=side < 0)
    centre_line(sheet, Point(-half, 0), Point(half, 0))
    moment(sheet, Point(half + 12, 0), 46, 45, -45, "")
    moment(sheet, Point(-half - 12, 0), 46, 135, 225, "")
    sheet.text(Point(half + 2, 38), T.label, UP, accent=True)
    sheet.text(Point(-half - 28, 38), M.label, UP, accent=True)
    sheet.text(Point(half + 60, 0), M.symbol, RIGHT, accent=True)
    sheet.text(Point(-half - 16, -36), T.symbol, DOWN, accent=True)
    sheet.circle(Point(0, radius), 3.2, Fill.INK, Line.NONE)
    sheet.text(Point(0, radius + 2), "P", UP)

    with sheet.at(Point(-95, -115)):
        round_section(sheet, ORIGIN, 36, 36 * k.number)
        dimension(sheet, LEFT * 36, RIGHT * 36, d_o.label, y=-62)
        if k.number:
            diameter(sheet, ORIGIN, 36 * k.number, f"{k.symbol} {d_o.symbol}", reach=52 - 36 * k.number)
    with sheet.at(Point(90, -115)):
        element(sheet, (1, "$sigma$"), (0, ""), (1, "$tau$"), half=26, reach=30)
        sheet.text(Point(0, -52), "P, seen from above", DOWN, small=True)
    return sheet


@figure
def crank(F: Measure, L: Measure, r: Measure) -> Drawing:
    """The bar runs across the page from a wall, and the arm runs back into the page."""
    sheet = Drawing()
    scale = min(215 / L.mm, 190 / r.mm)
    back = polar(0.62, 40)
    length, arm, radius = L.mm * scale, back * (r.mm * scale), 11
    wall = [back * along + UP * up for along, up in ((-52, -42), (52, -42), (52, 42), (-52, 42))]
    sheet.polygon(wall, Fill.DARK)

    # The circle at the root appears as an ellipse, and the bar's outline touches it at its highest and lowest points.
    highest = math.degrees(math.atan2(1, back.y))
    root = [back * point.x + UP * point.y for point in arc(ORIGIN, radius, highest, highest + 180)]
    sheet.polygon([*root, root[-1] + RIGHT * length, root[0] + RIGHT * length], Fill.LIGHT)
    sheet.line(*root, style=Line.ACCENT)
    centre_line(sheet, RIGHT * 8, RIGHT * length)
    end, overhang = RIGHT * length, back * 18
    block(sheet, end - overhang + Point(-7, -16), end - overhang + Point(7, 16), arm + overhang * 1.6)

    top = end + UP * 16
    sheet.line(top - overhang, top + arm + overhang * 0.6, style=Line.CENTRE)
    force(sheet, top + arm, DOWN, F.label, length=48)
    dimension(sheet, DOWN * radius, end + DOWN * 16, L.label, y=-78)
    for point in (end, end + arm):
        sheet.line(point + RIGHT * 7, point + RIGHT * 52, style=Line.THIN)
    dimension(sheet, end + RIGHT * 47, end + arm + RIGHT * 47, "")
    sheet.text(end + arm * 0.4 + RIGHT * 52, r.label, RIGHT + DOWN)
    leader(sheet, root[0], Point(-12, 74), "Root")
    return sheet
