"""S-N lines on logarithmic axes."""

from collections.abc import Mapping, Sequence

from question_bank.figures.kit import DOWN, LEFT, RIGHT, UP, Axes, Drawing, Fill, Line, Measure, Point, figure

WIDTH, HEIGHT = 310, 180
_DECADES: Mapping[float, str] = {1e3: "10³", 1e4: "10⁴", 1e5: "10⁵", 1e6: "10⁶", 1e7: "10⁷"}
_ROW = 19


def _log_axes(sheet: Drawing, lowest: float, highest: float, decades: Mapping[float, str]) -> Axes:
    axes = Axes(sheet, (min(decades), max(decades)), (lowest, highest), WIDTH, HEIGHT, log_x=True, log_y=True)
    axes.draw("", "Stress amplitude (log scale)")
    axes.x_ticks(decades)
    sheet.text(Point(WIDTH / 2, -22), "Cycles to failure (log scale)", DOWN)
    return axes


def _steel_line(sheet: Drawing, f: Measure, S_ut: Measure, S_e: Measure, lowest: float | None = None) -> Axes:
    """The line from 10³ cycles to the knee, and level after it. The plot reaches down to `lowest`, in MPa."""
    start, limit = f.number * S_ut.to("MPa"), S_e.to("MPa")
    axes = _log_axes(sheet, 0.8 * min(limit, lowest or limit), 1.08 * start, _DECADES)
    axes.y_ticks({start: f"{f.symbol} {S_ut.symbol}", limit: S_e.symbol})
    knee = axes.point(1e6, limit)
    sheet.line(Point(0, knee.y), knee, Point(knee.x, 0), style=Line.FAINT)
    axes.curve([(1e3, start), (1e6, limit), (1e7, limit)])
    return axes


def _key(sheet: Drawing, rows: Sequence[str]) -> None:
    """Notes in the corner that a falling line leaves empty."""
    for index, row in enumerate(rows):
        sheet.text(Point(WIDTH + 22, HEIGHT - 4 - _ROW * index), row, LEFT, small=True)


def _reading(axes: Axes, name: str, life: float, stress: float, first_side: Point = UP + RIGHT) -> None:
    dot = axes.point(life, stress)
    axes.sheet.line(Point(0, dot.y), dot, Point(dot.x, 0), style=Line.FAINT)
    axes.mark(life, stress, name, first_side, -first_side, UP, DOWN)


@figure
def two_point_line(f: Measure, S_ut: Measure, S_e: Measure) -> Drawing:
    sheet = Drawing()
    axes = _steel_line(sheet, f, S_ut, S_e)
    for corner in (axes.point(1e3, f.number * S_ut.to("MPa")), axes.point(1e6, S_e.to("MPa"))):
        sheet.circle(corner, 3, Fill.INK, Line.NONE)
    _key(sheet, [f.label, S_ut.label, S_e.label])
    return sheet


@figure
def strength_at_life(f: Measure, S_ut: Measure, S_e: Measure, N_req: Measure, S_f: Measure) -> Drawing:
    sheet = Drawing()
    _reading(_steel_line(sheet, f, S_ut, S_e), "P", N_req.number, S_f.to("MPa"))
    _key(sheet, [f"P: {N_req.label}", S_f.label, S_e.label])
    return sheet


@figure
def read_both_ways(
    f: Measure, S_ut: Measure, S_e: Measure, N_req: Measure, S_f: Measure, sigma_a: Measure, N: Measure
) -> Drawing:
    sheet = Drawing()
    axes = _steel_line(sheet, f, S_ut, S_e)
    _reading(axes, "P", N_req.number, S_f.to("MPa"))
    _reading(axes, "Q", N.number, sigma_a.to("MPa"), DOWN + LEFT)
    _key(sheet, [f"P: {N_req.label}, {S_f.label}", f"Q: {sigma_a.label}, {N.label}"])
    return sheet


@figure
def three_levels(
    f: Measure,
    S_ut: Measure,
    S_e: Measure,
    sigma_1: Measure,
    sigma_2: Measure,
    sigma_3: Measure,
    N_1: Measure,
    N_2: Measure,
    N_3: Measure,
) -> Drawing:
    sheet = Drawing()
    lowest = sigma_3.to("MPa")
    axes = _steel_line(sheet, f, S_ut, S_e, lowest)
    levels = [(sigma_1, N_1), (sigma_2, N_2)]
    if lowest > S_e.to("MPa"):
        levels.append((sigma_3, N_3))
    else:
        axes.curve([(1e3, lowest), (1e7, lowest)], Line.HIDDEN)
        sheet.text(
            axes.point(1e3, lowest) + RIGHT * 8, f"{sigma_3.symbol} never meets the line", DOWN + RIGHT, small=True
        )
    for stress, life in levels:
        _reading(axes, stress.symbol, life.number, stress.to("MPa"))
    _key(sheet, [life.label for _, life in levels])
    return sheet


@figure
def two_metals() -> Drawing:
    sheet = Drawing()
    axes = _log_axes(sheet, 70, 600, {**_DECADES, 1e8: "10⁸"})
    axes.curve([(1e3, 520), (1e6, 270), (1e8, 270)])
    axes.curve([(1e3, 380), (1e8, 100)], Line.OUTLINE)
    sheet.text(axes.point(2e7, 270), "P", UP, accent=True)
    sheet.text(axes.point(2e7, 120), "Q", UP + RIGHT)
    return sheet
