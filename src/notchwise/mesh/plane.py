"""From a plane part to its graded mesh."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.errors import InputError
from notchwise.geometry.curves import Line
from notchwise.geometry.part import Part
from notchwise.mesh.grading import Grading
from notchwise.mesh.rings import Rings, add_rings
from notchwise.mesh.sizes import divide_edges, size_field
from notchwise.mesh.triangulate import triangulate
from notchwise.model.clearance import clear_radii
from notchwise.model.corners import Corner, find_corners
from notchwise.model.model import Model

MAX_BOUNDARY_NODES = 40_000
OBTUSE = 1.8  # In radians. In a wider convex corner the gradient of the stress is singular enough to be felt.
CURVATURE_JUMP = 1e-3  # As a share of the larger curvature.


@dataclass(frozen=True, eq=False)
class PlaneMesh:
    """Straight triangles, and for each side on the boundary the stretch of true edge that it is to be bent to.

    Sides are sorted by edge and run along it. `rooms` and `rings` hold each singular corner's clear radius and
    rings, by its outgoing edge.
    """

    part: Part
    corners: list[Corner]
    points: Array
    cells: Array
    sides: Array
    side_edges: Array
    side_spans: Array
    rooms: dict[int, float]
    rings: dict[int, Rings]
    grading: Grading

    @cached_property
    def joints(self) -> Array:
        """The nodes that have rings."""
        return np.array([rings.tip for rings in self.rings.values()], int)

    @cached_property
    def tip_positions(self) -> Array:
        return np.array([corner.position for corner in self.corners if corner.is_tip]).reshape(-1, 2)

    @cached_property
    def _firsts(self) -> list[int]:
        return np.searchsorted(self.side_edges, np.arange(len(self.part.edges) + 1)).tolist()

    def sides_of(self, edge: int) -> slice:
        return slice(self._firsts[edge], self._firsts[edge + 1])

    def sides_at(self, edge: int, t: Array) -> tuple[Array, Array]:
        """The side that holds each parameter value of an edge, and how far along that side it is, from 0 to 1."""
        sides = self.sides_of(edge)
        starts, ends = self.side_spans[sides].T
        which = np.searchsorted(starts[1:], t)
        return sides.start + which, (t - starts[which]) / (ends[which] - starts[which])


def mesh_part(model: Model, grading: Grading) -> PlaneMesh:
    part = model.part
    corners = find_corners(model)
    singular = [corner for corner in corners if corner.is_tip or corner.kind == "support"]
    rooms = dict(zip((corner.outgoing for corner in singular), clear_radii(part, singular).tolist(), strict=True))
    size = size_field(part, corners, rooms, grading)
    divisions = divide_edges(part, size)
    count = sum(map(len, divisions))
    if count > MAX_BOUNDARY_NODES:
        raise InputError(
            f"geometry: the boundary needs {count} nodes, past the limit of {MAX_BOUNDARY_NODES}. "
            "Remove details that carry no load, or model a symmetric piece."
        )
    draft = triangulate(part, divisions, size, smoothed=grading.contenders is not None)
    rings = add_rings(draft, model, [c for c in corners if _is_rough(model, c)], rooms, grading)
    sides = sorted(draft.sides, key=lambda side: (side.edge, side.t_start))
    return PlaneMesh(
        part,
        corners,
        np.array(draft.points).view(float).reshape(-1, 2),
        np.sort(np.array(draft.cells), axis=1),
        np.array([(side.start, side.end) for side in sides]),
        np.array([side.edge for side in sides]),
        np.array([(side.t_start, side.t_end) for side in sides]),
        rooms,
        rings,
        grading,
    )


def _is_rough(model: Model, corner: Corner) -> bool:
    """Whether the stress or its gradient is singular at a corner, as it is where the curvature or the load jumps."""
    before = model.part.edges[corner.incoming]
    after = model.part.edges[corner.outgoing]
    if corner.is_singular:
        return True
    if corner.mirrored:
        return False
    if corner.kind == "convex":
        return corner.angle > OBTUSE
    if isinstance(before.trace, Line) and isinstance(after.trace, Line):
        return False
    if model.loads_on(before.regions + after.regions):
        return True
    curvatures = np.array([before.trace.curvature(1.0), after.trace.curvature(0.0)])
    return bool(np.ptp(curvatures) > CURVATURE_JUMP * np.abs(curvatures).max())
