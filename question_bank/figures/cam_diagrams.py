"""Motion diagrams of cam followers: displacement and its derivatives against cam angle."""

import math
from collections.abc import Sequence

from question_bank.figures.cam_profiles import WHOLE_TURN, Programme, unit_rise
from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Axes,
    Drawing,
    Line,
    Measure,
    Point,
    dimension,
    figure,
)

WIDTH = 300
HEIGHT = 80
_FRACTIONS = [index / 60 for index in range(61)]
_HALF_LABEL = 38


def displacement_diagram(sheet: Drawing, programme: Programme, lift: str, rise: str, fall: str) -> Axes:
    """One turn, with the two strokes dimensioned below it and the lift beside the high dwell."""
    axes = Axes(sheet, (0, 360), (0, programme.lift), WIDTH, HEIGHT)
    axes.curve(programme.diagram(), shaded=True)
    axes.draw("$theta$", "$s$")
    axes.x_ticks({360: "360°"})
    for angle in (programme.rise, programme.fall_start):
        sheet.line(axes.point(angle, 0), axes.point(angle, programme.lift), style=Line.THIN)
    rise_end, fall_start, fall_end = (
        axes.point(angle, 0) for angle in (programme.rise, programme.fall_start, programme.fall_end)
    )
    # The labels of short strokes move apart, to either side of the dwell.
    between = rise_end.towards(fall_start).x
    for name, text, start, end, x in (
        ("Rise", rise, ORIGIN, rise_end, min(rise_end.x / 2, between - _HALF_LABEL)),
        ("Return", fall, fall_start, fall_end, max(fall_start.towards(fall_end).x, between + _HALF_LABEL)),
    ):
        dimension(sheet, start, end, "", y=-28)
        sheet.text(Point(x, -32), text, DOWN)
        sheet.text(Point(x, -50), name, DOWN, small=True)
    if lift:
        dimension(sheet, Point(fall_start.x, HEIGHT), Point(WIDTH, 0), lift, x=WIDTH)
    return axes


def _with_equal_dwells(lift: float, rise: float, fall: float, *laws: str) -> Programme:
    return Programme(lift, rise, (360 - rise - fall) / 2, fall, *laws)


@figure
def timing(beta_o: Measure, beta_d: Measure, beta_r: Measure, beta_low: Measure) -> Drawing:
    sheet = Drawing()
    programme = Programme(1, beta_o.degrees, beta_d.degrees, beta_r.degrees)
    axes = displacement_diagram(sheet, programme, "", beta_o.label, beta_r.label)
    for name, angle, start, end in (
        ("High dwell", beta_d, axes.point(programme.rise, 1), axes.point(programme.fall_start, 1)),
        ("Low dwell", beta_low, axes.point(programme.fall_end, 0), axes.point(360, 0)),
    ):
        dimension(sheet, start, end, "", y=HEIGHT + 16)
        sheet.text(Point(start.towards(end).x, HEIGHT + 20), angle.label, UP)
        sheet.text(Point(start.towards(end).x, HEIGHT + 38), name, UP, small=True)
    return sheet


@figure
def rise_and_return(law_o: Measure, law_r: Measure, h: Measure, beta_o: Measure, beta_r: Measure) -> Drawing:
    sheet = Drawing()
    programme = _with_equal_dwells(h.mm, beta_o.degrees, beta_r.degrees, law_o.word, law_r.word)
    displacement_diagram(sheet, programme, h.label, beta_o.label, beta_r.label)
    return sheet


@figure
def peaks(
    law_o: Measure,
    law_r: Measure,
    beta_o: Measure,
    beta_r: Measure,
    v_o: Measure,
    v_r: Measure,
    a_o: Measure,
    a_r: Measure,
) -> Drawing:
    sheet = Drawing()
    programme = _with_equal_dwells(1, beta_o.degrees, beta_r.degrees, law_o.word, law_r.word)
    # Points just outside each stroke keep the steps in acceleration upright.
    edges = (0, programme.rise / 2, programme.rise, programme.fall_start, programme.fall_end - programme.fall / 2)
    nudged = [edge + nudge for edge in (*edges, programme.fall_end) for nudge in (-0.01, 0.01)]
    angles = sorted([*WHOLE_TURN.tolist(), *nudged])
    for order, title, rising, falling in ((1, "$v$", v_o, v_r), (2, "$a$", a_o, a_r)):
        values = programme.at(angles, order)
        with sheet.at(Point(0, -185 * order)):
            axes = Axes(sheet, (0, 360), (min(values), max(values)), WIDTH, 110)
            axes.curve(zip(angles, values, strict=True), shaded=True)
            axes.draw("$theta$", title)
            sheet.text(Point(6, -8), f"Rise: {rising.label}", DOWN + RIGHT)
            sheet.text(Point(WIDTH + 40, -8), f"Return: {falling.label}", DOWN + LEFT)
    return sheet


@figure
def velocity_triangle(v_max: Measure, t_a: Measure, t_s: Measure) -> Drawing:
    sheet = Drawing()
    axes = Axes(sheet, (0, t_s.number), (0, 1), WIDTH, 110)
    axes.curve([(0, 0), (t_a.number, 1), (t_s.number, 0)], shaded=True)
    axes.draw("$t$", "$v$")
    foot = axes.point(t_a.number, 0)
    sheet.line(foot, axes.point(t_a.number, 1), style=Line.THIN)
    axes.mark(t_a.number, 1, v_max.label, UP)
    dimension(sheet, ORIGIN, foot, t_a.label, y=-28)
    dimension(sheet, ORIGIN, Point(WIDTH, 0), t_s.label, y=-56)
    return sheet


def _stacked_curves(law: str, beta: Measure, theta: Measure, readings: Sequence[str]) -> Drawing:
    sheet = Drawing()
    width, height, pitch = 230, 56, 98
    fraction = theta.degrees / beta.degrees
    for order, (symbol, reading) in enumerate(zip("svaj", readings, strict=True)):
        values = unit_rise(law, _FRACTIONS, order)
        with sheet.at(Point(0, pitch * (3 - order))):
            axes = Axes(sheet, (0, 1), (min(0, *values), max(0, *values)), width, height)
            axes.curve(zip(_FRACTIONS, values, strict=True), shaded=True)
            axes.draw("", "")
            sheet.text(Point(-4, height + 10), f"${symbol}$", LEFT)
            axes.mark(fraction, unit_rise(law, fraction, order))
            sheet.text(Point(width + 22, height / 2), reading, RIGHT)
    marked = Point(width * fraction, 0)
    sheet.line(marked, marked + UP * (3 * pitch + height), style=Line.HIDDEN)
    sheet.line(Point(width, 0), Point(width, 3 * pitch + height), style=Line.FAINT)
    dimension(sheet, ORIGIN, marked, theta.label, y=-28)
    dimension(sheet, ORIGIN, Point(width, 0), beta.label, y=-62)
    return sheet


@figure
def svaj(law: Measure, beta: Measure, theta: Measure) -> Drawing:
    return _stacked_curves(law.word, beta, theta, ("Displacement", "Velocity", "Acceleration", "Jerk"))


@figure
def svaj_with_values(
    law: Measure, beta: Measure, theta: Measure, s: Measure, v: Measure, a: Measure, j: Measure
) -> Drawing:
    return _stacked_curves(law.word, beta, theta, [each.label for each in (s, v, a, j)])


@figure
def prime_radius_needed(
    law: Measure, h: Measure, beta: Measure, phi_max: Measure, theta_p: Measure, R_p: Measure
) -> Drawing:
    sheet = Drawing()
    programme = Programme(h.mm, beta.degrees, 0, beta.degrees, law.word)
    steepest = math.tan(math.radians(phi_max.degrees))
    angles = [beta.degrees * x for x in _FRACTIONS]
    axes = Axes(sheet, (0, beta.degrees), (-h.mm, R_p.mm + 0.15 * (R_p.mm + h.mm)), WIDTH, 180)
    axes.curve([(angle, programme.at(angle, 1) / steepest - programme.at(angle)) for angle in angles])
    axes.draw("$theta$", "Prime radius needed")
    axes.x_ticks({theta_p.degrees: theta_p.label, beta.degrees: beta.symbol})
    sheet.line(axes.point(theta_p.degrees, 0), axes.point(theta_p.degrees, R_p.mm), style=Line.HIDDEN)
    axes.mark(theta_p.degrees, R_p.mm, R_p.label, UP + RIGHT, RIGHT)
    return sheet


@figure
def acceleration_between_dwells(law: str) -> Drawing:
    sheet = Drawing()
    fractions = sorted([*_FRACTIONS, 0.5001])
    axes = Axes(sheet, (0, 1.5), (-6.3, 6.3), WIDTH, 120)
    rise = [(0.25 + x, unit_rise(law, x, 2)) for x in fractions]
    axes.curve([(0, 0), (0.25, 0), *rise, (1.25, 0), (1.5, 0)], shaded=True)
    axes.draw("$theta$", "$a$")
    for name, start, end in (("Dwell", 0, 0.25), ("Rise", 0.25, 1.25), ("Dwell", 1.25, 1.5)):
        dimension(sheet, axes.point(start, -6.3), axes.point(end, -6.3), name, y=-26)
    return sheet


@figure
def one_turn(high_dwell: str, stroke: str) -> Drawing:
    """An unlabelled displacement diagram. Both options are angles in degrees."""
    sheet = Drawing()
    programme = Programme(1, float(stroke), float(high_dwell), float(stroke))
    axes = Axes(sheet, (0, 360), (0, 1), WIDTH, HEIGHT)
    axes.curve(programme.diagram(), shaded=True)
    axes.draw("$theta$", "$s$")
    axes.x_ticks({angle: f"{angle}°" for angle in range(0, 361, 90)})
    return sheet
