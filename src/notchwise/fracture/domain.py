"""Domain integrals over the rings of elements around a tip: K in each mode, T and J.

A contour integral of a flux F becomes the area integral of F . grad q, where the weight q falls from 1 inside the
domain to 0 outside it (Li, Shih and Needleman, Engineering Fracture Mechanics 21 (1985) 405).
Where the flux has a divergence, from a body force, a temperature gradient or the hoop stress, q times that is added.
Where it crosses the flanks, under a pressure that varies or where a crack is curved, q times that is taken off.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from notchwise.core.arrays import Array, gauss, norm
from notchwise.fem.element import conical_rule, simplex_rule
from notchwise.fem.jacobians import invert
from notchwise.fem.solution import Sample
from notchwise.fem.triangles import PlaneSolution
from notchwise.fracture.eigenfields import Eigenfield, Stress, dot, eigenfield, traction
from notchwise.geometry.curves import Line
from notchwise.geometry.williams import exponent
from notchwise.mesh.plane import PlaneMesh
from notchwise.model.corners import Corner

DIFFERENCE_STEP = 1e-5  # Of the domain's radius: the step of the central difference that gives a temperature's slope.


class FlankPoints(NamedTuple):
    """Quadrature points on one flank, by their parameter values `t` on its edge. `weights` are lengths times q.

    `bearing` is the flank's angle from straight ahead.
    """

    edge: int
    t: Array
    weights: Array
    bearing: float

    @classmethod
    def of(cls, mesh: PlaneMesh, corner: Corner, edge: int, q_at_nodes: Array, count: int) -> "FlankPoints":
        sides = mesh.sides_of(edge)
        q_at_ends = q_at_nodes[:, mesh.sides[sides]]
        in_domain = q_at_ends.any(axis=(0, 2))
        spans = mesh.side_spans[sides][in_domain]
        along, weights = gauss(count)
        shares = np.array([1 - along, along])
        t = spans @ shares
        lengths = np.diff(spans) * weights * norm(mesh.part.edges[edge].trace.derivative(t, 1))
        bearing = corner.whole_angle / 2 * (1 if edge == corner.incoming else -1)
        return cls(edge, t.ravel(), (q_at_ends[:, in_domain] @ shares * lengths).reshape(2, -1), bearing)


class FlankField(NamedTuple):
    """The field at a flank's points, with their `outward` normal and their traction less that of the tip's pressure.

    `z` and `sheet` are as in `DomainIntegrals`.
    """

    weights: Array
    sample: Sample
    outward: Array
    traction: Array
    z: Array
    sheet: Array


@dataclass(frozen=True, eq=False)
class Domain:
    """Quadrature points around a tip, with two weight functions q: each falls from 1 to 0 across one ring.

    `cells` is a column, and each of them has all the `reference` points. `q_slopes` are by cell, and the rest by point.
    """

    mesh: PlaneMesh
    corner: Corner
    cells: Array
    reference: Array
    weights: Array
    q_at_nodes: Array
    q: Array
    q_slopes: Array

    @classmethod
    def around(cls, mesh: PlaneMesh, corner: Corner, first_ring: int, order: int, filled: bool) -> "Domain":
        """That ring and the next, for elements of this `order`. `filled` takes in the cells inside them too."""
        rings = mesh.rings[corner.outgoing]
        inside_both = [node for ring in rings.nodes[first_ring + 2 :] for node in ring]
        q_at_nodes = np.zeros((2, len(mesh.points)))
        q_at_nodes[:, [rings.tip, *inside_both]] = 1
        q_at_nodes[0, rings.nodes[first_ring + 1]] = 1
        q_at_corners = q_at_nodes.take(mesh.cells, axis=1)
        outer, inner = q_at_corners.dot(np.ones(3))
        cells = ((outer > 0) & (filled | (inner < 3))).nonzero()[0]
        points, weights = simplex_rule(2, order + 1) if filled else conical_rule(2, order)
        q_at_corners = q_at_corners.take(cells, axis=1)
        q_slopes = q_at_corners[:, :, 1:] - q_at_corners[:, :, :1]
        q = (q_at_corners[:, :, :1] + q_slopes @ points.T).reshape(2, -1)
        return cls(
            mesh, corner, cells[:, None], points, np.concatenate([weights] * len(cells)), q_at_nodes, q, q_slopes
        )

    @property
    def tip_node(self) -> int:
        return self.mesh.rings[self.corner.outgoing].tip

    @cached_property
    def flanks(self) -> list[FlankPoints]:
        count = math.isqrt(len(self.reference)) + 1
        return [FlankPoints.of(self.mesh, self.corner, edge, self.q_at_nodes, count) for edge, _ in self.corner.flanks]


class DomainIntegrals:
    """One solution's integrals at one tip. Each comes as two values, one from each ring.

    The `pressure` on the flanks at the tip is taken out as a hydrostatic state, and the temperature there as a free
    expansion. Neither has a singular part, and what is left of them is zero at the tip. In a slice of a solid, `slope`
    is the derivative along the front of the tip's displacement. Points and plane vectors are complex numbers in the
    tip's frame, whose real axis runs straight ahead.

    The dual fields are those of a straight crack. A curved face passes their cut, and beyond it they are continued on
    the second `sheet`, -1, where a square root changes its sign.
    """

    def __init__(self, solution: PlaneSolution, domain: Domain, pressure: float, slope: Array | None = None) -> None:
        self.solution = solution
        self.load_case = solution.equilibrium.load_case
        self.domain = domain
        self.corner = domain.corner
        self.pressure = pressure
        self.elastic = solution.elastic
        self.axisymmetric = self.elastic.state == "axisymmetric"
        self.slope = np.zeros(3) if slope is None else slope
        self.at_tip = solution.values[domain.tip_node]
        self.third_strain = self.at_tip[0] / self.corner.position[0] if self.axisymmetric else self.slope[2]
        self.sample = solution.sample(domain.cells, domain.reference)
        self.halves = 2 if self.corner.mirrored else 1
        self.weights = domain.weights * self.sample.jacobian * self.halves
        self.frame = complex(*self.corner.bisector).conjugate()
        self.z = self._local(self.sample.points - self.corner.position)
        self.q_gradient = self._local(self._q_gradient())
        edges = solution.mesh.part.edges
        self.curved = self.corner.kind == "crack" and not isinstance(edges[self.corner.outgoing].trace, Line)
        self.sheet = self._sheets()
        self.tip_thermal_stress = float(self._thermal_stress(self.corner.position[None])[0])
        self.thermal_rise = self._thermal_stress(self.sample.points) - self.tip_thermal_stress

    @cached_property
    def body_force(self) -> Array:
        return self.load_case.body_force(self.sample.points)[:, :2]

    def _q_gradient(self) -> Array:
        """[ring, point, axis]"""
        space = self.solution.space
        domain = self.domain
        if not space.curved[domain.cells].any():
            by_cell = np.einsum("cij,kcj->kci", space.topology.locator.inverses[domain.cells[:, 0]], domain.q_slopes)
            return by_cell.repeat(len(domain.reference), axis=1)
        inverse = invert(space.interpolate(space.shape, domain.cells, domain.reference)[:, 1:])[0]
        return np.einsum("nij,knj->kni", inverse, domain.q_slopes.repeat(len(domain.reference), axis=1))

    def _sheets(self) -> Array | float:
        """A cell's vertex that is farthest from the faces tells on which side of the crack the cell lies."""
        if not self.curved:
            return 1.0
        mesh = self.solution.mesh
        vertices = self._local(mesh.points[mesh.cells[self.domain.cells[:, 0]]] - self.corner.position)
        bearings = np.where(vertices == 0, math.pi, np.angle(vertices))
        bearing = bearings[np.arange(len(bearings)), np.abs(bearings).argmin(axis=1)]
        return np.where(np.abs(np.angle(self.z) - bearing.repeat(len(self.domain.reference))) > math.pi, -1.0, 1.0)

    def _thermal_stress(self, points: Array) -> Array:
        """The pressure that the temperature would cause if nothing could move."""
        return self.elastic.thermal_modulus * self.load_case.thermal_strain(points)

    @cached_property
    def _crossed_flanks(self) -> list[FlankField]:
        """No flux crosses a straight flank under a uniform pressure."""
        if not (self.curved or self.load_case.varying_pressures):
            return []
        fields = []
        for flank, (_, at_tip) in zip(self.domain.flanks, self.corner.flanks, strict=True):
            edge = self.solution.mesh.part.edges[flank.edge]
            sample = self.solution.on_edge(flank.edge, flank.t)
            outward = -edge.trace.inward(flank.t)
            load = self.load_case.traction(edge, flank.t)[:, :2] + self.pressure * outward
            z = self._local(edge.trace.chords(at_tip, flank.t))  # T's dual traction magnifies round-off by 1 / r^3
            sheet = np.sign(np.angle(z) * flank.bearing)
            fields.append(FlankField(self.halves * flank.weights, sample, outward, load, z, sheet))
        return fields

    def _local(self, vectors: Array) -> Array:
        return np.ascontiguousarray(vectors[..., :2], float).view(complex)[..., 0] * self.frame

    def intensity(self, mode: int) -> Array:
        angle = self.corner.whole_angle
        if mode == 3:
            return self._tearing(exponent(angle, 3))
        return self._amplitude(eigenfield(angle, mode, exponent(angle, mode), self.elastic.kolosov))

    def t_stress(self) -> Array:
        """T is the amplitude of the crack's eigenfield of exponent 1."""
        return self._amplitude(eigenfield(2 * math.pi, 1, 1.0, self.elastic.kolosov)) - self.pressure

    def _displacement(self, sample: Sample, z: Array) -> Array:
        """Less that of the tip and of its uniform strain, and times twice the shear modulus."""
        elastic = self.elastic
        bulk = 2 * (elastic.plane_lame + elastic.shear)
        uniform_strain = (self.pressure + elastic.lame * self.third_strain - self.tip_thermal_stress) / bulk
        return 2 * elastic.shear * (self._local(sample.displacement - self.at_tip) + uniform_strain * z)

    @cached_property
    def _plane_field(self) -> tuple[Array, Stress]:
        """That displacement and the stress less the tip's pressure, as Williams's fields take them."""
        stress = self.sample.stress
        xx = stress[:, 0, 0]
        yy = stress[:, 1, 1]
        xy = stress[:, 0, 1]
        plane_stress = (xx + yy + 2 * self.pressure, (yy - xx + 2j * xy) * self.frame**-2)
        return self._displacement(self.sample, self.z), plane_stress

    def _amplitude(self, eigenfield: Eigenfield) -> Array:
        """Betti's reciprocal work with the dual field: the integral of (t . u* - t* . u), with grad q as the normal.

        Stern, Becker and Dunham, International Journal of Fracture 12 (1976) 359. An axisymmetric field is read as
        plane strain, with a body force from the hoop stress and a swelling from the hoop strain. A body force b and a
        stress s of swelling or heat add the integral of q (s trace(strain*) - b . u*), and the flanks
        take off that of q (t . u* - t* . u). The dual traction t* is zero on a straight flank.
        """
        elastic = self.elastic
        sign_changes = round(2 * eigenfield.exponent)
        integrand = eigenfield.flux(self.z, *self._plane_field, self.q_gradient)
        if self.axisymmetric or self.load_case.body:
            body_force = self._local(self.body_force)
            swelling = -self.thermal_rise
            if self.axisymmetric:
                stress = self.sample.stress
                unbalanced = stress[:, 0, 0] - stress[:, 2, 2] + 1j * stress[:, 0, 1]
                body_force += unbalanced * self.frame / self.sample.points[:, 0]
                swelling += elastic.lame * (self.sample.gradient[:, 2, 2] - self.third_strain)
            dual_displacement, dual_stress = eigenfield(self.z, -eigenfield.exponent)
            dual_dilatation = dual_stress[0] * elastic.shear / (elastic.plane_lame + elastic.shear)
            integrand += self.domain.q * (swelling * dual_dilatation - dot(body_force, dual_displacement))
        work = integrand @ (self.weights * self.sheet**sign_changes)
        for flank in self._crossed_flanks:
            dual_displacement, dual_stress = eigenfield(flank.z, -eigenfield.exponent)
            flux = dot(self._local(flank.traction), dual_displacement)
            if self.curved:
                flux -= dot(
                    traction(dual_stress, self._local(flank.outward)), self._displacement(flank.sample, flank.z)
                )
            work -= flank.weights @ (flux * flank.sheet**sign_changes)
        return -eigenfield.scale * work

    def _tearing(self, s: float) -> Array:
        """The same for the angle of twist, which obeys div(r^3 grad twist) = 0. At a straight front r is 1.

        The field goes as Im z^s, and its dual as Im z^-s.
        """
        points = self.sample.points
        radius = points[:, 0] if self.axisymmetric else np.ones(len(points))
        tip_radius = self.corner.position[0] if self.axisymmetric else 1.0
        twist = self.sample.displacement[:, 2] / radius - self.at_tip[2]
        twist += (points - self.corner.position) @ self.slope[:2]
        gradient = self._local(self.sample.stress[:, 2, :2]) / (self.elastic.shear * radius)
        dual = (self.z**-s).imag
        dual_gradient = 1j * np.conj(-s * self.z ** (-s - 1))
        integrand = radius**3 * dot(gradient * dual - dual_gradient * twist, self.q_gradient)
        if self.axisymmetric:
            integrand -= self.domain.q * twist * 3 * radius**2 * dot(dual_gradient, np.array(self.frame))
        work = integrand @ (self.weights * self.sheet)
        if self.curved:  # only an axisymmetric part has a curved crack that tears
            for flank in self._crossed_flanks:
                radius = flank.sample.points[:, 0]
                twist = flank.sample.displacement[:, 2] / radius - self.at_tip[2]
                dual_slope = dot(1j * np.conj(-s * flank.z ** (-s - 1)), self._local(flank.outward))
                work += flank.weights @ (radius**3 * dual_slope * twist * flank.sheet)
        amplitude = work / (tip_radius**3 * s * self.corner.whole_angle)
        return math.sqrt(2 * math.pi) * self.elastic.shear * tip_radius * s * amplitude

    def j_integral(self) -> Array:
        """J = integral of (stress_ij du_i/dx_1 - W delta_1j) dq/dx_j, with W the strain energy density.

        Round an axis the integrand is weighted by r / r_tip and gains a hoop term (Shih, Moran and Nakamura,
        International Journal of Fracture 30 (1986) 79). They also give the terms of the other loads. With the thermal
        stress s, W is (stress : strain - s trace(strain)) / 2, and the integrand gains q (trace(strain) ds/dx_1 -
        b . du/dx_1) for a body force b. The flanks take off the integral of q (t . du/dx_1 - W n_1), for a traction t
        and the outward normal n.
        """
        ahead = self.corner.bisector
        size = 3 if self.axisymmetric else 2
        bulk = size * self.elastic.plane_lame + 2 * self.elastic.shear
        uniform_strain = (self.tip_thermal_stress - self.pressure) / bulk

        def energy_terms(sample: Sample) -> tuple[Array, Array, Array]:
            """du_i/dx_k, stress_ij du_i/dx_k and W."""
            stress = sample.stress[:, :size, :size] + self.pressure * np.eye(size)
            gradient = sample.gradient[:, :size, :size] - uniform_strain * np.eye(size)
            work = np.einsum("nij,njk->nik", stress, gradient)
            thermal_rise = self._thermal_stress(sample.points) - self.tip_thermal_stress
            return gradient, work, (np.einsum("nii->n", work) - thermal_rise * np.einsum("nii->n", gradient)) / 2

        gradient, work, energy_density = energy_terms(self.sample)
        flux = self._local(ahead[0] * work[:, :, 0] + ahead[1] * work[:, :, 1]) - energy_density
        integrand = dot(flux, self.q_gradient)
        if self.load_case.body:
            body_work = np.einsum("ni,ni->n", self.body_force, gradient[:, :2, :2] @ ahead)
            dilatation = np.einsum("nii->n", gradient)
            integrand += self.domain.q * (dilatation * self._thermal_slope() - body_work)
        integrand *= self._circumference(self.sample.points)
        if self.axisymmetric:
            integrand += self.domain.q * (work[:, 2, 2] - energy_density) * ahead[0] / self.corner.position[0]
        j_integral = integrand @ self.weights
        for flank in self._crossed_flanks:
            gradient, _, energy_density = energy_terms(flank.sample)
            face_work = np.einsum("ni,ni->n", flank.traction, gradient[:, :2, :2] @ ahead)
            flux = face_work - energy_density * (flank.outward @ ahead)
            j_integral -= flank.weights @ (flux * self._circumference(flank.sample.points))
        return j_integral

    def _thermal_slope(self) -> Array:
        """The derivative of the thermal stress straight ahead."""
        step = DIFFERENCE_STEP * float(np.abs(self.z).max())
        shift = step * self.corner.bisector
        points = self.sample.points
        return (self._thermal_stress(points + shift) - self._thermal_stress(points - shift)) / (2 * step)

    def _circumference(self, points: Array) -> Array | float:
        """Over that of the crack front."""
        if self.axisymmetric:
            return points[:, 0] / self.corner.position[0]
        return 1.0
