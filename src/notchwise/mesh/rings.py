"""Rings of elements that shrink geometrically towards a corner. They reach sizes that gmsh cannot."""

import cmath
import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from notchwise.geometry.curves import Line
from notchwise.geometry.part import Part
from notchwise.mesh.draft import Draft, Side
from notchwise.mesh.grading import DOMAIN_RINGS, Grading
from notchwise.model.corners import Corner
from notchwise.model.loads import Bearing
from notchwise.model.model import Model

SMALLEST = 1e-11
"""The least ring radius, as a share of the largest coordinate. Below it round-off takes over."""
LIFT_OFF = 2e-3  # A pin lifts off where the cosine of its pressure is below this.
CLEAR_OF_TIP = 8  # Readings start this many innermost ring radii from the tip,
CLEAR_OF_LAST_RING = 1.5  # and this many of the next one's, which matters where the last ring is wide.
WIDE_RING = 0.1  # Where the last ring's radii are in a ratio below this,
CLEAR_OF_WIDE_RINGS = 2.5  # the stress is read from this many radii of the third ring from the tip.
BESIDE_PATH = 0.6  # The sector next to a path that runs along a mirror is this much narrower.

Ring = dict[float, int]
"""The nodes of one ring by their bearing from the outgoing edge, in rising order."""


@dataclass(frozen=True)
class Rings:
    """The radius and the nodes of each ring around the node `tip`, the outermost first."""

    tip: int
    radii: list[float]
    nodes: list[list[int]]

    @property
    def resolved(self) -> float:
        """The distance from the tip at which readings start."""
        return max(CLEAR_OF_TIP * self.radii[-1], CLEAR_OF_LAST_RING * self.radii[-2:][0])

    @property
    def stress_resolved(self) -> float:
        """The same for the stress. It ripples in wide rings, where the tip's power law is the closer."""
        if len(self.radii) > 2 and self.radii[-1] < WIDE_RING * self.radii[-2]:
            return CLEAR_OF_WIDE_RINGS * self.radii[-3]
        return self.resolved


def add_rings(
    draft: Draft, model: Model, corners: list[Corner], rooms: dict[int, float], grading: Grading
) -> dict[int, Rings]:
    """Refine at the corners. Returns the rings of each, by its outgoing edge."""
    edge_starts = {side.edge: side.start for side in draft.sides if side.t_start == 0}
    leaving = {side.start: side for side in draft.sides}
    arriving = {side.end: side for side in draft.sides}
    fans = draft.fans({edge_starts[corner.outgoing] for corner in corners})
    all_rings = {}
    for corner in corners:
        tip = edge_starts[corner.outgoing]
        fan = draft.fan_order(tip, fans[tip])
        rim = [leaving[tip].end]
        for _ in fan:
            rim.append(fan[rim[-1]][0])
        spokes = [draft.points[node] - draft.points[tip] for node in rim]
        outer = min(_distance_to_chord(a, b) for a, b in pairwise(spokes)) / 2
        room = rooms.get(corner.outgoing, outer)
        radii = _radii(model, corner, outer, room, grading)
        if not radii:
            continue
        angles = [cmath.phase(b / a) for a, b in pairwise(spokes)]
        sectors = _sector_counts(corner, angles, grading)
        widths = [angle / count for angle, count in zip(angles, sectors, strict=True) for _ in range(count)]
        bearings = [0.0, *accumulate(widths)]
        firsts = _cut_side(draft, model.part, leaving[tip], radii, outwards=True)
        lasts = _cut_side(draft, model.part, arriving[tip], radii, outwards=False)
        core = _core_radius(model.part, corner, room, grading)
        rings = []
        for rank, (radius, first, last) in enumerate(zip(radii, firsts, lasts, strict=True)):
            if radius < core and rank >= DOMAIN_RINGS:
                bearings = _thinned(bearings, grading.core_sector)
                core = 0.0
            rings.append(_ring(draft, tip, first, last, bearings))
        _replace_fan(draft, fans, [cell for _, cell in fan.values()], _join(rim, sectors, rings, tip))
        all_rings[corner.outgoing] = Rings(tip, radii, [list(ring.values()) for ring in rings])
    return all_rings


def _radii(model: Model, corner: Corner, outer: float, room: float, grading: Grading) -> list[float]:
    part = model.part
    least = SMALLEST * float(np.abs(part.bounds).max())
    if not corner.is_tip:
        return grading.joint_rings(corner, outer, room, least, grading.root is None and _pin_lifts_off(model, corner))
    if corner.kind == "crack" and part.axisymmetric:
        return grading.tip_rings(corner, outer, room, least, curved=True)
    if corner.kind == "crack":
        return grading.plane_crack_rings(corner, outer, room, least, _has_curved_flanks(part, corner))
    if grading.root is not None and _is_kink(part, corner):
        return grading.kink_rings(corner, outer, room, least)
    return grading.tip_rings(corner, outer, room, least, _has_curved_flanks(part, corner))


def _core_radius(part: Part, corner: Corner, room: float, grading: Grading) -> float:
    """A curved wedge has no core, since it is read on its innermost rings."""
    if corner.kind == "crack" or (corner.is_tip and not _has_curved_flanks(part, corner)):
        return grading.core_radius(room)
    return 0.0


def _has_curved_flanks(part: Part, corner: Corner) -> bool:
    return not all(isinstance(part.edges[edge].trace, Line) for edge, _ in corner.flanks)


def _is_kink(part: Part, corner: Corner) -> bool:
    return min(corner.incoming, corner.outgoing) >= len(part.loop_edges)


def _pin_lifts_off(model: Model, corner: Corner) -> bool:
    edge = model.part.edges[corner.outgoing]
    pins = [load.action for load in model.loads_on(edge.regions) if isinstance(load.action, Bearing)]
    return any(abs(edge.trace.inward(0.0) @ pin.direction[:2]) < LIFT_OFF for pin in pins)


def _sector_counts(corner: Corner, angles: list[float], grading: Grading) -> list[int]:
    """Into how many sectors each of gmsh's cells at a corner is cut."""
    counts = [max(math.ceil(angle / grading.sector(corner) - 0.1), 1) for angle in angles]
    if corner.is_tip and corner.mirrored and grading.distance:  # the path runs along the mirror
        beside = 0 if corner.mirrored == "outgoing" else -1
        counts[beside] = math.ceil(angles[beside] / (BESIDE_PATH * grading.sector(corner)))
    return counts


def _replace_fan(draft: Draft, fans: dict[int, set[int]], old: list[int], new: list[tuple[int, int, int]]) -> None:
    """Put new cells in the place of those round a corner, and keep the other corners' fans up to date."""
    for index in old:
        for node in fans.keys() & draft.cells[index]:
            fans[node].discard(index)
    slots = [*old, *range(len(draft.cells), len(draft.cells) + len(new) - len(old))]
    draft.cells += new[len(old) :]
    for index, cell in zip(slots, new, strict=True):
        draft.cells[index] = cell
        for node in fans.keys() & cell:
            fans[node].add(index)


def _distance_to_chord(a: complex, b: complex) -> float:
    along = -(a / (b - a)).real
    return abs(a + min(max(along, 0), 1) * (b - a))


def _cut_side(draft: Draft, part: Part, side: Side, radii: list[float], outwards: bool) -> list[int]:
    """Put a node on a side at each radius from its start (or end). `side` keeps the piece farthest from the corner."""
    ends = [(side.start, side.t_start), (side.end, side.t_end)]
    (tip, t_tip), (far, t_far) = ends if outwards else ends[::-1]
    t = t_tip + (t_far - t_tip) * np.array([*radii, 0]) / abs(draft.points[far] - draft.points[tip])
    along = part.edges[side.edge].trace.point(t) @ (1, 1j)
    nodes = [draft.add_point(draft.points[tip] + offset) for offset in (along[:-1] - along[-1]).tolist()]
    chain = list(zip([*nodes, tip], t.tolist(), strict=True))
    for outer, inner in pairwise(chain):
        (start, t_start), (end, t_end) = (inner, outer) if outwards else (outer, inner)
        draft.sides.append(Side(start, end, side.edge, t_start, t_end))
    if outwards:
        side.start, side.t_start = chain[0]
    else:
        side.end, side.t_end = chain[0]
    return nodes


def _thinned(bearings: list[float], widest: float) -> list[float]:
    """The bearings that are nearest to an even division into sectors about that wide."""
    count = math.ceil(bearings[-1] / widest - 0.1)
    even = [k * (bearings[-1] / count) for k in range(count + 1)]
    return sorted({min((abs(bearing - wanted), bearing) for bearing in bearings)[1] for wanted in even})


def _ring(draft: Draft, tip: int, first: int, last: int, bearings: list[float]) -> Ring:
    """One ring between two nodes on the boundary. Its bearings are stretched to fit, where the flanks are curved."""
    centre = draft.points[tip]
    start = draft.points[first] - centre
    about = bearings[-1]
    stretch = 1 + cmath.phase((draft.points[last] - centre) / start * cmath.exp(-1j * about)) / about
    between = [draft.add_point(centre + start * cmath.exp(1j * stretch * bearing)) for bearing in bearings[1:-1]]
    return dict(zip(bearings, [first, *between, last], strict=True))


def _join(rim: list[int], counts: list[int], rings: list[Ring], tip: int) -> list[tuple[int, int, int]]:
    """The triangles from the rim to the first ring, between the rings, and from the last ring to the tip."""
    cells = []
    start = 0
    outermost = list(rings[0].values())
    for (a, b), count in zip(pairwise(rim), counts, strict=True):
        cells += [(p, q, r) for r, q, p in _sector_cells(outermost[start : start + count + 1], a, b)]
        start += count
    for outer, inner in pairwise(rings):
        for low, high in pairwise(inner):
            arc = [node for bearing, node in outer.items() if low <= bearing <= high]
            cells += _sector_cells(arc, inner[low], inner[high])
    return cells + [(tip, p, q) for p, q in pairwise(rings[-1].values())]


def _sector_cells(arc: list[int], low: int, high: int) -> list[tuple[int, int, int]]:
    """The triangles between the nodes of an `arc` and the ends of a chord. They run anticlockwise if it is inside."""
    middle = len(arc) // 2
    fan = [(low if k < middle else high, a, b) for k, (a, b) in enumerate(pairwise(arc))]
    return [*fan, (low, arc[middle], high)]
