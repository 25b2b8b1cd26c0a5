"""A finite element space on curved simplices. The shape is expanded in the same functions as the solution."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from skfem import MeshTet1, MeshTri1

from notchwise.core.arrays import Array, chunks, distinct
from notchwise.fem.element import Hierarchical, hierarchical
from notchwise.fem.jacobians import invert
from notchwise.fem.locate import ON_BORDER, Locator, insideness

TABLE_ENTRIES = 30_000  # Points times functions that are evaluated at a time, so that their table stays in the cache.
CANDIDATES = {2: 3, 3: 8}  # By dimension: the straight cells that are tried for a point, before it counts as outside.
BULGE_REACH = 0.7  # In barycentric terms: no curved cell holds a point farther outside its straight one.
NEWTON_STEPS = 12  # A point that is in the cell takes four or five.
SETTLED = 1e-5  # Newton's method converges quadratically, so a step this short leaves about 1e-10.


class _TriangleMesh(MeshTri1):
    @staticmethod
    def build_entities(t: Array, indices: list[list[int]], sort: bool = True) -> tuple[Array, Array]:
        """The sides, and those of each cell. They are scikit-fem's own, but sorted as numbers and not as records."""
        count = int(t.max()) + 1
        keys = np.array([count, 1]) @ t[indices]
        sides = distinct(keys.ravel())
        return np.array(np.divmod(sides, count)), sides.searchsorted(keys)


class Numbering(NamedTuple):
    """How many functions there are, those of each cell, and those inside each side or face."""

    total: int
    of_cells: Array
    of_facets: Array


class Topology:
    """What the spaces of all orders on one mesh share. Each cell lists its vertices in ascending order."""

    def __init__(self, points: Array, cells: Array) -> None:
        self.points = points
        self.cells = cells
        self.dimension = points.shape[1]
        kind = {2: _TriangleMesh, 3: MeshTet1}[self.dimension]
        self.mesh: Any = kind(np.ascontiguousarray(points.T), np.ascontiguousarray(cells.T))
        self.locator = Locator(points[cells])

    def numbering(self, order: int) -> Numbering:
        """The vertices' functions, then the edges', the facets' and the interiors'.

        It is that of scikit-fem's `Dofs`, which takes several times as long.
        """
        element = hierarchical(self.dimension, order)
        entities = [(self.mesh.t2f, self.mesh.facets.shape[1], element.facet_dofs)]
        if self.dimension == 3:
            entities.insert(0, (self.mesh.t2e, self.mesh.edges.shape[1], element.edge_dofs))
        total = len(self.points)
        columns = [self.cells]
        for of_cells, count, each in entities:
            functions = np.arange(total, total + count * each).reshape(count, each)
            columns.append(functions.take(of_cells.T, axis=0).reshape(len(self.cells), -1))
            total += functions.size
        interiors = np.arange(total, total + len(self.cells) * element.interior_dofs).reshape(len(self.cells), -1)
        return Numbering(total + interiors.size, np.concatenate([*columns, interiors], axis=1), functions)

    @cached_property
    def centres(self) -> Array:
        return self.points[self.cells].mean(axis=1)

    @cached_property
    def neighbours(self) -> Array:
        """The pairs of cells that share a side."""
        sides = self.mesh.t2f.T.ravel()
        by_side = sides.argsort(kind="stable")
        second = (sides[by_side[1:]] == sides[by_side[:-1]]).nonzero()[0] + 1
        return by_side[second[:, None] - (1, 0)] // (self.dimension + 1)

    @cached_property
    def vertex_sizes(self) -> Array:
        """The size of the smallest cell at each vertex."""
        sizes = np.full(len(self.points), np.inf)
        cell_sizes = self.locator.volume_ratios ** (1 / self.dimension)
        np.minimum.at(sizes, self.cells.ravel(), cell_sizes.repeat(self.dimension + 1))
        return sizes


@dataclass(frozen=True, eq=False)
class Space:
    """`dofs` lists each cell's functions, and `shape` holds the coefficients of the position.

    `orders` may give cells a lower order than the `element`'s. A function is then in use only if every cell that
    shares it has the order for it, and the coefficients of the others are zero.
    """

    topology: Topology
    element: Hierarchical
    dofs: Array
    shape: Array
    orders: Array | None = None

    @cached_property
    def cell_orders(self) -> Array:
        if self.orders is None:
            return np.full(len(self.dofs), self.element.maxdeg)
        return self.orders

    @cached_property
    def in_use(self) -> Array:
        in_use = np.ones(len(self.shape), bool)
        if self.orders is not None:
            in_use[self.dofs[self.element.degrees > self.orders[:, None]]] = False
        return in_use

    @cached_property
    def curved(self) -> Array:
        if not np.count_nonzero(self.shape[len(self.topology.points) :]):
            return np.zeros(len(self.dofs), bool)
        bent = np.asarray(self.shape.any(axis=1))
        return np.asarray(bent[self.dofs[:, self.topology.dimension + 1 :]].any(axis=1))

    def interpolate(self, values: Array, cells: Array, reference: Array) -> Array:
        """Coefficients turned into values and reference derivatives, shaped (point, 1 + dimension, column).

        Each point has its own cell. But if `cells` is a column, all the points are taken in one cell after another.
        """
        if cells.ndim == 2:
            table = self.element.table(reference).reshape(-1, self.element.size)
            by_cell = table @ self._of_cells(values, cells[:, 0])
            return by_cell.reshape(-1, self.topology.dimension + 1, values.shape[1])
        interpolated = np.empty((len(cells), self.topology.dimension + 1, values.shape[1]))
        for batch in chunks(len(cells), TABLE_ENTRIES // self.element.size):
            interpolated[batch] = self.element.table(reference[batch]) @ self._of_cells(values, cells[batch])
        return interpolated

    def _of_cells(self, values: Array, cells: Array) -> Array:
        return values.take(self.dofs.take(cells, axis=0), axis=0)

    def locate(self, points: Array, slack: float) -> tuple[Array, Array, Array]:
        """Each point's cell and reference coordinates, and whether it is inside, to within `slack` of a cell."""
        candidates = self.topology.locator.candidates(points, CANDIDATES[self.topology.dimension])
        cells = candidates[:, 0].copy()
        reference = self._unmap(points, cells)
        depths = insideness(reference)
        for tried_cells in candidates.T[1:]:
            lost = np.nonzero(depths < ON_BORDER)[0]
            if not len(lost):
                break
            tried = self._unmap(points[lost], tried_cells[lost])
            tried_depths = insideness(tried)
            better = tried_depths > depths[lost]
            lost = lost[better]
            cells[lost] = tried_cells[lost]
            reference[lost] = tried[better]
            depths[lost] = tried_depths[better]
        return cells, reference, depths > -slack

    def _unmap(self, points: Array, cells: Array) -> Array:
        """Reference coordinates by Newton's method, from those in the straight cell."""
        reference = self.topology.locator.reference(points, cells)
        unsettled = self.curved[cells].nonzero()[0]
        if not len(unsettled):
            return reference
        unsettled = unsettled[insideness(reference[unsettled]) > -BULGE_REACH]
        for _ in range(NEWTON_STEPS):
            if not len(unsettled):
                break
            mapped = self.interpolate(self.shape, cells[unsettled], reference[unsettled])
            step = np.einsum("ni,nij->nj", points[unsettled] - mapped[:, 0], invert(mapped[:, 1:])[0])
            reference[unsettled] = np.clip(reference[unsettled] + step, -BULGE_REACH, 1 + BULGE_REACH)
            unsettled = unsettled[np.abs(step).max(axis=1) > SETTLED]
        reference[unsettled] = -1  # No convergence: the point is not in this cell.
        return reference
