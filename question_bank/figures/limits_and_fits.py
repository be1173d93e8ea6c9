"""Holes and shafts with their tolerance zones, and chains of toleranced lengths."""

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
    centre_line,
    dimension,
    figure,
    leader,
)
from question_bank.figures.shaft_shapes import shaft_length

ZONE_WIDTH = 64
HOLE_ZONE_AT, SHAFT_ZONE_AT = 96, 186
ZERO_LINE_LENGTH = 346
ZONES_HEIGHT = 170
STACK_LENGTH = 200
# A true gap of a millimetre or less would not show.
DRAWN_GAP = 9


@figure
def deviations(D: Measure) -> Drawing:
    """How deviations are measured. It is the same for every fit, so that it cannot show the class."""
    sheet = Drawing()
    basic, lower, upper, wall, width = 80, 104, 128, 20, 70
    hole_at, shaft_at = 0, 190
    sheet.rectangle(Point(hole_at, 0), Point(hole_at + width, upper))
    sheet.rectangle(Point(hole_at, -wall), Point(hole_at + width, 0), Fill.HATCH)
    sheet.rectangle(Point(hole_at, upper), Point(hole_at + width, upper + wall), Fill.HATCH)
    sheet.rectangle(Point(shaft_at, 0), Point(shaft_at + width, lower), Fill.LIGHT)
    for name, left, symbols in (("Hole", hole_at, ("EI", "ES")), ("Shaft", shaft_at, ("ei", "es"))):
        right = left + width
        sheet.rectangle(Point(left, lower), Point(right, upper), Fill.HIGHLIGHT)
        sheet.text(Point(left + width / 2, -wall - 2), name, DOWN)
        for symbol, limit, offset in zip(symbols, (lower, upper), (16, 54), strict=True):
            dimension(sheet, Point(right + offset, basic), Point(right, limit), symbol, x=right + offset)
    sheet.line(Point(-24, basic), Point(shaft_at + width + 70, basic), style=Line.ACCENT_DASHED)
    sheet.text(Point(shaft_at + width + 42, basic), "Zero line", DOWN, small=True, accent=True)
    dimension(sheet, ORIGIN, Point(-20, basic), D.label, x=-20)
    note = "Not to scale. Each deviation is drawn as if it were positive."
    sheet.text(Point(120, -wall - 28), note, DOWN, small=True)
    return sheet


@figure
def tolerance_zones(fit: Measure, fit_name: Measure, ES: Measure, EI: Measure, es: Measure, ei: Measure) -> Drawing:
    sheet = Drawing()
    limits = [0, *(deviation.to("um") for deviation in (ES, EI, es, ei))]
    scale = ZONES_HEIGHT / (max(limits) - min(limits))
    hole, shaft = ((low.to("um") * scale, high.to("um") * scale) for low, high in ((EI, ES), (ei, es)))
    _zones(sheet, hole, shaft)
    for edge, side, heights, measures in (
        (HOLE_ZONE_AT, LEFT, hole, (EI, ES)),
        (SHAFT_ZONE_AT + ZONE_WIDTH, RIGHT, shaft, (ei, es)),
    ):
        for height, measure, away in zip(heights, measures, (DOWN, UP), strict=True):
            places = [(Point(edge, height), side + lean) for lean in (ORIGIN, away, -away)]
            sheet.text_at_one_of([*places, (Point(edge, height) + away * 10, side + away)], measure.label)
    sheet.text(Point(ZERO_LINE_LENGTH / 2, max(limits) * scale + 22), f"{fit.word}: {fit_name.shown} fit", UP)
    return sheet


@figure
def overlapping_zones() -> Drawing:
    """The zones of H7/k6, without their values."""
    sheet = Drawing()
    _zones(sheet, hole=(0, 100), shaft=(8, 72))
    sheet.text(Point(0, 100), "Larger sizes", RIGHT, small=True)
    sheet.text(Point(0, -14), "Smaller sizes", RIGHT, small=True)
    sheet.text(Point(ZERO_LINE_LENGTH - 34, 0), "Basic size", UP, small=True)
    return sheet


def _zones(sheet: Drawing, hole: tuple[float, float], shaft: tuple[float, float]) -> None:
    """Each zone is its lower and upper height above the zero line."""
    for name, left, (low, high), fill in (
        ("Hole", HOLE_ZONE_AT, hole, Fill.HIGHLIGHT),
        ("Shaft", SHAFT_ZONE_AT, shaft, Fill.DARK),
    ):
        sheet.rectangle(Point(left, low), Point(left + ZONE_WIDTH, high), fill)
        middle = left + ZONE_WIDTH / 2
        inside = (Point(middle, (low + high) / 2), ORIGIN)
        sheet.text_at_one_of([inside, (Point(middle, low), DOWN), (Point(middle, high), UP)], name)
    sheet.line(ORIGIN, Point(ZERO_LINE_LENGTH, 0), style=Line.THIN)
    sheet.text(ORIGIN, "0", LEFT)


@figure
def stack_between_shoulders(
    A: Measure, t_A: Measure, B_1: Measure, t_1: Measure, B_2: Measure, t_2: Measure, B_3: Measure, t_3: Measure
) -> Drawing:
    sheet = Drawing()
    scale = (STACK_LENGTH - DRAWN_GAP) / (B_1.mm + B_2.mm + B_3.mm)
    hub_start, hub_end, stack_end = B_1.mm * scale, (B_1.mm + B_2.mm) * scale, STACK_LENGTH - DRAWN_GAP
    shaft, bush, hub, spacer, gear, shoulder, wall = 14, 28, 38, 25, 66, 56, 30
    rim_start, rim_end = (hub_start + (hub_end - hub_start) * share for share in (0.25, 0.75))
    gear_outline = [(hub_start, shaft), (hub_start, hub), (rim_start, hub), (rim_start, gear)]
    gear_outline += [(rim_end, gear), (rim_end, hub), (hub_end, hub), (hub_end, shaft)]
    for side in (1, -1):
        for left in (-wall, STACK_LENGTH):
            sheet.rectangle(Point(left, side * shaft), Point(left + wall, side * shoulder), Fill.HATCH)
        sheet.rectangle(Point(0, side * shaft), Point(hub_start, side * bush), Fill.BACK_HATCH)
        sheet.polygon([Point(x, side * y) for x, y in gear_outline], Fill.HATCH)
        sheet.rectangle(Point(rim_start, side * gear), Point(rim_end, side * (gear + 9)), Fill.PAPER)
        sheet.rectangle(Point(hub_end, side * shaft), Point(stack_end, side * spacer), Fill.BACK_HATCH)
    ends = (-wall - 14, STACK_LENGTH + wall + 14)
    shaft_length(sheet, *ends, shaft)
    centre_line(sheet, Point(ends[0], 0), Point(ends[1], 0))

    dimension(sheet, Point(0, shoulder), Point(STACK_LENGTH, shoulder), _toleranced(A, t_A), y=gear + 28)
    leader(sheet, Point(stack_end + DRAWN_GAP / 2, spacer - 4), Point(stack_end - 2, hub + 12), "$g$", dot=True)
    row = -gear - 26
    dimension(sheet, Point(0, -shoulder), Point(hub_start, -hub), "", y=row)
    sheet.line(Point(-14, row), Point(0, row), style=Line.THIN)
    sheet.text(Point(-14, row), _toleranced(B_1, t_1), LEFT)
    dimension(sheet, Point(hub_end, -hub), Point(stack_end, -spacer), "", y=row)
    sheet.line(Point(stack_end, row), Point(stack_end + 14, row), style=Line.THIN)
    sheet.text(Point(stack_end + 14, row), _toleranced(B_3, t_3), RIGHT)
    dimension(sheet, Point(hub_start, -hub), Point(hub_end, -hub), "", y=row - 22)
    sheet.text(Point((hub_start + hub_end) / 2, row - 25), _toleranced(B_2, t_2), DOWN)
    sheet.text(Point(STACK_LENGTH / 2, row - 50), "Lengths in mm. The gap $g$ is drawn too wide.", DOWN, small=True)
    return sheet


def _toleranced(length: Measure, tolerance: Measure) -> str:
    return f"{length.symbol} = {length.mm:g} ± {tolerance.mm:g}"
