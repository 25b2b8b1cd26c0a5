"""A plane part extruded along z, solved in prisms: the plane's functions times those of layers through the thickness.

The mesh can then be fine across a crack front and coarse along it. Only z >= 0 is solved.
"""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from notchwise.core.arrays import Array, chunks
from notchwise.fem.cylinder_basis import Facets
from notchwise.fem.element import hierarchical
from notchwise.fem.jacobians import invert
from notchwise.fem.linear import solve_cells
from notchwise.fem.solution import SLACK, Equilibrium, Sample, Solution
from notchwise.fem.solve import Subproblem, SurfaceRule
from notchwise.fem.space import Space
from notchwise.fem.stiffness import PrismStiffness
from notchwise.fem.supports import Constraints, rigid_motions
from notchwise.fem.triangles import PlaneSolution, TriangleFunctions, Triangles
from notchwise.geometry.vectors import spatial
from notchwise.model.elastic import Elastic
from notchwise.model.loads import LoadCase, LoadedSurface
from notchwise.model.model import Model
from notchwise.model.supports import MID_PLANE, SIDE_FACE


@dataclass(frozen=True, eq=False)
class Prisms:
    """Triangles, extruded in layers between the `marks` along z."""

    triangles: Triangles
    marks: Array

    @property
    def cell_count(self) -> int:
        return self.triangles.cell_count * (len(self.marks) - 1)

    def discretise(self, order: int) -> "PrismFunctions":
        return PrismFunctions(self.triangles.discretise(order), Layers(self.marks, order))


@dataclass(frozen=True, eq=False)
class Layers:
    """Functions of z: one for each of the `marks` between layers, then each layer's higher modes."""

    marks: Array
    order: int

    @cached_property
    def dofs(self) -> Array:
        layers = np.arange(len(self.marks) - 1)[:, None]
        return np.hstack([layers, layers + 1, len(self.marks) + layers * (self.order - 1) + np.arange(self.order - 1)])

    @cached_property
    def constant(self) -> Array:
        return (np.arange(self.dofs.max() + 1) < len(self.marks)).astype(float)

    def place(self, z: Array) -> tuple[Array, Array]:
        """The layer of each z, and how far through it that is."""
        layers = np.searchsorted(self.marks[1:-1], z)
        return layers, (z - self.marks[layers]) / np.diff(self.marks)[layers]

    def table(self, layers: Array, along: Array) -> Array:
        """Values and slopes of all functions, shaped (point, 2, function)."""
        local = hierarchical(1, self.order).table(along[:, None])
        local[:, 1] /= np.diff(self.marks)[layers, None]
        table = np.zeros((len(layers), 2, len(self.constant)))
        np.put_along_axis(table, self.dofs[layers, None].repeat(2, axis=1), local, axis=2)
        return table

    @cached_property
    def rule(self) -> tuple[Array, Array, Array]:
        """Quadrature points through the half thickness, their weights, and the table there."""
        along, weights, _ = hierarchical(1, self.order).quadrature
        sizes = np.diff(self.marks)[:, None]
        z = (self.marks[:-1, None] + sizes * along[:, 0]).ravel()
        return z, (sizes * weights).ravel(), self.table(*self.place(z))


@dataclass(frozen=True, eq=False)
class Slice(PlaneSolution):
    """One plane of an extruded field. `slopes` are the coefficients of the displacement's derivative along z."""

    slopes: Array

    def sample(self, cells: Array, reference: Array) -> Sample:
        sample = super().sample(cells, reference)
        sample.gradient[:, :, 2] = self.space.interpolate(self.slopes, cells, reference)[:, 0]
        return sample._replace(stress=self.elastic.stress(sample.gradient))


@dataclass(frozen=True, eq=False)
class PrismSolution(Solution):
    """A cell's number is its layer times the count of triangles, plus its triangle."""

    triangles: Triangles
    space: Space
    layers: Layers

    @property
    def half_thickness(self) -> float:
        return float(self.layers.marks[-1])

    @cached_property
    def _by_layer(self) -> Array:
        """The displacement's coefficients: [layer function, plane function, component]."""
        return self.values.reshape(len(self.layers.constant), -1, 3)

    def slice(self, z: float) -> Slice:
        table = self.layers.table(*self.layers.place(np.array([abs(z)])))[0]
        values, slopes = np.tensordot(table, self._by_layer, 1)
        if z < 0:
            image = np.array((-1, -1, 1) if self.model.twisted else (1, 1, -1))
            values = values * image
            slopes = -slopes * image
        in_plane = replace(self.equilibrium, displacements=values, forces=np.zeros_like(values))
        return Slice(in_plane, self.space, self.triangles, slopes)

    def locate(self, points: Array) -> tuple[Array, Array, Array]:
        cells, reference, inside = self.space.locate(points[:, :2], SLACK[2])
        layers, along = self.layers.place(points[:, 2])
        within = (along > -1e-6) & (along < 1 + 1e-6)
        return layers * len(self.space.dofs) + cells, np.column_stack([reference, along]), inside & within

    def sample(self, cells: Array, reference: Array) -> Sample:
        layers, cells = np.divmod(cells, len(self.space.dofs))
        mapped = self.space.interpolate(self.space.shape, cells, reference[:, :2])
        inverse, determinant = invert(mapped[:, 1:])
        displacement = np.empty((len(cells), 3))
        gradient = np.empty((len(cells), 3, 3))
        for batch in chunks(len(cells), 4000):
            functions = self.layers.dofs[layers[batch]]
            table = self.layers.table(layers[batch], reference[batch, 2])
            through = np.take_along_axis(table, functions[:, None], axis=2)
            coefficients = self._by_layer[functions[:, :, None], self.space.dofs[cells[batch], None]]
            in_plane = np.einsum("ndk,nkic->ndic", through, coefficients)
            derivatives = self.space.element.table(reference[batch, :2])[:, None] @ in_plane
            displacement[batch] = derivatives[:, 0, 0]
            gradient[batch, :, 2] = derivatives[:, 1, 0]
            gradient[batch, :, :2] = (inverse[batch] @ derivatives[:, 0, 1:]).transpose(0, 2, 1)
        heights = np.diff(self.layers.marks)[layers]
        points = np.column_stack([mapped[:, 0], self.layers.marks[layers] + heights * reference[:, 2]])
        return Sample(points, displacement, gradient, self.elastic.stress(gradient), np.abs(determinant) * heights)


@dataclass(frozen=True, eq=False)
class PrismFunctions:
    """A function's number is its layer function times the count of plane functions, plus its plane function."""

    plane: TriangleFunctions
    layers: Layers

    @cached_property
    def positions(self) -> Array:
        positions = self.layers.constant[:, None, None] * spatial(self.plane.positions)
        positions[: len(self.layers.marks), :, 2] = np.outer(self.layers.marks, self.plane.constant)
        return positions.reshape(-1, 3)

    @cached_property
    def constant(self) -> Array:
        return np.outer(self.layers.constant, self.plane.constant).ravel()

    @cached_property
    def vertex_sizes(self) -> Array:
        return np.outer(self.layers.constant, self.plane.vertex_sizes).ravel()

    @cached_property
    def _numbers(self) -> Array:
        return np.arange(len(self.constant)).reshape(len(self.layers.constant), -1)

    def functions_on(self, region: str) -> Array:
        if region == MID_PLANE:
            return self._numbers[0]
        if region == SIDE_FACE:
            return self._numbers[len(self.layers.marks) - 1]
        return self._numbers[:, self.plane.functions_on(region)].ravel()

    def facets(self, region: str) -> Facets:
        raise NotImplementedError("Only specimens are extruded, and none is held on a cylinder.")

    def body_forces(self, model: Model, load_case: LoadCase) -> Array:
        raise NotImplementedError("Only specimens are extruded, and none takes a body load.")

    def surface_rule(self, region: str) -> SurfaceRule | None:
        """The rule on the plane's sides, times that through the half thickness."""
        rule = self.plane.surface_rule(region)
        if rule is None:
            return None
        z, heights, table = self.layers.rule
        flat = rule.surface
        points = flat.points[:, None] + np.outer(z, (0, 0, 1))
        areas = np.outer(flat.areas / self.plane.triangles.part.thickness, heights)
        surface = LoadedSurface(points.reshape(-1, 3), flat.outward.repeat(len(z), axis=0), areas.ravel(), "3d")
        functions = self._numbers[:, rule.functions].transpose(1, 0, 2).reshape(len(rule.functions), -1)
        values = np.einsum("spi,zk->spzki", rule.values, table[:, 0])
        return SurfaceRule(surface, functions, values.reshape(len(functions), -1, functions.shape[1]))

    def subproblems(self, model: Model) -> list[Subproblem]:
        motions = rigid_motions(self.positions, self.constant)
        return [Subproblem([0, 1, 2], motions, partial(self._solve, model.elastic))]

    def _solve(self, elastic: Elastic, forces: Array, constraints: Constraints) -> tuple[Array, Array]:
        stiffness = PrismStiffness(self.plane.space, self.layers.dofs, np.diff(self.layers.marks), elastic.moduli())
        return solve_cells(stiffness, forces, constraints)

    def solution(self, equilibrium: Equilibrium) -> PrismSolution:
        return PrismSolution(equilibrium, self.plane.triangles, self.plane.space, self.layers)
