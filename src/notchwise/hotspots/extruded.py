"""The hot spot of an extruded specimen: along its crack front, or along its notch root."""

from dataclasses import replace

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.errors import InputError
from notchwise.fem.prisms import PrismSolution, Slice
from notchwise.fields.curve import POINT_SPAN
from notchwise.fields.pair import SolutionPair
from notchwise.fracture.straight_front import straight_front
from notchwise.fracture.tip import critical_station
from notchwise.geometry.vectors import Z, spatial
from notchwise.hotspots.plane import PlaneSurface
from notchwise.hotspots.spots import Spot
from notchwise.hotspots.tips import hoop_direction, tip_curve
from notchwise.model.corners import Corner, nearest_corner

MID_THICKNESS_BONUS = 0.3  # Of the error's floor. Mid-thickness is taken if no other place is clearly worse.


class ExtrudedSurface:
    """Each place is read on the plane slice through it."""

    dimension = 3

    def __init__(self, pair: SolutionPair[PrismSolution], distance: float | None) -> None:
        self.pair = pair
        self.distance = distance
        self.mesh = pair.fine.triangles.mesh
        self.twisted = pair.fine.model.twisted

    def slice(self, z: float) -> SolutionPair[Slice]:
        return self.pair.map(lambda solution: solution.slice(z))

    def spot_at_root(self, root: Array) -> Spot:
        corner = nearest_corner(self.mesh.corners, root)
        if corner.kind == "crack":
            return self._front_spot(corner)
        return self._notch_spot(corner)

    def _front_spot(self, corner: Corner) -> Spot:
        """The curve starts at the most critical station."""
        front = straight_front(self.pair, corner)
        station = critical_station(front)
        plane = self.slice(station.position[2])
        direction = corner.bisector
        if self.twisted:
            radius = POINT_SPAN * (self.distance or station.tip.room / 20)
            direction = hoop_direction(plane.fine, corner, radius, planar=False)
        return Spot(
            "crack",
            station.position,
            spatial(direction),
            tip_curve(plane, corner, direction),
            tip=front[len(front) // 2].tip,
            front=front,
            crack_normal=np.cross(Z, spatial(direction)),
        )

    def _notch_spot(self, root: Corner) -> Spot:
        """Where along z the root is most stressed. Under torque the peak may also lie off the plane of the notch."""
        solution = self.pair.fine
        heights = np.unique([*np.linspace(0, solution.half_thickness, 21), *solution.layers.rule[0]])
        edge, end = root.flanks[0]
        along = np.array([end])
        if self.twisted:
            heights = np.concatenate([heights, -heights[1:]])
            along = np.abs(end - np.linspace(0, 1, 41))
        if root.is_tip:
            depth = min(POINT_SPAN * (self.distance or np.inf), self.mesh.rooms[root.outgoing] / 10)
            ahead = root.position + depth * root.bisector
            tensors = [solution.slice(z).stress(ahead[None]) for z in heights]
        else:
            tensors = [solution.slice(z).on_edge(edge, along).stress for z in heights]
        stress = self.pair.measure.largest_principal(np.array(tensors))
        stress[0, 0] += MID_THICKNESS_BONUS * self.pair.floor * abs(stress.max())
        row, column = np.unravel_index(stress.argmax(), stress.shape)
        plane = PlaneSurface(self.slice(heights[row]), self.distance)
        if column:
            return _lifted(plane.sides.spot_on_edge(edge, float(along[column])), heights[row])
        return _lifted(plane.spot_at_root(root.position), heights[row])

    def spot_on_surface(self, point: Array, direction: Array | None) -> Spot | None:
        plane, flat_direction = self._plane_through(point, direction)
        spot = plane.spot_on_surface(point[:2], flat_direction)
        return spot and _lifted(spot, point[2])

    def spot_inside(self, point: Array, direction: Array | None, is_peak: bool = False) -> Spot | None:
        plane, flat_direction = self._plane_through(point, direction)
        spot = plane.spot_inside(point[:2], flat_direction, is_peak)
        return spot and _lifted(spot, point[2])

    def _plane_through(self, point: Array, direction: Array | None) -> tuple[PlaneSurface, Array | None]:
        leaves_plane = direction is not None and abs(direction[2]) > 1e-9
        if abs(point[2]) > self.pair.fine.half_thickness * (1 + 1e-9) or leaves_plane:
            raise InputError("focus: z runs from the mid-plane to each face, and a path in a specimen must keep its z.")
        return PlaneSurface(self.slice(point[2]), self.distance), None if direction is None else direction[:2]


def _lifted(spot: Spot, z: float) -> Spot:
    direction = None if spot.direction is None else spatial(spot.direction)
    return replace(spot, position=np.append(spot.position, z), direction=direction, doubted_path=None)
