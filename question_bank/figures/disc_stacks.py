"""Multi-plate clutches in section: a driving drum, a driven hub and the discs between them."""

from collections.abc import Sequence

from question_bank.figures.kit import (
    RIGHT,
    UP,
    Drawing,
    Fill,
    Measure,
    Point,
    arrow,
    break_line,
    centre_line,
    dimension,
    figure,
)
from question_bank.figures.shaft_shapes import revolved, ring, shaft_end

_OUTER = 96
_DISC = 9
_LUG = 7
_SHAFT_RADIUS = 13
_LEFT_DIMENSION = -62
_OVERHANG = 50


def _stack(sheet: Drawing, inner: float, slots: Sequence[int], clamping: str) -> float:
    """Discs from x = 0, driving ones in the even `slots`. Returns where the last disc ends."""
    end, rim, hub = _DISC * (slots[-1] + 1), _OUTER + _LUG, inner - _LUG
    shaft_end(sheet, -14, -46, _SHAFT_RADIUS)
    drum = [(-32, _SHAFT_RADIUS), (-14, _SHAFT_RADIUS), (-14, inner), (0, inner), (0, rim), (end + 10, rim)]
    drum += [(end + 10, rim + 10), (-24, rim + 10), (-24, 26), (-32, 26)]
    revolved(sheet, [Point(*corner) for corner in drum], Fill.HATCH)
    shaft_end(sheet, -4, end + _OVERHANG - 10, _SHAFT_RADIUS)
    ring(sheet, -4, end + 10, _SHAFT_RADIUS, hub, Fill.BACK_HATCH)
    for slot in slots:
        low, high, fill = (hub, _OUTER, Fill.HIGHLIGHT) if slot % 2 else (inner, rim, Fill.DARK)
        ring(sheet, slot * _DISC, (slot + 1) * _DISC, low, high, fill)
    for y in ((inner + _OUTER) / 2, -(inner + _OUTER) / 2):
        arrow(sheet, Point(end + 38, y), Point(end, y), load=True)
    sheet.text(Point(end + 38, (inner + _OUTER) / 2), clamping, RIGHT, UP, accent=True)
    centre_line(sheet, Point(-46, 0), Point(end + _OVERHANG - 10, 0), 5)
    return end


def _key_to_discs(sheet: Drawing, driving: str, driven: str) -> None:
    for x, fill, text in ((-130, Fill.DARK, driving), (50, Fill.HIGHLIGHT, driven)):
        sheet.rectangle(Point(x, -_OUTER - 52), Point(x + _DISC, -_OUTER - 32), fill)
        sheet.text(Point(x + _DISC + 2, -_OUTER - 42), text, RIGHT)


def _counted_stack(sheet: Drawing, bore_ratio: float, n_1: Measure, n_2: Measure, d_i: Measure, F: Measure) -> None:
    inner = _OUTER * bore_ratio
    end = _stack(sheet, inner, range(n_1.count + n_2.count), F.label)
    dimension(sheet, Point(end, -inner), Point(end, inner), d_i.label, x=end + _OVERHANG + 4)
    _key_to_discs(sheet, f"driving discs, {n_1.label}", f"driven discs, {n_2.label}")


@figure
def stack_of_known_size(n_1: Measure, n_2: Measure, d_o: Measure, d_i: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    _counted_stack(sheet, d_i.mm / d_o.mm, n_1, n_2, d_i, F)
    dimension(sheet, Point(_DISC, -_OUTER), Point(_DISC, _OUTER), d_o.label, x=_LEFT_DIMENSION)
    return sheet


@figure
def stack_on_fixed_hub(n_1: Measure, n_2: Measure, r_o: Measure, d_i: Measure, F: Measure) -> Drawing:
    sheet = Drawing()
    _counted_stack(sheet, d_i.mm / (2 * r_o.mm), n_1, n_2, d_i, F)
    dimension(sheet, Point(-50, 0), Point(_DISC, _OUTER), r_o.label, x=_LEFT_DIMENSION - 8)
    return sheet


@figure
def stack_in_housing(d_o: Measure, d_i: Measure, F: Measure) -> Drawing:
    """The middle is broken out, so that the discs cannot be counted."""
    sheet = Drawing()
    inner = _OUTER * d_i.mm / d_o.mm
    end = _stack(sheet, inner, (0, 1, 7, 8), F.label)
    for side in (1, -1):
        for x in (2.8 * _DISC, 6.2 * _DISC):
            break_line(sheet, Point(x, side * inner), Point(x, side * _OUTER))
        for dot in (-7, 0, 7):
            sheet.circle(Point(4.5 * _DISC + dot, side * (inner + _OUTER) / 2), 0.8, Fill.INK)
    dimension(sheet, Point(end, -inner), Point(end, inner), d_i.label, x=end + _OVERHANG + 4)
    dimension(sheet, Point(_DISC, -_OUTER), Point(_DISC, _OUTER), d_o.label, x=_LEFT_DIMENSION)
    _key_to_discs(sheet, "driving discs", "driven discs")
    return sheet
