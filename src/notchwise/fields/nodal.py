"""A stress field given at the nodes of another program's mesh."""

from copy import copy
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
from scipy.spatial import cKDTree

from notchwise.core.arrays import Array, chunks, left, norm
from notchwise.core.errors import InputError
from notchwise.fem.jacobians import invert
from notchwise.fields import tensors
from notchwise.fields.cells import Shape
from notchwise.fields.tessellation import Tessellation

OUTSIDE_SLACK = 0.02
"""A point this far outside a cell, as a share of it, still counts as inside: facets cut the corners of a curve."""
CANDIDATE_CELLS = (6, 60, 600)
"""How many of the nearest cells are tried in turn. Beside a sudden change of size, a point's own cell is not near."""
BULGE = 1.1
"""A curved cell may reach this many times further from its centre than its nodes do."""
PAIRS_AT_ONCE = 300_000
"""Of points and candidate cells, to bound the memory."""
NEWTON_STEPS = 8
"""Enough to invert the mapping of any cell that is not folded."""
ARRIVED = 1e-3
"""Newton's method has found a point if it ends this near to it, as a share of the cell's size."""


@dataclass(frozen=True, eq=False)
class Skin:
    """The boundary as triangles, or in the plane as lines, each with its outward normal and its size."""

    facets: Array
    normals: Array
    sizes: Array


@dataclass(frozen=True, eq=False)
class NodalField:
    """`six` holds each node's stress in VTK's order. It is interpolated with the cells' own shape functions.

    With `corners_only`, the mid-side nodes hold the means of the corners, so the field is no finer than a linear one.
    """

    points: Array
    blocks: list[tuple[Shape, Array]]
    six: Array
    corners_only: bool = False

    def negated(self) -> "NodalField":
        """The field of the reversed loads. What has been worked out of the mesh so far is shared."""
        field = copy(self)
        object.__setattr__(field, "six", -self.six)
        return field

    @cached_property
    def _centres(self) -> list[Array]:
        """Of each block's cells."""
        centres = []
        for shape, cells in self.blocks:
            corners = cells[:, : len(shape.corners)].T
            centres.append(reduce(np.add, (self.points[nodes] for nodes in corners)) / len(corners))
        return centres

    @cached_property
    def cell_trees(self) -> list[cKDTree]:
        """For each block, a search tree of its cells' centres."""
        return [cKDTree(centres, balanced_tree=False) for centres in self._centres]

    @cached_property
    def _reaches(self) -> list[Array]:
        """For each block, how far each cell reaches from its centre along each axis."""
        reaches = []
        for (_, cells), centres in zip(self.blocks, self._centres, strict=True):
            reach = np.zeros(centres.shape)
            for nodes in cells.T:
                np.maximum(reach, np.abs(self.points[nodes] - centres), out=reach)
            reaches.append(BULGE * reach)
        return reaches

    def stress(self, points: Array) -> Array:
        """Tensors, from the cell in which each point lies deepest. NaN outside the mesh."""
        six = np.full((len(points), 6), np.nan)
        best_depth = np.full(len(points), -OUTSIDE_SLACK)
        for candidates in CANDIDATE_CELLS:
            for block, (shape, cells) in enumerate(self.blocks):
                unplaced = np.nonzero(best_depth < -1e-9)[0]
                count = min(candidates, len(cells))
                for batch in chunks(len(unplaced), PAIRS_AT_ONCE // count):
                    which, near_cells = self._candidates(block, points, unplaced[batch], count)
                    nodes = cells[near_cells]
                    depth, weights = self._locate(shape, nodes, points[which])
                    # In rising order, so that each point's deepest cell is written last.
                    deeper = np.argsort(depth)
                    deeper = deeper[depth[deeper] > best_depth[which[deeper]]]
                    six[which[deeper]] = np.einsum("pn,pnc->pc", weights[deeper], self.six[nodes[deeper]])
                    best_depth[which[deeper]] = depth[deeper]
        return tensors.from_six(six)

    def _candidates(self, block: int, points: Array, chosen: Array, count: int) -> tuple[Array, Array]:
        """Pairs of a chosen point and one of its `count` nearest cells, where the box round that cell holds it."""
        which = chosen.repeat(count)
        near_cells = np.ravel(self.cell_trees[block].query(points[chosen], count)[1])
        offsets = np.abs(points[which] - self._centres[block][near_cells])
        in_box = (offsets <= self._reaches[block][near_cells]).all(axis=1)
        return which[in_box], near_cells[in_box]

    def _locate(self, shape: Shape, nodes: Array, points: Array) -> tuple[Array, Array]:
        """How deep each point lies in its cell, and the shape functions there.

        Newton's method solves Σ N_i(ξ) (x_i - x) = 0 for the reference position ξ of the point x.
        """
        offsets = self.points[nodes] - points[:, None]
        reference = np.tile(shape.nodes.mean(axis=0), (len(points), 1))
        with np.errstate(all="ignore"):
            for _ in range(NEWTON_STEPS):
                mapped = shape.functions(reference) @ offsets
                step = np.einsum("ni,nij->nj", mapped[:, 0], invert(mapped[:, 1:])[0])
                reference = np.clip(reference - np.nan_to_num(step), -0.5, 1.5)
        weights = shape.functions(reference)[:, 0]
        miss = norm(np.einsum("pn,pni->pi", weights, offsets))
        arrived = miss < ARRIVED * norm(offsets).max(axis=1, initial=0)
        return np.where(arrived, shape.insideness(reference), -np.inf), weights

    @cached_property
    def skin(self) -> Skin:
        facet_lists = []
        inwards = []
        for block, face, outer in self._outer_faces():
            shape, cells = self.blocks[block]
            inward = self._centres[block][outer] - self.points[cells[outer][:, face]].mean(axis=1)
            for facet in shape.facets(face):
                facet_lists.append(cells[outer][:, facet])
                inwards.append(inward)
        facets = np.concatenate(facet_lists)

        sides = self.points[facets[:, 1:]] - self.points[facets[:, :1]]
        normals = left(sides[:, 0]) if facets.shape[1] == 2 else np.cross(sides[:, 0], sides[:, 1])
        normals[(normals * np.concatenate(inwards)).sum(axis=1) > 0] *= -1
        lengths = norm(normals)
        has_size = lengths > 0
        if not has_size.any():
            raise InputError("its cells have no size, or each is written twice. Export it again.")
        sizes = lengths[has_size] ** (1 / (facets.shape[1] - 1))
        return Skin(facets[has_size], normals[has_size] / lengths[has_size, None], sizes)

    def _outer_faces(self) -> list[tuple[int, tuple[int, ...], Array]]:
        """For each block and each face of its shape, the cells that share that face with no other.

        A face is known by the sum of random labels of its distinct corners, so that a collapsed one matches too.
        """
        labels = np.random.default_rng(0).integers(0, 2**60, len(self.points))
        faces = [(block, face) for block, (shape, _) in enumerate(self.blocks) for face in shape.faces]
        keys = []
        for block, face in faces:
            corners = self.blocks[block][1][:, face]
            is_distinct = corners != np.roll(corners, 1, axis=1)
            keys.append((labels[corners] * is_distinct).sum(axis=1))
        _, firsts, counts = np.unique(np.concatenate(keys), return_index=True, return_counts=True)
        is_outer = np.zeros(sum(map(len, keys)), bool)
        is_outer[firsts[counts == 1]] = True
        by_face = np.split(is_outer, np.cumsum([len(key) for key in keys[:-1]]))
        return [(block, face, outer) for (block, face), outer in zip(faces, by_face, strict=True)]

    def tessellate(self) -> Tessellation:
        """A solid's surface, or the whole of a plane mesh."""
        if self.points.shape[1] == 3:
            used, triangles = np.unique(self.skin.facets, return_inverse=True)
            triangles = triangles.reshape(-1, 3)
            stress = tensors.from_six(self.six[used])
            return Tessellation(self.points[used], triangles, triangles, triangles[:0], stress, None)
        triangle_lists = []
        lines = []
        for shape, cells in self.blocks:
            whole_cell = tuple(range(len(shape.corners)))
            triangle_lists += [cells[:, facet] for facet in shape.facets(whole_cell)]
            lines += [cells[:, line] for side in shape.faces for line in shape.facets(side)]
        triangles = np.concatenate(triangle_lists)
        return Tessellation(self.points, triangles, triangles, np.concatenate(lines), tensors.from_six(self.six), None)
