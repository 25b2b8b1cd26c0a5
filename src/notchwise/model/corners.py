"""The wedges of material where edges meet, and how singular the stress can be in each."""

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from notchwise.core.arrays import Array, norm
from notchwise.geometry.curves import Line
from notchwise.geometry.part import COINCIDENT, Edge
from notchwise.model.model import Model

Kind = Literal["crack", "corner", "support", "load-step", "smooth", "convex"]
"""A crack tip; a re-entrant corner; a singularity that only a support or a point load makes; a jump in the load;
a tangent junction; a corner that is not singular."""
Side = Literal["incoming", "outgoing"]

SLIT = 1e-6  # A wedge that opens less than this many radians is a crack.
CUSP = 1e-7  # Edges that leave a corner within this many radians of each other leave it together.
AT_ENDS = np.array([0.0, 1.0])
ALONG_FACES = np.linspace(0, 1, 5)  # The parameter values at which two curved faces are compared.
LOAD_STEP = 1e-2  # A jump in the traction counts from this share of the traction nearby.
SHEAR_CLASH = 1e-3  # The same for the two shear stresses at a corner.


@dataclass(frozen=True, eq=False)
class Corner:
    """Material fills `angle`, anticlockwise from the `outgoing` edge, which leaves at `heading`, to `incoming`.

    A `mirrored` corner has a plane of symmetry on one side, so the whole part holds twice the angle.
    """

    vertex: int
    position: Array
    incoming: int
    outgoing: int
    heading: float
    angle: float
    kind: Kind
    mirrored: Side | None

    @property
    def is_tip(self) -> bool:
        return self.kind in ("crack", "corner")

    @property
    def is_singular(self) -> bool:
        return self.kind not in ("smooth", "convex")

    @property
    def whole_angle(self) -> float:
        """The angle of material in the whole part."""
        if self.kind == "crack":
            return 2 * math.pi
        return 2 * self.angle if self.mirrored else self.angle

    @cached_property
    def bisector(self) -> Array:
        share = {"outgoing": 0.0, None: 0.5, "incoming": 1.0}[self.mirrored]
        heading = self.heading + share * self.angle
        return np.array([math.cos(heading), math.sin(heading)])

    @property
    def flanks(self) -> list[tuple[int, float]]:
        """The edges that are real surfaces, each with its parameter value at the corner."""
        both = {"incoming": (self.incoming, 1.0), "outgoing": (self.outgoing, 0.0)}
        return [flank for side, flank in both.items() if side != self.mirrored]


def find_corners(model: Model) -> list[Corner]:
    """One corner for each edge's start."""
    part = model.part
    positions, links = part.graph
    tangents = [edge.trace.tangent(AT_ENDS) for edge in part.edges]
    arriving = defaultdict(list)
    for edge, vertex in enumerate(links[:, 1].tolist()):
        arriving[vertex].append(edge)
    anchored = {int(norm(positions - anchor.position).argmin()) for anchor in part.anchors if anchor.regions}
    corners = []
    for outgoing, vertex in enumerate(links[:, 0].tolist()):
        after = part.edges[outgoing]
        out = tangents[outgoing][0]
        angle, incoming = min((_angle(part.edges[k], after, -tangents[k][1], out), k) for k in arriving[vertex])
        before = part.edges[incoming]
        mirrored = _mirrored_side(before, after)
        kind = _kind(model, before, after, 2 * angle if mirrored else angle)
        if kind in ("crack", "corner"):
            # The point of a cone is singular, but not in the way of a wedge.
            on_axis = part.axisymmetric and positions[vertex, 0] < COINCIDENT * part.extent
            if on_axis or before.roller or after.roller:
                kind = "support"
        elif vertex in anchored:
            kind = "support"
        heading = math.atan2(out[1], out[0])
        corners.append(Corner(vertex, positions[vertex], incoming, outgoing, heading, angle, kind, mirrored))
    return corners


def nearest_corner(corners: list[Corner], position: Array) -> Corner:
    return min(corners, key=lambda corner: math.dist(corner.position, position))


def _mirrored_side(before: Edge, after: Edge) -> Side | None:
    if before.mirror == after.mirror:
        return None
    return "incoming" if before.mirror else "outgoing"


def _angle(before: Edge, after: Edge, back: Array, out: Array) -> float:
    angle = cmath.phase(complex(*back) * complex(*out).conjugate())
    if abs(angle) >= CUSP:
        return angle % (2 * math.pi)
    if _faces_coincide(before, after):
        return 2 * math.pi
    parting = -float(before.trace.curvature(1.0) + after.trace.curvature(0.0))
    if parting > 0:  # a cusp of material, and not a slit
        return CUSP
    return 2 * math.pi


def _kind(model: Model, before: Edge, after: Edge, angle: float) -> Kind:
    """`angle` is that of the material in the whole part."""
    smooth = model.part.smooth
    restraints = [_restraint(model, edge) for edge in (before, after) if not edge.mirror]
    if not restraints:
        return "convex"
    if any(restraints):
        if restraints[0] == restraints[-1] and angle < math.pi + smooth:
            return "convex"
        return "support"
    if angle > 2 * math.pi + smooth:
        return "support"
    if angle > 2 * math.pi - SLIT and _faces_coincide(before, after):
        return "crack"
    if angle >= math.pi + smooth:
        return "corner"
    loaded = not (before.mirror or after.mirror) and bool(model.loads_on(before.regions + after.regions))
    if angle <= math.pi - smooth:
        return "load-step" if loaded and _shears_clash(model, before, after) else "convex"
    return "load-step" if loaded and _load_jumps(model, before, after) else "smooth"


def _faces_coincide(before: Edge, after: Edge) -> bool:
    """Whether two edges that leave a corner together stay together, and do not part as those of a cusp do."""
    if isinstance(before.trace, Line) and isinstance(after.trace, Line):
        return True
    gaps = norm(before.trace.point(1 - ALONG_FACES) - after.trace.point(ALONG_FACES))
    return bool(gaps.max() < SLIT * after.trace.length)


def _restraint(model: Model, edge: Edge) -> set[tuple[object, ...]]:
    """Each direction in which an edge is held, with its displacement in each load case."""
    return {
        (
            support.direction,
            support.axis,
            *(load_case.displacements.get(support, 0.0) for load_case in model.load_cases),
        )
        for support in model.supports_on(edge.regions)
    }


def _shears_clash(model: Model, before: Edge, after: Edge) -> bool:
    """Whether no one stress tensor gives the loads on both edges at their corner, which takes t1 . n2 = t2 . n1."""
    first = model.tractions(before, 1.0)[:, :2]
    second = model.tractions(after, 0.0)[:, :2]
    clash = first.dot(after.trace.inward(0.0)) - second.dot(before.trace.inward(1.0))
    return bool((np.abs(clash) > SHEAR_CLASH * (norm(first) + norm(second))).any())


def _load_jumps(model: Model, before: Edge, after: Edge) -> bool:
    nearby = norm(model.tractions(before, 0.5)) + norm(model.tractions(after, 0.5))
    jump = norm(model.tractions(before, 1.0) - model.tractions(after, 0.0))
    return bool((jump > LOAD_STEP * nearby).any())
