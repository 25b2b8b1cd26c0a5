"""Hot spots at the crack tips and sharp corners of a plane part, and the paths from them."""

import math
from functools import partial

import numpy as np

from notchwise.core.arrays import Array, cross
from notchwise.core.deferred import Later
from notchwise.fem.triangles import PlaneSolution
from notchwise.fields import tensors
from notchwise.fields.curve import POINT_SPAN, Curve, graded_distances
from notchwise.fields.field import Field
from notchwise.fields.pair import SolutionPair
from notchwise.fields.paths import Path
from notchwise.fracture.plane_tip import plane_tip
from notchwise.fracture.tip import Tip
from notchwise.geometry.part import COINCIDENT
from notchwise.geometry.williams import exponent
from notchwise.hotspots.hoop import greatest_hoop_angle
from notchwise.hotspots.spots import Spot
from notchwise.mesh.plane import PlaneMesh
from notchwise.model.corners import Corner

AIMED_AT_TIP = 1e-4  # A path that passes another tip within this angle strikes it,
SHORT_OF_TIP = 0.9  # and ends at this share of the way there.


def reach(mesh: PlaneMesh, path: Path) -> float:
    """How far a path runs before it meets a surface, or just short of another tip that lies on it."""
    offsets = mesh.tip_positions - path.start
    ahead = offsets @ path.direction
    struck = (ahead > COINCIDENT * mesh.part.extent) & (np.abs(cross(offsets, path.direction)) < AIMED_AT_TIP * ahead)
    return min(mesh.part.reach(path.start, path.direction), SHORT_OF_TIP * float(ahead[struck].min(initial=np.inf)))


def tip_spot(pair: SolutionPair[PlaneSolution], corner: Corner, distance: float | None) -> Spot:
    """The path takes the direction of greatest hoop stress at half the critical `distance`, or else at the tip."""
    tip = None if pair.fine.model.state == "3d" else plane_tip(pair, corner)  # only the whole front gives a slice's K
    direction = coarse_direction = corner.bisector
    if not corner.mirrored:
        radius = POINT_SPAN * distance if distance else 3 * pair.fine.mesh.rings[corner.outgoing].resolved
        if not distance and tip and _opens_in_plane(tip):
            angle = corner.heading + corner.angle / 2 + math.radians(tip.kink_angle.value)
            direction = coarse_direction = np.array([math.cos(angle), math.sin(angle)])
        else:
            direction = hoop_direction(pair.fine, corner, radius, pair.measure.planar)
            coarse_direction = hoop_direction(pair.coarse, corner, radius, pair.measure.planar)
    curve = Later(partial(tip_curve, pair, corner, direction, coarse_direction))  # without L it is seldom read
    return Spot("crack" if tip and tip.wedge else corner.kind, corner.position, direction, curve, tip=tip)


def _opens_in_plane(tip: Tip) -> bool:
    """Whether it is a crack whose K_I and K_II alone give its direction."""
    return tip.is_crack and set(tip.intensity) == {1, 2} and tip.intensity[1].value > -abs(tip.intensity[2].value)


def tip_curve(
    pair: SolutionPair[PlaneSolution], corner: Corner, direction: Array, coarse_direction: Array | None = None
) -> Curve | None:
    mesh = pair.fine.mesh
    path = Path(corner.position, direction)
    first = mesh.rings[corner.outgoing].stress_resolved
    last = reach(mesh, path)
    if last <= 2 * first:
        return None
    leading_mode = 3 if pair.fine.model.twisted else 1
    power = exponent(corner.whole_angle, leading_mode) - 1
    coarse_path = None if coarse_direction is None else Path(corner.position, coarse_direction)
    return pair.curve(path, graded_distances(first, last, 0, pair.step), 0, power, coarse_path)


def hoop_direction(field: Field, corner: Corner, radius: float, planar: bool) -> Array:
    """The direction from a tip in which the hoop stress at this radius is greatest, or else the bisector."""

    def hoop_stress(angles: Array) -> Array:
        directions = np.column_stack([np.cos(angles), np.sin(angles)])
        return tensors.across(field.stress(corner.position + radius * directions), directions, planar)

    best = greatest_hoop_angle(hoop_stress, corner.heading, corner.angle)
    if best is None:
        return corner.bisector
    return np.array([math.cos(best), math.sin(best)])
