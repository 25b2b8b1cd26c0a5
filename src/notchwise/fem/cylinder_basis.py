"""The unknowns on a cylinder whose support turns with it.

A condition d . u = 0 with a fixed d holds for each hierarchical coefficient of u alone. If d turns, as a radius does,
it does not. So on a held cylinder the coefficients c give way to as many other unknowns, w = V c:

- for a vertex, and for each mode of an edge between triangles, the value of u at a node;
- for each mode inside a facet, the moment of R u against a polynomial, where R turns the radial direction at each
  point into that at the facet's centre.

The condition is then laid on each w, with the d of its node or centre. Nodes alone would leave u a mean slip across
the support, on which the reaction does work: that costs 1 % of the stress, and a higher order hardly helps. The
moments make the slip orthogonal to any smooth reaction. Rigid turning about the axis stays exactly free.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from notchwise.core.arrays import Array
from notchwise.fem.element import Hierarchical, simplex_rule
from notchwise.fem.supports import Constraints, RigidMotions
from notchwise.geometry.vectors import spatial
from notchwise.model.supports import Axis

NOISE = 1e-12  # Entries of V and its inverse below this are zeros that round-off has filled.
# Shares of an edge at which its modes are sampled. Each halves a wide gap, so the first few serve any lower order.
EDGE_NODES = (0.5, 0.15, 0.85, 0.3, 0.7, 0.05, 0.95, 0.4, 0.6)


class Facets(NamedTuple):
    """The sides or triangles of a region: their element, and their `functions` [facet, mode] in its order of modes.

    `in_use` has the same shape, and is false for the modes above a facet's own order.
    """

    element: Hierarchical
    functions: Array
    in_use: Array


@dataclass(frozen=True, eq=False)
class CylinderBasis:
    """`matrix` is V and `inverse` its inverse, or None if no cylinder is held. `positions` are the nodes and centres.

    Unknown number = components * function + component. The methods take arrays whose leading axes run in that order.
    """

    positions: Array
    matrix: sparse.csr_array | None = None
    inverse: sparse.csr_array | None = None

    def only(self, axes: list[int]) -> "CylinderBasis":
        """For those of the three components that a subproblem has."""
        if self.matrix is None or self.inverse is None:
            return self
        kept = (3 * np.arange(len(self.positions))[:, None] + axes).ravel()
        return replace(self, matrix=self.matrix[kept][:, kept], inverse=self.inverse[kept][:, kept])

    def displacements(self, coefficients: Array) -> Array:
        """w = V c."""
        if self.matrix is None:
            return coefficients
        return _apply(self.matrix, coefficients)

    def motions(self, motions: RigidMotions) -> RigidMotions:
        if self.matrix is None:
            return motions
        return replace(motions, coefficients=self.displacements(motions.coefficients))

    def slides(self, constant: Array, functions: Array, directions: Array) -> Array:
        """Each function's unknown along its direction, when the body slides by 1 along each axis: [function, axis]."""
        if self.matrix is None:
            return constant[functions, None] * directions
        return np.einsum("fa,fab->fb", directions, self.displacements(constant[:, None, None] * np.eye(3))[functions])

    def forces(self, forces_on_coefficients: Array) -> Array:
        """The forces on w that do the same work: V^-T f."""
        if self.inverse is None:
            return forces_on_coefficients
        return _apply(self.inverse.T, forces_on_coefficients)

    def on_coefficients(self, constraints: Constraints) -> Constraints:
        """Constraints on w, as the solver takes them."""
        if self.inverse is None:
            return constraints
        if constraints.frame is None:
            return constraints._replace(frame=self.inverse)
        return constraints._replace(frame=self.inverse @ constraints.frame)


def cylinder_basis(cylinders: list[tuple[Facets, Axis]], shape: Array) -> CylinderBasis:
    """`shape` holds each function's coefficients of the position."""
    if not cylinders:
        return CylinderBasis(shape)
    positions = shape.copy()
    matrices = []
    unknowns = []
    for facets, axis in cylinders:
        places, by_facet = _facet_matrices(facets, axis, shape)
        positions[facets.functions] = places
        matrices.append(by_facet)
        unknowns.append((3 * facets.functions[..., None] + np.arange(3)).reshape(len(by_facet), -1))
    matrix = _gather(np.concatenate(matrices), np.concatenate(unknowns), 3 * len(shape))
    inverse = _gather(np.linalg.inv(np.concatenate(matrices)), np.concatenate(unknowns), 3 * len(shape))
    return CylinderBasis(positions, matrix, inverse)


def _facet_matrices(facets: Facets, axis: Axis, shape: Array) -> tuple[Array, Array]:
    """Each mode's node or centre, [facet, mode, axis], and each facet's V."""
    at_places, at_samples, weights = _sampling(facets.element)
    places = at_places @ shape[facets.functions]
    place_frames = axis.frames(spatial(places))
    sample_frames = axis.frames(spatial(at_samples @ shape[facets.functions]))
    in_cylinder_axes = np.einsum("kq,qi,fqcb->fkcib", weights, at_samples, sample_frames, optimize=True)
    matrices = np.einsum("fkca,fkcib->fkaib", place_frames, in_cylinder_axes)
    in_use = facets.in_use.repeat(3, axis=1)
    size = in_use.shape[1]
    return places, np.where(in_use[:, :, None] & in_use[:, None], matrices.reshape(-1, size, size), np.eye(size))


@cache
def _sampling(element: Hierarchical) -> tuple[Array, Array, Array]:
    """The functions at each mode's node or centre, the functions at all samples, and the weights [mode, sample]."""
    corners = element.refdom.p.T
    places = []
    for vertices, degrees in element.modes:
        if len(vertices) == 2 < len(corners):
            share = EDGE_NODES[degrees[0]]
            places.append((1 - share, share) @ corners[vertices])
        else:
            places.append(corners[vertices].mean(axis=0))
    points, areas = simplex_rule(element.dimension, element.maxdeg + 1)
    at_places = element.table(np.array(places))[:, 0]
    at_points = element.table(points)[:, 0]
    # An interior mode is the product of the vertex functions times a polynomial, which is the one to test against.
    polynomials = at_points.T / at_points[:, : len(corners)].prod(axis=1)
    interior = np.array([len(vertices) == len(corners) for vertices, _ in element.modes])
    weights = np.hstack([np.diag(~interior), interior[:, None] * polynomials * areas / areas.sum()])
    return at_places, np.vstack([at_places, at_points]), weights


def _gather(by_facet: Array, unknowns: Array, count: int) -> sparse.csr_array:
    """The identity, but that an unknown on a facet takes its row from there. Facets that share it agree on that row."""
    changed, first = np.unique(unknowns, return_index=True)
    facet, local = np.unravel_index(first, unknowns.shape)
    change = by_facet[facet, local] - np.eye(unknowns.shape[1])[local]
    row, column = np.nonzero(np.abs(change) > NOISE)
    entries = (change[row, column], (changed[row], unknowns[facet[row], column]))
    return sparse.csr_array(sparse.identity(count) + sparse.coo_array(entries, (count, count)))


def _apply(matrix: sparse.csr_array, array: Array) -> Array:
    return (matrix @ array.reshape(matrix.shape[1], -1)).reshape(array.shape)
