"""Sprockets: the tooth form, the pitch polygon, and the ripple in speed that the polygon causes."""

import math
from dataclasses import dataclass

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Axes,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    angle_mark,
    arc,
    arrow,
    broken_end,
    centre_line,
    diameter,
    dimension,
    figure,
    leader,
    placed,
    polar,
)
from question_bank.figures.outlines import flipped, symmetric_about_y


@dataclass(frozen=True)
class Sprocket:
    """The ISO tooth form, centred on the origin. `rise` is how far the tips stand beyond the pitch circle."""

    teeth: int
    pitch: float
    roller: float
    rise: float

    @property
    def radius(self) -> float:
        return self.pitch / (2 * math.sin(math.pi / self.teeth))

    @property
    def pitch_angle(self) -> float:
        return 360 / self.teeth

    @property
    def seat_radius(self) -> float:
        return 0.505 * self.roller

    def half_gap(self) -> tuple[list[Point], list[Point]]:
        """The seat and the flank on the right of a gap at the top, from its bottom to the middle of the next tip."""
        centre, seat_ends = Point(0, self.radius), 270 + (140 - 90 / self.teeth) / 2
        flank_radius = 0.12 * self.roller * (self.teeth + 2)
        flank_centre = centre + polar(self.seat_radius + flank_radius, seat_ends)
        tip, middle = self.radius + self.rise, 90 - self.pitch_angle / 2
        step = math.degrees(max(1.8, self.pitch / 60) / flank_radius)
        flank = [centre + polar(self.seat_radius, seat_ends)]
        while flank[-1].length < tip and flank[-1].angle > middle:
            flank.append(flank_centre + polar(flank_radius, seat_ends - 180 - step * len(flank)))
        tip = min(tip, flank[-1].length)
        corners = [polar(tip, max(middle, flank[-1].angle)), polar(tip, middle)]
        return arc(centre, self.seat_radius, 270, seat_ends), flank[1:-1] + corners

    def outline(self, first_gap: float, gaps: int) -> list[Point]:
        """The edge round so many gaps, going clockwise from the one at the angle `first_gap`."""
        seat, flank = self.half_gap()
        half = seat + flank
        gap = flipped(half[::-1], x=-1) + half[1:-1]
        return placed(gap, ORIGIN, *(first_gap - 90 - index * self.pitch_angle for index in range(gaps)))


@figure
def pitch_polygon(p: Measure, d_r: Measure, z_1: Measure, D_1: Measure) -> Drawing:
    sheet = Drawing()
    radius, teeth = 105, z_1.count
    pitch, half = 2 * radius * math.sin(math.pi / teeth), 180 / teeth
    roller = pitch * d_r.mm / p.mm
    sheet.polygon(Sprocket(teeth, pitch, roller, roller / 2).outline(90 + half, teeth), Fill.LIGHT)
    pins = [polar(radius, 90 + half - 2 * half * index) for index in range(teeth)]
    for pin in pins:
        sheet.circle(pin, roller / 2, Fill.PAPER, Line.THIN)
    sheet.circle(ORIGIN, radius, style=Line.CENTRE)
    sheet.polygon(pins, style=Line.ACCENT)
    for pin in pins:
        sheet.circle(pin, 2, Fill.INK, Line.NONE)
    sheet.polygon([ORIGIN, pins[0].towards(pins[1]), pins[1]], Fill.HIGHLIGHT, Line.THIN)
    angle_mark(sheet, ORIGIN, 90 - half, 90, "", 62)
    leader(sheet, polar(62, 90 - half / 2), Point(-10, 38), f"180°/{z_1.symbol}")
    dimension(sheet, pins[0], pins[1], p.label, y=radius + roller / 2 + 16)
    diameter(sheet, ORIGIN, radius, D_1.label, angle=-12, reach=roller / 2 + 22)
    named = min(pins, key=lambda pin: abs(pin.angle - 40))
    leader(sheet, named + named.unit * (roller / 2), named + named.unit * (roller / 2 + 24), d_r.label)
    sheet.text(Point(0, -40), z_1.label)
    return sheet


@figure
def chordal_speed(z_1: Measure, ripple: Measure) -> Drawing:
    sheet = Drawing()
    pitch_angle, slowest = 360 / z_1.count, 100 - ripple.to("percent")
    axes = Axes(sheet, (0, 3 * pitch_angle), (95, 100.3), 260, 140)
    turned = [index / 16 for index in range(49)]
    axes.curve([(at * pitch_angle, 100 * math.cos(math.radians((at % 1 - 0.5) * pitch_angle))) for at in turned])
    for level in (slowest, 100):
        axes.curve([(0, level), (3 * pitch_angle, level)], Line.FAINT)
    axes.draw("Angle turned", "Chain speed (% of the greatest)")
    axes.x_ticks({index * pitch_angle: f"{index * pitch_angle:.1f}°" for index in (1, 2)})
    axes.y_ticks(range(95, 101))
    dimension(sheet, axes.point(3 * pitch_angle, slowest), axes.point(3 * pitch_angle, 100), ripple.label, x=272)
    return sheet


@figure
def tooth_form(z: Measure, p: Measure, d_r: Measure, b_f: Measure) -> Drawing:
    sheet = Drawing()
    pitch = 74
    roller = pitch * d_r.mm / p.mm
    sprocket = Sprocket(z.count, pitch, roller, (1.25 * pitch - roller) / 2)
    with sheet.at(Point(0, -sprocket.radius)):
        _three_teeth(sheet, sprocket)
    with sheet.at(Point(222, 0)):
        _rim_section(sheet, sprocket, pitch * b_f.mm / p.mm)
    return sheet


def _three_teeth(sheet: Drawing, sprocket: Sprocket) -> None:
    radius, turn = sprocket.radius, sprocket.pitch_angle
    root, reach = radius - sprocket.seat_radius, 1.5 * turn
    edge = [point for point in sprocket.outline(90 + reach, 4) if abs(point.angle - 90) <= reach + 1e-6]
    inside = arc(ORIGIN, root - 26, 90 - reach, 90 + reach)
    sheet.polygon(edge + inside, Fill.LIGHT, Line.NONE)
    sheet.line(*edge)
    sheet.line(edge[-1], *inside, edge[0], style=Line.THIN)
    for symbol, size, style in (
        ("D_a", radius + sprocket.rise, Line.THIN),
        ("D", radius, Line.CENTRE),
        ("D_f", root, Line.THIN),
    ):
        circle = arc(ORIGIN, size, 90 - reach, 90 + reach + turn * 0.2)
        sheet.line(*circle, style=style)
        sheet.text(circle[-1], f"Ø${symbol}$", LEFT)
    left, right = (polar(radius, 90 + side * turn / 2) for side in (1, -1))
    sheet.circle(left, sprocket.roller / 2, style=Line.HIDDEN)
    for centre in (left, right):
        sheet.circle(centre, 1.6, Fill.INK, Line.NONE)
    dimension(sheet, left, right, "$p$", y=radius + sprocket.rise + 18)
    seat = right + polar(sprocket.seat_radius, -100)
    arrow(sheet, right, seat)
    sheet.line(seat, seat + polar(38, -100), style=Line.THIN)
    sheet.text(seat + polar(38, -100), "$r_i$", DOWN)
    flank = sprocket.half_gap()[1]
    on_flank = flank[len(flank) // 2].rotated(-turn / 2)
    leader(sheet, on_flank, on_flank + Point(-12, 52), "")
    sheet.text(on_flank + Point(-19, 52), "$r_e$", UP + RIGHT)
    leader(sheet, left + polar(sprocket.roller / 2, 125), left + polar(sprocket.roller / 2 + 32, 125), "Ø$d_r$")


def _rim_section(sheet: Drawing, sprocket: Sprocket, width: float) -> None:
    """The rim, cut through a gap. The tooth behind the cut is relieved at its tip, to lead the chain on."""
    half, root, bottom = width / 2, -sprocket.seat_radius, -sprocket.seat_radius - 34
    side = [Point(half - 0.1 * sprocket.pitch * (index / 6) ** 2, sprocket.rise * index / 6) for index in range(7)]
    sheet.polygon(symmetric_about_y([Point(half, root), *side]), Fill.LIGHT)
    broken_end(sheet, symmetric_about_y([Point(-half, bottom), Point(-half, root)]), Fill.HATCH)
    centre_line(sheet, Point(-half, 0), Point(half, 0))
    dimension(sheet, Point(-half, 0), Point(half, 0), "$b_f$", y=sprocket.rise + 18)
    sheet.text(Point(0, bottom - 8), "Rim section", DOWN, small=True)
