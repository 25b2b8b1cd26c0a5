"""How much room there is around points of a part's boundary."""

from collections.abc import Iterator

import numpy as np

from notchwise.core.arrays import Array, chunks, inner, left, norm, unit
from notchwise.geometry.part import COINCIDENT, Part, offsets_from
from notchwise.model.corners import Corner

FACING = 0.5  # Two surfaces face each other if the line between them is within 60 degrees of each one's normal.
BATCH = 1000  # Points at a time, which bounds the memory of their pairs.
FEW_PAIRS = 200_000  # Up to here trying every pair is quicker than importing shapely for its tree.


def wall_thickness(part: Part, points: Array, inward: Array, within: Array) -> Array:
    """The distance through the material from each point to a surface that faces it, or `within` if that is less.

    A zero `inward` normal looks in every direction. Surfaces across a slit do not count.
    """
    starts, ends, _ = part.chords
    normals = left(unit(ends - starts))
    thickness = within.copy()
    for which, chords in _close_pairs(starts, ends, points, within):
        offsets = offsets_from(points[which], starts[chords], ends[chords])
        gaps = norm(offsets)
        looking = inward[which]
        facing = gaps > COINCIDENT * part.extent
        facing &= inner(offsets, normals[chords]) > FACING * gaps
        facing &= inner(offsets, looking) <= -FACING * gaps * norm(looking)
        np.minimum.at(thickness, which[facing], gaps[facing])
    return thickness


def _close_pairs(starts: Array, ends: Array, points: Array, within: Array) -> Iterator[tuple[Array, Array]]:
    """Batches of (point, chord) pairs that include every pair closer than `within`."""
    if len(points) * len(starts) < FEW_PAIRS:
        middles = (starts + ends) @ (0.5, 0.5j)
        gaps = np.abs((points @ (1, 1j))[:, None] - middles)
        which, chords = np.nonzero(gaps < within[:, None] + norm(ends - starts) / 2)
        yield which, chords
        return
    import shapely

    tree = shapely.STRtree(shapely.linestrings(np.stack([starts, ends], axis=1)))
    for batch in chunks(len(points), BATCH):
        low = points[batch] - within[batch, None]
        high = points[batch] + within[batch, None]
        which, chords = tree.query(shapely.box(*low.T, *high.T))
        yield which + batch.start, chords


def clear_radii(part: Part, corners: list[Corner]) -> Array:
    """The radius of the disc around each corner that holds nothing but the corner's own two edges.

    The other face of a crack lies on its edge, and does not count. A curved crack may hook round to its far end.
    """
    if not corners:
        return np.zeros(0)
    starts, ends, edges = part.chords
    positions = np.array([corner.position for corner in corners])
    flanks = np.array([(corner.incoming, corner.outgoing) for corner in corners])
    radii = np.array([min(part.edges[edge].trace.length for edge in pair) for pair in flanks.tolist()])
    left_faces = range(len(part.loop_edges), len(part.edges) - len(part.cracks))
    other_face = np.array([*range(left_faces.start), *range(left_faces.stop, len(part.edges)), *left_faces])
    flanks = np.concatenate([flanks, other_face[flanks]], axis=1)

    def shrink_to(which: Array, gaps: Array) -> None:
        apart = gaps > COINCIDENT * part.extent
        np.minimum.at(radii, which[apart], gaps[apart])

    for which, chords in _close_pairs(starts, ends, positions, radii.copy()):
        foreign = (edges[chords, None] != flanks[which]).all(axis=1)
        which = which[foreign]
        chords = chords[foreign]
        shrink_to(which, norm(offsets_from(positions[which], starts[chords], ends[chords])))
    every = np.arange(len(corners))
    for crack in part.cracks:
        for end in crack.trace.ends:
            shrink_to(every, norm(end - positions))
    for anchor in part.anchors:
        shrink_to(every, norm(anchor.position - positions))
    if part.axisymmetric:
        shrink_to(every, positions[:, 0])
    return np.minimum(radii, part.extent)
