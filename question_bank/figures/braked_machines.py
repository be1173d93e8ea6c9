"""Things that a brake must stop: a van, a flywheel and a hanging load."""

import math
from collections.abc import Iterable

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
    arrow,
    bearing,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    ground,
    leader,
    moment,
    placed,
    polar,
)

_VAN_BODY = ((-92, 9), (-92, 50), (-32, 50), (-17, 31), (-2, 27), (0, 9))
_VAN_WINDOW = ((-50, 32), (-50, 45), (-35, 45), (-25, 32))
_VAN_AXLES = (-72, -20)
_VAN_WHEEL = 10
_STOP_LENGTH = 230


def _van(sheet: Drawing, nose: Point, tilt: float, is_outline: bool) -> None:
    def on_road(corners: Iterable[tuple[float, float]]) -> list[Point]:
        return placed([Point(*corner) for corner in corners], nose, tilt)

    style = Line.HIDDEN if is_outline else Line.OUTLINE
    sheet.polygon(on_road(_VAN_BODY), Fill.PAPER if is_outline else Fill.LIGHT, style)
    sheet.polygon(on_road(_VAN_WINDOW), Fill.PAPER, style)
    for axle in on_road((x, _VAN_WHEEL) for x in _VAN_AXLES):
        sheet.circle(axle, _VAN_WHEEL, Fill.PAPER if is_outline else Fill.DARK, style)
        sheet.circle(axle, 3.5, Fill.PAPER, Line.THIN)


@figure
def van_on_road(m: Measure, v: Measure, s: Measure, G: Measure, h: Measure) -> Drawing:
    sheet = Drawing()
    tilt = -math.degrees(math.asin(G.number))
    along = polar(1, tilt)
    above, stop = along.normal, along * _STOP_LENGTH
    ground(sheet, along * -104, stop + along * 12, -above)
    _van(sheet, ORIGIN, tilt, is_outline=False)
    _van(sheet, stop, tilt, is_outline=True)
    force(sheet, above * 36 + along * 2, along, "", pull=True)
    sheet.text(above * 44, v.label, UP + RIGHT, accent=True)
    sheet.text(along * -62 + above * 60, m.label, UP)
    sheet.text(stop - along * 60 + above * 56, "at rest", UP, small=True)
    dimension(sheet, ORIGIN, stop, s.label, offset=-44)
    if G.number:
        dimension(sheet, ORIGIN, stop, h.label, x=stop.x + 34)
    return sheet


@figure
def flywheel_and_drum(D: Measure, t: Measure, d: Measure) -> Drawing:
    sheet = Drawing()
    wheel, shaft = 105, 9
    scale = 2 * wheel / D.mm
    thickness, drum = t.mm * scale, d.mm * scale / 2
    left = thickness + 44
    right = left + 34
    sheet.rectangle(Point(-44, -shaft), Point(right + 42, shaft), Fill.LIGHT)
    for x in (-28, right + 26):
        bearing(sheet, Point(x, 0), shaft)
    sheet.rectangle(Point(0, -wheel), Point(thickness, wheel), Fill.DARK)
    sheet.rectangle(Point(left, -drum), Point(right, drum), Fill.LIGHT)
    sheet.rectangle(Point(left + 4, drum), Point(right - 4, drum + 11), Fill.DARK)
    force(sheet, Point((left + right) / 2, drum + 11), DOWN, "brake shoe", length=26)
    centre_line(sheet, Point(-44, 0), Point(right + 42, 0), 5)
    dimension(sheet, Point(0, -wheel), Point(0, wheel), D.label, x=-60)
    dimension(sheet, Point(right, -drum), Point(right, drum), d.label, x=right + 58)
    dimension(sheet, Point(0, -wheel), Point(thickness, -wheel), t.label, y=-wheel - 20)
    return sheet


def hanging_load(sheet: Drawing, hook: Point, drop: float, m: Measure, v: Measure, h: Measure) -> None:
    """A load on its way down, and its outline at rest `drop` lower."""
    half, height = 17, 28
    for top, fill, style in ((hook + DOWN * drop, Fill.NONE, Line.HIDDEN), (hook, Fill.DARK, Line.OUTLINE)):
        sheet.rectangle(top + LEFT * half, top + Point(half, -height), fill, style)
    sheet.circle(hook + UP * 3, 3, Fill.PAPER)
    sheet.text(hook + Point(-half, -height / 2), m.label, LEFT)
    foot = hook + Point(half, -height)
    dimension(sheet, foot, foot + DOWN * drop, h.label, x=foot.x + 16)
    force(sheet, hook + Point(12, 6), DOWN, "", length=30)
    sheet.text(hook + Point(16, 20), v.label, RIGHT, accent=True)


@figure
def load_on_drum(R: Measure, m: Measure, v: Measure, h: Measure, m_d: Measure) -> Drawing:
    sheet = Drawing()
    radius = 64
    sheet.circle(ORIGIN, radius, Fill.LIGHT)
    sheet.circle(ORIGIN, 9, Fill.HATCH)
    centre_mark(sheet, ORIGIN, radius)
    hook = Point(radius, -radius - 44)
    sheet.line(Point(radius, 0), hook)
    arrow(sheet, ORIGIN, polar(radius, 35))
    sheet.line(polar(radius, 35), polar(radius + 18, 35), style=Line.THIN)
    sheet.text(polar(radius + 18, 35), R.label, RIGHT)
    moment(sheet, ORIGIN, radius + 13, 160, 105, "", load=False)
    leader(sheet, polar(radius - 18, 215), polar(radius + 20, 215), m_d.label, dot=True)
    hanging_load(sheet, hook, min(max(radius * h.mm / R.mm, 40), 130), m, v, h)
    return sheet
