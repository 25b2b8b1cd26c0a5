"""A solved field: displacement and stress anywhere in the part."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from notchwise.core.arrays import Array
from notchwise.fem.jacobians import invert_entrywise
from notchwise.fem.space import Space
from notchwise.model.elastic import Elastic
from notchwise.model.loads import LoadCase, combined
from notchwise.model.model import Model

SLACK = {2: 2e-3, 3: 5e-2}
"""By dimension: how far outside its cell, as a share of it, a point of the true surface can lie."""
ON_AXIS = 1e-7  # Within this share of a cell's size of the axis, the hoop strain u / r is taken at its limit.


class Sample(NamedTuple):
    """The field at some points. gradient[n, i, j] is du_i / dx_j; `jacobian` is the cell's volume ratio there."""

    points: Array
    displacement: Array
    gradient: Array
    stress: Array
    jacobian: Array


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """A model under one load case: three displacements and three forces for each function, and the force of each
    [[boundary]] support. In an axisymmetric part the third displacement is the angle of twist.
    """

    model: Model
    load_case: LoadCase
    displacements: Array
    forces: Array
    reactions: dict[int, Array]


@dataclass(frozen=True, eq=False)
class Solution(ABC):
    equilibrium: Equilibrium

    @property
    def model(self) -> Model:
        return self.equilibrium.model

    @property
    def elastic(self) -> Elastic:
        return self.equilibrium.model.elastic

    @property
    def values(self) -> Array:
        """The coefficients of the displacement."""
        return self.equilibrium.displacements

    @property
    def work(self) -> float:
        """Load times displacement, over the piece that is solved."""
        return float((self.equilibrium.forces * self.values).sum())

    @property
    def unknowns(self) -> int:
        return len(self.values) * int(self.values.any(axis=0).sum())

    @abstractmethod
    def sample(self, cells: Array, reference: Array) -> Sample:
        """The field at reference coordinates in given cells."""

    def displacement_in(self, cells: Array, reference: Array) -> Array:
        return self.sample(cells, reference).displacement

    @abstractmethod
    def locate(self, points: Array) -> tuple[Array, Array, Array]:
        """Each point's cell and reference coordinates, and whether it lies in the part."""

    def stress(self, points: Array) -> Array:
        """3 x 3 tensors; NaN outside the part."""
        cells, reference, inside = self.locate(points)
        return np.where(inside[:, None, None], self.sample(cells, reference).stress, np.nan)

    def displacement(self, points: Array) -> Array:
        """Three components; NaN outside the part."""
        cells, reference, inside = self.locate(points)
        return np.where(inside[:, None], self.displacement_in(cells, reference), np.nan)


S = TypeVar("S", bound=Solution)


def superpose(solutions: Sequence[S], factors: Sequence[float]) -> S:
    """The solution for the sum of load cases, each times its factor. All must come from one solve."""
    if len(solutions) == 1 and factors[0] == 1:
        return solutions[0]
    states = [solution.equilibrium for solution in solutions]

    def summed(arrays: list[Array]) -> Array:
        return np.tensordot(factors, arrays, 1)

    total = Equilibrium(
        states[0].model,
        combined([state.load_case for state in states], factors),
        summed([state.displacements for state in states]),
        summed([state.forces for state in states]),
        {source: summed([state.reactions[source] for state in states]) for source in states[0].reactions},
    )
    return replace(solutions[0], equilibrium=total)


@dataclass(frozen=True, eq=False)
class SimplexSolution(Solution):
    """A solution on triangles or tetrahedra."""

    space: Space

    @property
    def unknowns(self) -> int:
        moving = sum(np.count_nonzero(component) > 0 for component in self.values.T)
        return int(moving * np.count_nonzero(self.space.in_use))

    @cached_property
    def _position_and_displacement(self) -> Array:
        return np.concatenate([self.space.shape, self.values], axis=1)

    def locate(self, points: Array) -> tuple[Array, Array, Array]:
        return self.space.locate(points, SLACK[self.space.topology.dimension])

    def displacement_in(self, cells: Array, reference: Array) -> Array:
        if self.elastic.state == "axisymmetric":
            return super().displacement_in(cells, reference)
        return self.space.interpolate(self.values, cells, reference)[:, 0]

    def sample(self, cells: Array, reference: Array) -> Sample:
        dimension = self.space.topology.dimension
        interpolated = self.space.interpolate(self._position_and_displacement, cells, reference)
        entries = np.ascontiguousarray(interpolated.transpose(1, 2, 0))
        points = interpolated[:, 0, :dimension]
        displacement = interpolated[:, 0, dimension:]
        inverse, determinant = invert_entrywise(entries[1:, :dimension])
        gradient = np.zeros((3, 3, len(points))).transpose(2, 0, 1)
        np.einsum("jkn,kin->nij", inverse, entries[1:, dimension:], out=gradient[:, :, :dimension])
        thermal_strain = self.equilibrium.load_case.thermal_strain(points)
        if self.elastic.state == "plane-stress":
            nu = self.elastic.poisson_ratio
            gradient[:, 2, 2] = ((1 + nu) * thermal_strain - nu * (gradient[:, 0, 0] + gradient[:, 1, 1])) / (1 - nu)
        elif self.elastic.state == "axisymmetric":
            _add_hoop_terms(gradient, displacement, points[:, 0], np.sqrt(np.abs(determinant)))
        stress = self.elastic.stress(gradient, thermal_strain)
        return Sample(points, displacement, gradient, stress, np.abs(determinant))


def _add_hoop_terms(gradient: Array, displacement: Array, radius: Array, cell_size: Array) -> None:
    """Turns the angle of twist into the hoop displacement r x twist, and adds the hoop strain u_r / r, in place."""
    twist = displacement[:, 2].copy()
    off_axis = radius > ON_AXIS * cell_size
    gradient[:, 2, 2] = np.divide(displacement[:, 0], radius, out=gradient[:, 0, 0].copy(), where=off_axis)
    gradient[:, 2, :2] *= radius[:, None]
    gradient[:, 2, 0] += twist
    gradient[:, 0, 2] = -twist
    displacement[:, 2] *= radius
