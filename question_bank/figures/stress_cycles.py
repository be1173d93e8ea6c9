"""Stress and load against time."""

import math

from question_bank.figures.kit import DOWN, LEFT, RIGHT, UP, Axes, Drawing, Line, Measure, Point, dimension, figure

_POINTS_PER_CYCLE = 28
_POINTS_PER_NARROW_CYCLE = 12


def _wave(low: float, high: float, cycles: float, start: float = 0, end: float = 1) -> list[tuple[float, float]]:
    """A sine wave between two levels, which leaves its mean at the time `start`."""
    count = round(cycles * (_POINTS_PER_CYCLE if end - start > cycles / 10 else _POINTS_PER_NARROW_CYCLE))
    mean, amplitude = (high + low) / 2, (high - low) / 2
    shares = [index / count for index in range(count + 1)]
    return [(start + (end - start) * at, mean + amplitude * math.sin(2 * math.pi * cycles * at)) for at in shares]


def cycle_plot(sheet: Drawing, title: str, low: Measure, high: Measure, width: float, height: float) -> Axes:
    """A few cycles, with the two extremes named to the left of the upright axis."""
    bottom, top = min(low.number, 0), max(high.number, 0)
    margin = 0.08 * (top - bottom)
    axes = Axes(sheet, (0, 1), (bottom - margin, top + margin), width, height)
    axes.draw("Time", title)
    for extreme, lean in ((high, UP), (low, DOWN)):
        level = axes.point(0, extreme.number)
        sheet.line(level + LEFT * 4, axes.point(1, extreme.number), style=Line.HIDDEN)
        sheet.text(level + LEFT * 3, extreme.label, LEFT, LEFT + lean)
    axes.curve(_wave(low.number, high.number, 2.5, end=0.92))
    return axes


@figure
def between_extremes(sigma_max: Measure, sigma_min: Measure) -> Drawing:
    sheet = Drawing()
    cycle_plot(sheet, "Stress", sigma_min, sigma_max, 220, 160)
    return sheet


@figure
def mean_and_amplitude(sigma_max: Measure, sigma_min: Measure, sigma_m: Measure, sigma_a: Measure) -> Drawing:
    sheet = Drawing()
    axes = cycle_plot(sheet, "Stress", sigma_min, sigma_max, 190, 190)
    mean, peak = axes.point(1, sigma_m.number), axes.point(1, sigma_max.number)
    sheet.line(Point(0, mean.y), mean, style=Line.CENTRE)
    sheet.text(Point(-3, mean.y), sigma_m.label, LEFT, accent=True)
    dimension(sheet, mean, peak, "", x=mean.x + 6)
    sheet.text(mean.towards(peak) + RIGHT * 8, sigma_a.label, RIGHT, accent=True)
    return sheet


@figure
def duty_block(sigma_1: Measure, sigma_2: Measure, sigma_3: Measure, alpha_1: Measure, alpha_2: Measure) -> Drawing:
    sheet = Drawing()
    reach = max(sigma_1.number, sigma_2.number, sigma_3.number)
    axes = Axes(sheet, (0, 1), (-reach, reach), 320, 130)
    axes.draw("Time", "")
    sheet.text(Point(0, 140), "Stress", LEFT)
    edges = [0, alpha_1.number, alpha_1.number + alpha_2.number, 1]
    bands = zip((sigma_1, sigma_2, sigma_3), (alpha_1.label, alpha_2.label, "the rest"), strict=True)
    for index, (stress, share) in enumerate(bands):
        start, end = edges[index : index + 2]
        axes.curve(_wave(-stress.number, stress.number, max(1, round(20 * (end - start))), start, end))
        # Each note is lower than the one before, so that it passes under no other leader.
        crest = axes.point(start + 0.0125, stress.number)
        elbow = Point(crest.x + 6, 186 - 20 * index)
        sheet.line(crest, elbow, elbow + RIGHT * 6, style=Line.THIN)
        sheet.text(elbow + RIGHT * 6, stress.label, RIGHT)
        left, right = axes.point(start, -reach), axes.point(end, -reach)
        dimension(sheet, left, right, "", y=-16)
        sheet.text(Point((left.x + right.x) / 2, -22), share, DOWN + LEFT * (index == 0), DOWN, DOWN + RIGHT)
    return sheet


@figure
def four_cycles() -> Drawing:
    sheet = Drawing()
    cycles = {"W": (-1.0, 1.0), "X": (0.0, 1.4), "Y": (0.6, 1.4), "Z": (-0.5, 1.3)}
    for index, (name, (low, high)) in enumerate(cycles.items()):
        with sheet.at(Point(195 * (index % 2), -135 * (index // 2))):
            axes = Axes(sheet, (0, 1), (-1.1, 1.4), 135, 80)
            axes.draw("$t$", "$sigma$")
            axes.curve(_wave(low, high, 2.5))
            sheet.text(Point(70, 86), name, UP)
    return sheet
