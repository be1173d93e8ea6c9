"""Keys, keyways and splines on their shafts."""

import math

from question_bank.figures.kit import (
    ORIGIN,
    RIGHT,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arc,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    moment,
    polar,
)

_RADIUS = 70
_HUB = 124


@figure
def keyed_hub(d: Measure, w: Measure, t: Measure, F: Measure, T: Measure) -> Drawing:
    sheet = Drawing()
    _hub_on_shaft(sheet, d.label)
    scale = 2 * _RADIUS / d.mm
    low, high = _key_corners(_RADIUS, w.mm * scale, t.mm * scale)
    sheet.rectangle(low, high, Fill.DARK)
    dimension(sheet, Point(low.x, high.y), high, w.label, y=_HUB + 16)
    dimension(sheet, Point(high.x, low.y), high, t.label, x=_HUB + 20)
    force(sheet, Point(low.x, _RADIUS), RIGHT, F.label, length=48)
    moment(sheet, ORIGIN, 36, 250, 110, T.label)
    _name_hub_and_shaft(sheet)
    return sheet


@figure
def key_faces(d: Measure, w: Measure, t: Measure, L: Measure) -> Drawing:
    sheet = Drawing()
    radius = 52
    width, height = (2 * radius * size.mm / d.mm for size in (w, t))
    low, high = _key_corners(radius, width, height)
    sheet.polygon(_slotted_circle(radius, width, low.y), Fill.HATCH)
    centre_mark(sheet, ORIGIN, radius)
    sheet.rectangle(low, high, Fill.DARK)
    dimension(sheet, Point(-radius, 0), Point(radius, 0), d.label, y=-radius - 26)
    leader(sheet, Point(-4, high.y), Point(-18, radius + 34), "key")
    with sheet.at(Point(112, -44)):
        _enlarged_key(sheet, 3 * width, 3 * height, w.label, t.label, L.label)
    return sheet


@figure
def keyway_section(d: Measure, w: Measure, h: Measure) -> Drawing:
    sheet = Drawing()
    radius = 92
    width, depth = (2 * radius * size.mm / d.mm for size in (w, h))
    outline = _slotted_circle(radius, width, radius - depth)
    sheet.polygon(outline, Fill.HATCH)
    edge = outline[0].angle
    sheet.line(*arc(ORIGIN, radius, edge, 180 - edge), style=Line.THIN)
    centre_mark(sheet, ORIGIN, radius)
    dimension(sheet, outline[0], outline[-3], w.label, y=radius + 22)
    dimension(sheet, outline[-2], Point(0, radius), h.label, x=radius + 20)
    dimension(sheet, Point(-radius, 0), Point(radius, 0), d.label, y=-radius - 28)
    return sheet


@figure
def kennedy_keys(d: Measure, b: Measure) -> Drawing:
    sheet = Drawing()
    _hub_on_shaft(sheet, d.label)
    half = _RADIUS * b.mm / d.mm
    right, left = polar(_RADIUS, 45), polar(_RADIUS, 135)
    for centre in (right, left):
        sheet.line(ORIGIN, centre, style=Line.CENTRE)
        sheet.rectangle(centre - Point(half, half), centre + Point(half, half), Fill.DARK)
        along_surface = centre.normal * (half * math.sqrt(2))
        sheet.line(centre - along_surface, centre + along_surface, style=Line.ACCENT)
    dimension(sheet, left + Point(-half, half), left + Point(half, half), b.label, y=_HUB + 16)
    leader(sheet, right, Point(112, 92), "shear plane")
    _name_hub_and_shaft(sheet)
    return sheet


@figure
def splined_shaft(n: Measure, d: Measure, h: Measure, D: Measure) -> Drawing:
    sheet = Drawing()
    major = 100
    minor = major * d.mm / D.mm
    pitch = 360 / n.count
    half_width = minor * math.sin(math.radians(pitch / 4))
    tip, root = math.degrees(math.asin(half_width / major)), pitch / 4
    outline = []
    for middle in (index * pitch for index in range(n.count)):
        outline += arc(ORIGIN, major, middle - tip, middle + tip)
        outline += arc(ORIGIN, minor, middle + root, middle + pitch - root)
    sheet.polygon(outline, Fill.HATCH)
    sheet.circle(ORIGIN, minor, style=Line.THIN)
    centre_mark(sheet, ORIGIN, major)
    dimension(sheet, Point(-minor, 0), Point(minor, 0), d.label, y=-major - 30)
    dimension(sheet, Point(-major, 0), Point(major, 0), D.label, y=-major - 56)
    dimension(sheet, Point(minor, 0), Point(major, 0), h.label, y=major + 4)
    upper_left = polar(major, 180 - pitch)
    leader(sheet, upper_left, upper_left + Point(-22, 26), f"{n.label} splines")
    return sheet


def _slotted_circle(radius: float, width: float, level: float) -> list[Point]:
    """A circle with a slot at the top, whose flat is at the height `level`."""
    edge = math.degrees(math.acos(width / 2 / radius))
    return [*arc(ORIGIN, radius, 180 - edge, 360 + edge), Point(width / 2, level), Point(-width / 2, level)]


def _key_corners(radius: float, width: float, height: float) -> tuple[Point, Point]:
    return Point(-width / 2, radius - height / 2), Point(width / 2, radius + height / 2)


def _hub_on_shaft(sheet: Drawing, diameter_text: str) -> None:
    sheet.circle(ORIGIN, _HUB, Fill.LIGHT)
    sheet.circle(ORIGIN, _RADIUS, Fill.PAPER)
    centre_mark(sheet, ORIGIN, _HUB)
    dimension(sheet, Point(-_RADIUS, 0), Point(_RADIUS, 0), diameter_text, y=-_HUB - 30)


def _name_hub_and_shaft(sheet: Drawing) -> None:
    leader(sheet, polar(104, 205), Point(-130, -72), "hub", dot=True)
    leader(sheet, polar(46, -35), Point(126, -72), "shaft", dot=True)


def _enlarged_key(sheet: Drawing, width: float, height: float, w_text: str, t_text: str, length_text: str) -> None:
    """An oblique view. Its length is fixed, since the length is what the student must find."""
    back = polar(138, 35)
    foot, middle, top = (Point(width, y) for y in (0, height / 2, height))
    far_top, far_middle = Point(0, height), Point(0, height / 2)
    sheet.rectangle(ORIGIN, top, Fill.PAPER)
    sheet.polygon([far_top, top, top + back, far_top + back], Fill.PAPER)
    sheet.polygon([foot, middle, middle + back, foot + back], Fill.PAPER)
    sheet.polygon([middle, top, top + back, middle + back], Fill.DARK)
    sheet.polygon([far_middle, middle, middle + back, far_middle + back], Fill.HIGHLIGHT, Line.ACCENT_DASHED)
    dimension(sheet, ORIGIN, foot, w_text, y=-26)
    dimension(sheet, ORIGIN, far_top, t_text, x=-18)
    dimension(sheet, foot, foot + back, length_text, offset=-18)
    leader(sheet, far_middle + Point(30, 12), Point(22, 112), "shear plane", dot=True)
    leader(sheet, middle.towards(top, 0.7) + back * 0.85, Point(width + 72, 156), "crushed face", dot=True)
