"""Finding the cell that holds a point. scikit-fem's own finder fails on curved and strongly graded meshes."""

from functools import cached_property

import numpy as np

from notchwise.core.arrays import Array, chunks, norm
from notchwise.core.neighbours import Neighbours
from notchwise.fem.jacobians import invert

PAIRS = 200_000  # Of a point and a cell, tried at a time, to bound the memory.
LOST_AT_A_TIME = 20_000  # Each lies within reach of some tens of cells.
FEW_PAIRS = 100_000  # Up to here trying every cell is quicker than looking for the nearest.
ON_BORDER = -1e-9  # A point this far outside a cell, in barycentric terms, is on its border but for round-off.
BULGE = 1.1  # A curved cell reaches this much farther from its centre than its corners do.
NEAREST_PER_AXIS = 4  # This many nearest centres for each dimension nearly always include the right cell's.


def insideness(reference: Array) -> Array:
    """The least barycentric coordinate: negative outside the reference simplex."""
    return np.minimum(reference.min(axis=-1), 1 - reference.sum(axis=-1))


class Locator:
    """Searches the straight simplices with these corners, shaped (cell, corner, axis)."""

    def __init__(self, corners: Array) -> None:
        self.origins = corners[:, 0]
        self.spans = corners[:, 1:] - corners[:, :1]
        self.inverses, determinants = invert(self.spans)
        self.volume_ratios = np.abs(determinants)  # to the reference cell

    @cached_property
    def _centres(self) -> Neighbours:
        return Neighbours(self.origins + self.spans.sum(axis=1) / (self.spans.shape[1] + 1))

    @cached_property
    def _radii(self) -> Array:
        """How far each cell reaches from its centre."""
        offsets = self._centres.points - self.origins
        return BULGE * np.maximum(norm(self.spans - offsets[:, None]).max(axis=1), norm(offsets))

    def reference(self, points: Array, cells: Array) -> Array:
        return np.einsum("...i,...ij->...j", points - self.origins[cells], self.inverses[cells])

    def candidates(self, points: Array, count: int) -> Array:
        """For each point the `count` cells that it lies deepest in, or least far outside; the best first."""
        if len(points) * len(self.origins) <= FEW_PAIRS:
            return self._among_all(points, count)
        width = min(max(count, NEAREST_PER_AXIS * points.shape[1]), len(self.origins))
        near, searched = self._centres.nearest(points, width)
        depths = np.empty(near.shape)
        for batch in chunks(len(points), PAIRS // width):
            depths[batch] = insideness(self.reference(points[batch, None], near[batch]))
        self._add_large(points, searched, near, depths)
        return np.take_along_axis(near, np.argsort(-depths, axis=1)[:, :count], axis=1)

    @cached_property
    def _barycentric(self) -> Array:
        """From (1, point - first origin) to the barycentric coordinates in every cell: [corner, coefficient, cell]."""
        at_first_origin = self.reference(self.origins[0], np.arange(len(self.origins)))
        references = np.concatenate([at_first_origin[:, None], self.inverses], axis=1).T
        remainder = np.eye(references.shape[1], 1) - references.sum(axis=0)
        return np.array([remainder, *references])

    def _among_all(self, points: Array, count: int) -> Array:
        depths = (np.column_stack([np.ones(len(points)), points - self.origins[0]]) @ self._barycentric).min(axis=0)
        best = np.empty((len(points), min(count, len(self.origins))), int)
        for rank in range(best.shape[1]):
            best[:, rank] = depths.argmax(axis=1)
            depths[np.arange(len(points)), best[:, rank]] = -np.inf
        return best

    def _add_large(self, points: Array, searched: Array, near: Array, depths: Array) -> None:
        """Beside many small cells, the centre of the cell that holds a point may not be among the nearest. Such a cell
        is larger than the distance `searched`, so only those are tried. The best takes the worst one's place.
        """
        lost = np.nonzero(depths.max(axis=1, initial=-np.inf) < ON_BORDER)[0]
        for batch in chunks(len(lost), LOST_AT_A_TIME):
            sought = lost[batch]
            large = np.flatnonzero(self._radii >= searched[sought].min())
            balls, inside = Neighbours(points[sought]).within(self._centres.points[large], self._radii[large])
            untried = (near[sought[inside]] != large[balls, None]).all(axis=1)
            which = sought[inside[untried]]
            cells = large[balls[untried]]
            depth = insideness(self.reference(points[which], cells))
            best_last = np.argsort(depth)
            worst = which[best_last], depths[which[best_last]].argmin(axis=1)
            near[worst] = cells[best_last]
            depths[worst] = depth[best_last]
