"""What riveted and welded brackets share: the column, the centroid, and the shear at the worst point."""

from question_bank.figures.kit import AROUND, DOWN, LEFT, RIGHT, UP, Drawing, Fill, Line, Point, arrow, broken_length

_RESULTANT_LENGTH = 115


def column_face(sheet: Drawing, left: float, right: float, half_height: float) -> None:
    """A length of upright column, cut short above and below."""
    edges = [(Point(x, -half_height), Point(x, half_height)) for x in (left, right)]
    broken_length(sheet, edges[0], edges[1])


def centroid(sheet: Drawing, point: Point) -> None:
    sheet.circle(point, 2.6, Fill.INK, Line.NONE)
    sides = (*AROUND[4:], *AROUND[:4])
    sheet.text_at_one_of([(point + side.unit * gap, side) for gap in (0, 6, 12, 18) for side in sides], "G")


def shear_parallelogram(
    sheet: Drawing, centre: Point, point: Point, sizes: tuple[float, float], labels: tuple[str, str, str]
) -> None:
    """Primary, secondary and resultant shear at `point`, which lies below and to the right of the centroid.

    The load is downwards, and turns the group clockwise.
    """
    primary, secondary = DOWN * sizes[0], -(point - centre).normal * sizes[1]
    scale = _RESULTANT_LENGTH / (primary + secondary).length
    first, second, both = (point + step * scale for step in (primary, secondary, primary + secondary))
    sheet.line(centre, point, style=Line.THIN)
    sheet.text_at_one_of(
        [(centre.towards(point, at), side) for at in (0.5, 0.35) for side in (DOWN + LEFT, LEFT, UP + RIGHT)], "$r$"
    )
    sheet.line(first, both, second, style=Line.HIDDEN)
    arrow(sheet, point, first)
    arrow(sheet, point, second)
    arrow(sheet, point, both, load=True)
    sheet.text(first + RIGHT * 4, labels[0], RIGHT, RIGHT + DOWN)
    sheet.text(second + LEFT * 3, labels[1], LEFT, LEFT + UP, LEFT + DOWN)
    sheet.text(both + DOWN * 2, labels[2], DOWN, DOWN + RIGHT, accent=True)
