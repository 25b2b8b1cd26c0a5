"""The stress along the boundary of a plane part, as a polynomial on each side, and the hot spots on it."""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval

from notchwise.core.arrays import Array, norm
from notchwise.core.estimate import Estimate
from notchwise.fem.triangles import PlaneSolution
from notchwise.fields.curve import Curve
from notchwise.fields.pair import SolutionPair
from notchwise.fields.paths import Path
from notchwise.geometry.part import COINCIDENT
from notchwise.hotspots.peaks import polynomial_peak
from notchwise.hotspots.spots import Spot
from notchwise.hotspots.tips import reach
from notchwise.mesh.plane import PlaneMesh
from notchwise.model.corners import Corner
from notchwise.model.model import Model

FLAT = 1e-3  # A surface is flat if its curvature times the part's extent is below this.
AT_JOINT = 3  # Where the curvature or the load jumps the orders close in slowly, so their gap counts this many times.
ON_AXIS = 3  # The same on the axis, where the energy gives the stress no weight.
SOUND_BESIDE_SUPPORT = 0.12  # Of its clear radius. Rings beyond this are searched, since they can hide a peak.
AT_MIRROR = 0.2  # A peak within this share of a half side of a plane of symmetry is on it.
MOST_SHIFT = 0.4  # In half sides: how far the doubt about a peak's place can reach.


class SidePoint(NamedTuple):
    """A place on a side of the boundary, with x from -1 to 1."""

    side: int
    x: float


@dataclass(frozen=True, eq=False)
class Stretch:
    """The sides of one smooth stretch of free surface, in order, and the corners at its ends unless it is closed."""

    sides: Array
    ends: tuple[Corner, Corner] | None


@cache
def _chebyshev(count: int) -> tuple[Array, Array]:
    """Points on [-1, 1], and the matrix that turns values there into a polynomial."""
    x = -np.cos(np.pi * (np.arange(count) + 0.5) / count)
    return x, np.linalg.inv(np.vander(x, increasing=True))


class SideStress:
    def __init__(self, pair: SolutionPair[PlaneSolution]) -> None:
        self.pair = pair
        self.mesh = pair.fine.mesh
        self.x, self._fit = _chebyshev(pair.fine.space.element.maxdeg + 4)

    def stress(self, solution: PlaneSolution, sides: Array, x: Array) -> Array:
        """The largest principal stress, [side, point]."""
        sample = solution.on_sides(sides.repeat(len(x)), np.tile((x + 1) / 2, len(sides)))
        return self.pair.measure.largest_principal(sample.stress).reshape(len(sides), len(x))

    def curvature(self, side: int, x: float) -> float:
        trace = self.mesh.part.edges[self.mesh.side_edges[side]].trace
        curvature = float(trace.curvature(self._parameter(side, x)))
        return curvature if abs(curvature) * self.mesh.part.extent > FLAT else 0.0

    def spot_at_root(self, corner: Corner) -> Spot:
        """The hot spot of a blunt notch: on its plane of symmetry, or if it has none, at its peak."""
        if not corner.mirrored:
            return self._spot(*self.peak_on_notch(corner), None)
        edge, t = corner.flanks[0]
        return self.spot_on_edge(edge, t, Path(corner.position, corner.bisector))

    def peak_on_notch(self, root: Corner) -> tuple[SidePoint, SidePoint]:
        """The highest peak on the edges that are named as those at a `root` are, and how far off it could be."""
        edges = self.mesh.part.edges
        root_side = self.mesh.sides_of(root.outgoing).start
        stretch = next(each for each in free_stretches(self.pair.fine.model, self.mesh) if root_side in each.sides)
        on_notch = [edges[edge].names == edges[root.outgoing].names for edge in self.mesh.side_edges[stretch.sides]]
        stress = np.where(np.array(on_notch)[:, None], self.stress(self.pair.fine, stretch.sides, self.x), -np.inf)
        rank, point = divmod(int(stress.argmax()), len(self.x))
        fine = self._climb(self.pair.fine, stretch, rank, self.x[point])
        coarse = self._climb(self.pair.coarse, stretch, rank, self.x[point])
        return fine, self._doubted_place(fine, coarse)

    def spot_on_edge(self, edge: int, t: float, path: Path | None = None, coarse_t: float | None = None) -> Spot:
        """The coarse solution's path starts at `coarse_t`, if the place is only that sure."""
        sides, along = self.mesh.sides_at(edge, np.array([t, t if coarse_t is None else coarse_t]))
        fine, coarse = (SidePoint(int(side), 2 * share - 1) for side, share in zip(sides, along, strict=True))
        return self._spot(fine, coarse, path)

    def spot_at_peak(self, stretch: Stretch, rank: int, x: float) -> Spot:
        """At the peak that is nearest to a place on the side of this rank in a stretch."""
        fine = self._climb(self.pair.fine, stretch, rank, x)
        for corner, side, end in zip(stretch.ends or (), stretch.sides[[0, -1]], (-1, 1), strict=False):
            if corner.mirrored and corner.kind == "smooth" and fine.side == side and abs(fine.x - end) < AT_MIRROR:
                return self.spot_at_root(corner)
        coarse = self._climb(self.pair.coarse, stretch, rank, x)
        return self._spot(fine, self._doubted_place(fine, coarse), None)

    def _polynomial(self, solution: PlaneSolution, side: int) -> Array:
        return self._fit @ self.stress(solution, np.array([side]), self.x)[0]

    def _climb(self, solution: PlaneSolution, stretch: Stretch, rank: int, x: float) -> SidePoint:
        """Follow the slope to a peak. Heights would mislead, since the stress jumps a little between sides."""
        heading = 0
        for _ in range(4):
            x = polynomial_peak(self._polynomial(solution, stretch.sides[rank]), x, -1, 1)
            beyond = rank + int(x)
            past_the_end = stretch.ends and not 0 <= beyond < len(stretch.sides)
            if abs(x) < 1 or int(x) == -heading or past_the_end:
                break
            heading = int(x)
            rank = beyond % len(stretch.sides)
            x = -x
        return SidePoint(int(stretch.sides[rank]), x)

    def _doubted_place(self, fine: SidePoint, coarse: SidePoint) -> SidePoint:
        """Two orders may put a peak in one place by luck. It could be off by their gap in slope over its curvature."""
        side, x = fine
        if coarse.side != side or abs(x) == 1:
            return coarse
        polynomial = self._polynomial(self.pair.fine, side)
        gap = polynomial - self._polynomial(self.pair.coarse, side)
        slope = float(np.abs(polyval(np.linspace(-0.9, 0.9, 10), polyder(gap))).mean())
        curvature = max(abs(float(polyval(x, polyder(polynomial, 2)))), 1e-300)
        shift = math.copysign(min(slope / curvature, MOST_SHIFT), coarse.x - x)
        if abs(coarse.x - x) > abs(shift):
            return coarse
        return SidePoint(side, x + shift if abs(x + shift) < 1 else x - shift)

    def _parameter(self, side: int, x: float) -> float:
        start, end = self.mesh.side_spans[side]
        return float(start + (end - start) * (x + 1) / 2)

    def inward(self, side: int, x: float) -> Path:
        trace = self.mesh.part.edges[self.mesh.side_edges[side]].trace
        t = self._parameter(side, x)
        return Path(trace.point(t), trace.inward(t))

    def _spot(self, place: SidePoint, coarse_place: SidePoint, given_path: Path | None) -> Spot:
        side, x = place
        path = given_path or self.inward(*place)
        joints = self.mesh.joints
        at_joint = bool(np.isin(self.mesh.sides[side], joints).any())
        pair = self.pair
        if at_joint:
            pair = pair.converging_slowly(AT_JOINT)
        elif self.mesh.part.axisymmetric and path.start[0] < COINCIDENT * self.mesh.part.extent:
            pair = pair.converging_slowly(ON_AXIS)

        # The peak is sampled and not fitted: a principal stress has a kink where it changes places with another.
        fine = self.stress(pair.fine, np.array([side]), np.append(x, self.x))[0]
        coarse = self.stress(pair.coarse, np.array([side]), np.append(x, self.x))[0]
        peak_error = float(pair.error(fine, coarse).max())

        curvature = self.curvature(side, x)
        radius = -1 / curvature if curvature < 0 else None
        size = float(norm(np.diff(self.mesh.points[self.mesh.sides[side]], axis=0))[0])
        scale = float(np.clip(size, 0.1 * radius, 0.4 * radius)) if radius else size
        # From a joint the stress goes as r log r, which only close samples follow.
        scale = min(scale, float(norm(self.mesh.points[joints] - path.start).min(initial=np.inf)) + size / 10)
        if pair.measure.has_kinks:
            scale = min(scale, self.mesh.grading.distance or scale)
        coarse_path = given_path or self.inward(*coarse_place)
        curve = pair.following_kinks().smooth_curve(path, reach(self.mesh, path), scale, coarse_path)
        if curve and at_joint:
            curve = curve.widened(peak_error * size / (size + curve.distances))
            if given_path is None:
                curve = curve.widened(self._change_beside(curve, place))
        peak = Estimate(float(fine[0]), peak_error)
        doubted = None if given_path else coarse_path
        return Spot(
            "notch" if radius else "surface", path.start, path.direction, curve, peak, radius, doubted_path=doubted
        )

    def _change_beside(self, curve: Curve, place: SidePoint) -> Array:
        """Both orders may stop at a joint, though the true peak lies a little beside it."""
        beside = self.inward(place.side, (1 - MOST_SHIFT) * place.x)
        stress = self.pair.measure(self.pair.fine.stress(beside.points(curve.distances)), beside.direction)
        return np.nan_to_num(np.abs(stress - curve.values))


def free_stretches(model: Model, mesh: PlaneMesh) -> list[Stretch]:
    """The smooth free stretches, less the rings around any singularity at their ends."""
    at_start = {corner.outgoing: corner for corner in mesh.corners}
    at_end = {corner.incoming: corner for corner in mesh.corners}
    waiting = {index for index, edge in enumerate(mesh.part.edges) if not model.supports_on(edge.regions)}

    def joins(corner: Corner) -> bool:
        return corner.kind == "smooth" and not corner.mirrored

    def singular_sides(corner: Corner) -> int:
        rings = mesh.rings.get(corner.outgoing)
        if not (rings and corner.is_singular):
            return 0
        if corner.kind != "support":
            return len(rings.radii)
        within = SOUND_BESIDE_SUPPORT * mesh.rooms[corner.outgoing]
        return max(sum(radius < within for radius in rings.radii), min(2, len(rings.radii)))

    stretches = []
    for first in sorted(waiting, key=lambda index: (joins(at_start[index]), index)):
        chain = []
        edge = first
        while edge in waiting:
            waiting.remove(edge)
            chain.append(edge)
            if joins(at_end[edge]):
                edge = at_end[edge].outgoing
        if not chain:
            continue
        sides = np.concatenate([np.arange(mesh.sides_of(k).start, mesh.sides_of(k).stop) for k in chain])
        if joins(at_start[first]):
            stretches.append(Stretch(sides, None))
            continue
        start, end = at_start[first], at_end[chain[-1]]
        sides = sides[singular_sides(start) : len(sides) - singular_sides(end)]
        if len(sides):
            stretches.append(Stretch(sides, (start, end)))
    return stretches
