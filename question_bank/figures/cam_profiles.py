"""The motion of a follower over one turn, and the outline of the disc cam that gives it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import numpy as np

from question_bank.figures.kit import Point
from solver.formula.evaluate import Formula
from solver.library import formula
from solver.units import Value

_DERIVATIVES = ("velocity", "acceleration", "jerk")
WHOLE_TURN = np.arange(0, 361, 2.5)


@cache
def _curve(law: str, order: int) -> Formula:
    rise = f"{law.replace('-', '_')}_rise"
    if order == 0:
        return Formula(formula(f"{rise}(1, x)"))
    arguments = "1, 1" if law == "uniform" else "1, x, 1"
    return Formula(formula(f"{rise}_{_DERIVATIVES[order - 1]}({arguments})"))


def unit_rise(law: str, fractions: Value, order: int = 0) -> Value:
    """The displacement, or its derivative of that order, in a rise of unit height and unit length."""
    x = np.asarray(fractions, float)
    return (_curve(law, order).evaluate({"x": x}) + np.zeros_like(x)).tolist()


@dataclass(frozen=True)
class Programme:
    """Rise, high dwell and return, in degrees. A low dwell fills the rest of the turn."""

    lift: float
    rise: float
    dwell: float
    fall: float
    rise_law: str = "harmonic"
    fall_law: str = "harmonic"

    @property
    def fall_start(self) -> float:
        return self.rise + self.dwell

    @property
    def fall_end(self) -> float:
        return self.fall_start + self.fall

    def at(self, angles: Value, order: int = 0) -> Value:
        """The displacement at a cam angle or at each of many, or its derivative of that order per radian."""
        angles, top = np.asarray(angles, float), 0 if order else self.lift
        rising = self._stroke(self.rise_law, angles, self.rise, order)
        falling = top - self._stroke(self.fall_law, angles - self.fall_start, self.fall, order)
        later = np.where(angles < self.fall_start, top, np.where(angles <= self.fall_end, falling, 0))
        return np.where(angles < 0, 0, np.where(angles <= self.rise, rising, later)).tolist()

    def diagram(self) -> Iterable[tuple[float, float]]:
        """The displacement against the angle, over the whole turn."""
        return zip(WHOLE_TURN.tolist(), self.at(WHOLE_TURN), strict=True)

    def _stroke(self, law: str, angles: Value, span: float, order: int) -> Value:
        return np.multiply(unit_rise(law, angles / span, order), self.lift / math.radians(span) ** order)


@dataclass(frozen=True)
class DiscCam:
    """A cam at the origin that has turned anticlockwise by `turned`, under an upright follower.

    A positive offset is to the right, where it lowers the pressure angle of the rise.
    """

    programme: Programme
    base_radius: float
    turned: float
    roller_radius: float = 0
    offset: float = 0

    @property
    def prime_radius(self) -> float:
        return self.base_radius + self.roller_radius

    @property
    def _lowest(self) -> float:
        return math.sqrt(self.prime_radius**2 - self.offset**2)

    def trace_point(self, angle: float) -> Point:
        """Where the knife edge or the roller's centre is when the cam has turned by `angle`."""
        return Point(self.offset, self._lowest + self.programme.at(angle))

    def normal(self, angle: float) -> Point:
        """The direction of the contact force on the follower. Its line passes through the instant centre."""
        return (self.trace_point(angle) - Point(self.programme.at(angle, 1), 0)).unit

    def flat_contact(self, angle: float) -> Point:
        return Point(self.programme.at(angle, 1), self.base_radius + self.programme.at(angle))

    def pitch_curve(self) -> list[Point]:
        return self._on_the_cam(self.offset, self._lowest + self._over_a_turn(0))

    def profile(self) -> list[Point]:
        """For a knife-edge or roller follower: a roller's radius in from the pitch curve, along the normal."""
        across, up = self.offset - self._over_a_turn(1), self._lowest + self._over_a_turn(0)
        inwards = self.roller_radius / np.hypot(across, up)
        return self._on_the_cam(self.offset - inwards * across, up - inwards * up)

    def flat_face_profile(self) -> list[Point]:
        return self._on_the_cam(self._over_a_turn(1), self.base_radius + self._over_a_turn(0))

    def _over_a_turn(self, order: int) -> Value:
        return np.array(self.programme.at(WHOLE_TURN, order))

    def _on_the_cam(self, x: Value, y: Value) -> list[Point]:
        """Where a point of the follower, given for each angle of the turn, lies on the cam as it stands now."""
        points = (x + 1j * y) * np.exp(1j * np.radians(self.turned - WHOLE_TURN))
        return list(map(Point, points.real.tolist(), points.imag.tolist()))
