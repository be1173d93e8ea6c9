"""Shear-force and bending-moment diagrams, for worked solutions."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from question_bank.figures.kit import DOWN, LEFT, RIGHT, UP, Axes, Drawing, Line, Measure, Point, figure
from solver.notation import number_text

WIDTH = 320
HEIGHT = 80


def _shear_diagram(sheet: Drawing, title: str, stations: Mapping[str, float], shears: Sequence[float]) -> None:
    """`stations` are the named places along a beam, and `shears` the shear force between each and the next."""
    axes = _frame(sheet, title, stations, shears)
    spans = list(zip(pairwise(stations.values()), shears, strict=True))
    steps = [(x, shear) for span, shear in spans for x in span]
    axes.curve([(steps[0][0], 0), *steps, (steps[-1][0], 0)], shaded=True)
    for (start, end), shear in spans:
        sheet.text(axes.point((start + end) / 2, shear), number_text(shear, 4), UP if shear >= 0 else DOWN, small=True)


def _moment_diagram(sheet: Drawing, title: str, stations: Mapping[str, float], moments: Sequence[float]) -> None:
    """`moments` are the bending moments at the stations, with straight lines between."""
    axes = _frame(sheet, title, stations, moments)
    corners = list(zip(stations.values(), moments, strict=True))
    axes.curve(corners, shaded=True)
    for x, value in corners:
        if value:
            axes.mark(x, value, number_text(value, 4))


def _frame(sheet: Drawing, title: str, stations: Mapping[str, float], values: Sequence[float]) -> Axes:
    first, *_, last = stations.values()
    axes = Axes(sheet, (first, last), (min(0, *values), max(0, *values)), WIDTH, HEIGHT)
    sheet.line(axes.point(first, 0), axes.point(last, 0))
    sheet.text(Point(0, HEIGHT + 38), title, RIGHT)
    for name, x in stations.items():
        foot = Point(axes.point(x, 0).x, -26)
        sheet.line(foot, Point(foot.x, HEIGHT), style=Line.FAINT)
        sheet.text(foot, name, DOWN, LEFT, small=True)
    return axes


@figure
def shear_in_two_planes(
    L: Measure,
    a: Measure,
    b: Measure,
    F_Cv: Measure,
    F_Ch: Measure,
    R_Av: Measure,
    R_Ah: Measure,
    R_Bv: Measure,
    R_Bh: Measure,
) -> Drawing:
    sheet = Drawing()
    for plane, height, at_a, at_c, at_b in (("vertical", 0, R_Av, F_Cv, R_Bv), ("horizontal", -190, R_Ah, F_Ch, R_Bh)):
        shears = [at_a.to("N"), at_a.to("N") - at_c.to("N"), -at_b.to("N")]
        with sheet.at(Point(0, height)):
            _shear_diagram(sheet, f"Shear force (N), {plane} plane", _stations(L, a, b), shears)
    return sheet


@figure
def moments_in_two_planes(
    L: Measure, a: Measure, b: Measure, R_Av: Measure, R_Ah: Measure, R_Bv: Measure, R_Bh: Measure
) -> Drawing:
    sheet = Drawing()
    for plane, height, at_a, at_b in (("vertical", 0, R_Av, R_Bv), ("horizontal", -190, R_Ah, R_Bh)):
        moments = [0, at_a.to("N") * a.to("m"), at_b.to("N") * b.to("m"), 0]
        with sheet.at(Point(0, height)):
            _moment_diagram(sheet, f"Bending moment (N·m), {plane} plane", _stations(L, a, b), moments)
    return sheet


@figure
def central_load(L: Measure, W: Measure, M: Measure) -> Drawing:
    stations = {"A": 0, "gear": L.mm / 2, "B": L.mm}
    return shear_over_moment(stations, "N", [W.to("N") / 2, -W.to("N") / 2], [0, M.to("N*m"), 0])


@figure
def equal_overhangs(gauge: Measure, a: Measure, W: Measure, M: Measure) -> Drawing:
    # Stations this close have room for one letter each.
    stations = {"A": -a.mm, "B": 0, "C": gauge.mm, "D": gauge.mm + a.mm}
    sheet = shear_over_moment(stations, "kN", [-W.to("kN"), 0, W.to("kN")], [0, -M.to("N*m"), -M.to("N*m"), 0])
    sheet.text(Point(WIDTH / 2, -240), "A, D: axle boxes. B, C: wheels.", DOWN, small=True)
    return sheet


def shear_over_moment(
    stations: Mapping[str, float], force_unit: str, shears: Sequence[float], moments: Sequence[float]
) -> Drawing:
    sheet = Drawing()
    _shear_diagram(sheet, f"Shear force ({force_unit})", stations, shears)
    with sheet.at(Point(0, -190)):
        _moment_diagram(sheet, "Bending moment (N·m)", stations, moments)
    return sheet


def _stations(L: Measure, a: Measure, b: Measure) -> dict[str, float]:
    return {"A": 0, "C": a.mm, "D": L.mm - b.mm, "B": L.mm}
