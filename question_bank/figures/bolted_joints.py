"""Joints whose bolts share a central load."""

from question_bank.figures.bolt_shapes import BoltLine, head_from_above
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
    arc,
    arrow,
    break_line,
    centre_line,
    centre_mark,
    dimension,
    figure,
    force,
    leader,
    polar,
    round_section,
    torque,
)
from question_bank.figures.outlines import flipped


@figure
def lap_joint(P: Measure, n: Measure) -> Drawing:
    sheet = Drawing()
    size, spacing, thickness, end, half_width = 13, 38, 15, 160, 26
    overlap = n.count * spacing / 2 + 2
    places = [(index - (n.count - 1) / 2) * spacing for index in range(n.count)]

    sheet.rectangle(Point(-overlap, -half_width), Point(end, half_width), Fill.DARK)
    sheet.rectangle(Point(-end, -half_width), Point(overlap, half_width), Fill.LIGHT)
    sheet.line(Point(-overlap, -half_width), Point(-overlap, half_width), style=Line.HIDDEN)
    for x in places:
        head_from_above(sheet, Point(x, 0), size)
    for way in (LEFT, RIGHT):
        force(sheet, way * end, way, P.symbol, length=38, pull=True)
    sheet.text(Point(0, half_width + 4), f"{P.label},  {n.label} bolts", UP)

    with sheet.at(Point(0, -80)):
        sheet.rectangle(Point(-end, 0), Point(overlap, thickness), Fill.HATCH)
        sheet.rectangle(Point(-overlap, 0), Point(end, -thickness), Fill.BACK_HATCH)
        for x in places:
            line = BoltLine(sheet, Point(x, thickness), DOWN, size)
            line.through_bolt(2 * thickness, threaded_share=0.8)
        for side in (-1, 1):
            force(sheet, Point(side * end, -side * thickness / 2), RIGHT * side, P.symbol, length=38, pull=True)
    return sheet


@figure
def bolt_in_tube(d: Measure, L: Measure, D_i: Measure, D_o: Measure, theta: Measure) -> Drawing:
    sheet = Drawing()
    washer, longest = 7, 250
    scale = min(64 / D_o.mm, max(longest / L.mm, 46 / D_o.mm))
    length, outer, bore, size = min(longest, L.mm * scale), D_o.mm * scale / 2, D_i.mm * scale / 2, d.mm * scale
    rim = max(outer, size) + 5

    sheet.rectangle(Point(0, -outer), Point(length, outer), Fill.HATCH)
    sheet.rectangle(Point(0, -bore), Point(length, bore), Fill.PAPER)
    for start in (-washer, length):
        sheet.rectangle(Point(start, -rim), Point(start + washer, rim), Fill.DARK)
    BoltLine(sheet, Point(-washer, 0), RIGHT, size).through_bolt(length + 2 * washer, threaded_share=1)
    if L.mm * scale > longest + 1:
        cut = 0.68 * length
        sheet.rectangle(Point(cut - 4, -outer - 2), Point(cut + 4, outer + 2), Fill.PAPER, Line.NONE)
        for x in (cut - 4, cut + 4):
            break_line(sheet, Point(x, -outer), Point(x, outer))
    dimension(sheet, Point(0, rim), Point(length, rim), L.label, y=rim + 22)
    turning = Point(length + washer + 1.2 * size + 18, 0)
    torque(sheet, turning, rim, theta.label, downwards=False)

    with sheet.at(Point(length / 2, -rim - 26 - 1.3 * outer)):
        outer, bore, radius = 1.3 * outer, 1.3 * bore, 0.65 * size
        round_section(sheet, Point(0, 0), outer, bore)
        sheet.circle(Point(0, 0), radius, Fill.LIGHT)
        centre_mark(sheet, Point(0, 0), outer)
        dimension(sheet, Point(0, -outer), Point(0, outer), D_o.label, x=outer + 24)
        dimension(sheet, Point(0, -bore), Point(0, bore), D_i.label, x=-outer - 24)
        leader(sheet, polar(radius / 2, -50), Point(outer * 0.8, -outer - 22), f"bolt, {d.label}", dot=True)
    return sheet


@figure
def preloaded_flanges(P: Measure, n: Measure, F_i: Measure, k_b: Measure, k_m: Measure) -> Drawing:
    sheet = Drawing()
    share = f"{P.symbol} / {n.symbol}"
    flange, reach, wall, width = 27, 68, 16, 88
    for side, fill in ((1, Fill.HATCH), (-1, Fill.BACK_HATCH)):
        fillet = arc(Point(wall + 7, flange + 7), 7, 270, 180)
        outline = [Point(0, 0), Point(width, 0), Point(width, flange), *fillet, Point(wall, reach), Point(0, reach)]
        sheet.polygon(flipped(outline, y=side), fill)
        force(sheet, Point(wall / 2, side * reach), UP * side, share, length=32, pull=True)
    line = BoltLine(sheet, Point(56, flange), DOWN, 21)
    line.hole(0, 2 * flange)
    line.through_bolt(2 * flange)

    with sheet.at(Point(240, 0)):
        for side in (1, -1):
            sheet.rectangle(Point(-52, side * 54), Point(52, side * 62), Fill.DARK)
            force(sheet, Point(0, side * 62), UP * side, share, length=38, pull=True)
        for way, name, stiffness, style in ((LEFT, "bolt", k_b, Line.OUTLINE), (RIGHT, "flanges", k_m, Line.HEAVY)):
            x = 30 * way.x
            coils = [Point(x + 10 * (-1) ** index, 35 - 10 * index) for index in range(8)]
            sheet.line(Point(x, 54), Point(x, 40), *coils, Point(x, -40), Point(x, -54), style=style)
            sheet.text(Point(x, 9) + way * 14, name, way, small=True)
            sheet.text(Point(x, -9) + way * 14, stiffness.symbol, way)
    sheet.text(Point(160, -142), f"{P.label},  {n.label},  {F_i.label}")
    sheet.text(Point(160, -162), f"{k_b.label},  {k_m.label}")
    return sheet


@figure
def vessel_cover(p_i: Measure, D: Measure, n: Measure) -> Drawing:
    sheet = Drawing()
    bore, wall, gasket, plate, depth = 112, 11, 4, 20, 92
    bolt_circle, rim = bore + 34, bore + 54
    sheet.rectangle(Point(-rim, gasket), Point(rim, gasket + plate), Fill.HATCH)
    for side in (-1, 1):
        corners = [(bore, 0), (rim, 0), (rim, -plate), (bore + wall, -plate), (bore + wall, -depth), (bore, -depth)]
        sheet.polygon([Point(side * x, y) for x, y in corners], Fill.BACK_HATCH)
        sheet.rectangle(Point(side * bore, 0), Point(side * (bore + 20), gasket), Fill.INK)
        line = BoltLine(sheet, Point(side * bolt_circle, gasket + plate), DOWN, 13)
        line.hole(0, plate)
        line.hole(plate + gasket, 2 * plate + gasket)
        line.through_bolt(2 * plate + gasket)
    break_line(sheet, Point(-bore - wall, -depth), Point(bore + wall, -depth))
    for x in range(-98, 99, 28):
        arrow(sheet, Point(x, -22), Point(x, gasket), load=True)
    sheet.text(Point(0, -24), p_i.label, DOWN, accent=True)
    dimension(sheet, Point(-bore, -74), Point(bore, -74), D.label)
    centre_line(sheet, Point(0, -12), Point(0, gasket + plate))

    with sheet.at(Point(0, 112)):
        radius = 66
        sheet.circle(Point(0, 0), radius, Fill.LIGHT)
        sheet.circle(Point(0, 0), radius * bore / rim, style=Line.HIDDEN)
        centre_mark(sheet, Point(0, 0), radius)
        heads = [polar(radius * bolt_circle / rim, 360 * index / n.count) for index in range(n.count)]
        for head in heads:
            head_from_above(sheet, head, 5, marked=False)
        leader(sheet, heads[1] + polar(4, 30), Point(radius + 14, 52), f"{n.label} bolts")
        sheet.text(Point(-radius - 12, 0), "Top view, smaller", LEFT, small=True)
    return sheet
