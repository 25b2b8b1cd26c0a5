"""Supports: the directions in which regions of the boundary are held."""

from dataclasses import dataclass

import numpy as np

from notchwise.core.arrays import Array, unit
from notchwise.geometry.vectors import Vector, spatial

MID_PLANE = "mid-plane"
"""The region z = 0 of an extruded part, of which one half is solved."""
SIDE_FACE = "side-face"
"""The region of an extruded part's face that lies across z."""


@dataclass(frozen=True)
class Axis:
    """The line through a `point` along a unit `direction`."""

    point: Vector
    direction: Vector

    def frames(self, points: Array) -> Array:
        """The radial, tangential and axial unit vectors at each point: [..., vector, component]."""
        axial = np.broadcast_to(self.direction, points.shape)
        tangential = unit(np.cross(axial, points - self.point))
        return np.stack([np.cross(tangential, axial), tangential, axial], axis=-2)


@dataclass(frozen=True)
class Support:
    """Holds a region along a unit `direction`, at rest unless a load case displaces it.

    `source` counts the case's [[boundary]] tables from 1, and is 0 for a support that the user did not write.
    `symmetry` says that the part goes on beyond the region, as its mirror image.
    A support on a cylinder has its `axis`, and then the components of `direction` are radial, tangential and axial.
    """

    region: str
    direction: Vector
    source: int = 0
    symmetry: bool = False
    axis: Axis | None = None

    def direction_at(self, points: Array) -> Array:
        """The held direction in x, y and z at each of these points of the region."""
        points = spatial(points)
        if self.axis is None:
            return np.full(points.shape, self.direction, float)
        return np.array(self.direction) @ self.axis.frames(points)
