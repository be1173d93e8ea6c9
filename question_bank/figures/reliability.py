"""Reliability block diagrams, and the demand for spare parts."""

import math

from question_bank.figures.kit import DOWN, UP, Axes, Drawing, Fill, Line, Measure, Point, figure, two_way_arrow

BLOCK_WIDTH, BLOCK_HEIGHT, BLOCK_PITCH = 142, 44, 58


@figure
def controller_and_pumps(MTBF_c: Measure, MTBF_p: Measure, n: Measure) -> Drawing:
    sheet = Drawing()
    fork = BLOCK_WIDTH + 44
    join = fork + BLOCK_WIDTH + 32
    sheet.line(Point(0, 0), Point(22, 0))
    sheet.line(Point(22 + BLOCK_WIDTH, 0), Point(fork, 0))
    _block(sheet, Point(22 + BLOCK_WIDTH / 2, 0), "Controller", MTBF_c)
    for index in range(n.count):
        y = BLOCK_PITCH * ((n.count - 1) / 2 - index)
        for x, lead in ((fork, 16), (join, -16)):
            sheet.line(Point(x, 0), Point(x, y), Point(x + lead, y))
        _block(sheet, Point((fork + join) / 2, y), f"Pump {index + 1}", MTBF_p)
    sheet.line(Point(join, 0), Point(join + 22, 0))
    for x in (0, join + 22):
        sheet.circle(Point(x, 0), 3, Fill.PAPER)
    return sheet


def _block(sheet: Drawing, centre: Point, name: str, mean_life: Measure) -> None:
    half = Point(BLOCK_WIDTH / 2, BLOCK_HEIGHT / 2)
    sheet.rectangle(centre - half, centre + half, Fill.LIGHT)
    sheet.text(centre + UP * 10, name)
    sheet.text(centre + DOWN * 10, mean_life.label, small=True)


@figure
def demand_for_spares(lam: Measure, S: Measure, P_S: Measure) -> Drawing:
    sheet = Drawing()
    mean = lam.number
    chances = [100 * math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in range(S.count + 3)]
    top = 10 * math.ceil(max(chances) / 10)
    # Bar k is centred at k + 1, which keeps the first one clear of the upright axis.
    axes = Axes(sheet, (0.3, len(chances) + 0.5), (0, 1.2 * top), width=290, height=160)
    for k, chance in enumerate(chances):
        fill = Fill.HIGHLIGHT if k <= S.count else Fill.PAPER
        sheet.rectangle(axes.point(k + 0.65, 0), axes.point(k + 1.35, chance), fill, Line.THIN)
    axes.draw("", "Chance (%)")
    sheet.text(Point(axes.width / 2, -20), "Number of failures", DOWN)
    axes.x_ticks({k + 1: str(k) for k in range(len(chances))})
    tick = 10 if top <= 40 else 20
    axes.y_ticks(range(tick, top + 1, tick))
    first, last = axes.point(0.65, 1.06 * top), axes.point(S.count + 1.35, 1.06 * top)
    two_way_arrow(sheet, first, last)
    sheet.text(first.towards(last), P_S.label, UP)
    return sheet
