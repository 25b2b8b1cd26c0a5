"""Plane curves, each traced by a parameter that runs from 0 to 1."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from notchwise.core.arrays import Array, cross, gauss, left, norm, running_sum, unit

POLYLINE_TURN = math.radians(4)  # Between a polyline's points. A chord then sags by under 1 % of its length.
FEWEST_PIECES = 16  # A free curve is sampled this often at least, so that no wave hides between two samples.
MOST_ITERATIONS = 30  # Of halving a piece, or of Newton's method. Both end far sooner on a smooth curve.
LEAST_SLOPE = 0.3  # Damps Newton's method near a centre of curvature, where the distance has no clear minimum.
INSIDE_END = 1e-12  # A spline's slopes are read this far inside its ends, where no knot can hand over to another piece.
GAUSS_POINTS = 4  # Between two stations, where the curve is nearly straight.
ROUND_OFF = 1e-9
SHORT_CHORD = 1e-3  # In the parameter. The difference of two points so near has lost three digits.


class Trace(ABC):
    """A smooth curve. Material lies to its left."""

    @abstractmethod
    def derivative(self, t: Any, order: int) -> Array:
        """The position (order 0), or its first or second derivative, at each parameter value."""

    @abstractmethod
    def between(self, start: float, end: float) -> "Trace":
        """The piece between two parameter values; backwards if `end` is the smaller."""

    def point(self, t: Any) -> Array:
        return self.derivative(t, 0)

    def chords(self, start: float, t: Array) -> Array:
        """From one point to others. A short chord is the integral of the derivative, which keeps all its digits."""
        along, weights = gauss(GAUSS_POINTS)
        steps = (t - start)[:, None]
        integral = steps * (weights @ self.derivative(start + steps * along, 1))
        return np.where(np.abs(steps) < SHORT_CHORD, integral, self.point(t) - self.point(start))

    def tangent(self, t: Any) -> Array:
        return unit(self.derivative(t, 1))

    def inward(self, t: Any) -> Array:
        return left(self.tangent(t))

    def curvature(self, t: Any) -> Array:
        """x' cross x'' / |x'|^3. It is negative where the surface is hollow, as at a notch root or a hole."""
        velocity = self.derivative(t, 1)
        acceleration = self.derivative(t, 2)
        return cross(velocity, acceleration) / norm(velocity) ** 3

    @cached_property
    def ends(self) -> Array:
        return self.point(np.array([0.0, 1.0]))

    def _seeds(self) -> Array:
        return np.linspace(0, 1, FEWEST_PIECES + 1)

    @cached_property
    def stations(self) -> Array:
        """Parameter values between which the curve turns by a few degrees at most."""
        t = self._seeds()
        for _ in range(MOST_ITERATIONS):
            tangents = self.tangent(t)
            bent = norm(np.diff(tangents, axis=0)) > POLYLINE_TURN
            if not bent.any():
                break
            middles = (t[:-1] + t[1:]) / 2
            t = np.sort(np.concatenate([t, middles[bent]]))
        return t

    @cached_property
    def polyline(self) -> Array:
        return self.point(self.stations)

    def quadrature(self) -> tuple[Array, Array]:
        """Parameter values and their weights in length, for integrals along the curve."""
        points, weights = gauss(GAUSS_POINTS)
        steps = np.diff(self.stations)[:, None]
        t = (self.stations[:-1, None] + steps * points).ravel()
        return t, (steps * weights).ravel() * norm(self.derivative(t, 1))

    @cached_property
    def length(self) -> float:
        return float(self.quadrature()[1].sum())

    def parameters_at(self, distances: Array) -> Array:
        """The parameter values at these distances along the curve from its start, by Newton's method."""
        points, weights = gauss(GAUSS_POINTS)
        piece_lengths = self.quadrature()[1].reshape(-1, len(points)).sum(axis=1)
        at_stations = running_sum(piece_lengths)
        piece = np.searchsorted(at_stations[1:-1], distances)
        starts = self.stations[piece]
        t = np.interp(distances, at_stations, self.stations)
        for _ in range(3):  # the first guess is good to a few percent, and each round squares the error
            speeds = norm(self.derivative(starts[:, None] + (t - starts)[:, None] * points, 1))
            covered = at_stations[piece] + (t - starts) * (speeds @ weights)
            t = t + (distances - covered) / norm(self.derivative(t, 1))
        return np.clip(t, 0, 1)

    def nearest(self, point: Array) -> tuple[float, float]:
        """The parameter value nearest to a point p, and the distance to it. Newton's method solves (x - p) . x' = 0."""
        t = float(self.stations[np.argmin(norm(self.polyline - point))])
        for _ in range(MOST_ITERATIONS):
            offset = self.point(t) - point
            velocity = self.derivative(t, 1)
            speed_squared = velocity @ velocity
            slope = max(speed_squared + offset @ self.derivative(t, 2), LEAST_SLOPE * speed_squared)
            before = t
            t = min(max(t - float(offset @ velocity / slope), 0.0), 1.0)
            if abs(t - before) < 1e-14:
                break
        return t, float(norm(self.point(t) - point))


@dataclass(frozen=True, eq=False)
class Line(Trace):
    start: Array
    end: Array

    def derivative(self, t: Any, order: int) -> Array:
        t = np.asarray(t, float)[..., None]
        if order == 0:
            return (1 - t) * self.start + t * self.end
        return np.zeros(t.shape) + (self.end - self.start if order == 1 else (0.0, 0.0))

    def tangent(self, t: Any) -> Array:
        tangents = np.empty((*np.asarray(t).shape, 2))
        tangents[...] = self._direction
        return tangents

    @cached_property
    def _direction(self) -> Array:
        return (self.end - self.start) / self.length

    @cached_property
    def ends(self) -> Array:
        return np.array([self.start, self.end], float)

    @cached_property
    def polyline(self) -> Array:
        return self.ends

    def between(self, start: float, end: float) -> "Line":
        return Line(self.point(start), self.point(end))

    @cached_property
    def stations(self) -> Array:
        return np.array([0.0, 1.0])

    @cached_property
    def length(self) -> float:
        return math.dist(self.start.tolist(), self.end.tolist())

    def parameters_at(self, distances: Array) -> Array:
        return distances / self.length


@dataclass(frozen=True, eq=False)
class Arc(Trace):
    """centre + first cos(angle) + second sin(angle): an arc of a circle or an ellipse, angles in radians."""

    centre: Array
    first: Array
    second: Array
    start: float
    end: float

    def derivative(self, t: Any, order: int) -> Array:
        sweep = self.end - self.start
        angle = self.start + order * math.pi / 2 + sweep * np.asarray(t, float)[..., None]
        swing = self.first * np.cos(angle) + self.second * np.sin(angle)
        if order == 0:
            return self.centre + swing
        return swing * sweep**order

    def between(self, start: float, end: float) -> "Arc":
        sweep = self.end - self.start
        return replace(self, start=self.start + start * sweep, end=self.start + end * sweep)

    def _seeds(self) -> Array:
        return np.linspace(0, 1, 2 + int(abs(self.end - self.start) / POLYLINE_TURN))

    @cached_property
    def radius(self) -> float | None:
        """None for an ellipse."""
        radius = math.hypot(*self.first)
        equal_axes = abs(math.hypot(*self.second) - radius) < ROUND_OFF * radius
        square = abs(self.first @ self.second) < ROUND_OFF * radius**2
        if equal_axes and square:
            return radius
        return None


@dataclass(frozen=True, eq=False)
class Spline(Trace):
    """A stretch of a scipy B-spline. One with a third coordinate is rational, held in homogeneous form.

    The knots of a `sampled` spline only sample a smooth curve, so a mesh needs no node at them.
    """

    spline: Any
    start: float
    end: float
    sampled: bool = False

    def derivative(self, t: Any, order: int) -> Array:
        if order > 0:
            t = np.clip(t, INSIDE_END, 1 - INSIDE_END)
        sweep = self.end - self.start
        u = self.start + sweep * np.asarray(t, float)
        if self.spline.c.shape[1] == 2:
            return self.spline(u, order) * sweep**order
        return self._rational_derivative(u, order) * sweep**order

    def _rational_derivative(self, u: Array, order: int) -> Array:
        """Leibniz's rule for A = w x, with w the weight: x^(n) = (A^(n) - sum over k of C(n, k) w^(k) x^(n-k)) / w."""
        homogeneous = [self.spline(u, n) for n in range(order + 1)]
        weights = [term[..., 2:] for term in homogeneous]
        derivatives: list[Array] = []
        for n, term in enumerate(homogeneous):
            lower_orders = sum(math.comb(n, k) * weights[k] * derivatives[n - k] for k in range(1, n + 1))
            derivatives.append((term[..., :2] - lower_orders) / weights[0])
        return derivatives[-1]

    def between(self, start: float, end: float) -> "Spline":
        sweep = self.end - self.start
        return replace(self, start=self.start + start * sweep, end=self.start + end * sweep)

    @cached_property
    def knots(self) -> Array:
        """Parameter values inside the stretch across which the curve is not smooth."""
        if self.sampled:
            return np.zeros(0)
        return self._inner_knots()

    def _inner_knots(self) -> Array:
        t = np.unique((self.spline.t - self.start) / (self.end - self.start))
        return t[(t > ROUND_OFF) & (t < 1 - ROUND_OFF)]

    def _seeds(self) -> Array:
        breaks = np.concatenate([[0], self._inner_knots(), [1]])
        spans = len(breaks) - 1
        per_span = max(2, FEWEST_PIECES // spans)
        return np.interp(np.arange(per_span * spans + 1) / per_span, np.arange(spans + 1), breaks)


def line(start: Any, end: Any) -> Line:
    return Line(np.asarray(start, float), np.asarray(end, float))


def arc(centre: Any, radius: float, start: float, end: float) -> Arc:
    """A circular arc between two angles in radians; clockwise if `end` is the smaller."""
    return Arc(np.asarray(centre, float), np.array([radius, 0.0]), np.array([0.0, radius]), start, end)
