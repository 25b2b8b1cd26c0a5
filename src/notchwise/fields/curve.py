"""A quantity against distance along a path, whether it came from a field, a formula or a table."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from notchwise.core.arrays import Array, gauss, running_sum
from notchwise.core.estimate import Estimate

POINT_SPAN = 0.5  # In critical distances: the point method reads the stress here,
LINE_SPAN = 2.0  # and the line method its mean as far as here.

STENCIL = 6  # Samples that each quintic passes through.
LAGRANGE = np.linalg.inv(np.vander(np.arange(STENCIL) - (STENCIL - 1) / 2, increasing=True))
SIXTH_DIFFERENCE = np.diff(np.eye(STENCIL + 1), STENCIL)[:, 0]
JOINING_ERROR = 0.01  # A quintic errs by 0.005 of the sixth difference at its middle, and by more towards its ends.
LUCK_WINDOW = 0.2  # In log(distance): two solutions do not agree by luck over so long a stretch.
POWER_LAW_SPAN = 1.5  # In log(distance): the stretch on which the power law of a curve's head is checked.
LEAST_SAMPLES = 16


@dataclass(frozen=True, eq=False)
class Curve:
    """`values` at ascending `distances` in mm.

    With an `offset` the samples are evenly spaced in log(distance + offset) and are joined by quintics; without one
    they are joined by straight lines. Before the first sample the curve goes as distance^`power`, which may be off by
    `power_doubt` if it was fitted. Where the discretisation error can be known, each sample has a `gap` to the order
    below, with its sign, and a `misfit` that bounds what the gap cannot show. Its `ripple` is a further share of
    error that swings about zero, and so cancels in a mean.
    """

    distances: Array
    values: Array
    misfit: Array | None = None
    offset: float | None = None
    power: float = 0.0
    gap: Array | float = 0.0
    power_doubt: float = 0.0
    ripple: Array | float = 0.0

    @property
    def length(self) -> float:
        return float(self.distances[-1])

    def reaches(self, distance: float) -> bool:
        return distance <= self.length * (1 + 1e-9)

    def scaled(self, factor: float) -> "Curve":
        misfit = None if self.misfit is None else abs(factor) * self.misfit
        return replace(self, values=factor * self.values, gap=factor * self.gap, misfit=misfit)

    def widened(self, error: Array) -> "Curve":
        """The same values with a further source of error at each sample."""
        if self.misfit is None:
            return self
        return replace(self, misfit=self.misfit + error)

    @cached_property
    def errors(self) -> Array | None:
        """The largest error near each sample, since at the sample itself two solutions may agree by luck."""
        if self.misfit is None:
            return None
        return self._largest_near(self.misfit + np.abs(self.gap), ahead=True)

    def __call__(self, distance: Any) -> Array:
        """The values at any distances up to `length`."""
        distance = np.asarray(distance, float)
        if self.offset is None:
            return np.interp(distance, self.distances, self.values)
        first = self.distances[0]
        rank = np.log((np.maximum(distance, first) + self.offset) / (first + self.offset)) / self._step
        start = np.minimum(np.maximum(rank.astype(int) - (STENCIL // 2 - 1), 0), len(self.values) - STENCIL)
        from_middle = rank - start - (STENCIL - 1) / 2
        weights = from_middle[..., None] ** np.arange(STENCIL) @ LAGRANGE
        values = (weights * self.values[start[..., None] + np.arange(STENCIL)]).sum(axis=-1)
        if self.power:
            return values * np.minimum(distance / first, 1) ** self.power
        return values

    def averages(self, distance: Any) -> Array:
        """The mean from the start of the path to each of these distances."""
        distance = np.asarray(distance, float)
        last = np.maximum(np.searchsorted(self.distances, distance) - 1, 0)
        integral = self._integrals[last] + self._integrate(self.distances[last], distance)
        return np.where(distance <= self.distances[0], self(distance) / (1 + self.power), integral / distance)

    def at(self, distance: float) -> Estimate:
        return self.along(np.array([distance]))[0]

    def along(self, distances: Array) -> list[Estimate]:
        values = self(distances).tolist()
        if self.errors is None:
            return [Estimate(value) for value in values]
        errors = np.interp(distances, self.distances, self.errors)
        in_head = distances < self.distances[0]
        if in_head.any():
            errors[in_head] = self._head_error * (distances[in_head] / self.distances[0]) ** self.power
        if np.count_nonzero(self.ripple):
            errors += np.abs(values) * np.interp(distances, self.distances, np.asarray(self.ripple))
        return [Estimate(value, error) for value, error in zip(values, errors.tolist(), strict=True)]

    def mean(self, distance: float) -> Estimate:
        if distance <= self.distances[0]:
            return self.at(distance) / (1 + self.power)
        value = float(self.averages(distance))
        if self.errors is None:
            return Estimate(value)
        return Estimate(value, float(np.interp(distance, self.distances, self._mean_errors)))

    def effective_stresses(self, critical_distance: float) -> list[Estimate]:
        """Those of the point and line methods, as far as the curve reaches."""
        known = self._effective_stresses
        if critical_distance not in known:
            readings = ((self.at, POINT_SPAN * critical_distance), (self.mean, LINE_SPAN * critical_distance))
            known[critical_distance] = [read(distance) for read, distance in readings if self.reaches(distance)]
        return list(known[critical_distance])

    @cached_property
    def _effective_stresses(self) -> dict[float, list[Estimate]]:
        """By critical distance. The search, the ranking and the error all ask for them."""
        return {}

    @cached_property
    def _mean_errors(self) -> Array:
        """The gaps swing about zero and mostly cancel. Their root sum of squares guards against cancelling by luck."""
        assert self.misfit is not None and self.errors is not None
        steps = np.diff(self.distances)
        gap = np.broadcast_to(self.gap, self.values.shape)

        total = self._head_error * self.distances[0] / (1 + self.power)
        total += np.abs(running_sum(steps * (gap[:-1] + gap[1:]) / 2))
        total += np.sqrt(running_sum((steps * gap[1:]) ** 2))
        total += running_sum(steps * (self.misfit[:-1] + self.misfit[1:]) / 2)
        worst = np.maximum.accumulate(total)
        means = np.divide(worst, self.distances, out=self.errors.copy(), where=self.distances > 0)
        return self._largest_near(means, ahead=False)

    def _largest_near(self, values: Array, ahead: bool) -> Array:
        window = max(2, round(LUCK_WINDOW / self._step))
        ranks = np.arange(len(values)) + np.arange(-window, window * ahead + 1)[:, None]
        return values.take(ranks, mode="clip").max(axis=0)

    @cached_property
    def _step(self) -> float:
        offset = self.offset or 0.0
        return math.log((self.length + offset) / (self.distances[0] + offset)) / (len(self.distances) - 1)

    @cached_property
    def _head_error(self) -> float:
        """The first sample's error, plus how far the first samples stray from the power law before them."""
        assert self.errors is not None
        if not (self.power or self.power_doubt) or not self.values[0]:
            return float(self.errors[0])
        far = min(round(POWER_LAW_SPAN / self._step), len(self.values) - 1)
        law = self.values[0] * (self.distances[far] / self.distances[0]) ** self.power
        stray = max(abs(self.values[far] / law - 1) - np.max(self.ripple), 0) + self.power_doubt / (1 + self.power)
        return float(self.errors[0] + abs(self.values[0]) * min(stray, 1.0))

    @cached_property
    def _integrals(self) -> Array:
        head = self.values[0] * self.distances[0] / (1 + self.power)
        return np.cumsum(np.concatenate([[head], self._integrate(self.distances[:-1], self.distances[1:])]))

    def _integrate(self, start: Array, end: Array) -> Array:
        points, weights = gauss(3)
        return self(start[..., None] + (end - start)[..., None] * points) @ weights * (end - start)


def graded_distances(first: float, last: float, offset: float, step: float) -> Array:
    """Distances evenly spaced in log(distance + offset), at most `step` apart."""
    span = math.log((last + offset) / (first + offset))
    count = max(math.ceil(span / step), LEAST_SAMPLES) + 1
    distances = (first + offset) * np.exp(span / (count - 1) * np.arange(count)) - offset
    distances[0] = first
    distances[-1] = last
    return distances


def leading_count(values: Array) -> int:
    """How many values come before the first that is missing."""
    missing = (~np.isfinite(values)).nonzero()[0]
    return int(missing[0]) if len(missing) else len(values)


def estimated_curve(
    distances: Array, values: Array, gap: Array, floor: float, offset: float, power: float
) -> Curve | None:
    """The curve up to its first missing value. Its misfit is the share `floor` plus the error of joining samples."""
    count = leading_count(values + gap)
    if count <= STENCIL:
        return None
    values = values[:count]
    differences = np.abs(np.correlate(values, SIXTH_DIFFERENCE))
    joining = JOINING_ERROR * differences.take(np.arange(count) - STENCIL // 2, mode="clip")
    return Curve(distances[:count], values, floor * np.abs(values) + joining, offset, power, gap[:count])
