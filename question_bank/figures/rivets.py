"""Single rivets, and the shapes of their heads."""

from question_bank.figures.kit import DOWN, Drawing, Fill, Line, Point, arc, centre_line, centre_mark, figure
from question_bank.figures.outlines import symmetric_about_y

HEAD_RADIUS = 0.8
HEAD_HEIGHT = 0.7

# The right half of each head, from the shank upwards, in shank diameters. The plate's face is at y = 0.
_HALF_HEADS = {
    "snap": arc(Point(0, -0.107), 0.807, 7.6, 45) + arc(Point(0, -0.107), 0.807, 45, 90),
    "pan": [Point(0.8, 0), Point(0.5, 0.7)],
    "countersunk": [Point(0.5, -0.45), Point(0.95, 0)],
    "flat": [Point(1, 0), Point(1, 0.25)],
}


def rivet_from_side(
    sheet: Drawing, x: float, bottom: float, top: float, shank: float, head: str = "snap", in_section: bool = True
) -> None:
    """A closed rivet that grips plates from `bottom` to `top`. Unless they are cut, they hide its shank."""
    if in_section:
        sheet.rectangle(Point(x - shank / 2, bottom), Point(x + shank / 2, top), Fill.PAPER)
    else:
        for edge in (x - shank / 2, x + shank / 2):
            sheet.line(Point(edge, bottom), Point(edge, top), style=Line.HIDDEN)
    for shape, face, outwards in ((head, top, 1), ("snap", bottom, -1)):
        outline = symmetric_about_y(_HALF_HEADS[shape])
        sheet.polygon([Point(x + p.x * shank, face + outwards * p.y * shank) for p in outline], Fill.PAPER)
    rise = HEAD_HEIGHT * shank
    centre_line(sheet, Point(x, bottom - rise), Point(x, top + rise), overrun=3)


def rivet_from_above(sheet: Drawing, centre: Point, shank: float) -> None:
    sheet.circle(centre, HEAD_RADIUS * shank, Fill.PAPER)
    centre_mark(sheet, centre, HEAD_RADIUS * shank)


@figure
def head_shapes() -> Drawing:
    sheet = Drawing()
    shank, thickness = 26, 20
    sheet.rectangle(Point(-46, 0), Point(316, thickness), Fill.HATCH)
    sheet.rectangle(Point(-46, -thickness), Point(316, 0), Fill.BACK_HATCH)
    for index, head in enumerate(("pan", "countersunk", "snap", "flat")):
        rivet_from_side(sheet, 90 * index, -thickness, thickness, shank, head)
        sheet.text(Point(90 * index, -thickness - shank), f"Rivet {index + 1}", DOWN)
    return sheet
