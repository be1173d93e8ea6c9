"""Kinds of cam and of follower, for recognising by sight."""

import math

from question_bank.figures.cam_profiles import DiscCam, Programme
from question_bank.figures.cams import cam_body, flat_face, guided_stem, pointed_follower
from question_bank.figures.kit import (
    DOWN,
    LEFT,
    ORIGIN,
    RIGHT,
    UP,
    Drawing,
    Fill,
    Line,
    Point,
    arc,
    arrow,
    bearing,
    centre_line,
    figure,
    ground,
    pin,
    support,
    torque,
    two_way_arrow,
)

_LOBE = Programme(24, 120, 20, 120)


def _to_and_fro(sheet: Drawing, middle: Point, direction: Point) -> None:
    two_way_arrow(sheet, middle + direction * 18, middle - direction * 18)


@figure
def drum() -> Drawing:
    sheet = Drawing()
    radius, half_length, throw = 46, 70, 34
    sheet.rectangle(Point(-140, -7), Point(140, 7), Fill.LIGHT)
    sheet.rectangle(Point(-half_length, -radius), Point(half_length, radius), Fill.LIGHT)
    # The near half of the groove, which runs from one end of the stroke to the other.
    turns = [math.pi * index / 30 for index in range(31)]
    track = [
        Point(throw * (2 * turn - math.sin(2 * turn) - math.pi) / math.pi, -radius * math.cos(turn)) for turn in turns
    ]
    walls = [point + LEFT * 8 for point in track] + [point + RIGHT * 8 for point in reversed(track)]
    sheet.polygon(walls, Fill.PAPER)
    for x in (-120, 120):
        bearing(sheet, Point(x, 0), 7)
    centre_line(sheet, Point(-140, 0), Point(140, 0))
    sheet.rectangle(Point(throw - 6, radius - 8), Point(throw + 6, radius + 22), Fill.DARK)
    sheet.rectangle(Point(-110, radius + 22), Point(140, radius + 31), Fill.DARK)
    for x in (-70, 85):
        ground(sheet, Point(x, radius + 33), Point(x + 30, radius + 33), UP)
        ground(sheet, Point(x, radius + 20), Point(x + 30, radius + 20), DOWN)
    _to_and_fro(sheet, Point(throw - 14, radius + 46), RIGHT)
    torque(sheet, Point(-92, 0), 22, "")
    return sheet


@figure
def wedge() -> Drawing:
    sheet = Drawing()
    corners = [(-120, 0), (120, 0), (120, 70), (70, 70), (-70, 22), (-120, 22)]
    sheet.polygon([Point(x, y) for x, y in corners], Fill.LIGHT)
    ground(sheet, Point(-165, 0), Point(165, 0))
    roller = Point(0, 46) + Point(140, 48).normal * 12
    pointed_follower(sheet, roller, 12, 84)
    _to_and_fro(sheet, Point(146, 34), RIGHT)
    _to_and_fro(sheet, roller + Point(34, 62), UP)
    return sheet


@figure
def follower_on_rocker() -> Drawing:
    sheet = Drawing()
    cam = DiscCam(_LOBE, 42, 0, 12)
    roller, pivot = cam.trace_point(0), Point(-150, 74)
    cam_body(sheet, cam.profile())
    support(sheet, pivot)
    across = (roller - pivot).normal * 5
    sheet.polygon([pivot + across, roller + across, roller - across, pivot - across], Fill.DARK)
    sheet.circle(roller, cam.roller_radius, Fill.PAPER)
    pin(sheet, roller, 2)
    pin(sheet, pivot, 6)
    arrow(sheet, *arc(ORIGIN, 78, -30, 10))
    return sheet


@figure
def follower_off_centre() -> Drawing:
    sheet = Drawing()
    cam = DiscCam(_LOBE, 52, 70, 12, 24)
    roller = cam.trace_point(cam.turned)
    cam_body(sheet, cam.profile())
    pointed_follower(sheet, roller, cam.roller_radius, 76)
    centre_line(sheet, roller + UP * 76, Point(cam.offset, -20))
    arrow(sheet, *arc(ORIGIN, 90, -15, 20))
    return sheet


@figure
def four_followers() -> Drawing:
    """The followers are numbered, because letters would be confused with those of the shuffled options."""
    sheet = Drawing()
    cam = DiscCam(Programme(11, 130, 0, 130), 28, -50)
    top = UP * cam.base_radius
    for index, tip in enumerate(("flat", "roller", "knife edge", "spherical")):
        with sheet.at(Point(92 * index, 0)):
            cam_body(sheet, cam.profile(), shaft_radius=5)
            if tip == "flat":
                guided_stem(sheet, top, 76)
                flat_face(sheet, top, 26)
            elif tip == "roller":
                pointed_follower(sheet, top + UP * 11, 11, 65)
            elif tip == "knife edge":
                pointed_follower(sheet, top, 0, 76)
            else:
                guided_stem(sheet, top + UP * 6, 70)
                dome = arc(top + UP * 44, 44, 238, 302)
                sheet.polygon([*dome, dome[-1] + UP * 4, dome[0] + UP * 4], Fill.DARK, Line.OUTLINE)
            sheet.text(DOWN * 44, str(index + 1), DOWN)
    return sheet
