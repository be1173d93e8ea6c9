"""Riveted lap and butt joints, in plan and from the edge. The load runs from left to right."""

from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.figures.kit import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Measure,
    Point,
    break_line,
    centre_line,
    dimension,
    figure,
    force,
)
from question_bank.figures.outlines import symmetric_about_x, symmetric_about_y
from question_bank.figures.rivets import HEAD_HEIGHT, HEAD_RADIUS, rivet_from_above, rivet_from_side

REACH = 138
_LONGEST_COVER = 204
_WIDEST_PLATE = 190
_THICKEST_SHANK = 26
_STRAP_SHARE = 0.7


@dataclass(frozen=True)
class Joint:
    """A joint centred on the origin. Each of `rows` lists its rivets' places across the plate, outer row first."""

    is_butt: bool
    width: float
    thickness: float
    shank: float
    margin: float
    rows: Sequence[Sequence[float]]

    @property
    def back_pitch(self) -> float:
        return 2.6 * self.shank

    @property
    def half_cover(self) -> float:
        """Half the length of the overlap, or of the straps."""
        overlap = 2 * self.margin + (len(self.rows) - 1) * self.back_pitch
        return overlap if self.is_butt else overlap / 2

    @property
    def placed_rows(self) -> list[tuple[float, Sequence[float]]]:
        """Each row with its x, from left to right."""
        left = [(self.margin - self.half_cover + index * self.back_pitch, row) for index, row in enumerate(self.rows)]
        return left + [(-x, row) for x, row in reversed(left)] if self.is_butt else left

    @property
    def half_grip(self) -> float:
        return self.thickness * (0.5 + _STRAP_SHARE if self.is_butt else 1)

    def fitted(self) -> "Joint":
        """The same joint in points, as large as the sheet allows."""
        scale = min(_WIDEST_PLATE / self.width, _LONGEST_COVER / (2 * self.half_cover), _THICKEST_SHANK / self.shank)
        sizes = (self.width * scale, self.thickness * scale, self.shank * scale, self.margin * scale)
        return Joint(self.is_butt, *sizes, [[y * scale for y in row] for row in self.rows])


def _row(count: int, pitch: float) -> list[float]:
    return [(index - (count - 1) / 2) * pitch for index in range(count)]


def _plates(sheet: Drawing, joint: Joint, is_seam: bool = False, strap: Sequence[Point] = ()) -> None:
    """The plan without its rivets. A seam is cut short on all four sides."""
    top, cover = joint.width / 2, joint.half_cover
    sheet.rectangle(Point(-REACH, -top), Point(REACH, top), Fill.LIGHT, Line.NONE)
    if strap:
        sheet.polygon(strap, Fill.DARK)
    elif joint.is_butt:
        sheet.rectangle(Point(-cover, -top), Point(cover, top), Fill.DARK, Line.NONE)
        sheet.line(Point(-cover, -top), Point(-cover, top))
    if not strap:
        sheet.line(Point(cover, -top), Point(cover, top))
    covered_edge = 0 if joint.is_butt else -cover
    sheet.line(Point(covered_edge, -top), Point(covered_edge, top), style=Line.HIDDEN)
    for side in (-1, 1):
        break_line(sheet, Point(side * REACH, -top), Point(side * REACH, top))
        if is_seam:
            break_line(sheet, Point(-REACH, side * top), Point(REACH, side * top))
        else:
            sheet.line(Point(-REACH, side * top), Point(REACH, side * top))


def _heads(sheet: Drawing, joint: Joint) -> None:
    for x, row in joint.placed_rows:
        for y in row:
            rivet_from_above(sheet, Point(x, y), joint.shank)


def _edge_view(
    sheet: Drawing, joint: Joint, thickness: str = "", shank: str = "", load: str = "$P$", in_section: bool = True
) -> None:
    t, cover, grip = joint.thickness, joint.half_cover, joint.half_grip
    left_y, right_y = (0, 0) if joint.is_butt else (t / 2, -t / 2)
    inner_end = -0.8 if joint.is_butt else cover
    main, other = (Fill.HATCH, Fill.BACK_HATCH) if in_section else (Fill.LIGHT, Fill.DARK)
    with sheet.at(Point(0, -joint.width / 2 - grip - 56)):
        sheet.rectangle(Point(-REACH, left_y - t / 2), Point(inner_end, left_y + t / 2), main)
        right_fill = main if joint.is_butt else other
        sheet.rectangle(Point(-inner_end, right_y - t / 2), Point(REACH, right_y + t / 2), right_fill)
        if joint.is_butt:
            for side in (-1, 1):
                sheet.rectangle(Point(-cover, side * t / 2), Point(cover, side * grip), other)
        for x, _ in joint.placed_rows:
            rivet_from_side(sheet, x, -grip, grip, joint.shank, in_section=in_section)
        force(sheet, Point(-REACH, left_y), LEFT, "$P$", length=32, pull=True)
        force(sheet, Point(REACH, right_y), RIGHT, "", length=32, pull=True)
        sheet.text(Point(REACH + 6, right_y + 5), load, UP + RIGHT, accent=True)
        if thickness:
            at = -REACH + 12
            dimension(sheet, Point(at, left_y - t / 2), Point(at, left_y + t / 2), "", x=at)
            sheet.text(Point(at - 8, left_y - t / 2 - 14), thickness, DOWN, DOWN + LEFT)
        if shank:
            x, below = joint.placed_rows[-1][0], -grip - HEAD_HEIGHT * joint.shank - 14
            dimension(sheet, Point(x - joint.shank / 2, -grip), Point(x + joint.shank / 2, -grip), "", y=below)
            sheet.text(Point(x, below - 5), shank, DOWN)


def _width(sheet: Drawing, joint: Joint, label: str) -> None:
    dimension(sheet, Point(REACH, -joint.width / 2), Point(REACH, joint.width / 2), label, x=REACH + 16)


def _bar_joint(joint: Joint, width: str, thickness: str, shank: str, load: str = "$P$") -> Drawing:
    sheet = Drawing()
    _plates(sheet, joint)
    _heads(sheet, joint)
    _width(sheet, joint, width)
    _edge_view(sheet, joint, thickness, shank, load)
    return sheet


def _seam(is_butt: bool, rows: int, sizes: tuple[float, float, float], labels: tuple[str, str, str]) -> Drawing:
    """`sizes` and `labels` are those of the pitch, the thickness and the shank."""
    pitch, thickness, shank = sizes
    joint = Joint(is_butt, 4 * pitch, thickness, shank, 1.6 * shank, [_row(4, pitch)] * rows).fitted()
    sheet = Drawing()
    _plates(sheet, joint, is_seam=True)
    half_pitch = joint.width / 8
    sheet.rectangle(Point(-REACH, -half_pitch), Point(REACH, half_pitch), Fill.HIGHLIGHT, Line.NONE)
    _heads(sheet, joint)
    last = joint.placed_rows[-1][0] + HEAD_RADIUS * joint.shank
    dimension(sheet, Point(last, -half_pitch), Point(last, half_pitch), labels[0], x=REACH + 16)
    _edge_view(sheet, joint, *labels[1:])
    return sheet


@figure
def single_row_lap(P: Measure, w: Measure, t: Measure, n: Measure, d: Measure, m: Measure) -> Drawing:
    joint = Joint(False, w.mm, t.mm, d.mm, m.mm, [_row(n.count, w.mm / n.count)]).fitted()
    sheet = _bar_joint(joint, w.label, t.label, d.label, P.label)
    top_rivet = Point(0, joint.rows[0][-1] + HEAD_RADIUS * joint.shank)
    dimension(sheet, top_rivet, Point(joint.half_cover, joint.width / 2), m.label, y=joint.width / 2 + 16)
    return sheet


@figure
def single_rivet_lap(w: Measure, d: Measure) -> Drawing:
    # The thickness is asked, so it is not drawn to scale.
    return _bar_joint(Joint(False, w.mm, d.mm / 2, d.mm, 1.8 * d.mm, [[0]]).fitted(), w.label, "$t$", d.label)


@figure
def plate_joint(joint: Measure, w: Measure, t: Measure, n: Measure, n_r: Measure, d: Measure) -> Drawing:
    rows = [_row(n.count, w.mm / n.count)] * n_r.count
    return _bar_joint(
        Joint(joint.word != "lap", w.mm, t.mm, d.mm, 1.6 * d.mm, rows).fitted(), w.label, t.label, d.label
    )


@figure
def seam(joint: Measure, n_r: Measure, p: Measure, t: Measure, d: Measure) -> Drawing:
    return _seam(joint.word != "lap", n_r.count, (p.mm, t.mm, d.mm), (p.label, t.label, d.label))


@figure
def lap_seam(n_r: Measure, p: Measure, t: Measure, d: Measure) -> Drawing:
    return _seam(False, n_r.count, (p.mm, t.mm, d.mm), (p.label, t.label, d.label))


@figure
def seam_to_design(joint: Measure, n_r: Measure, t: Measure) -> Drawing:
    # The pitch and the rivet are asked, so they take typical proportions.
    return _seam(joint.word != "lap", n_r.count, (5 * t.mm, t.mm, 1.6 * t.mm), ("$p$", t.label, "$d$"))


@figure
def diamond_splice(w: Measure, t: Measure, d: Measure) -> Drawing:
    joint = Joint(True, w.mm, t.mm, d.mm, 1.6 * d.mm, [_row(count, w.mm / 3) for count in (1, 2, 3)]).fitted()
    top, full_row = joint.width / 2, joint.placed_rows[2][0]
    upper = symmetric_about_y([Point(-joint.half_cover, joint.margin), Point(full_row, top)])
    sheet = Drawing()
    _plates(sheet, joint, strap=symmetric_about_x(upper))
    sheet.text(Point(joint.placed_rows[0][0] - 12, top + 10), "Row", UP + LEFT)
    for number, (x, _) in enumerate(joint.placed_rows[:3], 1):
        centre_line(sheet, Point(x, -top), Point(x, top))
        sheet.text(Point(x, top + 9), str(number), UP)
    _heads(sheet, joint)
    _width(sheet, joint, w.label)
    _edge_view(sheet, joint, t.label, d.label, in_section=False)
    return sheet


@figure
def unnamed_joint(kind: str, rows: str) -> Drawing:
    """A section alone, of a 'lap' or a 'butt' joint."""
    sheet = Drawing()
    _edge_view(sheet, Joint(kind == "butt", 60, 13, 18, 29, [[0]] * int(rows)).fitted())
    return sheet


@figure
def numbered_rows() -> Drawing:
    """A lap joint of three equal rows, with its two plates named."""
    joint = Joint(False, 100, 13, 18, 29, [_row(2, 50)] * 3).fitted()
    sheet = Drawing()
    _plates(sheet, joint)
    _heads(sheet, joint)
    for number, (x, _) in enumerate(joint.placed_rows, 1):
        sheet.text(Point(x, joint.width / 2 + 2), f"Row {number}", UP)
    _edge_view(sheet, joint)
    sheet.text(Point(-REACH + 4, -joint.width / 2 - 50), "upper plate", UP, small=True)
    return sheet


@figure
def staggered_seam(marks: str) -> Drawing:
    """A zig-zag lap seam. If `marks` is 'lettered', four of its spacings are named W to Z."""
    pitch, shank = 64, 22
    joint = Joint(False, 3.5 * pitch, 0, shank, 38, [[-80, -16, 48], [-48, 16, 80]])
    sheet = Drawing()
    _plates(sheet, joint, is_seam=True)
    (left, _), (right, _) = joint.placed_rows
    for x, row in joint.placed_rows:
        for y in row:
            sheet.circle(Point(x, y), shank / 2, Fill.PAPER)
        centre_line(sheet, Point(x, -joint.width / 2), Point(x, joint.width / 2), overrun=0)
    for side in (LEFT, RIGHT):
        force(sheet, side * (REACH + 6), side, "$P$", length=32, pull=True)
    if marks == "lettered":
        top = joint.width / 2
        dimension(sheet, Point(left, top), Point(right, top), "W", y=top + 18)
        dimension(sheet, Point(right, top), Point(joint.half_cover, top), "X", y=top + 18)
        dimension(sheet, Point(left + 3, -16), Point(left + 3, 48), "Y", x=-joint.half_cover - 22)
        dimension(sheet, Point(left, -80), Point(right, -48), "Z")
    return sheet
