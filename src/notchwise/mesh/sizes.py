"""The element size wanted at each place, and the boundary nodes that follow from it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from notchwise.core.arrays import Array, norm, running_sum
from notchwise.core.neighbours import Neighbours
from notchwise.geometry.curves import Line, Spline, Trace
from notchwise.geometry.part import COINCIDENT, Edge, Part
from notchwise.mesh.grading import SCREENED, SCREENED_GROWTH, Grading
from notchwise.model.clearance import wall_thickness
from notchwise.model.corners import Corner

MOST_KNOTS = 200  # A spline with more knots is a fit through samples, and smooth enough to be meshed across them.
TILE = 0.5  # Of the largest size. gmsh's questions are answered from the sources that matter in one such square.
FEW_SOURCES = 300  # Up to here trying all is as quick.
FEW_PAIRS = 20_000  # The same for many points at once, counted with each source.
HANDFUL = 12  # Up to so many sources, plain Python is quicker than numpy at one point.
MOST_PIECES = 6  # Of a stretch of edge, in each round of sampling the size along it.
AT_TIP = 0.45  # Element size over the radius of the clear disc round a tip.
AT_SUPPORT = 0.7  # The same round a support's corner.
AT_VERTEX = 1.2  # Element size over the length of the shorter edge at any other vertex.
ON_CONVEX = 1.7  # A convex curve is no notch, and its elements may turn this much further.
IN_BORE = 0.8  # Element size over the radius of a bore, which is the length over which the hoop stress changes.
ACROSS_PART = 6  # The largest element over area / perimeter, which is half the width of a strip.

Tile = tuple[float, float] | None
"""A square's column and row, or None for the whole plane."""


@dataclass(frozen=True, eq=False)
class SizeField:
    """Sizes that grow away from sources: the least of hypot(source's size, its growth x distance), up to `largest`."""

    points: Array
    sizes: Array
    growths: Array
    largest: float
    _tiles: dict[Tile, tuple[Array, Array, Array]] = field(default_factory=dict, init=False)

    @cached_property
    def _lifted(self) -> list[tuple[float, Neighbours]]:
        """For one growth, the size is the distance to the nearest source once each is lifted by its own size."""
        lifted = np.column_stack([self.growths[:, None] * self.points, self.sizes])
        return [(growth, Neighbours(lifted[self.growths == growth])) for growth in np.unique(self.growths).tolist()]

    @cached_property
    def _listed(self) -> list[tuple[complex, float, float]]:
        return list(zip(self.points.dot((1, 1j)).tolist(), self.growths.tolist(), self.sizes.tolist(), strict=True))

    def __call__(self, points: Array) -> Array:
        if len(points) * len(self.sizes) <= FEW_PAIRS:
            places, growths, squared_sizes = self._sources_in(None)
            offsets = np.abs(places[:, None] - points.dot((1, 1j))) * growths[:, None]
            return np.sqrt((offsets * offsets + squared_sizes[:, None]).min(axis=0))
        sizes = np.full(len(points), self.largest)
        for growth, sources in self._lifted:
            sizes = np.minimum(sizes, sources.gap(np.column_stack([growth * points, np.zeros(len(points))])))
        return sizes

    def at(self, x: float, y: float) -> float:
        """The same at one point, as gmsh asks for it."""
        if len(self.sizes) <= HANDFUL:
            here = complex(x, y)
            return min(self.largest, *[math.hypot(growth * abs(at - here), size) for at, growth, size in self._listed])
        tile = None
        if len(self.sizes) > FEW_SOURCES:
            tile = x // (TILE * self.largest), y // (TILE * self.largest)
        places, growths, squared_sizes = self._sources_in(tile)
        offsets = np.abs(places - complex(x, y)) * growths
        squares = offsets * offsets + squared_sizes
        return math.sqrt(squares[squares.argmin()])

    def _sources_in(self, tile: Tile) -> tuple[Array, Array, Array]:
        """Those that set the size anywhere in a tile: their complex places, their growths and their squared sizes.

        The last stands for the `largest` size, and does not grow.
        """
        if tile not in self._tiles:
            matter: Array | slice = slice(None)
            if tile:
                side = TILE * self.largest
                gaps = norm(self.points - side * (np.array(tile) + 0.5))
                to_corner = side / math.sqrt(2)
                most = (self.sizes**2 + (self.growths * (gaps + to_corner)) ** 2).min(initial=self.largest**2)
                matter = self.sizes**2 + (self.growths * np.maximum(gaps - to_corner, 0)) ** 2 <= most
            self._tiles[tile] = (
                np.concatenate([self.points[matter].dot((1, 1j)), [0]]),
                np.concatenate([self.growths[matter], [0]]),
                np.concatenate([self.sizes[matter], [self.largest]]) ** 2,
            )
        return self._tiles[tile]


class Sources(NamedTuple):
    """Points that ask for a size. `inward` is zero where there is no one normal. `coarsening` speeds up the growth."""

    points: Array
    inward: Array
    sizes: Array
    coarsening: Array


def size_field(part: Part, corners: list[Corner], rooms: dict[int, float], grading: Grading) -> SizeField:
    """Small at tips, along tight curves, at short edges and in thin walls. `rooms` is by outgoing edge."""
    perimeter = sum(edge.trace.length for edge in part.loop_edges)
    largest = min(part.extent / 2, ACROSS_PART * part.area / perimeter) / grading.fineness
    hot = [_may_hold_hot_spot(part, edge, grading) for edge in part.edges]
    sources = [_at_corners(part, corners, rooms, hot, grading)]
    for edge, is_hot in zip(part.edges, hot, strict=True):
        if not isinstance(edge.trace, Line):
            sources.append(_along_curve(edge.trace, part.extent, is_hot, grading))
    if part.axisymmetric:
        sources += _along_bores(part, grading)
    for anchor in part.anchors:
        sources.append(Sources(anchor.position[None], np.zeros((1, 2)), np.array([largest / 4]), np.ones(1)))
    points, inward, sizes, coarsening = (np.concatenate(column) for column in zip(*sources, strict=True))
    sizes = wall_thickness(part, points, inward, np.minimum(sizes, largest) * grading.fineness) / grading.fineness
    if grading.steep:
        steep_points, steep_sizes = grading.steep
        points = np.vstack([points, steep_points])
        sizes = np.append(sizes, steep_sizes / grading.fineness)
        coarsening = np.append(coarsening, np.ones(len(steep_sizes)))
    return SizeField(points, np.maximum(sizes, COINCIDENT * part.extent), grading.growth * coarsening, largest)


def _may_hold_hot_spot(part: Part, edge: Edge, grading: Grading) -> bool:
    if grading.root is None:
        return True
    gap = min(math.dist(end, grading.root) for end in edge.trace.ends.tolist())
    return not edge.mirror and gap < COINCIDENT * part.extent


def _at_corners(
    part: Part, corners: list[Corner], rooms: dict[int, float], hot: list[bool], grading: Grading
) -> Sources:
    sizes = []
    coarsening: list[float] = []
    for corner in corners:
        refined = grading.refines(corner)
        if corner.is_tip:
            sizes.append(AT_TIP * rooms[corner.outgoing] * (1 if refined else SCREENED))
        elif corner.outgoing in rooms:
            sizes.append(AT_SUPPORT * rooms[corner.outgoing])
        else:
            sizes.append(AT_VERTEX * min(part.edges[edge].trace.length for edge in (corner.incoming, corner.outgoing)))
        is_hot = corner.is_tip or hot[corner.incoming] or hot[corner.outgoing]
        if not refined:
            coarsening.append(SCREENED_GROWTH)
        else:
            coarsening.append(1.0 if is_hot else grading.coarsening(corner))
    points = np.array([corner.position for corner in corners])
    return Sources(points, np.zeros(points.shape), np.array(sizes) / grading.fineness, np.array(coarsening))


def _along_curve(trace: Trace, extent: float, is_hot: bool, grading: Grading) -> Sources:
    coarsening = 1.0 if is_hot else grading.coarsening()
    curvature = trace.curvature(trace.stations)
    sizes = grading.turn * np.where(curvature < 0, coarsening, ON_CONVEX) / np.maximum(np.abs(curvature), 1 / extent)
    if is_hot and grading.root is not None:  # finer at the known root, and coarser a radius away from it
        sizes *= np.minimum(0.6 + norm(trace.polyline - grading.root) * np.abs(curvature), 1.6)
    coarsenings = np.full(len(sizes), coarsening)
    if grading.contenders is not None:
        gaps = grading.contenders.gaps(trace.polyline)
        sizes = np.minimum(
            sizes * np.clip(gaps + 0.5, 1, SCREENED), SCREENED * grading.turn / np.abs(curvature + 1e-300)
        )
        coarsenings[gaps > 1] = SCREENED_GROWTH
    breaks = _breaks(trace)
    if len(breaks) > 2:
        spans = norm(np.diff(trace.point(breaks), axis=0))
        sizes = np.minimum(sizes, 2 * spans[np.searchsorted(breaks[1:-1], trace.stations)])
    return Sources(trace.polyline, trace.inward(trace.stations), sizes, coarsenings)


def _along_bores(part: Part, grading: Grading) -> Iterator[Sources]:
    """On the surfaces that face the axis."""
    for edge in part.edges:
        least_radius = float(edge.trace.polyline[:, 0].min())
        if least_radius > 1e-6 * part.extent:
            t = np.linspace(0, 1, int(min(edge.trace.length / least_radius, 2000)) + 2)
            t = t[edge.trace.inward(t)[:, 0] > 0.1]
            points = edge.trace.point(t)
            yield Sources(points, edge.trace.inward(t), IN_BORE * points[:, 0] / grading.fineness, np.ones(len(t)))


def _breaks(trace: Trace) -> Array:
    """Where a curve must have a node: its ends, and a spline's knots, across which it is not smooth."""
    if isinstance(trace, Spline) and len(trace.knots) <= MOST_KNOTS:
        return np.array([0.0, *trace.knots, 1.0])
    return np.array([0.0, 1.0])


def divide_edges(part: Part, size: SizeField) -> list[Array]:
    """The parameter values of the nodes on each edge. The two faces of a crack get the same nodes.

    Nodes are evenly spaced in the count of elements, which is the integral of ds / size.
    """
    traces = [edge.trace for edge in (*part.loop_edges, *part.cracks)]
    parameters, counts = _element_counts(traces, size)
    firsts = parameters.searchsorted(np.arange(-0.5, 2 * len(traces), 2)).tolist()
    divisions = []
    for index, trace in enumerate(traces):
        samples = slice(firsts[index], firsts[index + 1])
        t = parameters[samples] - 2 * index
        own_counts = counts[samples]
        breaks = _breaks(trace)
        count_at_nodes = []
        at_breaks = [0]
        for start, end in pairwise(np.interp(breaks, t, own_counts).tolist()):
            elements = max(math.ceil(end - start - 0.2), 1)
            count_at_nodes += [start + (end - start) / elements * k for k in range(elements)]
            at_breaks.append(len(count_at_nodes))
        nodes = np.interp([*count_at_nodes, end], own_counts, t)
        nodes[at_breaks] = breaks
        divisions.append(nodes)
    return divisions + [1 - nodes[::-1] for nodes in divisions[len(part.loop_edges) :]]


def _element_counts(traces: list[Trace], size: SizeField) -> tuple[Array, Array]:
    """At samples under half an element apart: the parameter value plus twice the edge's index, and the count so far."""
    points = np.concatenate([trace.polyline for trace in traces]).dot((1, 1j))
    parameters = np.concatenate([trace.stations + 2 * index for index, trace in enumerate(traces)])
    for _ in range(40):
        sizes = size(points.view(float).reshape(-1, 2))
        edges = parameters // 2
        steps = np.abs(points[1:] - points[:-1]) * (edges[1:] == edges[:-1])
        halves = 2 * steps / np.minimum(sizes[:-1], sizes[1:])
        if halves.max() <= 1:
            break
        marks = running_sum(np.minimum(np.maximum(np.ceil(halves), 1), MOST_PIECES))
        samples = np.arange(marks[-1] + 1)
        points = np.interp(samples, marks, points)
        parameters = np.interp(samples, marks, parameters)
    return parameters, running_sum(steps * 2 / (sizes[:-1] + sizes[1:]))
