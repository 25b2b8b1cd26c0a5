"""The stiffness matrices of cells, as batched matrix products.

The same matrices come from scikit-fem's generic forms on the same element, only many times more slowly.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property, partial

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.errors import SolveError
from notchwise.fem.dissection import bisect_cells
from notchwise.fem.element import Hierarchical, hierarchical
from notchwise.fem.jacobians import invert
from notchwise.fem.space import Space

LEAF_WEIGHTS = {2: 170, 3: 700}
"""By dimension: components times order^dimension, summed over a leaf. Smaller leaves cost calls, larger ones work."""

Block = Callable[[range, range], Array]
"""Gives the rows and columns of these functions in some cells' matrices: [cell, (a, i), (b, j)]."""


class FoldedMesh(SolveError):
    """A cell turned inside out when it was bent to the boundary. A finer mesh usually mends that."""


@dataclass(frozen=True, eq=False)
class Form:
    """The energy to assemble: moduli as in `Elastic.moduli`, and a factor that is constant or depends on position."""

    moduli: Array
    weight: float | Callable[[Array], Array] = 1.0

    @property
    def components(self) -> int:
        return len(self.moduli)

    def weight_at(self, points: Array) -> float | Array:
        if callable(self.weight):
            return self.weight(points)
        return self.weight


@dataclass(frozen=True, eq=False)
class SimplexStiffness:
    """The stiffness of triangles or tetrahedra, cell by cell.

        K[a, b, i, j] = integral of C[a, k, b, l] (d N_i / d x_k) (d N_j / d x_l) w dV,

    for components a and b, functions N, moduli C and the form's weight w. In an axisymmetric part the hoop strain's
    N / r counts as one more derivative.
    """

    space: Space
    form: Form

    @property
    def components(self) -> int:
        return self.form.components

    @property
    def functions(self) -> Array:
        return self.space.dofs

    @property
    def in_use(self) -> Array:
        return self.space.in_use

    def leaves(self) -> Array:
        topology = self.space.topology
        unknowns = self.components * self.space.cell_orders**topology.dimension
        return bisect_cells(topology.centres, topology.neighbours, unknowns, LEAF_WEIGHTS[topology.dimension])

    def matrices(self, cells: Array) -> Iterator[tuple[Array, Array, Array]]:
        for which, functions, block in self.blocks(cells):
            every = range(functions.shape[1])
            yield which, functions, block(every, every)

    def blocks(self, cells: Array) -> Iterator[tuple[Array, Array, Block]]:
        """As `matrices`, but only the parts that are asked for are worked out."""
        space = self.space
        kinds = 2 * space.cell_orders[cells] + (space.curved[cells] | callable(self.form.weight))
        for kind in sorted(set(kinds.tolist())):
            order, by_quadrature = divmod(kind, 2)
            element = hierarchical(space.topology.dimension, order)
            which = (kinds == kind).nonzero()[0]
            functions = space.dofs.take(cells[which], axis=0).compress(space.element.degrees <= order, axis=1)
            if by_quadrature:
                block = self._by_quadrature(element, space.shape.take(functions, axis=0))
            else:
                block = partial(_straight_block, element, self._straight_factors(cells[which]))
            yield which, functions, block

    @cached_property
    def _moduli(self) -> Array:
        """C as a matrix, [(a, b), (k, l)]."""
        return self.form.moduli.transpose(0, 2, 1, 3).reshape(self.components**2, -1)

    def _straight_factors(self, cells: Array) -> Array:
        """With a constant Jacobian, the integrals are the reference cell's times these: [cell, a, (b, m, n)]."""
        locator = self.space.topology.locator
        inverse = locator.inverses.take(cells, axis=0)
        weighted = inverse * (self.form.weight * locator.volume_ratios[cells])[:, None, None]
        turns = inverse[:, :, None, :, None] * weighted[:, None, :, None, :]
        factors = self._moduli @ turns.reshape(len(cells), self._moduli.shape[1], -1)
        return factors.reshape(len(cells), self.components, -1)

    def _by_quadrature(self, element: Hierarchical, shapes: Array) -> Block:
        points, derivatives, weights = _mapped(element, shapes)
        weights = weights * self.form.weight_at(points)
        if self.form.moduli.shape[1] > element.dimension:
            hoop = element.quadrature[2][:, :1] / points[:, :, :1, None]
            derivatives = np.concatenate([derivatives, hoop], axis=2)
        products = _products(derivatives, weights).reshape(len(shapes), self._moduli.shape[1], -1)
        matrices = (self._moduli @ products).reshape(len(shapes), *[self.components] * 2, *[element.size] * 2)
        return lambda rows, columns: _as_matrices(matrices[..., rows.start : rows.stop, columns.start : columns.stop])


def _as_matrices(blocks: Array) -> Array:
    """From [cell, a, b, i, j] to [cell, (a, i), (b, j)]."""
    count, components, _, rows, columns = blocks.shape
    return blocks.swapaxes(2, 3).reshape(count, components * rows, components * columns)


def _straight_block(element: Hierarchical, factors: Array, rows: range, columns: range) -> Array:
    count, components, terms = factors.shape
    block = factors.reshape(-1, terms) @ _slope_products(element, components, rows, columns)
    return block.reshape(count, components * len(rows), components * len(columns))


@cache
def _slope_products(element: Hierarchical, components: int, rows: range, columns: range) -> Array:
    """The integrals of (d N_i / d r_m) (d N_j / d r_n) over the reference cell, once for each component b.

    They are laid out as [(b, m, n), (i, b, j)], with zeros where the two b differ.
    """
    _, weights, table = element.quadrature
    slopes = table[:, 1:].transpose(1, 2, 0)
    products = slopes[:, None, rows] @ (slopes[:, columns] * weights).swapaxes(1, 2)
    return np.einsum("mnij,bc->bmnicj", products, np.eye(components)).reshape(components * element.dimension**2, -1)


def _mapped(element: Hierarchical, shapes: Array) -> tuple[Array, Array, Array]:
    """At the quadrature points of cells with these shapes: positions, gradients and weights."""
    _, weights, table = element.quadrature
    count, rows, size = table.shape
    mapped = (table.reshape(-1, size) @ shapes).reshape(len(shapes), count, rows, -1)
    inverse, determinant = invert(mapped[:, :, 1:])
    if (determinant.min(axis=1) * determinant.max(axis=1) <= 0).any():
        raise FoldedMesh("the mesh folds over where it is bent to the boundary. Look for cusps and slivers.")
    return mapped[:, :, 0], inverse @ table[:, 1:], np.abs(determinant) * weights


@dataclass(frozen=True, eq=False)
class PrismStiffness:
    """The stiffness of prisms: the triangles of `plane`, in layers of these `heights` with the functions `layers`.

    A function is N_i(x, y) M_m(z), so each integral is the product of one over the triangle and one through the
    layer. Products of two high degrees add much cost and little accuracy, and are left out: that is the trunk space
    of Szabo and Babuska, Finite Element Analysis (1991). Cells and functions are numbered layer by layer.
    """

    plane: Space
    layers: Array
    heights: Array
    moduli: Array

    components = 3

    @cached_property
    def _line(self) -> Hierarchical:
        return hierarchical(1, self.plane.element.maxdeg)

    @cached_property
    def _modes(self) -> tuple[Array, ...]:
        """A cell's functions, by their index in the layer and in the triangle."""
        return np.nonzero(self._line.degrees[:, None] + self.plane.element.degrees <= self._line.maxdeg + 1)

    @cached_property
    def functions(self) -> Array:
        in_layer, in_plane = self._modes
        numbers = self.layers[:, None, in_layer] * len(self.plane.shape) + self.plane.dofs[:, in_plane]
        return numbers.reshape(-1, len(in_plane))

    @cached_property
    def in_use(self) -> Array:
        return np.bincount(self.functions.ravel(), minlength=(self.layers.max() + 1) * len(self.plane.shape)) > 0

    def leaves(self) -> Array:
        topology = self.plane.topology
        cells = np.arange(len(self.functions)).reshape(len(self.layers), -1)
        beside = cells[:, topology.neighbours].reshape(-1, 2)
        above = np.column_stack([cells[:-1].ravel(), cells[1:].ravel()])
        layers, triangles = np.divmod(cells.ravel(), cells.shape[1])
        centres = np.column_stack([topology.centres[triangles], self.heights.cumsum()[layers]])
        weights = np.full(cells.size, 3 * self.functions.shape[1])
        return bisect_cells(centres, np.vstack([beside, above]), weights, LEAF_WEIGHTS[3])

    @cached_property
    def _plane_products(self) -> Array:
        """[triangle, k, l, i, j], where a derivative along z leaves N as it is."""
        _, gradients, weights = _mapped(self.plane.element, self.plane.shape[self.plane.dofs])
        values = np.broadcast_to(self.plane.element.quadrature[2][:, :1], gradients[:, :, :1].shape)
        return _products(np.concatenate([gradients, values], axis=2), weights)

    @cached_property
    def _layer_products(self) -> Array:
        """[layer, k, l, m, n], where a derivative in the plane leaves M as it is."""
        _, weights, table = self._line.quadrature
        derivatives = np.tile(table[:, [0, 0, 1]], (len(self.heights), 1, 1, 1))
        derivatives[:, :, 2] /= self.heights[:, None, None]
        in_layer = self._modes[0]
        return _products(derivatives[..., in_layer], np.outer(self.heights, weights))

    def matrices(self, cells: Array) -> Iterator[tuple[Array, Array, Array]]:
        layers, triangles = np.divmod(cells, len(self.plane.dofs))
        in_plane = self._modes[1]
        products = self._plane_products[triangles].take(in_plane, axis=3).take(in_plane, axis=4)
        products *= self._layer_products[layers]
        matrices = self.moduli.transpose(0, 2, 1, 3).reshape(9, 9) @ products.reshape(len(cells), 9, -1)
        yield np.arange(len(cells)), self.functions[cells], _as_matrices(matrices.reshape(products.shape))


def _products(derivatives: Array, weights: Array) -> Array:
    """From derivatives [cell, point, k, i], the weighted sums of their products [cell, k, l, i, j]."""
    weighted = derivatives * weights[:, :, None, None]
    return derivatives.transpose(0, 2, 3, 1)[:, :, None] @ weighted.transpose(0, 2, 1, 3)[:, None]
