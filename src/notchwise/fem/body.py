"""A mesh of tetrahedra made ready for solving: spaces of any order, and the faces of its surface."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from notchwise.core.arrays import Array, norm
from notchwise.core.errors import SolveError
from notchwise.fem.curving import bend_free_edges, flatten_folds
from notchwise.fem.element import Hierarchical, hierarchical
from notchwise.fem.jacobians import determinants, invert
from notchwise.fem.quarter_point import with_quarter_points
from notchwise.fem.space import Space, Topology
from notchwise.mesh.solid import SolidMesh
from notchwise.mesh.surface_nodes import node_lattice

_CORNERS = np.vstack([np.zeros(3), np.eye(3)])
_OTHERS = np.array([np.delete(np.arange(4), k) for k in range(4)])
_OUTWARD = np.vstack([np.ones(3), -np.eye(3)])  # On the reference cell's face opposite each vertex.

STRAIGHT = 1e-7  # A bulge below this share of a triangle's size is the round-off of the CAD kernel.
FLAT = 1e-6  # The normals of a flat face differ by less.


@dataclass(frozen=True, eq=False)
class Patch:
    """Points on triangles of the surface, each array [triangle, point, ...]. `areas` is twice the area element."""

    cells: Array
    reference: Array
    points: Array
    outward: Array
    areas: Array


class Body:
    """`owners` is the cell of each surface triangle, and `opposite` that cell's vertex that is not on it."""

    def __init__(self, mesh: SolidMesh) -> None:
        self.mesh = mesh
        self.topology = Topology(mesh.points, mesh.cells)
        digits = np.array([len(mesh.points) ** 2, len(mesh.points), 1], np.int64)
        face_keys = (mesh.cells[:, _OTHERS] @ digits).ravel()
        triangle_keys = mesh.triangles @ digits
        ascending = np.argsort(face_keys)
        faces = ascending[np.searchsorted(face_keys, triangle_keys, sorter=ascending).clip(max=len(face_keys) - 1)]
        if (face_keys[faces] != triangle_keys).any():
            raise SolveError("the solid's mesh does not fill its faces. Export the solid again.")
        self.owners, self.opposite = np.divmod(faces, 4)

    @cached_property
    def _surface_shapes(self) -> Array:
        """Each triangle's position [triangle, function, axis] in the functions of the mesh's order."""
        mesh = self.mesh
        element = hierarchical(2, mesh.order)
        corners = mesh.points[mesh.triangles]
        lattice = node_lattice(mesh.order)
        shapes = np.linalg.inv(element.table(lattice[:, 1:])[:, 0]) @ (mesh.nodes - lattice @ corners)
        sizes = norm(corners[:, 1:] - corners[:, :1]).max(axis=1)
        shapes[norm(shapes) < STRAIGHT * sizes[:, None]] = 0
        shapes[:, :3] = corners
        return shapes

    def true_surface(self, triangles: Array, barycentric: Array) -> tuple[Array, Array]:
        """Points and outward normals, [triangle, point, axis], at the mesh's full order and never flattened."""
        table = hierarchical(2, self.mesh.order).table(barycentric[:, 1:])
        mapped = table.reshape(-1, table.shape[2]) @ self._surface_shapes[triangles]
        mapped = mapped.reshape(len(triangles), len(barycentric), 3, 3)
        normals = np.cross(mapped[:, :, 1], mapped[:, :, 2])
        return mapped[:, :, 0], normals * (self._orientations[triangles, None] / np.maximum(norm(normals), 1e-300))[
            ..., None
        ]

    @cached_property
    def _orientations(self) -> Array:
        """1 where a triangle's vertices run anticlockwise as seen from outside, and -1 elsewhere."""
        points = self.mesh.points
        apexes = points[self.mesh.cells[self.owners, self.opposite]]
        return np.sign(determinants(points[self.mesh.triangles] - apexes[:, None]))

    def space(self, order: int | Array, singular: Array | None = None) -> Space:
        """Of one order, or of one for each cell. Cells at crack fronts and `singular` vertices get quarter points.

        Its shape is the surface's, cut off at that order. So two orders differ in their geometry too, and the gap
        between their solutions shows its error.
        """
        space = self._unflattened_space(np.broadcast_to(order, len(self.mesh.cells)))
        flatten_folds(space)
        while singular is not None and len(singular):  # The map can fold a cell that is much bent. Those go without.
            mapped = with_quarter_points(space, np.union1d(self.mesh.front_vertices, singular))
            cells = np.nonzero(np.isin(self.mesh.cells, singular).any(axis=1))[0]
            folded = cells[_are_folded(mapped, cells)]
            if not len(folded):
                return mapped
            singular = np.setdiff1d(singular, self.mesh.cells[folded])
        return with_quarter_points(space, self.mesh.front_vertices)

    def _true_space(self, orders: Array) -> Space:
        """Only the surface is bent."""
        element = hierarchical(3, int(orders.max()))
        numbering = self.topology.numbering(element.maxdeg)
        dofs = numbering.of_cells
        space = Space(self.topology, element, dofs, np.zeros((numbering.total, 3)), orders)
        for vertex, face in enumerate(_OTHERS):
            triangles = np.nonzero(self.opposite == vertex)[0]
            of_cell, of_triangle = _functions_on_face(element, face, hierarchical(2, self.mesh.order))
            space.shape[dofs[self.owners[triangles]][:, of_cell]] = self._surface_shapes[triangles][:, of_triangle]
        space.shape[: len(self.mesh.points)] = self.mesh.points
        space.shape[~space.in_use] = 0
        return space

    @cached_property
    def _bends(self) -> Array:
        """The quadratic modes [cell, edge, axis]. Edges inside the solid, or inside a flat face, give way to others."""
        space = self._true_space(np.full(len(self.mesh.cells), 3))
        freedoms = np.tile(np.eye(3), (len(space.shape), 1, 1))
        faces_met = np.zeros(len(space.shape), int)
        for tag in np.unique(self.mesh.tags):
            triangles = np.nonzero(self.mesh.tags == tag)[0]
            functions = self.functions_on(space, triangles)
            normals = self.true_surface(triangles, np.eye(3))[1].reshape(-1, 3)
            faces_met[functions] += 1
            freedoms[functions] = 0
            if tag > 0 and np.ptp(normals, axis=0).max() < FLAT:
                freedoms[functions] = np.eye(3) - np.outer(normals[0], normals[0])
        freedoms[faces_met > 1] = 0
        bend_free_edges(space, freedoms)
        return space.shape[space.dofs[:, space.element.degrees == 2]]

    def _unflattened_space(self, orders: Array) -> Space:
        space = self._true_space(orders)
        if space.element.maxdeg > 1:
            space.shape[space.dofs[:, space.element.degrees == 2]] = self._bends
            space.shape[~space.in_use] = 0
        return space

    def lost_slopes(self, space: Space) -> Array:
        """For each triangle, the angle by which flattening has tilted it, at most."""
        plain = getattr(space, "plain", space)
        whole = self._unflattened_space(space.cell_orders)
        flattened = (plain.shape != whole.shape).any(axis=1)
        triangles = np.nonzero(flattened[space.dofs[self.owners]].any(axis=1))[0]
        inset = 0.1 + 0.7 * np.eye(3)
        turns = self.patch(plain, triangles, inset).outward - self.patch(whole, triangles, inset).outward
        slopes = np.zeros(len(self.owners))
        slopes[triangles] = norm(turns).max(axis=1)
        return slopes

    def functions_on(self, space: Space, triangles: Array) -> Array:
        """The functions that do not vanish on these triangles."""
        on_face = np.array([[vertex not in entity for entity, _ in space.element.modes] for vertex in range(4)])
        return np.unique(space.dofs[self.owners[triangles]][on_face[self.opposite[triangles]]])

    def patch(self, space: Space, triangles: Array, barycentric: Array) -> Patch:
        """At these points of each triangle. Nanson's formula gives the normal: n da = det(J) J^-T N dA."""
        references = barycentric @ _CORNERS[_OTHERS]
        opposite = self.opposite[triangles]
        mapped = np.empty((len(triangles), len(barycentric), 4, 3))
        for vertex in np.unique(opposite):
            table = space.element.table(references[vertex]).reshape(-1, space.element.size)
            shapes = space.shape[space.dofs[self.owners[triangles[opposite == vertex]]]]
            mapped[opposite == vertex] = (table @ shapes).reshape(-1, *mapped.shape[1:])
        inverse, determinant = invert(mapped[:, :, 1:])
        normals = np.einsum("tpij,tj->tpi", inverse, _OUTWARD[opposite]) * np.abs(determinant)[..., None]
        areas = norm(normals)
        cells = np.repeat(self.owners[triangles, None], len(barycentric), axis=1)
        return Patch(
            cells, references[opposite], mapped[:, :, 0], normals / np.maximum(areas, 1e-300)[..., None], areas
        )


def _are_folded(space: Space, cells: Array) -> Array:
    """Whether the Jacobian changes sign among each cell's quadrature points."""
    folded = np.zeros(len(cells), bool)
    for order in np.unique(space.cell_orders[cells]):
        alike = space.cell_orders[cells] == order
        shapes = space.shape[space.dofs[cells[alike]][:, space.element.degrees <= order]]
        volumes = determinants(hierarchical(3, int(order)).quadrature[2][:, 1:] @ shapes[:, None])
        folded[alike] = volumes.min(axis=1) * volumes.max(axis=1) <= 0
    return folded


def _functions_on_face(cell: Hierarchical, face: Array, triangle: Hierarchical) -> tuple[list[int], list[int]]:
    """The functions that a tetrahedron shares with the triangle on these of its vertices, by their index in each."""
    lifted = [(face[entity].tolist(), degrees) for entity, degrees in triangle.modes]
    shared = [index for index, mode in enumerate(lifted) if mode in cell.modes]
    return [cell.modes.index(lifted[index]) for index in shared], shared
