"""A welded cylindrical tank and its seams."""

from question_bank.figures.kit import (
    DOWN,
    ORIGIN,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    annulus,
    arc,
    centre_line,
    centre_mark,
    dimension,
    figure,
    leader,
)


@figure
def tank_seams(D: Measure, t: Measure) -> Drawing:
    half, radius, dome, wall = 68, 50, 26, 5
    sheet = Drawing()
    right_end = [Point(half + point.x * dome / radius, point.y) for point in arc(ORIGIN, radius, -90, 90)]
    sheet.polygon(right_end + [-point for point in right_end], Fill.LIGHT)
    centre_line(sheet, Point(-half - dome, 0), Point(half + dome, 0))
    for x in (-half, half):
        sheet.line(Point(x, -radius), Point(x, radius), style=Line.HEAVY)
    sheet.line(Point(-half, 24), Point(half, 24), style=Line.HEAVY)
    leader(sheet, Point(-44, 25), Point(-28, radius + 20), "longitudinal seam")
    leader(sheet, Point(-half + 1, -30), Point(-36, -radius - 20), "girth seam")
    with sheet.at(Point(190, 0)):
        annulus(sheet, ORIGIN, radius, radius - wall, Fill.DARK)
        centre_mark(sheet, ORIGIN, radius)
        dimension(sheet, Point(wall - radius, 0), Point(radius - wall, 0), "", y=-radius - 14)
        sheet.text(Point(0, -radius - 16), D.label, DOWN)
        leader(sheet, Point(-radius * 0.34, radius * 0.94), Point(-12, radius + 20), t.label)
    sheet.text(Point(85, -radius - 42), "Wall thickness not to scale", DOWN, small=True)
    return sheet
