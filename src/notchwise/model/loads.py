"""Loads on the surface of a part, and the load cases that they make up.

A traction is known point by point. A resultant is known only in all, and becomes tractions once it is spread over
the surface that carries it.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from notchwise.core.arrays import Array, norm, unit
from notchwise.core.errors import InputError
from notchwise.geometry.part import Edge
from notchwise.geometry.vectors import Vector, spatial, vector
from notchwise.model.body_loads import BodyLoad, Temperature
from notchwise.model.distribution import Distribution
from notchwise.model.supports import Support

FLAT_FACE = 0.999  # The mean normal of a flat face has at least this length.
LEAST_SEAT = 0.1  # A pin's cosine pressure gives 0.25 of a whole bore's area. Far less means that faces are missing.
MOST_SKEW = 0.02  # The sine of the angle by which a pin's pressure may miss the direction of its force.


@dataclass(frozen=True, eq=False)
class LoadedSurface:
    """Quadrature points on the surface that carries a load, their outward normals and their areas."""

    points: Array
    outward: Array
    areas: Array
    state: str

    @property
    def area(self) -> float:
        return float(self.areas.sum())

    @property
    def centroid(self) -> Array:
        return self.areas @ self.points / self.area


class SurfaceLoad(ABC):
    @abstractmethod
    def spread(self, surface: LoadedSurface) -> tuple["DistributedLoad", ...]:
        """The tractions that this load amounts to on a surface."""


class DistributedLoad(SurfaceLoad):
    @abstractmethod
    def traction(self, points: Array, outward: Array) -> Array:
        """Force per area at points with these outward normals. All have three components."""

    def spread(self, surface: LoadedSurface) -> tuple["DistributedLoad", ...]:
        return (self,)


@dataclass(frozen=True)
class Traction(DistributedLoad):
    stress: Vector

    def traction(self, points: Array, outward: Array) -> Array:
        return np.full(points.shape, self.stress, float)


@dataclass(frozen=True)
class Pressure(DistributedLoad):
    pressure: float

    def traction(self, points: Array, outward: Array) -> Array:
        return -self.pressure * outward


@dataclass(frozen=True)
class VaryingPressure(DistributedLoad):
    pressure: Distribution

    def traction(self, points: Array, outward: Array) -> Array:
        return -self.pressure.inside(points)[..., None] * outward


@dataclass(frozen=True)
class Bearing(DistributedLoad):
    """A pin's pressure p = peak cos(angle from `direction`), which lifts off a quarter turn away."""

    direction: Vector
    peak: float

    def traction(self, points: Array, outward: Array) -> Array:
        cosine = np.maximum(-outward @ self.direction, 0)
        return -self.peak * cosine[..., None] * outward


@dataclass(frozen=True)
class Twist(DistributedLoad):
    """Shear that grows in proportion to the distance from an axis: t = rate x (point - centre)."""

    rate: Vector
    centre: Vector = (0.0, 0.0, 0.0)

    def traction(self, points: Array, outward: Array) -> Array:
        return np.cross(self.rate, points - self.centre)


@dataclass(frozen=True)
class Force(SurfaceLoad):
    """A force that is spread evenly."""

    force: Vector

    def spread(self, surface: LoadedSurface) -> tuple[DistributedLoad, ...]:
        return (Traction(vector(np.array(self.force) / surface.area)),)


@dataclass(frozen=True)
class Torque(SurfaceLoad):
    """A moment, as a twist about the surface's centroid: rate = I^-1 torque, with I the tensor of second moments.

    One component acts about the axis of an axisymmetric part, or else about the normal of the plane or of the face.
    """

    torque: tuple[float, ...]

    def spread(self, surface: LoadedSurface) -> tuple[DistributedLoad, ...]:
        if surface.state == "axisymmetric":
            polar_moment = surface.areas @ surface.points[:, 0] ** 2
            return (Twist((0.0, -self.torque[0] / polar_moment, 0.0)),)
        arms = surface.points - surface.centroid
        products = arms.T * surface.areas @ arms
        if surface.state != "3d":
            return (Twist((0.0, 0.0, self.torque[0] / np.trace(products)), vector(surface.centroid)),)
        rate = np.linalg.solve(np.trace(products) * np.eye(3) - products, self._components(surface))
        return (Twist(vector(rate), vector(surface.centroid)),)

    def _components(self, surface: LoadedSurface) -> Array:
        if len(self.torque) == 3:
            return np.array(self.torque)
        mean_normal = surface.areas @ surface.outward / surface.area
        if norm(mean_normal) < FLAT_FACE:
            raise InputError(
                'one torque acts about the normal of a flat face. Give three: ["20 N*m", "0 N*m", "0 N*m"].'
            )
        return self.torque[0] * unit(mean_normal)


@dataclass(frozen=True)
class RemoteForce(SurfaceLoad):
    """A force F at a `point` off the surface: F spread evenly, and the moment (point - centroid) x F as a torque.

    The traction is linear in position, as in beam theory, and the surface is not stiffened.
    """

    force: Vector
    point: Vector

    def spread(self, surface: LoadedSurface) -> tuple[DistributedLoad, ...]:
        moment = vector(np.cross(self.point - surface.centroid, self.force))
        torque = Torque(moment if surface.state == "3d" else moment[2:])
        return (*Force(self.force).spread(surface), *torque.spread(surface))


@dataclass(frozen=True)
class PinForce(SurfaceLoad):
    """The force of a pin in its hole, as a bearing pressure.

    `mirrors` are the normals of the planes of symmetry that cut a solid's hole, across which the side force acts.
    """

    force: Vector
    mirrors: tuple[Vector, ...] = ()

    def spread(self, surface: LoadedSurface) -> tuple[DistributedLoad, ...]:
        force = np.array(self.force)
        direction = unit(force)
        unit_resultant = surface.areas @ Bearing(vector(direction), 1.0).traction(surface.points, surface.outward)
        seat = float(unit_resultant @ direction)
        if surface.state != "3d":
            if seat < 1e-9 * surface.area:
                raise InputError("the pin has no whole half of a hole to bear on in that direction. Check its sign.")
            return (Bearing(vector(direction), float(norm(force)) / seat),)
        for normal in np.array(self.mirrors):
            unit_resultant = unit_resultant - (unit_resultant @ normal) * normal
        if seat < LEAST_SEAT * surface.area or norm(np.cross(unit(unit_resultant), direction)) > MOST_SKEW:
            raise InputError(
                "bearing needs a hole's whole loaded half, and a force across its axis. Select all its faces."
            )
        peak = float(norm(force)) / seat
        left_over = Force(vector(force - peak * unit_resultant))  # the meshed bore is not quite round
        return (Bearing(vector(direction), peak), *left_over.spread(surface))


@dataclass(frozen=True)
class Load:
    """A load on a region of the boundary, times a `factor`. `source` counts the case's [[boundary]] tables from 1.

    A `Force` on a region that is a single point of a plane part is a point force.
    """

    region: str
    action: SurfaceLoad
    factor: float = 1.0
    source: int = 0


@dataclass(frozen=True, eq=False)
class LoadCase:
    """Loads that rise and fall together, and the displacements that they prescribe at supports.

    `body` holds each body load with its factor. The load factor does not scale a `steady` case. In a cycle the others
    lag by their `phase`, in degrees. A `secondary` case is a thermal or residual stress, which cannot cause collapse.
    """

    loads: tuple[Load, ...] = ()
    displacements: Mapping[Support, float] = field(default_factory=dict)
    body: tuple[tuple[BodyLoad, float], ...] = ()
    steady: bool = False
    phase: float = 0.0
    secondary: bool = False

    @property
    def temperatures(self) -> list[Distribution]:
        return [load.change for load, _ in self.body if isinstance(load, Temperature)]

    @property
    def varying_pressures(self) -> list[tuple[str, Distribution]]:
        """Each with its region."""
        return [(load.region, load.action.pressure) for load in self.loads if isinstance(load.action, VaryingPressure)]

    def body_force(self, points: Array) -> Array:
        """Three components for each point of two or three coordinates."""
        points = spatial(points)
        return sum((factor * load.force(points) for load, factor in self.body), np.zeros(points.shape))

    def thermal_strain(self, points: Array) -> Array:
        return sum((factor * load.thermal_strain(points) for load, factor in self.body), np.zeros(points.shape[:-1]))

    def on(self, regions: Iterable[str]) -> list[Load]:
        return [load for region in regions for load in self.loads if load.region == region]

    def traction(self, edge: Edge, t: float | Array) -> Array:
        """The traction at parameter values of a plane part's edge, whose loads have been spread already."""
        total = np.zeros((*np.asarray(t).shape, 3))
        for load in self.on(edge.regions):
            assert isinstance(load.action, DistributedLoad)
            points = spatial(edge.trace.point(t))
            total += load.factor * load.action.traction(points, spatial(-edge.trace.inward(t)))
        return total


def combined(load_cases: Sequence[LoadCase], factors: Sequence[float]) -> LoadCase:
    """The sum of load cases, each times its factor."""
    loads: list[Load] = []
    body: list[tuple[BodyLoad, float]] = []
    displacements: dict[Support, float] = {}
    for load_case, factor in zip(load_cases, factors, strict=True):
        loads += [replace(load, factor=load.factor * factor) for load in load_case.loads]
        body += [(load, share * factor) for load, share in load_case.body if factor]
        for support, displacement in load_case.displacements.items():
            displacements[support] = displacements.get(support, 0.0) + factor * displacement
    return LoadCase(tuple(loads), displacements, tuple(body))
