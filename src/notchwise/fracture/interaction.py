"""K in each mode and J along a curved crack front: the quadrature of the domain integrals in `eshelby.py`.

Their terms over the volume, the part's surface and the crack's faces are gathered once on a grid round the front. Each
station then weights that grid with its own virtual advance q.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from notchwise.core.arrays import Array, chunks, gauss
from notchwise.fem.element import conical_rule
from notchwise.fem.jacobians import invert
from notchwise.fem.tetrahedra import SolidSolution
from notchwise.fracture.eigenfields import unit_crack_gradient
from notchwise.fracture.eshelby import body_sources, face_pressure, integrands, mechanical_gradient
from notchwise.fracture.tube import GRID_ACROSS, Tube, TubePoints, within_half_turn
from notchwise.geometry.ellipse import CrackFront
from notchwise.mesh.cracks import crack_tag

BATCH = 20_000  # Quadrature points at a time, so that they stay in the processor's cache.
FEWEST_PER_ORDER = 0.7  # Gauss points each way in a cell so small that the weights are uniform in it.
LARGE_CELL = 1.3  # From this size, in the front's scale, a cell gets the most points.
POINTS_ALONG = 12  # For the moments of q along the front, which are all but polynomials of degree 12.
JUST_OFF = 1e-12  # Of that distance: keeps each face of the crack on its own side of the cut of a complex power.


class FrontIntegrals:
    """One solution's integrands round one front, gathered on a grid so that any station's weights cost little.

    There are four integrals: for K_I, K_II, K_III and J. `terms` [angle, distance, term, integral] holds what
    multiplies q, dq/dr and dq/d(angle), where r is the distance from the front.
    """

    def __init__(self, solution: SolidSolution, front: CrackFront) -> None:
        self.tube = Tube(front)
        self.elastic = solution.elastic
        cells, relative_sizes = self.tube.cells(solution)
        rotation = _mean_rotation(solution, cells)
        total = self.tube.gathered(*_surface_terms(solution, self.tube, cells, rotation))
        if solution.equilibrium.load_case.on([f"crack-{front.crack + 1}"]):
            total += self.tube.gathered(*_face_terms(solution, self.tube, cells, rotation))
        counts = _gauss_points(solution.space.element.maxdeg, relative_sizes)
        for count in np.unique(counts):
            for points, terms in _volume_terms(solution, self.tube, cells[counts == count], int(count), rotation):
                total += self.tube.gathered(points, terms)
        self.terms = total.reshape(len(self.tube.angles), -1, 3, 4)

    def at(self, angle: float, share: float = 1.0) -> Array:
        """K_I, K_II, K_III and J at a station, from a domain of `share` times the usual length.

        The advance is q = g(r / radius) g(x) x^m, with g(x) = (1 - x^2)^4 and x from -1 to 1 along the domain. The
        powers m = 0, 1 and 2 give the parabola that fits best there. Near an end, m = 0 alone gives the mean.
        """
        tube = self.tube
        front = tube.front
        station = front.unwrapped(np.array(angle))
        radius, half = tube.domains(station)
        half = share * half
        count = 1 if front.near_surface(station) else 3

        x = within_half_turn(tube.angles - station) / half
        rings = np.nonzero(np.abs(x) < 1)[0]
        along, along_slopes = _windows(x[rings], count)
        across, across_slopes = _windows(np.outer(tube.radii[rings], np.linspace(0, 1, GRID_ACROSS + 1)) / radius, 1)
        weights = np.stack([across[0], across_slopes[0] / radius, across[0]], axis=-1)
        on_rings = np.einsum("adt,adti->tai", weights, self.terms[rings])
        released = along @ (on_rings[0] + on_rings[1]) + along_slopes @ on_rings[2] / half

        first, last = (-1.0, 1.0) if front.closed else np.clip((front.angles[[0, -1]] - station) / half, -1, 1)
        nodes, node_weights = gauss(POINTS_ALONG)
        x = first + (last - first) * nodes
        lengths = (last - first) * node_weights * half * front.ellipse.speed(station + half * x)
        moments = (_windows(x, count)[0] * lengths) @ np.vander(x, count, increasing=True)
        modulus = self.elastic.effective_modulus
        return np.linalg.solve(moments, released)[0] * (modulus / 2, modulus / 2, self.elastic.shear, 1.0)


def _windows(x: Array, count: int) -> tuple[Array, Array]:
    """(1 - x^2)^4 x^m and its slope, for the first `count` powers m. They are zero beyond |x| = 1."""
    bell = np.maximum(1 - x * x, 0)
    values = [bell**4]
    slopes = [-8 * x * bell**3]
    for _ in range(1, count):
        slopes.append(values[-1] + x * slopes[-1])
        values.append(x * values[-1])
    return np.array(values), np.array(slopes)


def _mean_rotation(solution: SolidSolution, cells: Array) -> Array:
    """The integrals do not depend on a rigid rotation, but their numerical error grows with it."""
    mean = solution.sample(cells, np.full((len(cells), 3), 0.25)).gradient.mean(axis=0)
    return (mean - mean.T) / 2


def _gauss_points(order: int, relative_sizes: Array) -> Array:
    """Each way in a cell. The weights vary within a large one, so it takes many: nine leave 0.04 % of K.

    The count goes with the order, so that the gap between two orders shows the quadrature's error too.
    """
    fewest = FEWEST_PER_ORDER * order
    most = 2 * order + 1
    largeness = np.minimum(relative_sizes / LARGE_CELL, 1)
    return np.ceil(fewest + (most - fewest) * largeness - 1e-9).astype(int)


def _volume_terms(
    solution: SolidSolution, tube: Tube, cells: Array, count: int, rotation: Array
) -> Iterator[tuple[TubePoints, Array]]:
    """In batches, at `count` Gauss points each way: the terms [(term, integral), point]."""
    space = solution.space
    ellipse = tube.front.ellipse
    load_case = solution.equilibrium.load_case
    reference, weights = conical_rule(3, count)
    table = space.element.table(reference)
    slopes = table[:, 1:].reshape(-1, space.element.size)
    for batch in chunks(len(cells), BATCH // len(weights)):
        functions = space.dofs[cells[batch]]
        positions = (table[:, 0] @ space.shape[functions]).reshape(-1, 3)
        points, inside = tube.within(positions)
        inverse, jacobian = invert((slopes @ space.shape[functions]).reshape(-1, 3, 3)[inside])
        gradient = (inverse @ (slopes @ solution.values[functions]).reshape(-1, 3, 3)[inside]).swapaxes(1, 2)
        gradient = points.local(mechanical_gradient(gradient - rotation, load_case, positions[inside]))
        flux, source = integrands(solution.elastic, points, gradient)
        if load_case.body:
            source += body_sources(solution.elastic, load_case, points, positions[inside], gradient)
        outwards = points.z / np.abs(points.z)
        radial = flux[:, 0] * outwards.real + flux[:, 1] * outwards.imag
        angle_slope = -points.bend / (ellipse.curvature(points.angles) * ellipse.speed(points.angles))  # along e3
        volumes = weights[inside % len(weights)] * np.abs(jacobian)
        yield points, np.concatenate([source, radial, flux[:, 2] * angle_slope]) * volumes


def _on_triangles(
    solution: SolidSolution, tube: Tube, triangles: Array, rotation: Array
) -> tuple[TubePoints, Array, Array, Array]:
    """The quadrature points in the tube, their positions, and their gradients and outward areas in the tip's frame."""
    along, weights = conical_rule(2, 2 * solution.space.element.maxdeg + 1)
    patch = solution.body.patch(solution.space, triangles, np.column_stack([1 - along.sum(axis=1), along]))
    points, inside = tube.within(patch.points.reshape(-1, 3))
    sample = solution.sample(patch.cells.ravel()[inside], patch.reference.reshape(-1, 3)[inside])
    gradient = mechanical_gradient(sample.gradient - rotation, solution.equilibrium.load_case, sample.points)
    areas = (patch.outward * (patch.areas * weights)[..., None]).reshape(-1, 3)[inside]
    return points, sample.points, points.local(gradient), np.einsum("ijn,nj->in", points.frames, areas)


def _surface_terms(solution: SolidSolution, tube: Tube, cells: Array, rotation: Array) -> tuple[TubePoints, Array]:
    """The same where the tube meets a surface other than the crack's own faces."""
    body = solution.body
    triangles = np.nonzero(np.isin(body.owners, cells) & (body.mesh.tags != crack_tag(tube.front.crack)))[0]
    points, _, gradient, areas = _on_triangles(solution, tube, triangles, rotation)
    outflow = np.einsum("kjn,jn->kn", integrands(solution.elastic, points, gradient)[0], areas)
    return points, np.concatenate([-outflow, 0 * outflow, 0 * outflow])


def _face_terms(solution: SolidSolution, tube: Tube, cells: Array, rotation: Array) -> tuple[TubePoints, Array]:
    """The same on the crack's own faces, from the pressure that they carry."""
    body = solution.body
    crack = tube.front.crack
    triangles = np.nonzero(np.isin(body.owners, cells) & (body.mesh.tags == crack_tag(crack)))[0]
    points, positions, gradient, areas = _on_triangles(solution, tube, triangles, rotation)
    points = replace(points, z=np.abs(points.z) * (-1 - 1j * JUST_OFF * np.sign(areas[1])))
    gradients = np.array([*(unit_crack_gradient(solution.elastic, mode, points.z) for mode in (1, 2, 3)), gradient])
    inflow = face_pressure(solution, crack, positions) * np.einsum("kin,in->kn", gradients[:, :, 0], areas)
    return points, np.concatenate([inflow, 0 * inflow, 0 * inflow])
