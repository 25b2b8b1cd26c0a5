"""A plane or axisymmetric part: closed loops of edges, and cracks."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from notchwise.core.arrays import Array, cross, inner, norm
from notchwise.core.errors import Notice
from notchwise.geometry.curves import Trace

COINCIDENT = 1e-9  # Points closer than this share of the part's size are one point.
TANGENT = math.radians(0.1)  # Edges that meet within this of straight are tangent, unless their file is rougher.
CHORD_SAG = 0.02  # A curve strays from a chord of its polyline by less than this share of the chord's length.


@dataclass(frozen=True, eq=False)
class Edge:
    """A smooth piece of boundary with the material on its left.

    Users select it by its `names`, and a model's supports and loads find it by its `regions`. `mirror` marks a plane
    of symmetry or the axis. A `roller` acts as a mirror too, but nobody has said that the part goes on beyond it.
    """

    trace: Trace
    names: tuple[str, ...] = ()
    regions: tuple[str, ...] = ()
    mirror: bool = False
    roller: bool = False

    def between(self, start: float, end: float) -> "Edge":
        return replace(self, trace=self.trace.between(start, end))

    def in_region(self, region: str) -> "Edge":
        if region in self.regions:
            return self
        return replace(self, regions=(*self.regions, region))


@dataclass(frozen=True, eq=False)
class Anchor:
    """A single point that is named, held or loaded. The mesh has a node there."""

    position: Array
    names: tuple[str, ...] = ()
    regions: tuple[str, ...] = ()


class Chords(NamedTuple):
    """Short straight lines that follow a part's edges, and the index of the edge that each follows."""

    starts: Array
    ends: Array
    edges: Array


class EdgePoint(NamedTuple):
    """The point of an edge that is nearest to another point: the edge's index, its parameter, and their distance."""

    edge: int
    t: float
    gap: float


@dataclass(frozen=True, eq=False)
class Part:
    """The first loop is the outline, anticlockwise; the others are holes, clockwise.

    In an axisymmetric part x is the radius and y the axis. With the state "3d" the part is extruded through its
    thickness. Edges that meet within `smooth` radians of straight count as tangent.
    """

    loops: tuple[tuple[Edge, ...], ...]
    cracks: tuple[Edge, ...] = ()
    anchors: tuple[Anchor, ...] = ()
    state: str = "plane-strain"
    thickness: float = 1.0
    smooth: float = TANGENT
    notices: tuple[Notice, ...] = ()

    @cached_property
    def loop_edges(self) -> tuple[Edge, ...]:
        return tuple(edge for loop in self.loops for edge in loop)

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        """The loops' edges, then each crack's left face, then each crack's right face."""
        right_faces = (crack.between(1, 0) for crack in self.cracks)
        return (*self.loop_edges, *self.cracks, *right_faces)

    @property
    def axisymmetric(self) -> bool:
        return self.state == "axisymmetric"

    @cached_property
    def chords(self) -> Chords:
        polylines = [edge.trace.polyline for edge in self.edges]
        starts = np.concatenate([points[:-1] for points in polylines])
        ends = np.concatenate([points[1:] for points in polylines])
        edges = np.repeat(np.arange(len(polylines)), [len(points) - 1 for points in polylines])
        return Chords(starts, ends, edges)

    @cached_property
    def bounds(self) -> Array:
        return np.array([self.chords.starts.min(axis=0), self.chords.starts.max(axis=0)])

    @cached_property
    def extent(self) -> float:
        """The diagonal of the bounding box."""
        return float(norm(self.bounds[1] - self.bounds[0]))

    @cached_property
    def area(self) -> float:
        origin = self.bounds[0]
        return float(cross(self.chords.starts - origin, self.chords.ends - origin).sum() / 2)

    @cached_property
    def graph(self) -> tuple[Array, Array]:
        """The positions of the vertices, and for each edge the vertices at its start and end."""
        positions = [edge.trace.ends[0] for edge in self.loop_edges]
        links: list[tuple[int, int]] = []
        for loop in self.loops:
            first = len(links)
            links += [(first + k, first + (k + 1) % len(loop)) for k in range(len(loop))]

        def vertex(point: Array) -> int:
            gaps = norm(np.array(positions) - point)
            if gaps.min() <= COINCIDENT * self.extent:
                return int(gaps.argmin())
            positions.append(point)
            return len(positions) - 1

        left_faces = [(vertex(crack.trace.ends[0]), vertex(crack.trace.ends[1])) for crack in self.cracks]
        right_faces = [(end, start) for start, end in left_faces]
        for anchor in self.anchors:
            vertex(anchor.position)
        return np.array(positions), np.array(links + left_faces + right_faces)

    def depth(self, points: Array) -> Array:
        """What a length in the plane is multiplied by to give an area: the thickness, or the circumference."""
        if self.axisymmetric:
            return 2 * math.pi * points[..., 0]
        return np.full(points.shape[:-1], self.thickness)

    def reach(self, start: Array, direction: Array) -> float:
        """How far a ray runs before it leaves the material."""
        chords = self.chords.ends - self.chords.starts
        offsets = self.chords.starts - start
        facing = cross(direction, chords)
        leaving = facing > 1e-9 * norm(chords)
        facing = np.where(leaving, facing, 1.0)
        distance = cross(offsets, chords) / facing
        along = cross(offsets, direction) / facing
        hits = leaving & (along > -1e-9) & (along < 1 + 1e-9) & (distance > COINCIDENT / 100 * self.extent)
        if not hits.any():
            return 0.0
        return float(distance[hits].min())

    def contains(self, point: Array) -> bool:
        """By the winding of the boundary's chords."""
        to_starts = (self.chords.starts - point) @ (1, 1j)
        to_ends = (self.chords.ends - point) @ (1, 1j)
        with np.errstate(divide="ignore", invalid="ignore"):
            return bool(np.angle(to_ends / to_starts).sum() > math.pi)

    def nearest_edge(self, point: Array) -> EdgePoint:
        starts, ends, edges = self.chords
        gaps = norm(offsets_from(point, starts, ends))
        close = np.unique(edges[gaps <= gaps.min() + CHORD_SAG * norm(ends - starts)])
        candidates = [EdgePoint(int(edge), *self.edges[edge].trace.nearest(point)) for edge in close]
        return min(candidates, key=lambda candidate: candidate.gap)

    def without_cracks(self) -> "Part":
        return replace(self, cracks=())

    def with_loop_edges(self, edges: list[Edge]) -> "Part":
        """The part with another edge in the place of each of its loops' edges."""
        remaining = iter(edges)
        return replace(self, loops=tuple(tuple(next(remaining) for _ in loop) for loop in self.loops))

    def split(self, edge: Edge, cuts: list[float]) -> "Part":
        """The part with one of its loops' edges cut at these parameter values."""
        if not cuts:
            return self
        return self.swap(edge, [edge.between(start, end) for start, end in pairwise([0.0, *sorted(cuts), 1.0])])

    def swap(self, edge: Edge, pieces: list[Edge]) -> "Part":
        """The part with other edges in the place of one of its loops' edges."""
        loops = []
        for loop in self.loops:
            if edge in loop:
                at = loop.index(edge)
                loop = (*loop[:at], *pieces, *loop[at + 1 :])
            loops.append(loop)
        return replace(self, loops=tuple(loops))


def offsets_from(points: Array, starts: Array, ends: Array) -> Array:
    """The vector to each point from the nearest place on each chord."""
    chords = ends - starts
    offsets = points - starts
    along = inner(offsets, chords) / inner(chords, chords)
    return offsets - np.minimum(np.maximum(along, 0), 1)[..., None] * chords
