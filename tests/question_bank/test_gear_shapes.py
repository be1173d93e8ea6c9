import math
from dataclasses import replace
from itertools import pairwise

import pytest
from pytest import approx

from question_bank.figures.gear_shapes import ToothForm, Wheel, wheel_from_side
from question_bank.figures.kit import ORIGIN, Drawing, Point


def is_inside(point, outline):
    edges = [(a, b) for a, b in pairwise([*outline, outline[0]]) if (a.y > point.y) != (b.y > point.y)]
    return sum(point.x < a.x + (point.y - a.y) * (b.x - a.x) / (b.y - a.y) for a, b in edges) % 2 == 1


def tips_in_metal(pinion, gear):
    outline = gear.outline()
    angles = (pinion.phase + number * pinion.angular_pitch for number in range(pinion.teeth))
    return sum(is_inside(pinion.at(pinion.tip_radius, angle), outline) != gear.internal for angle in angles)


def test_a_standard_tooth_has_the_tabulated_tip_thickness():
    # A 20° full-depth gear with 20 teeth is 0.695 modules thick at the tip.
    wheel = Wheel(ORIGIN, 20, 1)
    assert 2 * math.radians(wheel.half_angle(11)) * 11 == approx(0.695, abs=0.001)


def test_a_stub_outline_runs_from_the_root_circle_to_the_tip_circle():
    radii = [point.length for point in Wheel(ORIGIN, 30, 12, ToothForm(20, 0.8, 1)).outline()]
    assert (min(radii), max(radii)) == approx((168, 189.6))


@pytest.mark.parametrize(("internal", "height"), [(False, 150), (True, -50)])
def test_a_mate_stands_at_the_centre_distance(internal, height):
    centre = Wheel(Point(7, 0), 20, 5).mate(40, 90, internal).centre
    assert (centre.x, centre.y) == approx((7, height))


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize(("phase", "direction"), [(0, 0), (5, 37), (-11, 200)])
def test_the_teeth_of_a_wheel_enter_the_gaps_of_its_mate(phase, direction, internal):
    pinion = Wheel(ORIGIN, 21, 6, phase=phase)
    gear = pinion.mate(53, direction, internal)
    assert tips_in_metal(pinion, gear) == 0
    assert tips_in_metal(pinion, replace(gear, phase=gear.phase + gear.angular_pitch / 2)) > 0


def test_a_right_hand_helix_on_a_level_axis_falls_to_the_right():
    sheet = Drawing()
    wheel_from_side(sheet, ORIGIN, 100, 10, helix_angle=30)
    middle = min(
        (path for _, shape in sheet.shapes[1:] for path in shape.paths), key=lambda path: abs(path[0].y + path[-1].y)
    )
    assert (middle[-1] - middle[0]).angle == approx(-30, abs=0.1)
