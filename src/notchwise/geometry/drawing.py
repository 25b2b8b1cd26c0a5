"""From loose edges to a checked part: chaining them into loops, and telling the outline from the holes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import count, pairwise

import numpy as np

from notchwise.core.arrays import Array, cross, norm, place
from notchwise.core.errors import InputError, Notice
from notchwise.geometry.curves import Arc, Line, Trace, line
from notchwise.geometry.part import TANGENT, Anchor, Edge, Part

MAX_EDGES = 10_000
GAP = 1e-6
"""Ends this close, as a share of the drawing's size, are joined. Many programs write only six or seven digits."""

_FARTHEST = 1e4  # in sizes of the part from the origin. Beyond it too few digits are left for a crack tip's elements.
_CLOSED = 1e-3  # A curve whose ends are closer than this share of its length is as good as closed.
_WIDEST_ARC = 1.5 * math.pi  # A wider arc is halved, as a closed curve is.


@dataclass(frozen=True, eq=False)
class Drawing:
    """A plane shape as a file gives it, in mm.

    `slits` are the cracks that it draws, each as its pieces. Edges that meet at an angle under `smooth` make no corner.
    """

    edges: list[Edge]
    slits: list[list[Trace]] = field(default_factory=list)
    anchors: list[Anchor] = field(default_factory=list)
    smooth: float = TANGENT
    notices: tuple[Notice, ...] = ()


def chain(edges: list[Edge]) -> list[list[Edge]]:
    """Closed loops from edges in any order and direction. An edge that is drawn twice counts once, with both names."""
    if not 0 < len(edges) <= MAX_EDGES:
        raise InputError(f"it holds {len(edges)} lines and curves. An outline needs from 1 to {MAX_EDGES}.")
    samples = _ends_and_middles(edges)
    if not (np.abs(samples) < 1e12).all():
        raise InputError("it holds coordinates that are not finite numbers. Export it again.")
    gap = GAP * float(norm(np.ptp(samples.reshape(-1, 2), axis=0)))
    edges = _without_repeats(_with_length(edges, samples, gap), gap)

    # Edge k has the ends 2k and 2k + 1.
    partner = _partners(_ends_and_middles(edges)[:, :2].reshape(-1, 2), gap)
    loops = []
    waiting = dict(enumerate(edges))
    while waiting:
        loop = []
        end = 2 * next(iter(waiting))
        while end // 2 in waiting:
            edge = waiting.pop(end // 2)
            backwards = end % 2 == 1
            loop.append(edge.between(1, 0) if backwards else edge)
            far_end = end - 1 if backwards else end + 1
            end = partner[far_end]
        loops.append(_closed(loop))
    return loops


def _ends_and_middles(edges: list[Edge]) -> Array:
    return np.array([edge.trace.point(np.array([0.0, 1.0, 0.5])) for edge in edges])


def _with_length(edges: list[Edge], samples: Array, gap: float) -> list[Edge]:
    """A line shorter than the gap is a joint between its neighbours. A whole circle that small is a hole."""
    kept = []
    for edge, size in zip(edges, norm(np.ptp(samples, axis=1)), strict=True):
        if size > gap:
            kept.append(edge)
        elif size > 0 and isinstance(edge.trace, Arc) and _is_closed(edge):
            raise InputError(
                f"the hole at {place(edge.trace.centre)} is under a millionth of the part's size. "
                "Remove it, or draw only the region round it."
            )
    if not kept:
        raise InputError("all its lines have no length. Export it again.")
    return kept


def _without_repeats(edges: list[Edge], gap: float) -> list[Edge]:
    """Two edges are one if they have the same middle and the same ends, either way round."""
    from scipy.spatial import cKDTree

    samples = _ends_and_middles(edges)
    ends = samples[:, :2]
    keys = np.column_stack([samples[:, 2], ends.min(axis=1), ends.max(axis=1)])
    tree = cKDTree(keys)
    has_repeat = tree.query(keys, 2)[0][:, 1] <= gap
    kept = dict(enumerate(edges))
    for first in np.flatnonzero(has_repeat).tolist():
        if first not in kept:
            continue
        names = list(edges[first].names)
        for other in sorted(tree.query_ball_point(keys[first], gap)):
            # The two diagonals of a rectangle have the same key.
            same_ends = norm(ends[other] - ends[first, 0]).min() <= 2 * gap
            if other != first and other in kept and same_ends:
                names += kept.pop(other).names
        kept[first] = replace(edges[first], names=tuple(dict.fromkeys(names)))
    return list(kept.values())


def _partners(ends: Array, gap: float) -> Array:
    """For each end the one other end that meets it."""
    from scipy.spatial import cKDTree

    distances, nearest = cKDTree(ends).query(ends, 3)  # one of the three is the end itself
    for end, (_, to_next, to_third) in zip(ends, distances, strict=True):
        if to_next > gap:
            raise InputError(
                f"the outline is open at {place(end)}: the nearest other end is {to_next:.3g} mm away. "
                "Close it, and remove centre lines and other strays."
            )
        if to_third <= gap:
            raise InputError(f"three or more lines meet at {place(end)}. Leave only the outline and its holes.")
    is_itself = nearest[:, 0] == np.arange(len(ends))
    return np.where(is_itself, nearest[:, 1], nearest[:, 0])


def _closed(loop: list[Edge]) -> list[Edge]:
    """The loop with its straight edges stretched to meet their neighbours exactly."""
    joints = []
    for before, after in pairwise([loop[-1], *loop]):
        joints.append(before.trace.ends[1] if isinstance(after.trace, Line) else after.trace.ends[0])
    closed = []
    for edge, (start, end) in zip(loop, pairwise([*joints, joints[0]]), strict=True):
        closed.append(replace(edge, trace=line(start, end)) if isinstance(edge.trace, Line) else edge)
    return closed


def ring_of(loop: Sequence[Edge]) -> Array:
    """A polygon that follows a loop to within a few degrees."""
    return np.concatenate([edge.trace.polyline[:-1] for edge in loop])


def signed_area(ring: Array) -> float:
    """A = Σ (p_k × p_k+1) / 2 over a polygon's corners p. It is positive if they run anticlockwise."""
    corners = ring - ring[0]
    return float(cross(corners[:-1], corners[1:]).sum() / 2)


def oriented(loop: Sequence[Edge], is_hole: bool) -> tuple[Edge, ...]:
    """With the material on its left: the outline runs anticlockwise, and a hole clockwise."""
    if (signed_area(ring_of(loop)) > 0) == is_hole:
        return tuple(edge.between(1, 0) for edge in reversed(loop))
    return tuple(loop)


def part_from_loops(loops: list[list[Edge]], state: str, thickness: float, outline_first: bool) -> Part:
    """Loops in either direction make a part. Its edges are named edge-1, edge-2, ... and its holes hole-1, ...

    The outline is the largest loop, unless `outline_first` says that it is the first.
    """
    if not outline_first:
        largest = int(np.argmax([abs(signed_area(ring_of(loop))) for loop in loops]))
        loops = [loops[largest], *loops[:largest], *loops[largest + 1 :]]
    _check_rings([ring_of(loop) for loop in loops])
    edge_numbers = count(1)
    loops_of_part = []
    for hole_number, loop in enumerate(loops):
        is_hole = hole_number > 0
        hole_names = (f"hole-{hole_number}",) if is_hole else ()
        edges = []
        for edge in loop:
            edges += _in_halves(replace(edge, names=(f"edge-{next(edge_numbers)}", *hole_names, *edge.names)))
        loops_of_part.append(oriented(edges, is_hole))
    part = Part(tuple(loops_of_part), state=state, thickness=thickness)
    if np.abs(part.bounds).max() > _FARTHEST * part.extent:
        raise InputError("the part lies over 10,000 times its own size from the origin. Move it nearer.")
    if part.axisymmetric and part.bounds[0, 0] < -GAP * part.extent:
        raise InputError("an axisymmetric part turns about the y axis, so x cannot be negative. Draw one side only.")
    return part


def _is_closed(edge: Edge) -> bool:
    start, end = edge.trace.ends
    return bool(norm(end - start) < _CLOSED * edge.trace.length)


def _in_halves(edge: Edge) -> list[Edge]:
    """A closed or nearly closed curve as two edges, so that each has two distinct ends."""
    is_wide_arc = isinstance(edge.trace, Arc) and abs(edge.trace.end - edge.trace.start) > _WIDEST_ARC
    if _is_closed(edge) or is_wide_arc:
        return [edge.between(0, 0.5), edge.between(0.5, 1)]
    return [edge]


def _check_rings(rings: list[Array]) -> None:
    """The first ring is the outline. No ring may cross itself, and the holes lie inside it and apart."""
    import shapely

    for hole_number, ring in enumerate(rings):
        crossing = _self_crossing(ring)
        if crossing is not None:
            name = f"hole {hole_number}" if hole_number else "the outline"
            raise InputError(f"{name} crosses or touches itself at {place(crossing)}. Untangle it.")
    outline, *holes = (shapely.Polygon(ring) for ring in rings)
    shapely.prepare(outline)
    for hole_number, hole in enumerate(holes, 1):
        if not outline.contains_properly(hole):
            raise InputError(
                f"hole {hole_number}, at {place(hole.centroid.coords[0])}, is not wholly inside the outline. "
                "A part is one outline with holes clear of it; draw an open notch as a stretch of the outline."
            )
    if not holes:
        return
    for first, second in shapely.STRtree(holes).query(holes, "intersects").T:
        if first < second:
            raise InputError(
                f"holes {first + 1} and {second + 1} overlap near {place(holes[second].centroid.coords[0])}. "
                "Draw them as one hole, or remove a frame that is drawn around the part."
            )


def _self_crossing(ring: Array) -> Array | None:
    import shapely

    if len(ring) < 3:
        return ring[0]
    reason = shapely.is_valid_reason(shapely.Polygon(ring))  # such as "Self-intersection[3 4.5]"
    if reason == "Valid Geometry":
        return None
    coordinates = reason.partition("[")[2].strip("]").split()
    return np.array(coordinates, float) if coordinates else ring[0]
