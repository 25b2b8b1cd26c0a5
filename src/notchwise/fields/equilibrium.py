"""How well stresses at a mesh's nodes satisfy equilibrium, inside the part and on its surface.

Any true stress field has div σ + b = 0 inside, with b the body force, and σ n = 0 on a free surface with normal n
(Timoshenko and Goodier, Theory of Elasticity, 3rd edition, chapters 2 and 8). Stresses that are read in the wrong order
or the wrong axes do neither. Both are tested on a fixed sample, so the cost does not grow with the mesh.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array, csr_array, vstack

from notchwise.core.arrays import Array, norm
from notchwise.fem.jacobians import invert
from notchwise.fields import tensors
from notchwise.fields.nodal import NodalField

PATCHES = 300
FACETS = 1000
CELLS_IN_PATCH = {(2, False): 8, (2, True): 2, (3, False): 32, (3, True): 6}
"""By dimension, and whether the cells are quadratic. The mean over a patch cancels the noise of nodal averaging."""
LEAST_PATCHES = 24
"""With fewer, the fitted body force could explain almost anything."""
ROUNDING = 2e-3
"""A change of stress across a cell below this share of the stress may be rounding, and is not judged."""
UNRESOLVED = 0.95
"""Where the stress changes by nearly its own size across each cell, the mesh alone may explain any imbalance."""
HEAVIEST_PERCENTILE = 80
"""No patch or facet weighs more than this percentile of them, so that a few singular points do not decide."""


@dataclass(frozen=True)
class Misfit:
    """`imbalance` is the mean of |div σ + b| / |grad σ|, and `shear` that of the surface's shear traction over |σ|.

    Pressure, symmetry planes and pulled ends have no shear, so only clamped or cut faces add to it.
    """

    imbalance: float
    shear: float

    @property
    def total(self) -> float:
        return self.imbalance + self.shear


class EquilibriumCheck:
    """Judges trial stresses, given as tensors at the field's nodes `nodes`. The field's own stresses set the weights.

    The body force is not known. Weight and spin are linear in position, so the best linear one is allowed for.
    """

    def __init__(self, field: NodalField) -> None:
        self._dimension = field.points.shape[1]
        at_centres, slopes, patch_means, cell_sizes = _cell_operators(field)
        facet_rows = _spread(len(field.skin.facets), FACETS)
        facets = field.skin.facets[facet_rows]
        at_facets = _operator(facets, np.full(facets.shape, 1 / facets.shape[1]), len(field.points))

        self.nodes = np.union1d(at_centres.indices, facets)
        self.points = field.points[self.nodes]
        self._at_centres = at_centres[:, self.nodes]
        self._slopes = [slope[:, self.nodes] for slope in slopes]
        self._at_facets = at_facets[:, self.nodes]
        self._patch_means = patch_means
        self._centres = self._at_centres @ self.points
        self.facet_middles = self._at_facets @ self.points
        self.normals = field.skin.normals[facet_rows]

        stress = tensors.from_six(field.six[self.nodes]).reshape(-1, 9)
        gradient = norm(np.hstack([slope @ stress for slope in self._slopes]))
        rounding = ROUNDING * norm(self._at_centres @ stress) / cell_sizes
        self._gradient_scale = _positive(patch_means @ (gradient + rounding))
        self._patch_weights = _weights(patch_means @ (gradient * cell_sizes))
        change = patch_means @ (gradient * cell_sizes) / _positive(patch_means @ norm(self._at_centres @ stress))
        self.is_uniform = bool(self._patch_weights @ change < ROUNDING)
        self.is_resolved = bool(self._patch_weights @ np.minimum(change, 1) < UNRESOLVED)
        self.facet_stress = _positive(norm(self._at_facets @ stress))
        self._facet_weights = _weights(self.facet_stress)

        # A weighted least-squares fit of b = b0 + B x is a projection onto this basis.
        self._row_scale = np.sqrt(self._patch_weights) / self._gradient_scale
        positions = patch_means @ (self._centres - self._centres.mean(axis=0))
        linear = np.column_stack([np.ones(len(positions)), positions])
        self._body_forces = np.linalg.qr(self._row_scale[:, None] * linear)[0]
        self.sees_inside = len(positions) >= LEAST_PATCHES

    def misfit(self, stress: Array, axisymmetric: bool = False) -> Misfit:
        inside = norm(self._inner_residuals(stress, axisymmetric)) * np.sqrt(self._patch_weights)
        surface = norm(self._surface_residuals(stress)) * np.sqrt(self._facet_weights)
        return Misfit(float(np.minimum(inside, self._patch_weights).sum()), float(surface.sum()))

    def residuals(self, stress: Array) -> Array:
        """Weighted, for a fit by least squares."""
        return np.append(self._inner_residuals(stress, False), self._surface_residuals(stress))

    def _inner_residuals(self, stress: Array, axisymmetric: bool) -> Array:
        """With r = x and the hoop stress σ_zz, axial symmetry adds (σ_xx - σ_zz) / r and σ_xy / r to div σ."""
        divergence = sum(slope @ stress[:, : self._dimension, axis] for axis, slope in enumerate(self._slopes))
        if axisymmetric:
            terms = np.column_stack([stress[:, 0, 0] - stress[:, 2, 2], stress[:, 0, 1]])
            divergence = divergence + (self._at_centres @ terms) / _positive(np.abs(self._centres[:, :1]))
        weighted = self._row_scale[:, None] * (self._patch_means @ divergence)
        return self.sees_inside * (weighted - self._body_forces @ (self._body_forces.T @ weighted))

    def _surface_residuals(self, stress: Array) -> Array:
        size = self._dimension
        on_facets = (self._at_facets @ stress[:, :size, :size].reshape(len(stress), -1)).reshape(-1, size, size)
        traction = np.einsum("nij,nj->ni", on_facets, self.normals)
        shear = traction - self.normals * np.einsum("ni,ni->n", traction, self.normals)[:, None]
        return shear * (np.sqrt(self._facet_weights) / self.facet_stress)[:, None]


def _cell_operators(field: NodalField) -> tuple[csr_array, list[csr_array], csr_array, Array]:
    """For the sampled cells: matrices that take nodal values to the value and to each derivative at their centres, one
    that takes those to each patch's mean by volume, and their sizes.
    """
    dimension = field.points.shape[1]
    cell_count = sum(len(cells) for _, cells in field.blocks)
    operators = []
    patch_lists = []
    volumes: list[Array] = []
    for (shape, cells), tree in zip(field.blocks, field.cell_trees, strict=True):
        seeds = _spread(len(cells), max(PATCHES * len(cells) // cell_count, 1))
        width = min(CELLS_IN_PATCH[dimension, bool(shape.middles) and not field.corners_only], len(cells) // 8 + 1)
        neighbours = tree.query(tree.data[seeds], width)[1].reshape(len(seeds), width)
        sampled, patches = np.unique(neighbours, return_inverse=True)
        patch_lists.append(patches.reshape(neighbours.shape) + sum(map(len, volumes)))

        nodes = cells[sampled]
        functions = shape.functions(shape.nodes.mean(axis=0)[None])[0]
        inverse, determinant = invert(functions[1:] @ field.points[nodes])
        has_volume = np.abs(determinant) > 1e-12 * np.abs(determinant).max()
        slopes = np.where(has_volume[:, None, None], inverse, 0) @ functions[1:]
        weights = [np.broadcast_to(functions[0], nodes.shape), *slopes.swapaxes(0, 1)]
        operators.append([_operator(nodes, rows, len(field.points)) for rows in weights])
        volumes.append(np.abs(determinant))

    volume = _positive(np.concatenate(volumes))
    at_centres, *derivatives = (csr_array(vstack(parts)) for parts in zip(*operators, strict=True))
    means = [_operator(rows, volume[rows] / volume[rows].sum(axis=1)[:, None], len(volume)) for rows in patch_lists]
    return at_centres, derivatives, csr_array(vstack(means)), volume ** (1 / dimension)


def _operator(columns: Array, weights: Array, width: int) -> csr_array:
    rows = np.repeat(np.arange(len(columns)), columns.shape[1])
    return coo_array((weights.ravel(), (rows, columns.ravel())), shape=(len(columns), width)).tocsr()


def _spread(count: int, most: int) -> Array:
    """A sample that is the same in every run, and does not fall in step with a regular mesh."""
    return np.random.default_rng(0).choice(count, min(count, most), replace=False)


def _positive(values: Array) -> Array:
    return np.maximum(values, 1e-12 * values.max() or 1.0)


def _weights(values: Array) -> Array:
    capped = np.minimum(_positive(values), np.percentile(_positive(values), HEAVIEST_PERCENTILE))
    return capped / capped.sum()
