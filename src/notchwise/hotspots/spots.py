"""What is read off a field at a place where failure may start. All in mm, N and MPa."""

from dataclasses import dataclass, replace

import numpy as np

from notchwise.core.arrays import Array
from notchwise.core.deferred import Deferrable
from notchwise.core.estimate import Estimate
from notchwise.fields.curve import Curve
from notchwise.fields.part_field import PartField
from notchwise.fields.paths import Path
from notchwise.fracture.tip import Station, Tip, critical_station
from notchwise.geometry.ellipse import Ellipse

PLAIN_KINDS = ("surface", "held", "interior")
"""The kinds of place that are no notch."""


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """The `points` where a solid's mesh must be fine for a hot spot, and the `size` of the elements that are there.

    The stress changes over the length `scale`, such as a notch's radius. On a coarse mesh the worst place may be any
    of those that are `plausible`. On a smooth surface each of the points has its `inward` normal. A `singular` edge
    may be more singular still at its `vertices`, which only a fine mesh shows.
    """

    points: Array
    size: float
    scale: float
    plausible: Array
    inward: Array | None = None
    singular: bool = False
    vertices: Array | None = None


@dataclass(frozen=True, eq=False)
class Spot:
    """A "notch" root, sharp "corner", "crack" tip, or the user's "focus"; the most stressed place on a plain
    "surface", on a "held" face or in the "interior"; or the singular rim of a "support".

    The curve starts at `position` and runs along `direction`. `radius` is that of the root. In three dimensions
    `tip` is at mid-front, `front` holds the whole of it, and `crack_normal` is across the crack's plane. The stress at
    a spot that is `beside_support` rises on into that support's singularity. Where a peak's place is in
    doubt, its path could as well be the `doubted_path`.

    The front of a crack in a solid is on an `ellipse`, and its `tip` is at the most critical station.
    """

    kind: str
    position: Array
    direction: Array | None
    curve: Deferrable[Curve | None] = Deferrable()  # noqa: RUF009 (a descriptor)
    peak_stress: Estimate | None = None
    radius: float | None = None
    tip: Tip | None = None
    front: tuple[Station, ...] = ()
    name: str | None = None
    crack_normal: Array | None = None
    beside_support: bool = False
    neighbourhood: Neighbourhood | None = None
    ellipse: Ellipse | None = None
    doubted_path: Path | None = None

    @property
    def critical_station(self) -> Station:
        return critical_station(self.front)

    @property
    def crack_tip(self) -> Tip | None:
        """The tip if this is a crack; in three dimensions, at the most critical station."""
        if self.tip is None or not self.tip.is_crack:
            return None
        if self.front:
            return self.critical_station.tip
        return self.tip

    def effective_stresses(self, distance: float | None) -> list[Estimate]:
        if not distance or self.curve is None:
            return []
        return self.curve.effective_stresses(distance)

    def frame(self, field: PartField, depth: float) -> Array:
        """Rows: the path, and the direction across it that is most in tension at `depth`, or the crack's normal."""
        assert self.direction is not None
        if self.crack_normal is not None:
            return np.array([self.direction, self.crack_normal])
        across = field.most_pulled_across(self.position + depth * self.direction, self.direction)
        return np.array([self.direction, across])

    def widened(self, share: float) -> "Spot":
        """The same spot with a further error, as a share of each stress."""
        curve = self.curve and self.curve.widened(share * np.abs(self.curve.values))
        peak = self.peak_stress and self.peak_stress.widened(share * self.peak_stress.value)
        return replace(self, curve=curve, peak_stress=peak)
