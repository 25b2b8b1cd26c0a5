"""Quarter-point tetrahedra of any order, which hold the square-root field at a crack front.

A cell that touches the front is mapped onto itself before it is mapped into space. With barycentric coordinates l,
and s the sum of those of the vertices that are off the front,

    m = l (1 + s) for a vertex on the front,    m = l s for the others.

The distance from the front then goes as s^2, so polynomials in l are polynomials in its square root. At order 2
this is Barsoum's element (Int. J. Numer. Meth. Eng. 10, 1976), with the mid-side nodes at the quarter points.
"""

from dataclasses import dataclass, fields
from functools import cache
from itertools import product

import numpy as np

from notchwise.core.arrays import Array, norm
from notchwise.fem.element import Hierarchical, hierarchical
from notchwise.fem.jacobians import invert
from notchwise.fem.space import Space

CORRECTIONS = 2  # Newton steps from the exact map to its polynomial, which differ by a small share of a cell's bulge.
LONGEST_CORRECTION = 0.05  # A longer step means that the point is on the front, where the map has no inverse.
ON_FRONT = 1e-6  # A point whose s is below this is on the front.
BESIDE_FRONT = 0.15  # Its stress is taken this share of the way to the cell's centre: at about a hundredth of the cell.


@dataclass(frozen=True, eq=False, kw_only=True)
class QuarterPointSpace(Space):
    """`plain` is the space before the map, and `on_front` says which of each cell's vertices are on a front."""

    plain: Space
    on_front: Array

    def interpolate(self, values: Array, cells: Array, reference: Array) -> Array:
        """On a front the map has no inverse and the stress no value, so the derivatives are those just beside it."""
        interpolated = super().interpolate(values, cells, reference)
        barycentric = np.column_stack([1 - reference.sum(axis=1), reference])
        close = np.nonzero((barycentric * ~self.on_front[cells]).sum(axis=1) < ON_FRONT)[0]
        beside = reference[close] + BESIDE_FRONT * (1 / 4 - reference[close])
        interpolated[close, 1:] = super().interpolate(values, cells[close], beside)[:, 1:]
        return interpolated

    def locate(self, points: Array, slack: float) -> tuple[Array, Array, Array]:
        """Newton's method is lost beside the front, so the cell is found before the map."""
        cells, reference, inside = self.plain.locate(points, slack)
        mapped = np.nonzero(self.on_front[cells].any(axis=1) & inside)[0]
        barycentric = np.column_stack([1 - reference[mapped].sum(axis=1), reference[mapped]])
        reference[mapped] = unsqueezed(barycentric, self.on_front[cells[mapped]])[:, 1:]
        for _ in range(CORRECTIONS):
            position = self.interpolate(self.shape, cells[mapped], reference[mapped])
            steps = np.einsum("ni,nij->nj", points[mapped] - position[:, 0], invert(position[:, 1:])[0])
            reference[mapped] += steps * (norm(steps) < LONGEST_CORRECTION)[:, None]
        return cells, reference, inside


def with_quarter_points(space: Space, front_vertices: Array) -> Space:
    """The space with the map in each cell that has one of these vertices, at the lowest order of those cells."""
    if not len(front_vertices):
        return space
    on_front = np.isin(space.topology.cells, front_vertices)
    mapped = on_front.any(axis=1)
    element = hierarchical(3, int(space.cell_orders[mapped].min()))
    kept = space.element.degrees <= element.maxdeg
    shape = space.shape.copy()
    for vertex in range(4):
        at_vertex = np.array([vertex in entity for entity, _ in space.element.modes])
        shape[space.dofs[on_front[:, vertex]][:, at_vertex & ~kept]] = 0
    for pattern in np.unique(on_front[mapped], axis=0):
        functions = space.dofs[(on_front == pattern).all(axis=1)][:, kept]
        operator, changed = _operator(element, tuple(pattern))
        coefficients = space.shape[functions]
        coefficients[:, :4] -= coefficients[:, :1].copy()  # or a tiny cell far from the origin would lose its digits
        shape[functions[:, changed]] = operator[changed] @ coefficients
    parts = {field.name: getattr(space, field.name) for field in fields(space)}
    parts["shape"] = shape
    return QuarterPointSpace(**parts, plain=space, on_front=on_front)


def squeezed(barycentric: Array, on_front: Array) -> Array:
    """The map: m from l."""
    s = (barycentric * ~on_front).sum(axis=-1, keepdims=True)
    return barycentric * (s + on_front)


def unsqueezed(barycentric: Array, on_front: Array) -> Array:
    """Its inverse: l from m. A point beyond the front, which has no inverse, stays as it is."""
    square = (barycentric * ~on_front).sum(axis=-1, keepdims=True)
    s = np.sqrt(np.where(square > 0, square, 1.0))
    return np.where(square > 0, barycentric / (s + on_front), barycentric)


@cache
def _operator(element: Hierarchical, pattern: tuple[bool, ...]) -> tuple[Array, Array]:
    """The matrix from a cell's coefficients to those after the map, and the functions that it changes.

    A curved cell of order p has order 2p after the map, and must be brought back to p. Plain interpolation would
    leave terms in s that fold the cell beside the front. So the terms of order 0 and 1 in s are taken exactly, from
    the front F cut off at order p - 1 and written as a homogeneous polynomial: x = F(l) (1 + (p - 1) s) + O(s^2).
    Only the other terms interpolate. Each face's result depends on that face alone, so neighbours still agree.
    """
    order = element.maxdeg
    on_front = np.array(pattern)
    powers = np.array([row for row in product(range(order + 1), repeat=4) if sum(row) == order])
    nodes = powers / order
    values = element.table(nodes[:, 1:])[:, 0]
    monomials = (nodes[:, None] ** powers).prod(axis=2)
    on_edge = np.array([on_front[entity].all() for entity, _ in element.modes])
    kept = np.array([len(entity) + sum(degrees) < order for entity, degrees in element.modes]) | ~on_edge

    share = (nodes * on_front).sum(axis=1, keepdims=True)
    along_front = nodes * on_front / np.where(share > 0, share, 1.0)
    front = element.table(along_front[:, 1:])[:, 0] * (kept & on_edge) * share ** (order - 1)
    near_front = front * (1 + (order - 1) * (1 - share))

    exact = element.table(squeezed(nodes, on_front)[:, 1:])[:, 0] * kept
    free = powers[:, ~on_front].sum(axis=1) >= 2
    rest = monomials[:, free] @ np.linalg.solve(monomials[np.ix_(free, free)], (exact - near_front)[free])
    changed = np.array([len(entity) > 1 and on_front[entity].any() for entity, _ in element.modes])
    return np.linalg.solve(values, near_front + rest), changed
