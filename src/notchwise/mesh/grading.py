"""How fine a plane mesh is to be. The numbers were tuned for elements of order 4 to 8."""

import math
from dataclasses import dataclass

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.neighbours import distances
from notchwise.geometry.williams import exponent
from notchwise.model.corners import Corner

ROOT_TURN = math.radians(18)  # Of a notch root, in one element. Order 5 then has the peak to about 1e-5.
GROWTH = 0.7  # Element size over the distance from the nearest feature.
TIP_SECTOR = math.radians(46)  # Just over an eighth of a turn, so that eight elements go round a crack tip.
AWAY_FROM_HOT_SPOTS = 2.4  # A feature that is no hot spot needs only the right stiffness, so it is this much coarser.
AT_ROLLERS = 1.4  # The same at the ends of a roller's pressure, which the compliance feels at any tolerance.

RING_RATIO = 0.3  # Each ring's radius over that of the ring outside it.
RING_RATIO_IN_DOMAIN = 0.45  # The same where a tip's integrals and curves are read.
DOMAIN_RINGS = 3  # The domain integrals take the cells between this many rings,
LEAST_TIP_RINGS = DOMAIN_RINGS + 1  # and keep clear of the innermost.
READ_DOWN_TO = 1 / 20  # Of the scale of a tip's field. Inside lies its core, with this share of its energy.
CORE = 1 / 4  # Of that scale. At a tip that is known beforehand, the core starts this far out, if past the domain.
CORE_IN_DISTANCES = 1 / 100  # The core is smaller where the line method averages the stress over it.
CORE_SECTOR = math.radians(62)  # Six elements go round the core.
WIDEST_TIP = 1e-3  # The innermost ring's radius over the scale of the tip's field, at most.
CURVED_TIP = 0.01  # It is this much smaller where a wedge's flanks or a crack's front are curved.
KINK_SHARE = 0.03  # A kink's singularity holds under this share of the energy of a tip's.
PIN_LIFT_OFF = 0.03  # And this much smaller where a pin's pressure ends: a lug's peak lies at or beside that joint.
SUPPORT_IN_DISTANCES = 0.05  # At most, so that L/2 is sampled: a support's exponent is too unsure to extrapolate by.
NEAR_ROOT = 6  # A joint within this many of its outer ring's radii of the hot spot affects it.

UNREAD_RING_RATIO = 0.17  # Where only K, J and T need the tip: (sqrt(2) - 1)^2, the optimum of Gui and Babuska (1986).
LAST_RING_RATIO = 0.05  # There one such ring has as good a stiffness as three of the usual ones.
LAST_RING_SHARE = 1 / 200  # The share of its energy that this ring and the cells inside it miss, at order 4.
WIDEST_LAST_RING = 1e-2  # Its outer radius over the scale of the tip's field, at most: curves start there.

SCREENED = 2.5  # A feature that is only screened has elements this much larger: eight go round a hole,
SCREENED_GROWTH = 2  # and they grow this much faster.
SCREENED_RINGS = 0.2 ** np.arange(3)  # The rings at a corner that is only screened, over the outermost.


@dataclass(frozen=True, eq=False)
class Contenders:
    """The places of a screened part that could govern, each with its size: a root radius, or a tip's clear radius."""

    positions: Array
    sizes: Array

    def gaps(self, points: Array) -> Array:
        """From each point to the nearest contender, in sizes of that contender."""
        return (distances(points, self.positions) / self.sizes).min(axis=1, initial=np.inf)


@dataclass(frozen=True, eq=False)
class Grading:
    """`fineness` divides element sizes. `singular_error` is the share of error left to the elements on a singularity.

    `distance` is the shortest critical distance that the mesh has to serve. `root` is the one hot spot, where that is
    known beforehand: the mesh is then coarse at all else. In an extruded part, the field is plane only within
    `plane_radius` of a tip. A part with `contenders` is screened: it is coarse at all but those and its cracks.
    `steep` holds points where a load changes steeply, and the element size that each asks for.
    """

    fineness: float
    singular_error: float
    distance: float | None = None
    root: Array | None = None
    plane_radius: float = math.inf
    contenders: Contenders | None = None
    steep: tuple[Array, Array] | None = None

    def refines(self, corner: Corner) -> bool:
        """A joint counts with the root that it is on."""
        if self.contenders is None or corner.kind in ("crack", "support"):
            return True
        return bool(self.contenders.gaps(corner.position[None])[0] < (1e-6 if corner.is_tip else 2))

    @property
    def turn(self) -> float:
        return ROOT_TURN / self.fineness

    @property
    def growth(self) -> float:
        return GROWTH / self.fineness

    def coarsening(self, corner: Corner | None = None) -> float:
        """How many times coarser the mesh may be around a feature that is no hot spot."""
        if corner is not None and corner.kind == "load-step":
            return AT_ROLLERS * min(self.fineness, 1)
        return AWAY_FROM_HOT_SPOTS

    def sector(self, corner: Corner) -> float:
        """The widest angle that one element may span at a corner."""
        if corner.is_tip and self.refines(corner):
            return TIP_SECTOR / self.fineness**0.7
        return math.pi

    @property
    def core_sector(self) -> float:
        return CORE_SECTOR / self.fineness**0.7

    def core_radius(self, room: float) -> float:
        """The rings inside it have fewer sectors. An extruded part has no core, since it is read on small rings."""
        if math.isfinite(self.plane_radius):
            return 0.0
        share = READ_DOWN_TO if self.root is None else CORE
        return min(share * room / 4, CORE_IN_DISTANCES * (self.distance or math.inf))

    def tip_rings(self, corner: Corner, outer: float, room: float, least: float, curved: bool) -> list[float]:
        """The radii of the rings of elements that shrink towards a tip, from `outer` but not below `least`.

        An element of size h on a singularity of exponent s spoils the field at distance r by about (h / r)^(2s).
        """
        if not self.refines(corner):
            return (outer * SCREENED_RINGS).tolist()
        scale = min(room / 4, self.distance or room, self.plane_radius)
        inner = scale * min(self.singular_error ** (0.5 / exponent(corner.whole_angle, 1)), WIDEST_TIP)
        if curved:
            inner *= CURVED_TIP
        return self._shrinking(outer, max(inner, least), scale)

    def plane_crack_rings(self, corner: Corner, outer: float, room: float, least: float, curved: bool) -> list[float]:
        """The same at a crack in a plane part. Its domain integrals hardly feel the cells on the tip.

        So fewer rings do where the tip is known beforehand, and no critical distance is read close to it. The
        domain of a straight crack is its outermost rings, and that of a `curved` one may lie further in.
        """
        if self.root is None or self.distance or math.isfinite(self.plane_radius):
            return self.tip_rings(corner, outer, room, least, curved=False)
        scale = room / 4
        inner = scale * min(self.singular_error / LAST_RING_SHARE, WIDEST_LAST_RING)
        inner = max(inner, least / LAST_RING_RATIO)
        if curved:
            radii = self._shrinking(outer, inner, scale)
        else:
            radii = [outer * self._finer(RING_RATIO_IN_DOMAIN) ** rank for rank in range(DOMAIN_RINGS)]
            while radii[-1] > inner or len(radii) < LEAST_TIP_RINGS:
                radii.append(radii[-1] * self._finer(UNREAD_RING_RATIO))
        return [*radii, radii[-1] * LAST_RING_RATIO]

    def _finer(self, ratio: float) -> float:
        """A ratio of rings at this fineness."""
        return ratio ** (self.fineness**-0.7)

    def _shrinking(self, outer: float, inner: float, scale: float) -> list[float]:
        radii = [outer]
        while radii[-1] > inner or len(radii) < LEAST_TIP_RINGS:
            if radii[-1] > READ_DOWN_TO * scale:
                radii.append(radii[-1] * self._finer(RING_RATIO_IN_DOMAIN))
            else:
                radii.append(radii[-1] * RING_RATIO)
        return radii

    def kink_rings(self, corner: Corner, outer: float, room: float, least: float) -> list[float]:
        """The same at a crack's kink that is not read. It lies in the lee of the tip, and its field is weak."""
        inner = room * (self.singular_error / KINK_SHARE) ** (0.5 / exponent(corner.whole_angle, 1))
        radii = [outer]
        while radii[-1] > max(inner, least):
            radii.append(radii[-1] * RING_RATIO)
        return radii

    def joint_rings(self, corner: Corner, outer: float, room: float, least: float, pin_lifts_off: bool) -> list[float]:
        """The same at a support's corner, or where the curvature or the load jumps. These are weaker singularities."""
        if not self.refines(corner):
            return []
        if corner.kind == "support":
            inner = room * (30 * self.singular_error) ** 0.8
            inner = min(inner, SUPPORT_IN_DISTANCES * (self.distance or math.inf))
        else:
            near_root = self.root is None or math.dist(self.root, corner.position) < NEAR_ROOT * outer
            if near_root and corner.kind != "convex":
                inner = outer * min(1e4 * self.singular_error, 0.5)
            else:
                inner = outer * (1e5 * self.singular_error) ** 0.5
            if pin_lifts_off:
                inner *= PIN_LIFT_OFF
            if inner >= outer:
                return []
        radii = [outer]
        while radii[-1] > max(inner, least):
            radii.append(radii[-1] * RING_RATIO)
        return radii
