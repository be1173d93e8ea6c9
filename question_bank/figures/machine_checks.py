"""Gauges and dial indicators at work on a machine."""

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
    arrow,
    centre_line,
    dimension,
    figure,
    ground,
    polar,
)
from question_bank.figures.shaft_shapes import shaft_length

PIPE_LENGTH, PIPE_RADIUS = 380, 10
BACK_FEET_AT = 235
SHAFT_RADIUS = 7


def _dial(sheet: Drawing, centre: Point, radius: float) -> None:
    """Every needle points the same way, so that no reading can be taken from it."""
    sheet.circle(centre, radius, Fill.PAPER)
    marks = [polar(radius, angle) for angle in range(-30, 211, 40)]
    sheet.lines([(centre + mark * 0.75, centre + mark) for mark in marks], Line.THIN)
    sheet.line(centre, centre + polar(radius * 0.7, 70))
    sheet.circle(centre, 1.6, Fill.INK, Line.NONE)


@figure
def filter_and_orifice(p_1: Measure, p_2: Measure, dp_o: Measure) -> Drawing:
    sheet = Drawing()
    filter_at, orifice_at, dial_height = 116, 305, 52
    shaft_length(sheet, 0, PIPE_LENGTH, PIPE_RADIUS, Fill.HIGHLIGHT)
    for x in (14, 205):
        arrow(sheet, Point(x, 0), Point(x + 34, 0))

    with sheet.at(Point(filter_at, 0)):
        sheet.polygon([Point(-22, -16), *arc(Point(0, -62), 22, 180, 360), Point(22, -16)], Fill.LIGHT)
        sheet.rectangle(Point(-14, -68), Point(14, -16), Fill.PAPER, Line.THIN)
        sheet.lines([(Point(x, -68), Point(x, -16)) for x in range(-10, 11, 4)], Line.THIN)
        sheet.rectangle(Point(-27, -16), Point(27, 16), Fill.DARK)
        sheet.text(Point(24, -52), "Filter", RIGHT)
    for x, pressure in ((filter_at - 60, p_1), (filter_at + 60, p_2)):
        sheet.line(Point(x, PIPE_RADIUS), Point(x, dial_height))
        _dial(sheet, Point(x, dial_height), 16)
        sheet.text(Point(x, dial_height + 17), pressure.label, UP)

    with sheet.at(Point(orifice_at, 0)):
        for side in (1, -1):
            sheet.rectangle(Point(-8, side * PIPE_RADIUS), Point(8, side * 22), Fill.DARK)
            sheet.rectangle(Point(-1.5, side * 4.5), Point(1.5, side * 26), Fill.INK, Line.THIN)
        sheet.line(Point(-28, PIPE_RADIUS), Point(-28, dial_height), Point(28, dial_height), Point(28, PIPE_RADIUS))
        _dial(sheet, Point(0, dial_height), 16)
        sheet.text(Point(0, dial_height + 17), dp_o.label, UP)
        sheet.text(Point(0, -28), "Orifice plate", DOWN)
    return sheet


@figure
def rim_and_face(D: Measure, L_f: Measure, L_b: Measure) -> Drawing:
    """The rim indicator's plane is at x = 0."""
    sheet = Drawing()
    scale = BACK_FEET_AT / L_b.mm
    measured, front_feet = D.mm * scale / 2, L_f.mm * scale
    hub, pump_hub, floor = measured + 6, 16, -64
    sheet.rectangle(Point(-110, -SHAFT_RADIUS), Point(-58, SHAFT_RADIUS), Fill.LIGHT)
    sheet.rectangle(Point(0, -SHAFT_RADIUS), Point(front_feet, SHAFT_RADIUS), Fill.LIGHT)
    _pump(sheet, floor)
    _motor(sheet, front_feet, floor)
    sheet.rectangle(Point(-70, -pump_hub), Point(-52, pump_hub), Fill.DARK)
    sheet.rectangle(Point(-9, -hub), Point(9, hub), Fill.DARK)
    centre_line(sheet, Point(-150, 0), Point(BACK_FEET_AT + 32, 0))

    arm = hub + 30
    sheet.line(Point(-61, pump_hub), Point(-61, arm), Point(0, arm), style=Line.HEAVY)
    sheet.line(Point(-61, measured), Point(-40, measured), style=Line.HEAVY)
    for name, centre, touches in (
        ("Rim", Point(0, arm), Point(0, hub)),
        ("Face", Point(-38, measured), Point(-9, measured)),
    ):
        arrow(sheet, centre, touches)
        _dial(sheet, centre, 10)
        sheet.text(centre + UP * 9, name, UP, small=True)

    dimension(sheet, Point(-9, -measured), Point(-9, measured), "", x=-19)
    sheet.line(Point(-19, -measured), Point(-19, floor - 24), Point(-26, floor - 24), style=Line.THIN)
    sheet.text(Point(-26, floor - 24), D.label, LEFT)
    dimension(sheet, Point(0, -hub), Point(front_feet, floor - 7), "", y=floor - 24)
    sheet.text(Point(front_feet + 2, floor - 24), L_f.label, RIGHT)
    dimension(sheet, Point(0, -hub), Point(BACK_FEET_AT, floor - 7), "", y=floor - 46)
    sheet.text(Point(BACK_FEET_AT / 2, floor - 46), L_b.label, DOWN)
    return sheet


def _pump(sheet: Drawing, floor: float) -> None:
    sheet.polygon([Point(-140, floor), Point(-134, -30), Point(-116, -30), Point(-110, floor)], Fill.LIGHT)
    sheet.rectangle(Point(-133, 30), Point(-117, 58), Fill.LIGHT)
    sheet.rectangle(Point(-139, 58), Point(-111, 63), Fill.DARK)
    sheet.rectangle(Point(-112, -17), Point(-88, 17), Fill.LIGHT)
    sheet.polygon(arc(Point(-125, 26), 17, 0, 180) + arc(Point(-125, -26), 17, 180, 360), Fill.LIGHT)
    ground(sheet, Point(-152, floor), Point(-98, floor))
    sheet.text(Point(-125, 63), "Pump", UP)


def _motor(sheet: Drawing, front_feet: float, floor: float) -> None:
    body, front, back = 44, front_feet - 20, BACK_FEET_AT + 16
    for x in (front_feet, BACK_FEET_AT):
        sheet.polygon([Point(x - 13, floor + 4), Point(x - 8, -body), Point(x + 8, -body), Point(x + 13, floor + 4)])
        sheet.rectangle(Point(x - 15, floor), Point(x + 15, floor + 4), Fill.ACCENT, Line.NONE)
    for x, outwards in ((front, -12), (back, 14)):
        shield = [Point(x, body), Point(x + outwards, body - 14), Point(x + outwards, 14 - body), Point(x, -body)]
        sheet.polygon(shield, Fill.DARK)
    sheet.rectangle(Point(front, -body), Point(back, body), Fill.LIGHT)
    sheet.lines([(Point(front + 8, y), Point(back - 8, y)) for y in (-34, -24, -14, 14, 24, 34)], Line.THIN)
    ground(sheet, Point(front - 6, floor), Point(back + 10, floor))
    sheet.text(Point((front + back) / 2, body), "Motor", UP)


@figure
def shaft_out_of_line(offset: Measure, L_f: Measure, L_b: Measure, s_f: Measure, s_b: Measure) -> Drawing:
    """The motor's axis before shimming, with its errors magnified."""
    sheet = Drawing()
    length, magnified = 260, 80 / max(abs(each.mm) for each in (offset, s_f, s_b))
    coupling, front, back = (
        Point(x, -low.mm * magnified) for x, low in ((0, offset), (length * L_f.mm / L_b.mm, s_f), (length, s_b))
    )
    centre_line(sheet, Point(-60, 0), Point(length + 20, 0))
    sheet.line(Point(-60, 0), ORIGIN, style=Line.HEAVY)
    sheet.text(Point(-34, 2), "Pump", UP)
    sheet.line(coupling, back, style=Line.HEAVY)
    sheet.text(back + RIGHT * 2, "Motor", RIGHT, RIGHT + UP, RIGHT + DOWN)
    lowest = min(0, coupling.y, back.y) - 16
    for place, name, measure in ((coupling, "Coupling", offset), (front, "Front feet", s_f), (back, "Back feet", s_b)):
        sheet.line(Point(place.x, max(0, place.y)), Point(place.x, lowest), style=Line.FAINT)
        # The front feet can be close to the coupling, so the coupling's text hangs to the left.
        anchor = Point(place.x - (24 if place is coupling else 0), lowest)
        sheet.text(anchor, name, DOWN, small=True)
        sheet.text(anchor + DOWN * 16, measure.label, DOWN, small=True)
    for feet in (front, back):
        if abs(feet.y) > 12:
            arrow(sheet, feet, Point(feet.x, 0), load=True)
        else:
            sheet.line(feet, Point(feet.x, 0), style=Line.ACCENT)
    return sheet
