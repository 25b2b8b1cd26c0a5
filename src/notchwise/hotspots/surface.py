"""What the search for hot spots asks of a part's surface, be it of triangles, of tetrahedra or imported."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from notchwise.core.arrays import Array
from notchwise.fields.field import Field, Measure
from notchwise.fields.paths import Path
from notchwise.hotspots.spots import Spot


@dataclass(frozen=True, eq=False)
class Samples:
    """The largest principal stress at samples of the free surface, and the `links` between neighbouring samples.

    A peak counts if the stress falls by the share `prominence` of it on every way to a higher one. One at a sample
    that is not `sound` only rises into a singularity. Of the peaks at samples that are surely not `hollow`, the
    highest is enough. A peak is passed over below the stress `noise`, below `least_share` of the highest notch, or
    after `most` others.

    `spot_at` takes a peak's sample and a mask of all the samples on its slopes.
    """

    stress: Array
    links: Array
    sound: Array
    hollow: Array
    spot_at: Callable[[int, Array], Spot | None]
    prominence: float
    noise: float
    least_share: float = 0.0
    most: int | None = None


@dataclass(frozen=True, eq=False)
class PlainPoints:
    """Points of the surface that are clear of every singularity, with the largest principal stress and its error.

    A point `beside_support` lies at the rim of the zone that is kept clear round an idealised support or load.
    """

    points: Array
    inward: Array
    stress: Array
    error: Array
    held: Array
    beside_support: Array
    spot_at: Callable[[int], Spot]


class Focusable(Protocol):
    """A part in which the user can name places."""

    @property
    def dimension(self) -> int: ...

    def spot_on_surface(self, point: Array, direction: Array | None) -> Spot | None:
        """The spot at a point of the surface, along a direction or its own. None if the point is not on it."""

    def spot_inside(self, point: Array, direction: Array | None, is_peak: bool = False) -> Spot | None:
        """The spot at a point in the material. None if the point is outside.

        A peak that was searched for goes by the largest principal stress, and its place is in doubt.
        """


class Surface(Focusable, Protocol):
    @property
    def field(self) -> Field: ...

    @property
    def measure(self) -> Measure: ...

    def singular_spots(self) -> list[Spot]:
        """The cracks and sharp corners, and the rims of supports, that the geometry shows."""

    def samples(self) -> Samples: ...

    def plain_points(self, least: float) -> PlainPoints:
        """Points where the stress is below `least` may be left out."""

    def interior_peak(self, least: float) -> tuple[Array, float] | None:
        """Roughly where the highest peak above `least` lies below the surface, and the size of the cells there."""

    def is_buried(self, point: Array, depth: float) -> bool:
        """Whether a point lies this far from every real surface, and clear of every singularity."""

    def reach(self, path: Path) -> float:
        """How far a path runs in the material."""
