"""A coarse and a fine solution on one mesh, whose difference gives the error bars."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.estimate import Estimate
from notchwise.fields.curve import Curve, estimated_curve, graded_distances
from notchwise.fields.field import Field, Measure
from notchwise.fields.paths import Path

STEP_AT_KINKS = 0.03  # Joining samples across a kink errs by a sixth of their spacing times the change in slope.

F = TypeVar("F", bound=Field, covariant=True)
G = TypeVar("G", bound=Field)


@dataclass(frozen=True, eq=False)
class SolutionPair(Generic[F]):
    """error = `safety` |fine - coarse| + `floor` |fine|, where `coarse` has the lower order.

    The first term is the hierarchical estimate of the p-version (Szabo and Babuska, Finite Element Analysis, 1991). It
    hardly shows what both orders miss, such as the error of the elements on a singularity. The mesh keeps that below
    the second term. `step` is the spacing of a curve's samples in log(distance).
    """

    coarse: F
    fine: F
    measure: Measure
    floor: float
    step: float
    safety: float = 1.0

    def map(self, view: Callable[[F], G]) -> "SolutionPair[G]":
        """The pair of one view of both solutions, such as a slice."""
        return SolutionPair(view(self.coarse), view(self.fine), self.measure, self.floor, self.step, self.safety)

    def converging_slowly(self, factor: float) -> "SolutionPair[F]":
        """For places where one more order gains little, so that the gap counts `factor` times."""
        return replace(self, safety=factor * self.safety)

    def following_principal(self) -> "SolutionPair[F]":
        return replace(self, measure=replace(self.measure, principal=True))

    def error(self, fine: Array, coarse: Array) -> Array:
        return self.safety * np.abs(fine - coarse) + self.floor * np.abs(fine)

    def estimate(self, fine: float, coarse: float | Array, scale: float = 0.0) -> Estimate:
        """`coarse` may hold several values. `scale` is the size of the field that the value is one part of."""
        gap = float(np.abs(np.subtract(fine, coarse)).max())
        return Estimate(float(fine), self.safety * gap + self.floor * float(max(abs(fine), scale)))

    def of(self, read: Callable[[F], float]) -> Estimate:
        return self.estimate(read(self.fine), read(self.coarse))

    def curve(
        self, path: Path, distances: Array, offset: float, power: float = 0.0, coarse_path: Path | None = None
    ) -> Curve | None:
        """The stress-distance curve. Where the path itself is in doubt, the coarse solution follows its own."""
        coarse_path = coarse_path or path
        fine = self.measure(self.fine.stress(path.points(distances)), path.direction)
        coarse = self.measure(self.coarse.stress(coarse_path.points(distances)), coarse_path.direction)
        return self.joined(distances, fine, coarse, offset, power)

    def smooth_curve(self, path: Path, length: float, scale: float, coarse_path: Path | None = None) -> Curve | None:
        """The curve from a place with no singularity, where the stress changes over about `scale`."""
        if length <= 0:
            return None
        offset = min(scale, length / 4)
        return self.curve(path, graded_distances(0, length, offset, self.step), offset, coarse_path=coarse_path)

    def following_kinks(self) -> "SolutionPair[F]":
        """With closer samples, if the measure has a kink wherever one principal stress overtakes another."""
        return replace(self, step=min(self.step, STEP_AT_KINKS)) if self.measure.has_kinks else self

    def joined(self, distances: Array, fine: Array, coarse: Array, offset: float, power: float) -> Curve | None:
        """The curve through values that both solutions give at these distances."""
        return estimated_curve(distances, fine, self.safety * (fine - coarse), self.floor, offset, power)
