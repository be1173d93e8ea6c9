"""Knuckle and cotter joints between rods."""

from question_bank.figures.kit import (
    DOWN,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    arrow,
    broken_end,
    centre_line,
    dimension,
    figure,
    force,
    leader,
)
from question_bank.figures.outlines import symmetric_about_x, symmetric_about_y
from question_bank.figures.shaft_shapes import shaft_end

_FORK_WIDTH = 132


@figure
def knuckle_joint(F: Measure, d: Measure, b: Measure, a: Measure) -> Drawing:
    sheet = Drawing()
    scale = _FORK_WIDTH / (b.mm + 2 * a.mm)
    pin, eye = d.mm * scale, b.mm * scale / 2
    _assembly(sheet, pin, eye, F.label)
    with sheet.at(Point(186, 0)):
        _loaded_pin(sheet, pin, eye)
        outer, top = _FORK_WIDTH / 2, pin / 2
        dimension(sheet, Point(outer, -top), Point(outer, top), d.label, x=outer + 14)
        dimension(sheet, Point(-eye, -top - 26), Point(eye, -top - 26), "", y=-top - 46)
        sheet.text(Point(0, -top - 50), b.label, DOWN)
        for side in (-1, 1):
            dimension(sheet, Point(side * eye, top + 36), Point(side * outer, top), "", y=top + 52)
            sheet.text(Point(side * (eye + outer) / 2, top + 56), a.label, UP)
        sheet.text(Point(0, -top - 80), "Load on the pin", DOWN, small=True)
    return sheet


@figure
def cotter_joint() -> Drawing:
    sheet = Drawing()
    rod, inner = 20, 25
    shaft_end(sheet, -96, -160, rod)
    wall = [Point(-104, rod), Point(-84, 44), Point(22, 44), Point(22, 60), Point(52, 60), Point(52, inner)]
    half = [*wall, Point(-66, inner)]
    sheet.polygon(symmetric_about_x(half), Fill.HATCH)
    shaft_end(sheet, 70, 150, rod)
    sheet.rectangle(Point(-58, -inner), Point(52, inner), Fill.LIGHT)
    sheet.rectangle(Point(52, -38), Point(70, 38), Fill.LIGHT)
    # Each slot has its clearance on the side that the wedge does not bear on.
    sheet.rectangle(Point(0, -inner), Point(22, inner), Fill.PAPER)
    for side in (-1, 1):
        sheet.rectangle(Point(-30, side * inner), Point(0, side * 44), Fill.PAPER)
    sheet.polygon([Point(-26, 82), Point(14, 82), Point(14, -82), Point(-19, -82)], Fill.DARK)
    centre_line(sheet, Point(-160, 0), Point(150, 0))
    leader(sheet, Point(-62, 35), Point(-92, 76), "A", dot=True)
    leader(sheet, Point(-42, -12), Point(-86, -76), "B", dot=True)
    leader(sheet, Point(0, 72), Point(44, 92), "C", dot=True)
    return sheet


def _assembly(sheet: Drawing, pin: float, eye: float, load_text: str) -> None:
    outer, rod = _FORK_WIDTH / 2, 0.45 * pin
    crotch = 1.15 * pin
    neck, bottom = crotch + outer - eye + 8, -1.4 * pin - 26
    top = neck + 22
    arm = [Point(eye, crotch), Point(eye, -pin), Point(outer, -pin), Point(outer, crotch + 12)]
    fork = [*arm, Point(rod, neck), Point(rod, top)]
    eye_end = [Point(eye, pin), Point(eye, -pin), Point(rod, -1.4 * pin), Point(rod, bottom)]
    for half, fill in ((fork, Fill.HATCH), (eye_end, Fill.BACK_HATCH)):
        broken_end(sheet, symmetric_about_y(half[::-1]), fill)
    sheet.rectangle(Point(-outer, -pin / 2), Point(outer + 14, pin / 2), Fill.LIGHT)
    sheet.rectangle(Point(-outer - 10, -0.7 * pin), Point(-outer, 0.7 * pin), Fill.LIGHT)
    sheet.rectangle(Point(outer, -0.7 * pin), Point(outer + 10, 0.7 * pin), Fill.DARK)
    centre_line(sheet, Point(-outer - 10, 0), Point(outer + 14, 0))
    centre_line(sheet, Point(0, bottom), Point(0, top), overrun=0)
    force(sheet, Point(0, top + 6), UP, load_text, length=30, pull=True)
    force(sheet, Point(0, bottom - 6), DOWN, load_text, length=30, pull=True)
    leader(sheet, Point(-rod - 8, crotch + 16), Point(-46, top), "fork", dot=True)
    leader(sheet, Point(-rod / 2, -1.2 * pin), Point(-46, bottom + 8), "eye", dot=True)


def _loaded_pin(sheet: Drawing, pin: float, eye: float) -> None:
    """The fork pulls the pin up, and the eye pulls it down."""
    outer, top = _FORK_WIDTH / 2, pin / 2
    sheet.rectangle(Point(-outer, -top), Point(outer, top), Fill.LIGHT)
    centre_line(sheet, Point(-outer, 0), Point(outer, 0), overrun=5)
    sheet.rectangle(Point(-eye, -top), Point(eye, -top - 26), Fill.HIGHLIGHT, Line.THIN)
    for share in (-0.8, -0.27, 0.27, 0.8):
        arrow(sheet, Point(share * eye, -top), Point(share * eye, -top - 26), load=True)
    for side in (-1, 1):
        peak, edge = Point(side * eye, top + 36), Point(side * outer, top)
        sheet.polygon([Point(peak.x, top), peak, edge], Fill.HIGHLIGHT, Line.THIN)
        for tip in (peak.towards(edge, share) for share in (0, 0.28, 0.56)):
            arrow(sheet, Point(tip.x, top), tip, load=True)
